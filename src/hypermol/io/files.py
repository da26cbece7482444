"""Opening and replacing files, with failures turned into messages that name them."""

import bz2
import gzip
import lzma
import os
import uuid
import warnings
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from hypermol.errors import InputError, InputWarning

_OPENERS: dict[bytes, Any] = {b"\x1f\x8b\x08": gzip.open, b"BZh": bz2.open, b"\xfd7z": lzma.open}


def warn(path: Path, message: str) -> None:
    """Tell the user that something in a file was not taken as it stood."""
    warnings.warn(f"{path}: {message}", InputWarning, stacklevel=2)


def require_file(path: Path) -> None:
    """Refuse anything but a regular file: a pipe would block, and cannot be read twice."""
    if os.path.isdir(path):
        raise InputError(f"{path}: this is a folder, not a file")
    if not os.path.isfile(path):
        cause = "not a regular file" if os.path.exists(path) else "no such file"
        raise InputError(f"{path}: {cause}")


def is_compressed(head: bytes) -> bool:
    """Whether a file that starts with these bytes is gzip, bzip2 or xz."""
    return head[:3] in _OPENERS


@contextmanager
def reading(path: Path, decompress: bool = True) -> Iterator[IO[bytes]]:
    """The file's bytes, by default decompressed if they are gzip, bzip2 or xz."""
    require_file(path)
    try:
        with open(path, "rb") as raw:
            opener = _OPENERS.get(raw.peek(3)[:3]) if decompress else None
            yield opener(raw) if opener else raw
    except (OSError, EOFError, zlib.error, lzma.LZMAError) as error:
        cause = getattr(error, "strerror", None) or f"truncated or damaged ({error})"
        raise InputError(f"{path}: cannot be read: {cause}") from error


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A temporary name to write to. It becomes `path` only once it is complete and on disk."""
    partial = path.parent / f".{uuid.uuid4().hex}.partial"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield partial
            with open(partial, "rb+") as written:
                os.fsync(written.fileno())
            os.replace(partial, path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror or error}") from error
