"""The coefficient block against the closed-form posterior of a tiny linear-Gaussian case."""

from copy import deepcopy
from dataclasses import dataclass, replace

import numpy as np
import pytest
import sampler_toys as toys
import scipy.linalg

from hypermol.blocks.contrast import Contrast
from hypermol.blocks.particles import Perturb
from hypermol.blocks.protocol import Sweep
from hypermol.imaging.twin import TorchBackend
from hypermol.linear import solver
from hypermol.linear.system import System
from hypermol.observed.observations import Observations
from hypermol.posterior.backprojection import gradients
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import CLUTTER, EMPTY, PARTICLE, Variables
from hypermol.sampling.sweep import Sampler, exact_blocks, run

COUNT = 60


@dataclass
class Case:
    """The posterior is N(mean, axes @ axes.T). The data decide `shares` of each axis."""

    problem: Problem
    now: Variables
    precision: np.ndarray
    mean: np.ndarray
    axes: np.ndarray
    shares: np.ndarray

    def standardised(self, now):
        return (toys.get_coefficients(self.problem, now) - self.mean) @ self.precision @ self.axes

    def bands(self):
        """The axes that the data decide, those that the prior does, and those between."""
        return [
            (self.shares >= a) & (self.shares < b) for a, b in [(0.8, 2), (0.2, 0.8), (-1, 0.2)]
        ]


@pytest.fixture(scope="module")
def case(seed):
    rng = np.random.default_rng(seed)
    particles = toys.random_particles([toys.optics(8, 4.0)], COUNT, rng)
    problem, now = toys.set_up(particles, [toys.ARM, toys.TWIN, toys.CORE], seed=seed)
    now.particles.contrast[:] = rng.normal(1, 0.3, COUNT)
    now.particles.kind[:6] = [EMPTY, CLUTTER] * 3
    now.noise[:] = [2.0, 1.2, 0.8, 0.5]
    toys.fix_prior(problem, now, 0.01)
    prior = scipy.linalg.block_diag(*toys.prior_matrices(problem, now))
    truth = np.linalg.solve(np.linalg.cholesky(prior).T, rng.standard_normal(len(prior)))
    power = np.tile(now.noise[0, problem.data.lattice.shell - 1], (COUNT, 1))
    contrast = now.particles.contrast * (now.particles.kind == PARTICLE)
    design = toys.design_matrix(problem, now) * contrast[:, None, None]
    spectra = design @ truth + toys.complex_noise(rng, power)
    toys.store_spectra(problem.data, spectra)
    design = design.reshape(-1, len(prior))
    weighted = design.conj().T * (2 / power.ravel())
    information = (weighted @ design).real
    precision = information + prior
    mean = np.linalg.solve(precision, (weighted @ spectra.ravel()).real)
    shares, axes = scipy.linalg.eigh(information, precision)
    return Case(problem, now, precision, mean, axes, shares)


@pytest.fixture(autouse=True)
def particles_held_still(monkeypatch):
    monkeypatch.setattr("hypermol.sampling.sweep.state_blocks", lambda *_: [])
    monkeypatch.setattr(Contrast, "step", lambda *_: None)


def draws(case, method, chains, length):
    """Standardised positions (chains, 1 + length, D); each chain starts at a true draw."""
    problem, sampler = case.problem, Sampler({"coefficients": method})
    now, rng = deepcopy(case.now), case.now.rng(99)
    positions = np.empty((chains, 1 + length, len(case.mean)))
    for chain in positions[[0]], *positions[:, None]:  # the first only adapts the step
        chain[0, 0] = rng.standard_normal(len(case.mean))
        toys.set_coefficients(problem, now, case.mean + case.axes @ chain[0, 0])
        for position in chain[0, 1 : None if now.sweep else 2]:
            now.sweep += -now.sweep % 4  # past the sweeps that draw the noise instead
            run(Sweep(problem, now, problem.data.usable), exact_blocks(problem, now, sampler))
            position[:] = case.standardised(now)
    return positions


def variance_errors(case, positions):
    """By band, how far the variance (chains, D) is from 1, in standard errors."""
    squares = [np.square(positions[:, band]) for band in case.bands()]
    return np.array([(s.mean() - 1) * np.sqrt(s.size / 2) for s in squares])


def drop_the_priors_perturbation(monkeypatch):
    monkeypatch.setattr(System, "noise", lambda self, *_, **__: [0 * x for x in self.position])


def drop_the_images_perturbation(monkeypatch):
    monkeypatch.setattr(Perturb, "step", lambda *_: None)


def double_the_likelihood(monkeypatch):
    by_pixel = Observations.by_pixel  # which spreads the whitening over the pixels
    monkeypatch.setattr(Observations, "by_pixel", lambda s, gain: by_pixel(s, gain * np.sqrt(2)))


def halve_the_prior(monkeypatch):
    product = System.prior_product
    monkeypatch.setattr(System, "prior_product", lambda s, v: [x / 2 for x in product(s, v)])


@pytest.mark.parametrize("twin", [False, True])
def test_gradient_is_that_of_the_dense_posterior(case, twin):
    problem = replace(case.problem, backend=TorchBackend("cpu")) if twin else case.problem
    now, offset = deepcopy(case.now), np.random.default_rng(2).standard_normal(len(case.mean))
    toys.set_coefficients(problem, now, case.mean + case.axes @ offset)
    system = System(problem, now, problem.data.usable)
    system.move_to(system.pull(gradients(system.backproject())))
    np.testing.assert_allclose(toys.get_coefficients(problem, now) @ case.axes, -offset, atol=0.01)


def test_conjugate_gradients_converge_to_the_dense_solution(case, monkeypatch):
    monkeypatch.setattr(solver, "_MOST_PASSES", 300)
    now = deepcopy(case.now)
    system = System(case.problem, now, case.problem.data.usable)
    system.move_to(solver.solve(system, gradients(system.backproject()), 0.002)[0])
    assert np.sqrt(np.mean(case.standardised(now) ** 2)) < 0.02


def solved_with_samples(case, size, monkeypatch):
    """The error (D,) of a step between two draws, and the passes over all images that it took.

    Each image is there 200 times, and all together say 10 times as much as the case's own.
    """
    visited, product = [], System.data_product
    monkeypatch.setattr(solver, "_FEWEST", size)
    monkeypatch.setattr(solver, "_OVERSAMPLING", 0)
    now, stiffness = deepcopy(case.now), np.sqrt(1 + 9 * case.shares)
    step = 2**0.5 * case.now.rng(99).standard_normal(len(case.mean))
    toys.set_coefficients(case.problem, now, case.axes @ (step / stiffness))
    system = System(case.problem, now, np.tile(case.problem.data.usable, 200), 10 / 200)
    residual = system.product(system.position)
    with monkeypatch.context() as patch:
        patch.setattr(
            System, "data_product", lambda s, v: visited.append(len(s.rows)) or product(s, v)
        )
        system.move_to(solver.solve(system, residual)[0])
    found = toys.get_coefficients(case.problem, now) @ case.precision @ case.axes
    return found * stiffness - step, visited.count(len(system.rows))


def test_samples_replace_passes_only_if_they_lose_no_accuracy(case, monkeypatch):
    (plain, many), (large, few), (small, more) = (
        solved_with_samples(case, size, monkeypatch) for size in (10**6, 1300, 3)
    )
    assert few <= 2 < 6 < min(many, more)
    for error in large, small:
        for band in case.bands()[:2]:
            assert np.linalg.norm(error[band]) < 1.25 * np.linalg.norm(plain[band])


def test_draws_at_the_default_tolerance_have_the_posteriors_variance(case):
    chain = draws(case, "exact", 1, 40)[0, 1:]
    variances = [np.mean(chain[:, band] ** 2) for band in case.bands()]
    np.testing.assert_allclose(variances, 1, atol=0.1)


def test_draws_at_the_default_tolerance_are_centred_and_nearly_independent(case):
    chain = draws(case, "exact", 1, 40)[0, 1:]
    for band in case.bands():
        assert np.sqrt(np.mean(chain[:, band].mean(0) ** 2)) < 0.33
        assert abs(np.mean(chain[1:, band] * chain[:-1, band])) < 0.15


@pytest.fixture
def solved_in_full(case, monkeypatch):
    """With the dense matrix in place of conjugate gradients, only the perturbation can be wrong."""

    def solve(system, residual):
        scratch = deepcopy(system.now)
        System(case.problem, scratch, system.rows).move_to(residual)
        solution = case.axes @ (toys.get_coefficients(case.problem, scratch) @ case.axes)
        toys.set_coefficients(case.problem, scratch, solution)
        return [body.density.channels for body in scratch.bodies], 0.0

    monkeypatch.setattr("hypermol.blocks.coefficients.solve", solve)


def test_fully_solved_draws_follow_the_posterior(case, solved_in_full):
    assert min(band.sum() for band in case.bands()) >= 100
    chain = draws(case, "exact", 1, 200)[0, 1:]
    assert np.abs(variance_errors(case, chain)).max() < 4
    assert np.abs(chain.mean(0)).max() * np.sqrt(len(chain)) < 4.5
    assert np.abs(chain.var(0) - 1).max() * np.sqrt(len(chain) / 2) < 5
    for band in case.bands():  # each draw forgets the last
        assert abs(np.mean(chain[1:, band] * chain[:-1, band])) < 0.03
    decided = np.corrcoef(chain[:, case.shares > 0.5].T)
    pairs = decided[np.triu_indices(len(decided), 1)]
    assert np.mean(pairs**2) * len(chain) == pytest.approx(1, abs=0.15)


@pytest.mark.parametrize(
    "sabotage", [drop_the_priors_perturbation, drop_the_images_perturbation, halve_the_prior]
)
def test_broken_draws_are_caught(case, solved_in_full, sabotage, monkeypatch):
    sabotage(monkeypatch)
    assert np.abs(variance_errors(case, draws(case, "exact", 1, 10)[0, 1:])).max() > 8


@pytest.mark.parametrize(("method", "length"), [("mala", 20), ("hmc", 4)])
def test_langevin_steps_keep_the_posterior(case, method, length):
    positions = draws(case, method, 16, length)
    first, last = positions[:, 0], positions[:, -1]
    assert np.abs(variance_errors(case, last)).max() < 4
    assert np.mean((first * last)[:, case.bands()[0]]) < 0.7  # standing still would keep it too


@pytest.mark.parametrize(("method", "length"), [("exact", 1), ("mala", 20), ("hmc", 4)])
def test_a_doubled_likelihood_is_caught(case, method, length, monkeypatch):
    double_the_likelihood(monkeypatch)
    assert variance_errors(case, draws(case, method, 8, length)[:, -1])[0] < -6
