"""A domain that turns about an axis, exactly, however far.

Every step of every particle needs its motion and its slopes, so those are compiled. They are the
functions of `volumes.twists`, on *vectors* that are tuples of three numbers.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.jit import helper
from hypermol.imaging.planes import loop
from hypermol.posterior.placements.affine import KEYS
from hypermol.posterior.placements.protocol import motion
from hypermol.posterior.placements.rigid import Rigid
from hypermol.schema import stored

_DIFFERENCE = 1e-4  # radians
_UNITS = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)


@helper
def _vector(row: Array, first: int) -> Any:
    return row[first], row[first + 1], row[first + 2]


@helper
def _plus(a: Any, factor: float, b: Any) -> Any:
    return a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]


@helper
def _cross(a: Any, b: Any) -> Any:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@helper
def _dot(a: Any, b: Any) -> Any:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@helper
def _shift(turn: Any, velocity: Any) -> Any:
    """Where a twist takes the origin. That is the turn's left Jacobian times the velocity."""
    angle, once = max(math.sqrt(_dot(turn, turn)), 1e-4), _cross(turn, velocity)
    first, second = (1 - math.cos(angle)) / angle**2, (angle - math.sin(angle)) / angle**3
    return _plus(_plus(velocity, first, once), second, _cross(turn, once))


@loop
def _motions(steps: Array) -> tuple[Array, Array]:
    matrices, shifts = np.empty((len(steps), 3, 3)), np.empty((len(steps), 3))
    for i in range(len(steps)):
        turn = _vector(steps[i], 0)
        shift = _shift(turn, _vector(steps[i], 3))
        for j in range(3):
            column = _plus(_UNITS[j], 1.0, _cross(turn, _shift(turn, _UNITS[j])))
            shifts[i, j] = shift[j]
            for row in range(3):
                matrices[i, row, j] = column[row]
    return matrices, shifts


@loop
def _jacobians(steps: Array, axes: Array, center: Array) -> Array:
    out = np.zeros((len(steps), 5, 6))
    for i in range(len(steps)):
        turn, velocity = _vector(steps[i], 0), _vector(steps[i], 3)
        rows = _vector(axes[i, 0], 0), _vector(axes[i, 1], 0), _vector(axes[i, 2], 0)
        shift = _shift(turn, velocity)
        for j in range(3):
            own = _shift(turn, _UNITS[j])
            seen = _dot(rows[0], own), _dot(rows[1], own), _dot(rows[2], own)
            drift = _plus(_shift(_plus(turn, _DIFFERENCE, _UNITS[j]), velocity), -1.0, shift)
            swing = _cross(seen, _vector(center[i], 0))
            for row in range(3):
                out[i, row, j] = seen[row]
            for row in range(2):
                out[i, 3 + row, j] = swing[row] - _dot(rows[row], drift) / _DIFFERENCE
                out[i, 3 + row, 3 + j] = -seen[row]
    return out


def _doubles(values: Array) -> Array:
    return np.array(values, float, order="C")


@motion("hinge")
@stored("hinge", KEYS)
@dataclass
class Hinge(Rigid):
    """A step is a twist about the body's centre. Each amplitude has one, and so an axis."""

    def transform(self, steps: Array) -> tuple[Array, Array]:
        return _motions(_doubles(steps))

    def pose_jacobian(self, steps: Array, axes: Array, center: Array) -> Array:
        return _jacobians(*map(_doubles, (steps, axes, center)))
