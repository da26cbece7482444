"""Making the final maps hold a point group whose axes miss the voxel grid.

A chain's volumes hold it only as far as a support made of voxels can. And the working box cuts a
map's spectrum to a cube, which no such rotation keeps.
"""

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.averaging import Averager, keeps_grid, taper
from hypermol.posterior.grids import Grid, convolve
from hypermol.posterior.problem import Problem
from hypermol.posterior.subspaces import UNTAPERED

# Shells below the working box's Nyquist frequency over which such a map fades. With fewer, it rings
# out to the faces of the box and comes back in at the opposite ones.
_FADE = 2.0


def impose(problem: Problem, band: int, volumes: list[Array]) -> list[Array]:
    """Each body's volumes (..., n, n, n), such that they hold their group in the working box."""
    grids = problem.grids(band)
    return problem.team.map(lambda b: _impose(problem, b, grids[b], volumes[b]), range(len(grids)))


def _impose(problem: Problem, body: int, grid: Grid, volumes: Array) -> Array:
    group, n, parts = grid.spec.symmetry, grid.n, problem.layout.parts
    end = 0.5 * grid.voxel / problem.data.pixel_size  # cycles per voxel
    start = end * (1 - 2 * _FADE / problem.data.box)
    if not keeps_grid(group):
        reach = int(grid.spec.radius / grid.voxel + 1e-6)
        averager = Averager(group, n, reach, (min(start, UNTAPERED / 2), min(end, 0.5)))
        means = [averager.mean(volume) for volume in volumes.reshape(-1, n, n, n)]
        return np.reshape(means, volumes.shape)
    # A body off the axis is repeated about it instead.
    if keeps_grid(np.array([p.rotation for p in parts if p.body == body and not p.is_copy])):
        return volumes
    return convolve(taper(grid.radii / n, start, end), volumes)
