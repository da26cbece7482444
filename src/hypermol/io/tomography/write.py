"""The tables of some particles of a tilt series, in the form in which they came."""

import os
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.rotations import matrix_to_euler
from hypermol.io import relion
from hypermol.io.groups import REQUIRED, optics_rows, optics_table
from hypermol.io.particles import Particles
from hypermol.io.saved import source_of
from hypermol.io.source import Source
from hypermol.io.table import Table, agreeing, distinct, image_column, length, stated, take
from hypermol.io.tomography import optimisation_sets, particle_series

Poses = tuple[Array, Array]  # rotations (n, 3, 3) and origins (n, 3), as `Tilts` defines them


def tilt_blocks(
    particles: Particles, rows: Array, files: Sequence[str], poses: Poses | None, half: Table
) -> dict[str, Table]:
    """The input's blocks for some rows (n,), with other `poses` and a `half` column if given.

    `files` are the names to give the stacks.
    """
    source = _with_settings(particles, source_of(particles)[0])
    if source.format == particle_series.FORMAT:
        return _series_blocks(particles, source, rows, files, poses, half)
    assert particles.tilts is not None
    table = take(source.particles, rows) | half
    names = np.array([os.fsencode(file) for file in files])
    table["rlnImageName"] = names[source_of(particles)[1].stack[rows]]
    if poses is not None:
        back = particles.tilts.frames[rows].mT
        table.update(zip(relion.ANGLES, matrix_to_euler(back @ poses[0]).T, strict=True))
        table.update(zip(optimisation_sets.ORIGINS, np.matvec(back, poses[1]).T, strict=True))
    tomograms = {optimisation_sets.TOMOGRAMS_FILE: np.array([os.fsencode(source.side_files[1])])}
    return source.blocks | {"general": source.blocks["general"] | tomograms, "particles": table}


def _series_blocks(
    particles: Particles,
    source: Source,
    rows: Array,
    files: Sequence[str],
    poses: Poses | None,
    half: Table,
) -> dict[str, Table]:
    """All of each particle's images, deselected ones too."""
    path, table = particles.path, source.blocks[particle_series.IMAGES]
    place = np.full(len(particles), -1)
    place[rows] = range(len(rows))
    owner = distinct(table[particle_series.GROUP])[0]
    chosen = np.flatnonzero(place[owner] >= 0)
    chosen = chosen[np.argsort(place[owner[chosen]], kind="stable")]
    _, stack, index = relion.image_names(path, table)
    table, owner = take(table, chosen), owner[chosen]
    names = np.array([os.fsencode(file) for file in files])[stack[chosen]]
    table["rlnImageName"] = image_column(index[chosen].clip(min=0), names)
    table |= take(half, place[owner])
    if poses is not None:
        given, sizes = relion.rotations(path, table), particles.pixel_sizes[owner]
        assert given is not None and particles.rotations is not None
        stage = given @ particles.rotations[owner].mT
        rotations, origins = (values[place[owner]] for values in poses)
        shifts = relion.origins(path, table, sizes) + np.matvec(stage[:, :2], origins)
        table = relion.with_poses(table, stage @ rotations, shifts, sizes, bool(source.optics))
    return {"optics": source.optics, "particles": table} if source.optics else {"": table}


def _with_settings(particles: Particles, source: Source) -> Source:
    """The source with the microscope's settings that were used, where options replaced its own."""
    used, blocks = optics_table(particles.optics), dict(source.blocks)
    if source.optics:
        name, group = "optics", np.full(length(source.optics), -1)
        group[optics_rows(Path(), source)] = particles.group
    elif (name := particle_series.IMAGES) in blocks:
        group = particles.group[distinct(blocks[name][particle_series.GROUP])[0]]
    else:
        name, group = source.main, particles.group
    table = blocks[name] = dict(blocks[name])
    for label in (label for label in REQUIRED.values() if label in used):
        values = np.where(group >= 0, used[label][group], np.nan)
        if label not in table and label == REQUIRED["pixel_size"] and "rlnMagnification" in table:
            label, values = "rlnDetectorPixelSize", values * stated(table["rlnMagnification"]) / 1e4
        table[label] = agreeing(table[label], values) if label in table else used[label][group]
    return Source(source.format, blocks, source.main, side_files=source.side_files)
