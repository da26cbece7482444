"""Resolution place by place, from two half maps, and a map filtered to it."""

from collections.abc import Iterator

import numpy as np
import scipy.fft

from hypermol.arrays import Array
from hypermol.volumes.fsc import radii

THRESHOLD = 0.5  # a window holds too few coefficients to tell 0.143 from 0
_MOST_BANDS = 16
_NARROWEST_BAND = 2.0  # shells
_COEFFICIENTS = 60  # of a band in a window, so that its correlation is good to about 0.1
_NARROWEST_WINDOW = 2.0  # voxels, as a Gaussian's standard deviation
_EMPTY = 1e-10  # a window with this share of the map's mean power holds only rounding error


def local_resolution(first: Array, second: Array, pixel_size: float) -> Array:
    """Where the correlation of two half maps (box, box, box) about each voxel falls to 0.5, in Å.

    A band's window is as narrow as its number of coefficients allows, so fine detail is placed
    more exactly than coarse. Where the halves never agree, the value is the coarsest band's.
    """
    box = len(first)
    spectra = [scipy.fft.rfftn(np.asarray(half, np.float32)) for half in (first, second)]
    floor = np.float32(_EMPTY * np.mean(np.square(first) + np.square(second)) + 1e-30)
    squares, step = radii(box) ** 2, _band_step(box)
    reached, last = np.zeros(first.shape, np.float32), np.ones(first.shape, np.float32)
    agreed = np.ones(first.shape, bool)
    for shell, gain in _bands(box):
        if shell == 0:
            continue
        volume = _COEFFICIENTS * box**3 / (4 * np.pi * shell**2 * step)
        sigma = max(volume ** (1 / 3) / np.sqrt(4 * np.pi), _NARROWEST_WINDOW)
        window = np.exp(np.float32(-2 * (np.pi * sigma / box) ** 2) * squares)
        a, b = (scipy.fft.irfftn(spectrum * gain, first.shape) for spectrum in spectra)
        cross, power = (
            scipy.fft.irfftn(scipy.fft.rfftn(product) * window, first.shape)
            for product in (2 * a * b, a * a + b * b)
        )
        variables = cross / (np.abs(power) + floor)
        share = np.clip((last - THRESHOLD) / np.maximum(last - variables, 1e-6), 0, 1)
        reached += np.float32(step) * agreed * np.where(variables >= THRESHOLD, 1, share)
        agreed &= variables >= THRESHOLD
        last = variables
    return np.float32(box * pixel_size) / np.maximum(reached, np.float32(step))


def filter_locally(density: Array, resolution: Array, pixel_size: float) -> Array:
    """The map (box, box, box) with, at each voxel, no band finer than `resolution` Å there."""
    box = len(density)
    spectrum, limit = (
        scipy.fft.rfftn(np.asarray(density, np.float32)),
        box * pixel_size / resolution,
    )
    filtered = np.zeros(density.shape, np.float32)
    for shell, gain in _bands(box):
        kept = np.clip((limit - shell) / _band_step(box) + 1, 0, 1)
        filtered += kept * scipy.fft.irfftn(spectrum * gain, density.shape)
    return filtered


def _band_step(box: int) -> float:
    return box / 2 / int(np.clip(box / 2 // _NARROWEST_BAND, 1, _MOST_BANDS))


def _bands(box: int) -> Iterator[tuple[float, Array]]:
    """Each band's middle shell and its gain on a real FFT. Up to Nyquist the gains sum to 1."""
    step = _band_step(box)
    places = radii(box) / np.float32(step)
    for index in range(round(box / 2 / step) + 1):
        yield index * step, np.cos(np.float32(np.pi / 2) * np.clip(places - index, -1, 1)) ** 2
