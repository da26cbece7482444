"""Handing a body over to its black box, whose parameters then climb a stand-in for the images."""

import numpy as np
import scipy.optimize

from hypermol.arrays import Array
from hypermol.blocks.protocol import Outcome, Sweep
from hypermol.linear.system import System
from hypermol.mcmc.samplers import Target
from hypermol.posterior.backprojection import gradients
from hypermol.posterior.blackboxes import Tabulation, black_boxes
from hypermol.posterior.box_target import BoxTarget, shape_of
from hypermol.posterior.densities import Called, Tabulated, unknown
from hypermol.posterior.grids import convolve
from hypermol.posterior.placements.affine import Affine
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.states.real import RealKnobs
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import Variables
from hypermol.warmup.edits import resize_channels, set_functions
from hypermol.warmup.knobs.curves import function_count
from hypermol.warmup.steps.box_search import search_real_knobs

_ORDER = {"interval": 11, "circle": 7, "square": 5, "torus": 3, "discrete": 0}  # of its functions
_SEARCH_EVERY = 3  # sweeps, each of which costs about as much
_ROWS = 2000  # images in a step of the parameters
# Of that step, until one leads uphill.
_LENGTHS = 1.0, 0.4, 0.1, 0.01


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
    if problem.custom.boxes[index].knobs:
        _adopt_real_knobs(problem, variables, index)
        return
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


def _adopt_real_knobs(problem: Problem, variables: Variables, index: int) -> None:
    """The module starts as it was made, as strong as the voxels are, and at states that suit it."""
    box, body = problem.custom.boxes[index], variables.bodies[index]
    for part in variables.parts_of(index):
        state, entry = RealKnobs.on(box.knobs, box.names_knobs), variables.parts[part]
        rng = variables.rng(Stream.BLACK_BOX, index, part)
        entry.shape = entry.motion = problem.layout.parts[part].name
        variables.set_state(entry.shape, state, state.sample(len(problem.data.flags), rng))
    resize_channels(variables, index, 1 + len(box.knobs))
    found, start = body.density, problem.custom.starts[index]
    density = body.density = Called(found.channels, found.weight, found.prior, None, start)
    body.placement = Affine(np.zeros((len(box.knobs), 0)))  # it hands the knobs to the projector
    channels = Tabulation(problem, variables, index).channels(start)
    theirs, its = (np.vdot(v[0], convolve(found.weight, v[0])) for v in (found.channels, channels))
    density.gain = float(np.sqrt(max(theirs, 1e-30) / max(its, 1e-30)))
    density.channels = np.float32(density.gain) * channels
    search_real_knobs(problem, variables, index, problem.data.usable)


class FitBlackBoxes:
    """A few steps uphill."""

    def step(self, sweep: Sweep) -> Outcome:
        for index in black_boxes(sweep.variables):
            if isinstance(sweep.variables.bodies[index].density, Called):
                _fit_on_images(sweep, index)
                if sweep.variables.sweep % _SEARCH_EVERY == 0:
                    search_real_knobs(sweep.problem, sweep.variables, index, sweep.notes["rows"])
            else:
                _fit(System(sweep.problem, sweep.variables, sweep.training), index, 12)
        return Outcome("black boxes")


def _hold_gain(problem: Problem, density: Tabulated, index: int) -> bool:
    """Give a later chain the first one's gain, and say whether there is one.

    Whatever kept draws had settled on, in a run that this one starts from, is forgotten.
    """
    density.usual_gain, density.scales = 0.0, unknown()
    if index in problem.custom.gains:
        density.gain = density.usual_gain = problem.custom.gains[index]
    return index in problem.custom.gains


def _fit_on_images(sweep: Sweep, index: int) -> None:
    """One step of Gauss-Newton; or a few of L-BFGS, if there are too many parameters for that."""
    variables, rng = sweep.variables, sweep.variables.rng(Stream.BLACK_BOX, index)
    whole = BoxTarget(sweep.problem, variables, index, sweep.training)
    if not len(whole.rows):
        return
    _hold_gain(sweep.problem, whole.density, index)
    start, scales = whole.position, whole.scales(rng)
    target = whole.sample(rng, _ROWS if whole.is_dense else _ROWS // 2)
    end = (
        _newton_step(target, start, scales)
        if whole.is_dense
        else _climb(target, start, scales**0.5, 5)
    )
    target.settle_at(end)
    # The contrasts follow the gain, or the next rescaling would add their old excess to it again.
    contrast = variables.particles.contrast
    before = contrast.copy()
    target.draw_contrasts(end, rng)
    contrast[:] = before * contrast[target.rows].mean() / before[target.rows].mean()


def _newton_step(target: BoxTarget, start: Array, scales: Array) -> Array:
    value, gradient = target(start)
    for step in np.outer(_LENGTHS, shape_of(scales).apply(gradient)):
        if target(start + step, slope=False)[0] > value:
            return np.asarray(start + step)
        target.return_to(start)
    return start


def _fit(system: System, index: int, steps: int) -> None:
    table, weight = Tabulation(system.problem, system.variables, index), system.weight(index)
    density, gradient = table.density, gradients(system.backproject())[index]
    held = _hold_gain(system.problem, density, index)
    target = table.stand_in(weight, density.channels, gradient, free_gain=not held)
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
