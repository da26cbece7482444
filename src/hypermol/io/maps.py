"""Maps and masks: reading them in any layout, sampling them on other grids, writing them."""

import os
import re
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path
from typing import Any

import mrcfile
import numpy as np
import scipy.fft
from numpy.typing import ArrayLike
from scipy import ndimage

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.imaging.rotations import exp_map
from hypermol.io.files import reading, replacing
from hypermol.io.frames import Frame
from hypermol.io.limits import MAX_MAP_VOXELS
from hypermol.io.mrc import HEADER_BYTES, parse_header

_ROUND_OFF = 1e-5  # of a mask's largest value
_HIGHEST_RIPPLE = 0.1  # of the same. Those beside a hard edge reach 0.09
_ON_GRID = 1e-3  # voxels
_FARTHEST_START = 10  # map widths; ChimeraX takes a start index beyond as never set
_TURN_LABEL = re.compile(rb"Chimera rotation:" + rb"\s+(-?\d+\.?\d*)" * 4)


@dataclass(frozen=True)
class Map:
    """A density on cubic voxels."""

    data: Array  # [z, y, x] float32
    pixel_size: float  # Å
    origin: tuple[float, float, float] = (0.0, 0.0, 0.0)  # x, y, z in Å of voxel [0, 0, 0]
    box_center: Array | None = None  # (3,) the particles' box centre in those coordinates

    @property
    def extent(self) -> Array:
        """Its width (3,) in Å along x, y and z."""
        return np.array(self.data.shape[::-1]) * self.pixel_size

    @property
    def middle(self) -> Array:
        """Where its voxel n // 2 lies (3,), in Å."""
        return np.add(self.origin, np.array(self.data.shape[::-1]) // 2 * self.pixel_size)

    @property
    def has_origin(self) -> bool:
        return bool(np.abs(self.origin).max() >= _ON_GRID * self.pixel_size)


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
    starts = np.array([fields[f"n{a}start"] for a in "xyz"], float)[stored]
    origin = _origin(path, fields, steps, starts, data.shape)
    steps = _saved_turn(fields) @ steps
    if np.allclose(steps, steps[0, 0] * np.eye(3), rtol=0, atol=1e-4 * steps[0, 0]):
        return Map(data, float(str(np.float32(steps[0, 0]))), _triple(origin))
    return _made_cubic(path, data, steps, origin)


def _triple(values: ArrayLike) -> tuple[float, float, float]:
    x, y, z = np.broadcast_to(values, 3).astype(float).tolist()
    return x, y, z


def _is_ccp4(path: Path) -> bool:
    """Viewers go by the name, and read only the start indices of such a file."""
    return bool({".map", ".ccp4"} & set(map(str.lower, path.suffixes[-2:])))


def _origin(path: Path, fields: Any, steps: Array, starts: Array, shape: tuple[int, ...]) -> Array:
    """Where voxel [0, 0, 0] lies (3,), in Å. Like ChimeraX, this passes over fields of garbage."""
    origin = np.array(fields["origin"].tolist())
    sampling = max(*shape, *(int(fields[name]) for name in ("mx", "my", "mz")))
    starts = starts * (np.abs(starts).max() <= _FARTHEST_START * sampling)
    sound = (np.abs(origin) < np.linalg.norm(steps, axis=0) / np.finfo(np.float32).eps).all()
    if sound and origin.any() and not (_is_ccp4(path) and starts.any()):
        return origin
    return steps @ starts


def _saved_turn(fields: Any) -> Array:
    """The grid's rotation (3, 3) about its origin, which ChimeraX keeps in a label."""
    if found := _TURN_LABEL.search(fields["label"].tobytes()):
        *axis, degrees = map(float, found.groups())
        if any(axis):
            return exp_map(np.radians(degrees) * np.array(axis) / np.linalg.norm(axis))
    return np.eye(3)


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
    values = mask.data / peak
    return replace(mask, data=np.where(values > _ripple_height(values), values, 0))


def _ripple_height(values: Array) -> float:
    """The level up to which a mask's values are noise. A soft edge only falls, and ripples rise.

    Rescaling or filtering in Fourier space leaves them all over the box, clipped at 0 or not.
    """
    level = max(_ROUND_OFF, -float(values.min()))
    (bounds,) = ndimage.find_objects((values > level).view(np.uint8))
    near = values[bounds]
    crests = (near < _HIGHEST_RIPPLE) & (near == ndimage.maximum_filter(near, 3, mode="nearest"))
    return float(near[crests].max(initial=level))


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
    path, origin = Path(path), _triple(0.0 if origin is None else origin)
    with replacing(path) as temporary, mrcfile.new(temporary) as file:
        file.set_data(np.ascontiguousarray(data, np.float32))
        file.voxel_size = pixel_size
        file.header.origin = origin
        file.header.label[0] = b"hypermol"
        steps = np.array(origin) / pixel_size
        if _is_ccp4(path) and np.abs(steps - steps.round()).max() < _ON_GRID:
            file.header.nxstart, file.header.nystart, file.header.nzstart = steps.round()


def write_on_grid(
    path: str | os.PathLike[str], data: Array, pixel_size: float, origin: ArrayLike | None
) -> None:
    """`write_map`, but sampled anew if the origin is not a whole number of voxels.

    The density stays where it is. Phenix ignores any other origin, and CCP4 files cannot hold one.
    """
    steps = np.array(_triple(0.0 if origin is None else origin)) / pixel_size
    whole = np.sign(steps) * np.ceil(np.abs(steps) - 0.5 - _ON_GRID) + 0.0  # a half goes towards 0
    write_map(path, _shifted(data, steps - whole), pixel_size, whole * pixel_size)


def read_from_grid(path: str | os.PathLike[str], origin: ArrayLike | None) -> Array:
    """The values [z, y, x] that `write_on_grid` was given with this origin."""
    map = read_map(path)
    if origin is None:
        return map.data
    return _shifted(map.data, np.subtract(map.origin, origin) / map.pixel_size)


def _shifted(data: Array, steps: Array) -> Array:
    """A periodic map moved by x, y, z voxels, within its range if that starts at 0 or above."""
    if np.abs(steps).max() < _ON_GRID:
        return data
    spectrum = ndimage.fourier_shift(scipy.fft.rfftn(data), steps[::-1], data.shape[-1])
    moved = scipy.fft.irfftn(spectrum, data.shape).astype(np.float32)
    return moved if data.min() < 0 else moved.clip(data.min())


def resample(
    map: Map,
    box: int,
    pixel_size: float,
    center: ArrayLike = (0.0, 0.0, 0.0),
    *,
    half_width: float | None = None,
) -> Array:
    """The map on a cubic grid [z, y, x] whose index box // 2 is `center` Å from the box centre.

    A map with no `box_center` is placed in a box of this `half_width` in Å, which by default is
    the grid's. Values are interpolated linearly, and are 0 outside the map.
    """
    half_width = box // 2 * pixel_size if half_width is None else half_width
    corner = map.origin - Frame(2 * half_width).center_in(map)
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
