"""cryoSPARC's records on their way out: as a .cs file with its .csg, or as STAR columns."""

import json
import re
import warnings
from datetime import UTC, datetime
from pathlib import Path

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.rotations import log_map
from hypermol.io.cryosparc import PER_CLASS, POSE, TRANSLATED, decimal, fields_of, records_of
from hypermol.io.files import replacing
from hypermol.io.table import Table, as_bytes

# What else cryoSPARC expects of a result that has poses.
_ALIGNMENT = {
    "split": np.uint32(0),
    "class": np.uint32(0),
    **dict.fromkeys(("alpha", "class_posterior", "class_ess"), np.float32(1)),
    **dict.fromkeys(("error", "error_min", "resid_pow", "slice_pow", "image_pow"), np.float32(0)),
    **dict.fromkeys(("cross_cor", "alpha_min", "weight", "pose_ess", "shift_ess"), np.float32(0)),
}
_NUMBERED_RESULTS = {r"alignments_class_\d+": "alignments3D", r"components_mode_\d+": "components"}
_GROUP_FORMAT = "v4.0.0"  # the release of cryoSPARC whose layout a .csg file follows


def star_columns(records: Array) -> Table:
    """Each particle's place on its micrograph, and the fields that have no RELION label."""
    fields = fields_of(records)
    table = _coordinates(fields)
    for name, column in fields.items():
        if name not in TRANSLATED and not PER_CLASS.match(name):
            if column.ndim > 1:
                cells = as_bytes(column.ravel()).reshape(len(column), column[:1].size).tolist()
                column = np.array([b"[" + b",".join(row) + b"]" for row in cells], "S")
            table[star_label(name)] = column
    return table


def star_label(field: str) -> str:
    """The column that holds a field for which RELION has no label."""
    return "cryosparc_" + re.sub(r"\W", "_", field)


def _location(fields: Table, key: str, *shape: int) -> Array | None:
    column = fields.get(f"location/{key}", np.array(""))
    if column.dtype.kind not in "iuf" or column.shape[1:] != shape:
        return None
    with np.errstate(all="ignore"):
        values = column.astype(float)
    return values if (np.abs(values) < 2**31).all() else None


def _coordinates(fields: Table) -> Table:
    """Column and row in the micrograph that the records name."""
    x, y = _location(fields, "center_x_frac"), _location(fields, "center_y_frac")
    shape = _location(fields, "micrograph_shape", 2)  # rows, then columns
    if x is None or y is None or shape is None:
        return {}
    return {
        "rlnCoordinateX": (x * shape[:, 1]).round(),
        "rlnCoordinateY": (y * shape[:, 0]).round(),
    }


def micrograph_pixel_sizes(records: Array) -> Array | None:
    """The pixel size (N,) in Å in which the coordinates count, if the records state it."""
    sizes = _location(fields_of(records), "micrograph_psize_A")
    return decimal(sizes) if sizes is not None and (sizes > 0).all() else None


def group_file(path: Path) -> Path:
    """The .csg that goes with a .cs file."""
    return path.with_suffix(".csg")


def write_records(
    path: Path,
    records: Array,
    rotations: Array | None,
    origins: Array | None,
    pixel_size: Array,
    defoci: Table,
    half: Array | None = None,
    note: str = "",
) -> None:
    """Write a .cs and its .csg, with rotations (n, 3, 3), origins (n, 2) and defoci if given.

    Lengths are in Å, and the defoci go by RELION's labels. Half sets (n,) are part of a result
    that has poses. The `note` becomes a comment on the .csg's first line.
    """
    fields = fields_of(records)
    for name, column in zip(("ctf/df1_A", "ctf/df2_A"), defoci.values(), strict=False):
        fields[name] = column.astype("<f4")
    if rotations is not None:
        if POSE[0] not in fields:
            for key, value in _ALIGNMENT.items():
                fields.setdefault(f"alignments3D/{key}", np.full(len(records), value))
        fields[POSE[0]] = log_map(rotations.swapaxes(1, 2)).astype("<f4")
    if origins is not None:
        size = np.where(fields.get(POSE[2], np.zeros(1)) > 0, fields.get(POSE[2], 0), pixel_size)
        fields[POSE[1]] = (origins / size[:, None]).astype("<f4")
        fields[POSE[2]] = size.astype("<f4")
    if half is not None and POSE[0] in fields:
        fields["alignments3D/split"] = half.astype("<u4")
    text = f"# {note}\n" * bool(note) + _group_text(path.name, list(fields), len(records))
    quiet = warnings.catch_warnings(action="ignore")  # that a long header needs NumPy 1.9
    with replacing(group_file(path)) as group, quiet, replacing(path) as temporary:
        group.write_text(text, "utf-8", "replace")
        with temporary.open("wb") as file:
            np.save(file, records_of(fields), allow_pickle=False)


def _group_text(name: str, fields: list[str], count: int) -> str:
    """The YAML that lists a file's results, which are the prefixes of its fields."""
    lines = [
        f"created: {datetime.now(UTC):%Y-%m-%d %H:%M:%S.%f}",
        "group:",
        "  description: Particles selected by hypermol",
        "  name: particles",
        "  title: Selected particles",
        "  type: particle",
        "results:",
    ]
    prefixes = (re.match(r"\w+(?=/)", field, re.ASCII) for field in fields)
    for result in sorted({prefix[0] for prefix in prefixes if prefix}):
        kinds = (kind for form, kind in _NUMBERED_RESULTS.items() if re.fullmatch(form, result))
        lines += [
            f"  {result}:",
            f"    metafile: {_quoted('>' + name)}",  # > stands for this file's folder
            f"    num_items: {count}",
            f"    type: particle.{next(kinds, result)}",
        ]
    return "\n".join([*lines, f"version: {_GROUP_FORMAT}", ""])


def _quoted(text: str) -> str:
    if text.isprintable():
        return "'" + text.replace("'", "''") + "'"
    return json.dumps(text)
