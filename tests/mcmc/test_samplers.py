import numpy as np
import pytest

from hypermol.mcmc.adaptation import StepSize, advance, start_adaptation
from hypermol.mcmc.preconditioners import Dense, Diagonal
from hypermol.mcmc.samplers import BEST_ACCEPTANCE, SAMPLERS, evaluate, leapfrog, mala, sgld

MEAN = np.array([1.0, -20.0, 0.3])
COVARIANCE = np.array([[1.0, 6.0, 0.0], [6.0, 100.0, -0.4], [0.0, -0.4, 0.01]])
PRECISION = np.linalg.inv(COVARIANCE)
ROUGH = Diagonal(np.diag(COVARIANCE) * [1, 2, 0.5])


def gaussian(x):
    gradient = -PRECISION @ (x - MEAN)
    return (x - MEAN) @ gradient / 2, gradient


def chain(method, target, start, shape, count):
    rng = np.random.default_rng(1)
    point, size = evaluate(target, start), start_adaptation(1e-3)
    point, size, _ = advance(rng, method, target, point, size, shape, steps=400, adapting=True)
    draws, rates = [], []
    for _ in range(count):
        point, size, rate = advance(rng, method, target, point, size, shape)
        draws.append(point.position)
        rates.append(rate)
    return np.array(draws), np.mean(rates)


def assert_mean(values, expected):
    """Within four Monte Carlo errors, from batch means, which must themselves be small."""
    batches = values.reshape(25, -1, *values.shape[1:]).mean(axis=1)
    error = batches.std(axis=0, ddof=1) / 5
    assert error.max() < 0.08
    assert np.all(np.abs(batches.mean(axis=0) - expected) < 4 * error)


def assert_gaussian(draws):
    white = (draws - MEAN) @ np.linalg.cholesky(PRECISION)
    assert_mean(white, 0)
    assert_mean(white[:, :, None] * white[:, None], np.eye(3))


@pytest.mark.parametrize(("method", "count"), [("mh", 20000), ("mala", 10000), ("hmc", 5000)])
def test_gaussian_moments_after_adaptation(method, count):
    draws, rate = chain(method, gaussian, np.zeros(3), ROUGH, count)
    assert_gaussian(draws)
    assert rate == pytest.approx(BEST_ACCEPTANCE[method], abs=0.12)


@pytest.mark.parametrize("method", SAMPLERS)
@pytest.mark.parametrize("outside", [-np.inf, np.nan])
def test_half_normal_is_not_left(method, outside):
    def target(x):
        return (-x @ x / 2 if x[0] > 0 else outside), -x

    draws, _ = chain(method, target, np.ones(1), Diagonal(np.ones(1)), 2500)
    assert draws.min() > 0
    assert_mean(draws, np.sqrt(2 / np.pi))


def test_mala_accepts_by_the_textbook_ratio():
    step, start = 0.6, evaluate(gaussian, MEAN + np.array([0.2, 1.0, 0.0]))

    def log_proposal(to, given):
        offset = to - given - step**2 / 2 * ROUGH.apply(gaussian(given)[1])
        return -np.sum(offset**2 / ROUGH.variances) / (2 * step**2)

    x = start.position
    y = x + step**2 / 2 * ROUGH.apply(start.gradient) + step * ROUGH.draw(np.random.default_rng(3))
    ratio = np.exp(gaussian(y)[0] - start.log_density + log_proposal(x, y) - log_proposal(y, x))
    assert ratio < 1
    _, acceptance = mala(np.random.default_rng(3), gaussian, start, step, ROUGH)
    assert acceptance == pytest.approx(ratio)


def test_leapfrog_conserves_energy_to_second_order_and_reverses():
    start, velocity = evaluate(gaussian, MEAN + 0.1), ROUGH.draw(np.random.default_rng(0))

    def energy(point, v):
        return np.sum(v**2 / ROUGH.variances) / 2 - point.log_density

    falls = []
    for leaps in (50, 100):
        end, final, fall = leapfrog(gaussian, start, velocity, 2 / leaps, ROUGH, leaps)
        assert fall == pytest.approx(energy(start, velocity) - energy(end, final), abs=1e-10)
        back, _, _ = leapfrog(gaussian, end, -final, 2 / leaps, ROUGH, leaps)
        np.testing.assert_allclose(back.position, start.position)
        falls.append(fall)
    assert abs(falls[0]) < 1e-2
    assert falls[0] / falls[1] == pytest.approx(4, rel=0.05)


def test_sgld_with_noisy_gradients():
    rng, shape, draws = np.random.default_rng(2), Dense.from_precision(PRECISION), [MEAN]
    for _ in range(30000):
        gradient = gaussian(draws[-1])[1] + 0.3 * PRECISION @ shape.draw(rng)
        draws.append(sgld(rng, draws[-1], gradient, 0.3, shape))
    assert_gaussian(np.array(draws[1:]))


def test_a_stored_adaptation_goes_on_unchanged():
    def run(rng, point, size, steps):
        return advance(rng, "mala", gaussian, point, size, ROUGH, steps=steps, adapting=True)[:2]

    start = evaluate(gaussian, MEAN), start_adaptation(0.1)
    whole = run(np.random.default_rng(0), *start, 20)
    rng = np.random.default_rng(0)
    point, size = run(rng, *start, 10)
    resumed = run(rng, evaluate(gaussian, point.position), StepSize(*np.array(size)), 10)
    np.testing.assert_array_equal(resumed[0].position, whole[0].position)
    assert resumed[1] == whole[1]
