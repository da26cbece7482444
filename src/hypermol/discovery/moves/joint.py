"""A flow's knob that turns one block far, and leaves the rest, is a hinge.

Among bends, and on a domain that swings, a joint does not stand out in a look, so the flow takes
it. But a flow is straight: it shears the block, and loses the particles in which it turns farthest.
"""

import logging
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np
import scipy.linalg

from hypermol.arrays import Array
from hypermol.discovery.clues import Clues
from hypermol.discovery.hanging import hung, parted
from hypermol.discovery.moves.hinge import WIDE, turns_wide
from hypermol.discovery.moves.protocol import Proposal
from hypermol.discovery.moves.stiffen import bends, give_up
from hypermol.discovery.places import CORE, all_at_rest, carve, new_name, solid
from hypermol.posterior.fit import Fit
from hypermol.posterior.placements.nodes import rigid_fields
from hypermol.volumes.twists import twist_in
from hypermol.warmup.starts.ends import Start
from hypermol.warmup.starts.installing import give_hinge, home_of
from hypermol.warmup.starts.look import FAINTEST
from hypermol.warmup.steps.adaptation import relearn

log = logging.getLogger(__name__)

_ROUNDS = 4  # of fitting the block and its turn in turn
_EXPLAINED = 0.7  # of the knob's motion. Its nodes soften the joint, so no turn explains it all
_FIRST = 0.4  # of the farthest motion: what moves more starts the block


def turning_block(points: Array, masses: Array, moves: Array) -> tuple[Array, Array, Array, float]:
    """Of points (M, 3) that knobs move by (K, 3, M): a block (M,) bool about what moves most.

    With it come the axis (K,) among the knobs that moves it alone, its twist (6,) by that, and the
    share of all that motion which this explains.
    """
    rigid, farthest = rigid_fields(points), (masses * np.square(moves).sum((0, 1))).argmax()
    sizes = np.linalg.norm(
        np.tensordot(np.linalg.svd(moves[..., farthest])[0][:, 0], moves, 1), axis=0
    )
    block = sizes >= _FIRST * sizes[farthest]
    for _ in range(_ROUNDS):
        own, whole = (
            np.einsum("acm,bcm,m->ab", moves, moves, masses * part) for part in (block, 1)
        )
        axis = scipy.linalg.eigh(own, whole + 0.01 * np.trace(whole) * np.eye(len(whole)))[1][:, -1]
        axis /= np.linalg.norm(axis)
        field, root = np.tensordot(axis, moves, 1), np.sqrt(masses * block)
        twist = np.linalg.lstsq((rigid * root).reshape(6, -1).T, (field * root).ravel())[0]
        still, turned = (
            np.square(left).sum(0) for left in (field, field - np.tensordot(twist, rigid, 1))
        )
        block = turned < still
    return (
        block,
        axis,
        twist,
        float(1 - masses @ np.minimum(turned, still) / (masses @ still + 1e-30)),
    )


class Block(NamedTuple):
    """The part of the core's flow that is most like a hinge: see `turning_block`."""

    density: Array  # (m, m, m) at rest, on the look's grid
    axis: Array
    twist: Array
    explained: float


def block_of(clues: Clues) -> Block | None:
    """None if the core does not bend."""
    grid = clues.look.grid
    whole = all_at_rest(clues.problem, clues.fit, grid)
    dense = whole > FAINTEST * whole.max()
    if not len(moves := bends(clues, points := grid.points(dense))):
        return None
    block, axis, twist, explained = turning_block(
        points, whole[dense].clip(None, solid(whole)), moves
    )
    log.debug(
        "a block turns by %.1f°: %.2f of a bend", np.degrees(np.linalg.norm(twist[:3])), explained
    )
    dense[dense] = block
    return Block(whole * dense, axis, twist, explained)


def _start(clues: Clues, name: str, block: Block) -> Fit:
    fit, body = hung(clues, name, block.density, motion="hinge")
    problem, variables = clues.trials.of(fit), fit.variables
    give_hinge(problem, variables, body, Start(block.density), clues.look.rows)
    carve(problem, fit, name, clues.look.grid)  # while it is still at rest, as a flow's map is
    variables.particles.states[name][:, 0] = variables.particles.states[CORE] @ block.axis
    variables.bodies[body].placement.parameters[0] = twist_in(
        block.twist, *home_of(problem.layout, body)
    )
    relearn(problem, variables, clues.trials.training)
    give_up(problem, variables, block.axis[None])
    return parted(clues, fit)


def joint(clues: Clues) -> Iterator[Proposal]:
    block, name = block_of(clues), new_name(clues.fit.model, "domain")
    if block and block.explained > _EXPLAINED and np.linalg.norm(block.twist[:3]) > WIDE:
        start, holds = partial(_start, clues, name, block), partial(turns_wide, clues, name)
        words = "It turns by itself, on a joint."
        yield Proposal(f"{name} from the flow", name, words, 0.0, start, holds)
