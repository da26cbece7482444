"""A tiny linear-Gaussian case, with its posterior in closed form."""

from dataclasses import dataclass
from functools import cache

import numpy as np
import sampler_toys as toys
import scipy.linalg

from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import CLUTTER, EMPTY, PARTICLE, Variables

COUNT = 60


@dataclass
class Case:
    """The posterior is N(mean, axes @ axes.T). The data decide `shares` of each axis."""

    problem: Problem
    variables: Variables
    precision: np.ndarray
    mean: np.ndarray
    axes: np.ndarray
    shares: np.ndarray

    def standardised(self, variables):
        return (
            (toys.get_coefficients(self.problem, variables) - self.mean)
            @ self.precision
            @ self.axes
        )

    def bands(self):
        """The axes that the data decide, those that the prior does, and those between."""
        return [
            (self.shares >= a) & (self.shares < b) for a, b in [(0.8, 2), (0.2, 0.8), (-1, 0.2)]
        ]


@cache
def dense_case(seed):
    """Three parts that overlap, junk, and coloured noise. Copy its chain before changing it."""
    rng = np.random.default_rng(seed)
    particles = toys.random_particles([toys.optics(8, 4.0)], COUNT, rng)
    problem, variables = toys.set_up(particles, [toys.ARM, toys.TWIN, toys.CORE], seed=seed)
    variables.particles.contrast[:] = rng.normal(1, 0.3, COUNT)
    variables.particles.kind[:6] = [EMPTY, CLUTTER] * 3
    variables.noise[:] = [2.0, 1.2, 0.8, 0.5]
    toys.fix_prior(problem, variables, 0.01)
    prior = scipy.linalg.block_diag(*toys.prior_matrices(problem, variables))
    truth = np.linalg.solve(np.linalg.cholesky(prior).T, rng.standard_normal(len(prior)))
    power = np.tile(variables.noise[0, problem.data.lattice.shell - 1], (COUNT, 1))
    contrast = variables.particles.contrast * (variables.particles.kind == PARTICLE)
    design = toys.design_matrix(problem, variables) * contrast[:, None, None]
    spectra = design @ truth + toys.complex_noise(rng, power)
    toys.store_spectra(problem.data, spectra)
    design = design.reshape(-1, len(prior))
    weighted = design.conj().T * (2 / power.ravel())
    information = (weighted @ design).real
    precision = information + prior
    mean = np.linalg.solve(precision, (weighted @ spectra.ravel()).real)
    shares, axes = scipy.linalg.eigh(information, precision)
    return Case(problem, variables, precision, mean, axes, shares)
