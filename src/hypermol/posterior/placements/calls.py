"""The projector of a black box with real knobs: the module is called for every image.

No table could hold its maps at all states. Gradients are exact, by autograd. Curvatures only shape
proposals, and come from finite differences on some of the pixels.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain
from typing import Any, NamedTuple

import numpy as np
import torch
from torch import Tensor

from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map
from hypermol.model.blackbox import BlackBox
from hypermol.posterior.placements.cloud import add_slopes_by_turning
from hypermol.posterior.placements.protocol import DIFFERENTIATED, Projector, Viewpoint
from hypermol.posterior.states.real import RealKnobs

_TURN, _STEP = 0.002, 0.005  # radians, and of a knob's values, in finite differences
_PIXELS = 16  # for each coordinate, that tell a curvature
_GRAPH_BYTES = 1 << 27  # that a thread keeps, to spare a second call of the module


def _tensor(values: Array) -> Tensor:
    return torch.from_numpy(np.array(values, np.float32))


class _Piece(NamedTuple):
    """A few images, as autograd knows them."""

    rows: slice
    planes: Tensor  # (b, 2, p)
    transfer: Array  # (b, 1, p) from those to the images
    inputs: list[Tensor]  # their frames (b, 2, 3), offsets (b, 2) in Å, and states (b, K)

    def images(self) -> Array:
        return np.multiply(self.planes.detach().numpy(), self.transfer, dtype=np.float32)


class Calls:
    """Of the weights it takes only the first, which is the contrast.

    The channels are a linear stand-in, from which the warm-up judges what a band would add. What
    is back-projected goes to them, so that is not the adjoint of `project`.
    """

    def __init__(self, box: BlackBox, knobs: RealKnobs, scale: float, stand_in: Projector) -> None:
        """`scale` takes the module's transform to the images' units."""
        self.box, self.knobs, self.scale = box, knobs, scale
        self._stand_in, self._units = stand_in, np.ptp(knobs.ranges, axis=1) / (2 * knobs.reach)

    def orientation(self, viewpoint: Viewpoint) -> Array:
        return viewpoint.axes

    def _pieces(self, viewpoint: Viewpoint, every: int = 1, first: int = 0) -> Iterator[_Piece]:
        """The images from the `first` on, a few at a time, on one in `every` so many pixels."""
        pixels = slice(0, len(viewpoint.index), every)
        k, index = _tensor(viewpoint.k.T[pixels]), viewpoint.index[pixels]
        size, states = self.box.batch(len(index)), self.knobs.in_units(viewpoint.amplitudes)
        arrays = viewpoint.axes[:, :2], viewpoint.center[:, :2] - viewpoint.origins, states
        for rows in (slice(row, row + size) for row in range(first, len(states), size)):
            inputs = [_tensor(array[rows]).requires_grad_() for array in arrays]
            transfer = self.scale * viewpoint.transfer[rows, None, pixels]
            yield _Piece(rows, self.box.slices(k, index, *inputs), transfer, inputs)

    @torch.no_grad()
    def _images(self, viewpoint: Viewpoint, every: int = 1, first: int = 0) -> list[Array]:
        return [piece.images() for piece in self._pieces(viewpoint, every, first)]

    def _whole(self, viewpoint: Viewpoint) -> Array:
        """(n, 2, P'). If a gradient is to follow, as many graphs are kept as there is room for."""
        memo, held = viewpoint.memo, [0]
        if "images" in memo:
            return memo["images"]

        def count(tensor: Tensor) -> Tensor:
            held[0] += tensor.untyped_storage().nbytes()
            return tensor.detach()

        kept = memo["graphs"] = []
        with torch.autograd.graph.saved_tensors_hooks(count, lambda tensor: tensor):
            for piece in self._pieces(viewpoint) if memo.get(DIFFERENTIATED) else ():
                kept.append(piece)
                if held[0] > _GRAPH_BYTES:
                    break
        rest = self._images(viewpoint, first=kept[-1].rows.stop if kept else 0)
        memo["images"] = np.concatenate([piece.images() for piece in kept] + rest)
        return memo["images"]

    def project(self, viewpoint: Viewpoint, weights: Array, out: Array) -> None:
        if len(out):
            images = self._whole(viewpoint)
            out[..., : images.shape[-1]] += weights[:, :1, None].astype(np.float32) * images

    def zeros(self) -> Any:
        return self._stand_in.zeros()

    def backproject(self, total: Any, viewpoint: Viewpoint, weights: Array, images: Array) -> None:
        self._stand_in.backproject(total, viewpoint, weights, images)

    def volumes(self, totals: list[Any]) -> Array:
        return self._stand_in.volumes(totals)

    def statistics(self, viewpoint: Viewpoint, images: Array) -> tuple[Array, Array]:
        return self._stand_in.statistics(viewpoint, images)

    def add_slopes(self, viewpoint: Viewpoint, weights: Array, out: Array) -> None:
        add_slopes_by_turning(self, viewpoint, weights, out)

    def _overlaps(
        self, viewpoint: Viewpoint, pulls: Array
    ) -> Iterator[tuple[Tensor, list[Tensor]]]:
        """By piece: its images' inner product with the pulls, and their `inputs`."""
        kept = viewpoint.memo.pop("graphs", [])
        for piece in chain(kept, self._pieces(viewpoint, first=kept[-1].rows.stop if kept else 0)):
            pull = pulls[piece.rows, :, : piece.transfer.shape[-1]] * piece.transfer
            yield (piece.planes * _tensor(pull)).sum(), piece.inputs

    def _gradient(self, viewpoint: Viewpoint, pulls: Array) -> Array:
        """(n, 5 + K) by the pose and the knobs."""
        pieces = [
            torch.autograd.grad(total, inputs, materialize_grads=True)
            for total, inputs in self._overlaps(viewpoint, pulls)
        ]
        frames, offsets, states = (torch.cat(c).numpy() for c in zip(*pieces, strict=True))
        # A turn w adds w × a to each column a of the axes, and to the centre.
        pushes = np.pad(np.concatenate([frames, offsets[..., None]], 2), [(0, 0), (0, 1), (0, 0)])
        arms = np.concatenate([viewpoint.axes, viewpoint.center[..., None]], 2)
        return np.c_[np.cross(arms, pushes, axis=1).sum(2), -offsets, states * self._units]

    def _gram(self, viewpoint: Viewpoint, posed: bool) -> Array:
        count, size = viewpoint.amplitudes.shape
        pixels = len(viewpoint.index)
        every = 1 if self.box.is_beads else max(pixels // (_PIXELS * (size + 3 + 3 * posed)), 1)
        here, slopes = self._whole(viewpoint)[..., ::every], []
        for turn in exp_map(_TURN * np.eye(3)) if posed else ():
            other = replace(viewpoint, axes=turn @ viewpoint.axes, center=viewpoint.center @ turn.T)
            slopes.append((np.concatenate(self._images(other, every)) - here) / _TURN)
        for k in 2 * math.pi * viewpoint.k[:, :pixels:every] if posed else ():
            slopes.append(np.stack([-k * here[:, 1], k * here[:, 0]], 1))
        for step in _STEP * np.eye(size):
            other = replace(viewpoint, amplitudes=viewpoint.amplitudes + step)
            slopes.append((np.concatenate(self._images(other, every)) - here) / _STEP)
        flat = np.stack(slopes, 1).reshape(count, len(slopes), -1)
        return (flat @ flat.mT).astype(float) * pixels / here.shape[-1]

    def by_particle(
        self, viewpoint: Viewpoint, weights: Array, residual: Array, posed: bool
    ) -> tuple[Array, Array]:
        """Where the module has no finite value there is no slope, and the step is refused."""
        contrast = weights[:, :1, None]
        gradient = self._gradient(viewpoint, contrast * residual)[:, 5 * (not posed) :]
        terms = gradient, contrast**2 * self._gram(viewpoint, posed)
        gradient, gram = (np.where(np.isfinite(term), term, 0) for term in terms)
        return gradient, gram

    def by_parameters(
        self, viewpoint: Viewpoint, weights: Array, residual: Array, total: Any = None
    ) -> tuple[Array, Array]:
        """Forces (D + 1,): by the module's parameters, then by the logarithm of its scale.

        In place of moments come the forces (K, K + 1) on an affine field that moves all knobs.
        """
        forces, by_knob = [], []
        for overlap, (*_, states) in self._overlaps(viewpoint, weights[:, :1, None] * residual):
            by_parameter, by_state = np.split(self.box.gradient(overlap, states), [-states.numel()])
            forces.append(np.r_[by_parameter, overlap.item()])
            by_knob.append(by_state.reshape(states.shape) * self._units)
        values = np.c_[viewpoint.amplitudes, np.ones(len(residual))]
        return np.sum(forces, 0), np.concatenate(by_knob).T @ values

    def parameter_gradient(self, forces: Array) -> Array:
        return forces
