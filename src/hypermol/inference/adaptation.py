"""What the burn-in tunes in each body, and kept draws leave alone: its basis and its prior."""

import numpy as np
import scipy.linalg

from hypermol.arrays import Array
from hypermol.inference.problem import Problem
from hypermol.inference.spectra import prior_precision, signal_variance
from hypermol.inference.state import ChainState
from hypermol.model.states import roughness

_UNIFORM = 0.02  # share of uniform states in the moments, so that empty ranges stay tame
_SEED_VARIANCE = 0.003  # of a searching channel at least, over that of the mean density


def mix(matrix: Array, volumes: Array) -> Array:
    """Volumes (Q, n, n, n) combined by a matrix (Q', Q)."""
    return np.tensordot(matrix.astype(np.float32), volumes, 1)


def orthonormalise(
    problem: Problem, state: ChainState, index: int, moments: Array, gradient: Array
) -> Array:
    """Change a body's channels so that their weights are orthonormal over the particles.

    Orders stay in sequence, and the first channel becomes the mean density. The density at every
    state is unchanged. Gives the gradient in the new channels.
    """
    body, component = state.shared.bodies[index], problem.layout.bodies[index].component
    count = len(body.channels)
    if count == 1 or moments[0, 0] == 0:
        return gradient
    even = np.eye(count)
    if body.functions is not None:
        even = body.functions.T @ body.functions / len(body.functions)
    factor = np.linalg.cholesky((1 - _UNIFORM) * moments / moments[0, 0] + _UNIFORM * even)
    change = np.linalg.inv(factor).T
    if body.functions is None:
        for part in problem.parts_of(index):
            latent = state.particles.latent[:, part, : count - 1]
            latent[:] = change[0, 1:] + latent @ change[1:, 1:]
    else:
        if component.smoothness and component.space:  # so that its penalty is diagonal too
            penalty = roughness(
                body.functions @ change, component.space.shape, component.space.axes
            )
            change = change @ scipy.linalg.block_diag(1, np.linalg.eigh(penalty[1:, 1:])[1])
        body.functions = body.functions @ change
    body.channels = mix(np.linalg.inv(change), body.channels)
    return mix(change.T, gradient)


def learn_prior(
    problem: Problem, state: ChainState, index: int, total: float, gradient: Array
) -> None:
    """Set a body's prior from the gradient of particles whose squared contrasts sum to `total`."""
    body, grid = state.shared.bodies[index], problem.regions(state)[index]
    component, space = grid.spec.component, grid.spec.component.space
    assert body.weight is not None
    weight = body.weight * np.float32(total)
    variance = signal_variance(grid, weight, body.channels, gradient)
    if body.searching:
        variance[1:] = np.maximum(variance[1:].mean(0), _SEED_VARIANCE * variance[0])
    elif body.functions is not None and space is not None:
        if component.decay is not None:
            falls = space.orders(len(variance))[1:, None].astype(float) ** -component.decay
            variance[1:] = falls * variance[1:].sum(0) / falls.sum()
        penalty = np.diag(roughness(body.functions, space.shape, space.axes))
        variance = 1 / (1 / variance + component.smoothness * penalty[:, None] / variance[0])
    body.prior = prior_precision(grid, weight, variance)
