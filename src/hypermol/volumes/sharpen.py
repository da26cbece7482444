"""Sharpening with FSC weights and a B-factor, after Rosenthal and Henderson."""

import numpy as np
import scipy.fft

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.volumes.fsc import radii, resolution, shell_means

WILSON_LIMIT = 10.0  # Å; at finer scales the spectrum of sharp atoms is about flat
_FEWEST_SHELLS = 3
_LARGEST_EXPONENT = 30.0


def _limit(curve: Array, box: int, pixel_size: float) -> float:
    """The resolution as a shell number."""
    reached = resolution(curve, box, pixel_size)
    if reached is None:
        raise InputError(
            "the half maps do not agree at any resolution, so nothing can be sharpened"
        )
    return box * pixel_size / reached


def _merit(curve: Array) -> Array:
    """The full map's expected correlation with the truth, from that of the half maps."""
    curve = np.clip(curve, 0, 1)
    return np.sqrt(2 * curve / (1 + curve))


def estimate_bfactor(density: Array, curve: Array, pixel_size: float) -> float:
    """The B-factor in Å² (at most 0) that flattens the FSC-weighted spectrum.

    The line is fitted from 10 Å to the map's resolution, or if that leaves too few shells, over the
    last octave before the resolution.
    """
    box = len(density)
    limit = _limit(curve, box, pixel_size)
    first = box * pixel_size / WILSON_LIMIT
    if limit - first < _FEWEST_SHELLS:
        first = limit / 2
    shells = np.arange(int(np.ceil(first)), int(limit + 1e-9) + 1)
    amplitude = np.sqrt(shell_means(np.abs(scipy.fft.rfftn(density)) ** 2)) * _merit(curve)
    slope = np.polyfit((shells / (box * pixel_size)) ** 2, np.log(amplitude[shells]), 1)[0]
    return min(4 * float(slope), 0.0)


def sharpen(density: Array, curve: Array, pixel_size: float, bfactor: float) -> Array:
    """The map weighted by its half-map FSC and by exp(-B k² / 4), and cut at its resolution.

    A negative B-factor, in Å², sharpens. The cut falls off over two shells.
    """
    box = len(density)
    limit, shell = _limit(curve, box, pixel_size), radii(box)
    exponent = -bfactor / 4 * (np.minimum(shell, limit + 1) / (box * pixel_size)) ** 2
    if not np.isfinite(bfactor) or exponent.max() > _LARGEST_EXPONENT:
        raise InputError(f"a B-factor of {bfactor:g} Å² is beyond reason at this resolution")
    merit = _merit(curve)
    merit[:2] = 1  # too few coefficients for their correlation to mean anything
    edge = np.cos(np.pi / 4 * np.clip(shell - limit + 1, 0, 2)) ** 2
    gain = np.interp(shell, np.arange(len(curve)), merit) * np.exp(exponent) * edge
    return scipy.fft.irfftn(scipy.fft.rfftn(density) * gain, density.shape).astype(np.float32)
