"""The support that is drawn about some points: a ball, and a few within it if they save much."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.ndimage import gaussian_filter
from scipy.spatial import KDTree

from hypermol.arrays import Array
from hypermol.model.balls import Balls
from hypermol.model.components import Component
from hypermol.model.masks import bounding_center
from hypermol.warmup.knobs.clusters import k_means

_MARGIN = 1.5  # voxels beyond the points that a support is drawn about
_SAVING = 1 / 3  # of a ball's volume: less is not worth a longer model file
_EACH = 0.04  # of that volume, which each further ball must save
_COUNTS = (2, 3, 4, 6)  # of balls that are tried


@dataclass(frozen=True)
class Ball:
    center: Array  # (3,) x, y, z in Å
    radius: float
    shape: Array | None = None  # (K, 4) the centres and radii of balls that narrow the support

    @classmethod
    def of(cls, component: Component) -> "Ball":
        """The support of a component that has a centre and a radius."""
        shape = None if component.balls is None else np.array(component.balls)
        return cls(np.array(component.center), component.radius or 0.0, shape)

    def holds(self, points: Array) -> Array:
        inside = np.linalg.norm(points - self.center, axis=1) <= self.radius
        return inside if self.shape is None else inside & Balls(self.shape).holds(*points.T)

    def place(self) -> dict[str, Any]:
        """The keys of a component that has this support."""
        keys = {"center": (self.center.round(1) + 0.0).tolist(), "radius": round(self.radius, 1)}
        return keys if self.shape is None else keys | {"balls": self.shape.round(1) + 0.0}


def enclose(points: Array, margin: float) -> Ball:
    """The smallest ball that holds points (M, 3), with so many Å to spare."""
    center = bounding_center(points)
    return Ball(center, float(np.linalg.norm(points - center, axis=1).max() + margin))


def shaped(ball: Ball, points: Array, margin: float) -> Ball:
    """The ball, narrowed if that saves much to a few that hold the points with as much to spare."""
    cube = ball.center + (np.indices((17,) * 3).reshape(3, -1).T - 8) * ball.radius / 8
    probes, rng = cube[ball.holds(cube)], np.random.default_rng(0)
    best, least = None, 1 - _SAVING
    if np.mean(KDTree(points).query(probes)[0] <= margin) > least:  # not even the tightest would do
        return ball
    for count in _COUNTS:
        labels = k_means(points, count, rng)[1]
        pieces = (enclose(points[labels == label], margin) for label in np.unique(labels))
        rows = np.array([np.r_[own.center, own.radius] for own in pieces])
        if (cost := Balls(rows).holds(*probes.T).mean() + _EACH * (len(rows) - 2)) < least:
            best, least = rows, cost
    return replace(ball, shape=best)


def _points(chosen: Array, voxel: float) -> Array:
    return (np.argwhere(chosen)[:, ::-1] - len(chosen) // 2) * voxel


def support_of(chosen: Array, voxel: float) -> Ball:
    """The support of some voxels (n, n, n) of a grid about the box's centre."""
    points = _points(chosen, voxel)
    return shaped(enclose(points, _MARGIN * voxel), points, _MARGIN * voxel)


def occupied(density: Array, voxel: float) -> tuple[Array, Array]:
    """The points (M, 3), in Å from the centre, where a map clearly has density, and how much."""
    smooth = gaussian_filter(density - np.median(density[density != 0]), 1.0) * (density != 0)
    chosen = smooth > 0.15 * smooth.max()
    return _points(chosen, voxel), smooth[chosen]


def molecule_ball(density: Array, voxel: float) -> Ball:
    """A ball that holds the molecule in a map, with room for what is too faint to see."""
    ball = enclose(occupied(density, voxel)[0], 2 * voxel)
    return Ball(ball.center, 1.1 * ball.radius)
