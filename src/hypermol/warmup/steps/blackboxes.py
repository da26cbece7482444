"""Handing a body over to its black box, whose parameters then climb a stand-in for the images."""

import numpy as np
import scipy.optimize

from hypermol.arrays import Array
from hypermol.blocks.protocol import Outcome, Sweep
from hypermol.linear.system import System
from hypermol.mcmc.samplers import Target
from hypermol.posterior.backprojection import gradients
from hypermol.posterior.blackboxes import Tabulation, black_boxes
from hypermol.posterior.densities import Tabulated
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import Variables
from hypermol.warmup.edits import set_functions
from hypermol.warmup.knobs.curves import function_count

_ORDER = {"interval": 11, "circle": 7, "square": 5, "torus": 3, "discrete": 0}  # of its functions


def knows_its_states(problem: Problem, index: int) -> bool:
    """Whether a black box can start at once. If its states all look alike, voxels find the knob."""
    import torch

    box = problem.custom.boxes[index]
    if box.site.space is None:
        return True
    box.move_to(problem.custom.starts[index])
    grid = box.site.space.grid
    states = torch.tensor(grid[:: max(len(grid) // 5, 1)], dtype=torch.float32)
    volumes = box.volumes(states, 16, box.site.radius / 7).detach()
    return bool((volumes - volumes.mean(0)).norm() > 0.1 * volumes.norm())


def adopt_black_box(problem: Problem, variables: Variables, index: int, rows: Array) -> None:
    """Let a black box take over from a body's voxels, fitted at the particles' present states."""
    body, space = variables.bodies[index], problem.layout.bodies[index].component.space
    unordered = variables.shape_of(index).provisional
    if space is not None:
        if unordered:
            body.density.channels = body.density.channels[:1]
            for part in variables.parts_of(index):
                state = GridState.uniform(space)
                values = state.sample(
                    len(problem.data.flags), variables.rng(Stream.BLACK_BOX, index, part)
                )
                variables.set_state(variables.parts[part].shape, state, values)
        set_functions(
            variables,
            index,
            max(len(body.density.channels), function_count(space, _ORDER[space.kind])),
        )
    density = body.density
    start = problem.custom.starts[index]
    body.density = Tabulated(
        density.channels, density.weight, density.prior, density.envelope, start
    )
    # A fit at random states would shrink its motion to nothing, to grow again in any direction.
    _fit(System(problem, variables, rows), index, 0 if unordered else 60)


class FitBlackBoxes:
    """A few steps uphill."""

    def step(self, sweep: Sweep) -> Outcome:
        for index in black_boxes(sweep.variables):
            _fit(System(sweep.problem, sweep.variables, sweep.training), index, 12)
        return Outcome("black boxes")


def _fit(system: System, index: int, steps: int) -> None:
    table, weight = Tabulation(system.problem, system.variables, index), system.weight(index)
    density, gradient = table.density, gradients(system.backproject())[index]
    target = table.stand_in(weight, density.channels, gradient, free_gain=True)
    start = np.array(density.parameters, float)
    target(start)
    if len(start) and steps:
        scales = (
            table.variances(start, weight, system.variables.rng(Stream.BLACK_BOX, index)) ** 0.5
        )
        start = _climb(target, start, scales, steps)
        target(start)
    density.parameters, density.channels = start, table.channels(start)


def _climb(target: Target, start: Array, scales: Array, steps: int) -> Array:
    def loss(point: Array) -> tuple[float, Array]:
        value, gradient = target(start + scales * point)
        return (-value, -scales * gradient) if np.isfinite(value) else (1e30, 0 * point)

    options = {"maxiter": steps, "maxfun": 2 * steps}
    found = scipy.optimize.minimize(loss, 0 * start, jac=True, method="L-BFGS-B", options=options)
    return start + scales * found.x
