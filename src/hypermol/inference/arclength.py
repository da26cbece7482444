"""A scale for each knob that means something: how far the map has changed along it."""

from collections import ChainMap

import numpy as np
import scipy.fft

from hypermol.arrays import Array
from hypermol.inference.gridded import Gridded
from hypermol.inference.molecule import path_functions
from hypermol.inference.occupancy import cell_prior
from hypermol.inference.problem import Dial, Problem
from hypermol.inference.state import BodyState, ChainState

_BLUR = 5.0  # cycles per box: changes are measured at about this resolution, where noise is slight


def _blurred(gridded: Gridded, channels: Array) -> Array:
    """The channels at low resolution, and only as far as the data determine them."""
    spectra = scipy.fft.rfftn(channels, axes=(1, 2, 3))
    blur = np.exp(-0.5 * (gridded.grid.radii / _BLUR) ** 2)
    for q, spectrum in enumerate(spectra):
        spectrum *= blur * (gridded.weight / (gridded.weight + gridded.prior_symbol(q))) ** 2
    return scipy.fft.irfftn(spectra, channels.shape[1:])


def _motion_modes(volume: Array, voxel: float) -> Array:
    """(6, n, n, n) a volume's change with a small turn about x, y and z, and a shift along them."""
    places = ((np.indices(volume.shape) - len(volume) // 2) * voxel)[::-1]
    slopes = np.array(np.gradient(volume, voxel))[::-1]
    return -np.concatenate([np.cross(places, slopes, axis=0), slopes])


def dial_geometry(problem: Problem, state: ChainState, gridded: list[Gridded]) -> list[Array]:
    """Per dial, a point (G, d) for each cell, placed so that distances are those between maps."""
    bodies, owners = state.shared.bodies, [problem.layout.parts[d.part].body for d in problem.dials]

    def place(index: int) -> dict[int, Array]:
        volumes = _blurred(gridded[index], bodies[index].channels)
        own = (i for i, owner in enumerate(owners) if owner == index)
        return {i: _points(problem.dials[i], bodies[index], volumes, gridded[index]) for i in own}

    points = ChainMap(*problem.team.spread(place, sorted(set(owners))))
    return [points[i] for i in range(len(owners))]


def _points(dial: Dial, body: BodyState, volumes: Array, gridded: Gridded) -> Array:
    modes, weights = [], []
    if dial.shapes and body.functions is not None:
        modes.append(volumes[1:])
        weights.append(body.functions[:, 1:])
    if dial.moves and body.path is not None:
        modes.append(_motion_modes(volumes[0], gridded.grid.voxel))
        weights.append(path_functions(dial.space, len(body.path)) @ body.path)
    flat = np.concatenate(modes).reshape(-1, modes[0][0].size).astype(float)
    values, vectors = np.linalg.eigh(flat @ flat.T)
    return np.concatenate(weights, 1) @ vectors * np.sqrt(np.maximum(values, 0))


def _means_something(problem: Problem, dial: Dial) -> bool:
    """Whether a user's code sees the knob, so that it must keep its scale."""
    custom = problem.custom
    return custom is not None and bool(
        custom.states or problem.layout.parts[dial.part].body in custom.boxes
    )


def knob_scales(problem: Problem, state: ChainState, geometry: list[Array]) -> dict[str, Array]:
    """By knob, its normalised arc length (cells + 1,) at the edges of its cells."""
    scales = {}
    for dial, points, weights in zip(problem.dials, geometry, state.shared.occupancy, strict=True):
        shape = dial.space.shape
        prior, points = cell_prior(dial.space, weights).reshape(shape), points.reshape(*shape, -1)
        for axis, (knob, kind) in enumerate(zip(dial.knobs, dial.space.axes, strict=True)):
            speed = np.ones(shape[axis])
            if kind != "discrete" and not _means_something(problem, dial):
                slopes = np.gradient(points, axis=axis)
                if kind == "circle":
                    slopes = (np.roll(points, -1, axis) - np.roll(points, 1, axis)) / 2
                others = tuple(a for a in range(len(shape)) if a != axis)
                speed = (np.linalg.norm(slopes, axis=-1) * prior).sum(others) / prior.sum(others)
                speed += 0.01 * speed.mean() + 1e-30
            scales[knob] = np.r_[0, speed.cumsum()] / speed.sum()
    return scales
