"""A flow, or more knobs for one: each of a look's modes is tried as a smooth displacement."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.geometry import gaussian_of
from hypermol.discovery.clues import Clues
from hypermol.discovery.moves.joint import block_of
from hypermol.discovery.moves.protocol import Proposal
from hypermol.discovery.places import CORE, body_of, carve, dissolved, on_body, support_on
from hypermol.heldout.compare import lead
from hypermol.model.components import MAX_KNOBS, Model
from hypermol.posterior.fit import Fit
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.angles import Angles
from hypermol.posterior.variables import Variables
from hypermol.warmup.edits import set_band
from hypermol.warmup.knobs.clusters import k_means
from hypermol.warmup.knobs.coordinates import Coordinates, start_motion
from hypermol.warmup.knobs.mixtures import fit_mixture
from hypermol.warmup.remodel import added, amended, rekeyed
from hypermol.warmup.schedule.envelopes import tighten
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.steps.adaptation import relearn
from hypermol.warmup.steps.placements import fit_placements
from hypermol.warmup.steps.sweep import place_particles

_BELL = 0.8  # excess kurtosis: a flat spread has -1.2, and a rare position far more
_IMITATED = 0.93  # of a knob's motion that is one rigid turn. A soft tail's bend reaches 0.9
_STEPS = 3  # of the new motions, with the knobs held where the look has them
_BLIND_KNOBS, _BLIND_SWEEPS = 4, 4  # of a flow that grows from random fields, before it can gain
_SLIGHT = 0.01  # of what the look gains: more clusters that add less are not taken
_COARSE_TO_FINE = 0.5, 0.7, 1.0  # of the band: only blurred maps lead far


def _with_flow(clues: Clues, fit: Fit) -> Fit:
    """The core bends, and follows what any density follows. With a focus, only that place does."""
    look, focus = clues.look, clues.given.focus
    if focus is None:
        leaders = (other.follows for other in fit.model.components if not other.motion)
        leader = next(filter(None, leaders), None)
        return amended(clues.problem, fit, CORE, motion="flow", follows=leader)
    (flow,) = rekeyed(Model([focus]), focus.name, state=None, motion="flow").components
    fit = added(clues.problem, fit, flow)
    problem = clues.trials.of(fit)
    body, density = body_of(problem, focus.name), look.mean * support_on(problem, focus, look.grid)
    fit.variables.bodies[body].density.channels = on_body(
        problem, fit, body, density[None], look.grid
    )
    carve(problem, fit, focus.name, look.grid)
    return fit


def _gather_clusters(clues: Clues, variables: Variables, name: str) -> bool:
    """If the look's particles are in clusters, give a new flow's knobs those as their prior.

    Such motions are large. Under one Gaussian, many particles would settle in a false optimum.
    """
    look, rng = clues.look, clues.rng
    least = max(clues.trials.floor, _SLIGHT * clues.stake(np.eye(len(look.modes))))
    count = len(fit_mixture(look.taught, look.held, rng, least).shares)
    if count > 1:
        labels = k_means(look.values @ np.linalg.cholesky(look.taught.metric), count, rng)[1]
        values, members = variables.particles.states[name][look.rows], np.eye(count)[labels]
        state, sizes = gaussian_of(variables, name), members.sum(0) + 1
        state.shares, state.centres = sizes / sizes.sum(), members.T @ values / sizes[:, None]
        offsets = values - state.centres[labels]
        state.covariance = (offsets.T @ offsets + np.eye(state.size)) / len(values)
    return count > 1


def _grow(problem: Problem, variables: Variables, rows: Array, with_map: bool) -> None:
    for _ in range(_STEPS):
        if with_map:
            relearn(problem, variables, rows)
        fit_placements(problem, variables, rows, copies=False)


def _start(clues: Clues, name: str, replaced: list[str]) -> Fit:
    """The knobs of the parts that are `replaced` become the flow's too."""
    states = clues.fit.variables.states
    known = (clues.knobs([n])[:, 0 if states[n].smooth else 1 : 3] for n in replaced if n in states)
    seeds = np.c_[*known, clues.look.values]
    fit = dissolved(clues.problem, clues.fit, replaced, clues.look.grid)
    new = name not in fit.variables.states
    fit = _with_flow(clues, fit) if new else fit
    problem, variables, rows = clues.trials.of(fit), fit.variables, clues.trials.training
    body = body_of(problem, name)
    relearn(problem, variables, rows)
    if new:
        start_motion(problem, variables, body, 0)
        tighten(problem, variables, problem.data.width / variables.band)
    knobs = Coordinates(problem, variables, body, [name], True)
    first, count = knobs.size, min(seeds.shape[1], knobs.most - knobs.size)
    if not count:
        knobs.extend(_BLIND_KNOBS)
        for _ in range(_BLIND_SWEEPS):
            clues.trials.sweep(fit, held=False)
        return fit
    knobs.extend(count)
    variables.bodies[body].placement.parameters[first : first + count] = 0
    white = np.linalg.qr(seeds[:, :count] - seeds[:, :count].mean(0))[0] * np.sqrt(len(seeds))
    variables.particles.states[name][clues.look.rows, first:] = white
    if not first and _gather_clusters(clues, variables, name):
        band = variables.band
        for share in _COARSE_TO_FINE:
            set_band(problem, variables, round(share * band))
            _grow(problem, variables, rows, with_map=True)
        tighten(problem, variables, problem.data.width / band)
    else:
        _grow(problem, variables, rows, with_map=False)
    knobs.extend(min(WARM_UP.spare, knobs.most - knobs.size))  # a flow sees more than a look
    return fit


def _hides_bends(clues: Clues) -> bool:
    """Whether a domain swings through a continuum. A look blurs whatever varies within that."""
    states = clues.fit.variables.states.values()
    return any(isinstance(state, Angles) and not state.is_separate for state in states)


def _has_grown(clues: Clues, name: str, fit: Fit) -> bool:
    """Whether its knobs gain. The fit might also do so by its tighter envelopes alone."""
    problem, held = clues.trials.of(fit), clues.trials.held
    gains = place_particles(problem, fit.variables, held, newcomers=False).notes["gain", name]
    return bool(lead(gains, outliers=WARM_UP.outliers).shows(WARM_UP.sure, clues.trials.floor))


def _weakest_bell(clues: Clues, hinges: list[str]) -> list[str]:
    """Of those whose angles are spread as a bend's are, the one that gains least."""
    angles = {n: clues.fit.variables.particles.states[n][clues.look.rows, 0] for n in hinges}
    kurtosis = {name: np.mean((x - x.mean()) ** 4) / x.var() ** 2 for name, x in angles.items()}
    bells = [name for name in hinges if abs(kurtosis[name] - 3) < _BELL]
    return sorted(bells, key=lambda name: clues.gains[name])[:1]


def _maybe_bends(clues: Clues) -> list[str]:
    """Regions on a curve; doubtful hinges; and swings with which any density changes.

    Only if there are none is a plain hinge suspected: a true one among them would save them all.
    """
    components, states = clues.fit.model.components, clues.fit.variables.states
    names = [c.name for c in components if c.space and not (c.parent or c.motion or c.classes)]
    carriers = {name for c in components for name in (c.parent, c.copy_of)}
    needed = carriers | {c.follows for c in components} | {c.name for c in components if c.symmetry}
    lone = [c.name for c in components if c.ways and c.name not in needed]
    names += [name for name in lone if name in clues.doubted]
    for follower in (c for c in components if c.follows not in carriers and c.symmetry is None):
        hinge = states.get(follower.follows or "")
        if isinstance(hinge, Angles) and not hinge.is_separate:
            names += [follower.name, follower.follows or ""]
    return list(dict.fromkeys(names)) or _weakest_bell(clues, lone)


def _is_no_hinge(clues: Clues, fit: Fit) -> bool:
    """Whether a flow does more than imitate one, which at a coarse band it does as well."""
    block = block_of(replace(clues, fit=fit))
    return block is None or block.explained < _IMITATED


def bend(clues: Clues) -> Iterator[Proposal]:
    name = CORE if clues.given.focus is None else clues.given.focus.name
    values, count = clues.fit.variables.particles.states.get(name), len(clues.look.modes)
    size = 0 if values is None else values.shape[1]
    if not (count or size) and _hides_bends(clues):
        start, holds = partial(_start, clues, name, []), partial(_has_grown, clues, name)
        yield Proposal("bend unseen", name, "It bends.", 0.0, start, holds)
    if not count or size == MAX_KNOBS:
        return
    key = f"bend beyond {size} at band {clues.fit.variables.band}"
    stake = clues.stake(np.eye(count))
    words = "It bends in more ways." if size else "It bends."
    yield Proposal(key, name, words, stake, partial(_start, clues, name, []))
    if not size and (parts := _maybe_bends(clues)):
        words = f"It bends, which also explains what {', '.join(parts)} did."
        start, holds = partial(_start, clues, name, parts), partial(_is_no_hinge, clues)
        yield Proposal(f"{key} alone", name, words, stake, start, holds)
