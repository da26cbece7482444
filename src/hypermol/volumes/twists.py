"""Exact turns about any axis.

A *twist* (6,) is a rotation vector in radians and then a velocity in Å: how the origin sets out.
Its multiples turn about one line in space, and perhaps slide along it.
"""

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.rotations import cross, exp_map, log_map, series


def _factors(vectors: Array) -> tuple[Array, Array]:
    angle = np.maximum(np.sqrt(np.vecdot(vectors, vectors)), 1e-4)
    return (1 - np.cos(angle)) / angle**2, (angle - np.sin(angle)) / angle**3


def left_jacobian(vectors: Array) -> Array:
    """J (..., 3, 3) with exp(w + d) ≈ exp(J d) exp(w), for rotation vectors w (..., 3)."""
    vectors = np.asarray(vectors, float)
    return series(vectors, *_factors(vectors))


def twist_shift(twists: Array) -> Array:
    """Where (..., 3) twists (..., 6) take the origin."""
    turns, velocity = twists[..., :3].astype(float), twists[..., 3:]
    (first, second), once = _factors(turns), cross(turns, velocity)
    return velocity + first[..., None] * once + second[..., None] * cross(turns, once)


def exp_twist(twists: Array) -> tuple[Array, Array]:
    """Matrices (..., 3, 3) and shifts (..., 3): a point p goes to matrix @ p + shift."""
    return exp_map(twists[..., :3]), twist_shift(twists)


def log_twist(matrices: Array, shifts: Array) -> Array:
    """The inverse of `exp_twist`."""
    turns = log_map(matrices)
    return np.concatenate(
        [turns, np.linalg.solve(left_jacobian(turns), shifts[..., None])[..., 0]], -1
    )


def twist_in(twists: Array, turn: Array, center: Array) -> Array:
    """The same motions (..., 6) in a frame whose point p lies at center + turn @ p."""
    at_center = twists[..., 3:] + np.cross(twists[..., :3], center)
    return np.concatenate([twists[..., :3] @ turn, at_center @ turn], -1)
