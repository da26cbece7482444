"""From knobs to the rows of a part's tables."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.rotations import exp_map, log_map
from hypermol.runs.volume import HyperVolume, Knob, StoredPart, Term
from hypermol.volumes.twists import twist_shift


class Rows(NamedTuple):
    """All that the knobs decide about a part, at one state or, with a leading axis, at many."""

    weights: Array  # (Q,) of the body's channels
    station: Array  # (6,) rotation vector in radians, then shift in Å: its own and its parents'
    amplitudes: Array  # (M,) of the modes of its tree's root; M is 0 if that does not bend


def find_knob(volume: HyperVolume, name: str) -> Knob:
    """The knob of this name, or an error that lists the knobs."""
    for knob in volume.knobs:
        if knob.name == name:
            return knob
    names = ", ".join(knob.name for knob in volume.knobs)
    known = f"the knobs are {names}" if names else "the model is rigid and has none"
    raise InputError(f"there is no knob '{name}': {known}")


def full_state(volume: HyperVolume, knobs: Mapping[str, float]) -> dict[str, float]:
    """Every knob's value: as given, once checked against its range, or else its median."""
    state = {knob.name: knob.median for knob in volume.knobs}
    for name, value in knobs.items():
        top = find_knob(volume, name).top
        if not -1e-6 <= value <= top + 1e-6:
            raise InputError(f"knob '{name}' runs from 0 to {top:g}, so it cannot be {value:g}")
        state[name] = float(value)
    return state


def density_knobs(part: StoredPart) -> tuple[str, ...]:
    """The knobs that add density to the part and take it away."""
    return (*part.shape_knobs, *(term.knob for term in part.weight_terms))


def moving_knobs(volume: HyperVolume, part: StoredPart) -> tuple[str, ...]:
    """All the knobs that move the part's mass: its own, and those of the parts that carry it."""
    return tuple(dict.fromkeys(k for above in volume.lineage(part) for k in motion_knobs(above)))


def motion_knobs(part: StoredPart) -> tuple[str, ...]:
    """The knobs of the part's own motion."""
    along = () if part.motion_knob is None else (part.motion_knob,)
    return (*along, *(term.knob for term in (*part.path_terms, *part.mode_terms)))


def rows_at(volume: HyperVolume, part: StoredPart, state: Mapping[str, float]) -> Rows:
    """The part's rows at one state; a knob not named is at its median."""
    states = {name: np.array([value]) for name, value in full_state(volume, state).items()}
    return Rows(*(rows[0] for rows in rows_over(volume, part, states)))


def rows_over(volume: HyperVolume, part: StoredPart, states: Mapping[str, Array]) -> Rows:
    """The part's rows (N, ...) at N values of the knobs that it depends on; or one row."""

    def look_up(table: Array, names: Iterable[str]) -> Array:
        return _interpolate(table, [find_knob(volume, name) for name in names], states)

    def total(start: Array, terms: tuple[Term, ...]) -> Array:
        return sum((look_up(term.table, [term.knob]) for term in terms), start)

    def station(mover: StoredPart) -> Array:
        start = np.zeros((1, 6))
        if mover.motion_knob is not None and mover.path is not None:
            start = look_up(mover.path, [mover.motion_knob])
        step = total(start, mover.path_terms)
        return np.c_[step[:, :3], twist_shift(step)] if mover.hinged else step

    lineage, stations = volume.lineage(part), station(part)
    for above in lineage[1:]:
        if above.path is not None or above.path_terms:
            stations = _carried(stations, part, station(above), above)
    bends = lineage[-1].mode_terms
    weights = total(look_up(part.weights, part.shape_knobs), part.weight_terms)
    if part.weight_terms and (blend := volume.bodies[part.body].blend) is not None:
        values = np.broadcast_arrays(*(states[term.knob] for term in part.weight_terms))
        weights = blend.at(np.stack(values, 1).clip(0, 1))
    tables = (
        weights,
        stations,
        total(np.zeros((1, bends[0].table.shape[1] if bends else 0)), bends),
    )
    (count,) = np.broadcast_shapes(*(table.shape[:1] for table in tables))
    return Rows(*(np.broadcast_to(table, (count, table.shape[1])) for table in tables))


def _carried(stations: Array, part: StoredPart, steps: Array, above: StoredPart) -> Array:
    """A part's stations (N, 6), followed by the steps of a part above it, in that one's frame."""
    turn, offset = above.rotation.T @ part.rotation, (part.center - above.center) @ above.rotation
    matrices = exp_map(steps[:, :3])
    shifts = np.matvec(matrices, offset + stations[:, 3:] @ turn.T) + steps[:, 3:] - offset
    return np.c_[log_map(turn.T @ matrices @ turn @ exp_map(stations[:, :3])), shifts @ turn]


def _interpolate(table: Array, knobs: list[Knob], state: Mapping[str, Array]) -> Array:
    """Rows (N, last axis) of a table with one leading axis per knob; (1, last axis) with none."""
    corners: list[tuple[tuple[Array, ...], Array]] = [((), np.ones(1))]
    for knob, size in zip(knobs, table.shape, strict=False):
        scale = 1 if knob.kind == "discrete" else size - 1
        position = np.clip(state[knob.name] * scale, 0, size - 1)
        low = position.astype(int)
        ends = ((low, 1 - (position - low)), (np.minimum(low + 1, size - 1), position - low))
        corners = [((*index, i), w * share) for index, w in corners for i, share in ends]
    return np.asarray(sum(table[index] * share[:, None] for index, share in corners))
