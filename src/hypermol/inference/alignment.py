"""The pose block: the images' likelihood as a target for the steps of `poses`."""

from dataclasses import replace

import numpy as np

from hypermol.arrays import Array
from hypermol.inference.molecule import Batch, Molecule
from hypermol.inference.poses import Fit, Target, metropolis, pick, pose_prior
from hypermol.inference.problem import Problem
from hypermol.inference.state import PARTICLE, Locals


def anchors(problem: Problem, rows: Array) -> tuple[Array, Array] | None:
    """The input's poses, if the prior is centred on them."""
    particles = problem.data.particles
    if not problem.anchored or particles.rotations is None:
        return None
    return particles.rotations[rows], particles.origins[rows]


def imaging_prior(problem: Problem, particles: Locals) -> Array:
    """The log-density (n,) of a user's prior on rotation, shift and contrast."""
    if problem.custom is None or problem.custom.imaging is None:
        return np.zeros(len(particles.kind))
    variables = {"rotation": particles.rotations, "shift": particles.origins}
    return problem.custom.imaging.values(variables | {"contrast": particles.contrast}).clip(-1e30)


def _shift_slopes(problem: Problem, particles: Locals) -> tuple[Array, Array]:
    """That prior's gradient and curvature (n, 2) by the origin, which shape the proposals."""
    step = 0.05 * problem.data.pixel_size
    here, slopes, bends = imaging_prior(problem, particles), [], []
    for offset in step * np.eye(2):
        up, down = (
            imaging_prior(problem, replace(particles, origins=particles.origins + sign * offset))
            for sign in (1, -1)
        )
        smooth = np.minimum(np.minimum(up, down), here) > -1e29  # not at a forbidden value
        slopes.append(smooth * (up - down) / (2 * step))
        bends.append(smooth * np.maximum(2 * here - up - down, 0) / step**2)
    return np.stack(slopes, 1), np.stack(bends, 1)


def pose_target(molecule: Molecule, batch: Batch, images: Array) -> Target:
    """The log-posterior of the batch's poses, given all else."""
    problem, contrast = molecule.problem, batch.particles.contrast
    held = anchors(problem, batch.chunk.rows)
    to_origins = np.eye(5)
    to_origins[3:, 3:] = batch.unmagnify

    def target(rotations: Array, origins: Array) -> Fit:
        posed = replace(batch.particles, rotations=rotations, origins=origins)
        slopes = molecule.slopes(replace(batch, particles=posed))
        gram = problem.backend.pose_gram(batch.k, slopes, images)
        value, gradient, diagonal = pose_prior(molecule.shared.poses, rotations, origins, held)
        value += contrast * gram[:, 5, 6] - contrast**2 * gram[:, 5, 5] / 2
        if problem.custom is not None and problem.custom.imaging is not None:
            value += imaging_prior(problem, posed)
            slope, bend = _shift_slopes(problem, posed)
            gradient[:, 3:] += slope
            diagonal[:, 3:] += bend
        a = contrast[:, None]
        gradient += (a * gram[:, :5, 6] - a**2 * gram[:, :5, 5]) @ to_origins.T
        curvature = a[..., None] ** 2 * (to_origins @ gram[:, :5, :5] @ to_origins.T)
        return Fit(value, gradient, curvature + diagonal[:, None] * np.eye(5), slopes[:, 0])

    return target


def update_poses(
    molecule: Molecule, batch: Batch, images: Array, rng: np.random.Generator, exact: bool
) -> tuple[Array, Array]:
    """Step the batch's poses. Gives its prediction, and each pose's curvature (n, 5, 5).

    In an exact sweep junk keeps its pose, which then says nothing and is said nothing of.
    """
    particles, target = batch.particles, pose_target(molecule, batch, images)
    before = target(particles.rotations, particles.origins)
    blind = exact and molecule.problem.method("poses") == "mh"
    rotations, origins, fit = metropolis(
        target, particles.rotations, particles.origins, before, rng, exact, blind
    )
    free = (particles.kind == PARTICLE) | (not exact)
    particles.rotations = pick(free, rotations, particles.rotations)
    particles.origins = pick(free, origins, particles.origins)
    prediction = fit.prediction if free.all() else pick(free, fit.prediction, before.prediction)
    return prediction, fit.curvature
