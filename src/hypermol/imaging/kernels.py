"""The fused CPU kernels. `backend.Backend` says what each computes, and with which shapes.

Each takes a tile of pixels in three steps. Their table cells, trilinear weights and phases are
worked out 16 pixels at a time; each pixel's eight corners are read or written, all channels at
once; and the results are phased, again by 16. A table is (blocks, 2h + 1, 2h + 1, h + 1, W)
float32: W / 2 complex channels a node, x >= 0 only. `lanes` is a tuple of length W. All release the
GIL; threads work on different particles.

A tile is taken for all particles before the next tile. Its pixels lie on a ring or two, so
particles with like views use the same thin shell of the table, which stays in the cache however
large the table is.
"""

import math
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.jit import compiled, helper
from hypermol.imaging.lattice import LANES
from hypermol.imaging.simd import (
    copysign,
    floor,
    fold,
    halves,
    join,
    load,
    load_pair,
    load_pairs,
    load_repeated,
    maximum,
    minimum,
    prefetch,
    store,
    store_nodes,
    store_pairs,
    total,
    zeros,
)

kernel = compiled()
PIXELS = (0,) * LANES
TILE = 128  # pixels
STRIDE = 8  # between the pixels that are back-projected one after another
S1, S3, S5, S7, S9, S11 = (
    (-1) ** j * (2 * math.pi) ** (2 * j + 1) / math.factorial(2 * j + 1) for j in range(6)
)


@helper
def _sine(turns: Any) -> Any:
    """sin(2π turns), from its Taylor series on a quarter turn."""
    t = turns - floor(turns + 0.5)
    t = copysign(0.25 - copysign(copysign(t, 1.0) - 0.25, 1.0), t)
    u = t * t
    return t * (S1 + u * (S3 + u * (S5 + u * (S7 + u * (S9 + u * S11)))))


@helper
def _locate(
    k: Array, p: int, frames: Array, i: int, half: int, nodes: Array, j: int, unit: int
) -> Any:
    """Note the cells of pixels p to p + 15. Gives kx, ky, the place within the cell, and the side.

    A point at x < 0 (side -1) is looked up at its mirror image, whose value is the conjugate.
    A node counts as so many of the `unit`.
    """
    wide = zeros(PIXELS)
    kx, ky = load(k, p, wide), load(k, k.shape[1] + p, wide)
    x = kx * frames[i, 0, 0] + ky * frames[i, 1, 0]
    side = copysign(1.0, x)
    y = side * (kx * frames[i, 0, 1] + ky * frames[i, 1, 1])
    z = side * (kx * frames[i, 0, 2] + ky * frames[i, 1, 2])
    edge = np.float32(half - 0.001)
    x = minimum(x * side, edge)
    y, z = minimum(maximum(y, -edge), edge), minimum(maximum(z, -edge), edge)
    x0, y0, z0 = floor(x), floor(y), floor(z)
    store_nodes(nodes, j, (z0 + half) * (2 * half + 1) + y0 + half, x0 * unit, unit * (half + 1))
    return kx, ky, (x - x0, y - y0, z - z0), side


@helper
def _weigh(shares: Array, at: int, place: Any) -> None:
    """Write the weights of a cell's four rows, and then the place along them."""
    x, y, z = place
    for c in range(4):
        store(shares, at + c * TILE, (y if c & 1 else 1 - y) * (z if c & 2 else 1 - z))
    store(shares, at + 4 * TILE, x)


@helper
def _phase(k: Array, p: int, offsets: Array, i: int, scale: Any) -> Any:
    """Real and imaginary parts of scale * exp(-2πi k·offset)."""
    wide = zeros(PIXELS)
    turns = load(k, p, wide) * -offsets[i, 0] - load(k, k.shape[1] + p, wide) * offsets[i, 1]
    return scale * _sine(turns + 0.25), scale * _sine(turns)


@helper
def _rows(table: Array, block: int, nodes: Array, j: int, width: int) -> Any:
    """Where the four rows of pixel j's cell begin. Each is two nodes long."""
    _, nz, ny, nx, _ = table.shape
    dy, dz = nx * width, ny * nx * width
    at = block * nz * dz + nodes[np.uintp(j)] * width
    return at, at + dy, at + dz, at + dy + dz


@helper
def _gather(table: Array, rows: Any, shares: Array, j: int, like: Any) -> Any:
    """The channels of one pixel: its eight corners, weighted."""
    row = join(like, like)
    both = load_repeated(shares, j, row) * load(table, rows[0], row)
    for c in range(1, 4):
        both = both + load_repeated(shares, j + c * TILE, row) * load(table, rows[c], row)
    low, high = halves(both)
    return low + load_repeated(shares, j + 4 * TILE, like) * (high - low)


@helper
def _gather_slopes(table: Array, rows: Any, places: Array, j: int, like: Any) -> Any:
    """The channels of one pixel, and their slopes along the table's x, y and z."""
    row = join(like, like)
    x = load_repeated(places, j, like)
    y, z = load_repeated(places, j + TILE, row), load_repeated(places, j + 2 * TILE, row)
    near, far = load(table, rows[0], row), load(table, rows[2], row)
    near_y, far_y = load(table, rows[1], row) - near, load(table, rows[3], row) - far
    near = near + y * near_y
    by_z = far + y * far_y - near
    low, high = halves(near + z * by_z)
    low_y, high_y = halves(near_y + z * (far_y - near_y))
    low_z, high_z = halves(by_z)
    by_x = high - low
    return low + x * by_x, by_x, low_y + x * (high_y - low_y), low_z + x * (high_z - low_z)


@helper
def _fetch_next(transfer: Array, images: Array, planes: int, i: int, p: int) -> None:
    """Ask early for the same pixels of the next particle."""
    size = transfer.shape[1]
    prefetch(transfer, (i + 1) * size + p)
    for plane in range(planes):
        prefetch(images, ((i + 1) * planes + plane) * size + p)


@helper
def _add_product(out: Array, at: int, plane: int, phase: Any, real: Any, imag: Any) -> None:
    store(out, at, load(out, at, real) + phase[0] * real - phase[1] * imag)
    store(out, at + plane, load(out, at + plane, real) + phase[0] * imag + phase[1] * real)


@helper
def _take_in(
    view: Any, half: int, images: Array, i: int, p: int, scale: Any, tile: Any, j: int
) -> None:
    """Note the cells of an image's pixels p to p + 15, and their values in the table's frame."""
    (k, frames, offsets, transfer), (nodes, shares, values) = view, tile
    _, _, place, side = _locate(k, p, frames, i, half, nodes, j, 1)
    _weigh(shares, j, place)
    phase, size = _phase(k, p, offsets, i, scale), transfer.shape[1]
    real, imag = load(images, 2 * i * size + p, side), load(images, (2 * i + 1) * size + p, side)
    turned = side * (phase[0] * imag - phase[1] * real)
    store_pairs(values, 2 * j, phase[0] * real + phase[1] * imag, turned)
    _fetch_next(transfer, images, 2, i, p)


@kernel
def _scratch(sets: int) -> tuple[Array, Array, Array, Array]:
    """A tile's nodes, sides and weights, and so many sets of its complex values."""
    nodes, sides = np.zeros(TILE, np.int32), np.empty(TILE, np.float32)
    return nodes, sides, np.empty(5 * TILE, np.float32), np.empty(sets * 2 * TILE, np.float32)


@kernel
def project(
    table: Array,
    lanes: Any,
    k: Array,
    frames: Array,
    offsets: Array,
    transfer: Array,
    weights: Array,
    out: Array,
) -> None:
    (count, size), half = transfer.shape, table.shape[3] - 1
    like, wide, (nodes, sides, shares, values) = zeros(lanes), zeros(PIXELS), _scratch(1)
    for first in range(0, size, TILE):
        length = min(TILE, size - first)
        for i in range(count):
            for j in range(0, length, LANES):
                _, _, place, side = _locate(k, first + j, frames, i, half, nodes, j, 1)
                _weigh(shares, j, place)
                store(sides, j, side)
                _fetch_next(transfer, out, 2, i, first + j)
            for block in range(len(table)):
                mix = load(weights, (i * len(table) + block) * len(lanes), like)
                for j in range(length):
                    rows = _rows(table, block, nodes, j, len(lanes))
                    store(values, 2 * j, fold(mix * _gather(table, rows, shares, j, like)))
                for j in range(0, length, LANES):
                    p = first + j
                    phase = _phase(k, p, offsets, i, load(transfer, i * size + p, wide))
                    real, imag = load_pairs(values, 2 * j, wide)
                    imag = imag * load(sides, j, wide)
                    _add_product(out, 2 * i * size + p, size, phase, real, imag)


@kernel
def backproject(
    table: Array,
    lanes: Any,
    k: Array,
    frames: Array,
    offsets: Array,
    transfer: Array,
    weights: Array,
    images: Array,
) -> None:
    (count, size), half = transfer.shape, table.shape[3] - 1
    like, wide, (nodes, _, shares, values) = zeros(lanes), zeros(PIXELS), _scratch(1)
    view, tile = (k, frames, offsets, transfer), (nodes, shares, values)
    for first in range(0, size, TILE):
        length = min(TILE, size - first)
        for i in range(count):
            for j in range(0, length, LANES):
                scale = load(transfer, i * size + first + j, wide)
                _take_in(view, half, images, i, first + j, scale, tile, j)
            for block in range(len(table)):
                mix = load(weights, (i * len(table) + block) * len(lanes), like)
                for start in range(STRIDE):  # neighbours share nodes, and would wait for each other
                    for j in range(start, length, STRIDE):
                        rows = _rows(table, block, nodes, j, len(lanes))
                        value = mix * load_pair(values, 2 * j, like)
                        high = value * load_repeated(shares, j + 4 * TILE, like)
                        both = join(value - high, high)
                        for c in range(4):
                            share = load_repeated(shares, j + c * TILE, both)
                            store(table, rows[c], load(table, rows[c], both) + share * both)


@helper
def _meets(k: Array, p: int, frames: Array, i: int, low: float, high: float) -> bool:
    """Whether any of pixels p to p + 15 lies between two heights, in nodes from the origin."""
    wide = zeros(PIXELS)
    kx, ky = load(k, p, wide), load(k, k.shape[1] + p, wide)
    side = copysign(1.0, kx * frames[i, 0, 0] + ky * frames[i, 1, 0])
    z = side * (kx * frames[i, 0, 2] + ky * frames[i, 1, 2])
    return bool(total(maximum(minimum(z - low, high - z), 0.0)) > 0)


@kernel
def backproject_slab(
    table: Array,
    lanes: Any,
    k: Array,
    frames: Array,
    offsets: Array,
    transfer: Array,
    weights: Array,
    images: Array,
    bottom: int,
    top: int,
) -> None:
    """As `backproject`, but it writes only the planes from `bottom` up to before `top`."""
    (count, size), (_, side, _, length, _) = transfer.shape, table.shape
    like, wide, (nodes, _, shares, values) = zeros(lanes), zeros(PIXELS), _scratch(1)
    view, tile = (k, frames, offsets, transfer), (nodes, shares, values)
    half, plane, chosen = length - 1, side * length, np.zeros(TILE + 1, np.int32)
    low = np.float32(bottom - half - 1.01 if bottom > 1 else -1e9)  # the ends take all beyond
    high = np.float32(top - half + 0.01 if top < side - 1 else 1e9)
    for first in range(0, size, TILE):
        for i in range(count):
            taken = 0
            for p in range(first, min(first + TILE, size), LANES):
                if _meets(k, p, frames, i, low, high):
                    scale = load(transfer, i * size + p, wide)
                    _take_in(view, half, images, i, p, scale, tile, taken)
                    taken += LANES
            for upper in range(2 if taken else 0):  # of a cell's two planes
                found, least, most = 0, (bottom - upper) * plane, (top - upper) * plane
                for start in range(STRIDE):
                    for j in range(start, taken, STRIDE):
                        chosen[found] = j
                        found += (nodes[j] >= least) & (nodes[j] < most)
                for block in range(len(table)):
                    mix = load(weights, (i * len(table) + block) * len(lanes), like)
                    for j in chosen[:found]:
                        rows = _rows(table, block, nodes, j, len(lanes))
                        value = mix * load_pair(values, 2 * j, like)
                        right = value * load_repeated(shares, j + 4 * TILE, like)
                        both = join(value - right, right)
                        for c in range(2):
                            at = rows[c] + upper * (rows[2] - rows[0])
                            share = load_repeated(shares, j + (2 * upper + c) * TILE, both)
                            store(table, at, load(table, at, both) + share * both)


@helper
def _add_gram(
    gram: Array, to: int, step: int, slices: Array, first: int, other: int, length: int
) -> None:
    """Add the lanewise products of 8 channels' slices with each of 8 others', over the pixels."""
    g0 = g1 = g2 = g3 = g4 = g5 = g6 = g7 = wide = zeros(PIXELS)
    for p in range(length):
        value, at = load(slices, other + p * 16, wide), first + p * 16
        g0 = g0 + value * load_pair(slices, at, wide)
        g1 = g1 + value * load_pair(slices, at + 2, wide)
        g2 = g2 + value * load_pair(slices, at + 4, wide)
        g3 = g3 + value * load_pair(slices, at + 6, wide)
        g4 = g4 + value * load_pair(slices, at + 8, wide)
        g5 = g5 + value * load_pair(slices, at + 10, wide)
        g6 = g6 + value * load_pair(slices, at + 12, wide)
        g7 = g7 + value * load_pair(slices, at + 14, wide)
    for q, sums in enumerate((g0, g1, g2, g3, g4, g5, g6, g7)):
        store(gram, to + q * step, load(gram, to + q * step, wide) + sums)


@kernel
def statistics(
    table: Array,
    k: Array,
    frames: Array,
    offsets: Array,
    transfer: Array,
    images: Array,
    linear: Array,
    gram: Array,
) -> None:
    """For tables of 8 channels a block. Adds to outputs whose last axis the caller sums."""
    (count, size), half, blocks = transfer.shape, table.shape[3] - 1, len(table)
    wide, (nodes, _, shares, values) = zeros(PIXELS), _scratch(1)
    slices, step = np.empty(blocks * TILE * 16, np.float32), blocks * 16
    view, tile = (k, frames, offsets, transfer), (nodes, shares, values)
    for first in range(0, size, TILE):
        length = min(TILE, size - first)
        for i in range(count):
            for j in range(0, length, LANES):
                _take_in(view, half, images, i, first + j, 1.0, tile, j)
                scale = load(transfer, i * size + first + j, wide)  # goes with the slices here
                for c in range(4):
                    store(shares, j + c * TILE, load(shares, j + c * TILE, wide) * scale)
            for block in range(blocks):
                to, source = (i * blocks + block) * 16, block * TILE * 16
                along = load(linear, to, wide)
                for j in range(length):
                    value = _gather(table, _rows(table, block, nodes, j, 16), shares, j, wide)
                    store(slices, source + j * 16, value)
                    along = along + value * load_pair(values, 2 * j, wide)
                store(linear, to, along)
                for other in range(block + 1):
                    at = to * 8 * blocks + other * 16
                    _add_gram(gram, at, step, slices, source, other * TILE * 16, length)


@kernel
def derivatives(
    table: Array,
    lanes: Any,
    k: Array,
    frames: Array,
    offsets: Array,
    transfer: Array,
    weights: Array,
    levers: Array,
    out: Array,
) -> None:
    (count, size), half = transfer.shape, table.shape[3] - 1
    like, wide, (nodes, sides, places, values) = zeros(lanes), zeros(PIXELS), _scratch(4)
    for first in range(0, size, TILE):
        length = min(TILE, size - first)
        for i in range(count):
            for j in range(0, length, LANES):
                _, _, place, side = _locate(k, first + j, frames, i, half, nodes, j, 1)
                store(sides, j, side)
                for axis in range(3):
                    store(places, j + axis * TILE, place[axis])
                _fetch_next(transfer, out, 6, i, first + j)
            for block in range(len(table)):
                mix = load(weights, (i * len(table) + block) * len(lanes), like)
                for j in range(length):
                    rows = _rows(table, block, nodes, j, len(lanes))
                    found = _gather_slopes(table, rows, places, j, like)
                    for d in range(4):
                        store(values, 2 * (d * TILE + j), fold(mix * found[d]))
                for j in range(0, length, LANES):
                    p, side = first + j, load(sides, j, wide)
                    phase = _phase(k, p, offsets, i, load(transfer, i * size + p, wide))
                    real, imag = load_pairs(values, 2 * j, wide)
                    imag = imag * side
                    _add_product(out, 6 * i * size + p, size, phase, real, imag)
                    kx, ky = load(k, p, wide), load(k, size + p, wide)
                    arms = (wide + levers[i, 2], ky * levers[i, 0] - kx * levers[i, 1])
                    for d in range(2):
                        a = b = wide
                        for axis in range(3):
                            way = wide + frames[i, 2, axis]
                            if d:
                                way = ky * frames[i, 0, axis] - kx * frames[i, 1, axis]
                            slope = load_pairs(values, 2 * ((axis + 1) * TILE + j), wide)
                            a, b = a + way * slope[0], b + way * slope[1]
                        rate, at = arms[d] * (2 * math.pi), (6 * i + 2 * d + 2) * size + p
                        _add_product(out, at, size, phase, side * a + rate * imag, b - rate * real)


@kernel
def pose_gram(k: Array, slopes: Array, images: Array, out: Array) -> None:
    count, _, size = images.shape
    wide, rows = zeros(PIXELS), np.empty(7 * 2 * size, np.float32)
    for i in range(count):
        for p in range(0, size, LANES):
            kx, ky = load(k, p, wide), load(k, size + p, wide)
            for plane in range(2):
                at, to = (6 * i + plane) * size + p, plane * size + p
                across = load(slopes, at + 2 * size, wide)
                turned = (
                    load(slopes, (6 * i + 1 - plane) * size + p, wide) * (4 * plane - 2) * math.pi
                )
                store(rows, to, 0 - ky * across)
                store(rows, to + 2 * size, kx * across)
                store(rows, to + 4 * size, load(slopes, at + 4 * size, wide))
                store(rows, to + 6 * size, kx * turned)
                store(rows, to + 8 * size, ky * turned)
                store(rows, to + 10 * size, load(slopes, at, wide))
                store(rows, to + 12 * size, load(images, (2 * i + plane) * size + p, wide))
        for a in range(7):
            g0 = g1 = g2 = g3 = g4 = g5 = g6 = wide
            for p in range(0, 2 * size, LANES):
                value = load(rows, 2 * a * size + p, wide)
                g0 = g0 + value * load(rows, p, wide)
                g1 = g1 + value * load(rows, 2 * size + p, wide)
                g2 = g2 + value * load(rows, 4 * size + p, wide)
                g3 = g3 + value * load(rows, 6 * size + p, wide)
                g4 = g4 + value * load(rows, 8 * size + p, wide)
                g5 = g5 + value * load(rows, 10 * size + p, wide)
                g6 = g6 + value * load(rows, 12 * size + p, wide)
            for b, sums in enumerate((g0, g1, g2, g3, g4, g5, g6)):
                out[i, a, b] = total(sums)


@kernel
def sinusoids(factors: Array, terms: Array, out: Array) -> None:
    """out[i, p] = terms[-1, p] sin(2π Σ_j factors[i, j] terms[j, p]), j up to the last but one."""
    count, size = out.shape
    wide, last = zeros(PIXELS), factors.shape[1]
    for i in range(count):
        for p in range(0, size, LANES):
            turns = wide
            for j in range(last):
                turns = turns + factors[i, j] * load(terms, j * size + p, wide)
            store(out, i * size + p, _sine(turns) * load(terms, last * size + p, wide))
