"""Finding a stored run's stacks again, after its project was moved or mounted elsewhere."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from hypermol.errors import InputError
from hypermol.io.files import absolute, is_file, warn
from hypermol.io.particles import Particles
from hypermol.io.saved import source_of
from hypermol.io.stacks import Stack, StackImages, open_stack

_Move = tuple[Path, Path]  # a folder as it was, and as it is


def relocated(particles: Particles, near: Sequence[Path], datadir: Path | None = None) -> Particles:
    """The particles with each stack that has gone looked for again.

    That is in `datadir`, or else in the folders `near`, the working directory and all above them.
    A stack that is nowhere keeps the name that the input gave it, with a warning.
    """
    source, images = source_of(particles)
    if datadir is not None and not datadir.is_dir():
        raise InputError(f"{datadir}: --datadir is not a folder")
    starts = [absolute(folder) for folder in (*near, Path.cwd())]
    around = list(dict.fromkeys(root for start in starts for root in (start, *start.parents)))
    roots, moves, stacks = [absolute(datadir)] if datadir else around, list[_Move](), []
    for stack in images.stacks:
        if stack.path is not None and (datadir or not is_file(Path(stack.path))):
            found = _find(stack, roots, moves, anywhere=datadir is not None)
            kept = stack.path if is_file(Path(stack.path)) else None
            stack = replace(stack, path=str(found) if found else kept)
        stacks.append(stack)
    if lost := [old for old, new in zip(images.stacks, stacks, strict=True) if new.path is None]:
        more = f" (nor are {len(lost) - 1:,} more)" * (len(lost) > 1)
        warn(
            particles.path,
            f"the stack {lost[0].path} is no longer there{more}, so it is written as the input "
            "named it. To have it found, give the command the project's new folder with --datadir.",
        )

    def followed(file: Path) -> Path:
        moved = (new / file.relative_to(old) for old, new in moves if file.is_relative_to(old))
        return file if is_file(file) else next(filter(is_file, moved), file)

    if (tilts := particles.tilts) is not None and isinstance(tilts.images, StackImages):
        tilts = replace(tilts, images=replace(tilts.images, stacks=stacks))
    return replace(
        particles,
        tilts=tilts,
        path=followed(particles.path),
        images=replace(images, stacks=stacks),
        source=replace(source, side_files=tuple(map(followed, source.side_files))),
    )


def _find(stack: Stack, roots: Sequence[Path], moves: list[_Move], anywhere: bool) -> Path | None:
    """The file that ends in most of the stack's old path. How it moved is added to `moves`.

    A bare file name could be another job's stack of the same micrograph. So it counts only if the
    input gave no more, or if the user named the folder and it may be `anywhere`.
    """
    path, name = Path(stack.path or ""), Path(stack.name)
    fewest = 1 if anywhere else min(len(name.parts), 3)
    olds = [old for old in path.parents[::-1] if len(path.parts) - len(old.parts) >= fewest]
    known = [move for move in moves if move[0] in olds]
    for old, new in (*known, *((old, root) for old in olds for root in roots)):
        if _is_like(stack, file := new / path.relative_to(old)):
            moves += [(old, new)] * ((old, new) not in moves)
            return file
    return None


def _is_like(stack: Stack, file: Path) -> bool:
    try:
        return is_file(file) and _shape(open_stack(stack.name, file)) == _shape(stack)
    except InputError:
        return False


def _shape(stack: Stack) -> tuple[int, int]:
    return stack.count, stack.box
