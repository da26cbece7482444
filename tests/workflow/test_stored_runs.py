"""Runs that earlier releases stored. A zip holds a tiny data set, its run, and a map of that run.

None may be made anew: each was written by the release whose format it has.
"""

import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import hypermol
from hypermol.runs.storage import FORMAT_VERSION
from hypermol.viewer.report import write_report

STORED = sorted(Path(__file__).parent.glob("format_*.zip"))


@pytest.fixture(params=STORED, ids=lambda path: path.stem)
def stored(request, tmp_path):
    shutil.unpack_archive(request.param, tmp_path)
    return tmp_path


def test_every_format_has_a_stored_run():
    assert [path.stem for path in STORED] == [f"format_{v + 1}" for v in range(FORMAT_VERSION)]


def test_it_opens_whole(stored):
    run, wanted = hypermol.open_run(stored / "run"), np.load(stored / "door_0.3.npy")
    np.testing.assert_allclose(run.map(door=0.3), wanted, atol=1e-5 * wanted.max())
    for other in run.half_map(1, door=0.3), run.draw_map(run.draws - 1, door=0.3):
        assert 0.8 < np.corrcoef(other.ravel(), wanted.ravel())[0, 1] < 1
    assert len(run.states) == len(run.poses[0]) == 120
    assert "door" in write_report(run).read_text()


def test_its_chain_goes_on(stored):
    before, data = pd.read_csv(stored / "run" / "states.csv"), stored / "data"
    options = {"poses": "refine", "draws": 2, "threads": 1, "quiet": True, "extend": True}
    run = hypermol.reconstruct(data / "posed.star", data / "model.toml", stored / "run", **options)
    assert run.summary["convergence"]["draws"] == 6
    assert 0 < np.abs(run.states["door"] - before["door"]).mean() < 0.03
