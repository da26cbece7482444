"""Finding the files that a particle file names.

Names are relative to a project folder that the file does not state. It is nearly always the
file's own folder or one above it, so those come first, nearest first, and the working directory
last. Only when the whole name is nowhere are its leading folders dropped.
"""

import os
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from hypermol.errors import InputError
from hypermol.io.files import absolute, is_file, warn

ROOT_COMMENT = b"image paths start from: "


def recorded_root(path: Path) -> Path | None:
    """The project folder that a selection's first line records, if there is one."""
    with path.open("rb") as file:
        before, found, root = file.readline(8192).rstrip(b"\r\n").partition(ROOT_COMMENT)
    return Path(os.fsdecode(root)) if found and before == b"# " else None


def locate(
    path: Path, names: Sequence[str], datadir: Path | None = None, root: Path | None = None
) -> list[Path | None]:
    """The file that each name in `path` stands for, or None. `root` is tried before any search."""
    if datadir is None:
        around = [*absolute(path).parents, *path.resolve().parents, Path.cwd()]
        roots = list(dict.fromkeys(around))
    elif datadir.is_dir():
        roots, root = [absolute(datadir)], None
    else:
        raise InputError(f"{datadir}: --datadir is not a folder")
    wanted = [Path(name.replace("\\", "/").replace("\0", "?")) for name in names]
    found: list[Path | None] = []
    guessed, rivals = [], []
    holding = {
        folder: [start for start in roots if os.access(start / folder, os.F_OK)]
        for folder in {name.parent for name in wanted}
    }
    for name in wanted:
        matches = _existing([root] if root else [], name) or _existing(holding[name.parent], name)
        if not matches or (datadir and name.is_absolute()):
            if shorter := _shortened(roots, name):
                guessed.append(len(found))
            matches = shorter or matches
        if len(matches) > 1:
            rivals.append(matches)
        found.append(matches[0] if matches else None)
    # Two different names that shrink to one file cannot both mean it.
    claims = Counter(file for file, _ in set(zip(found, wanted, strict=True)))
    for index in guessed:
        if claims[found[index]] > 1:
            found[index] = next(iter(_existing(roots, wanted[index])), None)
    guessed = [index for index in guessed if found[index]]
    if guessed and datadir is None:
        warn(path, f"{names[guessed[0]]} is not there; reading {found[guessed[0]]} in its place")
    if rivals:
        warn(path, f"reading {rivals[0][0]}; if {rivals[0][1]} is meant, give --datadir")
    return found


def _existing(roots: Sequence[Path], name: Path) -> list[Path]:
    """The different files that a name gives from these folders."""
    files: list[Path] = []
    for file in [name] if name.is_absolute() else [root / name for root in roots]:
        if is_file(file) and not any(map(file.samefile, files)):
            files.append(absolute(file))
    return files


def _shortened(roots: Sequence[Path], name: Path) -> list[Path]:
    """Matches for the longest tail of a name that has any.

    A tail that keeps two folders is looked for everywhere. A shorter one could match by chance,
    or be another job's stack of the same micrograph, so it counts in the first root only.
    """
    for start in range(1, len(name.parts)):
        tail = name.parts[start:]
        if matches := _existing(roots if len(tail) > 2 else roots[:1], Path(*tail)):
            return matches
    return []
