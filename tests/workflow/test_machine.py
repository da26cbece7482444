"""Machines with limits: control groups, and nowhere to keep a cache."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
import torch

import hypermol
from hypermol.caches import spare_folder
from hypermol.errors import InputError
from hypermol.imaging import twin
from hypermol.workflow import machine
from hypermol.workflow.machine import cgroup_limits

V1, V2, NO_LIMIT = "memory.limit_in_bytes", "memory.max", 2**63 - 4096


@pytest.mark.parametrize(
    ("groups", "kind", "branch", "files"),
    [
        ("0::/job/step", "cgroup2", "/", {f"job/{V2}": 7, f"job/step/{V2}": "max"}),
        ("5:cpu:/a\n4:memory:/job/step", "cgroup", "/", {V1: NO_LIMIT, f"job/{V1}": 7}),
        ("4:cpu,memory:/job\n0::/", "cgroup", "/", {f"job/{V1}": 7, f"other/{V1}": 3}),
        ("4:memory:/docker/a:b", "cgroup", "/docker/a:b", {V1: 7}),
        ("4:memory:/docker/a/job", "cgroup", "/docker/a", {V1: 9, f"job/{V1}": 7}),
        ("4:memory:/", "cgroup", "/docker/a", {V1: 7}),
    ],
)
def test_the_tightest_limit_above_a_process_is_found(tmp_path, groups, kind, branch, files):
    mount = tmp_path / "mount"
    for name, value in files.items():
        (mount / name).parent.mkdir(parents=True, exist_ok=True)
        (mount / name).write_text(f"{value}\n")
    (tmp_path / "cgroup").write_text(groups + "\n")
    (tmp_path / "mountinfo").write_text(
        "23 1 8:1 / / rw - ext4 /dev/sda1 rw\n"
        f"36 32 0:33 {branch} {mount} rw shared:9 - {kind} x rw\n"
    )
    assert min(cgroup_limits(tmp_path)) == 7


@pytest.mark.parametrize(
    ("kind", "files", "ranks", "threads"),
    [
        ("cgroup2", {"job/cpu.max": "200000 100000"}, 1, 2),
        ("cgroup2", {"job/cpu.max": "max 100000", "cpu.max": "50000 100000"}, 1, 1),
        ("cgroup", {"job/cpu.cfs_quota_us": 800000, "job/cpu.cfs_period_us": 100000}, 2, 4),
        ("cgroup", {"job/cpu.cfs_quota_us": -1, "job/cpu.cfs_period_us": 100000}, 8, 16),
        ("cgroup2", {}, 1, 32),
    ],
)
def test_threads_on_a_host_of_128_cores(tmp_path, monkeypatch, kind, files, ranks, threads):
    (tmp_path / "job").mkdir()
    for name, value in files.items():
        (tmp_path / name).write_text(f"{value}\n")
    (tmp_path / "cgroup").write_text("0::/job" if kind == "cgroup2" else "3:cpu,cpuacct:/job")
    (tmp_path / "mountinfo").write_text(f"36 32 0:33 / {tmp_path} rw - {kind} x rw\n")
    monkeypatch.setattr(machine, "_PROCESS", tmp_path)
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(128), raising=False)
    monkeypatch.setenv("LOCAL_WORLD_SIZE", str(ranks))
    assert machine.available_threads() == threads


def test_a_system_without_control_groups_has_no_limit(tmp_path):
    assert list(cgroup_limits(tmp_path)) == []


KERNEL = """
from hypermol.imaging.jit import compiled

@compiled()
def double(x):
    return 2 * x

print(double(21), sum(double.stats.cache_hits.values()))
"""
FULL_DISK = """
import resource, signal
signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))
"""


@pytest.fixture
def homeless(tmp_path):
    """Run a script where files stand in the way of its cache and its home: that stops root too."""
    for name in ("__pycache__", "home"):
        (tmp_path / name).touch()
    (tmp_path / "tmp").mkdir()
    kept = {k: v for k, v in os.environ.items() if not k.startswith(("XDG", "NUMBA", "MPL"))}
    places = {"HOME": str(tmp_path / "home"), "TMPDIR": str(tmp_path / "tmp")}

    def run(text):
        script = tmp_path / "script.py"
        if not script.exists():
            script.write_text(text)
        ended = subprocess.run(
            [sys.executable, "-B", script], env=kept | places, capture_output=True, text=True
        )
        assert (ended.returncode, ended.stderr) == (0, "")
        return ended.stdout.strip()

    return run


def test_kernels_are_kept_among_the_temporary_files(homeless):
    assert [homeless(KERNEL), homeless(KERNEL)] == ["42 0", "42 1"]


def test_kernels_run_without_any_cache(homeless, tmp_path):
    (tmp_path / "tmp" / f"hypermol-cache-{os.getuid()}").touch()
    assert homeless(KERNEL) == "42 0"


def test_kernels_run_on_a_full_disk(homeless, tmp_path):
    assert homeless(FULL_DISK + KERNEL) == "42 0"
    assert not list(tmp_path.rglob("*.nbc"))


@pytest.mark.parametrize("damaged", ["*.nbi", "*.nbc"])
def test_a_damaged_cache_is_written_anew(homeless, tmp_path, damaged):
    homeless(KERNEL)
    (file,) = tmp_path.rglob(damaged)
    file.write_bytes(b"")
    assert [homeless(KERNEL), homeless(KERNEL)] == ["42 0", "42 1"]


def test_no_kernel_outlives_a_change_to_a_helper(tmp_path):
    """In a copy of the package, whose helper changes while the kernel's own file does not."""
    package = tmp_path / "hypermol"
    ignored = shutil.ignore_patterns("__pycache__", "viewer")
    shutil.copytree(Path(hypermol.__file__).parent, package, ignore=ignored)
    (package / "imaging/scaled.py").write_text(
        "from hypermol.imaging.factor import factor\n" + KERNEL.replace("2 * x", "factor() * x")
    )

    def run(value):
        helper = f"from hypermol.imaging.jit import helper\n@helper\ndef factor(): return {value}"
        (package / "imaging/factor.py").write_text(helper)
        command = [sys.executable, "-B", "-m", "hypermol.imaging.scaled"]
        return subprocess.check_output(command, cwd=tmp_path, text=True).strip()

    assert [run(2), run(2), run(3)] == ["42 0", "42 1", "63 0"]


def test_matplotlib_needs_no_home(homeless):
    script = "import hypermol.paper.plots, matplotlib; print(matplotlib.get_cachedir())"
    assert "hypermol-cache" in homeless(script)


def test_a_spare_folder_that_others_can_write_to_is_not_used(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    spare_folder("numba").parent.chmod(0o777)
    assert spare_folder("numba") is None


def test_a_job_too_large_for_its_gpu_is_refused_before_it_starts(hinge, tmp_path, monkeypatch):
    monkeypatch.setattr(twin, "disagreement", lambda _: None)
    monkeypatch.setattr(torch.cuda, "mem_get_info", lambda _: (twin._SCRATCH + 1000, 10**9))
    monkeypatch.setattr(torch.cuda, "memory_reserved", lambda _: 0)
    with pytest.raises(InputError, match="--device cuda: this job needs about"):
        hinge.run(output=tmp_path / "run", device="cuda")
    assert not (tmp_path / "run").exists()
