"""Couplings, from exact posterior draws of noisy readings of two parts."""

import numpy as np
import pytest
from jointed import CELLS, draws_of, tree_volume
from scipy.special import ndtr, softmax
from synthetic import synthetic_volume

from hypermol.analysis.chains.pooling import KnobPosterior
from hypermol.analysis.states.coupling import couplings
from hypermol.analysis.states.dependence import dependence
from hypermol.analysis.states.knob_positions import knob_positions

COUNT = 3000
ROWS = np.arange(COUNT)
TREE = tree_volume()
CENTRES = (np.arange(CELLS) + 0.5) / CELLS


def pair_of(volume=TREE, supported=None, **values):
    """From draws (4, N) of two knobs."""
    draws, supported = draws_of(volume, values), supported or list(values)
    rows = np.arange(draws.cells.shape[1])
    positions = knob_positions(volume, draws, rows, supported)
    pairs = couplings(volume, draws, positions, rows, supported)
    return next(pair for pair in pairs if set(pair["knobs"]) == set(values))


def drawn(chances, rng):
    return (chances.cumsum(1) < rng.random((4, len(chances), 1))).sum(2).clip(max=CELLS - 1)


def posterior(true, rng, noise=0.1):
    """(N, CELLS) under a flat prior."""
    return softmax(-(((rng.normal(true, noise)[:, None] - CENTRES) / noise) ** 2) / 2, axis=1)


def flat(true, rng):
    return CENTRES[drawn(posterior(true, rng), rng)]


def switches(odds, count, rng, mixing=0.0):
    """Draws of a lid that is open in 30 % and a tag that is there in 60 %, and their chances.

    One image gets each wrong about one time in seven. With `mixing`, it confuses the two.
    """
    states, apart = np.array([[0, 0], [0, 1], [1, 0], [1, 1]]), np.array([0.28, 0.42, 0.12, 0.18])
    tables = apart + np.outer(np.linspace(-0.1, 0.1, 2001), [1, -1, -1, 1])
    true = tables[np.abs(np.log(tables) @ [1, -1, -1, 1] - np.log(odds)).argmin()]
    signals = 2 * states @ np.linalg.cholesky([[1, mixing], [mixing, 1]])
    readings = rng.normal(signals[rng.choice(4, count, p=true)])
    chances = softmax(np.log(apart) - np.square(readings[:, None] - signals).sum(2) / 2, axis=1)
    lid, tag = states[drawn(chances, rng).clip(max=3)].transpose(2, 0, 1)
    return {"hand": rng.normal(0.8 - 0.6 * lid, 0.04), "tag": tag}, chances @ states


def test_an_odds_ratio_of_two_is_found_in_its_full_size(rng):
    values, _ = switches(2, 10_000, rng)
    found = pair_of(**values)
    counts = np.bincount((2 * (values["hand"] < 0.5) + values["tag"]).ravel())
    assert counts[0] * counts[3] / (counts[1] * counts[2]) < 1.45  # as the draws have it
    assert found["coupled"]
    reach = np.log(found["odds_high"] / found["odds_low"]) / 2
    assert abs(np.log(found["odds_ratio"] / 2)) < 2.2 * reach and 0.1 < reach < 0.25


def test_parts_that_an_image_confuses_are_not_coupled(rng):
    values, means = switches(1, 10_000, rng, mixing=0.7)
    assert np.corrcoef(means.T)[0, 1] > 0.3
    found = pair_of(**values)
    assert not found["coupled"] and found["odds_ratio"] == pytest.approx(1, abs=0.35)


def test_independent_knobs_have_uniform_p_values(rng):
    volume = synthetic_volume()
    pairs = [
        pair_of(volume, left=flat(rng.random(500), rng), rotor=flat(rng.random(500), rng))
        for _ in range(12)
    ]
    assert sum(found["coupled"] for found in pairs) <= 1
    assert np.mean([found["p_value"] for found in pairs]) == pytest.approx(0.5, abs=0.3)


def test_the_blur_of_the_posteriors_is_undone(rng):
    a, b = ndtr(rng.multivariate_normal([0, 0], [[1, -0.8], [-0.8, 1]], COUNT)).T
    found = pair_of(arm=flat(a, rng), hand=flat(b, rng))
    assert found["coupled"] and "odds_ratio" not in found
    assert found["correlation"] == pytest.approx(np.corrcoef(a, b)[0, 1], abs=0.04)
    assert found["correlation_low"] < found["correlation"] < found["correlation_low"] + 0.03
    assert found["mutual_information"] == pytest.approx(-np.log(1 - 0.8**2) / 2, abs=0.1)
    assert np.abs(found["joint"] - np.histogram2d(a, b, 10)[0] / COUNT).sum() / 2 < 0.12


def test_a_coupling_without_correlation_is_found(rng):
    a = rng.random(COUNT)
    assert pair_of(arm=flat(a, rng), hand=flat(np.abs(2 * a - 1), rng))["coupled"]


def test_only_the_supported_states_of_two_parts_are_coupled(rng):
    same = flat(rng.random(COUNT), rng)
    assert pair_of(hand=same, arm=same)["coupled"]
    assert pair_of(**{"core.1": same, "tag": same > 0.5})["coupled"]
    assert not pair_of(**{"core.1": same, "arm": same})["coupled"]
    assert not pair_of(**{"core.1": same, "core.2": same})["coupled"]
    assert not pair_of(supported=["arm"], hand=same, arm=same)["coupled"]
    wobbling = np.where(rng.random(COUNT) < 0.3, 0.7, 0.1) + 0.2 * same
    assert not pair_of(lid=wobbling, arm=same)["coupled"]


def test_dependence_is_the_share_of_variance_explained():
    rng = np.random.default_rng(0)
    true, edges, prior = rng.random(COUNT), np.linspace(0, 1, CELLS + 1), np.full(CELLS, 1 / CELLS)
    knob = KnobPosterior(
        "a", "interval", edges, posterior(true, rng, 0.03), prior, np.zeros(0), None
    )
    assert dependence(knob, ROWS, rng.normal(true, true.std())) == pytest.approx(0.5, abs=0.07)
    assert dependence(knob, ROWS, rng.random((COUNT, 9))) < 0.005
    assert dependence(knob, ROWS, np.ones(COUNT)) == 0
