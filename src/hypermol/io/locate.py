"""Finding the files that a particle file names.

Names are relative to a project folder that the file does not state. It is nearly always the
file's own folder or one above it, so those come first, nearest first, and the working directory
last. Only when the whole name is nowhere are its leading folders dropped. A name that
is not found as it stands is tried with its other MRC ending, and its accents in their other form.
"""

import os
import unicodedata
from collections import Counter
from collections.abc import Sequence
from itertools import chain
from pathlib import Path

from hypermol.errors import InputError
from hypermol.io.files import absolute, is_file, warn

ROOT_COMMENT = b"image paths start from: "
_ENDINGS = (".mrcs", ".mrc")


def recorded_root(path: Path) -> Path | None:
    """The project folder that a selection's first line records, if there is one."""
    with path.open("rb") as file:
        before, found, root = file.readline(8192).rstrip(b"\r\n").partition(ROOT_COMMENT)
    return Path(os.fsdecode(root)) if found and before == b"# " else None


def locate(
    path: Path, names: Sequence[str], datadir: Path | None = None, root: Path | None = None
) -> list[Path | None]:
    """The file that each name in `path` stands for, or None. `root` is tried before any search."""
    roots, root = _roots(path, datadir), root if datadir is None else None
    wanted = [_as_path(name) for name in names]
    found: list[Path | None] = []
    guessed, rivals = [], []
    holding = {
        folder: [start for start in roots if os.access(start / folder, os.F_OK)]
        for folder in {name.parent for name in wanted}
    }
    for name in wanted:
        matches = _existing([root] if root else [], name) or _existing(holding[name.parent], name)
        if matches and datadir and name.is_absolute():
            guesses = _shortened(roots, name)
        else:
            guesses = [] if matches else _guesses(roots, root, name, datadir is not None)
        if guesses:
            guessed.append(len(found))
        matches = guesses or matches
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
        closed = closed_folder(path, names[guessed[0]])
        cause = f"cannot be reached ({closed}: permission denied)" if closed else "is not there"
        warn(path, f"{names[guessed[0]]} {cause}; reading {found[guessed[0]]} in its place")
    if rivals:
        warn(path, f"reading {rivals[0][0]}; if {rivals[0][1]} is meant, give --datadir")
    return found


def closed_folder(path: Path, name: str, datadir: Path | None = None) -> Path | None:
    """A folder that the user may not enter, and that keeps `locate` from seeing this name."""
    root, wanted = None if datadir else recorded_root(path), _as_path(name)
    roots = [*([root] if root else ()), *_roots(path, datadir)]
    tails = [roots[0].joinpath(*wanted.parts[start:]) for start in range(1, len(wanted.parts))]
    for file in [*(start / wanted for start in roots), *tails]:
        try:
            file.stat()
        except PermissionError:
            real = Path(os.path.realpath(file))  # a link may lead into one
            return next((up for up in real.parents[::-1] if not os.access(up, os.X_OK)), file)
        except OSError:
            continue
    return None


def _roots(path: Path, datadir: Path | None) -> list[Path]:
    if datadir is None:
        return list(dict.fromkeys([*absolute(path).parents, *path.resolve().parents, Path.cwd()]))
    try:
        if datadir.is_dir():
            return [absolute(datadir)]
    except PermissionError as error:
        raise InputError(f"{datadir}: permission denied") from error
    raise InputError(f"{datadir}: --datadir is not a folder")


def _as_path(name: str) -> Path:
    return Path(name.replace("\\", "/").replace("\0", "?"))


def _existing(roots: Sequence[Path], name: Path) -> list[Path]:
    """The different files that a name gives from these folders."""
    files: list[Path] = []
    for file in [name] if name.is_absolute() else [root / name for root in roots]:
        if is_file(file) and not any(map(file.samefile, files)):
            files.append(absolute(file))
    return files


def _guesses(roots: Sequence[Path], root: Path | None, name: Path, moved: bool) -> list[Path]:
    """Matches for a name that is not there: respelled in its own folder, or else shortened.

    If the data are known to have `moved`, the own folder of an absolute name comes last.
    """
    others = _spellings(name)
    whole = (_existing([root, *roots] if root else roots, other) for other in others)
    short = (_shortened(roots, other) for other in (name, *others))
    order = chain(short, whole) if moved and name.is_absolute() else chain(whole, short)
    return next(filter(None, order), [])


def _spellings(name: Path) -> list[Path]:
    """Its other spellings. RELION wants .mrcs where cryoSPARC writes .mrc, so users rename."""
    texts = [str(name)]
    if name.suffix.lower() in _ENDINGS:
        texts += [str(name.with_suffix(ending)) for ending in _ENDINGS]
    texts += [unicodedata.normalize(form, text) for text in texts for form in ("NFC", "NFD")]
    return [Path(text) for text in dict.fromkeys(texts)][1:]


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
