"""The densities of a tree's parts at rest, as one body's grid sees them."""

from collections.abc import Iterable

import numpy as np
from scipy.ndimage import affine_transform

from hypermol.arrays import Array
from hypermol.posterior.grids import Grid
from hypermol.posterior.molecule import home_in, homes
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import Variables


def regridded(
    values: Array, voxel: float, home: tuple[Array, Array], grid: Grid, order: int = 1
) -> Array:
    """A volume (m, m, m) on a grid, whose point p lies at center + turn @ p in the volume."""
    turn, center = home
    matrix = (turn * grid.voxel / voxel)[::-1, ::-1]
    offset = center[::-1] / voxel + len(values) // 2 - matrix @ np.full(3, grid.n // 2)
    return affine_transform(
        values, matrix, offset, (grid.n,) * 3, order=order, mode="grid-constant"
    )


def summed_on(
    problem: Problem, variables: Variables, body: int, parts: Iterable[int], maps: list[Array]
) -> Array:
    """The sum of some parts on the grid of a body's first part. `maps` (n, n, n) are by body."""
    grids, first = problem.grids(variables.band), variables.parts_of(body)[0]
    places, total = homes(problem.layout, variables), np.zeros((grids[body].n,) * 3, np.float32)
    for part in parts:
        other = variables.parts[part].body
        if part == first:
            total += maps[body]
        else:
            home = home_in(*places, first, part)
            total += regridded(maps[other], grids[other].voxel, home, grids[body])
    return total


def carried_mass(problem: Problem, variables: Variables, body: int) -> Array:
    """(n, n, n) the mean density of a body and of all the domains that it carries."""
    maps = [other.density.channels[0] for other in variables.bodies]
    return summed_on(problem, variables, body, variables.carried(variables.parts_of(body)[0]), maps)
