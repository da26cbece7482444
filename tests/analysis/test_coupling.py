"""Couplings, from the exact posteriors of noisy readings of two knobs."""

import numpy as np
import pytest
from scipy.special import ndtr, softmax

from hypermol.analysis.chains.pooling import KnobPosterior
from hypermol.analysis.states.coupling import couplings, dependence

COUNT = 3000
ROWS = np.arange(COUNT)


def seen(name, true, rng, noise=0.1):
    edges, readings = np.linspace(0, 1, 41), rng.normal(true, noise)
    shares = softmax(-(((readings[:, None] - edges[1:] + 1 / 80) / noise) ** 2) / 2, axis=1)
    return KnobPosterior(name, "interval", edges, shares, np.full(40, 1 / 40), np.zeros(0), None)


def pair(a, b, rng):
    return couplings([seen("a", a, rng), seen("b", b, rng)], ROWS)[0]


def test_independent_knobs_have_uniform_p_values():
    rng = np.random.default_rng(0)
    pairs = [pair(*rng.random((2, COUNT)), rng) for _ in range(30)]
    assert not any(found["coupled"] for found in pairs)
    assert np.mean([found["p_value"] for found in pairs]) == pytest.approx(0.5, abs=0.15)


def test_the_blur_of_the_posteriors_is_undone():
    rng = np.random.default_rng(0)
    a, b = ndtr(rng.multivariate_normal([0, 0], [[1, 0.8], [0.8, 1]], COUNT)).T
    found = pair(a, b, rng)
    assert found["coupled"]
    assert found["mutual_information"] == pytest.approx(-np.log(1 - 0.8**2) / 2, abs=0.1)
    assert np.abs(found["joint"] - np.histogram2d(a, b, 10)[0] / COUNT).sum() / 2 < 0.12


def test_a_coupling_without_correlation_is_found():
    rng = np.random.default_rng(0)
    a = rng.random(COUNT)
    assert pair(a, np.abs(2 * a - 1), rng)["coupled"]


def test_dependence_is_the_share_of_variance_explained():
    rng = np.random.default_rng(0)
    true = rng.random(COUNT)
    knob = seen("a", true, rng, 0.03)
    assert dependence(knob, ROWS, rng.normal(true, true.std())) == pytest.approx(0.5, abs=0.07)
    assert dependence(knob, ROWS, rng.random((COUNT, 9))) < 0.005
    assert dependence(knob, ROWS, np.ones(COUNT)) == 0
