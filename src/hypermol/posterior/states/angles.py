"""The knobs of a hinge, under a mixture prior. That covers two states, notches and a continuum.

The warm-up leaves the coordinates with mean 0 and variance 1. The domain's map need not lie at
their mean, where perhaps no particle is.
"""

from dataclasses import dataclass, field
from typing import Self

import numpy as np

from hypermol.arrays import Array
from hypermol.posterior.states.gaussian import CELLS, REACH, GaussianState
from hypermol.posterior.states.protocol import KnobAxis, Row
from hypermol.schema import stored

_SEPARATE = 4.0  # deviations between clusters
_BEYOND, _MARGIN = 0.001, 0.05  # a knob's ends: that share of the particles, and of the range


@stored("angles", "shares centres covariance reach rest middle")
@dataclass
class Angles(GaussianState):
    """A knob runs from `middle` less `reach` to `middle` plus `reach`."""

    rest: Array = field(default_factory=lambda: np.zeros(0))  # (d,) where the map is unturned
    middle: Array = field(default_factory=lambda: np.zeros(0))  # (d,)

    @classmethod
    def standard(cls, size: int) -> Self:
        """Two clusters that overlap, which the particles may pull apart."""
        centres, covariance = np.outer([-0.5, 0.5], np.eye(size)[0]), np.eye(size)
        covariance[0, 0] = 0.75
        return cls(np.full(2, 0.5), centres, covariance, np.full(size, REACH), *np.zeros((2, size)))

    @property
    def typical(self) -> Array:
        return self.centres[self.shares.argmax()]

    @property
    def is_separate(self) -> bool:
        """Whether the first knob has positions so far apart that short steps seldom cross."""
        gap = np.diff(np.sort(self.centres[:, 0])).max()
        return bool(gap > _SEPARATE * np.sqrt(self.covariance[0, 0]))

    def knobs(self, name: str) -> tuple[KnobAxis, ...]:
        if self.size > 1:
            return super().knobs(name)
        return (KnobAxis(name, "interval", CELLS, (name,)),)

    def amplitudes(self, values: Array, count: int) -> Array:
        return values - self.rest

    def fit_prior(self, values: Array) -> None:
        self.fit_clusters(values)

    def span(self, values: Array) -> None:
        """Let the knobs' range be that of some values."""
        low, high = np.quantile(values, [_BEYOND, 1 - _BEYOND], 0)
        self.middle, self.reach = (low + high) / 2, (0.5 + _MARGIN) * (high - low) + 1e-3

    def recombine(self, change: Array, values: Array) -> Array:
        self.rest = change[0, 1:] + self.rest @ change[1:, 1:]
        return super().recombine(change, values)

    def spanning(self, each: int) -> Array:
        lines = np.kron(np.linspace(-1, 1, max(each, 2))[:, None], np.eye(self.size))
        return np.concatenate([self.centres, lines])

    def cells(self, values: Array) -> Array:
        return super().cells(values - self.middle)

    def marginals(self, posterior: Array) -> list[Array]:
        return super().marginals(posterior - np.outer([1, 0], self.middle).astype(np.float32))

    def tabulate(self, row: Row, edges: list[Array]) -> tuple[Array, list[Array]]:
        return super().tabulate(lambda values: row(values + self.middle), edges)
