"""The kernels for a table of one channel, as a rigid body has.

Those of `kernels` fill a vector with one pixel's channels. These fill it with 16 pixels: a row of a
cell is two complex numbers, so it is read as one *quad*.
"""

import math
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.jit import compiled, helper
from hypermol.imaging.kernels import PIXELS, TILE, _add_product, _fetch_next, _locate, _phase
from hypermol.imaging.lattice import LANES
from hypermol.imaging.simd import load, load_quads, store, total, zeros

_TERMS = 20  # five with the image, and the Gram matrix's lower triangle


@helper
def _locate_tile(view: Any, half: int, i: int, first: int, length: int, tile: Any) -> None:
    """Note where each pixel's cell begins, in floats; its place in the cell; and its side."""
    (k, frames, _, _), (nodes, places) = view, tile
    for j in range(0, length, LANES):
        _, _, place, side = _locate(k, first + j, frames, i, half, nodes, j, 2)
        for axis in range(3):
            store(places, axis * TILE + j, place[axis])
        store(places, 3 * TILE + j, side)


@helper
def _between(low: Any, high: Any, place: Any) -> Any:
    """Of two quads: the one at a place between them, and their difference."""
    step = high[0] - low[0], high[1] - low[1], high[2] - low[2], high[3] - low[3]
    return (
        low[0] + place * step[0],
        low[1] + place * step[1],
        low[2] + place * step[2],
        low[3] + place * step[3],
    ), step


@helper
def _along(quad: Any, place: Any) -> Any:
    """The complex number at a place between a quad's two."""
    return quad[0] + place * (quad[2] - quad[0]), quad[1] + place * (quad[3] - quad[1])


@helper
def _cell(rows: Any, tile: Any, j: int) -> Any:
    """The real and imaginary part of the value at 16 pixels, and of its slopes along x, y and z."""
    (nodes, places), like = tile, zeros(PIXELS)
    x, y = load(places, j, like), load(places, TILE + j, like)
    z = load(places, 2 * TILE + j, like)
    near = _between(load_quads(rows[0], nodes, j, like), load_quads(rows[1], nodes, j, like), y)
    far = _between(load_quads(rows[2], nodes, j, like), load_quads(rows[3], nodes, j, like), y)
    (row, by_z), by_y = _between(near[0], far[0], z), _between(near[1], far[1], z)[0]
    return _along(row, x), (row[2] - row[0], row[3] - row[1]), _along(by_y, x), _along(by_z, x)


@compiled()
def _scratch(table: Array) -> Any:
    """The table from each of a cell's four rows on, and a tile's nodes and places."""
    flat, dy = table.reshape(-1), 2 * table.shape[3]
    dz = dy * table.shape[2]
    rows = flat[0:], flat[dy:], flat[dz:], flat[dy + dz :]
    return rows, (np.zeros(TILE, np.int32), np.empty(4 * TILE, np.float32))


@compiled()
def project(table: Array, view: Any, weights: Array, out: Array) -> None:
    """A *view* is (k, frames, offsets, transfer), and the weights are (n,)."""
    (k, _, offsets, transfer), half = view, table.shape[3] - 1
    (count, size), like, (rows, tile) = transfer.shape, zeros(PIXELS), _scratch(table)
    for first in range(0, size, TILE):
        length = min(TILE, size - first)
        for i in range(count):
            if weights[i] == 0:
                continue
            _locate_tile(view, half, i, first, length, tile)
            for j in range(0, length, LANES):
                p, (real, imag) = first + j, _cell(rows, tile, j)[0]
                phase = _phase(k, p, offsets, i, load(transfer, i * size + p, like) * weights[i])
                imag = imag * load(tile[1], 3 * TILE + j, like)
                _add_product(out, 2 * i * size + p, size, phase, real, imag)
                _fetch_next(transfer, out, 2, i, p)


@helper
def _slope(cell: Any, way: Any, side: Any, rate: Any) -> Any:
    """Of the transform along a way in the table, about a pivot that turns its phase at a rate."""
    (real, imag), by_x, by_y, by_z = cell
    a = way[0] * by_x[0] + way[1] * by_y[0] + way[2] * by_z[0]
    b = way[0] * by_x[1] + way[1] * by_y[1] + way[2] * by_z[1]
    return side * (a + rate * imag), b - rate * real


@helper
def _by_pose(view: Any, levers: Array, i: int, p: int, cell: Any, side: Any) -> Any:
    """The five derivatives of 16 pixels, before their phase and their transfer."""
    (k, frames, _, _), like, turn = view, zeros(PIXELS), np.float32(2 * math.pi)
    kx, ky = load(k, p, like), load(k, k.shape[1] + p, like)
    beam = like + frames[i, 2, 0], like + frames[i, 2, 1], like + frames[i, 2, 2]
    ring = (
        ky * frames[i, 0, 0] - kx * frames[i, 1, 0],
        ky * frames[i, 0, 1] - kx * frames[i, 1, 1],
        ky * frames[i, 0, 2] - kx * frames[i, 1, 2],
    )
    across = _slope(cell, beam, side, like + turn * levers[i, 2])
    around = _slope(cell, ring, side, (ky * levers[i, 0] - kx * levers[i, 1]) * turn)
    real, imag = side * cell[0][1] * -turn, cell[0][0] * turn
    return (
        (0 - ky * across[0], 0 - ky * across[1]),
        (kx * across[0], kx * across[1]),
        around,
        (kx * real, kx * imag),
        (ky * real, ky * imag),
    )


@helper
def _add_products(sums: Array, at: int, first: Any, second: Any) -> None:
    running = load(sums, at * LANES, first[0])
    store(sums, at * LANES, running + first[0] * second[0] + first[1] * second[1])


@compiled()
def pose_terms(table: Array, view: Any, levers: Array, images: Array, out: Array) -> None:
    """Add to `out` (n, 20) the products that `_TERMS` names, at a weight of 1."""
    (k, _, offsets, transfer), half = view, table.shape[3] - 1
    (count, size), like, (rows, tile) = transfer.shape, zeros(PIXELS), _scratch(table)
    sums = np.zeros(_TERMS * LANES, np.float32)
    for first in range(0, size, TILE):
        length = min(TILE, size - first)
        for i in range(count):
            _locate_tile(view, half, i, first, length, tile)
            for j in range(0, length, LANES):
                p, side = first + j, load(tile[1], 3 * TILE + j, like)
                slopes = _by_pose(view, levers, i, p, _cell(rows, tile, j), side)
                scale = load(transfer, i * size + p, like)
                cos, sin = _phase(k, p, offsets, i, scale)
                real = load(images, 2 * i * size + p, like)
                imag = load(images, (2 * i + 1) * size + p, like)
                image, power = (cos * real + sin * imag, cos * imag - sin * real), scale * scale
                for a in range(5):
                    _add_products(sums, a, slopes[a], image)
                    weighed = power * slopes[a][0], power * slopes[a][1]
                    for b in range(a + 1):
                        _add_products(sums, 5 + a * (a + 1) // 2 + b, weighed, slopes[b])
                _fetch_next(transfer, images, 2, i, p)
            for term in range(_TERMS):
                out[i, term] += total(load(sums, term * LANES, like))
                store(sums, term * LANES, like)
