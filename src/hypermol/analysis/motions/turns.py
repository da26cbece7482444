"""How far a part turns relative to its parent, and about which line."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from hypermol.analysis.motions.anatomy import mass_of, presence_knob, whole_density
from hypermol.analysis.states.positions import Spread, find_spread
from hypermol.analysis.states.shares import REACH_90, Shares
from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map, log_map
from hypermol.observed.repeats import one_of_each
from hypermol.runs.draws import StateDraws
from hypermol.runs.tables import motion_knobs, rows_over
from hypermol.runs.volume import HyperVolume, StoredPart
from hypermol.volumes.resample import blur, place

_SAMPLE = 20_000  # particles, of all copies together: they give a spread to half a percent
_DRAWS = 8  # of the chain, spread over those that were kept
_RESAMPLED = 64  # times: they give the error to a tenth of itself
_FEWEST = 10  # particles
_NEAR = 0.4  # of the angle's deviation: the particles so near an end say where the part is there
_NO_TURN = 1e-5  # radians; and a share of the widest way's variance
_ROUND = 0.05  # of its density's norm: a part that no turn changes by more is a mere ball
_TRIED = 1.3  # radians, about each axis in turn; no symmetry has that angle
_UNRIGID = 0.0015  # added to a turn's relative deviation: no domain is quite rigid
# Times the square of the resolution over a part's size: the relative deviation by which its turn
# may be too small, however clear the images. Coarse maps let a lesser turn of more density fit.
_COARSE = 0.09


class Leeway(NamedTuple):
    """How far a turn is off, in deviations that it would have if maps and states were known.

    They are not. Near a joint, density that stays and density that moves can stand in for each
    other, which shifts the axis. That nearly always lengthens the lever and so lessens the angle,
    and most in a continuum, whose positions overlap. See benchmarks/domain_calibration.py.
    """

    below: float
    above_apart: float  # for separate positions
    above_across: float  # for a continuum


RIGID = Leeway(2.0, 4.5, 6.0)


@dataclass(frozen=True)
class Turn:
    """A part's widest turn. Tied copies have one, since it is in the frame of the body."""

    degrees: float
    low: float  # 90 % interval
    high: float
    axis: Array  # (3,) unit; the turn from the first end to the second is right-handed about it
    point: Array  # (3,) Å: one on the axis
    way: int  # which of the part's `motion_knobs` follows it most closely
    ends: Array  # (2,) that knob's values
    positions: int  # how many separate ones there are; 1 for a continuum
    rarer: tuple[float, float, float] | None  # the second fullest's share, with its 90 % interval
    start: Array  # (6,) the station at the first end
    slide: float  # Å along the axis, from the first end to the second

    def ways(self, points: Array) -> Array:
        """How far (P,) in Å the body's points (P, 3) get from where the first end has them."""
        places = points @ exp_map(self.start[:3]).T + self.start[3:]
        radii = np.linalg.norm(np.cross(places - self.point, self.axis), axis=1)
        return np.hypot(2 * radii * np.sin(np.radians(min(self.degrees, 180) / 2)), self.slide)


def stations_of(volume: HyperVolume, part: StoredPart, states: dict[str, Array]) -> Array:
    """(N, 6) a part's turn and shift without those of its parents."""
    bare = replace(part, parent=None, mode_terms=(), weight_terms=(), shape_knobs=())
    return rows_over(volume, replace(bare, weights=np.ones(1)), states).station


def shows_turns(volume: HyperVolume, part: StoredPart, limit: float) -> bool:
    """Whether a part has a shape at a resolution of `limit` Å. A ball looks alike all round."""
    if 2 * part.radius < limit:  # whatever it holds stands in for something larger
        return False
    voxel, values = volume.bodies[part.body].voxel_size, whole_density(volume, part, {})
    points, masses = mass_of(np.abs(values), voxel, np.abs(values).max() / 2)
    pixel, middle = max(voxel, limit / 3), np.average(points, 0, masses)
    box = int(len(values) * voxel / pixel) + 8
    first, *turned = (
        blur(place(values, voxel, -matrix @ middle, matrix, box, pixel), 1.0)
        for matrix in exp_map(_TRIED * np.eye(4, 3, -1))
    )
    return any(np.linalg.norm(other - first) > _ROUND * np.linalg.norm(first) for other in turned)


def _coarseness(volume: HyperVolume, part: StoredPart, limit: float) -> float:
    """A resolution in Å over twice a part's radius of gyration, and at most 1."""
    voxel, values = volume.bodies[part.body].voxel_size, np.abs(whole_density(volume, part, {}))
    points, masses = mass_of(values, voxel, values.max() / 2)
    squares = np.square(points - np.average(points, 0, masses)).sum(1)
    return limit / max(2 * float(np.average(squares, 0, masses)) ** 0.5, limit)


def _values(volume: HyperVolume, copies: list[StoredPart], draws: StateDraws, rows: Array) -> Array:
    """(T, n, J) draws of the copies' motion knobs, each copy where it is mostly there."""
    rng, columns = np.random.default_rng(0), [knob.name for knob in volume.knobs]
    rows = rng.permutation(one_of_each(rows, draws.image))[: _SAMPLE // len(copies)]
    kept = np.unique(np.linspace(0, len(draws.cells) - 1, _DRAWS).round().astype(int))
    cells, found = draws.cells[np.ix_(kept, rows)], []
    for part in copies:
        there, knob = np.ones(len(rows), bool), presence_knob(part)
        if knob is not None:
            there = cells[..., columns.index(knob)].mean(0) > 0.5
        its = [columns.index(name) for name in motion_knobs(part)]
        some = cells[:, there][..., its]
        alone = StateDraws(some, [draws.edges[index] for index in its])
        knobs = tuple(volume.knobs[index] for index in its)
        found.append(alone.values(knobs, some, rng.random(some.shape)))
    return np.concatenate(found, 1)


def _at_ends(spread: Spread, angles: Array, columns: Array) -> Array:
    """(2, F) what columns (n, F) are at the two ends, by a line through the particles near each."""
    found = []
    for end, members in zip(spread.ends(angles), spread.members(angles), strict=True):
        offsets = (angles[members] - end) / angles.std()
        roots = np.exp(-0.25 * (offsets**2 - np.min(offsets**2)) / _NEAR**2)[:, None]
        terms = roots * np.c_[np.ones(len(offsets)), offsets]
        found.append(np.linalg.lstsq(terms, roots * columns[members], rcond=1e-6)[0][0])
    return np.array(found)


def _screw(first: Array, last: Array) -> tuple[float, Array, Array]:
    """The angle in radians, the axis and a point on it, of the way between two stations (6,)."""
    matrix = exp_map(last[:3]) @ exp_map(first[:3]).T
    vector, whole = log_map(matrix), last[:3] - first[:3]
    angle = float(np.linalg.norm(vector))
    axis = vector / max(angle, 1e-12)
    shift = last[3:] - matrix @ first[3:]
    point = np.linalg.lstsq(np.eye(3) - matrix, shift - axis * (axis @ shift), rcond=1e-6)[0]
    if np.linalg.norm(whole) > np.pi:  # beyond half way round, where the short way is back
        return float(np.linalg.norm(whole)), axis * np.copysign(1, axis @ whole), point
    return angle, axis, point


def _relative_error(spread: Spread, angles: Array) -> float:
    """Of the distance between the ends, over draws (T, n) and over particles drawn anew."""
    rng = np.random.default_rng(0)
    again = (rng.choice(angles[i % len(angles)], angles.shape[1]) for i in range(_RESAMPLED))
    distances = np.array([np.ptp(spread.ends(draw)) for draw in again])
    return float(distances.std() / max(distances.mean(), 1e-12))


def _rarer(spread: Spread, angles: Array) -> tuple[float, float, float] | None:
    if spread.stretches is None:
        return None
    shares = Shares.of(np.array([spread.members(draw)[1] for draw in angles], np.uint8), 2)
    low, high = shares.interval()[:, 1]
    return float(shares.mean[1]), float(low), float(high)


def find_turn(
    volume: HyperVolume,
    copies: list[StoredPart],
    draws: StateDraws,
    rows: Array,
    supported: Collection[str],
    scale_error: float = 0.0,
    leeway: Leeway = RIGID,
    limit: float = 0.0,
) -> Turn | None:
    """The turn of a part, or of tied copies, among some rows; None if no supported knob turns it.

    `scale_error` is the relative posterior deviation of the motion itself, given maps and states.
    `limit` is the resolution in Å at which it was sampled.
    """
    part = copies[0]
    names = motion_knobs(part)
    ways = [j for j in range(len(names)) if any(motion_knobs(p)[j] in supported for p in copies)]
    if not ways or (part.path is None and not part.path_terms):
        return None
    values = _values(volume, copies, draws, rows)
    if values.shape[1] < _FEWEST:
        return None
    flat = values.reshape(-1, len(names))
    states = {knob.name: np.array([knob.median]) for knob in volume.knobs}
    states |= {names[j]: flat[:, j] for j in ways}
    stations = np.broadcast_to(stations_of(volume, part, states), (len(flat), 6))
    variances, directions = np.linalg.eigh(np.cov(stations[:, :3].T))
    candidates = []
    for direction in directions.T[variances > _NO_TURN * max(variances[-1], _NO_TURN)]:
        angles = stations[:, :3] @ direction
        follows = np.cov(angles, flat[:, ways].T)[0, 1:] / (flat[:, ways].std(0) + 1e-12)
        leading = np.abs(follows).argmax()
        angles = (angles * np.copysign(1, follows[leading])).reshape(len(values), -1)
        spread = find_spread(angles[-1], angles[0] if len(angles) > 1 else None)
        candidates.append((np.ptp(spread.ends(angles.ravel())), spread, angles, ways[leading]))
    if not candidates:
        return None
    _, spread, angles, way = max(candidates, key=lambda candidate: candidate[0])
    first, last = _at_ends(spread, angles.ravel(), np.c_[stations, flat[:, way]])
    angle, axis, point = _screw(first[:6], last[:6])
    if angle > 2 * np.pi:  # images show how a part lies, and not how often it went round
        return None
    degrees = float(np.degrees(angle))
    factors = [leeway.below, leeway.above_apart if spread.count > 1 else leeway.above_across]
    errors = np.hypot(
        _relative_error(spread, angles), np.hypot(scale_error, _UNRIGID) * np.array(factors)
    )
    errors[1] = np.hypot(errors[1], _COARSE * _coarseness(volume, part, limit) ** 2 if limit else 0)
    below, above = (REACH_90 * degrees * errors).tolist()
    interval, ends = (max(degrees - below, 0), degrees + above), np.array([first[6], last[6]])
    rarer, slide = _rarer(spread, angles), float(axis @ (last[3:6] - first[3:6]))
    return Turn(degrees, *interval, axis, point, way, ends, spread.count, rarer, first[:6], slide)
