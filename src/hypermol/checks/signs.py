"""Whether all images have the same contrast, and which do not.

Only the images' ring averages are used, so no poses are needed. Images are taken in the order in
which they are stored, where the sign changes seldom, and most readily from one stack to the next.
"""

from dataclasses import replace

import numpy as np

from hypermol.arrays import Array
from hypermol.checks.findings import Finding
from hypermol.checks.sample import Sample, read_sample
from hypermol.checks.stacks import Provenance
from hypermol.io.particles import Particles
from hypermol.observed.observations import relative_signs
from hypermol.parallel.team import Team

_BETWEEN, _WITHIN = 5.0, 10.0  # log-odds against a change of sign between stacks, and inside one
_VOTE = 4.0  # the most log-odds that one image has
_FAINTEST = 0.3  # of the usual strength: a weaker negative may be a run of empty images
_SURE = 6.0  # standard errors
_MIRROR = 0.7  # correlation of the reversed images' profile with the negative of the others'
_BLOCK = 20_000  # images


def check_signs(
    particles: Particles, sample: Sample, where: Provenance, team: Team
) -> tuple[Finding, Array]:
    """Also each row's sign (N,), 1 for most. If the sample shows both, every image is read."""
    signs, rings = relative_signs(particles), _rings(sample)
    profile = _profile(rings[where.order(sample.rows)])
    if profile is None and (signs > 0).all():
        return Finding("sign", "untested", "the images are too few or too faint to compare"), signs
    bright = sample.sign
    if profile is not None and _reversed(rings, sample.rows, profile, where).any():
        opposite = _reversed_rows(particles, sample, profile, where, team)
        signs = np.where(opposite, -signs, signs).astype(np.int8)
        signs *= 1 if signs.sum() >= 0 else -1
    stated = relative_signs(particles)
    if (signs != stated).any():
        bright = read_sample(replace(particles, sign=signs), sample.rows, team).sign
    if (signs > 0).all():
        if (stated < 0).any():
            message = "blob/sign differs between rows, but the images' contrast does not; not used."
            return Finding("sign", "mended", message), signs
        shade = "bright on dark" if bright > 0 else "dark on bright"
        return Finding("sign", "good", f"the particles are {shade} throughout"), signs
    dark = signs * bright < 0
    basis = "as blob/sign says" if (signs == stated).all() else "as the images show"
    message = (
        f"it joins images of opposite contrast, {basis}. Sign +1, bright on dark: "
        f"{where.name(~dark)}. Sign -1, dark on bright, and so negated: {where.name(dark)}."
    )
    return Finding("sign", "mended", message), signs


def _rings(sample: Sample) -> Array:
    """(n, band) each image's mean in each shell, over that mean's noise."""
    starts = sample.lattice.starts(sample.lattice.box // 2)[:-1]
    sums = np.add.reduceat(sample.centred().real * sample.transfer, starts, 1)
    return sums / np.sqrt(np.add.reduceat(np.square(sample.transfer), starts, 1) / 2 + 1e-20)


def _profile(rings: Array) -> Array | None:
    """The usual rings (band,) up to their sign, or None if noise hides them.

    Neighbours share their sign and not their noise, so their product shows the profile even where
    the mean of all images cancels.
    """
    count, band = rings.shape
    products = rings[1:].T.astype(float) @ rings[:-1] / max(count - 1, 1)
    strengths, profiles = np.linalg.eigh(products + products.T)
    strength, profile = strengths[-1] / 2, profiles[:, -1]
    noise = np.mean(np.square(rings @ profile)) - strength
    if strength <= 2.5 * noise * np.sqrt(band / count) or count < band:
        return None
    return profile * np.sqrt(strength) * (1 if rings.sum(0) @ profile >= 0 else -1)


def _reversed_rows(
    particles: Particles, sample: Sample, profile: Array, where: Provenance, team: Team
) -> Array:
    """(N,) the same for every row. One that is not usable goes with the one stored before it."""
    count, pieces = len(particles), -(-len(particles) // _BLOCK)
    rings, read = np.zeros((count, len(profile))), np.zeros(count, bool)
    for first in range(pieces):
        block = read_sample(particles, np.arange(first, count, pieces), team, like=sample)
        rings[block.rows], read[block.rows] = _rings(block), True
    opposite, order = np.zeros(count, bool), where.order(np.arange(count))
    opposite[read] = _reversed(rings[read], np.flatnonzero(read), profile, where)
    latest = np.maximum.accumulate(np.where(read[order], np.arange(count), read[order].argmax()))
    opposite[order] = opposite[order[latest]]
    return opposite


def _reversed(rings: Array, rows: Array, profile: Array, where: Provenance) -> Array:
    """(n,) which of these rows surely show the negative of the profile."""
    order = where.order(rows)
    rings, rows = rings[order], rows[order]
    strength = rings @ profile / (profile @ profile)
    variance = max(np.mean(strength[1:] ** 2) - np.mean(strength[1:] * strength[:-1]), 1e-6)
    new = (np.diff(where.stack[rows]) != 0) | (np.diff(where.group[rows]) != 0)
    odds = np.clip(2 * strength / variance, -_VOTE, _VOTE)
    negative = _likeliest(odds, np.where(new, _BETWEEN, _WITHIN))
    run = np.cumsum(np.r_[0, np.diff(negative)])
    negative &= (np.bincount(run, strength) / np.bincount(run))[run] < -_FAINTEST
    found = np.zeros(len(rows), bool)
    if 0 < negative.sum() < len(rows):
        sides = [rings[side] for side in (negative, ~negative)]
        sums = [abs(strength[side].sum()) / np.sqrt(side.sum()) for side in (negative, ~negative)]
        if min(sums) > _SURE * np.sqrt(variance) and _mirrored(*sides):
            found[order] = negative
    return found


def _mirrored(first: Array, second: Array) -> bool:
    """Whether two sets of rings (n, band) differ in sign, and are not just unlike each other."""
    means = [sketch.mean(0) for sketch in (first, second)]
    powers = [
        max(mean @ mean - sketch.var(0).sum() / len(sketch), 0)
        for mean, sketch in zip(means, (first, second), strict=True)
    ]
    return bool(-means[0] @ means[1] > _MIRROR * np.sqrt(powers[0] * powers[1]))


def _likeliest(odds: Array, costs: Array) -> Array:
    """(n,) where the sign is negative, by Viterbi's algorithm.

    `odds` (n,) are each image's log-odds of a positive sign, and `costs` (n - 1,) of no change.
    """
    leads, limits = odds.tolist(), costs.tolist()
    for i, limit in enumerate(limits):
        leads[i + 1] += min(max(leads[i], -limit), limit)
    negative = [lead < 0 for lead in leads]
    for i in reversed(range(len(limits))):
        if abs(leads[i]) <= limits[i]:
            negative[i] = negative[i + 1]
    return np.array(negative)
