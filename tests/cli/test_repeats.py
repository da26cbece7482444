"""No value on a command line is dropped without a word."""

import pytest
from typer.core import TyperOption
from typer.main import get_command

from hypermol.cli.app import app

SINGLE = [
    (name, option.opts)
    for name, command in get_command(app).commands.items()
    for option in command.params
    if isinstance(option, TyperOption) and not option.is_flag and not option.multiple
]
SETTINGS = (
    "--poses",
    "--box",
    "--chains",
    "--draws",
    "--seed",
    "--threads",
    "--device",
    "--memory",
)


def test_every_option_that_takes_one_value_says_so(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert ("map", ["--basin"]) in SINGLE and ("reconstruct", ["--focus"]) in SINGLE
    for name, flags in SINGLE:
        done = command(name, flags[-1], "2", f"{flags[0]}=3")
        if name == "reconstruct" and flags[0] in SETTINGS:
            assert f"warning: {flags[0]} is given more than once; the last, 3, counts" in done.err
        else:
            assert f"error: {flags[0]} is given more than once (2, 3)" in done.err
            assert done.status == 2


def test_one_value_twice_is_no_conflict(command):
    done = command("map", "absent", "-o", "m.mrc", "--basin", "2", "--basin", "2")
    assert "absent" in done.err and "more than once" not in done.err


@pytest.mark.parametrize(("name", "flag"), [("reconstruct", "--step"), ("select", "--state")])
def test_a_repeatable_option_takes_each_key_once(command, name, flag):
    done = command(name, "absent", "-o", "out", flag, "states=mh", flag, "states=exact")
    assert f"{flag}: 'states' is given twice" in done.err
