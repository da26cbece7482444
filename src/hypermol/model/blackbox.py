"""A user's torch.nn.Module as a component.

The module's parameters are the component's coefficients. It defines one of

- `fourier(k, states)`: the transform ∫ density(r) exp(-2πi k·r) dr, complex (B, P), at frequencies
  (B, P, 3) in 1/Å;
- `density(points, states)`: the density, real (B, P), at points (B, P, 3) in Å;

in x, y, z about the component's centre, for states (B, knobs). It may define `log_prior()`, a
scalar log-density of its parameters.
"""

import copy
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch import Tensor

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.mcmc.samplers import Target
from hypermol.model.layout import Layout
from hypermol.model.states import StateSpace
from hypermol.model.usercode import blame, load_object

_ELEMENTS = 1 << 22  # of the largest array made in transforming a density


@dataclass(frozen=True, eq=False)
class Site:
    """What a black box is told about its place when it is made."""

    radius: float  # Å; its density belongs within this distance of the centre
    pixel_size: float  # Å; the images show nothing finer
    space: StateSpace | None = None  # None if it is rigid
    center: Array = field(default_factory=lambda: np.zeros(3))  # Å from the box centre
    start: Path | None = None  # the component's `start` file
    box: int = 0  # the images' width in pixels
    box_center: Array | None = None  # (3,) Å: where their centre lies in `start`, if that is given


class BlackBox:
    """Either kind of module behind one face, with its parameters as one flat vector."""

    def __init__(self, module: torch.nn.Module, site: Site) -> None:
        if not isinstance(module, torch.nn.Module):
            raise InputError(f"a black box is a torch.nn.Module, not a {type(module).__name__}")
        self._fourier: Any = getattr(module, "fourier", None)
        self._density: Any = getattr(module, "density", None)
        if not (callable(self._fourier) or callable(self._density)):
            raise InputError(
                f"{type(module).__name__} defines neither fourier(k, states) "
                "nor density(points, states)"
            )
        self.module, self.site = module.eval(), site
        self.parameters = {k: p for k, p in module.named_parameters() if p.requires_grad}

    def fourier(self, k: Tensor, states: Tensor) -> Tensor:
        """The transform (B, P) at frequencies (B, P, 3) in 1/Å, for states (B, knobs)."""
        if callable(self._fourier):
            return _expect(self._fourier(k, states), "fourier", k, is_complex=True)
        line, masses = self._masses(states)
        pieces = []
        for piece in k.split(max(1, _ELEMENTS // (len(k) * len(line) ** 2)), dim=1):
            x, y, z = _waves(piece, line).unbind(2)
            rows = (x @ masses.flatten(1, 2).mT).unflatten(2, (len(line), -1))
            pieces.append(((rows * y[:, :, None]).sum(-1) * z).sum(-1))
        return torch.cat(pieces, dim=1)

    def volumes(self, states: Tensor, n: int, voxel_size: float) -> Tensor:
        """Densities (B, n, n, n) as [z, y, x] about n // 2, low-passed to the grid's Nyquist."""
        axis = torch.fft.fftfreq(n, voxel_size, dtype=states.dtype, device=states.device)
        k = torch.stack(torch.meshgrid(axis, axis, axis, indexing="ij")[::-1], dim=-1)
        k = k[:, :, : n // 2 + 1]
        within = k.norm(dim=-1) < 0.4999 / max(voxel_size, self.site.pixel_size)
        if callable(self._fourier):
            values = self.fourier(k[within].expand(len(states), -1, 3), states)
            spectra = values.new_zeros(len(states), *within.shape)
            spectra[:, within] = values
        else:
            line, spectra = self._masses(states)
            for _ in range(3):  # each product replaces the first spatial axis by a new last one
                spectra = torch.tensordot(spectra, _waves(axis, line), dims=([1], [1]))
            spectra = spectra[..., : n // 2 + 1] * within
        volumes = torch.fft.irfftn(spectra, s=(n, n, n))
        return torch.fft.fftshift(volumes, dim=(1, 2, 3)) / voxel_size**3

    def log_prior(self) -> Tensor:
        """The module's own log-prior; flat if it has none."""
        log_prior: Any = getattr(self.module, "log_prior", None)
        return torch.zeros(()) if log_prior is None else torch.as_tensor(log_prior())

    def position(self) -> Array:
        """A copy (D,) of the parameters."""
        return _flatten(self.parameters.values())

    def move_to(self, position: Array) -> None:
        """Set the parameters from a vector (D,)."""
        pieces = torch.tensor(position).split([p.numel() for p in self.parameters.values()])
        with torch.no_grad():
            for parameter, piece in zip(self.parameters.values(), pieces, strict=False):
                parameter.copy_(piece.view_as(parameter))

    def target(self, terms: Callable[[], Iterable[Tensor]]) -> Target:
        """The log-density, for `mcmc`, that sums `log_prior()` and the scalars that `terms` yields.

        Each term is differentiated and freed before the next is made. The module is left at the
        position last evaluated: after a step, `move_to` the position that the sampler returned.
        """

        def evaluate(position: Array) -> tuple[float, Array]:
            self.move_to(position)
            total, gradient = 0.0, np.zeros(len(position))
            for source in ([self.log_prior()], terms()):
                for term in source:
                    total += term.item()
                    if term.requires_grad and self.parameters:
                        inputs = list(self.parameters.values())
                        gradient += _flatten(
                            torch.autograd.grad(term, inputs, materialize_grads=True)
                        )
            return total, gradient

        return evaluate

    def _masses(self, states: Tensor) -> tuple[Tensor, Tensor]:
        """A grid's axis (n,) in Å, and the mass (B, n, n, n) in each of its voxels in the ball."""
        spacing = self.site.pixel_size
        reach = int(self.site.radius / spacing)
        line = spacing * torch.arange(-reach, reach + 1, dtype=states.dtype, device=states.device)
        grid = torch.stack(torch.meshgrid(line, line, line, indexing="ij")[::-1], dim=-1)
        inside = grid.norm(dim=-1) <= self.site.radius * (1 + 1e-5)
        points = grid[inside].expand(len(states), -1, 3)
        values = _expect(self._density(points, states), "density", points, is_complex=False)
        masses = line.new_zeros(len(states), *inside.shape)
        masses[:, inside] = values.to(line.dtype) * spacing**3
        return line, torch.complex(masses, torch.zeros_like(masses))


def load_black_box(
    layout: Layout, body: int, box: int, pixel_size: float, allow_code: bool = False, seed: int = 0
) -> BlackBox:
    """Make the black box of one body. A module given from Python is copied, not changed."""
    spec = layout.bodies[body]
    component = spec.component
    center = next(part.center for part in layout.parts if part.body == body)
    placed = None if component.box_center is None else np.array(component.box_center)
    site = Site(spec.radius, pixel_size, component.space, center, component.start, box, placed)
    try:
        maker = load_object(component.black_box, allow_code)
        with blame("making its black box"), torch.random.fork_rng(devices=[]):
            torch.manual_seed(seed)
            if isinstance(maker, torch.nn.Module):
                return BlackBox(copy.deepcopy(maker), site)
            return BlackBox(maker(site, **(component.options or {})), site)
    except InputError as error:
        raise InputError(f"component {spec.name!r}: {error}") from error


def _waves(k: Tensor, line: Tensor) -> Tensor:
    return torch.exp(-2j * math.pi * k[..., None] * line)


def _flatten(tensors: Iterable[Tensor]) -> Array:
    return np.concatenate([np.zeros(0), *(t.detach().cpu().numpy().ravel() for t in tensors)])


def _expect(values: Any, method: str, where: Tensor, is_complex: bool) -> Tensor:
    if not isinstance(values, Tensor):
        found = type(values).__name__
    elif values.shape != where.shape[:2] or values.is_complex() != is_complex:
        found = f"{values.dtype} of shape {tuple(values.shape)}"
    else:
        return values
    raise InputError(
        f"{method} should return a {'complex' if is_complex else 'real'} tensor of shape "
        f"(B, P) = {tuple(where.shape[:2])}, not {found}"
    )
