"""File systems without locks, and files that belong to others."""

import errno
import fcntl
import os
import socket
import subprocess
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import pytest
from synthetic import synthetic_star

from hypermol.errors import InputError, InputWarning
from hypermol.io.read import read_particles
from hypermol.runs.folder import RunFolder


@pytest.fixture(params=[errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP], ids=errno.errorcode.get)
def no_locks(request, monkeypatch):
    def refuse(*_):
        raise OSError(request.param, os.strerror(request.param))

    monkeypatch.setattr(fcntl, "flock", refuse)


def start(path, **flags):
    with RunFolder.claim(path, {}, **flags) as folder:
        folder.save_checkpoint([1])


def test_a_job_runs_without_locks_and_still_keeps_another_out(no_locks, tmp_path):
    with pytest.warns(InputWarning, match="has no locks"):
        with RunFolder.claim(tmp_path, {}) as folder:
            folder.save_checkpoint([1])
            with pytest.raises(InputError, match=f"process {os.getpid()} on"):
                start(tmp_path, resume=True)
        start(tmp_path, resume=True)


@pytest.mark.filterwarnings("ignore:.*has no locks")
def test_the_lock_of_a_job_killed_elsewhere_is_named(no_locks, tmp_path):
    start(tmp_path)
    lock = tmp_path / ".lock"
    lock.write_text("4711\nnode-17\n")
    os.utime(lock, (time.time() - 3 * 3600,) * 2)
    with pytest.raises(InputError, match=rf"on node-17\).* 3 hours ago.* delete {lock} "):
        start(tmp_path, resume=True)
    lock.unlink()
    start(tmp_path, resume=True)
    with subprocess.Popen(["true"]) as ended:
        lock.write_text(f"{ended.pid}\n{socket.gethostname()}\n")
    start(tmp_path, resume=True)


def test_where_there_are_locks_a_name_left_behind_is_no_obstacle(tmp_path):
    (tmp_path / ".lock").write_text("4711\nnode-17\n")
    start(tmp_path)


@pytest.fixture
def shared():
    """A folder that any user may enter."""
    with tempfile.TemporaryDirectory() as name:
        Path(name).chmod(0o777)
        yield Path(name)


@contextmanager
def ordinary_user():
    """Root may do anything, so it steps down meanwhile."""
    root = os.geteuid() == 0
    if root:
        os.setresuid(65534, 65534, 0)
    try:
        yield
    finally:
        if root:
            os.setresuid(0, 0, 0)


@pytest.mark.parametrize("datadir", [False, True])
def test_stacks_in_a_closed_folder_are_not_called_missing(shared, datadir):
    star = synthetic_star(shared / "project", 30)
    (stack,) = read_particles(star).images.stacks
    closed = Path(stack.path).parent
    outside = shared / "particles.star"
    name = stack.name if datadir else stack.path
    outside.write_text(star.read_text().replace(f"@{stack.name}", f"@{name}"))
    closed.chmod(0)
    with ordinary_user(), pytest.raises(InputError, match=f"{closed}: permission denied"):
        read_particles(outside, datadir=shared / "project" if datadir else None)


@pytest.mark.parametrize(("name", "mode"), [(".lock", 0o444), ("plots", 0o555), ("", 0o555)])
def test_a_colleague_s_file_is_named_before_the_job_starts(shared, name, mode):
    start(shared / "run")
    (shared / "run/plots").mkdir()
    for file in (shared / "run", *(shared / "run").iterdir()):
        file.chmod(0o777)
    (shared / "run" / name).chmod(mode)
    message = f"^{shared / 'run' / name}: permission denied"
    with ordinary_user(), pytest.raises(InputError, match=message):
        RunFolder.claim(shared / "run", {}, resume=True)
