"""A hyper-volume as the browser takes it: a description in JSON, and blocks of small integers.

A block of R rows is R float32 scales, then each row's integers, all little-endian. A body's rows
hold only the voxels of a ball about its centre, in their usual order; a mode's row holds its whole
field. A part's terms of one kind are one row, table after table.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from hypermol.analysis.findings.spare import additive_knobs
from hypermol.arrays import Array
from hypermol.paper.knobs import hinge_scales, is_presence
from hypermol.paper.palette import knob_colours, part_colours
from hypermol.runs.render import place
from hypermol.runs.tables import density_knobs, moving_knobs
from hypermol.runs.volume import HyperVolume, Knob, Modes, StoredBody, StoredPart, Term

_MOST_DRAWS, _FEWEST_DRAWS = 12, 4
_FLOAT_BITS = 24  # that a float32 holds exactly
_TAIL = 3  # voxels kept beyond a support, where a band-limited edge still rings
_DRAW_BYTES = 1e8  # beyond this, even a server sends only the fewest
_MODE_DRAW_BYTES = 2e5  # of one draw of a body's modes; beyond this, only some nodes are sent


@dataclass(frozen=True)
class Limits:
    """What a page may hold."""

    size: float  # bytes in all blocks
    grid: float  # points along a side of the grid that the browser draws from


@dataclass(frozen=True)
class Payload:
    """Blocks are packed only when called for."""

    description: dict[str, Any]
    blocks: dict[str, Callable[[], bytes]]


def pack(rows: Array, bits: int) -> bytes:
    """The block of `rows` (R, ...), each scaled to fill signed integers of this many bits."""
    flat = np.nan_to_num(np.asarray(rows, np.float32)).reshape(len(rows), -1)
    scales = np.abs(flat).max(axis=1) / np.float32(2 ** (min(bits, _FLOAT_BITS) - 1) - 1)
    flat /= np.where(scales > 0, scales, 1)[:, None]
    return scales.astype("<f4").tobytes() + np.rint(flat).astype(f"<i{bits // 8}").tobytes()


def on_grid(volume: HyperVolume, maps: Array, grid: int) -> Array:
    """Maps (Q, box, box, box) on the page's grid, of this many points a side."""
    return _resample(maps, volume.pixel_size, grid, volume.box * volume.pixel_size / grid)


def make_payload(volume: HyperVolume, maps: Mapping[str, Array], limits: Limits) -> Payload:
    """The volume, and `maps` (box, box, box), as finely as the limits allow."""
    grid, draws = _fit(volume, len(maps), limits)
    finest = volume.box * volume.pixel_size / grid
    blocks: dict[str, Callable[[], bytes]] = {}

    def block(make: Callable[[], Array], rows: int, length: int, bits: int = 16) -> dict[str, Any]:
        name = f"block{len(blocks)}"
        blocks[name] = lambda: pack(make(), bits)
        return {"id": name, "rows": rows, "length": length, "bits": bits}

    def describe_body(index: int, body: StoredBody) -> dict[str, Any]:
        size, step, ball = _grid_of(volume, index, finest)
        inside = _inside(size, ball)
        count, length = len(body.channels), int(inside.sum())

        def pick(stack: Array) -> Array:
            return _resample(stack, body.voxel_size, size, step)[:, inside]

        means = partial(pick, body.channels)
        deviations = partial(_deviations, body.draws, draws, pick)
        return {
            "size": size,
            "voxel_size": step,
            "ball": ball,
            "channels": block(means, count, length),
            "draws": block(deviations, draws * count, length, 8) if draws else None,
        } | (describe_modes(body.modes) if body.modes else {})

    def describe_modes(modes: Modes) -> dict[str, Any]:
        count, size = len(modes.fields), modes.fields.shape[-1]
        rows = block(lambda: modes.fields, count, 3 * size**3)
        described = {"modes": {"size": size, "step": modes.spacing, "rows": rows}}
        if draws and modes.draws is not None:
            stride = _stride(modes)
            size = _thinned(modes.fields, stride).shape[-1]
            errors = partial(_deviations, modes.draws, draws, partial(_thinned, stride=stride))
            rows = block(errors, draws * count, 3 * size**3, 8)
            described["mode_draws"] = {"size": size, "step": stride * modes.spacing, "rows": rows}
        return described

    def describe_terms(terms: tuple[Term, ...], bits: int = 16) -> dict[str, Any]:
        shapes = [{"knob": term.knob, "shape": term.table.shape} for term in terms]
        row = np.concatenate([[], *(term.table.ravel() for term in terms)])
        tables = block(lambda: row[None], 1, row.size, bits) if terms else None
        return {"terms": shapes, "tables": tables}

    def describe_part(part: StoredPart) -> dict[str, Any]:
        copied = ("name", "body", "center", "rotation", "radius", "shape_knobs", "motion_knob")
        return {key: getattr(part, key) for key in (*copied, "hinged", "nuisance")} | {
            "parent": None if part.parent is None else names.index(part.parent),
            "colour": colour[part.name],
            "path": None if part.motion_knob is None else part.path,
            "table_shape": part.weights.shape,
            "weights": block(lambda: part.weights[None], 1, part.weights.size),
            "knobs": (*density_knobs(part), *moving_knobs(volume, part)),
            "weight_terms": describe_terms(part.weight_terms),
            "path_terms": describe_terms(part.path_terms, 32),  # radians beside many Å
            "mode_terms": describe_terms(part.mode_terms),
        }

    def describe_map(values: Array) -> dict[str, Any]:
        return block(partial(on_grid, volume, values[None], grid), 1, grid**3)

    def describe_knob(knob: Knob) -> dict[str, Any]:
        return vars(knob) | {
            "colour": tints.get(knob.name),
            "additive": knob.name in additive,
            "angle": scales[knob.name]._asdict() if knob.name in scales else None,
            "presence": is_presence(volume, knob),
        }

    colour, tints, scales = part_colours(volume), knob_colours(volume), hinge_scales(volume)
    names = [part.name for part in volume.parts]
    additive = {name for part in volume.parts for name in additive_knobs(volume, part)}
    description = {
        "box": volume.box,
        "pixel_size": volume.pixel_size,
        "grid": grid,
        "draws": draws,
        "knobs": [describe_knob(knob) for knob in volume.knobs],
        "bodies": [describe_body(*entry) for entry in enumerate(volume.bodies)],
        "parts": [describe_part(part) for part in volume.parts],
        "maps": {name: describe_map(values) for name, values in maps.items()},
    }
    return Payload(description, blocks)


def _terms_of(part: StoredPart) -> tuple[Term, ...]:
    return (*part.mode_terms, *part.weight_terms, *part.path_terms)


def _stride(modes: Modes) -> int:
    """The step, in nodes, at which the modes' draws are sent. It leaves three nodes a side."""
    wanted = math.ceil((modes.fields.size / _MODE_DRAW_BYTES) ** (1 / 3))
    return max(1, min(wanted, (modes.fields.shape[-1] - 1) // 2))


def _thinned(fields: Array, stride: int) -> Array:
    """Every `stride`-th node of fields (..., m, m, m), out from the centre on both sides alike."""
    middle, steps = fields.shape[-1] // 2, (fields.shape[-1] - 1) // 2 // stride
    kept = slice(middle - steps * stride, middle + steps * stride + 1, stride)
    return fields if stride == 1 else fields[..., kept, kept, kept]


def _grid_of(volume: HyperVolume, index: int, finest: float) -> tuple[int, float, int]:
    """A body's size, voxel size (`finest` Å or more), and its ball's squared radius in voxels."""
    body = volume.bodies[index]
    size, step = body.channels.shape[-1], body.voxel_size
    if step < finest * (1 - 1e-6):
        size, step = math.ceil(size * step / finest), finest
    radius = max((part.radius for part in volume.parts if part.body == index), default=0)
    return size, step, math.ceil((radius / step + _TAIL) ** 2)


def _inside(size: int, ball: int) -> Array:
    squares = (np.arange(size, dtype=np.int32) - size // 2) ** 2
    return squares[:, None, None] + squares[:, None] + squares <= ball


def _fit(volume: HyperVolume, maps: int, limits: Limits) -> tuple[int, int]:
    """The grid size and the number of draws that fit. Draws give way first, down to a few."""
    stored = min(0 if body.draws is None else len(body.draws) for body in volume.bodies)
    draws = min(stored, _MOST_DRAWS) if stored > 1 else 0
    grid = int(min(volume.box, limits.grid))
    tables = sum(part.weights.size for part in volume.parts)
    tables += sum(term.table.size for part in volume.parts for term in _terms_of(part))
    flows = [body.modes for body in volume.bodies if body.modes]
    tables += sum(modes.fields.size for modes in flows)
    nodes = sum(_thinned(m.fields, _stride(m)).size for m in flows if m.draws is not None)
    while grid > 8:
        finest = volume.box * volume.pixel_size / grid
        voxels = 0.0
        for index, body in enumerate(volume.bodies):
            size, _, ball = _grid_of(volume, index, finest)
            voxels += len(body.channels) * min(size**3, 4 / 3 * math.pi * (ball + 1) ** 1.5)
        fixed = draws * nodes + 2 * tables
        fits = (2 + draws) * voxels + 2 * maps * grid**3 + fixed <= limits.size
        if draws > _FEWEST_DRAWS and (not fits or draws * voxels > _DRAW_BYTES):
            draws -= 1
        elif fits:
            break
        else:
            grid -= 1
    return grid, draws


def _resample(stack: Array, voxel_size: float, size: int, step: float) -> Array:
    """Volumes (Q, n, n, n) on a grid of `size` points `step` Å apart, without aliasing."""
    if size == stack.shape[-1] and math.isclose(step, voxel_size):
        return stack
    return np.stack([place(one, voxel_size, np.zeros(3), np.eye(3), size, step) for one in stack])


def _deviations(stored: Array | None, count: int, pick: Callable[[Array], Array]) -> Array:
    """What `pick` keeps of evenly spaced draws (K, Q, ...), less their mean: (count × Q, ...)."""
    assert stored is not None
    chosen = np.linspace(0, len(stored) - 1, count).round().astype(int)
    draws = np.stack([pick(stored[k]) for k in chosen], dtype=np.float32)
    draws -= draws.mean(axis=0)
    return draws.reshape(-1, *draws.shape[2:])
