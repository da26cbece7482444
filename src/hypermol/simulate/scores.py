"""How close a reconstruction is to the truth.

A reconstruction may reverse or warp a knob, start a circle anywhere, and turn or mirror the whole
molecule. No score of states or poses counts that as an error.
"""

from collections.abc import Callable, Iterable

import numpy as np
from scipy.linalg import orth
from scipy.spatial import KDTree
from scipy.stats import rankdata

from hypermol.arrays import Array
from hypermol.imaging.rotations import log_map

_NEIGHBOURS = 30


def embed(values: Array, periodic: bool) -> Array:
    """A knob's values (N,) as points (N, 1), or as points (N, 2) on a circle of unit length."""
    if not periodic:
        return values[:, None]
    return np.column_stack([np.cos(2 * np.pi * values), np.sin(2 * np.pi * values)]) / (2 * np.pi)


def state_r2(found: Array, true: Array) -> float:
    """The share of the variance of true states (N, d) that found states (N, L) explain.

    Each particle is predicted by the mean of its 30 nearest others, so any smooth relation counts.
    Among many knobs those are far away, so a linear fit to all others counts if it does better.
    """
    count = len(found)
    neighbours = min(_NEIGHBOURS, count - 1)
    nearest = KDTree(found).query(found, neighbours + 1)[1]
    # Among ties a particle need not come first in its own list, nor be in it at all.
    itself = nearest == np.arange(count)[:, None]
    itself[~itself.any(axis=1), -1] = True
    predicted = true[nearest[~itself].reshape(count, neighbours)].mean(axis=1)
    error = min(np.square(miss).sum() for miss in (true - predicted, _linear_misses(found, true)))
    return float(1 - error / count / true.var(axis=0).sum())


def _linear_misses(found: Array, true: Array) -> Array:
    """Each particle's residual (N, d) under a linear fit that leaves it out."""
    basis = orth(np.c_[np.ones(len(found)), found - found.mean(axis=0)])
    leverage = np.square(basis).sum(axis=1, keepdims=True)
    if leverage.max() > 1 - 1e-9:  # the others say nothing about some particle
        return np.full(true.shape, np.inf)
    return (true - basis @ (basis.T @ true)) / (1 - leverage)


def _quantiles(values: Array) -> Array:
    return (rankdata(values) - 0.5) / len(values)


def _alignment(found: Array, true: Array, periodic: bool) -> tuple[float, int, float]:
    """The rank correlation, and the direction and offset that take true quantiles to found ones."""
    ours, theirs = _quantiles(found), _quantiles(true)
    if periodic:
        means = {way: np.exp(2j * np.pi * (ours - way * theirs)).mean() for way in (1, -1)}
        way = max(means, key=lambda way: abs(means[way]))
        return float(abs(means[way])), way, float(np.angle(means[way]) / (2 * np.pi))
    correlation = np.corrcoef(ours, theirs)[0, 1] if np.ptp(ours) > 0 else 0.0
    return float(abs(correlation)), (1 if correlation >= 0 else -1), 0.0


def knob_correlation(found: Array, true: Array, periodic: bool) -> float:
    """The size of the rank correlation of two knobs (N,), circular if `periodic`."""
    return _alignment(found, true, periodic)[0]


def interval_coverage(
    draws: Array, low: Array, high: Array, true: Array, periodic: bool
) -> tuple[float, float]:
    """How often the intervals hold the truth, and their mean width as a share of all particles.

    All arrays are (N,). The two scales are matched by their quantiles, the found one through a
    posterior draw per particle. On a circle an interval runs upward from `low` to `high`.
    """
    _, way, offset = _alignment(draws, true, periodic)
    target = (way * _quantiles(true) + offset) % 1
    ordered = np.sort(draws)
    start = np.searchsorted(ordered, low, "left") / len(draws)
    width = np.searchsorted(ordered, high, "right") / len(draws) - start + (high < low)
    return float(np.mean((target - start) % 1 <= width)), float(width.mean())


def fsc_area(
    pairs: Iterable[tuple[Array, Array]], mask: Array, fsc: Callable[[Array, Array], Array]
) -> float:
    """The mean area under the masked FSC of pairs of maps, in cycles per pixel: below 0.5.

    `fsc` gives two maps' correlation by shell, from 0; the origin and Nyquist are left out.
    """
    box = len(mask)
    return float(np.mean([fsc(mask * a, mask * b)[1 : box // 2].sum() / box for a, b in pairs]))


def pose_error(found: Array, true: Array) -> float:
    """The median angle in degrees between rotations (N, 3, 3), in the best frame and hand."""
    mirror = np.diag([1.0, 1.0, -1.0])
    medians = []
    for candidate in (found, mirror @ found @ mirror):
        frames = true.swapaxes(1, 2) @ candidate  # all equal, if the poses are right
        weights = np.ones(len(frames))
        for _ in range(5):  # reweighted, so that particles in a wrong view do not tilt the frame
            u, _, vt = np.linalg.svd(np.tensordot(weights, frames, 1))
            frame = u @ np.diag([1, 1, np.linalg.det(u @ vt)]) @ vt
            angles = np.linalg.norm(log_map(frames @ frame.T), axis=1)
            weights = 1 / (angles**2 + 4 * np.median(angles) ** 2 + 1e-12)
        medians.append(np.median(angles))
    return float(np.degrees(min(medians)))
