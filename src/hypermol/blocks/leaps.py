"""Long steps on the knobs of a smooth motion, which gradients cannot take.

A small domain that swings by more than the resolution no longer overlaps its image, so the
likelihood is flat there. With fixed poses the bulk of the molecule, which gives way a little,
still leads the knobs to it. Free poses take that up, as do a tree's hinges, and the posterior then
has several peaks.
"""

from dataclasses import dataclass, replace

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.geometry import gaussian_of, placed, pose_terms, position_of, smooth_motions
from hypermol.blocks.metropolis import Position
from hypermol.blocks.protocol import ChunkUpdate, Outcome
from hypermol.imaging.rotations import exp_map
from hypermol.posterior.likelihood import choose, log_likelihood, normalise, overlaps
from hypermol.posterior.placements.nodes import rigid_fields
from hypermol.posterior.problem import Problem
from hypermol.posterior.trees import carried_points
from hypermol.posterior.variables import Variables
from hypermol.volumes.twists import left_jacobian

_TRIES = 7  # points in a row, each of which costs an image
_STRIDE = 10.0  # Å between them, at the place that swings: under a small domain's radius
_LONGEST = 2.0  # standard deviations: a place that needs a longer stride hardly swings
_USUAL = 0.6  # standard deviations: a longer stride is cut to this, or few would be taken
_FAVOUR = 3  # power of its swing by which a place is chosen: the farthest leave the most open
_BULK = 6.0  # Å, over all knobs: places that move less make the bulk
_CHEAP_BAND, _PERIODS = (
    16,
    (3, 8),
)  # a tree leaps in one of so many sweeps, up to that band and beyond


def strides(problem: Problem, variables: Variables, name: str) -> Array:
    """(S, 6 + K) steps that each move one swinging place by a stride, and the bulk least.

    A step is a turn and a shift of the whole molecule if poses are free, then the knobs' change.
    """
    body = variables.parts[variables.owner(name)].body
    points = carried_points(problem, variables, body)[0]
    points = points[:: len(points) // 500 + 1]
    moves = variables.bodies[body].placement.displacements(points)
    moves = moves[: gaussian_of(variables, name).size]
    fields = np.concatenate(
        [rigid_fields(points + problem.layout.parts[variables.owner(name)].center), moves]
    )
    weights = 1 / (1 + np.square(moves).sum((0, 1)) / _BULK**2) ** 2
    costs = np.einsum("acm,bcm,m->ab", fields, fields, weights / weights.sum())
    costs += np.diag(np.r_[np.full(6, 1e-9), np.full(len(moves), 0.05)])  # the knobs' own prior
    ways, sizes, _ = np.linalg.svd(moves.transpose(2, 0, 1), full_matrices=False)
    pulls = np.pad((ways.mT * sizes[..., None])[sizes > _STRIDE / _LONGEST], [(0, 0), (6, 0)])
    free, steps = slice(0 if problem.free_poses else 6, None), np.zeros_like(pulls)
    steps[:, free] = np.linalg.solve(costs[free, free], pulls[:, free].T).T
    steps *= _STRIDE / np.vecdot(steps, pulls)[:, None]
    return steps[np.linalg.norm(steps[:, 6:], axis=1) < _LONGEST]


def carried(position: Position, steps: Array) -> Position:
    """After steps (n, 6 + K). The molecule takes a screw motion, so multiples of a step add up."""
    shifts = np.matvec(position.rotations @ left_jacobian(steps[:, :3]), steps[:, 3:6])
    knobs = (position.knobs + steps[:, 6:]).astype(np.float32)
    origins = position.origins - shifts[:, : position.origins.shape[1]]
    return Position(position.rotations @ exp_map(steps[:, :3]), origins, knobs)


@dataclass(frozen=True)
class Leap:
    """A Gibbs draw within a row of positions through each particle's own, along some stride.

    Every position in such a row is as likely to have given it. Junk stays as it is.
    """

    name: str
    strides: Array

    def _chosen(self, count: int, rng: np.random.Generator) -> Array:
        lengths = np.linalg.norm(self.strides[:, 6:], axis=1)
        shares = lengths**-_FAVOUR
        cut = self.strides * np.minimum(_USUAL / lengths, 1)[:, None]
        return rng.choice(cut, count, p=shares / shares.sum())

    def step(self, update: ChunkUpdate) -> Outcome:
        molecule, batch, name, rng = update.molecule, update.batch, self.name, update.rng
        count, start, scores = len(update.images), position_of(batch, (name,)), []
        state, stride = gaussian_of(molecule.variables, name), self._chosen(count, rng)
        offsets = np.arange(_TRIES)[:, None, None] - rng.integers(_TRIES, size=(count, 1))
        tried = [carried(start, offset * update.informed[:, None] * stride) for offset in offsets]
        for position in tried:
            trial = replace(batch, particles=placed(batch.particles, (name,), position))
            seen = overlaps(update.images, molecule.predict(trial))
            prior = pose_terms(molecule, trial)[0] + state.log_density(position.knobs)
            scores.append(log_likelihood(*seen, batch.particles.contrast) + prior)
        chosen = choose(normalise(np.transpose(scores))[0], rng), np.arange(count)
        position = Position(*(np.array(column)[chosen] for column in zip(*tried, strict=True)))
        batch.particles = placed(batch.particles, (name,), position)
        return Outcome("poses and motions")


def leaps(problem: Problem, variables: Variables, posed: bool) -> list[Leap]:
    """A block, if some place swings far: in one part whose poses move, or in one tree's root."""
    root = variables.lineage(0)[-1]
    name, alone = variables.parts[root].motion, len(variables.parts) == 1
    whole = len(variables.carried(root)) == len(variables.parts)
    due = variables.sweep % _PERIODS[variables.band > _CHEAP_BAND] == 0
    if name not in smooth_motions(variables) or not (posed if alone else whole and due):
        return []
    if problem.free_poses and not posed:
        return []
    steps = strides(problem, variables, name)
    return [Leap(name, steps)] if len(steps) else []
