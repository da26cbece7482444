"""Maps from a hyper-volume: at one state, and averaged over particles."""

from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.rotations import exp_map
from hypermol.runs.placement import place
from hypermol.runs.volume import HyperVolume, Knob, Part

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["find_knob", "full_state", "mean_map", "moments", "place", "render"]

_PATH_BINS = 24  # stations along a path when averaging over particles
_VARIANCE_LEFT = 1e-3  # share of a part's variance that its weakest modes may take with them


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


def render(
    volume: HyperVolume,
    knobs: Mapping[str, float],
    *,
    parts: Iterable[str] | None = None,
    half: int | None = None,
    draw: int | None = None,
) -> Array:
    """The density (box, box, box), float32, at one state; a knob not named is at its median.

    `parts` names the parts to sum (default: all). `half` (0 or 1) or `draw` (from 0) takes that
    half set's or posterior draw's coefficients in place of the posterior mean.
    """
    state = {name: np.array([value]) for name, value in full_state(volume, knobs).items()}
    chosen = _choose(volume, parts)

    def total(group: list[Part]) -> Array:
        density = np.zeros((volume.box,) * 3, np.float32)
        for part in group:
            weights = _weights(volume, part, state)[0]
            values = _mix(weights, _channels(volume, part, half, draw))
            density += _put(volume, part, values, _stations(volume, part, state)[0])
        return density

    still = [part for part in chosen if not part.shape_knobs and part.motion_knob is None]
    moving = [part for part in chosen if part.shape_knobs or part.motion_knob is not None]
    key = (tuple(part.name for part in still), half, draw)
    background = volume.cache.get(key)
    if background is None:
        volume.cache.clear()
        background = volume.cache[key] = total(still)
    return background + total(moving)


def mean_map(volume: HyperVolume, states: "pd.DataFrame", *, half: int | None = None) -> Array:
    """The mean density (box, box, box) over the rows of `states`, at their `K_draw` columns."""
    mean = np.zeros((volume.box,) * 3, np.float32)
    for part in volume.parts:
        channels = _channels(volume, part, half, None)
        for share, weights, station in _groups(volume, part, states):
            mean += share * _put(volume, part, _mix(weights.mean(0), channels), station)
    return mean


def moments(volume: HyperVolume, states: "pd.DataFrame") -> tuple[Array, Array]:
    """The density's mean and standard deviation over the rows of `states`, at their `K_draw`.

    Variances add over parts: where parts overlap, a coupling between their knobs is left out.
    """
    mean, variance = np.zeros((2, *(volume.box,) * 3), np.float32)
    for part in volume.parts:
        channels = volume.bodies[part.body].channels
        first, second = np.zeros((2, *mean.shape), np.float32)
        for share, weights, station in _groups(volume, part, states):
            centre = _put(volume, part, _mix(weights.mean(0), channels), station)
            first += share * centre
            second += share * centre**2
            if not part.shape_knobs:
                continue
            modes = _modes(weights, channels)
            if part.motion_knob is None:
                variance += sum(_put(volume, part, mode, station) ** 2 for mode in modes)
            elif len(modes):  # squared before placing: one transform a station, not one a mode
                variance += share * _put(volume, part, (modes**2).sum(0), station)
        mean += first
        variance += second - first**2
    return mean, np.sqrt(np.maximum(variance, 0))


def _choose(volume: HyperVolume, names: Iterable[str] | None) -> list[Part]:
    if names is None:
        return list(volume.parts)
    wanted = [names] if isinstance(names, str) else list(names)
    known = [part.name for part in volume.parts]
    for name in wanted:
        if name not in known:
            raise InputError(f"there is no component '{name}': there are {', '.join(known)}")
    return [part for part in volume.parts if part.name in wanted]


def _channels(volume: HyperVolume, part: Part, half: int | None, draw: int | None) -> Array:
    body = volume.bodies[part.body]
    if half is not None and draw is not None:
        raise InputError("a map is either a half map or a posterior draw, not both")
    if half is not None:
        if body.halves is None:
            raise InputError(f"no half maps are stored for component '{part.name}'")
        return body.halves[half]
    if draw is not None:
        if body.draws is None:
            raise InputError(f"no posterior draws are stored for component '{part.name}'")
        return body.draws[draw]
    return body.channels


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


def _weights(volume: HyperVolume, part: Part, state: Mapping[str, Array]) -> Array:
    return _interpolate(part.weights, [find_knob(volume, k) for k in part.shape_knobs], state)


def _stations(volume: HyperVolume, part: Part, state: Mapping[str, Array]) -> Array:
    if part.motion_knob is None or part.path is None:
        return np.zeros((1, 6))
    return _interpolate(part.path, [find_knob(volume, part.motion_knob)], state)


def _mix(weights: Array, channels: Array) -> Array:
    return np.tensordot(weights.astype(np.float32), channels, 1)


def _put(volume: HyperVolume, part: Part, values: Array, station: Array) -> Array:
    """A body's values in the working box, at one row of its path."""
    center = part.center + part.rotation @ station[3:]
    rotation = part.rotation @ exp_map(station[:3])
    voxel_size = volume.bodies[part.body].voxel_size
    return place(values, voxel_size, center, rotation, volume.box, volume.pixel_size)


def _groups(
    volume: HyperVolume, part: Part, states: "pd.DataFrame"
) -> Iterator[tuple[float, Array, Array]]:
    """Particles that hold the part in about one place: their share, weights (n, Q) and station."""
    state = {knob.name: states[f"{knob.name}_draw"].to_numpy(float) for knob in volume.knobs}
    weights, stations = _weights(volume, part, state), _stations(volume, part, state)
    if part.motion_knob is None or part.path is None:
        yield 1.0, weights, stations[0]
        return
    bins = state[part.motion_knob]
    if find_knob(volume, part.motion_knob).kind != "discrete":
        bins = np.minimum(bins * _PATH_BINS, _PATH_BINS - 1).astype(int)
    for index in np.unique(bins):
        rows = bins == index
        own = weights[rows] if part.shape_knobs else weights
        yield float(rows.mean()), own, stations[rows].mean(0)


def _modes(weights: Array, channels: Array) -> Array:
    """The fewest volumes (M, n, n, n) whose squares sum to the variance over `weights` (N, Q)."""
    centred = weights - weights.mean(0)
    variances, directions = np.linalg.eigh(centred.T @ centred / len(weights))
    root = directions * np.sqrt(np.maximum(variances, 0))
    flat = channels.reshape(len(channels), -1)
    power, turn = np.linalg.eigh(root.T @ (flat @ flat.T) @ root)
    kept = np.cumsum(power) > _VARIANCE_LEFT * max(power.sum(), 0)
    return _mix((root @ turn).T[kept], channels)
