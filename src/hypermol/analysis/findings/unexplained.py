"""Does anything still vary that the model leaves out, and where?

The pattern along which the residuals vary most is found on all images but an eighth, and judged on
that eighth, each in turn. Patterns are changes of the molecule's own density, so the neighbours and
the ice around it hardly count.
"""

from typing import NamedTuple

import numpy as np
import scipy.linalg

from hypermol.arrays import Array
from hypermol.heldout.compare import lead
from hypermol.heldout.probes import Lumps
from hypermol.heldout.residuals import Residuals
from hypermol.runs.result import Excess
from hypermol.volumes.resample import blur, place

_FOLDS = 8  # one block of the kernels
_FEWEST = 100  # images
_DAMPING = 0.5  # of a typical change's energy: patterns that images hardly see are mostly noise
_OUTLIERS = 0.01  # the share of images that is drawn in: a few lumps of ice must decide nothing
_NEARBY = 10.0  # Å: the Gaussian window in which a change is measured
_SURE = 5.0  # standard errors; the folds share their training images, so these are a little small
_SLIGHT = 0.25  # of the noise's variance; models that are right give under 0.1
_IMPERFECT = 0.02  # the same over the knobs' margins: clear images show any knob to be a little off
_FAINT = 0.03  # of the density: very clear images show even the errors of interpolation


class Finding(NamedTuple):
    """The outcome of the test."""

    excess: Excess
    deviation: Array | None  # (box, box, box) of the density along the pattern, if it matters


def _strongest(overlaps: Array, metric: Array) -> Array:
    """The pattern along which overlaps (n, D) vary most beyond noise, whose covariance is given."""
    size = len(metric)
    damped = metric + (_DAMPING * metric.trace() / size + 1e-30) * np.eye(size)
    beyond = np.cov(overlaps.T) - metric
    return scipy.linalg.eigh(beyond, damped, subset_by_index=[size - 1] * 2)[1][:, 0]


def _held_out(linear: Array, energy: Array, folds: Array) -> tuple[float, float]:
    """The variance beyond noise, over the noise's, and its error. Column q (n, Q) is fold q's."""
    terms = np.zeros(len(folds))
    for fold in range(_FOLDS):
        in_fold = folds == fold
        seen, expected = linear[in_fold, fold], energy[in_fold, fold]
        terms[in_fold] = ((seen - seen.mean()) ** 2 - expected) / (expected.mean() + 1e-30)
    terms = terms.clip(max=np.quantile(terms, 1 - _OUTLIERS))
    mean, error = lead(terms)
    return float(mean), float(error)


def _located(lumps: Lumps, change: Array) -> tuple[Array, float, float]:
    """Where a change (n, n, n) peaks, the radius that holds half of it, and its share there."""
    grid = lumps.grid
    power, whole = blur(np.array([change, lumps.whole]) ** 2, _NEARBY / grid.voxel)
    points, peak = grid.points(np.ones(change.shape, bool)), power.argmax()
    distances = np.linalg.norm(points - points[peak], axis=1)
    radius = np.quantile(distances, 0.5, weights=change.ravel() ** 2 + 1e-30, method="inverted_cdf")
    return (
        points[peak],
        float(radius),
        float(np.sqrt(power.flat[peak] / (whole.flat[peak] + 1e-30))),
    )


def find_unexplained(
    groups: list[Residuals], consensus: Array, pixel_size: float, explained: float
) -> Finding | None:
    """`explained` is the sum of the knobs' margins. None if there is too little to go by."""
    if sum(len(group.places) for group in groups) < _FEWEST:
        return None
    reach = max(float(np.hypot(*group.view.k).max()) for group in groups)
    if (lumps := Lumps.of(consensus, pixel_size, reach, groups[0].backend)) is None:
        return None
    overlaps, metric = lumps.overlaps(groups), lumps.metric(groups)
    lengths = np.linalg.norm(overlaps, axis=1, keepdims=True) + 1e-30
    overlaps *= np.minimum(np.quantile(lengths, 1 - _OUTLIERS) / lengths, 1)
    folds = np.concatenate([group.places for group in groups]) % _FOLDS
    patterns = np.array([_strongest(overlaps[folds != fold], metric) for fold in range(_FOLDS)])
    variance, error = _held_out(*lumps.energies(lumps.changes(patterns), groups), folds)
    excess = Excess(variance=variance, variance_error=error, limit_angstrom=1 / reach)
    if not variance > max(_SURE * error, _SLIGHT, _IMPERFECT * explained):
        return Finding(excess, None)

    pattern = _strongest(overlaps, metric)
    (change,) = lumps.changes(pattern * np.sqrt(variance / (pattern @ metric @ pattern)))
    where, radius, share = _located(lumps, change)
    if share < _FAINT:
        return Finding(excess, None)
    excess["place"], excess["radius_angstrom"], excess["share"] = where.tolist(), radius, share
    boxed = place(change, lumps.grid.voxel, np.zeros(3), np.eye(3), len(consensus), pixel_size)
    return Finding(excess, np.abs(boxed))
