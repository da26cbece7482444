"""From projections to particle images: views, shifts, the CTF, contrast and noise.

The solver's imaging code is not used here, so that a mistake in it cannot cancel out.
"""

from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.rotations import euler_to_matrix, exp_map, random_rotations
from hypermol.simulate.scene import Scene, frequencies, radii, to_real

VOLTAGE = 300.0  # kV
WAVELENGTH = 0.01968762  # Å, at that voltage
SPHERICAL_ABERRATION = 2.7  # mm
AMPLITUDE_CONTRAST = 0.1


@dataclass(frozen=True)
class Exposures:
    """How each of N particles is seen, in RELION's conventions."""

    rotations: Array  # (N, 3, 3) map to image
    origins: Array  # (N, 2) x, y in Å
    defocus: Array  # (N, 3) U and V in Å, angle in degrees
    contrast: Array  # (N,) near 1; 0 where the image is empty


def draw_exposures(rng: np.random.Generator, count: int, width: float, harsh: bool) -> Exposures:
    """Random exposures in a box `width` Å wide.

    Under `harsh`, 60 % of the particles lie near one view, and 5 % of the images are empty.
    """
    rotations = random_rotations(rng, count)
    origins = rng.normal(0, width / 64, (count, 2))
    mean, astigmatism = rng.uniform(8_000, 24_000, count), rng.uniform(0, 500, count)
    defocus = np.column_stack([mean + astigmatism, mean - astigmatism, rng.uniform(0, 180, count)])
    contrast = rng.lognormal(0, 0.12, count)
    if harsh:
        lying = rng.random(count) < 0.6
        favoured = euler_to_matrix(
            np.column_stack(np.broadcast_arrays(70, 60, rng.uniform(-180, 180, lying.sum())))
        )
        rotations[lying] = favoured @ exp_map(rng.normal(0, np.radians(15), (lying.sum(), 3)))
        contrast[rng.permutation(count)[: round(0.05 * count)]] = 0
    return Exposures(rotations, origins, defocus, contrast)


def transfer(defocus: Array, kx: Array, ky: Array) -> Array:
    """The CTF (B, ...) of defoci (B, 3) on a plane of frequencies in 1/Å."""
    u, v, angle = defocus.T[..., None, None]
    squared = kx**2 + ky**2
    along_u = (kx * np.cos(np.radians(angle)) + ky * np.sin(np.radians(angle))) ** 2
    focus = WAVELENGTH * (u * along_u + v * (squared - along_u))
    aberration = 1e7 * SPHERICAL_ABERRATION * WAVELENGTH**3 * squared**2 / 2
    return np.sin(np.pi * (focus - aberration) + np.arcsin(AMPLITUDE_CONTRAST))


def clean_images(scene: Scene, states: Array, seen: Exposures, rows: Array, box: int) -> Array:
    """Noiseless images (len(rows), box, box) of some of the particles, whose states are (N, K)."""
    ky, kx = (axis / scene.width for axis in frequencies(box, 2))
    x, y = seen.origins[rows].T[..., None, None]
    spectra = scene.slices(states[rows], seen.rotations[rows], box)
    spectra *= transfer(seen.defocus[rows], kx, ky)
    spectra *= np.exp(2j * np.pi * kx * x) * seen.contrast[rows, None, None]
    spectra *= np.exp(2j * np.pi * ky * y)
    return to_real(spectra, box, 2)


def noise(rng: np.random.Generator, count: int, box: int, width: float, coloured: bool) -> Array:
    """Images (count, box, box) of Gaussian noise with unit variance.

    Coloured noise has seven times the power at low frequency, half of the excess gone by 40 Å.
    """
    white = rng.standard_normal((count, box, box), np.float32)
    if not coloured:
        return white
    amplitude = np.sqrt(1 + 6 / (1 + (40 * radii(box, 2) / width) ** 2))
    amplitude /= np.linalg.norm(np.fft.irfft2(amplitude, (box, box)))
    return np.fft.irfft2(np.fft.rfft2(white) * amplitude.astype(np.float32), (box, box))
