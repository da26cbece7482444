"""What is reported of a knob's posterior: each particle's interval, and the states' occupancy."""

from typing import Any

import numpy as np
from scipy.special import stdtrit

from hypermol.analysis.chains.pooling import BINS, KnobPosterior, mean_state, overlap
from hypermol.arrays import Array
from hypermol.spill import row_blocks


def _quantiles(knob: KnobPosterior, marginals: Array, means: Array, levels: list[float]) -> Array:
    """(levels, n). A circle is cut opposite each particle's mean."""
    count, cells = marginals.shape
    rows, start = np.arange(count), np.zeros((count, 1), int)
    if knob.kind == "circle":
        start = np.searchsorted(knob.edges, (means + 0.5) % 1)[:, None] % cells
    order = (start + np.arange(cells)) % cells
    shares = np.take_along_axis(marginals, order, 1)
    running, values = shares.cumsum(1), []
    for level in levels:
        at = np.minimum((running < level).sum(1), cells - 1)
        within = 1 - (running[rows, at] - level) / np.maximum(shares[rows, at], 1e-12)
        cell = order[rows, at]
        smooth = np.interp(cell + within.clip(0, 1), np.arange(cells + 1), knob.edges)
        values.append(cell if knob.kind == "discrete" else smooth)
    return np.array(values, float)


def _widened(knob: KnobPosterior, low: Array, middle: Array, high: Array) -> tuple[Array, Array]:
    """Intervals that allow for the chain's length.

    A short chain misses some of the posterior's variance, and its centre is off by as much again.
    That has nothing to do with how far a particle happened to wander, so all get the same.
    """
    if knob.kind == "discrete":
        return low, high
    reaches = np.array([middle - low, high - middle])
    reaches = reaches % 1 if knob.kind == "circle" else reaches
    below, above = np.sqrt(reaches**2 + 2 * knob.chain_error * np.median(reaches.mean(0)) ** 2)
    if knob.kind == "interval":
        return (middle - below).clip(0), (middle + above).clip(max=1)
    shrink = np.minimum(1, 0.999 / np.maximum(below + above, 1e-9))
    return (middle - shrink * below) % 1, (middle + shrink * above) % 1


def state_columns(knob: KnobPosterior, cells: Array, rng: np.random.Generator) -> dict[str, Array]:
    """The knob's columns of states.csv, given one draw of every particle's cell (N,)."""
    means, likeliest = np.empty(len(cells)), np.empty(len(cells), int)
    ends = np.empty((3, len(cells)))
    for block in row_blocks(knob.marginals):
        shares = knob.marginals[block]
        means[block] = mean_state(knob.kind, knob.centres, shares)
        ends[:, block] = _quantiles(knob, shares, means[block], [0.05, 0.5, 0.95])
        likeliest[block] = shares.argmax(1)
    low, high = _widened(knob, *ends)
    draw = np.interp(cells + rng.random(len(cells)), np.arange(len(knob.edges)), knob.edges)
    name, top = knob.name, len(knob.prior) - 1 if knob.kind == "discrete" else 1
    columns = {
        name: means.clip(0, top),
        f"{name}_low": low,
        f"{name}_high": high,
        f"{name}_draw": draw,
    }
    if knob.kind == "discrete":
        columns |= {f"{name}_draw": cells, f"{name}_class": likeliest}
    return columns


def median_state(knob: KnobPosterior) -> float:
    """The middle of the occupancy; the fullest class, if discrete."""
    if knob.kind == "discrete":
        return float(knob.prior.argmax())
    prior = knob.prior[None] / knob.prior.sum()
    return float(_quantiles(knob, prior, mean_state(knob.kind, knob.centres, prior), [0.5])[0, 0])


def occupancy_summary(knob: KnobPosterior) -> dict[str, Any]:
    """The occupancy's entries in summary.json.

    The band is Student's on the square root of each share, which few draws give more steadily
    than they give quantiles.
    """
    histograms, entries = knob.histograms, {}
    if knob.kind == "discrete":
        classes = histograms.shape[1]
        entries["class_shares"] = histograms.mean(0).tolist()
        bins = np.minimum(np.arange(classes) * BINS // (classes - 1), BINS - 1)
        histograms = histograms @ np.eye(BINS)[bins]
    mean, roots = histograms.mean(0), np.sqrt(histograms)
    freedom = max(len(roots) - 1, 1)
    spread = np.sqrt(roots.var(0) * (len(roots) + 1) / freedom)  # of one more draw about their mean
    reach = stdtrit(freedom, 0.95) * spread
    floor = 0.5 / len(knob.marginals)
    return entries | {
        "occupancy": (mean / mean.sum()).tolist(),
        "occupancy_low": (np.maximum(np.sqrt(mean) - reach, 0) ** 2).tolist(),
        "occupancy_high": (np.minimum(np.sqrt(mean) + reach, 1) ** 2).tolist(),
        "free_energy_kt": np.log(mean.max() / np.maximum(mean, floor)).tolist(),
    }


def coarse_marginals(knob: KnobPosterior, rows: Array, bins: int) -> Array:
    """Some particles' posteriors (n, bins) on equal bins, or on classes."""
    shares = np.eye(len(knob.prior))
    if knob.kind != "discrete":
        shares = overlap(knob.edges, np.linspace(0, 1, bins + 1))
    return knob.marginals[rows] @ shares
