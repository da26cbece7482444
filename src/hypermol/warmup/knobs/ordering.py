"""Turning searched coordinates into a knob, and keeping that knob in its likeliest order."""

import logging
from collections.abc import Callable

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.protocol import Sweep
from hypermol.heldout.compare import lead
from hypermol.model.states import StateSpace
from hypermol.posterior.likelihood import Evidence
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import STILL
from hypermol.spill import row_blocks
from hypermol.warmup.edits import adopt_curve, most_functions
from hypermol.warmup.knobs.curves import Curve, fit_curve, function_count, improve, leftover, merit
from hypermol.warmup.knobs.evidence import evidence_on
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.starts.paths import start_path
from hypermol.warmup.steps.adaptation import relearn
from hypermol.warmup.steps.blackboxes import adopt_black_box

log = logging.getLogger(__name__)

_FIRST_ORDER = {"interval": 4, "circle": 3, "square": 3, "torus": 2, "discrete": 0}


def gather_evidence(sweep: Sweep, body: int, rng: np.random.Generator) -> Evidence:
    """A sample of the training images' evidence on a body's shape, from all its parts."""
    names = [sweep.variables.parts[part].shape for part in sweep.variables.parts_of(body)]
    seen = evidence_on(sweep, names, sweep.training)
    training = np.isin(sweep.notes["rows"], sweep.training)
    gain = np.mean([sweep.notes["gain", name][training] for name in names])
    wanted = int(WARM_UP.curve_sample / np.clip(gain, 0.15, 1))
    classes = sweep.problem.layout.bodies[body].component.classes
    wanted = max(wanted, WARM_UP.class_sample * classes)
    seen = seen.take(rng.permutation(len(seen.linear))[:wanted])
    # One lump of ice could otherwise have a class to itself.
    gains = np.concatenate([seen.take(b).normal_posterior()[2] for b in row_blocks(seen.gram)])
    return seen.take(gains <= WARM_UP.outlier * max(np.quantile(gains, 0.99), 3))


def order_knobs(sweep: Sweep, bodies: list[int]) -> list[float]:
    """Give searching bodies their knobs. Gives the variation that each leaves, as `leftover`."""
    problem, variables = sweep.problem, sweep.variables

    def path_space(index: int) -> StateSpace | None:
        """That of the body's path, if it is still to be started."""
        started = variables.original(index).motion != STILL
        return None if started else problem.layout.bodies[index].component.path_space

    def fit(index: int) -> tuple[Curve, Array, float]:
        rng, spec = variables.rng(Stream.ORDERING, index), problem.layout.bodies[index]
        space, seen = path_space(index) or spec.component.space, gather_evidence(sweep, index, rng)
        assert space is not None
        count = function_count(space, _FIRST_ORDER[space.kind])
        count = count if spec.component.order == 1 else min(count, most_functions(spec, space))
        curve = fit_curve(seen, space, count, rng)
        more_to_come = path_space(index) is not None and spec.component.has_own_motion
        return curve, seen.metric, 0.0 if more_to_come else leftover(seen, curve)

    fits = problem.team.spread(fit, bodies)
    for index, (curve, metric, _) in zip(bodies, fits, strict=True):
        adopt_curve(variables, index, curve, metric)
    for index in bodies:
        if problem.layout.bodies[index].component.black_box is not None:
            relearn(problem, variables, sweep.training)
            adopt_black_box(problem, variables, index, sweep.training)
        elif path_space(index) is not None:
            start_path(sweep, index)
    return [left for *_, left in fits]


def _reorder(sweep: Sweep, restart: bool, wanted: Callable[[StateSpace], bool]) -> bool:
    """Refit the `wanted` curves that only shape voxels, and say whether there were any."""
    variables = sweep.variables
    states = {
        index: state
        for index, body in enumerate(variables.bodies)
        if isinstance(state := variables.shape_of(index), GridState)
        and body.density.gaussian
        and state.steady
        and variables.original(index).shape != variables.original(index).motion
        and wanted(state.space)
    }

    def refit(index: int) -> tuple[Curve, Array]:
        state, rng = states[index], variables.rng(Stream.ORDERING, index)
        space, count = state.space, state.functions.shape[1]
        seen = gather_evidence(sweep, index, rng)
        coefficients = np.linalg.lstsq(space.functions(space.grid, count), state.functions[:, 1:])[
            0
        ]
        curve = improve(seen, Curve(space, coefficients, state.shares, np.zeros(0)), count, 10)
        return _likelier(seen, curve, rng) if restart else curve, seen.metric

    fits = sweep.problem.team.spread(refit, [*states])
    for index, (curve, metric) in zip(states, fits, strict=True):
        adopt_curve(variables, index, curve, metric)
    return bool(states)


def reorder_knobs(sweep: Sweep, restart: bool) -> None:
    """Refit the curve of every knob that only shapes voxels. With `restart`, try other orders."""
    _reorder(sweep, restart, lambda _: True)


def regroup_classes(sweep: Sweep) -> bool:
    """The same where there are many classes: a common one may be split, and a rare one merged.

    If there were any, a sweep must follow, to give the particles their classes.
    """
    return _reorder(sweep, True, lambda space: space.kind == "discrete" and space.shape[0] > 2)


def _likelier(seen: Evidence, curve: Curve, rng: np.random.Generator) -> Curve:
    """The curve, or one from fresh starts that is clearly better."""
    other = fit_curve(seen, curve.space, len(curve.coefficients), rng)
    ahead = merit(seen, other) - merit(seen, curve)
    error = float(lead(other.scores - curve.scores).error)
    log.debug("another order leads by %.3f ± %.3f", ahead, error)
    least = 0.0 if curve.space.kind == "discrete" else 0.02  # a rare class gains little overall
    return other if ahead > max(2 * error, least) else curve
