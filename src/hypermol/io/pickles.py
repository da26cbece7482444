"""Pickles of numeric arrays, read without running anything that the file names.

Not even NumPy's own constructors see the file's arguments: the names that an array's pickle
uses are bound to stand-ins, which accept a shape, a numeric type and bytes, and nothing else.
"""

import io
import pickle
import pickletools
import re
from pathlib import Path
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.files import reading
from hypermol.io.table import show

_MAX_ARRAYS = 8  # a short file can list one large array any number of times


class _Type:
    def __init__(self, code: str, *_flags: object) -> None:
        if not re.fullmatch("[fiu][1248]", code):
            raise pickle.UnpicklingError(f"its array is of type {code}, not of numbers")
        self.dtype = np.dtype(code)

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self.dtype = self.dtype.newbyteorder(state[1])


class _Array:
    values: Array

    def __init__(self, *_placeholders: object) -> None:
        pass

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        shape, kind, fortran, data = state[-4:]
        data = data.encode("latin1") if isinstance(data, str) else data
        self.values = np.frombuffer(data, kind.dtype).reshape(shape, order="F" if fortran else "C")


def _from_buffer(
    data: bytes, kind: _Type, shape: tuple[int, ...], order: str, axes: Any = None
) -> _Array:
    array = _Array()
    array.__setstate__((shape, kind, order == "F", data))
    if axes is not None:
        array.values = array.values.transpose(axes)
    return array


def _latin1(text: str, _encoding: str) -> bytes:
    return text.encode("latin1")


_STAND_INS = {
    ("numpy", "dtype"): _Type,
    ("numpy", "ndarray"): _Array,
    ("numpy.core.multiarray", "_reconstruct"): _Array,
    ("numpy.core.numeric", "_frombuffer"): _from_buffer,
    ("_codecs", "encode"): _latin1,
}


class _Unpickler(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        stand_in: Any = _STAND_INS.get((module.replace("._core", ".core"), name))
        if stand_in is None:
            raise pickle.UnpicklingError(f"it asks for {module}.{name}, which was not run")
        return lambda *arguments: stand_in(*arguments)  # the file cannot alter the stand-in


def load_arrays(path: Path) -> list[Array]:
    """The array in a pickle, or the arrays of a pickled tuple or list, as float64."""
    with reading(path) as file:
        data = file.read()
    try:
        # A damaged length or memo index would make the unpickler reserve gigabytes.
        for opcode, argument, _ in pickletools.genops(data):
            if opcode.name.endswith("PUT") and int(argument or 0) > len(data):
                raise pickle.UnpicklingError("it is damaged")
        loaded = _Unpickler(io.BytesIO(data), encoding="latin1").load()
        items = loaded if isinstance(loaded, tuple | list) else [loaded]
        items = [item for item in items if item is not None]
        if not items or not all(isinstance(item, _Array) for item in items):
            raise pickle.UnpicklingError(f"it holds a {type(loaded).__name__} of something else")
        if len(items) > _MAX_ARRAYS:
            raise pickle.UnpicklingError(f"it holds {len(items)} arrays, not one or two")
        with np.errstate(all="ignore"):
            return [item.values.astype(float) for item in items]
    except Exception as error:  # a damaged pickle can raise nearly anything
        raise InputError(f"{path}: not a pickle of NumPy arrays: {show(error)}") from error
