"""Supports, about density that was put in known places."""

import numpy as np
import pytest

from hypermol.discovery.supports import molecule_ball, support_of
from hypermol.model.balls import Balls

VOXEL = 5.0
POINTS = (np.moveaxis(np.indices((32,) * 3)[::-1], 0, -1) - 16) * VOXEL
LEFT, RIGHT = np.array([-40.0, 10, 0]), np.array([35.0, -15, 20])


def blob(centre):
    return np.exp(-np.square(POINTS - centre).sum(-1) / (2 * 8**2))


def test_the_ball_of_a_molecule_holds_it_without_much_to_spare():
    ball = molecule_ball(blob(LEFT) + blob(RIGHT) + 0.3, VOXEL)
    assert ball.center == pytest.approx((LEFT + RIGHT) / 2, abs=VOXEL)
    assert 15 < ball.radius - np.linalg.norm(LEFT - RIGHT) / 2 < 40


def test_a_round_place_stays_one_ball():
    ball = support_of(blob(LEFT) > 0.1, VOXEL)
    assert set(ball.place()) == {"center", "radius"}
    assert ball.center == pytest.approx(LEFT, abs=VOXEL)


def test_a_long_place_gets_a_shape_that_cuts_off_nothing():
    place = sum(map(blob, np.linspace([-55, -30, 0], [55, 30, 10], 20))) > 0.5
    ball = support_of(place, VOXEL)
    whole = np.linalg.norm(POINTS - ball.center, axis=-1) <= ball.radius
    inside = whole & Balls(ball.shape).on_grid(32, VOXEL)
    assert inside.sum() < whole.sum() / 2 and inside[place].all()
