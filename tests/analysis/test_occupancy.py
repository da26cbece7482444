"""The occupancy behind blurred measurements of known states, which a wrong prior was applied to."""

import numpy as np
import pytest

from hypermol.analysis.chains.pooling import KnobPosterior
from hypermol.analysis.states.intervals import occupancy_summary
from hypermol.analysis.states.occupancy import occupancy_draws

FINE = (np.arange(1000) + 0.5) / 1000
EDGES = np.linspace(0, 1, 49) ** 1.3


def hill(centre, width):
    heights = np.exp(-0.5 * ((FINE - centre) / width) ** 2)
    return heights / heights.sum()


def found(rng, true, count, blur, kind="interval", start=None):
    """The mean, low and high (3, 20). The prior is `start`, or flat, with ripples of a quarter."""
    centres = (EDGES[1:] + EDGES[:-1]) / 2
    prior = np.diff(EDGES) * (1 + np.sin(50 * centres) / 4)
    prior *= 1 if start is None else np.interp(centres, FINE, start)
    misses = rng.normal(rng.choice(FINE, (count, 1), p=true), blur) - centres
    misses = (misses + 0.5) % 1 - 0.5 if kind == "circle" else misses
    shares = prior * np.exp(-0.5 * (misses / blur) ** 2)
    posteriors = shares / shares.sum(1, keepdims=True)
    knob = KnobPosterior("k", kind, EDGES, posteriors, prior / prior.sum(), np.zeros(0), None)
    knob = KnobPosterior(**vars(knob) | {"histograms": occupancy_draws(knob, [EDGES])})
    summary = occupancy_summary(knob)
    return np.array([summary[f"occupancy{end}"] for end in ("", "_low", "_high")])


def binned(true):
    return true.reshape(20, -1).sum(1)


def test_the_band_holds_nine_bins_in_ten(rng, monkeypatch):
    """The scale is exact here. Over 30 sets the share has a standard error of about 0.02."""
    for name in ("_BENT", "_END_OFF"):
        monkeypatch.setattr(f"hypermol.analysis.states.occupancy.{name}", 0.0)
    held = []
    for _ in range(30):
        true = 0.75 / len(FINE) + 0.25 * hill(rng.random(), rng.uniform(0.08, 0.2))
        _, low, high = found(rng, true, 2000, 0.06)
        held.append((low <= binned(true)) & (binned(true) <= high))
    assert 0.8 < np.mean(held) < 0.98


def test_the_priors_ripples_are_gone(rng):
    mean, _, _ = found(rng, np.full(len(FINE), 1 / len(FINE)), 20_000, 0.07)
    assert np.std(20 * mean) < 0.07  # they were 0.13


def test_a_hill_across_the_seam_of_a_circle(rng):
    true = np.roll(0.7 / len(FINE) + 0.3 * hill(0.5, 0.08), len(FINE) // 2)
    assert found(rng, true, 20_000, 0.06, "circle")[0] == pytest.approx(binned(true), rel=0.2)


def test_an_empty_stretch_stays_empty(rng):
    true = 0.3 * hill(0.15, 0.04) + 0.7 * hill(0.85, 0.04)
    start = 1e-6 + 0.3 * hill(0.15, 0.05) + 0.7 * hill(0.85, 0.05)
    mean, _, high = found(rng, true, 5000, 0.04, start=start)
    assert high[8:12].sum() < 0.005
    assert mean == pytest.approx(binned(true), abs=0.03)


def test_images_that_say_nothing_leave_a_wide_band(rng):
    _, low, high = found(rng, hill(0.5, 0.3), 2000, 100.0)
    assert (high - low).sum() > 1
