"""The names of images in the STAR files that are written, such that RELION finds them."""

import os
from pathlib import Path

import numpy as np

from hypermol.arrays import Array
from hypermol.io.particles import Particles
from hypermol.io.saved import source_of
from hypermol.io.stacks import Stack
from hypermol.io.table import image_column


def absolute_names(particles: Particles, rows: Array) -> Array:
    """The rlnImageName of these rows, good from any folder."""
    stacks = source_of(particles)[1].stacks
    return _names(particles, rows, [stack.path or stack.name for stack in stacks])


def project_names(particles: Particles, rows: Array, folder: Path) -> tuple[Array, str | None]:
    """The rlnImageName of these rows for a file in `folder`, and where relative ones start.

    RELION's own names stay, as they start from its project. Another program's project is not
    where RELION is run, unless the file is put there. A name that led to its stack only by a
    guess is replaced.
    """
    source, images = source_of(particles)
    starts = [_start(stack, particles.path.parent) for stack in images.stacks]
    found = set(starts) - {None}
    root = found.pop() if len(found) == 1 else None
    if root and not source.format.startswith("RELION") and Path(root).resolve() != folder.resolve():
        root = None
    files = [
        stack.name if root and start else stack.path or stack.name
        for stack, start in zip(images.stacks, starts, strict=True)
    ]
    names, typed = _names(particles, rows, files), source.particles["rlnImageName"][rows]
    same = np.strings.lstrip(names, b"0") == np.strings.lstrip(typed, b"0")
    return np.where(same, typed, names), root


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
