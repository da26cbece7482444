"""RELION 5's tomograms file: how the stage stood and what the CTF was, for each tilt."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.spatial.transform import Rotation

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io import relion
from hypermol.io.files import warn
from hypermol.io.locate import locate
from hypermol.io.source import Source
from hypermol.io.table import Table, length, numbers, show, take

NAME = "rlnTomoName"
_TILT_FILE, _DOSE = "rlnTomoTiltSeriesStarFile", "rlnMicrographPreExposure"
_STAGE = ("rlnTomoZRot", "rlnTomoYTilt", "rlnTomoXTilt")
_PROJECTION = ("rlnTomoProjX", "rlnTomoProjY", "rlnTomoProjZ")
_SIZE = ("rlnTomoSizeX", "rlnTomoSizeY", "rlnTomoSizeZ")
_PIXEL, _PER_DOSE = "rlnTomoTiltSeriesPixelSize", "rlnCtfBfactorPerElectronDose"
_SKEWED = 0.02  # by how much a projection's matrix may differ from a rotation


@dataclass(frozen=True)
class Tomogram:
    """One tilt series of T tilts, in the order of its table."""

    name: str
    file: Path  # that has its table of tilts
    of_warp: bool  # WarpTools wrote it, and some of its conventions are its own
    slope: float  # Å of defocus for each Å along the beam: the hand, and any correction
    pixel_size: float  # Å, of the tilt series; NaN if it is not stated
    size: Array  # (3,) in those pixels
    stage: Array  # (T, 3, 3) from the tomogram's frame to the image's
    defocus: Array  # (T, 3) at the tomogram's centre
    phase_shift: Array  # (T,)
    bfactor: Array  # (T,)
    ctf_scale: Array  # (T,)
    dose: Array  # (T,) e/Å² taken before
    weighted: bool  # by that dose; otherwise the B-factor holds it


def read_tomograms(path: Path, names: Sequence[bytes], datadir: Path | None) -> list[Tomogram]:
    """The tomograms of these names, with their tables from this file or from those it names."""
    blocks = relion.read_blocks(path)
    listed = blocks.get("global", {})
    if NAME not in listed:
        raise InputError(f"{path}: not a tomograms file: it has no data_global with {NAME}")
    row_of = {name: row for row, name in enumerate(listed[NAME].tolist())}
    if len(row_of) < length(listed):
        raise InputError(f"{path}: data_global lists a tomogram twice")
    for unknown in (name for name in names if name not in row_of):
        raise InputError(
            f"{path}: it does not list the tomogram {show(unknown)}, which has particles. Name the "
            "optimisation set of the job that wrote these particles"
        )
    listed = take(listed, np.array([row_of[name] for name in names]))
    if "rlnTomoHand" not in listed:
        warn(path, "it has no rlnTomoHand, so a particle's depth does not change its defocus")
    tomograms = []
    for row, file in enumerate(_tilt_files(path, listed, datadir)):
        name, own = os.fsdecode(names[row]), blocks if file == path else relion.read_blocks(file)
        table = own.get(name, next(iter(own.values())) if file != path and len(own) == 1 else {})
        if not length(table):
            raise InputError(f"{file}: it has no table of tilts for {show(name)}")
        tomograms.append(_tomogram(path, take(listed, np.array([row])), file, table))
    return tomograms


def _tilt_files(path: Path, listed: Table, datadir: Path | None) -> list[Path]:
    if _TILT_FILE not in listed:
        return [path] * length(listed)
    names = [os.fsdecode(name) for name in listed[_TILT_FILE].tolist()]
    files = find_files(path, names, datadir)
    if missing := [name for name, file in zip(names, files, strict=True) if file is None]:
        more = f" (nor were {len(missing) - 1:,} more)" * (len(missing) > 1)
        raise InputError(
            f"{path}: the tilt file {show(missing[0])} was not found{more}. It holds each tilt's "
            "angle, defocus and dose. Copy it from the RELION project along with this file, or "
            "give the project's folder with --datadir"
        )
    return [file for file in files if file is not None]


def find_files(path: Path, names: Sequence[str], datadir: Path | None) -> list[Path | None]:
    """The metadata that a file names. They may be beside it even if the stacks are in `datadir`."""
    found = locate(path, names, datadir)
    return locate(path, names) if datadir is not None and None in found else found


def _tomogram(path: Path, row: Table, file: Path, table: Table) -> Tomogram:
    def stated(label: str, default: float) -> float:
        values = numbers(path, row, label, "tomogram")
        return default if values is None else float(values[0])

    name, count = show(row[NAME][0]), length(table)
    defocus, (phase_shift, bfactor, scale) = relion.ctf_columns(
        file, Source("", {"particles": table}), np.zeros(count, int), "tilt"
    )
    if defocus is None:
        raise InputError(f"{file}: the tilts of {name} have no rlnDefocusU; estimate the CTF first")
    dose = numbers(file, table, _DOSE, "tilt")
    if dose is None:
        warn(path, f"some tilts have no {_DOSE}, and are not weighted by their dose")
        dose = np.zeros(count)
    if dose.min() < 0:
        raise InputError(f"{file}: tilt {dose.argmin() + 1} of {name} has a negative {_DOSE}")
    per_dose = numbers(file, table, _PER_DOSE, "tilt")
    per_dose = np.maximum(stated(_PER_DOSE, 0) if per_dose is None else per_dose, 0)
    series = show(row.get("rlnTomoTiltSeriesName", [b""])[0])
    of_warp = name.endswith(".tomostar") or series.endswith("dummy_tiltseries.mrc")
    return Tomogram(
        name,
        file,
        of_warp,
        stated("rlnTomoHand", 0) * stated("rlnTomoDefocusSlope", 1) * (-1 if of_warp else 1),
        stated(_PIXEL, np.nan),
        np.array([stated(label, np.nan) for label in _SIZE]),
        _stage(file, name, table),
        defocus,
        phase_shift,
        bfactor + per_dose * dose,
        scale if scale.any() else np.ones(count),
        dose,
        not per_dose.any(),
    )


def _stage(path: Path, name: str, table: Table) -> Array:
    if all(label in table for label in _PROJECTION):
        return _projections(path, name, table)
    z, y, x = (numbers(path, table, label, "tilt") for label in _STAGE)
    if z is None or y is None:
        raise InputError(
            f"{path}: the tilts of {name} have no {_STAGE[z is not None]}; align the tilt series "
            "first, and name the tomograms file of a later job"
        )
    angles = np.c_[z, y, np.zeros_like(z) if x is None else x]
    return Rotation.from_euler("ZYX", angles, degrees=True).as_matrix()


def _projections(path: Path, name: str, table: Table) -> Array:
    matrices = np.full((length(table), 3, 3), np.nan)
    for axis, label in enumerate(_PROJECTION):
        for row, cell in enumerate(table[label].tolist()):
            try:
                x, y, z, _ = map(float, cell.strip(b"[]").split(b","))
            except ValueError:
                raise InputError(
                    f"{path}: tilt {row + 1} of {name} has {label} = '{show(cell)}'; expected "
                    "four numbers, as [a,b,c,d]"
                ) from None
            matrices[row, axis] = x, y, z
    with np.errstate(all="ignore"):
        skew = np.abs(matrices @ matrices.mT - np.eye(3)).max((1, 2))
        wrong = ~((skew < _SKEWED) & (np.linalg.det(matrices) > 0))
    if wrong.any():
        raise InputError(
            f"{path}: rlnTomoProjX, Y and Z are no rotation in tilt {wrong.argmax() + 1} of {name}"
        )
    return Rotation.from_matrix(matrices).as_matrix()
