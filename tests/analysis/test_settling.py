"""Monte Carlo errors of made-up chains, against what is known of them."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.stats import norm

from hypermol.analysis.chains.pooling import KnobPosterior
from hypermol.analysis.chains.settling import needs_more, settling, unsettled
from hypermol.analysis.states.intervals import state_columns
from hypermol.posterior.fit import Fit
from hypermol.sampling.chain import Chain
from hypermol.sampling.record import Record

ARM = {"arm": "interval"}
EDGES = np.linspace(0, 1, 129)


def wandering(rng, draws, memory, size=0.05, count=3000):
    """Conditionals of deviation `size`, whose means (draws, n) wander about 0.5 by as much."""
    means = [rng.normal(0, size, count)]
    while len(means) < draws:
        means.append(rng.normal(memory * means[-1], size * np.sqrt(1 - memory**2)))
    means = 0.5 + np.array(means)
    moments = np.stack([means, 0 * means, means**2 + size**2], -1)
    return means, Record(draws, watched={"arm": list(moments)})


@pytest.mark.parametrize("memory", [0.5, 0.8])
def test_a_short_chains_intervals_still_hold_nine_in_ten(rng, memory):
    means, record = wandering(rng, 16, memory)
    shares = np.diff(sum(norm.cdf(EDGES, own[:, None], 0.05) for own in means) / len(means))
    knob = KnobPosterior("arm", "interval", EDGES, shares, shares.mean(0), np.zeros(0), None)

    def held(error):
        found = state_columns(replace(knob, chain_error=error), np.zeros(len(shares), int), rng)
        below = norm.cdf([found["arm_low"], found["arm_high"]], 0.5, 0.05 * np.sqrt(2))
        return np.mean(below[1] - below[0])

    assert held(0.0) < 0.88 < held(record.chain_error("arm")) < 0.92


@pytest.mark.parametrize(
    ("memory", "size", "settled"), [(0.0, 0.05, True), (0.9, 0.05, False), (0.9, 0.003, True)]
)
def test_states_settle_if_they_mix_or_are_sharp(rng, memory, size, settled):
    found = settling([wandering(rng, 12, memory, size)[1]], ARM)
    assert unsettled(found) == ["arm: mean states"] * (not settled)


def test_shares_are_judged_on_the_reported_scale():
    """In the first chain the cells are only warped. In the second the particles move."""
    scales = [EDGES**power for power in np.linspace(1, 1.5, 12)]
    record = Record(12, scales={"arm": scales}, occupancy={"arm": list(np.diff(scales))})
    assert unsettled(settling([record], ARM)) == []
    record.scales["arm"] = [EDGES] * 12
    assert unsettled(settling([record], ARM)) == ["arm: shares"]


def test_only_supported_knobs_count():
    record = Record(12, series={"arm: motion size": list(np.linspace(1, 2, 12))})
    assert unsettled(settling([record], ARM)) == ["arm: size"]
    assert settling([record], {}) == {}


@pytest.mark.parametrize(
    ("draws", "rise", "more"), [(12, 1, False), (12, 50, True), (20, 6, True), (20, 50, False)]
)
def test_a_chain_goes_on_while_it_may_yet_settle(draws, rise, more):
    record = Record(draws, series={"noise": list(np.linspace(100, 100 + rise, draws))})
    assert needs_more(Chain(Fit(None, SimpleNamespace(knobs=list)), record=record), 40) == more
