"""Density that varies in one place, in a way that is no turn and no loss: a state of its own."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from scipy.ndimage import binary_propagation, gaussian_filter

from hypermol.arrays import Array
from hypermol.blocks.protocol import Sweep
from hypermol.discovery.clues import Clues
from hypermol.discovery.moves.hinge import hinge
from hypermol.discovery.moves.protocol import Proposal
from hypermol.discovery.places import body_of, carve, new_name, on_body
from hypermol.discovery.spaces import Option
from hypermol.discovery.supports import support_of
from hypermol.model.components import Component
from hypermol.posterior.fit import Fit
from hypermol.posterior.states.gaussian import GaussianState, Search
from hypermol.warmup.edits import give_coordinates
from hypermol.warmup.knobs.ordering import order_knobs
from hypermol.warmup.remodel import added
from hypermol.warmup.starts.directions import family
from hypermol.warmup.starts.look import Look
from hypermol.warmup.steps.sweep import KeepEvidence

_CLEAR, _FAINT = 0.04, 0.015  # of the highest variance: a place has more, or adjoins that with this


def varying(look: Look) -> Array:
    """(m, m, m) bool: where a look's modes have any variance to speak of."""
    energy = gaussian_filter(np.square(look.modes).sum(0), 1.0)
    energy -= np.median(energy[look.modes.any(0)])  # the noise's
    return binary_propagation(energy >= _CLEAR * energy.max(), mask=energy >= _FAINT * energy.max())


def opened(clues: Clues, look: Look, name: str, **keys: Any) -> tuple[Fit, Sweep, int]:
    """A fit with a component that has a look's modes as channels; a sweep of it; and its body."""
    place = varying(look)
    component = Component(name=name, **support_of(place, look.grid.voxel).place(), **keys)
    fit = added(clues.problem, clues.fit, component)
    problem, variables = clues.trials.of(fit), fit.variables
    body, kind = body_of(problem, name), GaussianState if component.state == "free" else Search
    give_coordinates(variables, body, [name], kind, len(look.modes))
    variables.particles.states[name][look.rows] = look.values
    volumes = np.concatenate([[look.mean * place * ("motion" in keys)], look.modes])
    variables.bodies[body].density.channels = on_body(problem, fit, body, volumes, look.grid)
    carve(problem, fit, name, look.grid)
    clues.trials.sweep(fit, held=False)
    return fit, clues.trials.sweep(fit, KeepEvidence.of(problem, clues.trials.rows)), body


def _start(clues: Clues, look: Look, name: str, keys: dict[str, Any]) -> Fit:
    fit, sweep, body = opened(clues, look, name, **keys)
    if keys["state"] != "free":
        order_knobs(sweep, [body])
    return fit


def _proposals(clues: Clues, state: Option) -> Iterator[Proposal]:
    axes = family(clues.look, clues.coordinates[0])
    name, stake = new_name(clues.fit.model, "region"), clues.stake(axes)
    key = f"{state.words} {clues.where(clues.coordinates[0])}"
    start, words = partial(_start, clues, clues.look.along(axes), name), state.words
    yield Proposal(key, name, f"Its density varies {words}.", stake, partial(start, state.keys))
    if state.keys["state"] == "circle":
        keys, words = state.keys | {"motion": "rigid", "order": 1}, "It goes around in one piece."
        yield Proposal(f"{key} rigid", name, words, stake, partial(start, keys))


def region(clues: Clues) -> Iterator[Proposal]:
    """With one knob, for a coordinate that is far from Gaussian.

    A path of added density would outdo even the right hinge, by threading whatever else varies
    there. So it is no rival to one: what a hinge leaves is for a later look.
    """
    coordinate = clues.coordinates[0]
    if not coordinate.shaped or (clues.is_rigid(coordinate) and coordinate.apart):
        return
    state = clues.state(coordinate)
    beyond = state.keys["state"] == "circle" or state.keys.get("classes", 0) > 2
    if state.enough and (beyond or not (clues.is_rigid(coordinate) or any(hinge(clues)))):
        yield from _proposals(clues, state)


def channels(clues: Clues) -> Iterator[Proposal]:
    """With as many knobs as it takes, for what no other move has explained."""
    for coordinate in clues.coordinates[:1]:
        yield from _proposals(clues, clues.state(coordinate, several=True))
