"""Density that varies and means nothing, such as detergent: faint, and unlike in many ways."""

import logging
from collections.abc import Iterator
from functools import partial

import numpy as np
import scipy.linalg
from scipy.ndimage import binary_dilation, gaussian_filter

from hypermol.arrays import Array
from hypermol.discovery.clues import Clues
from hypermol.discovery.moves.protocol import Proposal
from hypermol.discovery.moves.stiffen import bends, give_up
from hypermol.discovery.places import all_at_rest, body_of, carve, new_name, on_body, solid, swept
from hypermol.discovery.supports import support_of
from hypermol.model.components import Component
from hypermol.posterior.fit import Fit
from hypermol.warmup.edits import NUISANCES, open_shape
from hypermol.warmup.remodel import added
from hypermol.warmup.schedule.envelopes import tighten
from hypermol.warmup.starts.free_bodies import is_skewed
from hypermol.warmup.starts.look import FAINTEST

log = logging.getLogger(__name__)

_ORDERED = 0.55  # of the solid density. A bend changes the map only next to what has more
_MOSTLY = 0.5  # share of a mode's variance that lies elsewhere
_CLEAR = 0.1  # of their highest variance: its place is where they have more
_MANY = 4  # such modes, of about one size
_SEVERAL = 3  # of a flow's knobs. Together they are the lesser part, unlike a thin tail's
_WORDS = "Faint density that differs in every particle, as detergent does. It has no knob."


def _about_hinges(clues: Clues) -> Array:
    """(m, m, m) bool: about where any hinge swings. The mean map is faint there too."""
    layout, place = clues.problem.layout, np.zeros(clues.look.mean.shape, bool)
    for index, part in enumerate(layout.parts):
        if layout.bodies[part.body].component.ways:
            place |= swept(clues.problem, clues.fit, index, clues.look.grid)
    return binary_dilation(place, iterations=2)


def _faint(clues: Clues) -> Array:
    """(m, m, m) bool: the places away from ordered density, and from any hinge."""
    whole = all_at_rest(clues.problem, clues.fit, clues.look.grid)
    density = np.maximum(gaussian_filter(whole, 0.5), clues.look.mean)
    return ~binary_dilation(density > _ORDERED * solid(density)) & ~_about_hinges(clues)


def _axes_there(every: Array, there: Array, least: float) -> Array:
    """Orthonormal (Q, q): mixtures of fields (Q, M) with at least a share `there` (Q, M')."""
    shares, axes = scipy.linalg.eigh(there @ there.T, every @ every.T + 1e-9 * np.eye(len(every)))
    log.debug("what varies lies in faint density by %s", shares.round(2))
    return np.linalg.qr(axes[:, shares > least])[0]


def _with_nuisance(clues: Clues, name: str, faint: Array, modes: Array) -> Fit:
    """It lies where modes (Q, m, m, m), the largest first, are clear, and starts with those."""
    look, energy = clues.look, gaussian_filter(np.square(modes).sum(0), 1.0)
    place = faint & (energy > _CLEAR * energy[faint].max())
    support = support_of(place, look.grid.voxel).place()
    fit = added(clues.problem, clues.fit, Component(name=name, nuisance=True, **support))
    problem, variables = clues.trials.of(fit), fit.variables
    open_shape(problem, variables, body := body_of(problem, name))
    volumes = np.concatenate([[look.mean * place], modes[:NUISANCES]])
    channels = on_body(problem, fit, body, volumes, look.grid)
    variables.bodies[body].density.channels[: len(channels)] = channels
    carve(problem, fit, name, look.grid)
    tighten(problem, variables, problem.data.width / variables.band)
    return fit


def nuisance(clues: Clues) -> Iterator[Proposal]:
    look, name = clues.look, new_name(clues.fit.model, "disorder")
    if len(look.modes) < _MANY or is_skewed(look.values, look.modes[:, look.modes.any(0)]):
        return
    axes = _axes_there(
        look.modes[:, look.modes.any(0)], look.modes[:, faint := _faint(clues)], _MOSTLY
    )
    sizes, turn = np.linalg.eigh(look.taught.along(axes).metric)
    if sizes.sum() ** 2 > _MANY * np.square(sizes).sum():
        start = partial(_with_nuisance, clues, name, faint, look.along(axes @ turn[:, ::-1]).modes)
        key = f"{name} at band {clues.fit.variables.band}"
        yield Proposal(key, name, _WORDS, clues.stake(axes), start)


def nuisance_in_flow(clues: Clues) -> Iterator[Proposal]:
    """Beside large bends no look shows it, and the flow gets a knob for each of its lumps."""
    look, name, grid = clues.look, new_name(clues.fit.model, "disorder"), clues.look.grid
    dense = look.mean > FAINTEST * look.mean.max()
    if len(moves := bends(clues, grid.points(dense))) <= _SEVERAL:
        return
    faint, moves = _faint(clues), moves * np.sqrt(look.mean[dense])
    every, there = (each.reshape(len(moves), -1) for each in (moves, moves[..., faint[dense]]))
    axes = _axes_there(every, there, _MOSTLY / 2)  # its nodes take the ordered neighbours along
    sizes, turn = np.linalg.eigh(axes.T @ there @ there.T @ axes)

    def start() -> Fit:
        fluxes = np.zeros((len(sizes), 3, *dense.shape), np.float32)
        fluxes[..., dense] = np.tensordot((axes @ turn[:, ::-1]).T, moves, 1) * np.sqrt(
            look.mean[dense]
        )
        slopes = (np.gradient(fluxes[:, way], grid.voxel, axis=3 - way) for way in range(3))
        fit = _with_nuisance(clues, name, faint, -np.sum(list(slopes), 0))
        give_up(clues.trials.of(fit), fit.variables, axes.T)
        return fit

    if (
        len(sizes) >= _SEVERAL
        and np.square(axes.T @ every).sum() < _MOSTLY * np.square(every).sum()
    ):
        yield Proposal(f"{name} from the flow", name, _WORDS, 0.0, start)
