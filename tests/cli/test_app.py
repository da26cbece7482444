import errno
import os
import re
import subprocess
import sys
import warnings

import pytest

import hypermol
from hypermol.errors import InputError, InputWarning
from hypermol.simulate import dataset

COMMANDS = ["demo", "simulate", "inspect", "reconstruct", "map", "movie", "flip", "select", "view"]


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_explains_itself(command, name):
    finished = command(name, "--help")
    assert finished.status == 0
    assert f"hypermol {name}" in finished.out


def test_help_loads_no_numerical_library():
    started = [sys.executable, "-X", "importtime", "-m", "hypermol", "--help"]
    finished = subprocess.run(started, capture_output=True, text=True, check=True)
    loaded = {line.rpartition("|")[2].strip() for line in finished.stderr.splitlines()}
    assert "hypermol.cli.app" in loaded
    assert not loaded & {"matplotlib", "numba", "numpy", "pandas", "pydantic", "scipy", "torch"}


def test_version(command):
    assert command("--version").out == f"hypermol {hypermol.__version__}\n"


def test_every_public_name_exists():
    assert all(hasattr(hypermol, name) for name in hypermol.__all__)
    assert not hasattr(hypermol, "reconstruction")


def test_bad_usage_exits_with_2(command):
    finished = command("simulate", "pretzel")
    assert finished.status == 2
    assert "Missing option" in finished.err


@pytest.mark.parametrize(
    ("error", "status", "message"),
    [
        (InputError("a[bold].star: no particles"), 2, "error: a[bold].star: no particles\n"),
        (OSError(errno.ENOSPC, "No space left", "a.mrc"), 1, "error: a.mrc: No space left\n"),
        (OSError(errno.EACCES, "Permission denied", "a"), 2, "error: a: Permission denied\n"),
        (OSError("the share has gone"), 1, "error: the share has gone\n"),
        (MemoryError(), 1, "error: out of memory; a smaller --box needs less.\n"),
        (KeyboardInterrupt(), 130, ""),
    ],
)
def test_a_failure_is_one_message(command, monkeypatch, error, status, message):
    def fail(*_, **__):
        raise error

    monkeypatch.setattr(dataset, "simulate", fail)
    finished = command("simulate", "cat", "-o", os.devnull)
    assert (finished.status, finished.err) == (status, message)


def test_a_bug_keeps_its_traceback(command, monkeypatch):
    monkeypatch.setattr(dataset, "simulate", lambda *_, **__: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        command("simulate", "cat", "-o", os.devnull)


def test_an_input_warning_is_one_line_said_once(command, monkeypatch):
    def warn(*_, **__):
        for _ in range(2):
            warnings.warn("a.star: rlnMtfFileName is not applied", InputWarning, stacklevel=1)
        raise KeyboardInterrupt

    monkeypatch.setattr(dataset, "simulate", warn)
    finished = command("simulate", "cat", "-o", os.devnull)
    assert finished.err == "warning: a.star: rlnMtfFileName is not applied\n"


def test_advice_on_memory_names_only_options_that_the_command_has(command, monkeypatch):
    def fail(*_, **__):
        raise MemoryError

    usage = {name: command(name, "--help").out for name in COMMANDS}
    monkeypatch.setattr("hypermol.cli.app.app", fail)
    for name in COMMANDS:
        said = command(name).err
        assert said.startswith("error: out of memory; ")
        assert all(option in usage[name] for option in re.findall(r"--\w+", said))


def test_a_library_s_warning_is_one_line_that_says_where(command, monkeypatch):
    def warn(*_, **__):
        warnings.warn("invalid value\nin divide", RuntimeWarning, stacklevel=1)
        raise KeyboardInterrupt

    monkeypatch.setattr(dataset, "simulate", warn)
    said = command("simulate", "cat", "-o", os.devnull).err
    assert re.fullmatch(r"warning: .* cli/test_app.py, line \d+: invalid value in divide.*\n", said)


def test_a_reconstruction_starts_without_the_slowest_libraries():
    script = "import sys, hypermol.api; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert not {"torch", "matplotlib", "scipy.stats"} & set(loaded)
