"""The microscope's settings that a group of particles shares, and what they do to an image.

Frequencies k have shape (P, 2), x then y, in 1/Å. The aberrations and the CTF take them already
multiplied by the group's magnification matrix; the detector's MTF takes them as they are.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from math import comb

import numpy as np

from hypermol.arrays import Array


@dataclass(frozen=True)
class OpticsGroup:
    """One optics group, in RELION's conventions (see docs/conventions.md)."""

    name: str
    box: int  # pixels, as stored
    pixel_size: float  # Å, as stored
    voltage: float  # kV
    spherical_aberration: float  # mm
    amplitude_contrast: float  # 0 to 1
    magnification: tuple[float, float, float, float] = (1.0, 0.0, 0.0, 1.0)  # M, row-major
    odd_zernike: tuple[float, ...] = ()  # radians
    even_zernike: tuple[float, ...] = ()  # radians
    beam_tilt: tuple[float, float] = (0.0, 0.0)  # mrad
    premultiplied: bool = False  # the images were multiplied by their CTF
    phase_flipped: bool = False  # the images were multiplied by the sign of their CTF
    ctf_corrected: bool = False  # the transfer function is 1
    mtf_curve: tuple[tuple[float, float], ...] = ()  # the detector's (1/Å, value), ascending


def wavelength(kv: float) -> float:
    """The electron's relativistic wavelength in Å at a voltage in kV."""
    volts = 1e3 * kv
    return 12.2643247 / (volts * (1 + 0.978466e-6 * volts)) ** 0.5


def even_phase(group: OpticsGroup, k: Array) -> Array:
    """The even Zernike terms (P,) in radians, which are subtracted from the CTF's argument."""
    return _zernike_sum(group.even_zernike, 0, k)


def odd_phase(group: OpticsGroup, k: Array) -> Array:
    """The odd Zernike terms and beam tilt (P,) in radians: the model gains exp(+i phase)."""
    k = np.asarray(k, float)
    phase = _zernike_sum(group.odd_zernike, 1, k)
    if any(group.beam_tilt):
        coma = 2 * np.pi * 1e7 * group.spherical_aberration * wavelength(group.voltage) ** 2
        phase -= coma * (k**2).sum(-1) * (k @ (1e-3 * np.array(group.beam_tilt)))
    return phase


def mtf(group: OpticsGroup, k: Array) -> Array:
    """The detector's modulation transfer (P,); 1 where the input gave no curve."""
    radius = np.linalg.norm(np.asarray(k, float), axis=-1)
    if not group.mtf_curve:
        return np.ones_like(radius)
    frequencies, values = np.array(group.mtf_curve).T
    return np.interp(radius, frequencies, values)


def ctf(
    group: OpticsGroup, k: Array, defocus: Array, phase_shift: Array, bfactor: Array, scale: Array
) -> Array:
    """The real transfer function (n, P) of the images as they are stored.

    That is the CTF itself, its square for premultiplied images, its modulus for phase-flipped
    ones and 1 for corrected ones. `defocus` is (n, 3): U and V in Å and the angle in degrees.
    `phase_shift` (degrees), `bfactor` (Å²) and `scale` are (n,).
    """
    k = np.asarray(k, float)
    u, v, angle = np.asarray(defocus, float).reshape(-1, 3).T[:, :, None]
    if group.ctf_corrected:
        return np.ones((len(u), len(k)))
    plate, damping, gain = (np.reshape(x, (-1, 1)) for x in (phase_shift, bfactor, scale))
    squared, azimuth = (k**2).sum(-1), np.arctan2(k[:, 1], k[:, 0])
    lam = wavelength(group.voltage)
    focus = (u + v) / 2 + (u - v) / 2 * np.cos(2 * (azimuth - np.radians(angle)))
    spherical = np.pi / 2 * 1e7 * group.spherical_aberration * lam**3 * squared**2
    chi = np.pi * lam * focus * squared - spherical + np.radians(plate) - even_phase(group, k)
    value = gain * np.exp(-damping * squared / 4)
    value = value * np.sin(chi + np.arcsin(group.amplitude_contrast))
    if group.premultiplied:
        return value**2
    return np.abs(value) if group.phase_flipped else value


def _zernike_orders(parity: int) -> Iterator[tuple[int, int]]:
    """The pairs (n, m) of one parity, in the order in which RELION lists coefficients."""
    for n in count(parity, 2):
        for m in range(-n, n + 1, 2):
            yield n, m


def _zernike_sum(coefficients: tuple[float, ...], parity: int, k: Array) -> Array:
    k = np.asarray(k, float)
    radius, azimuth = np.hypot(k[..., 0], k[..., 1]), np.arctan2(k[..., 1], k[..., 0])
    total = np.zeros_like(radius)
    for weight, (n, m) in zip(coefficients, _zernike_orders(parity), strict=False):
        half = (n - abs(m)) // 2
        radial = sum(
            (-1) ** j * comb(n - j, j) * comb(n - 2 * j, half - j) * radius ** (n - 2 * j)
            for j in range(half + 1)
        )
        total += weight * radial * (np.cos(m * azimuth) if m >= 0 else np.sin(-m * azimuth))
    return total
