"""Twists against matrix exponentials, and the registration of two maps made of blobs."""

import numpy as np
import pytest
from scipy.linalg import expm
from scipy.spatial.transform import Rotation

from hypermol.volumes.register import register
from hypermol.volumes.twists import exp_twist, log_twist, twist_in

BOX, VOXEL = 24, 7.0


def test_a_twist_is_a_matrix_exponential_in_any_frame(rng):
    twist, turn, center = (
        rng.normal(0, 0.8, 6),
        Rotation.random(rng=rng).as_matrix(),
        rng.normal(0, 9, 3),
    )
    generator = np.zeros((4, 4))
    generator[:3] = np.c_[np.cross(np.eye(3), twist[:3]), twist[3:]]
    matrix, shift = exp_twist(twist)
    np.testing.assert_allclose(np.c_[matrix, shift], expm(generator)[:3], atol=1e-9)
    np.testing.assert_allclose(
        np.c_[exp_twist(log_twist(matrix, shift))], np.c_[matrix, shift], atol=1e-7
    )
    point, (local, local_shift) = rng.normal(0, 9, 3), exp_twist(twist_in(twist, turn, center))
    wanted = matrix @ (center + turn @ point) + shift
    np.testing.assert_allclose(center + turn @ (local @ point + local_shift), wanted, atol=1e-7)


def blobs(centres):
    points = (np.moveaxis(np.indices((BOX,) * 3)[::-1], 0, -1) - BOX // 2) * VOXEL
    return sum(np.exp(-np.square(points - centre).sum(-1) / (2 * 7.5**2)) for centre in centres)


@pytest.mark.parametrize("degrees", [25, 60])
def test_a_lid_is_found_with_its_turn(degrees, seed):
    core = np.random.default_rng(0).uniform([-35, -25, -45], [35, 25, -10], (30, 3))
    lid = np.array(
        [[-15, 0, 8], [0, 5, 12], [15, 0, 14], [28, -8, 16], [25, 10, 22], [5, -14, 20], [0, 0, 28]]
    )
    turn, pivot = Rotation.from_rotvec([0, -degrees, 0], degrees=True), np.array([-25, 0, 0])
    first, second = blobs([*core, *lid]), blobs([*core, *(turn.apply(lid - pivot) + pivot)])
    within = blobs(lid) > 0.003  # which holds some of the core
    found = register(first, second, within, VOXEL, np.random.default_rng(seed))
    matrix, shift = exp_twist(found.twist)
    assert found.explained > 0.9
    assert np.abs(lid @ matrix.T + shift - turn.apply(lid - pivot) - pivot).max() < 4
    assert np.corrcoef(found.density.ravel(), blobs(lid).ravel())[0, 1] > 0.9
    assert register(first, blobs(core), within, VOXEL, np.random.default_rng(seed)).explained < 0.6
