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

# A window's width in nodes is the length of a tuple, so that the kernels compile for each.
_WIDE, _NARROW = (0,) * 8, (0,) * 4
_FINER = 1.5  # the least that reaches the stated error
_TILE = 64  # points whose windows are worked out together
_LANES = (0,) * 16
_BATCH_NODES = 2**19  # of the fine grids transformed at once: they stay in the cache


def spectrum_of_masses(points: Array, masses: Array, box: int) -> Array:
    """Σ masses exp(-2πi k·points) at whole k, in the order of `rfftn`: the transform of type 1.

    `points` (..., M, 2 or 3) are x, y[, z] as fractions of the box's width, which is their period,
    and `masses` (..., M) are real. The result is complex64 (..., [box,] box, box // 2 + 1).
    """
    *sets, count, dimensions = points.shape
    masses = np.broadcast_to(masses, (*sets, count)).reshape(math.prod(sets), count)
    points = points.reshape(len(masses), count, dimensions)
    fine, half, width = _fine(box), box // 2 + 1, len(_WIDE)
    kept = np.fft.ifftshift(np.arange(box) - box // 2)
    shape, gains = (fine,) * (dimensions - 1) + (fine + width,), _gains(box, width)
    out = np.empty((len(points), *(box,) * (dimensions - 1), half), np.complex64)
    step = max(1, _BATCH_NODES // math.prod(shape))
    for start in range(0, len(points), step):
        some = slice(start, start + step)
        grids = np.zeros((len(out[some]), *shape), np.float32)
        _spread(
            _checked(points[some]),
            np.array(masses[some], np.float32, order="C"),
            _polynomials(width),
            grids.reshape(len(grids), -1, *shape[-2:]),
        )
        grids[..., :width] += grids[..., fine:]
        spectra = scipy.fft.rfft(grids[..., :fine])[..., :half] * gains[:half]
        for axis in range(1, dimensions):
            spectra = scipy.fft.fft(spectra, axis=axis, overwrite_x=True).take(kept, axis)
            spectra *= gains.reshape(-1, *(1,) * (dimensions - axis))
        out[some] = spectra
    return out.reshape(*sets, *out.shape[1:])


def spectrum_at(
    volume: Array, frequencies: Array, turns: Array | None = None, rough: bool = False
) -> Array:
    """Σ volume exp(-2πi frequencies·r), r in voxels from index n // 2: the transform of type 2.

    `volume` (n, n, n) is real and `frequencies` (K, 3) are x, y, z in cycles per voxel. The result
    is complex64 (K,): with `turns` (S, 3, 3), its mean over the frequencies turned by each. A
    `rough` one errs by under 1 %, and takes about half the time.
    """
    n, lanes = len(volume), _NARROW if rough else _WIDE
    fine, places, width = _fine(n), np.arange(n) - n // 2, len(lanes)
    gains = np.fft.fftshift(_gains(n, width))
    table = np.asarray(volume, np.float32) * gains * (gains[:, None] * gains[:, None, None])
    for axis in (2, 1, 0):
        padded = np.zeros((*table.shape[:axis], fine, *table.shape[axis + 1 :]), table.dtype)
        padded[(slice(None),) * axis + (places,)] = table
        # The nodes that windows reach. Of x < 0, which mirrors x > 0, that is only a few.
        reached = np.arange((fine // 2 if axis == 2 else fine) + width) + 1 - width // 2
        table = scipy.fft.fft(padded, axis=axis, overwrite_x=True).take(reached % fine, axis)
    turns = np.eye(3)[None] if turns is None else turns
    out = np.zeros(len(frequencies), np.complex64)
    _gather(
        table.view(np.float32),
        _checked(frequencies.T),
        _checked(turns),
        _polynomials(width),
        2 * lanes,
        out.view(np.float32),
    )
    return out / np.float32(len(turns))


def _checked(points: Array) -> Array:
    """The kernels do not check their indices."""
    if not np.isfinite(points).all():
        raise ValueError("a point of a non-uniform FFT is not finite")
    return np.require(points, np.float64, ["C", "W"])


def _fine(n: int) -> int:
    return scipy.fft.next_fast_len(max(math.ceil(_FINER * n), 2 * len(_WIDE)), real=True)


def _window(nodes: Array, width: int) -> Array:
    beta = 0.97 * math.pi * width * (1 - 0.5 / _FINER)  # its transform ends just before the aliases
    return np.exp(beta * (np.sqrt(1 - (2 * nodes / width) ** 2) - 1))


@cache
def _polynomials(width: int) -> Array:
    """(width + 1, width), highest power first: each node's weight, by a point's place in its cell.

    That place runs from -1 to 1, and the cell is the window's middle one.
    """
    places = np.polynomial.chebyshev.chebpts1(4 * width)
    weights = _window(np.arange(width) - (width - 1 + places[:, None]) / 2, width)
    return np.ascontiguousarray(np.polyfit(places, weights, width), np.float32)


@cache
def _gains(n: int, width: int) -> Array:
    """(n,) one over the window's transform, in the order of `fftfreq`."""
    nodes, weights = (a * width / 2 for a in np.polynomial.legendre.leggauss(8 * width))
    waves = np.cos(2 * np.pi * np.outer(np.fft.fftfreq(n) * n / _fine(n), nodes))
    return (1 / (waves @ (weights * _window(nodes, width)))).astype(np.float32)


@helper
def _cell(place: float, fine: int) -> tuple[int, Any]:
    """The node at or below a place on an axis of period 1, and the place in its cell, -1 to 1."""
    nodes = (place - np.floor(place)) * fine
    return int(nodes), np.float32(2 * (nodes - np.floor(nodes)) - 1)


@helper
def _weights(within: Any, polynomials: Array, like: Any) -> Any:
    """Those of one point's window, for as many nodes as there are lanes."""
    weights = load(polynomials, 0, like)
    for term in range(1, len(polynomials)):
        weights = weights * within + load(polynomials, term * polynomials.shape[1], like)
    return weights


@helper
def _wrap(node: int, fine: int) -> int:
    return node + fine if node < 0 else node - fine if node >= fine else node


@helper
def _rows(place: float, fine: int, polynomials: Array, nodes: Array, weights: Array) -> None:
    """Write the nodes and weights of the wide window about a place."""
    node, within = _cell(place, fine)
    store(weights, 0, _weights(within, polynomials, zeros(_WIDE)))
    for j in range(len(_WIDE)):
        nodes[j] = _wrap(node + 1 - len(_WIDE) // 2 + j, fine)


@compiled()
def _spread(points: Array, masses: Array, polynomials: Array, grids: Array) -> None:
    """Add to grids (B, fine or 1, fine, fine + width); a window runs on past the end of x."""
    (_, depth, fine, length), width = grids.shape, len(_WIDE)
    ys, zs = np.zeros(width, np.int64), np.zeros(width, np.int64)
    wy, wz = np.ones(width, np.float32), np.ones(width, np.float32)
    for b in range(len(points)):
        for i in range(points.shape[1]):
            node, within = _cell(points[b, i, 0], fine)
            x, wx = _wrap(node + 1 - width // 2, fine), _weights(within, polynomials, zeros(_WIDE))
            _rows(points[b, i, 1], fine, polynomials, ys, wy)
            if depth > 1:
                _rows(points[b, i, 2], fine, polynomials, zs, wz)
            for c in range(min(depth, width)):
                row, plane = wx * (masses[b, i] * wz[c]), (b * depth + zs[c]) * fine
                for j in range(width):
                    at = (plane + ys[j]) * length + x
                    store(grids, at, load(grids, at, row) + row * load_repeated(wy, j, row))


@helper
def _locate(
    x: Array, y: Array, z: Array, turn: Array, shape: Any, at: Array, places: Array
) -> None:
    """Write where turned points' windows start, and (4, tile) their places in cells and sides."""
    fine, rows, length = shape
    for i in range(len(x)):
        u = turn[0, 0] * x[i] + turn[0, 1] * y[i] + turn[0, 2] * z[i]
        u -= np.rint(u)
        side = math.copysign(1.0, u)
        v = side * (turn[1, 0] * x[i] + turn[1, 1] * y[i] + turn[1, 2] * z[i])
        w = side * (turn[2, 0] * x[i] + turn[2, 1] * y[i] + turn[2, 2] * z[i])
        a, places[0, i] = _cell(side * u, fine)
        b, places[1, i] = _cell(v, fine)
        c, places[2, i] = _cell(w, fine)
        at[i], places[3, i] = (c * rows + b) * length + 2 * a, side


@compiled()
def _gather(
    table: Array, points: Array, turns: Array, polynomials: Array, lanes: Any, out: Array
) -> None:
    """Add to `out` the table's complex pairs at points (3, K), under each turn."""
    (_, rows, length), width = table.shape, len(lanes) // 2
    paired = np.repeat(polynomials, 2).reshape(-1, 2 * width)
    at, places = np.zeros(_TILE, np.int64), np.zeros((4, _TILE), np.float32)
    shares, pairs = np.zeros((2, width, _TILE), np.float32), np.zeros(2 * _TILE, np.float32)
    row, wide = zeros(lanes), zeros(_LANES)
    for turn in turns:
        for start in range(0, points.shape[1], _TILE):
            some = slice(start, start + _TILE)
            x, y, z = points[0, some], points[1, some], points[2, some]
            _locate(x, y, z, turn, (rows - width, rows, length), at, places)
            for i in range(0, 2 * _TILE, len(_LANES)):  # along y, then z
                within = load(places, _TILE + i, wide)
                for j in range(width):
                    share = wide
                    for term in range(width + 1):
                        share = share * within + load_repeated(polynomials, term * width + j, wide)
                    store(shares, (i // _TILE * width + j) * _TILE + i % _TILE, share)
            for i in range(len(x)):
                value, first = row, at[i]
                for c in range(width):
                    plane = row
                    for j in range(width):
                        nodes = load(table, first + (c * rows + j) * length, row)
                        plane = plane + nodes * load_repeated(shares, j * _TILE + i, row)
                    value = value + plane * load_repeated(shares, (width + c) * _TILE + i, row)
                store(pairs, 2 * i, fold(value * _weights(places[0, i], paired, row)))
            rest = out[2 * start :]
            for i in range(len(x)):
                rest[2 * i] += pairs[2 * i]
                rest[2 * i + 1] += pairs[2 * i + 1] * places[3, i]
