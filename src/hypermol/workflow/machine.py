"""What this process may use of the machine that it runs on."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath

_LIMIT_FILES = {"cgroup2": "memory.max", "cgroup": "memory.limit_in_bytes"}


def machine_memory() -> float:
    """Bytes that this process may use: the machine's, or less in a container or a Slurm job."""
    limits = [float("inf"), *cgroup_limits(Path("/proc/self"))]
    with suppress(AttributeError, ValueError, OSError):
        limits.append(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    return min(limits) / int(os.environ.get("LOCAL_WORLD_SIZE", 1))


def cgroup_limits(process: Path) -> Iterator[int]:
    """The memory limits, in bytes, of a process's control groups (v1 or v2) and those above them.

    `process` is its folder in /proc.
    """
    groups = {}
    for line in _lines(process / "cgroup"):
        _, controllers, path = line.split(":", 2)
        if not controllers or "memory" in controllers.split(","):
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
        for level in (inside, *inside.parents):
            with suppress(OSError, ValueError):  # no such file, or "max"
                yield int(Path(folder, level, _LIMIT_FILES[kind]).read_text())


def _lines(path: Path) -> list[str]:
    try:
        return path.read_text(errors="replace").splitlines()
    except OSError:
        return []
