"""A body as point masses: which they are, and the map that they make wherever they go."""

import numpy as np
import scipy.fft
import scipy.sparse

from hypermol.arrays import Array
from hypermol.runs.volume import HyperVolume

_EMPTY = 1e-5  # of the largest value: a voxel with less in every channel holds no mass


def occupied(channels: Array, voxel_size: float) -> tuple[Array, Array]:
    """The voxels of `channels` (Q, n, n, n) that hold mass: places (P, 3) in Å, values (Q, P)."""
    largest = np.abs(channels).max(0)
    held = largest > _EMPTY * largest.max()
    return (np.argwhere(held)[:, ::-1] - len(held) // 2) * voxel_size, channels[:, held]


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
