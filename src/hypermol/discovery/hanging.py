"""Hanging a new domain in a fit's tree, for the moves that add one."""

from typing import Any

from hypermol.arrays import Array
from hypermol.discovery.clues import Clues
from hypermol.discovery.places import CORE, at_rest, body_of, on_body
from hypermol.discovery.supports import support_of
from hypermol.model.components import Component
from hypermol.posterior.fit import Fit
from hypermol.warmup.remodel import added, amended
from hypermol.warmup.starts.installing import offer_density, part_domains

HOLDS = 0.6  # share of one density's mass that lies within another, for that to carry it
_CLEAR = 0.25  # of a domain's peak: its support is drawn about what has more


def within(density: Array, other: Array) -> float:
    """The share of a density's mass that lies where another is clear."""
    clear = density * (density > _CLEAR * density.max())
    return float(clear[other > _CLEAR * other.max()].sum() / max(clear.sum(), 1e-30))


def lone_domains(clues: Clues) -> dict[str, Array]:
    """By name, the density at rest of each domain that has no copies."""
    layout, variables = clues.problem.layout, clues.fit.variables
    return {
        part.name: at_rest(clues.problem, clues.fit, index, clues.look.grid)
        for index, part in enumerate(layout.parts)
        if part.parent is not None and len(variables.parts_of(part.body)) == 1
    }


def hung(clues: Clues, name: str, density: Array, **keys: Any) -> tuple[Fit, int]:
    """A fit with a domain of this density at rest, and its body, which has no knob yet.

    Its parent is the smallest hinge that holds it. If it turns, it carries the domains in it.
    """
    model, grid, others = clues.fit.model, clues.look.grid, lone_domains(clues)
    holders = [n for n, d in others.items() if model.named(n).ways and within(density, d) > HOLDS]
    parent = min(holders, key=lambda n: others[n].sum(), default=CORE)
    place = support_of(density > _CLEAR * density.max(), grid.voxel).place()
    fit = added(clues.problem, clues.fit, Component(name=name, parent=parent, **place, **keys))
    for other, held in others.items() if "motion" in keys else ():
        if model.named(other).parent == parent and within(held, density) > HOLDS:
            fit, density = amended(clues.problem, fit, other, parent=name), (density - held).clip(0)
    body = body_of(problem := clues.trials.of(fit), name)
    fit.variables.bodies[body].density.channels = on_body(problem, fit, body, density[None], grid)
    offer_density(problem, fit.variables, clues.look, {body: density})
    return fit, body


def parted(clues: Clues, fit: Fit) -> Fit:
    """Once a new domain has its knob, and has been carved from its parent: find its boundary."""
    for _ in range(2):
        clues.trials.sweep(fit, held=False)
    part_domains(clues.trials.of(fit), fit.variables, clues.trials.training)
    return fit
