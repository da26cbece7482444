"""Everything that a chain knows between two sweeps: arrays only, so that it can be saved whole."""

from dataclasses import dataclass, field, fields, replace
from typing import Self

import numpy as np

from hypermol.arrays import Array

PARTICLE, EMPTY, CLUTTER = range(3)  # what an image shows; the last two are junk


@dataclass
class Locals:
    """The variables of n particles."""

    rotations: Array  # (n, 3, 3)
    origins: Array  # (n, 2) Å
    contrast: Array  # (n,)
    kind: Array  # (n,) PARTICLE, EMPTY or CLUTTER
    cells: Array  # (n, dials) where each dial stands
    latent: Array  # (n, parts, d) free coordinates, while a part's knob is being looked for

    def take(self, rows: Array) -> Self:
        """A copy of some rows."""
        return type(self)(*(getattr(self, f.name)[rows] for f in fields(self)))

    def put(self, rows: Array, other: Self) -> None:
        """Overwrite some rows, but for variables that the other is without."""
        for f in fields(self):
            if getattr(other, f.name).size:
                getattr(self, f.name)[rows] = getattr(other, f.name)

    def without(self, poses: bool, latent: bool) -> Self:
        """The same with no room taken by poses, or by free coordinates."""
        own = replace(self, latent=self.latent[..., :0]) if latent else self
        empty = {"rotations": np.zeros((0, 3, 3)), "origins": np.zeros((0, 2))}
        return replace(own, **empty) if poses else own


@dataclass
class BodyState:
    """One body's coefficients, and their prior."""

    channels: Array  # (Q, n, n, n); the first is the mean over particles
    functions: Array | None = None  # (G, Q) the channels' weights, by cell of the shape's dial
    weight: Array | None = None  # the data's gridded precision, per unit of summed contrast²
    prior: Array | None = None  # (Q, shells) precision
    envelope: Array | None = None  # (n, n, n) bool, if less than the whole support is in use
    path: Array | None = None  # (J, 6) coefficients of a motion's path
    parameters: Array | None = None  # a black box's, once they and not the voxels make the channels
    gain: float = 1.0  # from a black box's density to the images' scale
    scales: Array | None = None  # the variance of each parameter's proposals

    @property
    def searching(self) -> bool:
        """Whether the channels after the first are weighted by free Gaussian coordinates."""
        return self.functions is None and len(self.channels) > 1


@dataclass
class PosePrior:
    """Normal about the input's pose, but for a share of particles that may be anywhere."""

    turn: float = 0.1  # radians per axis
    nudge: float = 3.0  # Å per axis
    lost: float = 0.1  # that share
    spread: float = 10.0  # Å per axis: their origins are normal about the middle
    middle: Array = field(default_factory=lambda: np.zeros(2))


@dataclass
class Globals:
    """The variables that all particles share."""

    bodies: list[BodyState]
    adjustments: Array  # (parts, 6) to each placement, in the part's frame: radians, then Å
    occupancy: list[Array]  # per dial: the weights of the bumps that make its prior
    noise: Array  # (groups, shells) power of a Fourier pixel
    kinds: Array = field(default_factory=lambda: np.array([1.0, 0.0, 0.0]))  # their prior
    contrast_sd: float = 0.2  # contrasts are normal about 1
    travel: Array | None = None  # the curvature that shapes proposals of paths and placements
    step_sizes: dict[str, Array] = field(default_factory=dict)  # `StepSize`s, by block
    poses: PosePrior = field(default_factory=PosePrior)


@dataclass
class ChainState:
    """One point of the chain."""

    shared: Globals
    particles: Locals
    band: int  # shells of the images in use
    seed: list[int]
    sweep: int = 0

    def rng(self, *stream: int) -> np.random.Generator:
        """Random numbers that depend only on the seed, the sweep and the stream."""
        return np.random.default_rng([*self.seed, self.sweep, len(stream), *stream])
