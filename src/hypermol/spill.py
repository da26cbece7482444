"""Arrays with a row per particle, which go to a file when memory is short."""

import math
import os
from dataclasses import dataclass
from pathlib import Path
from tempfile import mkstemp

import numpy as np
from numpy.typing import DTypeLike

from hypermol.arrays import Array

_BLOCK = 1 << 21  # elements


class FileArray:
    """Zeros at first. It is indexed by rows only, and threads may use different rows at once.

    The file is not mapped: its pages would count as memory, and a full disk must be an OSError.
    """

    def __init__(self, path: Path, shape: tuple[int, ...], dtype: DTypeLike) -> None:
        self.path, self.shape, self.dtype = path, shape, np.dtype(dtype)
        self._step = math.prod(shape[1:]) * self.dtype.itemsize
        with path.open("wb") as file:
            file.truncate(shape[0] * self._step)

    def __len__(self) -> int:
        return self.shape[0]

    def _runs(self, rows: slice | Array, values: Array) -> list[tuple[int, memoryview]]:
        """Where in the file each stretch of the values belongs."""
        numbers = range(len(self))[rows] if isinstance(rows, slice) else rows.tolist()
        whole = isinstance(numbers, range) and numbers.step == 1
        if whole and values.shape[1:] == self.shape[1:] and len(numbers):
            return [(numbers[0] * self._step, values.data)]
        return [(row * self._step, value.data) for row, value in zip(numbers, values, strict=True)]

    def read(self, rows: slice | Array, length: int) -> Array:
        """`self[rows, :length]`."""
        count = len(range(len(self))[rows] if isinstance(rows, slice) else rows)
        values = np.empty((count, length, *self.shape[2:]), self.dtype)
        with self.path.open("rb", buffering=0) as file:
            for start, memory in self._runs(rows, values):
                file.seek(start)
                if file.readinto(memory) < memory.nbytes:
                    raise OSError(0, "was cut short while in use", str(self.path))
        return values

    def expect(self, rows: Array, length: int) -> None:
        """Have the system start fetching what `read` will be asked for."""
        if hasattr(os, "posix_fadvise"):
            size = self._step // self.shape[1] * length
            with self.path.open("rb", buffering=0) as file:
                for row in rows.tolist():
                    os.posix_fadvise(file.fileno(), row * self._step, size, os.POSIX_FADV_WILLNEED)

    def __getitem__(self, rows: slice | Array) -> Array:
        return self.read(rows, self.shape[1])

    def __setitem__(self, rows: slice | Array, values: Array) -> None:
        try:
            with self.path.open("r+b") as file:
                for start, memory in self._runs(rows, np.ascontiguousarray(values, self.dtype)):
                    file.seek(start)
                    file.write(memory)
        except OSError as error:  # a full disk does not say which one it is
            raise OSError(error.errno, error.strerror, str(self.path)) from None


Rows = Array | FileArray


@dataclass(frozen=True)
class Shelf:
    """Where such arrays are made: in a folder that someone else clears away, or in memory."""

    folder: Path | None = None

    def zeros(self, shape: tuple[int, ...], dtype: DTypeLike = np.float32) -> Rows:
        if self.folder is None:
            return np.zeros(shape, dtype)
        descriptor, name = mkstemp(dir=self.folder)
        os.close(descriptor)
        return FileArray(Path(name), shape, dtype)


MEMORY = Shelf()


def row_blocks(array: Rows) -> list[slice]:
    """All rows, in pieces that are small in memory."""
    count, step = len(array), max(_BLOCK // max(math.prod(array.shape[1:]), 1), 1)
    return [slice(first, min(first + step, count)) for first in range(0, count, step)]
