"""Half sets that share no image, and are of a size."""

import numpy as np

from hypermol.arrays import Array

_LEAST_SHARE = 0.25  # of the images in the smaller half. Below it the FSC tells of that half alone
_CHANCE = 3.0  # standard deviations by which a fair split of a few images may be uneven


def random_halves(count: int, seed: int) -> Array:
    """(count,) 0 or 1, as many of each."""
    return (np.random.default_rng(seed).permutation(count) % 2).astype(np.int8)


def lopsided(half: Array) -> bool:
    """Whether a split (n,) is too uneven to measure a resolution by."""
    count, smaller = len(half), np.bincount(half, minlength=2).min()
    unfair = count - 2 * smaller > _CHANCE * np.sqrt(count)
    return bool(smaller == 0 or (smaller < _LEAST_SHARE * count and unfair))


def settle_halves(given: Array | None, image: Array, usable: Array, seed: int) -> Array:
    """Halves (N,) in which each row follows the first row `image` (N,) that shows its image.

    They are the given ones, unless those leave the usable rows lopsided.
    """
    if given is not None and not lopsided(given[np.unique(image[usable])]):
        return given[image].astype(np.int8)
    firsts, number = np.unique(image, return_inverse=True)
    return random_halves(len(firsts), seed)[number]
