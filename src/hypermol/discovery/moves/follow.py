"""A hinge's knob drives more, in that domain or anywhere: what is left varies with it."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from hypermol.discovery.moves.protocol import Clues, Proposal
from hypermol.discovery.places import CORE, body_of, new_name
from hypermol.discovery.supports import Ball
from hypermol.model.components import Component
from hypermol.posterior.fit import Fit
from hypermol.warmup.edits import open_followers
from hypermol.warmup.remodel import added, amended

_FOLLOWS = 0.25  # share of a direction's variance that the knob explains


def with_follower(clues: Clues, fit: Fit, leader: str) -> Fit:
    """With density about the core that changes in step with a hinge."""
    place, name = Ball.of(fit.model.named(CORE)).place(), new_name(fit.model, "change")
    fit = added(clues.problem, fit, Component(name=name, follows=leader, **place))
    open_followers(clues.trials.of(fit), fit.variables)
    return fit


def _softened(clues: Clues, name: str) -> Fit:
    fit = amended(clues.problem, clues.fit, name, follows=name)
    open_followers(clues.trials.of(fit), fit.variables)
    return fit


def follow(clues: Clues) -> Iterator[Proposal]:
    model, values = clues.fit.model, clues.look.values
    led = {other.follows for other in model.components if other.motion is None}
    for component in model.components if values.size else ():
        if not component.ways or component.name in led:
            continue
        knobs = clues.knobs([component.name])[:, 0]
        axis = (knobs - knobs.mean()) @ values
        if np.corrcoef(knobs, values @ axis)[0, 1] ** 2 > _FOLLOWS:
            key, stake = (
                f"follow {component.name}",
                clues.stake(axis[:, None] / np.linalg.norm(axis)),
            )
            words = f"Density that changes as {component.name} turns."
            start = partial(with_follower, clues, clues.fit, component.name)
            if len(clues.fit.variables.parts_of(body_of(clues.problem, component.name))) == 1:
                yield Proposal(key, new_name(model, "change"), words, stake, start)
            if component.follows is None:
                start, words = partial(_softened, clues, component.name), "It bends as it turns."
                yield Proposal(f"{key} itself", component.name, words, stake, start)
