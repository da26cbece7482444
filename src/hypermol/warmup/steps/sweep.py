"""The warm-up's sweep: the sampler's own blocks where they serve, and quicker ones elsewhere."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.coefficients import RoughCoefficients
from hypermol.blocks.contrast import Contrast, ContrastSpread, KindShares
from hypermol.blocks.defocus import Defocus
from hypermol.blocks.geometry import Geometry, anchors
from hypermol.blocks.leaps import leaps
from hypermol.blocks.metropolis import GREEDY, Fit, Target, pick, propose
from hypermol.blocks.noise import Noise
from hypermol.blocks.particles import Backproject, Pass, SumMisfit
from hypermol.blocks.paths import AlongPath
from hypermol.blocks.protocol import Block, Outcome, ParticleBlock, Sweep, Visit
from hypermol.posterior.likelihood import log_likelihood, overlaps
from hypermol.posterior.pose_prior import learn_pose_prior
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import CLUTTER, PARTICLE, STILL, Variables
from hypermol.sampling.sweep import run, shape_block, state_blocks
from hypermol.warmup.poses.frame import TieFrame
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.starts.paths import path_of
from hypermol.warmup.starts.roaming import FitClusters, roaming
from hypermol.warmup.steps.adaptation import Adapt
from hypermol.warmup.steps.blackboxes import FitBlackBoxes
from hypermol.warmup.steps.placements import FitPlacements, pushed_bodies

_LEEWAY = 1.0  # nats by which noise alone makes a step fall short of its forecast


class Acquit:
    """Take every image for a particle again, so that junk can find its way back."""

    def step(self, visit: Visit) -> None:
        visit.batch.particles.kind[:] = PARTICLE


class QuickGeometry(Geometry):
    """Where poses are held, a step is judged against the forecast, which spares a gradient."""

    def move(self, visit: Visit, target: Target, before: Fit) -> tuple[Fit, Array]:
        if self.posed:
            return super().move(visit, target, before)
        molecule, batch, count = visit.molecule, visit.batch, len(before.value)
        part, steps = molecule.now.owner(self.name), propose(before, np.ones(count), visit.rng)[0]
        knobs = before.position.moved(steps).knobs
        tried = molecule.add(part, batch.at(self.name, knobs), visit.without(part).copy())
        new, old = (
            log_likelihood(*overlaps(visit.images, own), batch.particles.contrast)
            for own in (tried, before.prediction)
        )
        rise = new - old - (np.square(knobs).sum(1) - np.square(before.position.knobs).sum(1)) / 2
        forecast = np.vecdot(steps, before.gradient - np.matvec(before.curvature, steps) / 2)
        accepted = np.log(visit.rng.random(count)) < rise - np.minimum(forecast, 0) + _LEEWAY
        batch.particles.states[self.name] = pick(accepted, knobs, before.position.knobs)
        visit.predict(pick(accepted, tried, before.prediction))
        return before, accepted


class HopefulContrast(Contrast):
    """Junk gets the contrast that it would have as a particle, but no state of its own.

    Lumps of ice are alike, and free poses align them. They would grow a state or a bend that fits
    them. So there is a limit to what a state can do for an image, and clutter has a handicap.
    """

    def credited(self, visit: Visit, odds: Array, clutter: Array) -> Array:
        now, own = visit.molecule.now, visit.training
        if not own.any():
            return odds
        shapes = sorted({part.shape for part in now.parts if part.shape != part.motion} - {STILL})
        gains = sum((visit.gains[name] for name in shapes), np.zeros(len(odds)))
        most = WARM_UP.most_credit * max(float(np.median(gains[own])), WARM_UP.clear_gain)
        handicap = WARM_UP.comeback * max(float(np.median((odds - clutter)[own])), 0)
        was_clutter = now.particles.kind[visit.batch.chunk.rows] == CLUTTER
        return odds - np.maximum(gains - most, 0) - handicap * was_clutter

    def measured(self, visit: Visit) -> Array:
        return np.ones(len(visit.images), bool)


@dataclass(frozen=True)
class KeepEvidence:
    """Note what some images say of each state, and their rows as "evidence"."""

    chosen: Array  # (N,) bool

    @classmethod
    def of(cls, problem: Problem, rows: Array) -> "KeepEvidence":
        chosen = np.zeros(len(problem.data.flags), bool)
        chosen[rows[: WARM_UP.kept_evidence]] = True
        return cls(chosen)

    def step(self, visit: Visit) -> None:
        rows = visit.batch.chunk.rows
        visit.notes["evidence"] = rows[self.chosen[rows]]
        for name, seen in visit.evidence.items():
            own = seen.take(self.chosen[rows])
            visit.notes["linear", name] = own.linear.astype(np.float32)
            visit.notes["gram", name] = own.gram.astype(np.float32)


class LimitJunk:
    """Keep the prior's share of junk within bounds."""

    def step(self, sweep: Sweep) -> Outcome:
        junk = sweep.now.kinds[1:] * min(
            1, WARM_UP.most_junk / max(sweep.now.kinds[1:].sum(), 1e-9)
        )
        sweep.now.kinds = np.r_[1 - junk.sum(), junk]
        return Outcome("contrast")


class Rescale:
    """Move the mean contrast into the densities, unless a user's prior has a say in it."""

    def step(self, sweep: Sweep) -> Outcome:
        now = sweep.now
        contrast = now.particles.contrast[now.members(sweep.training)]
        if len(contrast) and sweep.problem.custom.imaging is None:
            scale = float(np.clip(contrast.mean(), 0.5, 2))
            now.particles.contrast[sweep.notes["rows"]] /= scale
            for body in now.bodies:
                body.density.rescale(scale)
        return Outcome("contrast")


class FitOccupancy:
    """Let each state's prior follow its particles."""

    def step(self, sweep: Sweep) -> Outcome:
        for name, state in sweep.now.states.items():
            state.fit_prior(sweep.now.particles.states[name][sweep.now.members(sweep.training)])
        return Outcome("occupancy")


class FitPosePrior:
    """Let the prior on poses follow them, if the pass has moved them."""

    def step(self, sweep: Sweep) -> Outcome:
        now, rows = sweep.now, sweep.now.members(sweep.training)
        if "pose errors" in sweep.notes and len(rows) > 1:
            errors = sweep.notes["pose errors"][np.isin(sweep.notes["rows"], rows)]
            typical = np.sqrt(2) * np.median(errors, 0)  # less the prior's own part
            poses = now.particles.rotations[rows], now.particles.origins[rows]
            now.pose_prior = learn_pose_prior(
                now.pose_prior, *poses, anchors(sweep.problem, rows), typical
            )
        return Outcome("poses")


def rough_sweep(
    problem: Problem,
    now: Variables,
    rows: Array,
    training: Array | None = None,
    watchers: Sequence[ParticleBlock] = (),
    channels: RoughCoefficients | None = None,
    posed: bool = True,
    newcomers: bool = False,
) -> Sweep:
    """Update some rows, and all that is shared from those of them that are `training`.

    The `channels` take a whole step unless another is given. Free poses move if `posed`, once
    there is a map to align to. If there are `newcomers`, paths are searched from end to end.
    """
    training = rows if training is None else training
    posed &= problem.free_poses and now.sweep >= 2
    own: list[ParticleBlock] = [
        Acquit(),
        *([Defocus()] if now.defocus_sd else ()),
        *(
            AlongPath(part.motion, wide=True)
            for part in now.parts
            if newcomers and path_of(now, part.body)
        ),
        *roaming(problem, now, training),
        *(leaps(problem, now) if posed else ()),
        *state_blocks(now, partial(QuickGeometry, GREEDY), posed, shape_block(problem)),
        HopefulContrast(),
    ]
    pushed = pushed_bodies(problem, now, training, posed)
    blocks: list[Block] = [
        Pass(rows, [*own, *watchers, SumMisfit(), Backproject(pushed)]),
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
    ]
    return run(Sweep(problem, now, training), blocks)
