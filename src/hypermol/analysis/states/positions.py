"""How far the particles spread along one coordinate, such as a hinge's angle."""

from dataclasses import dataclass, field

import numpy as np

from hypermol.analysis.states.modes import landscapes, nearest
from hypermol.arrays import Array

_WIDTHS = 4  # kernels: down to 0.23 of the coordinate's deviation
_RAREST = 0.01  # of the particles: fewer may be strays that are stuck in a false optimum
_MIDDLE = (0.05, 0.95)


@dataclass(frozen=True)
class Spread:
    """The two fullest positions along a coordinate, or none if it has no separate ones."""

    stretches: Array | None = None  # (2, 2) where the fullest begins and ends; then the next
    borders: Array = field(default_factory=lambda: np.zeros(0))  # between all positions, rising

    @property
    def count(self) -> int:
        """Of all positions."""
        return len(self.borders) + 1

    def members(self, values: Array) -> list[Array]:
        """Which values (n,) are in each of the two positions; or all of them, twice."""
        stretches = [[-np.inf, np.inf]] * 2 if self.stretches is None else self.stretches
        return [(low <= values) & (values < high) for low, high in stretches]

    def ends(self, values: Array) -> Array:
        """(2,) the middles of the two positions, or the ends of the middle 90 % of the values."""
        if self.stretches is None:
            return np.quantile(values, _MIDDLE)
        held = zip(
            self.members(values), self.stretches.clip(values.min(), values.max()), strict=True
        )
        return np.array([np.median(values[rows] if rows.any() else ends) for rows, ends in held])


def find_spread(values: Array, again: Array | None) -> Spread:
    """From a posterior draw (n,) of each particle's coordinate, and perhaps another."""
    middle, scale = values.mean(), values.std()
    if scale == 0:
        return Spread()

    def points(draw: Array) -> Array:
        return ((draw - middle) / scale).astype(np.float32)[:, None]

    best, other = Spread(), None if again is None else points(again)
    for view in landscapes(points(values), other, _WIDTHS, np.random.default_rng(0)):
        labels = view.peaks[nearest(view.points, view.landmarks)]
        peaks, counts = np.unique(labels, return_counts=True)
        peaks = peaks[counts >= _RAREST * len(values)]
        if len(peaks) <= best.count:
            continue
        tops = np.sort(view.landmarks[peaks, 0])
        ways = np.linspace(tops[:-1], tops[1:], 17, axis=1)
        dips = [way[view.density(way[:, None]).argmin()] for way in ways]
        borders = np.r_[-np.inf, middle + scale * np.array(dips), np.inf]
        fullest = np.argsort(-np.histogram(values, borders)[0], kind="stable")[:2]
        best = Spread(np.c_[borders[fullest], borders[fullest + 1]], borders[1:-1])
    return best
