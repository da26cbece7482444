"""Maps and masks: reading them in any layout, placing them in the particles' box, writing them."""

import os
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path
from typing import Any

import mrcfile
import numpy as np
from numpy.typing import ArrayLike
from scipy import ndimage

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.files import reading, replacing
from hypermol.io.limits import MAX_MAP_VOXELS
from hypermol.io.mrc import HEADER_BYTES, parse_header

_ROUND_OFF = 1e-5  # of a mask's largest value


@dataclass(frozen=True)
class Map:
    """A density on cubic voxels."""

    data: Array  # [z, y, x] float32
    pixel_size: float  # Å
    origin: tuple[float, float, float] = (0.0, 0.0, 0.0)  # x, y, z in Å of voxel [0, 0, 0]


def read_map(path: str | os.PathLike[str]) -> Map:
    """Read an MRC or CCP4 map, compressed or not. A skewed or stretched grid is made cubic."""
    path = Path(path)
    with reading(path) as file:
        header = parse_header(path, file.read(HEADER_BYTES))
        if header.data_bytes > MAX_MAP_VOXELS * header.dtype.itemsize:
            raise InputError(f"{path}: {header.shape} voxels are over the limit, {MAX_MAP_VOXELS}")
        file.seek(header.offset)
        raw = bytearray()
        while piece := file.read(min(2**24, header.data_bytes - len(raw))):
            raw += piece
        file.read(1)  # a compressed file's checksum is tested at its end
    if len(raw) < header.data_bytes:
        raise InputError(f"{path}: truncated: {len(raw)} of {header.data_bytes} bytes of data")
    if min(header.shape) < 2:
        raise InputError(f"{path}: this is a single image, not a 3-D map")
    fields = header.fields
    axes = [int(fields[name]) - 1 for name in ("mapc", "mapr", "maps")]
    if axes == [-1, -1, -1]:
        axes = [0, 1, 2]
    if sorted(axes) != [0, 1, 2]:
        raise InputError(f"{path}: its axis order {[a + 1 for a in axes]} is not one of 1, 2, 3")
    stored = np.argsort(axes)  # for x, y and z: whether it runs along columns, rows or sections
    data = np.frombuffer(raw, header.dtype).reshape(header.shape).transpose(2 - stored[::-1])
    data = np.ascontiguousarray(data, np.float32)
    if not np.isfinite(data).all():
        raise InputError(f"{path}: some voxels are NaN or infinite")
    steps = _voxel_edges(path, fields, data.shape[::-1])
    origin = np.array(fields["origin"].tolist())
    if not np.isfinite(origin).all():
        raise InputError(f"{path}: its origin is not a number")
    if not origin.any():
        origin = steps @ np.array([fields[f"n{a}start"] for a in "xyz"])[stored]
    if np.allclose(steps, steps[0, 0] * np.eye(3), rtol=0, atol=1e-4 * steps[0, 0]):
        return Map(data, float(str(np.float32(steps[0, 0]))), _triple(origin))
    return _made_cubic(path, data, steps, origin)


def _triple(values: ArrayLike) -> tuple[float, float, float]:
    x, y, z = np.broadcast_to(values, 3).astype(float).tolist()
    return x, y, z


def _voxel_edges(path: Path, fields: Any, shape: tuple[int, ...]) -> Array:
    """A voxel's three edges in Å, as the columns of a matrix."""
    cell = np.array(fields["cella"].tolist())
    sampling = np.array([fields[name] for name in ("mx", "my", "mz")])
    lengths = cell / np.where(sampling > 0, sampling, shape)
    if not ((lengths > 1e-3) & (lengths < 1e5)).all():
        raise InputError(
            f"{path}: its header has no pixel size; set one, for example with "
            "relion_image_handler --force_header_angpix"
        )
    angles = np.array(fields["cellb"].tolist())
    if not angles.any() or (angles == 90).all():
        return np.diag(lengths)
    a, b, c = np.cos(np.radians(np.nan_to_num(angles, posinf=0, neginf=0)))
    metric = np.array([[1, c, b], [c, 1, a], [b, a, 1]])
    if np.linalg.det(metric) < 1e-3:
        raise InputError(f"{path}: its cell angles {angles.tolist()} enclose no volume")
    return np.linalg.cholesky(metric).T * lengths


def _made_cubic(path: Path, data: Array, steps: Array, origin: Array) -> Map:
    size = float(np.linalg.norm(steps, axis=0).min())
    corners = np.array(list(product(*[(0, n - 1) for n in data.shape[::-1]]))) @ steps.T
    low = corners.min(axis=0)
    shape = np.ceil(np.ptp(corners, axis=0) / size - 1e-3) + 1
    if shape.prod() > min(MAX_MAP_VOXELS, 1000 * data.size):
        raise InputError(f"{path}: its voxels are too far from cubes to be resampled")
    inverse = np.linalg.inv(steps)
    matrix, offset = (size * inverse)[::-1, ::-1], (inverse @ low)[::-1]
    cubic = ndimage.affine_transform(
        data, matrix, offset, tuple(shape[::-1].astype(int)), order=1, mode="grid-constant"
    )
    return Map(cubic, size, _triple(origin + low))


def read_mask(path: str | os.PathLike[str]) -> Map:
    """Read a mask, scaled to a largest value of 1 and exactly 0 where it has no support."""
    mask = read_map(path)
    peak = float(mask.data.max())
    if peak <= _ROUND_OFF:
        raise InputError(f"{path}: the mask is empty")
    if mask.data.min() < -0.25 * peak:
        raise InputError(
            f"{path}: its values run from {mask.data.min():g} to {peak:g}; a mask's lie in 0 to 1"
        )
    return replace(mask, data=np.where(mask.data > _ROUND_OFF * peak, mask.data / peak, 0))


def overlay_origin(
    box: int, pixel_size: float, stored_box: int, stored_pixel_size: float
) -> tuple[float, float, float]:
    """The origin at which a map's centre meets that of a map in the particles' stored box.

    After a Fourier crop it is 0 if both boxes are even.
    """
    return _triple(round(stored_box // 2 * stored_pixel_size - box // 2 * pixel_size, 6))


def write_map(
    path: str | os.PathLike[str], data: Array, pixel_size: float, origin: ArrayLike | None = None
) -> None:
    """Write a float32 map [z, y, x] atomically; equal maps give equal files.

    `origin` is x, y, z in Å of voxel [0, 0, 0]. The default, 0, is RELION's and cryoSPARC's.
    """
    with replacing(Path(path)) as temporary, mrcfile.new(temporary) as file:
        file.set_data(np.ascontiguousarray(data, np.float32))
        file.voxel_size = pixel_size
        file.header.origin = _triple(0.0 if origin is None else origin)
        file.header.label[0] = b"hypermol"


def first_voxel(map: Map, half_width: float) -> Array:
    """Where voxel [0, 0, 0] lies: x, y, z in Å from the centre of the particles' box.

    `half_width` is D // 2 pixels of that box, in Å. A map with origin 0 is centred on the box,
    whatever its size. Any other lies where a viewer shows it: over RELION's maps, whose centre
    is at `half_width` on every axis, or over maps centred on 0, whichever is nearer.
    """
    middle = np.array(map.data.shape[::-1]) // 2 * map.pixel_size
    origin = np.array(map.origin, float)
    if np.abs(origin).max() < 1e-3 * map.pixel_size:
        return -middle
    return min((origin - half_width, origin), key=lambda at: float(np.linalg.norm(at + middle)))


def resample(
    map: Map,
    box: int,
    pixel_size: float,
    center: ArrayLike = (0.0, 0.0, 0.0),
    *,
    half_width: float | None = None,
) -> Array:
    """The map on a cubic grid [z, y, x] whose index box // 2 is `center` Å from the box centre.

    `half_width` is that of `first_voxel`; by default the particles' box is as wide as this grid.
    Values are interpolated linearly, and are 0 outside the map.
    """
    corner = first_voxel(map, box // 2 * pixel_size if half_width is None else half_width)
    ratio = pixel_size / map.pixel_size
    ratio = 1.0 if abs(ratio - 1) < 1e-5 else ratio
    first = (np.asarray(center, float) - corner) / map.pixel_size - box // 2 * ratio
    first = np.where(np.abs(first - first.round()) < 1e-3, first.round(), first)
    data = np.asarray(map.data, np.float32)
    if ratio > 1:  # so that detail finer than the new grid does not alias
        data = ndimage.gaussian_filter(data, (ratio - 1) / 2, mode="nearest", truncate=2.5)
    return ndimage.affine_transform(
        data, ratio * np.eye(3), first[::-1], (box,) * 3, order=1, mode="grid-constant"
    )
