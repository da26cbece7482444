"""Tying the molecule's frame to the part that moves least.

Images fit as well if each state is turned by itself and its particles' poses are turned back. So
the frame drifts with the state, to where the whole changes least, and what stands still seems to
move. This undoes that.
"""

import numpy as np
from scipy.ndimage import gaussian_filter

from hypermol.arrays import Array
from hypermol.blocks.geometry import placed
from hypermol.blocks.leaps import carried
from hypermol.blocks.metropolis import Position
from hypermol.blocks.protocol import Outcome, Sweep
from hypermol.posterior.grids import Grid
from hypermol.posterior.placements.nodes import rigid_fields
from hypermol.posterior.variables import STILL

_DOMAIN = 8.0  # Å: the Gaussian window in which a place counts as moving or still
_QUIET = 0.1  # the share of the molecule's surface that sets the level of what is still
_ROUNDS = 12


def _slopes(grid: Grid, density: Array, center: Array) -> Array:
    """(6, n, n, n) a map's change as it turns about the origin, and as it shifts."""
    fields = rigid_fields(grid.points(np.ones(density.shape, bool)) + center)
    gradient = np.array(np.gradient(density, grid.voxel))[::-1].reshape(3, -1)
    return -(fields * gradient).sum(1).reshape(6, *density.shape) * grid.mask


def drifts(grid: Grid, channels: Array, center: Array) -> Array:
    """(Q - 1, 6) the turn and shift that each later channel gives to the stillest of the first.

    It is a robust fit, in which a place counts less the more it changes besides.
    """
    smooth = gaussian_filter(channels, 0.7, axes=(1, 2, 3))
    slopes = _slopes(grid, smooth[0], center)
    design, changes = slopes.reshape(6, -1), smooth[1:].reshape(len(smooth) - 1, -1)
    surface, twists = np.square(design[3:]).sum(0) + 1e-30, np.zeros((len(changes), 6))
    for _ in range(_ROUNDS):
        left = np.square(changes - twists @ design).sum(0).reshape(grid.mask.shape)
        left = gaussian_filter(left, _DOMAIN / grid.voxel).ravel()
        quiet = np.quantile(left, _QUIET, weights=surface, method="inverted_cdf") + 1e-30
        weighted = design / (1 + left / quiet) ** 2
        twists = np.linalg.lstsq(weighted @ design.T, weighted @ changes.T)[0].T
    return twists


class TieFrame:
    """Hand those drifts to the poses, if nothing holds the frame: no input, and no rigid part."""

    def step(self, sweep: Sweep) -> Outcome:
        problem, variables, rows = sweep.problem, sweep.variables, sweep.notes["rows"]
        (part, *others), density = variables.parts, variables.bodies[0].density
        loose = not (others or problem.anchored) and part.motion == STILL and density.gaussian
        if loose and len(density.channels) > 1 and len(problem.layout.bodies[0].symmetry) == 1:
            grid, center = problem.regions(variables)[0], problem.layout.parts[0].center
            twists, particles = (
                drifts(grid, density.channels, center),
                variables.particles.take(rows),
            )
            steps = (
                variables.states[part.shape].weights(particles.states[part.shape])[:, 1:] @ twists
            )
            position = carried(
                Position(particles.rotations, particles.origins, particles.states[STILL]), steps
            )
            variables.particles.put(rows, placed(particles, (), position))
            moved = np.tensordot(twists, _slopes(grid, density.channels[0], center), 1)
            density.channels = density.channels - np.float32(np.pad(moved, [(1, 0), *[(0, 0)] * 3]))
        return Outcome("poses")
