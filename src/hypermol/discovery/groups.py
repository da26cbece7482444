"""Turns that take a map onto itself. A turn is a matrix (4, 4) on points (x, y, z, 1) in Å."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.ndimage import gaussian_filter, map_coordinates
from scipy.optimize import least_squares

from hypermol.arrays import Array
from hypermol.checks.groups import hemisphere, name_of, usual_settings
from hypermol.discovery.supports import occupied
from hypermol.imaging.rotations import exp_map, log_map
from hypermol.imaging.symmetry import contains, point_group
from hypermol.posterior.grids import resize

_POINTS = 1500  # at which a map is compared with its turns
_GLANCE = 10  # one in so many of them will do while all axes are tried
_AXES = 400  # about 7° apart
_FOLDS = np.array([2, 3, 4, 5, 7, 8, 9, 11, 13])  # any other up to 15 is a product of these
_TRIED = 4  # axes of each fold that are refined,
_PROMISING = 0.65  # if they reach this correlation
_HOLDS = 0.9  # correlation, beyond what any turn about the centre keeps
_DRIFT = 0.3  # radians that refining may turn: further, it has slid to another turn, or to none
_PLAINER = 0.005  # correlation that a group on the box's own axes may cost: about 1 Å
_SAME = 0.1  # in the entries of two rotations that are one
_LARGEST = 60  # turns in a group


def about(rotations: Array, center: Array) -> Array:
    """The turns (..., 4, 4) by rotations (..., 3, 3) that leave a point where it is."""
    turns = np.tile(np.eye(4), (*rotations.shape[:-2], 1, 1))
    turns[..., :3, :3], turns[..., :3, 3] = rotations, center - rotations @ center
    return turns


def moved(turns: Array, points: Array) -> Array:
    """(..., M, 3) points (M, 3) after turns (..., 4, 4)."""
    return points @ turns[..., :3, :3].mT + turns[..., None, :3, 3]


def sample(volume: Array, voxel: float, points: Array) -> Array:
    """A map (n, n, n) at points (..., 3), in Å from its centre. It is zero beyond its box."""
    cells = np.moveaxis(points[..., ::-1] / voxel + len(volume) // 2, -1, 0)
    return map_coordinates(volume, cells, order=1)


@dataclass(frozen=True)
class Consensus:
    """A map (n, n, n) about the box's centre."""

    density: Array
    voxel: float

    @cached_property
    def center(self) -> Array:
        """Of its mass, which every symmetry leaves in place."""
        points, masses = occupied(self.density, self.voxel)
        return np.average(points, 0, masses)

    @cached_property
    def _detail(self) -> tuple[Array, Array, Array]:
        """The map less its mean over shells, on half the voxel; where that is most; its values."""
        n = len(self.density)
        smooth = gaussian_filter(self.density, 0.6) - gaussian_filter(self.density, 3.0)
        points = (np.indices((n,) * 3)[::-1].reshape(3, -1).T - n // 2) * self.voxel
        radii = np.linalg.norm(points - self.center, axis=1) / self.voxel
        shells = np.rint(radii).astype(int)
        means = np.bincount(shells, smooth.ravel()) / np.bincount(shells).clip(1)
        flat = smooth.ravel() - np.interp(radii, np.arange(len(means)), means)
        fine = resize(flat.reshape(smooth.shape).astype(np.float32), 2 * n).astype(float)
        points = points[np.argsort(-np.abs(flat))[:_POINTS]]
        return fine, points, sample(fine, self.voxel / 2, points)

    def _misfit(self, turns: Array, step: int = 1) -> Array:
        fine, points, values = self._detail
        pair = sample(fine, self.voxel / 2, moved(turns, points[::step])), values[::step]
        after, before = (v / np.linalg.norm(v, axis=-1, keepdims=True).clip(1e-300) for v in pair)
        return after - before

    def likeness(self, turns: Array, step: int = 1) -> Array:
        """(...) the map's correlation with itself after turns (..., 4, 4)."""
        return 1 - np.square(self._misfit(turns, step)).sum(-1) / 2

    def _refined(self, start: Array) -> Array | None:
        """The turn close to this one that holds, if one does."""

        def turn(step: Array) -> Array:
            change = about(exp_map(step[:3] / (10 * self.voxel)), self.center)
            change[:3, 3] += step[3:]
            return change @ start

        best = least_squares(lambda x: self._misfit(turn(x)), np.zeros(6), ftol=1e-3, max_nfev=12)
        close = np.linalg.norm(best.x[:3]) / (10 * self.voxel) < _DRIFT
        return turn(best.x) if close and self.likeness(turn(best.x)) > _HOLDS else None

    def _generators(self) -> list[Array]:
        """Turns that hold, from the best few axes of each fold."""
        vectors = 2 * np.pi / _FOLDS[:, None, None] * hemisphere(_AXES)
        turns = about(exp_map(vectors), self.center)
        scores = self.likeness(turns, _GLANCE)
        best = scores >= np.maximum(np.sort(scores)[:, -_TRIED, None], _PROMISING)
        return [turn for turn in map(self._refined, turns[best]) if turn is not None]

    def group(self) -> tuple[str, Array] | None:
        """The name and all turns (S, 4, 4) of its point group, if it has one."""
        if not self.density.any() or not (generators := self._generators()):
            return None
        turns = [np.eye(4)]
        for element in turns:  # the list grows until it is closed
            for product in np.array(generators) @ element:
                if not contains(np.array(turns)[:, :3, :3], product[:3, :3], _SAME):
                    if (turn := self._refined(product)) is None or len(turns) == _LARGEST:
                        return None
                    turns.append(turn)
        found = np.array(turns)
        angles = np.linalg.norm(log_map(found[1:, :3, :3]), axis=1)
        name = name_of(len(found), round(2 * np.pi / angles.min())) if len(angles) else None
        if name is None:
            return None
        plain = usual_turns(name, found, _SAME)
        if plain is not None:
            cost = self.likeness(found[1:]).mean() - self.likeness(plain[1:]).mean()
            found = plain if cost < _PLAINER else found
        return name, found


def usual_turns(name: str, found: Array, tolerance: float) -> Array | None:
    """A group's turns (S, 4, 4) on the box's own axes, if their entries are so near those found."""
    for rotations in map(point_group, usual_settings(name)):
        if all(contains(rotations, own, tolerance) for own in found[:, :3, :3]):
            return about(rotations, np.zeros(3))
    return None
