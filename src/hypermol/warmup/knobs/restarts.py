"""Freeing the particles whose domain is stuck in a false position.

A swing tries other angles with all else held. That fails where bends or other hinges have to move
too, before the domain meets its image. So those particles start afresh, and climb in all knobs.
They are known by a domain that is fainter in their image than the rest of the molecule.
"""

import logging
from dataclasses import dataclass, replace

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.geometry import (
    Names,
    cluster_centres,
    flows,
    gaussian_of,
    geometry_target,
    motion_blocks,
    placed,
    position_of,
)
from hypermol.blocks.metropolis import climb, pick
from hypermol.blocks.particles import Pass
from hypermol.blocks.protocol import ChunkUpdate
from hypermol.blocks.swings import Swing, prior_draws
from hypermol.imaging.planes import subtract
from hypermol.posterior.likelihood import inner, log_likelihood, overlaps
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.angles import Angles
from hypermol.posterior.variables import Variables

log = logging.getLogger(__name__)

_FAINT = 1.0  # deviations: three quarters of those that are stuck, and a sixth of the others
_FAR, _MANY = 3.0, 0.004  # none are tried unless this share is so far off: thrice that by chance
_ROUNDS, _SWINGS, _STEPS = 6, 3, 3  # at most; and in each, swings and then steps uphill
_FREED, _WORTH = 3.0, 0.003  # nats by which a particle gains, and the share that must for more


@dataclass(frozen=True)
class _NoteFaintness:
    """Note by how many deviations each hinge's domain is too faint, as "faint"."""

    names: Names

    def step(self, update: ChunkUpdate) -> None:
        molecule, whole = update.molecule, update.prediction()
        along, energy = overlaps(update.images, whole)
        left = subtract(update.images, whole, along / (energy + 1e-30))
        for name in self.names:
            alone = molecule.predict(update.batch, molecule.variables.dependents(name))
            apart = inner(alone, alone) - inner(alone, whole) ** 2 / (energy + 1e-30)
            update.notes["faint", name] = -inner(left, alone) / np.sqrt(apart.clip(1e-30))


@dataclass(frozen=True)
class _Restart:
    """From no bend and another angle of one hinge. A particle keeps the better of the two."""

    name: str
    tree: Names

    def _value(self, update: ChunkUpdate) -> Array:
        particles, variables = update.batch.particles, update.molecule.variables
        value = log_likelihood(*overlaps(update.images, update.prediction()), particles.contrast)
        for name in self.tree:
            value += gaussian_of(variables, name).log_density(particles.states[name])
        return value

    def _climb(self, update: ChunkUpdate) -> None:
        molecule, batch = update.molecule, update.batch
        centres = cluster_centres(molecule.variables, batch.particles, self.tree)
        rest = update.without(*molecule.variables.dependents(*self.tree))
        target = geometry_target(molecule, batch, update.images, self.tree, centres, rest)
        found = climb(target, position_of(batch, self.tree), _STEPS)
        batch.particles = placed(batch.particles, self.tree, found.position)
        update.predict(found.prediction)

    def step(self, update: ChunkUpdate) -> None:
        variables, batch = update.molecule.variables, update.batch
        before, kept = self._value(update), batch.particles
        fresh = {name: 0 * kept.states[name] for name in flows(variables) if name in self.tree}
        fresh[self.name] = gaussian_of(variables, self.name).sample(len(before), update.rng)
        batch.particles = replace(kept, states=kept.states | fresh)
        update.forget()
        Swing(self.name, (prior_draws,) * _SWINGS).step(update)
        self._climb(update)
        gain = update.notes["freed"] = self._value(update) - before
        states = {n: pick(gain > 0, batch.particles.states[n], kept.states[n]) for n in self.tree}
        batch.particles = replace(kept, states=kept.states | states)
        update.forget()


def _free(problem: Problem, variables: Variables, rows: Array, block: _Restart, few: float) -> None:
    """Rounds of restarts for some rows, until only a `few` gain."""
    size = sum(gaussian_of(variables, name).size for name in block.tree)
    for number in range(_ROUNDS):
        reseeded = replace(variables, seed=[*variables.seed, number])
        notes = Pass(rows, [block, _NoteFaintness((block.name,))]).notes(problem, reseeded)
        freed = np.count_nonzero(notes["freed"] > _FREED + size / 2)  # a draw is so far downhill
        log.debug("%d of %d were stuck in %s", freed, len(rows), block.name)
        if not len(rows := notes["rows"][notes["faint", block.name] > _FAINT]) or freed <= few:
            return


def restart_stuck(problem: Problem, variables: Variables, rows: Array) -> None:
    """For each hinge whose domain other knobs move too."""
    trees = {name: tree for tree in motion_blocks(variables) for name in tree}
    hinges = [name for name in trees if isinstance(variables.states[name], Angles)]
    names = tuple(name for name in hinges if _is_entangled(variables, name))
    if not names or not len(rows := variables.members(rows)):
        return
    notes = Pass(rows, [_NoteFaintness(names)]).notes(problem, variables)
    for name in (name for name in names if np.mean(notes["faint", name] > _FAR) > _MANY):
        suspects = notes["rows"][notes["faint", name] > _FAINT]
        _free(problem, variables, suspects, _Restart(name, trees[name]), _WORTH * len(rows))


def _is_entangled(variables: Variables, name: str) -> bool:
    """Whether more than this hinge moves its domain, or what it carries."""
    movers = {other for part in variables.dependents(name) for other in variables.motions(part)}
    return len(movers) > 1
