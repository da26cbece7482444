"""A few points that stand for many, chosen without random numbers."""

import numpy as np

from hypermol.arrays import Array

_FLAT = 1e-10  # of the largest variance: a direction with less does not vary
_UNSEEN = 0.05  # a sample with less than this share of a direction's variance is not stretched


def representatives(points: Array, halvings: int) -> Array:
    """At most 2 ** halvings rows with the mean and covariance of `points` (N, D), and their shape.

    The points are halved again and again along their widest direction, and each cell gives its
    middle point. The smallest linear change then makes the moments agree.
    """
    if len(points) <= 2**halvings:
        return points
    cells = [points]
    for _ in range(halvings):
        cells = [half for cell in cells for half in np.array_split(_in_order(cell), 2)]
    return _matched(np.array([_in_order(cell)[len(cell) // 2] for cell in cells]), points)


def _axes(points: Array) -> tuple[Array, Array]:
    """Variances, rising, and their directions as columns."""
    centred = points - points.mean(0)
    variances, directions = np.linalg.eigh(centred.T @ centred / len(points))
    return variances, directions


def _in_order(points: Array) -> Array:
    return points[np.argsort(points @ _axes(points)[1][:, -1], kind="stable")]


def _matched(sample: Array, points: Array) -> Array:
    """`sample` with the points' mean, and their covariance in as many directions as it can hold."""
    variances, directions = (part[..., -len(sample) // 2 :] for part in _axes(points))
    varies = variances > _FLAT * max(variances[-1], _FLAT)
    deviations, directions = np.sqrt(variances[varies]), directions[:, varies]
    centred = sample - sample.mean(0)
    white = centred @ directions / deviations
    seen, turn = _axes(white)
    stretch = (turn / np.sqrt(np.where(seen > _UNSEEN, seen, 1))) @ turn.T
    return points.mean(0) + centred + ((white @ stretch - white) * deviations) @ directions.T
