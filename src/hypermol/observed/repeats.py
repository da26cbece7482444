"""Rows that show the same image."""

import hashlib

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from hypermol.arrays import Array
from hypermol.io.particles import Particles
from hypermol.io.source import Source
from hypermol.io.table import distinct

_SIGNED_ROWS = 8  # of an image. Noise makes a few as telling as all, and they are quick to hash
_PIXEL_SIZES = ("rlnMicrographPixelSize", "rlnMicrographOriginalPixelSize")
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
    if particles.source is None:
        return image
    original = particles.source.particles.get("rlnImageOriginalName")
    if original is not None:
        image = _if_plausible(image, first_rows(distinct(original)[0]))
    rows = np.unique(image)
    places = _places(particles, particles.source)
    if places is not None:
        picks = np.arange(len(image))
        picks[rows] = rows[_same_picks(places[rows])]
        image = _if_plausible(image, picks)
    return image


def _if_plausible(image: Array, more: Array) -> Array:
    """Both joined, unless the second comes from a column of placeholders."""
    counts = np.unique(more, return_counts=True)[1]
    plausible = len(counts) >= _FEWEST_IMAGES and counts.max() <= _MOST_ROWS
    return joined(image, more) if plausible else image


def _places(particles: Particles, source: Source) -> Array | None:
    """(N, 3) each particle's centre, in units of `_SAME_PICK`, and a number for its micrograph."""
    table, stated = source.particles, source.optics | source.particles
    try:
        picked = np.stack([table[f"rlnCoordinate{axis}"].astype(float) for axis in "XY"], 1)
        sizes = [stated[label].astype(float).min() for label in _PIXEL_SIZES if label in stated]
        micrograph = distinct(table["rlnMicrographName"])[0]
    except (KeyError, ValueError):
        return None
    if not (np.abs(picked) < 1e9).all():
        return None
    if len(np.unique(picked @ [1, np.pi])) < max(_FEWEST_IMAGES, micrograph.max() / 2):
        return None  # the same few coordinates in every micrograph are made up
    optics = particles.optics[0]
    pixel_size = next((size for size in sizes if size > 0), optics.pixel_size)
    centres = (picked * pixel_size - particles.origins) / (
        _SAME_PICK * optics.box * optics.pixel_size
    )
    return np.c_[centres, 10.0 * micrograph] if np.isfinite(centres).all() else None


def _same_picks(places: Array) -> Array:
    """(n,) the first of the places (n, 3) that each is next to, if that is more than chance.

    Particles keep each other at a distance. Random places, and a filament's segments, have more
    neighbours a little further off.
    """
    exact = first_rows(np.ascontiguousarray(places).view("V24")[:, 0])
    rows, copies = np.unique(exact, return_counts=True)
    tree, links = KDTree(places[rows]), np.arange(len(places))
    distance, nearest = (
        result[:, 0] for result in tree.query(tree.data, [2], distance_upper_bound=1)
    )
    near = np.isfinite(distance)
    if np.count_nonzero(near | (copies > 1)) < _FEWEST_PICKS:
        return links
    close, further = tree.count_neighbors(tree, [1, 3], weights=copies.astype(float)) - len(places)
    links[rows[near]] = rows[nearest[near]]
    return joined(exact, links) if further < 2 * close else np.arange(len(places))
