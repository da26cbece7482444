"""Images of point masses that each particle places for itself, exactly, and their adjoint.

A wave on a lattice is a product of one wave for each axis, and those follow from the lowest by
recurrence. So an image of M points takes 4 M sines and one small matrix product.

`places` (n, M, 2) are in periods of the lowest frequency. `index` (P, 2) has whole frequencies, of
which the first is never negative. All else is float32.
"""

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.planes import loop


@loop
def _waves(places: Array, out: Array) -> None:
    """Write (2 count, M): the cosines at each whole frequency from 0, and then the sines."""
    count = len(out) // 2
    first_cos, first_sin = out[1], out[count + 1]
    for m, place in enumerate(places):
        angle = np.float32(2 * np.pi) * (place - np.floor(place))
        out[0, m], out[count, m], first_cos[m], first_sin[m] = 1, 0, np.cos(angle), np.sin(angle)
    for i in range(2, count):
        cos, sin, last_cos, last_sin = out[i], out[count + i], out[i - 1], out[count + i - 1]
        for m in range(len(places)):
            cos[m] = last_cos[m] * first_cos[m] - last_sin[m] * first_sin[m]
        for m in range(len(places)):
            sin[m] = last_sin[m] * first_cos[m] + last_cos[m] * first_sin[m]


@loop
def bead_planes(places: Array, masses: Array, index: Array, count: int) -> Array:
    """(n, 2, P) the real and imaginary parts of the transform. No frequency reaches `count`."""
    out = np.empty((len(places), 2, len(index)), np.float32)
    x = np.empty((2 * count, len(masses)), np.float32)
    y = np.empty_like(x)
    for n in range(len(places)):
        _waves(places[n, :, 0], x)
        _waves(places[n, :, 1], y)
        for i in range(len(x)):
            row = x[i]
            for m in range(len(masses)):
                row[m] *= masses[m]
        sums = np.dot(x, y.T)
        for p in range(len(index)):
            i, j, sign = index[p, 0], abs(index[p, 1]), np.float32(np.sign(index[p, 1]))
            out[n, 0, p] = sums[i, j] - sign * sums[count + i, count + j]
            out[n, 1, p] = -sums[count + i, j] - sign * sums[i, count + j]
    return out


@loop
def _add_slopes(waves: Array, pulls: Array, by_place: Array, by_mass: Array) -> None:
    count = len(waves) // 2
    for i in range(count):
        cos, sin, on_cos, on_sin = waves[i], waves[count + i], pulls[i], pulls[count + i]
        rate = np.float32(2 * np.pi * i)
        for m in range(len(by_mass)):
            by_place[m] += rate * (cos[m] * on_sin[m] - sin[m] * on_cos[m])
        for m in range(len(by_mass)):
            by_mass[m] += cos[m] * on_cos[m] + sin[m] * on_sin[m]


@loop
def bead_slopes(places: Array, index: Array, count: int, images: Array) -> tuple[Array, Array]:
    """Of the planes' inner product with images: by places (n, 2, M) at unit mass, and by masses."""
    size = places.shape[1]
    by_place, by_mass = np.zeros((len(places), 2, size), np.float32), np.zeros(size, np.float32)
    x = np.empty((2 * count, size), np.float32)
    y = np.empty_like(x)
    for n in range(len(places)):
        _waves(places[n, :, 0], x)
        _waves(places[n, :, 1], y)
        pulls = np.zeros((2 * count, 2 * count), np.float32)
        for p in range(len(index)):
            i, j, sign = index[p, 0], abs(index[p, 1]), np.float32(np.sign(index[p, 1]))
            pulls[i, j] += images[n, 0, p]
            pulls[count + i, count + j] -= sign * images[n, 0, p]
            pulls[count + i, j] -= images[n, 1, p]
            pulls[i, count + j] -= sign * images[n, 1, p]
        _add_slopes(x, np.dot(pulls, y), by_place[n, 0], by_mass)
        _add_slopes(y, np.dot(pulls.T, x), by_place[n, 1], by_mass)
    return by_place, by_mass / np.float32(2)  # each axis has counted it
