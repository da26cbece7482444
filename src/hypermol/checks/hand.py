"""The defocus hand of a tilt series: whether a particle's defocus grows or falls with its depth.

Images show it in two ways. The molecule fits them best with the right CTFs. And the noise of
premultiplied ones has the rings of the CTFs that they were multiplied by.
"""

from dataclasses import replace

import numpy as np

from hypermol.arrays import Array
from hypermol.checks.ctf import as_stored, ring_box
from hypermol.checks.findings import Finding, listed, sureness
from hypermol.checks.sample import Sample, read_sample
from hypermol.checks.sketch import by_shell, predictions
from hypermol.imaging.lattice import lattice
from hypermol.imaging.transfer import Transfer, fading, transfer_factors
from hypermol.io.particles import Particles
from hypermol.io.tilts import Tilts
from hypermol.parallel.team import Team

_PIXELS = 3_000_000  # in Fourier space, over all images of the sample
_FEWEST = 60  # images
_SURE, _LIKELY = 5.0, 3.0  # standard errors
_LEAK = 0.05  # of the noise's power, that is left at a zero of the CTF once an image is cropped
_FADED = 0.15  # of a premultiplied image's amplitude. With less, rounding hides its rings
_ADVICE = {
    True: "Its stacks were multiplied by CTFs of the other hand. Change the sign of rlnTomoHand "
    "for those tomograms in the tomograms file.",
    False: "The molecule fits the images clearly better with the other hand. Change the sign of "
    "rlnTomoHand in the tomograms file (in Warp, flip the defocus hand), and extract or export the "
    "particles again.",
}


def check_hand(particles: Particles, rows: Array, team: Team) -> Finding:
    """Judge some of these rows, which are different particles of a tilt series."""
    tilts, box = particles.tilts, ring_box(particles, rows)
    assert tilts is not None
    rows = np.random.default_rng(0).permutation(rows)
    room = tilts.counts[rows].cumsum() * len(lattice(box).shell) <= _PIXELS
    rows = np.sort(rows[: max(room.sum(), 4)])
    if tilts.counts[rows].sum() < _FEWEST or not tilts.depth.any():
        return Finding("hand", "untested", "the images are too few, or all of one depth")
    leads = []
    for by_noise in (True, False):
        if by_noise and all(optics.premultiplied for optics in particles.optics):
            sample = read_sample(as_stored(particles), rows, team, box=box)
            gains = _noise_gains(particles, tilts, sample)
        elif not by_noise and particles.rotations is not None:
            sample = read_sample(particles, rows, team, box=box)
            gains = _signal_gains(particles, tilts, sample)
        else:
            continue
        if where := _wrong_tomograms(tilts, sample, gains):
            return Finding(
                "hand",
                "warning",
                f"the defocus hand is wrong in {where}: that is, whether the defocus grows or "
                f"falls with a particle's depth. This blurs fine detail. {_ADVICE[by_noise]}",
            )
        leads.append(-sureness(gains))
    # The noise tells only what the extraction took the hand to be, and not whether it was right.
    if particles.rotations is not None and leads[-1] > _LIKELY:
        message = f"the stated defocus hand beats the other by {leads[-1]:.0f} standard errors"
        return Finding("hand", "good", message)
    same = "; the stacks were made with the stated one" * (max(leads, default=0) > _LIKELY)
    return Finding("hand", "untested", f"the molecule fits either defocus hand as well{same}")


def _wrong_tomograms(tilts: Tilts, sample: Sample, gains: Array) -> str | None:
    """Words for those whose images (n,) gain by the other hand: all, unless some surely lose."""
    where = tilts.tomogram[sample.rows]
    numbers = np.flatnonzero(np.bincount(where) >= _FEWEST / 2)
    leads = {tilts.names[number]: sureness(gains[where == number]) for number in numbers}
    if max([sureness(gains), *leads.values()]) < _SURE:
        return None
    if min(leads.values(), default=0) > -_LIKELY:
        return "its tomograms"
    wrong = [name for name, lead in leads.items() if lead > _LIKELY]
    return f"{len(wrong)} of the {len(leads)} tomograms that were tested ({listed(wrong, 20)})"


def _ctfs(particles: Particles, tilts: Tilts, sample: Sample) -> Array:
    """(2, n, P) as stated, and with the other hand; without scale, B-factor or dose."""
    chosen, groups, k = sample.exposures, particles.group[sample.rows], sample.lattice.index
    none = np.zeros(len(chosen))
    factors = transfer_factors(tilts.defocus[chosen], tilts.phase_shift[chosen], none, none + 1)
    both = np.empty((2, len(chosen), len(k)), np.float32)
    for out in both:
        for group in np.unique(groups):
            transfer = Transfer.on(particles.optics[group], k / sample.width)
            out[groups == group] = transfer.raw(factors[groups == group])[:, : len(k)]
        factors[:, 0] -= 2 * tilts.depth[chosen]
    return both


def _noise_gains(particles: Particles, tilts: Tilts, sample: Sample) -> Array:
    """(n,) the log-likelihood of each stored image's power with the other hand, less as stated."""
    grid, chosen = sample.lattice, sample.exposures
    squares = np.square(grid.index / sample.width).sum(1)
    left = np.exp(np.c_[tilts.bfactor[chosen], tilts.dose[chosen]] @ fading(squares), dtype="f4")
    used, scores = left > _FADED, []
    power = np.square(np.abs(sample.spectra) / np.maximum(left, _FADED)) * used
    counts = np.maximum(used.sum(1), 1)
    for ctf in _ctfs(particles, tilts, sample):
        variance = np.square(ctf) + _LEAK
        ratios = power / variance
        ratios /= ratios.mean(1, keepdims=True) + 1e-30
        spectrum = by_shell(grid, ratios.sum(0)) / np.maximum(by_shell(grid, used.sum(0)), 1)
        variance *= spectrum[grid.shell - 1] + 1e-30
        level = (power / variance).sum(1) / counts + 1e-30
        scores.append(-np.sum(np.log(variance) * used, 1, float) - counts * np.log(level))
    return scores[1] - scores[0]


def _signal_gains(particles: Particles, tilts: Tilts, sample: Sample) -> Array:
    """(n,) how much more of each image the other half's map explains with the other hand."""
    stated, other = _ctfs(particles, tilts, sample)
    grid, centred, scores = sample.lattice, sample.centred(), []
    for transfer in (sample.transfer, sample.transfer * other * stated / (stated**2 + 1e-8)):
        seen = transfer * predictions(replace(sample, transfer=transfer))
        products, squares = (by_shell(grid, (x * seen.conj()).real) for x in (centred, seen))
        factor = products.sum(0) / (squares.sum(0) + 1e-30)
        scores.append(2 * products @ factor - squares @ factor**2)
    return scores[1] - scores[0]
