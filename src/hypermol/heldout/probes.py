"""A map cut into soft lumps, each of which may grow or shift: a few ways for it to vary."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
import scipy.fft
from scipy.special import softmax

from hypermol.arrays import Array
from hypermol.heldout.residuals import Residuals
from hypermol.imaging.backend import Backend, View
from hypermol.model.layout import resolve, rigid_model
from hypermol.model.seeds import cluster
from hypermol.parallel.team import Team
from hypermol.posterior.backprojection import weight_symbol
from hypermol.posterior.grids import Grid
from hypermol.volumes.resample import blur, place

_LUMPS = 24  # three blocks of the kernels; a domain gets one or a few
_BLOCK = 8
_SOLVENT = 0.1  # of the map's peak
_STEP = 10.0  # Å: a shift that is as much of a change as a lump's whole density is
_GRIDDED = 400  # particles, whose views and CTFs stand for all


@dataclass(frozen=True)
class Lumps:
    """A *pattern* (4 J,) has the growth of each of J lumps, then their shifts along x, y and z."""

    grid: Grid  # about the box's centre
    whole: Array  # (n, n, n) the map
    volumes: Array  # (J, n, n, n), which sum to it without its solvent
    backend: Backend

    @classmethod
    def of(cls, density: Array, pixel_size: float, reach: float, backend: Backend) -> Self | None:
        """From a map (box, box, box), to be seen up to `reach` in 1/Å. None if it is blank."""
        box, step = len(density), max(1 / (2.4 * reach * pixel_size), 1)
        coarse = blur(density, 0.5 * step, int(box / step), step)
        if not coarse.max() > 0:
            return None
        dense = np.argwhere(coarse > _SOLVENT * coarse.max()) - len(coarse) // 2
        width = 2 * min((np.linalg.norm(dense, axis=1).max() + 1) * step, box / 2) * pixel_size
        grid = Grid(resolve(rigid_model(width), width).bodies[0], reach, 1 / (pixel_size**3 * box))
        whole = place(density, pixel_size, np.zeros(3), np.eye(3), grid.n, grid.voxel) * grid.mask
        smooth = blur(whole, 0.5)
        values = whole * (smooth / (_SOLVENT * smooth.max() + 1e-30) - 0.5).clip(0, 1)
        inside = values > 0
        if not inside.any():
            return None
        points = grid.points(inside)
        centres, _, spread = cluster(points, values[inside], _LUMPS)
        squares = np.square(points - centres[:, None]).sum(-1)
        volumes = np.zeros((_LUMPS, *values.shape), np.float32)
        shares = softmax(-squares / (2 * max(spread, grid.voxel) ** 2), 0)
        volumes[: len(centres), inside] = shares * values[inside]
        return cls(grid, whole, volumes, backend)

    def overlaps(self, groups: list[Residuals]) -> Array:
        """(n, 4 J) the residuals' inner products with the images of each single change."""
        blocks = [self._table(block) for block in np.split(self.volumes, _LUMPS // _BLOCK)]
        found = []
        for group in groups:
            turned = np.stack([-group.images[:, 1], group.images[:, 0]], 1)
            sums = [
                np.hstack([self._statistics(table, group, images)[0] for table in blocks])
                for images in (group.images, *(turned * k for k in group.view.k))
            ]
            shifts = 2 * np.pi * _STEP * group.view.frames[:, :2].mT @ np.stack(sums[1:], 1)
            found.append(group.summed(np.hstack([sums[0], shifts.reshape(len(shifts), -1)])))
        return np.concatenate(found).astype(float)

    def energies(self, changes: Array, groups: list[Residuals]) -> tuple[Array, Array]:
        """Inner products (n, Q) of changes' (Q, n, n, n) images with the residuals, and squares."""
        table = self._table(changes)
        by_group = (map(g.summed, self._statistics(table, g, g.images)) for g in groups)
        linear, gram = map(np.concatenate, zip(*by_group, strict=True))
        return linear[:, : len(changes)], gram.diagonal(0, 1, 2)[:, : len(changes)]

    def metric(self, groups: list[Residuals]) -> Array:
        """(4 J, 4 J) about the covariance that white noise gives the `overlaps`."""
        sums, count = self.backend.zeros(self.grid.n // 2, 1), 0
        for group in groups:
            few = (group.places < _GRIDDED).repeat(group.counts)
            transfer, frames = group.view.transfer[few], group.view.frames[few] * self.grid.length
            view = View(group.view.k, frames, 0 * group.view.offsets[few], transfer)
            images = np.stack([transfer, 0 * transfer], 1)
            self.backend.backproject(sums, view, np.ones((len(images), 1)), images)
            count += int(np.sum(group.places < _GRIDDED))
        weight = weight_symbol(self.grid, self.backend.download(sums, 1)[..., 0].real) / count
        weight[..., 1:-1] *= 2
        seen = weight > 0
        factors = self._factors[:, seen] * np.sqrt(weight[seen] / self.grid.n**3)
        rows = np.ascontiguousarray(factors[:, None] * self._spectra[:, seen])
        rows = rows.reshape(4 * _LUMPS, -1).view(np.float32)
        return (rows @ rows.T).astype(float)

    def changes(self, patterns: Array) -> Array:
        """The density (Q, n, n, n) that patterns (Q, 4 J) add."""
        mixed = np.tensordot(patterns.reshape(-1, 4, _LUMPS).astype(np.complex64), self._spectra, 1)
        spectra = (mixed * self._factors).sum(1)
        return scipy.fft.irfftn(spectra, self.volumes.shape[1:]) * self.grid.mask

    @cached_property
    def _spectra(self) -> Array:
        return scipy.fft.rfftn(self.volumes, axes=(1, 2, 3))

    @cached_property
    def _factors(self) -> Array:
        """(4, n, n, n // 2 + 1) what growing and shifting do to a spectrum."""
        slope = -2j * np.pi * _STEP * np.fft.fftfreq(self.grid.n, self.grid.voxel)
        slope[self.grid.n // 2] = 0
        factors = 1, slope[: self.grid.n // 2 + 1], slope[:, None], slope[:, None, None]
        return np.array(np.broadcast_arrays(*factors), np.complex64)

    def _table(self, volumes: Array) -> Array:
        return self.backend.upload(self.grid.to_table(volumes, Team()))

    def _statistics(self, table: Array, group: Residuals, images: Array) -> tuple[Array, Array]:
        view = replace(group.view, frames=group.view.frames * self.grid.nodes_per_frequency)
        return self.backend.statistics(table, view, images, _BLOCK)
