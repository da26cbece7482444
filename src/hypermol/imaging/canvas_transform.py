"""From a canvas to the pixels of a band and back, inside the kernels for a cloud of points.

Only the band's frequencies are wanted, so each axis takes a real matrix product, not an FFT. The
four nodes at ±t and ±(period / 2 - t) have the same cosine and sine but for the sign. Their four
signed sums serve the cosines and sines of even and of odd frequencies, for a quarter of the work.
Both axes are transformed down the columns, with a transposition between them.

The canvas comes as a *sheet* (side, pitch, 2), which holds at [y, x] a share of the nodes [y, x]
and [y + 1, x]: the four corners of a cell are then neighbours in memory. *Pixels* are (k, shifts,
transfer, entries, signs), the last two from `pixel_entries`. A molecule covers only about half of
its canvas in any one image, so all work is held to a *window*: the first and the last cell that it
covers, along x and then along y.
"""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.canvas import waves
from hypermol.imaging.jit import compiled, helper
from hypermol.imaging.kernels import _add_product, _phase
from hypermol.imaging.lattice import LANES
from hypermol.imaging.products import GROUP, NARROW, aligned, grouped, multiply
from hypermol.imaging.simd import (
    add_quads,
    if_equal,
    load,
    load_pairs,
    load_quads,
    store,
    store_pairs,
    zeros,
)


class Plan(NamedTuple):
    """The transform along one axis. Its row 2 j has the cosine of frequency j, 2 j + 1 the sine."""

    nodes: Array  # (T, 4) at t, -t, period / 2 - t and its opposite; `pitch` where there is none
    forward: Array  # grouped (4, rows / 4, T): row 4 m + c from the signed sums of kind c
    backward: Array  # the transposes of those four matrices
    side: int
    pitch: int  # the side, padded
    rows: int  # padded


@lru_cache(maxsize=32)
def plan(band: int, period: int, side: int) -> Plan:
    """For a canvas whose period is a multiple of 4."""
    half, pitch = side // 2, -(-side // LANES) * LANES
    offsets = np.arange(half)  # t - 1/2
    offsets = offsets[(offsets < period // 4) | (offsets >= period // 2)]
    other = period // 2 - 1 - offsets
    nodes = np.full((-(-len(offsets) // GROUP) * GROUP, 4), pitch)
    nodes[: len(offsets)] = np.c_[
        half + offsets, half - 1 - offsets, half + other, half - 1 - other
    ]
    nodes[: len(offsets)][(other < 0) | (other >= half), 2:] = pitch
    rows = -(-2 * (band + 1) // LANES) * LANES
    matrix = np.zeros((rows, len(offsets)))
    matrix[: 2 * (band + 1)] = waves(band, period, offsets + 0.5)
    kinds = matrix.reshape(-1, 4, len(offsets)).swapaxes(0, 1)
    return Plan(nodes, grouped(kinds), grouped(kinds.mT), side, pitch, rows)


def pixel_entries(index: Array, rows: int) -> tuple[Array, Array]:
    """Where each pixel's four sums lie, and (3, P') 1 and the signs of kx and ky. Both padded."""
    size, (x, y) = -(-len(index) // LANES) * LANES, index.T
    entries, signs = np.zeros(size, np.int32), np.zeros((3, size), np.float32)
    entries[: len(index)] = 2 * rows * abs(x) + 4 * abs(y)
    signs[0, : len(index)], signs[1:, : len(index)] = 1, np.sign(index.T)
    return entries, signs


@compiled()
def workspace(plan: Plan) -> Any:
    """Arrays for `to_pixels` or for `from_pixels`, which rely on their padding staying finite."""
    pitch, rows, widest = plan.pitch, plan.rows, max(plan.pitch, plan.rows)
    steps = np.arange(widest)
    return (
        aligned((pitch + 1) * pitch),
        aligned(rows * pitch),
        aligned((pitch + 1) * rows),
        aligned(rows * rows),
        aligned(plan.nodes.size * widest),
        aligned(rows * rows),
        (steps * pitch).astype(np.int32),
        (steps * rows).astype(np.int32),
    )


@helper
def _spans(plan: Plan, window: Array) -> Any:
    """The nodes of a window as ranges: along x in whole vectors, and along y."""
    left, right = max(window[0], 0), min(window[1] + 2, plan.side)
    top, bottom = max(window[2], 0), min(window[3] + 2, plan.side)
    return (left // LANES * LANES, -(-right // LANES) * LANES), (top, bottom)


@helper
def _four(plan: Plan, t: int, rows: Any, width: int) -> Any:
    """Where the rows of the nodes that go together begin. Those out of range are the spare one."""
    (low, high), nodes, spare = rows, plan.nodes, plan.pitch
    return (
        width * (nodes[t, 0] if low <= nodes[t, 0] < high else spare),
        width * (nodes[t, 1] if low <= nodes[t, 1] < high else spare),
        width * (nodes[t, 2] if low <= nodes[t, 2] < high else spare),
        width * (nodes[t, 3] if low <= nodes[t, 3] < high else spare),
    )


@helper
def _down(plan: Plan, source: Array, width: int, spans: Any, sums: Array, out: Array) -> None:
    """Transform the columns of (pitch + 1, width), whose last row is zero, into (rows, width).

    It takes only the `spans`: a range of columns, and one of rows.
    """
    like, (first, last) = zeros(NARROW), spans[0]
    length = last - first
    kind = len(plan.nodes) * length
    for t in range(plan.forward.shape[1]):
        p, q, r, s = _four(plan, t, spans[1], width)
        for x in range(first, last, LANES):
            a, b = load(source, p + x, like), load(source, q + x, like)
            c, d = load(source, r + x, like), load(source, s + x, like)
            even, odd, far_even, far_odd = a + b, a - b, c + d, c - d
            for n, value in enumerate(
                (even + far_even, odd - far_odd, even - far_even, odd + far_odd)
            ):
                store(sums, n * kind + t * length + x - first, value)
    groups = len(plan.forward) // 4
    for n in range(4):
        for g in range(groups):
            into = out, (4 * GROUP * g + n) * width + first, 4 * width
            multiply(plan.forward, n * groups + g, (sums, n * kind, length), into, length, out, -1)


@helper
def _up(plan: Plan, source: Array, width: int, spans: Any, sums: Array, out: Array) -> None:
    """The adjoint of `_down`."""
    like, (first, last) = zeros(NARROW), spans[0]
    length, groups = last - first, len(plan.backward) // 4
    kind = len(plan.nodes) * length
    for n in range(4):
        for g in range(n * groups, (n + 1) * groups):
            block, into = (source, n * width + first, 4 * width), (sums, GROUP * g * length, length)
            multiply(plan.backward, g, block, into, length, out, -1)
    for t in range(plan.forward.shape[1]):
        rows = _four(plan, t, spans[1], width)
        for x in range(first, last, LANES):
            at = t * length + x - first
            a, b = load(sums, at, like), load(sums, at + kind, like)
            c, d = load(sums, at + 2 * kind, like), load(sums, at + 3 * kind, like)
            even, odd, far_even, far_odd = a + c, b + d, a - c, d - b
            for n, value in enumerate(
                (even + odd, even - odd, far_even + far_odd, far_even - far_odd)
            ):
                store(out, rows[n] + x, value)


@helper
def _transpose(source: Array, starts: Array, spans: Any, height: int, out: Array) -> None:
    """Some columns and rows. `starts` has the flat index at which each row of the source begins."""
    for y in range(spans[1][0], spans[1][1], LANES):
        for x in range(spans[0][0], spans[0][1], 4):
            for n, column in enumerate(load_quads(source[x:], starts, y, zeros(NARROW))):
                store(out, (x + n) * height + y, column)


@compiled(_nrt=False)
def to_pixels(
    plan: Plan, sheet: Array, window: Array, work: Any, pixels: Any, i: int, out: Array
) -> None:
    """Add a sheet's transform to image i, and clear the sheet."""
    plane, halfway, turned, spectrum, sums, quads, by_pitch, _ = work
    like, pitch, rows, (across, down) = zeros(NARROW), plan.pitch, plan.rows, _spans(plan, window)
    if down[1] <= down[0]:
        return
    for x in range(across[0], across[1], LANES):
        store(plane, down[0] * pitch + x, like)
    for row in range(down[0] * pitch, (down[1] - 1) * pitch, pitch):
        for at in range(row + across[0], row + across[1], LANES):
            here, below = load_pairs(sheet, 2 * at, like)
            store(sheet, 2 * at, like)
            store(sheet, 2 * at + LANES, like)
            store(plane, at, load(plane, at, like) + here)
            store(plane, at + pitch, below)
    _down(plan, plane, pitch, (across, down), sums, halfway)
    _transpose(halfway, by_pitch, (across, (0, rows)), rows, turned)
    _down(plan, turned, rows, ((0, rows), across), sums, spectrum)
    for row in range(0, rows * rows, 2 * rows):
        for x in range(0, rows, LANES):
            cos, sin = load(spectrum, row + x, like), load(spectrum, row + rows + x, like)
            store_pairs(quads, row + 2 * x, cos, sin)
    k, shifts, transfer, entries, signs = pixels
    size, used = transfer.shape[1], len(entries)
    for p in range(0, used, LANES):
        cc, sc, cs, ss = load_quads(quads, entries, p, like)
        x, y = load(signs, used + p, like), load(signs, 2 * used + p, like)
        scale = if_equal(load(signs, p, like), 1.0, load(transfer, i * size + p, like))
        phase = _phase(k, p, shifts, i, scale)
        _add_product(out, 2 * i * size + p, size, phase, cc - x * y * ss, 0 - x * sc - y * cs)


@compiled(_nrt=False)
def from_pixels(
    plan: Plan, images: Array, window: Array, work: Any, pixels: Any, i: int, sheet: Array
) -> None:
    """Write the adjoint of `to_pixels`, applied to image i."""
    plane, halfway, turned, spectrum, sums, quads, _, by_rows = work
    like, pitch, rows, (across, down) = zeros(NARROW), plan.pitch, plan.rows, _spans(plan, window)
    if down[1] <= down[0]:
        return
    k, shifts, transfer, entries, signs = pixels
    size, used = transfer.shape[1], len(entries)
    for p in range(0, used, LANES):
        x, y = load(signs, used + p, like), load(signs, 2 * used + p, like)
        cos, sin = _phase(k, p, shifts, i, load(transfer, i * size + p, like))
        a, b = load(images, 2 * i * size + p, like), load(images, (2 * i + 1) * size + p, like)
        real = if_equal(load(signs, p, like), 1.0, cos * a + sin * b)
        minus_imag = if_equal(load(signs, p, like), 1.0, sin * a - cos * b)
        add_quads(quads, entries, p, (real, x * minus_imag, y * minus_imag, 0 - x * y * real))
    for row in range(0, rows * rows, 2 * rows):
        for x in range(0, rows, LANES):
            for n, value in enumerate(load_pairs(quads, row + 2 * x, like)):
                store(spectrum, row + n * rows + x, value)
                store(quads, row + 2 * x + n * LANES, like)
    _up(plan, spectrum, rows, ((0, rows), across), sums, turned)
    _transpose(turned, by_rows, ((0, rows), across), pitch, halfway)
    _up(plan, halfway, pitch, (across, down), sums, plane)
    for row in range(down[0] * pitch, (down[1] - 1) * pitch, pitch):
        for at in range(row + across[0], row + across[1], LANES):
            store_pairs(sheet, 2 * at, load(plane, at, like), load(plane, at + pitch, like))
