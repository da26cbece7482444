"""What this process may use of the machine that it runs on."""

import math
import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath

_PROCESS = Path("/proc/self")
_MOST_THREADS = 32  # of one process, by default: more would only wait for the interpreter


def machine_memory() -> float:
    """Bytes that this process may use: the machine's, or less in a container or a Slurm job."""
    limits = [float("inf"), *cgroup_limits(_PROCESS)]
    with suppress(AttributeError, ValueError, OSError):
        limits.append(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    return min(limits) / _neighbours()


def available_threads() -> int:
    """The cores that this process may use, shared among the processes that torchrun started."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    cores = math.ceil(min([cores or 1, *cgroup_cores(_PROCESS)]))
    return min(max(cores // _neighbours(), 1), _MOST_THREADS)


def _neighbours() -> int:
    """The job's processes on this machine, this one included."""
    return int(os.environ.get("LOCAL_WORLD_SIZE", 1))


def cgroup_limits(process: Path) -> Iterator[int]:
    """The memory limits, in bytes, of a process's control groups (v1 or v2) and those above them.

    `process` is its folder in /proc.
    """
    for folder in _groups(process, "memory"):
        for name in ("memory.max", "memory.limit_in_bytes"):
            with suppress(OSError, ValueError):  # no such file, or "max"
                yield int((folder / name).read_text())


def cgroup_cores(process: Path) -> Iterator[float]:
    """The same for quotas of processor time, in cores, as `docker --cpus` and Kubernetes set."""
    for folder in _groups(process, "cpu"):
        for names in (["cpu.max"], ["cpu.cfs_quota_us", "cpu.cfs_period_us"]):
            with suppress(OSError, ValueError):
                words = " ".join((folder / name).read_text() for name in names).split()
                quota, period = map(int, words)
                if quota > 0 < period:
                    yield quota / period


def _groups(process: Path, controller: str) -> Iterator[Path]:
    """The folders of a process's control groups for one resource, and of those above them."""
    groups = {}
    for line in _lines(process / "cgroup"):
        _, controllers, path = line.split(":", 2)
        if not controllers or controller in controllers.split(","):
            groups["cgroup" if controllers else "cgroup2"] = PurePosixPath(path)
    for line in _lines(process / "mountinfo"):
        mount, _, system = line.partition(" - ")
        kind = system.partition(" ")[0]
        if kind not in groups:
            continue
        # A container mounts only its own branch of the tree, which `cgroup` may name in full.
        branch, folder = mount.split()[3:5]
        group = groups[kind]
        inside = group.relative_to(branch) if group.is_relative_to(branch) else PurePosixPath()
        yield from (Path(folder, level) for level in (inside, *inside.parents))


def _lines(path: Path) -> list[str]:
    try:
        return path.read_text(errors="replace").splitlines()
    except OSError:
        return []
