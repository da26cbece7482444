"""Where libraries keep their caches when the home folder cannot be written to."""

import os
import stat
import tempfile
from pathlib import Path


def spare_folder(name: str) -> Path | None:
    """A folder among the temporary files that later runs find again, if one can be had.

    Compiled code is loaded from it, so it must be this user's and closed to all others.
    """
    if not hasattr(os, "getuid"):
        return None
    try:
        own = Path(tempfile.gettempdir(), f"hypermol-cache-{os.getuid()}")
        own.mkdir(mode=0o700, exist_ok=True)
        status = own.lstat()
        if not stat.S_ISDIR(status.st_mode) or status.st_uid != os.getuid():
            return None
        if status.st_mode & (stat.S_IRWXG | stat.S_IRWXO):
            return None
        (own / name).mkdir(exist_ok=True)
    except OSError:
        return None
    return own / name
