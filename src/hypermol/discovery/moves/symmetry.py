"""The core has the point group that the user has given, unless the images show otherwise."""

from collections.abc import Iterator

from hypermol.discovery.clues import Clues
from hypermol.discovery.moves.protocol import Proposal
from hypermol.discovery.places import CORE
from hypermol.imaging.symmetry import point_group
from hypermol.posterior.fit import Fit
from hypermol.warmup.edits import set_band
from hypermol.warmup.remodel import amended
from hypermol.warmup.schedule.envelopes import tighten


def symmetry(clues: Clues) -> Iterator[Proposal]:
    group, model = clues.given.group, clues.fit.model

    def start() -> Fit:
        fit = amended(clues.problem, clues.fit, CORE, symmetry=group)
        problem, variables = clues.trials.of(fit), fit.variables
        set_band(problem, variables, variables.band)  # on whole supports
        core = variables.bodies[0].density
        core.channels = problem.grids(variables.band)[0].space.project(core.channels)
        tighten(problem, variables, problem.data.width / variables.band)
        return fit

    due = clues.trials.last and clues.fit.variables.knobs() and model.named(CORE).symmetry != group
    if due and len(point_group(group)) > 1:
        yield Proposal("symmetry", CORE, f"Its map has {group} symmetry.", 0.0, start)
