"""Scoring a run against its truth, and the demonstration that does so."""

import re
import subprocess
import sys
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from hypermol.runs.volume import Knob
from hypermol.simulate.dataset import simulate
from hypermol.workflow import demo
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


def test_the_demo_recovers_both_arms_beside_an_earlier_one(command, tmp_path, monkeypatch):
    for name, value in {"COUNT": 600, "BOX": 16, "SNR": 2}.items():
        monkeypatch.setattr(demo, name, value)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "demo").mkdir()
    finished = command("demo", "--threads", 1)
    assert finished.status == 0
    for arm in ("left", "right"):
        r2, correlation = re.search(rf"{arm} +(\S+) +(\S+)", finished.out).groups()
        assert min(float(r2), float(correlation)) > 0.9
    assert (tmp_path / re.search(r"open (demo-2\S+)", finished.out)[1]).is_file()


def test_the_benchmark_prints_a_row_of_scores(pytestconfig):
    script = pytestconfig.rootpath / "benchmarks" / "recovery.py"
    sizes = ["--count", "400", "--box", "16", "--snr", "2", "--threads", "1"]
    table = subprocess.check_output([sys.executable, script, "subunit", *sizes], text=True)
    header, *rows = (line.split(" | ") for line in table.splitlines() if line.startswith("| "))
    last = [row for row in rows if len(row) == len(header)][-1]  # the stages' table follows
    cells = dict(zip(header, last, strict=False))
    assert cells["Method"] == "hypermol"
    assert float(cells["State R²"]) > 0.9
    assert 0.05 < float(cells["Peak GB"]) < 2
