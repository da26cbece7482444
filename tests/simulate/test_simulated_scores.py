"""The scores, on cases whose answers are known in closed form."""

import numpy as np
import pytest
from scipy.stats import norm

from hypermol.imaging.rotations import exp_map, random_rotations
from hypermol.simulate import scores
from hypermol.volumes.fsc import fsc


@pytest.fixture
def rng():
    return np.random.default_rng(0)


def test_state_r2_is_the_explained_variance(rng):
    true, noise = rng.standard_normal((2, 5000, 1))
    assert scores.state_r2(np.tanh(-true), true) > 0.99
    assert scores.state_r2(true + noise / 2, true) == pytest.approx(0.8, abs=0.02)
    assert scores.state_r2(noise, true) == pytest.approx(0, abs=0.06)


def test_state_r2_finds_a_knob_that_is_spread_over_many(rng):
    found = rng.standard_normal((1000, 16))
    true = found @ np.full((16, 1), 0.25) + rng.normal(0, 0.5, (1000, 1))
    assert scores.state_r2(found, true) == pytest.approx(0.8, abs=0.05)
    assert scores.state_r2(found[:24], rng.standard_normal((24, 1))) < 0.3  # a plain fit gives 0.7


def test_state_r2_of_classes_never_uses_a_particles_own_truth(rng):
    true = rng.random((2000, 1))
    assert scores.state_r2(true.round(), true) == pytest.approx(0.75, abs=0.04)
    assert scores.state_r2(np.zeros((31, 1)), true[:31]) == pytest.approx(1 - (31 / 30) ** 2)


def test_knob_correlation_forgives_warps_but_not_folds(rng):
    true = rng.random(2000)
    assert scores.knob_correlation(1 - true**3, true, False) == pytest.approx(1)
    assert scores.knob_correlation((0.3 - true**2) % 1, true, True) == pytest.approx(1)
    assert scores.knob_correlation(np.abs(true - 0.5), true, False) < 0.1
    assert scores.knob_correlation(2 * true % 1, true, True) < 0.1
    assert scores.knob_correlation(0 * true, true, False) == 0


@pytest.mark.parametrize(("half_width", "expected"), [(1.645, 0.9), (0.674, 0.5)])
def test_coverage_of_exact_posteriors(rng, half_width, expected):
    mean, error, other = rng.standard_normal((3, 5000))
    draws, low, high = (norm.cdf(mean + 0.3 * x) for x in (other, -half_width, half_width))
    coverage, _ = scores.interval_coverage(draws, low, high, -(mean + 0.3 * error), False)
    assert coverage == pytest.approx(expected, abs=0.025)


def test_coverage_on_a_circle_follows_arcs_through_zero(rng):
    mean, (error, other) = rng.random(5000), rng.uniform(-0.1, 0.1, (2, 5000))
    draws, low, high = ((mean + x) % 1 for x in (other, -0.09, 0.09))
    scored = scores.interval_coverage(draws, low, high, (0.4 - mean - error) % 1, True)
    assert scored == pytest.approx((0.9, 0.18), abs=0.02)


def test_fsc_area_counts_only_what_is_inside_the_mask(rng):
    true, noise = rng.standard_normal((2, 32, 32, 32))
    mask = np.indices(true.shape)[0] < 16
    assert scores.fsc_area([(true + ~mask * noise, true)], mask, fsc) == pytest.approx(15 / 32)
    noisy = scores.fsc_area([(true + noise, true)], mask, fsc)
    assert noisy == pytest.approx(15 / 32 / np.sqrt(2), abs=0.02)


@pytest.mark.parametrize("hand", [1, -1])
def test_pose_error_forgives_frame_and_hand(rng, hand):
    true, axes = random_rotations(rng, 500), random_rotations(rng, 500)[:, 0]
    mirror = np.diag([1, 1, hand])
    found = mirror @ true @ exp_map(np.radians(3) * axes) @ random_rotations(rng, 1) @ mirror
    found[:100] = random_rotations(rng, 100)
    assert scores.pose_error(found, true) == pytest.approx(3, abs=0.25)
    assert scores.pose_error(random_rotations(rng, 500), true) > 100
