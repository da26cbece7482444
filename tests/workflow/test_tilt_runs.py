"""Whole runs on tilt series, and what is done with them afterwards."""

import numpy as np
import pandas as pd
import pytest
import starfile
from scipy.stats import spearmanr
from tilt_sets import tilt_set

import hypermol
from hypermol.imaging.rotations import log_map
from hypermol.io.maps import read_map
from hypermol.io.read import read_particles

QUICK = {"draws": 4, "threads": 1, "quiet": True}


@pytest.fixture(scope="module")
def truth(tmp_path_factory):
    return tilt_set(tmp_path_factory.mktemp("set"), "relion5", "hinge", count=240, box=20, tilts=5)


@pytest.fixture(scope="module")
def run(truth, tmp_path_factory):
    files = truth.folder / "rough.star", truth.folder / "model.toml"
    return hypermol.reconstruct(*files, tmp_path_factory.mktemp("run"), **QUICK)


def pose_errors(found, true):
    """The median turn in degrees, and the root mean square of the origin's depth in Å."""
    turns = np.linalg.norm(log_map(found.rotations @ true.rotations.mT), axis=1)
    return np.array([np.degrees(np.median(turns)), np.std((found.origins - true.origins)[:, 2])])


def test_a_particle_has_one_state_and_one_pose_with_a_depth(truth, run):
    true, rough = (read_particles(truth.folder / f"{name}.star") for name in ("posed", "rough"))
    found = read_particles(run.path / "particles.star")
    assert len(run.states) == len(found) == 240 and run.summary["poses"] == "refine"
    assert (pose_errors(found, true) < np.array([0.6, 0.9]) * pose_errors(rough, true)).all()
    assert (run.states["half"] == true.half + 1).all()
    assert abs(spearmanr(run.states["door"], truth.table["door"])[0]) > 0.7
    assert run.summary["knobs"]["door"]["supported"]


def test_a_selection_has_a_row_for_each_particle(run, tmp_path, command):
    out = tmp_path / "open.star"
    assert command("select", run.path, "--state", "door=0.5:1", "--refined", "-o", out).status == 0
    rows = np.flatnonzero(run.states["door"] >= 0.5)
    assert len(starfile.read(out)["particles"]) == len(rows)
    np.testing.assert_allclose(read_particles(out).origins, run.poses[1][rows], atol=1e-6)


def test_tomograms_are_compared(run, tmp_path, command):
    out = tmp_path / "shares.csv"
    assert command("compare", run.path, "--by", "rlnTomoName", "-o", out).status == 0
    assert set(pd.read_csv(out)["group"]) == {"TS_01", "TS_02"}


def test_the_report_shows_where_the_states_lie(truth, run):
    given = starfile.read(truth.folder / "rough_particles.star")["particles"]
    listed, second = (pd.read_csv(run.path / f"plots/{n}.csv") for n in ("tomograms", "tomogram_2"))
    assert (listed["tomogram"] == given["rlnTomoName"]).all()
    height = given["rlnCenteredCoordinateZAngst"] - given["rlnOriginZAngst"]
    np.testing.assert_allclose(listed["z_angstrom"], height, atol=0.06)
    assert second["particle"].tolist() == list(range(121, 241))
    assert np.ptp(run.states["door"].groupby(listed["state"]).mean()) > 0.3
    assert "Tomogram TS_02" in (run.path / "report.html").read_text()


def test_an_unmasked_half_map_is_made_of_all_tilts(truth, run, tmp_path, command):
    out = tmp_path / "half.mrc"
    assert command("map", run.path, "--half", "1", "--unmasked", "-o", out).status == 0
    assert np.corrcoef(read_map(out).data.ravel(), truth.consensus().ravel())[0, 1] > 0.85


def test_tilt_angles_leave_no_hand_to_flip(run, tmp_path, command):
    done = command("flip", run.path, "-o", tmp_path / "other")
    assert done.status != 0 and "tilt angles decide the hand" in done.err


def test_a_search_finds_the_poses_in_the_right_hand(tmp_path):
    truth = tilt_set(tmp_path / "set", count=100, tilts=5)
    files = {"output": tmp_path / "run", "align_to": truth.folder / "reference.mrc"}
    run = hypermol.reconstruct(truth.folder / "unposed.star", "rigid", **files, **QUICK)
    true = read_particles(truth.folder / "posed.star")
    assert pose_errors(read_particles(run.path / "particles.star"), true)[0] < 6
    assert not any("hand" in warning for warning in run.summary["warnings"])


def test_real_ribosomes_give_the_map_that_relion_made(sample_data):
    folder = sample_data / "tilts" / "warptools_tomodrgn"
    (file,) = folder.glob("*optimisation_set.star")
    run = hypermol.reconstruct(file, "rigid", poses="fixed", **QUICK)
    mirrored = read_map(folder / "warptools_test_box-32_angpix-12_reconstruct.mrc").data
    found = read_map(run.path / "consensus.mrc").data.ravel()
    fits = [np.corrcoef(found, m.ravel())[0, 1] for m in (np.roll(mirrored[::-1], 1, 0), mirrored)]
    assert fits[0] > max(0.5, fits[1] + 0.1)
