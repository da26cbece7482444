"""A support that is a union of balls, which a model file can say in plain text."""

from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.model.masks import bounding_center

_AROUND = np.array([step for step in np.ndindex(5, 5, 5) if step != (2, 2, 2)]) - 2.0
_AROUND /= np.linalg.norm(_AROUND, axis=1, keepdims=True)  # directions, at most 27° apart


@dataclass(frozen=True, eq=False)
class Balls:
    """What lies within any of the balls, and within the `limit` if there is one."""

    rows: Array  # (K, 4) x, y, z and radius in Å
    limit: Array | None = None  # (4,) likewise

    def about(self, center: Array) -> "Balls":
        """The same balls, in coordinates whose origin is `center`."""
        shift = np.r_[center, 0]
        return Balls(self.rows - shift, None if self.limit is None else self.limit - shift)

    def center(self) -> Array:
        """The centre (3,) of about the smallest ball that holds them all."""
        rims = self.rows[:, None, :3] + self.rows[:, None, 3:] * _AROUND
        return bounding_center(rims.reshape(-1, 3)).round(2)

    def reach(self) -> float:
        """The radius in Å of a ball about the origin that holds them all."""
        return float((np.linalg.norm(self.rows[:, :3], axis=1) + self.rows[:, 3]).max())

    def holds(self, x: Array, y: Array, z: Array) -> Array:
        """Which points lie within. Their coordinates broadcast."""

        def within(row: Array) -> Array:
            return (x - row[0]) ** 2 + (y - row[1]) ** 2 + (z - row[2]) ** 2 <= row[3] ** 2

        inside = within(self.rows[0])
        for row in self.rows[1:]:
            inside |= within(row)
        return inside if self.limit is None else inside & within(self.limit)

    def on_grid(self, n: int, voxel_size: float) -> Array:
        """Which voxels (n, n, n) of a grid centred on n // 2 lie within.

        A ball that could slip between them keeps the nearest.
        """
        line, rows = (np.arange(n) - n // 2) * voxel_size, self.rows.copy()
        rows[:, 3] = np.maximum(rows[:, 3], 0.87 * voxel_size)
        return Balls(rows, self.limit).holds(line, line[:, None], line[:, None, None])
