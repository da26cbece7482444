"""Whether the stated CTFs fit the images better than other readings of them do.

Each half of a sample is predicted from the other's map. Every shell gets a factor of its own, of
either sign, so a map that was made with the wrong CTFs serves to judge the right ones too.
"""

from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import minimize_scalar

from hypermol.arrays import Array
from hypermol.checks.findings import Finding, sureness
from hypermol.checks.pixel import SLIGHT, pixel_advice
from hypermol.checks.sample import Sample, read_sample
from hypermol.checks.sketch import by_shell, predictions
from hypermol.checks.stacks import Provenance
from hypermol.checks.transfers import Microscope, Reading, as_stated, misreadings, reorderings
from hypermol.imaging.lattice import lattice
from hypermol.imaging.optics import wavelength
from hypermol.io.particles import Particles
from hypermol.observed.observations import working_box
from hypermol.parallel.team import Team

_ZEROS = 3  # of a typical CTF that the sample reaches, where its box allows:
_LEAST_BOX, _MOST_BOX = 32, 96
_PIXELS = 1_000_000  # in Fourier space, over all its images
_STORED, _ENOUGH = 20_000_000, 600  # pixels to read, if that makes so many images
_FEWEST = 60  # images
_SURE, _LIKELY = 5.0, 3.0  # standard errors
_SLACK = 0.5 / 0.3**2  # the noise's variance over that of the images' contrast
# Radians of the CTF's phase, before which real images follow it only roughly.
_RINGS = 2.0
_NEAR_PIXELS = np.exp([-2 * SLIGHT, 2 * SLIGHT])  # one of these fits better if the error is larger
_STEP = 0.06
_ALL_PIXELS = _STEP * np.arange(-12, 13)  # logarithms of the others that are tried,
_SCANNED = 200_000  # on so many pixels
_FINALISTS = 2  # readings that then get a map of their own
_POOLED = (
    "if all images are given the same CTF, so the rows' CTFs are not their images'. Usual causes: "
    "CTF rows in another order than the images (one was sorted or filtered without the other), or "
    "images that have no CTF. Export the particles and their CTFs again, together."
)


@dataclass(frozen=True)
class _Judge:
    """A sample against the map that one reading gives."""

    sample: Sample
    microscope: Microscope
    products: Array  # (n, P) of each image and its prediction, without a CTF
    squares: Array  # (n, P) of that prediction

    @classmethod
    def of(cls, sample: Sample, microscope: Microscope, reading: Reading) -> "_Judge":
        seen = predictions(replace(sample, transfer=microscope.transfer(reading)))
        return cls(sample, microscope, (sample.centred() * seen.conj()).real, np.abs(seen) ** 2)

    def sums(self, reading: Reading) -> Array:
        """(2, n, band) the products and the squares by shell, with a reading's CTFs."""
        transfer, grid = self.microscope.transfer(reading), self.sample.lattice
        products = by_shell(grid, transfer * self.products)
        return np.array([products, by_shell(grid, transfer**2 * self.squares)], float)

    def explained(self, reading: Reading) -> Array:
        """(n,) how much of each image's power a reading's prediction takes away."""
        return _explained(self.sums(reading))

    def gains(self, reading: Reading, stated: Reading, given: Array) -> Array:
        """(2, n) how much more that is than with the stated one, whose `sums` are given.

        The first are for judging the whole sample. The second, for a part of it, are from the
        shells with rings alone; and for a pixel size both are.
        """
        phases = self.microscope.typical_phases(replace(stated, pixel=min(reading.pixel, 1)))
        sums, rings = (
            self.sums(reading),
            int(self.sample.lattice.shell[phases < _RINGS].max(initial=0)),
        )
        firsts = (0 if reading.pixel == 1 else rings, rings)
        return np.array([_explained(sums[..., s:]) - _explained(given[..., s:]) for s in firsts])


def check_ctf(particles: Particles, rows: Array, where: Provenance, team: Team) -> Finding:
    """Judge some of these rows, which have poses and show different images."""
    if len(rows) < _FEWEST or not particles.defocus.any():
        why = "the file has none" if len(rows) >= _FEWEST else f"{len(rows)} images are too few"
        return Finding("ctf", "untested", why)
    sample, source = _ring_sample(particles, rows, team), where.sources()
    stated = as_stated(particles, sample.rows)
    judge = _Judge.of(sample, Microscope.of(particles, sample), stated)
    given, pooled = judge.sums(stated), replace(stated, pooled=True)
    ratios = sorted({*_NEAR_PIXELS, np.exp(_rough_pixel(particles, judge))} - {1})
    rivals = [pooled, *(replace(stated, pixel=ratio) for ratio in ratios)]
    rivals += [reading for _, reading in misreadings(stated)]
    gains = [judge.gains(reading, stated, given) for reading in rivals]
    wrong = _wrong_sources(gains, source[sample.rows])
    if wrong is None:
        if (sure := -sureness(gains[0][0])) < _LIKELY:
            return Finding("ctf", "untested", "the images do not tell one row's from another's")
        return Finding("ctf", "good", f"each row's beats their mean by {sure:.0f} standard errors")
    chosen = np.isin(source, wrong) if len(wrong) else np.ones(len(source), bool)
    words = _best_reading(particles, sample[chosen[sample.rows]], where)
    which = "the images" if chosen.all() else where.name(chosen)
    return Finding(
        "ctf",
        "warning",
        f"the stated CTF does not fit {which}, which blurs the map and can pass for states of the "
        f"molecule. It fits clearly better {words}",
    )


def _explained(sums: Array) -> Array:
    """(n,) from `_Judge.sums`. Each image has a contrast of its own, as it will in a run."""
    factor = sums[0].sum(0) / (sums[1].sum(0) + 1e-30)
    product, square = sums[0] @ factor, sums[1] @ factor**2
    return 2 * product - square + (product - square) ** 2 / (square + _SLACK)


def _wrong_sources(gains: list[Array], source: Array) -> list[int] | None:
    """The sources (n,) that some rival's `gains` tell against: [] for all, and None for none."""
    numbers = [int(n) for n in np.flatnonzero(np.bincount(source) >= _FEWEST)]
    sure = [
        (gain.sum(), rival)
        for rival, (whole, parts) in enumerate(gains)
        for gain in (whole, *(parts[source == number] for number in numbers))
        if sureness(gain) > _SURE
    ]
    if not sure:
        return None
    leads = {number: sureness(gains[max(sure)[1]][1, source == number]) for number in numbers}
    some_right = min(leads.values(), default=0) < -_LIKELY
    return [number for number, lead in leads.items() if lead > 0 and some_right]


def _best_reading(particles: Particles, sample: Sample, where: Provenance) -> str:
    """Words for the reading that fits a sample best, once the stated one is known not to."""
    stated, microscope = as_stated(particles, sample.rows), Microscope.of(particles, sample)
    judge = _Judge.of(sample, microscope, stated)

    def with_its_map(reading: Reading) -> Array:
        return _Judge.of(sample, microscope, reading).explained(reading)

    rivals = [*misreadings(stated), *reorderings(particles, sample.rows, where)]
    rivals.sort(key=lambda rival: -judge.explained(rival[1]).sum())
    rivals = rivals[:_FINALISTS]
    if abs(np.log((scaled := _best_pixel(particles, judge)).pixel)) > SLIGHT / 2:
        rivals.append((pixel_advice(particles, sample.rows, scaled.pixel), scaled))
    scores = {words: with_its_map(reading) for words, reading in rivals}
    best = max(scores, key=lambda words: scores[words].sum())
    # Whatever blurs the CTFs gains if they are other images'. So it must beat their mean.
    pooled = with_its_map(replace(stated, pooled=True))
    if pooled.sum() > judge.explained(stated).sum() and sureness(scores[best] - pooled) < _LIKELY:
        return _POOLED
    return best


def _rough_pixel(particles: Particles, judge: _Judge) -> float:
    """The logarithm of the best of `_ALL_PIXELS`."""
    step = -(-judge.products.size // _SCANNED)
    sample, products, squares = judge.sample[::step], judge.products[::step], judge.squares[::step]
    few = _Judge(sample, Microscope.of(particles, sample), products, squares)
    stated = as_stated(particles, sample.rows)
    return max(_ALL_PIXELS, key=lambda x: few.explained(replace(stated, pixel=np.exp(x))).sum())


def _best_pixel(particles: Particles, judge: _Judge) -> Reading:
    def misfit(logarithm: float) -> float:
        return -judge.explained(replace(stated, pixel=np.exp(logarithm))).sum()

    stated, start = as_stated(particles, judge.sample.rows), _rough_pixel(particles, judge)
    judge = _Judge.of(judge.sample, judge.microscope, replace(stated, pixel=np.exp(start)))
    bounds, options = (start - _STEP, start + _STEP), {"xatol": SLIGHT / 20}
    best = minimize_scalar(misfit, bounds=bounds, options=options).x
    return replace(stated, pixel=float(np.exp(best)))


def ring_box(particles: Particles, rows: Array) -> int:
    """A box that holds a few rings of these rows' CTFs, where their images are so fine."""
    box, width = working_box(particles)
    focus = np.median(np.abs(particles.defocus[rows, :2])) + 1
    rings = np.sqrt(_ZEROS / (wavelength(particles.optics[0].voltage) * focus))
    return min(box, int(np.clip(2 * np.ceil(width * rings), _LEAST_BOX, _MOST_BOX)))


def as_stored(particles: Particles) -> Particles:
    """The particles, to be read without undoing what was done to the images about their CTF."""
    optics = (replace(one, premultiplied=False, phase_flipped=False) for one in particles.optics)
    return replace(particles, optics=tuple(optics))


def _ring_sample(particles: Particles, rows: Array, team: Team) -> Sample:
    """Some of the rows as they are stored, in their `ring_box`."""
    box = ring_box(particles, rows)
    stored = max(_STORED // max(optics.box for optics in particles.optics) ** 2, _ENOUGH)
    count = min(_PIXELS // len(lattice(box).shell), stored)
    rows = np.sort(np.random.default_rng(0).permutation(rows)[:count])
    return read_sample(as_stored(particles), rows, team, box=box)
