"""Images of a bent cloud of points on the CPU, and their adjoint: the arguments of the kernels."""

from functools import lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging import splat_kernels
from hypermol.imaging.canvas import Canvas
from hypermol.imaging.canvas_transform import Plan, pixel_entries, plan
from hypermol.imaging.lattice import LANES
from hypermol.imaging.products import GROUP, grouped

if TYPE_CHECKING:
    from hypermol.imaging.backend import Cloud, View

# Particles that share each pass over the cloud. Their sheets must share the cache, too, so more of
# them pay only when the modes have so many bytes that they come from main memory.
_BATCH, _LARGE_BATCH, _LARGE_MODES = 2 * GROUP, 4 * GROUP, 1 << 23
_AT_REST = np.eye(3, 4, dtype=np.float32)


def _require(name: str, array: Array, *shape: int) -> None:
    """The kernels check no index, so that a wrong shape would overwrite memory."""
    if array.shape != shape or array.dtype != np.float32 or not array.flags.c_contiguous:
        raise ValueError(f"{name} must be C-contiguous float32 of shape {shape}")


@lru_cache(maxsize=64)
def _tiles(starts: tuple[int, ...], size: int) -> Array:
    """(T, 3) the first point of each tile, how many it has, and their run."""
    step = splat_kernels.TILE
    return np.array(
        [
            (first, min(step, stop - first), number)
            for number, (start, stop) in enumerate(pairwise((*starts, size)))
            for first in range(start, stop, step)
        ],
        np.int64,
    ).reshape(-1, 3)


def whole_windows(count: int) -> Array:
    """(count, 4) `Cloud.windows` that hold any canvas."""
    return np.tile(np.array([0, 1 << 20] * 2, np.int32), (count, 1))


@lru_cache(maxsize=32)
def _entries(index: bytes, kind: np.dtype, rows: int) -> tuple[Array, Array]:
    return pixel_entries(np.frombuffer(index, kind).reshape(-1, 2), rows)


def on_canvas(
    canvas: Canvas, view: "View", index: Array, shifts: Array
) -> tuple[Plan, tuple[Array, ...]]:
    """The plan and the *pixels* of `canvas_transform`, given what `Canvas.place` has left."""
    transform = plan(canvas.band, canvas.period, canvas.side)
    entries = _entries(index.tobytes(), index.dtype, transform.rows)
    return transform, (view.k, shifts, view.transfer, *entries)


def _arguments(
    cloud: "Cloud", view: "View", index: Array, weights: Array, amplitudes: Array, images: Array
) -> tuple[Canvas, tuple[Any, ...]]:
    count, size, pixels = len(images), cloud.points.shape[1], view.k.shape[1]
    runs = len(cloud.starts)
    moves: Array = np.empty((0, runs, 2, 4), np.float32)
    if any(number % LANES or not 0 <= number <= size for number in (size, *cloud.starts)):
        raise ValueError(f"points must be padded to a multiple of {LANES}, in each run")
    if pixels % LANES:
        raise ValueError(f"pixels must be padded to a multiple of {LANES}")
    if {len(weights), len(amplitudes), len(view.frames), len(view.offsets)} != {count}:
        raise ValueError("each image needs a frame, an offset, weights and amplitudes")
    weights = weights.reshape(count, runs, weights.shape[1] // runs).swapaxes(0, 1)
    _require("points", cloud.points, 3, size)
    _require("masses", cloud.masses, weights.shape[2], size)
    _require("modes", cloud.modes, amplitudes.shape[1], 3, size)
    _require("k", view.k, 2, pixels)
    _require("transfer", view.transfer, count, pixels)
    _require("images", images, count, 2, pixels)
    canvas = Canvas.of(view.k, index, cloud.radius)
    maps, shifts = (a.astype(np.float32, "C") for a in canvas.place(view.frames, view.offsets))
    if cloud.carriages is not None:
        _require("carriages", cloud.carriages, count, runs, 3, 4)
        moves = np.ascontiguousarray(maps[:, None, :, :3]) @ (cloud.carriages - _AT_REST)
    windows = whole_windows(count) if cloud.windows is None else cloud.windows
    if windows.shape != (count, 4):
        raise ValueError("each image needs a window")
    transform, pixels_of = on_canvas(canvas, view, index, shifts)
    return canvas, (
        (cloud.points, cloud.masses, cloud.modes, _tiles(cloud.starts, size)),
        (maps, grouped(weights), grouped(amplitudes), moves),
        pixels_of,
        (transform, np.float32(canvas.reach), windows),
        _LARGE_BATCH if cloud.modes.nbytes > _LARGE_MODES else _BATCH,
    )


def splat(
    cloud: "Cloud", view: "View", index: Array, weights: Array, amplitudes: Array, out: Array
) -> None:
    """See `Backend.splat`."""
    splat_kernels.splat(*_arguments(cloud, view, index, weights, amplitudes, out)[1], out)


def gather(
    cloud: "Cloud",
    view: "View",
    index: Array,
    weights: Array,
    amplitudes: Array,
    images: Array,
    by_mass: Array | None,
    by_mode: Array | None,
    slopes: Array | None,
) -> None:
    """See `Backend.gather`."""
    canvas, arguments = _arguments(cloud, view, index, weights, amplitudes, images)
    outputs = []
    for name, out, like in (("by_mass", by_mass, cloud.masses), ("by_mode", by_mode, cloud.modes)):
        if out is not None:
            _require(name, out, *like.shape)
        outputs.append(np.empty((0, *like.shape[1:]), np.float32) if out is None else out)
    bent, runs = 8 + len(cloud.modes), 0 if cloud.carriages is None else len(cloud.starts)
    found = np.empty((0 if slopes is None else len(images), bent + 8 * runs), np.float32)
    splat_kernels.gather(*arguments, images, *outputs, found)
    if slopes is None:
        return
    moments = found[:, :8].reshape(-1, 2, 4)
    if cloud.carriages is not None:
        by_move, maps = found[:, bent:].reshape(-1, runs, 2, 4), arguments[1][0]
        moments[..., :3] += (by_move @ (cloud.carriages - _AT_REST).mT).sum(1)
        slopes[:, -12 * runs :] = (maps[:, None, :, :3].mT @ by_move).reshape(len(images), -1)
    slopes[:, :5] = canvas.pose_slopes(view.frames, moments)
    slopes[:, 5 : bent - 3] = found[:, 8:bent]
