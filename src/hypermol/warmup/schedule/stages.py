"""Judgements at the end of a stage: has it settled, and what would a wider band add?"""

import logging

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.protocol import Sweep
from hypermol.heldout.compare import Lead, lead
from hypermol.linear.gridded import Gridded
from hypermol.linear.system import System
from hypermol.model.states import roughness
from hypermol.posterior.placements.affine import Affine
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.gaussian import Nuisance
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.variables import STILL, Variables
from hypermol.warmup.edits import most_functions, set_functions
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.starts.roaming import roams

log = logging.getLogger(__name__)

_FLOW_START = 20.0  # Å: about the distance between a flow's nodes
_FEW = 4  # classes. More differ in small domains too, and two that merge at first stay merged


def band_limit(problem: Problem) -> int:
    """The highest band that a chain may sample at."""
    shells = problem.data.box // 2
    shells = max(int(WARM_UP.pose_limit * shells), 2) if problem.free_poses else shells
    return min(shells, problem.data.top)


def wider_band(band: int, limit: int, growth: float = WARM_UP.growth) -> int:
    """The next one. It is the limit, if little would be left beyond."""
    wider = round(band * min(growth, WARM_UP.growth))
    return limit if wider > WARM_UP.nearly * limit else wider


def _band_for(problem: Problem, resolution: float) -> int:
    least = 11 if problem.free_poses else 8  # below that, poses wander and take up the motion
    return min(int(np.clip(round(problem.data.width / resolution), least, 16)), band_limit(problem))


def flow_band(problem: Problem) -> int:
    """The band at which a flow can grow from nothing."""
    return _band_for(problem, _FLOW_START)


def first_band(problem: Problem) -> int:
    """A band at which the smallest moving body is a few resolution elements across."""
    scales = [
        _FLOW_START
        if s.component.has_free_knobs or s.component.classes > _FEW or s.component.parent
        else 0.6 * s.radius
        for s in problem.layout.varying
    ]
    return _band_for(problem, min(scales, default=problem.data.width / 10))


def growing(variables: Variables) -> Array:
    """(bodies,) bool: those with coordinates or a black box, whose gain can pause and then rise."""
    patient = np.array([not body.density.gaussian for body in variables.bodies])
    for part in variables.parts:
        names = {part.shape, part.motion} - {STILL}
        patient[part.body] |= any(variables.states[name].smooth for name in names)
    return patient


def settled(history: list[Array], patient: Array, variables: Variables, last_band: bool) -> Array:
    """Which of the gains and the score have stopped rising. Some bodies must show it for longer.

    The `last_band` is held to more: what is left there would drift through the dearer kept draws.
    """
    if len(history) < 2:
        return np.zeros(len(history[0]), bool)
    last, rise = history[-1], history[-1] - history[-2]
    motions = [
        variables.states[variables.original(body).motion] for body in range(len(variables.bodies))
    ]
    knobs = np.array([len(motion.knobs("")) * motion.smooth for motion in motions] + [0])
    slack = WARM_UP.creep * np.clip(last, 0.1, WARM_UP.clear_gain)
    slack = np.maximum(slack, WARM_UP.sharpening * last * (knobs > 0))
    leeway = max(knobs.sum(), 1) ** (0.5 if last_band else 1)
    # The last turns of a body that roams are slow, however much was gained before.
    slack[-1] = 0.15 * leeway + 0.03 * abs(last[-1] - history[0][-1]) * (not roams(variables))
    lasting = len(history) >= 6 and last - history[-3] < 2 * slack
    return (rise < slack) & (lasting | ~np.r_[patient, False])


def body_gains(sweep: Sweep, rows: Array) -> Lead:
    """Each body's mean gain over the particles among the rows, and its standard error."""
    variables, chosen = sweep.variables, np.isin(sweep.notes["rows"], sweep.variables.members(rows))
    gains = np.zeros((len(variables.bodies), max(chosen.sum(), 2)))
    for part in variables.parts if chosen.sum() > 1 else ():
        for name in sorted({part.shape, part.motion} - {STILL}):
            gains[part.body] += sweep.notes["gain", name][chosen] / len(
                variables.parts_of(part.body)
            )
    return lead(gains.T)


def mean_score(sweep: Sweep) -> float:
    """The training images' log-likelihood."""
    return float(sweep.notes["score"][np.isin(sweep.notes["rows"], sweep.training)].mean())


def honest_band(system: System, fitted: int) -> int:
    """How far into new shells the poses may go, judged before they have been fitted to them.

    Poses fitted to noise make it look like signal, so they stop well short of where the real signal
    ends, and the half maps are left to show that point.
    """
    width, band, ends = system.problem.data.width, system.variables.band, [fitted]
    for gridded, whole in zip(system.gridded, system.problem.grids(band), strict=True):
        shells = np.arange(whole.edge + 1) * width / whole.length
        diluted = gridded.signal_to_noise[0, :-1] * gridded.grid.mask.sum() / whole.mask.sum()
        faint = (diluted < WARM_UP.least_signal) & (shells > fitted)
        faint &= np.r_[faint[1:], False]  # one weak shell may be no more than a zero of the CTF
        ends.append(int(shells[faint.argmax() - 1]) if faint.any() else band)
    return min(max(ends), band)


def _is_pinned(system: System, gridded: Gridded, index: int) -> bool:
    """Whether one image places a body that keeps its shape too well to blur any map."""
    rates = 2 * np.pi * np.arange(gridded.grid.edge) / gridded.grid.length
    images = max(len(system.rows), 1) * len(system.variables.parts_of(index))
    precision = gridded.information[0, : len(rates)] @ rates**2 / (3 * images)
    wanted = min(WARM_UP.pinned, WARM_UP.pinned_pixels * system.problem.data.pixel_size)
    log.debug("an image places body %d to %.2f Å", index, (precision + 1e-30) ** -0.5)
    return (
        isinstance(system.variables.bodies[index].placement, Affine) and precision * wanted**2 > 1
    )


def information_ahead(system: System, informed: Array, known: Array) -> float:
    """By what share the next stage would raise the information on a knob, or on the poses.

    By body, it counts the knobs if they are `informed` at all, but no motion that is `known`.
    """
    problem, variables, shares = system.problem, system.variables, [0.0]
    for index, gridded in enumerate(system.gridded):
        by_channel, state, curves = (
            gridded.information[:, : gridded.grid.edge],
            variables.shape_of(index),
            [],
        )
        if isinstance(state, GridState) and informed[index]:
            curves.append(np.diag(roughness(state.functions, state.space)) @ by_channel)
            if state.space.kind == "discrete":  # the classes that are most alike need the most
                curves += [
                    c for c in by_channel[1:] if c.sum() > WARM_UP.real_contrast * len(system.rows)
                ]
        elif len(by_channel) > 1 and informed[index] and not isinstance(state, Nuisance):
            curves.append(by_channel[1:].sum(0))
        moves = variables.original(index).motion != STILL and informed[index] and not known[index]
        if problem.free_poses or (moves and not _is_pinned(system, gridded, index)):
            curves.append(by_channel[0] * np.arange(gridded.grid.edge) ** 2)
        if not problem.layout.varying:  # then contrast and junk are what there is to learn
            curves.append(by_channel[0])
        for curve in (by_shell for by_shell in curves if by_shell.any()):
            last = curve[-max(len(curve) // 5, 2) :].mean()
            shares.append(last * (WARM_UP.growth - 1) * len(curve) / curve.sum())
    return max(shares)


def refine_shape(problem: Problem, variables: Variables, index: int, energy: Array) -> None:
    """Add state functions while the last ones still show in the images (χ² per particle)."""
    state, have = variables.shape_of(index), len(energy)
    if not isinstance(state, GridState) or not variables.bodies[index].density.gaussian:
        return
    space, orders = state.space, state.space.orders(len(state.functions))
    top = energy[orders[:have] == orders[have - 1]].sum()
    wanted = int(np.sum(orders <= orders[have - 1] + (2 if len(space.axes) == 1 else 1)))
    wanted = min(wanted, most_functions(problem.layout.bodies[index], space))
    room = -(-have // 8) * 8  # the kernels take channels in eights, so up to here they are free
    if top < 0.15:
        wanted = min(wanted, room) if top > 0.005 else have
    set_functions(variables, index, max(wanted, have))
