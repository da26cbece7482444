"""The names of images and MTF curves in the STAR files that are written, for RELION to find."""

import os
import warnings
from pathlib import Path

import numpy as np

from hypermol.arrays import Array
from hypermol.io.files import is_file
from hypermol.io.groups import find_mtf
from hypermol.io.particles import Particles
from hypermol.io.saved import source_of
from hypermol.io.stacks import Stack, StackImages
from hypermol.io.table import Table, image_column


def absolute_files(particles: Particles) -> list[str]:
    """The stacks' names, good from any folder."""
    return [stack.path or stack.name for stack in source_of(particles)[1].stacks]


def absolute_names(particles: Particles, rows: Array) -> Array:
    """The rlnImageName of these rows, with `absolute_files`."""
    return _names(particles, rows, absolute_files(particles))


def project_files(particles: Particles, folder: Path) -> tuple[list[str], str | None]:
    """The stacks' names for a file in `folder`, and where relative ones start.

    RELION's own names stay, as they start from its project. Another program's project is not
    where RELION is run, unless the file is put there. A name that led to its stack only by a
    guess is replaced.
    """
    source, images = source_of(particles)
    starts = [_start(stack, particles.path.parent) for stack in images.stacks]
    found = set(starts) - {None}
    root = found.pop() if len(found) == 1 else None
    for_relion = source.format.startswith("RELION") or particles.tilts is not None
    if root and not for_relion and Path(root).resolve() != folder.resolve():
        root = None
    files = [
        stack.name if root and start else stack.path or stack.name
        for stack, start in zip(images.stacks, starts, strict=True)
    ]
    return files, root


def project_names(particles: Particles, rows: Array, folder: Path) -> tuple[Array, str | None]:
    """The rlnImageName of these rows, with `project_files`; and where relative ones start."""
    source, (files, root) = source_of(particles)[0], project_files(particles, folder)
    names, typed = _names(particles, rows, files), source.particles["rlnImageName"][rows]
    same = np.strings.lstrip(names, b"0") == np.strings.lstrip(typed, b"0")
    return np.where(same, typed, names), root


def with_mtf_paths(table: Table, particles: Particles, root: str | None) -> Table:
    """The table with an absolute rlnMtfFileName, unless its own leads from `root` to that file."""
    if "rlnMtfFileName" not in table:
        return table
    projects = project_folders(particles.path, source_of(particles)[1])
    cells, codes = np.unique(table["rlnMtfFileName"], return_inverse=True)
    names = []
    for name in map(os.fsdecode, cells.tolist()):
        with warnings.catch_warnings(action="ignore"):  # the reader has given them
            file = find_mtf(particles.path, name, projects) if name else None
        stays = file is None or (
            root and is_file(Path(root, name)) and file.samefile(Path(root, name))
        )
        names.append(os.fsencode(name if stays else str(file)))
    return table | {"rlnMtfFileName": np.array(names, "S")[codes]}


def project_folders(path: Path, images: StackImages) -> list[Path]:
    """The folders from which a particle file's relative names led to its stacks."""
    starts = dict.fromkeys(_start(stack, path.parent) for stack in images.stacks)
    return [Path(start) for start in starts if start]


def _start(stack: Stack, beside: Path) -> str | None:
    """The folder from which a stack's relative name, as it stands, leads to it."""
    if stack.path is None or Path(stack.name).is_absolute():
        return None
    tail = os.sep + os.path.normpath(stack.name)
    if stack.path.endswith(tail):
        return stack.path.removesuffix(tail) or os.sep
    return str(beside) if (beside / stack.name).resolve() == Path(stack.path) else None


def _names(particles: Particles, rows: Array, files: list[str]) -> Array:
    images = source_of(particles)[1]
    # RELION takes any other ending for a volume, unless it is told the format.
    named = np.array([os.fsencode(f if f.endswith(".mrcs") else f + ":mrcs") for f in files])
    return image_column(images.index[rows], named[images.stack[rows]])
