"""The coefficient block against the closed-form posterior of a tiny linear-Gaussian case."""

from copy import deepcopy
from dataclasses import dataclass, replace

import numpy as np
import pytest
import sampler_toys as toys
import scipy.linalg

from hypermol.imaging.twin import TorchBackend
from hypermol.inference import solver, visit
from hypermol.inference.backprojection import gradients
from hypermol.inference.coefficients import System
from hypermol.inference.problem import Problem
from hypermol.inference.state import CLUTTER, EMPTY, PARTICLE, ChainState
from hypermol.inference.sweep import sweep
from hypermol.observed.observations import Observations

COUNT = 60


@dataclass
class Case:
    """The posterior is N(mean, axes @ axes.T). The data decide `shares` of each axis."""

    problem: Problem
    state: ChainState
    precision: np.ndarray
    mean: np.ndarray
    axes: np.ndarray
    shares: np.ndarray

    def standardised(self, state):
        return (toys.get_coefficients(self.problem, state) - self.mean) @ self.precision @ self.axes

    def bands(self):
        """The axes that the data decide, those that the prior does, and those between."""
        return [
            (self.shares >= a) & (self.shares < b) for a, b in [(0.8, 2), (0.2, 0.8), (-1, 0.2)]
        ]


@pytest.fixture(scope="module")
def case():
    rng = np.random.default_rng(0)
    particles = toys.random_particles([toys.optics(8, 4.0)], COUNT, rng)
    problem, state = toys.set_up(particles, [toys.ARM, toys.TWIN, toys.CORE])
    state.particles.contrast[:] = rng.normal(1, 0.3, COUNT)
    state.particles.kind[:6] = [EMPTY, CLUTTER] * 3
    state.shared.noise[:] = [2.0, 1.2, 0.8, 0.5]
    toys.fix_prior(problem, state, 0.01)
    prior = scipy.linalg.block_diag(*toys.prior_matrices(problem, state))
    truth = np.linalg.solve(np.linalg.cholesky(prior).T, rng.standard_normal(len(prior)))
    power = np.tile(state.shared.noise[0, problem.data.lattice.shell - 1], (COUNT, 1))
    contrast = state.particles.contrast * (state.particles.kind == PARTICLE)
    design = toys.design_matrix(problem, state) * contrast[:, None, None]
    spectra = design @ truth + toys.complex_noise(rng, power)
    toys.store_spectra(problem.data, spectra)
    design = design.reshape(-1, len(prior))
    weighted = design.conj().T * (2 / power.ravel())
    information = (weighted @ design).real
    precision = information + prior
    mean = np.linalg.solve(precision, (weighted @ spectra.ravel()).real)
    shares, axes = scipy.linalg.eigh(information, precision)
    return Case(problem, state, precision, mean, axes, shares)


@pytest.fixture(autouse=True)
def particles_held_still(monkeypatch):
    def update(molecule, state, plan, batch, images, rng):
        nothing = np.zeros((len(images), 1))
        found = visit.Findings(batch.chunk.rows, batch.particles, *[nothing] * 4)
        return found, molecule.predict(batch)

    monkeypatch.setattr(visit, "_update", update)


def draws(case, method, chains, length):
    """Standardised positions (chains, 1 + length, D); each chain starts at a true draw."""
    problem = replace(case.problem, steps={"coefficients": method})
    state, rng = deepcopy(case.state), np.random.default_rng(1)
    positions = np.empty((chains, 1 + length, len(case.mean)))
    for chain in positions[[0]], *positions[:, None]:  # the first only adapts the step
        chain[0, 0] = rng.standard_normal(len(case.mean))
        toys.set_coefficients(problem, state, case.mean + case.axes @ chain[0, 0])
        for position in chain[0, 1 : None if state.sweep else 2]:
            state.sweep += -state.sweep % 4  # past the sweeps that draw the noise instead
            sweep(problem, state, visit.Plan(problem.data.usable, exact=True))
            position[:] = case.standardised(state)
    return positions


def variance_errors(case, positions):
    """By band, how far the variance (chains, D) is from 1, in standard errors."""
    squares = [np.square(positions[:, band]) for band in case.bands()]
    return np.array([(s.mean() - 1) * np.sqrt(s.size / 2) for s in squares])


def drop_the_priors_perturbation(monkeypatch):
    monkeypatch.setattr(System, "noise", lambda self, *_, **__: [0 * x for x in self.position])


def drop_the_images_perturbation(monkeypatch):
    plain = visit.visit_particles
    monkeypatch.setattr(
        "hypermol.inference.sweep.visit_particles", lambda *a: plain(*a[:-1], "plain")
    )


def double_the_likelihood(monkeypatch):
    by_pixel = Observations.by_pixel  # which spreads the whitening over the pixels
    monkeypatch.setattr(Observations, "by_pixel", lambda s, gain: by_pixel(s, gain * np.sqrt(2)))


def halve_the_prior(monkeypatch):
    product = System.prior_product
    monkeypatch.setattr(System, "prior_product", lambda s, v: [x / 2 for x in product(s, v)])


@pytest.mark.parametrize("twin", [False, True])
def test_gradient_is_that_of_the_dense_posterior(case, twin):
    problem = replace(case.problem, backend=TorchBackend("cpu")) if twin else case.problem
    state, offset = deepcopy(case.state), np.random.default_rng(2).standard_normal(len(case.mean))
    toys.set_coefficients(problem, state, case.mean + case.axes @ offset)
    system = System(problem, state, problem.data.usable)
    system.move_to(system.pull(gradients(system.backproject())))
    np.testing.assert_allclose(
        toys.get_coefficients(problem, state) @ case.axes, -offset, atol=0.01
    )


def test_conjugate_gradients_converge_to_the_dense_solution(case, monkeypatch):
    monkeypatch.setattr(solver, "TOLERANCE", 0.002)
    monkeypatch.setattr(solver, "_MOST_PASSES", 300)
    state = deepcopy(case.state)
    system = System(case.problem, state, case.problem.data.usable)
    system.move_to(solver.solve(system, gradients(system.backproject()))[0])
    assert np.sqrt(np.mean(case.standardised(state) ** 2)) < 0.02


def solved_with_samples(case, size, monkeypatch):
    """The error (D,) of a step between two draws, and the passes over all images that it took.

    Each image is there 200 times, and all together say 10 times as much as the case's own.
    """
    visited, product = [], System.data_product
    monkeypatch.setattr(solver, "_FEWEST", size)
    monkeypatch.setattr(solver, "_OVERSAMPLING", 0)
    state, stiffness = deepcopy(case.state), np.sqrt(1 + 9 * case.shares)
    step = 2**0.5 * np.random.default_rng(3).standard_normal(len(case.mean))
    toys.set_coefficients(case.problem, state, case.axes @ (step / stiffness))
    system = System(case.problem, state, np.tile(case.problem.data.usable, 200), 10 / 200)
    residual = system.product(system.position)
    with monkeypatch.context() as patch:
        patch.setattr(
            System, "data_product", lambda s, v: visited.append(len(s.rows)) or product(s, v)
        )
        system.move_to(solver.solve(system, residual)[0])
    found = toys.get_coefficients(case.problem, state) @ case.precision @ case.axes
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
        scratch = deepcopy(system.state)
        System(case.problem, scratch, system.rows).move_to(residual)
        solution = case.axes @ (toys.get_coefficients(case.problem, scratch) @ case.axes)
        toys.set_coefficients(case.problem, scratch, solution)
        return [body.channels for body in scratch.shared.bodies], 0.0

    monkeypatch.setattr("hypermol.inference.sweep.solve", solve)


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
