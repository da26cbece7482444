"""Functions of one knob: each family is nested, starts with 1 and is orthonormal on its range."""

from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

import numpy as np
from numpy.polynomial.legendre import leggauss, legvander

from hypermol.arrays import Array


class Family(NamedTuple):
    """A sequence of functions."""

    values: Callable[[Array, int], Array]  # points (n,), count -> (n, count)
    orders: Callable[[int], Array]  # count -> (count,)


@cache
def family(axis: str, basis: str, cells: int) -> Family:
    """The functions named `basis` on an interval, a circle or `cells` classes."""
    if axis == "discrete":
        table, depths = _haar(cells)
        return Family(lambda t, n: table[np.rint(t).astype(int), :n], lambda n: depths[:n])
    if basis == "hat":
        periodic = axis == "circle"
        return Family(partial(_hats, periodic), partial(_hat_orders, periodic))
    if axis == "circle":
        return Family(_harmonics, lambda n: (np.arange(n) + 1) // 2)
    # Made orthonormal under the uniform distribution, Chebyshev's polynomials are Legendre's.
    return Family(_cosines if basis == "cosine" else _polynomials, np.arange)


def _polynomials(t: Array, count: int) -> Array:
    return legvander(2 * t - 1, count - 1) * np.sqrt(2 * np.arange(count) + 1)


def _cosines(t: Array, count: int) -> Array:
    index = np.arange(count)
    return np.cos(np.pi * np.outer(t, index)) * np.where(index, np.sqrt(2), 1)


def _harmonics(t: Array, count: int) -> Array:
    index = np.arange(count)
    angle = 2 * np.pi * np.outer(t, (index + 1) // 2)
    return np.where(index, np.sqrt(2) * np.where(index % 2, np.cos(angle), np.sin(angle)), 1)


def _raw_hats(periodic: bool, t: Array, count: int) -> Array:
    """The constant, then hats that halve the spacing of the knots level by level."""

    def hat(peak: float, reach: float) -> Array:
        offset = (t - peak + 0.5) % 1 - 0.5 if periodic else t - peak
        return np.maximum(1 - np.abs(offset) / reach, 0)

    columns = [np.ones_like(t)]
    columns += [hat(0, 0.5), hat(0.25, 0.5), hat(0, 0.25)] if periodic else [hat(1, 1)]
    knots = 8 if periodic else 2
    while len(columns) < count:
        columns += [hat(odd / knots, 1 / knots) for odd in range(1, knots, 2)]
        knots *= 2
    return np.stack(columns[:count], axis=1)


@cache
def _hat_orthonormaliser(periodic: bool, count: int) -> Array:
    pieces = 4 << count.bit_length()  # every knot ends a piece, so that two nodes each are exact
    nodes = ((np.arange(pieces)[:, None] + (leggauss(2)[0] + 1) / 2) / pieces).ravel()
    raw = _raw_hats(periodic, nodes, count)
    return np.linalg.inv(np.linalg.cholesky(raw.T @ raw / len(nodes))).T


def _hats(periodic: bool, t: Array, count: int) -> Array:
    return _raw_hats(periodic, t, count) @ _hat_orthonormaliser(periodic, count)


def _hat_orders(periodic: bool, count: int) -> Array:
    if periodic:
        return np.array([(i + 1) // 2 if i < 4 else i.bit_length() for i in range(count)])
    return np.array([(i - 1).bit_length() + 1 if i else 0 for i in range(count)])


def _haar(classes: int) -> tuple[Array, Array]:
    """Contrasts (classes, classes) between ever smaller groups of classes, and their depths."""
    columns, depths = [np.ones(classes)], [0]
    groups = [(0, classes, 1)]
    for start, stop, depth in groups:  # breadth first: the list grows as groups are split
        if stop - start > 1:
            middle = (start + stop) // 2
            column = np.zeros(classes)
            column[start:middle], column[middle:stop] = middle - stop, middle - start
            columns.append(column / np.sqrt(np.mean(column**2)))
            depths.append(depth)
            groups += [(start, middle, depth + 1), (middle, stop, depth + 1)]
    return np.stack(columns, axis=1), np.array(depths)
