"""From a chain's bodies to the plain arrays that a run stores."""

from dataclasses import replace

import numpy as np

from hypermol.analysis.chains.pooling import KnobPosterior
from hypermol.analysis.states.intervals import median_state
from hypermol.arrays import Array
from hypermol.maps.finish import Maps
from hypermol.posterior.blended import with_blends
from hypermol.posterior.molecule import homes
from hypermol.posterior.placements.hinge import Hinge
from hypermol.posterior.placements.protocol import Placement
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.protocol import Row
from hypermol.posterior.trees import summed_on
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


def _with_motion(
    part: StoredPart, variables: Variables, index: int, edges: dict[str, Array]
) -> StoredPart:
    entry = variables.parts[index]
    placement, motion = variables.bodies[entry.body].placement, variables.states[entry.motion]
    count = len(placement.parameters) - variables.particles.states[entry.leader].shape[1]

    def row(values: Array) -> Array:
        amplitudes = motion.amplitudes(values, count)
        return placement.stored_row(
            np.pad(amplitudes, [(0, 0), (0, len(placement.parameters) - count)])
        )

    def led_row(values: Array) -> Array:
        return placement.stored_row(np.pad(values, [(0, 0), (count, 0)]))

    def terms_of(table: Array, knobs: tuple[str, ...], terms: tuple[Term, ...]) -> tuple[Term, ...]:
        if knobs:
            return (Term(knobs[0], table),)
        return (*(Term(term.knob, term.table + table) for term in terms[:1]), *terms[1:])

    table, knobs, terms = _tables(variables, entry.motion, row, edges)
    table = table[:, 0] if table.ndim == 3 else table  # only a state's first knob moves its part
    bends = table.shape[-1] > 6
    if knobs and not bends:
        return replace(part, motion_knob=knobs[0], path=table)
    terms = terms_of(table, knobs, terms)
    if entry.leader != STILL:
        terms += terms_of(*_tables(variables, entry.leader, led_row, edges))
    if bends:
        return replace(part, mode_terms=tuple(Term(t.knob, t.table[:, 6:]) for t in terms))
    return replace(part, path_terms=terms, hinged=isinstance(placement, Hinge))


def _part(
    problem: Problem, variables: Variables, index: int, edges: dict[str, Array]
) -> StoredPart:
    entry, (turns, centers) = variables.parts[index], homes(problem.layout, variables)
    body, spec, names = (
        variables.bodies[entry.body],
        problem.layout.bodies[entry.body],
        problem.layout.parts,
    )
    varies = len(body.density.channels) > variables.states[entry.shape].steady
    shape = entry.shape if varies and not spec.component.nuisance else STILL
    weights, knobs, terms = _tables(variables, shape, variables.states[shape].weights, edges)
    part = StoredPart(
        names[index].name,
        entry.body,
        centers[index],
        turns[index],
        spec.radius,
        weights,
        knobs,
        weight_terms=terms,
        parent=None if entry.parent is None else names[entry.parent].name,
        nuisance=spec.component.nuisance,
    )
    return _with_motion(part, variables, index, edges) if body.placement.parameters.size else part


def _modes(placement: Placement, radius: float, draws: list[Placement]) -> Modes | None:
    spacing, shape = 2 * radius / (_FIELD_NODES - 1), (_FIELD_NODES,) * 3
    points = (np.indices(shape)[::-1].reshape(3, -1).T - _FIELD_NODES // 2) * spacing
    if not placement.parameters.size or not len(mean := placement.stored_fields(points)):
        return None
    fields = np.array([mean, *(draw.stored_fields(points) for draw in draws)], np.float32)
    fields = fields.reshape(*fields.shape[:3], *shape)
    return Modes(spacing, fields[0], fields[1:] if draws else None)


def _sizes(problem: Problem, variables: Variables, name: str, maps: Maps) -> list[float | None]:
    """How far one standard deviation of each knob moves the mass that it carries, r.m.s. in Å."""
    owner, state = variables.owner(name), variables.states[name]
    part, count = variables.parts[owner], len(state.knobs(name))
    if part.motion != name or not state.smooth:
        return [None] * count
    carried = variables.carried(variables.parts_of(part.body)[0])
    means, at_band = [channels[0] for channels in maps.mean], replace(variables, band=maps.band)
    mass = summed_on(problem, at_band, part.body, carried, means)
    points, shares = problem.grids(maps.band)[part.body].mass(mass)
    squares = np.square(variables.bodies[part.body].placement.displacements(points)).sum(1) @ shares
    return list(np.sqrt(squares[:count]).tolist())


def hyper_volume(
    problem: Problem,
    variables: Variables,
    maps: Maps,
    posteriors: list[KnobPosterior] | None = None,
) -> HyperVolume:
    """The molecule as maps are made from it. Without posteriors, knobs keep the chain's scale."""
    found, knobs, edges = {knob.name: knob for knob in posteriors or []}, [], {}
    grids, variables = problem.grids(maps.band), with_blends(variables, maps.states)
    blends = {
        part.body: maps.states[part.shape].blend
        for part in variables.parts
        if part.shape in maps.states
    }
    for name, state in variables.states.items():
        for knob_axis, size in zip(
            state.knobs(name), _sizes(problem, variables, name, maps) if name else [], strict=True
        ):
            known, classes = (
                found.get(knob_axis.name),
                knob_axis.cells * (knob_axis.kind == "discrete"),
            )
            edges[knob_axis.name] = known.edges if known else np.linspace(0, 1, knob_axis.cells + 1)
            median = median_state(known) if known else 0.5 * (not classes)
            knobs.append(Knob(knob_axis.name, knob_axis.kind, median, classes, size))
    kept = [slice(1 if spec.component.nuisance else None) for spec in problem.layout.bodies]
    bodies = tuple(
        StoredBody(
            grid.voxel,
            maps.mean[index][kept[index]],
            maps.halves[index][:, kept[index]] if maps.halves else None,
            maps.draws[index][:, kept[index]] if maps.draws else None,
            _modes(body.placement, grid.spec.radius, maps.placements.get(index, [])),
            blends.get(index),
        )
        for index, (grid, body) in enumerate(zip(grids, variables.bodies, strict=True))
    )
    parts = tuple(_part(problem, variables, index, edges) for index in range(len(variables.parts)))
    return HyperVolume(problem.data.box, problem.data.pixel_size, tuple(knobs), bodies, parts)
