"""Edits of a fit's model, by the components' names. Each gives a new fit, and leaves the old one.

All that an edit does not touch is carried over. A new or changed component starts as it would in a
new run, but for the mean density of one whose centre is the same.
"""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.model.components import Component, Model
from hypermol.model.layout import Layout
from hypermol.posterior.densities import Density, unknown
from hypermol.posterior.fit import Fit
from hypermol.posterior.grids import Grid
from hypermol.posterior.problem import Problem
from hypermol.posterior.trees import regridded
from hypermol.posterior.variables import STILL, Variables
from hypermol.warmup.edits import start_variables


def added(problem: Problem, fit: Fit, *components: Component) -> Fit:
    return remodelled(problem, fit, Model([*fit.model.components, *components], fit.model.priors))


def removed(problem: Problem, fit: Fit, *names: str) -> Fit:
    """Without some components, and the priors on their coefficients."""
    kept = [component for component in fit.model.components if component.name not in names]
    priors = [prior for prior in fit.model.priors if prior.component not in names]
    return remodelled(problem, fit, Model(kept, priors))


def rekeyed(model: Model, name: str, **keys: Any) -> Model:
    """With some keys of one component set anew; None takes a key away."""
    settings = model.named(name).settings() | keys
    new = Component(**{key: value for key, value in settings.items() if value is not None})
    return Model([new if other.name == name else other for other in model.components], model.priors)


def changed(problem: Problem, fit: Fit, name: str, **keys: Any) -> Fit:
    return remodelled(problem, fit, rekeyed(fit.model, name, **keys))


def amended(problem: Problem, fit: Fit, name: str, **keys: Any) -> Fit:
    """The same, but the component keeps its variables, for the caller to bring into line."""
    return remodelled(problem, fit, rekeyed(fit.model, name, **keys), [name])


def _part_names(layout: Layout, body: int) -> list[str]:
    return [part.name for part in layout.parts if part.body == body]


def _center(layout: Layout, body: int) -> Array:
    return next(part.center for part in layout.parts if part.body == body)


def _take_over(new: Variables, body: int, old: Variables, was: int) -> None:
    """Give a body and its parts all that they had."""
    new.bodies[body] = old.bodies[was]
    for index, before in zip(new.parts_of(body), old.parts_of(was), strict=True):
        blank, part = new.parts[index], old.parts[before]
        for name in {blank.shape, blank.motion} - {STILL}:
            del new.states[name], new.particles.states[name]
        for name in sorted({part.shape, part.motion} - {STILL}):
            new.set_state(name, old.states[name], old.particles.states[name])
        new.parts[index] = replace(part, body=body, parent=blank.parent)


def _regrid(density: Density, was: Grid, grid: Grid) -> None:
    """Follow a body's box, which a root's domains may have changed."""
    if (was.n, was.voxel) != (grid.n, grid.voxel):
        same = np.eye(3), np.zeros(3)
        channels = [regridded(values, was.voxel, same, grid, 3) for values in density.channels]
        density.channels, density.envelope = grid.space.project(np.array(channels)), None
        density.weight, density.prior = unknown(), unknown()


def remodelled(problem: Problem, fit: Fit, model: Model, kept: Collection[str] = ()) -> Fit:
    """The fit under any other model. Components that are `kept` carry on, whatever has changed."""
    old, before, after = fit.variables.fork(), problem.of(fit.model), problem.of(model)
    new, known = start_variables(after, old.band, old.seed), [b.name for b in before.layout.bodies]
    for body, spec in enumerate(after.layout.bodies):
        was = known.index(spec.name) if spec.name in known else None
        if was is None or not np.allclose(_center(before.layout, was), _center(after.layout, body)):
            continue
        _regrid(old.bodies[was].density, before.grids(old.band)[was], after.grids(old.band)[body])
        alike = _part_names(before.layout, was) == _part_names(after.layout, body)
        if alike and (spec.name in kept or before.layout.bodies[was].component == spec.component):
            _take_over(new, body, old, was)
        else:
            mean = old.bodies[was].density.channels[:1]
            new.bodies[body].density.channels[:1] = after.grids(old.band)[body].space.project(mean)
    old.particles.states = new.particles.states
    old.bodies, old.parts, old.states = new.bodies, new.parts, new.states
    return Fit(model, old)
