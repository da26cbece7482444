"""Whether knobs go together, or go with something that is no motion at all."""

from itertools import combinations

import numpy as np
from scipy.ndimage import gaussian_filter1d
from scipy.special import chdtrc

from hypermol.analysis.chains.pooling import KnobPosterior
from hypermol.analysis.states.intervals import coarse_marginals
from hypermol.arrays import Array
from hypermol.runs.result import PairSummary

_BINS = 10
_SAMPLE = 30_000
_MOST_KNOBS = 24  # paired; the number of pairs grows as the square
_LEVEL = 0.001  # of the test, shared among all pairs
_SLIGHT = 0.01  # nats: less is not called a coupling, however sure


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


def joint_occupancy(first: tuple[Array, Array], second: tuple[Array, Array]) -> Array:
    """Two knobs' joint distribution from each one's (posteriors, prior), by EM.

    Dividing by the priors undoes their pull towards independence, and EM then undoes the blur of
    each particle's uncertainty. It stops early, since later steps mostly sharpen noise.
    """
    a, b = (posterior / np.maximum(prior, 1e-9) for posterior, prior in (first, second))
    joint = np.outer(first[1], second[1])
    for _ in range(6):
        joint = joint * ((a / np.maximum(np.vecdot(a @ joint, b), 1e-30)[:, None]).T @ b) + 1e-12
        joint /= joint.sum()
    return joint


def couplings(knobs: list[KnobPosterior], rows: Array) -> list[PairSummary]:
    """Every pair of knobs, judged on the given particles."""
    rows, knobs = rows[:: len(rows) // _SAMPLE + 1], knobs[:_MOST_KNOBS]
    if len(rows) < 10:
        return []
    coarse = [coarse_marginals(knob, rows, _BINS) for knob in knobs]
    features = [_trends(knob, marginal[0]) for knob, marginal in zip(knobs, coarse, strict=True)]
    pairs, summaries = list(combinations(range(len(knobs)), 2)), []
    for i, j in pairs:
        joint = joint_occupancy(coarse[i], coarse[j])
        information = float(np.sum(joint * np.log(joint / np.outer(joint.sum(1), joint.sum(0)))))
        cross = features[i].T @ features[j] / np.sqrt(len(rows))
        p_value = float(chdtrc(max(cross.size, 1), np.sum(cross**2)))
        summaries.append(
            PairSummary(
                knobs=[knobs[i].name, knobs[j].name],
                joint=joint.tolist(),
                mutual_information=information,
                p_value=p_value,
                coupled=p_value < _LEVEL / len(pairs) and information > _SLIGHT,
            )
        )
    return summaries


def dependence(knob: KnobPosterior, rows: Array, quantity: Array) -> float:
    """The share of a knob's variance that quantities (N, F) explain at best, beyond chance."""
    rows = rows[:: len(rows) // _SAMPLE + 1]
    if len(rows) < 30:
        return 0.0
    trends = _trends(knob, coarse_marginals(knob, rows, _BINS)[0])
    values = quantity[rows].reshape(len(rows), -1)
    other = _whitened(values / np.maximum(values.std(0), 1e-12), 12)
    if not trends.size or not other.size:
        return 0.0
    chance = (np.sqrt(trends.shape[1]) + np.sqrt(other.shape[1]) + 1) ** 2 / len(rows)
    return float(np.linalg.norm(trends.T @ other / len(rows), 2) ** 2 - chance)
