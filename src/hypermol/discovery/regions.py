"""Where a molecule is, and which of its regions vary independently of one another."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter

from hypermol.arrays import Array
from hypermol.model.masks import bounding_center

_OVERLAP = 0.25  # cosine between two modes' energy maps above which they are one region's


@dataclass(frozen=True)
class Ball:
    center: Array  # (3,) x, y, z in Å
    radius: float

    def holds(self, points: Array) -> Array:
        return np.linalg.norm(points - self.center, axis=1) <= self.radius


def _points(chosen: Array, voxel: float) -> Array:
    return (np.argwhere(chosen)[:, ::-1] - len(chosen) // 2) * voxel


def _enclose(points: Array, margin: float) -> Ball:
    center = bounding_center(points)
    return Ball(center, float(np.linalg.norm(points - center, axis=1).max() + margin))


def occupied(density: Array, voxel: float) -> tuple[Array, Array]:
    """The points (M, 3), in Å from the centre, where a map clearly has density, and how much."""
    smooth = gaussian_filter(density - np.median(density[density != 0]), 1.0) * (density != 0)
    chosen = smooth > 0.15 * smooth.max()
    return _points(chosen, voxel), smooth[chosen]


def molecule_ball(density: Array, voxel: float) -> Ball:
    """A ball that holds the molecule in a map, with room for what is too faint to see."""
    ball = _enclose(occupied(density, voxel)[0], 2 * voxel)
    return Ball(ball.center, 1.1 * ball.radius)


def _localised(modes: Array) -> Array:
    """The modes (M, V) rotated among themselves to be as concentrated as can be (quartimax)."""
    turn = np.eye(len(modes))
    for _ in range(200):
        left, _, right = np.linalg.svd((turn @ modes) ** 3 @ modes.T)
        turn = left @ right
    return turn @ modes


def moving_regions(modes: Array, voxel: float) -> list[Ball]:
    """Balls about the places that vary independently, the strongest first.

    The modes (M, n, n, n) have uncorrelated weights of variance 1, and so has any rotation of them.
    The most localised rotation separates regions that vary apart; modes that still overlap belong
    together.
    """
    flat = modes.reshape(len(modes), -1).astype(float)
    flat = _localised(flat / np.abs(flat).max())
    energies = gaussian_filter(flat.reshape(modes.shape) ** 2, 1.0, axes=(1, 2, 3))
    inside = (modes != 0).any(0)
    noise = np.median(energies[:, inside], axis=1)[:, None, None, None]
    energies = np.maximum(energies - 3 * noise, 0)
    unit = energies.reshape(len(modes), -1)
    unit = unit / np.maximum(np.linalg.norm(unit, axis=1, keepdims=True), 1e-300)
    linked, labels = unit @ unit.T > _OVERLAP, np.full(len(modes), -1)
    for mode in np.argsort(-energies.sum((1, 2, 3))):
        met = set(labels[linked[mode]]) - {-1}
        if len(met) < 2:  # a weaker mode that spans two regions is a mixture, and joins neither
            labels[mode] = met.pop() if met else labels.max() + 1
    count = labels.max() + 1
    maps = sorted(
        (energies[labels == label].sum(0) for label in range(count)), key=lambda m: -m.sum()
    )
    balls: list[Ball] = []
    for energy in (m for m in maps if m.any()):
        points = _points(energy > 0.04 * energy.max(), voxel)
        if not any(ball.holds(points).mean() > 0.8 for ball in balls):
            balls.append(_enclose(points, 1.5 * voxel))
    return balls
