"""The final maps, on every frequency that has signal: the mean, each half's, and some draws.

Given the particles' variables the coefficients' mean is a linear solve, so the posterior mean is
the average of those solves over kept draws of the particles.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import scipy.fft

from hypermol.arrays import Array
from hypermol.inference.backprojection import Backprojection, gradients
from hypermol.inference.blackboxes import Tabulation, black_boxes
from hypermol.inference.coefficients import System, Vector, combine
from hypermol.inference.gridded import convolve
from hypermol.inference.grids import Grid
from hypermol.inference.knobs import set_band, spanning_cells
from hypermol.inference.locality import localised
from hypermol.inference.problem import Problem
from hypermol.inference.record import Record
from hypermol.inference.state import ChainState
from hypermol.inference.sweep import adapt

_GROWTH, _CREEP = 1.6, 1.25  # of the band, while its outermost shells have much signal or little
_STRONG, _FAINT = 0.15, 0.015  # the halves' correlation there; below the second, none are added
_SURE = 30.0  # signal over noise above which a half may start from what both halves found
DRAWS = 8  # of the maps, if there is room


@dataclass(frozen=True)
class Maps:
    """Channels by body, on the grids of `band`."""

    band: int
    mean: Vector
    halves: Vector | None = None  # (2, Q, n, n, n)
    draws: Vector | None = None  # (K, Q, n, n, n)


def _edge_correlation(grid: Grid, first: Array, second: Array) -> float:
    """That of two back-projections (Q, n, n, n) of the mean density, in the band's last eighth."""
    a, b = scipy.fft.rfftn([first[0] * grid.mask, second[0] * grid.mask], axes=(1, 2, 3))
    last = slice(grid.edge - max(grid.edge // 8, 2), grid.edge)
    cross, power = (grid.shell_sums(v)[last].sum() for v in ((a * b.conj()).real, abs(a + b) ** 2))
    return float(2 * cross / max(power - 2 * cross, 1e-300))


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

    def _refit(self, system: System, shares: list[Backprojection], gradient: Vector) -> None:
        """Fit the prior to what was back-projected, and take a step."""
        system.approach_mean(adapt(self.problem, system.state, shares, gradient, rebase=False))

    def _whole(self) -> System:
        for index in self.boxes:
            self.state.shared.bodies[index].channels = self.black_box_draws(index).mean(0)
        return self._system(self.problem.data.usable)

    def _half(self, half: int) -> Array:
        data = self.problem.data
        return data.usable[data.half[data.usable] == half]

    def relearn(self) -> System:
        """A step on all particles, after fitting the prior to them."""
        system = self._whole()
        shares = system.backproject()
        self._refit(system, shares, gradients(shares))
        return system

    def widen(self) -> None:
        """Add shells for as long as the half sets agree on the last ones.

        The fitted prior is no guide: it takes any error of the gridded weights for a little signal.
        """
        top, agreement = self.problem.data.box // 2, 1.0
        while agreement >= _FAINT:
            wider = round(self.state.band * (_GROWTH if agreement > _STRONG else _CREEP))
            set_band(self.problem, self.state, top if wider > 0.85 * top else wider)
            system, shares, pulls = self._whole(), [], []
            halved = self.state.band < top and min(len(self._half(0)), len(self._half(1))) > 0
            for rows in (self._half(0), self._half(1)) if halved else (system.rows,):
                own = replace(system, rows=rows).backproject(regrid=True)
                pulls.append(gradients(own))
                shares += own
            self._refit(system, shares, [np.sum(each, 0) for each in zip(*pulls, strict=True)])
            if self.state.band == top:
                return
            if halved:
                agreement = max(map(_edge_correlation, self.problem.grids(self.state.band), *pulls))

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
        start, solved = [], []
        for gridded, channels in zip(system.gridded, mean, strict=True):
            sure = (gridded.signal_to_noise > _SURE).astype(np.float32)[:, gridded.grid.shells]
            start.append(gridded.grid.space.project(convolve(sure, channels)))
        for half in (0, 1):
            system.move_to(start)
            for _ in range(2):
                self.step(self._half(half))
            solved.append(system.position)
        return [np.stack(pair) for pair in zip(*solved, strict=True)]


def final_maps(
    problem: Problem, chain: ChainState, record: Record, count: int, advance: Callable[[], None]
) -> Maps:
    """Solve for the maps, with `count` draws. The chain is left as it was."""
    solver = _Solver(problem, chain, record, advance)
    solver.widen()
    system = solver.relearn()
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
