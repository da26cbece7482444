"""The mean of a volume over a point group.

Volumes are (n, n, n), n even, indexed [z, y, x] and centred on index n // 2.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy.fft

from hypermol.arrays import Array
from hypermol.imaging.nufft import spectrum_at
from hypermol.imaging.symmetry import contains

_GAP = 8  # voxels between a volume and its periodic image, over which the taper's ringing dies away


def keeps_grid(group: Array) -> bool:
    """Whether rotations (S, 3, 3) all take a cubic grid onto itself."""
    return np.allclose(group, np.rint(group), atol=1e-6)


def grid_mean(volume: Array, group: Array) -> Array:
    """The mean over rotations (S, 3, 3) that keep the grid. The faces at index 0 become zero."""
    core, out = volume[1:, 1:, 1:], np.zeros_like(volume)
    for turn in np.rint(group[:, ::-1, ::-1]):
        flipped = np.flip(core, tuple(np.flatnonzero(turn.sum(1) < 0)))
        out[1:, 1:, 1:] += flipped.transpose(np.abs(turn).argmax(0))
    return out / np.float32(len(group))


def taper(radii: Array, start: float, end: float) -> Array:
    """Float32 factors that fall smoothly from 1 at `start` to 0 at `end`."""
    outer = ((radii - start) / (end - start)).clip(0, 1)
    return (np.cos(np.pi / 2 * outer) ** 2).astype(np.float32)


@dataclass(frozen=True, eq=False)
class Averager:
    """The mean over any group, taken in Fourier space, where a rotation needs no interpolation.

    No rotation keeps the corners of the Nyquist cube, so the spectrum is cut to a ball. It tapers,
    since a sharp edge would ring round the box.
    """

    group: Array  # (S, 3, 3)
    n: int
    reach: int  # whole voxels from the centre, beyond which volumes are zero
    edge: tuple[float, float]  # cycles per voxel at which the taper starts, and ends: 0.5 at most

    @cached_property
    def _period(self) -> int:
        return max(self.n, 2 * scipy.fft.next_fast_len(self.reach + _GAP // 2))

    @cached_property
    def _flips(self) -> Array:
        """The subgroup that only reverses axes, whose mean costs next to nothing in real space."""
        return np.rint([turn for turn in self.group if np.allclose(np.abs(turn), np.eye(3))])

    @cached_property
    def _turns(self) -> Array:
        """One rotation from each coset of the flips."""
        turns = [self.group[0]]
        for turn in self.group:
            if not any(contains(np.array(turns), flip @ turn) for flip in self._flips):
                turns.append(turn)
        return np.array(turns)

    @cached_property
    def _samples(self) -> tuple[Array, Array, Array]:
        """Flat places in a real FFT, their frequencies (K, 3) and their factors.

        Of the frequencies with x > 0 that the flips relate, one stands for all.
        """
        n, (start, end) = self._period, self.edge
        axis = np.fft.ifftshift(np.arange(n, dtype=np.int32) - n // 2)
        squares = axis[:, None, None] ** 2 + axis[:, None] ** 2 + axis[: n // 2 + 1] ** 2
        places = np.flatnonzero(squares < (end * n) ** 2)
        z, y, x = (axis[line] for line in np.unravel_index(places, squares.shape))
        signs = self._flips.diagonal(0, 1, 2).astype(np.int32)
        codes = np.array([sx * (sz * z * n + sy * y) for sx, sy, sz in signs])
        chosen = (x == 0) | (z * n + y == codes.max(0))
        factors = np.where(x == 0, 1, len(signs) / (codes == z * n + y).sum(0))
        factors *= 1 - 2 * ((x + y + z) % 2)  # from the origin to the centre
        frequencies = np.c_[x, y, z][chosen] / n
        factors = factors[chosen] * taper(np.linalg.norm(frequencies, axis=1), start, end)
        return places[chosen], frequencies, factors.astype(np.float32)

    def mean(self, volume: Array, rough: bool = False) -> Array:
        """That of a volume within the ball of `reach`; `rough` is as for `spectrum_at`."""
        n, period, (places, frequencies, factors) = self.n, self._period, self._samples
        used = (slice(max(n // 2 - self.reach, 0), n // 2 + self.reach + 1),) * 3
        values = spectrum_at(self._flipped(volume)[used], frequencies, self._turns, rough)
        spectrum = np.zeros((period, period, period // 2 + 1), np.complex64)
        spectrum.reshape(-1)[places] = values * factors
        mean = scipy.fft.irfftn(spectrum, (period,) * 3, overwrite_x=True)
        return self._flipped(mean[(slice((period - n) // 2, (period + n) // 2),) * 3])

    def _flipped(self, volume: Array) -> Array:
        return grid_mean(volume, self._flips) if len(self._flips) > 1 else volume
