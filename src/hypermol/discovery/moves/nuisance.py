"""Density that varies and means nothing, such as detergent: faint, and unlike in many ways."""

import logging
from collections.abc import Iterator

import numpy as np
import scipy.linalg
from scipy.ndimage import binary_dilation, gaussian_filter

from hypermol.arrays import Array
from hypermol.discovery.clues import Clues
from hypermol.discovery.moves.protocol import Proposal
from hypermol.discovery.places import at_rest, body_of, carve, new_name, on_body, solid, swept
from hypermol.discovery.supports import support_of
from hypermol.model.components import Component
from hypermol.posterior.fit import Fit
from hypermol.warmup.edits import NUISANCES, open_shape
from hypermol.warmup.remodel import added
from hypermol.warmup.schedule.envelopes import tighten
from hypermol.warmup.starts.free_bodies import is_skewed

log = logging.getLogger(__name__)

_ORDERED = 0.55  # of the solid density. A bend changes the map only next to what has more
_MOSTLY = 0.5  # share of a mode's variance that lies elsewhere
_CLEAR = 0.1  # of their highest variance: its place is where they have more
_MANY = 4  # such modes, of about one size


def _about_hinges(clues: Clues) -> Array:
    """(m, m, m) bool: about where any hinge swings. The mean map is faint there too."""
    layout, place = clues.problem.layout, np.zeros(clues.look.mean.shape, bool)
    for index, part in enumerate(layout.parts):
        if layout.bodies[part.body].component.ways:
            place |= swept(clues.problem, clues.fit, index, clues.look.grid)
    return binary_dilation(place, iterations=2)


def nuisance(clues: Clues) -> Iterator[Proposal]:
    look, name = clues.look, new_name(clues.fit.model, "disorder")
    if len(look.modes) < _MANY or is_skewed(look.values, look.modes[:, look.modes.any(0)]):
        return
    parts = (
        at_rest(clues.problem, clues.fit, i, look.grid)
        for i in range(len(clues.fit.variables.parts))
    )
    density = np.maximum(gaussian_filter(sum(parts), 0.5), look.mean)
    faint = ~binary_dilation(density > _ORDERED * solid(density))
    faint &= ~_about_hinges(clues)
    every, there = look.modes[:, look.modes.any(0)], look.modes[:, faint]
    shares, axes = scipy.linalg.eigh(there @ there.T, every @ every.T)
    axes = np.linalg.qr(axes[:, shares > _MOSTLY])[0]
    sizes = np.linalg.eigvalsh(look.taught.along(axes).metric)
    log.debug("modes lie in faint density by %s, with sizes %s", shares.round(2), sizes.round(2))
    if sizes.sum() ** 2 <= _MANY * np.square(sizes).sum():
        return
    look = look.along(axes @ np.linalg.eigh(look.taught.along(axes).metric)[1][:, ::-1])
    energy = gaussian_filter(np.square(look.modes).sum(0), 1.0)
    place = faint & (energy > _CLEAR * energy[faint].max())

    def start() -> Fit:
        support = support_of(place, look.grid.voxel).place()
        fit = added(clues.problem, clues.fit, Component(name=name, nuisance=True, **support))
        problem, variables = clues.trials.of(fit), fit.variables
        open_shape(problem, variables, body := body_of(problem, name))
        volumes = np.concatenate([[look.mean * place], look.modes[:NUISANCES]])
        channels = on_body(problem, fit, body, volumes, look.grid)
        variables.bodies[body].density.channels[: len(channels)] = channels
        carve(problem, fit, name, look.grid)
        tighten(problem, variables, problem.data.width / variables.band)
        return fit

    words = "Faint density that differs in every particle, as detergent does. It has no knob."
    yield Proposal(
        f"{name} at band {clues.fit.variables.band}", name, words, clues.stake(axes), start
    )
