"""A wrong pixel size, which shows in the CTF as an error of defocus that grows with the defocus."""

import numpy as np

from hypermol.arrays import Array
from hypermol.checks.findings import Finding
from hypermol.imaging.optics import wavelength
from hypermol.io.particles import Particles

SLIGHT = 0.02  # logarithm of an error that is let pass, as calibrations differ by so much
_VOLTAGES = (100.0, 120.0, 200.0, 300.0)  # kV
_FEWEST = 60  # images
_SURE = 5.0  # standard errors
_MOST = 0.5  # of the offsets' power must follow the defocus, or they are errors of its own


def pixel_advice(particles: Particles, rows: Array, ratio: float) -> str:
    """Words for a true pixel size that is `ratio` times the one that these rows state."""
    optics = [particles.optics[group] for group in np.unique(particles.group[rows])]
    sizes = {one.pixel_size for one in optics}
    words = f"with a pixel size {ratio:.3g} times the stated one"
    if len(sizes) == 1:
        words = f"with a pixel size of {ratio * min(sizes):.3g} Å, not {min(sizes):.3g} Å"
    for voltage in _VOLTAGES:
        alike = np.log(wavelength(optics[0].voltage) / wavelength(voltage)) / 2
        if alike and abs(alike - np.log(ratio)) < SLIGHT:
            words += f", or at {voltage:g} kV"
    return (
        f"{words}. A wrong pixel size also scales every length that is reported. Check it, and "
        "correct the file or give --pixel-size."
    )


def check_offsets(particles: Particles, rows: Array, offsets: Array) -> Finding | None:
    """A warning if the offsets (N,) in Å that a run found for these rows stand for a pixel size.

    Only their slope tells: the map takes up some of what they have in common.
    """
    rows = rows[offsets[rows] != 0]  # which junk has, and images that were treated for their CTF
    focus, found = particles.defocus[rows, :2].mean(1), offsets[rows]
    if len(rows) < _FEWEST or not np.ptp(focus) or not np.ptp(found):
        return None
    slope, share = np.polyfit(focus, found, 1)[0], np.corrcoef(focus, found)[0, 1] ** 2
    ratio = max(1 + slope, 0.01) ** -0.5
    if share < max(_MOST, _SURE**2 / len(rows)) or abs(np.log(ratio)) < SLIGHT / 2:
        return None
    return Finding(
        "ctf",
        "warning",
        f"the errors found in its defoci grow with the defocus, by {slope:+.1%} of it, so they are "
        "not written to particles.star. The given defoci would fit "
        + pixel_advice(particles, rows, ratio),
    )
