"""Ctrl-C and a scheduler's signals. They stop the program at once, unless that would lose work."""

import os
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from time import monotonic
from typing import NoReturn

from hypermol.errors import InputError

# A closed terminal sends HUP. Grid Engine and LSF warn of a job's end with the last three.
_SIGNALS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGUSR1", "SIGUSR2", "SIGXCPU")
_ECHO = 0.5  # seconds within which a signal is the same one, passed on by a launcher
_WAITING = b"\nStopping once this step is saved. To stop without it, press Ctrl-C again.\n"


class _State(threading.local):
    """Only the main thread is stopped, so only its own counts."""

    asked = 0  # the signal that came
    since = 0.0  # when, by `monotonic`
    unsaved = False
    shields = 0


_state = _State()


def _stop() -> NoReturn:
    if _state.asked == signal.SIGINT:
        raise KeyboardInterrupt
    raise SystemExit(128 + _state.asked)


def _receive(number: int, _frame: object) -> None:
    again = bool(_state.asked)
    if again and monotonic() - _state.since < _ECHO:
        return
    _state.asked, _state.since = number, monotonic()
    by_hand = number == signal.SIGINT
    if _state.shields:
        return
    if not _state.unsaved or (again and by_hand):
        _stop()
    if by_hand:
        with suppress(OSError):
            os.write(2, _WAITING)  # `print` may be what was interrupted


@contextmanager
def stoppable() -> Iterator[None]:
    """Let the signals end the block by KeyboardInterrupt or SystemExit, so that it can tidy up.

    A signal that is ignored, as under nohup, or that the caller handles, is left alone.
    """
    usual = {}
    if threading.current_thread() is threading.main_thread():
        for number in (getattr(signal, name) for name in _SIGNALS if hasattr(signal, name)):
            if signal.getsignal(number) in (signal.SIG_DFL, signal.default_int_handler):
                usual[number] = signal.signal(number, _receive)
    try:
        yield
    except Exception as error:  # compiled code passes an interruption on in other words
        if _state.asked and not isinstance(error, InputError | OSError):
            _stop()
        raise
    finally:
        _state.asked, _state.unsaved = 0, False
        for number, handler in usual.items():
            signal.signal(number, handler)


@contextmanager
def shielded() -> Iterator[None]:
    """A short block that must not be left half done. A stop waits for its end."""
    before = _state.asked
    _state.shields += 1
    try:
        yield
    finally:
        _state.shields -= 1
    if _state.asked and not (before or _state.shields or _state.unsaved):
        _stop()


def note_unsaved() -> int:
    """Make a stop wait for `note_saved`. Gives the signal that is waiting already, or 0."""
    _state.unsaved = True
    return _state.asked


def note_saved(asked_elsewhere: int = 0) -> None:
    """Stop if a signal is waiting, here or in another process of the job."""
    _state.unsaved, _state.asked = False, _state.asked or asked_elsewhere
    if _state.asked:
        _stop()
