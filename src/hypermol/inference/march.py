"""The burn-in: from a zero map at low frequency, stage by stage, up to the band worth sampling.

Nothing here needs to leave the posterior invariant. A stage ends when every body has stopped
gaining. A tenth of the particles is held out throughout, to judge the knobs by.
"""

import logging
from dataclasses import dataclass, field

import numpy as np

from hypermol.arrays import Array
from hypermol.inference.blackboxes import adopt_black_box, knows_its_states
from hypermol.inference.coefficients import System
from hypermol.inference.envelopes import tighten
from hypermol.inference.heldout import knob_margins
from hypermol.inference.knobs import add_functions, most_functions, set_band
from hypermol.inference.ordering import order_knobs, reorder_knobs
from hypermol.inference.problem import Problem
from hypermol.inference.rescue import rescue_poses
from hypermol.inference.state import PARTICLE, ChainState
from hypermol.inference.sweep import sweep
from hypermol.inference.visit import Findings, Plan
from hypermol.model.states import roughness

log = logging.getLogger(__name__)

GROWTH = 1.4  # of the band from stage to stage
POSE_LIMIT = 0.8  # of the Nyquist frequency: free poses never see more, so the FSC above is honest
_FIRST_ROWS = 12_000  # doubled at every stage
_SEARCH_STAGES = 3  # in which a knob may still be found
_MOST_SWEEPS = 24  # in one stage
_AT_REST = 0.4  # Å in three sweeps
_LEAST_SIGNAL = 0.9  # over the noise, in a shell of a whole support; FSC 0.143 stands for a third
_WORTH = 0.25  # share of information that the next stage must promise
_WORTH_WITH_POSES = 0.4  # when sweeps cost twice as much, and the input already says much


@dataclass
class March:
    """Where the burn-in stands."""

    stage: int = 0
    sweeps: int = 0  # in this stage
    active: int = 0  # particles that have settled
    history: list[Array] = field(default_factory=list)  # by sweep: bodies' gains, the score
    leftover: dict[str, float] = field(default_factory=dict)  # by body: variation its knob leaves
    margins: dict[str, list[float]] | None = None  # by knob; known once the last band has converged
    gains: list[float] = field(default_factory=list)  # by body, as shares of the last stage's score
    placements: list[Array] = field(default_factory=list)  # of the copies, in the last sweeps
    fitted: int = 0  # the band before this one, until the new shells have been checked for signal
    capped: bool = False  # the signal ends within the next band
    done: bool = False


def band_limit(problem: Problem) -> int:
    """The highest band that a chain may sample at."""
    shells = problem.data.box // 2
    return max(int(POSE_LIMIT * shells), 2) if problem.free_poses else shells


def first_band(problem: Problem) -> int:
    """A band at which the smallest moving body is a few resolution elements across."""
    moving = [problem.layout.bodies[problem.layout.parts[d.part].body] for d in problem.dials]
    smallest = min((spec.radius for spec in moving), default=problem.data.width / 6)
    least = 11 if problem.free_poses else 8  # below that, poses wander and take up the motion
    wanted = np.clip(round(problem.data.width / (0.6 * smallest)), least, 16)
    return min(int(wanted), band_limit(problem))


def split(problem: Problem, seed: int) -> tuple[Array, Array]:
    """The usable rows in the order in which they join, and which particles (N,) are held out."""
    order = np.random.default_rng([seed, 1]).permutation(problem.data.usable)
    held = np.zeros(len(problem.data.flags), bool)
    held[order[9:30_000:10]] = bool(problem.dials)
    return order, held


def settled(history: list[Array], searching: Array) -> Array:
    """Which of the gains and the score have stopped rising. A search must show it for longer."""
    if len(history) < 3:
        return np.zeros(len(history[0]), bool)
    now, rise = history[-1], history[-1] - history[-2]
    slack = 0.025 * np.clip(now, 0.1, 4)
    slack[-1] = 0.15 + 0.03 * abs(now[-1] - history[0][-1]) if history[0][-1] else 0.3
    patient = (len(history) >= 6) & (now - history[-3] < 2 * slack)
    return (rise < slack) & (patient | ~np.r_[searching, False])


def body_gains(problem: Problem, found: Findings, chosen: Array) -> tuple[Array, Array]:
    """Each body's mean gain over some of the particles, and its standard error."""
    gains = found.gains[chosen & (found.particles.kind == PARTICLE)]
    if len(gains) < 2:
        gains = np.zeros((2, gains.shape[1]))
    means = np.stack(
        [gains[:, problem.parts_of(b)].mean(1) for b in range(len(problem.layout.bodies))]
    )
    return means.mean(1), means.std(1) / np.sqrt(len(gains))


def burn_in_step(problem: Problem, state: ChainState, march: March) -> Findings:
    """One sweep, and whatever it shows to be due."""
    order, held = split(problem, state.seed[0])
    last = march.margins is not None
    rows = order if last else order[: _FIRST_ROWS << march.stage]
    warming = 3 if problem.free_poses else 1
    joining = 0 < march.active < len(rows) and march.sweeps < warming
    silent = held & (not last)
    if joining:
        silent[rows[march.active :]] = True
    poses = state.sweep >= 2  # there is no map to align to before
    if problem.free_poses and march.sweeps == 1 and march.stage > 0:
        unsure = march.stage == 1 or (
            state.shared.poses.lost > 0.02 and march.stage <= 4 and not last
        )
        with problem.timed("views"):
            rescue_poses(
                problem, state, rows if unsure else rows[march.active :], np.array(march.gains)
            )
    regrid = march.sweeps == 0 or (march.sweeps % 4 == 2 and march.stage < 2)
    found, _ = sweep(problem, state, Plan(rows, False, silent, regrid, not last, poses))
    march.sweeps += 1
    if state.sweep == 1 and problem.custom is not None:
        for index in problem.custom.boxes:
            if knows_its_states(problem, index):
                adopt_black_box(problem, state, index, rows[~held[rows]])
    if problem.free_poses and march.sweeps == 1 and 0 < march.fitted < state.band:
        honest = _honest_band(System(problem, state, rows[~silent[rows]]), march.fitted)
        resolution, march.fitted = problem.data.width / march.fitted, 0
        if honest < state.band:
            set_band(problem, state, honest)
            tighten(problem, state, resolution)
            march.capped, march.sweeps = True, 0
            return found
    if joining:
        return found
    march.active = len(rows)
    if last:
        march.done = True
        return found
    bodies = state.shared.bodies
    gains = body_gains(problem, found, ~held[found.rows])[0]
    march.history.append(np.r_[gains, found.score.mean()])
    calm = settled(march.history, np.array([body.searching for body in bodies]))
    log.debug(
        "band %d: gains %s, calm %s, kinds %s",
        state.band,
        march.history[-1],
        calm,
        state.shared.kinds,
    )
    march.placements = [*march.placements[-3:], state.shared.adjustments.copy()]
    if (calm.all() and not _still_moving(problem, march)) or march.sweeps >= _MOST_SWEEPS:
        with problem.timed("knobs"):
            _end_stage(problem, state, march, found, held)
    return found


def _still_moving(problem: Problem, march: March) -> bool:
    """Whether a copy is on its way. That gains too little per sweep to show in the score."""
    if march.stage > 1:
        return False
    radii = np.array([problem.layout.bodies[part.body].radius for part in problem.layout.parts])
    turn, shift = np.linalg.norm(
        (march.placements[-1] - march.placements[0]).reshape(-1, 2, 3), axis=2
    ).T
    return bool(np.max(shift + turn * radii / 2) > _AT_REST)


def _honest_band(system: System, fitted: int) -> int:
    """How far into new shells the poses may go, judged before they have been fitted to them.

    Poses fitted to noise make it look like signal, so they stop well short of where the real signal
    ends, and the half maps are left to show that point.
    """
    width, ends = system.problem.data.width, [fitted]
    for gridded, whole in zip(system.gridded, system.problem.grids(system.state.band), strict=True):
        shells = np.arange(whole.edge + 1) * width / whole.length
        diluted = gridded.signal_to_noise[0, :-1] * gridded.grid.mask.sum() / whole.mask.sum()
        faint = (diluted < _LEAST_SIGNAL) & (shells > fitted)
        faint &= np.r_[faint[1:], False]  # one weak shell may be no more than a zero of the CTF
        ends.append(int(shells[faint.argmax() - 1]) if faint.any() else system.state.band)
    return min(max(ends), system.state.band)


def _end_stage(
    problem: Problem, state: ChainState, march: March, found: Findings, held: Array
) -> None:
    """Order the knobs that have emerged and repair the others; if none changed, move on."""
    bodies, taught = state.shared.bodies, found.rows[~held[found.rows]]
    gains, errors = body_gains(problem, found, held[found.rows])
    final = march.capped or state.band >= band_limit(problem)
    due = (gains > np.maximum(3 * errors, 0.05)) | final | (march.stage + 1 >= _SEARCH_STAGES)
    emerged = [i for i, body in enumerate(bodies) if body.searching and due[i]]
    march.history, march.gains = [], (gains / max(found.score.mean(), 1)).tolist()
    if emerged:
        names = [problem.layout.bodies[index].name for index in emerged]
        march.leftover |= zip(
            names, order_knobs(problem, state, emerged, found, taught), strict=True
        )
        march.sweeps = 0
        return
    system = System(problem, state, taught)
    promise = _promise(system, gains > 3 * errors)
    worth = _WORTH_WITH_POSES if problem.free_poses and problem.anchored else _WORTH
    last = final or (promise < worth and not any(body.searching for body in bodies))
    energies = [g.information.sum(1) / len(taught) for g in system.gridded]
    log.debug("promise %.3f, held-out gains %s, energies %s", promise, gains, energies)
    if last:
        drawn = system.position
        if problem.dials:
            system.approach_mean()
        march.margins = knob_margins(problem, state, found.rows[held[found.rows]])
        system.move_to(drawn)
    else:
        reorder_knobs(problem, state, found, restart=march.stage < 3)
        for index, energy in enumerate(energies):
            _refine_shape(problem, state, index, energy / len(problem.parts_of(index)))
        step = min(GROWTH, 1 + 0.8 * promise) if promise > _WORTH else GROWTH
        march.fitted = state.band
        set_band(problem, state, min(round(state.band * step), band_limit(problem)))
        tighten(problem, state, problem.data.width / march.fitted)
    march.stage, march.sweeps = march.stage + 1, 0


def _refine_shape(problem: Problem, state: ChainState, index: int, energy: Array) -> None:
    """Add state functions while the last ones still show in the images (χ² per particle)."""
    body, spec = state.shared.bodies[index], problem.layout.bodies[index]
    space = spec.component.space
    if body.functions is None or space is None or body.parameters is not None:
        return
    have, limit = len(energy), most_functions(spec, space)
    orders = space.orders(len(space.grid))
    top = energy[orders[:have] == orders[have - 1]].sum()
    wanted = min(
        int(np.sum(orders <= orders[have - 1] + (2 if len(space.axes) == 1 else 1))), limit
    )
    room = -(-have // 8) * 8  # the kernels take channels in eights, so up to here they are free
    if top < 0.15:
        wanted = min(wanted, room) if top > 0.005 else have
    add_functions(body, space, wanted)


def _promise(system: System, informed: Array) -> float:
    """By what share the next stage would raise the information on a knob, or on the poses."""
    problem, promises = system.problem, [0.0]
    for index, (body, gridded) in enumerate(
        zip(system.state.shared.bodies, system.gridded, strict=True)
    ):
        by_channel = gridded.information[:, : gridded.grid.edge]
        space, curves = gridded.grid.spec.component.space, []
        if body.functions is not None and space is not None and informed[index]:
            curves.append(np.diag(roughness(body.functions, space.shape, space.axes)) @ by_channel)
        if problem.free_poses or body.path is not None:
            curves.append(by_channel[0] * np.arange(gridded.grid.edge) ** 2)
        if not problem.dials:  # then contrast and junk are what there is to learn
            curves.append(by_channel[0])
        for curve in curves:
            width = max(len(curve) // 5, 2)
            promises.append(curve[-width:].mean() * (GROWTH - 1) * len(curve) / curve.sum())
    return max(promises)
