"""Linear resampling of a volume. The warm-up does it by the hundred, and SciPy's is slow."""

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.planes import loop


@loop
def _resample(padded: Array, matrix: Array, offset: Array, out: Array) -> None:
    n, edge = len(out), len(padded) - 1
    for i in range(n):
        for j in range(n):
            for k in range(n):
                z = offset[0] + matrix[0, 0] * i + matrix[0, 1] * j + matrix[0, 2] * k
                y = offset[1] + matrix[1, 0] * i + matrix[1, 1] * j + matrix[1, 2] * k
                x = offset[2] + matrix[2, 0] * i + matrix[2, 1] * j + matrix[2, 2] * k
                if 0 <= x < edge and 0 <= y < edge and 0 <= z < edge:
                    a, b, c, value = int(z), int(y), int(x), 0.0
                    for row in range(4):
                        low, high = (
                            padded[a + row // 2, b + row % 2, c],
                            padded[a + row // 2, b + row % 2, c + 1],
                        )
                        share = (z - a if row // 2 else 1 - z + a) * (
                            y - b if row % 2 else 1 - y + b
                        )
                        value += share * (low + (x - c) * (high - low))
                    out[i, j, k] = value


def trilinear(values: Array, matrix: Array, offset: Array, n: int) -> Array:
    """(n, n, n) float32 a cube of values at the indices matrix @ index + offset, zero beyond it."""
    out, padded = np.zeros((n, n, n), np.float32), np.pad(values.astype(np.float32, "C"), 1)
    _resample(padded, np.array(matrix, float, order="C"), offset + 1.0, out)
    return out
