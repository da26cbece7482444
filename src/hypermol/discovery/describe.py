"""What a search has found: as a chain to go on with, as a model file, and in a line."""

import numpy as np

from hypermol.discovery.levels import Level
from hypermol.discovery.loop import Standing
from hypermol.discovery.places import CORE
from hypermol.model.components import Component, Model
from hypermol.model.layout import rigid_model
from hypermol.model.spec import model_to_toml
from hypermol.posterior.problem import Problem
from hypermol.sampling.chain import Chain, WarmUp
from hypermol.warmup.schedule.stages import band_limit
from hypermol.warmup.starts.roaming import roams
from hypermol.warmup.steps.sweep import place_particles, unbend

_STILL = "Nothing varies beyond noise, on held-out images."
_BLIND = 0.1  # of the mass: a search that could miss a part so large is warned of


def _varies(model: Model) -> bool:
    first, *others = model.components
    return bool(others or first.motion or first.state)


def model_text(search: Standing, width: float) -> str:
    """Each component has a comment that says what it does, and what each finding gained."""
    if not _varies(search.fit.model):
        return model_to_toml(rigid_model(width), {"molecule": _STILL})
    notes = {CORE: "The molecule, but for the parts below."}
    for name, words, lead, error in search.steps:
        gain = f"{round(lead, 2) + 0.0:+.2f} ± {error:.2f}"
        notes[name] = f"{notes.get(name, '')} {words[:-1]} ({gain}).".strip()
    notes[search.fit.model.components[0].name] += (
        " A figure is what a finding added to the log-likelihood of an image that was held out."
    )
    return model_to_toml(search.fit.model, notes)


def chain_from(problem: Problem, search: Standing, level: Level) -> Chain | None:
    """One whose warm-up goes on from the search's fit. A rigid molecule starts afresh."""
    if not _varies(search.fit.model):
        return None
    problem, variables = problem.of(search.fit.model), search.fit.variables
    if roams(variables):  # its prior's clusters form over whole stages, on many particles
        return Chain(search.fit, WarmUp(active=level.size))
    unseen = np.setdiff1d(problem.data.usable, np.r_[level.training, level.held])
    unbend(variables, unseen)
    for _ in range(2 * bool(len(unseen))):
        place_particles(problem, variables, unseen, level.training)
    passing = variables.band < band_limit(problem)  # the last band must settle on all the rows
    return Chain(search.fit, WarmUp(stage=2, active=level.size, calm=passing))


def _in_a_word(component: Component) -> str | None:
    words = {
        "nuisance": component.nuisance,
        "comes and goes": component.comes_and_goes,
        "turns": component.ways,
        "bends": component.motion == "flow",
        "moves as a rigid body": component.motion,
        f"changes with {component.follows}": component.follows,
        "varies in its density": component.state,
    }
    return next(
        (word.replace("nuisance", "is disordered") for word, true in words.items() if true), None
    )


def in_a_line(model: Model) -> str:
    parts = [f"{c.name} {word}" for c in model.components if (word := _in_a_word(c))]
    return f"Found: {'; '.join(parts) or 'nothing that varies, so the model is rigid'}."


def blindness(problem: Problem, search: Standing, level: Level) -> list[str]:
    """A warning, if the images are too few or too faint to show even a large part come and go.

    A mode shows in PCA once its χ² in an image passes the root of its voxels over the images.
    A part that half of the particles lack has half its share of the molecule's score as that χ².
    """
    grid = problem.of(search.fit.model).grids(level.band)[0]
    least = np.sqrt(grid.mask.sum() / max(len(level.training), 1))
    least = max(least, 9 / max(len(level.held), 1e-9) ** 0.5)  # and held-out images must confirm it
    share = 2 * least / max(search.score, 1e-9)
    size = f"a part of up to {share:.0%} of the mass" if share < 0.5 else "even large changes"
    warning = (
        f"The images are too few or too faint to show all that may vary: {size} could have been "
        "missed. More particles would help."
    )
    return [warning] * bool(share > _BLIND)
