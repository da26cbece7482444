"""Particle images in MRC stacks."""

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.files import absolute, is_compressed, reading
from hypermol.io.limits import MAX_STORED_BOX
from hypermol.io.mrc import HEADER_BYTES, parse_header

_IMAGES_PER_MAPPING = 64


class ImageSource(Protocol):
    """Images that stay on disk until asked for. Safe to call from several threads."""

    def read(self, rows: Array) -> Array:
        """Images (len(rows), box, box), float32, as stored. The rows share one optics group."""
        ...


@dataclass(frozen=True)
class Stack:
    """One file of images. Its size is 0 if it was not found."""

    name: str  # as the input spells it
    path: str | None = None  # absolute
    count: int = 0
    box: int = 0
    dtype: str = "<f4"
    offset: int = HEADER_BYTES
    pixel_size: float = 0.0  # Å, as the header has it; only ever compared with the input's


def open_stack(name: str, path: Path) -> Stack:
    """Read a stack's header, and check that the file holds all that it promises."""
    with reading(path, decompress=False) as file:
        head, size = file.read(HEADER_BYTES), os.fstat(file.fileno()).st_size
    if is_compressed(head):
        raise InputError(f"{path}: the stack is compressed; decompress it first")
    header = parse_header(path, head)
    count, height, width = header.shape
    if size < header.offset + header.data_bytes:
        raise InputError(
            f"{path}: truncated: {count} images of {width} x {height} pixels take "
            f"{header.offset + header.data_bytes} bytes, and the file has {size}"
        )
    if height != width:
        raise InputError(f"{path}: its images are {width} x {height} pixels, not square")
    if width > MAX_STORED_BOX:
        raise InputError(f"{path}: its box of {width} pixels exceeds the limit, {MAX_STORED_BOX}")
    step = float(header.fields["cella"]["x"]) / (max(int(header.fields["mx"]), 0) or width)
    layout = count, width, header.dtype.str, header.offset
    return Stack(name, str(absolute(path)), *layout, round(step, 5) if 0 < step < 1e4 else 0.0)


@dataclass(frozen=True)
class StackImages:
    """Images by particle number.

    A stack is mapped only while a few images are copied out of it, so neither descriptors nor
    resident pages pile up, however many or large the stacks are.
    """

    stacks: Sequence[Stack]
    stack: Array  # (N,) index into stacks
    index: Array  # (N,) place in that stack, from 0

    def read(self, rows: Array) -> Array:
        """Images (len(rows), box, box), float32, as stored. The rows share one box size."""
        which, index = self.stack[rows], self.index[rows]
        box = self.stacks[which[0] if len(which) else 0].box
        images = np.empty((len(which), box, box), np.float32)
        order = np.lexsort((index, which))
        for run in np.split(order, np.flatnonzero(np.diff(which[order])) + 1):
            for start in range(0, len(run), _IMAGES_PER_MAPPING):
                part = run[start : start + _IMAGES_PER_MAPPING]
                images[part] = _copy_out(self.stacks[which[part[0]]], index[part])
        return images

    def files(self) -> Array:
        """For each stack, the number of the first one that is the same file."""
        first: dict[object, int] = {}
        return np.array([first.setdefault(_identity(s), i) for i, s in enumerate(self.stacks)])

    def check_indices(self, path: Path) -> None:
        """Refuse a particle that points past the end of a stack that was found."""
        counts = np.array([stack.count for stack in self.stacks])[self.stack]
        beyond = (counts > 0) & (self.index >= counts)
        if beyond.any():
            row = int(beyond.argmax())
            raise InputError(
                f"{path}: particle {row + 1} is image {self.index[row] + 1} of "
                f"{self.stacks[self.stack[row]].path}, which holds only {counts[row]}"
            )


@dataclass(frozen=True)
class _Chosen:
    images: ImageSource
    rows: Array

    def read(self, rows: Array) -> Array:
        return self.images.read(self.rows[rows])


def chosen_images(images: ImageSource, rows: Array) -> ImageSource:
    """Some of the images, numbered anew."""
    if isinstance(images, StackImages):
        return StackImages(images.stacks, images.stack[rows], images.index[rows])
    return _Chosen(images, rows)


def _identity(stack: Stack) -> object:
    if stack.path is None:
        return os.path.normpath(stack.name)
    with suppress(OSError):
        status = Path(stack.path).stat()
        if status.st_ino:  # some network file systems number no file
            return status.st_dev, status.st_ino
    return os.path.realpath(stack.path)


def _copy_out(stack: Stack, ascending: Array) -> Array:
    if stack.path is None:
        raise InputError(f"{stack.name}: this stack was not found; give its folder with --datadir")
    first, last = int(ascending[0]), int(ascending[-1])
    offset = stack.offset + first * stack.box**2 * np.dtype(stack.dtype).itemsize
    shape = (last - first + 1, stack.box, stack.box)
    try:
        return np.asarray(np.memmap(stack.path, stack.dtype, "r", offset, shape))[ascending - first]
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or "it has become shorter"
        raise InputError(f"{stack.path}: can no longer be read: {cause}") from error
