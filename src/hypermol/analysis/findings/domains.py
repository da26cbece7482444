"""The molecule's domains, as summary.json lists them: their places, masses and turns."""

from collections.abc import Iterable, Mapping

import numpy as np
from scipy.spatial import KDTree

from hypermol.analysis.motions.anatomy import FAINT, Mass, knobs_of, mass_of, whole_density
from hypermol.analysis.motions.changes import Change
from hypermol.analysis.motions.flow_turns import Jointed
from hypermol.analysis.motions.turns import Turn, stations_of
from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map
from hypermol.runs.carry import MIRROR_AXIAL, MIRROR_POINT, carry, pose
from hypermol.runs.result import Domain
from hypermol.runs.run import State
from hypermol.runs.tables import find_knob, full_state, motion_knobs, rows_at
from hypermol.runs.volume import HyperVolume, StoredPart

_TOUCH = 4.0  # Å: a domain's mass counts for e times less with each such step from its parent
_EDGE = 0.95  # of a domain's mass travels less than its far edge. Blur spreads the rest beyond it


def _rounded(vector: Array, digits: int) -> list:
    return (np.round(vector.astype(float), digits) + 0.0).tolist()


def _joint(domain: Mass, parent: Mass) -> Array:
    """Where (3,) two masses in the box meet. The faint rims that blur gives them count little."""
    distances, others = KDTree(parent.points).query(domain.points)
    weights = domain.masses * parent.masses[others] * np.exp((distances.min() - distances) / _TOUCH)
    return np.average((domain.points + parent.points[others]) / 2, 0, weights)


def _line(volume: HyperVolume, part: StoredPart, turn: Turn, state: State) -> tuple[Array, Array]:
    """A turn's axis and a point on it, where the part's parents have them at one state."""
    matrix, center = pose(part, rows_at(volume, part, state).station)
    states = {name: np.array([value]) for name, value in full_state(volume, state).items()}
    (station,) = stations_of(volume, part, states)
    frame = matrix @ exp_map(station[:3]).T
    return frame @ turn.axis, center + frame @ (turn.point - station[3:])


def _entry(
    name: str, parent: str | None, knobs: list[str], placed: Mapping[str, Mass], total: float
) -> Domain:
    """Without its turn. `placed` has its mass in the box, and its parent's, by name."""
    mass = placed[name]
    entry = Domain(
        name=name,
        parent=parent,
        knobs=knobs,
        center=_rounded(np.average(mass.points, 0, mass.masses), 1),
        mass_share=round(float(mass.masses.sum() / total), 4),
    )
    if parent is not None and parent in placed:
        entry["joint"] = _rounded(_joint(mass, placed[parent]), 1)
    return entry


def _add_turn(
    entry: Domain, volume: HyperVolume, part: StoredPart, turn: Turn, mass: Mass, state: State
) -> None:
    """The `mass` is in the part's body."""
    axis, point = _line(volume, part, turn, state)
    near = np.array(entry.get("joint", entry["center"]))
    entry["axis"] = _rounded(axis, 4)
    entry["pivot"] = _rounded(point + axis * (axis @ (near - point)), 1)
    entry["turn_degrees"] = round(turn.degrees, 2)
    entry["turn_low"], entry["turn_high"] = round(turn.low, 2), round(turn.high, 2)
    entry["turn_knob"] = motion_knobs(part)[turn.way]
    entry["turn_ends"] = _rounded(turn.ends.clip(0, find_knob(volume, entry["turn_knob"]).top), 4)
    (middle,) = turn.ways(np.average(mass.points, 0, mass.masses)[None])
    edge = np.quantile(turn.ways(mass.points), _EDGE, weights=mass.masses, method="inverted_cdf")
    entry["travel_angstrom"], entry["travel_most_angstrom"] = _rounded(np.r_[middle, edge], 1)


def _blocks(
    volume: HyperVolume, part: StoredPart, flow: Jointed, mass_share: float, state: State
) -> list[Domain]:
    names = [f"{part.name} block {number + 1}" for number in range(len(flow.blocks))]
    placed = {
        name: Mass(carry(volume, part, block.mass.points, state), block.mass.masses)
        for name, block in zip(names, flow.blocks, strict=True)
    }
    total, entries = sum(mass.masses.sum() for mass in placed.values()) / mass_share, []
    for name, block, turn in zip(names, flow.blocks, flow.turns, strict=True):
        parent = None if block.parent is None else names[block.parent]
        entry = _entry(name, parent, list(motion_knobs(block.hinge)), placed, total)
        if turn is not None:
            _add_turn(entry, volume, block.hinge, turn, block.mass, state)
        entry["points"] = _rounded(carry(volume, part, block.patches, state), 1)
        entries.append(entry)
    return entries


def list_domains(
    volume: HyperVolume,
    turns: Mapping[str, Turn],
    state: State,
    flows: Mapping[str, Jointed] | None = None,
    changes: Iterable[Change] = (),
) -> list[Domain]:
    """An entry for each part but nuisances. The volume is coarse.

    `turns` and `flows` are by part, and `changes` are those of the supported knobs.
    """
    parts = [part for part in volume.parts if not part.nuisance]
    densities = [whole_density(volume, part, state) for part in parts]
    level, masses, placed = FAINT * max((values.max() for values in densities), default=0), {}, {}
    for part, values in zip(parts, densities, strict=True):
        mass = masses[part.name] = mass_of(values, volume.bodies[part.body].voxel_size, level)
        placed[part.name] = Mass(carry(volume, part, mass.points, state), mass.masses)
    total, domains = sum(mass.masses.sum() for mass in placed.values()), []
    rigid = [change for change in changes if change.degrees is not None]
    for part in parts:
        entry = _entry(part.name, part.parent, knobs_of(volume, part), placed, total)
        ways = [(c.angstrom or 0, c.most_angstrom or 0) for c in rigid if c.part == part.name]
        if (turn := turns.get(part.name)) is not None:
            _add_turn(entry, volume, part, turn, masses[part.name], state)
        elif ways:
            entry["travel_angstrom"], entry["travel_most_angstrom"] = _rounded(np.max(ways, 0), 1)
        if (flow := (flows or {}).get(part.name)) is not None:
            share = float(masses[part.name].masses.sum() / total)
            entry["blocks"] = _blocks(volume, part, flow, share, state)
            entry["blocks_describe"] = round(flow.share, 3)
        domains.append(entry)
    return domains


def mirrored_domain(domain: Domain) -> Domain:
    """The same entry in the other hand. The residues go, since no atomic model has that hand."""
    other = domain.copy()
    for key in ("center", "joint", "pivot", "points"):
        if key in domain:
            other[key] = _rounded(MIRROR_POINT * domain[key], 1)
    if "axis" in domain:
        other["axis"] = _rounded(MIRROR_AXIAL * domain["axis"], 4)
    if "blocks" in domain:
        other["blocks"] = [mirrored_domain(block) for block in domain["blocks"]]
    other.pop("residues", None)
    return other
