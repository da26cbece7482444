"""Tables that list images by their place in one stack, as cisTEM's STAR files do."""

import os
from pathlib import Path

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.files import warn
from hypermol.io.table import Table, image_column, length, numbers

POSITION = "cisTEMPositionInStack"
_STACK = "cisTEMStackFilename"
_AS_THEY_ARE = {
    "cisTEMAnglePhi": "rlnAngleRot",
    "cisTEMAngleTheta": "rlnAngleTilt",
    "cisTEMAnglePsi": "rlnAnglePsi",
    "cisTEMDefocus1": "rlnDefocusU",
    "cisTEMDefocus2": "rlnDefocusV",
    "cisTEMDefocusAngle": "rlnDefocusAngle",
    "cisTEMMicroscopeCsMM": "rlnSphericalAberration",
    "cisTEMAmplitudeContrast": "rlnAmplitudeContrast",
}
_ZERO_IF_UNSET = {
    "cisTEMPixelSize": "rlnImagePixelSize",
    "cisTEMMicroscopeVoltagekV": "rlnVoltage",
    "cisTEMAssignedSubset": "rlnRandomSubset",
}
_NEGATED = {"cisTEMXShift": "rlnOriginXAngst", "cisTEMYShift": "rlnOriginYAngst"}
_PHASE, _ACTIVITY = "cisTEMPhaseShift", "cisTEMImageActivity"
_NOT_APPLIED = ("cisTEMBeamTiltX", "cisTEMBeamTiltY", "cisTEMImageShiftX", "cisTEMImageShiftY")
_TILT_SERIES = ("cisTEMParticleGroup", "cisTEMPreExposure")
_TRANSLATED = (POSITION, _STACK, _PHASE, *_AS_THEY_ARE, *_ZERO_IF_UNSET, *_NEGATED)
MICROGRAPH = "cisTEMOriginalImageFilename"
PLACE = ("cisTEMOriginalXPosition", "cisTEMOriginalYPosition")  # Å, on that micrograph
LABELS = (*_TRANSLATED, _ACTIVITY, *_NOT_APPLIED, *_TILT_SERIES, MICROGRAPH, *PLACE)


def translate(path: Path, table: Table, stack: Path | None) -> Table:
    """cisTEM's table under RELION's labels. Columns that have none keep their own."""
    _refuse_several_exposures(path, table)
    result = {"rlnImageName": _image_names(path, table, stack)}
    result |= {label: table[name] for name, label in _AS_THEY_ARE.items() if name in table}
    for name, label in _ZERO_IF_UNSET.items():
        if _values(path, table, name).any():
            result[label] = table[name]
    for name, label in _NEGATED.items():
        result[label] = 0.0 - _values(path, table, name)
    if (phase := _values(path, table, _PHASE)).any():
        # cisTEM writes radians and reads degrees. No phase plate shifts by only a few degrees.
        radians = np.abs(phase).max() <= 2 * np.pi
        warn(path, f"{_PHASE} is read in {'radians' if radians else 'degrees'}, given its size")
        result["rlnPhaseShift"] = np.degrees(phase) if radians else phase
    if ignored := [name for name in _NOT_APPLIED if _values(path, table, name).any()]:
        warn(path, f"{', '.join(ignored)}: not applied, which can limit the finest detail")
    if inactive := (_values(path, table, _ACTIVITY) < 0).sum():
        warn(path, f"{inactive} particles have a negative {_ACTIVITY}, and are used all the same")
    return {label: column for label, column in table.items() if label not in _TRANSLATED} | result


def _values(path: Path, table: Table, label: str) -> Array:
    values = numbers(path, table, label)
    return np.zeros(length(table)) if values is None else values


def _image_names(path: Path, table: Table, stack: Path | None) -> Array:
    if stack is not None:
        files = np.array(os.fsencode(stack))
    elif _STACK in table and np.strings.strip(table[_STACK]).all():
        files = np.strings.strip(table[_STACK])
    else:
        raise InputError(
            f"{path}: cisTEM's STAR file does not name its stack; give it with --stack"
        )
    position = _values(path, table, POSITION)
    for row in np.flatnonzero((position < 1) | (position > 2**31) | (position % 1 != 0)):
        raise InputError(
            f"{path}: particle {row + 1} has {POSITION} = {position[row]:g}; "
            "expected a whole number, counting from 1"
        )
    return image_column(position.astype(np.int64) - 1, files)


def _refuse_several_exposures(path: Path, table: Table) -> None:
    group, dose = (_values(path, table, label) for label in _TILT_SERIES)
    if group[0] > 0 and len(np.unique(dose[group == group[0]])) > 1:
        raise InputError(
            f"{path}: this is tomography data or movie frames (each {_TILT_SERIES[0]} is one "
            "particle, seen at several doses); only single particles are read"
        )
