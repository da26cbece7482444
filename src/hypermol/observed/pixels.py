"""The passes over every pixel that is read, of which NumPy would make a dozen."""

from functools import cache

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.planes import loop

_OUTLIER = 40.0  # standard deviations
_LARGEST = 32000  # of the cache's integers


def screened(images: Array) -> tuple[Array, Array, Array]:
    """Images (n, D, D) less their means, the deviations of their backgrounds, and their flags.

    A flag is 1 for an image that is not finite, 2 for a constant one and 3 for one with an outlier.
    Those become zero. The images that are given may be overwritten.
    """
    images = np.ascontiguousarray(images, np.float32)
    background, flat = _background(images.shape[-1]), images.reshape(len(images), -1)
    sums = _centre(images, background)
    with np.errstate(all="ignore"):
        low, high = flat.min(1), flat.max(1)
        squares, sizes = sums[:2] / background.size
        outer_mean, outer_squares = sums[2:] / background.sum()
        whole, levels = np.sqrt(squares), np.sqrt(outer_squares - outer_mean**2)
        levels = np.where(levels > 0.1 * whole, levels, whole)  # masked images have no background
        typical = np.minimum(sizes * 1.25, whole)  # which one pixel hardly moves
        spiked = np.maximum(high, -low) > _OUTLIER * typical
        flags = np.select([~np.isfinite(whole), low == high, spiked], [1, 2, 3])
    images[flags > 0] = 0
    return images, np.where(flags > 0, 1, levels), flags


@cache
def _background(size: int) -> Array:
    offsets = (np.arange(size) - size // 2) ** 2
    return (offsets[:, None] + offsets > (0.45 * size) ** 2).astype(np.float32)


@loop
def _centre(images: Array, background: Array) -> Array:
    """Subtract each mean. Sums (4, n) of squares, sizes, the background and its squares."""
    sums = np.zeros((4, len(images)))
    for i in range(len(images)):
        flat, total = images[i].reshape(-1), 0.0
        for p in range(len(flat)):
            total += flat[p]
        mean = np.float32(total / len(flat))
        for y in range(len(background)):
            line, outside = images[i, y], background[y]
            squares = sizes = outer = outer_squares = np.float32(0)
            for x in range(len(line)):
                value = line[x] = line[x] - mean
                squares += value * value
                sizes += abs(value)
                outer += outside[x] * value
                outer_squares += outside[x] * value * value
            sums[0, i] += squares
            sums[1, i] += sizes
            sums[2, i] += outer
            sums[3, i] += outer_squares
    return sums


def quantised(values: Array, pixels: int) -> tuple[Array, Array]:
    """Real and imaginary parts (n, 2 P) as integers (n, pixels, 2), and their units (n,)."""
    step = np.maximum(np.maximum(values.max(1), -values.min(1)), 1e-30) / _LARGEST
    pairs = np.zeros((len(values), 2 * pixels), np.int16)
    _round(values, 1 / step, pairs)
    return pairs.reshape(len(values), pixels, 2), step


@loop
def _round(values: Array, factors: Array, out: Array) -> None:
    for i in range(len(values)):
        row, rounded, factor = values[i], out[i], factors[i]
        for p in range(len(row)):
            rounded[p] = np.int32(np.rint(row[p] * factor))
