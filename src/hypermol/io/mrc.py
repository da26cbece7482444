"""MRC headers, read leniently: many programs leave out the map id or the byte-order stamp."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from mrcfile.dtypes import HEADER_DTYPE

from hypermol.errors import InputError
from hypermol.io.limits import MAX_MRC_EXTENDED_HEADER

HEADER_BYTES = 1024
_MODES = {0: "i1", 1: "i2", 2: "f4", 6: "u2", 12: "f2"}
_OTHER_MODES = (3, 4, 16, 101)
_IMOD_STAMP = 1146047817


@dataclass(frozen=True)
class Header:
    """Where the numbers of an MRC file lie."""

    shape: tuple[int, int, int]  # sections, rows, columns
    dtype: np.dtype[Any]
    offset: int  # bytes
    fields: Any  # the whole header, under mrcfile's field names

    @property
    def data_bytes(self) -> int:
        return self.shape[0] * self.shape[1] * self.shape[2] * self.dtype.itemsize


def parse_header(path: Path, head: bytes) -> Header:
    """The header in a file's first 1,024 bytes, in whichever byte order makes sense of it."""
    if len(head) < HEADER_BYTES:
        raise InputError(f"{path}: truncated, or not an MRC file: it has only {len(head)} bytes")
    readings = []
    for order in ("<", ">"):
        fields = np.frombuffer(head, HEADER_DTYPE.newbyteorder(order), 1)[0]
        shape = int(fields["nz"]), int(fields["ny"]), int(fields["nx"])
        mode, extended = int(fields["mode"]), int(fields["nsymbt"])
        if min(shape) < 1 or max(shape[1:]) >= 2**16 or extended < 0:
            continue
        if mode in _OTHER_MODES:
            raise InputError(f"{path}: MRC mode {mode} is not read; modes 0, 1, 2, 6 and 12 are")
        if mode in _MODES:
            stamp, flags = np.frombuffer(head, order + "i4", 2, 152)
            unsigned = mode == 0 and stamp == _IMOD_STAMP and not flags & 1
            dtype = np.dtype(order + ("u1" if unsigned else _MODES[mode]))
            readings.append(Header(shape, dtype, HEADER_BYTES + extended, fields))
    if not readings:
        raise InputError(f"{path}: not an MRC file: its header gives no valid size and mode")
    header = readings[0]
    if header.offset - HEADER_BYTES > MAX_MRC_EXTENDED_HEADER:
        raise InputError(f"{path}: its extended header exceeds {MAX_MRC_EXTENDED_HEADER} bytes")
    return header
