"""Small input files, written here without the code under test."""

import pickle
import shutil
import subprocess
from pathlib import Path

import mrcfile
import numpy as np
import pytest

SHARED = Path(__file__).resolve().parents[3] / "shared" / "data"
needs_relion = pytest.mark.skipif(not shutil.which("relion_project"), reason="needs RELION")

OPTICS = {
    "rlnOpticsGroup": [1],
    "rlnOpticsGroupName": ["one"],
    "rlnVoltage": [300.0],
    "rlnSphericalAberration": [2.7],
    "rlnAmplitudeContrast": [0.1],
    "rlnImagePixelSize": [2.0],
    "rlnImageSize": [8],
    "rlnImageDimensionality": [2],
}


def relion(program, *arguments, cwd):
    done = subprocess.run([program, *map(str, arguments)], cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def stack(path, count=6, box=8, seed=0, images=None):
    """Write a stack, of noise unless images are given, and return its images."""
    if images is None:
        images = np.random.default_rng(seed).standard_normal((count, box, box))
    path.parent.mkdir(parents=True, exist_ok=True)
    mrcfile.write(path, images.astype(np.float32), overwrite=True)
    return images.astype(np.float32)


def rows(count=6, file="p.mrcs", **columns):
    """A particle table; a column given as None is left out."""
    step = np.arange(count)
    table = {
        "rlnImageName": [f"{i + 1:06d}@{file}" for i in step],
        "rlnOpticsGroup": [1] * count,
        "rlnDefocusU": 15000.0 + 100 * step,
        "rlnDefocusV": 14000.0 + 100 * step,
        "rlnDefocusAngle": 30.0 + step,
        "rlnAngleRot": 30.0 + step,
        "rlnAngleTilt": 60.0 + step,
        "rlnAnglePsi": 100.0 + step,
        "rlnOriginXAngst": 1.5 + step % 6,
        "rlnOriginYAngst": -2.5 - step % 6,
        "rlnRandomSubset": 1 + step % 2,
    } | columns
    return {label: column for label, column in table.items() if column is not None}


def old_rows(count=6, **columns):
    """A RELION 3.0 table: 2 Å pixels, origins in pixels, the microscope in every row."""
    old = {
        "rlnOpticsGroup": None,
        "rlnOriginXAngst": None,
        "rlnOriginYAngst": None,
        "rlnOriginX": (1.5 + np.arange(count)) / 2,
        "rlnOriginY": (-2.5 - np.arange(count)) / 2,
        "rlnDetectorPixelSize": [5.0] * count,
        "rlnMagnification": [25000.0] * count,
        "rlnVoltage": [300.0] * count,
        "rlnSphericalAberration": [2.7] * count,
        "rlnAmplitudeContrast": [0.1] * count,
    }
    return rows(count, **(old | columns))


def cistem_rows(count=6, **columns):
    """The particles of `rows` and `OPTICS`, as cisTEM lists them."""
    step = np.arange(count)
    return {
        "cisTEMPositionInStack": step + 1,
        "cisTEMAnglePsi": 100.0 + step,
        "cisTEMAngleTheta": 60.0 + step,
        "cisTEMAnglePhi": 30.0 + step,
        "cisTEMXShift": -1.5 - step,
        "cisTEMYShift": 2.5 + step,
        "cisTEMDefocus1": 15000.0 + 100 * step,
        "cisTEMDefocus2": 14000.0 + 100 * step,
        "cisTEMDefocusAngle": 30.0 + step,
        "cisTEMPhaseShift": [0.0] * count,
        "cisTEMOccupancy": [100.0] * count,
        "cisTEMPixelSize": [2.0] * count,
        "cisTEMMicroscopeVoltagekV": [300.0] * count,
        "cisTEMMicroscopeCsMM": [2.7] * count,
        "cisTEMAmplitudeContrast": [0.1] * count,
        "cisTEMBeamTiltX": [0.0] * count,
        "cisTEMAssignedSubset": 1 + step % 2,
    } | columns


def star(path, **blocks):
    lines = []
    for name, table in blocks.items():
        lines += ["# version 30001"] * ("optics" in blocks) + ["", f"data_{name}", "", "loop_"]
        lines += [f"_{label} #{number}" for number, label in enumerate(table, 1)]
        lines += [" ".join(map(str, row)) for row in zip(*table.values(), strict=True)] + [""]
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path


def simple_star(folder, optics=None, **columns):
    """Six particles in p.star and p.mrcs."""
    stack(folder / "p.mrcs")
    return star(folder / "p.star", optics=OPTICS | (optics or {}), particles=rows(**columns))


def cs_fields(count=6, file="p.mrcs"):
    step = np.arange(count)

    def single(value, *shape):
        return np.full((count, *shape), value, "<f4")

    return {
        "uid": np.uint64(2**64 - 1) - step.astype(np.uint64),
        "blob/path": np.array([file] * count, "S"),
        "blob/idx": step.astype("<u4"),
        "blob/shape": np.full((count, 2), 8, "<u4"),
        "blob/psize_A": single(4),
        "blob/sign": single(-1),
        "ctf/exp_group_id": np.full(count, 23, "<u4"),
        "ctf/accel_kv": single(300),
        "ctf/cs_mm": single(2.7),
        "ctf/amp_contrast": single(0.1),
        "ctf/df1_A": single(15000 + 100 * step),
        "ctf/df2_A": single(14000),
        "ctf/df_angle_rad": single(np.pi / 6),
        "ctf/phase_shift_rad": single(np.pi / 4),
        "alignments3D/split": (step % 2).astype("<u4"),
        "alignments3D/pose": single(np.outer(1 + step, [0.1, -0.2, 0.3]), 3),
        "alignments3D/shift": single([3, -1], 2),
        "alignments3D/psize_A": single(2),
    }


def cs(path, fields):
    records = np.empty(len(fields["uid"]), [(k, v.dtype, v.shape[1:]) for k, v in fields.items()])
    for name, column in fields.items():
        records[name] = column
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        np.lib.format.write_array(file, records, version=(2, 0))
    return path


def pickled(path, value, protocol=4):
    path.write_bytes(pickle.dumps(value, protocol))
    return path


def ctf_table(count=6):
    """cryoDRGN's table for images that were 32 pixels of 0.5 Å."""
    table = np.tile(np.float32([32, 0.5, 15000, 14000, 30, 300, 2.7, 0.1, 45]), (count, 1))
    table[:, 2] += 100 * np.arange(count)
    return table


def everything(particles):
    return particles.images.read(np.arange(len(particles)))


def assert_same(a, b, atol=0.0):
    """Two particle sets agree in all that a reconstruction uses, but for the images."""
    for name in ("defocus", "phase_shift", "bfactor", "ctf_scale", "origins", "rotations", "half"):
        assert (getattr(a, name) is None) == (getattr(b, name) is None), name
        if getattr(a, name) is not None:
            np.testing.assert_allclose(getattr(a, name), getattr(b, name), 0, atol, err_msg=name)
    for i, j in set(zip(a.group, b.group, strict=True)):
        assert vars(a.optics[i]) | {"name": ""} == vars(b.optics[j]) | {"name": ""}
