"""Poses from nothing: a rigid map grown from zero on minibatches, best of several starts."""

import logging
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from hypermol.arrays import Array
from hypermol.inference.knobs import set_band, start_chain
from hypermol.inference.march import band_limit
from hypermol.inference.problem import Problem
from hypermol.inference.rescue import scan_poses
from hypermol.inference.state import ChainState, PosePrior
from hypermol.inference.sweep import sweep
from hypermol.inference.visit import Plan

log = logging.getLogger(__name__)

STARTS = 4
_BATCH = 400
_SPREAD = 0.025  # of the box: origins are looked for at least this far out, per axis
_HELD_OUT = 500
# Per stage: shells, degrees between views, minibatches.
_STAGES = ((5, 24.0, 12), (7, 20.0, 20), (10, 15.0, 10))
STEPS = STARTS * sum(stage[2] for stage in _STAGES)
_ROUGH_ROWS = 6000


def _grow(
    problem: Problem, rows: Array, seed: list[int], advance: Callable[[], None]
) -> ChainState:
    """One start. Each minibatch draws its poses from the whole grid, then moves the map."""
    state = start_chain(problem, min(_STAGES[0][0], band_limit(problem)), seed)
    state.shared.poses = PosePrior(lost=1.0, spread=_SPREAD * problem.data.width)
    particles = state.particles
    for band, degrees, steps in _STAGES:
        set_band(problem, state, min(band, band_limit(problem)))
        for _ in range(steps):
            batch = state.rng(8).choice(rows, min(_BATCH, len(rows)), replace=False)
            poses = scan_poses(problem, state, batch, "draw", degrees, band)
            particles.rotations[batch], particles.origins[batch] = poses[:2]
            state.shared.kinds = np.array([1.0, 0.0, 0.0])  # a poor map would make junk of all
            sweep(problem, state, Plan(batch, regrid=True, poses=False), rate=0.7, inflation=3.0)
            spread = np.sqrt(np.mean(poses[1] ** 2))
            state.shared.poses.spread = max(1.1 * float(spread), _SPREAD * problem.data.width)
            advance()
    return state


def search_poses(problem: Problem, seed: int, advance: Callable[[], None]) -> ChainState:
    """The rigid chain whose map best predicts held-out images, with a pose for every particle."""
    order = np.random.default_rng([seed, 2]).permutation(problem.data.usable)
    held, rows = np.split(order, [max(min(_HELD_OUT, len(order) // 6), 1)])
    starts = [_grow(problem, rows, [seed, 1000 + start], advance) for start in range(STARTS)]
    noise, prior = np.mean([start.shared.noise for start in starts], 0), starts[0].shared.poses
    scores = []
    for start in starts:
        judged = replace(start, shared=replace(start.shared, noise=noise, poses=prior))
        scores.append(scan_poses(problem, judged, held, "best", band=start.band)[2].mean())
    log.debug("held-out scores of the starts: %s, spread %s", scores, prior.spread)
    best = starts[int(np.argmax(scores))]
    poses = scan_poses(problem, best, order, "best")
    best.particles.rotations[order], best.particles.origins[order] = poses[:2]
    return best


def rough_consensus(problem: Problem, state: ChainState, advance: Callable[[], None]) -> None:
    """Take a rigid chain, and the poses of a sample if they are free, to a moderate resolution."""
    rows = state.rng(8).permutation(problem.data.usable)[:_ROUGH_ROWS]
    for band in (12, 17):
        set_band(problem, state, min(band, band_limit(problem)))
        for step in range(5 if problem.free_poses else 2):
            sweep(problem, state, Plan(rows, regrid=step == 0, poses=state.sweep >= 2))
            advance()
