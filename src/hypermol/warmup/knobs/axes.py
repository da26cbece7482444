"""Which way to turn coordinates that the images leave free to turn."""

from itertools import combinations

import numpy as np

from hypermol.arrays import Array

# Nats that perfect locality is worth. Clusters or a bounded range give a coordinate 0.03 or more,
# so they decide where there are any; chance gives it under 0.002, so elsewhere locality does.
_LOCALITY = 0.03
_SAMPLE = 4000  # of points, and of particles
_ANGLES = np.linspace(-np.pi / 4, np.pi / 4, 32, endpoint=False)


def _negentropy(values: Array) -> Array:
    """How far standard values (..., n) are from Gaussian, by their third and fourth moments."""
    squares = values**2
    return (squares * values).mean(-1) ** 2 / 12 + ((squares**2).mean(-1) - 3).clip(-2, 3) ** 2 / 48


def _quartic(fields: Array) -> Array:
    """How concentrated fields (..., C, M) are: the quartimax criterion."""
    return np.square(np.square(fields).sum(-2)).sum(-1)


def local_axes(fields: Array, values: Array) -> Array:
    """A rotation (K, K) to the most independent and local coordinates.

    `fields` (K, C, M) are what each does at some points, and `values` (n, K) are draws of them.
    Pairs are turned one after another, as in Jacobi's method.
    """
    fields = fields[..., :: fields.shape[2] // _SAMPLE + 1].astype(np.float32)
    fields /= max(float(np.square(fields).sum((0, 1)).max()), 1e-30) ** 0.5
    values = (values[:_SAMPLE] - values[:_SAMPLE].mean(0)).T.astype(np.float32)
    values /= np.maximum(values.std(1, keepdims=True), 1e-9)
    whole, axes = (
        max(float(np.square(np.square(fields).sum((0, 1))).sum()), 1e-30),
        np.eye(len(fields)),
    )
    cos, sin = np.cos(_ANGLES), np.sin(_ANGLES)
    turns = np.moveaxis(np.array([[cos, sin], [-sin, cos]], np.float32), 2, 0)
    for _ in range(6):
        before = axes.copy()
        for pair in map(list, combinations(range(len(fields)), 2)):
            merit = _negentropy(turns @ values[pair])
            merit += _LOCALITY * _quartic(np.tensordot(turns, fields[pair], 1)) / whole
            best = turns[merit.sum(1).argmax()]
            fields[pair], values[pair] = np.tensordot(best, fields[pair], 1), best @ values[pair]
            axes[pair] = best @ axes[pair]
        if np.allclose(axes, before):
            break
    return axes.T
