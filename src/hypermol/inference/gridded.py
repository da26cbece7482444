"""A body's posterior precision without the images: one convolution per channel, on its support.

States are all but independent of views, and the channels' weights are kept orthonormal over the
particles, so the channels hardly couple and share one gridded weight. The prior's precision is a
convolution too. This is what preconditions the exact solves.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy.fft

from hypermol.arrays import Array
from hypermol.inference.grids import Grid

_AXES = (-3, -2, -1)
_TOLERANCE = 0.1  # of the inner solves, which only precondition
_MOST_STEPS = 8


def convolve(symbol: Array, volumes: Array) -> Array:
    """Volumes (..., n, n, n) with their real FFT multiplied by the symbol."""
    spectra = scipy.fft.rfftn(volumes, axes=_AXES)
    spectra *= symbol
    return scipy.fft.irfftn(spectra, volumes.shape[-3:], overwrite_x=True)


def weight_symbol(grid: Grid, sums: Array) -> Array:
    """The data's precision (n, n, n // 2 + 1) from squared transfer functions.

    They were back-projected into `sums` (n + 1, n + 1, n // 2 + 1), one node per cycle of the box.
    """
    sums = sums.astype(np.float32)
    sums[..., 0] += sums[::-1, ::-1, 0].copy()
    scale = (grid.unit * grid.voxel**3) ** 2 * grid.n**3 / 2
    return np.fft.ifftshift(sums[:-1, :-1], (0, 1)) * np.float32(scale)


@dataclass(frozen=True, eq=False)
class Gridded:
    """The precision of Q channels."""

    grid: Grid
    weight: Array  # (n, n, n // 2 + 1) from the data
    prior: Array  # (Q, shells) the prior's precision, on the grid's shells

    def prior_symbol(self, channel: int) -> Array:
        return self.prior[channel].astype(np.float32)[self.grid.shells]

    @cached_property
    def determined(self) -> Array:
        """(Q, shells) how many degrees of freedom the data decide, rather than the prior."""
        shares = (
            self.weight / (self.weight + self.prior_symbol(q)) for q in range(len(self.prior))
        )
        return np.stack([self.grid.shell_sums(s) for s in shares]) * self.grid.space.share

    @cached_property
    def information(self) -> Array:
        """(Q, shells) the squared signal-to-noise, over all images, of what is determined."""
        ratios = (self.weight / self.prior_symbol(q) for q in range(len(self.prior)))
        sums = [self.grid.shell_sums(ratio**2 / (1 + ratio)) for ratio in ratios]
        return np.stack(sums) * self.grid.space.share

    @cached_property
    def signal_to_noise(self) -> Array:
        """(Q, shells) the prior's variance over the variance that the data alone would leave."""
        sizes = np.maximum(self.grid.shell_sums(np.ones_like(self.weight)), 1)
        return self.grid.shell_sums(self.weight) / sizes / self.prior

    def noise(self, channel: int, rng: np.random.Generator, data: bool) -> Array:
        """A draw (n, n, n) whose covariance is the prior's precision, with the data's or not."""
        symbol = self.prior_symbol(channel) + data * self.weight
        return convolve(np.sqrt(symbol), rng.standard_normal((self.grid.n,) * 3, np.float32))

    def solve(self, channel: int, residual: Array) -> Array:
        """Roughly the precision's inverse times a residual (n, n, n), within the subspace.

        Where k parts overlap, each takes a k-th of the step in the mean density, since all of them
        see the same misfit there.
        """
        grid, prior, mask = self.grid, self.prior_symbol(channel), self.grid.mask
        symbol, root = self.weight + prior, None
        if channel == 0 and grid.neighbours:
            root = np.sqrt(grid.crowding) * mask
            symbol = self.weight * np.float32(np.vdot(root, root) / mask.sum()) + prior
        inverse = 1 / symbol

        def product(volume: Array) -> Array:
            if root is None:
                return convolve(symbol, volume) * mask
            return convolve(self.weight, volume * root) * root + convolve(prior, volume) * mask

        residual = grid.space.project(residual[None])[0]
        solution, direction = np.zeros_like(residual), np.zeros_like(residual)
        first = before = 0.0
        for step in range(_MOST_STEPS):
            smoothed = convolve(inverse, residual) * mask
            size = float(np.vdot(residual, smoothed))
            first = first or size
            if size <= _TOLERANCE**2 * first:
                break
            direction = smoothed + (size / before if step else 0.0) * direction
            image = product(direction)
            length = size / float(np.vdot(direction, image))
            solution += length * direction
            residual -= length * image
            before = size
        return grid.space.project(solution[None])[0]
