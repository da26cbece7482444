"""Reading any particle file into `Particles`."""

import math
import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from hypermol.errors import InputError
from hypermol.imaging.optics import OpticsGroup
from hypermol.io import cryodrgn, plausible, relion
from hypermol.io.cryosparc import read_cryosparc
from hypermol.io.files import absolute, reading, require_file, warn
from hypermol.io.groups import REQUIRED, optics_groups, optics_rows
from hypermol.io.image_paths import project_folders
from hypermol.io.locate import closed_folder, locate, recorded_root
from hypermol.io.particles import Particles
from hypermol.io.source import Source
from hypermol.io.stacks import Stack, StackImages, open_stack
from hypermol.io.table import show
from hypermol.io.tomography import optimisation_sets, particle_series

PathLike = str | os.PathLike[str]
_STACK_SUFFIXES = (".mrcs", ".mrc")


def read_particles(
    path: PathLike,
    *,
    datadir: PathLike | None = None,
    passthrough: PathLike | None = None,
    stack: PathLike | None = None,
    poses_file: PathLike | None = None,
    ctf_file: PathLike | None = None,
    phase_flipped: bool = False,
    optics: Mapping[str, float | None] | None = None,
    strict: bool = True,
) -> Particles:
    """Read a STAR file or an optimisation set, a cryoSPARC .cs file, or cryoDRGN's stacks.

    `stack` holds the images of a STAR file that names none, such as cisTEM's.
    Every stack is found and checked; the images stay on disk. `optics` may give `pixel_size`
    (Å), `voltage` (kV), `spherical_aberration` (mm) and `amplitude_contrast` for all particles,
    in place of the file's. Unless `strict`, missing stacks and settings are let through, for a
    look at the metadata: an unknown box is then 0, and an unknown setting NaN.
    """
    path = Path(path)
    given = {field: float(value) for field, value in (optics or {}).items() if value is not None}
    for field in given.keys() - REQUIRED.keys():
        raise InputError(f"{field} is not an optics setting; those are {', '.join(REQUIRED)}")
    folder, *named = (
        None if file is None else Path(file) for file in (datadir, passthrough, stack)
    )
    source, images = _open(path, folder, *named)
    origin, stacked = absolute(path), source.format == optimisation_sets.FORMAT
    if stacked and (poses_file or ctf_file or stack):
        raise InputError(f"{path}: --poses-file, --ctf-file and --stack do not go with tilt series")
    path = source.side_files[0] if stacked else path  # which has the table that messages are about
    if strict:
        _require_stacks(path, images.stacks, folder)
    elif obstacle := _out_of_reach(path, images.stacks, folder):
        warn(path, obstacle)
    box = np.array([one.box for one in images.stacks])[images.stack]
    if ctf_file is not None:
        source = cryodrgn.with_ctf(source, Path(ctf_file), box)
    elif source.format == "cryoDRGN":
        raise InputError(
            f"{path}: images alone have no CTF; give cryoDRGN's pickle with --ctf-file, "
            "or name the STAR or .cs file that lists them"
        )
    optics_row = optics_rows(path, source)
    projects = [*([absolute(folder)] if folder else ()), *project_folders(path, images)]
    groups, group = optics_groups(path, source, optics_row, box, given, projects)
    defocus, (phase_shift, bfactor, scale) = relion.ctf_columns(path, source, optics_row)
    if stacked:
        defocus = np.zeros((len(group), 3))  # until the tomograms' tables have been read
    elif defocus is None:
        if not all(one.ctf_corrected for one in groups):
            warn(path, "it has no rlnDefocusU, so the images are taken to have no CTF")
        defocus, groups = np.zeros((len(group), 3)), tuple(map(_without_ctf, groups))
    if phase_flipped:
        groups = tuple(replace(one, phase_flipped=True) for one in groups)
    if strict and (missing := missing_settings(groups)):
        options = " and ".join("--" + field.replace("_", "-") for field in missing)
        raise InputError(
            f"{path}: it does not state {' or '.join(REQUIRED[field] for field in missing)}; "
            f"add the column, or give {options}"
        )
    pixel_size = np.array([one.pixel_size for one in groups])[group]
    if poses_file is not None:
        matrices, fractions = cryodrgn.read_poses(Path(poses_file), len(group))
        width = pixel_size * np.array([one.box or np.nan for one in groups])[group]
        shifts = None if fractions is None else fractions * width[:, None]
        modern = source.format != "RELION 3.0"
        table = relion.with_poses(source.particles, matrices, shifts, pixel_size, modern)
        sides = (*source.side_files, absolute(Path(poses_file)))
        source = replace(source.with_particles(table), side_files=sides)
    particles = Particles(
        path=origin,
        images=images,
        optics=groups,
        group=group,
        defocus=defocus,
        phase_shift=phase_shift,
        bfactor=bfactor,
        ctf_scale=scale,
        rotations=relion.rotations(path, source.particles),
        origins=relion.origins(path, source.particles, pixel_size),
        half=relion.half_sets(path, source.particles),
        source=source,
        sign=relion.signs(path, source.particles),
    )
    if stacked:
        particles = optimisation_sets.unfold(particles, folder)
    elif particle_series.is_series(source.particles):
        particles = particle_series.fold(particles)
    return plausible.checked(path, particles)


def missing_settings(groups: tuple[OpticsGroup, ...]) -> list[str]:
    """The fields of OpticsGroup that the input left unknown."""
    return [field for field in REQUIRED if any(math.isnan(getattr(g, field)) for g in groups)]


def _without_ctf(group: OpticsGroup) -> OpticsGroup:
    """The group with a transfer function of 1, and harmless values for what that leaves unused."""
    return replace(
        group,
        ctf_corrected=True,
        voltage=float(np.nan_to_num(group.voltage, nan=300.0)),
        spherical_aberration=float(np.nan_to_num(group.spherical_aberration)),
        amplitude_contrast=float(np.nan_to_num(group.amplitude_contrast)),
    )


def _open(
    path: Path, datadir: Path | None, passthrough: Path | None, one_stack: Path | None
) -> tuple[Source, StackImages]:
    with reading(path) as file:
        magic = file.read(6)
    if not magic:
        raise InputError(f"{path}: the file is empty")
    suffix = path.suffix.lower()
    is_cs = suffix == ".cs" or magic in (b"\x93NUMPY", b"\x95CSDAT")
    is_list = suffix == ".txt" and not _has_block(path)
    if one_stack is not None:
        if is_cs or is_list or suffix in _STACK_SUFFIXES:
            raise InputError(f"{path}: --stack goes with a STAR file that names no images")
        require_file(one_stack)
        one_stack, datadir = absolute(one_stack), None
    if is_cs:
        source = read_cryosparc(path, passthrough)
    elif passthrough is not None:
        raise InputError(f"{path}: --passthrough goes with a cryoSPARC .cs file only")
    elif suffix in _STACK_SUFFIXES:
        return cryodrgn.whole_stacks([open_stack(path.name, path)])
    elif is_list:
        stacks = _stacks(path, cryodrgn.listed_stacks(path), datadir)
        _require_stacks(path, stacks, datadir)  # without them there is no telling the count
        return cryodrgn.whole_stacks(stacks)
    elif suffix == ".pkl":
        raise InputError(f"{path}: name the stack, and give pickles with --poses-file, --ctf-file")
    elif suffix == ".csg":
        raise InputError(f"{path}: name the .cs file that this group file points to")
    else:
        blocks = relion.read_blocks(path)
        if tilted := optimisation_sets.follow(path, blocks, datadir):
            names, stack, index = relion.image_names(tilted.side_files[0], tilted.particles)
            stacks = _stacks(tilted.side_files[0], names, datadir)
            return tilted, StackImages(stacks, stack, 0 * index)
        source = relion.image_source(path, blocks, one_stack)
    names, stack, index = relion.image_names(path, source.particles)
    stacks = _stacks(path, names, datadir)
    several = np.array([one.count > 1 for one in stacks])[stack]
    for row in np.flatnonzero(several & (index < 0)):
        raise InputError(
            f"{path}: particle {row + 1} names {stacks[stack[row]].path} without saying which of "
            "its images; expected NUMBER@STACK"
        )
    images = StackImages(stacks, stack, index.clip(min=0))
    images.check_indices(path)
    return source, images


def _has_block(path: Path) -> bool:
    with reading(path) as file:
        return b"loop_" in file.read(4096).lower().split()


def _stacks(path: Path, names: list[str], datadir: Path | None) -> list[Stack]:
    files = locate(path, names, datadir, recorded_root(path))
    return [
        Stack(name) if file is None else open_stack(name, file)
        for name, file in zip(names, files, strict=True)
    ]


def _out_of_reach(path: Path, stacks: Sequence[Stack], datadir: Path | None) -> str | None:
    """Why stacks were not found, if it is for want of permission."""
    by_folder = {Path(s.name).parent: s.name for s in stacks[::-1] if s.path is None}
    for name in by_folder.values():
        if closed := closed_folder(path, name, datadir):
            return (
                f"the stack {show(name)} cannot be reached. {closed}: permission denied. Ask its "
                "owner for access."
            )
    return None


def _require_stacks(path: Path, stacks: Sequence[Stack], datadir: Path | None) -> None:
    if obstacle := _out_of_reach(path, stacks, datadir):
        raise InputError(f"{path}: {obstacle}")
    missing = [show(stack.name) for stack in stacks if stack.path is None]
    if missing:
        more = f" (nor were {len(missing) - 1} more)" if len(missing) > 1 else ""
        advice = f" in {datadir}" if datadir else "; give the folder it starts from with --datadir"
        raise InputError(f"{path}: the stack {missing[0]} was not found{more}{advice}")
