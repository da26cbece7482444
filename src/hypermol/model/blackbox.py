"""A user's torch.nn.Module as a component.

The module's parameters are the component's coefficients. It defines one of

- `fourier(k, states)`: the transform ∫ density(r) exp(-2πi k·r) dr, complex (B, P), at frequencies
  (B, P, 3) in 1/Å;
- `density(points, states)`: the density, real (B, P), at points (B, P, 3) in Å;
- `coordinates(states)`: places (B, M, 3) in Å. With neither of the others, the density is a
  Gaussian on each, of the module's `masses` (M,) and standard deviation `width`, if it has those;

in x, y, z about the component's centre, for states (B, knobs). It may define `log_prior()`, a
scalar log-density of its parameters, and `knobs`: the range of each real knob, by its name.
"""

import copy
import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
import torch
from torch import Tensor

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.mcmc.samplers import Target
from hypermol.model import beads
from hypermol.model.components import MAX_KNOBS, Component
from hypermol.model.layout import Layout
from hypermol.model.spelling import is_name
from hypermol.model.states import StateSpace
from hypermol.model.usercode import blame, load_object

_ELEMENTS = 1 << 22  # of the largest array made in transforming a density
# Frequencies in one call of a module, and beads: what they make stays in the cache.
_FREQUENCIES, _BEADS = 1 << 14, 1 << 16
_STANDARD = -3.5, 3.5  # the range that a standard normal knob is reported on
_ENDINGS = ("_low", "_high", "_draw", "_value")  # of a knob's columns in states.csv
# What torch raises for parameters that a module cannot have, such as a negative width.
IMPOSSIBLE = ValueError, ArithmeticError, torch.linalg.LinAlgError


@dataclass(frozen=True, eq=False)
class Site:
    """What a black box is told about its place when it is made."""

    radius: float  # Å; its density belongs within this distance of the centre
    pixel_size: float  # Å; the images show nothing finer
    space: StateSpace | None = None  # None if it is rigid, or its knobs are real
    center: Array = field(default_factory=lambda: np.zeros(3))  # Å from the box centre
    start: Path | None = None  # the component's `start` file
    box: int = 0  # the images' width in pixels
    box_center: Array | None = None  # (3,) Å: where their centre lies in `start`, if that is given
    knobs: int = 0  # how many real knobs the component asks for


class BlackBox:
    """Any kind of module behind one face, with its parameters as one flat vector."""

    def __init__(self, module: torch.nn.Module, site: Site) -> None:
        if not isinstance(module, torch.nn.Module):
            raise InputError(f"a black box is a torch.nn.Module, not a {type(module).__name__}")
        self._fourier: Any = getattr(module, "fourier", None)
        self._density: Any = getattr(module, "density", None)
        self._coordinates: Any = getattr(module, "coordinates", None)
        self.is_beads = not (callable(self._fourier) or callable(self._density))
        if self.is_beads and not callable(self._coordinates):
            raise InputError(
                f"{type(module).__name__} defines neither fourier(k, states) "
                "nor density(points, states) nor coordinates(states)"
            )
        # The real knobs' ranges. Unless the module `names_knobs`, they are standard normal.
        self.names_knobs = site.space is None and isinstance(getattr(module, "knobs", 0), Mapping)
        self.knobs = {str(number + 1): _STANDARD for number in range(site.knobs)}
        if self.names_knobs:
            self.knobs = _ranges(module.knobs, site.knobs)
        self.module, self.site = module.eval(), site
        self.parameters = {k: p for k, p in module.named_parameters() if p.requires_grad}

    def fourier(self, k: Tensor, states: Tensor) -> Tensor:
        """The transform (B, P) at frequencies (B, P, 3) in 1/Å, for states (B, knobs)."""
        if callable(self._fourier):
            return _expect(self._fourier(k, states), "fourier", k, is_complex=True)
        if self.is_beads:
            return beads.at_frequencies(*self._beads(states), k) * self._blur(k)
        line, masses = self._masses(states)
        pieces = []
        for piece in k.split(max(1, _ELEMENTS // (len(k) * len(line) ** 2)), dim=1):
            x, y, z = _waves(piece, line).unbind(2)
            rows = (x @ masses.flatten(1, 2).mT).unflatten(2, (len(line), -1))
            pieces.append(((rows * y[:, :, None]).sum(-1) * z).sum(-1))
        return torch.cat(pieces, dim=1)

    def slices(
        self, k: Tensor, index: Array, frames: Tensor, offsets: Tensor, states: Tensor
    ) -> Tensor:
        """Real and imaginary planes (B, 2, P) of the transform at k (P, 2) @ frames (B, 2, 3).

        The module's centre is put at `offsets` (B, 2) in Å. `k` is linear in the whole `index`.
        """
        if not self.is_beads:
            values, phases = self.fourier(k @ frames, states), -2 * math.pi * offsets @ k.T
            values = values.to(torch.complex64) * torch.complex(phases.cos(), phases.sin())
            return torch.view_as_real(values).mT
        steps = k.new_tensor(np.linalg.lstsq(index, k.numpy())[0])
        points, masses = self._beads(states)
        places = torch.baddbmm((offsets @ steps.T)[:, None], points, (steps @ frames).mT)
        return beads.on_plane(places, masses, index) * self._blur(k)

    def batch(self, pixels: int) -> int:
        """How many `slices` of so many pixels to ask for at once."""
        if not self.is_beads:
            return max(_FREQUENCIES // pixels, 1)
        return max(_BEADS // self._bead_count, 1)

    @cached_property
    def _bead_count(self) -> int:
        return self.coordinates(self.spread_states(1)).shape[1]

    def coordinates(self, states: Tensor) -> Tensor:
        """(B, M, 3) in Å. An InputError if the module offers none."""
        if not callable(self._coordinates):
            raise InputError("it defines no coordinates(states)")
        points = self._coordinates(states)
        shape = tuple(points.shape) if isinstance(points, Tensor) else ()
        if len(shape) != 3 or shape[::2] != (len(states), 3) or not shape[1]:
            raise InputError(
                f"coordinates should return a tensor of shape (B, M, 3) with B = {len(states)}, "
                f"not {shape or type(points).__name__}"
            )
        return torch.as_tensor(points).to(states.dtype)

    def spread_states(self, count: int) -> Tensor:
        """States (count, knobs) from all over their space, always the same ones."""
        if self.site.space is not None:
            grid = self.site.space.grid
            states = grid[np.linspace(0, len(grid) - 1, count).round().astype(int)]
        else:
            low, high = np.reshape([*self.knobs.values()], (-1, 2)).T
            states = np.random.default_rng(0).uniform(low, high, (count, len(low)))
        return torch.tensor(states, dtype=torch.float32)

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
        elif self.is_beads:
            spectra = beads.on_grid(*self._beads(states), axis) * self._blur(k) * within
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

    def by_name(self, positions: Array) -> dict[str, Array]:
        """Vectors (..., D) as the module's parameters, each of shape (..., *its own)."""
        ends = np.cumsum([p.numel() for p in self.parameters.values()], dtype=int)
        pieces = zip(self.parameters.items(), np.split(positions, ends, -1), strict=False)
        return {k: piece.reshape((*positions.shape[:-1], *p.shape)) for (k, p), piece in pieces}

    def gradient(self, term: Tensor, *others: Tensor) -> Array:
        """(D,) of a scalar, by the parameters; and after that, flat, by any other tensors."""
        inputs = [*self.parameters.values(), *others]
        if not (term.requires_grad and inputs):
            return np.zeros(sum(p.numel() for p in inputs))
        return _flatten(torch.autograd.grad(term, inputs, materialize_grads=True))

    def target(self, terms: Callable[[], Iterable[Tensor]]) -> Target:
        """The log-density, for `mcmc`, that sums `log_prior()` and the scalars that `terms` yields.

        Each term is differentiated and freed before the next is made. The module is left at the
        position last evaluated: after a step, `move_to` the position that the sampler returned.
        """

        def evaluate(position: Array) -> tuple[float, Array]:
            self.move_to(position)
            total, gradient = 0.0, np.zeros(len(position))
            for term in chain([self.log_prior()], terms()):
                total += term.item()
                if not total > -np.inf:
                    break
                gradient += self.gradient(term)
            return total, gradient

        return rejecting(evaluate)

    def _beads(self, states: Tensor) -> tuple[Tensor, Tensor]:
        points = self.coordinates(states)
        masses = torch.as_tensor(getattr(self.module, "masses", 1.0), dtype=points.dtype)
        if masses.shape not in ((), points.shape[1:2]):
            raise InputError(
                f"masses should have shape (M,) = ({points.shape[1]},), one for each of its "
                f"coordinates, not {tuple(masses.shape)}"
            )
        return points, masses.expand(points.shape[1])

    def _blur(self, k: Tensor) -> Tensor:
        width = getattr(self.module, "width", self.site.pixel_size / 2)
        width = torch.as_tensor(width, dtype=k.dtype)
        if width.numel() != 1:
            raise InputError("width should be one number; for beads of several widths, use fourier")
        return torch.exp(-2 * (math.pi * width.reshape(())) ** 2 * k.square().sum(-1))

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


def rejecting(target: Target) -> Target:
    """The same, but with no probability wherever a user's code finds the parameters impossible."""

    def evaluate(position: Array) -> tuple[float, Array]:
        try:
            return target(position)
        except IMPOSSIBLE:
            return -np.inf, np.zeros(len(position))

    return evaluate


def load_black_box(
    layout: Layout, body: int, box: int, pixel_size: float, allow_code: bool = False, seed: int = 0
) -> BlackBox:
    """Make the black box of one body. A module given from Python is copied, not changed."""
    spec = layout.bodies[body]
    component = spec.component
    center = next(part.center for part in layout.parts if part.body == body)
    placed = None if component.box_center is None else np.array(component.box_center)
    site = Site(spec.radius, pixel_size, component.space, center, component.start, box, placed)
    site = replace(site, knobs=component.knob_count or 0)
    try:
        maker = load_object(component.black_box, allow_code)
        with blame("making its black box"), torch.random.fork_rng(devices=[]):
            torch.manual_seed(seed)
            if isinstance(maker, torch.nn.Module):
                made = BlackBox(copy.deepcopy(maker), site)
            else:
                made = BlackBox(maker(site, **(component.options or {})), site)
        _check_state(made, component)
    except InputError as error:
        raise InputError(f"component {spec.name!r}: {error}") from error
    return made


def _check_state(box: BlackBox, component: Component) -> None:
    if box.knobs and component.state != "free":
        raise InputError('its black box has real knobs, so it needs state = "free"')
    if component.state == "free" and not box.knobs:
        raise InputError(
            'with state = "free", give the module the range of each knob, as in '
            'knobs = {"elbow": (-40, 40)}; or give the component their number, as knobs = 3'
        )


def _ranges(knobs: Any, asked: int) -> dict[str, tuple[float, float]]:
    """A module's `knobs`, checked."""
    if not 1 <= len(knobs) <= MAX_KNOBS:
        raise InputError(f"a black box has 1 to {MAX_KNOBS} real knobs, not {len(knobs)}")
    if asked not in (0, len(knobs)):
        raise InputError(f"its module names {len(knobs)} knobs, so leave out knobs = {asked}")
    ranges = {}
    for name, ends in knobs.items():
        if not (isinstance(name, str) and is_name(name)) or name.endswith(_ENDINGS):
            raise InputError(
                f"the knob {name!r} needs another name: one of letters, digits, '_' and '-', that "
                f"ends in none of {', '.join(_ENDINGS)}"
            )
        try:
            low, high = map(float, ends)
        except (TypeError, ValueError):
            low = high = np.nan
        if not -np.inf < low < high < np.inf:
            raise InputError(f"the knob {name!r} needs a range (low, high), not {ends!r:.60}")
        ranges[name] = low, high
    return ranges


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
