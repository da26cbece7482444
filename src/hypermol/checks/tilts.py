"""Whether the tilts of a particle show one object, turned as the metadata say.

Tilts that are neighbours in angle share much of Fourier space, so they must be more alike than
distant ones. And the map of the nearly untilted images must predict the tilted ones.
"""

from dataclasses import replace

import numpy as np

from hypermol.arrays import Array
from hypermol.checks.findings import Finding, sureness
from hypermol.checks.poses import significance
from hypermol.checks.sample import Sample
from hypermol.checks.sketch import agreements, by_shell, predictions, pulls
from hypermol.io.tilts import Tilts

_FEWEST = 10  # particles
_SURE, _LIKELY = 5.0, 3.0  # standard errors
# Cycles per box over which a transform stays alike, if the molecule fills two thirds of its box.
_REACH = 1.2
_LOW, _HIGH = np.cos(np.radians([15, 24]))  # from a particle's first exposure
_ALIKE = 0.5  # of the likeness of neighbours, that distant tilts may have. In order they have none
_PREDICTED = 0.3  # of their stated strength. Thick ice takes some, but not so much
_BETTER = 1.25  # times as much of the images, that tilts in the other sense must explain
_CAUSES = (
    "Usual causes: stacks in another order than the table of tilts (by dose, and not by angle), a "
    "table from another alignment than the extraction, or a wrong tilt axis. Extract the particles "
    "again, and name the file that this job writes."
)


def check_tilts(tilts: Tilts, sample: Sample, posed: bool) -> Finding:
    """Without `posed` particles, only their own tilts are compared with each other."""
    if len(np.unique(sample.rows[tilts.counts[sample.rows] > 2])) < _FEWEST:
        return Finding("tilts", "untested", "too few particles have three or more tilts")
    stage, (near, far) = tilts.stage[sample.exposures], _likenesses(sample)
    fault = None
    if sureness(near) > _SURE and sureness(far - _ALIKE * near) > _LIKELY:
        fault = "tilts that are listed as neighbours are no more alike than distant ones"
    elif posed and _fits_reversed(sample, stage):
        fault = (
            "they fit much better if the stage turned the other way, so the tilt angles have the "
            "wrong sign or the stacks are in reverse order"
        )
    elif posed and _tilted_unexplained(sample, stage[:, 2, 2]):
        fault = "the map from its nearly untilted images does not predict the tilted ones"
    if fault:
        return Finding(
            "tilts",
            "warning",
            f"the tilts of a particle do not agree with each other: {fault}. That blurs the map, "
            f"and can pass for states of the molecule. {_CAUSES}",
        )
    if (sure := sureness(near - far)) < _LIKELY:
        return Finding("tilts", "untested", "the images are too faint to compare one with another")
    message = f"neighbouring tilts are more alike than distant ones, by {sure:.0f} standard errors"
    return Finding("tilts", "good", message)


def _likenesses(sample: Sample) -> Array:
    """(2, particles) products of each image with its nearest tilt's, and with its farthest's.

    They are over the pixels that it shares with the first, and not with the second.
    """
    grid, found = sample.lattice, []
    images, k = sample.centred() * np.sign(sample.transfer), grid.index.astype(np.float32)
    rings = by_shell(grid, images.real) / np.diff(grid.starts(grid.box // 2))
    images -= rings[:, grid.shell - 1]  # in which all tilts are alike
    for row in np.unique(sample.rows):
        own = np.flatnonzero(sample.rows == row)
        axes = sample.rotations[own].astype(np.float32)
        closeness = axes[:, 2] @ axes[:, 2].T
        partners = np.array([(closeness - 2 * np.eye(len(own))).argmax(1), closeness.argmin(1)])
        gaps = np.square(k @ (axes[partners, :2] - axes[:, :2])).sum(-1)
        with_near, with_far = np.exp(-gaps / (2 * _REACH**2))
        products = (images[own] * images[own[partners]].conj()).real * sample.transfer[own] ** 2
        found.append(np.sum(products * with_near * (1 - with_far), (1, 2)) * (len(own) > 2))
    return np.transpose(found)


def _fits_reversed(sample: Sample, stage: Array) -> bool:
    given = agreements(sample)
    rival = agreements(replace(sample, rotations=stage.mT @ stage.mT @ sample.rotations))
    sure = min(significance(rival), significance(rival - given)) > _SURE
    return bool(sure and rival.sum() > _BETTER * max(given.sum(), 0))


def _tilted_unexplained(sample: Sample, cosines: Array) -> bool:
    """Whether a map that surely predicts the low tilts (n,) surely fails on the high ones."""
    low, high = cosines > _LOW, cosines < _HIGH
    if not high.any():
        return False
    pulled, member = pulls(sample), np.unique(sample.rows, return_inverse=True)[1]
    seen = predictions(replace(sample, transfer=sample.transfer * low[:, None]), spherical=False)
    products = (pulled * seen.conj()).real.sum(1)
    squares = np.square(sample.transfer * np.abs(seen)).sum(1)
    lows, highs = (
        np.bincount(member, products * side) / (squares @ side + 1e-30) for side in (low, high)
    )
    return sureness(lows) > _SURE and sureness(_PREDICTED * lows - highs) > _LIKELY
