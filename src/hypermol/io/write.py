"""Writing particles back for RELION and cryoSPARC.

`rows` are particle numbers from 0, or a mask. Rotations (…, 3, 3), origins (…, 2) in Å, half
sets and `defocus`, an offset in Å to both defoci, have an entry for every particle of the input, or
else one for each of `rows`. Tilt series keep their own form, and their origins are (…, 3).
"""

import os
from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pandas as pd

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io import cryosparc_output, relion
from hypermol.io.files import is_file, reading
from hypermol.io.groups import REQUIRED, SETTINGS, optics_rows, optics_table
from hypermol.io.image_paths import (
    absolute_files,
    absolute_names,
    project_files,
    project_names,
    with_mtf_paths,
)
from hypermol.io.locate import ROOT_COMMENT
from hypermol.io.particles import Particles
from hypermol.io.read import PathLike
from hypermol.io.saved import fingerprint, load_source, save_source, source_of
from hypermol.io.star import write_blocks
from hypermol.io.table import Table, agreeing, is_blank, length, stated, take
from hypermol.io.tomography.write import tilt_blocks

__all__ = [
    "fingerprint",
    "load_source",
    "save_source",
    "selection_files",
    "selection_note",
    "star_blocks",
    "write_selection",
    "write_star",
    "write_tables",
]

_NOTE = "hypermol select: "
_SHARED = (
    "general",
    "optics",
)  # blocks that may have as many rows as there are particles by chance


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
    if particles.tilts is not None:
        blocks = _tilted(particles, chosen, absolute_files(particles), rotations, origins, half)
        write_blocks(target, _located(blocks, particles, None))
        return
    blocks = star_blocks(particles, chosen)
    table = _posed(blocks["particles"], particles, chosen, rotations, origins, modern=True)
    table = _as_used(table, particles, chosen) | _focused(particles, chosen, defocus)
    table["rlnImageName"] = absolute_names(particles, chosen)
    table |= _halved(particles, chosen, half)
    write_blocks(target, _located(blocks | {"particles": table}, particles, None))


def selection_files(path: Path) -> list[Path]:
    """The files that `write_selection` makes."""
    return [path, cryosparc_output.group_file(path)] if path.suffix.lower() == ".cs" else [path]


def selection_note(path: Path) -> str:
    """The note that `write_selection` put in a selection; empty if there is none."""
    try:
        with reading(selection_files(path)[-1]) as file:
            lines = [file.readline(8192).decode(errors="replace").rstrip() for _ in range(2)]
    except InputError:
        return ""
    start = f"# {_NOTE}"
    return next((line.removeprefix(start) for line in lines if line.startswith(start)), "")


def write_selection(
    path: PathLike,
    particles: Particles,
    rows: Array,
    rotations: Array | None = None,
    origins: Array | None = None,
    defocus: Array | None = None,
    half: Array | None = None,
    note: str = "",
) -> None:
    """Write some of the input's own rows as .star, or as .cs with a .csg beside it.

    A STAR file keeps its dialect and its text, but for what RELION would refuse or misread.
    Only a .cs input can be written as .cs. The `note`, of one line, becomes a comment.
    """
    target, chosen = _target(path, particles), _rows(particles, rows)
    source, note = source_of(particles)[0], note and _NOTE + note
    if target.suffix.lower() == ".cs":
        if source.records is None:
            raise InputError(f"{target}: only cryoSPARC input can be written as .cs; use .star")
        matrices, shifts = _pick(rotations, particles, chosen), _pick(origins, particles, chosen)
        if matrices is not None and shifts is None:
            shifts = particles.origins[chosen]
        sizes = particles.pixel_sizes[chosen]
        records, focused = source.records[chosen], _focused(particles, chosen, defocus)
        halves = _pick(half, particles, chosen)
        cryosparc_output.write_records(
            target, records, matrices, shifts, sizes, focused, halves, note
        )
        return
    if target.suffix.lower() != ".star":
        raise InputError(f"{target}: a selection's name must end in .star or .cs")
    if particles.tilts is not None:
        files, root = project_files(particles, target.parent)
        blocks = _tilted(particles, chosen, files, rotations, origins, half)
        write_blocks(target, _located(blocks, particles, root), _comment(root, note))
        return
    if source.format == "RELION 3.0" and _is_complete(particles):
        blocks, main = _cut_blocks(particles, chosen), source.main
    else:
        blocks, main = star_blocks(particles, chosen), "particles"
    table = _posed(blocks[main], particles, chosen, rotations, origins, "optics" in blocks)
    table = _as_used(table, particles, chosen) | _focused(particles, chosen, defocus)
    table["rlnImageName"], root = project_names(particles, chosen, target.parent)
    table |= _halved(particles, chosen, half)
    write_blocks(target, _located(blocks | {main: table}, particles, root), _comment(root, note))


def _comment(root: str | None, note: str) -> bytes:
    comments = [ROOT_COMMENT + os.fsencode(root)] if root and root.isprintable() else []
    return b"\n# ".join(comments + [note.encode()] * bool(note))


def _tilted(
    particles: Particles,
    rows: Array,
    files: list[str],
    rotations: Array | None,
    origins: Array | None,
    half: Array | None,
) -> dict[str, Table]:
    matrices, shifts = _pick(rotations, particles, rows), _pick(origins, particles, rows)
    shifts = particles.origins[rows] if shifts is None else shifts
    poses = None if matrices is None else (matrices, shifts)
    return tilt_blocks(particles, rows, files, poses, _halved(particles, rows, half))


def _located(blocks: dict[str, Table], particles: Particles, root: str | None) -> dict[str, Table]:
    return {name: with_mtf_paths(table, particles, root) for name, table in blocks.items()}


def _halved(particles: Particles, rows: Array, half: Array | None) -> Table:
    halves = _pick(half, particles, rows)
    return {} if halves is None else {"rlnRandomSubset": halves.astype(int) + 1}


def _cut_blocks(particles: Particles, rows: Array) -> dict[str, Table]:
    """The input's blocks, with these rows of every table that has a row for each particle.

    RELION's multi-body files have one for each body, which it matches to the particles by row.
    """
    source = source_of(particles)[0]
    return {
        name: take(table, rows)
        if length(table) == len(particles) and (name == source.main or name not in _SHARED)
        else table
        for name, table in source.blocks.items()
    }


def _is_complete(particles: Particles) -> bool:
    """Whether a RELION 3.0 table states, in that version's terms, the settings that were used."""
    source, used = source_of(particles)[0], optics_table(particles.optics)
    table = source.particles
    size, *others = REQUIRED.values()
    if source.side_files or not {"rlnDetectorPixelSize", "rlnMagnification", *others} <= set(table):
        return False
    if not table.keys().isdisjoint(relion.ORIGINS) and relion.PIXEL_ORIGINS[0] not in table:
        return False
    typed = {label: stated(table[label]) for label in others}
    with np.errstate(all="ignore"):
        typed[size] = (
            1e4 * stated(table["rlnDetectorPixelSize"]) / stated(table["rlnMagnification"])
        )
    return all(
        label in used and np.allclose(values, used[label][particles.group])
        for label, values in typed.items()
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
        table["rlnCtfScalefactor"] = agreeing(table["rlnCtfScalefactor"], scale)
    elif shared is not None or (scale != 1).any():
        table["rlnCtfScalefactor"] = scale
    for label in table.keys() & {*relion.ORIGINS, *relion.PIXEL_ORIGINS}:
        table[label] = agreeing(
            table[label], np.where(relion.is_unknown(stated(table[label])), 0, np.nan)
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


def _posed(
    table: Table,
    particles: Particles,
    rows: Array,
    rotations: Array | None,
    origins: Array | None,
    modern: bool,
) -> Table:
    matrices, shifts = _pick(rotations, particles, rows), _pick(origins, particles, rows)
    return relion.with_poses(table, matrices, shifts, particles.pixel_sizes[rows], modern)


def _focused(particles: Particles, rows: Array, defocus: Array | None) -> Table:
    """The columns of both defoci with their offsets; none without."""
    if (offsets := _pick(defocus, particles, rows)) is None:
        return {}
    values = (particles.defocus[rows, :2] + offsets[:, None]).round(6)
    return dict(zip(relion.DEFOCUS[:2], values.T, strict=True))


def star_blocks(particles: Particles, rows: Array) -> dict[str, Table]:
    """These rows with a complete optics table, which states the settings that were used."""
    source = source_of(particles)[0]
    blocks = _cut_blocks(particles, rows)
    table, used = blocks[source.main], optics_table(particles.optics)
    firsts = np.unique(particles.group, return_index=True)[1]
    if source.optics:
        optics_row = optics_rows(particles.path, source)
        optics = _completed(source.optics, used, optics_row, particles.group)
        table.setdefault("rlnOpticsGroup", optics["rlnOpticsGroup"][optics_row[rows]])
    else:
        # From 1 without a gap, as RELION wants, and in the order of the input's own numbers.
        given = source.particles.get("rlnOpticsGroup", particles.group)
        order = np.argsort(stated(given[firsts]), kind="stable")
        optics, firsts = (
            take(used, order) | {"rlnOpticsGroup": used["rlnOpticsGroup"]},
            firsts[order],
        )
        table["rlnOpticsGroup"] = np.argsort(order)[particles.group[rows]] + 1
        if not source.format.startswith("RELION"):
            table = {label: column for label, column in table.items() if label not in SETTINGS}
    for label in REQUIRED.values():
        if label in table and label in used:
            table[label] = agreeing(table[label], used[label][particles.group[rows]])
    if not table.keys().isdisjoint(relion.PIXEL_ORIGINS):
        for axis, label in enumerate(relion.ORIGINS):
            table.setdefault(label, particles.origins[rows, axis])
    if source.records is not None:
        table |= cryosparc_output.star_columns(source.records[rows])
        if (sizes := cryosparc_output.micrograph_pixel_sizes(source.records)) is not None:
            optics["rlnMicrographPixelSize"] = sizes[firsts]
    others = {k: v for k, v in blocks.items() if k not in ("optics", source.main)}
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
            optics[label] = agreeing(optics[label], np.where(member >= 0, column[member], np.nan))
        elif label == "rlnCtfDataArePhaseFlipped" and column.all():
            optics[label] = column[member]
    return optics
