"""What the two ends of a coordinate say of a domain: that it is lost, or how it turns."""

import logging
from typing import NamedTuple

import numpy as np
from scipy.ndimage import affine_transform

from hypermol.arrays import Array
from hypermol.volumes.register import changed_places, register
from hypermol.volumes.twists import exp_twist
from hypermol.warmup.starts.directions import Coordinate

log = logging.getLogger(__name__)

# Of what a turn explains of the ends, that it must explain on the way. The values are not quite
# its angle, but a ring that was turned a notch too far has under a third.
_PASSES = 0.5


class Start(NamedTuple):
    """A domain as a look shows it."""

    density: Array  # on the look's grid, at rest
    values: Array | None = None  # (n,) at the look's rows: 0 at rest or absent, 1 at the other end
    twist: Array | None = None  # (6,) about the box's centre, from 0 to 1
    explained: float = 0.0  # share of the difference between the ends
    energy: float = 0.0  # of that difference


def as_loss(coordinate: Coordinate, within: Array) -> Start:
    """The density `within` a place (m, m, m) bool that one end has, and the other lacks."""
    change = coordinate.change * changed_places(coordinate.change)
    if change[within].sum() < 0:
        return as_loss(coordinate.reversed(), within)
    density, energy = (change * within).clip(0), float(np.square(change).sum())
    explained = float(np.square(density).sum()) / max(energy, 1e-30)
    log.debug("a loss in %.2f explains %.2f", np.mean(coordinate.values < 0.5), explained)
    return Start(density, coordinate.values, None, explained, energy)


def _on_the_way(coordinate: Coordinate, density: Array, twist: Array, voxel: float) -> float:
    """What a turn explains of the maps between the ends: it must also pass through those."""
    place, left, total = changed_places(coordinate.change), 0.0, 1e-30
    for value, seen in [*coordinate.between, (1.0, coordinate.ends[1])]:
        change = seen - coordinate.ends[0]
        left += np.square(change - turned(density, value * twist, voxel) + density)[place].sum()
        total += np.square(change)[place].sum()
    return float(1 - left / total)


def turned(density: Array, twist: Array, voxel: float) -> Array:
    """A map about the box's centre, after a twist (6,)."""
    matrix, shift = exp_twist(-twist)
    matrix, middle = matrix[::-1, ::-1], np.full(3, len(density) // 2)
    return affine_transform(density, matrix, middle + shift[::-1] / voxel - matrix @ middle)


def as_turn(coordinate: Coordinate, within: Array, voxel: float, rng: np.random.Generator) -> Start:
    """The rigid motion of density that lies `within` a place at the first end."""
    density, twist, explained = register(coordinate.ends[0], coordinate.ends[1], within, voxel, rng)
    if coordinate.between:
        passing = _on_the_way(coordinate, density, twist, voxel)
        explained = explained if passing > _PASSES * explained else passing
    energy = float(np.square(coordinate.change)[changed_places(coordinate.change)].sum())
    degrees, share = np.degrees(np.linalg.norm(twist[:3])), np.mean(coordinate.values > 0.5)
    log.debug("a turn by %.0f° in %.2f explains %.2f of %.3g", degrees, share, explained, energy)
    return Start(density, coordinate.values, twist, explained, energy)
