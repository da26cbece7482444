"""A look at all that varies, with the linear model that has no false optimum.

In it, a domain that switches, swings or is lost is a direction along which the
particles fall into two groups or lie flat, and whose change of density lies about the domain.
"""

import logging
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.ndimage import distance_transform_edt, gaussian_filter
from scipy.special import expit

from hypermol.arrays import Array
from hypermol.heldout.predict import mean_molecule
from hypermol.model.components import Component, Model
from hypermol.posterior.densities import mix
from hypermol.posterior.fit import Fit
from hypermol.posterior.grids import Grid
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.gaussian import Search
from hypermol.warmup.edits import forget_weights, give_coordinates, start_variables
from hypermol.warmup.steps.sweep import KeepEvidence, rough_sweep

log = logging.getLogger(__name__)

_NAME = "all"
_ROOM = 1.25  # of the ball about all supports: domains swing out of it
_FAINTEST, _NEAR = 0.1, 0.35  # of the map's peak; of its radius: density may vary so near to that
_FEW = 3000  # particles, on which the first map is made and the channels grow
_CONSENSUS, _GROWING, _WHOLE = 4, 9, 3  # sweeps: of those two, and then of all particles
_POSE_PERIOD = 2  # sweeps: free poses cost more than all else
_LOCAL = 5  # directions of most variance about a place, from which two groups are sought
_APART = 3.0  # deviations between two groups that are taken as separate
_END = 0.3  # share of the particles at either end of a continuum
_SAME = 0.9  # correlation of two coordinates that are one


class Coordinate(NamedTuple):
    """One way in which the particles differ."""

    values: Array  # (n,) about 0 at one end, and 1 at the other
    ends: Array  # (2, m, m, m) the maps there

    def reversed(self) -> "Coordinate":
        return Coordinate(1 - self.values, self.ends[::-1])


@dataclass(frozen=True)
class Look:
    """The linear model. Its grid is centred on the box."""

    grid: Grid
    channels: Array  # (1 + Q, m, m, m), the first the mean
    rows: Array  # (n,) the particles that it has placed
    values: Array  # (n, Q) their coordinates' posterior means
    training: Array  # (n,) bool: those that may inform anything shared

    def coordinates(self, place: Array) -> list[Coordinate]:
        """Those that change most at a place (m, m, m) bool, the greatest change first."""
        mean = self.values[self.training].mean(0)
        sizes, axes = np.linalg.eigh(np.cov(self.values[self.training].T))
        root = axes * np.sqrt(sizes.clip(1e-12))
        white = (self.values - mean) @ np.linalg.inv(root).T
        local = root.T @ self.channels[1:, place]
        starts = np.linalg.eigh(local @ local.T)[1][:, ::-1].T[:_LOCAL]
        sample = white[self.training]
        found = [
            _two_groups(sample, sample @ way > cut) for way in starts for cut in (-1.5, 0, 1.5)
        ]
        ways = [(way, cut) for way, cut, _ in sorted(found, key=lambda entry: -entry[2])]
        kept: list[tuple[Array, float | None]] = []
        for way, cut in [*ways, *((way, None) for way in starts[:2])]:
            if all(abs(way @ other) < _SAME for other, _ in kept):
                kept.append((way, cut))
        each = [self._coordinate(white @ way, cut) for way, cut in kept]
        return sorted(each, key=lambda c: -np.square(np.diff(c.ends, axis=0)[0, place]).sum())

    def _coordinate(self, line: Array, cut: float | None) -> Coordinate:
        """From the particles' places on a line, and where two groups part, if they do."""
        low, high = (
            np.quantile(line[self.training], [_END, 1 - _END]) if cut is None else (cut, cut)
        )
        groups = [self.training & side for side in (line <= low, line >= high)]
        first, second = (line[group].mean() for group in groups)
        weights = np.array([np.r_[1, self.values[group].mean(0)] for group in groups])
        return Coordinate((line - first) / (second - first), mix(weights, self.channels))


def _two_groups(white: Array, start: Array) -> tuple[Array, float | None, float]:
    """Fit two Gaussians of one covariance to white points (n, Q), from a guess (n,) at the second.

    Gives their direction, the place on it between them if they are apart, and their gain over one.
    """
    members = start + 1e-6 * white[:, 0] ** 2
    for _ in range(30):
        share, way = members.mean().clip(0.002, 0.998), members @ white
        line = white @ (way := way / np.linalg.norm(way))
        ends = [np.average(line, weights=side.clip(1e-9)) for side in (1 - members, members)]
        squares = np.square(line - np.c_[ends])
        variance = max(np.mean(squares[0] + members * (squares[1] - squares[0])), 1e-4)
        scores = np.log(np.c_[[1 - share, share]]) - squares / (2 * variance)
        members = expit(scores[1] - scores[0])
    gain = float(np.logaddexp(*scores).mean() - np.log(variance) / 2 + 0.5)
    cut = float(np.mean(ends))
    apart = ends[1] - ends[0] > _APART * np.sqrt(variance) and line.min() < cut < line.max()
    return way, cut if apart else None, gain


def first_map(problem: Problem, band: int, seed: list[int], training: Array) -> Fit:
    """One rigid ball about all of a problem's parts, fitted to a few of the rows."""
    layout = problem.layout
    reach = max(np.linalg.norm(p.center) + layout.bodies[p.body].radius for p in layout.parts)
    radius = float(min(_ROOM * reach, problem.data.width / 2))
    model = Model([Component(name=_NAME, center=(0, 0, 0), radius=radius, symmetry="C1")])
    problem = problem.of(model).without_code()
    variables = start_variables(problem, band, seed)
    for _ in range(_CONSENSUS):
        rough_sweep(problem, variables, training[:_FEW])
    return Fit(model, variables)


def look(problem: Problem, fit: Fit, count: int, rows: Array, training: Array) -> tuple[Look, Fit]:
    """Give the `first_map` so many channels, and place the rows in them."""
    fit, problem = fit.fork(), problem.of(fit.model).without_code()
    variables, grid = fit.variables, problem.grids(fit.variables.band)[0]
    density = variables.bodies[0].density
    smooth = gaussian_filter(density.channels[0], 1.0)
    gaps = distance_transform_edt(smooth < _FAINTEST * smooth.max(), grid.voxel)
    density.envelope = gaps <= _NEAR * grid.spec.radius / _ROOM
    density.channels = density.channels * density.envelope
    give_coordinates(variables, 0, [_NAME], Search, count)
    forget_weights(variables)
    for number in range(_GROWING + _WHOLE):
        some, taught = (training[:_FEW],) * 2 if number < _GROWING else (rows, training)
        posed = number % _POSE_PERIOD == 1 or number >= _GROWING
        watchers = [KeepEvidence.of(problem, some)]
        sweep = rough_sweep(problem, variables, some, taught, watchers, posed=posed)
        log.debug("the look gains %.2f", sweep.notes["gain", _NAME].mean())
    channels = mean_molecule(problem, variables, training).variables.bodies[0].density.channels
    placed, values = sweep.notes["evidence"], sweep.evidence(_NAME).normal_posterior()[0]
    taught = np.isin(placed, variables.members(training))
    taught = taught if taught.sum() > count else np.isin(placed, training)
    return Look(grid, gaussian_filter(channels, 0.5, axes=(1, 2, 3)), placed, values, taught), fit
