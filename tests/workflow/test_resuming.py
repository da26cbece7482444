"""No run is lost, and none is changed by having been stopped."""

import errno
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import hypermol
from hypermol.model.mixture import GaussianMixture
from hypermol.runs import storage
from hypermol.runs.folder import RunFolder


def stop_after(monkeypatch, checkpoints):
    """Make every job end, as by Ctrl-C, once it has saved so many."""
    save, saved = RunFolder.save_checkpoint, []

    def save_then_stop(folder, tree):
        save(folder, tree)
        saved.append(folder)
        if saved.count(folder) == checkpoints:
            raise KeyboardInterrupt

    monkeypatch.setattr(RunFolder, "save_checkpoint", save_then_stop)


def contents(folder):
    return {file: file.read_bytes() for file in folder.rglob("*") if file.is_file()}


@pytest.fixture
def finished(hinge_run, tmp_path):
    return Path(shutil.copytree(hinge_run.path, tmp_path / "run"))


@pytest.fixture
def stopped(finished):
    (finished / "summary.json").unlink()
    return finished


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_run_killed_ten_times_equals_one_left_alone(hinge, results, tmp_path):
    whole, broken = tmp_path / "whole", tmp_path / "broken"
    arguments = hinge.arguments(whole, "--poses", "refine", "--chains", 2, "--draws", 6)
    del arguments[arguments.index("-o") : arguments.index("-o") + 2]  # the script gives its own
    script = Path(__file__).with_name("interruptions.py")
    ended = subprocess.run(
        [sys.executable, script, whole, broken, *arguments], capture_output=True, text=True
    )
    assert "Traceback" not in ended.stderr
    assert json.loads(ended.stdout.splitlines()[-1]) == [-9, 143, 130] * 3 + [-9, 0]
    assert "go on with --resume" in ended.stderr
    assert results(broken) == results(whole)
    found, wanted = hypermol.open_run(broken), hypermol.open_run(whole)
    np.testing.assert_array_equal(found.poses[0], wanted.poses[0])
    assert found.summary["traces"] == wanted.summary["traces"]
    assert found.summary["resumed_at_sweep"] > 0
    assert sorted(os.listdir(broken)) == sorted(os.listdir(whole))


@pytest.mark.parametrize("kind", ["auto", "path and black box"])
def test_other_models_resume_from_every_stage(hinge, results, tmp_path, monkeypatch, kind):
    blobs = {"black_box": GaussianMixture, "options": {"count": 3}}
    model = "auto" if kind == "auto" else hinge.model(base=blobs, door={"motion": "rigid"})
    options = {"steps": {"coefficients": "mala", "black_box": "mh"}, "box": 12}
    whole = hinge.run(model, **options)
    stop_after(monkeypatch, 1)
    for _ in range(100):
        try:
            run = hinge.run(model, tmp_path, resume=any(tmp_path.iterdir()), **options)
            break
        except KeyboardInterrupt:
            continue
    assert run.summary["resumed_at_sweep"] > 0
    assert results(tmp_path) == results(whole.path)


@pytest.mark.parametrize("file", ["checkpoint.npz", "volume.npz", "report.html"])
def test_a_full_disk(hinge, hinge_run, command, results, tmp_path, monkeypatch, file):
    atomic = storage.atomic

    def full(path):
        named = path.name == file or (file == "checkpoint.npz" and path.parent.name == ".scratch")
        if named and (tmp_path / "checkpoint.npz").exists():
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        return atomic(path)

    with monkeypatch.context() as patch:
        patch.setattr(storage, "atomic", full)
        ended = command(*hinge.arguments(tmp_path, "--quiet"))
    assert ended.status == 2
    assert "No space left" in ended.err
    assert "--resume" in ended.err
    assert command(*hinge.arguments(tmp_path, "--resume")).status == 0
    assert results(tmp_path) == results(hinge_run.path)
    assert (tmp_path / "report.html").exists()


def test_an_extended_run_equals_a_longer_one_even_if_stopped(hinge, finished, results, monkeypatch):
    longer = hinge.run(draws=9)
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        stop_after(patch, 2)
        hinge.run(output=finished, extend=True, draws=5)
    run = hinge.run(output=finished, resume=True)
    assert run.summary["convergence"]["draws"] == 9
    assert results(finished) == results(longer.path)


def refused(command, folder, arguments, cause):
    before, ended = contents(folder), command(*arguments)
    assert ended.status == 2
    assert cause in ended.err
    assert str(folder) in ended.err
    assert contents(folder) == before


@pytest.mark.parametrize(("words", "cause"), [([], "--overwrite"), (["--resume"], "is finished")])
def test_a_finished_run_is_left_alone(hinge, command, finished, words, cause):
    refused(command, finished, hinge.arguments(finished, *words), cause)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--seed", 5], "--seed was 0 and is now 5"),
        (["--poses", "refine"], "--poses was fixed"),
        (["--model", "rigid"], "the model has changed"),
    ],
)
def test_changed_options_are_not_resumed(hinge, command, stopped, words, cause):
    refused(command, stopped, hinge.arguments(stopped, "--resume", *words), cause)


def test_other_particles_are_not_resumed(hinge, command, stopped):
    arguments = hinge.arguments(stopped, "--resume", star="rough.star")
    refused(command, stopped, arguments, "the particles has changed")


@pytest.mark.parametrize("fault", ["cut short", "not the checkpoint", "another run"])
def test_a_wrong_checkpoint_is_not_resumed(hinge, pretzel_run, command, stopped, fault):
    checkpoint = stopped / "checkpoint.npz"
    wrong = {
        "cut short": checkpoint.read_bytes()[:5000],
        "not the checkpoint": (stopped / "poses.npz").read_bytes(),
        "another run": (pretzel_run.path / "checkpoint.npz").read_bytes(),
    }[fault]
    checkpoint.write_bytes(wrong)
    ended = command(*hinge.arguments(stopped, "--resume"))
    assert ended.status == 2
    assert f"{checkpoint}: " in ended.err
    assert fault in ended.err
    assert checkpoint.read_bytes() == wrong
