"""The kernels again in plain torch: for any device, and the oracle for the fast ones."""

import itertools
import math
from collections.abc import Iterator

import torch
from torch import Tensor

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.backend import Cloud, View
from hypermol.imaging.splat_twin import Splatter


def _corners(table: Tensor, points: Tensor) -> Iterator[tuple[Tensor, Tensor, Tensor]]:
    """For each corner of the cells of points (..., 3), x >= 0: its node, weight and their slope."""
    half = table.shape[2] - 1
    points = points.clamp(-half + 0.001, half - 0.001)
    low = points.detach().floor()
    within, cell = points - low, low.long()
    for corner in itertools.product((0, 1), repeat=3):
        step = torch.tensor(corner, device=points.device)
        x, y, z = (cell + step).unbind(-1)
        wx, wy, wz = torch.where(step > 0, within, 1 - within).unbind(-1)
        slope = torch.stack([wy * wz, wx * wz, wx * wy], -1) * (2 * step - 1)
        yield ((z + half) * (2 * half + 1) + y + half) * (half + 1) + x, wx * wy * wz, slope


def _mirror(points: Tensor) -> tuple[Tensor, Tensor]:
    flipped = torch.signbit(points[..., :1])
    return torch.where(flipped, -points, points), flipped


def interpolate(table: Tensor, points: Tensor, along: Tensor | None = None) -> Tensor:
    """The channels (..., Q) at points (..., 3) in nodes, or their derivative along a direction."""
    points, flipped = _mirror(points)
    nodes = table.reshape(-1, table.shape[-1])
    values = nodes.new_zeros(*points.shape[:-1], table.shape[-1])
    for node, weight, slope in _corners(table, points):
        share = weight if along is None else (slope * torch.where(flipped, -along, along)).sum(-1)
        values = values + share[..., None] * nodes[node]
    return torch.where(flipped, values.conj(), values)


class TorchBackend:
    """`Backend` on a torch device."""

    def __init__(self, device: str) -> None:
        try:
            self.device = torch.device(device)
            torch.zeros(1, dtype=torch.complex64, device=self.device).cpu()
        except (RuntimeError, AssertionError, TypeError, ImportError) as error:
            reason = str(error).splitlines()[0]
            raise InputError(f"--device {device}: torch cannot use it ({reason})") from None

    def _real(self, values: Array) -> Tensor:
        return torch.tensor(values, dtype=torch.float32, device=self.device)

    def _complex(self, planes: Array) -> Tensor:
        return torch.complex(*self._real(planes).unbind(-2))

    @staticmethod
    def _planes(values: Tensor) -> Array:
        return torch.stack([values.real, values.imag], -2).cpu().numpy()

    def _geometry(self, view: View) -> tuple[Tensor, Tensor]:
        """Points (n, P, 3) in the table, and the factor (n, P) from table to image."""
        k = self._real(view.k)
        phase = torch.exp(-2j * math.pi * (self._real(view.offsets) @ k))
        return k.T @ self._real(view.frames)[:, :2], self._real(view.transfer) * phase

    def upload(self, table: Array) -> Tensor:
        return torch.tensor(table, dtype=torch.complex64, device=self.device).contiguous()

    def zeros(self, half: int, channels: int) -> Tensor:
        shape = (2 * half + 1, 2 * half + 1, half + 1, channels)
        return torch.zeros(shape, dtype=torch.complex64, device=self.device)

    def download(self, table: Tensor, channels: int) -> Array:
        return table[..., :channels].cpu().numpy()

    def project(self, table: Tensor, view: View, weights: Array, out: Array) -> None:
        points, factor = self._geometry(view)
        mixed = (interpolate(table, points) * self._real(weights)[:, None]).sum(-1)
        out += self._planes(factor * mixed)

    def backproject(self, table: Tensor, view: View, weights: Array, images: Array) -> None:
        points, factor = self._geometry(view)
        points, flipped = _mirror(points)
        values = (factor.conj() * self._complex(images))[..., None] * self._real(weights)[:, None]
        values = torch.where(flipped, values.conj(), values)
        nodes = torch.view_as_real(table).flatten(0, 2)
        for node, weight, _ in _corners(table, points):
            shares = torch.view_as_real(weight[..., None] * values)
            nodes.index_add_(0, node.flatten(), shares.flatten(0, 1))

    def statistics(
        self, table: Tensor, view: View, images: Array, channels: int
    ) -> tuple[Array, Array]:
        points, factor = self._geometry(view)
        slices = factor[..., None] * interpolate(table, points)[..., :channels]
        linear = (slices.mH @ self._complex(images)[..., None]).real[..., 0]
        return linear.cpu().numpy(), (slices.mH @ slices).real.cpu().numpy()

    def derivatives(
        self, table: Tensor, view: View, weights: Array, levers: Array, out: Array
    ) -> None:
        points, factor = self._geometry(view)
        mix, (kx, ky) = self._real(weights)[:, None], self._real(view.k)
        value = (interpolate(table, points) * mix).sum(-1)
        none = torch.zeros_like(kx)
        results = [value]
        for direction in (torch.stack([none, none, none + 1]), torch.stack([ky, -kx, none])):
            slope = interpolate(table, points, direction.T @ self._real(view.frames))
            rate = self._real(levers) @ direction
            results.append((slope * mix).sum(-1) - 2j * math.pi * rate * value)
        out += self._planes(factor[:, None] * torch.stack(results, 1))

    def pose_gram(self, k: Array, slopes: Array, images: Array) -> Array:
        (kx, ky), (value, across, around) = self._real(k), self._complex(slopes).unbind(1)
        turned = 2j * math.pi * value
        rows = [-ky * across, kx * across, around, kx * turned, ky * turned, value]
        stacked = torch.stack([*rows, self._complex(images)], 1)
        return (stacked @ stacked.mH).real.cpu().double().numpy()

    def splat(
        self, cloud: Cloud, view: View, index: Array, weights: Array, amplitudes: Array, out: Array
    ) -> None:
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
        splatter = Splatter(self._real, cloud, view, index)
        splatter.gather(weights, amplitudes, images, by_mass, by_mode, slopes)
