"""A `BlobSet` as other programs than RELION would write it, without the code under test."""

import pickle

import mrcfile
import numpy as np
import pandas as pd
import starfile
from blob_sets import WIDTH

from hypermol.io.read import read_particles

MICROGRAPH = (4000, 6000)  # rows and columns, of 1 Å
_ORIGINS = ["rlnOriginXAngst", "rlnOriginYAngst"]


def _one_stack(blobs, folder, name="all.mrcs"):
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    images = blobs.images[blobs.rows["image"]].astype(np.float32)
    mrcfile.write(folder / name, images, overwrite=True)
    return folder / name


def write_cs(blobs, folder, name="set.cs", posed=True):
    """Its stack is J1/extract/all.mrc in the project `folder`."""
    rows, box = blobs.rows, blobs.images.shape[1]
    _one_stack(blobs, folder, "J1/extract/all.mrc")

    def each(value, kind="<f4"):
        return np.full((len(rows), *np.shape(value)), value, kind)

    def uids(label):
        return np.uint64(2**63) + pd.factorize(rows[label])[0].astype("<u8")

    fields = {
        "uid": np.arange(1, len(rows) + 1, dtype="<u8"),
        "blob/path": each(b"J1/extract/all.mrc", "S18"),
        "blob/idx": np.arange(len(rows), dtype="<u4"),
        "blob/psize_A": each(WIDTH / box),
        "ctf/exp_group_id": rows["rlnOpticsGroup"].to_numpy("<u4") - 1,
        "ctf/accel_kv": each(300),
        "ctf/cs_mm": each(2.7),
        "ctf/amp_contrast": each(0.1),
        "ctf/df1_A": rows["rlnDefocusU"].to_numpy("<f4"),
        "ctf/df2_A": rows["rlnDefocusV"].to_numpy("<f4"),
    }
    if posed:
        fields["alignments3D/pose"] = blobs.rotations.inv().as_rotvec().astype("<f4")
        fields["alignments3D/shift"] = rows[_ORIGINS].to_numpy("<f4") * box / WIDTH
    if "rlnMicrographName" in rows:
        fields["location/micrograph_uid"] = uids("rlnMicrographName")
        fields["location/micrograph_shape"] = each(MICROGRAPH, "<u4")
        fields["location/micrograph_psize_A"] = each(1)
        fields["location/center_x_frac"] = rows["rlnCoordinateX"].to_numpy("<f4") / MICROGRAPH[1]
        fields["location/center_y_frac"] = rows["rlnCoordinateY"].to_numpy("<f4") / MICROGRAPH[0]
    if "rlnImageOriginalName" in rows:
        fields["sym_expand/src_uid"] = uids("rlnImageOriginalName")
    if "rlnHelicalTubeID" in rows:
        fields["filament/filament_uid"] = uids("rlnHelicalTubeID")
    if "rlnRandomSubset" in rows:
        fields["alignments3D/split"] = rows["rlnRandomSubset"].to_numpy("<u4") - 1
    if "rlnClassNumber" in rows:
        fields["alignments3D/class"] = rows["rlnClassNumber"].to_numpy("<u4") - 1
    records = np.empty(len(rows), [(k, v.dtype, v.shape[1:]) for k, v in fields.items()])
    for key, column in fields.items():
        records[key] = column
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    with (folder / name).open("wb") as file:
        np.save(file, records)
    return folder / name


def read_cs(blobs, folder):
    return read_particles(write_cs(blobs, folder))


def read_cistem(blobs, folder):
    names = {
        "rlnAngleRot": "cisTEMAnglePhi",
        "rlnAngleTilt": "cisTEMAngleTheta",
        "rlnAnglePsi": "cisTEMAnglePsi",
        "rlnDefocusU": "cisTEMDefocus1",
        "rlnMicrographName": "cisTEMOriginalImageFilename",
        "rlnCoordinateX": "cisTEMOriginalXPosition",
        "rlnCoordinateY": "cisTEMOriginalYPosition",
        "rlnRandomSubset": "cisTEMAssignedSubset",
    }
    rows = blobs.rows
    table = rows.filter(list(names)).rename(columns=names)
    table = table.assign(
        cisTEMPositionInStack=np.arange(len(rows)) + 1,
        cisTEMXShift=-rows[_ORIGINS[0]],
        cisTEMYShift=-rows[_ORIGINS[1]],
        cisTEMPixelSize=WIDTH / blobs.images.shape[1],
        cisTEMMicroscopeVoltagekV=300.0,
        cisTEMMicroscopeCsMM=2.7,
        cisTEMAmplitudeContrast=0.1,
    )
    starfile.write(table, folder / "cistem.star")
    return read_particles(folder / "cistem.star", stack=_one_stack(blobs, folder))


def read_cryodrgn(blobs, folder):
    rows, box = blobs.rows, blobs.images.shape[1]
    ctf = np.tile([box, WIDTH / box, 0, 0, 0, 300, 2.7, 0.1, 0], (len(rows), 1))
    ctf[:, 2:4] = rows[["rlnDefocusU", "rlnDefocusV"]]
    poses = blobs.rotations.as_matrix(), rows[_ORIGINS].to_numpy() / WIDTH
    for name, value in {"ctf.pkl": ctf, "poses.pkl": poses}.items():
        (folder / name).write_bytes(pickle.dumps(value))
    files = {"ctf_file": folder / "ctf.pkl", "poses_file": folder / "poses.pkl"}
    return read_particles(_one_stack(blobs, folder), **files)
