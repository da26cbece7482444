"""Tests that a user's module keeps the black-box protocol."""

import copy
from collections.abc import Callable

import numpy as np
import torch
from torch import Tensor

from hypermol.errors import InputError
from hypermol.model.blackbox import BlackBox, Site
from hypermol.model.usercode import blame

_BATCH, _POINTS = 4, 23  # unlike each other and unlike 3, so that a wrong axis shows


def check_component(module: torch.nn.Module, site: Site) -> None:
    """Raise an InputError that says what is wrong, if a module is not a valid component.

    It checks shapes and types, that values are finite and repeatable, that the images of a batch
    do not affect one another, Hermitian symmetry, and the gradient of each parameter against
    finite differences. The module is not changed.
    """
    name = type(module).__name__
    try:
        with blame("calling it"):
            box = BlackBox(copy.deepcopy(module), site)
            box.module.cpu()
            rng = np.random.default_rng(0)
            k, states = _probes(rng, site)
            _check_values(box, k, states)
            _check_gradient(rng, box, k, states)
    except InputError as error:
        raise InputError(f"black box {name}: {error}") from error


def _probes(rng: np.random.Generator, site: Site) -> tuple[Tensor, Tensor]:
    """Frequencies from nearly zero to half of Nyquist, and states from all over the space."""
    directions = rng.standard_normal((_BATCH, _POINTS, 3))
    lengths = np.geomspace(0.1 / site.radius, 0.25 / site.pixel_size, _POINTS)[:, None]
    k = directions / np.linalg.norm(directions, axis=-1, keepdims=True) * lengths
    grid = np.zeros((1, 0)) if site.space is None else site.space.grid
    states = grid[np.linspace(0, len(grid) - 1, _BATCH).round().astype(int)]
    return torch.tensor(k, dtype=torch.float32), torch.tensor(states, dtype=torch.float32)


@torch.no_grad()
def _check_values(box: BlackBox, k: Tensor, states: Tensor) -> None:
    values = box.fourier(k, states)
    if not values.isfinite().all():
        raise InputError("some of its values are not finite")
    if not box.fourier(torch.zeros_like(k), states).isfinite().all():
        raise InputError("its transform is not finite at k = 0")

    def differs(other: Tensor) -> bool:
        return not (other - values).norm() <= 1e-3 * values.norm()

    if differs(box.fourier(k, states)):
        raise InputError("two calls with the same arguments gave different values")
    if differs(torch.cat([box.fourier(k[[i]], states[[i]]) for i in range(_BATCH)])):
        raise InputError("one image's values depend on the other images in the batch")
    if differs(box.fourier(-k, states).conj()):
        raise InputError(
            "fourier(-k) is not the complex conjugate of fourier(k), so the density is not real"
        )
    prior = box.log_prior()
    if prior.ndim or not prior.isfinite():
        raise InputError("log_prior() should return one finite number at the start")


def _check_gradient(rng: np.random.Generator, box: BlackBox, k: Tensor, states: Tensor) -> None:
    weights = torch.tensor(rng.standard_normal((_BATCH, _POINTS, 2)))

    def weighted() -> Tensor:
        return torch.view_as_real(box.fourier(k, states).resolve_conj()).double() * weights

    for name, parameter in box.parameters.items():
        if parameter.is_complex():
            raise InputError(f"{name!r} is complex; hold it as two real parameters")
        for what, quantity in (("its values", weighted), ("log_prior()", box.log_prior)):
            direction = torch.tensor(rng.standard_normal(parameter.shape), dtype=parameter.dtype)
            total, slope = quantity().sum(), 0.0
            if total.requires_grad:
                (gradient,) = torch.autograd.grad(total, parameter, materialize_grads=True)
                slope = (gradient * direction).sum().item()
            estimate, error = _difference(quantity, parameter, direction)
            if not abs(slope - estimate) <= 0.02 * abs(estimate) + 5 * error:
                raise InputError(
                    f"the gradient of {what} in {name!r} is wrong: along one direction autograd "
                    f"gives {slope:.4g} and finite differences {estimate:.4g}. Look for detach(), "
                    "item() or NumPy on the way"
                )


@torch.no_grad()
def _difference(
    quantity: Callable[[], Tensor], parameter: Tensor, direction: Tensor
) -> tuple[float, float]:
    """The slope of a sum along a direction, at the best of several steps, and its likely error."""
    start = parameter.clone()
    size = start.abs().max().item() if start.any() else 1.0
    steps = size * np.geomspace(1e-1, 1e-5, 9)
    rounding = 1e-7 * quantity().abs().sum().item() / steps
    ends = []
    for step in np.r_[steps, -steps]:
        parameter.copy_(start + step * direction)
        ends.append(quantity().sum().item())
    parameter.copy_(start)
    with np.errstate(invalid="ignore"):
        slopes = np.subtract(*np.reshape(ends, (2, -1))) / (2 * steps)
        errors = np.nan_to_num(np.abs(np.diff(slopes)) + rounding[1:], nan=np.inf, posinf=np.inf)
    best = int(errors.argmin())
    return float(np.nan_to_num(slopes[best + 1])), float(errors[best])
