"""What is kept of a chain's draws. Its size per particle does not grow with their number."""

from copy import deepcopy
from dataclasses import dataclass, field, replace

import numpy as np

from hypermol.arrays import Array
from hypermol.inference.arclength import dial_geometry, knob_scales
from hypermol.inference.coefficients import System
from hypermol.inference.occupancy import cell_prior
from hypermol.inference.problem import Problem
from hypermol.inference.state import PARTICLE, ChainState, Globals, Locals
from hypermol.inference.visit import Findings
from hypermol.spill import Rows

SNAPSHOTS = 3  # whole draws of the particles' variables, for the final maps
_SPACING = 4  # sweeps between them
_SAME_MODE = 1 + 2 * np.cos(np.radians(20))  # the trace of a rotation by that much


@dataclass
class PoseMean:
    """Sums of each particle's poses in its main mode, which a majority vote finds."""

    rotations: Array  # (N, 3, 3)
    origins: Array  # (N, 2)
    count: Array  # (N,)
    lead: Array  # (N,) votes for that mode, less votes against

    def add(self, rotations: Array, origins: Array) -> None:
        near = np.einsum("nij,nij->n", self.rotations, rotations) > _SAME_MODE * self.count
        fresh = ~near & (self.lead == 0)
        self.rotations[fresh], self.origins[fresh], self.count[fresh] = 0, 0, 0
        taken = near | fresh
        self.rotations[taken] += rotations[taken]
        self.origins[taken] += origins[taken]
        self.count += taken
        self.lead += np.where(taken, 1, -1)

    def mean(self) -> tuple[Array, Array]:
        left, _, right = np.linalg.svd(self.rotations)
        return left @ right, self.origins / self.count[:, None]


@dataclass
class Record:
    """Sums over the kept draws, and short series with an entry per draw."""

    draws: int = 0
    junk: Array | None = None  # (N,) summed probability
    contrast: Array | None = None  # (N,)
    poses: PoseMean | None = None
    marginals: dict[str, Rows] = field(default_factory=dict)  # by knob (N, cells), summed
    scales: dict[str, list[Array]] = field(default_factory=dict)  # by knob (cells + 1,) arc length
    occupancy: dict[str, list[Array]] = field(default_factory=dict)  # by knob (cells,)
    gaps: dict[str, float] = field(default_factory=dict)  # by interval: how far apart its ends are
    watched: dict[str, list[Array]] = field(default_factory=dict)  # by knob: see `chain_error`
    series: dict[str, list[float]] = field(default_factory=dict)  # untouched by any ambiguity
    snapshots: list[Locals] = field(default_factory=list)
    paths: dict[int, Array] = field(default_factory=dict)  # by body, summed; -1 has the adjustments
    parameters: dict[int, list[Array]] = field(default_factory=dict)  # black boxes' last draws
    solve_error: float = 0.0  # the largest left in a draw of the coefficients

    def tally(self, problem: Problem) -> dict[str, Rows]:
        """The `marginals`, for a sweep to add to. Each process keeps only its own rows current."""
        for dial in problem.dials:
            for knob, cells in zip(dial.knobs, dial.space.shape, strict=True):
                if knob not in self.marginals:
                    self.marginals[knob] = problem.shelf.zeros((len(problem.data.flags), cells))
        return self.marginals

    def add(self, problem: Problem, state: ChainState, found: Findings, error: float) -> None:
        """Keep the draw that a sweep has just made."""
        count, particles, rows = len(problem.data.flags), state.particles, found.rows
        if self.junk is None or self.contrast is None:
            self.junk, self.contrast = np.zeros((2, count), np.float32)
        self.junk[rows] += found.junk
        self.contrast += particles.contrast
        self._watch(problem, found)
        if problem.free_poses:
            if self.poses is None:
                votes = np.zeros((2, count), np.int32)
                self.poses = PoseMean(np.zeros((count, 3, 3)), np.zeros((count, 2)), *votes)
            self.poses.add(particles.rotations, particles.origins)
        if self.draws % _SPACING == _SPACING - 1 or not self.snapshots:
            snapshot = deepcopy(particles.without(poses=not problem.free_poses, latent=True))
            self.snapshots = [*self.snapshots[1 - SNAPSHOTS :], snapshot]
        self.paths[-1] = self.paths.get(-1, 0) + state.shared.adjustments
        for index, body in enumerate(state.shared.bodies):
            if body.path is not None:
                self.paths[index] = self.paths.get(index, 0) + body.path
            if body.parameters is not None and self.draws % 2 == 0:
                self.parameters[index] = [*self.parameters.get(index, [])[-7:], body.parameters]
        self._add_series(problem, state, found)
        self.solve_error, self.draws = max(self.solve_error, error), self.draws + 1

    def _watch(self, problem: Problem, found: Findings) -> None:
        """Note the moments (n, 3) of a few particles' conditionals, a circle's in the plane."""
        chosen = np.argsort(found.rows[found.sampled])
        for dial in problem.dials:
            for knob, kind, cells in zip(
                dial.knobs, dial.space.axes, dial.space.shape, strict=True
            ):
                places = np.arange(cells) / cells + 0j
                places = np.exp(2j * np.pi * places) if kind == "circle" else places
                moments = (
                    found.marginals[knob][chosen]
                    @ np.c_[places.real, places.imag, abs(places) ** 2]
                )
                moments /= found.marginals[knob][chosen].sum(1, keepdims=True, dtype=float)
                self.watched.setdefault(knob, []).append(moments.astype(np.float32))

    def chain_error(self, knob: str) -> float:
        """The Monte Carlo variance of a particle's mean state, over its posterior variance.

        It is judged by how far the chain's two halves disagree.
        """
        if self.draws < 2:
            return 0.0
        first, second = (
            half.mean(0) for half in np.array_split(np.array(self.watched[knob], float), 2)
        )
        mean = (first + second) / 2
        variance = np.maximum(mean[:, 2] - np.square(mean[:, :2]).sum(1), 1e-5)
        return float(np.mean(np.square(first - second)[:, :2].sum(1) / 4 / variance))

    def mean_placement(self, shared: Globals) -> Globals:
        """A copy of the shared variables, with paths and placements at their means."""
        shared = deepcopy(shared)
        shared.adjustments = self.paths[-1] / self.draws
        for index, body in enumerate(shared.bodies):
            body.path = self.paths[index] / self.draws if index in self.paths else None
        return shared

    def particle_draws(self, state: ChainState) -> list[Locals]:
        """The snapshots, with the poses that were not stored because they are fixed."""
        poses = {"rotations": state.particles.rotations, "origins": state.particles.origins}
        return [own if len(own.origins) else replace(own, **poses) for own in self.snapshots]

    def _add_series(self, problem: Problem, state: ChainState, found: Findings) -> None:
        shared, good = state.shared, found.particles.kind == PARTICLE
        values = {
            "log_likelihood": found.score.mean(),
            "noise": np.exp(np.log(shared.noise[:, : state.band]).mean()),
        }
        geometry = dial_geometry(problem, state, System(problem, state, found.rows).gridded)
        for knob, scale in knob_scales(problem, state, geometry).items():
            self.scales.setdefault(knob, []).append(scale)
        for dial, points, weights in zip(problem.dials, geometry, shared.occupancy, strict=True):
            prior, name = cell_prior(dial.space, weights), "+".join(dial.knobs)
            values[f"{name}: motion size"] = np.sqrt(
                prior @ np.square(points - prior @ points).sum(1)
            )
            if not dial.moves and good.any():
                values[f"{name}: information"] = found.gains[good, dial.part].mean()
            for axis, knob in enumerate(dial.knobs):
                joint = np.moveaxis(prior.reshape(dial.space.shape), axis, 0)
                self.occupancy.setdefault(knob, []).append(joint.reshape(len(joint), -1).sum(1))
            if dial.space.kind == "interval":
                widest = np.linalg.norm(points[:, None] - points, axis=-1).max()
                self.gaps[name] = float(np.linalg.norm(points[0] - points[-1]) / max(widest, 1e-30))
        for name, value in values.items():
            self.series.setdefault(name, []).append(float(value))
