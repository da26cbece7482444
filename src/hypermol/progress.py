"""Progress on stderr: bars with the time left on a terminal, plain lines in a log."""

import sys
import threading
import time
from typing import TYPE_CHECKING, Self, TextIO, cast

from hypermol.logs import Tolerant

if TYPE_CHECKING:
    import rich.progress

_LINE_INTERVAL = 10.0  # seconds between a log's lines within one stage
_SILENCE = 15.0  # after which a log is told that a step goes on; later, a tenth of the stage's time


def _clock(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{rest:02}"


def _printable(text: str) -> str:
    """Text with its control characters spelt out, so that a name cannot steer the terminal."""
    return "".join(c if c.isprintable() or c == "\n" else repr(c)[1:-1] for c in text)


class Progress:
    """Reports a job's stages, one at a time. With `quiet`, only warnings are shown.

    Bars appear only inside a `with` block; outside one, it writes plain lines. A stderr that
    cannot be written to stops nothing.
    """

    def __init__(self, quiet: bool = False) -> None:
        self.quiet = quiet
        self._bars: rich.progress.Progress | None = None
        self._task: rich.progress.TaskID | None = None
        self._name = self._note = ""
        self._total: int | None = None
        self._done = self._logged = 0
        self._start = self._stage_start = self._last_line = time.monotonic()
        self._last_word = self._start
        self._closed, self._pulse = threading.Event(), threading.Thread()

    def __enter__(self) -> Self:
        if not self.quiet and Tolerant(sys.stderr).isatty():
            self._bars = _start_bars()
        if not self.quiet and self._bars is None:
            self._closed.clear()
            self._pulse = threading.Thread(target=self._show_life, daemon=True)
            self._pulse.start()
        return self

    def __exit__(self, *exception: object) -> None:
        self._closed.set()
        if self._pulse.is_alive():
            self._pulse.join()
        self._end_stage()
        if self._bars is not None:
            self._bars.stop()
            self._bars = None

    def stage(self, name: str, total: int | None = None) -> None:
        """Start a stage of at most `total` steps (None if unknown), and end the one before."""
        self._end_stage()
        self._name, self._note, self._total = _printable(name), "", total
        self._stage_start = self._last_line = time.monotonic()
        if self._bars is not None:
            self._task = self._bars.add_task(self._name, total=total, note="")
        else:
            self.say(self._name)

    def advance(self, note: str = "") -> None:
        """Count one step; `note` says how it went."""
        self._done += 1
        self._note = _printable(note)
        moment = time.monotonic()
        if self._bars is not None and self._task is not None:
            self._bars.update(self._task, advance=1, note=self._note)
        elif moment - self._last_line >= _LINE_INTERVAL:
            self._last_line, self._logged = moment, self._done
            count = str(self._done)
            if self._total is not None and self._done < self._total:
                left = (moment - self._stage_start) * (self._total / self._done - 1)
                count += f"/{self._total}, {_clock(left)} left"
            self._report(count)

    def say(self, text: str) -> None:
        """Print a line that stays."""
        if not self.quiet:
            self._write(text)

    def warn(self, text: str) -> None:
        """Print a warning, even when quiet."""
        self._write(f"warning: {text}", "yellow")

    def _show_life(self) -> None:
        while not self._closed.wait(_SILENCE / 10):
            moment = time.monotonic()
            spent = moment - self._stage_start
            if self._name and moment - self._last_word > max(_SILENCE, spent / 10):
                self.say(f"{self._name}: still at step {self._done + 1}, after {_clock(spent)}")

    def _report(self, count: str) -> None:
        self.say(f"{self._name}: {count}" + (f" ({self._note})" if self._note else ""))

    def _end_stage(self) -> None:
        if self._done > self._logged or self._task is not None:
            steps = f"{self._done}/{self._total} in " if self._total else ""
            self._report(steps + _clock(time.monotonic() - self._stage_start))
        if self._bars is not None and self._task is not None:
            self._bars.remove_task(self._task)
        self._task, self._done, self._logged = None, 0, 0

    def _write(self, text: str, style: str | None = None) -> None:
        if self._bars is not None:
            self._bars.console.print(_printable(text), style=style, soft_wrap=True)
        else:
            self._last_word = time.monotonic()
            elapsed = _clock(self._last_word - self._start)
            Tolerant(sys.stderr).write(f"[{elapsed}] {_printable(text)}\n")


def _start_bars() -> "rich.progress.Progress | None":
    from rich import progress
    from rich.console import Console

    screen = cast(TextIO, Tolerant(sys.stderr))
    console = Console(file=screen, markup=False, emoji=False, highlight=False)
    if not console.is_interactive:
        return None
    bars = progress.Progress(
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(bar_width=24),
        progress.MofNCompleteColumn(),
        progress.TimeElapsedColumn(),
        progress.TimeRemainingColumn(),
        progress.TextColumn("{task.fields[note]}", style="dim", markup=False),
        console=console,
        transient=True,
        refresh_per_second=2,
        speed_estimate_period=600,
        redirect_stdout=Tolerant(sys.stdout).isatty(),
    )
    bars.start()
    return bars
