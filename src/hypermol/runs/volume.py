"""A finished hyper-molecule as plain arrays: what a run stores, and maps are made from.

Whatever the model was (state bases, prolates, black boxes), it ends here as channel volumes and
tables of their weights, so a run opens without the code that defined it. A table has one axis per
knob. A continuous knob is tabulated at G equal steps from 0 to 1, both ends included (on a circle
the last row repeats the first); a discrete one has a row per class. Between rows, interpolate
linearly. Volumes are indexed [z, y, x] and centred on index n // 2.
"""

from dataclasses import dataclass, field
from typing import Any, Literal

from hypermol.arrays import Array
from hypermol.model.blend import Blend


@dataclass(frozen=True)
class Knob:
    """One coordinate of the state."""

    name: str
    kind: Literal["interval", "circle", "discrete"]
    median: float  # where the knob stands unless it is set
    classes: int = 0
    size_angstrom: float | None = None  # r.m.s. displacement per standard deviation of the knob

    @property
    def top(self) -> float:
        """The upper end of the knob's range; the lower one is 0."""
        return self.classes - 1.0 if self.kind == "discrete" else 1.0


@dataclass(frozen=True)
class Term:
    """What one continuous knob adds to a row of numbers, whatever the other knobs are."""

    knob: str
    table: Array  # (G, length of the row)


@dataclass(frozen=True)
class Modes:
    """Displacement fields on a coarse grid about a body's centre, which is index m // 2.

    Between nodes they are trilinear, and beyond the grid as at its edge.
    """

    spacing: float  # Å
    fields: Array  # (M, 3, m, m, m) posterior mean: x, y and z in Å per unit of amplitude
    draws: Array | None = None  # (K, M, 3, m, m, m) to go with the body's draws


@dataclass(frozen=True)
class StoredBody:
    """One set of coefficients, in a box of its own. Copies of a component share it."""

    voxel_size: float  # Å; in general not the images' pixel size
    channels: Array  # (Q, n, n, n) posterior mean; values are densities, whatever the voxel size
    halves: Array | None = None  # (2, Q, n, n, n) the same from each half set
    draws: Array | None = None  # (K, Q, n, n, n) posterior draws; K is the same for every body
    modes: Modes | None = None  # if it bends
    # From a part's knobs to its weights, if they act together. Its `weight_terms` then hold only
    # for one knob at a time.
    blend: Blend | None = None


@dataclass(frozen=True)
class StoredPart:
    """A body in its place.

    Its density is the weighted sum of the body's channels. `runs.carry` says where its mass goes.
    """

    name: str
    body: int  # index into HyperVolume.bodies
    center: Array  # (3,) x, y, z in Å from the box centre
    rotation: Array  # (3, 3) active
    radius: float  # Å; a ball about the body's centre that holds its support
    weights: Array  # (Q,), (G, Q) or (G1, G2, Q): one leading axis per shape knob
    shape_knobs: tuple[str, ...] = ()
    motion_knob: str | None = None
    path: Array | None = None  # (G, 6) rotation vector w in radians, then shift s in Å
    weight_terms: tuple[Term, ...] = ()  # (G, Q) each, added to the weights: a free state's
    path_terms: tuple[Term, ...] = ()  # (G, 6) each, added to (w, s): a free body's
    mode_terms: tuple[Term, ...] = ()  # (G, M) each, summing to the amplitudes: a flow's
    parent: str | None = None  # the part that carries it
    hinged: bool = False  # its path_terms sum to a twist, as `volumes.twists` has them
    nuisance: bool = False  # its density varied, and this is the mean


@dataclass(frozen=True)
class HyperVolume:
    """The density at every setting of the knobs: the sum of its parts."""

    box: int
    pixel_size: float  # Å
    knobs: tuple[Knob, ...]
    bodies: tuple[StoredBody, ...]
    parts: tuple[StoredPart, ...]
    # The parts that never change, once placed. Do not alter a volume's arrays after rendering it.
    cache: dict[Any, Array] = field(default_factory=dict, init=False, repr=False, compare=False)

    def lineage(self, part: StoredPart) -> list[StoredPart]:
        """A part, its parent, and so on to the root of its tree."""
        parents = (other for other in self.parts if other.name == part.parent)
        return [part] if part.parent is None else [part, *self.lineage(next(parents))]
