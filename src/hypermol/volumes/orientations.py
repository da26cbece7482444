"""The orientations that an alignment starts from, with and without a symmetry to keep."""

import numpy as np
from scipy.spatial.transform import Rotation

from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map, log_map

Freedom = Array  # (6,) 1 where a turn about x, y, z, or a shift along x, y, z is allowed

_GRID = 2000  # rotations; none is further than about 16° from one of them


def starting_points(group: Array | None) -> tuple[Array, Freedom]:
    """Orthogonal matrices (C, 3, 3) of both hands, and how each may then be refined.

    They cover what maps the point group (S, 3, 3) onto itself. A cyclic group's axis is z.
    """
    vectors = np.zeros((0, 3)) if group is None else log_map(group)
    lengths = np.linalg.norm(vectors, axis=1)
    axes = vectors[lengths > 1e-4] / lengths[lengths > 1e-4, None]
    if group is None or not len(axes):
        turns, freedom = _spiral(_GRID), np.ones(6)
    elif np.abs(axes[:, :2]).max() < 1e-4:
        spins = exp_map(np.outer(np.radians(np.arange(0, 360 / len(group), 5)), [0, 0, 1]))
        turns = np.concatenate([spins, spins @ np.diag([1.0, -1.0, -1.0])])
        freedom = np.array([0.0, 0, 1, 0, 0, 1])
    else:
        turns, freedom = _normaliser(group, axes), np.zeros(6)
    return np.concatenate([turns, -turns]), freedom


def _spiral(count: int) -> Array:
    """Evenly spread rotations (count, 3, 3): Alexa's super-Fibonacci spiral (CVPR 2022)."""
    step = np.arange(count) + 0.5
    first = np.sqrt(step / count) * np.exp(2j * np.pi * step / np.sqrt(2))
    second = np.sqrt(1 - step / count) * np.exp(2j * np.pi * step / 1.533751168755204)
    quaternions = np.stack([first.imag, first.real, second.imag, second.real], 1)
    return Rotation.from_quat(quaternions).as_matrix()


def _normaliser(group: Array, axes: Array) -> Array:
    """The rotations that map a group with several axes onto itself, less equivalent ones."""

    def frame(a: Array, b: Array) -> Array:
        normal = np.cross(a, b) / np.linalg.norm(np.cross(a, b))
        return np.stack([a, normal, np.cross(a, normal)], 1)

    def within(matrices: Array) -> Array:
        return np.einsum("aij,bij->ab", matrices, group).max(1) > 3 - 1e-5

    first, second = axes[0], axes[np.argmin(np.abs(axes @ axes[0]))]
    axes = np.concatenate([axes, -axes])
    found = [np.eye(3)]
    for a, b in np.argwhere(np.abs(axes @ axes.T - first @ second) < 1e-5):
        turn = frame(axes[a], axes[b]) @ frame(first, second).T
        if not within(np.array(found) @ turn.T).any() and within(turn @ group @ turn.T).all():
            found.append(turn)
    return np.array(found)
