"""The warm-up's sweep: the sampler's own blocks where they serve, and quicker ones elsewhere."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.coefficients import RoughCoefficients
from hypermol.blocks.contrast import Contrast, ContrastSpread, KindShares
from hypermol.blocks.defocus import Defocus
from hypermol.blocks.geometry import (
    Geometry,
    anchors,
    flows,
    gaussian_of,
    motion_blocks,
    placed,
    pose_terms,
    position_of,
    prior_precision,
)
from hypermol.blocks.leaps import CountLeaps, Leap, leaps
from hypermol.blocks.metropolis import (
    Evaluation,
    Position,
    Rule,
    Target,
    pick,
    propose,
    with_jumps,
)
from hypermol.blocks.noise import Noise
from hypermol.blocks.particles import Backproject, Pass, SumMisfit
from hypermol.blocks.paths import AlongPath
from hypermol.blocks.protocol import Block, ChunkUpdate, Outcome, ParticleBlock, Sweep
from hypermol.posterior.batch import Batch
from hypermol.posterior.likelihood import log_likelihood, overlaps
from hypermol.posterior.pose_prior import learn_pose_prior
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import CLUTTER, PARTICLE, Variables
from hypermol.sampling.sweep import geometry_steps, run, shape_block, state_blocks
from hypermol.warmup.poses.frame import TieFrame
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.starts.paths import path_of
from hypermol.warmup.starts.roaming import FitClusters, roaming
from hypermol.warmup.steps.adaptation import Adapt
from hypermol.warmup.steps.blackboxes import FitBlackBoxes
from hypermol.warmup.steps.placements import FitPlacements, pushed_bodies

_LEEWAY = 1.0  # nats by which noise alone makes a step fall short of its forecast


class ForgetJunk:
    """Take every image for a particle again, so that junk can find its way back."""

    def step(self, update: ChunkUpdate) -> None:
        update.batch.particles.kind[:] = PARTICLE


class QuickGeometry(Geometry):
    """A step is judged against the forecast, which spares a gradient."""

    def _steps(self, before: Evaluation, rng: np.random.Generator) -> Array:
        return propose(before, np.ones(len(before.value)), rng)[0]

    def _log_prior(self, update: ChunkUpdate, batch: Batch, centres: Array) -> Array:
        offsets = position_of(batch, self.names).knobs - centres
        precision = prior_precision(update.molecule.variables, self.names)
        poses = pose_terms(update.molecule, batch)[0] if self.posed else 0
        return poses - np.vecdot(offsets @ precision, offsets) / 2

    def move(
        self, update: ChunkUpdate, target: Target, before: Evaluation, centres: Array
    ) -> tuple[Evaluation, Array]:
        molecule, batch, start = update.molecule, update.batch, before.position
        moved = molecule.parts if self.posed else molecule.variables.dependents(*self.names)
        steps = self._steps(before, update.rng)
        position, jumps = with_jumps(before, steps, self.rule, update.rng)
        trial = replace(batch, particles=placed(batch.particles, self.names, position))
        tried = molecule.predict(trial, moved, update.without(*moved).copy())

        def value(at: Batch, prediction: Array) -> Array:
            fitted = log_likelihood(*overlaps(update.images, prediction), at.particles.contrast)
            return fitted + self._log_prior(update, at, centres)

        rise = value(trial, tried) - value(batch, before.prediction)
        forecast = np.vecdot(steps, before.gradient - np.matvec(before.curvature, steps) / 2)
        least = np.minimum(forecast, 0) - _LEEWAY * ~jumps
        accepted = np.log(update.rng.random(len(rise))) < rise - least
        taken = Position(*map(partial(pick, accepted), position, start))
        batch.particles = placed(batch.particles, self.names, taken)
        update.predict(pick(accepted, tried, before.prediction))
        return before, accepted


class MeanGeometry(QuickGeometry):
    """The same without noise: towards the conditional mean."""

    def _steps(self, before: Evaluation, rng: np.random.Generator) -> Array:
        return propose(before, np.ones(len(before.value)), rng)[1]


class HopefulContrast(Contrast):
    """Junk gets the contrast that it would have as a particle, but no state of its own.

    Lumps of ice are alike, and free poses align them. They would grow a state or a bend that fits
    them. So there is a limit to what a state can do for an image, and clutter has a handicap.
    """

    def credited(self, update: ChunkUpdate, odds: Array, clutter: Array) -> Array:
        variables, training = update.molecule.variables, update.training
        if not training.any():
            return odds
        shapes = sorted(variables.shapes())
        gains = sum((update.gains[name] for name in shapes), np.zeros(len(odds)))
        most = WARM_UP.most_credit * max(float(np.median(gains[training])), WARM_UP.clear_gain)
        handicap = WARM_UP.comeback * max(float(np.median((odds - clutter)[training])), 0)
        was_clutter = variables.particles.kind[update.batch.chunk.rows] == CLUTTER
        return odds - np.maximum(gains - most, 0) - handicap * was_clutter

    def measured(self, update: ChunkUpdate) -> Array:
        return np.ones(len(update.images), bool)


@dataclass(frozen=True)
class KeepEvidence:
    """Note what some images say of each state, and their rows as "evidence"."""

    chosen: Array  # (N,) bool

    @classmethod
    def of(cls, problem: Problem, rows: Array) -> "KeepEvidence":
        chosen = np.zeros(len(problem.data.flags), bool)
        chosen[rows[: WARM_UP.kept_evidence]] = True
        return cls(chosen)

    def step(self, update: ChunkUpdate) -> None:
        rows = update.batch.chunk.rows
        update.notes["evidence"] = rows[self.chosen[rows]]
        for name, seen in update.evidence.items():
            kept = seen.take(self.chosen[rows])
            update.notes["linear", name] = kept.linear.astype(np.float32)
            update.notes["gram", name] = kept.gram.astype(np.float32)


class LimitJunk:
    """Keep the prior's share of junk within bounds."""

    def step(self, sweep: Sweep) -> Outcome:
        junk = sweep.variables.kinds[1:] * min(
            1, WARM_UP.most_junk / max(sweep.variables.kinds[1:].sum(), 1e-9)
        )
        sweep.variables.kinds = np.r_[1 - junk.sum(), junk]
        return Outcome("contrast")


class Rescale:
    """Move the mean contrast into the densities, unless a user's prior has a say in it."""

    def step(self, sweep: Sweep) -> Outcome:
        variables = sweep.variables
        contrast = variables.particles.contrast[variables.members(sweep.training)]
        if len(contrast) and sweep.problem.custom.imaging is None:
            scale = float(np.clip(contrast.mean(), 0.5, 2))
            variables.particles.contrast[sweep.notes["rows"]] /= scale
            for body in variables.bodies:
                body.density.rescale(scale)
        return Outcome("contrast")


class FitOccupancy:
    """Let each state's prior follow its particles."""

    def step(self, sweep: Sweep) -> Outcome:
        variables = sweep.variables
        for names in variables.tied():
            values = variables.pooled(names, variables.members(sweep.training))
            variables.states[names[0]].fit_prior(values)
            variables.share_prior(names)
        return Outcome("occupancy")


class FitPosePrior:
    """Let the prior on poses follow them, if the pass has moved them."""

    def step(self, sweep: Sweep) -> Outcome:
        variables, rows = sweep.variables, sweep.variables.members(sweep.training)
        if "pose errors" in sweep.notes and len(rows) > 1:
            errors = sweep.notes["pose errors"][np.isin(sweep.notes["rows"], rows)]
            typical = np.sqrt(2) * np.median(errors, 0)  # less the prior's own part
            poses = variables.particles.rotations[rows], variables.particles.origins[rows]
            variables.pose_prior = learn_pose_prior(
                variables.pose_prior, *poses, anchors(sweep.problem, rows), typical
            )
        return Outcome("poses")


def _leaps(problem: Problem, variables: Variables, posed: bool) -> list[Leap]:
    """In every second sweep, but not while a flow's own density is finding its state.

    That flow would throw a part out of sight, in place of the state's losing it.
    """
    due = leaps(variables, posed) if variables.sweep % 2 == 0 else []
    bodies = (problem.layout.bodies[variables.parts[variables.owner(b.name)].body] for b in due)
    return [block for block, spec in zip(due, bodies, strict=True) if not spec.component.state]


def _particle_blocks(
    problem: Problem,
    variables: Variables,
    training: Array,
    posed: bool,
    newcomers: bool,
    geometry: type[Geometry] = QuickGeometry,
) -> list[ParticleBlock]:
    return [
        ForgetJunk(),
        *([Defocus()] if variables.defocus_sd else ()),
        *(
            AlongPath(part.motion, wide=True)
            for part in variables.parts
            if newcomers and path_of(variables, part.body)
        ),
        *roaming(problem, variables, training),
        *state_blocks(variables, partial(geometry, Rule()), posed, shape_block(problem), newcomers),
        *_leaps(problem, variables, posed),
        HopefulContrast(),
    ]


def place_particles(
    problem: Problem,
    variables: Variables,
    rows: Array,
    known: Array | None = None,
    newcomers: bool = True,
) -> Sweep:
    """Update some rows' own variables, and nothing shared. Those `known` have theirs already."""
    known = rows if known is None else known
    blocks = _particle_blocks(problem, variables, known, problem.free_poses, newcomers)
    return run(Sweep(problem, variables, rows), [Pass(rows, blocks)])


def centre_particles(problem: Problem, variables: Variables, rows: Array) -> None:
    """Take the rows' smooth knobs, and free poses, to their means, before the band widens.

    A draw errs by twice the variance that a mean does. Shells that are fitted to draws from a
    coarser band come out blurred, and take several sweeps to sharpen.
    """
    if trees := motion_blocks(variables):
        blocks = geometry_steps(trees, partial(MeanGeometry, Rule()), problem.free_poses)
        run(Sweep(problem, variables, rows), [Pass(rows, blocks)])


def unbend(variables: Variables, rows: Array) -> None:
    """Start new rows from the usual shape of every flow: at random they might be far beyond it."""
    for name in flows(variables):
        state = gaussian_of(variables, name)
        variables.particles.states[name][rows] = state.centres[state.shares.argmax()]


def rough_sweep(
    problem: Problem,
    variables: Variables,
    rows: Array,
    training: Array | None = None,
    watchers: Sequence[ParticleBlock] = (),
    channels: RoughCoefficients | None = None,
    posed: bool = True,
    newcomers: bool = False,
    geometry: type[Geometry] = QuickGeometry,
) -> Sweep:
    """Update some rows, and all that is shared from those of them that are `training`.

    The `channels` take a whole step unless another is given. Free poses move if `posed`, once
    there is a map to align to. If there are `newcomers`, paths are searched from end to end.
    """
    training = rows if training is None else training
    posed &= problem.free_poses and variables.sweep >= 2
    per_particle = _particle_blocks(problem, variables, training, posed, newcomers, geometry)
    pushed = pushed_bodies(problem, variables, training, posed)
    blocks: list[Block] = [
        Pass(rows, [*per_particle, *watchers, SumMisfit(), Backproject(pushed)]),
        Adapt(),
        channels or RoughCoefficients(training),
        Noise(),
        FitClusters(),
        FitPlacements(posed, pushed),
        FitBlackBoxes(),
        *(KindShares(), LimitJunk(), Rescale(), ContrastSpread()),
        FitOccupancy(),
        *([TieFrame()] if posed else ()),
        FitPosePrior(),
        CountLeaps(),
    ]
    return run(Sweep(problem, variables, training), blocks)
