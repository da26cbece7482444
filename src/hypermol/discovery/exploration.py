"""Looking at how regions vary before any knob is chosen: the raw material of an automatic model."""

import logging
from collections.abc import Callable

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.protocol import Sweep
from hypermol.model.states import StateSpace, state_space
from hypermol.observed.chunks import Chunk
from hypermol.posterior.densities import mix
from hypermol.posterior.likelihood import Evidence
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import Variables
from hypermol.warmup.curves import Curve, fit_curve, function_count, improve, leftover
from hypermol.warmup.heldout import mean_molecule, nuisance_images, state_evidence
from hypermol.warmup.ordering import gather_evidence
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.stages import body_gains, growing, mean_score, settled
from hypermol.warmup.sweep import KeepEvidence, rough_sweep

log = logging.getLogger(__name__)

_MOST_SWEEPS = 18
_MOST_CLASSES = 4


def explore(
    problem: Problem, now: Variables, rows: Array, training: Array, advance: Callable[[], None]
) -> Sweep:
    """Sweep with every moving body's coordinates free, until none gains any more."""
    history: list[Array] = []
    for _ in range(_MOST_SWEEPS):
        sweep = rough_sweep(problem, now, rows, training, [KeepEvidence.of(problem, rows)])
        history.append(np.r_[body_gains(sweep, training)[0], mean_score(sweep)])
        advance()
        if settled(history, growing(now), now).all():
            break
    log.debug("explored band %d in %d sweeps: %s", now.band, len(history), history[-1])
    return sweep


def real_modes(sweep: Sweep, choosing: Array) -> Array:
    """The ways (M, n, n, n) in which a one-part molecule varies that the `choosing` rows confirm.

    Variation that contrast, pose or defocus could explain does not count.
    """
    problem, now, name = sweep.problem, sweep.now, sweep.now.parts[0].shape
    molecule, judges = mean_molecule(problem, now, sweep.training), now.members(choosing)

    def visit(chunk: Chunk) -> Evidence:
        batch, images = molecule.open(chunk)
        batch.particles.states[name][:] = 0
        return state_evidence(molecule, name, batch, images, nuisance_images(molecule, batch))[0]

    channels = molecule.now.bodies[0].density.channels[1:]
    if len(judges) < 10:
        return channels[:0]
    seen = Evidence.joined(problem.team.collect(visit, problem.chunks(now, judges, bulk=3)))
    axes = np.linalg.eigh(seen.metric)[1][:, ::-1]
    energy = np.einsum("iq,nij,jq->nq", axes, seen.gram, axes)
    gains = ((seen.linear @ axes) ** 2 / (1 + energy) - np.log1p(energy)) / 2
    means, errors = gains.mean(0), gains.std(0) / np.sqrt(len(gains))
    log.debug("modes' held-out gains %s ± %s", means, errors)
    return mix(axes.T[means > np.maximum(WARM_UP.sure * errors, WARM_UP.slight_gain)], channels)


def _ends_meet(curve: Curve, metric: Array) -> bool:
    steps = curve.points[:, None] - curve.points
    distances = np.sqrt(np.einsum("abi,ij,abj->ab", steps, metric, steps))
    return bool(distances[0, -1] < 0.5 * distances.max())


def choose_space(sweep: Sweep, body: int) -> StateSpace:
    """The simplest state space that explains a body's evidence about as well as any."""
    rng = sweep.now.rng(5, body)
    seen = gather_evidence(sweep, body, rng)

    def fitted(kind: str, order: int = 0, classes: int = 0) -> Curve:
        space = state_space(kind, classes)
        return fit_curve(seen, space, function_count(space, order), rng)

    line = improve(seen, fitted("interval", 4), 8, 20)
    score = float(line.scores.mean())
    slack = 0.02 * max(min(score, 3), 0.1)
    for classes in range(2, _MOST_CLASSES + 1):
        sorted_ = fitted("discrete", classes=classes)
        log.debug("line %.3f, %d classes %.3f", score, classes, sorted_.scores.mean())
        if sorted_.scores.mean() > score - slack / (classes - 1):
            return sorted_.space
    ring = fitted("circle", 4)
    best = ring if ring.scores.mean() > score - slack and _ends_meet(line, seen.metric) else line
    log.debug("ring %.3f, left %.3f", ring.scores.mean(), leftover(seen, best))
    if leftover(seen, best) > 0.3:
        sheet = fitted("square", 3)
        log.debug("sheet %.3f", sheet.scores.mean())
        if sheet.scores.mean() > best.scores.mean() + 4 * slack:
            return sheet.space
    return best.space
