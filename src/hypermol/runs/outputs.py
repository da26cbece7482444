"""Checks on the files that are made from a run, before any of them is written."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from hypermol.errors import InputError
from hypermol.io.files import discard, together
from hypermol.runs import layout
from hypermol.runs.handover import own_files


def prepare(paths: Iterable[Path], *, overwrite: bool = False) -> None:
    """Make the folders for these files, or refuse if writing them would lose something.

    A run's own files are refused even with `overwrite`.
    """
    paths = list(paths)
    for path in paths:
        if path.is_dir():
            raise InputError(f"{path}: is a folder; give the name of a file")
        real = path.resolve()
        if _belongs_to_a_run(real):
            raise InputError(f"{path}: is one of a run's own files; choose another name")
        if path.exists() and not overwrite:
            raise InputError(
                f"{path}: exists. Choose another name, or replace it with --overwrite."
            )
    for folder in {path.parent for path in paths}:
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"{folder}: cannot be made a folder ({error.strerror})") from error


def _belongs_to_a_run(file: Path) -> bool:
    if not (file.parent / layout.RECORD).exists():
        return False
    return file.name in layout.OWNED or (file.exists() and file.name in own_files(file.parent))


@contextmanager
def superseding(earlier: Iterable[Path], *, overwrite: bool) -> Iterator[None]:
    """Around the writing of files beside which some `earlier` ones would pass for new.

    Those that exist are removed once all is written; without `overwrite`, nothing is begun.
    """
    stale = sorted(path for path in earlier if path.is_file())
    if stale and not overwrite:
        raise InputError(
            f"{stale[0]}: is left from an earlier command, and would pass for part of this one's "
            "output. Choose another name, or remove it with --overwrite."
        )
    with together():
        yield
        for path in stale:
            discard(path)
