"""The hand of a body that roams, which no single image shows.

Its mirror image, turned as if mirrored along the beam, projects alike. But those turns depend on
the view, as a molecule's own do not, and so they are more scattered.
"""

import logging

import numpy as np
from scipy.spatial import KDTree

from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map, log_map

log = logging.getLogger(__name__)

_MIRROR = np.diag([1.0, 1.0, -1.0])
_NEIGHBOURS, _SAMPLE = 4, 5000


def fit_arm(turns: Array, shifts: Array, views: Array) -> tuple[Array, Array]:
    """A pivot (3,) and an arm (3,), from what images with axes `views` (n, 2, 3) show of shifts."""
    design, seen = np.concatenate([views, views @ turns], 2), np.matvec(views, shifts)
    pivot, arm = np.linalg.lstsq(design.reshape(-1, 6), seen.ravel())[0].reshape(2, 3)
    return pivot, arm


def mirrored_steps(steps: Array, frames: Array, known: Array) -> Array:
    """Steps (n, 6) that give the same images, in `frames` (n, 3, 3), of the map mirrored in z.

    Their depths are those of an arm that is fitted to the `known` rows.
    """
    turns = frames.mT @ _MIRROR @ frames @ exp_map(steps[:, :3]) @ _MIRROR
    pivot, arm = fit_arm(turns[known], steps[known, 3:], frames[known, :2])
    depths = np.vecdot(frames[:, 2], pivot + turns @ arm - steps[:, 3:])
    return np.c_[log_map(turns), steps[:, 3:] + depths[:, None] * frames[:, 2]]


def _scatter(steps: Array) -> float:
    """The turns' entropy, but for a constant and a factor (Kozachenko and Leonenko's estimate)."""
    turns = exp_map(steps[:_SAMPLE, :3]).reshape(-1, 9)
    gaps = KDTree(turns).query(turns, min(_NEIGHBOURS + 1, len(turns) + 1))[0][:, 1:]
    return float(np.log(gaps.clip(1e-3, 3)).mean())


def is_mirrored(steps: Array, others: Array) -> bool:
    """Whether steps (n, 6) are of the wrong hand, beside their `mirrored_steps`."""
    own, other = _scatter(steps), _scatter(others)
    log.debug("the turns scatter by %.2f, and in the other hand by %.2f", own, other)
    return other < own
