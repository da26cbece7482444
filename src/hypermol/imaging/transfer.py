"""Contrast transfer functions of many particles on one band of pixels, made as they are needed."""

from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging import kernels
from hypermol.imaging.lattice import pad_pixels
from hypermol.imaging.optics import OpticsGroup, even_phase, mtf, wavelength

# A premultiplied image cannot be divided by its CTF where the square of that is well below this.
_PREMULTIPLIED_FLOOR = 0.003


def transfer_factors(
    defocus: Array, phase_shift: Array, bfactor: Array, scale: Array, dose: Array | float = 0.0
) -> Array:
    """Per image (N, 8): five factors of the CTF's phase, the B-factor, the scale and the dose."""
    u, v, angle = defocus.T
    astigmatism = (u - v) / 2 * np.exp(2j * np.radians(angle))
    phase = [(u + v) / 2, astigmatism.real, astigmatism.imag, phase_shift / 360, np.ones_like(u)]
    return np.stack([*phase, bfactor, scale, dose + 0 * u], 1).astype(np.float32)


def fading(squares: Array) -> Array:
    """(2, P) the logarithm of what a unit of B-factor, and one of dose, leave of a signal.

    `squares` (P,) are the squared frequencies in 1/Å². The dose is in e/Å², and acts as Grant and
    Grigorieff (2015) found.
    """
    critical = 0.245 * np.maximum(squares, 1e-12) ** (-1.665 / 2) + 2.81
    return np.stack([squares / -4, -0.5 / critical])


@dataclass(frozen=True)
class Transfer:
    """One optics group on P pixels. The CTF's phase is linear in a particle's factors."""

    group: OpticsGroup
    k: Array  # (2, P) 1/Å at the specimen, that is after the magnification matrix
    terms: Array  # (5, P) turns per unit of each factor
    envelope: Array  # (P,) the detector's MTF; zero on padding

    @classmethod
    def on(cls, group: OpticsGroup, k: Array) -> "Transfer":
        """For frequencies k (P, 2) in 1/Å, as the detector has them."""
        envelope = mtf(group, k)
        k = k @ np.reshape(group.magnification, (2, 2)).T
        (kx, ky), length = k.T, wavelength(group.voltage)
        square = kx**2 + ky**2
        fixed = (np.arcsin(group.amplitude_contrast) - even_phase(group, k)) / (2 * np.pi)
        fixed = fixed - group.spherical_aberration * 1e7 * length**3 * square**2 / 4
        defocus = length / 2 * np.stack([square, kx**2 - ky**2, 2 * kx * ky])
        terms = np.concatenate([defocus, [np.ones_like(kx), fixed]])
        return cls(group, pad_pixels(k.T), pad_pixels(terms), pad_pixels(envelope))

    def raw(self, factors: Array, gain: Array | float = 1.0, quadrature: bool = False) -> Array:
        """The microscope's CTF (n, P) times a gain per pixel; in quadrature, its slope by phase."""
        phases = np.array(factors[:, :5])
        phases[:, 3] += 0.25 * quadrature
        out = np.empty((len(factors), self.k.shape[1]), np.float32)
        gain = np.broadcast_to(gain, (1, out.shape[1])).astype(np.float32)
        kernels.sinusoids(phases, np.concatenate([self.terms, gain]), out)
        if factors[:, 7].any():
            out *= np.exp(factors[:, 5::2] @ fading((self.k**2).sum(0)))
        elif factors[:, 5].any():
            out *= np.exp(np.outer(factors[:, 5], (self.k**2).sum(0) / -4))
        if (factors[:, 6] != 1).any():
            out *= factors[:, 6:7]
        return out

    def restoration(self, factors: Array) -> Array | None:
        """What (n, P) takes images that were treated for their CTF back to recorded ones."""
        if self.group.ctf_corrected:
            return None
        if self.group.premultiplied:
            ctf = self.raw(factors)
            return ctf / (ctf**2 + _PREMULTIPLIED_FLOOR)
        return np.sign(self.raw(factors)) if self.group.phase_flipped else None

    def noise_left(self, factors: Array) -> Array:
        """(n, P) the share of the noise's amplitude that restored images still have."""
        if self.group.ctf_corrected or not self.group.premultiplied:
            return np.ones((len(factors), self.k.shape[1]), np.float32)
        square = self.raw(factors) ** 2
        return square / (square + _PREMULTIPLIED_FLOOR)

    def __call__(self, factors: Array, gain: Array | float = 1.0) -> Array:
        """From the molecule to restored images (n, P), times a gain per pixel."""
        gain = (self.envelope * gain).astype(np.float32)
        if self.group.ctf_corrected:
            return np.tile(gain, (len(factors), 1))
        if self.group.premultiplied:
            ctf = self.raw(factors)
            return gain * ctf * (square := ctf**2) / (square + _PREMULTIPLIED_FLOOR)
        return self.raw(factors, gain)
