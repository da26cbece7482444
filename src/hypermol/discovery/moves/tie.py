"""Copies by symmetry: the same part varies at the places that a group of turns takes it to."""

import logging
from collections.abc import Iterator
from copy import deepcopy
from functools import partial

import numpy as np
from scipy.ndimage import gaussian_filter

from hypermol.arrays import Array
from hypermol.discovery.clues import Clues
from hypermol.discovery.groups import about, moved, usual_turns
from hypermol.discovery.moves.protocol import Proposal
from hypermol.discovery.places import CORE, body_of, carve, dissolved, on_look
from hypermol.imaging.rotations import exp_map, log_map
from hypermol.imaging.symmetry import point_group
from hypermol.model.components import MAX_COMPONENTS, Component, Model
from hypermol.posterior.fit import Fit
from hypermol.posterior.grids import Grid
from hypermol.posterior.trees import regridded
from hypermol.posterior.variables import STILL
from hypermol.volumes.register import changed_places
from hypermol.warmup.remodel import rekeyed, remodelled
from hypermol.warmup.starts.installing import inverse
from hypermol.warmup.steps.sweep import place_particles

log = logging.getLogger(__name__)

_ALIKE = 0.7  # cosine between two parts' variances, one of them turned, for them to be copies
_SAME = 0.9  # and between a part's and its own, turned, for it to lie on that turn's axis
_SHOWS = 0.55  # between a part's change, turned, and the nearest that a look has
_ASKEW = 0.3  # in a turn's entries: a domain without copies draws a map's axis so far off the box's
_FOLDS = range(12, 1, -1)  # about the box's axes


def _variance(clues: Clues, body: int) -> Array:
    """(m, m, m) about how much a body's first part makes each voxel of the look's grid vary."""
    variables, part = clues.fit.variables, clues.fit.variables.parts_of(body)[0]
    channels = variables.bodies[body].density.channels
    own = (
        np.square(channels[1:]).sum(0)
        if variables.original(body).motion == STILL and len(channels) > 1
        else np.square(channels[0].clip(0))
    )
    return gaussian_filter(on_look(clues.problem, clues.fit, part, own, clues.look.grid), 1.0)


def _cosine(first: Array, second: Array) -> float:
    return float(np.vdot(first, second) / (np.linalg.norm(first) * np.linalg.norm(second) + 1e-30))


def _groups(clues: Clues) -> Iterator[tuple[str, Array, bool]]:
    """Names and turns (S, 4, 4), and whether the molecule is known to have them."""
    if len(rotations := point_group(clues.given.group)) > 1:
        yield clues.given.group, about(rotations, np.zeros(3)), True
        return
    if found := clues.group:
        usual = usual_turns(*found, _ASKEW)
        if usual is not None and not np.array_equal(usual, found[1]):
            yield found[0], usual, True
        yield *found, True
        return
    for fold in _FOLDS:
        for axis in np.eye(3)[::-1]:
            turns = exp_map(np.outer(np.arange(fold), 2 * np.pi / fold * axis))
            yield f"C{fold}", about(turns, np.zeros(3)), False


def _turned(volume: Array, turn: Array, grid: Grid) -> Array:
    return regridded(volume, grid.voxel, inverse(turn[:3, :3], turn[:3, 3]), grid)


def _orbit(variance: Array, turns: Array, grid: Grid) -> tuple[Array, list[Array]]:
    """Those turns that take a variance to other places, the identity first; and it at each."""
    kept, images = [], list[Array]()
    for turn in turns:
        image = _turned(variance, turn, grid)
        if all(_cosine(image, other) < _SAME for other in images):
            kept.append(turn)
            images.append(image)
    return np.array(kept), images


def _copied(model: Model, name: str, group: str, turns: Array) -> Model:
    """By its group's name if that says the same, and else with each copy's place."""
    original, standard = model.named(name), about(point_group(group), np.zeros(3))
    exact = (
        len(turns) == len(standard)
        and np.abs(turns[:, None] - standard).max((2, 3)).min(1).max() < 1e-6
    )
    if exact and original.parent:
        return rekeyed(model, name, symmetry=group)
    copies = (
        Component(
            name=f"{name}_{number}",
            copy_of=name,
            center=(moved(turn, np.array([original.center]))[0].round(2) + 0.0).tolist(),
            rotation=(np.degrees(log_map(turn[:3, :3])).round(2) + 0.0).tolist(),
        )
        for number, turn in enumerate(turns[1:], 2)
    )
    return Model([*model.components, *copies])


def _start(clues: Clues, name: str, twins: list[str], group: str, turns: Array) -> Fit:
    """The copies start with the states of other particles, and find their own in a sweep."""
    old, was, grid = clues.fit.variables, body_of(clues.problem, name), clues.look.grid
    plain = dissolved(clues.problem, clues.fit, [name, *twins], grid)
    model = _copied(
        Model([*plain.model.components, clues.fit.model.named(name)]), name, group, turns
    )
    fit = remodelled(clues.problem, plain, model)
    problem, variables, first = clues.trials.of(fit), fit.variables, old.original(was)
    variables.bodies[body := body_of(problem, name)] = deepcopy(old.bodies[was])
    for number, index in enumerate(variables.parts_of(body)):
        part, own = variables.parts[index], problem.layout.parts[index].name
        part.shape, part.motion = (
            own if state != STILL else STILL for state in (first.shape, first.motion)
        )
        values = old.particles.states[name].copy()
        if number:
            values = values[clues.rng.choice(np.roll(clues.look.rows, number), len(values))]
        variables.set_state(own, deepcopy(old.states[name]), values)
    carve(problem, fit, name, grid)
    place_particles(problem, variables, clues.trials.rows)
    return fit


def _lone(clues: Clues) -> dict[str, Array]:
    """By name, the `_variance` of each part that could have copies, and has none."""
    needed = {
        name for c in clues.fit.model.components for name in (c.parent, c.follows) if name != c.name
    }
    return {
        spec.name: _variance(clues, index)
        for index, spec in enumerate(clues.problem.layout.bodies)
        if spec.name not in {*needed, CORE}
        and len(clues.fit.variables.parts_of(index)) == 1
        and spec.component.parent in (None, CORE)
        and (spec.component.ways or (spec.component.state and not spec.component.motion))
    }


def _shows(clues: Clues, name: str, turn: Array) -> bool:
    """Whether the look has the change that a part's knob makes, at another place."""
    look, knob = clues.look, clues.knobs([name])[:, 0]
    change = np.tensordot((knob - knob.mean()) @ look.values, look.modes, 1)
    change = _turned(change * changed_places(change), turn, look.grid).ravel()
    modes = look.modes.reshape(len(look.modes), change.size)
    along = np.linalg.lstsq(modes @ modes.T, modes @ change)[0] @ modes
    log.debug("the look has a copy of %s with a cosine of %.2f", name, _cosine(along, change))
    return _cosine(along, change) > _SHOWS


def tie(clues: Clues) -> Iterator[Proposal]:
    model, lone = clues.fit.model, _lone(clues)
    kinds: dict[str, object] = {
        name: (model.named(name).state, model.named(name).motion) for name in lone
    }
    for name, variance in lone.items():
        alike = [other for other in lone if other != name and kinds[other] == kinds[name]]
        for group, every, known in _groups(clues) if kinds[name] else ():
            if not known and len(alike) < len(every) - 1:
                continue
            turns, images = _orbit(variance, every, clues.look.grid)
            twins = [[n for n in alike if _cosine(lone[n], image) > _ALIKE] for image in images[1:]]
            pairs = zip(twins, turns[1:], strict=True)
            if not twins or len(model.components) + len(twins) > MAX_COMPONENTS:
                continue
            if all(twin or (known and _shows(clues, name, turn)) for twin, turn in pairs):
                names = sorted({n for twin in twins for n in twin})
                words = f"It is one of {len(turns)} alike, by {group}, each with its own state."
                start = partial(_start, clues, name, names, group, turns)
                key = f"tie {name} by {group} with {names} at {turns[1, :3].round(1).tolist()}"
                yield Proposal(key, name, words, 0.0, start)
                kinds |= dict.fromkeys([name, *names])
                if not known:
                    break
