"""Which particles of one input were in another: a subset of it, or the same before binning."""

from collections.abc import Iterator

import numpy as np

from hypermol.arrays import Array
from hypermol.io.particles import Particles
from hypermol.io.stacks import StackImages

_SAME_DEFOCUS = 500.0  # Å, in the median: a refinement of the CTF changes it by less


def _keys(both: tuple[Particles, Particles]) -> Iterator[list[Array]]:
    """For each way of knowing a particle again, whole numbers (N, k) of either input."""
    images = [p.images for p in both if isinstance(p.images, StackImages)]
    for field in ("path", "name") if len(images) == 2 else ():
        codes: dict[object, int] = {}
        stacks = (
            np.array([codes.setdefault(getattr(s, field), len(codes)) for s in own.stacks])
            for own in images
        )
        yield [np.c_[code[own.stack], own.index] for code, own in zip(stacks, images, strict=True)]
    places = [np.c_[p.lineage.picks, p.defocus[:, 0]] for p in both if p.lineage.picks is not None]
    if len(places) == 2 and places[0].shape[1] == places[1].shape[1]:
        yield [np.rint(place).astype(np.int64) for place in places]


def _numbered(codes: Array) -> Array:
    """(N,) how many earlier rows have the same code, as the copies of a symmetry expansion do."""
    order, numbers = np.argsort(codes, kind="stable"), np.empty_like(codes)
    numbers[order] = np.arange(len(codes)) - np.searchsorted(codes[order], codes[order])
    return numbers


def _joined(first: Array, second: Array) -> Array:
    """(N2,) the row of the first keys that each of the second equals, or -1."""
    codes = np.unique(np.r_[first, second], axis=0, return_inverse=True)[1].ravel()
    a, b = (own * len(codes) + _numbered(own) for own in np.split(codes, [len(first)]))
    _, of_first, of_second = np.intersect1d(a, b, assume_unique=True, return_indices=True)
    rows = np.full(len(second), -1)
    rows[of_second] = of_first
    return rows


def earlier_rows(earlier: Particles, later: Particles) -> Array:
    """(N,) the row of `earlier` that each of the `later` particles was in, or -1.

    A particle is known by its image's stack and number. If it was extracted again, it is known by
    its place on the micrograph and its defocus; if it was also centred anew, it counts as another.
    """
    best = np.full(len(later), -1)
    for keys in _keys((earlier, later)):
        rows = _joined(*keys)
        found = rows >= 0
        if found.sum() > (best >= 0).sum():
            changes = later.defocus[found, :2] - earlier.defocus[rows[found], :2]
            best = rows if np.median(np.abs(changes.mean(1))) <= _SAME_DEFOCUS else best
    return best
