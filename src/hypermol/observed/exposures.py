"""A particle's exposures: the images that show it, all in one pose and one state."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from hypermol.arrays import Array


@dataclass(frozen=True)
class Exposures:
    """M of them, of N particles. Those of one particle are neighbours in the table."""

    owner: Array  # (M,) the particle's row, ascending
    image: Array  # (M,) where its pixels are in the cache
    stage: Array | None  # (M, 3, 3) from the particle's pose to the image's; None if they are one
    factors: Array  # (M, 7) of the CTF
    dose: Array  # (M,) e/Å² that the particle had taken before
    noise_group: Array  # (M,) which row of the noise's power it has

    @classmethod
    def single(cls, factors: Array, groups: Array) -> Self:
        """One for each particle, with the noise of its optics group (N,)."""
        rows = np.arange(len(factors), dtype=np.int32)
        return cls(rows, rows, None, factors, np.zeros(len(rows), np.float32), groups)

    @cached_property
    def counts(self) -> Array:
        """(N,) how many each particle has."""
        return np.bincount(self.owner).astype(np.int32)

    @cached_property
    def _firsts(self) -> Array:
        return self.counts.cumsum() - self.counts

    def of(self, rows: Array) -> Array:
        """(n, E) those of some particles, which must have equally many."""
        return self._firsts[rows, None] + np.arange(self.counts[rows[0]] if len(rows) else 1)


def dose_weight(dose: Array, k: Array) -> Array:
    """(n, P) what doses (n,) in e/Å² leave of frequencies k (2, P), after Grant and Grigorieff."""
    critical = 0.245 * np.maximum(np.hypot(*k), 1e-6) ** -1.665 + 2.81
    return np.exp(np.outer(dose, -0.5 / critical), dtype=np.float32)
