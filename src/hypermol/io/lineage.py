"""Where each row came from, in the same terms for every format.

This is the one place that knows which columns say so. The checks see only a `Lineage`.
"""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from hypermol.arrays import Array
from hypermol.io import cistem
from hypermol.io.cryosparc_output import star_label
from hypermol.io.groups import optics_rows
from hypermol.io.source import Source
from hypermol.io.table import distinct

# Names with a slash, and `uid`, are cryoSPARC's. Of several names, the first that is there counts.
_ANCESTORS = ("rlnImageOriginalName", "sym_expand/src_uid", "uid")  # each of these counts
_MICROGRAPH = ("location/micrograph_uid", "rlnMicrographName", cistem.MICROGRAPH)
_MICROGRAPH_PIXEL = (
    "location/micrograph_psize_A",
    "rlnMicrographPixelSize",
    "rlnMicrographOriginalPixelSize",
)
_FILAMENT = ("rlnHelicalTubeID", "filament/filament_uid")
_CLASS = ("rlnClassNumber", "alignments3D/class")
_UNSET = (b"", b"0", b"-1", b"None", b"none", b"nan", b"NaN")
_FARTHEST = 1e9  # Å; a coordinate beyond it is a placeholder


@dataclass(frozen=True)
class Lineage:
    """Codes (N,) that are equal for rows of one kind, and -1 where a row leaves it unknown.

    A field is None if the input does not tell of it.
    """

    ancestors: tuple[Array, ...] = ()  # the image before subtraction or expansion, by each column
    micrograph: Array | None = None
    picks: Array | None = None  # (N, 2) Å, the box's centre on its micrograph; or `Tilts.places`
    filament: Array | None = None
    classes: Array | None = None  # (N,) as the input's program numbers them


def lineage_of(path: Path, source: Source, pixel_size: Array) -> Lineage:
    """`pixel_size` (N,) in Å is the images', and stands in for their micrographs' if need be."""
    if shared := source.optics.keys() & _MICROGRAPH_PIXEL:
        rows = optics_rows(path, source)
        by_row = {label: source.optics[label][rows] for label in shared}
        source = source.with_particles(by_row | source.particles)
    ancestors = (_codes(_column(source, name)) for name in _ANCESTORS)
    micrograph = _first_codes(source, _MICROGRAPH)
    filament = _first_codes(source, _FILAMENT)
    if filament is not None and micrograph is not None:  # RELION numbers them anew in each
        pairs = distinct(filament.astype(np.int64) * (len(filament) + 1) + micrograph)[0]
        filament = np.where(filament < 0, -1, pairs)
    classes = (_numbers(source, name) for name in _CLASS)
    return Lineage(
        tuple(codes for codes in ancestors if codes is not None),
        micrograph,
        _picks(source, pixel_size),
        filament,
        next((c.astype(np.int64) for c in classes if c is not None and np.ptp(c)), None),
    )


def _column(source: Source, name: str) -> Array | None:
    """By RELION's label or cryoSPARC's field, which a converted file has under another name."""
    if source.records is not None and name in (source.records.dtype.names or ()):
        return source.records[name]
    return source.particles.get(name, source.particles.get(star_label(name)))


def _codes(column: Array | None) -> Array | None:
    if column is None or column.ndim != 1:
        return None
    codes, first = distinct(column)
    values = column[first]
    unset = np.isin(values, _UNSET) if values.dtype.kind == "S" else values == 0
    return None if unset.all() else np.where(unset[codes], -1, codes)


def _first_codes(source: Source, names: tuple[str, ...]) -> Array | None:
    found = (_codes(_column(source, name)) for name in names)
    return next((codes for codes in found if codes is not None), None)


def _numbers(source: Source, name: str, *shape: int) -> Array | None:
    """(N, *shape), or None unless there is a sensible number in every row."""
    column = _column(source, name)
    if column is None or column.shape[1:] != shape:
        return None
    try:
        with np.errstate(all="ignore"):
            values = column.astype(float)
    except ValueError:
        return None
    return values if (np.abs(values) < _FARTHEST).all() else None


def _pair(source: Source, *names: str) -> Array | None:
    x, y = (_numbers(source, name) for name in names)
    return None if x is None or y is None else np.c_[x, y]


def _picks(source: Source, pixel_size: Array) -> Array | None:
    pixels = _pair(source, "rlnCoordinateX", "rlnCoordinateY")
    shares = _pair(source, "location/center_x_frac", "location/center_y_frac")
    shape = _numbers(source, "location/micrograph_shape", 2)  # rows, then columns
    if pixels is None and shares is not None and shape is not None:
        pixels = shares * shape[:, ::-1]
    if pixels is None:
        return _pair(source, *cistem.PLACE)
    for name in reversed(_MICROGRAPH_PIXEL):
        if (stated := _numbers(source, name)) is not None:
            pixel_size = np.where(stated > 0, stated, pixel_size)
    return pixels * pixel_size[:, None]
