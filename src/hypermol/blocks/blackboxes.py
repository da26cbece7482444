"""A black box's parameters θ, on the exact posterior: a pass over the images for each gradient."""

from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.protocol import Outcome, Sweep
from hypermol.linear.system import System
from hypermol.mcmc.adaptation import StepSize, advance, start_adaptation
from hypermol.mcmc.preconditioners import Diagonal
from hypermol.mcmc.samplers import Target, evaluate
from hypermol.posterior.backprojection import gradients
from hypermol.posterior.blackboxes import Tabulation
from hypermol.posterior.streams import Stream

_STEPS = {"hmc": 1, "mala": 8, "mh": 8}  # per update: about eight gradients either way
_ADAPTATION = 10  # updates


@dataclass(frozen=True)
class BlackBox:
    """Steps of "hmc", "mala" or "mh" for one body. The first adapts their size, on the stand-in."""

    body: int
    method: str

    def step(self, sweep: Sweep) -> Outcome:
        system, index, method = (
            System(sweep.problem, sweep.variables, sweep.training),
            self.body,
            self.method,
        )
        table, rng = (
            Tabulation(sweep.problem, sweep.variables, index),
            sweep.variables.rng(Stream.BLACK_BOX, index),
        )
        density, sizes, name = table.density, sweep.variables.step_sizes, f"black_box {index}"
        if not len(density.parameters):
            return Outcome("black boxes")
        centre, gradient = density.channels, gradients(system.backproject())[index]

        def walk(target: Target, steps: int, adapting: bool) -> float:
            start, size = evaluate(target, density.parameters), StepSize(*sizes[name])
            shape = Diagonal(density.scales)
            point, size, acceptance = advance(
                rng, method, target, start, size, shape, steps=steps, adapting=adapting
            )
            density.parameters, sizes[name] = point.position, np.array(size)
            return acceptance

        def exact_slope(step: Array) -> Array:
            if not step.any():
                return gradient
            density.channels = centre + step
            return gradients(system.backproject())[index]

        if not density.scales.size:
            weight = system.weight(index)
            density.scales = table.variances(density.parameters, weight, rng)
            sizes[name] = np.array(start_adaptation(0.1))
            walk(table.stand_in(weight, centre, gradient), _ADAPTATION * _STEPS[method], True)
        acceptance = walk(table.posterior(centre, gradient, exact_slope), _STEPS[method], False)
        density.channels = table.channels(density.parameters)
        return Outcome("black boxes", acceptance)
