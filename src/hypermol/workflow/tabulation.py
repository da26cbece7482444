"""From a chain's bodies to the plain arrays that a run stores."""

from dataclasses import replace

import numpy as np

from hypermol.analysis.chains.pooling import KnobPosterior
from hypermol.analysis.states.intervals import median_state
from hypermol.arrays import Array
from hypermol.maps.finish import Maps
from hypermol.posterior.grids import Grid
from hypermol.posterior.molecule import homes
from hypermol.posterior.placements.protocol import Placement
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.protocol import Row
from hypermol.posterior.variables import STILL, Variables
from hypermol.runs.volume import HyperVolume, Knob, Modes, StoredBody, StoredPart, Term

_FIELD_NODES = 29  # along a body's diameter: two or three between a flow's own nodes


def _tables(
    variables: Variables, name: str, row: Row, edges: dict[str, Array]
) -> tuple[Array, tuple[str, ...], tuple[Term, ...]]:
    """A row's table, the knobs along its axes, and the terms of the knobs that add to it."""
    knobs = [knob.name for knob in variables.states[name].knobs(name)]
    if not knobs:
        return row(0 * variables.particles.states[name][:1])[0], (), ()
    table, terms = variables.states[name].tabulate(row, [edges[knob] for knob in knobs])
    return table, tuple(knobs[: table.ndim - 1]), tuple(map(Term, knobs, terms))


def _part(
    problem: Problem, variables: Variables, index: int, edges: dict[str, Array]
) -> StoredPart:
    entry, (turns, centers) = variables.parts[index], homes(problem.layout, variables)
    placement, motion = variables.bodies[entry.body].placement, variables.states[entry.motion]
    shape = entry.shape if len(variables.bodies[entry.body].density.channels) > 1 else STILL
    weights, knobs, terms = _tables(variables, shape, variables.states[shape].weights, edges)
    name, radius = problem.layout.parts[index].name, problem.layout.bodies[entry.body].radius
    part = StoredPart(
        name, entry.body, centers[index], turns[index], radius, weights, knobs, weight_terms=terms
    )
    if not placement.parameters.size:
        return part

    def row(values: Array) -> Array:
        return placement.stored_row(motion.amplitudes(values, len(placement.parameters)))

    table, knobs, terms = _tables(variables, entry.motion, row, edges)
    table = table[:, 0] if table.ndim == 3 else table  # only a state's first knob moves its part
    bends = table.shape[-1] > 6
    if knobs and not bends:
        return replace(part, motion_knob=knobs[0], path=table)
    terms = terms or (Term(knobs[0], table),)
    if bends:
        return replace(part, mode_terms=tuple(Term(t.knob, t.table[:, 6:]) for t in terms))
    return replace(part, path_terms=terms)


def _modes(placement: Placement, radius: float, draws: list[Placement]) -> Modes | None:
    spacing, shape = 2 * radius / (_FIELD_NODES - 1), (_FIELD_NODES,) * 3
    points = (np.indices(shape)[::-1].reshape(3, -1).T - _FIELD_NODES // 2) * spacing
    if not placement.parameters.size or not len(mean := placement.stored_fields(points)):
        return None
    fields = np.array([mean, *(draw.stored_fields(points) for draw in draws)], np.float32)
    fields = fields.reshape(*fields.shape[:3], *shape)
    return Modes(spacing, fields[0], fields[1:] if draws else None)


def _sizes(variables: Variables, name: str, grids: list[Grid], maps: Maps) -> list[float | None]:
    """How far one standard deviation of each knob moves the mass of its part, r.m.s. in Å."""
    part, state = variables.parts[variables.owner(name)], variables.states[name]
    if part.motion != name or not state.smooth:
        return [None] * len(state.knobs(name))
    points, shares = grids[part.body].mass(maps.mean[part.body][0])
    squares = np.square(variables.bodies[part.body].placement.displacements(points)).sum(1) @ shares
    return list(np.sqrt(squares).tolist())


def hyper_volume(
    problem: Problem,
    variables: Variables,
    maps: Maps,
    posteriors: list[KnobPosterior] | None = None,
) -> HyperVolume:
    """The molecule as maps are made from it. Without posteriors, knobs keep the chain's scale."""
    found, knobs, edges = {knob.name: knob for knob in posteriors or []}, [], {}
    grids = problem.grids(maps.band)
    for name, state in variables.states.items():
        for knob_axis, size in zip(
            state.knobs(name), _sizes(variables, name, grids, maps) if name else [], strict=True
        ):
            known, classes = (
                found.get(knob_axis.name),
                knob_axis.cells * (knob_axis.kind == "discrete"),
            )
            edges[knob_axis.name] = known.edges if known else np.linspace(0, 1, knob_axis.cells + 1)
            median = median_state(known) if known else 0.5 * (not classes)
            knobs.append(Knob(knob_axis.name, knob_axis.kind, median, classes, size))
    bodies = tuple(
        StoredBody(
            grid.voxel,
            maps.mean[index],
            maps.halves[index] if maps.halves else None,
            maps.draws[index] if maps.draws else None,
            _modes(body.placement, grid.spec.radius, maps.placements.get(index, [])),
        )
        for index, (grid, body) in enumerate(zip(grids, variables.bodies, strict=True))
    )
    parts = tuple(_part(problem, variables, index, edges) for index in range(len(variables.parts)))
    return HyperVolume(problem.data.box, problem.data.pixel_size, tuple(knobs), bodies, parts)
