"""Fourier transforms of Gaussian pseudo-atoms, summed by the non-uniform FFT.

No grid lies between the atoms and their images, so a solver's interpolation has nothing in common
with the data that it is tried on.
"""

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.nufft import spectrum_of_masses
from hypermol.simulate.scene import radii


def atom_spectra(positions: Array, masses: Array, sigma: float, box: int) -> Array:
    """Spectra (B, ..., box // 2 + 1) of B sets of M atoms in two or three dimensions.

    `positions` (B, M, 2 or 3) are x, y[, z] from the centre and `sigma` is the atoms' standard
    deviation, both as fractions of the box's width; `masses` is (B, M).
    """
    spectra = spectrum_of_masses(positions, masses, box)
    spectra *= np.exp(-2 * (np.pi * sigma * radii(box, positions.shape[-1])) ** 2)
    return spectra


def project(positions: Array, rotations: Array) -> Array:
    """Where atoms (B, M, 3) or (M, 3) lie in the images (B, M, 2) of views (B, 3, 3)."""
    return positions @ rotations[:, :2].swapaxes(1, 2)
