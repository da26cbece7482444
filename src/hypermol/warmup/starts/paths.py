"""Motions that a knob on a grid drives: their start, their cells, and how often they bend."""

import logging
from copy import deepcopy
from dataclasses import replace

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.placements import PlacementTarget
from hypermol.blocks.protocol import Sweep
from hypermol.posterior.densities import unknown
from hypermol.posterior.placements.affine import Affine
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import STILL, Variables
from hypermol.warmup.edits import forget_weights, open_shape, set_functions
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.starts.turns import Turn, find_turn
from hypermol.warmup.steps.adaptation import relearn
from hypermol.warmup.steps.placements import fit_placements, start_placement

log = logging.getLogger(__name__)

_FIRST_AMPLITUDES = {"interval": 3, "circle": 4}  # a cubic, or two harmonics
_MOST_AMPLITUDES = 16
_MOST_STEPS = 25
_MOST_CELLS = 256
_CELL = 0.35  # pixels that a body's mass may move from cell to cell: that blurs no map
_STRAIGHT = 0.9  # of a path's variance, along one line
_FOLDED = 1.25  # its length along that line, over its span
_BENT = 4.0  # χ² for each new parameter, where noise alone gives 1


def path_of(variables: Variables, index: int) -> GridState | None:
    """The state that drives a body's motion, if it is on a grid."""
    state = variables.states[variables.original(index).motion]
    return state if isinstance(state, GridState) else None


def _rescale(variables: Variables, index: int, edges: Array, cells: int) -> None:
    """Give a path so many cells, on a scale that has the present ones' edges at (G + 1,)."""
    for part in variables.parts_of(index):
        name = variables.parts[part].motion
        state, before = variables.states[name], variables.particles.states[name]
        assert isinstance(state, GridState)
        old, count = state.space, state.functions.shape[1]
        space = replace(old, shape=(cells,))
        places = np.interp(
            before + variables.rng(Stream.PATH_CELLS, part).random(len(before)),
            range(len(edges)),
            edges,
        )
        coefficients = np.linalg.lstsq(
            old.functions((edges[1:] + edges[:-1]) / 2, count), state.functions
        )
        state = replace(
            state, space=space, functions=space.functions(space.grid, count) @ coefficients[0]
        )
        variables.set_state(name, state, (places * cells).clip(0, cells - 1).astype(np.int16))


def set_cells(variables: Variables, index: int, cells: int) -> None:
    """Cut a body's path, if it has one knob, into so many cells."""
    state = path_of(variables, index)
    if state is not None and len(state.space.shape) == 1 and state.space.shape[0] != cells:
        _rescale(variables, index, np.linspace(0, 1, state.space.shape[0] + 1), cells)


def _refine_cells(problem: Problem, variables: Variables, index: int) -> None:
    """Halve the cells of a long path until the body hardly moves within one."""
    body, state = variables.bodies[index], path_of(variables, index)
    assert state is not None
    if state.space.kind in ("interval", "circle") and isinstance(body.placement, Affine):
        cells, parameters = len(state.functions), body.placement.parameters
        points, shares = problem.regions(variables)[index].mass(body.density.channels[0])
        matrices, shifts = body.placement.transform(
            state.amplitudes(np.arange(cells), len(parameters)) @ parameters
        )
        moves = np.diff(matrices @ points.T + shifts[..., None], axis=0)
        length = np.sqrt(np.square(moves).sum(1) @ shares).sum()
        while cells < min(length / (_CELL * problem.data.pixel_size), _MOST_CELLS):
            cells *= 2
        set_cells(variables, index, cells)


def _begin_turn(
    problem: Problem, variables: Variables, index: int, turn: Turn, rows: Array
) -> None:
    """Put a body at rest on a full turn, in equal steps of angle, and find its map anew."""
    _rescale(variables, index, turn.edges, len(turn.edges) - 1)
    for name in (variables.parts[part].motion for part in variables.parts_of(index)):
        state = variables.states[name]
        assert isinstance(state, GridState)
        state.winds = True
        state.fit_prior(variables.particles.states[name][rows])
    assert isinstance(state, GridState)
    body, cells = variables.bodies[index], np.arange(len(state.functions))
    amplitudes = state.amplitudes(cells, len(body.placement.parameters) + 2)
    body.placement.parameters = np.linalg.lstsq(amplitudes, turn.steps(state.space.grid[:, 0]))[0]
    body.density.channels = 0 * body.density.channels
    forget_weights(variables)
    for _ in range(4):
        relearn(problem, variables, rows)


def _fit(problem: Problem, variables: Variables, index: int, rows: Array) -> None:
    """Fit a path and its body in turn, with the particles' states held."""
    grid, body = problem.regions(variables)[index], variables.bodies[index]
    points, before = grid.points(grid.mask > 0)[::7], np.zeros(1)
    for _ in range(_MOST_STEPS):
        fit_placements(problem, variables, rows, copies=False)
        relearn(problem, variables, rows)
        after = body.placement.displacements(points)
        if np.linalg.norm(after - before) < 0.01 * np.linalg.norm(after):
            break
        before = after


def _log_posterior(problem: Problem, variables: Variables, rows: Array) -> float:
    target = PlacementTarget(problem, variables, rows, copies=False)
    return target(target.position)[0] if target else 0.0


def start_path(sweep: Sweep, index: int) -> None:
    """Explain by a motion what the channels explained: from rest, or by a full turn if likelier."""
    problem, variables, rows = sweep.problem, sweep.variables, sweep.training
    component, state = problem.layout.bodies[index].component, variables.shape_of(index)
    assert isinstance(state, GridState)
    axis, channels, turn = state.space.axes[0], variables.bodies[index].density.channels, None
    if state.space.kind == "circle" and component.motion == "rigid":
        turn = find_turn(problem.regions(variables)[index], channels[1:], state.functions[:, 1:])
    set_functions(variables, index, 1)
    for part in variables.parts_of(index):
        variables.parts[part].motion = variables.parts[part].shape
    start_placement(
        problem, variables, index, _FIRST_AMPLITUDES.get(axis, state.space.shape[0] - 1)
    )
    rows = variables.rng(Stream.PATH_SAMPLE).choice(
        rows, min(WARM_UP.curve_sample, len(rows)), replace=False
    )
    rival = None if turn is None else deepcopy(variables)
    _fit(problem, variables, index, rows)
    if turn is not None and rival is not None:
        _begin_turn(problem, rival, index, turn, rows)
        _fit(problem, rival, index, rows)
        lead = _log_posterior(problem, rival, rows) - _log_posterior(problem, variables, rows)
        log.debug("a full turn leads by %.3f", lead / len(rows))
        if lead > 0:
            variables.become(rival)
    _refine_cells(problem, variables, index)
    if component.state and not component.has_own_motion:
        set_functions(variables, index, 1 if component.order == 1 else len(channels))
        return
    for part in variables.parts_of(index):
        variables.parts[part].shape = STILL
    if component.state:
        open_shape(problem, variables, index)


def unfold_paths(problem: Problem, variables: Variables, rows: Array) -> None:
    """Straighten each path that goes back and forth along one line. No particle's body moves."""
    for index, body in enumerate(variables.bodies):
        state, placement = path_of(variables, index), body.placement
        if state is None or state.space.kind != "interval" or len(body.density.channels) > 1:
            continue
        count, prior = len(state.functions), state.prior
        amplitudes = state.amplitudes(np.arange(count), len(placement.parameters))
        points, masses = problem.regions(variables)[index].mass(body.density.channels[0])
        fields = (placement.displacements(points) * np.sqrt(masses)).reshape(
            amplitudes.shape[1], -1
        )
        moves = (amplitudes - prior @ amplitudes) @ np.linalg.qr(fields.T).R.T
        _, sizes, axes = np.linalg.svd(moves * np.sqrt(prior)[:, None], full_matrices=False)
        along, held = moves @ axes[0], np.flatnonzero(prior > 0.1 / count)
        length, span = np.abs(np.diff(along[held])).sum(), np.ptp(along[held])
        log.debug("a path's sizes are %s; it is %.2f long and spans %.2f", sizes, length, span)
        if sizes[0] ** 2 < _STRAIGHT * sizes @ sizes or length <= _FOLDED * span:
            continue
        cells = np.rint((along - along[held].min()) / span * (count - 1)).clip(0, count - 1)
        design = np.c_[amplitudes[cells.astype(int)], np.ones(count)][held]
        placement.parameters = np.linalg.lstsq(design, amplitudes[held] @ placement.parameters)[0][
            :-1
        ]
        for name in (variables.parts[part].motion for part in variables.parts_of(index)):
            variables.particles.states[name] = cells[variables.particles.states[name]].astype(
                np.int16
            )
            variables.states[name].fit_prior(variables.particles.states[name][rows])
        _fit(problem, variables, index, rows[: WARM_UP.curve_sample])


def _gain(gradient: Array, precision: Array) -> float:
    """The χ² that a Gauss-Newton step would remove."""
    return float(gradient @ np.linalg.solve(precision, gradient))


def bend_paths(problem: Problem, variables: Variables, rows: Array) -> None:
    """Give each path two more amplitudes, if the rows ask for them."""
    bodies = [
        index
        for index, body in enumerate(variables.bodies)
        if (state := path_of(variables, index)) is not None
        and state.space.axes[0] != "discrete"
        and isinstance(body.placement, Affine)
        and len(body.placement.parameters) + 2 <= _MOST_AMPLITUDES
    ]
    if not bodies or not len(variables.members(rows)):
        return
    for placement in (variables.bodies[index].placement for index in bodies):
        placement.parameters = np.pad(placement.parameters, [(0, 2), (0, 0)])
    target = PlacementTarget(problem, variables, rows[: WARM_UP.first_rows], copies=False)
    gradients = target.split(target(target.position)[1])
    for index in bodies:
        placement, number = variables.bodies[index].placement, target.bodies.index(index)
        prior = placement.prior_product(np.ones_like(placement.parameters)).ravel()
        gradient, precision = gradients[number], target.moments[number] + np.diag(prior)
        new = 2 * placement.parameters.shape[1]
        gain = _gain(gradient, precision) - _gain(gradient[:-new], precision[:-new, :-new])
        log.debug("two more amplitudes would gain %.1f each parameter", gain / new)
        placement.parameters = placement.parameters[: None if gain > _BENT * new else -2]
        placement.moments = unknown()
