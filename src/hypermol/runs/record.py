"""run.json: how a job was launched, and whether another command may go on with it."""

import platform
import shlex
import sys
from collections.abc import Mapping
from contextlib import suppress
from datetime import UTC, datetime
from importlib import metadata
from pathlib import Path
from typing import Any

from hypermol.errors import InputError
from hypermol.runs import layout, storage


def read_record(folder: Path) -> dict[str, Any]:
    """Empty if the folder has none."""
    file = folder / layout.RECORD
    return storage.read_json(file) if file.exists() else {}


def folder_to_resume(run: Path, identity: Mapping[str, Any], extend: bool) -> Path:
    """The run's own folder, or that of an unfinished replacement: whichever has this identity.

    If both have it or neither, an extension is of the run itself, and else the later one goes on.
    """

    def claim(folder: Path) -> tuple[bool, bool, int]:
        same = read_record(folder).get("identity", {}) == storage.plain(identity)
        stopped = (folder / layout.PROGRESS).exists() or not (folder / layout.SUMMARY).exists()
        return same, folder == run if extend else stopped, _written(folder)

    folders = [folder for folder in (run / layout.NEXT, run) if (folder / layout.RECORD).exists()]
    return max(folders, key=claim, default=run)


def _written(folder: Path) -> int:
    return (folder / layout.RECORD).stat().st_mtime_ns


def check_identity(run: Path, old: Mapping[str, Any], new: Mapping[str, Any]) -> None:
    """Refuse to go on with other inputs or options, and name them."""

    def show(value: Any) -> str:
        return "not set" if value is None else str(value)

    changes = []
    for key in {**old, **new}:
        if old.get(key) != new.get(key):
            was, given = show(old.get(key)), show(new.get(key))
            brief = len(was + given) <= 200 and "\n" not in was + given
            changes.append(f"{key} was {was} and is now {given}" if brief else f"{key} has changed")
    if changes:
        raise InputError(
            f"{run}: cannot be resumed with other settings: {'; '.join(changes)}. "
            f"Nothing was changed; {layout.RECORD} has the original command."
        )


def launch() -> dict[str, Any]:
    """This process's command and versions, and the time."""
    return {"command": _command(), "started": timestamp(), "versions": _versions()}


def timestamp() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


def _command() -> str:
    program, *arguments = sys.argv or [""]
    as_module = Path(program).parts[-2:] == ("hypermol", "__main__.py")
    return shlex.join(["hypermol" if as_module else Path(program).name, *arguments])


def _versions() -> dict[str, str]:
    versions = {"python": platform.python_version(), "platform": platform.platform()}
    for package in ("hypermol", "numpy", "scipy", "numba", "torch"):
        with suppress(metadata.PackageNotFoundError):
            versions[package] = metadata.version(package)
    return versions
