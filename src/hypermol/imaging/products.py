"""Small matrix products inside kernels, where a call to BLAS would cost more than the product.

The left matrix (N, R) is *grouped*: (N / GROUP, R, GROUP). A *block* is (array, start, step): rows
that begin at the flat indices start + r * step.
"""

from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.jit import compiled, helper
from hypermol.imaging.lattice import LANES
from hypermol.imaging.simd import AVX512, load, load_repeated, store, zeros

GROUP = 4  # rows of a product that are summed at once
SPAN = 2 * LANES if AVX512 else LANES  # and columns: as many as stay in the registers
NARROW, WIDE = (0,) * LANES, (0,) * SPAN


def grouped(factors: Array) -> Array:
    """(..., N, R) as float32 (-1, R, GROUP), with N filled up by zeros to a multiple of GROUP."""
    *stack, count, width = factors.shape
    padded = np.zeros((*stack, -(-count // GROUP) * GROUP, width), np.float32)
    padded[..., :count, :] = factors
    return padded.reshape(np.prod(padded.shape[:-1]) // GROUP, GROUP, width).mT.copy()


@compiled()
def aligned(size: int) -> Array:
    """Float32 zeros that start on a cache line."""
    memory = np.zeros(size + LANES, np.float32)
    start = (LANES - np.intp(memory.ctypes.data) // 4 % LANES) % LANES
    return memory[start : start + size]


@helper
def _columns(factors: Array, group: int, rows: Any, out: Any, j: int, base: Any) -> None:
    (source, at, step), (target, to, stride) = rows, out
    a = b = c = d = base
    count = factors.shape[1]
    for r in range(count):
        row, factor = load(source, at + r * step + j, base), (group * count + r) * GROUP
        a = a + row * load_repeated(factors, factor, row)
        b = b + row * load_repeated(factors, factor + 1, row)
        c = c + row * load_repeated(factors, factor + 2, row)
        d = d + row * load_repeated(factors, factor + 3, row)
    for g, value in enumerate((a, b, c, d)):
        store(target, to + g * stride + j, value)


@helper
def multiply(
    factors: Array, group: int, rows: Any, out: Any, length: int, base: Array, at: int
) -> None:
    """Write to block `out` a group's factors times block `rows`, each plus a row of `base`.

    That row begins at index `at`; with -1 there is none. `length` is a multiple of 16.
    """
    narrow, wide, last = zeros(NARROW), zeros(WIDE), length - LANES
    for j in range(0, length - SPAN + 1, SPAN):
        _columns(factors, group, rows, out, j, wide if at < 0 else load(base, at + j, wide))
    if length % SPAN:
        start = narrow if at < 0 else load(base, at + last, narrow)
        _columns(factors, group, rows, out, last, start)
