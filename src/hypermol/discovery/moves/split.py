"""A joint within a domain: what is left varies in one end of it, which may turn by itself.

Its parent's swing blurs that end too much for its turn to be registered, so the turn is grown.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np
from scipy.ndimage import gaussian_filter

from hypermol.arrays import Array
from hypermol.discovery.clues import Clues
from hypermol.discovery.hanging import hung, lone_domains, parted
from hypermol.discovery.moves.hinge import turns_wide
from hypermol.discovery.moves.protocol import Proposal
from hypermol.discovery.moves.ways import lies_about
from hypermol.discovery.places import carve, new_name
from hypermol.posterior.fit import Fit
from hypermol.warmup.starts.ends import Start
from hypermol.warmup.starts.installing import give_hinge
from hypermol.warmup.steps.adaptation import relearn
from hypermol.warmup.steps.placements import fit_placements

_END = 0.4  # of the domain, where it changes most: that end starts so large
_STEPS = 3  # of the turn, with its knob held where the look has it


def _start(clues: Clues, name: str, density: Array) -> Fit:
    fit, body = hung(clues, name, density, motion="hinge")
    problem, variables, values = clues.trials.of(fit), fit.variables, clues.coordinates[0].values
    give_hinge(problem, variables, body, Start(density), clues.look.rows)
    variables.particles.states[name][clues.look.rows, 0] = (values - values.mean()) / values.std()
    carve(problem, fit, name, clues.look.grid)
    relearn(problem, variables, clues.trials.training)
    for _ in range(_STEPS):
        fit_placements(problem, variables, clues.trials.training, copies=False)
    return parted(clues, fit)


def split(clues: Clues) -> Iterator[Proposal]:
    coordinate, name = clues.coordinates[0], new_name(clues.fit.model, "domain")
    energy = gaussian_filter(coordinate.change**2, 1.5)
    parts = {part.name: index for index, part in enumerate(clues.problem.layout.parts)}
    for parent, whole in lone_domains(clues).items():
        if clues.fit.model.named(parent).ways and lies_about(clues, parts[parent]):
            end = whole * (
                energy >= np.quantile(energy, 1 - _END, weights=whole**2, method="inverted_cdf")
            )
            key, stake = f"split {clues.where(coordinate)}", clues.stake(coordinate.axis[:, None])
            start, holds = partial(_start, clues, name, end), partial(turns_wide, clues, name)
            yield Proposal(key, name, "It turns by itself, on a joint.", stake, start, holds, stake)
