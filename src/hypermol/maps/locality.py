"""A prior that knows where the molecule is, for the final maps.

The chain's prior gives a frequency the same variance all over a support, and at every state. But
detail lies where there is density, and that is a small part of the support. So the variance of each
band is taken to depend on the blurred density at that place and state. How it depends is read from
the half maps: where they agree the band is restored, and where they do not it is damped.
"""

import numpy as np
import scipy.fft
from scipy.ndimage import uniform_filter1d

from hypermol.arrays import Array
from hypermol.linear.gridded import Gridded
from hypermol.posterior.grids import Grid, convolve

_LEVELS = np.array([0.0, 0.03, 0.07, 0.13, 0.22, 0.35, 0.55, 0.85])  # of the densest places
_BANDS = 6
_DOUBT = 0.02  # added to every correlation, so that a band without signal is left alone
_CONTRAST = 1.5  # above 1, since halves that share states also agree a little where all is noise
_MOST_GAIN = 3.0
_BORROWED = 1.0, 2.0  # power that is added to a shell, over its own: gains alone add less than it
_CONFIRMED = 2.0, 4.0  # standard errors by which the halves agree: none is kept, and all


def _windows(gridded: Gridded) -> list[Array]:
    """Bands that add up to all but the lowest frequencies."""
    position = np.minimum(gridded.grid.radii / gridded.grid.edge, 1) * _BANDS
    hats = (np.maximum(1 - np.abs(position - band), 0) for band in range(1, _BANDS + 1))
    return [np.sin(np.pi / 2 * hat) ** 2 for hat in hats]


def _blur(gridded: Gridded) -> Array:
    """A low-pass that keeps what the data determine well."""
    sizes = gridded.grid.shell_sums(np.ones_like(gridded.weight)) * gridded.grid.space.share
    known = gridded.determined.mean(0) / np.maximum(sizes, 1e-9)
    return np.exp(-0.5 * (gridded.grid.radii / max(0.5 * known[:-1].sum(), 1.5)) ** 2)


def _trust(grid: Grid, spectra: Array, added: Array) -> Array:
    """By shell, how much to keep of what is added to the spectra of the mean and of each half.

    Where a shell has next to no signal of its own, what is added comes from lower ones. That guess
    can be worse than none, so it stays only as far as one half's predicts the other half.
    """

    def product(a: Array, b: Array) -> Array:
        return uniform_filter1d(grid.shell_sums((a * b.conj()).real.sum(0)), 3) + 1e-300

    (mean, *halves), (change, *changes) = spectra, added
    counts = 3 * grid.shell_sums(np.ones(mean.shape[1:])) * grid.space.share
    errors = sum(
        product(half + more, other)
        / (np.sqrt(product(half + more, half + more)) * np.sqrt(product(other, other)))
        * np.sqrt(counts / 2)
        for half, more, other in zip(halves, changes, halves[::-1], strict=True)
    )
    borrowed = product(change, change) / product(mean, mean)
    unborrowed, sure = np.interp(borrowed, _BORROWED, [1, 0]), np.interp(errors, _CONFIRMED, [0, 1])
    return np.maximum(unborrowed, sure)


def localised(gridded: Gridded, weights: Array, mean: Array, halves: Array) -> Array:
    """The mean (Q, n, n, n) under that prior, from the weights (S, Q) of states that span it."""
    inside, weights = gridded.grid.mask > 0, weights.astype(np.float32)
    density = weights @ convolve(_blur(gridded), mean)[:, inside]
    density /= max(float(np.quantile(density, 0.998)), 1e-30)
    levels = np.searchsorted((_LEVELS[1:] + _LEVELS[:-1]) / 2, density).astype(np.uint8).ravel()
    spectra = scipy.fft.rfftn([mean, *halves], axes=(2, 3, 4))
    changes = np.zeros((3, len(mean), density.shape[1]), np.float32)
    back = np.linalg.pinv(weights)
    for window in _windows(gridded):
        bands = [
            weights @ scipy.fft.irfftn(spectrum * window, mean.shape[1:])[:, inside]
            for spectrum in spectra
        ]
        _, first, second = bands
        shared, power = (
            np.bincount(levels, values.ravel(), len(_LEVELS))
            for values in (first * second, (first**2 + second**2) / 2)
        )
        agreement = np.maximum(shared, 0) / np.maximum(power, 1e-300)
        overall = max(shared.sum(), 0) / max(power.sum(), 1e-300)
        gains = np.minimum(((agreement + _DOUBT) / (overall + _DOUBT)) ** _CONTRAST, _MOST_GAIN)
        factors = (np.interp(density, _LEVELS, np.maximum.accumulate(gains)) - 1).astype(np.float32)
        for change, band in zip(changes, bands, strict=True):
            change += back @ (band * factors)
    added, volumes = np.empty_like(spectra), np.zeros_like(mean)
    for spectrum, change in zip(added, changes, strict=True):
        volumes[:, inside] = change
        spectrum[:] = scipy.fft.rfftn(volumes, axes=(1, 2, 3))
    kept = _trust(gridded.grid, spectra, added).astype(np.float32)[gridded.grid.shells]
    return mean + scipy.fft.irfftn(added[0] * kept, mean.shape[1:])
