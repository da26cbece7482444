"""The densities of a tree's parts at rest, as one body's grid sees them."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np
from scipy.ndimage import affine_transform

from hypermol.arrays import Array
from hypermol.posterior.densities import Voxels
from hypermol.posterior.grids import Grid
from hypermol.posterior.molecule import home_in, homes
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import Variables
from hypermol.volumes.trilinear import trilinear


def regridded(
    values: Array, voxel: float, home: tuple[Array, Array], grid: Grid, order: int = 1
) -> Array:
    """A volume (m, m, m) on a grid, whose point p lies at center + turn @ p in the volume."""
    turn, center = home
    matrix = (turn * grid.voxel / voxel)[::-1, ::-1]
    offset = center[::-1] / voxel + len(values) // 2 - matrix @ np.full(3, grid.n // 2)
    if order == 1:
        return trilinear(values, matrix, offset, grid.n)
    return affine_transform(
        values, matrix, offset, (grid.n,) * 3, order=order, mode="grid-constant"
    )


def summed_on(
    problem: Problem,
    variables: Variables,
    body: int,
    parts: Iterable[int],
    maps: list[Array],
    grid: Grid | None = None,
) -> Array:
    """The sum of some parts on a grid about a body's first part, by default its own.

    `maps` (n, n, n) are by body.
    """
    grids, first = problem.grids(variables.band), variables.parts_of(body)[0]
    places, grid = homes(problem.layout, variables), grid or grids[body]
    total = np.zeros((grid.n,) * 3, np.float32)
    for part in parts:
        other = variables.parts[part].body
        if part == first and grid.length == grids[body].length:
            total += maps[body]
        else:
            home = home_in(*places, first, part)
            total += regridded(maps[other], grids[other].voxel, home, grid)
    return total


def _tree_grid(problem: Problem, variables: Variables, body: int) -> Grid:
    """A ball about a body that holds the density of all the domains that it carries."""
    grids, first = problem.grids(variables.band), variables.parts_of(body)[0]
    places, radius = homes(problem.layout, variables), grids[body].spec.radius
    for part in set(variables.carried(first)) - {first}:
        other, (turn, center) = variables.parts[part].body, home_in(*places, part, first)
        points = grids[other].mass(variables.bodies[other].density.channels[0])[0] @ turn.T + center
        radius = max(radius, np.linalg.norm(points, axis=1).max())
    own = grids[body]
    if radius == own.spec.radius and own.spec.region is None:
        return own
    return Grid(replace(own.spec, radius=radius, region=None, room=0.0), own.reach, own.unit)


def _weight_on(grid: Grid, weight: Array, own: Grid) -> Array:
    """A `Density.weight` on its `own` grid, at the nearest of another's frequencies."""
    if grid is own:
        return weight
    cycles = np.rint(np.fft.fftfreq(grid.n, grid.voxel) * own.length).astype(int)
    cycles = cycles.clip(-own.n // 2, own.n // 2)
    nearest = weight[np.ix_(cycles, cycles, abs(cycles[: grid.n // 2 + 1]))]
    return nearest * np.float32(grid.voxel / own.voxel) ** 3


def carried_density(problem: Problem, variables: Variables, body: int) -> tuple[Grid, Voxels]:
    """The mean density that a body's placement moves, on a grid that holds all of it.

    That is its own, and that of the domains that it carries. They may lie outside its support.
    """
    density, parts = variables.bodies[body].density, variables.carried(variables.parts_of(body)[0])
    if len(parts) == 1:
        return problem.regions(variables)[body], Voxels(density.channels[:1], density.weight)
    grid, own = _tree_grid(problem, variables, body), problem.grids(variables.band)[body]
    maps = [other.density.channels[0] for other in variables.bodies]
    mass = summed_on(problem, variables, body, parts, maps, grid)
    weight = _weight_on(grid, density.weight, own) if density.weight.size else density.weight
    return grid, Voxels(mass[None], weight)


def carried_points(problem: Problem, variables: Variables, body: int) -> tuple[Array, Array]:
    """The `Grid.mass` of that density."""
    grid, density = carried_density(problem, variables, body)
    return grid.mass(density.channels[0])
