"""Narrowing each support to where the warm-up has found density, for the chain's own use.

Supports need not be tight, so most of one is solvent. A draw of the map is pure noise there, and
that noise blurs every pose and state. The final maps are solved on the whole support again,
but for a flow's, whose cost is in its points.
"""

from collections.abc import Collection

import numpy as np
from scipy.ndimage import distance_transform_edt, gaussian_filter

from hypermol.posterior.densities import mix
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import Variables
from hypermol.warmup.settings import WARM_UP


def tighten(
    problem: Problem, variables: Variables, resolution: float, spared: Collection[int] = ()
) -> None:
    """Wrap each settled voxel body about its density in all states, known to so many Å."""
    custom = {*problem.custom.boxes, *problem.custom.coefficients, *spared}
    for index, (body, grid) in enumerate(
        zip(variables.bodies, problem.regions(variables), strict=True)
    ):
        state, density = variables.shape_of(index), body.density
        if state.provisional or index in custom or grid.spec.component.basis == "prolate":
            continue
        smooth = gaussian_filter(density.channels, 0.2 * resolution / grid.voxel, axes=(1, 2, 3))
        densest = mix(state.weights(state.spanning(2)), smooth).max(0)
        dense = densest > WARM_UP.faintest * np.quantile(densest[grid.mask > 0], 0.998)
        if dense.any():
            near = distance_transform_edt(~dense, grid.voxel) <= WARM_UP.margin * resolution
            density.envelope = near & (grid.mask > 0)
            density.channels = density.channels * density.envelope
