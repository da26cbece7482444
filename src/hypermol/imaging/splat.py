"""Images of a bent cloud of points on the CPU, and their adjoint: the arguments of the kernels."""

from typing import TYPE_CHECKING, Any

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging import splat_kernels
from hypermol.imaging.canvas import Canvas
from hypermol.imaging.canvas_transform import pixel_entries, plan
from hypermol.imaging.lattice import LANES
from hypermol.imaging.products import GROUP, grouped

if TYPE_CHECKING:
    from hypermol.imaging.backend import Cloud, View

# Particles that share each pass over the cloud. Their sheets must share the cache, too, so more of
# them pay only when the modes have so many bytes that they come from main memory.
_BATCH, _LARGE_BATCH, _LARGE_MODES = 2 * GROUP, 4 * GROUP, 1 << 23


def _require(name: str, array: Array, *shape: int) -> None:
    """The kernels check no index, so that a wrong shape would overwrite memory."""
    if array.shape != shape or array.dtype != np.float32 or not array.flags.c_contiguous:
        raise ValueError(f"{name} must be C-contiguous float32 of shape {shape}")


def _arguments(
    cloud: "Cloud", view: "View", index: Array, weights: Array, amplitudes: Array, images: Array
) -> tuple[Canvas, tuple[Any, ...]]:
    count, size, pixels = len(images), cloud.points.shape[1], view.k.shape[1]
    if size % LANES or pixels % LANES:
        raise ValueError(f"points and pixels must be padded to a multiple of {LANES}")
    if {len(weights), len(amplitudes), len(view.frames), len(view.offsets)} != {count}:
        raise ValueError("each image needs a frame, an offset, weights and amplitudes")
    _require("points", cloud.points, 3, size)
    _require("masses", cloud.masses, weights.shape[1], size)
    _require("modes", cloud.modes, amplitudes.shape[1], 3, size)
    _require("k", view.k, 2, pixels)
    _require("transfer", view.transfer, count, pixels)
    _require("images", images, count, 2, pixels)
    canvas = Canvas.of(view.k, index, cloud.radius)
    maps, shifts = (a.astype(np.float32, "C") for a in canvas.place(view.frames, view.offsets))
    transform = plan(canvas.band, canvas.period, canvas.side)
    return canvas, (
        (cloud.points, cloud.masses, cloud.modes),
        (maps, grouped(weights), grouped(amplitudes)),
        (view.k, shifts, view.transfer, *pixel_entries(index, transform.rows)),
        (transform, np.float32(canvas.reach)),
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
    found = np.empty((0 if slopes is None else len(images), 8 + len(cloud.modes)), np.float32)
    splat_kernels.gather(*arguments, images, *outputs, found)
    if slopes is not None:
        slopes[:, :5] = canvas.pose_slopes(view.frames, found[:, :8].reshape(-1, 2, 4))
        slopes[:, 5:] = found[:, 8:]
