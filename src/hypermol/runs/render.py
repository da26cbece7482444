"""Maps from a hyper-volume: at one state, and averaged over particles."""

from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.runs.bending import occupied, scatter
from hypermol.runs.carry import carrier, modes_of, pose
from hypermol.runs.representatives import representatives
from hypermol.runs.tables import (
    Rows,
    density_knobs,
    find_knob,
    full_state,
    moving_knobs,
    rows_at,
    rows_over,
)
from hypermol.runs.volume import HyperVolume, StoredPart
from hypermol.volumes.resample import place

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["find_knob", "full_state", "mean_map", "moments", "place", "render"]

_PATH_BINS = 24  # stations along a path when averaging over particles
_VARIANCE_LEFT = 1e-3  # share of a part's variance that its weakest modes may take with them
_HALVINGS = 6  # 64 states stand for a flow's particles: four for each of 16 knobs
_MOST_PARTICLES = 20_000  # that those are chosen from; they give a variance to 1 %
_MOST_POINTS = 2_000_000  # scattered in one transform, which bounds the memory
_EXCHANGE = 10.0  # Å of motion that change a map about as much as replacing all its density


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
    state = full_state(volume, knobs)
    chosen = _choose(volume, parts)

    def total(group: list[StoredPart]) -> Array:
        density = np.zeros((volume.box,) * 3, np.float32)
        for part in group:
            rows = rows_at(volume, part, state)
            values = _mix(rows.weights, _channels(volume, part, half, draw))
            if modes_of(volume, part) is not None:
                density += _bend(volume, part, values, rows, draw)
            else:
                density += _put(volume, part, values, rows.station)
        return density

    still = [part for part in chosen if not density_knobs(part) + moving_knobs(volume, part)]
    moving = [part for part in chosen if density_knobs(part) + moving_knobs(volume, part)]
    key = (tuple(part.name for part in still), half, draw)
    background = volume.cache.get(key)
    if background is None:
        if len(volume.cache) > 1:  # it holds two, as the halves are asked for in turn
            volume.cache.clear()
        background = volume.cache[key] = total(still)
    return background + total(moving)


def mean_map(
    volume: HyperVolume,
    states: "pd.DataFrame",
    *,
    parts: Iterable[str] | None = None,
    half: int | None = None,
) -> Array:
    """The mean density (box, box, box) over the rows of `states`, at their `K_draw` columns.

    A flow or a free body is averaged over a few states that stand for all, the same for each half.
    """
    mean = np.zeros((volume.box,) * 3, np.float32)
    for part in _choose(volume, parts):
        channels = _channels(volume, part, half, None)
        if _is_sampled(volume, part):
            mean += sum(_sampled_maps(volume, part, channels, states, pooled=True))
            continue
        for share, weights, station in _groups(volume, part, states):
            mean += share * _put(volume, part, _mix(weights.mean(0), channels), station)
    return mean


def moments(volume: HyperVolume, states: "pd.DataFrame") -> tuple[Array, Array]:
    """The density's mean and standard deviation over the rows of `states`, at their `K_draw`.

    Variances add over parts: where parts overlap, a coupling between their knobs is left out.
    """
    mean, variance = np.zeros((2, *(volume.box,) * 3), np.float32)
    for part in volume.parts:
        sampled = _is_sampled(volume, part)
        first, second = (_sampled_moments if sampled else _grouped_moments)(volume, part, states)
        mean += first
        variance += second - first**2
    return mean, np.sqrt(np.maximum(variance, 0))


def _is_sampled(volume: HyperVolume, part: StoredPart) -> bool:
    """Whether more moves it than a path of its own, so that a few states must stand for all."""
    return moving_knobs(volume, part) not in ((), (part.motion_knob,))


def _grouped_moments(volume: HyperVolume, part: StoredPart, states: "pd.DataFrame") -> Array:
    """The means (2, box, box, box) of the density and of its square, of a part that is not bent."""
    channels = volume.bodies[part.body].channels
    sums = np.zeros((2, *(volume.box,) * 3), np.float32)
    for share, weights, station in _groups(volume, part, states):
        centre = _put(volume, part, _mix(weights.mean(0), channels), station)
        sums[0] += share * centre
        sums[1] += share * centre**2
        if not density_knobs(part):
            continue
        modes = _modes(weights, channels)
        if part.motion_knob is None:
            sums[1] += sum(_put(volume, part, mode, station) ** 2 for mode in modes)
        elif len(modes):  # squared before placing: one transform a station, not one a mode
            sums[1] += share * _put(volume, part, (modes**2).sum(0), station)
    return sums


def _sampled_moments(volume: HyperVolume, part: StoredPart, states: "pd.DataFrame") -> Array:
    """The same for a flow or a free body."""
    sums, count = np.zeros((2, *(volume.box,) * 3), np.float32), 0
    for density in _sampled_maps(volume, part, volume.bodies[part.body].channels, states):
        sums[0] += density
        sums[1] += density**2
        count += 1
    sums[1] *= count
    return sums


def _sampled_maps(
    volume: HyperVolume,
    part: StoredPart,
    channels: Array,
    states: "pd.DataFrame",
    pooled: bool = False,
) -> Iterator[Array]:
    """Maps whose sum is the part's mean: one for each state of its sample, or `pooled` in fewer."""
    body, sample = volume.bodies[part.body], _sample(volume, part, states)
    points, values = occupied(channels, body.voxel_size)
    carry = carrier(volume, part, points)
    step = max(_MOST_POINTS // max(len(points), 1), 1) if pooled else 1
    for start in range(0, len(sample), step):
        batch = sample[start : start + step]
        places = np.concatenate([carry(rows) for rows in batch])
        masses = np.concatenate([_mix(rows.weights / len(sample), values) for rows in batch])
        yield scatter(volume, body.voxel_size, places, masses)


def _sample(volume: HyperVolume, part: StoredPart, states: "pd.DataFrame") -> list[Rows]:
    """A few states' rows, with the mean and covariance of the particles' own."""
    body = volume.bodies[part.body]
    rows = rows_over(
        volume, part, _draws(volume, part, states.iloc[:: -(-len(states) // _MOST_PARTICLES)])
    )
    norms = np.linalg.norm(body.channels.reshape(len(body.channels), -1), axis=1)
    whole = np.linalg.norm(_mix(rows.weights.mean(0), body.channels))
    effects = [_EXCHANGE * norms / (whole or 1), [part.radius / 2] * 3, [1.0] * 3]
    if (modes := modes_of(volume, part)) is not None:
        effects.append(np.sqrt((modes.fields**2).sum(1).mean((1, 2, 3))))
    scales = np.maximum(np.concatenate(effects), 1e-9)  # about the Å that a unit of each moves
    chosen = representatives(np.hstack(rows) * scales, _HALVINGS) / scales
    return [Rows(*np.split(row, [len(norms), len(norms) + 6])) for row in chosen]


def _draws(volume: HyperVolume, part: StoredPart, states: "pd.DataFrame") -> dict[str, Array]:
    names = density_knobs(part) + moving_knobs(volume, part)
    return {name: states[f"{name}_draw"].to_numpy(float) for name in names}


def _choose(volume: HyperVolume, names: Iterable[str] | None) -> list[StoredPart]:
    if names is None:
        return list(volume.parts)
    wanted = [names] if isinstance(names, str) else list(names)
    known = [part.name for part in volume.parts]
    for name in wanted:
        if name not in known:
            raise InputError(f"there is no component '{name}': there are {', '.join(known)}")
    return [part for part in volume.parts if part.name in wanted]


def _channels(volume: HyperVolume, part: StoredPart, half: int | None, draw: int | None) -> Array:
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


def _mix(weights: Array, channels: Array) -> Array:
    return np.tensordot(weights.astype(np.float32), channels, 1)


def _put(volume: HyperVolume, part: StoredPart, values: Array, station: Array) -> Array:
    """A body's values in the working box, at one row of its path."""
    rotation, center = pose(part, station)
    voxel_size = volume.bodies[part.body].voxel_size
    return place(values, voxel_size, center, rotation, volume.box, volume.pixel_size)


def _bend(
    volume: HyperVolume, part: StoredPart, values: Array, rows: Rows, draw: int | None
) -> Array:
    """A body's values in the working box, bent by the mean modes or by those of a draw."""
    body = volume.bodies[part.body]
    points, masses = occupied(values[None], body.voxel_size)
    return scatter(volume, body.voxel_size, carrier(volume, part, points, draw)(rows), masses[0])


def _groups(
    volume: HyperVolume, part: StoredPart, states: "pd.DataFrame"
) -> Iterator[tuple[float, Array, Array]]:
    """Particles that hold the part in about one place: their share, weights (n, Q) and station."""
    state = _draws(volume, part, states)
    weights, stations, _ = rows_over(volume, part, state)
    if part.motion_knob is None or part.path is None:
        yield 1.0, weights, stations[0]
        return
    bins = state[part.motion_knob]
    if find_knob(volume, part.motion_knob).kind != "discrete":
        bins = np.minimum(bins * _PATH_BINS, _PATH_BINS - 1).astype(int)
    for index in np.unique(bins):
        rows = bins == index
        yield float(rows.mean()), weights[rows], stations[rows].mean(0)


def _modes(weights: Array, channels: Array) -> Array:
    """The fewest volumes (M, n, n, n) whose squares sum to the variance over `weights` (N, Q)."""
    centred = weights - weights.mean(0)
    variances, directions = np.linalg.eigh(centred.T @ centred / len(weights))
    root = directions * np.sqrt(np.maximum(variances, 0))
    flat = channels.reshape(len(channels), -1)
    power, turn = np.linalg.eigh(root.T @ (flat @ flat.T) @ root)
    kept = np.cumsum(power) > _VARIANCE_LEFT * max(power.sum(), 0)
    return _mix((root @ turn).T[kept], channels)
