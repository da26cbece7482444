"""The frame's drift with the state, read from maps whose drift is known."""

import numpy as np

from hypermol.imaging.rotations import exp_map
from hypermol.model.layout import resolve, rigid_model
from hypermol.posterior.grids import Grid
from hypermol.warmup.poses.frame import drifts


def test_the_drift_is_that_of_the_still_bulk_however_far_a_large_part_swings(rng):
    grid = Grid(resolve(rigid_model(160), 160).bodies[0], 1 / 11, 1.0)
    points = grid.points(np.ones(grid.mask.shape, bool))
    bulk = rng.uniform(-1, 1, (30, 3)) * [45, 25, 15] - [0, 0, 25]
    arm = rng.uniform(-1, 1, (15, 3)) * [10, 10, 15] + [0, 0, 40]
    twist, swing = np.array([0.02, -0.03, 0.025, 0.8, -0.5, 0.3]), np.array([0.12, 0.1, 0])

    def density(state):
        atoms = np.r_[bulk, arm @ exp_map(state * swing).T]
        atoms = atoms @ exp_map(state * twist[:3]).T + state * twist[3:]
        squares = np.square(points[:, None] - atoms).sum(-1)
        return np.exp(-squares / (2 * 7**2)).sum(1).reshape(grid.mask.shape) * grid.mask

    channels = np.array([density(1) + density(-1), density(1) - density(-1)]) / 2
    (found,) = drifts(grid, channels, np.zeros(3))
    assert np.linalg.norm(found[:3] - twist[:3]) < 0.2 * np.linalg.norm(twist[:3])
    assert np.linalg.norm(found[3:] - twist[3:]) < 0.3 * np.linalg.norm(twist[3:])
