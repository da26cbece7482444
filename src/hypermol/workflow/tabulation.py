"""From a chain's bodies to the plain arrays that a run stores."""

import numpy as np
from scipy.interpolate import make_interp_spline

from hypermol.analysis.intervals import median_state
from hypermol.analysis.pooling import KnobPosterior
from hypermol.arrays import Array
from hypermol.inference.finish import Maps
from hypermol.inference.molecule import path_functions, placements
from hypermol.inference.problem import Dial, Problem
from hypermol.inference.state import Globals
from hypermol.runs.volume import Body, HyperVolume, Knob, Part

_ROWS = {1: 129, 2: 33}  # of a table, per knob, by the number of knobs


def _tabulate(values: Array, dial: Dial, edges: dict[str, Array]) -> Array:
    """Values (G, F) by cell, at equal steps of each knob's reported scale."""
    table = values.reshape(*dial.space.shape, -1)
    for axis, (knob, kind) in enumerate(zip(dial.knobs, dial.space.axes, strict=True)):
        if kind != "discrete":
            cells = np.arange(table.shape[axis] + 1)
            wanted = np.interp(np.linspace(0, 1, _ROWS[len(dial.knobs)]), edges[knob], cells)
            known = np.r_[-1, cells] if kind == "circle" else cells[:-1]
            rows = table.take(known, axis, mode="wrap")
            table = make_interp_spline(known + 0.5, rows, 1, axis=axis)(wanted)
    return table


def _parts(problem: Problem, shared: Globals, edges: dict[str, Array]) -> tuple[Part, ...]:
    parts = []
    for index, (turn, center) in enumerate(
        zip(*placements(problem, shared.adjustments), strict=True)
    ):
        spec, shape, motion = (
            problem.layout.parts[index],
            problem.shape_dial(index),
            problem.motion_dial(index),
        )
        body, path = shared.bodies[spec.body], None
        weights = np.eye(len(body.channels))[0]
        shape_knobs: tuple[str, ...] = ()
        if shape is not None and body.functions is not None:
            weights = _tabulate(body.functions, problem.dials[shape], edges)
            shape_knobs = spec.shape_knobs
        if motion is not None and body.path is not None:
            dial = problem.dials[motion]
            path = _tabulate(path_functions(dial.space, len(body.path)) @ body.path, dial, edges)
            path = path[:, 0] if path.ndim == 3 else path
        radius, knob = (
            problem.layout.bodies[spec.body].radius,
            None if path is None else spec.motion_knob,
        )
        parts.append(
            Part(spec.name, spec.body, center, turn, radius, weights, shape_knobs, knob, path)
        )
    return tuple(parts)


def hyper_volume(
    problem: Problem, shared: Globals, maps: Maps, posteriors: list[KnobPosterior] | None = None
) -> HyperVolume:
    """The molecule as maps are made from it. Without posteriors, knobs keep the chain's scale."""
    found, knobs, edges = {knob.name: knob for knob in posteriors or []}, [], {}
    for dial in problem.dials:
        for name, kind, cells in zip(dial.knobs, dial.space.axes, dial.space.shape, strict=True):
            edges[name] = found[name].edges if found else np.linspace(0, 1, cells + 1)
            median = median_state(found[name]) if found else 0.5 * (kind != "discrete")
            knobs.append(Knob(name, kind, median, cells * (kind == "discrete")))
    nothing = [None] * len(maps.mean)
    voxels = [grid.voxel for grid in problem.grids(maps.band)]
    bodies = tuple(map(Body, voxels, maps.mean, maps.halves or nothing, maps.draws or nothing))
    data = problem.data
    return HyperVolume(
        data.box, data.pixel_size, tuple(knobs), bodies, _parts(problem, shared, edges)
    )
