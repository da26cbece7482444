"""Shares and their differences, on many made-up posteriors."""

import numpy as np
import pytest
from scipy.special import softmax

from hypermol.analysis.states.compare import contrast_groups, differing
from hypermol.analysis.states.shares import Shares, share_interval

TRUE = np.array([0.55, 0.3, 0.12, 0.03])
SETS = 200


def sampled(classes, apart, rng, draws=16):
    """A Gibbs chain (draws, n) on labels and their one prior, from images `apart` deviations."""
    count = len(TRUE)
    seen = rng.standard_normal((len(classes), count)) + np.eye(count)[classes] * apart / 2**0.5
    likelihood = softmax(seen * apart / 2**0.5, 1).T.astype(np.float32)
    prior, kept = np.full(count, 1 / count), []
    for step in range(-25, draws):
        below = (likelihood * prior[:, None].astype(np.float32)).cumsum(0)
        labels = (below < rng.random(len(classes), np.float32) * below[-1]).sum(0)
        prior = rng.dirichlet(1 + np.bincount(labels, minlength=count))
        kept += [labels] * (step >= 0)
    return np.array(kept)


@pytest.mark.parametrize("apart", [2.0, 8.0])
def test_intervals_hold_the_truth_nine_times_in_ten(apart):
    rng, held = np.random.default_rng(0), []
    for _ in range(SETS):
        low, high = Shares.of(sampled(rng.choice(4, 1000, p=TRUE), apart, rng), 4).interval()
        held.append((low <= TRUE) & (high >= TRUE))
    assert 0.85 <= np.mean(held) <= 0.95


@pytest.mark.parametrize("apart", [2.0, 8.0])
def test_random_groups_seldom_differ(apart):
    rng, alarms = np.random.default_rng(1), []
    for _ in range(10):
        labels = sampled(rng.choice(4, 1000, p=TRUE), apart, rng)
        for _ in range(40):
            groups = rng.choice(3, 1000, p=[0.3, 0.65, 0.05])
            alarms.append(differing(contrast_groups(labels, 4, groups)["p_value"]).any())
    assert np.mean(alarms) <= 0.05


@pytest.mark.parametrize("apart", [2.0, 8.0])
def test_a_difference_is_found_at_its_full_size(apart):
    rng, other = np.random.default_rng(2), np.array([0.3, 0.5, 0.12, 0.08])
    groups, held, within, found, alarms = np.repeat([0, 1], [900, 600]), [], [], [], []
    for _ in range(SETS // 2):
        classes = np.r_[rng.choice(4, 900, p=TRUE), rng.choice(4, 600, p=other)]
        table = contrast_groups(sampled(classes, apart, rng), 4, groups)
        shares, rows = np.r_[TRUE, other], table[4:]
        within.append((table["share_low"] <= shares) & (table["share_high"] >= shares))
        held.append(
            (rows["difference_low"] <= other - TRUE) & (rows["difference_high"] >= other - TRUE)
        )
        found.append(rows["difference"])
        alarms.append(differing(table["p_value"]).any())
    assert np.mean(found, 0) == pytest.approx(other - TRUE, abs=0.015)
    assert 0.85 <= np.mean(held) <= 0.95 and 0.85 <= np.mean(within) <= 0.95
    assert np.mean(alarms) > 0.95


def test_rows_of_one_image_count_once():
    rng, held, alarms = np.random.default_rng(3), [], []
    for _ in range(SETS // 2):
        image = np.repeat(np.arange(300), rng.integers(1, 7, 300))
        labels = sampled(rng.choice(4, 300, p=TRUE)[image], 8.0, rng, draws=4)
        low, high = Shares.of(labels, 4, image).interval()
        held.append((low <= TRUE) & (high >= TRUE))
        groups = rng.integers(2, size=300)[image]
        alarms.append(differing(contrast_groups(labels, 4, groups, image)["p_value"]).any())
    assert 0.84 <= np.mean(held) <= 0.96
    assert np.mean(alarms) <= 0.08


@pytest.mark.parametrize("error", [1e-4, 1e-2])
def test_an_empty_states_interval_is_as_narrow_as_its_error(error):
    low, high = share_interval(np.array([0.0, 0.5, 1.0]), np.full(3, error))
    assert high - low == pytest.approx(1.645 * error * np.array([1, 2, 1]), rel=0.02)
