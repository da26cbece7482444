"""The transform between coefficients of 3-D prolates on a ball and voxel values.

A prolate is F(rho, z) times cos or sin of mφ. The transform separates those variables, with matrix
products throughout:

1. for each m, sum the F on a few cylinders rho and on the planes z >= 0, even and odd in z apart;
2. interpolate from those cylinders to the rings on which the voxels lie, which loses almost
   nothing because a prolate is band-limited;
3. sum over m around each ring.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.linalg import qr

from hypermol.arrays import Array
from hypermol.model.prolate_radial import bessel_table, radial_prolates

_CONCENTRATION = 0.5  # keeps about as many functions as the ball and the band have room for
_KEPT_ENTRIES = 1 << 24  # larger tables of F are made anew in each transform


class _Rings(NamedTuple):
    """A batch of U rings of at most W voxel columns, C in all, for m even and for m odd."""

    interpolation: list[Array]  # (U, cylinders)
    waves: list[Array]  # (U, W, 2M) cos and sin of mφ, for the M orders that reach these rings
    used: Array  # (U, W) bool
    columns: Array  # (C,) flat index [y, x]


class ProlateBasis:
    """The prolates of a ball of `radius` Å about voxel n // 2, concentrated below `band` (1/Å)."""

    def __init__(self, n: int, voxel_size: float, radius: float, band: float) -> None:
        reach = radius / voxel_size
        if int(reach) > (n - 1) // 2 or not 0 < band * voxel_size <= 0.5 + 1e-6:
            raise ValueError("the ball must fit the grid, and the band must not exceed Nyquist")
        c = max(2 * np.pi * band * radius, np.pi)  # at π, one function is concentrated enough
        self.n, self._planes = n, int(reach) + 1
        cylinders = _cylinders(c)
        self._cylinders = len(cylinders)
        z, rho = np.meshgrid(np.arange(self._planes) / reach, cylinders, indexing="ij")
        r = np.hypot(z, rho).ravel()
        self._cosines, self._sines = z.ravel() / r, rho.ravel() / r
        bessels = bessel_table(c, r)
        self._radial = [
            _single(family.values(bessels) * reach**-1.5)
            for family in radial_prolates(c, _CONCENTRATION)
        ]
        self.size = sum((2 * order + 1) * len(table) for order, table in enumerate(self._radial))
        small = self.size * len(r) // 2 <= _KEPT_ENTRIES
        self._kept = list(self._make_tables()) if small else None
        squares = (np.arange(n) - n // 2) ** 2
        self._inside = squares[:, None, None] + squares[:, None] + squares <= reach**2
        self._rings = list(_rings(n, reach, c, cylinders, len(self._radial)))

    def expand(self, coefficients: Array) -> Array:
        """Voxel values (Q, n, n, n), zero outside the ball, of coefficients (Q, size)."""
        count, n = len(coefficients), self.n
        coefficients = np.asarray(coefficients, np.float32)
        profiles = self._empty_profiles(count)
        for m, odd, table, span in self._blocks():
            rows = coefficients[:, span].reshape(count * (2 if m else 1), len(table))
            sums = (rows @ table).reshape(count, -1, table.shape[1])
            profiles[m % 2][m // 2, : sums.shape[1], odd] = sums.swapaxes(0, 1)
        width = 2 * count * self._planes
        columns = np.zeros((n * n, width), np.float32)
        for rings in self._rings:
            around = np.zeros((*rings.used.shape, width), np.float32)
            for side, interpolation, waves in zip(profiles, *rings[:2], strict=True):
                needed = side[: waves.shape[2] // 2].reshape(-1, self._cylinders)
                around += waves @ (interpolation @ needed.T).reshape(len(waves), -1, width)
            columns[rings.columns] = around[rings.used]
        even, odd_part = np.ascontiguousarray(columns.T).reshape(2, count, self._planes, n, n)
        volumes = np.zeros((count, n, n, n), np.float32)
        below, above = self._halves(volumes)
        np.subtract(even, odd_part, out=below)
        np.add(even, odd_part, out=above)
        volumes *= self._inside
        return volumes

    def reduce(self, volumes: Array) -> Array:
        """The adjoint of `expand`, and nearly its inverse: (Q, n, n, n) to (Q, size)."""
        count = len(volumes)
        below, above = self._halves(np.asarray(volumes, np.float32) * self._inside)
        folded = np.stack([above + below, above - below])
        folded[:, :, 0] = above[:, 0]  # the plane z = 0 is in both halves
        width = 2 * count * self._planes
        columns = np.ascontiguousarray(folded.reshape(width, -1).T)
        profiles = self._empty_profiles(count)
        for rings in self._rings:
            around = np.zeros((*rings.used.shape, width), np.float32)
            around[rings.used] = columns[rings.columns]
            for side, interpolation, waves in zip(profiles, *rings[:2], strict=True):
                needed = side[: waves.shape[2] // 2].reshape(-1, self._cylinders)
                needed += (waves.swapaxes(1, 2) @ around).reshape(len(waves), -1).T @ interpolation
        coefficients = np.empty((count, self.size), np.float32)
        for m, odd, table, span in self._blocks():
            sums = profiles[m % 2][m // 2, : 2 if m else 1, odd].swapaxes(0, 1)
            coefficients[:, span] = (sums.reshape(-1, table.shape[1]) @ table.T).reshape(count, -1)
        return coefficients

    def _halves(self, volumes: Array) -> tuple[Array, Array]:
        """Views of the ball's planes from z = 0 downward, and upward."""
        middle = self.n // 2
        return volumes[:, middle::-1][:, : self._planes], volumes[:, middle:][:, : self._planes]

    def _empty_profiles(self, count: int) -> list[Array]:
        """For m even and m odd: [m // 2, cos or sin, even or odd in z, channel, (z, cylinder)]."""
        orders = len(self._radial)
        return [
            np.zeros(((orders + 1 - side) // 2, 2, 2, count, len(self._cosines)), np.float32)
            for side in (0, 1)
        ]

    def _blocks(self) -> Iterator[tuple[int, int, Array, slice]]:
        """Each table with the span of its coefficients: those of cos mφ, then those of sin mφ."""
        start = 0
        for m, odd, table in self._kept or self._make_tables():
            stop = start + len(table) * (2 if m else 1)
            yield m, odd, table, slice(start, stop)
            start = stop

    def _make_tables(self) -> Iterator[tuple[int, int, Array]]:
        """m, the parity in z, and F (functions, nodes) of all the prolates that have them."""
        orders = len(self._radial)
        sectoral = np.full_like(self._sines, (2 * np.pi) ** -0.5)
        for m in range(orders):
            if m:
                sectoral = sectoral * self._sines * np.sqrt(1 + 0.5 / m)
            legendre = _legendre(m, orders, self._cosines, sectoral if m else sectoral / 2**0.5)
            for odd in range(min(2, orders - m)):
                radial = self._radial[m + odd :: 2]
                table = np.empty((sum(map(len, radial)), len(self._cosines)), np.float32)
                row = 0
                for functions, angular in zip(radial, legendre[odd::2], strict=True):
                    np.multiply(functions, angular, out=table[row : row + len(functions)])
                    row += len(functions)
                yield m, odd, table


def _single(values: Array) -> Array:
    """In single precision, without the tiny numbers whose products would be slow subnormals."""
    return np.where(np.abs(values) > 1e-12, values, 0).astype(np.float32)


def _legendre(m: int, orders: int, cosines: Array, sectoral: Array) -> Array:
    """Normalised associated Legendre functions of degrees m to orders - 1, from that of m."""
    values = np.empty((orders - m, len(cosines)))
    values[0] = sectoral
    before, previous_scale = np.zeros_like(sectoral), 1.0
    for row, degree in enumerate(range(m + 1, orders)):
        scale = ((4 * degree**2 - 1) / (degree**2 - m**2)) ** 0.5
        values[row + 1] = scale * (cosines * values[row] - before / previous_scale)
        before, previous_scale = values[row], scale
    return _single(values)


def _band_limited(c: float, rho: Array, odd: int) -> Array:
    """Samples (len(rho), F) of waves that span the even or the odd functions of bandwidth c."""
    count = int(c) + 16
    frequencies = c * np.cos(np.pi / 2 * (np.arange(count) + 0.5) / count)
    return np.cos(np.outer(rho, frequencies) - odd * np.pi / 2)


def _cylinders(c: float) -> Array:
    """Few radii in (0, 1) whose values determine a function of bandwidth c between them."""
    count = int(c / np.pi + np.log(c)) + 3
    candidates = np.cos(np.pi / 2 * (np.arange(8 * count) + 0.5) / (8 * count))
    span = np.linalg.svd(_band_limited(c, candidates, 1), full_matrices=False)[0][:, :count]
    return np.sort(candidates[qr(span.T, mode="r", pivoting=True)[1][:count]])


def _rings(n: int, reach: float, c: float, cylinders: Array, orders: int) -> Iterator[_Rings]:
    """The voxel columns that meet the ball, grouped by their distance from the z axis."""
    y, x = np.indices((n, n)).reshape(2, -1) - n // 2
    squares = x**2 + y**2
    distinct = np.unique(squares[squares <= reach**2])
    fits = [np.linalg.pinv(_band_limited(c, cylinders, side)) for side in (0, 1)]
    for batch in np.array_split(distinct, -(-len(distinct) // max(16, n // 2))):
        ring, columns = np.nonzero(squares == batch[:, None])
        sizes = np.bincount(ring)
        used = np.arange(sizes.max()) < sizes[:, None]
        angles = np.zeros(used.shape)
        angles[used] = np.arctan2(y[columns], x[columns])
        rho = np.sqrt(batch) / reach
        highest = min(orders, int(c * rho[-1] + 4 * (c * rho[-1]) ** (1 / 3)) + 4)
        interpolation, waves = [], []
        for side, fit in enumerate(fits):
            interpolation.append(_single(_band_limited(c, rho, side) @ fit))
            phases = angles[..., None] * np.arange(side, highest, 2)
            pairs = np.stack([np.cos(phases), np.sin(phases)], axis=-1)
            waves.append(_single(pairs.reshape(*used.shape, -1)))
        yield _Rings(interpolation, waves, used, columns)
