"""Rotations as matrices A that take map coordinates to image coordinates, as in RELION."""

import warnings

import numpy as np
from scipy.spatial.transform import Rotation

from hypermol.arrays import Array

_NEXT, _LAST = np.array([1, 2, 0]), np.array([2, 0, 1])


def euler_to_matrix(angles: Array) -> Array:
    """Matrices (..., 3, 3) of RELION's (rot, tilt, psi), shape (..., 3), in degrees."""
    flat = np.array(angles, float).reshape(-1, 3)
    active = Rotation.from_euler("ZYZ", flat, degrees=True).as_matrix()
    return active.swapaxes(1, 2).reshape(*np.shape(angles)[:-1], 3, 3)


def matrix_to_euler(matrices: Array) -> Array:
    """RELION's (rot, tilt, psi) in degrees, shape (..., 3), of matrices (..., 3, 3)."""
    active = np.array(matrices, float).reshape(-1, 3, 3).swapaxes(1, 2)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Gimbal lock")
        angles = Rotation.from_matrix(active).as_euler("ZYZ", degrees=True)
    return angles.reshape(*np.shape(matrices)[:-2], 3)


def cross(a: Array, b: Array) -> Array:
    """Of vectors (..., 3). It takes a fifth of the time of NumPy's on a few hundred."""
    return a[..., _NEXT] * b[..., _LAST] - a[..., _LAST] * b[..., _NEXT]


def series(vectors: Array, first: Array, second: Array) -> Array:
    """(..., 3, 3) 1 + first K + second K², for K the cross product with vectors (..., 3)."""
    matrices = (second[..., None] * vectors)[..., None] * vectors[..., None, :]
    scaled, flat = first[..., None] * vectors, matrices.reshape(*vectors.shape[:-1], 9)
    flat[..., ::4] += (1 - second * np.vecdot(vectors, vectors))[..., None]
    flat[..., [7, 2, 3]] += scaled
    flat[..., [5, 6, 1]] -= scaled
    return flat.reshape(matrices.shape)


def exp_map(vectors: Array) -> Array:
    """Active rotation matrices (..., 3, 3) of rotation vectors (..., 3) in radians."""
    vectors = np.asarray(vectors, float)
    half = np.maximum(np.sqrt(np.vecdot(vectors, vectors)), 1e-20) / 2
    ratio = np.sin(half) / half
    return series(vectors, ratio * np.cos(half), ratio**2 / 2)


def log_map(matrices: Array) -> Array:
    """Rotation vectors (..., 3) in radians of active rotation matrices (..., 3, 3)."""
    flat = np.array(matrices, float).reshape(-1, 3, 3)
    vectors = Rotation.from_matrix(flat, assume_valid=True).as_rotvec()
    return vectors.reshape(*np.shape(matrices)[:-2], 3)


def random_rotations(rng: np.random.Generator, count: int) -> Array:
    """Matrices (count, 3, 3), uniform on SO(3)."""
    return Rotation.from_quat(rng.standard_normal((count, 4))).as_matrix()
