"""Progress in a log and on a terminal."""

import io
import sys
import time

from hypermol import progress as module
from hypermol.progress import Progress


def test_a_log_gets_few_plain_lines_with_the_time_left(capsys, monkeypatch):
    variables = [0.0]
    monkeypatch.setattr(module.time, "monotonic", lambda: variables[0])
    with Progress() as progress:
        progress.stage("Sampling", 25)
        for _ in range(25):
            variables[0] += 1
            progress.advance("12 Å")
    out, err = capsys.readouterr()
    assert not out
    assert err.splitlines() == [
        "[0:00:00] Sampling",
        "[0:00:10] Sampling: 10/25, 0:00:15 left (12 Å)",
        "[0:00:20] Sampling: 20/25, 0:00:05 left (12 Å)",
        "[0:00:25] Sampling: 25/25 in 0:00:25 (12 Å)",
    ]


def test_a_log_hears_of_a_long_step(capsys, monkeypatch):
    monkeypatch.setattr(module, "_SILENCE", 0.02)
    said, deadline = "", time.monotonic() + 20
    with Progress() as progress:
        progress.stage("burn-in")
        progress.advance()
        while "burn-in: still at step 2" not in said:
            assert time.monotonic() < deadline
            time.sleep(0.01)
            said += capsys.readouterr().err


def test_quiet_shows_only_warnings(capsys):
    with Progress(quiet=True) as progress:
        progress.stage("Sampling", 1)
        progress.advance()
        progress.say("hello")
        progress.warn("odd \x1b[2J name")
    assert capsys.readouterr().err[10:] == "warning: odd \\x1b[2J name\n"


def test_a_terminal_gets_bars_and_text_is_not_markup(monkeypatch):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys, "stderr", screen := Terminal())
    with Progress() as progress:
        progress.stage("[/red] arm", 2)
        progress.advance("[bold]note")
        progress.say("[/link] :smile:")
    for text in ("━", "[/red] arm", "[bold]note", "[/link] :smile:"):
        assert text in screen.getvalue()
