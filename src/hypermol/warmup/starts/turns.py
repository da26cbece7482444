"""Whether a body's channels around a circle are those of something that turns full circle.

Less its mean over the turn, which is the same all about the axis, such a density turns rigidly
whatever stands still beside it. Its change from state to state is then linear in the twist.
"""

import logging
from typing import NamedTuple

import numpy as np
from scipy.ndimage import gaussian_filter

from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map
from hypermol.posterior.grids import Grid
from hypermol.posterior.placements.nodes import rigid_fields

log = logging.getLogger(__name__)

_EXPLAINED = 0.4  # share of the change: a turn explains 0.7 or more, and what rocks next to none


class Turn(NamedTuple):
    """A full turn, in a body's frame."""

    axis: Array  # (3,) of length 1
    pivot: Array  # (3,) Å, on the axis
    edges: Array  # (G + 1,) the share of the turn that is done at the cells' edges

    def steps(self, shares: Array) -> Array:
        """(n, 6) rotation vectors and shifts, at shares (n,) of the turn. Half way is at rest."""
        vectors = 2 * np.pi * (shares[:, None] - 0.5) * self.axis
        return np.c_[vectors, self.pivot - exp_map(vectors) @ self.pivot]


def find_turn(grid: Grid, channels: Array, weights: Array) -> Turn | None:
    """From channels (Q, n, n, n) after the first, and their weights (G, Q) around the circle."""
    inside, smooth = grid.mask > 0, gaussian_filter(channels, 1.0, axes=(1, 2, 3))
    slopes = np.array(np.gradient(smooth, grid.voxel, axis=(3, 2, 1)))[..., inside]
    moved = -np.einsum("jcm,cqm->jqm", rigid_fields(grid.points(inside)), slopes)
    changes = (np.roll(weights, -1, 0) - np.roll(weights, 1, 0)) @ smooth[:, inside] / 2
    angles = np.linalg.norm(changes, axis=1) + 1e-30
    angles *= 2 * np.pi / angles.sum()
    offsets = (weights - np.average(weights, 0, angles)) * angles[:, None]
    design = (offsets @ moved).reshape(6, -1)
    twist = np.linalg.lstsq(design @ design.T, design @ changes.ravel())[0]
    explained = np.square(twist @ design).sum() / max(np.square(changes).sum(), 1e-30)
    rate = np.linalg.norm(twist[:3])
    log.debug("%.2f turns explain %.2f of the change", rate, explained)
    if explained < _EXPLAINED or not 0.5 < rate < 1.5:
        return None
    pivot = np.cross(twist[:3], twist[3:]) / rate**2
    return Turn(twist[:3] / rate, pivot, np.r_[0, angles.cumsum()] / (2 * np.pi))
