"""A body's own small box at one band, and the way from there to the kernels' table and back."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import scipy.fft
from scipy.ndimage import gaussian_filter

from hypermol.arrays import Array
from hypermol.imaging.averaging import keeps_grid
from hypermol.model.layout import BodySpec, Layout
from hypermol.parallel.team import Team
from hypermol.posterior.subspaces import UNTAPERED, Subspace, subspace

MARGIN = 1.2  # box edge over the support's diameter
OVERSAMPLING = 2.0  # table nodes per independent frequency of the support
# The same where errors of a few per cent do no harm. Such a table is a third of the size.
ROUGHLY = 1.4


def _grid_size(least: float) -> int:
    """An even size with only small prime factors."""
    return 2 * scipy.fft.next_fast_len(max(int(np.ceil(least / 2)), 4))


@dataclass(frozen=True, eq=False)
class Grid:
    """Volumes are (Q, n, n, n) float32 densities. The box keeps its edge from band to band."""

    spec: BodySpec
    reach: float  # the band's highest frequency, 1/Å
    unit: float  # from mass (density times Å³) to the Fourier pixels of a normalised image
    envelope: Array | None = None  # (n, n, n) bool: the part of the support that is in use
    neighbours: "tuple[tuple[Array, Array, Grid], ...]" = ()  # other parts' centres and turns here
    oversampling: float = OVERSAMPLING

    @cached_property
    def length(self) -> float:
        """The box's edge in Å."""
        return 2 * MARGIN * self.spec.radius

    @cached_property
    def n(self) -> int:
        room = 1 if keeps_grid(self.spec.symmetry) else 1 / UNTAPERED
        return _grid_size(2 * room * self.reach * self.length + 1)

    @cached_property
    def voxel(self) -> float:
        return self.length / self.n

    @cached_property
    def nodes_per_frequency(self) -> float:
        """Table nodes per 1/Å."""
        return 2 * self.oversampling * self.spec.radius

    @cached_property
    def half(self) -> int:
        """The table's half size."""
        return int(self.reach * self.nodes_per_frequency + 0.01) + 1

    @cached_property
    def mask(self) -> Array:
        support = self.spec.support(self.n, self.voxel)
        return (support if self.envelope is None else support & self.envelope).astype(np.float32)

    def points(self, chosen: Array) -> Array:
        """The places (M, 3), x, y, z in Å from the centre, of the voxels chosen (n, n, n)."""
        return (np.argwhere(chosen)[:, ::-1] - self.n // 2) * self.voxel

    def mass(self, density: Array) -> tuple[Array, Array]:
        """The points (M, 3) where a map (n, n, n) clearly has density, and their shares of it."""
        smooth = gaussian_filter(density, max(4 / self.voxel, 0.5))
        dense = smooth >= min(0.15 * smooth.max(), smooth.max())  # a speck may be negative
        masses = smooth[dense].clip(1e-30)
        return self.points(dense), masses / masses.sum()

    @cached_property
    def space(self) -> Subspace:
        """The volumes that the body may be."""
        return subspace(self.spec, self.mask, self.voxel, self.reach)

    @cached_property
    def radii(self) -> Array:
        """(n, n, n // 2 + 1) length of each frequency of the box's real FFT, in cycles per box."""
        squares = np.fft.fftfreq(self.n, 1 / self.n).astype(np.float32) ** 2
        return np.sqrt(squares[:, None, None] + squares[:, None] + squares[: self.n // 2 + 1])

    @cached_property
    def edge(self) -> int:
        """The last shell of the box that the band reaches."""
        return max(round(self.reach * self.length), 2)

    @cached_property
    def shells(self) -> Array:
        """Each frequency's shell; all beyond the band count as shell `edge` + 1."""
        return np.minimum(np.rint(self.radii), self.edge + 1).astype(np.intp)

    def shell_sums(self, values: Array) -> Array:
        """Sums (edge + 2,) over each whole shell, of values on the half that a real FFT keeps."""
        twice = np.r_[1, np.full(self.n // 2 - 1, 2), 1].astype(np.float32)
        return np.bincount(self.shells.ravel(), (values * twice).ravel(), self.edge + 2)

    @cached_property
    def crowding(self) -> Array:
        """(n, n, n) about how many parts, this one included, may have density at each voxel."""
        inside, count = self.mask > 0, np.ones((self.n,) * 3, np.float32)
        points = self.points(inside)
        for center, turn, other in self.neighbours:
            cells = np.rint((points - center) @ turn / other.voxel).astype(int) + other.n // 2
            x, y, z = cells.clip(0, other.n - 1).T
            count[inside] += other.mask[z, y, x]
        return 1 + gaussian_filter(count - 1, 0.8) / np.maximum(
            gaussian_filter(self.mask, 0.8), 0.1
        )

    @cached_property
    def _inside(self) -> slice:
        reach = min(int(self.spec.radius / self.voxel), self.n // 2 - 1)
        return slice(self.n // 2 - reach, self.n // 2 + reach + 1)

    @cached_property
    def _transform(self) -> Array:
        """One axis of the transform (2 half + 1, m); it also undoes the interpolation's taper.

        On boxes this small, three matrix products beat a padded FFT, and need no shifts or crops.
        """
        x = (np.arange(self.n)[self._inside] - self.n // 2) * self.voxel / self.nodes_per_frequency
        waves = np.exp(-2j * np.pi * np.outer(np.arange(-self.half, self.half + 1), x))
        return (waves * self.voxel * np.cbrt(self.unit) / np.sinc(x) ** 2).astype(np.complex64)

    def to_table(self, volumes: Array, team: Team) -> Array:
        """The complex table (2 half + 1, 2 half + 1, half + 1, Q) of volumes."""
        waves, inside, count = self._transform, self._inside, len(volumes)
        side, m = waves.shape
        along_x = np.ascontiguousarray(waves[self.half :].T).view(np.float32)
        inner = volumes[:, inside, inside, inside]
        planes = np.empty((m, side, (self.half + 1) * count), np.complex64)
        table = np.empty((side, planes[0].size), np.complex64)

        def across(z: slice) -> None:
            rows = (inner[:, z].reshape(-1, m) @ along_x).view(np.complex64)
            rows = np.ascontiguousarray(rows.reshape(count, -1).T)
            np.matmul(waves, rows.reshape(-1, m, planes.shape[2]), out=planes[z])

        team.map(across, team.slices(m))
        flat = planes.reshape(m, -1)
        team.map(lambda z: np.matmul(waves[z], flat, out=table[z]), team.slices(side))
        return table.reshape(side, side, self.half + 1, count)

    def from_table(self, table: Array, team: Team) -> Array:
        """The adjoint of `to_table`."""
        waves, inside, count = self._transform, self._inside, table.shape[-1]
        (side, m), back = waves.shape, np.ascontiguousarray(waves.conj().T)
        along_x = np.ascontiguousarray(waves[self.half :].T).view(np.float32).T
        flat = np.ascontiguousarray(table).reshape(side, -1)
        volumes = np.zeros((count, self.n, self.n, self.n), np.float32)
        inner = volumes[:, inside, inside, inside]

        def across(z: slice) -> None:
            rows = back @ (back[z] @ flat).reshape(-1, side, (self.half + 1) * count)
            rows = np.ascontiguousarray(rows.reshape(-1, count).T).view(np.float32)
            inner[:, z] = (rows.reshape(-1, len(along_x)) @ along_x).reshape(count, -1, m, m)

        team.map(across, team.slices(m))
        return volumes

    def adopt(self, volumes: Array) -> Array:
        """Volumes of this body from another band, in this grid and within its subspace."""
        if volumes.shape[-1] == self.n:
            return volumes
        return self.space.project(resize(volumes, self.n))


def convolve(symbol: Array, volumes: Array) -> Array:
    """Volumes (..., n, n, n) with their real FFT multiplied by the symbol."""
    spectra = scipy.fft.rfftn(volumes, axes=(-3, -2, -1))
    spectra *= symbol
    return scipy.fft.irfftn(spectra, volumes.shape[-3:], overwrite_x=True)


def resize(volumes: Array, n: int) -> Array:
    """Periodic volumes (..., m, m, m), m even, sampled on n points an edge instead."""
    m = volumes.shape[-1]
    kept = np.r_[: min(m, n) // 2, 1 - min(m, n) // 2 : 0]
    index: Any = (..., *np.ix_(kept, kept, kept[: min(m, n) // 2]))
    spectra = np.zeros((*volumes.shape[:-3], n, n, n // 2 + 1), np.complex64)
    spectra[index] = scipy.fft.rfftn(volumes, axes=(-3, -2, -1), norm="forward")[index]
    return scipy.fft.irfftn(spectra, (n, n, n), norm="forward")


def make_grids(
    layout: Layout,
    reach: float,
    unit: float,
    envelopes: list[Array | None] | None = None,
    oversampling: float = OVERSAMPLING,
) -> list[Grid]:
    """A grid for each body."""
    envelopes = envelopes or [None] * len(layout.bodies)
    alone = [
        Grid(spec, reach, unit, envelope, oversampling=oversampling)
        for spec, envelope in zip(layout.bodies, envelopes, strict=True)
    ]
    grids = []
    for index, grid in enumerate(alone):
        original = next(part for part in layout.parts if part.body == index)
        neighbours = tuple(
            (
                (part.center - original.center) @ original.rotation,
                original.rotation.T @ part.rotation,
                alone[part.body],
            )
            for part in layout.parts
            if part is not original
            and np.linalg.norm(part.center - original.center)
            < grid.spec.radius + layout.bodies[part.body].radius
        )
        grids.append(replace(grid, neighbours=neighbours))
    return grids
