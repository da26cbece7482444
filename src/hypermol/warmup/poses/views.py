"""Every particle against a grid of all views and origins, at low frequency: two matrix products."""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.rotations import euler_to_matrix
from hypermol.imaging.scoring import pick_poses
from hypermol.posterior.batch import Batch
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.pose_prior import PosePrior

HALF_TURN = np.diag([-1.0, -1.0, 1.0])  # in the image's plane; it conjugates the transform
SAME_VIEW = 1 + 2 * np.cos(np.radians(25))  # the trace of a rotation by that much
_BLOCK = 16  # particles scored at once


@cache
def view_grid(degrees: float) -> Array:
    """Rotations (V, 3, 3) about this far apart, with in-plane angles of half a turn only."""
    count, spins = round(41253 / degrees**2), round(180 / degrees)
    tilt = np.degrees(np.arccos(1 - (2 * np.arange(count) + 1) / count))
    rot = 180 * (3 - 5**0.5) * np.arange(count)
    psi = (np.arange(spins) + 0.618 * np.arange(count)[:, None] % 1) * 180 / spins
    angles = np.stack(np.broadcast_arrays(rot[:, None], tilt[:, None], psi), -1)
    return euler_to_matrix(angles.reshape(-1, 3))


def one_per_orbit(rotations: Array, group: Array) -> Array:
    """The rotations whose view lies in one asymmetric unit of a point group (S, 3, 3)."""
    closeness = rotations[:, 2] @ (group @ np.array([0.21, 0.13, 0.97])).T
    return rotations[closeness[:, 0] >= closeness.max(1) - 0.02]


def origin_grid(prior: PosePrior, step: float) -> Array:
    """Origins (T, 2) in Å on a hexagonal lattice, as far out as the prior reaches."""
    step = max(step, prior.spread / 1.4)
    i, j = np.mgrid[-4:5, -4:5].reshape(2, -1)
    points = step * np.c_[i + j / 2, j * 0.75**0.5]
    return points[np.linalg.norm(points, axis=1) <= max(2.4 * prior.spread, 1.01 * step)]


class Scan(NamedTuple):
    """What the grid says of n particles."""

    rotations: Array  # (n, 3, 3)
    origins: Array  # (n, 2) Å, or (n, 3) with a depth
    evidence: Array  # (n,) the log marginal likelihood
    chosen: Array  # (n,) the same of only those poses that could be chosen


@dataclass(frozen=True)
class Templates:
    """The mean molecule seen from V rotations, without CTF, on P pixels."""

    rotations: Array  # (V, 3, 3)
    images: Array  # (2, P, V)
    squares: Array  # (P, V)

    @classmethod
    def of(
        cls, molecule: Molecule, batch: Batch, rotations: Array, setting: tuple[str, int] | None
    ) -> "Templates":
        """For the pixels of a batch. A `setting` (state, cell) puts one part in that state."""
        count = len(rotations)
        plain = batch.take(np.zeros(count, int))
        posed, plain.transfer = plain.particles, np.ones_like(plain.transfer)
        posed.rotations, posed.origins = rotations, np.zeros((count, 2))
        for name, state in molecule.variables.states.items():
            posed.states[name][:] = state.typical
        if setting is not None:
            posed.states[setting[0]][:] = setting[1]
        images = plain.blank()
        for part, entry in enumerate(molecule.variables.parts):
            shaped = setting is not None and entry.shape == setting[0]
            (molecule if shaped else molecule.averaged()).add(part, plain, images)
        images = np.ascontiguousarray(images.transpose(1, 2, 0))
        return cls(rotations, images, np.square(images).sum(0))


def scan(
    templates: Templates,
    batch: Batch,
    images: Array,
    prior: PosePrior,
    step: float,
    rng: np.random.Generator | None,
    avoid: Array | None = None,
) -> Scan:
    """Each particle's best pose on the grid, or with `rng` a draw; origins are `step` Å apart.

    Poses near the rotations (n, S, 3, 3) to `avoid` cannot be chosen.
    """
    offsets = origin_grid(prior, step)
    log_prior = (-np.square(offsets).sum(1) / (2 * prior.spread**2)).astype(np.float32)
    origins, count = offsets + prior.middle, len(templates.rotations)
    centring = np.exp(-2j * np.pi * origins @ batch.unmagnify @ batch.k).astype(np.complex64)
    weighted = batch.transfer * (images[:, 0] + 1j * images[:, 1])
    energies = np.square(batch.transfer) @ templates.squares / 2
    both = np.stack([templates.rotations, HALF_TURN @ templates.rotations])
    flat = both.reshape(-1, 9).T.astype(np.float32)
    picks, evidence, rivals = np.zeros(len(images), int), *np.zeros((2, len(images)))
    for first in range(0, len(images), _BLOCK):
        rows = slice(first, first + _BLOCK)
        centred = (weighted[rows, None] * centring).reshape(-1, centring.shape[1])
        even, odd = (
            (np.ascontiguousarray(part) @ plane).reshape(-1, len(origins), count)
            for part, plane in zip((centred.real, centred.imag), templates.images, strict=True)
        )
        luck = np.full(len(even), -1.0) if rng is None else rng.random(len(even))
        costs = np.repeat(energies[rows, None], 2, 1)
        pick_poses(even, odd, costs, log_prior, luck, picks[rows], evidence[rows])
        if avoid is not None:
            traces = (avoid[rows].reshape(len(even), -1, 9).astype(np.float32) @ flat).max(1)
            costs[traces.reshape(costs.shape) > SAME_VIEW] += 1e4
            pick_poses(even, odd, costs, log_prior, luck, picks[rows], rivals[rows])
    shift, view, turned = np.unravel_index(picks, (len(origins), count, 2))
    size = np.log(2 * count * np.exp(log_prior).sum())
    chosen = evidence if avoid is None else rivals
    return Scan(both[turned, view], origins[shift], evidence - size, chosen - size)
