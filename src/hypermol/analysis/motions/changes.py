"""What a knob does to the map: whether density moves or comes and goes, where, and how much."""

from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np

from hypermol.analysis.motions.anatomy import (
    carried_by,
    mass_of,
    owner_of,
    presence_knob,
    whole_density,
)
from hypermol.analysis.motions.turns import Turn
from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map
from hypermol.runs.carry import carrier, carry, pose
from hypermol.runs.render import render
from hypermol.runs.run import State
from hypermol.runs.tables import density_knobs, motion_knobs, rows_at
from hypermol.runs.volume import HyperVolume, Knob, StoredPart
from hypermol.volumes.resample import blur

_FULL_TURN = 380.0  # degrees: a fitted one overshoots a little, and more than that is noise
_STEPS = 5  # along a knob
_LOOKED_AT = 0.25  # of each step: a shift is overrated unless it is well within the maps' blur
_CLASSES = 7  # the fullest, which stand for all
_NEARBY = 14.0  # Å: the window in which a change is explained by one shift, or by one factor
_FAINT = 0.25  # of the largest change or density: less is taken for noise
# Of all that a step gains and loses. A part that moves keeps its mass to within about a tenth.
_UNBALANCED = 0.3
_ONE_SIDED = 0.7  # more cannot be a motion, however well a shift fits the edges


@dataclass(frozen=True)
class Change:
    """What happens over the middle 90 % of the particles, or among the classes."""

    part: str
    nature: Literal["motion", "composition"]
    place: Array  # (3,) Å from the box's centre: where the change is greatest
    angstrom: float | None = None  # the typical way of the mass that moves, if it can be followed
    most_angstrom: float | None = None  # known, like the next, if the knob carries the part itself
    degrees: float | None = None
    turn: Turn | None = None  # its part's, if this knob leads it. The way is then between its ends


class _Step(NamedTuple):
    """Two maps' difference: its energy, and how much of that each explanation takes."""

    energy: float
    shifted: float
    scaled: float
    unbalanced: float
    way: float  # voxels


def _stops(knob: Knob, values: Array) -> Array:
    if knob.kind == "discrete":
        counts = np.bincount(values.astype(int), minlength=knob.classes)
        return np.argsort(-counts)[: np.clip(np.count_nonzero(counts), 2, _CLASSES)].astype(float)
    if knob.kind == "circle":
        return np.linspace(0, 1, 2 * _STEPS + 1)
    low, high = np.quantile(values, [0.05, 0.95])
    return np.linspace(low, high, _STEPS + 1)


def _carried(volume: HyperVolume, part: StoredPart, states: list[State]) -> Change:
    """The change under a knob that moves the part's own points, and its domains with them."""
    moved = carried_by(volume, part)
    densities = [whole_density(volume, each, states[len(states) // 2]) for each in moved]
    level, tracks, masses = _FAINT * max(values.max() for values in densities), [], []
    for each, values in zip(moved, densities, strict=True):
        points, mass = mass_of(values, volume.bodies[each.body].voxel_size, level)
        carried = carrier(volume, each, points)
        tracks.append([carried(rows_at(volume, each, state)) for state in states])
        masses.append(mass)
    places: Array = np.concatenate(tracks, 1)
    mass = np.concatenate(masses)
    rows = [rows_at(volume, replace(part, parent=None), state) for state in states]
    ways = np.linalg.norm(places[:, None] - places, axis=-1).max((0, 1))
    far = np.argsort(ways)[int(0.98 * (len(ways) - 1))]  # the very farthest may be a speck of noise
    turns = np.array([exp_map(at_state.station[:3]) for at_state in rows])
    cosine = (np.einsum("aij,bij->ab", turns, turns).min() - 1) / 2
    degrees = None if part.mode_terms else float(np.degrees(np.arccos(np.clip(cosine, -1, 1))))
    whole = float(np.degrees(np.linalg.norm(rows[-1].station[:3] - rows[0].station[:3])))
    if part.path is not None and 180 < whole <= _FULL_TURN:  # beyond half way round
        degrees = min(whole, 360.0)
    typical = float(np.sqrt(np.average(ways**2, weights=mass)))
    return Change(part.name, "motion", places[:, far].mean(0), typical, float(ways[far]), degrees)


def _step(before: Array, after: Array, window: float) -> _Step:
    """Around each changed voxel, fit a shift (as Lucas and Kanade do), and a factor."""
    change, middle = after - before, (after + before) / 2
    strong = np.abs(change) >= _FAINT * np.abs(change).max()
    fields = np.array([*np.gradient(middle), middle, change])
    upper = np.triu_indices(5)
    sums = np.zeros((strong.sum(), 5, 5))
    sums[:, *upper] = sums[:, *upper[::-1]] = blur(fields[upper[0]] * fields[upper[1]], window)[
        :, strong
    ].T
    slopes, pushes, total = sums[:, :3, :3], sums[:, :3, 4], sums[:, 4, 4] + 1e-30
    ridge = 0.01 * np.trace(slopes, 0, 1, 2) + 1e-30  # a rod's shift along itself does not show
    shifts = np.linalg.solve(slopes + ridge[:, None, None] * np.eye(3), pushes[..., None])[..., 0]
    kept = change[strong].astype(float)
    weights = kept**2
    return _Step(
        weights.sum(),
        weights @ (np.vecdot(shifts, pushes) / total),
        weights @ (sums[:, 3, 4] ** 2 / (sums[:, 3, 3] + 1e-30) / total),
        weights.sum() * abs(kept.sum()) / (np.abs(kept).sum() + 1e-30),
        weights @ np.linalg.norm(shifts, axis=1) / (weights.sum() + 1e-30),
    )


def _judged(
    volume: HyperVolume, part: StoredPart, knob: Knob, stops: Array, others: State
) -> Change:
    """The change under a knob that weights the part's channels."""
    body, starts = volume.bodies[part.body], stops[:-1] + np.diff(stops) * (1 - _LOOKED_AT) / 2
    ends = np.c_[starts, starts + np.diff(stops) * _LOOKED_AT]
    if knob.classes:
        ends = np.c_[np.full(len(stops) - 1, stops[0]), stops[1:]]
    states = [{**others, knob.name: end} for end in ends.ravel().tolist()]
    box = min(len(body.channels[0]) + 4, 2 * volume.box)
    centred = replace(part, center=np.zeros(3), rotation=np.eye(3), parent=None)
    if knob.name in motion_knobs(part):
        alone = replace(volume, box=box, pixel_size=body.voxel_size, parts=(centred,))
        maps, turn, center = [render(alone, state) for state in states], part.rotation, part.center
    else:
        rows = [rows_at(volume, part, state) for state in states]
        maps = [
            np.tensordot(at_state.weights.astype(np.float32), body.channels, 1) for at_state in rows
        ]
        turn, center = pose(part, rows[0].station)
    pairs = zip(maps[::2], maps[1::2], strict=True)
    window = max(_NEARBY / body.voxel_size, 1.5)  # voxels; within fewer, a shift explains anything
    steps = [_step(*pair, window) for pair in pairs]
    total = _Step(*np.sum(steps, 0))
    variance = blur(np.var(maps, 0), window)
    voxel = np.array(np.unravel_index(variance.argmax(), variance.shape))[::-1]
    place = center + turn @ ((voxel - len(variance) // 2) * body.voxel_size)
    if total.unbalanced > total.energy * (
        _UNBALANCED if total.scaled > total.shifted else _ONE_SIDED
    ):
        return Change(part.name, "composition", place)
    followed = total.shifted > max(total.scaled, total.energy / 2) and not knob.classes
    way = total.way * body.voxel_size / _LOOKED_AT
    return Change(part.name, "motion", place, way if followed else None)


def change_along(
    volume: HyperVolume, knob: Knob, values: Array, others: State, turn: Turn | None = None
) -> Change:
    """What a knob does in a coarse volume, given the particles' values (n,) and the other knobs.

    Give the `turn` that it leads, if any.
    """
    part, stops = owner_of(volume, knob.name), _stops(knob, values)
    if knob.name == presence_knob(part):
        whole = whole_density(volume, part, others)
        points, masses = mass_of(whole, volume.bodies[part.body].voxel_size, _FAINT * whole.max())
        place = np.average(carry(volume, part, points, others), 0, masses)
        return Change(part.name, "composition", place)
    if knob.name in density_knobs(part) and not (part.hinged and knob.name in motion_knobs(part)):
        return _judged(volume, part, knob, stops, others)
    if turn is not None:
        first, last = turn.ends.clip(0, knob.top)
        stops = np.linspace(first, last, 2 if turn.positions > 1 else _STEPS + 1)
    change = _carried(volume, part, [{**others, knob.name: stop} for stop in stops.tolist()])
    return replace(change, turn=turn)
