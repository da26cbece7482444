"""Which rigid motion, of which part of a map, turns it into another map.

It fits second - first = T(D) - D, for a rigid T and a density D that is a smooth share of the first
map. That has many false optima, so many turns are tried side by side, and the worst are dropped.
"""

from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map, log_map
from hypermol.volumes.twists import log_twist

_ROUNDS = (40, 12), (12, 16), (4, 40)  # starts that are kept, and their steps
_WIDEST = np.radians(80)  # of a start. Steps go on from there, to about 100°
_SLIGHT, _NUDGE = 6, 0.1  # so many are cut to that share: a ring turned a little fits a notch on
_CHANGED = 0.1  # of the difference's peak energy: where there is less, it is noise
_DENSE = 0.1  # of the first map's peak: below it there is nothing to move
_NODES, _SMOOTH = 2, 1.1  # voxels between the shares' nodes, and the width of each
_THRIFT = 0.02  # share of the difference that moving all of the density would have to explain
# Beyond so many radians, a turn costs this share of the difference for each one squared: a plain
# blob fits as well turned end over end.
_USUAL, _WIDE_COST = 1.1, 0.1
_LONGEST = 1.0  # voxels that a step may move the density
_RATE, _BACK_OFF = 0.6, 0.8  # of a step: the slopes of a coarse map understate its curvature
_CORNERS = np.array(list(product((0, 1), repeat=3)))


class Registration(NamedTuple):
    """A domain and its motion."""

    density: Array  # (n, n, n) in the first map
    twist: Array  # (6,) about the box's centre, in radians and Å
    explained: float  # share of the difference's energy


class _Starts(NamedTuple):
    """S candidates. A point p, from the pivot, goes to turns @ p + shifts."""

    turns: Array  # (S, 3, 3)
    shifts: Array  # (S, 3) voxels
    shares: Array  # (S, L) at the nodes, from 0 to 1
    misfits: Array  # (S,) shares of the difference's energy
    rates: Array  # (S,) shares of a whole step, which fall where one has overshot


@dataclass
class _Task:
    """The M voxels that may move, and the difference that they are to explain."""

    points: Array  # (M, 3) x, y, z in voxels from the pivot
    pivot: Array  # (3,) as an index
    values: Array  # (M,) of the first map
    sharpened: Array  # (M,) the same, such that they are those again once they are interpolated
    slopes: Array  # (M, 6) how those change with a small turn and shift
    blend: Array  # (M, L) from the nodes' shares to the voxels'
    change: Array  # (n, n, n), and zero where it was noise

    def _spread(self, places: Array) -> tuple[Array, Array]:
        """Cells (S, M, 8) about places (S, M, 3), in S grids; weights by axis (3, 2, S, M)."""
        n = len(self.change)
        places = (places + self.pivot).clip(0, n - 1.001).astype(np.float32)
        low, strides = places.astype(np.int32), np.array([1, n, n * n], np.int32)
        cells = (low @ strides + n**3 * np.arange(len(places))[:, None])[..., None]
        beyond = np.moveaxis(places - low.astype(np.float32), 2, 0)
        return cells + _CORNERS @ strides, np.stack([1 - beyond, beyond], 1)

    def step(self, starts: _Starts) -> _Starts:
        """One of the shares and one of the motion. The misfits are those before it."""
        count, n = len(starts.turns), len(self.change)
        shares = (starts.shares @ self.blend.T).astype(np.float32)
        mass = shares * self.sharpened
        cells, (x, y, z) = self._spread(self.points @ starts.turns.mT + starts.shifts[:, None])
        weights = np.stack([x[a] * y[b] * z[c] for a, b, c in _CORNERS], -1)
        home = np.rint(self.points + self.pivot).astype(int) @ [1, n, n * n]
        moved = np.bincount(cells.ravel(), (weights * mass[..., None]).ravel(), count * n**3)
        left = self.change.ravel() - moved.astype(np.float32).reshape(count, -1)
        left[:, home] += shares * self.values
        energy = np.square(self.change).sum()

        corners = left.ravel()[cells]
        pull = (np.vecdot(corners, weights) - left[:, home]) * self.values
        pull -= _THRIFT * energy * self.values / (2 * self.values.sum())
        nodes = starts.shares + pull @ self.blend / (2 * self.values**2 @ self.blend)

        cube = np.moveaxis(corners, -1, 0).reshape(2, 2, 2, *mass.shape)
        forces = [
            np.einsum("absm,asm,bsm->sm", np.diff(cube, axis=axis).squeeze(axis), *others)
            for axis, others in enumerate([(y, z), (x, z), (x, y)])
        ]
        at_rest = (np.stack(forces, -1) * mass[..., None]) @ starts.turns
        gradient = np.c_[np.cross(self.points, at_rest).sum(1), at_rest.sum(1)]
        rows = shares[..., None] * self.slopes
        curvature = (rows.mT @ rows).astype(float) * (1 + 0.1 * np.eye(6)) + 1e-9 * energy * np.eye(
            6
        )
        steps = np.linalg.solve(curvature, gradient[..., None])[..., 0]
        moves = np.cross(steps[:, None, :3], self.points) + steps[:, None, 3:]
        lengths = np.sqrt(np.vecdot(np.square(moves).sum(2), shares) / (shares.sum(1) + 1e-30))
        steps *= (_LONGEST / np.maximum(lengths, _LONGEST))[:, None]
        misfits = np.square(left).sum(1) / energy
        rates = starts.rates * np.where(misfits > starts.misfits, _BACK_OFF, 1)
        steps *= rates[:, None]
        return _Starts(
            starts.turns @ exp_map(steps[:, :3]),
            starts.shifts + np.matvec(starts.turns, steps[:, 3:]),
            nodes.clip(0, 1),
            misfits,
            rates,
        )


def changed_places(change: Array) -> Array:
    """(n, n, n) bool: where a difference of two maps stands out, and next to that."""
    energy = ndimage.gaussian_filter(change**2, 1.2)
    return ndimage.binary_dilation(energy > _CHANGED * energy.max(), iterations=2)


def _centroid(weights: Array) -> Array:
    return np.array(ndimage.center_of_mass(weights + 1e-30))[::-1]


def _costs(starts: _Starts) -> Array:
    beyond = np.linalg.norm(log_map(starts.turns), axis=1) - _USUAL
    return starts.misfits + _WIDE_COST * beyond.clip(0) ** 2


def register(
    first: Array, second: Array, within: Array, voxel: float, rng: np.random.Generator
) -> Registration:
    """The best motion of density that lies `within` (n, n, n) bool, in the first of two maps."""
    scale, n = max(float(first.max()), 1e-30), len(first)
    first, change = first / scale, ((second - first) / scale).astype(np.float32)
    counted = changed_places(change)
    inside = within & (first > _DENSE)
    if not (inside & counted).any() or not change.any():
        return Registration(0 * first, np.zeros(6), 0.0)
    gone, come = (np.square((sign * change * counted).clip(0)) for sign in (-1, 1))
    pivot, index = _centroid(gone * inside), np.argwhere(inside)[:, ::-1]
    points, nodes = index - pivot, np.unique(index // _NODES, axis=0) * _NODES + (_NODES - 1) / 2
    blend = np.exp(-np.square(index[:, None] - nodes).sum(2) / (2 * _SMOOTH**2), dtype=np.float32)
    blend /= blend.sum(1, keepdims=True)
    slopes = np.array(np.gradient(first))[::-1, inside].T
    slopes = np.c_[np.cross(points, slopes), slopes].astype(np.float32)
    values, sharpened = np.array([first, first - ndimage.laplace(first) / 12], np.float32)[
        :, inside
    ]
    task = _Task(points, pivot, values, sharpened, slopes, blend, change * counted)

    count = _ROUNDS[0][0]
    axes = rng.standard_normal((count, 3))
    axes *= (_WIDEST * np.sqrt(rng.random(count)) / np.linalg.norm(axes, axis=1))[:, None]
    shifts = np.outer(rng.uniform(0.3, 1, count), _centroid(come) - pivot)
    axes[:_SLIGHT], shifts[:_SLIGHT] = _NUDGE * axes[:_SLIGHT], _NUDGE * shifts[:_SLIGHT]
    guess = ndimage.gaussian_filter(np.sqrt(gone), 1.5)[inside] @ blend / blend.sum(0)
    guess = np.tile((2 * guess / max(guess.max(), 1e-30)).clip(0, 1), (count, 1))
    starts = _Starts(exp_map(axes), shifts, guess, np.full(count, np.inf), np.full(count, _RATE))
    for kept, steps in _ROUNDS:
        best = _costs(starts).argsort(kind="stable")[:kept]
        starts = _Starts(*(column[best] for column in starts))
        for _ in range(steps):
            starts = task.step(starts)
    turn, shift, shares, misfit, _ = (column[_costs(starts).argmin()] for column in starts)
    density, pivot = np.zeros_like(first), pivot - n // 2
    density[inside] = scale * first[inside] * (blend @ shares)
    twist = log_twist(turn, voxel * (pivot + shift - turn @ pivot))
    return Registration(density, twist, 1 - float(misfit))
