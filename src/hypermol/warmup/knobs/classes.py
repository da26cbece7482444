"""Classes from each image's evidence: many to begin with, of which the least needed go one by one.

Random starts with the right number would leave rare classes unfound and common ones split.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from hypermol.arrays import Array
from hypermol.posterior.likelihood import Evidence, normalise
from hypermol.spill import row_blocks
from hypermol.warmup.knobs.clusters import k_means


class Classes(NamedTuple):
    """K points in the span of the channels."""

    points: Array  # (K, d)
    shares: Array  # (K,)
    members: Array  # (n, K) each image's probabilities
    scores: Array  # (n,) its log marginal likelihood


def _fitted(seen: Evidence, members: Array, steps: int) -> Classes:
    size = seen.linear.shape[1]
    for _ in range(steps):
        sums = (members.T @ seen.features).astype(float)
        grams = sums[:, size:].reshape(-1, size, size) + np.eye(size)
        points = np.linalg.solve(grams, sums[:, :size, None])[..., 0]
        shares = (members.sum(0) + 0.1) / (len(members) + 0.1 * len(points))
        members, scores = normalise(seen.log_likelihood(points) + np.log(shares, dtype=np.float32))
    return Classes(points, shares, members, scores)


def fewer_classes(seen: Evidence, most: int, rng: np.random.Generator) -> Iterator[Classes]:
    """Fits with `most` classes, one fewer, and so on down to two."""
    values, axes = np.linalg.eigh(seen.metric)
    means = np.concatenate([seen.take(b).normal_posterior()[0] for b in row_blocks(seen.gram)])
    places = means @ axes * np.sqrt(np.maximum(values, 0))
    labels = k_means(places, 2 * most + 4, rng)[1]
    found = _fitted(seen, np.eye(2 * most + 4, dtype=np.float32)[labels], 8)
    while len(found.shares) > 2:
        losses = np.log((1 - found.shares) / np.maximum(1 - found.members, 1e-7)).sum(0)
        kept = np.arange(len(losses)) != losses.argmin()
        scores = seen.log_likelihood(found.points[kept]) + np.log(found.shares[kept], dtype="f4")
        found = _fitted(seen, normalise(scores)[0], 2 if kept.sum() > most else 4)
        if kept.sum() <= most:
            yield found
