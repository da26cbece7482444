"""Whether the states of two parts depend on each other, and how strongly.

The prior takes parts as independent. If they are, so are a particle's joint draws of them, however
much its image confuses the two; its mean states are not. If they are not, the draws show that
weakened by each part's own blur, which two draws of that part measure.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy.special import chdtrc

from hypermol.analysis.motions.anatomy import owner_of, presence_knob
from hypermol.analysis.states.shares import REACH_90, confusion
from hypermol.arrays import Array
from hypermol.observed.repeats import one_of_each
from hypermol.runs.draws import StateDraws
from hypermol.runs.result import PairSummary
from hypermol.runs.tables import motion_knobs
from hypermol.runs.volume import HyperVolume, Knob

_BINS = 10
_SAMPLE, _DRAWS = 30_000, 12  # particles, and draws of each
_FEWEST = 10  # particles
_MOST_KNOBS = 24  # paired; the number of pairs grows as the square
_TRENDS = 3  # functions of each knob, so that a dependence need not be a straight line
_LEVEL = 0.001  # of the test, shared among all pairs
# A domain can take up a little of its parent's turn, or of its neighbour's density. All draws
# share that error, so an interval must lie beyond these to be called a coupling.
_SLIGHT_CORRELATION, _SLIGHT_ODDS = 0.1, 1.25
_LEAST_KNOWN = 0.05  # of a trend's variance: where the images decide less, it is not made up for
_STEPS = 12  # that undo the blur of a joint histogram; later ones mostly sharpen noise


@dataclass(frozen=True)
class _Seen:
    """T draws of one knob in n particles."""

    knob: Knob
    there: Array  # (n,) bool: the particle has the part
    bins: Array  # (T, n) of the joint histogram
    blur: Array  # their `confusion`
    trends: Array  # (n, T, F) uncorrelated, of mean 0 and variance 1
    leading: int  # how many of them a correlation is about: one, unless the knob has no order
    known: Array  # (F,) the share of each trend's variance that the images decide
    switch: Array | None  # (T, n) if it has two positions: 1 in class 1, or else in the rarer


def _trends(knob: Knob, values: Array, places: Array) -> tuple[list[Array], int]:
    """Functions (T, n) of a knob's values and positions, and how many of them lead.

    A part that has separate positions is in one of them, and how it sits there does not count.
    """
    if knob.kind == "circle" and places.max() != 1:
        return [f(2 * np.pi * k * values) for k in (1, 2) for f in (np.cos, np.sin)], 2
    if knob.kind == "discrete" and not places.any():  # it is not supported
        places = values.astype(np.intp)
    elif not places.any():
        ranks = values.ravel().argsort().argsort().reshape(values.shape) * 2 / values.size - 1
        return [values, *(ranks**power for power in range(2, _TRENDS + 1))], 1
    sums, counts = (np.bincount(places.ravel(), weights) for weights in (values.ravel(), None))
    others = [places == place for place in range(1, min(len(counts), _TRENDS + 1))]
    if knob.kind == "discrete" and len(counts) > 2:
        return others, len(others)
    return [(sums / counts.clip(1))[places], *others[1:]], 1


def _seen(knob: Knob, values: Array, places: Array, there: Array) -> _Seen:
    functions, leading = _trends(knob, values, places)
    trends = np.stack(functions, -1).swapaxes(0, 1).astype(float)
    trends -= trends[there].mean((0, 1))
    flat = trends[there].reshape(-1, len(functions))
    factor = np.linalg.cholesky(flat.T @ flat / len(flat) + 1e-9 * np.eye(len(functions)))
    trends, half = trends @ np.linalg.inv(factor).T, len(values) // 2
    known = (trends[there, : max(half, 1)].mean(1) * trends[there, half:].mean(1)).mean(0)
    count = knob.classes or _BINS
    bins = np.minimum(values if knob.classes else values * _BINS, count - 1).astype(np.intp)
    switch = (bins if knob.classes == 2 else places) if places.max() == 1 else None
    trends, known = trends.astype(np.float32), known.clip(_LEAST_KNOWN, 1)
    return _Seen(knob, there, bins, confusion(bins, count), trends, leading, known, switch)


def _joint(a: _Seen, b: _Seen) -> Array:
    """The joint occupancy of two knobs' bins: the draws' histogram, deconvolved by EM."""
    shape = len(a.blur), len(b.blur)
    counts = np.bincount((a.bins * shape[1] + b.bins).ravel(), minlength=shape[0] * shape[1])
    joint = drawn = counts.reshape(shape) / counts.sum()
    for _ in range(_STEPS):
        joint = joint * (a.blur @ (drawn / (a.blur.T @ joint @ b.blur + 1e-30)) @ b.blur.T)
    return joint / joint.sum()


def _odds(first: Array, second: Array) -> Array:
    """The odds ratio of two switches' draws (T, n), and the ends of its 90 % interval."""
    blur, count = np.kron(confusion(first, 2), confusion(second, 2)), first.shape[1]
    each = np.eye(4)[2 * first + second].mean(0) @ np.linalg.pinv(blur, _LEAST_KNOWN**2)
    cells, signs = np.maximum(each.mean(0), 0) + 0.5 / count, np.array([1, -1, -1, 1])
    error = np.sqrt(max(np.var(each @ (signs / cells)), np.sum(1 / cells)) / count)
    return np.exp(signs @ np.log(cells) + REACH_90 * min(error, 10) * np.array([0, -1, 1]))


def _correlation(a: _Seen, b: _Seen, rows: Array, products: Array) -> Array:
    """That of the leading trends, and the ends of its 90 % interval, given `products` (n, F, G).

    Of several, it is the largest between any mixtures of them, and has no sign.
    """
    products = (
        products[:, : a.leading, : b.leading] / np.outer(a.known, b.known)[: a.leading, : b.leading]
    )
    left, _, right = np.linalg.svd(products.mean(0))
    left, right = (np.ones(1),) * 2 if products[0].size == 1 else (left[:, 0], right[0])
    each = products @ right @ left
    spreads = (
        np.square(s.trends[rows, :, : len(v)] @ v).mean(1) for s, v in [(a, left), (b, right)]
    )
    error = np.std(each - each.mean() * sum(spreads) / 2) / np.sqrt(len(each))
    return np.clip(each.mean() + REACH_90 * error * np.array([0, -1, 1]), -1, 1)


def _pair(a: _Seen, b: _Seen, level: float) -> PairSummary:
    """Two knobs are coupled if the chance of such draws is below `level`, and it is not slight."""
    joint, rows = _joint(a, b), np.flatnonzero(a.there & b.there)
    apart = np.outer(joint.sum(1), joint.sum(0))
    pair = PairSummary(
        knobs=[a.knob.name, b.knob.name],
        joint=joint.round(7).tolist(),
        mutual_information=float(np.sum(joint * np.log((joint + 1e-30) / (apart + 1e-30)))),
        p_value=1.0,
        coupled=False,
    )
    if len(rows) < _FEWEST:
        return pair
    first, second = (s.trends[rows] - s.trends[rows].mean((0, 1)) for s in (a, b))
    products = (first.mT @ second).astype(float) / first.shape[1]
    flat = products.reshape(len(rows), -1)
    mean, scatter = flat.mean(0), np.atleast_2d(np.cov(flat.T))
    # Two rare states may happen never to meet, and their products then scatter too little.
    least = np.outer(first.mean(1).var(0), second.mean(1).var(0)).ravel() + 1e-9
    scatter = (scatter + np.diag(np.maximum(least - scatter.diagonal(), 0))) / len(rows)
    pair["p_value"] = float(chdtrc(len(mean), mean @ np.linalg.lstsq(scatter, mean)[0]))
    sizes = (abs(mean) - REACH_90 * scatter.diagonal() ** 0.5) / np.outer(a.known, b.known).ravel()
    matters = sizes.max() > _SLIGHT_CORRELATION
    found = _correlation(a, b, rows, products).round(4).tolist()
    pair["correlation"], pair["correlation_low"], pair["correlation_high"] = found
    if a.switch is not None and b.switch is not None:
        odds = [float(f"{x:.4g}") for x in _odds(a.switch[:, rows], b.switch[:, rows])]
        pair["odds_ratio"], pair["odds_low"], pair["odds_high"] = odds
        matters = odds[1] > _SLIGHT_ODDS or odds[2] < 1 / _SLIGHT_ODDS
    pair["coupled"] = bool(pair["p_value"] < level and matters)
    return pair


def _are_apart(volume: HyperVolume, *names: str) -> bool:
    """Whether two knobs are the own states of two parts.

    A flow bends the domains that it carries. If a joint is soft, the bend there is the rest of the
    domain's turn, and the two knobs go together because they tell of one motion.
    """
    first, second = parts = [owner_of(volume, name) for name in names]
    if first is second:
        return False
    root = volume.lineage(first)[-1]
    bent = any(p is root and p.mode_terms for p in parts) and volume.lineage(second)[-1] is root
    return not (bent and all(n in motion_knobs(p) for n, p in zip(names, parts, strict=True)))


def couplings(
    volume: HyperVolume,
    draws: StateDraws,
    positions: Mapping[str, Array],
    rows: Array,
    supported: Collection[str],
) -> list[PairSummary]:
    """Every pair of knobs, among some rows. Only supported knobs of two parts can be coupled."""
    rows, rng = one_of_each(rows, draws.image), np.random.default_rng(0)
    if len(rows) < _FEWEST or len(volume.knobs) < 2:
        return []
    kept = np.unique(np.linspace(0, len(draws.cells) - 1, _DRAWS).round().astype(int))
    cells = draws.cells[np.ix_(kept, rows[:: len(rows) // _SAMPLE + 1])]
    values = draws.values(volume.knobs, cells, rng.random(cells.shape, np.float32))
    names, seen = [knob.name for knob in volume.knobs], []
    for index in sorted(np.argsort([n not in supported for n in names], stable=True)[:_MOST_KNOBS]):
        knob, there = volume.knobs[index], np.ones(cells.shape[1], bool)
        part = owner_of(volume, knob.name)
        if (presence := presence_knob(part)) is not None and presence != knob.name:
            there &= cells[..., names.index(presence)].mean(0) > 0.5
            there |= not there.any()
        places = positions[knob.name][cells[..., index]].astype(np.intp)
        seen.append(_seen(knob, values[..., index], places, there))
    pairs = list(combinations(seen, 2))
    tested = [
        {a.knob.name, b.knob.name} <= set(supported)
        and _are_apart(volume, a.knob.name, b.knob.name)
        for a, b in pairs
    ]
    level = _LEVEL / max(sum(tested), 1)
    return [_pair(a, b, level * test) for (a, b), test in zip(pairs, tested, strict=True)]
