"""Signals at every stage, and what a resumed command may and may not change."""

import json
import os
import re
import shutil
import signal
import sys
from itertools import count
from pathlib import Path

import mrcfile
import numpy as np
import pytest

import hypermol
import hypermol.api
from hypermol import stopping
from hypermol.abinitio import search
from hypermol.analysis.export.flip import flip_run
from hypermol.discovery import levels
from hypermol.errors import InputError
from hypermol.io.maps import write_map
from hypermol.model.spec import load_model, model_from_toml, model_to_toml
from hypermol.runs.storage import read_tree
from hypermol.viewer.editing import Edit, edited_model
from hypermol.workflow import checkpoints, reconstruct, stages

USUAL = {"draws": None, "resume": True}


def signal_in(monkeypatch, module, name, calls, number=signal.SIGTERM):
    """Send a signal as a function is entered for the n-th time. Gives the calls that return."""
    usual, counter, returned = getattr(module, name), count(1), []

    def signalled(*arguments, **keywords):
        if (call := next(counter)) in calls:
            signal.raise_signal(number)
        value = usual(*arguments, **keywords)
        returned.append(call)
        return value

    monkeypatch.setattr(module, name, signalled)
    return returned


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.glob("[!.]*") if file.is_file()}


@pytest.fixture(autouse=True)
def short_steps(monkeypatch):
    """However busy the machine is."""
    monkeypatch.setattr(checkpoints, "_SOONEST", 1e6)
    monkeypatch.setattr(checkpoints, "_LONG", 1e6)


@pytest.fixture
def no_report(monkeypatch):
    monkeypatch.setattr(hypermol.api, "_write_report", lambda *_: None)


@pytest.fixture
def finished(hinge_run, tmp_path):
    return Path(shutil.copytree(hinge_run.path, tmp_path / "run"))


@pytest.mark.parametrize(("long", "number"), [(False, signal.SIGTERM), (True, signal.SIGINT)])
def test_a_stop_loses_at_most_the_draw_in_hand(
    hinge, hinge_run, command, results, tmp_path, monkeypatch, no_report, long, number
):
    monkeypatch.setattr(checkpoints, "_LONG", 0 if long else 1e6)
    monkeypatch.setattr(checkpoints, "_SHARE_OF_LONG", 1e6)
    returned = signal_in(monkeypatch, stages, "keep_draw", [3], number)
    first = command(*hinge.arguments(tmp_path, "--resume"))
    assert first.status == 128 + number
    assert "go on with --resume" in first.err
    assert returned == ([1, 2] if long else [1, 2, 3])
    second = command(*hinge.arguments(tmp_path, "--resume"))
    assert len(returned) == 4
    assert results(tmp_path) == results(hinge_run.path)
    said = first.err + second.err + (tmp_path / "summary.json").read_text()
    assert said.count("no checkpoint") == 1


def test_a_search_for_poses_goes_on_from_any_step(hinge, tmp_path, monkeypatch):
    for name, value in {"STARTS": 2, "CLASS_STEPS": 2, "RECONCILING_STEPS": 3}.items():
        monkeypatch.setattr(search, name, value)
    monkeypatch.setattr(search, "_STAGES", ((4, 40.0, 2), (5, 40.0, 2)))
    monkeypatch.setattr(search, "_RESCUES", (0, 1))
    monkeypatch.setattr("hypermol.workflow.orientation._CLASSES", 2)
    monkeypatch.setattr(stages, "find_fit", lambda *_: sys.exit(0))

    def sitting(folder):
        with pytest.raises(SystemExit) as ended:
            hinge.run("auto", folder, poses="search", box=12, resume=folder.exists())
        return ended.value.code

    with monkeypatch.context() as patch:
        needed = signal_in(patch, search, "rough_sweep", [])
        sitting(tmp_path / "whole")
    made = signal_in(monkeypatch, search, "rough_sweep", range(2, 1000, 5))
    statuses = list(iter(lambda: sitting(tmp_path / "broken"), 0))
    assert statuses == [143] * len(statuses) and len(statuses) > 5
    assert len(made) <= len(needed) + 1  # a step that follows a saved one is left at once
    whole, broken = (read_tree(tmp_path / name / "checkpoint.npz") for name in ("whole", "broken"))
    np.testing.assert_array_equal(broken["rotations"], whole["rotations"])
    np.testing.assert_array_equal(broken["origins"], whole["origins"])


@pytest.mark.parametrize(
    ("module", "name"), [(reconstruct, "observe"), (levels, "rough_sweep")], ids=["reading", "auto"]
)
def test_a_job_stopped_early_keeps_its_folder(hinge, tmp_path, monkeypatch, module, name):
    returned = signal_in(monkeypatch, module, name, [1])
    with pytest.raises(SystemExit, match="143"):
        hinge.run("auto", tmp_path / "run", box=12, draws=7)
    assert not returned
    assert read_tree(tmp_path / "run/checkpoint.npz")["draws"] == 7
    assert signal.getsignal(signal.SIGTERM) == signal.SIG_DFL


def test_only_a_second_ctrl_c_gives_up_unsaved_work(monkeypatch):
    monkeypatch.setattr(stopping, "_ECHO", 0)
    with stopping.stoppable():
        stopping.note_unsaved()
        for _ in range(2):  # as srun and torchrun each send
            signal.raise_signal(signal.SIGTERM)
        with pytest.raises(KeyboardInterrupt):
            signal.raise_signal(signal.SIGINT)


def test_a_signal_that_is_ignored_stays_so():
    usual = signal.signal(signal.SIGHUP, signal.SIG_IGN)
    with stopping.stoppable():
        signal.raise_signal(signal.SIGHUP)
    assert signal.signal(signal.SIGHUP, usual) == signal.SIG_IGN


def test_overwriting_keeps_the_old_run_until_the_end(hinge, finished, monkeypatch, no_report):
    before = contents(finished)
    signal_in(monkeypatch, stages, "keep_draw", [2], signal.SIGINT)
    with pytest.raises(KeyboardInterrupt):
        hinge.run("rigid", finished, overwrite=True)
    assert contents(finished) == before
    run = hinge.run("rigid", finished, resume=True)
    assert run.summary["resumed_at_sweep"] > 0
    assert not run.knobs and not (finished / "plots").exists()


def test_draws_given_with_resume_are_honoured_or_refused(
    hinge, hinge_run, results, tmp_path, monkeypatch, no_report
):
    signal_in(monkeypatch, stages, "keep_draw", [2, 3])
    with pytest.raises(SystemExit):
        hinge.run(output=tmp_path, draws=None)
    before = contents(tmp_path)
    with pytest.raises(InputError, match=r"--draws 1 would end .* has 2 already"):
        hinge.run(output=tmp_path, draws=1, resume=True)
    assert contents(tmp_path) == before
    with pytest.raises(SystemExit):
        hinge.run(output=tmp_path, draws=4, resume=True)
    run = hinge.run(output=tmp_path, **USUAL)
    assert run.summary["convergence"]["draws"] == run.record["options"]["draws"] == 4
    assert results(tmp_path) == results(hinge_run.path)


def test_an_extension_stopped_at_its_start_or_its_end_is_made_once(
    hinge, finished, monkeypatch, no_report
):
    signal_in(monkeypatch, reconstruct, "observe", [1])
    signal_in(monkeypatch, stages, "final_maps", [1])
    for flag in ("extend", "resume"):
        with pytest.raises(SystemExit):
            hinge.run(output=finished, draws=1, **{flag: True})
    assert hinge.run(output=finished, draws=1, extend=True).summary["convergence"]["draws"] == 5


@pytest.mark.parametrize(
    ("options", "cause"), [({"seed": 5}, "--seed was 0"), ({"draws": 40}, "4 draws, not 40")]
)
def test_a_missing_report_lets_no_other_options_pass(hinge, finished, options, cause):
    (finished / "report.html").unlink()
    with pytest.raises(InputError, match=cause):
        hinge.run(output=finished, resume=True, **options)


@pytest.mark.parametrize("flag", ["resume", "extend"])
def test_one_changed_pixel_in_any_image_is_refused(hinge, finished, tmp_path, flag):
    def change(images):
        images[2, 1, 1] += 0.01
        return images

    if flag == "resume":
        (finished / "summary.json").unlink()
    before = contents(finished)
    with pytest.raises(InputError, match=r"particles.mrcs: .*1 of 300, first that of particle 3\)"):
        hinge.altered(tmp_path / "data", change).run(output=finished, **{flag: True})
    assert contents(finished) == before


@pytest.mark.parametrize("sink", ["closed pipe", "full disk"])
def test_a_job_outlives_its_log(hinge, command, tmp_path, monkeypatch, no_report, sink):
    if sink == "closed pipe":
        reader, target = os.pipe()
        os.close(reader)
    elif not Path(target := "/dev/full").exists():
        pytest.skip("needs /dev/full")
    # Closing it would fail, as Python's exit does, if anything were left in its buffer.
    with open(target, "w") as log, monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", log)
        patch.setattr(sys, "stderr", log)
        words = hinge.arguments(tmp_path, "--model", "rigid", "--box", 12, "--resume")
        assert command(*words).status == 0
    assert hypermol.open_run(tmp_path).summary["convergence"]["draws"] == 4


@pytest.fixture
def mask(hinge, tmp_path):
    door = hinge.model().components[1]
    places = (np.indices((16,) * 3).T - 8) * hinge.truth.pixel_size
    inside = np.linalg.norm(places - door.center, axis=-1) < door.radius
    write_map(tmp_path / "door.mrc", inside.astype(np.float32), hinge.truth.pixel_size)
    return tmp_path / "door.mrc"


def test_a_run_keeps_its_masks(hinge, mask, tmp_path, no_report):
    model, values = hinge.model(door={"mask": mask, "radius": None}), mask.read_bytes()
    text = hinge.run(model, tmp_path / "first", box=12, draws=1).model_text
    assert model_from_toml(text, tmp_path / "copied.toml").components[1].mask == mask
    mask.unlink()
    run = hypermol.open_run((tmp_path / "first").rename(tmp_path / "moved"))
    kept = load_model(run.path / "model.toml").components[1].mask
    assert kept.parent == run.path and kept.read_bytes() == values

    edits = [
        Edit(was=c.name, name=c.name, center=c.center, radius=c.radius, state=c.state)
        for c in model.components
    ]
    (tmp_path / "saved.toml").write_text(edited_model(run, edits))
    with pytest.raises(InputError, match=f"{kept}: is this job's input"):
        hinge.run(tmp_path / "saved.toml", run.path, overwrite=True)
    mirrored = load_model(flip_run(run, tmp_path / "flipped").path / "model.toml")
    assert mrcfile.read(mirrored.components[1].mask).any()
    run = hinge.run(run.path / "model.toml", run.path, box=12, draws=1, extend=True)
    assert kept.read_bytes() == values
    assert json.loads((run.path / "run.json").read_text())["files"] == [kept.name]


def test_a_found_model_follows_its_focus(hinge, mask, tmp_path, monkeypatch, no_report):
    found = model_to_toml(hinge.model(door={"mask": mask, "radius": None}))
    monkeypatch.setattr(stages, "model_text", lambda *_: found)
    monkeypatch.setattr(stages, "chain_from", lambda *_: None)
    signal_in(monkeypatch, stages, "keep_draw", [1])
    with pytest.raises(SystemExit):
        hinge.run("auto", tmp_path / "run", focus=mask, box=12, draws=2)
    moved = mask.rename(tmp_path / "moved.mrc")
    run = hinge.run("auto", tmp_path / "run", focus=moved, box=12, **USUAL)
    (name,) = re.findall(r'mask = "(.*)"', run.model_text)
    assert (run.path / name).parent == run.path
    assert (run.path / name).read_bytes() == moved.read_bytes()
