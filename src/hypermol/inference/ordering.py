"""Turning free coordinates into a knob, and keeping that knob in its likeliest order."""

import logging

import numpy as np

from hypermol.arrays import Array
from hypermol.inference.backprojection import gradients
from hypermol.inference.blackboxes import adopt_black_box
from hypermol.inference.coefficients import System
from hypermol.inference.curves import Curve, fit_curve, function_count, improve, leftover, merit
from hypermol.inference.knobs import adopt_curve, latent_size, most_functions, sought_dial
from hypermol.inference.problem import Dial, Problem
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
    good = np.flatnonzero(found.particles.kind[found.sampled] == PARTICLE)
    good = good if len(good) else np.arange(found.sampled.sum())
    parts = problem.parts_of(body)
    seen = Evidence.joined([found.evidence[part].take(good) for part in parts])
    wanted = int(_SAMPLE / np.clip(found.gains[:, parts].mean(), 0.15, 1))
    return seen.take(rng.permutation(len(seen.linear))[:wanted])


def order_knobs(
    problem: Problem, state: ChainState, bodies: list[int], found: Findings, rows: Array
) -> list[float]:
    """Give searching bodies their knobs. Gives the variation that each leaves, as `leftover`."""

    def fit(index: int) -> tuple[Dial, Curve, Array, float]:
        rng, spec = state.rng(5, index), problem.layout.bodies[index]
        dial = problem.dials[sought_dial(problem, state, problem.parts_of(index)[0])]
        seen = gather_evidence(problem, found, index, rng)
        count = min(first_count(dial.space), most_functions(spec, dial.space))
        curve = fit_curve(seen, dial.space, count, rng)
        more_to_come = dial.moves and spec.component.separate_motion
        return dial, curve, seen.metric, 0.0 if more_to_come else leftover(seen, curve)

    fits = problem.team.spread(fit, bodies)
    for index, (dial, curve, metric, _) in zip(bodies, fits, strict=True):
        adopt_curve(problem, state, index, curve, metric)
        if problem.layout.bodies[index].component.black_box is not None:
            adopt_black_box(problem, state, index, rows)
        elif dial.moves:
            _start_path(problem, state, index, dial.space, dial.shapes, rows)
    return [left for *_, left in fits]


def reorder_knobs(problem: Problem, state: ChainState, found: Findings, restart: bool) -> None:
    """Refit the curve of every knob that shapes voxels. With `restart`, try other orders too."""
    dials = {}
    for index, body in enumerate(state.shared.bodies):
        dial = problem.shape_dial(problem.parts_of(index)[0])
        in_voxels = body.functions is not None and body.parameters is None
        if dial is not None and in_voxels and not problem.dials[dial].moves:
            dials[index] = dial

    def refit(index: int) -> tuple[Curve, Array]:
        body, rng = state.shared.bodies[index], state.rng(5, index)
        assert body.functions is not None
        space, count = problem.dials[dials[index]].space, len(body.channels)
        seen = gather_evidence(problem, found, index, rng)
        own = np.linalg.lstsq(space.functions(space.grid, count), body.functions[:, 1:])[0]
        curve = Curve(space, own, state.shared.occupancy[dials[index]], np.zeros(0))
        curve = improve(seen, curve, count, 10)
        return _likelier(seen, curve, rng) if restart else curve, seen.metric

    for index, (curve, metric) in zip(dials, problem.team.spread(refit, [*dials]), strict=True):
        adopt_curve(problem, state, index, curve, metric)


def _likelier(seen: Evidence, curve: Curve, rng: np.random.Generator) -> Curve:
    """The curve, or one from fresh starts that is clearly better."""
    other = fit_curve(seen, curve.space, len(curve.coefficients), rng)
    lead = merit(seen, other) - merit(seen, curve)
    error = np.std(other.scores - curve.scores) / np.sqrt(len(curve.scores))
    log.debug("another order leads by %.3f ± %.3f", lead, error)
    return other if lead > max(2 * error, 0.02) else curve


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
