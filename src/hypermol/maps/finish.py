"""The final maps, on every frequency that has signal: the mean, each half's, and some draws.

Given the particles' variables the coefficients' mean is a linear solve, so the posterior mean is
the average of those solves over kept draws of the particles.
"""

from collections.abc import Callable
from copy import copy
from dataclasses import dataclass, field, replace

import numpy as np
import scipy.fft

from hypermol.arrays import Array
from hypermol.linear.solver import solve
from hypermol.linear.system import System, Vector, combine
from hypermol.maps.locality import localised
from hypermol.posterior.backprojection import gradients
from hypermol.posterior.blackboxes import Tabulation, black_boxes
from hypermol.posterior.blended import blended_states, with_blends
from hypermol.posterior.densities import Voxels
from hypermol.posterior.grids import Grid, convolve
from hypermol.posterior.placements.protocol import Placement
from hypermol.posterior.point_groups import impose
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.real import Blended
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import Body, Variables
from hypermol.sampling.record import Record
from hypermol.warmup.edits import set_band
from hypermol.warmup.schedule.envelopes import tighten
from hypermol.warmup.steps.adaptation import learn_priors, refit
from hypermol.warmup.steps.defocus import refocus

_GROWTH, _CREEP = 1.6, 1.25  # of the band, while its outermost shells have much signal or little
_STRONG, _FAINT = 0.15, 0.015  # the halves' correlation there; below the second, none are added
_SURE = 30.0  # signal over noise above which a half may start from what both halves found
# In posterior deviations: about the Monte Carlo error of a mean over three draws of the particles.
TOLERANCE = 0.3
_HALF_TOLERANCE = 0.6  # a half is given only one draw of the particles, and that errs by more
_LOOSE = 3.5  # times the resolution: a flow's envelope here leaves room for the band's ripples
DRAWS = 8  # of the maps, if there is room


@dataclass(frozen=True)
class Maps:
    """Channels by body, on the grids of `band`."""

    band: int
    mean: Vector
    halves: Vector | None = None  # (2, Q, n, n, n)
    draws: Vector | None = None  # (K, Q, n, n, n)
    placements: dict[int, list[Placement]] = field(default_factory=dict)  # by body, with the draws
    residual: float = 0.0  # the largest that a solve left, in posterior deviations
    defocus: Array | None = None  # (N,) Å: the mean offsets from the input's, if they were sampled
    defocus_sd: float = 0.0  # Å, of their prior
    states: dict[str, Blended] = field(default_factory=dict)  # that weight a black box's channels


def _edge_correlation(grid: Grid, first: Array, second: Array) -> float:
    """That of two back-projections (Q, n, n, n) of the mean density, in the band's last eighth."""
    a, b = scipy.fft.rfftn([first[0] * grid.mask, second[0] * grid.mask], axes=(1, 2, 3))
    last = slice(grid.edge - max(grid.edge // 8, 2), grid.edge)
    cross, power = (grid.shell_sums(v)[last].sum() for v in ((a * b.conj()).real, abs(a + b) ** 2))
    return float(2 * cross / max(power - 2 * cross, 1e-300))


def _in_voxels(body: Body, channels: Array) -> Body:
    """The same with these channels, which a solve is free to change."""
    was = body.density
    return Body(Voxels(channels, was.weight, was.prior, was.envelope), body.placement)


class _Solver:
    """Solves for the conditional mean, each given the next kept draw of the particles."""

    def __init__(
        self, problem: Problem, chain: Variables, record: Record, advance: Callable[[], None]
    ) -> None:
        self.problem, self.record, self.advance = problem, record, advance
        self.blends = blended_states(problem, chain, black_boxes(chain))
        self.variables = with_blends(record.mean_placement(chain), self.blends)
        self._drawn: dict[tuple[int, int], Array] = {}  # black boxes' channels, by body and count
        self.snapshots, self.turn = record.particle_draws(chain), 0
        self.residual = 0.0
        self.boxes = black_boxes(self.variables)

    def _system(self, rows: Array) -> System:
        self.turn += 1
        self.advance()
        particles = self.snapshots[self.turn % len(self.snapshots)]
        variables = replace(
            self.variables, particles=particles, sweep=self.variables.sweep + self.turn
        )
        return System(self.problem, variables, rows)

    def draw_gradients(self) -> tuple[System, list[Vector]]:
        """Fit the prior. Gives the gradient of each draw of the particles, and a system for them.

        Their precisions are all but equal, so one solve serves the mean of their gradients.
        """
        system = self._whole()
        shares = system.backproject()
        each = [gradients(shares)]
        learn_priors(shares, each[0])
        del shares
        each += [gradients(self._system(system.rows).backproject()) for _ in self.snapshots[1:]]
        return system, each

    def average(self, system: System, each: list[Vector]) -> list[Vector]:
        """Move to the mean over all draws. Each one's gradient makes way for its mean, roughly."""
        mean = [np.mean(of_body, 0) for of_body in zip(*each, strict=True)]
        self._solve(system, mean, TOLERANCE)
        for number, of_draw in enumerate(each):
            step = system.precondition(combine(of_draw, -1, mean), TOLERANCE)
            each[number] = combine(system.position, 1, step)
        return each

    def _solve(self, system: System, gradient: Vector, tolerance: float) -> None:
        if system.user_priors:  # then the mode, which no linear solve gives
            system.approach_mean(gradient)
            system.approach_mean()
            return
        step, error = solve(system, system.pull(gradient), tolerance)
        system.move_to(combine(system.position, 1, step))
        self.residual = max(self.residual, error * TOLERANCE / tolerance)

    def _whole(self, draws: int = DRAWS) -> System:
        for index in self.boxes:
            channels = self.black_box_draws(index, draws).mean(0)
            self.variables.bodies[index].density.channels = channels
        return self._system(self.problem.data.usable)

    def _half(self, half: int) -> Array:
        data = self.problem.data
        return data.usable[data.half[data.usable] == half]

    def widen(self) -> None:
        """Add shells for as long as the half sets agree on the last ones.

        The fitted prior is no guide: it takes any error of the gridded weights for a little signal.
        """
        top, agreement = max(self.problem.data.top, self.variables.band), 1.0
        while agreement >= _FAINT:
            wider = round(self.variables.band * (_GROWTH if agreement > _STRONG else _CREEP))
            set_band(self.problem, self.variables, top if wider > 0.85 * top else wider)
            whole = [
                i for i, body in enumerate(self.variables.bodies) if body.density.envelope is None
            ]
            whole = [index for index in whole if not self.problem.layout.in_tree(index)]
            resolution = self.problem.data.width / self.variables.band
            tighten(self.problem, self.variables, resolution, whole, _LOOSE)
            system, shares, pulls = self._whole(1), [], []
            halved = self.variables.band < top and min(len(self._half(0)), len(self._half(1))) > 0
            for rows in (self._half(0), self._half(1)) if halved else (system.rows,):
                of_half = replace(system, rows=rows).backproject()
                pulls.append(gradients(of_half))
                shares += of_half
            refit(system, shares, [np.sum(each, 0) for each in zip(*pulls, strict=True)])
            self.snapshots = refocus(self.problem, self.variables, self.snapshots)
            if self.variables.band == top:
                return
            if halved:
                agreement = max(
                    map(_edge_correlation, self.problem.grids(self.variables.band), *pulls)
                )

    def black_box_draws(self, index: int, count: int = DRAWS) -> Array:
        """Its channels at up to so many draws, from the last one back through half of them."""
        if (index, count) in self._drawn:
            return self._drawn[index, count]
        table, kept = Tabulation(self.problem, self.variables, index), self.record.boxes.get(index)
        pairs = [(table.density.parameters, table.density.gain)]
        pairs = [*zip(kept.parameters, kept.gains, strict=True)] if kept else pairs
        chosen = pairs[:: -max(len(pairs) // (2 * count), 1)][:count]
        drawn = np.stack([table.channels(parameters, gain) for parameters, gain in chosen])
        if count > 1:  # which is asked for only at the last band
            self._drawn[index, count] = drawn
        return drawn

    def deviations(self, system: System, means: list[Vector], mean: Vector, count: int) -> Vector:
        """(count, Q, n, n, n) by body: how far each of so many draws lies from the mean."""
        spread = [np.empty((count, *channels.shape), np.float32) for channels in mean]
        for j in range(count):
            noise = system.precondition(system.noise(Stream.MAP_DRAWS, j, data=True), TOLERANCE)
            drawn = combine(means[j % len(means)], 1, noise)
            for of_body, channels in zip(spread, combine(drawn, -1, mean), strict=True):
                of_body[j] = channels
        for index in self.boxes:
            of_body = self.black_box_draws(index)
            spread[index] = of_body[np.arange(count) * len(of_body) // count] - mean[index]
        return spread

    def placement_draws(self, count: int) -> dict[int, list[Placement]]:
        """By body: its placement's mean, plus noise of the covariance that shaped its proposals."""
        draws: dict[int, list[Placement]] = {}
        for index, placement in enumerate(body.placement for body in self.variables.bodies):
            if placement.moments.size:
                shape = placement.covariance(placement.moments * len(self.problem.data.usable))
                draws[index] = [copy(placement) for _ in range(count)]
                for number, draw in enumerate(draws[index]):
                    noise = shape.draw(self.variables.rng(Stream.PLACEMENT_DRAWS, index, number))
                    draw.parameters = placement.parameters + noise.reshape(
                        placement.parameters.shape
                    )
        return draws

    def halves(self, system: System) -> Vector:
        """(2, Q, n, n, n) by body. Black boxes are solved in voxels, so that nothing is shared.

        The system stays where it is, and learns from the halves' solves what one step achieves.
        """
        start, solved = [], []
        for gridded, channels in zip(system.gridded, system.position, strict=True):
            sure = (gridded.signal_to_noise > _SURE).astype(np.float32)[:, gridded.grid.shells]
            start.append(gridded.grid.space.project(convolve(sure, channels)))
        for half in (0, 1):
            of_half = self._system(self._half(half))
            of_half.variables.bodies = [*map(_in_voxels, self.variables.bodies, start)]
            self._solve(of_half, gradients(of_half.backproject()), _HALF_TOLERANCE)
            solved.append(of_half.position)
            system.contraction = min(system.contraction, of_half.contraction)
        return [np.stack(pair) for pair in zip(*solved, strict=True)]


def final_maps(
    problem: Problem, chain: Variables, record: Record, count: int, advance: Callable[[], None]
) -> Maps:
    """Solve for the maps, with `count` draws. The chain is left as it was."""
    solver = _Solver(problem, chain, record, advance)
    solver.widen()
    system, each = solver.draw_gradients()
    halves = solver.halves(system)
    means, mean = solver.average(system, each), system.position
    draws = solver.deviations(system, means, mean, count)
    del means, each

    def localise(index: int) -> Array:
        state = solver.variables.shape_of(index)
        if index in solver.boxes or index in system.user_priors:
            return mean[index]
        weights = state.weights(state.spanning(3))
        return localised(system.gridded[index], weights, mean[index], halves[index])

    mean = problem.team.spread(localise, range(len(mean)))
    for drawn, channels in zip(draws, mean, strict=True):
        drawn += channels
    mean, halves, draws = (
        impose(problem, solver.variables.band, volumes) for volumes in (mean, halves, draws)
    )
    variables, placements = solver.variables, solver.placement_draws(count)
    defocus = solver.snapshots[0].defocus if variables.defocus_sd else None
    return Maps(
        variables.band,
        mean,
        halves,
        draws,
        placements,
        solver.residual,
        defocus,
        variables.defocus_sd,
        solver.blends,
    )
