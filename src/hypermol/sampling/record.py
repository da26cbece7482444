"""What is kept of a chain's draws. Its size per particle does not grow with their number."""

from copy import deepcopy
from dataclasses import dataclass, field, replace

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.protocol import ChunkUpdate, Sweep
from hypermol.linear.system import System
from hypermol.posterior.blackboxes import black_boxes
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import PARTICLE, Latents, Variables
from hypermol.sampling.arclength import arc_lengths, cell_points, state_metrics
from hypermol.sampling.box_draws import BoxDraws
from hypermol.schema import stored
from hypermol.spill import Rows, Shelf

SNAPSHOTS = 3  # whole draws of the particles' variables, for the final maps
_SPACING = 4  # sweeps between them
JOINT_DRAWS = 32  # draws of all knobs together, for the basins; fewer if they would outgrow
JOINT_BYTES = 2**27
_WATCHED = 1000  # particles whose conditionals are followed from draw to draw
_SAME_MODE = 1 + 2 * np.cos(np.radians(20))  # the trace of a rotation by that much


@stored("pose mean", "rotations origins count lead")
@dataclass
class PoseMean:
    """Sums of each particle's poses in its main mode, which a majority vote finds."""

    rotations: Array  # (N, 3, 3)
    origins: Array  # (N, 2), or (N, 3) with a depth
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


@dataclass(frozen=True)
class Tally:
    """The particle block that adds up the conditionals of each knob, and watches a few."""

    marginals: dict[str, Rows]
    watched: Array  # (N,) bool

    def step(self, update: ChunkUpdate) -> None:
        rows, variables = update.batch.chunk.rows, update.molecule.variables
        watched = self.watched[rows]
        update.notes["watched"] = rows[watched]
        for name, posterior in update.posteriors.items():
            state = variables.states[name]
            best = state.marginals(update.scanned.get(name, posterior))
            # Only some sweeps scan, and the verdict compares draws that must be alike.
            usual = (
                state.marginals(posterior[watched])
                if name in update.scanned
                else [shares[watched] for shares in best]
            )
            for knob, shares, followed in zip(state.knobs(name), best, usual, strict=True):
                self.marginals[knob.name][rows] += shares
                places = np.arange(knob.cells) / knob.cells + 0j
                places = np.exp(2j * np.pi * places) if knob.kind == "circle" else places
                moments = followed @ np.c_[places.real, places.imag, abs(places) ** 2]
                moments /= followed.sum(1, keepdims=True, dtype=float)
                update.notes["watched", knob.name] = moments.astype(np.float32)


def _cells(variables: Variables, particles: Latents) -> Array:
    """(N, knobs) in the order of `variables.knobs`, in as few bytes as hold them."""
    kind = np.min_scalar_type(max((knob.cells for knob in variables.knobs()), default=1) - 1)
    cells = (state.cells(particles.states[name]) for name, state in variables.states.items())
    return np.concatenate([of_state.astype(kind) for of_state in cells], 1)


@stored(
    "record",
    "draws junk contrast poses marginals scales occupancy gaps watched series snapshots "
    "placements adjustments parameters solve_error acceptance joint boxes",
)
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
    watched: dict[str, list[Array]] = field(default_factory=dict)  # by knob: (n, 3) moments
    series: dict[str, list[float]] = field(default_factory=dict)  # untouched by any ambiguity
    snapshots: list[Latents] = field(default_factory=list)
    placements: dict[int, Array] = field(default_factory=dict)  # by body, summed parameters
    adjustments: Array = field(default_factory=lambda: np.zeros(6))  # by part, summed
    parameters: dict[int, list[Array]] = field(default_factory=dict)  # only in earlier formats
    solve_error: float = 0.0  # the largest left in a draw of the coefficients
    acceptance: dict[str, list[float]] = field(default_factory=dict)  # by block
    joint: list[Array] = field(default_factory=list)  # the last draws' cells (N, knobs)
    boxes: dict[int, BoxDraws] = field(default_factory=dict)  # by body

    def tally(self, problem: Problem, variables: Variables, shelf: Shelf) -> Tally:
        """What adds a sweep to the `marginals`. Each process keeps only its own rows current."""
        usable, watched = problem.data.usable, np.zeros(len(problem.data.flags), bool)
        watched[usable[:: len(usable) // _WATCHED + 1]] = True
        for knob in variables.knobs():
            if knob.name not in self.marginals:
                self.marginals[knob.name] = shelf.zeros((len(watched), knob.cells))
        return Tally(self.marginals, watched)

    def add(self, sweep: Sweep) -> None:
        """Keep the draw that a sweep has just made."""
        problem, variables, notes = sweep.problem, sweep.variables, sweep.notes
        count, particles = len(problem.data.flags), variables.particles
        if self.junk is None or self.contrast is None:
            self.junk, self.contrast = np.zeros((2, count), np.float32)
        self.junk[notes["rows"]] += notes["junk"]
        self.contrast += particles.contrast
        for knob in variables.knobs():
            moments = notes["watched", knob.name][np.argsort(notes["watched"])]
            self.watched.setdefault(knob.name, []).append(moments)
        if problem.free_poses:
            if self.poses is None:
                votes = np.zeros((2, count), np.int32)
                self.poses = PoseMean(
                    np.zeros((count, 3, 3)), np.zeros(particles.origins.shape), *votes
                )
            self.poses.add(particles.rotations, particles.origins)
        latest = _cells(variables, particles)
        room = int(np.clip(JOINT_BYTES // max(latest.nbytes, 1), 2, JOINT_DRAWS))
        self.joint = [*self.joint_draws(variables), latest][-room:]
        if self.draws % _SPACING == _SPACING - 1 or not self.snapshots:
            snapshot = deepcopy(particles if problem.free_poses else particles.without_poses())
            self.snapshots = [*self.snapshots[1 - SNAPSHOTS :], snapshot]
        self.adjustments = self.adjustments + [part.adjustment for part in variables.parts]
        for index, body in enumerate(variables.bodies):
            self.placements[index] = self.placements.get(index, 0) + body.placement.parameters
        for index in black_boxes(variables):
            self.boxes.setdefault(index, BoxDraws()).add(variables, index)
        for name, value in self._measure(sweep).items():
            self.series.setdefault(name, []).append(float(value))
        for name, rate in sweep.acceptance().items():
            self.acceptance.setdefault(name, []).append(rate)
        self.solve_error, self.draws = max(self.solve_error, sweep.residual()), self.draws + 1

    def chain_error(self, knob: str, slight: float = 0.003) -> float:
        """The Monte Carlo variance of a particle's mean state, over its posterior variance.

        It is the variance of a conditional mean that the chain has not seen. The whole is half the
        squared distance between unrelated draws. Even the first and the last are not that, if poses
        hold the states back, so the distance is followed to twice the chain's length. No posterior
        deviation counts as less than `slight`.
        """
        moments = np.array(self.watched[knob], float)
        if len(moments) < 2:
            return 0.0
        means, mean = moments[..., :2], moments.mean(0)
        variance = np.maximum(mean[:, 2] - np.square(mean[:, :2]).sum(1), slight**2)
        half, whole = (
            np.square(means[lag:] - means[:-lag]).sum(2).mean(0) / 2
            for lag in (len(means) // 2, len(means) - 1)
        )
        unseen = 2 * whole - half - means.var(0).sum(1)
        weights = 1 / (variance + np.median(variance))  # so that neither extreme decides
        return float(max(unseen @ weights / (variance @ weights), 0))

    def mean_placement(self, variables: Variables) -> Variables:
        """A fork of the variables, with placements and adjustments at their means."""
        mean = variables.fork()
        for part, total in zip(mean.parts, self.adjustments, strict=True):
            part.adjustment = total / self.draws
        for index, total in self.placements.items():
            mean.bodies[index].placement.parameters = total / self.draws
        return mean

    def particle_draws(self, variables: Variables) -> list[Latents]:
        """The snapshots, with the poses that were not stored because they are fixed."""
        particles = variables.particles
        posed = (
            replace(s, rotations=particles.rotations, origins=particles.origins)
            for s in self.snapshots
        )
        return self.snapshots if len(self.snapshots[0].origins) else list(posed)

    def joint_draws(self, variables: Variables) -> list[Array]:
        """The last draws' cells (N, knobs). An earlier release kept only its snapshots."""
        return self.joint or [_cells(variables, snapshot) for snapshot in self.snapshots]

    def box_draws(self, variables: Variables, body: int) -> BoxDraws:
        """A black box's. A chain that an earlier release finished has only its last."""
        if body not in self.boxes:
            self.boxes.setdefault(body, BoxDraws()).add(variables, body)
        return self.boxes[body]

    def _measure(self, sweep: Sweep) -> dict[str, float]:
        """Note each knob's scale and occupancy. Gives the entries of the series."""
        problem, variables, rows = sweep.problem, sweep.variables, sweep.notes["rows"]
        good = variables.particles.kind[rows] == PARTICLE
        values = {
            "log_likelihood": sweep.notes["score"].mean(),
            "noise": np.exp(np.log(variables.noise[:, : variables.band]).mean()),
        }
        for name, metric in state_metrics(
            problem, variables, System(problem, variables, rows).gridded
        ).items():
            state, part = variables.states[name], variables.parts[variables.owner(name)]
            knobs = state.knobs(name)
            label, scales = (
                "+".join(k.name for k in knobs),
                [np.linspace(0, 1, k.cells + 1) for k in knobs],
            )
            if isinstance(state, GridState):
                prior = state.prior
                points = cell_points(variables, name, metric)
                # A knob that a user's code sees must keep its scale.
                if problem.custom.states is None and part.body not in black_boxes(variables):
                    scales = arc_lengths(state, points)
                if state.space.kind == "interval":
                    spans = np.linalg.norm(points[:, None] - points, axis=-1)
                    self.gaps[label] = float(spans[0, -1] / max(spans.max(), 1e-30))
                sizes = {label: prior @ np.square(points - prior @ points).sum(1)}
            else:
                squares = variables.particles.states[name][rows].var(0) * np.square(metric).sum(1)
                sizes = dict(zip(label.split("+"), squares, strict=True))
            values |= {f"{knob}: motion size": np.sqrt(size) for knob, size in sizes.items()}
            if good.any() and (part.motion != name or state.smooth):
                gains = sweep.notes.get(("information", name), sweep.notes["gain", name])
                values[f"{label}: information"] = gains[good].mean()
            occupancy = state.occupancy(
                variables.particles.states[name][rows[good]], variables.rng(Stream.OCCUPANCY_RECORD)
            )
            for knob, scale, shares in zip(knobs, scales, occupancy, strict=True):
                self.scales.setdefault(knob.name, []).append(scale)
                self.occupancy.setdefault(knob.name, []).append(shares)
        return values
