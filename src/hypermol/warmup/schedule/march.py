"""Frequency marching: from a zero map at low frequency, up to the band worth sampling.

A stage ends when every body has stopped gaining. The paper's section 5 does the same by hand.
"""

import logging
from collections.abc import Callable

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.coefficients import MeanCoefficients
from hypermol.blocks.geometry import Geometry, smooth_motions
from hypermol.blocks.protocol import Sweep
from hypermol.heldout.predict import knob_margins
from hypermol.heldout.split import Split, split
from hypermol.linear.system import System
from hypermol.posterior.fit import Fit
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import STILL, Variables
from hypermol.sampling.chain import Chain, WarmUp
from hypermol.warmup.edits import forget_weights, open_shape, set_band, start_variables
from hypermol.warmup.knobs import coordinates
from hypermol.warmup.knobs.hinges import settle_hinges
from hypermol.warmup.knobs.idle import drop_idle_shapes
from hypermol.warmup.knobs.ordering import order_knobs, regroup_classes, reorder_knobs
from hypermol.warmup.knobs.restarts import restart_stuck
from hypermol.warmup.poses.rescue import rescue_poses
from hypermol.warmup.schedule import stages
from hypermol.warmup.schedule.conform import share_model, share_priors
from hypermol.warmup.schedule.envelopes import tighten
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.starts.domains import domains, start_domains
from hypermol.warmup.starts.free_bodies import start_free_body
from hypermol.warmup.starts.installing import part_domains
from hypermol.warmup.starts.paths import bend_paths, unfold_paths
from hypermol.warmup.starts.roaming import awaits_clusters, gather_clusters
from hypermol.warmup.steps.adaptation import relearn
from hypermol.warmup.steps.blackboxes import adopt_black_box, knows_its_states
from hypermol.warmup.steps.defocus import open_defocus
from hypermol.warmup.steps.lumps import find_lumps
from hypermol.warmup.steps.sweep import (
    KeepEvidence,
    MeanGeometry,
    QuickGeometry,
    centre_particles,
    rough_sweep,
)

log = logging.getLogger(__name__)


def new_chain(
    problem: Problem, seed: int, number: int, warn: Callable[[str], None] = log.warning
) -> Chain:
    variables = start_variables(problem, stages.first_band(problem), [seed, number])
    if any(spec.component.parent or spec.component.ways for spec in problem.layout.bodies):
        start_domains(problem, variables, warn)
    return Chain(Fit(problem.layout.model, variables))


def warm_up(problem: Problem, chain: Chain, first: Variables | None = None) -> None:
    """One sweep, and whatever it shows to be due.

    A later chain finds its own way, but ends with the band, the model and the priors of the
    `first`, so that all sample one posterior.
    """
    variables, march, sides = (
        chain.variables,
        chain.warm_up,
        split(problem, chain.variables.seed[0]),
    )
    last = march.margins is not None
    rows = sides.order if last else sides.order[: WARM_UP.first_rows << march.stage]
    joining = 0 < march.active < len(rows) and march.sweeps < (3 if problem.free_poses else 1)
    training = rows[: march.active] if joining else rows
    training = training if last else sides.training(training)
    if problem.free_poses and march.sweeps == 1 and march.stage > 0:
        lost = variables.pose_prior.lost > 0.02 and march.stage <= 4 and not last
        unsure = rows if march.stage == 1 or lost else rows[march.active :]
        with problem.team.timed("views"):
            rescue_poses(problem, variables, unsure, np.array(march.gains))
    if march.sweeps == 0 or (march.sweeps % 4 == 2 and march.stage < 2):
        forget_weights(variables)
    if last and march.sweeps == 0:
        open_defocus(problem, variables, first)
    watchers = [] if last else [KeepEvidence.of(problem, rows)]
    # A search leaves the channels at their mean. The evidence on those would not hold for a draw.
    channels = MeanCoefficients(training) if march.calm else None
    sweep = rough_sweep(
        problem,
        variables,
        rows,
        training,
        watchers,
        channels,
        newcomers=joining,
        geometry=geometry_of(problem, march),
    )
    chain.log(sweep)
    march.sweeps += 1
    if problem.free_poses and (
        variables.sweep == WARM_UP.map_formed or (march.stage and march.sweeps == 2)
    ):
        find_lumps(sweep)
    for index in problem.custom.boxes if variables.sweep == 1 else ():
        if knows_its_states(problem, index):
            adopt_black_box(problem, variables, index, training)
    if first is None and overreached(System(problem, variables, training), march):
        return
    if joining:
        return
    march.active, march.done = len(rows), last
    if last and first is not None:
        share_priors(variables, first)
    if last:
        return
    gains = stages.body_gains(sweep, training)[0]
    if variables.sweep in WARM_UP.partings and domains(problem.layout):
        part_domains(problem, variables, training)
    if march.sweeps == (2 if march.stage else WARM_UP.partings[-1]):
        restart_stuck(problem, variables, rows)
    if coordinates.start_motions(problem, variables) | _open_nuisances(problem, variables):
        march.history = []
    elif march.calm or _stage_is_over(sweep, march, gains):
        with problem.team.timed("knobs"):
            _end_stage(sweep, march, sides, first)


def _open_nuisances(problem: Problem, variables: Variables) -> bool:
    """Let them vary, once the domains have their own variation. Whether any has just begun."""
    bodies = [i for i, spec in enumerate(problem.layout.bodies) if spec.component.nuisance]
    bodies = [i for i in bodies if variables.original(i).shape == STILL]
    for index in (due := bodies * (variables.sweep >= WARM_UP.domains_first)):
        open_shape(problem, variables, index)
    return bool(due)


def overreached(system: System, march: WarmUp) -> bool:
    """Take the band back if free poses have been given shells without signal."""
    problem, variables, fitted = system.problem, system.variables, march.fitted
    if not (problem.free_poses and march.sweeps == 1 and 0 < fitted < variables.band):
        return False
    honest, march.fitted = stages.honest_band(system, fitted), 0
    if honest == variables.band:
        return False
    set_band(problem, variables, honest)
    tighten(problem, variables, problem.data.width / fitted)
    march.capped, march.sweeps = True, 0
    return True


def _stage_is_over(sweep: Sweep, march: WarmUp, gains: Array) -> bool:
    problem, variables = sweep.problem, sweep.variables
    components = (spec.component for spec in problem.layout.bodies)
    # A nuisance's gain means nothing, and a follower's is that of its hinge again.
    meant = [not (c.nuisance or (c.follows and not c.motion)) for c in components]
    march.history.append(np.r_[gains * meant, stages.mean_score(sweep)])
    searching = np.array([variables.shape_of(i).provisional for i in range(len(variables.bodies))])
    patient = searching | (stages.growing(variables) & (march.stage == 0))
    calm = stages.settled(
        march.history, patient, variables, variables.band >= stages.band_limit(problem)
    )
    log.debug(
        "band %d: gains %s, calm %s, kinds %s",
        variables.band,
        march.history[-1],
        calm,
        variables.kinds,
    )
    # A copy on its way gains too little per sweep to show in the score.
    march.placements = [
        *march.placements[-3:],
        np.array([part.adjustment for part in variables.parts]),
    ]
    radii = np.array([problem.layout.bodies[part.body].radius for part in variables.parts])
    moved = (march.placements[-1] - march.placements[0]).reshape(-1, 2, 3)
    turn, shift = np.linalg.norm(moved, axis=2).T
    if calm.all() and (march.stage > 1 or np.max(shift + turn * radii / 2) <= WARM_UP.at_rest):
        return True
    if march.sweeps >= WARM_UP.most_sweeps:
        march.unsettled.append(problem.data.width / variables.band)
    return march.sweeps >= WARM_UP.most_sweeps


def _end_stage(sweep: Sweep, march: WarmUp, sides: Split, first: Variables | None) -> None:
    """Give bodies the states that are due; if there are none, move on."""
    problem, variables, rows = sweep.problem, sweep.variables, sweep.notes["rows"]
    choosing, bodies = rows[sides.choosing[rows]], problem.layout.bodies
    gains, errors = stages.body_gains(sweep, choosing)
    limit = stages.band_limit(problem) if first is None else first.band
    final = march.capped or variables.band >= limit
    due = gains > np.maximum(WARM_UP.sure * errors, WARM_UP.faint_gain)
    due |= final or march.stage + 1 >= WARM_UP.search_stages
    searching = [i for i in range(len(bodies)) if variables.shape_of(i).provisional]
    emerged = [i for i in searching if due[i]]
    waiting = [
        i
        for i, spec in enumerate(bodies)
        if spec.component.state and variables.original(i).shape == STILL
    ]
    march.history, march.sweeps, march.calm = [], 0, False
    march.gains = (gains / max(stages.mean_score(sweep), 1)).tolist()
    if emerged or waiting:
        free = [index for index in emerged if coordinates.awaits_motion(problem, variables, index)]
        knobs = [index for index in emerged if index not in free]
        names = [bodies[index].name for index in knobs]
        march.leftover |= zip(names, order_knobs(sweep, knobs), strict=True)
        for index in free:
            start_free_body(sweep, index)
        for index in waiting:  # after the motion has had a start, or it would lose its work to this
            open_shape(problem, variables, index)
        return
    scattered = [index for index in range(len(bodies)) if awaits_clusters(variables, index)]
    if final and scattered:  # no later stage would give them their clusters
        for index in scattered:
            gather_clusters(problem, variables, index, sweep.training)
        return
    if first is None and (final or march.stage >= WARM_UP.search_stages - 1):
        drop_idle_shapes(problem, variables, sweep.training, choosing)
    unfold_paths(problem, variables, sweep.training)
    system = System(problem, variables, sweep.training)
    known = coordinates.known_flows(sweep, choosing)
    ahead = stages.information_ahead(system, gains > WARM_UP.sure * errors, known)
    worth = WARM_UP.worth_with_poses if problem.free_poses and problem.anchored else WARM_UP.worth
    if any(spec.component.state == "free" for spec in bodies):
        worth = WARM_UP.worth_with_free_states
    energies = [gridded.information.sum(1) / len(sweep.training) for gridded in system.gridded]
    log.debug("information ahead %.3f, held-out gains %s, energies %s", ahead, gains, energies)
    march.stage += 1
    unfinished = searching or scattered
    if final or (first is None and ahead < worth and not unfinished):
        for _ in range(2 * regroup_classes(sweep)):
            rough_sweep(problem, variables, rows, sweep.training)
        coordinates.settle(sweep, choosing, first)
        settle_hinges(sweep, choosing, first)
        march.margins = knob_margins(
            problem, variables, sweep.training, rows[sides.certifying[rows]]
        )
        if first is not None:
            share_model(variables, first)
        return
    reorder_knobs(sweep, restart=march.stage <= 3)
    for index, energy in enumerate(energies):
        stages.refine_shape(problem, variables, index, energy / len(variables.parts_of(index)))
    coordinates.renew(sweep, choosing)
    bend_paths(problem, variables, sweep.training)
    growth = 1 + 0.8 * ahead if ahead > WARM_UP.worth else WARM_UP.growth
    widen(sweep, march, stages.wider_band(variables.band, limit, growth))


def widen(sweep: Sweep, march: WarmUp, band: int) -> None:
    """Go on to a band. With fixed poses its new shells are fitted at once, which spares a sweep."""
    problem, variables = sweep.problem, sweep.variables
    if at_once := bool(smooth_motions(variables)) and not problem.free_poses:
        centre_particles(problem, variables, sweep.notes["rows"])
    march.fitted = variables.band
    set_band(problem, variables, band)
    tighten(problem, variables, problem.data.width / march.fitted)
    if at_once:
        relearn(problem, variables, sweep.training)


def geometry_of(problem: Problem, march: WarmUp) -> type[Geometry]:
    """The step of the next sweep. For the first to fit new shells, see `centre_particles`."""
    return (
        MeanGeometry if problem.free_poses and march.fitted and not march.sweeps else QuickGeometry
    )
