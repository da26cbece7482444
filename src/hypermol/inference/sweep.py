"""One sweep of the Gibbs sampler over all blocks."""

import numpy as np

from hypermol.arrays import Array
from hypermol.inference import occupancy
from hypermol.inference.adaptation import learn_prior, orthonormalise
from hypermol.inference.alignment import anchors
from hypermol.inference.backprojection import Backprojection, gradients, gridded_weights, moments
from hypermol.inference.blackboxes import draw_black_boxes, fit_black_boxes
from hypermol.inference.coefficients import System, Vector, combine
from hypermol.inference.contrast import draw_contrast_sd, draw_kinds_prior, draw_noise
from hypermol.inference.langevin import langevin_step
from hypermol.inference.poses import learn_pose_prior
from hypermol.inference.problem import Problem
from hypermol.inference.solver import solve
from hypermol.inference.state import CLUTTER, PARTICLE, ChainState
from hypermol.inference.travel import draw_travel, fit_travel
from hypermol.inference.visit import Findings, Plan, Sums, visit_particles

_MOST_JUNK = 0.5  # the burn-in never expects more, or a poor map would be left without images


def sweep(
    problem: Problem, state: ChainState, plan: Plan, rate: float = 1.0, inflation: float = 1.0
) -> tuple[Findings, float]:
    """Advance the chain in place. Gives the findings, and the error left in the coefficients.

    In the burn-in, and when `rate` is below 1, the coefficients take one Langevin step of that
    length, as though there were `inflation` times as many particles as were visited.
    """
    method = problem.method("coefficients") if plan.exact and rate == 1 else "rough"
    if method == "exact" and System(problem, state, plan.rows).user_priors:
        method = "mala"
    # The pass's misfit serves a draw of the noise or of the coefficients, but either outdates it.
    # Free poses are tied closely to the map, which then needs most of the turns.
    period = 4 if problem.free_poses or method != "exact" else 2
    noise_turn = method != "rough" and state.sweep % period == period - 1
    sums: Sums = "none" if noise_turn else "perturbed" if method == "exact" else "plain"
    with problem.timed("particles"):
        found, shares, misfit = visit_particles(problem, state, plan, sums)
    taught = plan.rows if plan.held_out is None else plan.rows[~plan.held_out[plan.rows]]
    error = 0.0
    if not noise_turn:
        with problem.timed("coefficients"):
            gradient = gradients(shares)
            if not plan.exact:
                gradient = adapt(problem, state, shares, gradient)
            error = _update_coefficients(
                System(problem, state, taught, inflation), gradient, method, rate
            )
    if noise_turn or method == "rough":
        _update_noise(problem, state, found, misfit)
    with problem.timed("paths and black boxes"):
        if not plan.exact:
            fit_travel(problem, state, taught, copies=plan.poses and problem.free_poses)
            fit_black_boxes(problem, state, taught)
    _update_hyperparameters(problem, state, found, plan.exact)
    state.sweep += 1
    return found, error


def _update_coefficients(system: System, gradient: Vector, method: str, rate: float) -> float:
    pull, error = system.pull(gradient), 0.0
    if method == "exact":
        step, error = solve(system, combine(pull, 1, system.noise(2, data=False)))
    elif method == "rough":
        heat = np.sqrt((2 - rate) / rate)
        step = system.rough_step(combine(pull, heat, system.noise(2, data=True)))
    else:
        step = langevin_step(system, pull, method)
    system.move_to(combine(system.position, rate, step))
    return error


def _update_noise(problem: Problem, state: ChainState, found: Findings, misfit: Array) -> None:
    data, band = problem.data, state.band
    groups = data.particles.group[found.rows[found.particles.kind != CLUTTER]]
    pixels = np.outer(
        np.bincount(groups, minlength=len(misfit)), np.diff(data.lattice.starts(band))
    )
    state.shared.noise[:, :band] = draw_noise(misfit, pixels, data.power[:, :band], state.rng(12))


def draw_parametric(problem: Problem, state: ChainState) -> None:
    """A kept draw of the paths, placements and black boxes, which all need every image."""
    with problem.timed("paths and black boxes"):
        draw_travel(problem, state, problem.data.usable)
        draw_black_boxes(problem, state, problem.data.usable)


def adapt(
    problem: Problem,
    state: ChainState,
    shares: list[Backprojection],
    gradient: Vector,
    rebase: bool = True,
) -> Vector:
    """Tune every body's weights, basis and prior. Gives the gradient in the new basis."""
    sums, bodies = moments(shares), state.shared.bodies
    if shares[0].weights:
        for body, weight, products in zip(bodies, gridded_weights(shares), sums, strict=True):
            body.weight = weight / np.float32(max(products[0, 0], 1e-9))

    def tune(index: int) -> Array:
        own = gradient[index]
        if rebase:
            own = orthonormalise(problem, state, index, sums[index], own)
        learn_prior(problem, state, index, max(sums[index][0, 0], 1e-9), own)
        return own

    return problem.team.map(tune, range(len(bodies)))


def _update_hyperparameters(
    problem: Problem, state: ChainState, found: Findings, exact: bool
) -> None:
    shared, rng, kind = state.shared, state.rng(3), found.particles.kind
    good = kind == PARTICLE
    shared.kinds = draw_kinds_prior(kind, rng)
    contrast = found.particles.contrast[good]
    own_prior = problem.custom is not None and problem.custom.imaging is not None
    if not exact:
        shared.kinds[PARTICLE] = max(shared.kinds[PARTICLE], 1 - _MOST_JUNK)
    if not exact and good.any() and not own_prior:
        scale = float(np.clip(contrast.mean(), 0.5, 2))
        contrast = contrast / scale
        state.particles.contrast[found.rows] /= scale
        for body in shared.bodies:
            body.channels, body.gain = body.channels * np.float32(scale), body.gain * scale
    if not own_prior:
        shared.contrast_sd = draw_contrast_sd(contrast, rng)
    for index, dial in enumerate(problem.dials):
        if shared.bodies[problem.layout.parts[dial.part].body].searching and dial.shapes:
            continue
        stays = dial.moves or problem.method("states") == "mh"
        counted = good | (exact and stays)  # junk that is drawn afresh is summed out
        counts = np.bincount(found.particles.cells[counted, index], minlength=len(dial.space.grid))
        if exact:
            weights = occupancy.draw_weights(dial.space, shared.occupancy[index], counts, rng)
        else:
            weights = occupancy.fit_weights(dial.space, counts)
        shared.occupancy[index] = weights
    if found.pose_errors.any() and good.sum() > 1:
        poses = found.particles.rotations[good], found.particles.origins[good]
        errors = np.sqrt(2) * np.median(found.pose_errors[good], 0)  # less the prior's own part
        shared.poses = learn_pose_prior(
            shared.poses, *poses, anchors(problem, found.rows[good]), errors
        )
