"""How well a few points of a cloud match an image, in many places, with no image made for each.

The product of a point's image with another is that other's value at the point, once it has been
taken back through the CTF. So each place costs one reading of a canvas for every point.
"""

from dataclasses import replace
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.backend import Cloud, View
from hypermol.imaging.canvas import Canvas
from hypermol.imaging.canvas_transform import Plan, from_pixels, workspace
from hypermol.imaging.jit import compiled, helper
from hypermol.imaging.lattice import LANES
from hypermol.imaging.products import NARROW, aligned
from hypermol.imaging.simd import clamp, floor, load, load_quads, store, store_nodes, total, zeros
from hypermol.imaging.splat import on_canvas
from hypermol.imaging.splat_kernels import close, empty_windows, widen


def subset(cloud: Cloud, chosen: Array, fields: Array) -> tuple[Cloud, Array]:
    """The cloud of the mean masses of some points (L,), and their fields (d, 3, L) in its order."""
    runs = [np.flatnonzero((run.start <= chosen) & (chosen < run.stop)) for run in cloud.runs]
    sizes = [-(-len(run) // LANES) * LANES for run in runs]
    order = np.concatenate([np.resize(run, size) for run, size in zip(runs, sizes, strict=True)])
    masses, once = np.zeros((len(cloud.masses), len(order)), np.float32), np.unique(order, True)[1]
    masses[0, once] = cloud.masses[0, chosen[order[once]]]
    points, modes = (each.take(chosen[order], -1) for each in (cloud.points, cloud.modes))
    starts = tuple(np.cumsum([0, *sizes[:-1]]).tolist())
    few = replace(cloud, points=points, masses=masses, modes=modes, starts=starts)
    return few, fields[..., order]


@helper
def _moved(places: Array, steps: Array, i: int, c: int, axis: int, j: int, edge: float) -> Any:
    """Along one axis, where 16 points are at one of the steps."""
    _, ways, _, size = places.shape
    at = (2 * i * ways + axis) * size + j
    place = load(places, at, zeros(NARROW))
    for way in range(1, ways):
        place = place + load(places, at + 2 * way * size, place) * steps[i, c, way - 1]
    return clamp(place, 0.0, edge)


@compiled()
def _read(
    plan: Plan, pixels: Any, images: Array, masses: Array, places: Array, steps: Array
) -> Array:
    """Bilinearly. Places (n, 1 + d, 2, L) are in cells, and are followed by their slopes."""
    tries, size, edge = steps.shape[1], len(masses), np.float32(plan.side - 1.001)
    out, like, work = np.empty(steps.shape[:2]), zeros(NARROW), workspace(plan)
    sheet, lanes = aligned(2 * plan.side * plan.pitch), empty_windows(1, plan.side)
    cells, within = aligned(tries * size).view(np.int32), aligned(2 * tries * size)
    window = np.empty(4, np.int32)
    for i in range(len(images)):
        for c in range(tries):
            for j in range(0, size, LANES):
                x = _moved(places, steps, i, c, 0, j, edge)
                y, at = _moved(places, steps, i, c, 1, j, edge), c * size + j
                column, row = floor(x), floor(y)
                widen(lanes, 0, (column, column, row, row))
                store_nodes(cells, at, row, column + column, 2 * plan.pitch)
                store(within, 2 * at, x - column)
                store(within, 2 * at + LANES, y - row)
        close(lanes, 0, plan.side, window)
        from_pixels(plan, images, window, work, pixels, i, sheet)
        for c in range(tries):
            sums = like
            for j in range(0, size, LANES):
                at = c * size + j
                near, below, far, beyond = load_quads(sheet, cells, at, like)
                x, y = load(within, 2 * at, like), load(within, 2 * at + LANES, like)
                near, far = near + y * (below - near), far + y * (beyond - far)
                sums = sums + load(masses, j, like) * (near + x * (far - near))
            out[i, c] = total(sums)
    return out


def matches(
    cloud: Cloud,
    view: View,
    index: Array,
    amplitudes: Array,
    images: Array,
    fields: Array,
    steps: Array,
) -> Array:
    """(n, C) the products of images (n, 2, P) with those of a small cloud's mean masses.

    Its points are moved from where `Backend.splat` has them, by steps (n, C, d) along fields
    (d, 3, L).
    """
    canvas = Canvas.of(view.k, index, cloud.radius)
    maps, shifts = (a.astype(np.float32, "C") for a in canvas.place(view.frames, view.offsets))
    bent = np.tensordot(amplitudes.astype(np.float32), cloud.modes, 1)
    if cloud.carriages is None:
        bent += cloud.points
    else:
        for run, carriage in zip(cloud.runs, cloud.carriages.swapaxes(0, 1), strict=True):
            bent[..., run] += carriage[..., :3] @ cloud.points[:, run] + carriage[..., 3:]
    places = np.empty((len(maps), 1 + len(fields), 2, bent.shape[2]), np.float32)
    places[:, 0] = maps[..., :3] @ bent + maps[..., 3:]
    places[:, 1:] = maps[:, None, :, :3] @ fields.astype(np.float32)
    transform = on_canvas(canvas, view, index, shifts)
    return _read(*transform, images, cloud.masses[0], places, steps.astype(np.float32, "C"))
