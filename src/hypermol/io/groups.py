"""Optics groups, from an optics table, from the particles' own rows, or from both."""

import math
import os
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.optics import OpticsGroup
from hypermol.io.files import warn
from hypermol.io.limits import MAX_OPTICS_GROUPS, MAX_STORED_BOX, MAX_ZERNIKE_TERMS
from hypermol.io.locate import closed_folder, locate
from hypermol.io.source import Source
from hypermol.io.star import read_star
from hypermol.io.table import Table, as_bytes, distinct, is_blank, length, numbers, show

# Settings that have no safe default: the field of OpticsGroup, and its label.
REQUIRED = {
    "pixel_size": "rlnImagePixelSize",
    "voltage": "rlnVoltage",
    "spherical_aberration": "rlnSphericalAberration",
    "amplitude_contrast": "rlnAmplitudeContrast",
}
_ROW_WINS = ("rlnVoltage", "rlnSphericalAberration", "rlnAmplitudeContrast")
_OLD_PIXEL_SIZE = ("rlnDetectorPixelSize", "rlnMagnification", "rlnPixelSize")
MAGNIFICATION = {"rlnMagMat00": 1.0, "rlnMagMat01": 0.0, "rlnMagMat10": 0.0, "rlnMagMat11": 1.0}
TILT = ("rlnBeamTiltX", "rlnBeamTiltY")
_FLAGS = {
    "premultiplied": "rlnCtfDataAreCtfPremultiplied",
    "phase_flipped": "rlnCtfDataArePhaseFlipped",
    "ctf_corrected": "rlnCtfDataAreCtfCorrected",
}
_TEXT = ("rlnOddZernike", "rlnEvenZernike", "rlnMtfFileName", *_FLAGS.values())
SETTINGS = (
    *REQUIRED.values(),
    *_OLD_PIXEL_SIZE,
    *MAGNIFICATION,
    *TILT,
    *_TEXT,
    "rlnImageSize",
    "rlnMicrographOriginalPixelSize",
)
_RANGES = {
    "rlnImagePixelSize": (0.01, 1000, " Å"),
    "rlnVoltage": (10, 3000, " kV"),
    "rlnSphericalAberration": (-20, 20, " mm"),
    "rlnAmplitudeContrast": (0, 1, ""),
    "rlnImageSize": (0, MAX_STORED_BOX, " pixels"),
    **{label: (0.2, 5, "") if one else (-0.5, 0.5, "") for label, one in MAGNIFICATION.items()},
}
_TRUTH = {"1": True, "true": True, "yes": True, "0": False, "false": False, "no": False}


def optics_rows(path: Path, source: Source) -> Array:
    """Each particle's row (N,) in the optics table; without a table, a code for its group."""
    ids = numbers(path, source.particles, "rlnOpticsGroup")
    listed = numbers(path, source.optics, "rlnOpticsGroup", "optics row")
    if "optics" in source.blocks and not length(source.optics):
        raise InputError(f"{path}: the optics table has no rows")
    if ids is None or listed is None:
        if length(source.optics) > 1:
            raise InputError(f"{path}: several optics groups, but a table lacks rlnOpticsGroup")
        alone = ids is None or source.optics
        return np.zeros(length(source.particles), int) if alone else distinct(np.asarray(ids))[0]
    unique, counts = np.unique(listed, return_counts=True)
    if counts.max() > 1:
        raise InputError(f"{path}: optics group {unique[counts.argmax()]:g} is listed twice")
    order = np.argsort(listed)
    rows = order[np.searchsorted(listed[order], ids).clip(max=len(listed) - 1)]
    if (listed[rows] != ids).any():
        row = int((listed[rows] != ids).argmax())
        raise InputError(
            f"{path}: particle {row + 1} (row {row + 1} of its table) is in optics group "
            f"{ids[row]:g}, which the optics table does not list"
        )
    return rows


def optics_groups(
    path: Path,
    source: Source,
    optics_row: Array,
    box: Array,
    given: Mapping[str, float],
    projects: Sequence[Path] = (),
) -> tuple[tuple[OpticsGroup, ...], Array]:
    """The groups that have particles, and each particle's group (N,).

    Particles of one optics row are split further if their own rows, or the boxes (N,) of their
    stacks, differ; a box of 0 is unknown. `given` replaces the settings that REQUIRED names, and
    one that is stated nowhere becomes NaN. `projects` are as for `find_mtf`.
    """
    shared = _settings(path, source.optics, SETTINGS, "optics row")
    labels = [label for label in SETTINGS if label in _ROW_WINS or label not in shared]
    if "rlnImagePixelSize" in shared:
        labels = [label for label in labels if label not in _OLD_PIXEL_SIZE]
    per_particle = _settings(path, source.particles, labels, "particle")
    for field in given:
        per_particle.pop(REQUIRED[field], None)
    known = np.zeros(optics_row.max() + 1, int)
    np.maximum.at(known, optics_row, box)
    box = np.where(box > 0, box, known[optics_row])
    key = optics_row
    for column in (box, *per_particle.values()):
        codes, first = distinct(column)
        if len(first) > 1:
            key = np.unique(key * len(first) + codes, return_inverse=True)[1]
    _, first, group = np.unique(key, return_index=True, return_inverse=True)
    if len(first) > MAX_OPTICS_GROUPS:
        raise InputError(f"{path}: {len(first)} optics groups; the limit is {MAX_OPTICS_GROUPS}")
    table = {label: column[optics_row[first]] for label, column in shared.items()}
    table |= {label: column[first] for label, column in per_particle.items()}
    table |= {REQUIRED[field]: np.full(len(first), value) for field, value in given.items()}
    names = (
        _names(source.optics, optics_row[first])
        if source.optics
        else _names(source.particles, first)
    )
    _complete(path, table, names, box[first])
    curves = _mtf_curves(path, table, projects)
    return tuple(_group(path, table, i, names[i], curves[i]) for i in range(len(first))), group


def _settings(path: Path, table: Table, labels: Sequence[str], row: str) -> Table:
    found = {label: numbers(path, table, label, row) for label in labels if label not in _TEXT}
    found |= {k: table[k] for k in labels if k in _TEXT and k in table and not is_blank(table[k])}
    return {label: column for label, column in found.items() if column is not None}


def _names(table: Table, rows: Array) -> list[str]:
    if "rlnOpticsGroupName" in table:
        names = [show(name) for name in table["rlnOpticsGroupName"][rows]]
    elif "rlnOpticsGroup" in table:
        names = [f"opticsGroup{show(number)}" for number in table["rlnOpticsGroup"][rows]]
    else:
        names = [f"opticsGroup{number + 1}" for number in range(len(rows))]
    if len(set(names)) < len(names):
        return [f"{name}.{number}" for number, name in enumerate(names, 1)]
    return names


def _complete(path: Path, table: Table, names: list[str], box: Array) -> None:
    """Fill in the pixel size and box, and refuse values that no microscope has."""
    if "rlnImagePixelSize" not in table:
        if {"rlnDetectorPixelSize", "rlnMagnification"} <= table.keys():
            with np.errstate(all="ignore"):
                size = 1e4 * table["rlnDetectorPixelSize"] / table["rlnMagnification"]
            table["rlnImagePixelSize"] = size
        elif "rlnPixelSize" in table:
            table["rlnImagePixelSize"] = table["rlnPixelSize"]
    stated = table.get("rlnImageSize", box)
    for index in np.flatnonzero((box > 0) & (stated > 0) & (stated != box)):
        raise InputError(
            f"{path}: {names[index]} has a box of {stated[index]:g} pixels, but its stack holds "
            f"images of {box[index]}; if they were resized, correct the box and the pixel size"
        )
    table["rlnImageSize"] = np.where(box > 0, box, stated)
    for label, (low, high, unit) in _RANGES.items():
        values = table.get(label, np.empty(0))
        for index in np.flatnonzero(~((values >= low) & (values <= high))):
            raise InputError(
                f"{path}: {names[index]} has {label} = {values[index]:g}; "
                f"expected {low:g} to {high:g}{unit}"
            )


def _group(
    path: Path, table: Table, index: int, name: str, curve: tuple[tuple[float, float], ...]
) -> OpticsGroup:
    def number(label: str, default: float = math.nan) -> float:
        return float(table[label][index]) if label in table else default

    def flag(label: str) -> bool:
        word = show(table[label][index]).lower() if label in table else "0"
        word = word.rstrip("0").removesuffix(".") if "." in word else word
        if word not in _TRUTH:
            raise InputError(f"{path}: {name} has {label} = '{word}'; expected 0 or 1")
        return _TRUTH[word]

    def terms(label: str) -> tuple[float, ...]:
        text = table[label][index] if label in table else b"[]"
        try:
            values = tuple(map(float, text[1:-1].split(b","))) if text[1:-1].strip() else ()
        except ValueError:
            values = (math.nan,)
        if text[:1] + text[-1:] != b"[]" or not all(map(math.isfinite, values)):
            raise InputError(f"{path}: {name} has {label} = '{show(text)}'; expected [a,b,...]")
        if len(values) > MAX_ZERNIKE_TERMS:
            raise InputError(f"{path}: {name} has over {MAX_ZERNIKE_TERMS} terms in {label}")
        return values

    a, b, c, d = (number(label, default) for label, default in MAGNIFICATION.items())
    return OpticsGroup(
        name=name,
        box=int(number("rlnImageSize")),
        pixel_size=number("rlnImagePixelSize"),
        voltage=number("rlnVoltage"),
        spherical_aberration=number("rlnSphericalAberration"),
        amplitude_contrast=number("rlnAmplitudeContrast"),
        magnification=(a, b, c, d),
        odd_zernike=terms("rlnOddZernike"),
        even_zernike=terms("rlnEvenZernike"),
        beam_tilt=(number(TILT[0], 0.0), number(TILT[1], 0.0)),
        premultiplied=flag(_FLAGS["premultiplied"]),
        phase_flipped=flag(_FLAGS["phase_flipped"]),
        ctf_corrected=flag(_FLAGS["ctf_corrected"]),
        mtf_curve=curve,
    )


def find_mtf(path: Path, name: str, projects: Sequence[Path]) -> Path | None:
    """The curve that a particle file names: near that, or in the `projects` of its stacks."""
    found = (locate(path, [name], root=root)[0] for root in (None, *projects))
    return next(filter(None, found), None)


def _mtf_curves(
    path: Path, table: Table, projects: Sequence[Path]
) -> list[tuple[tuple[float, float], ...]]:
    """Each group's detector curve in 1/Å; empty, with a warning, where it cannot be had."""
    curves: list[tuple[tuple[float, float], ...]] = [()] * length(table)
    if "rlnMtfFileName" not in table:
        return curves
    codes, first = distinct(table["rlnMtfFileName"])
    detector = table.get("rlnMicrographOriginalPixelSize", np.zeros(len(codes)))
    for code, cell in enumerate(table["rlnMtfFileName"][first].tolist()):
        members = np.flatnonzero(codes == code)
        try:
            if not (detector[members] > 0).all():
                raise InputError("it needs rlnMicrographOriginalPixelSize")
            file = find_mtf(path, os.fsdecode(cell), projects)
            if file is None and (closed := closed_folder(path, os.fsdecode(cell))):
                raise InputError(f"{closed}: permission denied")
            frequency, value = _read_mtf(file)
        except InputError as error:
            if cell:
                warn(path, f"rlnMtfFileName {show(cell)} is not applied: {error}")
            continue
        for index in members:
            scaled = (frequency / detector[index]).tolist()
            curves[index] = tuple(zip(scaled, value.tolist(), strict=True))
    return curves


def _read_mtf(file: Path | None) -> tuple[Array, Array]:
    if file is None:
        raise InputError("the file was not found")
    for typed in read_star(file).values():
        table = {label.lower(): column for label, column in typed.items()}
        frequency = numbers(file, table, "rlnresolutioninversepixel", "row")
        value = numbers(file, table, "rlnmtfvalue", "row")
        if frequency is not None and value is not None and (value >= 0).all() and value.any():
            order = np.argsort(frequency)
            return frequency[order], value[order]
    raise InputError(f"{file} has no curve of rlnMtfValue against rlnResolutionInversePixel")


def optics_table(groups: Sequence[OpticsGroup]) -> Table:
    """RELION's optics table for these groups, numbered from 1, without columns that say nothing."""
    table = {
        "rlnOpticsGroup": np.arange(1, len(groups) + 1),
        "rlnOpticsGroupName": as_bytes(np.array([group.name for group in groups])),
        "rlnImageSize": np.array([group.box for group in groups]),
        "rlnImageDimensionality": np.full(len(groups), 2),
    }
    for field, label in (REQUIRED | _FLAGS).items():
        column = np.array([getattr(group, field) for group in groups])
        if column.any() if field in _FLAGS else not np.isnan(column).any():
            table[label] = column
    tilts = np.array([group.beam_tilt for group in groups])
    if tilts.any():
        table.update(zip(TILT, tilts.T, strict=True))
    matrices = np.array([group.magnification for group in groups])
    if (matrices != list(MAGNIFICATION.values())).any():
        table.update(zip(MAGNIFICATION, matrices.T, strict=True))
    for field, label in (("odd_zernike", "rlnOddZernike"), ("even_zernike", "rlnEvenZernike")):
        lists = [list(map(float, getattr(group, field))) for group in groups]
        if any(lists):
            table[label] = np.array([str(terms).replace(" ", "") for terms in lists], "S")
    return table
