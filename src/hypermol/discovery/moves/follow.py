"""A hinge's knob drives more, in that domain or anywhere: what is left varies with it."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from hypermol.discovery.clues import Clues
from hypermol.discovery.moves.protocol import Proposal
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
    for name in (c.name for c in model.components if c.ways and c.name not in led and values.size):
        knob = clues.knobs([name])[:, 0]
        axis = (knob - knob.mean()) @ values
        if np.corrcoef(knob, values @ axis)[0, 1] ** 2 < _FOLLOWS:
            continue
        stake = clues.stake(axis[:, None] / np.linalg.norm(axis))
        if len(clues.fit.variables.parts_of(body_of(clues.problem, name))) == 1:
            words, start = (
                f"It changes as {name} turns.",
                partial(with_follower, clues, clues.fit, name),
            )
            yield Proposal(f"follow {name}", new_name(model, "change"), words, stake, start)
        if model.named(name).follows is None:
            start = partial(_softened, clues, name)
            yield Proposal(f"soften {name}", name, "It bends as it turns.", stake, start)
