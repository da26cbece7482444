"""A finished run, read back."""

import json
import shutil

import mrcfile
import numpy as np
import pandas as pd
import pytest
import starfile
from synthetic import PIXEL, synthetic_result, synthetic_run

from hypermol.errors import InputError
from hypermol.runs.render import render
from hypermol.runs.run import open_run

RESULT = synthetic_result(40)


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """A run that was moved, and whose input is gone."""
    folder = tmp_path_factory.mktemp("run")
    synthetic_run(folder, 40).path.rename(folder / "moved here")
    shutil.rmtree(folder / "data")
    return open_run(folder / "moved here")


def test_it_holds_what_it_was_given(run):
    pd.testing.assert_frame_equal(run.states, RESULT.states, check_exact=True)
    assert run.model_text == RESULT.model_text
    assert run.summary["knobs"] == RESULT.summary["knobs"]
    with mrcfile.open(run.path / "half2.mrc") as file:
        assert np.array_equal(file.data, RESULT.halves[1])
        assert file.voxel_size.x == PIXEL
    rows = starfile.read(run.path / "particles.star")["particles"]
    assert list(rows["rlnRandomSubset"]) == list(RESULT.states["half"])


def test_maps_at_a_state(run):
    state = {"flap.1": 0.2, "left": 0.9}
    assert np.array_equal(run.map({"flap.1": 0.2}, left=0.9), render(RESULT.volume, state))
    own = {knob.name: RESULT.states.loc[6, knob.name] for knob in run.knobs}
    assert np.array_equal(run.particle_map(7), render(RESULT.volume, own))
    arm = render(RESULT.volume, state, parts=["left"])
    assert np.array_equal(run.component_map("left", state), arm)


def test_halves_draws_and_their_spread(run):
    draws = np.array([render(RESULT.volume, {"head": 0.8}, draw=k) for k in range(run.draws)])
    assert np.abs(run.draw_map(2, head=0.8) - draws[1]).max() < 3e-4
    assert np.abs(run.sd_map(head=0.8) - draws.std(0, ddof=1)).max() < 3e-4
    assert np.abs(run.half_map(1) - render(RESULT.volume, {}, half=0)).max() < 3e-4


@pytest.mark.parametrize("method", ["particle_map", "half_map", "draw_map"])
@pytest.mark.parametrize("number", [0, 41])
def test_numbers_count_from_one(run, method, number):
    with pytest.raises(InputError, match=f"(no particle|no draw|not) {number}"):
        getattr(run, method)(number)


def test_what_is_not_this_run_is_refused(run, tmp_path):
    with pytest.raises(InputError, match="not a hypermol run"):
        open_run(tmp_path)
    copy = shutil.copytree(run.path, tmp_path / "copy")
    run.states.sort_values("left").to_csv(copy / "states.csv", index=False)
    with pytest.raises(InputError, match="in order"):
        open_run(copy).particle_map(1)
    (copy / "run.json").write_text(json.dumps({"format_version": 99}))
    with pytest.raises(InputError, match=r"format version 99.*Upgrade"):
        open_run(copy)
