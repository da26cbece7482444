"""Channels for a black box with real knobs, so that its maps are solved and stored like any others.

They are the principal components of the module's maps at a few hundred states, and a `Blend` gives
their weights at any other.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from hypermol.arrays import Array
from hypermol.model.blend import fit_blend, principal_parts
from hypermol.posterior.densities import Called, Tabulated, unknown
from hypermol.posterior.placements.affine import Affine
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.real import Blended, RealKnobs
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import STILL, Body, Variables

_STATES, _PER_KNOB = 256, 48  # at most, and for each knob
_FREQUENCIES = 1500  # at which two maps are compared
_CHANNELS, _LEFT = (
    31,
    0.002,
)  # beside the mean: at most, and the share of the variance they may leave
_PARTICLES = 5000  # over which the weights are orthonormal
_UNIFORM = 0.02  # share of the states' own moments in that


def covering_states(state: RealKnobs, values: Array, rng: np.random.Generator) -> Array:
    """Values (S, d): some particles', each knob's whole range by itself, and some anywhere."""
    count = min(_STATES, _PER_KNOB * state.size)
    lines = np.tile(state.typical, (state.size, 4, 1))
    lines[np.arange(state.size), :, np.arange(state.size)] = np.outer(
        state.reach, [-1, -0.5, 0.5, 1]
    )
    anywhere = rng.uniform(-state.reach, state.reach, (count // 6, state.size))
    usual = rng.permutation(values)[: count - 4 * state.size - len(anywhere)]
    return np.concatenate([usual, *lines, anywhere])


def _signatures(problem: Problem, variables: Variables, index: int, states: Array) -> Array:
    """(S, F) numbers whose distances are about those of the module's maps at states (S, d)."""
    import torch

    box, rng = problem.custom.boxes[index], np.random.default_rng(0)
    k = rng.standard_normal((_FREQUENCIES, 3))
    k *= rng.random((len(k), 1)) ** (1 / 3) / np.linalg.norm(k, axis=1, keepdims=True)
    waves = torch.tensor(k * problem.data.reach(variables.band), dtype=torch.float32)
    with torch.no_grad():
        pieces = torch.tensor(states, dtype=torch.float32).split(8)
        values = torch.cat([box.fourier(waves.expand(len(some), -1, 3), some) for some in pieces])
    return np.nan_to_num(torch.cat([values.real, values.imag], 1).double().numpy())


def _blended(problem: Problem, variables: Variables, index: int) -> dict[str, Blended]:
    names = [variables.parts[part].shape for part in variables.parts_of(index)]
    rng, state = variables.rng(Stream.BLACK_BOX, index), variables.states[names[0]]
    assert isinstance(state, RealKnobs)
    rows = variables.members(problem.data.usable)
    values = rng.permutation(variables.pooled(names, rows if len(rows) else problem.data.usable))
    chosen = covering_states(state, values, rng)
    maps = _signatures(problem, variables, index, state.in_units(chosen))
    axes, variances = principal_parts(maps, _CHANNELS, _LEFT)
    sizes = np.sqrt(variances + 1e-12 * variances[0] + 1e-300)
    open_knobs, scores = np.zeros(state.size, bool), axes * np.sqrt(len(axes))
    blend = fit_blend(state.reported(chosen), scores * sizes, open_knobs)[0]
    table, fit = np.pad(blend.table / sizes, [(0, 0), (1, 0)]), np.c_[np.ones(len(axes)), scores]
    blend = replace(blend, table=table, offset=np.r_[1, blend.offset / sizes])

    weights = blend.at(state.reported(values[:_PARTICLES]))
    moments = (1 - _UNIFORM) * weights.T @ weights / len(weights) + _UNIFORM * np.eye(len(fit.T))
    change = np.linalg.inv(np.linalg.cholesky(moments)).T
    blend = replace(blend, table=blend.table @ change, offset=blend.offset @ change)
    fit = np.linalg.solve(change, fit.T / len(fit))

    tried = values[-64:]
    true = _signatures(problem, variables, index, state.in_units(tried))
    miss = blend.at(state.reported(tried)) @ fit @ maps - true
    error = float(np.linalg.norm(miss) / max(float(np.linalg.norm(true)), 1e-300))
    return {
        name: Blended(**vars(variables.states[name]), blend=blend, fit=fit, error=error)
        for name in names
    }


def blended_states(
    problem: Problem, variables: Variables, bodies: Iterable[int]
) -> dict[str, Blended]:
    """By name, for those of the bodies that have real knobs."""
    states: dict[str, Blended] = {}
    for index in bodies:
        if isinstance(density := variables.bodies[index].density, Called):
            problem.custom.boxes[index].move_to(density.parameters)
            states |= _blended(problem, variables, index)
    return states


def with_blends(variables: Variables, states: Mapping[str, Blended]) -> Variables:
    """The variables with these states, which weight channels that are still to be made."""
    bodies, parts = list(variables.bodies), list(variables.parts)
    for number, part in enumerate(variables.parts):
        if part.shape in states:
            density = variables.bodies[part.body].density
            channels = np.zeros((len(states[part.shape].fit), *density.channels.shape[1:]), "f4")
            tabulated = replace(Tabulated(**vars(density)), channels=channels, prior=unknown())
            bodies[part.body], parts[number] = (
                Body(tabulated, Affine()),
                replace(part, motion=STILL),
            )
    return replace(variables, bodies=bodies, parts=parts, states={**variables.states, **states})
