"""Narrowing each support to where the burn-in has found density, for the chain's own use.

Supports need not be tight, so most of one is solvent. A draw of the map is pure noise there, and
that noise blurs every pose and state. The final maps are solved on the whole support again.
"""

import numpy as np
from scipy.ndimage import distance_transform_edt, gaussian_filter

from hypermol.inference.knobs import spanning_cells
from hypermol.inference.problem import Problem
from hypermol.inference.state import ChainState

_FAINTEST = 0.06  # of the densest place; where the noise is more than this, nothing is cut
_MARGIN = 0.4  # of the resolution


def tighten(problem: Problem, state: ChainState, resolution: float) -> None:
    """Wrap each settled voxel body about its density in all states, known to so many Å."""
    for index, (body, grid) in enumerate(
        zip(state.shared.bodies, problem.grids(state.band), strict=True)
    ):
        custom = problem.custom and index in {*problem.custom.boxes, *problem.custom.coefficients}
        if body.searching or custom or grid.spec.component.basis == "prolate":
            continue
        weights = np.ones((1, 1))
        if body.functions is not None:
            weights = body.functions[spanning_cells(body.functions, 2)]
        smooth = gaussian_filter(body.channels, 0.2 * resolution / grid.voxel, axes=(1, 2, 3))
        densest = np.tensordot(weights.astype(np.float32), smooth, 1).max(0)
        dense = densest > _FAINTEST * np.quantile(densest[grid.mask > 0], 0.998)
        if dense.any():
            body.envelope = distance_transform_edt(~dense, grid.voxel) <= _MARGIN * resolution
            body.channels = body.channels * body.envelope
