"""Verdicts on chains whose faults were put there."""

from dataclasses import replace

import numpy as np
import pytest
from chance import FALSE_ALARM, limit
from scipy.ndimage import gaussian_filter1d
from scipy.stats import chi2

from hypermol.analysis.chains.pooling import KnobPosterior
from hypermol.analysis.chains.verdict import (
    convergence,
    doubts,
    misfits,
    still_varying,
    without_motion,
)
from hypermol.sampling.chain import Chain, WarmUp
from hypermol.sampling.record import Record

NOISE = 1 + 0.05 * np.random.default_rng(0).standard_normal((4, 40))


def chains(series, **more):
    records = (Record(len(own), series={"size": list(own)}, **more) for own in series)
    return [Chain(None, record=record) for record in records]


def knob(cells=(0,), agreement=None):
    sure, edges = np.eye(20)[list(cells)], np.linspace(0, 1, 21)
    return KnobPosterior("arm", "interval", edges, sure, sure.mean(0), np.zeros(0), agreement)


def test_chains_that_agree(rng):
    """R-hat compares 8 half chains, in two ways. The size sums the noise of about four lags."""
    noise = rng.normal(1, 0.05, (4, 2000))
    found = convergence(chains(noise), [knob(agreement=0.98)], approximate=False)
    assert found["converged"]
    r_hat, size = (found["quantities"]["size"][key] for key in ("r_hat", "ess"))
    assert 0 < 1000 * (r_hat**2 - 1) + 1 < chi2.isf(FALSE_ALARM / 2, 7) / 7
    assert size == pytest.approx(noise.size, rel=limit() * 2 * np.sqrt(4 / noise.size))


def test_one_chain_owns_up_to_its_limits():
    verdict = convergence(chains(NOISE[:1]), [], approximate=True)["verdict"]
    assert "--chains" in verdict
    assert "approximate" in verdict


@pytest.mark.parametrize(
    ("faulty", "knobs", "advice"),
    [
        (chains(NOISE + np.c_[[0, 0, 0, 0.5]]), [], "has not settled"),
        (chains(NOISE[:1] + np.linspace(0, 1, 40)), [], "--extend"),
        (chains(NOISE[:, :2]), [], "too few"),
        (chains(NOISE[:1, :7]), [], "too few"),
        (chains(NOISE), [knob(agreement=0.5)], "different orders along arm"),
        (chains(NOISE, solve_error=5.0), [], "fewer components"),
        (
            chains(NOISE, acceptance={"poses": [0.5], "motions": [0.0]}),
            [],
            "motions hardly changed",
        ),
    ],
)
def test_each_fault_gets_its_advice(faulty, knobs, advice):
    found = convergence(faulty, knobs, approximate=False)
    assert not found["converged"]
    assert advice in found["verdict"]


def test_a_drift_too_small_to_matter_is_no_fault():
    found = convergence(chains([1000 + np.linspace(0, 1, 12)]), [], False)
    assert found["converged"]
    assert found["errors"]["size"]["error"] == pytest.approx(3 / 11 / 1000.5)


def test_a_run_has_not_converged_beside_a_high_r_hat():
    found = convergence(chains([1000 + np.linspace(0, 1, 40)]), [], False)
    assert (found["settled"], found["converged"]) == (True, False)
    assert "too narrow" in found["verdict"] and "--extend" in found["verdict"]


def test_only_a_motion_has_a_motion_size():
    series = {f"{name}: motion size": list(np.linspace(100, 101, 40)) for name in ("arm", "cap")}
    knobs = [replace(knob(), name=name) for name in ("arm", "cap")]
    found = convergence([Chain(None, record=Record(40, series=series))], knobs, False)
    found = without_motion(found, ["cap"])
    assert list(found["quantities"]) == ["arm: motion size", "cap: size of change"]
    assert "motion" not in found["verdict"]


def test_a_knob_that_follows_defocus_is_doubted(rng):
    """Defocus explains 33 / 49 of it, whichever of its cells happen to be the fullest."""
    for cells in rng.integers(20, size=(10, 500)):
        suspects = {"contrast": rng.random(500), "defocus": rng.normal(cells, 4)}
        (warning,) = doubts([knob(cells)], np.arange(500), suspects)
        assert "arm follows defocus" in warning


@pytest.mark.parametrize(("ends", "closed"), [("wrap", True), ("constant", False)])
def test_an_interval_whose_ends_are_taken_for_each_other(ends, closed):
    sharp = knob(range(20))
    blurred = replace(sharp, marginals=gaussian_filter1d(sharp.marginals, 1.0, mode=ends))
    warnings = misfits(Chain(None, record=Record(gaps={"arm": 0.9})), [blurred])
    assert ["circle" in warning for warning in warnings] == [True] * closed


def test_what_a_knob_leaves_is_set_against_what_it_explains():
    margins = {"stalk": [5.0, 0.1], "clear.1": [20.0, 0.1], "clear.2": [20.0, 0.1]}
    warm_up = WarmUp(leftover={"stalk": 2.0, "clear": 2.0, "faint": 0.1}, margins=margins)
    assert still_varying(Chain(None, warm_up)) == ["stalk"]
