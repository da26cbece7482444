"""Chaining the rigid frames of many images. NumPy is slow over matrices so small."""

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.planes import loop


@loop
def _chain(axes: Array, center: Array, matrices: Array, shifts: Array) -> tuple[Array, Array]:
    turned, moved = np.empty_like(axes), np.empty_like(center)
    for i in range(len(axes)):
        for row in range(3):
            x, y, z = axes[i, row, 0], axes[i, row, 1], axes[i, row, 2]
            moved[i, row] = center[i, row] + x * shifts[i, 0] + y * shifts[i, 1] + z * shifts[i, 2]
            for j in range(3):
                turned[i, row, j] = (
                    x * matrices[i, 0, j] + y * matrices[i, 1, j] + z * matrices[i, 2, j]
                )
    return turned, moved


def chained(axes: Array, center: Array, matrices: Array, shifts: Array) -> tuple[Array, Array]:
    """Frames' axes (n, 3, 3) and centres (n, 3), once their points p go to matrix @ p + shift."""
    return _chain(*(np.ascontiguousarray(each, float) for each in (axes, center, matrices, shifts)))
