"""The fused CPU kernels for a cloud of points. `splat` prepares their arguments.

A tile of points is bent for a group of particles at once, and for a whole batch before the next
tile, so that the modes are read from the cache. Then, particle by particle, it is placed on the
canvas 16 points at a time, and each point's four corners are added to, or read, as one short
vector: see the *sheets* and *pixels* of `canvas_transform`.

A *cloud* is (points, masses, modes). *Particles* are (maps, weights, amplitudes), the first from
`Canvas.place` and the others `products.grouped`. A *canvas* is (plan, reach).
"""

from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.canvas_transform import Plan, from_pixels, to_pixels, workspace
from hypermol.imaging.jit import compiled, helper
from hypermol.imaging.lattice import LANES
from hypermol.imaging.products import GROUP, NARROW, aligned, multiply
from hypermol.imaging.simd import (
    add_quads,
    clamp,
    floor,
    if_equal,
    load,
    load_quads,
    load_repeated,
    store,
    store_nodes,
    total,
    zeros,
)

TILE = 512  # points: shorter runs of each mode are fetched slowly from beyond the caches


@compiled(_nrt=False)
def _bend(cloud: Any, particles: Any, group: int, first: int, length: int, bent: Array) -> None:
    """Write a tile's x, y, z and mass for a group: `bent` is (GROUP, 4, TILE)."""
    (points, masses, modes), (_, weights, amplitudes) = cloud, particles
    size = points.shape[1]
    for axis in range(3):
        at, into = axis * size + first, (bent, axis * TILE, 4 * TILE)
        multiply(amplitudes, group, (modes, at, 3 * size), into, length, points, at)
    multiply(weights, group, (masses, first, size), (bent, 3 * TILE, 4 * TILE), length, points, -1)


@helper
def _row(maps: Array, i: int, axis: int) -> Any:
    like, at = zeros(NARROW), 8 * i + 4 * axis
    return (
        load_repeated(maps, at, like),
        load_repeated(maps, at + 1, like),
        load_repeated(maps, at + 2, like),
        load_repeated(maps, at + 3, like),
    )


@helper
def _point(bent: Array, at: int) -> Any:
    like = zeros(NARROW)
    return load(bent, at, like), load(bent, at + TILE, like), load(bent, at + 2 * TILE, like)


@helper
def _along(row: Any, point: Any, reach: float) -> Any:
    """Along one axis: the node before each point, how far beyond it lies, and 0 if clamped."""
    free = row[0] * point[0] + row[1] * point[1] + row[2] * point[2]
    held = clamp(free, -reach, reach)
    node = floor(held + row[3])
    return node, held + row[3] - node, if_equal(held, free, 1.0)


@helper
def _locate(maps: Array, i: int, bent: Array, length: int, canvas: Any, tile: Any) -> None:
    """Note the cells of a particle's tile, the places within them, and where points are free."""
    (plan, reach), (cells, places) = canvas, tile
    across, down, slot = _row(maps, i, 0), _row(maps, i, 1), 4 * TILE * (i % GROUP)
    for j in range(0, length, LANES):
        point = _point(bent, slot + j)
        x, y = _along(across, point, reach), _along(down, point, reach)
        store_nodes(cells, j, y[0], x[0] + x[0], 2 * plan.pitch)
        for c in range(2):
            store(places, 2 * c * TILE + j, x[c + 1])
            store(places, (2 * c + 1) * TILE + j, y[c + 1])


@helper
def _deposit(sheet: Array, bent: Array, slot: int, length: int, tile: Any) -> None:
    like, (cells, places) = zeros(NARROW), tile
    for j in range(0, length, LANES):
        mass, y = load(bent, slot + 3 * TILE + j, like), load(places, TILE + j, like)
        right = mass * load(places, j, like)
        left = mass - right
        add_quads(sheet, cells, j, (left - left * y, left * y, right - right * y, right * y))


@compiled()
def _scratch(plan: Plan, batch: int) -> Any:
    """A batch's sheets, a group's bent tile, and one particle's cells and places."""
    sheets = aligned(batch * 2 * plan.side * plan.pitch).reshape(batch, -1)
    return sheets, aligned(GROUP * 4 * TILE), (aligned(TILE).view(np.int32), aligned(4 * TILE))


@compiled()
def splat(cloud: Any, particles: Any, pixels: Any, canvas: Any, batch: int, out: Array) -> None:
    plan, size = canvas[0], cloud[0].shape[1]
    (sheets, bent, tile), work = _scratch(plan, batch), workspace(plan)
    for start in range(0, len(out), batch):
        stop = min(start + batch, len(out))
        for first in range(0, size, TILE):
            length = min(TILE, size - first)
            for i in range(start, stop):
                if i % GROUP == 0:
                    _bend(cloud, particles, i // GROUP, first, length, bent)
                _locate(particles[0], i, bent, length, canvas, tile)
                _deposit(sheets[i - start], bent, 4 * TILE * (i % GROUP), length, tile)
        for i in range(start, stop):
            to_pixels(plan, sheets[i - start], work, pixels, i, out)


@helper
def _sample(sheet: Array, bent: Array, slot: int, length: int, tile: Any, forces: bool) -> None:
    """Replace each mass by the canvas's value, and each place by the mass times the slope."""
    like, (cells, places) = zeros(NARROW), tile
    for j in range(0, length, LANES):
        a, b, c, d = load_quads(sheet, cells, j, like)
        x, y = load(places, j, like), load(places, TILE + j, like)
        twist = d - c - (b - a)
        by_x = c - a + y * twist
        if forces:
            mass = load(bent, slot + 3 * TILE + j, like)
            store(places, j, mass * by_x)
            store(places, TILE + j, mass * (b - a + x * twist))
        store(bent, slot + 3 * TILE + j, a + y * (b - a) + x * by_x)


@helper
def _add_moments(bent: Array, slot: int, length: int, places: Array, sums: Array, to: int) -> None:
    """Add the slopes by the eight entries of a particle's map."""
    like = zeros(NARROW)
    for axis in range(2):
        a = b = c = d = like
        for j in range(0, length, LANES):
            slope, (x, y, z) = load(places, axis * TILE + j, like), _point(bent, slot + j)
            free = slope * load(places, (axis + 2) * TILE + j, like)
            a, b, c, d = a + free * x, b + free * y, c + free * z, d + slope
        for entry, value in enumerate((a, b, c, d)):
            at = to + (4 * axis + entry) * LANES
            store(sums, at, load(sums, at, like) + value)


@helper
def _pull_back(maps: Array, i: int, length: int, places: Array, bent: Array) -> None:
    """Replace each point by the slope by it, in the cloud's frame."""
    like, across, down = zeros(NARROW), _row(maps, i, 0), _row(maps, i, 1)
    for j in range(0, length, LANES):
        x = load(places, j, like) * load(places, 2 * TILE + j, like)
        y = load(places, TILE + j, like) * load(places, 3 * TILE + j, like)
        for axis in range(3):
            store(bent, (4 * (i % GROUP) + axis) * TILE + j, across[axis] * x + down[axis] * y)


@helper
def _spread(
    bent: Array, slot: int, factors: Array, group: int, rows: Array, at: int, step: int
) -> None:
    """The adjoint of `_bend` in the masses or modes, for 16 points."""
    like, count = zeros(NARROW), factors.shape[1]
    a, b = load(bent, slot, like), load(bent, slot + 4 * TILE, like)
    c, d = load(bent, slot + 8 * TILE, like), load(bent, slot + 12 * TILE, like)
    for r in range(count):
        row = load(rows, at + r * step, like)
        for g, value in enumerate((a, b, c, d)):
            row = row + value * load_repeated(factors, (group * count + r) * GROUP + g, like)
        store(rows, at + r * step, row)


@helper
def _add_overlaps(modes: Array, first: int, length: int, bent: Array, sums: Array, to: int) -> None:
    """The adjoint of `_bend` in the amplitudes."""
    like, (count, _, size) = zeros(NARROW), modes.shape
    for r in range(count):
        a = b = c = d = like
        for j in range(0, length, LANES):
            for axis in range(3):
                row, at = load(modes, (3 * r + axis) * size + first + j, like), axis * TILE + j
                a = a + row * load(bent, at, like)
                b = b + row * load(bent, at + 4 * TILE, like)
                c = c + row * load(bent, at + 8 * TILE, like)
                d = d + row * load(bent, at + 12 * TILE, like)
        for g, value in enumerate((a, b, c, d)):
            at = to + (g * (8 + count) + 8 + r) * LANES
            store(sums, at, load(sums, at, like) + value)


@compiled()
def gather(
    cloud: Any,
    particles: Any,
    pixels: Any,
    canvas: Any,
    batch: int,
    images: Array,
    by_mass: Array,
    by_mode: Array,
    slopes: Array,
) -> None:
    """An output without rows is not computed. Slopes (n, 8 + K) are by map and amplitudes."""
    plan, size = canvas[0], cloud[0].shape[1]
    (sheets, bent, tile), work = _scratch(plan, batch), workspace(plan)
    (maps, weights, amplitudes), width = particles, slopes.shape[1] * LANES
    lanes, forces = aligned(batch * width), len(by_mode) + len(slopes) > 0
    for start in range(0, len(images), batch):
        stop = min(start + batch, len(images))
        for i in range(start, stop):
            from_pixels(plan, images, work, pixels, i, sheets[i - start])
        for first in range(0, size, TILE):
            length = min(TILE, size - first)
            for group in range(start // GROUP, (stop + GROUP - 1) // GROUP):
                _bend(cloud, particles, group, first, length, bent)
                for i in range(group * GROUP, min(group * GROUP + GROUP, stop)):
                    slot = 4 * TILE * (i % GROUP)
                    _locate(maps, i, bent, length, canvas, tile)
                    _sample(sheets[i - start], bent, slot, length, tile, forces)
                    if len(slopes):
                        _add_moments(bent, slot, length, tile[1], lanes, (i - start) * width)
                    if forces and len(cloud[2]):
                        _pull_back(maps, i, length, tile[1], bent)
                if len(slopes):
                    to = (group * GROUP - start) * width
                    _add_overlaps(cloud[2], first, length, bent, lanes, to)
                for j in range(0, length, LANES):
                    if len(by_mass):
                        _spread(bent, 3 * TILE + j, weights, group, by_mass, first + j, size)
                    for axis in range(3 if len(by_mode) else 0):
                        at = axis * size + first + j
                        _spread(bent, axis * TILE + j, amplitudes, group, by_mode, at, 3 * size)
        for i in range(start, min(stop, len(slopes))):
            for entry in range(slopes.shape[1]):
                at = (i - start) * width + entry * LANES
                slopes[i, entry] = total(load(lanes, at, zeros(NARROW)))
        lanes[:] = 0
