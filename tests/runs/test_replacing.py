"""A result stays until the next is whole, and a job writes only to the folder that it claimed."""

import errno
import os
import shutil
import signal
import stat
from dataclasses import replace
from pathlib import Path

import pytest
from synthetic import synthetic_particles, synthetic_result

from hypermol import stopping
from hypermol.errors import InputError
from hypermol.io.files import discard, together
from hypermol.runs import result_files, storage
from hypermol.runs.folder import RunFolder, settle
from hypermol.runs.handover import own_files
from hypermol.runs.run import open_run
from hypermol.viewer.report import write_report

OLD, NEW = {"identity": {"seed": 0}}, {"identity": {"seed": 1}}
MINE = {"notes.md": b"mine", "plots/figure 2.svg": b"<svg/>", "plots/occupancy_left_v2.svg": b"x"}


def contents(folder):
    files = (file for file in folder.rglob("*") if file.is_file())
    named = {str(file.relative_to(folder)): file.read_bytes() for file in files}
    return {name: content for name, content in named.items() if not name.startswith(".")}


@pytest.fixture(scope="module")
def particles(tmp_path_factory):
    return synthetic_particles(tmp_path_factory.mktemp("data"), 30)


@pytest.fixture(scope="module")
def newer():
    return replace(synthetic_result(30, 1), model_text="# the new one")


@pytest.fixture(scope="module")
def original(tmp_path_factory, particles):
    with RunFolder.claim(tmp_path_factory.mktemp("old") / "run", OLD) as folder:
        folder.save_checkpoint(["old"])
        folder.add_file("mask_arm.mrc").write_text("a mask")
        folder.finish(synthetic_result(30, 0), particles, write_report)
    for name, content in MINE.items():
        (folder.path / name).write_bytes(content)
    return folder.path


@pytest.fixture
def run(original, tmp_path):
    return Path(shutil.copytree(original, tmp_path / "run"))


def assert_replaced(run):
    assert open_run(run).model_text == "# the new one"
    assert open_run(run).record["identity"] == NEW["identity"]
    assert storage.read_tree(run / "checkpoint.npz") == ["new"]
    left = contents(run)
    assert {name: left[name] for name in left if "/" in name or name in MINE} == MINE
    assert not left.keys() & {"report.html", "mask_arm.mrc"}
    assert [file.name for file in run.glob(".*")] == [".lock"]


def test_a_run_knows_its_own_files_from_the_user_s(original):
    assert set(contents(original)) - set(own_files(original)) == {*MINE, "run.json"}
    assert str(original) in (original / "report.html").read_text()
    assert ".scratch" not in (original / "report.html").read_text()


def test_a_stopped_replacement_leaves_the_old_run_and_either_can_go_on(run, particles, newer):
    before = contents(run)
    with pytest.raises(KeyboardInterrupt), RunFolder.claim(run, NEW, overwrite=True) as folder:
        folder.save_checkpoint(["new"])
        folder.save_progress({"sweep": 1})
        raise KeyboardInterrupt
    assert contents(run) == before
    with pytest.raises(InputError, match="seed was 1 and is now 2"):
        RunFolder.claim(run, {"identity": {"seed": 2}}, resume=True)
    with RunFolder.claim(run, OLD, extend=True) as folder:
        assert folder.load_checkpoint() == ["old"]
    with RunFolder.claim(run, NEW, resume=True) as folder:
        assert folder.load_checkpoint() == ["new"]
        folder.finish(newer, particles)
    assert_replaced(run)


@pytest.mark.parametrize("flag", ["overwrite", "extend"])
@pytest.mark.parametrize("failing", ["maps", "report"])
def test_a_result_that_cannot_be_written_costs_no_earlier_one(
    run, particles, newer, monkeypatch, flag, failing
):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    before = contents(run)
    if failing == "maps":
        monkeypatch.setattr(result_files, "write_samples", full)
    with (
        pytest.raises(InputError, match="No space"),
        RunFolder.claim(run, OLD, **{flag: True}) as f,
    ):
        f.finish(newer, particles, full)
    assert contents(run) == before
    assert [file.name for file in run.glob(".*")] == [".lock"]


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*fork")
def test_a_job_killed_during_the_handover_leaves_one_whole_run(
    original, particles, newer, tmp_path
):
    """It dies at every eighth change to the folder, from the moment its result is written."""
    outcomes = []
    for fatal in range(0, 200, 8):
        run = Path(shutil.copytree(original, tmp_path / str(fatal)))
        if (child := os.fork()) == 0:
            left = iter(range(fatal))

            def arm(*_, left=left):
                for name in ("rename", "replace", "unlink"):
                    usual = getattr(os, name)
                    setattr(
                        os,
                        name,
                        lambda *a, usual=usual, **k: (
                            os._exit(9) if next(left, None) is None else usual(*a, **k)
                        ),
                    )

            try:
                with RunFolder.claim(run, NEW, overwrite=True) as folder:
                    folder.save_checkpoint(["new"])
                    folder.finish(newer, particles, arm)
            finally:
                os._exit(0)
        if os.waitpid(child, 0)[1] == 0:
            break
        if (run / "summary.json").exists() and contents(run) != contents(original):
            assert open_run(run).model_text == "# the new one"
        settle(run)
        outcomes.append(contents(run) == contents(original))
        if not outcomes[-1]:
            assert_replaced(run)
    assert outcomes[0] and outcomes.count(False) > 3


@pytest.mark.parametrize("name", ["mask_arm.mrc", "consensus.mrc", "plots/figure 2.svg"])
@pytest.mark.parametrize("linked", [False, True])
def test_a_job_does_not_replace_what_it_reads(run, tmp_path, name, linked):
    (tmp_path / "link").symlink_to(run / name)
    reads, before = [tmp_path / "link" if linked else run / name], contents(run)
    with pytest.raises(InputError, match=rf"{reads[0].name}: is this job's input"):
        RunFolder.claim(run, NEW, overwrite=True, reads=reads)
    with RunFolder.claim(run, NEW, overwrite=True, reads=[run / "notes.md"]) as folder:
        assert folder.add_file("NOTES.md").name == "NOTES_2.md"
    assert contents(run) == before


@pytest.mark.parametrize("write", ["checkpoint", "progress", "result", "nothing"])
@pytest.mark.parametrize("gone", [shutil.rmtree, lambda run: run.rename(run.with_name("moved"))])
def test_a_job_leaves_the_folder_of_its_successor_alone(tmp_path, particles, newer, write, gone):
    run = tmp_path / "run"
    writes = {
        "checkpoint": lambda: old.save_checkpoint(["old"]),
        "progress": lambda: old.save_progress({"sweep": 9}),
        "result": lambda: old.finish(newer, particles),
        "nothing": lambda: (old.scratch / "its images").read_bytes(),
    }
    with pytest.raises(InputError, match="deleted, moved"), RunFolder.claim(run, OLD) as old:
        gone(run)
        new = RunFolder.claim(run, NEW)
        (new.scratch / "images").touch()
        before = sorted(run.rglob("*")), contents(run)
        writes[write]()
    with new:
        assert (sorted(run.rglob("*")), contents(run)) == before


def test_files_that_belong_together_are_replaced_together(tmp_path):
    def write(text, then=lambda: None):
        with stopping.stoppable(), together():
            storage.write_text(tmp_path / "a", text)
            discard(tmp_path / "stale")
            then()
            storage.write_text(tmp_path / "b", text)

    write("old")
    (tmp_path / "stale").write_text("old")
    with pytest.raises(SystemExit, match="143"):
        write("new", lambda: signal.raise_signal(signal.SIGTERM))
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"] * 3
    write("new")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["new"] * 2


@pytest.mark.parametrize(
    ("words", "first", "second"),
    [
        (["movie", "left", "--frames"], "4", "3"),
        (["map", "--particles"], "1-3", "3,2,1,4"),
        (["select", "--bins"], "left=4", "left=3"),
    ],
    ids=["movie", "map", "select"],
)
def test_a_series_is_not_left_half_replaced(
    original, command, tmp_path, monkeypatch, words, first, second
):
    def run(value):
        output = tmp_path / ("bin.star" if words[0] == "select" else "series")
        return command(words[0], original, *words[1:], value, "-o", output, "--overwrite").status

    def state():
        return {file: file.stat().st_ino for file in tmp_path.rglob("*")}

    assert run(first) == 0
    before, usual, files = state(), os.fsync, []

    def fill(descriptor):
        files.append(stat.S_ISREG(os.fstat(descriptor).st_mode))
        if sum(files) == 3:
            raise OSError(errno.ENOSPC, "No space left on device")
        usual(descriptor)

    monkeypatch.setattr(os, "fsync", fill)
    assert run(second) == 1
    assert state() == before
