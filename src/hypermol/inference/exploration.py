"""Looking at how regions vary before any knob is chosen: the raw material of an automatic model."""

import logging
from collections.abc import Callable

import numpy as np

from hypermol.arrays import Array
from hypermol.inference.adaptation import mix
from hypermol.inference.coefficients import System
from hypermol.inference.curves import Curve, fit_curve, function_count, improve, leftover
from hypermol.inference.heldout import channel_images, clean_evidence, nuisance_images
from hypermol.inference.march import body_gains, settled
from hypermol.inference.molecule import Molecule, open_batch
from hypermol.inference.ordering import gather_evidence
from hypermol.inference.problem import Chunk, Problem
from hypermol.inference.state import PARTICLE, ChainState
from hypermol.inference.states import Evidence
from hypermol.inference.sweep import sweep
from hypermol.inference.visit import Findings, Plan
from hypermol.model.states import StateSpace, state_space

log = logging.getLogger(__name__)

_MOST_SWEEPS = 18
_MOST_CLASSES = 4


def explore(
    problem: Problem, state: ChainState, rows: Array, held: Array, advance: Callable[[], None]
) -> Findings:
    """Sweep with every moving body's coordinates free, until none gains any more."""
    history: list[Array] = []
    searching = np.array([body.searching for body in state.shared.bodies])
    for step in range(_MOST_SWEEPS):
        plan = Plan(rows, held_out=held, regrid=step == 0, listen=True, poses=state.sweep >= 2)
        found = sweep(problem, state, plan)[0]
        history.append(np.r_[body_gains(problem, found, ~held[found.rows])[0], found.score.mean()])
        advance()
        if settled(history, searching).all():
            break
    log.debug("explored band %d in %d sweeps: %s", state.band, len(history), history[-1])
    return found


def real_modes(problem: Problem, state: ChainState, rows: Array, held: Array) -> Array:
    """The ways (M, n, n, n) in which a one-part molecule varies that held-out images confirm.

    Variation that contrast, pose or defocus could explain does not count.
    """
    System(problem, state, rows[~held[rows]]).approach_mean()
    molecule = Molecule(problem, state)

    def visit(chunk: Chunk) -> Evidence:
        batch = open_batch(problem, state, chunk)
        basis, contrast = channel_images(molecule, 0, batch), batch.particles.contrast
        batch.particles.latent[:] = 0
        misfit = problem.data.images(chunk.rows, batch.gain)
        misfit -= contrast[:, None, None].astype(np.float32) * basis[:, 0]
        return clean_evidence(basis[:, 1:], misfit, nuisance_images(molecule, batch), contrast)[0]

    judges = rows[held[rows] & (state.particles.kind[rows] == PARTICLE)]
    channels = state.shared.bodies[0].channels[1:]
    if len(judges) < 10:
        return channels[:0]
    chunks = problem.chunks(judges, state.band, state.particles.rotations, bulk=3)
    seen = Evidence.joined(problem.team.collect(visit, chunks))
    axes = np.linalg.eigh(seen.metric)[1][:, ::-1]
    energy = np.einsum("iq,nij,jq->nq", axes, seen.gram, axes)
    gains = ((seen.linear @ axes) ** 2 / (1 + energy) - np.log1p(energy)) / 2
    means, errors = gains.mean(0), gains.std(0) / np.sqrt(len(gains))
    log.debug("modes' held-out gains %s ± %s", means, errors)
    return mix(axes.T[means > np.maximum(3 * errors, 0.01)], channels)


def _ends_meet(curve: Curve, metric: Array) -> bool:
    steps = curve.points[:, None] - curve.points
    distances = np.sqrt(np.einsum("abi,ij,abj->ab", steps, metric, steps))
    return bool(distances[0, -1] < 0.5 * distances.max())


def choose_space(problem: Problem, state: ChainState, found: Findings, body: int) -> StateSpace:
    """The simplest state space that explains a body's evidence about as well as any."""
    rng = state.rng(5, body)
    seen = gather_evidence(problem, found, body, rng)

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
