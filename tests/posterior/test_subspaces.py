"""The projector onto symmetric volumes."""

import numpy as np
import pytest

from hypermol.imaging.symmetry import point_group
from hypermol.posterior.subspaces import Subspace


def symmetric(name, n, radius):
    ball = np.linalg.norm(np.indices((n, n, n)) - n // 2, axis=0) <= radius
    return Subspace(ball.astype(np.float32), point_group(name), None)


@pytest.mark.parametrize(
    "name", ["D2", "C4", "O", "C3", "C6", "D3", "D7", "D8", "T", "I", "I1", "I3"]
)
def test_a_blob_is_spread_over_its_orbit(name):
    space, centre = symmetric(name, 20, 9), np.array([2.5, -1.0, 1.5])
    points = np.moveaxis(np.indices((20,) * 3)[::-1], 0, -1) - 10

    def blob(at):
        return np.exp(-np.square(points - at).sum(-1) / (2 * 1.3**2)).astype(np.float32)

    wanted = np.mean([blob(turn @ centre) for turn in space.symmetry], 0)
    found = space.project(blob(centre)[None])[0]
    assert np.linalg.norm(found - wanted) < 0.005 * np.linalg.norm(wanted)


@pytest.mark.parametrize("name", ["D2", "C3", "T", "I"])
def test_the_projector_is_self_adjoint(name):
    """The conjugate gradients and the Langevin steps both count on it."""
    space = symmetric(name, 10, 5 / 1.2)
    inside = np.flatnonzero(space.mask)
    voxels = np.eye(1000, dtype=np.float32)[inside].reshape(-1, 10, 10, 10)
    matrix = space.project(voxels).reshape(len(inside), -1)[:, inside]
    assert np.linalg.norm(matrix - matrix.T) < 0.01 * np.linalg.norm(matrix)
