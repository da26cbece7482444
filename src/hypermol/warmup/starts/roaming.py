"""Free bodies that turn so far that gradients leave many particles in a wrong turn.

Each particle tries the turns that others have at about the same place in its image. An image does
not show how deep the body lies, and hardly which way round a flat one is. A prior of many clusters
says both, since their members are seen from all sides.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import scipy.ndimage

from hypermol.arrays import Array
from hypermol.blocks.geometry import (
    flows,
    gaussian_of,
    geometry_target,
    position_of,
    smooth_motions,
)
from hypermol.blocks.metropolis import climb, pick
from hypermol.blocks.protocol import ChunkUpdate, Outcome, Sweep
from hypermol.imaging.planes import subtract
from hypermol.imaging.rotations import exp_map, log_map
from hypermol.posterior.densities import unknown
from hypermol.posterior.likelihood import log_likelihood, overlaps
from hypermol.posterior.molecule import homes
from hypermol.posterior.placements.rigid import Rigid
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.gaussian import GaussianState
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import Variables
from hypermol.volumes.resample import mirror_map
from hypermol.warmup.knobs.evidence import evidence_on
from hypermol.warmup.knobs.mixtures import improve_mixture, many_clusters
from hypermol.warmup.starts.hands import fit_arm, is_mirrored, mirrored_steps

_FAR = 0.35  # radians r.m.s., beyond which a body can be caught in a wrong turn
_SAMPLE = 4000  # particles
_POOL, _TRIES = 256, 16  # turns that are on offer, and that each particle tries
_GROUPS = 10  # the worst-fitted particle in so many tries that many times as many turns, anywhere
_ASTRAY = 6.0  # Å by which a body in a wrong turn is misplaced in its image
_SAME_TURN = 1 + 2 * np.cos(np.radians(20))  # the trace of a rotation that gradients would find


def set_steps(variables: Variables, index: int, steps: Array, rows: Array, count: int) -> None:
    """Give a free body's parts the steps (parts, N, 6), in coordinates that are standard on rows.

    Their mean shift goes into each part's place.
    """
    placement, middle = variables.bodies[index].placement, steps[:, rows].mean((0, 1))
    middle[:3], scales = 0, np.repeat([np.linalg.norm(steps[:, rows, 3:].std(1)) + 1, 1], 3)
    steps = (steps - middle) * scales
    sample = steps[:, rows].reshape(-1, 6)
    _, sizes, axes = np.linalg.svd(sample / np.sqrt(len(sample)), full_matrices=False)
    parameters = (sizes[:, None] * axes)[:count]
    placement.parameters, placement.moments = parameters / scales, unknown()
    for part, its_steps in zip(
        (variables.parts[part] for part in variables.parts_of(index)), steps, strict=True
    ):
        part.adjustment = part.adjustment + middle
        values = (its_steps @ np.linalg.pinv(parameters)).astype(np.float32)
        variables.set_state(part.motion, GaussianState.standard(len(parameters)), values)


def _steps(variables: Variables, part: int) -> Array:
    entry = variables.parts[part]
    return (
        variables.particles.states[entry.motion] @ variables.bodies[entry.body].placement.parameters
    )


def turns_far(variables: Variables, index: int) -> bool:
    """Whether a body is such a one."""
    placement = variables.bodies[index].placement
    free = type(placement) is Rigid and variables.original(index).motion in smooth_motions(
        variables
    )
    return free and bool(np.linalg.norm(placement.parameters[:, :3]) > _FAR)


def roams(variables: Variables) -> bool:
    """Whether any is."""
    return any(turns_far(variables, body) for body in range(len(variables.bodies)))


def awaits_clusters(variables: Variables, index: int) -> bool:
    """Whether a body turns far, and is still without its prior of many clusters."""
    return (
        turns_far(variables, index)
        and len(gaussian_of(variables, variables.original(index).motion).shares) == 1
    )


def _right_hand(problem: Problem, variables: Variables, index: int, rows: Array) -> Array:
    """Mirror a body's map if it is in the wrong hand. Gives the steps (parts, N, 6) for it."""
    parts, turns = variables.parts_of(index), homes(problem.layout, variables)[0]
    steps = np.array([_steps(variables, part) for part in parts])
    others, density = steps.copy(), variables.bodies[index].density
    for part, each in zip(parts, others, strict=True):
        each[:] = mirrored_steps(each, variables.particles.rotations @ turns[part], rows)
    if not is_mirrored(*(each[:, rows].reshape(-1, 6) for each in (steps, others))):
        return steps
    density.channels = mirror_map(density.channels)
    density.envelope = None if density.envelope is None else mirror_map(density.envelope)
    return others


def gather_clusters(problem: Problem, variables: Variables, index: int, training: Array) -> None:
    """Settle a body's hand, let it turn about its centre of mass, and give it many clusters."""
    rows, density = variables.members(training), variables.bodies[index].density
    steps, grid = _right_hand(problem, variables, index, rows), problem.regions(variables)[index]
    points, shares = grid.mass(density.channels[0])
    centre = shares @ points
    turns = exp_map(steps[..., :3])
    steps = np.concatenate([log_map(turns), steps[..., 3:] + turns @ centre], -1)
    offset = np.r_[0, -centre[::-1] / grid.voxel]
    density.channels = scipy.ndimage.shift(density.channels, offset) * grid.mask
    set_steps(variables, index, steps, rows, len(variables.bodies[index].placement.parameters))
    for name in (variables.parts[part].motion for part in variables.parts_of(index)):
        variables.states[name] = many_clusters(
            variables.particles.states[name][rows], variables.rng(Stream.CLUSTERS, index)
        )


class FitClusters:
    """Let such priors follow the evidence, if the pass has kept any; and a flow's its knobs."""

    def step(self, sweep: Sweep) -> Outcome:
        variables = sweep.variables
        for name in smooth_motions(variables):
            state = gaussian_of(variables, name)
            if len(state.shares) == 1 or type(state) is not GaussianState:
                continue
            if name in flows(variables):
                state.fit_clusters(variables.pooled([name], variables.members(sweep.training)))
            elif "evidence" in sweep.notes:
                seen = evidence_on(sweep, [name], sweep.training)
                improve_mixture(state, seen, variables.rng(Stream.CLUSTERS), steps=3, reseed=True)
        return Outcome("occupancy")


class Pool(NamedTuple):
    """Steps (L, 6) on offer."""

    steps: Array
    log_shares: Array  # (L,)
    give: float  # the share of the way that each goes to where an image has the body at present


def _spun(steps: Array, views: Array, rng: np.random.Generator) -> Pool:
    """Some particles' turns, half of them spun about the body's arm, at the end of that arm.

    The arm is fitted to what the images, whose axes are `views` (n, 2, 3), show of the shifts.
    """
    turns = exp_map(steps[:, :3])
    pivot, arm = fit_arm(turns, steps[:, 3:], views)
    spins = rng.uniform(-np.pi, np.pi, (_POOL, 1)) * (rng.random((_POOL, 1)) < 0.5)
    turns = rng.choice(turns, _POOL) @ exp_map(spins * arm / (np.linalg.norm(arm) + 1e-9))
    return Pool(np.c_[log_map(turns), pivot + turns @ arm], np.zeros(_POOL), 1.0)


def _clusters(state: GaussianState, parameters: Array) -> Pool:
    spread = np.trace(parameters[:, 3:].T @ state.covariance @ parameters[:, 3:]) / 3
    return Pool(state.centres @ parameters, np.log(state.shares), spread / (spread + _ASTRAY**2))


class Offer(NamedTuple):
    """One of the pool for each of n particles."""

    entries: Array  # (n,)
    knobs: Array  # (n, K)
    scores: Array  # (n,) log-likelihood and log-share


@dataclass(frozen=True)
class Roam:
    """Give each particle's body the best of some other turns, refined, if that beats its own."""

    name: str
    part: int
    parameters: Array  # (K, 6) of its placement
    pool: Pool

    def _moved(self, update: ChunkUpdate) -> list[int]:
        return update.molecule.variables.dependents(self.name)

    def _best(
        self, update: ChunkUpdate, left: Array, some: Array, entries: Array, steps: Array
    ) -> Offer:
        """Of entries (tries, m) at these steps, for some particles. The rest has `left` images."""
        tried = (steps @ np.linalg.pinv(self.parameters)).astype(np.float32)
        batch, images, scores = update.batch.take(some), left[some], self.pool.log_shares[entries]
        for score, knobs in zip(scores, tried, strict=True):
            alone = update.molecule.predict(batch.at(self.name, knobs), self._moved(update))
            score += log_likelihood(*overlaps(images, alone), batch.particles.contrast)
        best = scores.argmax(0), np.arange(len(some))
        return Offer(entries[best], tried[best], scores[best])

    def _nearby(self, update: ChunkUpdate, left: Array, knobs: Array) -> Offer:
        """The best of other turns that lie near the body in each image."""
        pool, steps, each = self.pool, knobs @ self.parameters, np.arange(len(knobs))
        views = update.molecule.viewpoint(self.part, update.batch).axes[:, :2]
        gaps = np.matvec(views, steps[:, 3:])[..., None] - views @ pool.steps[:, 3:].T
        odds = pool.log_shares - np.square(gaps).sum(1) / (2 * _ASTRAY**2)
        turns, others = (exp_map(values[:, :3]).reshape(-1, 9) for values in (steps, pool.steps))
        odds[turns @ others.T > _SAME_TURN] -= 1e6
        near = np.argsort(-odds - 2 * update.rng.gumbel(size=odds.shape))[:, :_TRIES].T
        tried = pool.steps[near]
        tried[..., 3:] += pool.give * np.vecmat(gaps[each, :, near], views)
        return self._best(update, left, each, near, tried)

    def _anywhere(self, update: ChunkUpdate, left: Array, knobs: Array) -> tuple[Array, Offer]:
        """The particles whose images show least of the body, and their best of the fullest."""
        alone = update.molecule.predict(update.batch.at(self.name, knobs), self._moved(update))
        along, energy = overlaps(left, alone)
        fits = (along - energy) / np.sqrt(energy + 1e-9)
        usual = fits[update.training] if update.training.any() else fits
        lost = np.flatnonzero(fits <= np.quantile(usual, 1 / _GROUPS))
        count = len(lost)
        fullest = np.argsort(-self.pool.log_shares)[: _GROUPS * _TRIES].repeat(count)
        fullest = np.resize(fullest, (_TRIES, _GROUPS * count))
        found = self._best(update, left, np.tile(lost, _GROUPS), fullest, self.pool.steps[fullest])
        best = found.scores.reshape(_GROUPS, count).argmax(0) * count + np.arange(count)
        return lost, Offer(*(column[best] for column in found))

    def step(self, update: ChunkUpdate) -> Outcome:
        molecule, batch, name = update.molecule, update.batch, self.name
        state, start = gaussian_of(molecule.variables, name), position_of(batch, (name,))
        rest = update.without(*self._moved(update))
        left = subtract(update.images, rest, batch.particles.contrast)

        def refined(knobs: Array, entries: Array, steps: int) -> tuple[Array, Array]:
            clustered = len(state.shares) > 1  # until then no prior is known, and none is used
            centres = state.centres[entries] if clustered else knobs
            target = geometry_target(molecule, batch, update.images, (name,), centres, rest)
            fit = climb(target, start._replace(knobs=knobs), steps)
            return fit.position.knobs, fit.value + self.pool.log_shares[entries]

        nearby, own_score = refined(start.knobs, state.clusters(start.knobs, update.rng), 1)
        offer, (lost, far) = (
            self._nearby(update, left, nearby),
            self._anywhere(update, left, nearby),
        )
        found = far.scores > offer.scores[lost]
        offer.entries[lost[found]], offer.knobs[lost[found]] = far.entries[found], far.knobs[found]
        rival, score = refined(offer.knobs, offer.entries, 2)
        better = score - own_score > update.rng.logistic(size=len(rival))
        batch.particles.states[name] = pick(better, rival, start.knobs)
        return Outcome("turns", float(better.mean()))


def roaming(problem: Problem, variables: Variables, training: Array) -> list[Roam]:
    """A block for each part whose body turns far."""
    rows, blocks = variables.members(training)[:_SAMPLE], []
    for index, part in enumerate(variables.parts):
        if len(rows) and turns_far(variables, part.body):
            state = gaussian_of(variables, part.motion)
            parameters = variables.bodies[part.body].placement.parameters
            if len(state.shares) > 1:
                pool = _clusters(state, parameters)
            else:
                views = (
                    variables.particles.rotations[rows, :2]
                    @ homes(problem.layout, variables)[0][index]
                )
                pool = _spun(
                    _steps(variables, index)[rows], views, variables.rng(Stream.ROAMING, index)
                )
            blocks.append(Roam(part.motion, index, parameters, pool))
    return blocks
