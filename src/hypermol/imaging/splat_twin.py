"""The kernels for a cloud of points in plain torch, in real arithmetic, on any device."""

import itertools
import math
from collections.abc import Callable, Iterator

import numpy as np
import torch
from torch import Tensor

from hypermol.arrays import Array
from hypermol.imaging.backend import Cloud, View
from hypermol.imaging.canvas import Canvas, waves

# Points of all particles that are bent at once. Each takes about 150 bytes meanwhile.
_POINTS_AT_ONCE = 1 << 21


class Splatter:
    """One call's cloud and particles on a device. `real` takes an array there."""

    def __init__(
        self, real: Callable[[Array], Tensor], cloud: Cloud, view: View, index: Array
    ) -> None:
        self.real, self.view, self.used = real, view, len(index)
        self.runs, self.carriages = cloud.runs, cloud.carriages
        self.canvas = Canvas.of(view.k, index, cloud.radius)
        self.points, self.masses, self.modes = map(real, (cloud.points, cloud.masses, cloud.modes))
        self.maps, self.shifts = map(real, self.canvas.place(view.frames, view.offsets))
        side, count = self.canvas.side, 2 * self.canvas.band + 2
        places = np.arange(side) - (side - 1) / 2
        self.waves = real(waves(self.canvas.band, self.canvas.period, places))
        (x, y), (sx, sy) = real(abs(index.T)).long(), real(index.T).sign()
        # Each pixel's four sums, of cos or sin of y times cos or sin of x, and their signs.
        corner = 2 * (y * count + x)
        self.entries = torch.stack([corner, corner + count + 1, corner + 1, corner + count])
        self.signs = torch.stack([torch.ones_like(sx), -sx * sy, -sx, -sy])

    def _batches(self) -> Iterator[slice]:
        step = max(1, _POINTS_AT_ONCE // max(self.points.shape[1], self.canvas.side**2))
        return (slice(first, first + step) for first in range(0, len(self.maps), step))

    def _phase(self, rows: slice) -> tuple[Tensor, Tensor]:
        angle = -2 * math.pi * self.shifts[rows] @ self.real(self.view.k[:, : self.used])
        transfer = self.real(self.view.transfer[rows, : self.used])
        return transfer * angle.cos(), transfer * angle.sin()

    def _place(self, rows: slice, amplitudes: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        """Bent points (n, 3, M), their places (n, 2, M) in nodes, and which are not clamped."""
        points = self.points
        if self.carriages is not None:
            each = zip(self.real(self.carriages[rows]).unbind(1), self.runs, strict=True)
            points = torch.cat([c[..., :3] @ points[:, run] + c[..., 3:] for c, run in each], 2)
        bent = points + (amplitudes @ self.modes.flatten(1)).unflatten(1, (3, -1))
        free, reach = self.maps[rows, :, :3] @ bent, self.canvas.reach
        held = free.nan_to_num(-reach).clamp(-reach, reach)
        return bent, held + self.maps[rows, :, 3:], held == free

    def _by_run(self, weights: Array) -> Iterator[tuple[Tensor, slice]]:
        """Each run's weights (n, Q), and its points."""
        return zip(self.real(weights).chunk(len(self.runs), 1), self.runs, strict=True)

    def _masses(self, weights: Array) -> Tensor:
        return torch.cat([mix @ self.masses[:, run] for mix, run in self._by_run(weights)], 1)

    def _corners(self, places: Tensor) -> Iterator[tuple[Tensor, Tensor, Tensor]]:
        """For each corner of the points' cells: its node, its weight, and the weight's slopes."""
        low = places.floor()
        (x, y), (u, v) = low.long().unbind(1), (places - low).unbind(1)
        for right, down in itertools.product((0, 1), repeat=2):
            wx, wy = u if right else 1 - u, v if down else 1 - v
            slope = torch.stack([(2 * right - 1) * wy, (2 * down - 1) * wx], 1)
            yield (y + down) * self.canvas.side + x + right, wx * wy, slope

    def splat(self, weights: Array, amplitudes: Array, out: Array) -> None:
        """See `Backend.splat`."""
        side = self.canvas.side
        for rows in self._batches():
            masses = self._masses(weights[rows])
            planes = masses.new_zeros(len(masses), side * side)
            for node, share, _ in self._corners(self._place(rows, self.real(amplitudes[rows]))[1]):
                planes.scatter_add_(1, node, share * masses)
            sums = self.waves @ planes.view(-1, side, side) @ self.waves.T
            terms = sums.flatten(1)[:, self.entries] * self.signs
            real, imag, (cos, sin) = terms[:, :2].sum(1), terms[:, 2:].sum(1), self._phase(rows)
            images = torch.stack([cos * real - sin * imag, cos * imag + sin * real], 1)
            out[rows, :, : self.used] += images.cpu().numpy()

    def _planes(self, rows: slice, images: Array) -> Tensor:
        """Images taken back to the canvas, flat."""
        (cos, sin), count = self._phase(rows), len(self.waves)
        real, imag = self.real(images[rows, :, : self.used]).unbind(1)
        real, imag = cos * real + sin * imag, cos * imag - sin * real
        terms = torch.stack([real, real, imag, imag], 1) * self.signs
        sums = terms.new_zeros(len(terms), count * count)
        sums.index_add_(1, self.entries.flatten(), terms.flatten(1))
        return (self.waves.T @ sums.view(-1, count, count) @ self.waves).flatten(1)

    def gather(
        self,
        weights: Array,
        amplitudes: Array,
        images: Array,
        by_mass: Array | None,
        by_mode: Array | None,
        slopes: Array | None,
    ) -> None:
        """See `Backend.gather`."""
        for rows in self._batches():
            bends = self.real(amplitudes[rows])
            planes, (bent, places, free) = self._planes(rows, images), self._place(rows, bends)
            values, forces = torch.zeros_like(places[:, 0]), torch.zeros_like(places)
            for node, share, slope in self._corners(places):
                corner = planes.gather(1, node)
                values, forces = values + share * corner, forces + slope * corner[:, None]
            if by_mass is not None:
                for mix, run in self._by_run(weights[rows]):
                    by_mass[:, run] += (mix.T @ values[:, run]).cpu().numpy()
            if by_mode is None and slopes is None:
                continue
            forces = forces * self._masses(weights[rows])[:, None]
            by_point = (self.maps[rows, :, :3].mT @ (forces * free)).flatten(1)
            if by_mode is not None:
                by_mode += (bends.T @ by_point).cpu().numpy().reshape(by_mode.shape)
            if slopes is not None:
                moments = torch.cat([(forces * free) @ bent.mT, forces.sum(2, keepdim=True)], 2)
                frames = self.view.frames[rows]
                slopes[rows, :5] = self.canvas.pose_slopes(frames, moments.cpu().numpy())
                columns, pulls = (
                    [by_point @ self.modes.flatten(1).T],
                    by_point.unflatten(1, (3, -1)),
                )
                rest = torch.cat([self.points, torch.ones_like(self.points[:1])])
                for run in () if self.carriages is None else self.runs:
                    columns.append((pulls[..., run] @ rest[:, run].T).flatten(1))
                slopes[rows, 5:] = torch.cat(columns, 1).cpu().numpy()
