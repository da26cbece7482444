"""The final maps, on every frequency that has signal: the mean, each half's, and some draws.

Given the particles' variables the coefficients' mean is a linear solve, so the posterior mean is
the average of those solves over kept draws of the particles.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from hypermol.arrays import Array
from hypermol.inference.backprojection import gradients
from hypermol.inference.blackboxes import Tabulation, black_boxes
from hypermol.inference.coefficients import System, Vector, combine
from hypermol.inference.gridded import convolve
from hypermol.inference.knobs import set_band, spanning_cells
from hypermol.inference.locality import localised
from hypermol.inference.problem import Problem
from hypermol.inference.record import Record
from hypermol.inference.state import ChainState
from hypermol.inference.sweep import adapt

_GROWTH = 1.6
_FAINT = 0.03  # signal over noise in the outermost shells, below which no more are added
_SURE = 30.0  # signal over noise above which a half may start from what both halves found
_DRAWS = 8


@dataclass(frozen=True)
class Maps:
    """Channels by body, on the grids of `band`."""

    band: int
    mean: Vector
    halves: Vector | None = None  # (2, Q, n, n, n)
    draws: Vector | None = None  # (K, Q, n, n, n)


def final_maps(
    problem: Problem, chain: ChainState, record: Record, advance: Callable[[], None]
) -> Maps:
    """Solve for the maps. The chain is left as it was."""
    state, rows = replace(chain, shared=record.mean_placement(chain.shared)), problem.data.usable
    snapshots = record.particle_draws(chain)
    top, turn, boxes = problem.data.box // 2, 0, black_boxes(problem, state)

    def system(members: Array = rows) -> System:
        nonlocal turn
        turn += 1
        advance()
        particles = snapshots[turn % len(snapshots)]
        return System(
            problem, replace(state, particles=particles, sweep=chain.sweep + turn), members
        )

    def black_box_draws(index: int) -> Array:
        table = Tabulation(problem, state, index)
        return np.stack([table.channels(own) for own in record.parameters[index]])

    def relearn(regrid: bool) -> System:
        for index in boxes:
            state.shared.bodies[index].channels = black_box_draws(index).mean(0)
        now = system()
        shares = now.backproject(regrid)
        gradient = adapt(problem, now.state, shares, gradients(shares), rebase=False)
        del shares
        now.approach_mean(gradient)
        return now

    while True:
        wider = round(state.band * _GROWTH)
        set_band(problem, state, top if wider > 0.85 * top else wider)
        edges = [own.signal_to_noise[0, -4:-2].mean() for own in relearn(regrid=True).gridded]
        if state.band == top or max(edges) < _FAINT:
            break
    now = relearn(regrid=False)
    means = [now.position]
    for _ in range(max(len(snapshots) - 1, 1)):
        now = system()
        now.approach_mean()
        means.append(now.position)
    mean = [np.mean(channels, 0) for channels in zip(*means, strict=True)]
    gridded, spread = now.gridded, [np.empty((_DRAWS, *own.shape), np.float32) for own in mean]
    for j in range(_DRAWS):
        drawn = combine(means[j % len(means)], 1, now.precondition(now.noise(10 + j, data=True)))
        for own, channels in zip(spread, combine(drawn, -1, mean), strict=True):
            own[j] = channels
    del means
    for (
        index
    ) in boxes:  # each half is then solved in voxels: shared parameters would inflate the FSC
        own = black_box_draws(index)
        spread[index] = own[np.arange(_DRAWS) * len(own) // _DRAWS] - mean[index]
        state.shared.bodies[index].parameters = None
    sure = [
        grid.space.project(convolve((ratio > _SURE).astype(np.float32)[:, grid.shells], channels))
        for grid, ratio, channels in zip(
            problem.grids(state.band), [g.signal_to_noise for g in gridded], mean, strict=True
        )
    ]
    halves = []
    for half in (0, 1):
        now.move_to(sure)
        for _ in range(2):
            system(rows[problem.data.half[rows] == half]).approach_mean()
        halves.append(now.position)
    pairs = [np.stack(pair) for pair in zip(*halves, strict=True)]

    def localise(index: int) -> Array:
        functions = state.shared.bodies[index].functions
        if index in boxes or index in now.user_priors:
            return mean[index]
        weights = np.ones((1, 1)) if functions is None else functions[spanning_cells(functions, 3)]
        return localised(gridded[index], weights, mean[index], pairs[index])

    mean = problem.team.map(localise, range(len(mean)))
    return Maps(
        state.band, mean, pairs, [np.add(a, b, out=a) for a, b in zip(spread, mean, strict=True)]
    )
