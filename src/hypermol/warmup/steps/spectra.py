"""The prior's variance, by frequency shell and channel, learned from the data."""

import numpy as np
import scipy.fft

from hypermol.arrays import Array
from hypermol.posterior.grids import Grid, convolve

_LEVELS = 24  # of the data's weight within a shell, which preferred views make uneven


def signal_variance(grid: Grid, weight: Array, volumes: Array, gradient: Array) -> Array:
    """Variances (Q, edge + 1) that make the back-projected images likeliest.

    With the data's weight w and the gradient g of the log-likelihood at volumes v, the
    back-projection g + w v has power w²λ + w at a frequency whose prior variance is λ. A shell
    without measurable signal gets a little, so that some can be found there later.
    """
    shells, count = grid.shells.ravel(), grid.edge + 2
    sizes = grid.shell_sums(np.ones_like(weight))
    typical = np.maximum(grid.shell_sums(weight) / np.maximum(sizes, 1), 1e-30)
    relative = np.maximum(weight.ravel() / typical[shells], 1e-6)
    level = np.clip(np.rint(2 * np.log2(relative)) + _LEVELS - 8, 0, _LEVELS - 1).astype(int)

    def binned(values: Array | None) -> Array:
        sums = np.bincount(shells * _LEVELS + level, values, count * _LEVELS).reshape(count, -1)
        return sums[:-1]

    members = binned(None)
    w = binned(weight.ravel()) / np.maximum(members, 1)
    seen = grid.space.project(gradient + convolve(weight, volumes))
    spectra = scipy.fft.rfftn(seen, axes=(1, 2, 3), norm="ortho")
    power = np.stack([binned((s.real**2 + s.imag**2).ravel()) for s in spectra]) / grid.space.share
    excess = power - members * w
    excess[..., 0] = 0  # where hardly an image reaches, power is leakage, and the fit would diverge
    variance = np.zeros((len(volumes), count - 1))
    for _ in range(12):
        trust = 1 / (1 + w * variance[..., None]) ** 2
        information = np.maximum((trust * members * w**2).sum(-1), 1e-300)
        variance = np.maximum((trust * excess).sum(-1) / information, 0)
    error = 1 / np.sqrt(np.maximum((members * w**2).sum(-1), 1e-300) * grid.space.share)
    variance = np.maximum(variance, 0.5 * error)
    known = (members * w).sum(-1) > 1e-6 * weight.max()
    known[0] = False  # no image has the origin
    variance[:, ~known] = 4 * variance[:, known].max(1, keepdims=True, initial=1e-20)
    return variance


def prior_precision(grid: Grid, weight: Array, variance: Array) -> Array:
    """The precision (Q, edge + 2) on all the grid's shells, from variances (Q, edge + 1).

    Beyond the band it takes over from the data, so that the two together have no step there: a
    step would ring across the support and slow every solve.
    """
    sizes = grid.shell_sums(np.ones_like(weight))
    last = grid.shell_sums(weight)[grid.edge - 1] / sizes[grid.edge - 1]
    precision = 1 / variance
    precision[:, -1] = np.maximum(precision[:, -1], precision[:, -2])
    return np.c_[precision, precision[:, -1] + last]
