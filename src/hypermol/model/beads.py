"""Fourier transforms of point masses, differentiably: for a black box of coordinates alone."""

import math
from typing import Any

import numpy as np
import torch
from torch import Tensor

from hypermol.arrays import Array
from hypermol.imaging.bead_kernels import bead_planes, bead_slopes


def at_frequencies(points: Tensor, masses: Tensor, k: Tensor) -> Tensor:
    """Complex (B, P), of points (B, M, 3) in Å with masses (M,), at any k (B, P, 3) in 1/Å."""
    phases = -2 * math.pi * k @ points.mT
    return torch.complex(phases.cos() @ masses, phases.sin() @ masses)


class _OnPlane(torch.autograd.Function):
    """The kernels, for autograd."""

    @staticmethod
    def forward(context: Any, places: Tensor, masses: Tensor, index: Array) -> Tensor:
        context.save_for_backward(places, masses)
        context.lattice = np.ascontiguousarray(index, np.int64), int(np.abs(index).max()) + 1
        return torch.from_numpy(bead_planes(_array(places), _array(masses), *context.lattice))

    @staticmethod
    def backward(context: Any, *images: Tensor) -> tuple[Tensor, Tensor, None]:
        places, masses = context.saved_tensors
        slopes = bead_slopes(_array(places), *context.lattice, _array(images[0]))
        by_place, by_mass = map(torch.from_numpy, slopes)
        return (by_place * masses).mT, by_mass, None


def _array(values: Tensor) -> Array:
    return np.array(values.detach().numpy(), np.float32, order="C")


def on_plane(places: Tensor, masses: Tensor, index: Array) -> Tensor:
    """Real and imaginary planes (B, 2, P), as `imaging.bead_kernels` has them."""
    return torch.as_tensor(_OnPlane.apply(places, masses, index))


def on_grid(points: Tensor, masses: Tensor, axis: Tensor) -> Tensor:
    """Complex (B, n, n, n // 2 + 1) as [z, y, x], where each axis has the frequencies (n,)."""
    spectra = []
    for x, y, z in (torch.exp(-2j * math.pi * one.T[..., None] * axis) for one in points):
        planes = y[:, :, None] * (masses[:, None] * x[:, : len(axis) // 2 + 1])[:, None]
        spectra.append(torch.tensordot(z, planes, dims=([0], [0])))
    return torch.stack(spectra)
