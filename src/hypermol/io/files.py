"""Opening and replacing files, with failures turned into messages that name them."""

import bz2
import codecs
import gzip
import lzma
import os
import re
import stat
import uuid
import warnings
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import IO, Any

from hypermol.errors import InputError, InputWarning
from hypermol.io.limits import MAX_STAR_LINE
from hypermol.stopping import shielded

_CHUNK = 2**20  # bytes
_OPENERS: dict[bytes, Any] = {b"\x1f\x8b\x08": gzip.open, b"BZh": bz2.open, b"\xfd7z": lzma.open}
# Within `together`: each complete file and the name that it is to get; None to remove that name.
_waiting: ContextVar[list[tuple[Path | None, Path]]] = ContextVar("waiting")


def warn(path: Path, message: str) -> None:
    """Tell the user that something in a file was not taken as it stood."""
    warnings.warn(f"{path}: {message}", InputWarning, stacklevel=2)


def absolute(path: Path) -> Path:
    """The path from the root. Links are kept, unless a ".." may lead out of one."""
    return path.resolve() if ".." in path.parts else path.absolute()


def is_file(path: Path) -> bool:
    """Whether there is a regular file. A name too long, or in a closed folder, is none."""
    try:
        return path.is_file()
    except OSError:
        return False


def require_file(path: Path) -> None:
    """Refuse anything but a regular file: a pipe would block, and cannot be read twice."""
    try:
        mode = path.stat().st_mode
    except OSError as error:
        raise InputError(f"{path}: {(error.strerror or 'cannot be read').lower()}") from error
    if not stat.S_ISREG(mode):
        raise InputError(f"{path}: this is {'a folder, ' * stat.S_ISDIR(mode)}not a regular file")


def is_compressed(head: bytes) -> bool:
    """Whether a file that starts with these bytes is gzip, bzip2 or xz."""
    return head[:3] in _OPENERS


@contextmanager
def reading(path: Path, decompress: bool = True) -> Iterator[IO[bytes]]:
    """The file's bytes, by default decompressed if they are gzip, bzip2 or xz."""
    require_file(path)
    try:
        with path.open("rb") as raw:
            opener = _OPENERS.get(raw.peek(3)[:3]) if decompress else None
            yield opener(raw) if opener else raw
    except (OSError, EOFError, zlib.error, lzma.LZMAError) as error:
        cause = getattr(error, "strerror", None) or f"truncated or damaged ({error})"
        raise InputError(f"{path}: cannot be read: {cause}") from error


def text_chunks(path: Path, file: IO[bytes]) -> Iterator[bytes]:
    """A text file in runs of whole lines, without a byte-order mark, and UTF-16 as UTF-8."""
    head = file.read(4096)
    file.seek(3 if head.startswith(codecs.BOM_UTF8) else 0)
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-32" if head.startswith(codecs.BOM_UTF32_LE) else "utf-16"
        try:
            text = file.read().decode(encoding)
        except UnicodeError as error:
            raise InputError(f"{path}: truncated or damaged {encoding.upper()} text") from error
        yield text.encode()
    elif b"\0" in head:
        raise InputError(f"{path}: this is binary data, not text; if it is text, save it as UTF-8")
    elif re.search(rb"\r[^\n]", head):  # lines that end in a carriage return alone
        yield file.read()
    while chunk := file.read(_CHUNK):
        yield chunk + file.readline(MAX_STAR_LINE)


@contextmanager
def replacing(path: Path, make_folders: bool = True) -> Iterator[Path]:
    """A temporary name to write to. It becomes `path` only once it is complete and on disk.

    An OSError, such as a full disk, names `path`.
    """
    partial = path.parent / f".{uuid.uuid4().hex}.partial"
    with together(), _naming(path):
        if make_folders:
            path.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield partial
            with partial.open("rb+") as written:
                os.fsync(written.fileno())
            _waiting.get().append((partial, path))
        except BaseException:
            partial.unlink(missing_ok=True)
            raise


def latest(path: Path) -> Path:
    """Where what was last written for `path` is: within `together`, under a temporary name."""
    waiting = (partial for partial, name in _waiting.get([])[::-1] if partial and name == path)
    return next(waiting, path)


def discard(path: Path) -> None:
    """Remove a file of an earlier result; within `together`, once the new one is in place."""
    with together():
        _waiting.get().append((None, path))


@contextmanager
def together() -> Iterator[None]:
    """The files that this thread replaces in the block all appear at its end, or none does."""
    if _waiting.get(None) is not None:
        yield
        return
    changes: list[tuple[Path | None, Path]] = []
    token = _waiting.set(changes)
    try:
        yield
        with shielded():
            for partial, path in changes:
                with _naming(path):
                    if partial is None:
                        path.unlink(missing_ok=True)
                    else:
                        partial.replace(path)
    finally:
        _waiting.reset(token)
        for partial, _ in changes:
            if partial is not None:
                partial.unlink(missing_ok=True)


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise OSError(error.errno, error.strerror or str(error), str(path)) from error
