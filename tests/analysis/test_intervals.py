"""Intervals and occupancies, against distributions whose quantiles are known."""

import numpy as np
import pytest
from scipy.stats import norm, vonmises

from hypermol.analysis.chains.pooling import KnobPosterior
from hypermol.analysis.states.intervals import median_state, occupancy_summary, state_columns

EDGES = np.linspace(0, 1, 65)


def knob(kind, shares, edges=EDGES, histograms=None):
    shares = np.atleast_2d(shares)
    return KnobPosterior("k", kind, edges, shares, shares.mean(0), histograms, None)


def columns(posterior, cell):
    found = state_columns(posterior, np.array([cell]), np.random.default_rng(0))
    return {name: values[0] for name, values in found.items()}


@pytest.mark.parametrize("edges", [EDGES, EDGES**1.6], ids=["even", "warped"])
def test_a_normal_posterior(edges):
    true = norm(0.4, 0.08)
    posterior = knob("interval", np.diff(true.cdf(edges)), edges)
    found = columns(posterior, 30)
    assert [found["k_low"], found["k_high"]] == pytest.approx(true.interval(0.9), abs=0.002)
    assert [found["k"], median_state(posterior)] == pytest.approx([0.4, 0.4], abs=0.002)
    assert edges[30] <= found["k_draw"] <= edges[31]


def test_an_arc_across_the_seam():
    true = vonmises(6, 2 * np.pi * 0.97)
    found = columns(knob("circle", np.diff(true.cdf(2 * np.pi * EDGES))), 0)
    ends = np.array(true.interval(0.9)) / (2 * np.pi) % 1
    assert [found["k_low"], found["k_high"]] == pytest.approx(ends, abs=0.003)
    assert found["k"] == pytest.approx(0.97, abs=0.002)


def test_classes():
    shares = np.array([0.02, 0.7, 0.28])
    posterior = knob("discrete", shares, np.linspace(0, 1, 4), np.tile(shares, (5, 1)))
    wanted = {"k": 1.26, "k_low": 1, "k_high": 2, "k_draw": 2, "k_class": 1}
    assert columns(posterior, 2) == pytest.approx(wanted)
    summary = occupancy_summary(posterior)
    assert summary["class_shares"] == pytest.approx(shares)
    assert np.array(summary["occupancy"])[[0, 10, 19]] == pytest.approx(shares)


def test_the_band_of_an_occupancy_holds_nine_draws_in_ten():
    shares = np.r_[np.full(10, 0.075), np.full(10, 0.025)]
    draws = np.random.default_rng(0).dirichlet(2000 * shares, 1000)
    summary = occupancy_summary(knob("interval", np.ones((2000, 64)) / 64, histograms=draws))
    inside = (draws > summary["occupancy_low"]) & (draws < summary["occupancy_high"])
    assert inside.mean() == pytest.approx(0.9, abs=0.02)
    assert summary["free_energy_kt"] == pytest.approx([0] * 10 + [np.log(3)] * 10, abs=0.03)
