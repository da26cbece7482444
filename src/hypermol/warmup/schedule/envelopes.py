"""Narrowing each support to where the warm-up has found density, for the chain's own use.

Supports need not be tight, so most of one is solvent. A draw of the map is pure noise there, and
that noise blurs every pose and state. The final maps are solved on the whole support again,
but for a flow's, whose cost is in its points, and a tree's.

In a tree this is also how the boundary between two domains moves. Their envelopes overlap at the
joint, and least squares gives the density there to whichever motion explains it.
"""

from collections.abc import Collection

import numpy as np
from scipy.ndimage import binary_dilation, distance_transform_edt, gaussian_filter

from hypermol.arrays import Array
from hypermol.posterior.densities import mix
from hypermol.posterior.grids import Grid
from hypermol.posterior.problem import Problem
from hypermol.posterior.trees import regridded, summed_on
from hypermol.posterior.variables import Variables
from hypermol.warmup.settings import WARM_UP


def _densest(variables: Variables, index: int, grid: Grid, resolution: float) -> Array:
    """(n, n, n) the most density that a body has in any state, smoothed."""
    state, channels = variables.shape_of(index), variables.bodies[index].density.channels
    smooth = gaussian_filter(channels, 0.2 * resolution / grid.voxel, axes=(1, 2, 3))
    return mix(state.weights(state.spanning(2)), smooth).max(0)


def _rivals(problem: Problem, variables: Variables, index: int, maps: list[Array]) -> Array:
    """(n, n, n) the density at rest of the other parts of a body's tree, on its grid."""
    first = variables.parts_of(index)[0]
    others = set(variables.carried(variables.lineage(first)[-1])) - {first}
    rivals = summed_on(problem, variables, index, sorted(others), maps)
    group = problem.layout.bodies[index].symmetry
    grid = problem.grids(variables.band)[index]
    turned = [regridded(rivals, grid.voxel, (turn, np.zeros(3)), grid) for turn in group[1:]]
    return np.min([rivals, *turned], 0)  # a symmetric map keeps what any of its copies needs


def tighten(
    problem: Problem,
    variables: Variables,
    resolution: float,
    spared: Collection[int] = (),
    looseness: float = 1.0,
) -> None:
    """Wrap each settled voxel body about its density in all states, known to so many Å.

    Towards the solvent it is as if that were `looseness` times as many, but not towards a rival.
    """
    custom = {*problem.custom.boxes, *problem.custom.coefficients, *spared}
    grids, layout = problem.regions(variables), problem.layout
    scales = [resolution * (1 if layout.in_tree(i) else looseness) for i in range(len(grids))]
    maps = [_densest(variables, i, grid, scales[i]) for i, grid in enumerate(grids)]
    for index, (grid, densest) in enumerate(zip(grids, maps, strict=True)):
        state, density = variables.shape_of(index), variables.bodies[index].density
        if state.provisional or index in custom or grid.spec.component.basis == "prolate":
            continue
        level = WARM_UP.faintest * np.quantile(densest[grid.mask > 0], 0.998)
        rivals = _rivals(problem, variables, index, maps) if layout.in_tree(index) else 0 * densest
        dense = (densest > level) & (densest > WARM_UP.owned * (densest + rivals))
        if dense.any():
            gaps = distance_transform_edt(~dense, grid.voxel) / (WARM_UP.margin * resolution)
            near = gaps <= np.where(rivals > level, 1, looseness)
            if layout.in_tree(index):  # a boundary must be able to move, however coarse the grid
                near, grid = near | binary_dilation(dense), problem.grids(variables.band)[index]
            density.envelope = near & (grid.mask > 0)
            density.channels = density.channels * density.envelope
