"""Each particle's pose, and the knobs of a smooth motion: in one block, as they trade off."""

from dataclasses import dataclass, replace

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.metropolis import Evaluation, Position, Rule, Target, climb, metropolis
from hypermol.blocks.protocol import ChunkUpdate, Outcome
from hypermol.imaging.planes import subtract
from hypermol.posterior.likelihood import Evidence, log_likelihood, overlaps
from hypermol.posterior.molecule import Batch, Molecule
from hypermol.posterior.pose_prior import pose_log_prior
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.gaussian import GaussianState, normal_summary
from hypermol.posterior.variables import PARTICLE, STILL, Latents, Variables

_FORBIDDEN = -1e30  # the log-density that stands for a user's minus infinity


def anchors(problem: Problem, rows: Array) -> tuple[Array, Array] | None:
    """The input's poses, if the prior is centred on them."""
    particles = problem.data.particles
    if not problem.anchored or particles.rotations is None:
        return None
    return particles.rotations[rows], particles.origins[rows]


def imaging_prior(problem: Problem, particles: Latents) -> Array:
    """The log-density (n,) of a user's prior on rotation, shift and contrast."""
    if problem.custom.imaging is None:
        return np.zeros(len(particles.kind))
    poses = {"rotation": particles.rotations, "shift": particles.origins}
    return problem.custom.imaging.values(poses | {"contrast": particles.contrast}).clip(_FORBIDDEN)


def pose_terms(molecule: Molecule, batch: Batch) -> tuple[Array, Array, Array]:
    """Its value (n,), and for proposals its gradient and diagonal curvature (n, 5)."""
    problem, particles = molecule.problem, batch.particles
    value, gradient, diagonal = pose_log_prior(
        molecule.variables.pose_prior,
        particles.rotations,
        particles.origins,
        anchors(problem, batch.chunk.rows),
    )
    if problem.custom.imaging is not None:
        step, here = 0.05 * problem.data.pixel_size, imaging_prior(problem, particles)
        for axis, offset in enumerate(step * np.eye(2), 3):
            up, down = (
                imaging_prior(
                    problem, replace(particles, origins=particles.origins + sign * offset)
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


def gaussian_of(variables: Variables, name: str) -> GaussianState:
    state = variables.states[name]
    assert isinstance(state, GaussianState)
    return state


def position_of(batch: Batch, name: str) -> Position:
    particles = batch.particles
    return Position(particles.rotations, particles.origins, particles.states[name])


def placed(particles: Latents, name: str, position: Position) -> Latents:
    """The particles at another position."""
    moved = particles.at(name, position.knobs)
    return replace(moved, rotations=position.rotations, origins=position.origins)


def geometry_target(
    molecule: Molecule, batch: Batch, images: Array, name: str, centres: Array, rest: Array | None
) -> Target:
    """The log-posterior of the knobs of one smooth motion, which may be STILL, and of the poses.

    The knobs are normal about `centres` (n, K). Given the images of the `rest` of the molecule, the
    poses are held instead.
    """
    part = None if name == STILL else molecule.variables.owner(name)
    contrast, held = batch.particles.contrast * (batch.particles.kind == PARTICLE), rest is not None
    precision = np.linalg.inv(gaussian_of(molecule.variables, name).covariance)
    first, size = 5 * (not held), 5 * (not held) + len(precision)
    to_origins = np.eye(size)
    to_origins[3:first, 3:first] = 0 if held else batch.unmagnify

    def target(position: Position) -> Evaluation:
        trial = replace(batch, particles=placed(batch.particles, name, position))
        slopes = rest[:, None] if rest is not None else molecule.slopes(trial, without=part)
        prediction = slopes[:, 0]
        if part is not None:
            prediction = molecule.add(part, trial, prediction.copy())
        residual = subtract(images, prediction, contrast)
        gradient, gram = np.zeros((len(images), size)), np.zeros((len(images), size, size))
        if part is not None:
            viewpoint, weights = molecule.viewpoint(part, trial), molecule.weights(part, trial)
            terms = molecule.projector(part).by_particle(viewpoint, weights, residual, not held)
            gradient, gram = gradient + terms[0], gram + terms[1]
        if not held:
            products = molecule.problem.backend.pose_gram(batch.k, slopes, residual)
            gradient[:, :5] += products[:, :5, 6]
            gram[:, :5, :5] += products[:, :5, :5]
        gradient = contrast[:, None] * gradient @ to_origins.T
        curvature = contrast[:, None, None] ** 2 * (to_origins @ gram @ to_origins.T)
        offsets, value = (
            position.knobs - centres,
            log_likelihood(*overlaps(images, prediction), contrast),
        )
        value -= np.vecdot(offsets @ precision, offsets) / 2
        gradient[:, first:] -= offsets @ precision
        curvature[:, first:, first:] += precision
        if not held:
            prior, slope, diagonal = pose_terms(molecule, trial)
            value += prior
            gradient[:, :5] += slope
            curvature[:, :5, :5] += diagonal[:, None] * np.eye(5)
        return Evaluation(position, value, gradient, curvature, prediction)

    return target


def align(molecule: Molecule, batch: Batch, images: Array, steps: int) -> Evaluation:
    """Take a batch uphill, as particles all, in its poses and its first smooth motion."""
    name = next(iter(smooth_motions(molecule.variables)), STILL)
    batch.particles.kind[:], start = PARTICLE, position_of(batch, name)
    centres = gaussian_of(molecule.variables, name).nearest(start.knobs)
    fit = climb(geometry_target(molecule, batch, images, name, centres, None), start, steps)
    batch.particles = placed(batch.particles, name, fit.position)
    return fit


@dataclass(frozen=True)
class Geometry:
    """One Metropolis step. Junk stays as it is: its image says nothing of its position."""

    rule: Rule
    name: str = STILL  # of the smooth motion
    posed: bool = True

    def move(
        self, update: ChunkUpdate, target: Target, before: Evaluation
    ) -> tuple[Evaluation, Array]:
        """Move the batch. Gives the fit that describes its conditional, and which accepted."""
        after, accepted = metropolis(target, before, self.rule, update.rng)
        fit = after.where(accepted & update.informed, before)
        update.batch.particles = placed(update.batch.particles, self.name, fit.position)
        update.predict(fit.prediction)
        return fit, accepted

    def step(self, update: ChunkUpdate) -> Outcome:
        molecule, batch, name = update.molecule, update.batch, self.name
        state, start = gaussian_of(molecule.variables, name), position_of(batch, name)
        centres = state.centres[state.clusters(start.knobs, update.rng)]
        rest = None if self.posed else update.without(molecule.variables.owner(name))
        target = geometry_target(molecule, batch, update.images, name, centres, rest)
        fit, accepted = self.move(update, target, target(start))
        covariance = np.linalg.inv(fit.curvature + 1e-6 * np.eye(fit.gradient.shape[1]))
        if self.posed:
            update.notes["pose errors"] = normal_summary(fit.gradient, covariance)[:, 1, :5]
        if name != STILL:
            knobs = slice(-state.size, None)
            mean = fit.position.knobs + np.matvec(covariance, fit.gradient)[:, knobs]
            spread = covariance[:, knobs, knobs]
            precision = np.linalg.inv(spread) if self.posed else fit.curvature
            _note_conditional(update, name, mean, spread, precision, centres)
        changed = " and ".join(["poses"] * self.posed + ["motions"] * (name != STILL))
        return Outcome(
            changed, float(accepted[update.informed].mean()) if update.informed.any() else None
        )


def _note_conditional(
    update: ChunkUpdate, name: str, mean: Array, covariance: Array, precision: Array, centres: Array
) -> None:
    """The knobs' conditional, the pose integrated out, as the Gauss-Newton step has it."""
    state = gaussian_of(update.molecule.variables, name)
    prior = np.linalg.inv(state.covariance)
    seen = Evidence(np.matvec(precision, mean) - centres @ prior, precision - prior)
    update.posteriors[name], update.evidence[name] = normal_summary(mean, covariance), seen
    # A gain extrapolates to the part at rest, and poorly so for a sharp map. Information does not.
    update.gains[name] = state.posterior(seen, covariance)[3]
    update.notes["information", name] = np.linalg.slogdet(precision @ state.covariance)[1] / 2
