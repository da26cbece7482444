"""Where a molecule is, and which of its regions vary independently of one another."""

import numpy as np
from scipy.ndimage import binary_propagation, gaussian_filter

from hypermol.arrays import Array
from hypermol.discovery.supports import Ball, enclose, shaped

_OVERLAP = 0.25  # cosine between two modes' energy maps above which they are one region's
CLEAR = 0.04  # of a region's highest energy: its ball is drawn about what has more,
_FAINT = 0.01  # and a shaped support, which has less to spare, about what adjoins that with this
MARGIN = 1.5  # voxels beyond either
_WEAKEST = 0.1  # of the strongest spot's energy: a weaker one waits for the next look
_OPPOSED = 0.3  # of a spot's peak, lost nearby as it is gained: a motion has 0.6 to 1
_TOGETHER = 0.9  # cosine between the modes' values at two places that vary as one


def _points(chosen: Array, voxel: float) -> Array:
    return (np.argwhere(chosen)[:, ::-1] - len(chosen) // 2) * voxel


def _support(energy: Array, voxel: float) -> Ball:
    """About where a map (n, n, n) of variance has any to speak of."""
    clear = energy > CLEAR * energy.max()
    ball = enclose(_points(clear, voxel), MARGIN * voxel)
    points = _points(binary_propagation(clear, mask=energy > _FAINT * energy.max()), voxel)
    return shaped(ball, points[ball.holds(points)], MARGIN * voxel)


def occupied(density: Array, voxel: float) -> tuple[Array, Array]:
    """The points (M, 3), in Å from the centre, where a map clearly has density, and how much."""
    smooth = gaussian_filter(density - np.median(density[density != 0]), 1.0) * (density != 0)
    chosen = smooth > 0.15 * smooth.max()
    return _points(chosen, voxel), smooth[chosen]


def molecule_ball(density: Array, voxel: float) -> Ball:
    """A ball that holds the molecule in a map, with room for what is too faint to see."""
    ball = enclose(occupied(density, voxel)[0], 2 * voxel)
    return Ball(ball.center, 1.1 * ball.radius)


def _localised(modes: Array) -> Array:
    """The modes (M, V) rotated among themselves to be as concentrated as can be (quartimax)."""
    turn = np.eye(len(modes))
    for _ in range(200):
        turned = turn @ modes
        left, _, right = np.linalg.svd((np.square(turned) * turned) @ modes.T)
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
        points = _points(energy > CLEAR * energy.max(), voxel)
        if not any(ball.holds(points).mean() > 0.8 for ball in balls):
            balls.append(_support(energy, voxel))
    return balls


def spots(modes: Array, voxel: float) -> list[Ball]:
    """Balls about the places where density comes and goes, the strongest first.

    They are told apart even if they outnumber the modes (M, n, n, n), which then mix them: all
    over one such place, the modes have values in the same proportions.
    """
    smooth = gaussian_filter(modes.astype(float), 0.7, axes=(1, 2, 3))
    energy, cells = np.square(smooth).sum(0), np.moveaxis(np.indices(modes.shape[1:]), 0, -1)
    floor = max(_WEAKEST * energy.max(), 8 * np.median(energy[(modes != 0).any(0)]))
    left, found = energy.copy(), list[Ball]()
    while left.max() > floor:
        at = np.unravel_index(left.argmax(), left.shape)
        along = np.tensordot(smooth[:, *at], smooth, 1) / energy[at]  # 1 at the peak
        cosine = along * np.sqrt(energy[at] / np.maximum(energy, 1e-300))
        alike, distances = (along**2 > CLEAR) & (cosine > 0.7), np.linalg.norm(cells - at, axis=-1)
        core = binary_propagation(distances == 0, mask=alike)
        twins = (along > 0.55) & (cosine > _TOGETHER)
        own = binary_propagation(core | twins, mask=alike)
        moves = along[distances < 2 * distances[core].max() + 1].min() < -_OPPOSED
        if not (moves or any(ball.holds(_points(distances == 0, voxel))[0] for ball in found)):
            rim = (along > 0) & (along**2 <= CLEAR)
            found.append(_support(along**2 * (own | rim), voxel))
        left[own] = 0
    return found
