"""Writing particles back for RELION and cryoSPARC.

`rows` are particle numbers from 0, or a mask. Rotations (…, 3, 3), origins (…, 2) in Å and half
sets have an entry for every particle of the input, or else one for each of `rows`.
"""

import os
from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pandas as pd

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io import cryosparc, relion
from hypermol.io.files import is_file
from hypermol.io.groups import REQUIRED, SETTINGS, optics_rows, optics_table
from hypermol.io.locate import ROOT_COMMENT
from hypermol.io.particles import Particles
from hypermol.io.read import PathLike
from hypermol.io.saved import fingerprint, load_source, save_source, source_of
from hypermol.io.star import write_blocks
from hypermol.io.table import Table, length, take

__all__ = [
    "fingerprint",
    "load_source",
    "save_source",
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
) -> None:
    """Write RELION 3.1 with all of the input's columns, and absolute paths to its images."""
    target, chosen = _target(path, particles), _rows(particles, rows)
    blocks = _modern_blocks(particles, chosen)
    table = blocks["particles"]
    if origins is None and not table.keys().isdisjoint(relion.PIXEL_ORIGINS):
        for axis, label in enumerate(relion.ORIGINS):
            table.setdefault(label, particles.origins[chosen, axis])
    table = _posed(table, particles, chosen, rotations, origins, modern=True)
    table["rlnImageName"] = _absolute_names(particles, chosen)
    if (halves := _pick(half, particles, chosen)) is not None:
        table["rlnRandomSubset"] = halves.astype(int) + 1
    write_blocks(target, blocks | {"particles": table})


def write_selection(
    path: PathLike,
    particles: Particles,
    rows: Array,
    rotations: Array | None = None,
    origins: Array | None = None,
) -> None:
    """Write some of the input's own rows, with its own image paths, as .star or .cs.

    A STAR file keeps its dialect. Only a .cs input can be written as .cs.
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
        cryosparc.write_records(target, source.records[chosen], matrices, shifts, sizes)
        return
    if target.suffix.lower() != ".star":
        raise InputError(f"{target}: a selection's name must end in .star or .cs")
    if source.format.startswith("RELION") and not source.side_files:
        blocks, main = source.with_particles(take(source.particles, chosen)).blocks, source.main
    else:
        blocks, main = _modern_blocks(particles, chosen), "particles"
    blocks[main] = _posed(blocks[main], particles, chosen, rotations, origins, "optics" in blocks)
    write_blocks(target, blocks, _root_comment(particles))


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
    if source.records is not None:
        table |= cryosparc.untranslated(source.records[rows])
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


def _agreeing(column: Array, values: Array) -> Array:
    """The column's own text wherever it says these values, or they are NaN."""
    stated = pd.to_numeric(column.astype(str), errors="coerce")
    same = np.isnan(values) | (stated == values)
    return np.where(same, column.astype("S"), values.astype("S"))


def _absolute_names(particles: Particles, rows: Array) -> Array:
    images = source_of(particles)[1]
    files = [stack.path or stack.name for stack in images.stacks]
    # RELION takes any other ending for a volume, unless it is told the format.
    named = np.array([os.fsencode(f if f.endswith(".mrcs") else f + ":mrcs") for f in files])
    numbers = np.array([b"%06d@" % number for number in (images.index[rows] + 1).tolist()], "S")
    return numbers + named[images.stack[rows]]


def _root_comment(particles: Particles) -> bytes:
    """A note of the folder that the relative image paths start from, if they share one."""
    roots = set()
    for stack in source_of(particles)[1].stacks:
        if stack.path and not Path(stack.name).is_absolute():
            tail = os.sep + os.path.normpath(stack.name)
            if stack.path.endswith(tail):
                roots.add(stack.path.removesuffix(tail) or os.sep)
            elif (particles.path.parent / stack.name).resolve() == Path(stack.path):
                roots.add(str(particles.path.parent))
    root = roots.pop() if len(roots) == 1 else ""
    return ROOT_COMMENT + os.fsencode(root) if root and root.isprintable() else b""
