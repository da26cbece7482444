"""The `hypermol` command: its sub-commands, and how a failure reaches the user."""

import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, redirect_stderr, redirect_stdout
from typing import Annotated, NoReturn, TextIO, cast

import typer

from hypermol import __version__
from hypermol.cli.atoms import atoms
from hypermol.cli.compare import compare
from hypermol.cli.difference import difference
from hypermol.cli.figure import figure
from hypermol.cli.flip import flip
from hypermol.cli.inspect import inspect
from hypermol.cli.maps import map_, movie
from hypermol.cli.reconstruct import reconstruct
from hypermol.cli.repeats import NoRepeats
from hypermol.cli.select import select
from hypermol.cli.simulate import demo, simulate
from hypermol.cli.view import view
from hypermol.errors import InputError, InputWarning
from hypermol.logs import Tolerant
from hypermol.notices import own_warnings
from hypermol.stopping import stoppable

FAILED, BAD_INPUT = 1, 2  # exit statuses; Ctrl-C gives the shell's usual 130

# The operating system's ways of saying that a path the user gave is no good.
_BAD_PATH = (
    FileExistsError,
    FileNotFoundError,
    IsADirectoryError,
    NotADirectoryError,
    PermissionError,
)

# For the commands that have options which help.
_LESS_MEMORY = {
    "simulate": "a smaller --box needs less",
    "reconstruct": "a smaller --box, --memory or --threads needs less",
}

# Their results are files, and what they print is only remarks.
_REMARKING = ("demo", "simulate", "reconstruct", "flip")

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)

_ON_A_RUN = (map_, movie, figure, atoms, flip, select, difference, compare, view)
for _command in (demo, simulate, inspect, reconstruct, *_ON_A_RUN):
    app.command(_command.__name__.rstrip("_"), cls=NoRepeats)(_command)


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"hypermol {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Recover moving molecules from cryo-EM particle images. Start with `hypermol demo`."""


@contextmanager
def _plain_warnings() -> Iterator[None]:
    """Show each warning as one line."""
    with warnings.catch_warnings():
        warnings.simplefilter("default", InputWarning)
        warnings.showwarning = lambda message, *_: print(f"warning: {message}", file=sys.stderr)
        with own_warnings():
            yield


def _fail(message: object, status: int) -> NoReturn:
    print(f"error: {message}", file=sys.stderr)
    sys.exit(status)


def main(arguments: Sequence[str] | None = None) -> None:
    """Run the command line, by default this process's own, and exit with its status."""
    command = next(iter(sys.argv[1:] if arguments is None else arguments), "")
    with ExitStack() as stack:
        stack.enter_context(redirect_stderr(cast(TextIO, Tolerant(sys.stderr))))
        if command in _REMARKING:
            stack.enter_context(redirect_stdout(cast(TextIO, Tolerant(sys.stdout))))
        _run(command, arguments)


def _run(command: str, arguments: Sequence[str] | None) -> None:
    try:
        with stoppable(), _plain_warnings():
            app(arguments, prog_name="hypermol")
    except InputError as error:
        _fail(error, BAD_INPUT)
    except OSError as error:
        where = f"{error.filename}: " if error.filename else ""
        status = BAD_INPUT if isinstance(error, _BAD_PATH) else FAILED
        _fail(f"{where}{error.strerror or error}", status)
    except MemoryError as error:
        advice = _LESS_MEMORY.get(command, "close other programs, or ask the scheduler for more")
        _fail(f"out of memory; {advice}. {error}".strip(), FAILED)
