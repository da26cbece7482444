"""Regions, from modes of variation that were put in known places."""

import numpy as np
import pytest
from scipy.stats import ortho_group

from hypermol.discovery.regions import molecule_ball, moving_regions, spots
from hypermol.model.balls import Balls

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


def test_a_round_region_stays_one_ball():
    (ball,) = regions(sway(LEFT, 0), sway(LEFT, 1), sway(LEFT, 2))
    assert set(ball.place()) == {"center", "radius"}


def test_a_long_region_gets_a_shape_that_cuts_off_nothing():
    line = np.linspace([-55, -30, 0], [55, 30, 10], 20)
    modes = [sum(sway(centre, axis) for centre in line) / 4 for axis in (1, 2)]
    (ball,) = regions(*modes)
    whole = np.linalg.norm(POINTS - ball.center, axis=-1) <= ball.radius
    inside = whole & Balls(ball.shape).on_grid(32, VOXEL)
    energy = np.square(modes).sum(0)
    assert inside.sum() < whole.sum() / 2
    assert energy[inside].sum() > 0.999 * energy.sum()


def test_spots_are_told_apart_though_fewer_modes_mix_them():
    rng = np.random.default_rng(0)
    corners = 45.0 * np.array([c for c in np.ndindex(3, 3, 3) if c.count(1) == 1]) - 45
    mixing = ortho_group.rvs(12, random_state=rng)[:7]
    modes = np.tensordot(mixing, [blob(corner) for corner in corners], 1)
    balls = spots(modes + rng.normal(0, 0.02, modes.shape), VOXEL)
    held = np.array([ball.holds(corners) for ball in balls])
    assert len(balls) >= 10 and (held.sum(1) == 1).all() and held.sum(0).max() == 1


def test_a_motion_is_no_spot_and_lumps_that_come_together_are_one():
    up, down = np.array([0.0, 50, -40]), np.array([0.0, -50, -40])
    modes = np.array([2 * sway(LEFT, 0), blob(up) + blob(down)])
    (ball,) = spots(modes + np.random.default_rng(0).normal(0, 0.02, modes.shape), VOXEL)
    assert Balls(ball.shape).holds(*np.array([up, down, LEFT]).T).tolist() == [True, True, False]
