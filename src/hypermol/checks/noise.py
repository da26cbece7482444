"""Rows that were cut from the same place, though neither their metadata nor equal pixels say so.

They share their noise, even if it was shifted or something was subtracted. A shift leaves Fourier
amplitudes alone, which suggests pairs; the solvent around the molecule then decides. Such rows
have nearly the same defocus, so only neighbours in that order are compared.
"""

import numpy as np
import scipy.fft

from hypermol.arrays import Array
from hypermol.checks.sample import Sample, read_sample
from hypermol.errors import InputError
from hypermol.io.particles import Particles
from hypermol.observed.observations import working_box
from hypermol.observed.repeats import joined
from hypermol.parallel.team import Team

_LEAST_BOX = 20  # pixels. A smaller image has too little solvent to know it by
_PROBES, _PROBED = 2, 250  # stretches of so many rows, which decide whether all are read
_FEWEST, _SHARE = 3, 0.02  # of those rows must be new repeats
_BLOCK = 2000  # rows that are compared with each other, half of them anew
_SIGNAL = 0.25  # share of the shells, the lowest, that is left out
_SUGGESTIVE = 0.45  # correlation of amplitudes: that of boxes with two thirds in common
_SOLVENT = 0.38  # of the box, from its centre
_NOISY = 0.3  # of an image's mean power. A solvent with less holds only the molecule's fringes
_SAME = 0.55  # correlation of the solvent, at the best shift


def shared_noise(particles: Particles, image: Array, team: Team) -> Array | None:
    """(N,) each row's first with the same noise, or None if `image` (N,) already says as much.

    Segments of a filament overlap by design, and are left alone.
    """
    if working_box(particles)[0] < _LEAST_BOX or particles.lineage.filament is not None:
        return None
    rows = np.unique(image)
    focus = particles.defocus[rows, :2].mean(1)
    rows = rows[np.argsort(focus, kind="stable")]
    starts = np.linspace(0, max(len(rows) - _PROBED, 0), _PROBES).astype(int)
    probed = np.unique(rows[(starts[:, None] + np.arange(_PROBED)).clip(max=len(rows) - 1)])
    if len(_pairs(particles, probed, team)[0]) < max(_FEWEST, _SHARE * len(probed)):
        return None
    for start in range(0, max(len(rows) - _BLOCK // 2, 1), _BLOCK // 2):
        first, second = _pairs(particles, np.sort(rows[start : start + _BLOCK]), team)
        links = np.arange(len(image))
        links[first] = second
        image = joined(image, links)
    return image


def _pairs(particles: Particles, rows: Array, team: Team) -> tuple[Array, Array]:
    """Those of the ascending rows that share their noise with an earlier one, and that one."""
    try:
        sample = read_sample(particles, rows, team)
    except InputError:  # none is usable, which a run says for itself
        return rows[:0], rows[:0]
    outer = sample.lattice.shell > _SIGNAL * sample.lattice.shell.max()
    amplitudes = np.abs(sample.spectra[:, outer])
    amplitudes /= amplitudes.mean(0) + 1e-20
    amplitudes -= amplitudes.mean(1, keepdims=True)
    amplitudes /= np.linalg.norm(amplitudes, axis=1, keepdims=True) + 1e-20
    alike = np.tril(amplitudes @ amplitudes.T, -1)
    later = np.flatnonzero(alike.max(1) > _SUGGESTIVE)
    earlier = alike[later].argmax(1)
    first, second = (_solvent(sample, chosen, outer) for chosen in (later, earlier))
    peaks = scipy.fft.irfft2(first * second.conj()).max((1, 2))
    return sample.rows[later[peaks > _SAME]], sample.rows[earlier[peaks > _SAME]]


def _solvent(sample: Sample, chosen: Array, pixels: Array) -> Array:
    """Transforms (n, D, D // 2 + 1) of some images' surroundings: of unit norm, or 0 if quiet.

    They are on a grid twice as fine, since a shift need not be by whole pixels of the sample's.
    """
    size, (kx, ky) = 2 * sample.lattice.box, sample.lattice.index[pixels].T
    spectra = np.zeros((len(chosen), size, size // 2 + 1), np.complex64)
    spectra[:, ky, kx] = sample.spectra[chosen][:, pixels]
    line = np.fft.fftfreq(size)
    images, outside = scipy.fft.irfft2(spectra), np.hypot(line[:, None], line) > _SOLVENT
    power, whole = np.square(images[:, outside]).sum(1), np.square(images).sum((1, 2))
    scale = (power > _NOISY * outside.mean() * whole) / (np.sqrt(power) + 1e-20)
    return scipy.fft.rfft2(images * outside * scale[:, None, None])
