"""Runs that earlier releases stored. A zip holds a tiny data set, its run, and a map of that run.

stopped_1.zip holds three such sets with their truth, and runs of format 1 that were stopped midway.
stopped_2.zip holds runs of format 2 on those same sets.
None may be made anew: each was written by the release whose format it has.
"""

import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import hypermol
from hypermol.io.maps import read_map
from hypermol.runs.storage import FORMAT_VERSION
from hypermol.simulate.scores import knob_correlation, pose_error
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


@pytest.mark.parametrize(
    ("version", "name", "sweep", "least", "options"),
    [
        (
            1,
            "pretzel/searching",
            3,
            0.95,
            {},
        ),  # a rigid part; an arm and its copy; no knob yet
        (1, "pretzel/drawing", 16, 0.95, {}),  # the same after two of four draws, as are the others
        (1, "hinge/drawing", 19, 0.8, {"poses": "refine"}),  # a path
        (1, "subunit/drawing", 19, 0.85, {"allow_code": True}),  # classes, and a black box
        (2, "pretzel/searching", 3, 0.95, {}),
        (2, "pretzel/drawing", 16, 0.95, {}),
        (2, "hinge/drawing", 23, 0.8, {"poses": "refine"}),
        (2, "subunit/drawing", 22, 0.85, {"allow_code": True}),
        (2, "hinge/bending", 15, None, {"model": "flow.toml"}),  # too few images to find the door
        (2, "hinge/found", 10, None, {"model": "auto"}),  # the model that it found is rigid
    ],
)
def test_a_stopped_run_resumes_and_extends(tmp_path, version, name, sweep, least, options):
    shutil.unpack_archive(Path(__file__).with_name("stopped_1.zip"), tmp_path)
    if version > 1:
        shutil.rmtree(tmp_path / name, ignore_errors=True)
        shutil.unpack_archive(Path(__file__).with_name(f"stopped_{version}.zip"), tmp_path)
    data, folder = (tmp_path / name).parent, tmp_path / name
    truth = pd.read_csv(data / "truth.csv", index_col="particle")
    options = {"poses": "fixed", "draws": 4, "threads": 1, "quiet": True} | options
    model = options.pop("model", "model.toml")

    def go_on(**how):
        inputs = data / "particles.star", model if model == "auto" else data / model
        run = hypermol.reconstruct(*inputs, folder, **options | how)
        assert model != "model.toml" or [knob.name for knob in run.knobs] == list(truth)
        for knob, true in truth.items() if least else ():
            assert knob_correlation(run.states[knob], true, False) > least
        maps = read_map(folder / "consensus.mrc").data, np.load(data / "consensus.npy")
        assert np.corrcoef(*(own.ravel() for own in maps))[0, 1] > 0.9
        return run

    run = go_on(resume=True)
    before, (trace,) = run.states, run.summary["traces"]
    assert run.summary["resumed_at_sweep"] == sweep
    assert run.summary["convergence"]["draws"] == sum(trace["kept"]) == 4
    if not name.endswith("searching"):  # nothing that the chain knew was lost
        assert trace["kept"][sweep - 2 - (model == "auto") :] == [True] * 4
        earlier, later = np.reshape(trace["log_likelihood"][-4:], (2, 2))
        scatter = 0.1 if name.endswith("bending") else 0.01  # as in the release that stored it
        np.testing.assert_allclose(later, earlier.mean(), rtol=4 * scatter)
    if run.has_own_poses:
        assert pose_error(run.poses[0], np.load(data / "rotations.npy").astype(float)) < 4

    run = go_on(extend=True, draws=2)
    assert run.summary["convergence"]["draws"] == 6
    knobs = [knob.name for knob in run.knobs] or ["contrast"]
    assert np.abs(run.states[knobs] - before[knobs]).to_numpy().mean() < 0.03
