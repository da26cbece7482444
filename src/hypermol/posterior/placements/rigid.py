"""A body that keeps its shape, as in the paper's equation (27): on a path, or free.

Which of the two depends only on the state that drives it: a knob on a grid, or real coordinates.
"""

from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map
from hypermol.posterior.placements.affine import KEYS, Affine
from hypermol.posterior.placements.protocol import motion, rigid_jacobian
from hypermol.schema import stored
from hypermol.volumes.twists import left_jacobian


@motion("rigid", "free")
@stored("rigid", KEYS)
@dataclass
class Rigid(Affine):
    """A step is a rotation vector in radians about the body's centre, then a shift in Å."""

    @staticmethod
    def deviations(radius: float) -> Array:
        return np.repeat([1, radius], 3)

    def transform(self, steps: Array) -> tuple[Array, Array]:
        return exp_map(steps[:, :3]), steps[:, 3:]

    def pose_jacobian(self, steps: Array, axes: Array, center: Array) -> Array:
        return rigid_jacobian(axes @ left_jacobian(steps[:, :3]), axes, center)

    def stored_row(self, amplitudes: Array) -> Array:
        return amplitudes @ self.parameters

    def stored_fields(self, points: Array) -> Array:
        return np.zeros((0, 3, len(points)))


@motion("shift")
@stored("shift", KEYS)
@dataclass
class Shift(Rigid):
    """A step is a shift in Å."""

    @staticmethod
    def deviations(radius: float) -> Array:
        return np.full(3, radius)

    def transform(self, steps: Array) -> tuple[Array, Array]:
        return Affine.transform(self, steps)[0], steps

    def pose_jacobian(self, steps: Array, axes: Array, center: Array) -> Array:
        return rigid_jacobian(axes, axes, center)[..., 3:]

    def stored_row(self, amplitudes: Array) -> Array:
        return np.pad(amplitudes @ self.parameters, [(0, 0), (3, 0)])
