"""The search's first map, and the bands and the images that it looks at, one after another."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.geometry import smooth_motions
from hypermol.discovery.places import CORE
from hypermol.discovery.settings import SEARCH
from hypermol.discovery.supports import Ball, molecule_ball
from hypermol.discovery.trials import Trials
from hypermol.heldout.split import Split
from hypermol.imaging.symmetry import point_group
from hypermol.model.components import Component, Model
from hypermol.posterior.fit import Fit
from hypermol.posterior.problem import Problem
from hypermol.warmup.edits import forget_weights, set_band, start_variables
from hypermol.warmup.knobs.coordinates import renew
from hypermol.warmup.knobs.restarts import restart_stuck
from hypermol.warmup.remodel import remodelled
from hypermol.warmup.schedule.envelopes import tighten
from hypermol.warmup.schedule.stages import band_limit, flow_band, mean_score, wider_band
from hypermol.warmup.starts.domains import domains
from hypermol.warmup.starts.installing import part_domains
from hypermol.warmup.steps.adaptation import relearn
from hypermol.warmup.steps.lumps import find_lumps
from hypermol.warmup.steps.sweep import KeepEvidence, centre_particles, rough_sweep, unbend

_FIXED, _FREE = 3, 7  # sweeps that make the first map, by whether the poses move


class Level(NamedTuple):
    band: int
    size: int  # it has so many of the rows, in the order in which they join the warm-up
    training: Array
    held: Array


def _core(ball: Ball) -> Model:
    return Model([Component(name=CORE, symmetry="C1", **ball.place())])


def first_fit(
    problem: Problem, sides: Split, seed: int, group: str, advance: Callable[[], None]
) -> tuple[Fit, float]:
    """One rigid ball that holds the molecule, and an image's mean log-likelihood under it."""
    box = Ball(np.zeros(3), problem.data.width / 2)
    whole, rows = problem.of(_core(box)), sides.training(sides.order)[: SEARCH.fewest_rows]
    variables = start_variables(whole, flow_band(problem), [seed, 0])
    for _ in range(_FREE if problem.free_poses else _FIXED):
        sweep = rough_sweep(whole, variables, rows)
        advance()
    if problem.free_poses:
        find_lumps(sweep)
    relearn(whole, variables, rows)
    ball = molecule_ball(
        variables.bodies[0].density.channels[0], whole.grids(variables.band)[0].voxel
    )
    on_axis = point_group(group).mean(0) @ ball.center
    ball = Ball(on_axis, ball.radius + float(np.linalg.norm(on_axis - ball.center)))
    model = _core(ball if ball.radius < box.radius else box)
    return remodelled(problem, Fit(whole.layout.model, variables), model), max(mean_score(sweep), 0)


def levels(problem: Problem, fit: Fit, sides: Split, score: float) -> list[Level]:
    """From few images at a coarse band, to all at a finer one. Faint ones are many at once."""
    across = problem.data.width / (2 * (fit.model.named(CORE).radius or 1))
    first = int(np.clip(round(SEARCH.cycles * across), flow_band(problem), SEARCH.widest))
    bands = first, wider_band(first, band_limit(problem))
    sizes, order = [int(max(SEARCH.evidence / (score + 1e-3), SEARCH.fewest_rows))], sides.order
    while sizes[-1] < len(order) or len(sizes) < len(bands):
        sizes.append(SEARCH.more_rows * sizes[-1])
    ladder: list[Level] = []
    for number, size in enumerate(np.minimum(sizes, len(order)).tolist()):
        band = min(bands[min(number, len(bands) - 1)], band_limit(problem))
        training = sides.training(order[:size])
        held = order[sides.choosing[order]][: max(SEARCH.held, size // 10)]
        if not ladder or (band, size) != ladder[-1][:2]:
            ladder.append(Level(band, size, training, held))
    return ladder


def _begin(trials: Trials, fit: Fit, band: int) -> None:
    problem, variables = trials.of(fit), fit.variables
    set_band(problem, variables, band)
    for _ in range(3):
        relearn(problem, variables, trials.training)
    replace(trials, held=trials.held[:0]).settle(fit)
    trials.place(fit, trials.held, trials.training)


def _widen(trials: Trials, fit: Fit, before: Level, band: int) -> None:
    problem, variables = trials.of(fit), fit.variables
    resolution = problem.data.width / variables.band
    if smooth_motions(variables):
        earlier = replace(trials, training=before.training, held=before.held)
        renew(earlier.sweep(fit, KeepEvidence.of(problem, earlier.rows)), before.held)
    centre_particles(problem, variables, trials.rows)
    set_band(problem, variables, band)
    tighten(problem, variables, resolution)
    relearn(problem, variables, trials.training)
    if domains(problem.layout):  # finer detail tells better which of them holds what
        part_domains(problem, variables, trials.training)
    trials.settle(fit)


def reach(trials: Trials, fit: Fit, before: Level | None, level: Level) -> None:
    """Take a fit to a level's band and rows.

    New rows find their states at the coarser band, where fewer get stuck and a pass costs less.
    """
    if before is None:
        _begin(trials, fit, level.band)
        return
    problem, variables = trials.of(fit), fit.variables
    if len(new := np.setdiff1d(trials.rows, np.r_[before.training, before.held])):
        unbend(variables, new)
        trials.place(fit, new, before.training)
    restart_stuck(problem, variables, trials.rows)
    if level.band != variables.band:
        _widen(trials, fit, before, level.band)
    else:
        forget_weights(variables)
        trials.sweep(fit)
