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


def _spectrum(density: Array, band: int) -> Array:
    """A map's real FFT, cropped to a small box that holds shells 0 to `band` whole."""
    if 2 * band + 2 >= len(density):
        return scipy.fft.rfftn(np.asarray(density, float))
    kept = np.r_[: band + 1, -band - 1 : 0]
    rows = (scipy.fft.rfft(np.asarray(plane, float))[:, : band + 2] for plane in density)
    return scipy.fft.fft([scipy.fft.fft(row, axis=0)[kept] for row in rows], axis=0)[kept]


_CLEAR = 0.5  # the FSC of the lowest shells: any molecule that can be seen has over 0.9


def fsc(a: Array, b: Array, band: int | None = None) -> Array:
    """The correlation (box // 2 + 1,) of two cubic maps by shell; 0 where either is empty.

    A shell that holds only rounding error, as beyond a map's band limit, counts as empty. So do
    those beyond a `band`, and in a large box that saves most of the work.
    """
    band = len(a) // 2 if band is None else min(band, len(a) // 2)
    first, second = (_spectrum(m, band) for m in (a, b))
    powers = np.array([shell_means(np.abs(f) ** 2) for f in (first, second)])
    floor = 1e-11 * np.array([[sum(np.square(z, dtype=float).sum() for z in m)] for m in (a, b)])
    filled = (powers > floor).all(0)
    cross = shell_means((first * second.conj()).real)
    curve = np.divide(cross, np.sqrt(powers).prod(0), out=np.zeros_like(cross), where=filled)
    return np.pad(curve[: band + 1], (0, len(a) // 2 - band))


def stays_above(curve: Array, threshold: float = 0.143) -> bool:
    """Whether the curve is above the threshold in every shell from 2 on that the maps fill."""
    filled = np.trim_zeros(np.nan_to_num(np.asarray(curve, float)), "b")
    return len(filled) > 2 and bool((filled[2:] >= threshold).all())


def resolution(curve: Array, box: int, pixel_size: float, threshold: float = 0.143) -> float | None:
    """Where the curve first falls below the threshold, in Å, interpolated between shells.

    If it `stays_above`, this is the resolution of the last shell that the maps fill. Shells 0 and
    1, which hold 19 coefficients and little contrast, are passed over; None unless shells 2 to 4
    all agree, and by more on the whole than their few coefficients do by chance.
    """
    curve = np.nan_to_num(np.asarray(curve, float))
    below = np.flatnonzero(curve[2:] < threshold) + 2
    if not len(below):
        return box * pixel_size / (len(curve) - 1)
    shell = int(below[0])
    if shell <= 4 or curve[2:5].mean() < _CLEAR:
        return None
    if stays_above(curve, threshold):
        return box * pixel_size / (shell - 1)
    step = (curve[shell - 1] - threshold) / (curve[shell - 1] - curve[shell])
    return float(box * pixel_size / (shell - 1 + step))
