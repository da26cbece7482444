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
DRAWS = 8  # of the maps, if there is room


@dataclass(frozen=True)
class Maps:
    """Channels by body, on the grids of `band`."""

    band: int
    mean: Vector
    halves: Vector | None = None  # (2, Q, n, n, n)
    draws: Vector | None = None  # (K, Q, n, n, n)


class _Solver:
    """Steps towards the conditional mean, each given the next kept draw of the particles."""

    def __init__(
        self, problem: Problem, chain: ChainState, record: Record, advance: Callable[[], None]
    ) -> None:
        self.problem, self.record, self.advance = problem, record, advance
        self.state = replace(chain, shared=record.mean_placement(chain.shared))
        self.snapshots, self.turn = record.particle_draws(chain), 0
        self.boxes = black_boxes(problem, self.state)

    def _system(self, rows: Array) -> System:
        self.turn += 1
        self.advance()
        particles = self.snapshots[self.turn % len(self.snapshots)]
        state = replace(self.state, particles=particles, sweep=self.state.sweep + self.turn)
        return System(self.problem, state, rows)

    def step(self, rows: Array) -> System:
        system = self._system(rows)
        system.approach_mean()
        return system

    def relearn(self, regrid: bool) -> System:
        """A step on all particles, after fitting the prior to them."""
        for index in self.boxes:
            self.state.shared.bodies[index].channels = self.black_box_draws(index).mean(0)
        system = self._system(self.problem.data.usable)
        shares = system.backproject(regrid)
        gradient = adapt(self.problem, system.state, shares, gradients(shares), rebase=False)
        del shares
        system.approach_mean(gradient)
        return system

    def widen(self) -> None:
        """Add shells for as long as the last ones have signal."""
        top = self.problem.data.box // 2
        while True:
            wider = round(self.state.band * _GROWTH)
            set_band(self.problem, self.state, top if wider > 0.85 * top else wider)
            edges = [own.signal_to_noise[0, -4:-2].mean() for own in self.relearn(True).gridded]
            if self.state.band == top or max(edges) < _FAINT:
                return

    def black_box_draws(self, index: int) -> Array:
        table = Tabulation(self.problem, self.state, index)
        return np.stack([table.channels(own) for own in self.record.parameters[index]])

    def deviations(self, system: System, means: list[Vector], mean: Vector, count: int) -> Vector:
        """(count, Q, n, n, n) by body: how far each of so many draws lies from the mean."""
        spread = [np.empty((count, *own.shape), np.float32) for own in mean]
        for j in range(count):
            noise = system.precondition(system.noise(10 + j, data=True))
            drawn = combine(means[j % len(means)], 1, noise)
            for own, channels in zip(spread, combine(drawn, -1, mean), strict=True):
                own[j] = channels
        for index in self.boxes:
            own = self.black_box_draws(index)
            spread[index] = own[np.arange(count) * len(own) // count] - mean[index]
        return spread

    def halves(self, system: System, mean: Vector) -> Vector:
        """(2, Q, n, n, n) by body. Black boxes are solved in voxels, so that nothing is shared."""
        for index in self.boxes:
            self.state.shared.bodies[index].parameters = None
        start, solved, data = [], [], self.problem.data
        for gridded, channels in zip(system.gridded, mean, strict=True):
            sure = (gridded.signal_to_noise > _SURE).astype(np.float32)[:, gridded.grid.shells]
            start.append(gridded.grid.space.project(convolve(sure, channels)))
        for half in (0, 1):
            system.move_to(start)
            for _ in range(2):
                self.step(data.usable[data.half[data.usable] == half])
            solved.append(system.position)
        return [np.stack(pair) for pair in zip(*solved, strict=True)]


def final_maps(
    problem: Problem, chain: ChainState, record: Record, count: int, advance: Callable[[], None]
) -> Maps:
    """Solve for the maps, with `count` draws. The chain is left as it was."""
    solver = _Solver(problem, chain, record, advance)
    solver.widen()
    system = solver.relearn(regrid=False)
    means = [system.position]
    for _ in range(max(len(solver.snapshots) - 1, 1)):
        system = solver.step(problem.data.usable)
        means.append(system.position)
    mean = [np.mean(channels, 0) for channels in zip(*means, strict=True)]
    draws = solver.deviations(system, means, mean, count)
    del means
    halves = solver.halves(system, mean)

    def localise(index: int) -> Array:
        functions = solver.state.shared.bodies[index].functions
        if index in solver.boxes or index in system.user_priors:
            return mean[index]
        weights = np.ones((1, 1)) if functions is None else functions[spanning_cells(functions, 3)]
        return localised(system.gridded[index], weights, mean[index], halves[index])

    mean = problem.team.spread(localise, range(len(mean)))
    for own, channels in zip(draws, mean, strict=True):
        own += channels
    return Maps(solver.state.band, mean, halves, draws)
