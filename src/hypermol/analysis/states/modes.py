"""The modes of a cloud of points that stand out from its noise, in any number of dimensions.

A Gaussian kernel gives the density at some landmarks and half way between neighbouring ones. Peaks
are then joined across ever lower saddles, unless the dip is deep and beyond noise (persistence, as
in Chazal and others, 2013). A flat, curved or ring-shaped cloud is thus one mode.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array

_POINTS_EACH = 64  # for a landmark, at least
_LANDMARKS = 32  # for each width of the kernel, at most: narrower ones need more
_SEEDED_FROM = 4000  # points
WIDEST = 0.64  # kernel, in the points' units; each next one is narrower by √2
# A saddle must be surely below this share of the lower peak: a barrier of 1 kT, since heat alone
# crosses a lower one. Enough images make any ripple sure, and a flat occupancy has some: a fifth
# from the error of a knob's scale, and two fifths under a hinge's prior of a few Gaussians.
DEPTH = float(np.exp(-1))
_SURE = 4.0  # standard errors; some hundreds of dips are looked at
_GAP = 3.0  # neighbouring landmarks that are so far apart have nothing between them
_CLIMBS = 6  # steps uphill that take a point out of a saddle's cell
_LEAST = 1e-15  # of a kernel: squares stay clear of the slow, subnormal floats
_BLOCK = 2048  # points whose distances stay in the cache


@dataclass(frozen=True)
class Landscape:
    """A cloud's density at one width of the kernel, and its modes."""

    points: Array  # (n, d)
    width: float
    landmarks: Array  # (M, d)
    sizes: Array  # (M,) how many points are nearest to each
    pairs: Array  # (E, 2) neighbouring landmarks; they connect all
    levels: Array  # (E,) the least density on the way between each pair
    peaks: Array  # (M,) for each landmark, the one that is its mode

    @property
    def count(self) -> int:
        return len(np.unique(self.peaks))

    def density(self, places: Array) -> Array:
        """At places (m, d), as a number of points within the kernel."""
        return _density(places, self.points, self.width)

    def weights(self, places: Array) -> Array:
        """(m, n) what each point adds to the density at a few places (m, d)."""
        return _kernel(places, self.points, self.width)

    def summits(self, points: Array) -> Array:
        """The landmark (m,) that is the mode of each point. Near a border, points climb first."""
        found, ends = nearest(points, self.landmarks), self.peaks[self.pairs]
        borders = self.pairs[(ends[:, 0] != ends[:, 1]) & (self.levels > _SURE)]
        rows = np.flatnonzero(np.isin(found, borders))
        weighted = (self.sizes * np.c_[self.landmarks, np.ones(len(self.sizes))].T).T
        # Under a kernel much narrower than their spacing, landmarks would each be a hill.
        gaps = np.sort(_squares(self.landmarks, self.landmarks))[:, :2].max(1)
        width = float(np.clip(0.85 * np.sqrt(np.median(gaps)), self.width, 2 * self.width))
        for block in np.array_split(rows, len(rows) // _BLOCK + 1):
            places = points[block]
            for _ in range(_CLIMBS):
                sums = _kernel(places, self.landmarks, width) @ weighted.astype(np.float32)
                places = np.where(sums[:, -1:] > 1e-6, sums[:, :-1] / sums[:, -1:], places)
            found[block] = nearest(places, self.landmarks)
        return self.peaks[found]


def _squares(a: Array, b: Array) -> Array:
    squares = (-2 * a) @ b.T
    squares += np.vecdot(a, a)[:, None]
    squares += np.vecdot(b, b)
    return np.maximum(squares, 0, out=squares)


def _kernel(places: Array, points: Array, width: float) -> Array:
    exponent = _squares(places.astype(np.float32), points) * np.float32(-0.5 / width**2)
    return np.exp(np.maximum(exponent, np.float32(np.log(_LEAST)), out=exponent), out=exponent)


def _density(places: Array, points: Array, width: float) -> Array:
    blocks = np.array_split(points, len(points) // _BLOCK + 1)
    return np.sum([_kernel(places, block, width).sum(1, dtype=float) for block in blocks], 0)


def nearest(points: Array, landmarks: Array) -> Array:
    """The landmark (n,) that is closest to each point."""
    planes = np.c_[landmarks, -np.vecdot(landmarks, landmarks) / 2].T.astype(np.float32)
    lifted = np.c_[points, np.ones(len(points), np.float32)]
    blocks = np.array_split(lifted, len(points) // _BLOCK + 1)
    return np.concatenate([(block @ planes).argmax(1) for block in blocks])


def _landmarks(points: Array, count: int, rng: np.random.Generator) -> Array:
    """A few steps of k-means from k-means++ seeds, which also reach small and distant clusters."""
    sample = points[rng.permutation(len(points))[:_SEEDED_FROM]].T.copy()
    seeds, gaps = [sample[:, 0]], np.full(sample.shape[1], np.inf)
    for chance in rng.random(count - 1):
        gaps = np.minimum(gaps, np.square(sample - seeds[-1][:, None]).sum(0))
        running = gaps.cumsum()
        if running[-1] > 0:
            seeds.append(sample[:, np.searchsorted(running, chance * running[-1], "right")])
    landmarks = np.array(seeds)
    for _ in range(3):
        owners = nearest(points, landmarks)
        counts = np.bincount(owners)
        sums = np.column_stack([np.bincount(owners, column) for column in points.T])
        landmarks = (sums[counts > 0] / counts[counts > 0, None]).astype(np.float32)
    return landmarks


def _neighbours(squares: Array) -> Array:
    """Gabriel's graph (E, 2): pairs with no landmark nearer to their midpoint than they are."""
    detours = np.array([(row[:, None] + squares).min(0) for row in squares])
    return np.argwhere(np.triu(squares <= detours * 1.001, 1))


def _stands_out(
    top: Array, ends: Array, width: float, points: Array, again: Array | None, depth: float
) -> bool:
    """Whether the density near `top` (d,) is clearly above the least between two `ends` (2, d)."""
    for _ in range(2):  # a landmark is seldom right on its peak
        weights = _kernel(top[None], points, width)[0]
        top = weights @ points / weights.sum()
    way = np.linspace(ends[0], ends[1], 5)
    places = np.array([top, way[_kernel(way, points, width).sum(1).argmin()]])
    peak, saddle = _kernel(places, points, width).astype(float)
    excess = depth * peak - saddle
    total, excess = excess.sum(), excess - excess.mean()
    variance = reliable = excess @ excess
    if again is not None:
        # Only what two draws of a particle share comes from its image. The rest is the prior's,
        # which can follow noise: the error grows by the root of the ratio.
        products = excess * np.subtract(*_kernel(places, again, width))
        reliable = products.sum() - 2 * np.sqrt(len(products)) * products.std()
    sure = total**2 * min(reliable, variance) > (_SURE * variance) ** 2
    return bool(sure and total > _SURE**2 / 4)


def landscapes(
    points: Array, again: Array | None, widths: int, rng: np.random.Generator, depth: float = DEPTH
) -> Iterator[Landscape]:
    """The modes of points (n, d), float32, under ever narrower kernels.

    If the points are posterior draws, `again` has another draw of each. Every saddle between two
    modes is surely below `depth` times the lower peak.
    """
    count = np.clip(len(points) // _POINTS_EACH, _LANDMARKS, _LANDMARKS * widths)
    landmarks = _landmarks(points, count, rng)
    squares = _squares(landmarks, landmarks)
    pairs = _neighbours(squares)
    (a, b), sizes = pairs.T, np.bincount(nearest(points, landmarks), minlength=len(landmarks))
    roots = _kernel(landmarks, points, WIDEST * np.sqrt(2))
    for width in WIDEST / np.sqrt(2) ** np.arange(widths):
        # The kernel about a midpoint is the product of the ends' roots, times a constant.
        products = (roots @ roots.T).astype(float)
        heights, apart = products.diagonal(), squares[a, b] / (8 * width**2)
        middles = np.where(apart < 20, products[a, b] * np.exp(apart.clip(max=20)), 0)
        # Where the roots have underflowed, a midpoint is measured directly if it could matter.
        far = (apart >= 20) & (squares[a, b] < _GAP**2) & (heights[pairs].min(1) > _SURE)
        middles[far] = _density(landmarks[pairs[far]].mean(1), points, width)
        levels = np.minimum(middles, np.minimum(heights[a], heights[b]))
        peaks, kept = np.arange(len(landmarks)), set()
        for edge in np.lexsort((apart, -middles, -levels)).tolist():
            low, high = peaks[a[edge]], peaks[b[edge]]
            low, high = (low, high) if heights[low] < heights[high] else (high, low)
            if low == high or low in kept:
                continue
            dips, ends = depth * heights[low] - levels[edge] > _SURE**2 / 4, landmarks[pairs[edge]]
            if dips and _stands_out(landmarks[low], ends, width, points, again, depth):
                kept.add(low)
            else:
                peaks[peaks == low] = high
        yield Landscape(points, float(width), landmarks, sizes, pairs, levels, peaks)
        np.maximum(np.square(roots, out=roots), np.float32(_LEAST), out=roots)
