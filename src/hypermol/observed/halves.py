"""Half sets that share no image, and are of a size."""

import numpy as np

from hypermol.arrays import Array
from hypermol.io.particles import Particles
from hypermol.observed.repeats import joined, linked

_LEAST_SHARE = 0.25  # of the images in the smaller half. Below it the FSC tells of that half alone
_CHANCE = 3.0  # standard deviations by which a fair split of a few images may be uneven
_LONGEST = 0.1  # of the rows in one filament. With a longer one, whole filaments split unevenly


def random_halves(count: int, seed: int) -> Array:
    """(count,) 0 or 1, as many of each."""
    return (np.random.default_rng(seed).permutation(count) % 2).astype(np.int8)


def lopsided(half: Array) -> bool:
    """Whether a split (n,) is too uneven to measure a resolution by."""
    count, smaller = len(half), np.bincount(half, minlength=2).min()
    unfair = count - 2 * smaller > _CHANCE * np.sqrt(count)
    return bool(smaller == 0 or (smaller < _LEAST_SHARE * count and unfair))


def inseparable(particles: Particles, image: Array) -> Array:
    """(N,) the first row that each must share its half with, given its `image`'s first row (N,).

    A filament's segments overlap, so it stays whole, unless there are too few filaments.
    """
    if particles.lineage.filament is None:
        return image
    whole = joined(image, linked(particles.lineage.filament))
    return whole if np.bincount(whole).max() <= _LONGEST * len(whole) else image


def settle_halves(particles: Particles, image: Array, usable: Array, seed: int) -> Array:
    """Halves (N,) in which each row follows the first row that it is `inseparable` from.

    They are the given ones, unless those leave the usable rows lopsided.
    """
    given, first = particles.half, inseparable(particles, image)
    if given is not None and not lopsided(given[first[np.unique(image[usable])]]):
        return given[first].astype(np.int8)
    firsts, number = np.unique(first, return_inverse=True)
    return random_halves(len(firsts), seed)[number]
