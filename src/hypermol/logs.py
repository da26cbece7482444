"""Streams of remarks, whose failure is no reason to stop a job."""

import os
from contextlib import suppress
from typing import Any, TextIO


class Tolerant:
    """A text stream that drops what cannot be written: to a closed pipe, say, or a full disk.

    It tries again each time, so a log goes on once there is room.
    """

    def __init__(self, stream: TextIO | None) -> None:
        self._stream = stream  # None if the program was started without it

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def isatty(self) -> bool:
        with suppress(OSError, ValueError):
            return self._stream is not None and self._stream.isatty()
        return False

    def write(self, text: str) -> int:
        if self._stream is not None:
            try:
                self._stream.write(text)
                self._stream.flush()
            except (OSError, ValueError):  # the second if it is closed, or cannot spell the text
                _drain(self._stream)
        return len(text)

    def flush(self) -> None:
        """Every write has done so."""


def _drain(stream: TextIO) -> None:
    """Empty a stream's buffer into nothing. Python would exit with 120 if it held something."""
    with suppress(OSError, ValueError), open(os.devnull, "wb") as nowhere:
        descriptor = stream.fileno()
        real = os.dup(descriptor)
        try:
            os.dup2(nowhere.fileno(), descriptor)
            stream.flush()
        finally:
            os.dup2(real, descriptor)
            os.close(real)
