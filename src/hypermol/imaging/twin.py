"""The kernels again in plain torch: for any device, and the oracle for the fast ones.

A complex number is a last axis of length 2, since some devices get complex products wrong.
"""

import math
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from functools import partial
from threading import Lock

import numpy as np
import torch
from torch import Tensor

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.backend import Cloud, View, pose_terms_by_slopes
from hypermol.imaging.splat_twin import Splatter
from hypermol.imaging.trial import disagreement

_SCRATCH = 500_000_000  # bytes that a call may take on the device, beside the tables
_PER_PIXEL, _PER_CHANNEL = 500, 160  # bytes that a pixel takes meanwhile, and each of its channels
_NO_MEMORY = ("out of memory", "can't allocate memory", "alloc_failed")  # as torch's devices say it


def _cells(table: Tensor, points: Tensor) -> tuple[Tensor, Tensor]:
    """The nodes (..., 8) about points (..., 3), x >= 0, and their weights (..., 3, 2) by axis.

    All corners are taken at once, since on a GPU the number of operations is what costs.
    """
    half = table.shape[2] - 1
    points = points.clamp(-half + 0.001, half - 0.001)
    low = points.floor()
    x, y, z = (low.long()[..., None] + torch.arange(2, device=points.device)).unbind(-2)
    rows = (z[..., :, None] + half) * (2 * half + 1) + y[..., None, :] + half
    nodes = (rows[..., None] * (half + 1) + x[..., None, None, :]).flatten(-3)
    return nodes, torch.stack([1 - (points - low), points - low], -1)


def _by_corner(x: Tensor, y: Tensor, z: Tensor) -> Tensor:
    """The products (..., 8) of weights (..., 2) along each axis."""
    return (z[..., :, None, None] * y[..., None, :, None] * x[..., None, None, :]).flatten(-3)


def _mirror(points: Tensor) -> tuple[Tensor, Tensor]:
    flipped = torch.signbit(points[..., :1])
    return torch.where(flipped, -points, points), flipped


def _conjugate(values: Tensor, where: Tensor | None = None) -> Tensor:
    real, imag = values.unbind(-1)
    return torch.stack([real, -imag if where is None else torch.where(where, -imag, imag)], -1)


def _times(first: Tensor, second: Tensor) -> Tensor:
    (a, b), (c, d) = first.unbind(-1), second.unbind(-1)
    return torch.stack([a * c - b * d, a * d + b * c], -1)


def _rate(values: Tensor) -> Tensor:
    """2πi times the values."""
    real, imag = values.unbind(-1)
    return 2 * math.pi * torch.stack([-imag, real], -1)


def interpolate(table: Tensor, points: Tensor, along: Tensor | None = None) -> Tensor:
    """Channels (..., Q, 2) at points (..., 3) in nodes, or their derivative along a direction."""
    points, flipped = _mirror(points)
    nodes, weights = _cells(table, points)
    x, y, z = weights.unbind(-2)
    if along is None:
        shares = _by_corner(x, y, z)
    else:
        rates = torch.where(flipped, -along, along)
        u, v, w = torch.stack([-rates, rates], -1).unbind(-2)
        shares = _by_corner(u, y, z) + _by_corner(x, v, z) + _by_corner(x, y, w)
    values = (shares[..., None, None] * table.flatten(0, 2)[nodes]).sum(-3)
    return _conjugate(values, flipped)


def check_room(device: str, tables: float) -> None:
    """Refuse a job whose tables, of so many bytes, would not fit a device that works."""
    kind, needed = torch.device(device).type, tables + _SCRATCH
    if kind == "cuda":  # torch keeps what this process has let go of
        free = torch.cuda.mem_get_info(device)[0] + torch.cuda.memory_reserved(device)
    elif kind == "mps":
        free = torch.mps.recommended_max_memory()
    else:
        return
    if needed > free:
        raise InputError(
            f"--device {device}: this job needs about {needed / 1e9:.2f} GB there, and "
            f"{free / 1e9:.2f} are free. Lower --threads, --box, or the components' radius or "
            "order, or leave --device out."
        )


class TorchBackend:
    """`Backend` on a torch device, which must first agree with the CPU on a few images."""

    def __init__(self, device: str) -> None:
        # Threads take turns on an accelerator, so that its scratch memory is that of one call.
        self._turn: AbstractContextManager[object] = nullcontext() if device == "cpu" else Lock()
        try:
            self.device = torch.device(device)
            wrong = disagreement(self)
        except (RuntimeError, AssertionError, TypeError, ImportError) as error:
            reason = str(error).strip().partition("\n")[0]
            raise InputError(f"--device {device}: torch cannot use it ({reason})") from None
        if wrong:
            raise InputError(
                f"--device {device}: with torch {torch.__version__} it does not compute what the "
                f"CPU does ({wrong}). Leave --device out, or try another version of torch."
            )

    @contextmanager
    def _working(self) -> Iterator[None]:
        """Around all use of the device."""
        try:
            with self._turn:
                yield
        except RuntimeError as error:
            if not any(words in str(error).lower() for words in _NO_MEMORY):
                raise
            raise MemoryError(f"It was --device {self.device} that ran out.") from error

    def _real(self, values: Array) -> Tensor:
        return torch.tensor(values, dtype=torch.float32, device=self.device)

    def _pairs(self, planes: Array) -> Tensor:
        return self._real(planes.swapaxes(-1, -2))

    @staticmethod
    def _planes(values: Tensor) -> Array:
        return values.cpu().numpy().swapaxes(-1, -2)

    @staticmethod
    def _pieces(count: int, pixels: int, channels: int) -> list[slice]:
        """Runs of particles whose intermediate results fit the scratch memory."""
        step = max(_SCRATCH // (pixels * (_PER_PIXEL + _PER_CHANNEL * channels)), 1)
        return [slice(first, first + step) for first in range(0, count, step)]

    def _geometry(self, table: Tensor, view: View) -> Iterator[tuple[slice, Tensor, Tensor]]:
        """By piece: its rows, points (n, P, 3) in the table, and factors (n, P, 2) to the image."""
        k = self._real(view.k)
        for rows in self._pieces(len(view.frames), k.shape[1], table.shape[3]):
            angle = -2 * math.pi * (self._real(view.offsets[rows]) @ k)
            phase = torch.stack([angle.cos(), angle.sin()], -1)
            points = k.T @ self._real(view.frames[rows, :2])
            yield rows, points, self._real(view.transfer[rows, :, None]) * phase

    def _mixed(self, channels: Tensor, weights: Array) -> Tensor:
        return (channels * self._real(weights[:, None, :, None])).sum(-2)

    def upload(self, table: Array) -> Tensor:
        with self._working():
            return self._real(np.ascontiguousarray(table, np.complex64)[..., None].view(np.float32))

    def zeros(self, half: int, channels: int) -> Tensor:
        shape = (2 * half + 1, 2 * half + 1, half + 1, channels, 2)
        with self._working():
            return torch.zeros(shape, dtype=torch.float32, device=self.device)

    def download(self, table: Tensor, channels: int) -> Array:
        with self._working():
            return table.cpu().numpy().view(np.complex64)[..., :channels, 0]

    def project(self, table: Tensor, view: View, weights: Array, out: Array) -> None:
        with self._working():
            for rows, points, factor in self._geometry(table, view):
                mixed = self._mixed(interpolate(table, points), weights[rows])
                out[rows] += self._planes(_times(factor, mixed))

    def backproject(self, table: Tensor, view: View, weights: Array, images: Array) -> None:
        with self._working():
            for rows, points, factor in self._geometry(table, view):
                points, flipped = _mirror(points)
                values = _times(_conjugate(factor), self._pairs(images[rows]))[:, :, None]
                values = _conjugate(values, flipped) * self._real(weights[rows, None, :, None])
                nodes, by_axis = _cells(table, points)
                shares = _by_corner(*by_axis.unbind(-2))[..., None, None] * values[:, :, None]
                table.flatten(0, 2).index_add_(0, nodes.flatten(), shares.flatten(0, 2))

    def by_slab(
        self, table: Tensor, view: View, weights: Array, images: Array, most: int
    ) -> list[Callable[[], None]]:
        return [partial(self.backproject, table, view, weights, images)]

    def statistics(
        self, table: Tensor, view: View, images: Array, channels: int
    ) -> tuple[Array, Array]:
        linear = np.empty((len(images), channels), np.float32)
        gram = np.empty((len(images), channels, channels), np.float32)
        with self._working():
            for rows, points, factor in self._geometry(table, view):
                slices = _times(factor[:, :, None], interpolate(table, points)[:, :, :channels])
                slices = slices.transpose(1, 2).flatten(2)
                seen = self._pairs(images[rows]).flatten(1)
                linear[rows] = (slices * seen[:, None]).sum(-1).cpu().numpy()
                gram[rows] = (slices @ slices.mT).cpu().numpy()
        return linear, gram

    def derivatives(
        self, table: Tensor, view: View, weights: Array, levers: Array, out: Array
    ) -> None:
        with self._working():
            kx, ky = self._real(view.k)
            none = torch.zeros_like(kx)
            directions = torch.stack([none, none, none + 1]), torch.stack([ky, -kx, none])
            for rows, points, factor in self._geometry(table, view):
                results = [self._mixed(interpolate(table, points), weights[rows])]
                for direction in directions:
                    slope = interpolate(table, points, direction.T @ self._real(view.frames[rows]))
                    swing = (self._real(levers[rows]) @ direction)[..., None] * _rate(results[0])
                    results.append(self._mixed(slope, weights[rows]) - swing)
                out[rows] += self._planes(_times(factor[:, None], torch.stack(results, 1)))

    def pose_gram(self, k: Array, slopes: Array, images: Array) -> Array:
        gram = np.empty((len(images), 7, 7))
        with self._working():
            kx, ky = self._real(k[..., None])
            for rows in self._pieces(len(images), k.shape[1], 1):
                value, across, around = self._pairs(slopes[rows]).unbind(1)
                turned = _rate(value)
                seven = [-ky * across, kx * across, around, kx * turned, ky * turned, value]
                stacked = torch.stack([*seven, self._pairs(images[rows])], 1).flatten(2)
                gram[rows] = (stacked @ stacked.mT).cpu().numpy()
        return gram

    def pose_terms(
        self, table: Tensor, view: View, weights: Array, levers: Array, images: Array
    ) -> tuple[Array, Array]:
        return pose_terms_by_slopes(self, table, view, weights, levers, images)

    def splat(
        self, cloud: Cloud, view: View, index: Array, weights: Array, amplitudes: Array, out: Array
    ) -> None:
        with self._working():
            Splatter(self._real, cloud, view, index).splat(weights, amplitudes, out)

    def gather(
        self,
        cloud: Cloud,
        view: View,
        index: Array,
        weights: Array,
        amplitudes: Array,
        images: Array,
        by_mass: Array | None = None,
        by_mode: Array | None = None,
        slopes: Array | None = None,
    ) -> None:
        with self._working():
            splatter = Splatter(self._real, cloud, view, index)
            splatter.gather(weights, amplitudes, images, by_mass, by_mode, slopes)
