"""Which rigid motion, of which part of a map, turns it into another map.

It fits second - first = T(D) - D, for a rigid T and a density D that is a smooth share of the first
map. That has many false optima, so many turns are tried side by side, and the worst are dropped.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from hypermol.arrays import Array
from hypermol.imaging.planes import loop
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


@loop
def _misfits(
    change: Array, places: Array, masses: Array, home: Array, lifted: Array
) -> tuple[Array, Array, Array]:
    """What is left of a change (n, n, n) if densities (S, M) are `lifted` from their flat `home`.

    They are put down as `masses` at places (S, 3, M), x first. Gives that remainder's energy (S,),
    its values at the places less those at home (S, M), and its slopes at the places (S, 3, M).
    """
    n, (count, size), kind = len(change), masses.shape, np.float32
    energies, pulls, slopes = np.empty(count), np.empty_like(masses), np.empty_like(places)
    whole, left, cells = change.ravel(), np.empty(n**3, kind), np.empty(size, np.uintp)
    beyond, one = np.empty((3, size), kind), kind(1)
    rows, right = np.array([0, n, n * n, n * n + n], np.uintp), np.uintp(1)
    for s in range(count):
        for j in range(n**3):
            left[j] = whole[j]
        for m in range(size):
            cell = 0
            for axis in range(2, -1, -1):
                place = min(places[s, axis, m], kind(n - 1.001)) if places[s, axis, m] > 0 else 0
                cell, beyond[axis, m] = n * cell + int(place), place - int(place)
            cells[m], x, y, z = cell, beyond[0, m], beyond[1, m], beyond[2, m]
            for row in range(4):
                mass = masses[s, m] * (y if row & 1 else one - y) * (z if row & 2 else one - z)
                left[cells[m] + rows[row]] -= mass - mass * x
                left[cells[m] + rows[row] + right] -= mass * x
            left[home[m]] += lifted[s, m]
        for m in range(size):
            x, y, z = beyond[0, m], beyond[1, m], beyond[2, m]
            value = by_x = by_y = by_z = kind(0)
            for row in range(4):
                low, high = left[cells[m] + rows[row]], left[cells[m] + rows[row] + right]
                along_y, along_z = y if row & 1 else one - y, z if row & 2 else one - z
                between = low + x * (high - low)
                value += between * along_y * along_z
                by_x += (high - low) * along_y * along_z
                by_y += between * (along_z if row & 1 else -along_z)
                by_z += between * (along_y if row & 2 else -along_y)
            pulls[s, m] = value - left[home[m]]
            slopes[s, 0, m], slopes[s, 1, m], slopes[s, 2, m] = by_x, by_y, by_z
        energy = kind(0)
        for j in range(n**3):
            energy += left[j] * left[j]
        energies[s] = energy
    return energies, pulls, slopes


def _products(rows: Array) -> Array:
    """(M, d²) of each pair in rows (M, d)."""
    return (rows[:, :, None] * rows[:, None]).reshape(len(rows), -1).astype(np.float32)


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

    @cached_property
    def _constants(self) -> tuple[Array, ...]:
        """What no step changes. See there."""
        n, points = len(self.change), np.c_[self.points, np.ones(len(self.points))]
        home = np.rint(self.points + self.pivot).astype(int) @ [1, n, n * n]
        ways = np.concatenate(
            np.broadcast_arrays(np.cross(np.eye(3), self.points[:, None]), np.eye(3)), 1
        )
        squares = (ways @ ways.mT).reshape(len(ways), -1).astype(np.float32)
        stiffness, energy = 2 * self.values**2 @ self.blend, np.square(self.change).sum()
        return points.astype(np.float32), home, squares, _products(self.slopes), stiffness, energy

    def step(self, starts: _Starts) -> _Starts:
        """One of the shares and one of the motion. The misfits are those before it."""
        points, home, squares, products, stiffness, energy = self._constants
        shares = starts.shares.astype(np.float32) @ self.blend.T
        motions = np.concatenate([starts.turns, (starts.shifts + self.pivot)[..., None]], 2)
        places, masses = motions.astype(np.float32) @ points.T, shares * self.sharpened
        misfits, pull, slopes = _misfits(self.change, places, masses, home, shares * self.values)
        pull = (pull - _THRIFT * energy / (2 * self.values.sum())) * self.values
        nodes, misfits = starts.shares + pull @ self.blend / stiffness, misfits / energy

        moments = starts.turns.mT @ ((slopes * masses[:, None]) @ points)
        torques = (moments[..., :3] - moments[..., :3].mT)[:, [2, 0, 1], [1, 2, 0]]
        curvature = (shares**2 @ products).reshape(-1, 6, 6) * (1 + 0.1 * np.eye(6))
        curvature += 1e-9 * energy * np.eye(6)
        steps = np.linalg.solve(curvature, np.c_[torques, moments[..., 3]][..., None])[..., 0]
        metric = (shares @ squares).reshape(-1, 6, 6) / (shares.sum(1) + 1e-30)[:, None, None]
        lengths = np.sqrt(np.vecdot(steps, np.matvec(metric, steps)).clip(0))
        steps *= (_LONGEST / np.maximum(lengths, _LONGEST))[:, None]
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
