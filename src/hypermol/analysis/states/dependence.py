"""Whether a knob goes with something that is no motion at all, such as the defocus."""

import numpy as np
from scipy.ndimage import gaussian_filter1d

from hypermol.analysis.chains.pooling import KnobPosterior
from hypermol.analysis.states.intervals import coarse_marginals
from hypermol.arrays import Array

_BINS = 10
_SAMPLE = 30_000


def _whitened(features: Array, most: int) -> Array:
    """The leading principal components (n, <= most) of features (n, F), each of variance 1."""
    centred = features - features.mean(0)
    values, vectors = np.linalg.eigh(centred.T @ centred / len(centred))
    kept = np.flatnonzero(values > max(1e-4 * values[-1], 1e-12))[-most:]
    return centred @ vectors[:, kept] / np.sqrt(values[kept])


def _trends(knob: KnobPosterior, posterior: Array) -> Array:
    """Features (n, <= 3) of coarse posteriors. Unless blurred, sharp ones have no leading trend."""
    if knob.kind != "discrete":
        ends = "wrap" if knob.kind == "circle" else "reflect"
        posterior = gaussian_filter1d(posterior, 1.0, mode=ends)
    return _whitened(posterior, 3)


def dependence(knob: KnobPosterior, rows: Array, quantity: Array) -> float:
    """The share of a knob's variance that quantities (N, F) explain at best, beyond chance."""
    rows = rows[:: len(rows) // _SAMPLE + 1]
    if len(rows) < 30:
        return 0.0
    trends = _trends(knob, coarse_marginals(knob, rows, _BINS))
    values = quantity[rows].reshape(len(rows), -1)
    other = _whitened(values / np.maximum(values.std(0), 1e-12), 12)
    if not trends.size or not other.size:
        return 0.0
    chance = (np.sqrt(trends.shape[1]) + np.sqrt(other.shape[1]) + 1) ** 2 / len(rows)
    return float(np.linalg.norm(trends.T @ other / len(rows), 2) ** 2 - chance)
