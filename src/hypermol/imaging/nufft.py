"""Fourier sums off the grid, by the non-uniform FFT, in single precision.

Points meet a finer grid through the window exp(β √(1 - t²)) of Barnett, Magland and af Klinteberg,
whose transform is then divided out. The relative error is about 1e-5. Everything runs on the
calling thread and releases the GIL.
"""

import math
from functools import cache
from typing import Any

import numpy as np
import scipy.fft

from hypermol.arrays import Array
from hypermol.imaging.jit import compiled, helper
from hypermol.imaging.simd import fold, load, load_repeated, store, zeros

_WIDTH = 8  # of the window, in nodes: one vector
_FINER = 1.5  # the least that reaches the stated error at this width
_BETA = 0.97 * math.pi * _WIDTH * (1 - 0.5 / _FINER)  # the window's transform ends at the aliases
_TERMS = 9  # of the polynomial that stands for the window between two nodes
_REALS, _PAIRS = (0,) * _WIDTH, (0,) * (2 * _WIDTH)
_BEHIND = _WIDTH // 2 - 1  # nodes of a point's window before the one at or below it
_BATCH_NODES = 2**19  # of the fine grids transformed at once: they stay in the cache


def spectrum_of_masses(points: Array, masses: Array, box: int) -> Array:
    """Σ masses exp(-2πi k·points) at whole k, in the order of `rfftn`: the transform of type 1.

    `points` (..., M, 2 or 3) are x, y[, z] as fractions of the box's width, which is their period,
    and `masses` (..., M) are real. The result is complex64 (..., [box,] box, box // 2 + 1).
    """
    *sets, count, dimensions = points.shape
    masses = np.broadcast_to(masses, (*sets, count)).reshape(math.prod(sets), count)
    points = points.reshape(len(masses), count, dimensions)
    fine, half = _fine(box), box // 2 + 1
    kept = np.fft.ifftshift(np.arange(box) - box // 2)
    shape = (fine,) * (dimensions - 1) + (fine + _WIDTH,)
    out = np.empty((len(points), *(box,) * (dimensions - 1), half), np.complex64)
    step = max(1, _BATCH_NODES // math.prod(shape))
    for start in range(0, len(points), step):
        some = slice(start, start + step)
        grids = np.zeros((len(out[some]), *shape), np.float32)
        _spread(
            _checked(points[some]),
            np.array(masses[some], np.float32, order="C"),
            _polynomials(),
            grids.reshape(len(grids), -1, *shape[-2:]),
        )
        grids[..., :_WIDTH] += grids[..., fine:]
        spectra = scipy.fft.rfft(grids[..., :fine])[..., :half] * _gains(box, fine)[:half]
        for axis in range(1, dimensions):
            spectra = scipy.fft.fft(spectra, axis=axis, overwrite_x=True).take(kept, axis)
            spectra *= _gains(box, fine).reshape(-1, *(1,) * (dimensions - axis))
        out[some] = spectra
    return out.reshape(*sets, *out.shape[1:])


def spectrum_at(volume: Array, frequencies: Array) -> Array:
    """Σ volume exp(-2πi frequencies·r), r in voxels from index n // 2: the transform of type 2.

    `volume` (n, n, n) is real and `frequencies` (K, 3) are x, y, z in cycles per voxel. The result
    is complex64 (K,).
    """
    n = len(volume)
    fine, places = _fine(n), np.arange(n) - n // 2
    gains = np.fft.fftshift(_gains(n, fine))
    table = np.asarray(volume, np.float32) * gains * (gains[:, None] * gains[:, None, None])
    for axis in (2, 1, 0):
        padded = np.zeros((*table.shape[:axis], fine, *table.shape[axis + 1 :]), np.complex64)
        padded[(slice(None),) * axis + (places,)] = table
        table = scipy.fft.fft(padded, axis=axis, overwrite_x=True)
        if axis == 2:  # x < 0 mirrors x > 0, so only the window's reach of it is kept
            table = table.take(np.arange(fine // 2 + _WIDTH) - _BEHIND, 2, mode="wrap")
    out = np.empty(len(frequencies), np.complex64)
    _gather(
        np.ascontiguousarray(table).view(np.float32),
        _checked(frequencies),
        _polynomials(),
        np.repeat(_polynomials(), 2, 1),
        out.view(np.float32),
    )
    return out


def _checked(points: Array) -> Array:
    """The kernels do not check their indices."""
    if not np.isfinite(points).all():
        raise ValueError("a point of a non-uniform FFT is not finite")
    return np.require(points, np.float64, ["C", "W"])


def _fine(n: int) -> int:
    return scipy.fft.next_fast_len(max(math.ceil(_FINER * n), 2 * _WIDTH), real=True)


def _window(nodes: Array) -> Array:
    return np.exp(_BETA * (np.sqrt(1 - (2 * nodes / _WIDTH) ** 2) - 1))


@cache
def _polynomials() -> Array:
    """(terms, width), highest power first: each node's weight, by a point's place in its cell.

    That place runs from -1 to 1.
    """
    places = np.polynomial.chebyshev.chebpts1(4 * _TERMS)
    weights = _window(np.arange(_WIDTH) - _BEHIND - (places[:, None] + 1) / 2)
    return np.ascontiguousarray(np.polyfit(places, weights, _TERMS - 1), np.float32)


@cache
def _gains(n: int, fine: int) -> Array:
    """(n,) one over the window's transform, in the order of `fftfreq`."""
    nodes, weights = (a * _WIDTH / 2 for a in np.polynomial.legendre.leggauss(8 * _WIDTH))
    waves = np.cos(2 * np.pi * np.outer(np.fft.fftfreq(n) * n / fine, nodes))
    return (1 / (waves @ (weights * _window(nodes)))).astype(np.float32)


@helper
def _weights(turns: float, fine: int, polynomials: Array, lanes: Any) -> tuple[int, Any]:
    """The node at or below a point that lies 0 to 1 along an axis, and its window's weights."""
    node = int(turns * fine)
    place, weights = np.float32(2 * (turns * fine - node) - 1), zeros(lanes)
    for term in range(_TERMS):
        weights = weights * place + load(polynomials, term * len(lanes), weights)
    return node, weights


@helper
def _wrap(node: int, fine: int) -> int:
    return node + fine if node < 0 else node - fine if node >= fine else node


@helper
def _rows(turns: float, fine: int, polynomials: Array, nodes: Array, weights: Array) -> None:
    """Write the nodes and weights of a point's window along a periodic axis."""
    node, shares = _weights(turns - np.floor(turns), fine, polynomials, _REALS)
    store(weights, 0, shares)
    for j in range(_WIDTH):
        nodes[j] = _wrap(node - _BEHIND + j, fine)


@compiled()
def _spread(points: Array, masses: Array, polynomials: Array, grids: Array) -> None:
    """Add to grids (B, fine or 1, fine, fine + width); a window runs on past the end of x."""
    _, depth, fine, length = grids.shape
    ys, zs = np.zeros(_WIDTH, np.int64), np.zeros(_WIDTH, np.int64)
    wy, wz = np.ones(_WIDTH, np.float32), np.ones(_WIDTH, np.float32)
    for b in range(len(points)):
        for i in range(points.shape[1]):
            turns = points[b, i, 0]
            node, wx = _weights(turns - np.floor(turns), fine, polynomials, _REALS)
            x = _wrap(node - _BEHIND, fine)
            _rows(points[b, i, 1], fine, polynomials, ys, wy)
            if depth > 1:
                _rows(points[b, i, 2], fine, polynomials, zs, wz)
            for c in range(min(depth, _WIDTH)):
                row, plane = wx * (masses[b, i] * wz[c]), (b * depth + zs[c]) * fine
                for j in range(_WIDTH):
                    at = (plane + ys[j]) * length + x
                    store(grids, at, load(grids, at, row) + row * load_repeated(wy, j, row))


@compiled()
def _gather(table: Array, points: Array, polynomials: Array, paired: Array, out: Array) -> None:
    """Interpolate a table (fine, fine, 2 X) of complex pairs, whose x starts at -_BEHIND."""
    fine, _, length = table.shape
    ys, zs = np.zeros(_WIDTH, np.int64), np.zeros(_WIDTH, np.int64)
    wy, wz = np.ones(_WIDTH, np.float32), np.ones(_WIDTH, np.float32)
    for i in range(len(points)):
        turns = points[i, 0] - np.rint(points[i, 0])
        sign = -1.0 if turns < 0 else 1.0
        x, wx = _weights(sign * turns, fine, paired, _PAIRS)
        _rows(sign * points[i, 1], fine, polynomials, ys, wy)
        _rows(sign * points[i, 2], fine, polynomials, zs, wz)
        value = zeros(_PAIRS)
        for c in range(_WIDTH):
            plane = zeros(_PAIRS)
            for j in range(_WIDTH):
                at = (zs[c] * fine + ys[j]) * length + 2 * x
                plane = plane + load(table, at, wx) * load_repeated(wy, j, wx)
            value = value + plane * load_repeated(wz, c, wx)
        store(out, 2 * i, fold(value * wx))
        out[2 * i + 1] *= sign
