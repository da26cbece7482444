"""Scoring a run against its truth, and the demonstration that does so."""

from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from hypermol.runs.volume import Knob
from hypermol.simulate.dataset import simulate
from hypermol.workflow.demo import score_knobs, score_maps


@pytest.fixture(scope="module")
def truth(tmp_path_factory):
    return simulate("pretzel", tmp_path_factory.mktemp("set"), count=600, box=16, harsh=True)


def test_knobs_are_matched_by_what_they_follow_and_empty_images_do_not_count(truth):
    noise = np.random.default_rng(0).random(600)
    follower = np.where(truth.exposures.contrast > 0, 1 - truth.states[:, 0] ** 2, noise)
    columns = {
        name + part: values
        for name, values in [("a", noise), ("b", follower)]
        for part in ("", "_draw", "_low", "_high")
    }
    knobs = [Knob(name, "interval", 0.5) for name in "ab"]
    scored = score_knobs(truth, SimpleNamespace(knobs=knobs, states=pd.DataFrame(columns)))
    assert (scored["left"].found, scored["left"].correlation) == ("b", pytest.approx(1))
    assert scored["left"].state_r2 > 0.9
    assert scored["right"].state_r2 < 0.1


def test_true_maps_score_the_most_and_other_particles_maps_less(truth):
    maps = [truth.map(state) for state in truth.states[:12]]
    assert score_maps(truth, maps) == pytest.approx(0.5 - 1 / 16, abs=1e-4)
    assert score_maps(truth, maps[::-1]) < 0.36
