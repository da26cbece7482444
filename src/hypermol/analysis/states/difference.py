"""How two states differ, part by part: what turns and how far, what bends, what comes and goes."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd

from hypermol.analysis.motions.anatomy import FAINT, mass_of, presence_knob, whole_density
from hypermol.analysis.motions.coarse import coarsened
from hypermol.analysis.motions.flow_blocks import find_blocks
from hypermol.analysis.states.shares import REACH_90
from hypermol.arrays import Array
from hypermol.imaging.rotations import log_map
from hypermol.runs.carry import carry, pose
from hypermol.runs.result import Domain
from hypermol.runs.run import Run, State
from hypermol.runs.symmetry import Symmetry, find_symmetry
from hypermol.runs.tables import density_knobs, motion_knobs, rows_at
from hypermol.runs.volume import HyperVolume, StoredPart

COLUMNS = [
    *("part", "parent", "change", "turn_degrees", "turn_low", "turn_high"),
    *("axis_x", "axis_y", "axis_z", "travel_angstrom", "density_change", "x", "y", "z"),
]
_MEDIAN_ERROR = 1.86  # of n normal values, in median absolute deviations over √n
# Less than these is not called a change: degrees, Å, and a share of the part's density.
_TURN, _TRAVEL, _DENSITY = 2.0, 1.0, 0.05
_Row = dict[str, object]


@dataclass(frozen=True)
class Side:
    """One of the two states: its knobs' values, and their standard errors."""

    state: dict[str, float]
    errors: dict[str, float]
    pooled: bool

    @classmethod
    def of(cls, run: Run, number: int, pooled: bool) -> Self:
        """A basin or a pooled basin, from 1."""
        state = run.pooled_state(number) if pooled else run.basin_state(number)
        pool = run.pool(number) if pooled else None
        rows, errors = run.basin_rows(number) if pool is None else pool.rows, {}
        for knob in run.knobs if len(rows) else ():
            names = (
                [e.knobs.get(knob.name, knob.name) for e in pool.elements] if pool else [knob.name]
            )
            drawn = run.states[[f"{name}_draw" for name in names]].to_numpy()
            offsets = drawn[rows, pool.choices if pool else 0] - state[knob.name]
            offsets = (offsets + 0.5) % 1 - 0.5 if knob.kind == "circle" else offsets
            errors[knob.name] = _MEDIAN_ERROR * float(np.median(abs(offsets)) / np.sqrt(len(rows)))
        return cls(state, errors, pooled)

    def facing(self, other: "Side", symmetry: Symmetry) -> Self:
        """A pooled basin, turned by the group so that its copies differ least from another's."""
        tied = symmetry.elements[0].knobs

        def distance(state: State) -> float:
            return round(sum(abs(state[name] - other.state[name]) for name in tied), 1)

        element = min(symmetry.elements, key=lambda each: distance(each.before(self.state)))
        return replace(self, state=element.before(self.state), errors=element.before(self.errors))


def _turn(volume: HyperVolume, part: StoredPart, domain: Domain, first: Side, last: Side) -> _Row:
    """Relative to the part's parent, about an axis in the box as the first state has that."""
    names = motion_knobs(part)
    start, end = first.state, first.state | {name: last.state[name] for name in names}

    def vector(a: State, b: State) -> Array:
        before, after = (pose(part, rows_at(volume, part, s).station)[0] for s in (a, b))
        return np.degrees(log_map(after @ before.T))

    def nudged(state: dict[str, float], side: Side) -> Iterator[State]:
        for name in names:
            error = side.errors.get(name, 0.0)
            yield state | {name: state[name] + (error if state[name] < 0.5 else -error)}

    turn = vector(start, end)
    degrees = float(np.linalg.norm(turn))
    others = [vector(s, end) for s in nudged(start, first)]
    others += [vector(start, s) for s in nudged(end, last)]
    # The domain's own interval holds the doubt about its hinge, which scales all of its turns.
    scale = (domain["turn_high"] - domain["turn_low"]) / (2 * domain["turn_degrees"] + 1e-9)
    reach = np.hypot(scale * degrees, REACH_90 * np.linalg.norm(np.array(others) - turn))
    row: _Row = {"turn_degrees": degrees, "turn_low": max(degrees - reach, 0.0)}
    row["turn_high"] = degrees + reach
    if degrees < 2 * reach:  # about 3 standard errors, as there may be many parts
        return row | {"change": "none"}
    if degrees < _TURN:
        return row
    return row | dict(zip(COLUMNS[6:9], turn / degrees, strict=True)) | {"change": "turns"}


def _motion(
    volume: HyperVolume, part: StoredPart, points: Array, masses: Array, first: Side, last: Side
) -> _Row:
    """How far some of a part's mass is moved by its own knobs alone, and where it starts."""
    moved = first.state | {name: last.state[name] for name in motion_knobs(part)}
    before, after = (carry(volume, part, points, state) for state in (first.state, moved))
    travel = float(np.sqrt(np.average(np.square(after - before).sum(1), weights=masses)))
    change = "none" if travel < _TRAVEL else "bends" if part.mode_terms else "moves"
    place = dict(zip("xyz", np.average(before, 0, masses), strict=True))
    return {"change": change, "travel_angstrom": travel} | place


def _density(volume: HyperVolume, part: StoredPart, first: State, last: State) -> _Row:
    """How the part's own map changes, as a share of the denser of the two; and where most."""
    body = volume.bodies[part.body]
    before, after = (
        np.tensordot(rows_at(volume, part, state).weights, body.channels, 1)
        for state in (first, last)
    )
    change = after - before
    share = np.linalg.norm(change) / np.max([np.linalg.norm(before), np.linalg.norm(after), 1e-30])
    if share < _DENSITY:
        return {"density_change": share}
    if presence_knob(part) is not None:
        return {"density_change": share, "change": "comes" if after.any() else "goes"}
    points = mass_of(np.abs(change), body.voxel_size, np.inf).points
    place = dict(zip("xyz", carry(volume, part, points, first)[0], strict=True))
    return {"density_change": share, "change": "changes"} | place


def _own(
    volume: HyperVolume, part: StoredPart, domain: Domain | None, first: Side, last: Side
) -> _Row:
    """A part's row. If it both moves and changes its density, the motion is named."""
    values, presence = whole_density(volume, part, first.state), presence_knob(part)
    mass = mass_of(values, volume.bodies[part.body].voxel_size, FAINT * values.max())
    row = {"part": part.name, "parent": part.parent} | _motion(volume, part, *mass, first, last)
    if presence is not None and not (first.state[presence] and last.state[presence]):
        row |= {"change": "none", "travel_angstrom": np.nan}
    elif domain is not None and "turn_degrees" in domain:
        row |= _turn(volume, part, domain, first, last)
    density = _density(volume, part, first.state, last.state) if density_knobs(part) else {}
    return row | density if row["change"] == "none" else density | row


def _blocks(
    run: Run, volume: HyperVolume, part: StoredPart, entries: list[Domain], first: Side, last: Side
) -> Iterator[_Row]:
    """The rows of a flow's blocks that turn, given their entries in the summary."""
    supported = [name for name, knob in run.summary["knobs"].items() if knob["supported"]]
    good = np.flatnonzero(run.states["junk_probability"] < 0.5)
    blocks = find_blocks(volume, part, run.state_draws, good, supported, run.basin_state(1))[0]
    for block, entry in zip(blocks, entries, strict=False):
        if "turn_degrees" in entry:
            row: _Row = {"part": entry["name"], "parent": entry["parent"]}
            row |= _motion(volume, block.hinge, *block.mass, first, last)
            yield row | _turn(volume, block.hinge, entry, first, last)


def difference(run: Run, first: Side, last: Side) -> pd.DataFrame:
    """A row of the COLUMNS for each part but nuisances. Only supported knobs make a change.

    `change` is "turns", "moves", "bends", "comes", "goes", "changes" (its density) or "none".
    """
    volume, symmetry = coarsened(run.mean_volume), find_symmetry(run.mean_volume)
    if last.pooled and symmetry is not None:
        last = last.facing(first, symmetry)
    idle = (name for name, knob in run.summary["knobs"].items() if not knob["supported"])
    last = replace(last, state=last.state | {name: first.state[name] for name in idle})
    domains, rows = {entry["name"]: entry for entry in run.summary.get("domains", ())}, []
    for part in (part for part in volume.parts if not part.nuisance):
        domain = domains.get(part.name)
        rows.append(_own(volume, part, domain, first, last))
        if rows[-1]["change"] == "bends" and domain is not None and "blocks" in domain:
            rows += _blocks(run, volume, part, domain["blocks"], first, last)
    return pd.DataFrame(rows, columns=COLUMNS)
