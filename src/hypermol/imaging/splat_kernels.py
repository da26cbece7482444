"""The fused CPU kernels for a cloud of points. `splat` prepares their arguments.

A tile of points is bent for a group of particles at once, and for a whole batch before the next
tile, so that the modes are read from the cache. Then, particle by particle, it is placed on the
canvas 16 points at a time, and each point's four corners are added to, or read, as one short
vector: see the *sheets* and *pixels* of `canvas_transform`.

A *cloud* is (points, masses, modes, tiles). *Particles* are (maps, weights, amplitudes, moves): the
first from `Canvas.place`, the next two `products.grouped`, and the last (n, S, 2, 4) by how many
cells each run's carriage moves a point (x, y, z, 1), or without rows. A *canvas* is (plan, reach,
windows (n, 4)).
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
    larger,
    load,
    load_quads,
    load_repeated,
    smaller,
    store,
    store_nodes,
    total,
    zeros,
)

TILE = 512  # points: shorter runs of each mode are fetched slowly from beyond the caches


@compiled(_nrt=False)
def _bend(cloud: Any, particles: Any, group: int, tile: int, bent: Array) -> None:
    """Write a tile's x, y, z and mass for a group: `bent` is (GROUP, 4, TILE)."""
    (points, masses, modes, tiles), (_, weights, amplitudes, _) = cloud, particles
    size, first, length = points.shape[1], tiles[tile, 0], tiles[tile, 1]
    for axis in range(3):
        at, into = axis * size + first, (bent, axis * TILE, 4 * TILE)
        multiply(amplitudes, group, (modes, at, 3 * size), into, length, points, at)
    group += tiles[tile, 2] * len(amplitudes)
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
def _point(rows: Array, at: int, step: int) -> Any:
    like = zeros(NARROW)
    return load(rows, at, like), load(rows, at + step, like), load(rows, at + 2 * step, like)


@helper
def _times(row: Any, point: Any) -> Any:
    return row[0] * point[0] + row[1] * point[1] + row[2] * point[2]


@helper
def _along(free: Any, middle: Any, reach: float) -> Any:
    """Along one axis: the node before each point, how far beyond it lies, and 0 if clamped."""
    held = clamp(free, -reach, reach)
    node = floor(held + middle)
    return node, held + middle - node, if_equal(held, free, 1.0)


@helper
def _carry(cloud: Any, moves: Array, i: int, number: int, places: Array) -> None:
    """Note by how many cells a particle's carriage moves each point of a tile."""
    points, tiles = cloud[0], cloud[3]
    first, at = tiles[number, 0], i * moves.shape[1] + tiles[number, 2]
    across, down = _row(moves, at, 0), _row(moves, at, 1)
    for j in range(0, tiles[number, 1], LANES):
        rest = _point(points, first + j, points.shape[1])
        store(places, j, _times(across, rest) + across[3])
        store(places, TILE + j, _times(down, rest) + down[3])


@helper
def _locate(
    cloud: Any, particles: Any, i: int, number: int, bent: Array, canvas: Any, tile: Any
) -> Any:
    """Note the cells of a particle's tile, the places within them, and where points are free.

    Gives each lane's window.
    """
    (plan, reach, _), (cells, places), (maps, _, _, moves) = canvas, tile, particles
    across, down, slot = _row(maps, i, 0), _row(maps, i, 1), 4 * TILE * (i % GROUP)
    right = bottom = zeros(NARROW)
    left = top = right + plan.side
    if len(moves):
        _carry(cloud, moves, i, number, places)
    for j in range(0, cloud[3][number, 1], LANES):
        point = _point(bent, slot + j, TILE)
        u, v = _times(across, point), _times(down, point)
        if len(moves):
            u, v = u + load(places, j, u), v + load(places, TILE + j, v)
        x, y = _along(u, across[3], reach), _along(v, down[3], reach)
        store_nodes(cells, j, y[0], x[0] + x[0], 2 * plan.pitch)
        left, right = smaller(x[0], left), larger(x[0], right)
        top, bottom = smaller(y[0], top), larger(y[0], bottom)
        for c in range(2):
            store(places, 2 * c * TILE + j, x[c + 1])
            store(places, (2 * c + 1) * TILE + j, y[c + 1])
    return left, right, top, bottom


@helper
def widen(lanes: Array, at: int, window: Any) -> None:
    """Let the four vectors from an index on, which have a window in each lane, hold others too."""
    for edge in range(0, 4, 2):
        low, high, like = at + edge * LANES, at + (edge + 1) * LANES, window[0]
        store(lanes, low, smaller(window[edge], load(lanes, low, like)))
        store(lanes, high, larger(window[edge + 1], load(lanes, high, like)))


@helper
def close(lanes: Array, at: int, side: int, window: Array) -> None:
    """Write the one window that holds them all, and leave those empty."""
    for edge in range(4):
        first, outward = at + edge * LANES, edge % 2
        outmost = lanes[first]
        for lane in range(first, first + LANES):
            outmost = max(outmost, lanes[lane]) if outward else min(outmost, lanes[lane])
            lanes[lane] = 0 if outward else side
        window[edge] = outmost


@compiled()
def empty_windows(count: int, side: int) -> Array:
    """So many sets of lanes to `widen`."""
    lanes = aligned(count * 4 * LANES)
    for at in range(0, len(lanes), 2 * LANES):
        lanes[at : at + LANES] = side
    return lanes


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
    """It writes the windows."""
    (plan, _, windows), tiles = canvas, cloud[3]
    lanes = empty_windows(batch, plan.side)
    (sheets, bent, tile), work = _scratch(plan, batch), workspace(plan)
    for start in range(0, len(out), batch):
        stop = min(start + batch, len(out))
        for number in range(len(tiles)):
            length = tiles[number, 1]
            for i in range(start, stop):
                if i % GROUP == 0:
                    _bend(cloud, particles, i // GROUP, number, bent)
                covered = _locate(cloud, particles, i, number, bent, canvas, tile)
                widen(lanes, 4 * LANES * (i - start), covered)
                _deposit(sheets[i - start], bent, 4 * TILE * (i % GROUP), length, tile)
        for i in range(start, stop):
            close(lanes, 4 * LANES * (i - start), plan.side, windows[i])
            to_pixels(plan, sheets[i - start], windows[i], work, pixels, i, out)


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
def _add_moments(points: Any, length: int, places: Array, sums: Array, to: int, held: bool) -> None:
    """Add the slopes by the eight entries of a map of points, which are a block of three rows.

    Its shift moves those too that are `held` at the canvas's edge, or else only the free ones.
    """
    like, (rows, first, step) = zeros(NARROW), points
    for axis in range(2):
        a = b = c = d = like
        for j in range(0, length, LANES):
            slope, (x, y, z) = load(places, axis * TILE + j, like), _point(rows, first + j, step)
            free = slope * load(places, (axis + 2) * TILE + j, like)
            a, b, c, d = a + free * x, b + free * y, c + free * z, d + (slope if held else free)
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
def _add_overlaps(
    modes: Array, first: int, length: int, bent: Array, sums: Array, to: int, width: int
) -> None:
    """The adjoint of `_bend` in the amplitudes. Each particle has so `width` many sums."""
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
            at = to + g * width + (8 + r) * LANES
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
    """An output without rows is not computed. Slopes are by the map, amplitudes and moves."""
    plan, (points, _, modes, tiles), size = canvas[0], cloud, cloud[0].shape[1]
    (sheets, bent, tile), work = _scratch(plan, batch), workspace(plan)
    (maps, weights, amplitudes, moves), width = particles, slopes.shape[1] * LANES
    lanes, forces = aligned(batch * width), len(by_mode) + len(slopes) > 0
    for start in range(0, len(images), batch):
        stop = min(start + batch, len(images))
        for i in range(start, stop):
            from_pixels(plan, images, canvas[2][i], work, pixels, i, sheets[i - start])
        for number in range(len(tiles)):
            first, length, run = tiles[number, 0], tiles[number, 1], tiles[number, 2]
            for group in range(start // GROUP, (stop + GROUP - 1) // GROUP):
                _bend(cloud, particles, group, number, bent)
                for i in range(group * GROUP, min(group * GROUP + GROUP, stop)):
                    slot, to = 4 * TILE * (i % GROUP), (i - start) * width
                    _locate(cloud, particles, i, number, bent, canvas, tile)
                    _sample(sheets[i - start], bent, slot, length, tile, forces)
                    if len(slopes):
                        _add_moments((bent, slot, TILE), length, tile[1], lanes, to, True)
                    if len(slopes) and len(moves):
                        to += (8 + len(modes) + 8 * run) * LANES
                        _add_moments((points, first, size), length, tile[1], lanes, to, False)
                    if forces and len(modes):
                        _pull_back(maps, i, length, tile[1], bent)
                if len(slopes):
                    to = (group * GROUP - start) * width
                    _add_overlaps(modes, first, length, bent, lanes, to, width)
                weighing = group + run * len(amplitudes)
                for j in range(0, length, LANES):
                    if len(by_mass):
                        _spread(bent, 3 * TILE + j, weights, weighing, by_mass, first + j, size)
                    for axis in range(3 if len(by_mode) else 0):
                        at = axis * size + first + j
                        _spread(bent, axis * TILE + j, amplitudes, group, by_mode, at, 3 * size)
        for i in range(start, min(stop, len(slopes))):
            for entry in range(slopes.shape[1]):
                at = (i - start) * width + entry * LANES
                slopes[i, entry] = total(load(lanes, at, zeros(NARROW)))
        lanes[:] = 0
