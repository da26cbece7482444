"""Settings and fixtures for every test."""

from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import settings

# Property-based tests try the same examples on every run, however slow the machine.
settings.register_profile("repeatable", derandomize=True, deadline=None, database=None)
settings.load_profile("repeatable")


@dataclass(frozen=True)
class Finished:
    """What a user sees of a command."""

    status: int
    out: str
    err: str


@pytest.fixture
def command(capsys):
    """Run `hypermol` in this process: `command("inspect", path).status`."""
    from hypermol.cli.app import main

    def run(*arguments):
        with pytest.raises(SystemExit) as ended:
            main([str(argument) for argument in arguments])
        return Finished(ended.value.code, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def sample_data(pytestconfig) -> Path:
    """The optional folder of real data beside the checkout; the test is skipped without it."""
    folder = pytestconfig.rootpath.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("no real data in ../shared/data")
    return folder
