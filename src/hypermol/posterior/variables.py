"""The unknowns of the paper's equation (23): everything that a chain knows between two sweeps."""

from copy import deepcopy
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import Self

import numpy as np

from hypermol.arrays import Array
from hypermol.posterior.densities import Density
from hypermol.posterior.placements.protocol import Placement
from hypermol.posterior.pose_prior import PosePrior
from hypermol.posterior.states.protocol import KnobAxis, State
from hypermol.posterior.streams import Stream
from hypermol.schema import stored

PARTICLE, EMPTY, CLUTTER = range(3)  # what an image shows; the last two are junk
STILL = ""  # the name of the state that has no knobs


@stored("particles", "rotations origins contrast kind states defocus")
@dataclass
class Latents:
    """The variables of n particles. Blocks replace poses and states, and never edit them."""

    rotations: Array  # (n, 3, 3) the paper's R
    origins: Array  # (n, 2) Å, or (n, 3) with a depth in a tilt series: with the contrast, its q
    contrast: Array  # (n,)
    kind: Array  # (n,) PARTICLE, EMPTY or CLUTTER
    states: dict[str, Array]  # its τ, by the name of the state, in that state's own form
    # (n,) Å, added to both of the input's defoci; empty unless they are sampled
    defocus: Array = field(default_factory=lambda: np.zeros(0))

    @property
    def pose_size(self) -> int:
        """How many numbers a pose has: a turn's three, and the origin's."""
        return 3 + self.origins.shape[1]

    def take(self, rows: Array) -> Self:
        """A copy of some rows."""
        states = {name: values[rows] for name, values in self.states.items()}
        poses = self.rotations[rows], self.origins[rows]
        defocus = self.defocus[rows] if len(self.defocus) else self.defocus
        return type(self)(*poses, self.contrast[rows], self.kind[rows], states, defocus)

    def put(self, rows: Array, other: Self) -> None:
        """Overwrite some rows, but for poses if the other is without."""
        self.contrast[rows], self.kind[rows] = other.contrast, other.kind
        if len(other.origins):
            self.rotations[rows], self.origins[rows] = other.rotations, other.origins
        if len(other.defocus):
            self.defocus[rows] = other.defocus
        for name, values in other.states.items():
            self.states[name][rows] = values

    def without_poses(self) -> Self:
        return replace(self, rotations=np.zeros((0, 3, 3)), origins=np.zeros((0, 2)))

    def at(self, name: str, values: Array) -> Self:
        """The same with one state's values replaced."""
        return replace(self, states=self.states | {name: values})


@stored("body", "density placement")
@dataclass
class Body:
    """What the copies of a component share."""

    density: Density
    placement: Placement


@stored("part", "body shape motion adjustment moments parent leader")
@dataclass
class Part:
    """One term of the paper's equation (26): a body, and the states that shape it and move it."""

    body: int
    shape: str = STILL  # the state that weights the body's channels
    motion: str = STILL  # the state that drives its placement; it may be the same
    adjustment: Array = field(default_factory=lambda: np.zeros(6))  # of a copy: radians, then Å
    moments: Array = field(default_factory=lambda: np.zeros(0))  # that shape its proposals
    parent: int | None = None  # the part that carries it
    leader: str = STILL  # another part's state, which gives its placement's last amplitudes

    @property
    def drivers(self) -> tuple[str, ...]:
        """The states that give its own placement's amplitudes, in their order."""
        return tuple(name for name in (self.motion, self.leader) if name != STILL)


@stored(
    "variables",
    "bodies parts states particles noise band seed sweep kinds contrast_sd pose_prior step_sizes "
    "defocus_sd lumps leaping",
)
@dataclass
class Variables:
    """One point of the chain."""

    bodies: list[Body]
    parts: list[Part]
    states: dict[str, State]  # each with its prior
    particles: Latents
    noise: Array  # (groups, shells) power of a Fourier pixel: the paper's σ²
    band: int  # shells of the images in use
    seed: list[int]
    sweep: int = 0
    kinds: Array = field(default_factory=lambda: np.array([1.0, 0.0, 0.0]))  # their prior
    contrast_sd: float = 0.2  # contrasts are normal about 1
    pose_prior: PosePrior = field(default_factory=PosePrior)
    step_sizes: dict[str, Array] = field(default_factory=dict)  # `StepSize`s, by block
    defocus_sd: float = 0.0  # Å, of the offsets' normal prior; 0 holds the input's defoci
    # (N,) each image's log-odds as a featureless lump; empty if clutter is never taken for one
    lumps: Array = field(default_factory=lambda: np.zeros(0, np.float32))
    leaping: dict[str, float] = field(default_factory=dict)  # by flow: the share that last leapt

    def rng(self, stream: Stream, *index: int) -> np.random.Generator:
        """Random numbers that depend only on the seed, the sweep, the stream and an index in it."""
        key = *stream.value, *index
        return np.random.default_rng([*self.seed, self.sweep, len(key), *key])

    def fork(self) -> Self:
        """A copy that shares nothing."""
        return deepcopy(self)

    def become(self, other: Self) -> None:
        """Take over all of a rival's variables, so that whoever holds these goes on with those."""
        vars(self).update(vars(other))

    def parts_of(self, body: int) -> list[int]:
        return [index for index, part in enumerate(self.parts) if part.body == body]

    def original(self, body: int) -> Part:
        """The first of a body's parts. Its copies have states of the same kinds."""
        return next(part for part in self.parts if part.body == body)

    def shape_of(self, body: int) -> State:
        return self.states[self.original(body).shape]

    def owner(self, name: str) -> int:
        """The part that a state belongs to: the one that it moves, or else that it shapes."""
        moved = (i for i, part in enumerate(self.parts) if name == part.motion)
        shaped = (i for i, part in enumerate(self.parts) if name == part.shape)
        return next(chain(moved, shaped))

    def lineage(self, part: int) -> list[int]:
        """A part, its parent, and so on to the root of its tree."""
        parent = self.parts[part].parent
        return [part] if parent is None else [part, *self.lineage(parent)]

    def carried(self, part: int) -> list[int]:
        """A part, and all that hang from it."""
        return [index for index in range(len(self.parts)) if part in self.lineage(index)]

    def motions(self, part: int) -> tuple[str, ...]:
        """All the states that move a part: its own, then those of the parts that carry it."""
        return tuple(name for index in self.lineage(part) for name in self.parts[index].drivers)

    def dependents(self, *names: str) -> list[int]:
        """The parts whose images change with any of these states."""
        return [
            index
            for index, part in enumerate(self.parts)
            if any(name != STILL and name in names for name in (part.shape, *self.motions(index)))
        ]

    def shapes(self) -> list[str]:
        """The states that weight channels, and move nothing."""
        moving = {STILL, *(part.motion for part in self.parts)}
        return [part.shape for part in self.parts if part.shape not in moving]

    def tied(self) -> list[list[str]]:
        """The states, in groups that share one prior: the copies of a domain do."""
        groups: dict[object, list[str]] = {}
        for name in self.states:
            part = self.parts[self.owner(name)] if name != STILL else Part(0)
            key = name if part.parent is None else (part.body, name == part.motion)
            groups.setdefault(key, []).append(name)
        return list(groups.values())

    def pooled(self, names: list[str], rows: Array) -> Array:
        """The values of like states at some rows, one state after another."""
        return np.concatenate([self.particles.states[name][rows] for name in names])

    def share_prior(self, names: list[str]) -> None:
        """Give tied states the prior of the first."""
        self.states |= {name: deepcopy(self.states[names[0]]) for name in names[1:]}

    def knobs(self) -> list[KnobAxis]:
        return [knob for name, state in self.states.items() for knob in state.knobs(name)]

    def members(self, rows: Array) -> Array:
        """Those of the rows that are not junk."""
        return rows[self.particles.kind[rows] == PARTICLE]

    def set_state(self, name: str, state: State, values: Array) -> None:
        """Add a state, or put another in its place, with every particle's value."""
        self.states[name], self.particles.states[name] = state, values
