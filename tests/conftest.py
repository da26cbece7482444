"""Settings and fixtures for every test."""

import os
import signal
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pytest
from hypothesis import settings

# Property-based tests try the same examples on every run, however slow the machine.
settings.register_profile("repeatable", derandomize=True, deadline=None, database=None)
settings.load_profile("repeatable")

# A shell starts a background job with Ctrl-C ignored, and some tests press it.
if signal.getsignal(signal.SIGINT) == signal.SIG_IGN:
    signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session")
def seed() -> int:
    """Of the statistical tests. Set HYPERMOL_TEST_SEED to see that they hold under another."""
    return int(os.environ.get("HYPERMOL_TEST_SEED", 0))


@pytest.fixture
def rng(seed) -> np.random.Generator:
    return np.random.default_rng(seed)


@pytest.fixture(scope="session")
def device() -> str:
    """Where the torch path is tested. Set HYPERMOL_TEST_DEVICE to `cuda` or `mps` on a GPU."""
    return os.environ.get("HYPERMOL_TEST_DEVICE", "cpu")


@pytest.fixture(scope="session")
def twin(device):
    from hypermol.imaging.twin import TorchBackend

    return TorchBackend(device)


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
