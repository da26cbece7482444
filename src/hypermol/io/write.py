"""Writing particles back for RELION and cryoSPARC.

`rows` are particle numbers from 0, or a mask. Rotations (…, 3, 3), origins (…, 2) in Å, half
sets and `defocus`, an offset in Å to both defoci, have an entry for every particle of the input, or
else one for each of `rows`.
"""

import os
from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pandas as pd

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io import cryosparc_output, relion
from hypermol.io.files import is_file
from hypermol.io.groups import REQUIRED, SETTINGS, optics_rows, optics_table
from hypermol.io.image_paths import absolute_names, project_names
from hypermol.io.locate import ROOT_COMMENT
from hypermol.io.particles import Particles
from hypermol.io.read import PathLike
from hypermol.io.saved import fingerprint, load_source, save_source, source_of
from hypermol.io.star import write_blocks
from hypermol.io.table import Table, is_blank, length, take

__all__ = [
    "fingerprint",
    "load_source",
    "save_source",
    "selection_files",
    "write_selection",
    "write_star",
    "write_tables",
]


def write_tables(path: PathLike, tables: Mapping[str, pd.DataFrame]) -> None:
    """Write a STAR file with a block per table. Numbers read back exactly."""
    blocks = {
        name: {str(label).removeprefix("_"): frame[label].to_numpy() for label in frame}
        for name, frame in tables.items()
    }
    write_blocks(Path(path), blocks)


def write_star(
    path: PathLike,
    particles: Particles,
    rows: Array | None = None,
    rotations: Array | None = None,
    origins: Array | None = None,
    half: Array | None = None,
    defocus: Array | None = None,
) -> None:
    """Write RELION 3.1 with all of the input's columns, and absolute paths to its images."""
    target, chosen = _target(path, particles), _rows(particles, rows)
    blocks = _modern_blocks(particles, chosen)
    table = _posed(blocks["particles"], particles, chosen, rotations, origins, modern=True)
    table = _as_used(table, particles, chosen) | _focused(particles, chosen, defocus)
    table["rlnImageName"] = absolute_names(particles, chosen)
    if (halves := _pick(half, particles, chosen)) is not None:
        table["rlnRandomSubset"] = halves.astype(int) + 1
    write_blocks(target, blocks | {"particles": table})


def selection_files(path: Path) -> list[Path]:
    """The files that `write_selection` makes."""
    return [path, cryosparc_output.group_file(path)] if path.suffix.lower() == ".cs" else [path]


def write_selection(
    path: PathLike,
    particles: Particles,
    rows: Array,
    rotations: Array | None = None,
    origins: Array | None = None,
    defocus: Array | None = None,
) -> None:
    """Write some of the input's own rows as .star, or as .cs with a .csg beside it.

    A STAR file keeps its dialect and its text, but for what RELION would refuse or misread.
    Only a .cs input can be written as .cs.
    """
    target, chosen = _target(path, particles), _rows(particles, rows)
    source = source_of(particles)[0]
    if target.suffix.lower() == ".cs":
        if source.records is None:
            raise InputError(f"{target}: only cryoSPARC input can be written as .cs; use .star")
        matrices, shifts = _pick(rotations, particles, chosen), _pick(origins, particles, chosen)
        if matrices is not None and shifts is None:
            shifts = particles.origins[chosen]
        sizes = _pixel_sizes(particles)[chosen]
        records, focused = source.records[chosen], _focused(particles, chosen, defocus)
        cryosparc_output.write_records(target, records, matrices, shifts, sizes, focused)
        return
    if target.suffix.lower() != ".star":
        raise InputError(f"{target}: a selection's name must end in .star or .cs")
    if source.format == "RELION 3.0" and _is_complete(particles):
        blocks, main = source.with_particles(take(source.particles, chosen)).blocks, source.main
    else:
        blocks, main = _modern_blocks(particles, chosen), "particles"
    table = _posed(blocks[main], particles, chosen, rotations, origins, "optics" in blocks)
    table = _as_used(table, particles, chosen) | _focused(particles, chosen, defocus)
    table["rlnImageName"], root = project_names(particles, chosen, target.parent)
    comment = ROOT_COMMENT + os.fsencode(root) if root and root.isprintable() else b""
    write_blocks(target, blocks | {main: table}, comment)


def _is_complete(particles: Particles) -> bool:
    """Whether a RELION 3.0 table states, in that version's terms, the settings that were used."""
    source, used = source_of(particles)[0], optics_table(particles.optics)
    table = source.particles
    size, *others = REQUIRED.values()
    if source.side_files or not {"rlnDetectorPixelSize", "rlnMagnification", *others} <= set(table):
        return False
    if not table.keys().isdisjoint(relion.ORIGINS) and relion.PIXEL_ORIGINS[0] not in table:
        return False
    stated = {label: _stated(table[label]) for label in others}
    with np.errstate(all="ignore"):
        stated[size] = (
            1e4 * _stated(table["rlnDetectorPixelSize"]) / _stated(table["rlnMagnification"])
        )
    return all(
        label in used and np.allclose(values, used[label][particles.group])
        for label, values in stated.items()
    )


def _as_used(table: Table, particles: Particles, rows: Array) -> Table:
    """The table with the CTF's scale and the origins that were used, and no empty numbers.

    RELION knows of no sign, so particles of the rarer one get a negative scale.
    """
    numeric = (*relion.ANGLES, *relion.ORIGINS, *relion.DEFOCUS, *relion.CTF_DEFAULTS)
    table = {k: v for k, v in table.items() if not (k in numeric and len(v) and is_blank(v))}
    scale = particles.ctf_scale[rows]
    if particles.sign is None:
        table.pop(relion.SIGN, None)
    else:
        common = 1 if particles.sign.sum() >= 0 else -1
        scale, table[relion.SIGN] = (
            scale * particles.sign[rows] * common,
            np.full(len(rows), common),
        )
    shared = source_of(particles)[0].optics.get("rlnCtfScalefactor")
    if "rlnCtfScalefactor" in table:
        table["rlnCtfScalefactor"] = _agreeing(table["rlnCtfScalefactor"], scale)
    elif shared is not None or (scale != 1).any():
        table["rlnCtfScalefactor"] = scale
    for label in table.keys() & {*relion.ORIGINS, *relion.PIXEL_ORIGINS}:
        table[label] = _agreeing(
            table[label], np.where(relion.is_unknown(_stated(table[label])), 0, np.nan)
        )
    return table


def _target(path: PathLike, particles: Particles) -> Path:
    target = Path(path)
    for file in (particles.path, *source_of(particles)[0].side_files):
        if is_file(target) and is_file(file) and target.samefile(file):
            raise InputError(f"{path}: this is the input, and is not overwritten")
    return target


def _rows(particles: Particles, rows: Array | None) -> Array:
    everything = np.arange(len(particles))
    return everything if rows is None else everything[np.asarray(rows) if len(rows) else slice(0)]


def _pick(values: Array | None, particles: Particles, rows: Array) -> Array | None:
    if values is None:
        return None
    if len(values) not in (len(particles), len(rows)):
        raise ValueError(f"{len(values)} values for {len(rows)} of {len(particles)} particles")
    return np.asarray(values)[rows] if len(values) == len(particles) else np.asarray(values)


def _pixel_sizes(particles: Particles) -> Array:
    return np.array([group.pixel_size for group in particles.optics])[particles.group]


def _posed(
    table: Table,
    particles: Particles,
    rows: Array,
    rotations: Array | None,
    origins: Array | None,
    modern: bool,
) -> Table:
    matrices, shifts = _pick(rotations, particles, rows), _pick(origins, particles, rows)
    return relion.with_poses(table, matrices, shifts, _pixel_sizes(particles)[rows], modern)


def _focused(particles: Particles, rows: Array, defocus: Array | None) -> Table:
    """The columns of both defoci with their offsets; none without."""
    if (offsets := _pick(defocus, particles, rows)) is None:
        return {}
    values = (particles.defocus[rows, :2] + offsets[:, None]).round(6)
    return dict(zip(relion.DEFOCUS[:2], values.T, strict=True))


def _modern_blocks(particles: Particles, rows: Array) -> dict[str, Table]:
    """These rows with a complete optics table, which states the settings that were used."""
    source = source_of(particles)[0]
    table, used = take(source.particles, rows), optics_table(particles.optics)
    if source.optics:
        optics_row = optics_rows(particles.path, source)
        optics = _completed(source.optics, used, optics_row, particles.group)
        table.setdefault("rlnOpticsGroup", optics["rlnOpticsGroup"][optics_row[rows]])
    else:
        optics = used
        table["rlnOpticsGroup"] = particles.group[rows] + 1
        if not source.format.startswith("RELION"):
            table = {label: column for label, column in table.items() if label not in SETTINGS}
    for label in REQUIRED.values():
        if label in table and label in used:
            table[label] = _agreeing(table[label], used[label][particles.group[rows]])
    if not table.keys().isdisjoint(relion.PIXEL_ORIGINS):
        for axis, label in enumerate(relion.ORIGINS):
            table.setdefault(label, particles.origins[rows, axis])
    if source.records is not None:
        table |= cryosparc_output.star_columns(source.records[rows])
        if (sizes := cryosparc_output.micrograph_pixel_sizes(source.records)) is not None:
            optics["rlnMicrographPixelSize"] = sizes[
                np.unique(particles.group, return_index=True)[1]
            ]
    others = {k: v for k, v in source.blocks.items() if k not in ("optics", source.main)}
    general = {"general": others.pop("general")} if "general" in others else {}
    return general | {"optics": optics, "particles": table} | others


def _completed(optics: Table, used: Table, optics_row: Array, group: Array) -> Table:
    """The input's optics table, with the columns that it lacks and the settings given since."""
    member = np.full(length(optics), -1)
    member[optics_row] = group
    optics = dict(optics)
    numbers = optics.setdefault("rlnOpticsGroup", np.ones(1, int))
    optics.setdefault("rlnOpticsGroupName", b"opticsGroup" + numbers.astype("S"))
    for label, column in used.items():
        if label not in optics:
            optics[label] = column[member]
        elif label in REQUIRED.values() and len(np.unique(column)) == 1:
            optics[label] = _agreeing(optics[label], np.where(member >= 0, column[member], np.nan))
        elif label == "rlnCtfDataArePhaseFlipped" and column.all():
            optics[label] = column[member]
    return optics


def _stated(column: Array) -> Array:
    """A column's numbers, with NaN for other text."""
    text = column.dtype.kind == "S"
    return np.asarray(
        pd.to_numeric(column.astype(object) if text else column, errors="coerce"), float
    )


def _agreeing(column: Array, values: Array) -> Array:
    """The column's own text wherever it says these values, or they are NaN."""
    same = np.isnan(values) | np.isclose(_stated(column), values, rtol=1e-12, atol=0)
    return column if same.all() else np.where(same, column.astype("S"), values.astype("S"))
