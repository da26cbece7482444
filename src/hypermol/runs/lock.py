"""The lock that keeps a second job out of a run folder, also where the file system has no locks."""

import os
import socket
import sys
import time
from contextlib import suppress
from pathlib import Path

from hypermol.errors import InputError
from hypermol.io.files import warn

if sys.platform != "win32":
    import fcntl


class Lock:
    """Held from its making until `release`.

    The file names its holder's process and host. Where the system locks it, that ends with the
    process, and the name only informs. Elsewhere the name is all there is to go by.
    """

    def __init__(self, path: Path) -> None:
        self._name = f"{os.getpid()}\n{socket.gethostname()}\n".encode()
        self._file = os.open(path, os.O_RDWR | os.O_CREAT | getattr(os, "O_NOFOLLOW", 0), 0o666)
        try:
            self._take(path)
        except BaseException:
            os.close(self._file)
            raise

    def touch(self) -> None:
        """Show that the holder is alive."""
        with suppress(OSError, TypeError):  # Windows takes no descriptor
            os.utime(self._file)

    def release(self) -> None:
        with suppress(OSError):
            os.ftruncate(self._file, 0)
        os.close(self._file)

    def _take(self, path: Path) -> None:
        locked = _flock(self._file)
        process, _, rest = os.read(self._file, 1024).decode(errors="replace").partition("\n")
        host = rest.partition("\n")[0]
        holder = f" (process {process} on {host})" * bool(host)
        if locked is False:
            raise InputError(
                f"{path.parent}: another job is writing this run{holder}. Wait for it, or stop it."
            )
        if locked is None and host and not _has_ended(process, host):
            age = _in_words(time.time() - os.fstat(self._file).st_mtime)
            raise InputError(
                f"{path.parent}: another job{holder} was writing this run {age} ago. This file "
                "system has no locks, so there is no telling whether it still is. If that job has "
                f"ended, delete {path} and repeat the command."
            )
        if locked is None:
            warn(
                path.parent,
                "this file system has no locks, so a second job may not be kept out. Make sure "
                "that no other job writes to this folder.",
            )
        os.ftruncate(self._file, 0)
        os.lseek(self._file, 0, os.SEEK_SET)
        os.write(self._file, self._name)
        with suppress(OSError):
            os.fsync(self._file)  # so that other machines see it


def _flock(file: int) -> bool | None:
    """Whether the system's lock was had; None if it has none to give."""
    if sys.platform == "win32":
        return None
    try:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        return False
    except OSError:  # Lustre says ENOSYS, NFS without its lock daemon ENOLCK, others ENOTSUP
        return None
    return True


def _has_ended(process: str, host: str) -> bool:
    """Whether a process is known to be gone, which only its own machine can tell."""
    if host != socket.gethostname() or not process.isdecimal() or sys.platform == "win32":
        return False
    try:
        os.kill(int(process), 0)
    except (OSError, OverflowError) as error:
        return not isinstance(error, PermissionError)
    return False


def _in_words(seconds: float) -> str:
    for unit, name in ((86400, "days"), (3600, "hours"), (60, "minutes")):
        if seconds >= 2 * unit:
            return f"{seconds / unit:.0f} {name}"
    return f"{max(seconds, 0):.0f} seconds"
