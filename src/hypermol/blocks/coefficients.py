"""The channels of all bodies, which are jointly Gaussian: a of the paper's equation (21)."""

from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.protocol import Outcome, Sweep
from hypermol.linear.solver import solve
from hypermol.linear.system import System, Vector, combine
from hypermol.posterior.streams import Stream

_ROUGHLY = 0.5  # posterior deviations


def heat(rate: float) -> float:
    """The size of the noise with which a step of that share of the way keeps a Gaussian."""
    return float(np.sqrt((2 - rate) / rate))


@dataclass(frozen=True)
class Coefficients:
    """An exact step: a solve with perturbed data and prior.

    The pass must have had a `Perturb` of the rate's `heat`. At a `rate` of 1 it is an independent
    draw. Above, it overshoots the conditional mean (Adler's over-relaxation), and what the states
    and poses hold back, such as a knob's scale, then moves that many times as fast.
    """

    rate: float = 1.0

    def step(self, sweep: Sweep) -> Outcome:
        system = System(sweep.problem, sweep.variables, sweep.training)
        pull = combine(
            system.pull(sweep.gradient), heat(self.rate), system.noise(Stream.CHANNELS, data=False)
        )
        step, error = solve(system, [np.float32(self.rate) * channels for channels in pull])
        system.move_to(combine(system.position, 1, step))
        return Outcome("coefficients", residual=error)


@dataclass(frozen=True)
class RoughCoefficients:
    """One Langevin step with no acceptance test: the paper's equation (19).

    At a `rate` of 1 it forgets where it was, as far as the preconditioner is right. The `rows` that
    were visited stand for `inflation` times their number.

    Where nearly all images have one view, one step gets nowhere in what only the other views show,
    and those would be taken for junk. So they would after noise of the gridded weight, which is
    wrong there. A step over all rows then solves for the mean.
    """

    rows: Array
    rate: float = 1.0
    inflation: float = 1.0

    def pull(self, system: System, sweep: Sweep) -> Vector:
        noise = system.noise(Stream.CHANNELS, data=True)
        return combine(system.pull(sweep.gradient), heat(self.rate), noise)

    def step(self, sweep: Sweep) -> Outcome:
        system = System(sweep.problem, sweep.variables, self.rows, self.inflation)
        if self.inflation == 1 and not system.user_priors and system.is_lopsided:
            step = solve(system, system.pull(sweep.gradient), _ROUGHLY)[0]
        else:
            step = system.rough_step(self.pull(system, sweep))
        system.move_to(combine(system.position, self.rate, step))
        return Outcome("coefficients")


class MeanCoefficients(RoughCoefficients):
    """The same step without noise: towards the conditional mean, which predicts best."""

    def pull(self, system: System, sweep: Sweep) -> Vector:
        return system.pull(sweep.gradient)
