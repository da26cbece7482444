"""Particles given from Python: arrays, and the tables that `starfile` reads.

They are written to a STAR file and a stack, and read from there. So they meet every check that
files do, and give the same result.
"""

import os
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeGuard

import mrcfile
import numpy as np
import pandas as pd

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.rotations import matrix_to_euler
from hypermol.io.groups import REQUIRED
from hypermol.io.particles import Particles
from hypermol.io.read import read_particles
from hypermol.io.relion import ANGLES, DEFOCUS, ORIGINS, PIXEL_ORIGINS
from hypermol.io.write import write_tables

NAME = "(particles from Python)"  # in messages, where a file's name would stand
STACK = "given_images.mrcs"
_IMAGES = 1024  # that are converted at once


def is_path(value: Any) -> TypeGuard[str | os.PathLike[str]]:
    return isinstance(value, str | os.PathLike)


def read_given(
    particles: Any, scratch: Path, arrays: Mapping[str, Any], **reading: Any
) -> Particles:
    """A file, a table, a dict of tables, or images (N, D, D). Images end up in `scratch`.

    `arrays` may hold `rotations`, `origins` and `defocus`. The rest is for `read_particles`, but
    that its `stack` may be images too.
    """
    arrays, stack = {k: v for k, v in arrays.items() if v is not None}, reading.get("stack")
    images = None if stack is None or is_path(stack) else stack
    if is_path(particles):
        for name in [*arrays, *["stack"] * (images is not None)]:
            raise InputError(
                f"{particles}: an array as {name} goes with images or a table in place of this "
                "file. starfile.read gives the tables of a STAR file."
            )
        return read_particles(particles, **reading)
    if isinstance(particles, pd.DataFrame | Mapping):
        tables = _tables(particles)
    elif stack is not None:
        raise InputError(f"{NAME}: are images themselves, so leave out stack")
    else:
        images, tables = _numbers("the images", particles), {}
        _require_optics(reading, "defocus" in arrays)
    if images is not None:
        names = [f"{i + 1:06d}@{STACK}" for i in range(_write_stack(scratch / STACK, images))]
        table = tables.get("particles", pd.DataFrame(index=range(len(names))))
        if len(table) != len(names):
            raise InputError(f"{NAME}: the table has {len(table)} rows for {len(names)} images")
        tables["particles"] = table.assign(rlnImageName=names)
        reading |= {"stack": None, "datadir": scratch}
    elif stack is None:
        reading["datadir"] = reading.get("datadir") or Path.cwd()
    tables["particles"] = _with_arrays(tables["particles"], arrays)
    with _renamed(star := scratch / "particles.star"):
        write_tables(star, tables)
        return replace(read_particles(star, **reading), path=Path(NAME))


@contextmanager
def _renamed(file: Path) -> Iterator[None]:
    """Let errors and warnings speak of what the user gave, not of the file that stands for it."""
    said: list[warnings.WarningMessage] = []
    try:
        with warnings.catch_warnings(record=True) as said:
            warnings.simplefilter("always")
            yield
    except InputError as error:
        raise InputError(str(error).replace(str(file), NAME)) from None
    finally:
        for warning in said:
            warnings.warn(str(warning.message).replace(str(file), NAME), warning.category, 2)


def _tables(given: Any) -> dict[str, pd.DataFrame]:
    """By block. One of single values comes from `starfile` as a dict."""
    blocks = {"particles": given} if isinstance(given, pd.DataFrame) else dict(given)
    tables = {}
    for name, block in blocks.items():
        if not isinstance(block, pd.DataFrame | pd.Series | Mapping):
            raise InputError(
                f"{NAME}: a dict holds a table for each block of a STAR file, and {name!r} is a "
                f"{type(block).__name__}. Give columns as one DataFrame."
            )
        table = block if isinstance(block, pd.DataFrame) else pd.DataFrame([dict(block)])
        if not table.columns.is_unique:
            raise InputError(f"{NAME}: the table {name!r} has one column twice")
        tables[str(name)] = table.rename(columns=lambda label: str(label).removeprefix("_"))
    others = [name for name in tables if name not in ("general", "optics")]
    if "particles" not in tables and len(others) != 1:
        raise InputError(f"{NAME}: has no table named 'particles', only {', '.join(tables)}")
    return tables if "particles" in tables else {"particles": tables.pop(others[0])} | tables


def _require_optics(reading: Mapping[str, Any], has_ctf: bool) -> None:
    given = {key for key, value in (reading.get("optics") or {}).items() if value is not None}
    missing = [key for key in (REQUIRED if has_ctf else ["pixel_size"]) if key not in given]
    if missing and reading.get("ctf_file") is None:
        wanted = ", ".join(f'"{key}": ...' for key in missing)
        raise InputError(f"{NAME}: images alone do not tell their optics; add optics={{{wanted}}}")


def _numbers(name: str, values: Any) -> Array:
    try:
        array = np.asarray(values.detach().cpu() if hasattr(values, "detach") else values)
    except (TypeError, ValueError):
        array = np.array(None)
    if array.dtype.kind not in "iuf":
        found = array.dtype if isinstance(values, np.ndarray) else f"a {type(values).__name__}"
        raise InputError(f"{NAME}: {name} should be an array of real numbers, not {found}")
    return array


def _write_stack(path: Path, given: Any) -> int:
    images = _numbers("the images", given)
    if images.ndim != 3 or images.shape[1] != images.shape[2] or not images.size:
        raise InputError(f"{NAME}: the images should have shape (N, D, D), not {images.shape}")
    try:
        with mrcfile.new(path) as stack:  # its header alone: a mapped file would crash a full disk
            header = stack.header.copy()
        header.nz, header.ny, header.nx = header.mz, header.my, header.mx = images.shape
        header.mode, header.ispg = 2, 0
        with path.open("wb") as file, np.errstate(over="ignore"):
            file.write(header.tobytes())
            for first in range(0, len(images), _IMAGES):
                file.write(images[first : first + _IMAGES].astype(np.float32).tobytes())
    except OSError as error:
        raise InputError(
            f"{path}: the images cannot be written here ({error.strerror}). Set TMPDIR to a folder "
            "with room for them."
        ) from error
    return len(images)


def _with_arrays(table: pd.DataFrame, arrays: Mapping[str, Any]) -> pd.DataFrame:
    """The table with the columns that the arrays stand for, in place of its own."""
    labels: tuple[str, ...]
    shapes: dict[str, list[Any]] = {"rotations": [(3, 3)], "origins": [(2,)], "defocus": [(3,), ()]}
    for name, given in arrays.items():
        values, allowed = (
            _numbers(name, given).astype(float),
            [(len(table), *s) for s in shapes[name]],
        )
        if values.shape not in allowed:
            wanted = " or ".join(map(str, allowed))
            raise InputError(f"{NAME}: {name} should have shape {wanted}, not {values.shape}")
        if not (finite := np.isfinite(values).reshape(len(values), -1).all(1)).all():
            raise InputError(f"{NAME}: {name} of particle {finite.argmin() + 1} is not finite")
        if name == "rotations":
            labels, values = ANGLES, matrix_to_euler(_proper(values))
        elif name == "origins":
            labels, table = ORIGINS, table.drop(columns=list(PIXEL_ORIGINS), errors="ignore")
        else:
            labels, values = DEFOCUS, values if values.ndim == 2 else np.outer(values, [1, 1, 0])
        table = table.assign(**dict(zip(labels, values.T, strict=True)))
    return table


def _proper(matrices: Array) -> Array:
    error = np.abs(matrices @ matrices.mT - np.eye(3)).max((1, 2))
    if not (proper := (error < 1e-2) & (np.linalg.det(matrices) > 0)).all():
        raise InputError(f"{NAME}: the matrix of particle {proper.argmin() + 1} is not a rotation")
    return matrices
