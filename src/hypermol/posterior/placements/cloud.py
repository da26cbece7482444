"""The projector of a body that bends. No slice gives its image, so its voxels are point masses."""

from collections.abc import Iterable
from contextlib import closing
from dataclasses import replace
from threading import Lock, local
from typing import Any

import numpy as np
import scipy.fft
from scipy.sparse import csr_array

from hypermol.arrays import Array
from hypermol.imaging.backend import Backend, Cloud, View
from hypermol.imaging.lattice import pad_pixels
from hypermol.imaging.rotations import cross, exp_map
from hypermol.imaging.splat import whole_windows
from hypermol.parallel.team import Team
from hypermol.posterior.grids import ROUGHLY, Grid
from hypermol.posterior.placements.matching import matches
from hypermol.posterior.placements.nodes import rigid_fields
from hypermol.posterior.placements.protocol import Projector, Viewpoint

_TURN = 0.004  # radians, in finite differences: a twentieth of a cycle at 100 Å and 8 Å


def _view(viewpoint: Viewpoint, scale: float = 1.0) -> View:
    offsets = (viewpoint.center[:, :2] - viewpoint.origins).astype(np.float32)
    return View(
        viewpoint.k, (viewpoint.axes * scale).astype(np.float32), offsets, viewpoint.transfer
    )


def add_slopes_by_turning(
    projector: "Projector | Splats", viewpoint: Viewpoint, weights: Array, out: Array
) -> None:
    """`Projector.add_slopes`, from seven projections."""
    value, *turned = np.zeros((4, *out[:, 0].shape), np.float32)
    projector.project(viewpoint, weights, value)
    for images, axis in zip(turned, np.eye(3), strict=True):
        for angle in (_TURN, -_TURN):
            turn = exp_map(angle * axis)
            other = replace(viewpoint, axes=turn @ viewpoint.axes, center=viewpoint.center @ turn.T)
            projector.project(other, weights / (2 * angle), images)
    kx, ky = viewpoint.k / np.maximum(np.square(viewpoint.k).sum(0), 1e-12)
    out += np.stack([value, kx * turned[1] - ky * turned[0], turned[2]], 1)


class Splats:
    """The images of a cloud, and their derivatives."""

    def __init__(self, cloud: Cloud, backend: Backend) -> None:
        self.cloud, self.backend = cloud, backend

    def seen(self, viewpoint: Viewpoint) -> Cloud:
        """The cloud in those images. It lasts as long as they do, and so do its windows."""
        known = viewpoint.memo.setdefault("clouds", {})
        if self not in known:
            known[self] = replace(
                self.cloud,
                radius=self._radius(viewpoint),
                carriages=viewpoint.carriages,
                windows=whole_windows(len(viewpoint.axes)),
            )
        return known[self]

    def _radius(self, viewpoint: Viewpoint) -> float:
        return self.cloud.radius

    def project(self, viewpoint: Viewpoint, weights: Array, out: Array) -> None:
        cloud, view = self.seen(viewpoint), _view(viewpoint)
        self.backend.splat(cloud, view, viewpoint.index, weights, viewpoint.amplitudes, out)

    def gather(self, viewpoint: Viewpoint, weights: Array, images: Array, **sums: Any) -> None:
        """`sums` are as `Backend.gather`'s."""
        cloud, view, amplitudes = self.seen(viewpoint), _view(viewpoint), viewpoint.amplitudes
        self.backend.gather(cloud, view, viewpoint.index, weights, amplitudes, images, **sums)

    def matches(self, viewpoint: Viewpoint, images: Array, fields: Array, steps: Array) -> Array:
        """See `matching.matches`."""
        seen = self.seen(viewpoint), _view(viewpoint), viewpoint.index, viewpoint.amplitudes
        return matches(*seen, images, fields, steps)

    def add_slopes(self, viewpoint: Viewpoint, weights: Array, out: Array) -> None:
        """By finite differences, which only the warm-up and molecules of several flows need."""
        add_slopes_by_turning(self, viewpoint, weights, out)

    def gradient(
        self, viewpoint: Viewpoint, weights: Array, residual: Array, **sums: Any
    ) -> tuple[Array, Array]:
        """Exactly: (n, 5 + J) by the pose and the amplitudes, and (n, S, 5) by any carriages.

        Those five numbers are like the pose, but move only that run, and leave its bend as it is.
        """
        count, bends = viewpoint.amplitudes.shape
        carriages = (
            np.zeros((count, 0, 3, 4)) if viewpoint.carriages is None else viewpoint.carriages
        )
        slopes = np.zeros((count, 5 + bends + carriages[0].size), np.float32)
        self.gather(viewpoint, weights, residual, slopes=slopes, **sums)
        # A pose turns the body about its own centre, and shifts it: in the image's frame, here.
        shifts = np.c_[slopes[:, 3:5], np.zeros(count)]
        turns = slopes[:, :3] + cross(viewpoint.center, shifts)
        pulls = slopes[:, 5 + bends :].reshape(carriages.shape)
        forces = pulls[..., 3] @ viewpoint.axes.mT
        torques = cross(carriages.mT, pulls.mT).sum(2) @ viewpoint.axes.mT
        torques += cross(viewpoint.center[:, None], forces)
        by_carriage = np.concatenate([torques, -forces[..., :2]], 2)
        return np.c_[turns, -slopes[:, 3:5], slopes[:, 5 : 5 + bends]], by_carriage


class Points(Splats):
    """The paper's equation (22), summed point by point."""

    def __init__(
        self,
        grid: Grid,
        channels: Array,
        fields: Array,
        blend: csr_array,
        room: float,
        backend: Backend,
        threads: int,
    ) -> None:
        """`fields` (J, 3, M) are `blend` (M, N) of the nodes'. Points may stray by `room` Å."""
        self.grid, self.blend, self.room, self.inside = grid, blend, room, grid.mask > 0
        self.points, self.mass = grid.points(self.inside), np.float32(grid.unit * grid.voxel**3)
        radius = float(np.linalg.norm(self.points, axis=1).max(initial=0)) + room
        arrays = self.points.T, channels[:, self.inside] * self.mass, fields
        points, masses, modes = map(pad_pixels, arrays)
        super().__init__(Cloud(points, masses, modes, radius), backend)
        self._coarse, self._lock = replace(grid, oversampling=ROUGHLY), Lock()  # for curvatures
        self._tables: dict[bool, Any] = {}
        self._last, self._threads = local(), threads

    def orientation(self, viewpoint: Viewpoint) -> Array:
        return viewpoint.axes

    def project(self, viewpoint: Viewpoint, weights: Array, out: Array) -> None:
        if "channels" in viewpoint.memo:
            out += np.vecmat(weights.astype(np.float32), viewpoint.memo["channels"]).reshape(
                out.shape
            )
            return
        super().project(viewpoint, weights, out)

    def zeros(self) -> Array:
        return np.zeros_like(self.cloud.masses)

    def backproject(
        self, total: Array, viewpoint: Viewpoint, weights: Array, images: Array
    ) -> None:
        self.gather(viewpoint, weights, images, by_mass=total)

    def volumes(self, totals: list[Array]) -> Array:
        volumes = np.zeros((len(self.cloud.masses), *self.inside.shape), np.float32)
        volumes[:, self.inside] = np.sum(totals, 0)[:, : len(self.points)] * self.mass
        return volumes

    def statistics(self, viewpoint: Viewpoint, images: Array) -> tuple[Array, Array]:
        by_channel = np.zeros((len(self.cloud.masses), *images.shape), np.float32)
        view, ones = _view(viewpoint), np.ones((len(images), 1))
        for masses, out in zip(self.cloud.masses, by_channel, strict=True):
            cloud = replace(self.seen(viewpoint), masses=masses[None])
            self.backend.splat(cloud, view, viewpoint.index, ones, viewpoint.amplitudes, out)
        flat = viewpoint.memo["channels"] = by_channel.reshape(
            len(by_channel), len(images), -1
        ).swapaxes(0, 1)
        return np.matvec(flat, images.reshape(len(images), -1)), flat @ flat.mT

    def _slopes(self, first: Iterable[Array], team: Team) -> Array:
        """Volumes -∇·(V U), for the mean density V and each field U, after some `first` ones."""
        grid, count = self.grid, len(self.points)
        cycles = 2j * np.pi * np.fft.fftfreq(grid.n, grid.voxel).astype(np.float32)

        def slope(field: Array) -> Array:
            flux = np.zeros((3, *self.inside.shape), np.float32)
            flux[:, self.inside] = field * self.cloud.masses[0, :count] / -self.mass
            x, y, z = scipy.fft.rfftn(flux, axes=(1, 2, 3))
            total = x * cycles[: x.shape[2]] + y * cycles[:, None] + z * cycles[:, None, None]
            return scipy.fft.irfftn(total, self.inside.shape)

        slopes = team.map(slope, [*first, *self.cloud.modes[..., :count]])
        return np.array(slopes + [np.zeros(self.inside.shape)] * (2 - len(slopes)), np.float32)

    def _slope_table(self, posed: bool) -> Any:
        """Of the `_slopes`, which begin with six rigid ones if `posed`."""
        with self._lock:
            if posed not in self._tables:  # the pass's other threads wait, so their cores are free
                with closing(Team(self._threads)) as team:
                    slopes = self._slopes(rigid_fields(self.points) if posed else (), team)
                    self._tables[posed] = self.backend.upload(self._coarse.to_table(slopes, team))
            return self._tables[posed]

    def _rest_gram(self, viewpoint: Viewpoint, posed: bool, size: int) -> Array:
        """(n, size, size) of the `_slope_table`'s slices. Each thread remembers its last."""
        known, key = self._last, (posed, viewpoint.axes.tobytes())
        if getattr(known, "key", None) != key or known.transfer is not viewpoint.transfer:
            step, k, transfer = viewpoint.sparse()
            view = _view(viewpoint, self._coarse.nodes_per_frequency)
            blank = np.zeros((len(transfer), 2, k.shape[1]), np.float32)
            view, table = replace(view, k=k, transfer=transfer), self._slope_table(posed)
            gram = step * self.backend.statistics(table, view, blank, max(size, 2))[1]
            known.key, known.transfer, known.gram = key, viewpoint.transfer, gram[:, :size, :size]
        return known.gram

    def by_particle(
        self, viewpoint: Viewpoint, weights: Array, residual: Array, posed: bool
    ) -> tuple[Array, Array]:
        gradient = self.gradient(viewpoint, weights, residual)[0]
        return self.with_curvature(viewpoint, weights, gradient, posed)

    def with_curvature(
        self, viewpoint: Viewpoint, weights: Array, gradient: Array, posed: bool
    ) -> tuple[Array, Array]:
        """`by_particle`, from the `gradient`. The curvature is that of the body at rest."""
        count, knobs = viewpoint.amplitudes.shape
        size = 6 * posed + knobs
        gram = self._rest_gram(viewpoint, posed, size) * weights[:, :1, None] ** 2
        if not posed:
            return gradient[:, 5:], gram
        jacobian = np.zeros((count, size, 5 + knobs))
        jacobian[:, :3, :3], jacobian[:, 3:5, 3:5] = np.eye(3), -np.eye(2)
        jacobian[:, 3:5, :3] = np.cross(np.eye(3), viewpoint.center[:, None]).mT[:, :2]
        jacobian[:, 6:, 5:] = np.eye(knobs)
        for rows in (slice(3), slice(3, 6)):
            jacobian[:, rows] = viewpoint.axes.mT @ jacobian[:, rows]
        return gradient, jacobian.mT @ gram @ jacobian

    def by_parameters(
        self, viewpoint: Viewpoint, weights: Array, residual: Array, total: Any = None
    ) -> tuple[Array, Array]:
        forces = np.zeros_like(self.cloud.modes)
        self.gather(viewpoint, weights, residual, by_mass=total, by_mode=forces)
        return forces, self.moments(viewpoint, weights)

    def moments(self, viewpoint: Viewpoint, weights: Array) -> Array:
        """By particle, as are the gridded weights that they are multiplied with."""
        scaled = viewpoint.amplitudes * weights[:, :1]
        return scaled.T @ scaled / viewpoint.exposures

    def parameter_gradient(self, forces: Array) -> Array:
        by_node = forces.reshape(3 * len(forces), -1)[:, : len(self.points)] @ self.blend
        return by_node.reshape(len(forces), -1).astype(float)
