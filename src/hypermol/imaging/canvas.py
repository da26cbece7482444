"""The real-space plane on which a cloud of points is splatted, and where each particle meets it."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from hypermol.arrays import Array

# Cells per Nyquist spacing of the band. Images of a protein are then off by 0.6 % (r.m.s.), and by
# 5 % in the outer quarter of the band; with 2, by 1.7 and 14 %. A whole number keeps the Bragg
# peaks of a grid of voxels out of the band in views along its axes: with 2.5 those are 12 % off.
OVERSAMPLING = 3
# Those peaks narrow as the band grows, and ever fewer views meet one. From this band on, 2 cells
# cost an image under a thousandth of its χ², and a batch of canvases still fits in the cache.
_WIDE_BAND = 40


def waves(band: int, period: int, places: Array) -> Array:
    """(2 band + 2, T) the cosine and then the sine of each frequency, at places (T,) in cells.

    They are divided by the taper that linear interpolation causes.
    """
    rate = np.arange(band + 1)[:, None] / period
    wave = np.exp(2j * np.pi * rate * places) / np.sinc(rate) ** 2
    return np.stack([wave.real, wave.imag], 1).reshape(-1, len(places))


@lru_cache(maxsize=64)
def _cells(k: bytes, real: np.dtype, index: bytes, whole: np.dtype) -> tuple[int, int, Array]:
    """A canvas's band, period and `to_cells`. Every chunk of a pass asks for the same."""
    lattice = np.frombuffer(index, whole).reshape(-1, 2).astype(float)
    pixels, band = np.frombuffer(k, real).reshape(2, -1), int(np.abs(lattice).max())
    period = 4 * math.ceil(band * (OVERSAMPLING if band < _WIDE_BAND else 2) / 2)
    rates = np.linalg.solve(lattice.T @ lattice, (pixels[:, : len(lattice)] @ lattice).T)
    return band, period, period * rates


@dataclass(frozen=True)
class Canvas:
    """A square of nodes, the origin at its centre, whose axes follow the lattice of pixels.

    The pixel of integer index j is the wave exp(-2πi j·t / period), at t cells from the centre.
    """

    band: int  # the largest index along an axis
    period: int  # cells, a multiple of 4
    to_cells: Array  # (2, 2) from Å in the image to cells
    reach: float  # cells: points are clamped to this far from the centre, along each axis

    @classmethod
    def of(cls, k: Array, index: Array, radius: float) -> "Canvas":
        """For pixels k (2, P) in 1/Å, the first of which have the integer index (P', 2)."""
        if not 0 <= radius < math.inf:
            raise ValueError(f"a cloud's radius must be finite and not negative, not {radius}")
        band, period, to_cells = _cells(k.tobytes(), k.dtype, index.tobytes(), index.dtype)
        return cls(band, period, to_cells, radius * float(np.linalg.norm(to_cells, axis=1).max()))

    @property
    def side(self) -> int:
        """Nodes along an axis: even, with room for the half cell that `place` may add."""
        return 2 * math.ceil(self.reach + 0.01) + 2

    def place(self, frames: Array, offsets: Array) -> tuple[Array, Array]:
        """Maps (n, 2, 4) from the cloud's (x, y, z, 1) to nodes, and the shifts (n, 2) left, in Å.

        Whole cells of an offset become a phase, and the rest moves the points. An image is then
        continuous in its offset, and the slope by the offset is the sum of the points' slopes.
        """
        cells, maps = offsets @ self.to_cells.T, np.empty((len(frames), 2, 4))
        cells[~np.isfinite(cells)] = 0
        rest = cells - np.rint(cells)
        maps[..., :3] = np.tensordot(self.to_cells, frames[:, :2], (1, 1)).swapaxes(0, 1)
        maps[..., 3] = rest + (self.side - 1) / 2
        return maps, offsets - rest @ np.linalg.inv(self.to_cells).T

    def pose_slopes(self, frames: Array, moments: Array) -> Array:
        """Slopes (n, 5) by three turns and two shifts, from those (n, 2, 4) by the maps."""
        by_image = self.to_cells.T @ moments
        (_, xy, xz), (yx, _, yz) = (by_image[..., :3] @ frames.mT).transpose(1, 2, 0)
        return np.c_[-yz, xz, yx - xy, by_image[..., 3]]
