import numpy as np
import pytest
from scipy import stats

from hypermol.mcmc.adaptation import StepSize, adapt, advance, start_adaptation
from hypermol.mcmc.preconditioners import Dense, Diagonal
from hypermol.mcmc.samplers import BEST_ACCEPTANCE, SAMPLERS, evaluate, leapfrog, mala

MEAN = np.array([1.0, -20.0, 0.3])
COVARIANCE = np.array([[1.0, 6.0, 0.0], [6.0, 100.0, -0.4], [0.0, -0.4, 0.01]])
PRECISION = np.linalg.inv(COVARIANCE)
ROUGH = Diagonal(np.diag(COVARIANCE) * [1, 2, 0.5])
BATCHES = 50
FALSE_ALARM = 1e-5  # the chance that a comparison fails although the sampler is right


def gaussian(x):
    gradient = -PRECISION @ (x - MEAN)
    return (x - MEAN) @ gradient / 2, gradient


def chain(rng, method, target, start, shape, count, first_step=1e-3, adaptation=400):
    """Draws after an adaptation, and their mean acceptance."""
    point, size = evaluate(target, start), start_adaptation(first_step)
    point, size, _ = advance(
        rng, method, target, point, size, shape, steps=adaptation, adapting=True
    )
    draws, rates = [], []
    for _ in range(count):
        point, size, rate = advance(rng, method, target, point, size, shape)
        draws.append(point.position)
        rates.append(rate)
    return np.array(draws), np.mean(rates)


def assert_mean(values, expected, largest_error=0.08):
    """Student's test on batch means. Their error must itself be small, or anything would pass."""
    batches = values.reshape(BATCHES, -1, *values.shape[1:]).mean(axis=1)
    error = stats.sem(batches)
    assert error.max() < largest_error
    bound = stats.t.isf(FALSE_ALARM / 2, BATCHES - 1) * error
    assert np.all(np.abs(batches.mean(axis=0) - expected) < bound)


def assert_gaussian(draws):
    white = (draws - MEAN) @ np.linalg.cholesky(PRECISION)
    assert_mean(white, 0)
    assert_mean(white[:, :, None] * white[:, None], np.eye(3))


@pytest.mark.parametrize(("method", "count"), [("mh", 20000), ("mala", 10000), ("hmc", 5000)])
def test_gaussian_moments_after_adaptation(method, count):
    assert_gaussian(chain(np.random.default_rng(1), method, gaussian, np.zeros(3), ROUGH, count)[0])


@pytest.mark.parametrize("method", SAMPLERS)
@pytest.mark.parametrize("first_step", [1e-3, 1e3])
def test_the_settled_step_meets_its_goal_from_a_poor_start(method, first_step):
    """One adaptation misses by its own noise, so the error comes from many independent ones."""
    rng = np.random.default_rng(4)
    starts = rng.multivariate_normal(MEAN, COVARIANCE, BATCHES)
    rates = [chain(rng, method, gaussian, x, ROUGH, 60, first_step, 120)[1] for x in starts]
    assert_mean(np.array(rates), BEST_ACCEPTANCE[method], largest_error=0.02)


@pytest.mark.parametrize("acceptance", [0.0, 1.0])
def test_a_step_stays_finite_and_settles_on_no_longer_one_than_was_tried(acceptance):
    size = start_adaptation(0.1)
    for _ in range(2000):
        tried, size = size.current, adapt(size, acceptance, 0.5)
        assert 0 < size.settled <= tried < np.inf


@pytest.mark.parametrize("method", SAMPLERS)
@pytest.mark.parametrize("outside", [-np.inf, np.nan])
def test_half_normal_is_not_left(method, outside):
    def target(x):
        return (-x @ x / 2 if x[0] > 0 else outside), -x

    rng = np.random.default_rng(1)
    draws, _ = chain(rng, method, target, np.ones(1), Diagonal(np.ones(1)), 2500)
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


def test_dense_preconditioner_inverts_the_precision():
    rng, shape = np.random.default_rng(2), Dense.from_precision(PRECISION)
    np.testing.assert_allclose(shape.apply(PRECISION @ MEAN), MEAN)
    assert_gaussian(MEAN + np.array([shape.draw(rng) for _ in range(5000)]))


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
