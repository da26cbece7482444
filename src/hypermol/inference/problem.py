"""What stays fixed while a chain runs: the images, the model's layout, and who computes."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from time import perf_counter

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.backend import Backend
from hypermol.inference.custom import Custom
from hypermol.inference.grids import Grid, make_grids
from hypermol.inference.state import ChainState
from hypermol.model.layout import Layout
from hypermol.model.states import StateSpace, state_space
from hypermol.observed.observations import Observations
from hypermol.parallel.team import Team
from hypermol.spill import MEMORY, Shelf

STEPS = {  # how each block may be sampled
    "coefficients": ("exact", "mala", "hmc", "mh"),
    "states": ("exact", "mh"),
    "poses": ("mala", "mh"),
    "black_box": ("hmc", "mala", "mh"),
}
_CHUNK = 350_000  # Fourier pixels that a thread takes at once


@dataclass(frozen=True)
class Dial:
    """A variable that each particle has, on a grid of cells: one knob, or two taken together."""

    part: int
    knobs: tuple[str, ...]
    space: StateSpace
    shapes: bool  # it weights the part's channels
    moves: bool  # it takes the part along its path


@dataclass(frozen=True)
class Chunk:
    """Particles of one optics group, visited together."""

    number: int
    group: int
    rows: Array


@dataclass
class Problem:
    """The posterior to be sampled."""

    data: Observations
    layout: Layout
    backend: Backend
    team: Team
    free_poses: bool = False
    anchored: bool = True  # the input's poses say roughly where the particles are
    custom: Custom | None = None
    steps: dict[str, str] = field(default_factory=dict)  # by block, where not the first in STEPS
    shelf: Shelf = MEMORY  # for sums that have a row per particle
    timings: dict[str, float] = field(default_factory=lambda: defaultdict(float))
    _grids: dict[int, list[Grid]] = field(default_factory=dict, init=False)
    _regions: list[Grid] = field(default_factory=list, init=False)

    @cached_property
    def dials(self) -> list[Dial]:
        dials = []
        for index, part in enumerate(self.layout.parts):
            space = self.layout.bodies[part.body].component.space
            tied = part.motion_knob in part.shape_knobs
            if space is not None:
                dials.append(Dial(index, part.shape_knobs, space, True, tied))
            if part.motion_knob is not None and not tied:
                dials.append(Dial(index, (part.motion_knob,), state_space("interval"), False, True))
        return dials

    def method(self, block: str) -> str:
        return self.steps.get(block, STEPS[block][0])

    def shape_dial(self, part: int) -> int | None:
        return next((i for i, d in enumerate(self.dials) if d.part == part and d.shapes), None)

    def motion_dial(self, part: int) -> int | None:
        return next((i for i, d in enumerate(self.dials) if d.part == part and d.moves), None)

    def parts_of(self, body: int) -> list[int]:
        return [i for i, part in enumerate(self.layout.parts) if part.body == body]

    def grids(self, band: int) -> list[Grid]:
        """Each body's grid at a band. Only the last band's are remembered."""
        if band not in self._grids:
            self._grids = {band: make_grids(self.layout, self.data.reach(band), self._unit)}
        return self._grids[band]

    def regions(self, state: ChainState) -> list[Grid]:
        """The grids of a chain's band, narrowed to its bodies' envelopes."""
        envelopes = [body.envelope for body in state.shared.bodies]
        if all(envelope is None for envelope in envelopes):
            return self.grids(state.band)
        known = self._regions
        if not known or any(a is not b.envelope for a, b in zip(envelopes, known, strict=True)):
            known = make_grids(self.layout, self.data.reach(state.band), self._unit, envelopes)
            self._regions = known
        return known

    @property
    def _unit(self) -> float:
        return 1 / (self.data.pixel_size**3 * self.data.box)

    def chunks(self, rows: Array, band: int, rotations: Array, bulk: int = 1) -> list[Chunk]:
        """This process's share of the rows in chunks, with similar views next to each other.

        A chunk is a square patch of the half sphere. Its views read the same parts of a table,
        which then stay in the processor's cache. Work that holds `bulk` times the usual number of
        images per particle gets smaller chunks.
        """
        peers, pixels = self.team.peers, self.data.lattice.count(band)
        rows = rows[rows % peers.size == peers.rank]
        size = int(np.clip(_CHUNK // pixels, 32, 640)) // bulk
        x, y, z = rotations[rows, 2].astype(np.float32).T
        strip = np.floor(np.arccos(np.abs(z).clip(max=1)) * np.sqrt(len(rows) / (2 * np.pi * size)))
        place = 8 * strip + np.arctan2(np.where(z < 0, -y, y), np.where(z < 0, -x, x))
        groups, pieces = self.data.particles.group, []
        rows = rows[np.argsort(groups[rows] * 1e5 + place)]
        for members in np.split(rows, np.flatnonzero(np.diff(groups[rows])) + 1):
            each = int(np.clip(len(members) // 32, 2, max(self.team.threads, 2)))
            pieces += np.array_split(members, each * max(-(-len(members) // (each * size)), 1))
        pieces = [piece for piece in pieces if len(piece)]
        self.data.cache.expect(pieces, pixels, 2 * self.team.threads)
        return [
            Chunk(number * peers.size + peers.rank, int(groups[piece[0]]), piece)
            for number, piece in enumerate(pieces)
        ]

    @contextmanager
    def timed(self, block: str) -> Iterator[None]:
        """Add the time of a `with` block to `timings`."""
        start = perf_counter()
        yield
        self.timings[block] += perf_counter() - start
