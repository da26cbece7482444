"""A body's own map at a state: Σ_q P_q(τ) v_q(r), the paper's equation (21).

The state gives the weights P_q. A density holds the channels v_q, and says what makes them.
"""

from dataclasses import dataclass, field
from typing import ClassVar, Protocol

import numpy as np

from hypermol.arrays import Array
from hypermol.schema import stored


def unknown() -> Array:
    """What stands in for an array that is still to be worked out."""
    return np.zeros(0, np.float32)


class Density(Protocol):
    """Channels on a body's grid, with what the linear solves must know of them."""

    gaussian: ClassVar[bool]  # the channels are themselves the unknowns, under `prior`
    channels: Array  # (Q, n, n, n); the first is the mean over particles
    weight: Array  # the data's gridded precision, per unit of summed contrast²
    prior: Array  # (Q, shells) precision
    envelope: Array | None  # (n, n, n) bool, if less than the whole support is in use

    def rescale(self, factor: float) -> None:
        """Multiply the density by a factor."""


@stored("voxels", "channels weight prior envelope")
@dataclass
class Voxels:
    """Gaussian channels, within the body's subspace: voxels or prolates, with its symmetry."""

    gaussian: ClassVar[bool] = True
    channels: Array
    weight: Array = field(default_factory=unknown)
    prior: Array = field(default_factory=unknown)
    envelope: Array | None = None

    def rescale(self, factor: float) -> None:
        self.channels = self.channels * np.float32(factor)


@stored("black box", "channels weight prior envelope parameters gain scales usual_gain")
@dataclass
class Tabulated(Voxels):
    """Channels that a user's module makes from its parameters: V[θ] of the paper's section 3.6."""

    gaussian: ClassVar[bool] = False
    parameters: Array = field(default_factory=unknown)
    gain: float = 1.0  # from the module's density to the images' scale
    scales: Array = field(default_factory=unknown)  # of its proposals: see `BoxTarget.scales`
    usual_gain: float = 0.0  # the middle of the gain's prior, which all chains share; 0 until known

    def rescale(self, factor: float) -> None:
        super().rescale(factor)
        self.gain *= factor


@stored("called black box", "channels weight prior envelope parameters gain scales usual_gain")
@dataclass
class Called(Tabulated):
    """A module with real knobs, which makes each image itself: see `placements.calls`.

    Its channels are only its map at the middle of the knobs' ranges, and its slope along each.
    """


def mix(matrix: Array, volumes: Array) -> Array:
    """Volumes (Q, n, n, n) combined by a matrix (Q', Q)."""
    return np.tensordot(matrix.astype(np.float32), volumes, 1)
