"""A hinge's coordinates: their scale, their axes, and the clusters of their prior."""

import logging
from copy import deepcopy
from dataclasses import replace

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.protocol import Sweep
from hypermol.heldout.compare import lead
from hypermol.posterior.densities import mix, unknown
from hypermol.posterior.likelihood import Evidence
from hypermol.posterior.states.angles import Angles
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import Variables
from hypermol.warmup.knobs.clusters import k_means
from hypermol.warmup.knobs.evidence import evidence_on
from hypermol.warmup.knobs.mixtures import improve_mixture
from hypermol.warmup.settings import WARM_UP

log = logging.getLogger(__name__)

_COUNTS = (3, 5, 8, 12)  # of clusters, beyond the two that a hinge starts with
_SAMPLE, _PER_CLUSTER, _STEPS = 5000, 40, 15  # images, at most and for each cluster; steps of EM


def hinges(variables: Variables) -> dict[int, list[str]]:
    """By body: the states of its parts' hinges."""
    found: dict[int, list[str]] = {}
    for part in variables.parts:
        if isinstance(variables.states[part.motion], Angles):
            found.setdefault(part.body, []).append(part.motion)
    return found


def _angles(variables: Variables, name: str) -> Angles:
    state = variables.states[name]
    assert isinstance(state, Angles)
    return state


def _recombine(variables: Variables, body: int, mean: Array, matrix: Array) -> None:
    """Go over to (values - mean) @ matrix, with all that they drive."""
    names, back = hinges(variables)[body], np.linalg.inv(matrix)
    change = np.block([[np.ones(1), -mean @ matrix], [np.zeros((len(mean), 1)), matrix]])
    for name in names:
        values = variables.particles.states[name]
        variables.particles.states[name] = variables.states[name].recombine(change, values)
    placement = variables.bodies[body].placement
    placement.parameters = back @ placement.parameters
    for index, follower in enumerate(variables.bodies):
        if variables.original(index).shape in names:
            follower.density.channels = mix(np.linalg.inv(change), follower.density.channels)
        if variables.original(index).leader in names:
            led = follower.placement.parameters[-len(mean) :]
            led[:] = back @ led


def standardise_hinge(variables: Variables, body: int, rows: Array) -> None:
    """Give a hinge's coordinates mean 0 and variance 1, one after another. No image changes."""
    values = variables.pooled(hinges(variables)[body], rows).astype(float)
    mean = values.sum(0) / max(len(values), 1)
    covariance = ((values - mean).T @ (values - mean) + np.eye(len(mean))) / (len(values) + 1)
    _recombine(variables, body, mean, np.linalg.inv(np.linalg.cholesky(covariance)).T)


def add_way(variables: Variables, body: int) -> None:
    """Give a hinge one more knob, which does nothing yet, and is random."""
    placement, rng = variables.bodies[body].placement, variables.rng(Stream.HINGE, body)
    placement.parameters, placement.moments = (
        np.pad(placement.parameters, [(0, 1), (0, 0)]),
        unknown(),
    )
    for name in hinges(variables)[body]:
        state, values = _angles(variables, name), variables.particles.states[name]
        plain = vars(state.widened(1))
        wider = Angles(**plain, rest=np.r_[state.rest, 0], middle=np.zeros(state.size + 1))
        variables.set_state(
            name, wider, np.c_[values, rng.standard_normal(len(values), np.float32)]
        )


def drop_way(variables: Variables, body: int) -> None:
    """Take from a hinge that drives nothing else the way in which it turns least."""
    placement = variables.bodies[body].placement
    axes = np.linalg.svd(placement.parameters[:, :3])[0]
    _recombine(variables, body, np.zeros(len(axes)), axes)
    placement.parameters, placement.moments = placement.parameters[:-1], unknown()
    for name in hinges(variables)[body]:
        state, values = _angles(variables, name), variables.particles.states[name]
        plain = vars(state.along(np.eye(state.size)[:, :-1]))
        fewer = Angles(**plain, rest=state.rest[:-1], middle=np.zeros(state.size - 1))
        variables.set_state(name, fewer, values[:, :-1].copy())


def _more_clusters(
    state: Angles, values: Array, seen: Evidence, held: Evidence, rng: np.random.Generator
) -> Angles:
    """With as many as the `held`-out evidence confirms."""
    best, seen, values = deepcopy(state), seen.take(slice(_SAMPLE)), values[:_SAMPLE].astype(float)
    improve_mixture(best, seen, rng, _STEPS)
    for count in (count for count in _COUNTS if len(values) >= _PER_CLUSTER * count):
        centres, labels = k_means(values, count, rng)
        offsets = values - centres[labels]
        spread = 2 * (offsets.T @ offsets + np.eye(state.size)) / len(values)
        other = replace(state, shares=np.full(count, 1 / count), centres=centres, covariance=spread)
        improve_mixture(other, seen, rng, _STEPS)
        gain = lead(other.posterior(held)[3] - best.posterior(held)[3])
        log.debug("%d clusters of a hinge lead by %.3f ± %.3f", count, *gain)
        best = other if gain.shows(WARM_UP.sure, WARM_UP.slight_gain) else best
    return best


def settle_hinges(sweep: Sweep, choosing: Array, first: Variables | None) -> None:
    """At the end: fit each prior, make the widest turn the first knob, and set the knobs' range.

    A later chain's knobs are matched to the `first`'s.
    """
    variables = sweep.variables
    rows, choosing = variables.members(sweep.training), variables.members(choosing)
    for body, names in hinges(variables).items() if len(rows) > 1 else ():
        groups = [group for group in variables.tied() if group[0] in names]
        for group in groups:
            seen, held = (evidence_on(sweep, group, some) for some in (rows, choosing))
            state, values = _angles(variables, group[0]), variables.pooled(group, rows)
            rng = variables.rng(Stream.MIXTURE, body)
            variables.states[group[0]] = _more_clusters(state, values, seen, held, rng)
            variables.share_prior(group)
        placement, values = variables.bodies[body].placement, variables.pooled(names, rows)
        if first is None:
            axes = np.linalg.svd(placement.parameters[:, :3])[0]
            axes = axes * np.where(_angles(variables, names[0]).rest @ axes > 0, -1, 1)
        else:
            left, _, right = np.linalg.svd(values.T @ first.pooled(names, rows))
            axes = left @ right
        _recombine(variables, body, np.zeros(len(axes)), axes)
        placement.moments = unknown()
        for name in names:
            state = _angles(variables, name)
            state.span(variables.pooled(names, rows))
            if first is not None:
                state.middle, state.reach = _angles(first, name).middle, _angles(first, name).reach
