"""cryoSPARC's .cs files: NumPy record arrays, often split over a main and a passthrough file."""

import re
from pathlib import Path

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.rotations import exp_map, matrix_to_euler
from hypermol.io.files import absolute, reading, warn
from hypermol.io.groups import MAGNIFICATION, TILT
from hypermol.io.limits import MAX_CS_HEADER
from hypermol.io.relion import ANGLES, ORIGINS, SIGN
from hypermol.io.source import Source
from hypermol.io.table import Table, as_bytes, image_column, is_blank, length, show

_AS_THEY_ARE = {
    "ctf/df1_A": "rlnDefocusU",
    "ctf/df2_A": "rlnDefocusV",
    "ctf/bfactor": "rlnCtfBfactor",
    "blob/sign": SIGN,
    "location/micrograph_path": "rlnMicrographName",
}
_RADIANS = {"ctf/df_angle_rad": "rlnDefocusAngle", "ctf/phase_shift_rad": "rlnPhaseShift"}
_SETTINGS = {
    "blob/psize_A": "rlnImagePixelSize",
    "ctf/accel_kv": "rlnVoltage",
    "ctf/cs_mm": "rlnSphericalAberration",
    "ctf/amp_contrast": "rlnAmplitudeContrast",
}
POSE = ("alignments3D/pose", "alignments3D/shift", "alignments3D/psize_A")
TRANSLATED = {*_AS_THEY_ARE, *_RADIANS, *_SETTINGS, *POSE, "blob/path", "blob/idx", "blob/shape"}
_NOT_APPLIED = ("ctf/shift_A", "ctf/trefoil_A", "ctf/tetra_A")
_MATRIX_DIGITS = 7  # what single precision holds
_ESSENTIAL = {"blob/path", "ctf/df1_A"}
PER_CLASS = re.compile(r"alignments_class_\d+/|alignments3D_multi/")


def read_cryosparc(path: Path, passthrough: Path | None) -> Source:
    """A .cs file joined with its passthrough, which is looked for beside it unless named."""
    fields = _load(path)
    passthrough = passthrough or _find_passthrough(path, fields)
    if passthrough is not None:
        fields |= _joined(path, fields, passthrough)
    if not {"blob/path", "blob/idx"} <= fields.keys():
        raise InputError(
            f"{path}: it names no images (blob/path, blob/idx); "
            "give the job's passthrough file with --passthrough"
        )
    if "ctf/df1_A" not in fields:
        raise InputError(
            f"{path}: it has no CTF (ctf/df1_A); give the job's passthrough file with --passthrough"
        )
    ignored = [name for name in _NOT_APPLIED if name in fields and fields[name].astype(bool).any()]
    if ignored:
        warn(path, f"{', '.join(ignored)}: not applied, which can limit the finest detail")
    sides = () if passthrough is None else (absolute(passthrough),)
    with np.errstate(all="ignore"):  # a value that is not finite is refused later, by its label
        blocks = {"particles": _translate(path, fields)}
    return Source("cryoSPARC", blocks, records=records_of(fields), side_files=sides)


def _load(path: Path) -> Table:
    with reading(path, decompress=False) as file:
        magic = file.read(6)
    if magic == b"\x95CSDAT":
        raise InputError(
            f"{path}: this is cryoSPARC's compressed format; export the particles from the job's "
            "Output tab, or load and save them with cryosparc-tools, to get a plain .cs file"
        )
    if magic != b"\x93NUMPY":
        raise InputError(f"{path}: not a cryoSPARC .cs file")
    try:
        records = np.load(path, "r", allow_pickle=False, max_header_size=MAX_CS_HEADER)
    except Exception as error:  # NumPy parses the header as Python, and passes on what that raises
        cause = show(str(error).partition("\n")[0])
        raise InputError(f"{path}: truncated or damaged .cs file ({cause})") from error
    if records.ndim != 1 or not records.dtype.names or not len(records):
        raise InputError(f"{path}: it holds no particle records")
    fields = fields_of(np.asarray(records))
    for name, column in fields.items():
        if column.dtype.kind not in "biufSU":
            raise InputError(f"{path}: the field {show(name)} holds neither numbers nor text")
    return fields


def fields_of(records: Array) -> Table:
    """A record array's fields by name."""
    return {name: records[name] for name in records.dtype.names or ()}


def records_of(fields: Table) -> Array:
    """The record array of these fields."""
    layout = [(name, column.dtype, column.shape[1:]) for name, column in fields.items()]
    records = np.empty(length(fields), layout)
    for name, column in fields.items():
        records[name] = column
    return records


def _job(path: Path) -> list[str]:
    return re.findall(r"(?<![A-Za-z0-9])J\d+", path.name)


def _find_passthrough(path: Path, fields: Table) -> Path | None:
    """The file beside this one that completes it; another job's only if nothing else will do."""
    needed = _ESSENTIAL - fields.keys()
    beside = sorted(p for p in path.parent.glob("*passthrough*.cs") if p.name != path.name)
    of_job = [other for other in beside if _job(other) == _job(path)]
    if not needed and not _job(path):
        of_job = [
            other for other in of_job if re.sub("_?passthrough_?", "", other.name) == path.name
        ]
    for candidates in (of_job, beside if needed else []):
        fitting, failure = {}, None
        for other in candidates:
            try:
                extra = _joined(path, fields, other)
            except InputError as error:
                failure = error
                continue
            if extra and needed <= extra.keys():
                fitting[other] = extra
        if len({records_of(extra).tobytes() for extra in fitting.values()}) > 1:
            names = " and ".join(other.name for other in fitting)
            raise InputError(f"{path}: {names} all fit it; choose one with --passthrough")
        if fitting:
            return next(iter(fitting))
        if failure and needed and len(beside) == 1:
            raise failure
    return None


def _joined(path: Path, fields: Table, passthrough: Path) -> Table:
    """The passthrough's further fields, in the main file's order."""
    other = _load(passthrough)
    for file, table in ((path, fields), (passthrough, other)):
        if "uid" not in table or table["uid"].dtype.kind not in "iu" or table["uid"].ndim != 1:
            raise InputError(f"{file}: it has no uid field to join the passthrough on")
    wanted, present = fields["uid"].astype(np.uint64), other["uid"].astype(np.uint64)
    uids, first, counts = np.unique(present, return_index=True, return_counts=True)
    if counts.max() > 1:
        raise InputError(f"{passthrough}: the uid {uids[counts.argmax()]} appears twice")
    rows = first[np.searchsorted(uids, wanted).clip(max=len(uids) - 1)]
    absent = present[rows] != wanted
    if absent.any():
        raise InputError(
            f"{passthrough}: it lacks {absent.sum()} of the {len(wanted)} particles in {path}, "
            f"the first with uid {wanted[absent][0]}"
        )
    has_poses = any(PER_CLASS.match(name) and name.endswith("/pose") for name in fields)
    superseded = {*fields, *(POSE if has_poses else ())}
    return {name: column[rows] for name, column in other.items() if name not in superseded}


def _numeric(path: Path, fields: Table, name: str, *shape: int) -> Array:
    if name not in fields:
        raise InputError(f"{path}: the field {name} is missing")
    column = fields[name]
    if column.dtype.kind not in "biuf" or column.shape[1:] != shape:
        raise InputError(f"{path}: {name} should hold {int(np.prod(shape))} number(s) per particle")
    return column.astype(float)


def _whole(path: Path, fields: Table, name: str, *shape: int) -> Array:
    values = _numeric(path, fields, name, *shape)
    for place in np.argwhere(~(np.abs(values) < 2**53) | (values != values.round())):
        raise InputError(
            f"{path}: particle {place[0] + 1} has {name} = {values[tuple(place)]:g}, "
            "which is not a whole number"
        )
    return values.astype(np.int64)


def decimal(values: Array) -> Array:
    """Single-precision settings as they were typed: 2.95, not 2.950000048."""
    unique, inverse = np.unique(values, return_inverse=True)
    with np.errstate(over="ignore"):
        single = unique.astype(np.float32)
    return np.where(single == unique, single.astype("S").astype(float), unique)[inverse]


def _translate(path: Path, fields: Table) -> Table:
    """The particles as one RELION table, in which every row carries its own optics."""
    stacks, index = fields["blob/path"], _whole(path, fields, "blob/idx")
    if stacks.ndim != 1 or (index < 0).any():
        raise InputError(f"{path}: blob/path and blob/idx do not give one image per particle")
    table: Table = {"rlnImageName": image_column(index, _paths(stacks))}
    for name, label in (_AS_THEY_ARE | _RADIANS | _SETTINGS).items():
        if name.startswith("location") and name in fields and fields[name].ndim == 1:
            table[label] = _paths(fields[name])
        elif name in fields:
            values = _numeric(path, fields, name)
            values = np.degrees(values) if name in _RADIANS else values
            table[label] = decimal(values) if name in _SETTINGS else values
    if "blob/shape" in fields:
        table["rlnImageSize"] = _whole(path, fields, "blob/shape", 2)[:, 0]
    if "ctf/exp_group_id" in fields:
        table["rlnOpticsGroup"] = _whole(path, fields, "ctf/exp_group_id") + 1
    table |= _magnification(path, fields) | _beam_tilt(path, fields)
    return table | _poses(path, fields, table.get("rlnImagePixelSize", np.zeros(len(index))))


def _paths(column: Array) -> Array:
    return np.strings.lstrip(as_bytes(column), b">")


def _refined(path: Path, fields: Table, name: str, *shape: int) -> Array | None:
    """An optional term (N, prod(shape)), or None if it was left at 0."""
    if name not in fields:
        return None
    size = int(np.prod(shape))
    values = _numeric(path, fields, name, *(shape if fields[name].ndim > 2 else (size,)))
    if is_blank(values) or not values.any():
        return None
    values = values.reshape(-1, size)
    for row in np.flatnonzero(~(np.abs(values) < 1e30).all(axis=1)):
        raise InputError(f"{path}: particle {row + 1} has {name} = {values[row]}")
    return values


def _magnification(path: Path, fields: Table) -> Table:
    """RELION's matrix, the inverse of cryoSPARC's, which is stored less the identity."""
    offset = _refined(path, fields, "ctf/anisomag", 2, 2)
    if offset is None:
        return {}
    matrices = offset.reshape(-1, 2, 2) + np.eye(2)
    for row in np.flatnonzero(np.linalg.det(matrices) < 1e-3):
        raise InputError(
            f"{path}: particle {row + 1} has ctf/anisomag = {offset[row]}, which is no "
            "magnification less the identity"
        )
    inverse = np.linalg.inv(matrices).reshape(-1, 4).round(_MATRIX_DIGITS) + 0.0
    return dict(zip(MAGNIFICATION, inverse.T, strict=True))


def _beam_tilt(path: Path, fields: Table) -> Table:
    """The tilt in mrad, from cryoSPARC's product of the tilt and Cs in Å."""
    product = _refined(path, fields, "ctf/tilt_A", 2)
    if product is None:
        return {}
    cs = 1e7 * _numeric(path, fields, "ctf/cs_mm")[:, None]
    known = (np.abs(cs) > 1) | (product == 0)
    if not known.all():
        warn(path, "ctf/tilt_A: not applied where ctf/cs_mm is 0")
    tilt = np.divide(1e3 * product, cs, out=np.zeros_like(product), where=known & (product != 0))
    return dict(zip(TILT, tilt.T, strict=True))


def _poses(path: Path, fields: Table, stored_size: Array) -> Table:
    chosen, classes = _likeliest(path, fields)
    fields = fields | chosen
    table = {} if classes is None else {"rlnClassNumber": classes + 1}
    if "alignments3D/split" in fields:
        table["rlnRandomSubset"] = _whole(path, fields, "alignments3D/split") + 1
    if POSE[0] not in fields:
        return table
    vectors = _numeric(path, fields, POSE[0], 3)
    if is_blank(vectors):
        warn(path, f"{POSE[0]} is NaN in every row, and is read as absent")
        return table
    for row in np.flatnonzero(~(np.abs(vectors) < 1e3).all(axis=1)):
        raise InputError(f"{path}: particle {row + 1} has {POSE[0]} = {vectors[row]}")
    table.update(zip(ANGLES, matrix_to_euler(exp_map(vectors).swapaxes(1, 2)).T, strict=True))
    if POSE[1] in fields:
        size = decimal(_numeric(path, fields, POSE[2])) if POSE[2] in fields else stored_size
        size = np.where(size > 0, size, stored_size)
        if not (size > 0).all():
            raise InputError(f"{path}: its shifts have no pixel size (blob/psize_A)")
        table.update(zip(ORIGINS, _numeric(path, fields, POSE[1], 2).T * size, strict=True))
    return table


def _likeliest(path: Path, fields: Table) -> tuple[Table, Array | None]:
    """The alignments3D fields of each particle's likeliest class, and that class from 0."""
    if POSE[0] in fields:
        return {}, None
    found = (re.fullmatch(r"alignments_class_(\d+)/pose", name) for name in fields)
    numbers = sorted(int(match[1]) for match in found if match)
    per_class = {}
    for key in ("class_posterior", "pose", "shift", "psize_A", "split"):
        names = [f"alignments_class_{number}/{key}" for number in numbers]
        if names and all(name in fields for name in names):
            if len({(fields[name].shape, fields[name].dtype) for name in names}) > 1:
                raise InputError(f"{path}: the classes' {key} fields differ in shape or type")
            per_class[key] = np.stack([fields[name] for name in names], axis=1)
        elif f"alignments3D_multi/{key}" in fields:
            per_class[key] = fields[f"alignments3D_multi/{key}"]
    if "pose" not in per_class:
        return {}, None
    count = per_class["pose"].shape[1] if per_class["pose"].ndim == 3 else 0
    if count == 1:
        per_class["class_posterior"] = np.ones((length(fields), 1))
    posterior = _numeric(path, per_class, "class_posterior", max(count, 1))
    best = np.nan_to_num(posterior, nan=-1).argmax(axis=1)
    chosen = {
        f"alignments3D/{key}": column[np.arange(len(best)), best]
        if column.shape[1:2] == (count,) and (key != "shift" or column.ndim == 3)
        else column
        for key, column in per_class.items()
    }
    return chosen, np.array(numbers)[best] if len(numbers) == count else best
