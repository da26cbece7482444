"""One more way for a hinge to turn: what is left varies where that domain swings."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from scipy.ndimage import binary_dilation

from hypermol.discovery.clues import Clues
from hypermol.discovery.moves.hinge import WIDE, turn_sizes
from hypermol.discovery.moves.protocol import Proposal
from hypermol.model.components import MAX_WAYS
from hypermol.posterior.fit import Fit
from hypermol.warmup.knobs.hinges import add_way
from hypermol.warmup.remodel import amended
from hypermol.warmup.starts.installing import mean_density
from hypermol.warmup.steps.placements import fit_placements

_INSIDE = 0.8  # share of a coordinate's change that lies about the domain


def _start(clues: Clues, body: int, part: int) -> Fit:
    component = clues.problem.layout.bodies[body].component
    fit = amended(clues.problem, clues.fit, component.name, knobs=component.ways + 1)
    add_way(fit.variables, body)
    values = clues.coordinates[0].values
    state = fit.variables.particles.states[fit.variables.parts[part].motion]
    state[clues.look.rows, -1] = (values - values.mean()) / values.std()
    for _ in range(2):
        fit_placements(clues.trials.of(fit), fit.variables, clues.trials.training, copies=False)
    return fit


def _holds(clues: Clues, name: str, fit: Fit) -> bool:
    return bool(turn_sizes(clues, fit, name)[-1] > WIDE)


def ways(clues: Clues) -> Iterator[Proposal]:
    coordinate, variables, model = clues.coordinates[0], clues.fit.variables, clues.fit.model
    leaders, energy = {other.follows for other in model.components}, np.square(coordinate.change)
    for index, part in enumerate(clues.problem.layout.parts):
        spec = clues.problem.layout.bodies[part.body]
        if not 0 < spec.component.ways < MAX_WAYS or spec.name in leaders:
            continue
        own = variables.bodies[part.body].density.channels[0]
        swept = mean_density(clues.problem, variables, index, own, clues.look.grid)
        if energy[binary_dilation(swept > 0.1 * swept.max())].sum() > _INSIDE * energy.sum():
            count, stake = spec.component.ways + 1, clues.stake(coordinate.axis[:, None])
            key, start = f"{spec.name} in {count} ways", partial(_start, clues, part.body, index)
            words = f"It turns in {count} ways."
            yield Proposal(key, spec.name, words, stake, start, partial(_holds, clues, spec.name))
