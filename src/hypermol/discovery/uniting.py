"""One body in place of a core and a region that covers it.

No image can tell which of two still bodies holds the mean density where both lie. That makes their
solves slow, and their maps noisier than one body's.
"""

import numpy as np

from hypermol.discovery.places import CORE
from hypermol.discovery.supports import Ball, occupied
from hypermol.discovery.trials import Trials
from hypermol.posterior.fit import Fit
from hypermol.posterior.trees import regridded
from hypermol.warmup.remodel import amended, removed
from hypermol.warmup.schedule.envelopes import tighten
from hypermol.warmup.steps.adaptation import relearn

_COVERED = 0.9  # of the core's mass


def united(trials: Trials, fit: Fit) -> Fit:
    """The same fit, unless the model is just those two."""
    core, *others = fit.model.components
    if len(others) != 1 or core.motion or not others[0].state or others[0].motion:
        return fit
    (region,), problem = others, trials.of(fit)
    if region.parent or len(problem.layout.parts) > 2 or len(problem.layout.bodies[0].symmetry) > 1:
        return fit
    grid, ball = problem.grids(fit.variables.band)[0], Ball.of(region)
    density, middle = fit.variables.bodies[0].density.channels[0], Ball.of(core).center
    points, masses = occupied(density, grid.voxel)
    points += middle
    if masses[ball.holds(points)].sum() < _COVERED * masses.sum():
        return fit
    radius = max(ball.radius, Ball.of(core).radius)
    radius = max(radius, np.linalg.norm(points - ball.center, axis=1).max() + 2 * grid.voxel)
    fit = removed(problem, fit, CORE)
    fit = amended(problem, fit, region.name, radius=round(float(radius), 1), balls=None)
    problem, own = trials.of(fit), fit.variables.bodies[0].density
    own.envelope = None
    onto, home = problem.grids(fit.variables.band)[0], (np.eye(3), ball.center - middle)
    own.channels[0] += regridded(density, grid.voxel, home, onto, 3) * onto.mask
    for _ in range(2):
        relearn(problem, fit.variables, trials.training)
    tighten(problem, fit.variables, problem.data.width / fit.variables.band)
    return fit
