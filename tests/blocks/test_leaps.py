"""Long steps on pose and knobs together, which must form rows for a Gibbs draw to be valid."""

import numpy as np
from scipy.spatial.transform import Rotation

from hypermol.blocks.leaps import carried
from hypermol.blocks.metropolis import Position


def test_a_row_is_the_same_from_each_of_its_positions():
    rng = np.random.default_rng(0)
    start = Position(Rotation.random(20, rng).as_matrix(), *rng.normal(0, 3, (2, 20, 2)))
    stride = rng.normal(0, [0.4] * 3 + [5] * 3 + [1] * 2, (20, 8))
    stepwise, direct = carried(carried(start, 3 * stride), -stride), carried(start, 2 * stride)
    for got, wanted in zip(stepwise, direct, strict=True):
        np.testing.assert_allclose(got, wanted, atol=1e-5)


def test_a_step_moves_the_molecule_in_its_own_frame():
    rng = np.random.default_rng(1)
    start = Position(Rotation.random(5, rng).as_matrix(), np.ones((5, 2)), np.zeros((5, 0)))
    step, point = 1e-3 * rng.standard_normal(6), np.array([30.0, -10, 20])
    moved, after = (
        point + np.cross(step[:3], point) + step[3:],
        carried(start, np.tile(step, (5, 1))),
    )
    wanted = (start.rotations @ moved)[:, :2] - start.origins
    np.testing.assert_allclose((after.rotations @ point)[:, :2] - after.origins, wanted, atol=3e-4)
