"""A flow's knob that varies with a hinge's angle may be doing part of that hinge's work.

Two knobs then share one motion. It drains from one into the other only over dozens of sweeps, so
the flow's would be reported as a bend, and the sizes of both would drift through the kept draws.
"""

import logging
from collections.abc import Iterator
from functools import partial

import numpy as np

from hypermol.arrays import Array
from hypermol.discovery.clues import Clues
from hypermol.discovery.moves.protocol import Proposal
from hypermol.discovery.moves.stiffen import give_up, nearest_twists
from hypermol.discovery.places import CORE
from hypermol.posterior.fit import Fit
from hypermol.warmup.knobs.hinges import hinges

log = logging.getLogger(__name__)

_SHARED = 0.15  # correlation. Among the thousands of particles of a look, chance gives 0.05


def _start(clues: Clues, part: int, way: int, slopes: Array) -> Fit:
    """The hinge turns as much further as the flow did with it, and the flow loses that knob."""
    fit = clues.fit.fork()
    placement = fit.variables.bodies[fit.variables.parts[part].body].placement
    placement.parameters[way] += slopes @ nearest_twists(clues, part)
    give_up(clues.trials.of(fit), fit.variables, slopes[None])
    return fit


def absorb(clues: Clues) -> Iterator[Proposal]:
    variables = clues.fit.variables
    if CORE not in variables.states or not (bends := clues.knobs([CORE])).shape[1]:
        return
    bends = bends - bends.mean(0)
    for name, *copies in hinges(variables).values():
        angles = clues.knobs([name])
        slopes = bends.T @ angles / (len(angles) * angles.var(0) + 1e-30)
        shares = np.linalg.norm(slopes, axis=0) * angles.std(0)
        log.debug("the flow varies with %s by %s", name, shares.round(2))
        if not copies and shares.max() > _SHARED:
            way, part = int(shares.argmax()), variables.owner(name)
            start = partial(_start, clues, part, way, slopes[:, way])
            owner = clues.problem.layout.parts[part].name
            key = f"{owner} absorbs a bend at band {variables.band}"
            yield Proposal(key, owner, "It also explains one of the bends.", 0.0, start)
