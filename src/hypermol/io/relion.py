"""What the columns of a RELION particle table mean, from version 3.0 to 5."""

import os
import re
from pathlib import Path

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.rotations import euler_to_matrix, matrix_to_euler
from hypermol.io import cistem
from hypermol.io.files import warn
from hypermol.io.groups import SETTINGS
from hypermol.io.source import Source
from hypermol.io.stacks import open_stack
from hypermol.io.star import read_star
from hypermol.io.table import Table, distinct, image_column, length, numbers, show

ANGLES = ("rlnAngleRot", "rlnAngleTilt", "rlnAnglePsi")
ORIGINS = ("rlnOriginXAngst", "rlnOriginYAngst")
PIXEL_ORIGINS = ("rlnOriginX", "rlnOriginY")
DEFOCUS = ("rlnDefocusU", "rlnDefocusV", "rlnDefocusAngle")
SIGN = "cryosparc_blob_sign"  # RELION has no label for it
CTF_DEFAULTS = {"rlnPhaseShift": 0.0, "rlnCtfBfactor": 0.0, "rlnCtfScalefactor": 1.0}
EXTRACT_TILTS = (
    "Extract the particles as 2D stacks (in RELION 5, 'Write output as 2D stacks'; in WarpTools, "
    "ts_export_particles --2d; in Warp 1, as particle series), and name the optimisation set or "
    "the STAR file which that writes"
)

_NOT_APPLIED = {
    "rlnCtfImage": "the CTF is computed from the defocus",
    "rlnOriginZ": "the defocus is used as given",
    "rlnOriginZAngst": "the defocus is used as given",
}
_OTHERS = (  # read here, or needed by RELION in what is written back
    "ImageName ImageDimensionality OpticsGroup OpticsGroupName RandomSubset GroupName GroupNumber "
    "MicrographName MicrographPixelSize CoordinateX CoordinateY CoordinateZ ClassNumber "
    "NormCorrection ImageOriginalName AngleRotPrior AngleTiltPrior AnglePsiPrior "
    "HelicalTubeID MicrographPreExposure CtfBfactorPerElectronDose"
)
_OF_TOMOGRAMS = (
    "Name ParticlesFile TomogramsFile TiltSeriesStarFile TiltSeriesName TiltSeriesPixelSize "
    "SubTomosAre2DStacks VisibleFrames SubtomogramRot SubtomogramTilt SubtomogramPsi Hand "
    "DefocusSlope SizeX SizeY SizeZ XTilt YTilt ZRot ProjX ProjY ProjZ"
)
_BLOCKS = ("general", "global", "optics", "particles")
_LABELS = (
    *(ANGLES + ORIGINS + PIXEL_ORIGINS + DEFOCUS + SETTINGS + cistem.LABELS),
    *(CTF_DEFAULTS | _NOT_APPLIED),
    *("rln" + name for name in _OTHERS.split()),
    *("rlnTomo" + name for name in _OF_TOMOGRAMS.split()),
    *(f"rlnCenteredCoordinate{axis}Angst" for axis in "XYZ"),
    SIGN,
)
_SPELLING = {label.lower(): label for label in _LABELS}
_SPELLING |= {label.lower() + "rom": label for label in ORIGINS}
_NO_VALUE = (
    999,
    9999,
    99999,
)  # with either sign, what programs write for an unknown angle or shift
_ENOUGH_TO_TELL = 50  # particles that all look down z are placeholders, not a data set


def read_blocks(path: Path) -> dict[str, Table]:
    """A STAR file's blocks, with the names and labels that matter in their usual spelling."""
    blocks: dict[str, Table] = {}
    for typed, table in read_star(path).items():
        name = typed.lower() if typed.lower() in _BLOCKS else typed
        if name in blocks:
            raise InputError(f"{path}: the block data_{name} appears twice, in two spellings")
        blocks[name] = _respelled(path, table)
    return blocks


def image_source(path: Path, blocks: dict[str, Table], stack: Path | None = None) -> Source:
    """That of a file with a row for each image. `stack` has the images, if it names none."""
    _refuse_tomography(path, blocks)
    named = [name for name, table in blocks.items() if "rlnImageName" in table]
    if not named:
        return _of_one_stack(path, blocks, stack)
    if stack is not None:
        raise InputError(f"{path}: it names its own stacks; give --datadir in place of --stack")
    if len(named) > 1 and "particles" not in named:
        raise InputError(f"{path}: both data_{named[0]} and data_{named[1]} list images")
    main = "particles" if "particles" in named else named[0]
    if length(blocks[main]) == 0:
        raise InputError(f"{path}: the particle table has no rows")
    for label in _NOT_APPLIED.keys() & blocks[main].keys():
        if np.strings.strip(blocks[main][label], b"-0.").any():
            warn(path, f"{label} is not applied: {_NOT_APPLIED[label]}")
    for name in set(named) - {main}:
        warn(path, f"the images in data_{name} are not used, only those in data_particles")
    return Source("RELION 3.1+" if "optics" in blocks else "RELION 3.0", blocks, main)


def _of_one_stack(path: Path, blocks: dict[str, Table], stack: Path | None) -> Source:
    """cisTEM's table, or one of RELION's whose rows are a stack's images in order."""
    for table in blocks.values():
        if cistem.POSITION in table:
            if not length(table):
                raise InputError(f"{path}: the particle table has no rows")
            return Source("cisTEM", {"particles": cistem.translate(path, table, stack)})
    main = [name for name, table in blocks.items() if name != "optics" and DEFOCUS[0] in table]
    if stack is None or len(main) != 1:
        advice = "; if its rows are one stack's images in order, give --stack" * (len(main) == 1)
        raise InputError(f"{path}: it names no particle images: no table has rlnImageName{advice}")
    table, count = blocks[main[0]], open_stack(stack.name, stack).count
    if length(table) != count:
        raise InputError(f"{path}: it has {length(table)} rows, but {stack} has {count} images")
    table["rlnImageName"] = image_column(np.arange(count), np.array(os.fsencode(stack)))
    return Source("RELION 3.1+" if "optics" in blocks else "RELION 3.0", blocks, main[0])


def _respelled(path: Path, table: Table) -> Table:
    spelled = {_SPELLING.get(label.lower(), label): column for label, column in table.items()}
    if len(spelled) < len(table):
        raise InputError(f"{path}: one column appears twice, in two spellings")
    return spelled


def _refuse_tomography(path: Path, blocks: dict[str, Table]) -> None:
    for table in blocks.values():
        signs = [
            label
            for label, column in table.items()
            if label.lower().startswith("rlntomo") and np.strings.strip(column, b"0.").any()
        ]
        if np.strings.startswith(table.get("rlnImageDimensionality", b""), b"3").any():
            signs.append("rlnImageDimensionality 3")
        if "rlnImageName" in table and length(table) and b"@" not in table["rlnImageName"][0]:
            signs += [label for label in ("rlnCtfImage", "rlnCoordinateZ") if label in table]
        if signs:
            raise InputError(
                f"{path}: this is tomography data ({signs[0]}) in a form that is not read, such as "
                f"3D subtomograms. The tilt images themselves are needed. {EXTRACT_TILTS}"
            )


def image_names(path: Path, table: Table) -> tuple[list[str], Array, Array]:
    """The stacks' names, and per particle its stack (N,) and its place (N,) in it, from 0.

    The place is -1 where a name has no number, and so means a file of one image.
    """
    column = table["rlnImageName"]
    number, at, file = np.strings.partition(column, b"@")
    numbered = (at == b"@") & np.strings.isdigit(number)
    index = np.full(len(column), -1)
    fits = numbered & (np.strings.str_len(number) < 19)
    index[fits] = number[fits].astype(np.int64) - 1
    if not numbered.all():
        file = np.where(numbered, file, column)
    stray = ~numbered & (at == b"@") & (np.strings.find(number, b"/") < 0)
    bad = (numbered & (index < 0)) | stray | (file == b"")
    if bad.any():
        row = int(bad.argmax())
        raise InputError(
            f"{path}: particle {row + 1} has rlnImageName = '{show(column[row])}'; "
            "expected NUMBER@STACK, counting from 1"
        )
    stack, first = distinct(file)
    # cryoSPARC's exports put > before a name, and RELION may put a format after it.
    names = [re.sub(r"^>+|:mrcs?$", "", os.fsdecode(name)) for name in file[first].tolist()]
    return names, stack, index


def ctf_columns(
    path: Path, source: Source, optics_row: Array, row: str = "particle"
) -> tuple[Array | None, list[Array]]:
    """Defocus (N, 3), or None without one; and phase shift, B-factor and scale, each (N,)."""

    def column(label: str, default: Array | float | None) -> Array | None:
        values = numbers(path, source.particles, label, row)
        if values is not None:
            return values
        values = numbers(path, source.optics, label, "optics row")
        if values is not None:
            return values[optics_row]
        return None if default is None else np.zeros(len(optics_row)) + default

    others = [np.asarray(column(label, default)) for label, default in CTF_DEFAULTS.items()]
    u = column("rlnDefocusU", None)
    if u is None:
        if any(label in source.particles for label in DEFOCUS):
            raise InputError(f"{path}: it has defocus columns, but no values of rlnDefocusU")
        return None, others
    if 0 < np.abs(u).max() < 20:
        raise InputError(
            f"{path}: no rlnDefocusU exceeds {np.abs(u).max():g}; give it in Å, not µm"
        )
    v, angle = np.asarray(column("rlnDefocusV", u)), np.asarray(column("rlnDefocusAngle", 0.0))
    return np.stack([u, v, angle], axis=1), others


def is_unknown(values: Array) -> Array:
    """Where angles or shifts are mere placeholders."""
    return np.isin(np.abs(values), _NO_VALUE)


def rotations(path: Path, table: Table) -> Array | None:
    """Matrices (N, 3, 3), or None if the table has no 3-D poses."""
    rot, tilt, psi = (numbers(path, table, label) for label in ANGLES)
    if rot is None or tilt is None:
        if rot is not None or tilt is not None:
            warn(path, f"{ANGLES[rot is not None]} is missing, so the other angles are not used")
        return None
    if len(rot) >= _ENOUGH_TO_TELL and not rot.any() and not tilt.any():
        warn(path, "rlnAngleRot and rlnAngleTilt are 0 throughout, and are read as no poses")
        return None
    if psi is None:
        warn(path, "rlnAnglePsi is missing, and is taken as 0")
        psi = np.zeros_like(rot)
    angles = np.stack([rot, tilt, psi], axis=1)
    if (unknown := is_unknown(angles)).any():
        count, most = unknown.any(axis=1).sum(), unknown.any(axis=1).mean() > 0.5
        outcome = "the file is read as having no poses" if most else "their poses are wrong"
        warn(
            path,
            f"{count:,} of {len(rot):,} particles have angles of {angles[unknown][0]:g}, which "
            f"stands for unknown, so {outcome}",
        )
        if most:
            return None
    return euler_to_matrix(angles)


def origins(path: Path, table: Table, pixel_size: Array) -> Array:
    """Origins (N, 2) in Å, given each particle's pixel size (N,)."""
    result = np.zeros((length(table), 2))
    for axis, (label, pixel_label) in enumerate(zip(ORIGINS, PIXEL_ORIGINS, strict=True)):
        angstroms, pixels = _shifts(path, table, label), _shifts(path, table, pixel_label)
        if angstroms is not None:
            result[:, axis] = angstroms
            if pixels is not None and (np.abs(angstroms / pixel_size - pixels) > 0.05).any():
                warn(path, f"{pixel_label} disagrees with {label}, and is not applied")
        elif pixels is not None:
            result[:, axis] = pixels * pixel_size
    for x, y in (ORIGINS, PIXEL_ORIGINS):
        if (x in table) != (y in table):
            warn(path, f"it has only one of {x} and {y}")
    return result


def _shifts(path: Path, table: Table, label: str) -> Array | None:
    values = numbers(path, table, label)
    if values is None or not (unknown := is_unknown(values)).any():
        return values
    warn(path, f"{label} = {values[unknown][0]:g} stands for unknown, and is read as 0")
    return np.where(unknown, 0.0, values)


def half_sets(path: Path, table: Table) -> Array | None:
    """Half sets (N,) as 0 or 1, or None unless the table splits the particles in two."""
    subset = numbers(path, table, "rlnRandomSubset")
    if subset is None or (subset == subset[0]).all():
        return None
    if not np.isin(subset, (1, 2)).all():
        warn(path, "rlnRandomSubset has values other than 1 and 2, and is not applied")
        return None
    return subset.astype(np.int64) - 1


def signs(path: Path, table: Table) -> Array | None:
    """The stated contrast (N,) as +1 or -1, or None unless every row states one."""
    values = numbers(path, table, SIGN)
    if values is None or not values.any():
        return None
    if not values.all():
        warn(path, "blob/sign is 0 for some particles, and is not applied")
        return None
    return np.sign(values).astype(np.int8)


def with_poses(
    table: Table, matrices: Array | None, shifts: Array | None, pixel_size: Array, modern: bool
) -> Table:
    """The table with these rotations and origins (Å), in every column that states them.

    A `modern` table always gets origins in Å, an old one always in pixels.
    """
    table = dict(table)
    if matrices is not None:
        table.update(zip(ANGLES, matrix_to_euler(matrices).T, strict=True))
    if shifts is not None:
        if modern or not table.keys().isdisjoint(ORIGINS):
            table.update(zip(ORIGINS, np.asarray(shifts, float).T, strict=True))
        if not modern or not table.keys().isdisjoint(PIXEL_ORIGINS):
            table.update(zip(PIXEL_ORIGINS, shifts.T / pixel_size, strict=True))
    return table
