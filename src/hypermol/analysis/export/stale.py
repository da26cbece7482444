"""What an earlier `map` or `atoms` left, and would pass for part of the output that replaces it."""

import re
from collections.abc import Collection
from pathlib import Path

from hypermol.analysis.export.maps import FSC_HEADER, MapOptions
from hypermol.errors import InputError
from hypermol.io.files import reading
from hypermol.io.maps import read_map


def earlier_particles(files: Collection[Path]) -> set[Path]:
    """The files of other particles, in the folder of these and with their ending."""
    first = next(iter(files))
    form = re.compile(r"particle_[0-9]{6,}" + re.escape("".join(first.suffixes)))
    others = set(first.parent.glob("particle_*")) - set(files)
    return {file.parent.resolve() / file.name for file in others if form.fullmatch(file.name)}


def earlier_maps(files: Collection[Path], options: MapOptions, series: bool) -> list[Path]:
    """What describes the maps that these replace; of a `series`, the other particles' maps too.

    A companion is known by its content as well as its name, which a user may have chosen too.
    """
    gone = earlier_particles(files) if series else set()
    stale = list(gone)
    for path in (*gone, *(file for file in files if file.exists())):
        table, local = (
            path.with_name(f"{path.stem}_fsc.csv"),
            path.with_stem(f"{path.stem}_resolution"),
        )
        stale += [table] * ((path in gone or not options.fsc) and _is_fsc(table))
        stale += [local] * (
            (path in gone or not options.local_resolution) and _is_resolution(local)
        )
    return stale


def _is_fsc(path: Path) -> bool:
    try:
        with reading(path) as file:
            return file.read(len(FSC_HEADER)) == FSC_HEADER.encode()
    except InputError:
        return False


def _is_resolution(path: Path) -> bool:
    """Whether no value is finer than a voxel, where a density has zeros."""
    try:
        found = read_map(path)
    except InputError:
        return False
    return bool(found.data.min() > found.pixel_size)
