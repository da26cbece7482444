"""Tables as dictionaries of columns. Text stays bytes, so that it is written back unchanged."""

import os
from pathlib import Path

import numpy as np
import pandas as pd

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.files import warn

Table = dict[str, Array]

_BLANKS = {b"", b"nan", b"-nan", b"<na>", b"na", b"n/a", b"none", b"null", b"?", b"."}


def length(table: Table) -> int:
    """The number of rows."""
    return len(next(iter(table.values()), ()))


def take(table: Table, rows: Array) -> Table:
    """A table of these rows."""
    return {label: column[rows] for label, column in table.items()}


def show(value: object) -> str:
    """One cell as printable text, for messages and names."""
    text = value.decode(errors="replace") if isinstance(value, bytes) else str(value)
    return "".join(c if c.isprintable() else "?" for c in text[:200])


def as_bytes(column: Array) -> Array:
    """A column as text. Numbers get the shortest digits that read back to the same value."""
    if column.dtype.kind == "S":
        return column
    if column.dtype.kind in "OUT":
        cells = (x if isinstance(x, bytes) else os.fsencode(str(x)) for x in column.tolist())
        return np.array(list(cells), "S")
    return (column.astype(np.uint8) if column.dtype.kind == "b" else column).astype("S")


def image_column(index: Array, files: Array) -> Array:
    """RELION's NUMBER@STACK, from places (N,) that count from 0 and the stacks' names."""
    return np.array([b"%06d@" % (place + 1) for place in index.tolist()], "S") + files


def distinct(column: Array) -> tuple[Array, Array]:
    """Codes (N,) that number the values in order of appearance, and each value's first row."""
    if len(column) and (column == column[0]).all():
        return np.zeros(len(column), np.intp), np.zeros(1, np.intp)
    values = column.astype(object) if column.dtype.kind == "S" else column
    codes = pd.factorize(values, use_na_sentinel=False)[0]
    return codes, np.unique(codes, return_index=True)[1]


def is_blank(column: Array) -> bool:
    """Whether a column holds no value at all: NaN, or a word for it, in every row."""
    if column.dtype.kind != "S":
        return column.dtype.kind == "f" and bool(np.isnan(column).all())
    return all(cell.lower() in _BLANKS for cell in column)


def numbers(path: Path, table: Table, label: str, row: str = "particle") -> Array | None:
    """A column as finite float64, or None if it is absent or blank throughout."""
    if label not in table:
        return None
    column = table[label]
    if is_blank(column):
        warn(path, f"{label} is NaN or empty in every row, and is read as absent")
        return None
    with np.errstate(all="ignore"):
        try:
            text = column.dtype.kind == "S"  # Python parses it faster than NumPy does
            values = (
                np.fromiter(map(float, column.tolist()), float) if text else column.astype(float)
            )
        except ValueError:
            values = np.array([_number(cell) for cell in column.tolist()])
    bad = ~(np.abs(values) < 1e30)
    if column.dtype.kind == "S":
        bad |= np.strings.find(column, b"_") >= 0  # Python would read 1_0 as 10
    if bad.any():
        first = int(bad.argmax())
        raise InputError(
            f"{path}: {row} {first + 1} has {label} = '{show(column[first])}', "
            "which is not a finite number"
        )
    return values


def _number(cell: bytes) -> float:
    try:
        return float(cell)
    except ValueError:
        return np.nan


def stated(column: Array) -> Array:
    """A column's numbers, with NaN for other text."""
    text = column.dtype.kind == "S"
    return np.asarray(
        pd.to_numeric(column.astype(object) if text else column, errors="coerce"), float
    )


def agreeing(column: Array, values: Array) -> Array:
    """The column's own text wherever it says these values, or they are NaN."""
    same = np.isnan(values) | np.isclose(stated(column), values, rtol=1e-12, atol=0)
    return column if same.all() else np.where(same, column.astype("S"), values.astype("S"))
