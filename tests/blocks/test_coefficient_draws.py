"""The coefficient block against the closed-form posterior of a tiny linear-Gaussian case."""

from copy import deepcopy

import numpy as np
import pytest
import sampler_toys as toys
from chance import FALSE_ALARM, limit
from dense_posterior import dense_case
from scipy.stats import chi2

from hypermol.blocks.contrast import Contrast
from hypermol.blocks.particles import Perturb
from hypermol.blocks.protocol import Sweep
from hypermol.linear import solver
from hypermol.linear.system import System
from hypermol.observed.observations import Observations
from hypermol.posterior.streams import Stream
from hypermol.sampling import sweep
from hypermol.sampling.sweep import Sampler, exact_blocks, run


@pytest.fixture
def case(seed):
    return dense_case(seed)


@pytest.fixture(autouse=True)
def particles_held_still(monkeypatch):
    monkeypatch.setattr("hypermol.sampling.sweep.state_blocks", lambda *_: [])
    monkeypatch.setattr(Contrast, "step", lambda *_: None)


def draws(case, method, chains, length):
    """Standardised positions (chains, 1 + length, D); each chain starts at a true draw."""
    problem, sampler = case.problem, Sampler({"coefficients": method})
    variables, rng = deepcopy(case.variables), case.variables.rng(Stream.RESIDUALS)
    positions = np.empty((chains, 1 + length, len(case.mean)))
    for chain in positions[[0]], *positions[:, None]:  # the first only adapts the step
        chain[0, 0] = rng.standard_normal(len(case.mean))
        toys.set_coefficients(problem, variables, case.mean + case.axes @ chain[0, 0])
        for position in chain[0, 1 : None if variables.sweep else 2]:
            variables.sweep += -variables.sweep % 4  # past the sweeps that draw the noise instead
            run(
                Sweep(problem, variables, problem.data.usable),
                exact_blocks(problem, variables, sampler),
            )
            position[:] = case.standardised(variables)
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


@pytest.fixture
def without_overshoot(monkeypatch):
    monkeypatch.setattr("hypermol.sampling.sweep._OVERSHOOT", 1.0)


def test_overshooting_draws_keep_the_posterior_and_alternate_about_its_mean(case):
    """At the default tolerance. Less what it keeps of the last, each draw is standard and new."""
    chain, kept = draws(case, "exact", 1, 40)[0], 1 - sweep._OVERSHOOT
    fresh = (chain[1:] - kept * chain[:-1]) / np.sqrt(1 - kept**2)
    assert kept < -0.3
    for band in case.bands():
        own, left = fresh[:, band], solver.TOLERANCE
        chance = limit(9) / np.sqrt(own.size)
        assert abs(np.mean(own**2) - 1) < np.sqrt(2) * chance + left**2
        assert np.mean(own.mean(0) ** 2) * len(own) < 1 + np.sqrt(2 * len(own)) * chance + 2 * left
        assert abs(np.mean(own * chain[:-1, band])) < chance + left / 2


@pytest.mark.usefixtures("without_overshoot")
def test_draws_at_the_default_tolerance_are_centred_spread_and_nearly_independent(case):
    """Beyond chance, a solve may leave a little of the last draw in the next."""
    chain = draws(case, "exact", 1, 40)[0, 1:]
    for own in (chain[:, band] for band in case.bands()):
        chance, left = limit(9) / np.sqrt(own.size), solver.TOLERANCE
        assert abs(np.mean(own**2) - 1) < np.sqrt(2) * chance + left**2
        assert np.mean(own.mean(0) ** 2) * len(own) < 1 + np.sqrt(2 * len(own)) * chance + 2 * left
        assert abs(np.mean(own[1:] * own[:-1])) < chance + left / 2


@pytest.fixture
def solved_in_full(case, monkeypatch):
    """With the dense matrix in place of conjugate gradients, only the perturbation can be wrong."""

    def solve(system, residual):
        scratch = deepcopy(system.variables)
        System(case.problem, scratch, system.rows).move_to(residual)
        solution = case.axes @ (toys.get_coefficients(case.problem, scratch) @ case.axes)
        toys.set_coefficients(case.problem, scratch, solution)
        return [body.density.channels for body in scratch.bodies], 0.0

    monkeypatch.setattr("hypermol.blocks.coefficients.solve", solve)


@pytest.mark.usefixtures("without_overshoot")
def test_fully_solved_draws_follow_the_posterior(case, solved_in_full):
    assert min(band.sum() for band in case.bands()) >= 100
    chain = draws(case, "exact", 1, 200)[0, 1:]
    (count, size), tail = chain.shape, FALSE_ALARM / 2 / chain.shape[1]
    assert np.abs(variance_errors(case, chain)).max() < limit(3)
    assert np.abs(chain.mean(0)).max() * np.sqrt(count) < limit(size)
    squares = np.square(chain).sum(0)
    assert chi2.ppf(tail, count) < squares.min() < squares.max() < chi2.isf(tail, count)
    for band in case.bands():  # each draw forgets the last
        products = chain[1:, band] * chain[:-1, band]
        assert abs(products.mean()) * np.sqrt(products.size) < limit(3)
    decided = np.corrcoef(chain[:, case.shares > 0.5].T)
    pairs = decided[np.triu_indices(len(decided), 1)]
    assert abs(np.mean(pairs**2) * (count - 1) - 1) < limit() * np.sqrt(2 / len(pairs))


@pytest.mark.parametrize(
    "sabotage", [drop_the_priors_perturbation, drop_the_images_perturbation, halve_the_prior]
)
@pytest.mark.usefixtures("without_overshoot")
def test_broken_draws_are_caught(case, solved_in_full, sabotage, monkeypatch):
    sabotage(monkeypatch)
    assert np.abs(variance_errors(case, draws(case, "exact", 1, 10)[0, 1:])).max() > 2 * limit(3)


@pytest.mark.parametrize(("method", "length"), [("mala", 20), ("hmc", 4)])
def test_langevin_steps_keep_the_posterior(case, method, length):
    positions = draws(case, method, 16, length)
    first, last = positions[:, 0], positions[:, -1]
    assert np.abs(variance_errors(case, last)).max() < limit(3)
    assert np.mean((first * last)[:, case.bands()[0]]) < 0.7  # standing still would keep it too


@pytest.mark.parametrize(("method", "length"), [("exact", 1), ("mala", 20), ("hmc", 4)])
def test_a_doubled_likelihood_is_caught(case, method, length, monkeypatch):
    double_the_likelihood(monkeypatch)
    assert variance_errors(case, draws(case, method, 8, length)[:, -1])[0] < -1.5 * limit(3)
