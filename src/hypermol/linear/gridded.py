"""A body's posterior precision without the images: one convolution per channel, on its support.

States are all but independent of views, and the channels' weights are kept orthonormal over the
particles, so the channels hardly couple and share one gridded weight. The prior's precision is a
convolution too. This is what preconditions the exact solves.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hypermol.arrays import Array
from hypermol.posterior.grids import Grid, convolve
from hypermol.posterior.likelihood import inner

TOLERANCE = 0.1  # of the inner solves, which only precondition
_MOST_STEPS = 8
_BATCH = 120_000  # voxels


@dataclass(frozen=True, eq=False)
class Gridded:
    """The precision of Q channels."""

    grid: Grid
    weight: Array  # (n, n, n // 2 + 1) from the data
    prior: Array  # (Q, shells) the prior's precision, on the grid's shells

    def prior_symbol(self, channels: int | slice) -> Array:
        return self.prior[channels].astype(np.float32).take(self.grid.shells, -1)

    def batches(self) -> list[slice]:
        """The channels in runs that are worth a thread's while. The first is alone."""
        count, step = len(self.prior), max(_BATCH // self.grid.n**3, 1)
        return [slice(0, 1), *(slice(q, min(q + step, count)) for q in range(1, count, step))]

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

    def noise(self, channels: slice, rng: np.random.Generator, data: bool) -> Array:
        """Draws (q, n, n, n) whose covariance is the prior's precision, with the data's or not."""
        symbol = self.prior_symbol(channels) + data * self.weight
        white = rng.standard_normal((len(symbol), *self.grid.mask.shape), np.float32)
        return convolve(np.sqrt(symbol), white)

    def solve(self, channels: slice, residual: Array, tolerance: float = TOLERANCE) -> Array:
        """Roughly the precision's inverse times residuals (q, n, n, n), within the subspace.

        Where k parts overlap, each takes a k-th of the step in the mean density, since all of them
        see the same misfit there.
        """
        grid, prior, mask = self.grid, self.prior_symbol(channels), self.grid.mask
        symbol, root = self.weight + prior, None
        if channels.start == 0 and grid.neighbours:
            root = np.sqrt(grid.crowding) * mask
            symbol = self.weight * np.float32(np.vdot(root, root) / mask.sum()) + prior
        inverse = 1 / symbol

        def product(volume: Array) -> Array:
            if root is None:
                return convolve(symbol, volume) * mask
            return convolve(self.weight, volume * root) * root + convolve(prior, volume) * mask

        residual = grid.space.project(residual)
        solution, direction = np.zeros_like(residual), np.zeros_like(residual)
        for step in range(_MOST_STEPS):
            smoothed = convolve(inverse, residual) * mask
            size = inner(residual, smoothed)
            if step == 0:
                enough, before = tolerance**2 * size, size
            if not (going := size > enough).any():
                break
            direction = smoothed + _ratios(size, before, going) * direction
            image = product(direction)
            length = _ratios(size, inner(direction, image), going)
            solution += length * direction
            residual -= length * image
            before = size
        return grid.space.project(solution)


def _ratios(above: Array, below: Array, where: Array) -> Array:
    """(q, 1, 1, 1), and zero elsewhere."""
    return np.divide(above, below, out=np.zeros(len(above), np.float32), where=where)[
        :, None, None, None
    ]
