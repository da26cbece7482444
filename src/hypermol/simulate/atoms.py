"""Fourier transforms of Gaussian pseudo-atoms, summed by the non-uniform FFT.

No grid lies between the atoms and their images, so a solver's interpolation has nothing in common
with the data that it is tried on.
"""

import finufft
import numpy as np

from hypermol.arrays import Array
from hypermol.simulate.scene import radii

TOLERANCE = 1e-5  # relative error of a transform


def atom_spectra(positions: Array, masses: Array, sigma: float, box: int) -> Array:
    """Spectra (B, ..., box // 2 + 1) of B sets of M atoms in two or three dimensions.

    `positions` (B, M, 2 or 3) are x, y[, z] from the centre and `sigma` is the atoms' standard
    deviation, both as fractions of the box's width; `masses` is (B, M).
    """
    dimensions = positions.shape[-1]
    error = max(TOLERANCE, 1e-7 * box)  # FINUFFT refuses what single precision cannot reach
    plan = finufft.Plan(
        1, (box,) * dimensions, eps=error, isign=-1, dtype="complex64", modeord=1, nthreads=1
    )
    phases = np.ascontiguousarray(2 * np.pi * positions.swapaxes(1, 2)[:, ::-1], np.float32)
    strengths = np.ascontiguousarray(masses, np.complex64)
    envelope = np.exp(-2 * (np.pi * sigma * radii(box, dimensions)) ** 2).astype(np.float32)
    spectra = np.empty((len(positions), *envelope.shape), np.complex64)
    for index, spectrum in enumerate(spectra):
        plan.setpts(*phases[index])
        np.multiply(plan.execute(strengths[index])[..., : box // 2 + 1], envelope, out=spectrum)
    return spectra


def project(positions: Array, rotations: Array) -> Array:
    """Where atoms (B, M, 3) or (M, 3) lie in the images (B, M, 2) of views (B, 3, 3)."""
    return positions @ rotations[:, :2].swapaxes(1, 2)
