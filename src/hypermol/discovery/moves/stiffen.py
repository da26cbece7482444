"""A flow's knob that turns a hinged domain far is one more way of that hinge.

Among bends, a second way does not stand out in a look, so the flow takes it. But a flow is straight
and is read at rest: it cannot follow the domain through its swing.
"""

import logging
from collections.abc import Iterator
from functools import partial

import numpy as np
from scipy.linalg import null_space

from hypermol.arrays import Array
from hypermol.discovery.clues import Clues
from hypermol.discovery.moves.hinge import WIDE, turns_wide
from hypermol.discovery.moves.protocol import Proposal
from hypermol.discovery.moves.ways import open_hinges, widened
from hypermol.discovery.places import CORE, body_of
from hypermol.posterior.fit import Fit
from hypermol.posterior.placements.flow import Flow
from hypermol.posterior.placements.nodes import rigid_fields
from hypermol.posterior.problem import Problem
from hypermol.posterior.trees import carried_points
from hypermol.posterior.variables import Variables
from hypermol.warmup.knobs.coordinates import Coordinates
from hypermol.warmup.starts.installing import home_of

log = logging.getLogger(__name__)

_SHOWN = 0.8  # of a turn: a flow gives only so much of it, being tied to the joint


def bends(clues: Clues, places: Array) -> Array:
    """(K, 3, M) by which each knob of the core's flow moves places (M, 3) in the box."""
    variables, core = clues.fit.variables, body_of(clues.problem, CORE)
    if not isinstance(variables.bodies[core].placement, Flow):
        return np.zeros((0, 3, len(places)))
    moves = variables.bodies[core].placement.displacements(
        places - home_of(clues.problem.layout, core)[1]
    )
    return moves[: variables.particles.states[CORE].shape[1]]


def give_up(problem: Problem, variables: Variables, axes: Array) -> None:
    """Take from that flow the bends along axes (k, K) among its knobs."""
    knobs = Coordinates(problem, variables, body_of(problem, CORE), [CORE], True)
    knobs.turn(null_space(axes))
    if not knobs.size:
        knobs.extend(1)


def nearest_twists(clues: Clues, part: int) -> Array:
    """(K, 6) the rigid motion of a domain, in its own frame, that is nearest to each bend."""
    spec = clues.problem.layout.parts[part]
    points, shares = carried_points(clues.problem, clues.fit.variables, spec.body)
    moves = spec.rotation.T @ bends(clues, points @ spec.rotation.T + spec.center)
    basis, moves = (
        (x * np.sqrt(shares)).reshape(len(x), -1) for x in (rigid_fields(points), moves)
    )
    return np.linalg.lstsq(basis.T, moves.T)[0].T


def _start(clues: Clues, part: int, axis: Array, twist: Array) -> Fit:
    fit = widened(clues, part, clues.fit.variables.particles.states[CORE] @ axis, slice(None))
    problem, variables = clues.trials.of(fit), fit.variables
    variables.bodies[variables.parts[part].body].placement.parameters[-1] = twist
    give_up(problem, variables, axis[None])
    return fit


def stiffen(clues: Clues) -> Iterator[Proposal]:
    variables = clues.fit.variables
    count = variables.particles.states[CORE].shape[1] if CORE in variables.states else 0
    for part, name, ways in open_hinges(clues) if count else ():
        twists, body = nearest_twists(clues, part), variables.bodies[variables.parts[part].body]
        others = null_space(body.placement.parameters[:, :3])
        axes, sizes, _ = np.linalg.svd(twists[:, :3] @ others)
        log.debug("the flow turns %s by %.1f°", name, np.degrees(sizes[0]))
        if sizes[0] > _SHOWN * WIDE:
            start = partial(_start, clues, part, axes[:, 0], axes[:, 0] @ twists)
            key, words = f"{name} in {ways} ways, from the flow", f"It turns in {ways} ways."
            yield Proposal(key, name, words, 0.0, start, partial(turns_wide, clues, name))
