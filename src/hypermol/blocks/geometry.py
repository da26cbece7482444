"""Each particle's pose, and the knobs of smooth motions: in one block, as they trade off."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.metropolis import Evaluation, Position, Rule, Target, climb, metropolis
from hypermol.blocks.protocol import ChunkUpdate, Outcome
from hypermol.imaging.planes import subtract
from hypermol.posterior.batch import Batch, by_exposure
from hypermol.posterior.derivatives import derivatives
from hypermol.posterior.likelihood import Evidence, choose, log_likelihood, overlaps
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.placements.flow import Flow
from hypermol.posterior.placements.protocol import DIFFERENTIATED
from hypermol.posterior.pose_prior import pose_log_prior
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.gaussian import GaussianState, normal_summary
from hypermol.posterior.variables import PARTICLE, STILL, Latents, Variables

_FORBIDDEN = -1e30  # the log-density that stands for a user's minus infinity

Names = tuple[str, ...]  # of states whose coordinates are stepped together


def anchors(problem: Problem, rows: Array) -> tuple[Array, Array] | None:
    """The input's poses, if the prior is centred on them."""
    particles = problem.data.particles
    if not problem.anchored or particles.rotations is None:
        return None
    return particles.rotations[rows], particles.origins[rows]


def imaging_prior(problem: Problem, rows: Array, particles: Latents) -> Array:
    """The log-density (n,) of a user's prior on rotation, shift and contrast."""
    if problem.custom.imaging is None:
        return np.zeros(len(particles.kind))
    poses = {"rotation": particles.rotations, "shift": particles.origins}
    given = {key: x[None] for key, x in (poses | {"contrast": particles.contrast}).items()}
    return problem.custom.imaging.at_rows(rows, given)[0].clip(_FORBIDDEN)


def pose_terms(molecule: Molecule, batch: Batch) -> tuple[Array, Array, Array]:
    """Its value (n,), and for proposals its gradient and diagonal curvature (n, 5 or 6)."""
    problem, particles = molecule.problem, batch.particles
    value, gradient, diagonal = pose_log_prior(
        molecule.variables.pose_prior,
        particles.rotations,
        particles.origins,
        anchors(problem, batch.chunk.rows),
    )
    if problem.custom.imaging is not None:
        rows = batch.chunk.rows
        step, here = 0.05 * problem.data.pixel_size, imaging_prior(problem, rows, particles)
        for axis, offset in enumerate(step * np.eye(particles.pose_size - 3), 3):
            up, down = (
                imaging_prior(
                    problem, rows, replace(particles, origins=particles.origins + sign * offset)
                )
                for sign in (1, -1)
            )
            allowed = np.minimum(np.minimum(up, down), here) > _FORBIDDEN / 10
            gradient[:, axis] += allowed * (up - down) / (2 * step)
            diagonal[:, axis] += allowed * np.maximum(2 * here - up - down, 0) / step**2
        value += here
    return value, gradient, diagonal


def smooth_motions(variables: Variables) -> list[str]:
    """The states whose coordinates move a part."""
    names = (part.motion for part in variables.parts)
    return [name for name in names if name != STILL and variables.states[name].smooth]


def flows(variables: Variables) -> list[str]:
    """Those that bend a part."""
    bent = (
        p.motion for p in variables.parts if isinstance(variables.bodies[p.body].placement, Flow)
    )
    return [name for name in bent if name in smooth_motions(variables)]


def motion_blocks(variables: Variables) -> list[Names]:
    """The smooth motions by tree. Those of one tree move the same parts, and so trade off."""
    trees: dict[int, list[str]] = {}
    for name in smooth_motions(variables):
        trees.setdefault(variables.lineage(variables.owner(name))[-1], []).append(name)
    return [tuple(names) for names in trees.values()]


def gaussian_of(variables: Variables, name: str) -> GaussianState:
    state = variables.states[name]
    assert isinstance(state, GaussianState)
    return state


def places_of(particles: Latents, names: Names, first: int = 0) -> dict[str, slice]:
    """Where each state's coordinates are among all, if those begin at `first`."""
    ends = np.cumsum([first, *(particles.states[name].shape[1] for name in names)]).tolist()
    return {name: slice(*pair) for name, pair in zip(names, pairwise(ends), strict=True)}


def _joined(pieces: list[Array], particles: Latents) -> Array:
    return pieces[0] if len(pieces) == 1 else np.concatenate([particles.states[STILL], *pieces], 1)


def position_of(batch: Batch, names: Names) -> Position:
    particles = batch.particles
    knobs = _joined([particles.states[name] for name in names], particles)
    return Position(particles.rotations, particles.origins, knobs)


def placed(particles: Latents, names: Names, position: Position) -> Latents:
    """The particles at another position."""
    places = places_of(particles, names).items()
    states = {name: np.ascontiguousarray(position.knobs[:, place]) for name, place in places}
    poses = {"rotations": position.rotations, "origins": position.origins}
    return replace(particles, states=particles.states | states, **poses)


def cluster_centres(
    variables: Variables, particles: Latents, names: Names, rng: np.random.Generator | None = None
) -> Array:
    """(n, K) of each prior's cluster that a particle is drawn to be in, or is likeliest in."""
    centres = []
    for name in names:
        state, values = gaussian_of(variables, name), particles.states[name]
        centres.append(state.centres[state.clusters(values, rng)] if rng else state.nearest(values))
    return _joined(centres, particles)


def prior_precision(variables: Variables, names: Names) -> Array:
    """(K, K) of the knobs about their clusters' centres."""
    covariances = [gaussian_of(variables, name).covariance for name in names]
    ends = np.cumsum([0, *map(len, covariances)])
    whole = np.zeros((ends[-1], ends[-1]))  # SciPy's `block_diag` takes ten times as long
    for place, covariance in zip(map(slice, ends, ends[1:]), covariances, strict=True):
        whole[place, place] = covariance
    return np.linalg.inv(whole)


def geometry_target(
    molecule: Molecule,
    batch: Batch,
    images: Array,
    names: Names,
    centres: Array,
    rest: Array | None,
) -> Target:
    """The log-posterior of the knobs of some smooth motions, which may be none, and of the poses.

    The knobs are normal about `centres` (n, K). Given the images of the `rest` of the molecule, the
    poses are held instead.
    """
    moved, posed = molecule.variables.dependents(*names), rest is None
    contrast = batch.particles.contrast * (batch.particles.kind == PARTICLE)
    precision, first = prior_precision(molecule.variables, names), 5 * posed
    places = places_of(batch.particles, names, first)
    pose = batch.particles.pose_size * posed  # where an exposure's has `first` numbers
    others = [part for part in molecule.parts if posed and part not in moved]
    if len(others) == 1 and molecule.is_plain(others[0]):  # one kernel gives all its terms
        moved, others = list(molecule.parts), []

    def target(position: Position) -> Evaluation:
        trial = replace(batch, particles=placed(batch.particles, names, position))
        prediction = batch.blank() if rest is None else rest.copy()
        if others:
            slopes = molecule.slopes(trial, without=moved)
            by_exposure(prediction)[:] = slopes[:, 0]
        for part in moved:
            molecule.viewpoint(part, trial).memo[DIFFERENTIATED] = True
        residual = subtract(images, molecule.predict(trial, moved, prediction), contrast)
        gradient, gram = derivatives(molecule, trial, moved, residual, places, posed)
        if others:
            products = molecule.problem.backend.pose_gram(batch.k, slopes, by_exposure(residual))
            gradient[:, :5] += products[:, :5, 6]
            gram[:, :5, :5] += products[:, :5, :5]
        gradient, gram = batch.by_particle(gradient, gram, posed)
        gradient, curvature = contrast[:, None] * gradient, contrast[:, None, None] ** 2 * gram
        offsets = position.knobs - centres
        value = log_likelihood(*overlaps(images, prediction), contrast)
        value -= np.vecdot(offsets @ precision, offsets) / 2
        gradient[:, pose:] -= offsets @ precision
        curvature[:, pose:, pose:] += precision
        if posed:
            prior, slope, diagonal = pose_terms(molecule, trial)
            value += prior
            gradient[:, :pose] += slope
            curvature[:, :pose, :pose] += diagonal[:, None] * np.eye(pose)
        return Evaluation(position, value, gradient, curvature, prediction)

    return target


def align(molecule: Molecule, batch: Batch, images: Array, steps: int) -> Evaluation:
    """Take a batch uphill, as particles all, in its poses and its first tree's smooth motions."""
    names = next(iter(motion_blocks(molecule.variables)), ())
    batch.particles.kind[:], start = PARTICLE, position_of(batch, names)
    centres = cluster_centres(molecule.variables, batch.particles, names)
    found = climb(geometry_target(molecule, batch, images, names, centres, None), start, steps)
    batch.particles = placed(batch.particles, names, found.position)
    return found


@dataclass(frozen=True)
class Geometry:
    """One Metropolis step. Junk stays as it is: its image says nothing of its position."""

    rule: Rule
    names: Names = ()  # of the smooth motions
    posed: bool = True

    def move(
        self, update: ChunkUpdate, target: Target, before: Evaluation, centres: Array
    ) -> tuple[Evaluation, Array]:
        """Move the batch. Gives the point that describes its conditional, and which accepted."""
        after, accepted = metropolis(target, before, self.rule, update.rng)
        point = after.where(accepted & update.informed, before)
        update.batch.particles = placed(update.batch.particles, self.names, point.position)
        update.predict(point.prediction)
        return point, accepted

    def step(self, update: ChunkUpdate) -> Outcome:
        molecule, batch, names = update.molecule, update.batch, self.names
        centres = cluster_centres(molecule.variables, batch.particles, names, update.rng)
        rest = None if self.posed else update.without(*molecule.variables.dependents(*names))
        target = geometry_target(molecule, batch, update.images, names, centres, rest)
        point, accepted = self.move(update, target, target(position_of(batch, names)), centres)
        covariance = np.linalg.inv(point.curvature + 1e-6 * np.eye(point.gradient.shape[1]))
        pose = batch.particles.pose_size * self.posed
        if self.posed:
            update.notes["pose errors"] = normal_summary(point.gradient, covariance)[:, 1, :pose]
        knobs = slice(pose, None)
        means = point.position.knobs + np.matvec(covariance, point.gradient)[:, knobs]
        for name, place in places_of(batch.particles, names).items():
            spread = covariance[:, knobs, knobs][:, place, place]
            precision = np.linalg.inv(spread) if self.posed or len(names) > 1 else point.curvature
            _note_conditional(update, name, means[:, place], spread, precision, centres[:, place])
        changed = " and ".join(["poses"] * self.posed + ["motions"] * bool(names))
        shown = accepted[update.informed]
        return Outcome(changed, float(shown.mean()) if len(shown) else None)


def _note_conditional(
    update: ChunkUpdate, name: str, mean: Array, covariance: Array, precision: Array, centres: Array
) -> None:
    """The knobs' conditional, the rest of the block integrated out, as Gauss-Newton has it."""
    state = gaussian_of(update.molecule.variables, name)
    prior = np.linalg.inv(state.covariance)
    seen = Evidence(np.matvec(precision, mean) - centres @ prior, precision - prior)
    shares, means, _, gain = state.posterior(seen, covariance)
    # The chain changes a particle's cluster slowly. Its conditional need not wait for that.
    mean = means[np.arange(len(means)), choose(shares, update.rng)] if shares.shape[1] > 1 else mean
    update.posteriors[name], update.evidence[name] = normal_summary(mean, covariance), seen
    # A gain extrapolates to the part at rest, and poorly so for a sharp map. Information does not.
    update.gains[name] = gain
    update.notes["information", name] = np.linalg.slogdet(precision @ state.spread)[1] / 2
