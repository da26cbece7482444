"""What is drawn with a map at one state: the points that colour it, and the domains' axes."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from hypermol.analysis.motions.anatomy import whole_density
from hypermol.analysis.motions.coarse import coarsened
from hypermol.arrays import Array
from hypermol.paper.palette import domain_colours
from hypermol.runs.carry import carry, pose
from hypermol.runs.result import Domain
from hypermol.runs.run import Run, State
from hypermol.runs.tables import rows_at
from hypermol.runs.volume import StoredPart

_DENSE = 0.25  # of the highest density: a part has a point wherever it holds more
AXIS_REACH = 0.16  # of the box: how far an axis is drawn to each side of its pivot


class Coloured(NamedTuple):
    points: Array  # (n, 3) Å from the box's centre
    colour: str


class Marks:
    """Of one run. The summary's places are at the first basin's state, and are carried on.

    A flow is shown as its blocks if it carries no domain, or if the figure is of its `knob`.
    """

    def __init__(self, run: Run, knob: str | None = None) -> None:
        self._volume, self._domains = coarsened(run.mean_volume), run.summary.get("domains", [])
        self._rest = run.basin_state(1) if "basins" in run.summary else {}
        self._parts = {part.name: part for part in self._volume.parts}
        self._reach = AXIS_REACH * run.mean_volume.box * run.pixel_size
        densities = (whole_density(self._volume, p, self._rest) for p in self._volume.parts)
        self._level = _DENSE * max(values.max() for values in densities)
        carriers = {part.parent for part in self._volume.parts}
        self._blocks = {
            domain["name"]: domain.get("blocks", [])
            for domain in self._domains
            if domain["name"] not in carriers or knob in domain["knobs"]
        }
        self.domains = [e for d in self._domains for e in self._blocks.get(d["name"]) or [d]]
        self.colours = domain_colours(run.mean_volume, run.summary)

    def points(self, state: State) -> Iterator[Coloured]:
        """Where each domain has density. A surface takes the colour of the nearest point."""
        volume = self._volume
        for part in volume.parts:
            body = volume.bodies[part.body]
            values = np.tensordot(rows_at(volume, part, state).weights, body.channels, 1)
            inside = (
                np.argwhere(values > self._level)[:, ::-1] - len(values) // 2
            ) * body.voxel_size
            if not len(inside):
                continue
            places = carry(volume, part, inside, state)
            if not (own := self._blocks.get(part.name)):
                yield Coloured(places, self.colours[part.name])
                continue
            at_rest = carry(volume, part, inside, self._rest)
            nearest = np.argmin([KDTree(block["points"]).query(at_rest)[0] for block in own], 0)
            for index, block in enumerate(own):
                yield Coloured(places[nearest == index], self.colours[block["name"]])

    def axes(self, state: State) -> Iterator[Coloured]:
        """The tail and the head of each axis, about which its turn is right-handed."""
        for domain in self._domains:
            yield from self._axis(domain, self._parts.get(domain["parent"] or ""), state)
            for block in self._blocks.get(domain["name"], ()):
                yield from self._axis(block, self._parts[domain["name"]], state)

    def _axis(self, domain: Domain, carrier: StoredPart | None, state: State) -> Iterator[Coloured]:
        if "axis" not in domain:
            return
        ends = domain["pivot"] + np.outer([-self._reach, self._reach], domain["axis"])
        if carrier is not None:
            volume = self._volume
            matrix, center = pose(carrier, rows_at(volume, carrier, self._rest).station)
            inside = (ends - center) @ matrix
            ends += carry(volume, carrier, inside, state) - carry(
                volume, carrier, inside, self._rest
            )
        yield Coloured(ends, self.colours[domain["name"]])
