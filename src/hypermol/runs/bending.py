"""A body as point masses: where they go, and the map that they make there."""

import itertools
from collections.abc import Callable

import numpy as np
import scipy.fft
import scipy.sparse

from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map
from hypermol.runs.tables import Rows
from hypermol.runs.volume import HyperVolume, Modes, StoredPart

_EMPTY = 1e-5  # of the largest value: a voxel with less in every channel holds no mass
_MOST_STEPS, _ARRIVED = 30, 1e-3  # in undoing a bend; Å


def occupied(channels: Array, voxel_size: float) -> tuple[Array, Array]:
    """The voxels of `channels` (Q, n, n, n) that hold mass: places (P, 3) in Å, values (Q, P)."""
    largest = np.abs(channels).max(0)
    held = largest > _EMPTY * largest.max()
    return (np.argwhere(held)[:, ::-1] - len(held) // 2) * voxel_size, channels[:, held]


def pose(part: StoredPart, station: Array) -> tuple[Array, Array]:
    """The body's rotation (3, 3) and centre (3,) in the box, at one row of its path."""
    return part.rotation @ exp_map(station[:3]), part.center + part.rotation @ station[3:]


def carrier(part: StoredPart, modes: Modes | None, points: Array) -> Callable[[Rows], Array]:
    """A function from one state's rows to where the body's `points` (P, 3) go, in Å."""
    blend = _trilinear(modes, points) if modes is not None and part.mode_terms else None

    def carry(rows: Rows) -> Array:
        bent = points
        if modes is not None and blend is not None:
            field = np.tensordot(rows.amplitudes, modes.fields, 1).reshape(3, -1)
            bent = points + blend @ field.T
        turn, center = pose(part, rows.station)
        return bent @ turn.T + center

    return carry


def carried_from(part: StoredPart, modes: Modes | None, places: Array, rows: Rows) -> Array:
    """The body's points (P, 3) that go to `places` (P, 3) at one state: `carrier`'s inverse."""
    turn, points = pose(part, rows.station)[0], np.zeros_like(places)
    for _ in range(_MOST_STEPS):  # each shrinks the miss by the strain
        miss = places - carrier(part, modes, points)(rows)
        points = points + miss @ turn
        if np.abs(miss).max() < _ARRIVED:
            break
    return points


def _trilinear(modes: Modes, points: Array) -> scipy.sparse.csr_array:
    """The matrix (P, m³) that takes values at the nodes to values at the points."""
    size = modes.fields.shape[-1]
    position = np.clip(points / modes.spacing + size // 2, 0, size - 1)
    low = position.astype(int)
    beyond = position - low
    corners = np.array(list(itertools.product((0, 1), repeat=3)))
    nodes = np.minimum(low[:, None] + corners, size - 1) @ [1, size, size**2]
    shares = np.where(corners, beyond[:, None], 1 - beyond[:, None]).prod(-1)
    starts = np.arange(len(points) + 1) * len(corners)
    return scipy.sparse.csr_array((shares.ravel(), nodes.ravel(), starts), (len(points), size**3))


def scatter(volume: HyperVolume, voxel_size: float, places: Array, values: Array) -> Array:
    """The density (box, box, box), float32, of voxels with `values` (P,) at `places` (P, 3).

    It holds no frequency beyond the voxels' own Nyquist sphere, where their lattice would show.
    """
    from hypermol.imaging.nufft import spectrum_of_masses

    box, width = volume.box, volume.box * volume.pixel_size
    spectrum = spectrum_of_masses(places / width + box // 2 / box, values, box)
    k = np.abs(np.fft.ifftshift(np.arange(box) - box // 2))
    squares = np.where(2 * k < box, k**2, np.inf).astype(np.float32)  # Nyquist has no direction
    radii = squares[:, None, None] + squares[:, None] + squares[: box // 2 + 1]
    spectrum *= radii < (width / voxel_size / 2) ** 2
    return scipy.fft.irfftn(spectrum, (box,) * 3) * np.float32(voxel_size / volume.pixel_size) ** 3
