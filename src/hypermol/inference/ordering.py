"""Turning free coordinates into a knob, and keeping that knob in its likeliest order."""

import logging

import numpy as np

from hypermol.arrays import Array
from hypermol.inference.backprojection import gradients
from hypermol.inference.blackboxes import adopt_black_box
from hypermol.inference.coefficients import System
from hypermol.inference.curves import Curve, fit_curve, function_count, improve, leftover, merit
from hypermol.inference.knobs import adopt_curve, latent_size, most_functions, sought_dial
from hypermol.inference.problem import Problem
from hypermol.inference.state import PARTICLE, ChainState
from hypermol.inference.states import Evidence
from hypermol.inference.sweep import adapt
from hypermol.inference.travel import fit_travel
from hypermol.inference.visit import Findings
from hypermol.model.states import StateSpace

log = logging.getLogger(__name__)

_SAMPLE = 3000  # images that a curve is fitted to, if each says much; more if they say little
_FIRST_ORDER = {"interval": 4, "circle": 3, "square": 3, "torus": 2, "discrete": 0}
_PATH_ORDER = {"interval": 3, "circle": 2, "discrete": 0}


def first_count(space: StateSpace) -> int:
    """How many functions a knob starts with."""
    return function_count(space, _FIRST_ORDER[space.kind])


def gather_evidence(
    problem: Problem, found: Findings, body: int, rng: np.random.Generator
) -> Evidence:
    """A sample of the evidence on a body, from all its parts."""
    good = np.flatnonzero(found.particles.kind == PARTICLE)
    good = good if len(good) else np.arange(len(found.rows))
    parts = problem.parts_of(body)
    seen = Evidence.joined([found.evidence[part].take(good) for part in parts])
    wanted = int(_SAMPLE / np.clip(found.gains[:, parts].mean(), 0.15, 1))
    return seen.take(rng.permutation(len(seen.linear))[:wanted])


def order_knob(
    problem: Problem, state: ChainState, index: int, found: Findings, rows: Array
) -> float:
    """Give a searching body its knob. Gives the variation that the knob leaves, as `leftover`."""
    rng, spec = state.rng(5, index), problem.layout.bodies[index]
    dial = problem.dials[sought_dial(problem, state, problem.parts_of(index)[0])]
    seen = gather_evidence(problem, found, index, rng)
    count = min(first_count(dial.space), most_functions(spec, dial.space))
    curve = fit_curve(seen, dial.space, count, rng)
    adopt_curve(problem, state, index, curve, seen.gram.mean(0))
    if spec.component.black_box is not None:
        adopt_black_box(problem, state, index, rows)
    elif dial.moves:
        _start_path(problem, state, index, dial.space, dial.shapes, rows)
    return 0.0 if dial.moves and spec.component.separate_motion else leftover(seen, curve)


def reorder_knob(
    problem: Problem, state: ChainState, index: int, found: Findings, restart: bool
) -> bool:
    """Refit a knob's curve. With `restart`, try other orders too; true if one of those won."""
    body, rng = state.shared.bodies[index], state.rng(5, index)
    dial = problem.shape_dial(problem.parts_of(index)[0])
    if (
        dial is None
        or body.functions is None
        or problem.dials[dial].moves
        or body.parameters is not None
    ):
        return False
    space, count = problem.dials[dial].space, len(body.channels)
    seen = gather_evidence(problem, found, index, rng)
    own = np.linalg.lstsq(space.functions(space.grid, count), body.functions[:, 1:])[0]
    curve = improve(seen, Curve(space, own, state.shared.occupancy[dial], np.zeros(0)), count, 10)
    better = False
    if restart:
        other = fit_curve(seen, space, count, rng)
        lead = merit(seen, other) - merit(seen, curve)
        error = np.std(other.scores - curve.scores) / np.sqrt(len(curve.scores))
        log.debug(
            "another order of %s leads by %.3f ± %.3f", problem.dials[dial].knobs, lead, error
        )
        better = bool(lead > max(2 * error, 0.02))
        curve = other if better else curve
    adopt_curve(problem, state, index, curve, seen.gram.mean(0))
    return better


def _start_path(
    problem: Problem, state: ChainState, index: int, space: StateSpace, shapes: bool, rows: Array
) -> None:
    """Explain by a path what the channels explained, the particles' states held where they are."""
    body, spec = state.shared.bodies[index], problem.layout.bodies[index]
    axis = space.axes[0]
    size = (
        space.shape[0] - 1 if axis == "discrete" else _PATH_ORDER[axis] * (1 + (axis == "circle"))
    )
    functions, channels = body.functions, body.channels
    body.channels, body.functions, body.path = channels[:1], None, np.zeros((size, 6))
    rows = state.rng(5).choice(rows, min(_SAMPLE, len(rows)), replace=False)
    for _ in range(25):
        before = body.path.copy()
        fit_travel(problem, state, rows, copies=False)
        shares = System(problem, state, rows).backproject()
        gradient = adapt(problem, state, shares, gradients(shares), rebase=False)
        System(problem, state, rows).approach_mean(gradient)
        reach = np.repeat([spec.radius / 2, 1], 3)
        if np.linalg.norm((body.path - before) * reach) < 0.01 * np.linalg.norm(body.path * reach):
            break
    count = len(channels) if shapes else 1 + latent_size(spec) * spec.component.separate_motion
    body.channels = np.pad(body.channels, [(0, count - 1), (0, 0), (0, 0), (0, 0)])
    body.functions = functions if shapes else None
