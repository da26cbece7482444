"""A sample's CTFs as they are stated, and as they would be under other readings of the file."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from hypermol.arrays import Array
from hypermol.checks.sample import Sample
from hypermol.checks.stacks import Provenance
from hypermol.imaging.optics import OpticsGroup, even_phase, wavelength
from hypermol.io.particles import Particles

PLAIN, FLIPPED, PREMULTIPLIED, CORRECTED = range(4)  # what was done to an image about its CTF


def treatment(optics: OpticsGroup) -> int:
    """One of those four."""
    if optics.ctf_corrected:
        return CORRECTED
    return PREMULTIPLIED if optics.premultiplied else FLIPPED if optics.phase_flipped else PLAIN


@dataclass(frozen=True)
class Reading:
    """One reading of the CTFs of a sample's n images."""

    defocus: Array  # (n, 3) U and V in Å, angle in degrees
    phase_shift: Array  # (n,) degrees
    treated: Array  # (n,) PLAIN and so on
    pixel: float = 1.0  # the true pixel size over the stated one
    pooled: bool = False  # every image has the mean of all CTFs


@dataclass(frozen=True)
class Microscope:
    """What all readings share."""

    powers: Array  # (5, P) of the frequency in 1/Å: s², x² - y², 2xy, s⁴ and 1
    stretch: Array  # (n,) from the lattice's frequencies to the specimen's
    wavelength: Array  # (n,) Å
    aberration: Array  # (n,) Cs in Å
    offset: Array  # (n, P) or (n, 1) radians, from the amplitude contrast and the even aberrations
    envelope: Array  # (n, P) or (n, 1)
    gain: Array  # (P,) by which the spectra were whitened

    @classmethod
    def of(cls, particles: Particles, sample: Sample) -> "Microscope":
        k, group = sample.lattice.index / sample.width, particles.group[sample.rows]
        (x, y), square = k.T, np.square(k).sum(1)
        powers = np.array([square, x**2 - y**2, 2 * x * y, square**2, 0 * x + 1], np.float32)
        used, member = np.unique(group, return_inverse=True)
        optics = [particles.optics[number] for number in used]
        offset = np.arcsin([[one.amplitude_contrast] for one in optics])
        if any(one.even_zernike for one in optics):
            offset = offset - [even_phase(one, k) for one in optics]
        envelope, bfactor = particles.ctf_scale[sample.rows, None], particles.bfactor[sample.rows]
        if bfactor.any():
            envelope = envelope * np.exp(np.outer(bfactor, square / -4))
        return cls(
            powers,
            np.sqrt(np.abs(np.linalg.det(sample.lenses))),
            np.array([wavelength(one.voltage) for one in optics])[member],
            1e7 * np.array([one.spherical_aberration for one in optics])[member],
            offset.astype(np.float32)[member],
            envelope.astype(np.float32),
            (sample.noise**-0.5).astype(np.float32)[sample.lattice.shell - 1],
        )

    def _terms(self, reading: Reading) -> Array:
        """(n, 5) radians for each of the `powers`."""
        (u, v, angle), scale = reading.defocus.T, (self.stretch / reading.pixel) ** 2
        astigmatism = (u - v) / 2 * np.exp(2j * np.radians(angle))
        focus = (
            np.pi * self.wavelength * np.array([(u + v) / 2, astigmatism.real, astigmatism.imag])
        )
        spherical = -np.pi / 2 * self.aberration * self.wavelength**3
        terms = [*focus * scale, spherical * scale**2, np.radians(reading.phase_shift)]
        return np.array(terms, np.float32).T

    def typical_phases(self, reading: Reading) -> Array:
        """(P,) radians that the median defocus adds to the CTF's phase."""
        return np.median(np.abs(self._terms(reading)[:, 0])) * self.powers[0]

    def transfer(self, reading: Reading) -> Array:
        """(n, P) from the molecule to the spectra of the images as they are stored."""
        values = np.sin(self._terms(reading) @ self.powers + self.offset)
        values *= self.envelope
        np.abs(values, out=values, where=(reading.treated == FLIPPED)[:, None])
        values[reading.treated == PREMULTIPLIED] **= 2
        values[reading.treated == CORRECTED] = 1
        if reading.pooled:
            values[:] = values.mean(0)
        values *= self.gain
        return values


def as_stated(particles: Particles, rows: Array) -> Reading:
    """The file's own reading, for some rows."""
    treated = np.array([treatment(optics) for optics in particles.optics])[particles.group[rows]]
    return Reading(particles.defocus[rows], particles.phase_shift[rows], treated)


_CONVERT = "Correct the file, or convert it again."
_TREATMENTS = {
    PLAIN: "if nothing was done to the images about it. Leave out --phase-flipped, or set the "
    "optics table's rlnCtfDataAre… columns to 0.",
    FLIPPED: "if the images are phase-flipped already. Give --phase-flipped, or set "
    "rlnCtfDataArePhaseFlipped for their optics group.",
    PREMULTIPLIED: "if the images were multiplied by it already. Set "
    "rlnCtfDataAreCtfPremultiplied for their optics group, or extract them again.",
    CORRECTED: "if the images have no CTF, or were corrected for it already. Set "
    "rlnCtfDataAreCtfCorrected for their optics group.",
}


def misreadings(stated: Reading) -> Iterator[tuple[str, Reading]]:
    """What files leave unsaid and converters get wrong, put right; with words and advice."""
    for kind, words in _TREATMENTS.items():
        if (stated.treated != kind).any():
            yield words, replace(stated, treated=np.full_like(stated.treated, kind))
    defocus, shift = stated.defocus, stated.phase_shift
    if (defocus[:, 0] != defocus[:, 1]).any():
        angles = {"with the astigmatism's angle negated": defocus * [1, 1, -1]}
        angles["with the two defoci swapped"] = defocus[:, [1, 0, 2]]
        if np.abs(defocus[:, 2]).max() <= 2 * np.pi:
            angles["with the astigmatism's angle in radians"] = defocus * [1, 1, 180 / np.pi]
        for words, values in angles.items():
            yield f"{words}. {_CONVERT}", replace(stated, defocus=values)
    shifts = {"with a phase plate's shift, which the file lacks": shift + 90}
    if shift.any():
        shifts = {"without the phase shifts": 0 * shift}
        if np.abs(shift).max() <= 2 * np.pi:
            shifts["with the phase shifts in radians"] = np.degrees(shift)
    for words, values in shifts.items():
        yield f"{words}. {_CONVERT}", replace(stated, phase_shift=values)


def reorderings(
    particles: Particles, rows: Array, where: Provenance
) -> Iterator[tuple[str, Reading]]:
    """Readings in which some rows have the CTFs of others."""
    every, stored = np.arange(len(particles)), np.lexsort((where.index, where.stack))
    stated = as_stated(particles, rows)
    for words, order in {
        "in the order in which the images are stored": np.argsort(stored),
        "sorted as the images were": stored,
        "in reverse order": every[::-1],
        "each one row later": np.roll(every, 1),
        "each one row earlier": np.roll(every, -1),
    }.items():
        if (order != every).any():
            other = order[rows]
            yield (
                f"if the rows' CTFs are taken {words}. Export the particles and their CTFs again.",
                replace(
                    stated,
                    defocus=particles.defocus[other],
                    phase_shift=particles.phase_shift[other],
                ),
            )
