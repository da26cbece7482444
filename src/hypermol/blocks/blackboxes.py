"""A black box's parameters θ, on the exact posterior: a pass over the images for each gradient."""

from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.protocol import Outcome, Sweep
from hypermol.mcmc.adaptation import StepSize, adapt, start_adaptation
from hypermol.mcmc.samplers import (
    BEST_ACCEPTANCE,
    SAMPLERS,
    Point,
    Target,
    Transition,
    evaluate,
    turning_hmc,
)
from hypermol.posterior.box_target import BoxTarget, shape_of
from hypermol.posterior.streams import Stream

_STEPS = {"hmc": 1, "mala": 8, "mh": 8}  # per update: at most eight gradients either way
_ADAPTATION = 16  # updates
# Radians of its orbit that HMC travels: a little past the mean, since the knobs pull it back.
_PATH, _MOST_LEAPS = 1.7, 8
# In one of so many sweeps, steps are as many times shorter. Far out in a tail, where the curvature
# is not the preconditioner's, long ones would be refused for ever.
_CAREFUL = 4
_ACCEPTANCE = BEST_ACCEPTANCE | {"hmc": 0.7}  # a rejection wastes a whole sweep, not just a path


def _step(
    method: str, rng: np.random.Generator, target: Target, point: Point, size: float, scales: Array
) -> Transition:
    """Variances alone leave some directions far wider than one, so HMC then takes all its leaps."""
    if method != "hmc" or scales.ndim == 1:
        return SAMPLERS[method](rng, target, point, size, shape_of(scales))
    leaps = int(np.clip(np.rint(_PATH / size), 1, _MOST_LEAPS))
    return turning_hmc(rng, target, point, min(size, _PATH / leaps), shape_of(scales), leaps)


def _adapted(
    method: str, target: BoxTarget, start: Point, rng: np.random.Generator
) -> tuple[Array, StepSize]:
    """Where a short walk ends, and its step. It is on a sample, tilted to the whole's slope."""
    sample, scales = target.sample(rng), target.density.scales
    tilt = start.gradient - sample(start.position)[1]

    def stand_in(position: Array) -> tuple[float, Array]:
        value, gradient = sample(position)
        return value + tilt @ (position - start.position), gradient + tilt

    point = evaluate(stand_in, start.position)
    size = start_adaptation(1.0 if scales.ndim == 2 else 0.1)
    for _ in range(_ADAPTATION * _STEPS[method]):
        point, acceptance = _step(method, rng, stand_in, point, size.current, scales)
        size = adapt(size, acceptance, _ACCEPTANCE[method])
        target.return_to(point.position)
    return point.position, size


@dataclass(frozen=True)
class BlackBox:
    """Steps of "hmc", "mala" or "mh" for one body. The first finds their shape and size."""

    body: int
    method: str

    def step(self, sweep: Sweep) -> Outcome:
        variables, name, method = sweep.variables, f"black_box {self.body}", self.method
        target = BoxTarget(sweep.problem, variables, self.body, sweep.training)
        density, rng = target.density, variables.rng(Stream.BLACK_BOX, self.body)
        if not len(target.rows):
            return Outcome("black boxes")
        density.usual_gain = density.usual_gain or density.gain
        point = evaluate(target, target.position)
        if len(density.scales) != len(point.position):
            density.scales = target.scales(rng)
            position, size = _adapted(method, target, point, rng)
            point, variables.step_sizes[name] = evaluate(target, position), np.array(size)
        step, rates = StepSize(*variables.step_sizes[name]).settled, []
        if density.scales.ndim == 2 and variables.sweep % _CAREFUL == 0:
            step = min(step, _PATH) / _CAREFUL
        for _ in range(_STEPS[method]):
            point, acceptance = _step(method, rng, target, point, step, density.scales)
            rates.append(acceptance)
            target.return_to(point.position)
        target.settle_at(point.position)
        target.draw_contrasts(point.position, rng)
        return Outcome("black boxes", float(np.mean(rates)))
