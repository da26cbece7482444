"""Chains that saw one truth through different ambiguities pool to one sharp posterior."""

import numpy as np
import pytest

from hypermol.analysis.chains.pooling import mean_state, overlap, pool
from hypermol.model.states import state_space
from hypermol.posterior.states.grid import GridState
from hypermol.sampling.record import Record

COUNT = 600
EVERYONE = np.ones(COUNT, bool)


def chain(cells, warp=1.0, **knobs):
    """A record that is sure of each particle's value, in cells whose edges are warped."""
    record, edges = Record(draws=2), np.linspace(0, 1, cells + 1) ** warp
    for name, values in knobs.items():
        sure = np.eye(cells, dtype=np.float32)[np.searchsorted(edges, values, "right") - 1]
        record.marginals[name] = 2 * sure
        record.scales[name], record.occupancy[name] = [edges] * 2, [sure.mean(0)] * 2
    return record


def knobs_of(kind, classes=0):
    return list(GridState.uniform(state_space(kind, classes)).knobs("a"))


def means(knob):
    return mean_state(knob.kind, knob.centres, knob.marginals)


@pytest.fixture
def truth(rng):
    return rng.beta(1.2, 2.5, (2, COUNT))  # lopsided, so a flip would show


def test_a_flipped_and_warped_interval(truth):
    true = truth[0]
    (knob,) = pool(knobs_of("interval"), [chain(64, a=true), chain(64, 1.5, a=1 - true)], EVERYONE)
    assert np.abs(means(knob) - true).max() < 0.025
    assert knob.agreement > 0.99
    wanted = np.histogram(true, 20, (0, 1))[0] / COUNT
    assert np.abs(knob.histograms - wanted).max() < 0.02


@pytest.mark.parametrize("sign", [1, -1])
def test_a_turned_circle(truth, sign):
    true = truth[0]
    records = [chain(64, a=true), chain(64, a=(sign * true + 0.37) % 1)]
    (knob,) = pool(knobs_of("circle"), records, EVERYONE)
    assert np.abs((means(knob) - true + 0.5) % 1 - 0.5).max() < 0.02
    assert (np.sort(knob.marginals)[:, -3:].sum(1) > 0.99).all()


def test_swapped_knobs_of_a_square(truth):
    a, b = truth
    records = [chain(24, **{"a.1": one, "a.2": two}) for one, two in [(a, b), (1 - b, a)]]
    knobs = pool(knobs_of("square"), records, EVERYONE)
    assert np.abs([means(knob) for knob in knobs] - truth).max() < 1 / 24


def test_permuted_classes(rng):
    true = rng.choice(3, COUNT, p=[0.6, 0.3, 0.1])
    records = [chain(3, a=(labels + 0.5) / 3) for labels in (true, (true + 1) % 3)]
    (knob,) = pool(knobs_of("discrete", classes=3), records, EVERYONE)
    np.testing.assert_array_equal(knob.marginals, np.eye(3)[true])
    np.testing.assert_allclose(knob.histograms, [np.bincount(true) / COUNT] * 4, atol=1e-6)


def test_unrelated_chains_disagree(truth):
    (knob,) = pool(knobs_of("interval"), [chain(64, a=own) for own in truth], EVERYONE)
    assert knob.agreement < 0.15


def test_a_particle_set_aside_gets_the_prior(truth):
    (knob,) = pool(knobs_of("interval"), [chain(64, a=truth[0])], np.arange(COUNT) > 0)
    assert means(knob)[0] == pytest.approx(truth[0].mean(), abs=0.005)
    assert knob.agreement is None


def test_overlap_shares_cells_by_length():
    shares = overlap(np.array([0, 0.8, 1]), np.array([0, 0.4, 1]))
    np.testing.assert_allclose(shares, [[0.5, 0.5], [0, 1]])
