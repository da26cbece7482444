"""cryoDRGN's inputs: a stack or a list of stacks, with pickles that match it row by row."""

import os
from dataclasses import replace
from pathlib import Path

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.files import absolute, reading, text_chunks
from hypermol.io.pickles import load_arrays
from hypermol.io.source import Source
from hypermol.io.stacks import Stack, StackImages
from hypermol.io.table import image_column, numbers

_CTF_COLUMNS = (
    "rlnDefocusU",
    "rlnDefocusV",
    "rlnDefocusAngle",
    "rlnVoltage",
    "rlnSphericalAberration",
    "rlnAmplitudeContrast",
    "rlnPhaseShift",
)


def listed_stacks(path: Path) -> list[str]:
    """The names in a .txt list of stacks."""
    with reading(path) as file:
        lines = [line.strip() for line in b"".join(text_chunks(path, file)).splitlines()]
    names = [os.fsdecode(line) for line in lines if line and not line.startswith(b"#")]
    if not names:
        raise InputError(f"{path}: it lists no stacks")
    return names


def whole_stacks(stacks: list[Stack]) -> tuple[Source, StackImages]:
    """Every image of these stacks, in order."""
    which = np.repeat(np.arange(len(stacks)), [stack.count for stack in stacks])
    index = np.concatenate([np.arange(stack.count) for stack in stacks])
    files = np.array([os.fsencode(stack.name) for stack in stacks])
    names = image_column(index, files[which])
    source = Source("cryoDRGN", {"particles": {"rlnImageName": names}})
    return source, StackImages(stacks, which, index)


def with_ctf(source: Source, path: Path, box: Array) -> Source:
    """The source with a CTF pickle's values in place of its own.

    The pickle describes the images before any downsampling, so the pixel size follows from the
    stored boxes (N,), where those are known (not 0).
    """
    arrays = load_arrays(path)
    if len(arrays) != 1 or arrays[0].ndim != 2 or arrays[0].shape[1] != 9:
        shapes = ", ".join(str(array.shape) for array in arrays)
        raise InputError(f"{path}: expected a CTF table of shape (N, 9), found {shapes}")
    _check_count(path, arrays[0], len(box))
    columns = dict(zip(("box", "pixel size", *_CTF_COLUMNS), arrays[0].T, strict=True))
    for label in list(columns):
        if numbers(path, columns, label) is None:
            if label in ("box", "pixel size", "rlnDefocusU"):
                raise InputError(f"{path}: its column of {label} has no values")
            del columns[label]
    original, size = columns.pop("box"), columns.pop("pixel size")
    if not ((original >= 1) & (original < 2**31) & (size > 0)).all():
        raise InputError(f"{path}: its first two columns, box and pixel size, must be positive")
    box = np.where(box > 0, box, original).astype(np.int64)
    columns |= {"rlnImageSize": box, "rlnImagePixelSize": original * size / box}
    blocks = source.with_particles(source.particles | columns).blocks
    if source.optics:
        blocks["optics"] = {k: v for k, v in source.optics.items() if k not in columns}
    return replace(source, blocks=blocks, side_files=(*source.side_files, absolute(path)))


def read_poses(path: Path, count: int) -> tuple[Array, Array | None]:
    """Rotations (N, 3, 3), and shifts (N, 2) as fractions of the box if the pickle has them."""
    arrays = load_arrays(path)
    if [array.shape[1:] for array in arrays] not in ([(3, 3)], [(3, 3), (2,)]):
        shapes = ", ".join(str(array.shape) for array in arrays)
        raise InputError(f"{path}: expected rotations (N, 3, 3) and shifts (N, 2), found {shapes}")
    for array in arrays:
        _check_count(path, array, count)
    matrices = arrays[0]
    with np.errstate(all="ignore"):
        error = np.abs(matrices @ matrices.swapaxes(1, 2) - np.eye(3)).max(axis=(1, 2))
        proper = (error < 1e-2) & (np.linalg.det(matrices) > 0)
    if not proper.all():
        raise InputError(f"{path}: the matrix of particle {proper.argmin() + 1} is not a rotation")
    if len(arrays) == 1:
        return matrices, None
    inside = (np.abs(arrays[1]) <= 1).all(axis=1)
    if not inside.all():
        raise InputError(
            f"{path}: the shift of particle {inside.argmin() + 1} is not a fraction of the box; "
            "if the shifts are in pixels, parse the poses again with a current cryoDRGN"
        )
    return matrices, arrays[1]


def _check_count(path: Path, array: Array, count: int) -> None:
    if len(array) != count:
        raise InputError(f"{path}: it has {len(array)} rows, but there are {count} images")
