"""Whether a body on a path needs its change of shape.

Its channels are no guide. They take over a little of what stands still beside it, which their
prior then learns, though a neighbour would hold that with less noise.
"""

import logging

import numpy as np

from hypermol.arrays import Array
from hypermol.heldout.compare import lead
from hypermol.heldout.predict import marginal_likelihoods, mean_molecule
from hypermol.linear.system import System
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import Variables
from hypermol.warmup.edits import forget_weights, set_band, set_functions
from hypermol.warmup.schedule.envelopes import tighten
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.steps.adaptation import relearn
from hypermol.warmup.steps.placements import fit_placements

log = logging.getLogger(__name__)

_SLIGHT = 0.05  # of the first channel's χ²: more is a change of shape, and is not put to the test
_STEPS = 6  # in which the path and the neighbours take over


def drop_idle_shapes(
    problem: Problem, variables: Variables, training: Array, choosing: Array
) -> None:
    """Leave each such body one channel, if that predicts the `choosing` rows no worse."""
    for index in range(len(variables.bodies)):
        part = variables.original(index)
        if part.shape != part.motion or variables.states[part.shape].smooth:
            continue
        first, *others = System(problem, variables, training).gridded[index].information.sum(1)
        if not others or sum(others) > _SLIGHT * first:
            continue
        rigid = variables.fork()
        set_functions(rigid, index, 1)
        set_band(problem, rigid, rigid.band)  # whole supports, for there is density to hand over
        for _ in range(_STEPS):
            relearn(problem, rigid, training)
            fit_placements(problem, rigid, training, copies=False)
        tighten(problem, rigid, problem.data.width / rigid.band)
        forget_weights(rigid)
        relearn(problem, rigid, training)
        means = (mean_molecule(problem, rival, training).variables for rival in (variables, rigid))
        scores = (marginal_likelihoods(problem, m, variables.members(choosing)) for m in means)
        gain = lead(np.subtract(*scores))
        log.debug("a change of shape leads by %.3f ± %.3f", *gain)
        if np.isfinite(gain.error) and not gain.shows(2, WARM_UP.slight_gain):
            variables.bodies, variables.states = rigid.bodies, rigid.states
