"""What the warm-up tunes in each density, and kept draws leave alone: its basis and its prior."""

import numpy as np
import scipy.linalg

from hypermol.arrays import Array
from hypermol.blocks.protocol import Outcome, Sweep
from hypermol.linear.system import System
from hypermol.model.states import roughness
from hypermol.posterior.backprojection import Backprojection, gradients, keep_weights, moments
from hypermol.posterior.densities import mix
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.variables import Variables
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.steps.spectra import prior_precision, signal_variance

_UNIFORM = 0.02  # share of uniform states in the moments, so that empty ranges stay tame


def orthonormalise(problem: Problem, variables: Variables, index: int, moments: Array) -> Array:
    """Change a body's channels so that their weights are orthonormal over the particles.

    Orders stay in sequence, and the first channel becomes the mean density. The density at every
    state is unchanged. Gives the matrix (Q, Q) that the weights were multiplied by.
    """
    density, state = variables.bodies[index].density, variables.shape_of(index)
    component = problem.layout.bodies[index].component
    name = variables.original(index).shape
    if (
        len(moments) == 1
        or moments[0, 0] == 0
        or variables.parts[variables.owner(name)].body != index
    ):
        return np.eye(len(moments))
    even = np.eye(len(moments))
    if isinstance(state, GridState):
        even = state.functions.T @ state.functions / len(state.functions)
    factor = np.linalg.cholesky((1 - _UNIFORM) * moments / moments[0, 0] + _UNIFORM * even)
    change = np.linalg.inv(factor).T
    if isinstance(state, GridState) and component.smoothness:
        penalty = roughness(state.functions @ change, state.space)  # to be diagonal too
        change = change @ scipy.linalg.block_diag(1, np.linalg.eigh(penalty[1:, 1:])[1])
    elif (
        isinstance(state, GridState) and state.space.kind == "discrete" and component.decay is None
    ):
        # Classes often differ in a few ways only. Along those, the other channels get tight priors.
        flat = mix(np.linalg.inv(change), density.channels)[1:].reshape(len(change) - 1, -1)
        change = change @ scipy.linalg.block_diag(1, np.linalg.eigh(flat @ flat.T)[1][:, ::-1])
    for name in (variables.parts[part].shape for part in variables.parts_of(index)):
        variables.particles.states[name] = variables.states[name].recombine(
            change, variables.particles.states[name]
        )
    density.channels = mix(np.linalg.inv(change), density.channels)
    return change


def learn_prior(
    problem: Problem, variables: Variables, index: int, total: float, gradient: Array
) -> None:
    """Set a body's prior from the gradient of particles whose squared contrasts sum to `total`.

    `decay` and `smoothness` are the priors of the paper's section 3.3; the second is its (24).
    """
    density, state, grid = (
        variables.bodies[index].density,
        variables.shape_of(index),
        problem.regions(variables)[index],
    )
    component, weight = grid.spec.component, density.weight * np.float32(max(total, 1e-9))
    variance = signal_variance(grid, weight, density.channels, gradient)
    if isinstance(state, GridState):
        if component.decay is not None:
            falls = state.space.orders(len(variance))[1:, None].astype(float) ** -component.decay
            variance[1:] = falls * variance[1:].sum(0) / falls.sum()
        penalty = np.diag(roughness(state.functions, state.space))
        variance = 1 / (1 / variance + component.smoothness * penalty[:, None] / variance[0])
    else:
        learned = variance[1:].mean(0) if state.provisional else variance[1:]
        variance[1:] = np.maximum(learned, WARM_UP.seed_variance * variance[0])
    density.prior = prior_precision(grid, weight, variance)


def learn_priors(shares: list[Backprojection], gradient: list[Array]) -> None:
    """Tune every body's weights and prior to what was back-projected."""
    problem, variables, sums = (
        shares[0].molecule.problem,
        shares[0].molecule.variables,
        moments(shares),
    )
    keep_weights(shares, sums)
    bodies = range(len(variables.bodies))
    problem.team.map(
        lambda i: learn_prior(problem, variables, i, sums[i][0, 0], gradient[i]), bodies
    )


class Adapt:
    """Tune every body's weights, basis and prior to the pass.

    Its gradient follows the basis, and so does the evidence on a grid, whose basis may flip.
    """

    def step(self, sweep: Sweep) -> Outcome:
        problem, variables, gradient = sweep.problem, sweep.variables, sweep.gradient
        shares = [share.backprojection for share in sweep.totals]
        sums = moments(shares)
        keep_weights(shares, sums)

        def tune(index: int) -> None:
            change = orthonormalise(problem, variables, index, sums[index])
            gradient[index] = mix(change.T, gradient[index])
            for name in (variables.parts[part].shape for part in variables.parts_of(index)):
                state = variables.states[name]
                if isinstance(state, GridState) and state.steady and ("gram", name) in sweep.notes:
                    seen = sweep.evidence(name).recombined(change)
                    sweep.notes["linear", name], sweep.notes["gram", name] = seen.linear, seen.gram
            learn_prior(problem, variables, index, sums[index][0, 0], gradient[index])

        problem.team.map(tune, range(len(variables.bodies)))
        return Outcome("coefficients")


def refit(system: System, shares: list[Backprojection], gradient: list[Array]) -> None:
    """Fit the priors to what a system has back-projected, and step towards the channels' mean."""
    learn_priors(shares, gradient)
    system.approach_mean(gradient)


def relearn(problem: Problem, variables: Variables, rows: Array) -> None:
    """The same from a pass over the rows."""
    system = System(problem, variables, rows)
    shares = system.backproject()
    refit(system, shares, gradients(shares))
