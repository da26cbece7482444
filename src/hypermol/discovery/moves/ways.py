"""One more way for a hinge to turn: what is left varies where that domain swings."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from scipy.ndimage import binary_dilation

from hypermol.discovery.clues import Clues
from hypermol.discovery.moves.hinge import turns_wide
from hypermol.discovery.moves.protocol import Proposal
from hypermol.discovery.places import swept
from hypermol.model.components import MAX_WAYS
from hypermol.posterior.fit import Fit
from hypermol.warmup.knobs.hinges import add_way
from hypermol.warmup.remodel import amended
from hypermol.warmup.steps.placements import fit_placements

_INSIDE = 0.5  # share of a change that lies about a domain, which may swing out of its known range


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


def lies_about(clues: Clues, part: int) -> bool:
    """Whether the first coordinate mostly changes the place where a part swings."""
    energy = np.square(clues.coordinates[0].change)
    near = binary_dilation(swept(clues.problem, clues.fit, part, clues.look.grid))
    return bool(energy[near].sum() > _INSIDE * energy.sum())


def ways(clues: Clues) -> Iterator[Proposal]:
    leaders = {other.follows for other in clues.fit.model.components}
    for index, part in enumerate(clues.problem.layout.parts):
        spec = clues.problem.layout.bodies[part.body]
        count = spec.component.ways + 1
        free = 1 < count <= MAX_WAYS and spec.name not in leaders
        if free and lies_about(clues, index):
            stake = clues.stake(clues.coordinates[0].axis[:, None])
            key, start = f"{spec.name} in {count} ways", partial(_start, clues, part.body, index)
            words = f"It turns in {count} ways."
            yield Proposal(
                key, spec.name, words, stake, start, partial(turns_wide, clues, spec.name)
            )
