"""Step-size adaptation by dual averaging (Hoffman and Gelman, 2014), and a loop that uses it."""

from math import exp, log, sqrt
from typing import NamedTuple

import numpy as np

from hypermol.mcmc.preconditioners import Preconditioner
from hypermol.mcmc.samplers import BEST_ACCEPTANCE, SAMPLERS, Point, Target

# With the paper's shrinkage, 0.05, the steps swing so widely that their average is too cautious.
_SHRINKAGE, _DELAY, _FORGETTING = 0.15, 10, 0.75


class StepSize(NamedTuple):
    """The state of an adaptation. Store `np.array(state)`; `StepSize(*array)` restores it."""

    current: float  # the step to use while adapting
    settled: float  # the step to use, unchanged, for draws that are kept
    anchor: float  # the log-step towards which the iterates shrink
    shortfall: float = 0.0  # running mean of the goal less the acceptance
    updates: float = 0.0


def start_adaptation(step: float) -> StepSize:
    """An adaptation that begins at `step`."""
    return StepSize(step, step, log(step))


def adapt(state: StepSize, acceptance: float, goal: float) -> StepSize:
    """The state after a proposal that had this probability of being accepted."""
    updates = state.updates + 1
    shortfall = state.shortfall + (goal - acceptance - state.shortfall) / (updates + _DELAY)
    log_step = state.anchor + min(max(-sqrt(updates) / _SHRINKAGE * shortfall, -40.0), 40.0)
    weight = updates**-_FORGETTING
    settled = exp(weight * log_step + (1 - weight) * log(state.settled))
    return StepSize(exp(log_step), settled, state.anchor, shortfall, updates)


def advance(
    rng: np.random.Generator,
    method: str,
    target: Target,
    point: Point,
    size: StepSize,
    shape: Preconditioner,
    *,
    steps: int = 1,
    adapting: bool = False,
) -> tuple[Point, StepSize, float]:
    """Take steps of "mh", "mala" or "hmc". Returns the end, the step size and the mean acceptance.

    Steps taken while adapting are not draws from the target, and belong to the burn-in.
    """
    total = 0.0
    for _ in range(steps):
        step = size.current if adapting else size.settled
        point, acceptance = SAMPLERS[method](rng, target, point, step, shape)
        if adapting:
            size = adapt(size, acceptance, BEST_ACCEPTANCE[method])
        total += acceptance
    return point, size, total / steps
