"""Where libraries keep their caches when the home folder cannot be written to."""

import os
import stat
import sys
import tempfile
from pathlib import Path


def spare_folder(name: str) -> Path | None:
    """A folder among the temporary files that later runs find again, if one can be had.

    Compiled code is loaded from it, so it must be this user's and closed to all others.
    """
    if not hasattr(os, "getuid"):
        return None
    try:
        spare = Path(tempfile.gettempdir(), f"hypermol-cache-{os.getuid()}")
        spare.mkdir(mode=0o700, exist_ok=True)
        status = spare.lstat()
        if not stat.S_ISDIR(status.st_mode) or status.st_uid != os.getuid():
            return None
        if status.st_mode & (stat.S_IRWXG | stat.S_IRWXO):
            return None
        (spare / name).mkdir(exist_ok=True)
    except OSError:
        return None
    return spare / name


def house_matplotlib() -> None:
    """Before it is imported. Without a home it would warn, and list the fonts anew in every run."""
    if os.environ.get("MPLCONFIGDIR"):
        return
    usual = ["~/.matplotlib"]
    if sys.platform == "linux":
        homes = {"XDG_CONFIG_HOME": "~/.config", "XDG_CACHE_HOME": "~/.cache"}
        usual = [f"{os.environ.get(name) or home}/matplotlib" for name, home in homes.items()]
    if not all(map(_can_make, usual)) and (spare := spare_folder("matplotlib")):
        os.environ["MPLCONFIGDIR"] = str(spare)


def _can_make(folder: str) -> bool:
    """Whether a folder can be written to, or else made."""
    try:
        path = Path(folder).expanduser().absolute()
        nearest = next(place for place in (path, *path.parents) if place.exists())
    except (OSError, RuntimeError):  # it cannot be searched, or the user has no home
        return False
    return nearest.is_dir() and os.access(nearest, os.W_OK)
