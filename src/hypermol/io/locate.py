"""Finding the files that a particle file names.

Names are relative to a project folder that the file does not state. It is nearly always the
file's own folder or one above it, so those come first, nearest first, and the working directory
last. Only when the whole name is nowhere are its leading folders dropped.
"""

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath

from hypermol.errors import InputError
from hypermol.io.files import warn

ROOT_COMMENT = b"image paths start from: "


def search_roots(path: Path) -> list[str]:
    """The folders that relative names in this file may start from, likeliest first."""
    folders = [*Path(os.path.abspath(path)).parents, *Path(os.path.realpath(path)).parents]
    return list(dict.fromkeys([*map(str, folders), os.getcwd()]))


def recorded_root(path: Path) -> str | None:
    """The project folder that a selection's first line records, if there is one."""
    with open(path, "rb") as file:
        before, found, root = file.readline(8192).rstrip(b"\r\n").partition(ROOT_COMMENT)
    return os.fsdecode(root) if found and before == b"# " else None


def locate(
    path: Path, names: Sequence[str], datadir: Path | None = None, root: str | None = None
) -> list[str | None]:
    """The file that each name in `path` stands for, or None. `root` is tried before any search."""
    if datadir is not None and not os.path.isdir(datadir):
        raise InputError(f"{datadir}: --datadir is not a folder")
    roots = search_roots(path) if datadir is None else [os.path.realpath(datadir)]
    found: list[str | None] = []
    guessed, rivals = [], []
    for name in names:
        if "\\" in name and not _existing(roots, name):
            name = name.replace("\\", "/")
        if datadir is not None:
            matches = _existing(roots, name) if not os.path.isabs(name) else []
        else:
            matches = _existing([root] if root else [], name) or _existing(roots, name)
        if len(matches) > 1:
            rivals.append(matches)
        if not matches:
            matches = next(filter(None, _shortened(roots, name)), [])
            if matches:
                guessed.append(len(found))
            elif os.path.isabs(name):
                matches = _existing(roots, name)
        found.append(matches[0] if matches else None)
    # Two different names that shrink to one file cannot both mean it.
    spellings = {(file, os.path.normpath(name)) for file, name in zip(found, names, strict=True)}
    claims = Counter(file for file, _ in spellings)
    for index in guessed:
        if claims[found[index]] > 1:
            found[index] = None
    guessed = [index for index in guessed if found[index]]
    if guessed and datadir is None:
        warn(path, f"{names[guessed[0]]} is not there; reading {found[guessed[0]]} in its place")
    if rivals:
        warn(path, f"reading {rivals[0][0]}; if {rivals[0][1]} is meant, give --datadir")
    return found


def _existing(roots: Sequence[str], name: str) -> list[str]:
    """The different files that a name gives from these folders."""
    files: list[str] = []
    for root in roots[:1] if os.path.isabs(name) else roots:
        file = os.path.join(root, name)
        if os.path.isfile(file) and not any(os.path.samefile(file, other) for other in files):
            # ".." after a linked folder is not the same as one folder less.
            files.append(os.path.realpath(file) if ".." in name else os.path.normpath(file))
    return files


def _shortened(roots: Sequence[str], name: str) -> Iterator[list[str]]:
    """Matches for ever shorter tails of a name, near the file only: far off they are chance."""
    parts = PurePosixPath(name).parts
    for start in range(1, len(parts)):
        folders = len(parts) - start - 1
        yield _existing(roots[: 3 if folders else 1], os.path.join(*parts[start:]))
