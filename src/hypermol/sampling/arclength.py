"""A scale for each knob that means something: how far the map has changed along it.

Any warp of τ fits the images equally well (the paper's section 6.1), so the raw one says nothing.
"""

from collections import ChainMap

import numpy as np
import scipy.fft

from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map
from hypermol.linear.gridded import Gridded
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.variables import Variables

_BLUR = 5.0  # cycles per box: changes are measured at about this resolution, where noise is slight


def _blurred(gridded: Gridded, channels: Array) -> Array:
    """The channels at low resolution, and only as far as the data determine them."""
    spectra = scipy.fft.rfftn(channels, axes=(1, 2, 3))
    blur = np.exp(-0.5 * (gridded.grid.radii / _BLUR) ** 2)
    for q, spectrum in enumerate(spectra):
        spectrum *= blur * (gridded.weight / (gridded.weight + gridded.prior_symbol(q))) ** 2
    return scipy.fft.irfftn(spectra, channels.shape[1:])


def cell_points(variables: Variables, name: str, metric: Array) -> Array:
    """(G, d) a grid's cells, as far apart as their maps are. A full turn goes by its angle."""
    part, state = variables.parts[variables.owner(name)], variables.states[name]
    assert isinstance(state, GridState)
    cells, parameters = (
        np.arange(len(state.functions)),
        variables.bodies[part.body].placement.parameters,
    )
    amplitudes = state.amplitudes(cells, len(parameters) * (part.motion == name))
    if state.winds:
        turns = exp_map((amplitudes @ parameters)[:, :3])
        return turns.reshape(-1, 9) * np.linalg.norm(metric)
    weights = state.weights(cells)[:, state.steady : None if part.shape == name else 1]
    return np.c_[weights, amplitudes] @ metric


def state_metrics(
    problem: Problem, variables: Variables, gridded: list[Gridded]
) -> dict[str, Array]:
    """By state, a matrix (F, F) that takes all that it sets to where distances are those of maps.

    That is the weights of the channels after the first, and then the amplitudes.
    """
    owners = {
        name: variables.parts[variables.owner(name)]
        for name, state in variables.states.items()
        if state.knobs(name)
    }

    def measure(index: int) -> dict[str, Array]:
        body, grid, roots = variables.bodies[index], gridded[index].grid, {}
        volumes, inside = _blurred(gridded[index], body.density.channels), grid.mask > 0
        moved = np.zeros((0, inside.sum()))
        if len(body.placement.parameters):
            slopes = np.array(np.gradient(volumes[0], grid.voxel))[::-1, inside]
            moved = -(body.placement.displacements(grid.points(inside)) * slopes).sum(1)
        for name, part in owners.items():
            if part.body == index:
                state = variables.states[name]
                shaped = volumes[state.steady : None if part.shape == name else 1, inside]
                count = len(moved) - variables.particles.states[part.leader].shape[1]
                flat = np.r_[shaped, moved[: count * (part.motion == name)]]
                if state.smooth and part.shape == part.motion:  # each knob does both at once
                    flat = shaped + moved[:count]
                values, vectors = np.linalg.eigh(flat @ flat.T)
                roots[name] = vectors * np.sqrt(np.maximum(values, 0))
        return roots

    return dict(ChainMap(*problem.team.spread(measure, sorted({p.body for p in owners.values()}))))


def arc_lengths(state: GridState, points: Array) -> list[Array]:
    """By knob, the normalised length (cells + 1,) at its cells' edges, along points (G, d)."""
    shape, scales = state.space.shape, []
    prior, points = state.prior.reshape(shape), points.reshape(*shape, -1)
    for axis, kind in enumerate(state.space.axes):
        speed = np.ones(shape[axis])
        if kind != "discrete":
            slopes = np.gradient(points, axis=axis)
            if kind == "circle":
                slopes = (np.roll(points, -1, axis) - np.roll(points, 1, axis)) / 2
            others = tuple(a for a in range(len(shape)) if a != axis)
            speed = (np.linalg.norm(slopes, axis=-1) * prior).sum(others) / prior.sum(others)
            speed += 0.01 * speed.mean() + 1e-30
        scales.append(np.r_[0, speed.cumsum()] / speed.sum())
    return scales
