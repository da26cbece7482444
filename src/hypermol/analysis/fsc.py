"""Fourier shell correlation, and the resolution read from it."""

import numpy as np
import scipy.fft

from hypermol.arrays import Array


def radii(box: int) -> Array:
    """Each coefficient's distance from the origin of a real FFT (box, box, box // 2 + 1)."""
    k = np.fft.fftfreq(box, 1 / box).astype(np.float32) ** 2
    return np.sqrt(k[:, None, None] + k[:, None] + k[: box // 2 + 1])


def shell_means(values: Array) -> Array:
    """The mean (box // 2 + 1,) over each whole shell of real values on a real FFT's lattice."""
    box = len(values)
    shells = np.rint(radii(box)).astype(int).ravel()
    x = np.arange(box // 2 + 1)
    count = np.broadcast_to(np.where((x == 0) | (2 * x == box), 1.0, 2.0), values.shape)
    totals = np.bincount(shells, (values * count).ravel()) / np.bincount(shells, count.ravel())
    return totals[: box // 2 + 1]


def fsc(a: Array, b: Array) -> Array:
    """The correlation (box // 2 + 1,) of two cubic maps by shell; 0 where either is empty.

    A shell that holds only rounding error, as beyond a map's band limit, counts as empty.
    """
    first, second = (scipy.fft.rfftn(np.asarray(m, float)) for m in (a, b))
    powers = np.array([shell_means(np.abs(f) ** 2) for f in (first, second)])
    floor = 1e-11 * np.array([[np.square(m, dtype=float).sum()] for m in (a, b)])
    filled = (powers > floor).all(0)
    cross = shell_means((first * second.conj()).real)
    return np.divide(cross, np.sqrt(powers).prod(0), out=np.zeros_like(cross), where=filled)


def resolution(curve: Array, box: int, pixel_size: float, threshold: float = 0.143) -> float | None:
    """Where the curve first falls below the threshold, in Å, interpolated between shells.

    It is the last shell's resolution if the curve never does. Shells 0 and 1, which hold 19
    coefficients and little contrast, are passed over; None unless shells 2 to 4 all agree.
    """
    curve = np.nan_to_num(np.asarray(curve, float))
    below = np.flatnonzero(curve[2:] < threshold) + 2
    if not len(below):
        return box * pixel_size / (len(curve) - 1)
    shell = int(below[0])
    if shell <= 4:
        return None
    step = (curve[shell - 1] - threshold) / (curve[shell - 1] - curve[shell])
    return float(box * pixel_size / (shell - 1 + step))
