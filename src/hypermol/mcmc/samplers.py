"""One step of random-walk MH, MALA or HMC, as pure functions of flat arrays.

A step size is a length, in standard deviations of the preconditioner. A proposal whose
log-density or gradient is not finite is rejected.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from hypermol.arrays import Array
from hypermol.mcmc.preconditioners import Preconditioner

Target = Callable[[Array], tuple[float, Array]]  # position (D,) -> log-density, its gradient (D,)


class Point(NamedTuple):
    """A position with the target's values there. Evaluate it anew whenever the target changes."""

    position: Array
    log_density: float
    gradient: Array


class Transition(NamedTuple):
    """Where a step ended."""

    point: Point
    acceptance: float  # the probability with which the proposal was accepted


Sampler = Callable[[np.random.Generator, Target, Point, float, Preconditioner], Transition]


def evaluate(target: Target, position: Array) -> Point:
    """The point from which a chain starts or goes on."""
    log_density, gradient = target(position)
    return Point(position, float(log_density), gradient)


def random_walk(
    rng: np.random.Generator, target: Target, point: Point, step: float, shape: Preconditioner
) -> Transition:
    """Metropolis-Hastings with a Gaussian proposal. The gradient is not used."""
    proposal = evaluate(target, point.position + float(step) * shape.draw(rng))
    return _accept(rng, point, proposal, proposal.log_density - point.log_density)


def mala(
    rng: np.random.Generator, target: Target, point: Point, step: float, shape: Preconditioner
) -> Transition:
    """The Metropolis-adjusted Langevin algorithm, which is HMC with one leapfrog step."""
    proposal, _, gain = leapfrog(target, point, shape.draw(rng), step, shape, 1)
    return _accept(rng, point, proposal, gain)


def hmc(
    rng: np.random.Generator,
    target: Target,
    point: Point,
    step: float,
    shape: Preconditioner,
    leaps: int = 8,
) -> Transition:
    """Hamiltonian Monte Carlo. The step is jittered, so that no orbit closes on itself."""
    jittered = step * rng.uniform(0.7, 1.3)
    proposal, _, gain = leapfrog(target, point, shape.draw(rng), jittered, shape, leaps)
    return _accept(rng, point, proposal, gain)


def turning_hmc(
    rng: np.random.Generator,
    target: Target,
    point: Point,
    step: float,
    shape: Preconditioner,
    leaps: int = 1,
) -> Transition:
    """HMC for a target whose covariance is about the preconditioner, with a step under π.

    Kicks and drifts are sized so that each leap turns a Gaussian's orbit by `step` radians, with no
    error. One leap of π / 2 then gives an independent draw, for one gradient.
    """
    velocity, drift = shape.draw(rng), float(np.sin(step))
    proposal, _, gain = leapfrog(target, point, velocity, 2 * np.tan(step / 2), shape, leaps, drift)
    return _accept(rng, point, proposal, gain)


def leapfrog(
    target: Target,
    point: Point,
    velocity: Array,
    step: float,
    shape: Preconditioner,
    leaps: int,
    drift: float | None = None,
) -> tuple[Point, Array, float]:
    """Follow Hamilton's equations. Returns the end, its velocity, and the fall in total energy.

    The position moves for the time `drift`, if that is not the kicks' `step`.

    The kinetic energy is vᵀM⁻¹v / 2. A kick adds to v a multiple of M @ gradient, so the work it
    does is known without M⁻¹.
    """
    start, work, half = point.log_density, 0.0, float(step) / 2
    kick = half * shape.apply(point.gradient)
    for _ in range(leaps):
        work += half * _dot(point.gradient, velocity + kick / 2)
        velocity = velocity + kick
        point = evaluate(target, point.position + (drift or 2 * half) * velocity)
        if not (np.isfinite(point.log_density) and np.isfinite(point.gradient).all()):
            return point, velocity, -np.inf
        kick = half * shape.apply(point.gradient)
        work += half * _dot(point.gradient, velocity + kick / 2)
        velocity = velocity + kick
    return point, velocity, point.log_density - start - work


def _dot(first: Array, second: Array) -> float:
    return float(np.einsum("i,i", first, second, dtype=np.float64))


def _accept(
    rng: np.random.Generator, point: Point, proposal: Point, log_ratio: float
) -> Transition:
    valid = np.isfinite(proposal.log_density) and not np.isnan(log_ratio)
    acceptance = float(np.exp(min(log_ratio, 0.0))) if valid else 0.0
    return Transition(proposal if rng.random() < acceptance else point, acceptance)


SAMPLERS: dict[str, Sampler] = {"mh": random_walk, "mala": mala, "hmc": hmc}
# The acceptance rates at which each mixes fastest in many dimensions.
BEST_ACCEPTANCE = {"mh": 0.234, "mala": 0.574, "hmc": 0.651}
