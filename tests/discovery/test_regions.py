"""Regions, from modes of variation that were put in known places."""

import numpy as np
import pytest
from scipy.stats import ortho_group

from hypermol.discovery.regions import molecule_ball, moving_regions

VOXEL = 5.0
POINTS = (np.moveaxis(np.indices((32,) * 3)[::-1], 0, -1) - 16) * VOXEL
LEFT, RIGHT = np.array([-40.0, 10, 0]), np.array([35.0, -15, 20])


def blob(centre):
    return np.exp(-np.square(POINTS - centre).sum(-1) / (2 * 8**2))


def sway(centre, axis):
    return blob(centre) * (POINTS - centre)[..., axis] / 8


def regions(*modes):
    """From the modes in an arbitrary rotation, with noise."""
    rng = np.random.default_rng(0)
    mixed = np.tensordot(ortho_group.rvs(len(modes), random_state=rng), modes, 1)
    return moving_regions(mixed + rng.normal(0, 0.02, mixed.shape), VOXEL)


def test_independent_regions_are_told_apart_strongest_first():
    balls = regions(sway(LEFT, 0), sway(LEFT, 1), 2 * sway(RIGHT, 2))
    np.testing.assert_allclose([ball.center for ball in balls], [RIGHT, LEFT], atol=VOXEL)
    assert all(15 < ball.radius < 35 for ball in balls)


def test_places_that_vary_together_are_one_region():
    (ball,) = regions(sway(LEFT, 0) + sway(RIGHT, 0), sway(LEFT, 1) - sway(RIGHT, 2))
    assert ball.holds(np.array([LEFT, RIGHT])).all()


def test_the_ball_of_a_molecule_holds_it_without_much_to_spare():
    ball = molecule_ball(blob(LEFT) + blob(RIGHT) + 0.3, VOXEL)
    assert ball.center == pytest.approx((LEFT + RIGHT) / 2, abs=VOXEL)
    assert 15 < ball.radius - np.linalg.norm(LEFT - RIGHT) / 2 < 40
