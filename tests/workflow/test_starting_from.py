"""`--from`: a run that starts from another, in a larger box and with more particles."""

import json
import shutil
from pathlib import Path

import numpy as np
import pytest
import starfile

import hypermol
from hypermol.errors import InputError
from hypermol.io.maps import read_map, write_map
from hypermol.simulate.scores import pose_error
from hypermol.workflow import checkpoints, stages

FIRST = slice(None, None, -2)  # the rows of the first run: half of them, in another order


def listed(case, name, rows=slice(None), star="posed.star", **columns):
    tables = starfile.read(case.folder / star)
    tables["particles"] = tables["particles"].assign(**columns).iloc[rows]
    starfile.write(tables, case.folder / name)
    return name


def go_on(case, run, output=None, **options):
    return case.run("auto", output, **{"start_from": run, "poses": None} | options)


@pytest.fixture(scope="module")
def small(pretzel, tmp_path_factory):
    star = listed(pretzel, "first.star", FIRST)
    return pretzel.run(output=tmp_path_factory.mktemp("small"), star=star, box=14)


@pytest.fixture(scope="module")
def large(pretzel, small, tmp_path_factory):
    return go_on(pretzel, small, tmp_path_factory.mktemp("large"))


def test_knobs_keep_their_meaning_and_new_particles_get_theirs(pretzel, small, large, pretzel_run):
    assert (large.summary["box"], large.summary["poses"]) == (20, "fixed")
    for knob in "left", "right":
        assert np.corrcoef(small.states[knob], large.states[knob][FIRST])[0, 1] > 0.95
        assert large.summary["knobs"][knob]["supported"]
    assert pretzel.correlation(large) > 0.95
    assert pretzel.likeness(large) > pretzel.likeness(pretzel_run) - 0.005
    assert large.summary["sampling_limit_angstrom"] < small.summary["sampling_limit_angstrom"]
    assert large.summary["traces"][0]["kept"].count(False) <= 5


def test_it_resumes_to_the_same_result(pretzel, small, large, tmp_path, monkeypatch, results):
    carry_on = stages.carry_on

    def stop_in_the_third(problem, chain):
        if len(chain.trace.get("kept", ())) == 2:
            raise KeyboardInterrupt
        carry_on(problem, chain)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(checkpoints, "_SAVE_EVERY", 0)
        patch.setattr(stages, "carry_on", stop_in_the_third)
        go_on(pretzel, small, tmp_path)
    with pytest.raises(InputError, match="--from has changed"):
        go_on(pretzel, large, tmp_path, resume=True)
    assert go_on(pretzel, small, tmp_path, resume=True).summary["resumed_at_sweep"]
    assert results(tmp_path) == results(large.path)


def test_new_particles_without_poses_are_placed_in_the_aligned_frame(hinge, tmp_path):
    known = read_map(hinge.folder / "reference.mrc")
    origin = -known.extent / 2
    write_map(tmp_path / "known.mrc", known.data, known.pixel_size, origin)
    star = listed(hinge, "first.star", slice(200), "unposed.star")
    first = hinge.run("rigid", star=star, poses=None, align_to=tmp_path / "known.mrc", box=12)
    second = go_on(hinge, first, star="unposed.star")
    assert second.summary["poses"] == "search"
    np.testing.assert_allclose(second.summary["map_origin"], origin, atol=1e-3)
    np.testing.assert_allclose(read_map(second.path / "half1.mrc").origin, origin, atol=1e-3)
    found, true = second.poses[0], hinge.truth.exposures.rotations
    cosines = (np.einsum("nij,nij->n", found, true) - 1) / 2  # with no turn to fit the frames
    assert np.median(cosines[200:]) > np.cos(np.radians(12))
    assert pose_error(found[200:], true[200:]) < 1.5 * pose_error(found[:200], true[:200])


@pytest.mark.parametrize("version", [1, 2, 3])
def test_it_starts_from_a_stored_run(tmp_path, version):
    shutil.unpack_archive(Path(__file__).with_name(f"format_{version}.zip"), tmp_path)
    before, options = hypermol.open_run(tmp_path / "run"), {"draws": 4, "threads": 1, "quiet": True}
    run = hypermol.reconstruct(tmp_path / "data/posed.star", start_from=before.path, **options)
    assert run.summary["poses"] == "refine"
    known = before.states
    doubt = (known["door_high"] - known["door_low"]).mean() / 3.29 / known["door"].std()
    likeness = 1 / (1 + doubt**2)  # of two estimates that each err by the stored run's deviation
    assert np.corrcoef(run.states["door"], known["door"])[0, 1] > likeness - 0.05


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"chains": 2}, "no check on each other"),
        ({"symmetry": "C2"}, "leave out --symmetry"),
        ({"focus": "mask.mrc"}, "leave out --focus"),
        ({"model": "rigid"}, "has another model"),
    ],
)
def test_options_that_would_change_the_model_are_refused(pretzel, small, options, message):
    with pytest.raises(InputError, match=message):
        pretzel.run(**{"model": "auto", "start_from": small.path} | options)


def test_a_run_that_does_not_fit_is_refused(pretzel, small, tmp_path, command):
    def refusal(star, run=small.path, output=tmp_path / "out"):
        finished = command("reconstruct", star, "--from", run, "-o", output, "--threads", 1)
        assert finished.status == 2
        assert not (tmp_path / "out").exists()
        return finished.err

    posed = pretzel.folder / "posed.star"
    turned = listed(pretzel, "turned.star", rlnAngleRot=lambda table: table["rlnAngleRot"] + 70)
    assert "is in another frame" in refusal(pretzel.folder / turned)
    mixed = listed(pretzel, "mixed.star", slice(0, None, 2), rlnAnglePsi=0.0, rlnAngleRot=0.0)
    assert "does not fit the images" in refusal(pretzel.folder / mixed)
    assert "is the run that --from reads" in refusal(posed, output=small.path)
    assert str(tmp_path / "none") in refusal(posed, tmp_path / "none")
    bare = shutil.copytree(small.path, tmp_path / "bare")
    (bare / "checkpoint.npz").unlink()
    assert "has no checkpoint.npz" in refusal(posed, bare)
    assert json.loads((small.path / "summary.json").read_text()) == small.summary
