"""The wall time and peak memory of a whole command, and the hardware that it ran on."""

import os
import platform
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from hypermol.workflow.machine import available_threads

# A child's peak memory starts at its parent's, so a bare interpreter stands between the two.
_STOPWATCH = """
import os, sys, time
start = time.perf_counter()
child = os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ, file_actions=[(os.POSIX_SPAWN_DUP2, 2, 1)])
_, status, usage = os.wait4(child, 0)
print(os.waitstatus_to_exitcode(status), time.perf_counter() - start, usage.ru_maxrss)
"""  # noqa: E501


@dataclass(frozen=True)
class Cost:
    """What a command took."""

    seconds: float
    gigabytes: float  # peak resident memory


def measure(command: list[object], folder: Path, log: str) -> Cost:
    """Run a command in `folder`, adding its output to the file `log` there; stop if it fails."""
    words = [str(word) for word in command]
    print(f"{folder}: {' '.join(words)}", file=sys.stderr)
    with (folder / log).open("a") as file:
        report = subprocess.check_output(
            [sys.executable, "-S", "-c", _STOPWATCH, *words], cwd=folder, stderr=file
        )
    status, seconds, peak = map(float, report.split())
    if status:
        sys.exit(f"{words[0]} ended with status {status:.0f}; see {folder / log}")
    print(f"{seconds:.1f} s", file=sys.stderr)
    return Cost(seconds, peak * (1 if sys.platform == "darwin" else 1024) / 1e9)


def hardware() -> str:
    """The processor, memory, system and Python, in a line."""
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    return (
        f"{model[1] if model else platform.machine()}, {available_threads()} cores,"
        f" {memory:.0f} GiB, {platform.system()}, Python {platform.python_version()}"
    )
