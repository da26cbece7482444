"""Rotations as matrices A that take map coordinates to image coordinates, as in RELION."""

import warnings

import numpy as np
from scipy.spatial.transform import Rotation

from hypermol.arrays import Array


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


def exp_map(vectors: Array) -> Array:
    """Active rotation matrices (..., 3, 3) of rotation vectors (..., 3) in radians."""
    vectors = np.asarray(vectors, float)
    angle = np.linalg.norm(vectors, axis=-1)[..., None, None]
    cross = np.cross(np.eye(3), vectors[..., None, :])
    first, second = np.sinc(angle / np.pi), np.sinc(angle / (2 * np.pi)) ** 2 / 2
    return np.eye(3) + first * cross + second * (cross @ cross)


def log_map(matrices: Array) -> Array:
    """Rotation vectors (..., 3) in radians of active rotation matrices (..., 3, 3)."""
    flat = np.array(matrices, float).reshape(-1, 3, 3)
    vectors = Rotation.from_matrix(flat, assume_valid=True).as_rotvec()
    return vectors.reshape(*np.shape(matrices)[:-2], 3)


def random_rotations(rng: np.random.Generator, count: int) -> Array:
    """Matrices (count, 3, 3), uniform on SO(3)."""
    return Rotation.from_quat(rng.standard_normal((count, 4))).as_matrix()
