"""More regions than one look can show: fit those that are known, and look again at the rest."""

import logging

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.protocol import Sweep
from hypermol.discovery.copies import Fit, Fitted, margin_in_words, symmetric
from hypermol.discovery.regions import moving_regions, spots
from hypermol.discovery.settings import DISCOVERY
from hypermol.discovery.supports import Ball
from hypermol.discovery.trials import Trial
from hypermol.model.components import Component
from hypermol.warmup.edits import open_shape, set_band
from hypermol.warmup.schedule.stages import body_gains

log = logging.getLogger(__name__)

_SATURATED = 6  # real modes, of the seven that one look has: then there may be more
_SEVERAL = 4  # separate places among them. Fewer have had two modes each, and hide little
_SMALL = 0.7  # of the molecule's radius: what varies more widely is no region of its own
_MOST = 40  # regions: each costs a projection of every image
_LOOKS = 8


def _unexplained(trial: Trial, known: list[Ball]) -> list[Ball]:
    """The places where the base still varies, on held-out images, but for those that are known."""
    base, *regions = trial.components
    body = Ball.of(base)

    def open_base(sweep: Sweep) -> None:
        set_band(
            sweep.problem, sweep.variables, sweep.variables.band
        )  # its grid is another without symmetry
        open_shape(sweep.problem, sweep.variables, 0)

    look = trial.changed([body.region(base.name), *regions], open_base)
    modes, voxel = look.real_modes(0), look.sweep.problem.grids(look.sweep.variables.band)[0].voxel
    every = look.sweep.variables.bodies[0].density.channels[1:]  # too few would lump spots together
    for finder, own_modes in ((spots, every), (moving_regions, modes)) if len(modes) else ():
        balls = (own.within(body) for own in finder(own_modes, voxel))
        if new := [own for own in balls if own.radius < _SMALL * body.radius and _new(own, known)]:
            return new
    return []


def _new(ball: Ball, known: list[Ball]) -> bool:
    """Whether it reaches well beyond each of the known ones."""
    return all(
        np.linalg.norm(ball.center - own.center) + ball.radius / 2 > own.radius for own in known
    )


def grown(plain: Fitted, fit: Fit, modes: Array, voxel: float, body: Ball, group: str) -> Fitted:
    """The regions of a first look, or more if its `modes` were taken up by separate places.

    The modes (M, n, n, n) are about the centre of the `body`, whose point `group` is given.
    """
    if len(modes) < _SATURATED:
        return plain
    (trial, notes), setup = plain, plain[0].setup
    first = [Ball.of(own) for own in trial.components[1:]]
    balls = [own.within(body) for own in spots(modes, voxel)]
    balls = balls if len(balls) >= _SEVERAL else first
    if len(balls) < _SEVERAL:
        return plain

    def fitted(balls: list[Ball]) -> Fitted:
        regions = (own.region(f"region{number}") for number, own in enumerate(balls, 1))
        return fit(setup, [*symmetric([Component(name="base", **body.place())], group), *regions])

    trial, notes = plain if balls is first else fitted(balls)
    tried, afresh = list(balls), balls is not first
    for _ in range(_LOOKS):
        gains, errors = body_gains(trial.sweep, setup.choosing)
        kept = [own for own, shows in zip(balls, (gains > errors)[1:], strict=True) if shows]
        new = _unexplained(trial, tried)[: _MOST - len(kept)] if len(kept) < _MOST else []
        log.debug("regions gain %s; %d are kept, and %d added", gains[1:], len(kept), len(new))
        if not kept or (not new and len(kept) == len(balls)):
            break
        balls, tried = kept + new, tried + new
        trial, notes = fitted(balls)
    if not afresh:
        return trial, notes
    lead, error = trial.lead(plain[0])  # parts that come and go together are better as classes
    words = margin_in_words(lead, error)
    if lead > DISCOVERY.sure * error:
        notes["region1"] += f" Against the first look's model, {len(balls)} regions gained {words}."
        return trial, notes
    name = plain[0].components[-1].name
    return plain[0], plain[1] | {
        name: f"{plain[1][name]} {len(balls)} small regions gained {words}."
    }
