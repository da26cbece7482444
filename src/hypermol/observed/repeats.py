"""Rows that show the same image."""

import hashlib

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from hypermol.arrays import Array
from hypermol.io.particles import Particles

_SIGNED_ROWS = 8  # of an image. Noise makes a few as telling as all, and they are quick to hash
_SAME_PICK = 0.03  # of the box: two particles cannot lie so close
_FEWEST_PICKS = 10  # that are so close, from which to tell that it is not by chance
_FEWEST_IMAGES, _MOST_ROWS = 8, 240  # 240: an icosahedral expansion, listed four times


def signatures(images: Array) -> Array:
    """(n,) 64-bit numbers that are equal for copies of an image (n, D, D), wherever they lie.

    One that is blank or not finite there gets 0.
    """
    middle = images.shape[1] // 2
    strips = np.ascontiguousarray(images[:, max(middle - _SIGNED_ROWS // 2, 0) :][:, :_SIGNED_ROWS])
    digests = (hashlib.sha1(strip, usedforsecurity=False).digest()[:8] for strip in strips)
    varied = strips.max((1, 2)) > strips.min((1, 2))
    return np.frombuffer(b"".join(digests), np.int64) * varied


def copies(signed: Array) -> Array:
    """(N,) for each row, the first row with the same of these `signatures` (N,)."""
    return np.where(signed == 0, np.arange(len(signed)), first_rows(signed))


def first_rows(keys: Array) -> Array:
    """(N,) for each row, the first row that has the same key (N,)."""
    _, first, inverse = np.unique(keys, return_index=True, return_inverse=True)
    return first[inverse]


def joined(first: Array, second: Array) -> Array:
    """(N,) the first row that two such arrays link each row to, in any number of steps."""
    rows = np.tile(np.arange(len(first)), 2)
    links = np.ones(len(rows), bool), (rows, np.r_[first, second])
    return first_rows(connected_components(coo_array(links, (len(first),) * 2), False)[1])


def listed_repeats(particles: Particles) -> Array:
    """(N,) for each row, the first row that the metadata say is cut from the same pixels.

    Such rows name one image, or were subtracted from one, or are one particle picked twice.
    """
    stack, index = particles.image_ids()
    image = first_rows(stack.astype(np.int64) * (int(index.max()) + 1) + index)
    if particles.alike is not None:
        image = _if_plausible(image, first_rows(particles.alike))
    for codes in particles.lineage.ancestors:
        image = _if_plausible(image, linked(codes))
    rows = np.unique(image)
    for places in _places(particles):
        picks = np.arange(len(image))
        picks[rows] = rows[_same_picks(places[rows])]
        image = _if_plausible(image, picks)
    return image


def linked(codes: Array) -> Array:
    """(N,) for each row, the first row with the same code (N,); itself where that is -1."""
    return np.where(codes < 0, np.arange(len(codes)), first_rows(codes))


def one_of_each(rows: Array, image: Array | None) -> Array:
    """One of `rows` for each image that they show, in their order. `image` (N,) may be None.

    It is not always the first, which after an expansion would be the same subunit throughout.
    """
    if image is None:
        return rows
    shuffled = np.random.default_rng(0).permutation(len(rows))
    return rows[np.sort(shuffled[np.unique(image[rows[shuffled]], return_index=True)[1]])]


def _if_plausible(image: Array, more: Array) -> Array:
    """Both joined, less what in the second comes from placeholders."""
    counts = np.bincount(more)
    if np.count_nonzero(counts) < _FEWEST_IMAGES or counts.max() == 1:
        return image
    return joined(image, np.where(counts[more] <= _MOST_ROWS, more, np.arange(len(more))))


def _places(particles: Particles) -> list[Array]:
    """Each box's centre, and each particle's: (N, d) in units of `_SAME_PICK`, with its micrograph.

    Boxes in one place share their noise even if their poses centre them on different things.
    """
    picks, micrograph = particles.lineage.picks, particles.lineage.micrograph
    if picks is None or micrograph is None or not np.isfinite(picks).all():
        return []
    if len(np.unique(picks[:, :2] @ [1, np.pi])) < max(_FEWEST_IMAGES, micrograph.max() / 2):
        return []  # the same few coordinates in every micrograph are made up
    unit = _SAME_PICK * min(optics.box * optics.pixel_size for optics in particles.optics)
    shifted = particles.tilts is None and particles.origins.any()
    centres = [picks, picks - particles.origins] if shifted else [picks]
    return [np.c_[centre / unit, 10.0 * linked(micrograph)] for centre in centres if unit > 0]


def _same_picks(places: Array) -> Array:
    """(n,) the first of the places (n, d) that each is next to, if that is more than chance.

    Particles keep each other at a distance. Random places, and a filament's segments, have more
    neighbours a little further off.
    """
    exact = first_rows(np.ascontiguousarray(places).view(f"V{places[0].nbytes}")[:, 0])
    rows, copies = np.unique(exact, return_counts=True)
    tree, links = (
        KDTree(places[rows], balanced_tree=False, compact_nodes=False),
        np.arange(len(places)),
    )
    distance, nearest = (
        result[:, 0] for result in tree.query(tree.data, [2], distance_upper_bound=1)
    )
    near = np.isfinite(distance)
    if np.count_nonzero(near | (copies > 1)) < _FEWEST_PICKS:
        return links
    close, further = tree.count_neighbors(tree, [1, 3], weights=copies.astype(float)) - len(places)
    links[rows[near]] = rows[nearest[near]]
    return joined(exact, links) if further < 2 * close else np.arange(len(places))
