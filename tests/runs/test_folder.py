"""Claiming a folder, checkpoints, and what survives a failure."""

import errno
import json
import os
import subprocess
import sys

import numpy as np
import pytest
from synthetic import synthetic_run, synthetic_volume

from hypermol.errors import InputError, InputWarning
from hypermol.runs.folder import RunFolder
from hypermol.runs.render import render
from hypermol.runs.run import open_run, read_progress
from hypermol.runs.storage import write_tree

RECORD = {"identity": {"seed": 0, "poses": "fixed", "grid": (1, 2)}, "options": {"threads": 2}}


def contents(folder):
    return {f.name: f.read_bytes() for f in folder.iterdir() if f.is_file() and f.name != ".lock"}


@pytest.fixture
def stopped(tmp_path):
    with RunFolder.claim(tmp_path / "run", RECORD) as folder:
        folder.save_checkpoint({"sweep": 3, "x": np.arange(500.0)})
    return folder.path


def test_a_checkpoint_comes_back_bit_for_bit(tmp_path):
    rng = np.random.default_rng(1)
    tree = {
        "rng": rng.bit_generator.state,
        "arrays": [rng.random((2, 3)).astype("c8").T, np.zeros((0, 3), bool), np.array(2.0)],
        7: (np.float32(0.1), 0.1 + 0.2, -0.0, float("inf"), float("nan"), True, None, "Å\n"),
        "array": {"dict": [], "": {}},
    }
    with RunFolder.claim(tmp_path, RECORD) as folder:
        assert folder.load_checkpoint() is None
        folder.save_checkpoint(tree)
    with RunFolder.claim(tmp_path, RECORD, resume=True) as folder:
        back = folder.load_checkpoint()
        with pytest.raises(TypeError):
            folder.save_checkpoint([np.array([object()])])
    with np.printoptions(floatmode="unique"):
        assert repr(back) == repr(tree)
    assert back["arrays"][0].flags.f_contiguous


def test_the_record_holds_options_versions_and_each_resumption(stopped):
    with RunFolder.claim(stopped, RECORD, resume=True):
        record = json.loads((stopped / "run.json").read_text())
    assert record["format_version"] == 3
    assert record["options"] == {"threads": 2}
    assert record["versions"]["numpy"] == np.__version__
    assert len(record["resumed"]) == 1


def test_refusals_change_nothing(stopped):
    before = contents(stopped)
    with pytest.raises(InputError, match="--resume would continue"):
        RunFolder.claim(stopped, RECORD)
    other = {"identity": {**RECORD["identity"], "seed": 4, "box": 32}}
    with pytest.raises(InputError, match="seed was 0 and is now 4; box was not set and is now 32"):
        RunFolder.claim(stopped, other, resume=True)
    with pytest.raises(InputError, match="is a file"):
        RunFolder.claim(stopped / "checkpoint.npz", RECORD, resume=True)
    assert contents(stopped) == before


def test_a_damaged_checkpoint_is_never_misread(stopped):
    file = stopped / "checkpoint.npz"
    whole = file.read_bytes()
    for cut in range(0, len(whole), 397):
        file.write_bytes(whole[:cut])
        with pytest.raises(InputError, match=r"checkpoint\.npz: is damaged"):
            RunFolder.claim(stopped, RECORD, resume=True)
        assert file.read_bytes() == whole[:cut]
    file.write_bytes(whole[:2000] + b"\x55" + whole[2001:])
    with pytest.raises(InputError, match="damaged"):
        RunFolder.claim(stopped, RECORD, resume=True)


@pytest.mark.parametrize("flags", [{}, {"resume": True}, {"overwrite": True}])
def test_a_folder_of_other_things_is_left_alone(tmp_path, flags):
    (tmp_path / "particles.star").write_text("mine")
    with pytest.raises(InputError, match="not a hypermol run"):
        RunFolder.claim(tmp_path, RECORD, **flags)
    assert [file.name for file in tmp_path.iterdir()] == ["particles.star"]


def test_a_log_may_be_there_first_and_resume_may_come_early(tmp_path):
    (tmp_path / "job.log").write_text("started")
    with pytest.warns(InputWarning, match="from the beginning"):
        folder = RunFolder.claim(tmp_path, RECORD, resume=True)
    with folder:
        (folder.scratch / "cache").write_text("x")
    assert set(contents(tmp_path)) == {"job.log", "run.json"}
    assert not (tmp_path / ".scratch").exists()


def test_an_early_failure_leaves_no_folder(tmp_path):
    with pytest.raises(InputError, match="bad model"), RunFolder.claim(tmp_path / "run", RECORD):
        raise InputError("bad model")
    assert not (tmp_path / "run").exists()


def test_a_finished_run_is_only_extended_or_overwritten(tmp_path):
    run = synthetic_run(tmp_path, 30).path
    (run / "notes.md").write_text("mine")
    before = contents(run)
    for record, flags, message in [
        ({}, {}, "holds a finished run"),
        ({}, {"resume": True}, "is finished"),
        ({}, {"extend": True}, "cannot be extended"),
        ({}, {"overwrite": True, "reads": [run / "particles.star"]}, "this job's input"),
    ]:
        with pytest.raises(InputError, match=message):
            RunFolder.claim(run, record, **flags)
    assert contents(run) == before
    write_tree(run / "checkpoint.npz", [1])
    with RunFolder.claim(run, {}, extend=True) as folder:
        folder.save_progress({"sweep": 2})
    with RunFolder.claim(run, {}, resume=True) as folder:
        assert folder.load_checkpoint() == [1]


def test_a_full_disk_keeps_the_last_checkpoint(stopped, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    with RunFolder.claim(stopped, RECORD, resume=True) as folder:
        monkeypatch.setattr(os, "fsync", full)
        folder.save_progress({"sweep": 4})
        with pytest.raises(InputError, match=r"No space left.*--resume"):
            folder.save_checkpoint({"sweep": 4})
        assert folder.load_checkpoint()["sweep"] == 3
    assert set(contents(stopped)) == {"checkpoint.npz", "run.json"}


def test_a_live_job_holds_the_folder_and_a_killed_one_does_not(tmp_path):
    script = """
import itertools, sys, numpy
from hypermol.runs.folder import RunFolder
with RunFolder.claim(sys.argv[1], {}) as folder:
    for sweep in itertools.count():
        folder.save_checkpoint([sweep, numpy.full(100_000, sweep)])
        print(flush=True)
"""
    with subprocess.Popen([sys.executable, "-c", script, tmp_path], stdout=subprocess.PIPE) as job:
        try:
            assert job.stdout.readline()
            with pytest.raises(InputError, match="another job"):
                RunFolder.claim(tmp_path, {}, overwrite=True)
        finally:
            job.kill()
    with RunFolder.claim(tmp_path, {}, resume=True) as folder:
        sweep, values = folder.load_checkpoint()
    assert (values == sweep).all()
    assert set(contents(tmp_path)) == {"checkpoint.npz", "run.json"}


def test_progress_can_be_followed(stopped):
    assert read_progress(stopped).volume is None
    volume = synthetic_volume()
    with RunFolder.claim(stopped, RECORD, resume=True) as folder:
        folder.save_progress({"sweep": np.int64(4)}, volume)
        folder.save_progress({"sweep": 5, "trace": np.array([1.0, np.nan])})
        progress = read_progress(stopped)
    assert not progress.finished
    assert (progress.status["sweep"], progress.status["trace"]) == (5, [1.0, None])
    assert np.array_equal(render(progress.volume, {}), render(volume, {}))
    with pytest.raises(InputError, match="has not finished"):
        open_run(stopped)
