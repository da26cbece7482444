"""A domain that turns about an axis, exactly, however far."""

from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.posterior.placements.affine import KEYS
from hypermol.posterior.placements.protocol import motion, rigid_jacobian
from hypermol.posterior.placements.rigid import Rigid
from hypermol.schema import stored
from hypermol.volumes.twists import exp_twist, left_jacobian, twist_shift

_DIFFERENCE = 1e-4  # radians


@motion("hinge")
@stored("hinge", KEYS)
@dataclass
class Hinge(Rigid):
    """A step is a twist about the body's centre. Each amplitude has one, and so an axis."""

    def transform(self, steps: Array) -> tuple[Array, Array]:
        return exp_twist(steps)

    def pose_jacobian(self, steps: Array, axes: Array, center: Array) -> Array:
        turns, nudges = axes @ left_jacobian(steps[:, :3]), _DIFFERENCE * np.eye(3, 6)
        jacobian = rigid_jacobian(turns, turns, center)
        drifts = (twist_shift(steps[:, None] + nudges) - twist_shift(steps)[:, None]) / _DIFFERENCE
        jacobian[:, 3:, :3] -= axes[:, :2] @ drifts.mT
        return jacobian
