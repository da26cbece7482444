"""A flow, or more knobs for one: each of a look's modes is tried as a smooth displacement."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from hypermol.discovery.clues import Clues
from hypermol.discovery.moves.protocol import Proposal
from hypermol.discovery.places import CORE, body_of, carve, dissolved, on_body, support_on
from hypermol.model.components import MAX_KNOBS, Model
from hypermol.posterior.fit import Fit
from hypermol.warmup.knobs.coordinates import Coordinates, start_motion
from hypermol.warmup.remodel import added, amended, rekeyed
from hypermol.warmup.schedule.envelopes import tighten
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.steps.adaptation import relearn
from hypermol.warmup.steps.placements import fit_placements

_STEPS = 3  # of the new motions, with the knobs held where the look has them


def _with_flow(clues: Clues, fit: Fit) -> Fit:
    """The core bends, and follows what any density follows. With a focus, only that place does."""
    look, focus = clues.look, clues.given.focus
    if focus is None:
        leaders = (other.follows for other in clues.fit.model.components if not other.motion)
        leader = next(filter(None, leaders), None)
        return amended(clues.problem, fit, CORE, motion="flow", follows=leader)
    (flow,) = rekeyed(Model([focus]), focus.name, state=None, motion="flow").components
    fit = added(clues.problem, fit, flow)
    problem = clues.trials.of(fit)
    body, density = body_of(problem, focus.name), look.mean * support_on(problem, focus, look.grid)
    fit.variables.bodies[body].density.channels = on_body(
        problem, fit, body, density[None], look.grid
    )
    carve(problem, fit, focus.name, look.grid)
    return fit


def _start(clues: Clues, name: str, replaced: list[str]) -> Fit:
    """The knobs of the regions that are `replaced` become the flow's too."""
    seeds = np.c_[*(clues.knobs([region])[:, 1:3] for region in replaced), clues.look.values]
    fit = dissolved(clues.problem, clues.fit, replaced, clues.look.grid)
    new = name not in fit.variables.states
    fit = _with_flow(clues, fit) if new else fit
    problem, variables, rows = clues.trials.of(fit), fit.variables, clues.trials.training
    body = body_of(problem, name)
    relearn(problem, variables, rows)
    if new:
        start_motion(problem, variables, body, 0)
        tighten(problem, variables, problem.data.width / variables.band)
    knobs = Coordinates(problem, variables, body, [name], True)
    first, count = knobs.size, min(seeds.shape[1], knobs.most - knobs.size)
    knobs.extend(count)
    variables.bodies[body].placement.parameters[first : first + count] = 0
    white = np.linalg.qr(seeds[:, :count] - seeds[:, :count].mean(0))[0] * np.sqrt(len(seeds))
    variables.particles.states[name][clues.look.rows, first:] = white
    for _ in range(_STEPS):
        fit_placements(problem, variables, rows, copies=False)
    knobs.extend(min(WARM_UP.spare, knobs.most - knobs.size))  # a flow sees more than a look
    return fit


def bend(clues: Clues) -> Iterator[Proposal]:
    name = CORE if clues.given.focus is None else clues.given.focus.name
    values, count = clues.fit.variables.particles.states.get(name), len(clues.look.modes)
    size = 0 if values is None else values.shape[1]
    if not count or size == MAX_KNOBS:
        return
    key = f"bend beyond {size} at band {clues.fit.variables.band}"
    stake = clues.stake(np.eye(count))
    words = "It bends in more ways." if size else "It bends."
    yield Proposal(key, name, words, stake, partial(_start, clues, name, []))
    regions = [
        c.name
        for c in clues.fit.model.components
        if c.space and not (c.parent or c.motion or c.classes)
    ]
    if regions and not size:
        words = f"It bends, which also explains what {', '.join(regions)} did."
        yield Proposal(f"{key} alone", name, words, stake, partial(_start, clues, name, regions))
