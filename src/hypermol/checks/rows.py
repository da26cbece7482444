"""Images that are on several rows, symmetry expansion, and the half sets."""

import numpy as np

from hypermol.arrays import Array
from hypermol.checks.findings import Finding
from hypermol.checks.groups import name_of
from hypermol.imaging.rotations import log_map
from hypermol.io.particles import Particles
from hypermol.observed.halves import inseparable, lopsided

_PAIRS = 3000  # of rows, that are looked at
_NEAR = np.radians(10)  # how far a local refinement may have moved expanded rows
_LEAST = 0.1  # of the rows are repeats, even in one class of an expanded set
_MOST = 0.8  # of the pairs must differ by a turn of the group
_STRAY, _STRAY_SHARE = 1, 0.005  # repeated rows that most real sets have, and that do no harm
_FOLDS = 36  # the highest whose turns are more than that apart


def expansion(particles: Particles, image: Array) -> str | None:
    """The point group by whose turns the rows of one image differ, if there is one.

    Duplicates of a symmetric molecule differ by its turns too. But they are few, or else as often
    by no turn as by any other.
    """
    later = np.flatnonzero(image != np.arange(len(image)))
    if particles.rotations is None or len(later) < _LEAST * len(image):
        return None
    each = len(image) / (len(image) - len(later))
    later = np.random.default_rng(0).permutation(later)[:_PAIRS]
    turns = particles.rotations[image[later]].swapaxes(1, 2) @ particles.rotations[later]
    turns = turns[np.trace(turns, axis1=1, axis2=2) < 1 + 2 * np.cos(_NEAR / 2)]
    if len(turns) < max(_MOST * len(later) / 2, 4):
        return None
    flat = np.concatenate([turns, turns.swapaxes(1, 2)]).reshape(-1, 9).astype(np.float32)
    near = flat[:1000] @ flat.T > 1 + 2 * np.cos(_NEAR)
    left = np.ones(len(flat), bool)
    means: list[Array] = []
    while len(means) < 2 * _FOLDS:
        members = near[np.count_nonzero(near & left, 1).argmax()] & left
        if members.sum() < max(3, 0.25 * (len(flat) - left.sum()) / max(len(means), 1)):
            break
        u, _, vt = np.linalg.svd(flat[members].mean(0).reshape(3, 3).astype(float))
        means.append(u @ vt)
        left &= ~near[np.argmax(flat[:1000] @ means[-1].ravel())] & ~members
    if left.mean() > 1 - _MOST:
        return None
    least = np.linalg.norm(log_map(np.array(means)), axis=1).min()
    order, unturned = len(means) + 1, len(later) - len(turns)
    if unturned > len(turns) / len(means) / 2 and each < order + 1:
        return None
    return name_of(order, round(2 * np.pi / least))


def check_repeats(particles: Particles, image: Array) -> Finding:
    """`image` (N,) is each row's first row with the same image."""
    rows, images = len(image), len(np.unique(image))
    if rows == images:
        return Finding("repeats", "good", "no image was found on two rows")
    if rows - images <= max(_STRAY, _STRAY_SHARE * rows):
        return Finding("repeats", "good", f"only {rows - images:,} of the rows repeat another")
    counts, together = f"{rows:,} rows show {images:,} images", "Rows of one image share a half set"
    if group := expansion(particles, image):
        return Finding(
            "repeats",
            "mended",
            f"the particles are symmetry-expanded by {group}: {counts}. {together} and a side of "
            "the held-out split, and each row has a state of its own.",
        )
    return Finding(
        "repeats",
        "mended",
        f"it has duplicates: {counts}. {together} and a side of the held-out split. Each row still "
        "counts as an image, so the maps' error bars are too narrow until duplicates are removed.",
    )


def check_halves(particles: Particles, image: Array, usable: Array) -> Finding:
    """What `observed.halves.settle_halves` makes of the given half sets."""
    given, first = particles.half, inseparable(particles, image)
    unit = "image" if particles.tilts is None else "particle"
    unit = unit if (first == image).all() else "filament"
    if given is None:
        return Finding("halves", "good", f"none are given, so {unit}s are assigned at random")
    sizes = "{:,} and {:,} rows".format(*np.bincount(given[usable], minlength=2))
    shared, again = len(np.unique(first[given != given[first]])), "They were split again at random."
    uneven = lopsided(given[first[np.unique(image[usable])]])
    if shared:
        return Finding(
            "halves",
            "mended",
            f"its half sets are not independent: {shared:,} {unit}s are in both, which inflates "
            "any resolution measured from them. "
            + (again if uneven else f"Each such {unit} now keeps the half of its first row."),
        )
    if uneven:
        return Finding("halves", "mended", f"its half sets, of {sizes}, are too uneven. {again}")
    return Finding("halves", "good", f"they have {sizes}, and no {unit} was found in both")
