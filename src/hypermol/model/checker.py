"""Tests that a user's module keeps the black-box protocol."""

import copy
from collections.abc import Callable
from contextlib import suppress

import numpy as np
import torch
from torch import Tensor

from hypermol.errors import InputError
from hypermol.model.blackbox import IMPOSSIBLE, BlackBox, Site
from hypermol.model.usercode import blame

_BATCH, _POINTS = 4, 23  # unlike each other and unlike 3, so that a wrong axis shows
_PRECISION = 1e-7  # of single floats


def check_component(module: torch.nn.Module, site: Site) -> None:
    """Raise an InputError that says what is wrong, if a module is not a valid component.

    It checks shapes and types, that values are finite and repeatable, that the images of a batch
    do not affect one another, Hermitian symmetry, and the gradient in each parameter and
    real knob against finite differences. The module is not changed.
    """
    name = type(module).__name__
    try:
        with blame("calling it"):
            box = BlackBox(copy.deepcopy(module), site)
            box.module.cpu()
            rng = np.random.default_rng(0)
            k, states = probe_frequencies(rng, site), box.spread_states(_BATCH)
            _check_values(box, k, states)
            _check_gradient(rng, box, k, states)
    except InputError as error:
        raise InputError(f"black box {name}: {error}") from error


def probe_frequencies(rng: np.random.Generator, site: Site) -> Tensor:
    """A few (B, P, 3), from nearly zero to half of Nyquist."""
    directions = rng.standard_normal((_BATCH, _POINTS, 3))
    lengths = np.geomspace(0.1 / site.radius, 0.25 / site.pixel_size, _POINTS)[:, None]
    k = directions / np.linalg.norm(directions, axis=-1, keepdims=True) * lengths
    return torch.tensor(k, dtype=torch.float32)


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

    checks: list[tuple[str, Callable[[], Tensor], Tensor]] = []
    for name, parameter in box.parameters.items():
        if parameter.is_complex():
            raise InputError(f"{name!r} is complex; hold it as two real parameters")
        checks += [(f"its values in {name!r}", weighted, parameter)]
        checks += [(f"log_prior() in {name!r}", box.log_prior, parameter)]
    if box.knobs:  # a pose turns the frequencies, and is stepped with the knobs
        checks += [("its values in the knobs", weighted, states.requires_grad_())]
        checks += [("its values in k", weighted, k.requires_grad_())]
    for what, quantity, variable in checks:
        direction = torch.tensor(rng.standard_normal(variable.shape), dtype=variable.dtype)
        total, slope = quantity().sum(), 0.0
        if total.requires_grad:
            (gradient,) = torch.autograd.grad(total, variable, materialize_grads=True)
            slope = (gradient * direction).sum().item()
        estimate, error = _difference(quantity, variable, direction)
        if not abs(slope - estimate) <= 0.02 * abs(estimate) + 5 * error:
            raise InputError(
                f"the gradient of {what} is wrong: along one direction autograd gives {slope:.4g} "
                f"and finite differences {estimate:.4g}. Look for detach(), item() or NumPy on "
                "the way"
            )


@torch.no_grad()
def _difference(
    quantity: Callable[[], Tensor], parameter: Tensor, direction: Tensor
) -> tuple[float, float]:
    """The slope of a sum along a direction, at the best of several steps, and its likely error.

    At a mode the slope is zero, and what a step finds is the rounding of the parameter itself
    times the curvature.
    """
    start, middle = parameter.clone(), quantity().sum().item()
    size = start.abs().max().item() if start.any() else 1.0
    steps = size * np.geomspace(1e-1, 1e-5, 9)
    rounding = _PRECISION * quantity().abs().sum().item() / steps
    ends = np.full(2 * len(steps), np.nan)
    for number, step in enumerate(np.r_[steps, -steps]):
        parameter.copy_(start + step * direction)
        with suppress(*IMPOSSIBLE):
            ends[number] = quantity().sum().item()
    parameter.copy_(start)
    above, below = ends.reshape(2, -1)
    with np.errstate(invalid="ignore"):
        slopes = (above - below) / (2 * steps)
        rounding += 4 * _PRECISION * max(size, 1) * np.abs(above + below - 2 * middle) / steps**2
        errors = np.nan_to_num(np.abs(np.diff(slopes)) + rounding[1:], nan=np.inf, posinf=np.inf)
    best = int(errors.argmin())
    return float(np.nan_to_num(slopes[best + 1])), float(errors[best])
