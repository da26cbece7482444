"""Poses from nothing: a rigid map grown from zero on minibatches, best of several starts."""

import logging
from copy import deepcopy
from dataclasses import replace

import numpy as np

from hypermol.abinitio.steps import Steps
from hypermol.arrays import Array
from hypermol.blocks.coefficients import RoughCoefficients
from hypermol.model.components import Component, Model
from hypermol.model.layout import resolve
from hypermol.posterior.pose_prior import PosePrior
from hypermol.posterior.problem import Problem
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import Variables
from hypermol.warmup.edits import forget_weights, set_band, start_variables
from hypermol.warmup.poses.rescue import rescue_poses, scan_poses
from hypermol.warmup.schedule.stages import band_limit
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.steps.sweep import rough_sweep

log = logging.getLogger(__name__)

STARTS = 4
_BATCH = 400
_SPREAD = 0.025  # of the box: origins are looked for at least this far out, per axis
_HELD_OUT = 500
# Per stage: shells, degrees between views, minibatches.
_STAGES = ((5, 24.0, 12), (7, 20.0, 20), (10, 15.0, 10))
STEPS = STARTS * sum(stage[2] for stage in _STAGES)
CLASS_STEPS = 16
_ROUGH_ROWS = 6000
RECONCILING_STEPS, _RECONCILING_BAND = 16, 12
_RESCUES = 7, 10, 13  # sweeps: by the first, the states have shown


def _step_map(problem: Problem, variables: Variables, step: RoughCoefficients) -> None:
    """Move the map towards a minibatch, whose poses are held."""
    variables.kinds = np.array([1.0, 0.0, 0.0])  # a poor map would make junk of all
    forget_weights(variables)
    rough_sweep(problem, variables, step.rows, channels=step, posed=False)


def _grow(problem: Problem, rows: Array, seed: list[int], steps: Steps) -> Variables:
    """One start. Each minibatch draws its poses from the whole grid, then moves the map."""

    def begin() -> Variables:
        variables = start_variables(problem, min(_STAGES[0][0], band_limit(problem)), seed)
        variables.pose_prior = PosePrior(lost=1.0, spread=_SPREAD * problem.data.width)
        return variables

    variables = steps.keep("variables", begin)
    plan = [(band, degrees, step) for band, degrees, count in _STAGES for step in range(count)]
    for band, degrees, step in steps.each("minibatches", plan):
        if step == 0:
            set_band(problem, variables, min(band, band_limit(problem)))
        rng, particles = variables.rng(Stream.SEARCH_BATCH), variables.particles
        batch = rng.choice(rows, min(_BATCH, len(rows)), replace=False)
        poses = scan_poses(problem, variables, batch, "draw", degrees, band)
        particles.rotations[batch], particles.origins[batch] = poses[:2]
        _step_map(problem, variables, RoughCoefficients(batch, rate=0.7, inflation=3.0))
        spread = np.sqrt(np.mean(poses.origins**2))
        variables.pose_prior.spread = max(1.1 * float(spread), _SPREAD * problem.data.width)
    return variables


def search_map(problem: Problem, seed: int, steps: Steps) -> Variables:
    """The rigid chain whose map best predicts held-out images."""
    order = np.random.default_rng([seed, 2]).permutation(problem.data.usable)
    held, rows = np.split(order, [max(min(_HELD_OUT, len(order) // 6), 1)])
    starts = [
        _grow(problem, rows, [seed, 1000 + start], steps.within(f"start {start}"))
        for start in range(STARTS)
    ]
    noise, prior = np.mean([start.noise for start in starts], 0), starts[0].pose_prior
    scores = []
    for start in starts:
        judged = replace(start, noise=noise, pose_prior=prior)
        scores.append(scan_poses(problem, judged, held, "best", band=start.band).evidence.mean())
    log.debug("held-out scores of the starts: %s, spread %s", scores, prior.spread)
    return starts[int(np.argmax(scores))]


def _assign(problem: Problem, classes: list[Variables], rows: Array, draw: bool) -> list[Array]:
    """Give the rows their poses in their likeliest class, or in a drawn one. Gives its members."""
    noise = np.mean([rival.noise for rival in classes], 0)
    scans = []
    for member in classes:
        member.noise = noise.copy()
        scans.append(
            scan_poses(problem, member, rows, "draw" if draw else "best", 14.0 if draw else 12.0)
        )
    scores = np.array([scan.evidence for scan in scans])
    chosen = (
        scores + draw * classes[0].rng(Stream.SEARCH_CLASSES).gumbel(size=scores.shape)
    ).argmax(0)
    for number, (member, (rotations, origins, *_)) in enumerate(zip(classes, scans, strict=True)):
        member.particles.rotations[rows], member.particles.origins[rows] = rotations, origins
        member.sweep += not (chosen == number).any()
    return [rows[chosen == number] for number in range(len(classes))]


def classify(
    problem: Problem, variables: Variables, count: int, steps: Steps
) -> list[tuple[Variables, Array]]:
    """Split a search's map into classes, each with its own particles and their refined poses.

    One map will not do for a molecule that changes all over: images of a rare state can fit it best
    in a wrong pose, or as their mirror image. Classes come out each in some frame and hand.
    """
    seeds = [[variables.seed[0], 1500 + number] for number in range(count)]
    classes = steps.keep("classes", lambda: [replace(deepcopy(variables), seed=s) for s in seeds])
    usable = problem.data.usable
    for _ in steps.each("minibatches", range(CLASS_STEPS * (count > 1))):
        rng = classes[0].rng(Stream.SEARCH_BATCH)
        batch = rng.choice(usable, min(_BATCH * 2, len(usable)), replace=False)
        for rival, rows in zip(classes, _assign(problem, classes, batch, draw=True), strict=True):
            if len(rows):
                _step_map(problem, rival, RoughCoefficients(rows, rate=0.8, inflation=2.0))
    members = steps.outcome("members", lambda _: _assign(problem, classes, usable, draw=False))
    found = [(rival, rows) for rival, rows in zip(classes, members, strict=True) if len(rows)]
    for number, (rival, rows) in enumerate(found):
        _refine(problem, rival, rows, steps.within(f"class {number}"))
    return sorted(found, key=lambda pair: -len(pair[1]))


def reconcile_states(
    problem: Problem, poses: tuple[Array, Array], seed: int, steps: Steps
) -> Variables:
    """Refine poses (rotations, origins) against a molecule that varies freely, in one frame.

    Where the part that stands still is nearly its own mirror image, a share of the particles is
    left in the other hand. Each tries its best rival view a few times, and the majority wins.
    """
    (ball,) = (spec.component for spec in problem.layout.bodies)
    loose = Component(name=ball.name, center=ball.center, radius=ball.radius, state="square")
    problem = replace(problem, layout=resolve(Model([loose]), problem.data.width))

    def begin() -> Variables:
        band = min(_RECONCILING_BAND, band_limit(problem))
        variables = start_variables(problem, band, [seed, 1800])
        variables.particles.rotations, variables.particles.origins = poses
        return variables

    variables, usable = steps.keep("variables", begin), problem.data.usable
    rows = steps.keep("rows", lambda: variables.rng(Stream.SEARCH_BATCH).permutation(usable))
    for step in steps.each("sweeps", range(RECONCILING_STEPS)):
        some = rows if step > _RESCUES[-2] else rows[: WARM_UP.first_rows]
        if step in _RESCUES:
            rescue_poses(problem, variables, some, np.zeros(1))
        rough_sweep(problem, variables, some)
    return variables


def _refine(problem: Problem, variables: Variables, rows: Array, steps: Steps) -> None:
    rng = variables.rng(Stream.SEARCH_BATCH)
    sample = steps.keep("rows", lambda: rng.permutation(rows)[:_ROUGH_ROWS])
    plan = [(band, step) for band in (12, 17) for step in range(5 if problem.free_poses else 2)]
    for band, step in steps.each("sweeps", plan):
        if step == 0:
            set_band(problem, variables, min(band, band_limit(problem)))
        rough_sweep(problem, variables, sample)
