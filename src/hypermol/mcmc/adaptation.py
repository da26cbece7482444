"""Step-size adaptation by stochastic approximation, and a loop that uses it.

The log-step moves against each proposal's shortfall in acceptance (Robbins and Monro). The gain
falls only when that changes sign (Kesten's rule), so a poor first step is left at full speed and
forgotten. Dual averaging would stay drawn towards it, which short adaptations cannot afford.
"""

from math import exp, log
from typing import NamedTuple

import numpy as np

from hypermol.mcmc.preconditioners import Preconditioner
from hypermol.mcmc.samplers import BEST_ACCEPTANCE, SAMPLERS, Point, Target

# The log-step moves by _GAIN / (1 + crossings)^_DECAY per unit of shortfall. At first it can halve
# in a proposal or two. Later it must swing little: acceptance is not linear in it.
_GAIN, _DECAY = 1.5, 0.75
_MEMORY = 2  # the settled step weighs the newest by _MEMORY / (_MEMORY + crossings)
_RANGE = 40.0  # of the log-step about its start, for a target that accepts all or nothing


class StepSize(NamedTuple):
    """The state of an adaptation. Store `np.array(state)`; `StepSize(*array)` restores it."""

    current: float  # the step to use while adapting
    settled: float  # the step to use, unchanged, for draws that are kept
    anchor: float  # the log-step at the start
    shortfall: float = 0.0  # the goal less the last proposal's acceptance
    crossings: float = 0.0  # how often that has changed sign


def start_adaptation(step: float) -> StepSize:
    """An adaptation that begins at `step`."""
    return StepSize(step, step, log(step))


def adapt(state: StepSize, acceptance: float, goal: float) -> StepSize:
    """The state after a proposal that had this probability of being accepted."""
    shortfall = goal - acceptance
    crossings = state.crossings + (shortfall * state.shortfall < 0)
    log_step = log(state.current) - _GAIN / (1 + crossings) ** _DECAY * shortfall
    step = exp(min(max(log_step, state.anchor - _RANGE), state.anchor + _RANGE))
    if crossings:
        settled = state.settled * (step / state.settled) ** (_MEMORY / (_MEMORY + crossings))
    else:  # a longer step than any that was tried might never be accepted
        settled = min(step, state.current)
    return StepSize(step, settled, state.anchor, shortfall, crossings)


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

    Steps taken while adapting are not draws from the target, and belong to the warm-up.
    """
    total = 0.0
    for _ in range(steps):
        step = size.current if adapting else size.settled
        point, acceptance = SAMPLERS[method](rng, target, point, step, shape)
        if adapting:
            size = adapt(size, acceptance, BEST_ACCEPTANCE[method])
        total += acceptance
    return point, size, total / steps
