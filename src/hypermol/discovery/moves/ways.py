"""One more way for a hinge to turn: what is left varies where that domain swings."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from scipy.ndimage import binary_dilation

from hypermol.arrays import Array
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


def open_hinges(clues: Clues) -> Iterator[tuple[int, str, int]]:
    """The part and the name of each hinge that may have one more way, and how many that makes."""
    leaders = {other.follows for other in clues.fit.model.components}
    for index, part in enumerate(clues.problem.layout.parts):
        spec = clues.problem.layout.bodies[part.body]
        if 0 < spec.component.ways < MAX_WAYS and spec.name not in leaders:
            yield index, spec.name, spec.component.ways + 1


def widened(clues: Clues, part: int, values: Array, rows: Array | slice) -> Fit:
    """With that way, which does nothing yet. One part's knob has these values at the rows."""
    body = clues.fit.variables.parts[part].body
    component = clues.problem.layout.bodies[body].component
    fit = amended(clues.problem, clues.fit, component.name, knobs=component.ways + 1)
    add_way(fit.variables, body)
    fit.variables.particles.states[fit.variables.parts[part].motion][rows, -1] = values
    return fit


def _start(clues: Clues, part: int) -> Fit:
    values = clues.coordinates[0].values
    fit = widened(clues, part, (values - values.mean()) / values.std(), clues.look.rows)
    for _ in range(2):
        fit_placements(clues.trials.of(fit), fit.variables, clues.trials.training, copies=False)
    return fit


def lies_about(clues: Clues, part: int) -> bool:
    """Whether the first coordinate mostly changes the place where a part swings."""
    energy = np.square(clues.coordinates[0].change)
    near = binary_dilation(swept(clues.problem, clues.fit, part, clues.look.grid))
    return bool(energy[near].sum() > _INSIDE * energy.sum())


def ways(clues: Clues) -> Iterator[Proposal]:
    for part, name, count in open_hinges(clues):
        if lies_about(clues, part):
            stake = clues.stake(clues.coordinates[0].axis[:, None])
            key, words = f"{name} in {count} ways", f"It turns in {count} ways."
            start, holds = partial(_start, clues, part), partial(turns_wide, clues, name)
            yield Proposal(key, name, words, stake, start, holds)
