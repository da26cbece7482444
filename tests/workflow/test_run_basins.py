"""Basins and statements of real, if tiny, reconstructions."""

import re

import numpy as np
import pytest

from hypermol.model.spec import Component, Model
from hypermol.sampling import record


def test_a_swinging_door_is_one_basin_and_a_motion(hinge_run):
    (basin,) = hinge_run.basins
    assert basin["share"] == 1 and basin["state"]["door"] == pytest.approx(0.5, abs=0.1)
    assert hinge_run.summary["knobs"]["door"]["nature"] == "motion"
    assert set(hinge_run.states["basin"]) == {1}


def test_a_lost_subunit_whose_knob_is_called_basin(scene, monkeypatch):
    case = scene("subunit", count=300, box=16)
    rest, subunit = case.model().components
    monkeypatch.setattr(record, "JOINT_BYTES", 3 * 300)
    run = case.run(Model([rest, Component(**subunit.settings() | {"name": "basin"})]))
    has = case.truth.states[:, 0] == 1
    assert np.mean((run.states["basin_"] == 1) == has) > 0.97
    assert run.states["basin"].between(0, 1).all()
    assert run.basin_rows(2).tolist() == np.flatnonzero(run.states["basin_"] == 2).tolist()
    assert run.basins[0]["share_low"] < has.mean() < run.basins[0]["share_high"]
    assert run.summary["knobs"]["basin"]["nature"] == "composition"
    said = re.search(r"it is there near .* Å in (\S+) %", run.summary["statements"][0])
    assert float(said[1]) == pytest.approx(100 * has.mean(), abs=2)
    assert run.state_draws.cells.shape == (3, 300, 1)
    np.testing.assert_array_equal(run.state_draws.cells[-1, :, 0], run.states["basin_draw"])
