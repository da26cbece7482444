"""A scene's particles in tomograms: where they lie, and how each tilt shows them.

The solver's imaging code is not used here, so that a mistake in it cannot cancel out.
"""

from dataclasses import dataclass, replace

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.rotations import exp_map
from hypermol.simulate import microscope
from hypermol.simulate.microscope import Exposures
from hypermol.simulate.scene import frequencies
from hypermol.simulate.truth import Truth

TILTS = range(3, 122)
HAND = -1  # the defocus falls along the beam, as in RELION's tutorial
SIZE = np.array([5400.0, 5400.0, 1600.0])  # Å, of a tomogram
_PER_TOMOGRAM = 200  # particles, at most
_WIDEST, _DOSE = 60.0, 120.0  # degrees either way, and e/Å² over a whole series
_LOST = 0.04  # share of a particle's tilted images that do not show it


@dataclass(frozen=True)
class Series:
    """N particles in G tomograms of T tilts. The tilts are listed by angle."""

    angles: Array  # (T,) degrees
    dose: Array  # (T,) e/Å² taken before
    axes: Array  # (G,) degrees by which the stage's axis is turned from the image's y
    defocus: Array  # (G, T, 3) at the tomogram's centre
    tomogram: Array  # (N,)
    places: Array  # (N, 3) Å from that centre to the centre of the particle's box
    rotations: Array  # (N, 3, 3) from the map to the tomogram
    origins: Array  # (N, 3) Å in the tomogram, from the particle to that centre
    visible: Array  # (N, T) bool

    def stage(self, row: int, tilts: Array) -> Array:
        """(n, 3, 3) from a particle's tomogram to the images of some tilts (n,)."""
        about_y = exp_map(np.outer(np.radians(self.angles[tilts]), [0, 1, 0]))
        return exp_map(np.radians(self.axes[self.tomogram[row]]) * np.eye(3)[2]) @ about_y

    def exposures(self, row: int, tilts: Array, contrast: float = 1.0) -> Exposures:
        """How some tilts (n,) see a particle."""
        stage = self.stage(row, tilts)
        depth = HAND * (stage @ (self.places[row] - self.origins[row]))[:, 2]
        return Exposures(
            stage @ self.rotations[row],
            (stage @ self.origins[row])[:, :2],
            self.defocus[self.tomogram[row], tilts] + np.outer(depth, [1, 1, 0]),
            np.full(len(tilts), contrast),
        )

    def untilted(self, contrast: Array) -> Exposures:
        """Each particle's first exposure, with these contrasts (N,)."""
        each = [self.exposures(row, np.argsort(self.dose)[:1]) for row in range(len(contrast))]
        columns = zip(*((one.rotations, one.origins, one.defocus) for one in each), strict=True)
        rotations, origins, defocus = map(np.concatenate, columns)
        return Exposures(rotations, origins, defocus, contrast)


def draw_series(rng: np.random.Generator, rotations: Array, width: float, tilts: int) -> Series:
    """Dose-symmetric series: from 0° outwards, to each side in turn."""
    count, turn = len(rotations), np.arange(tilts)
    taken = _WIDEST / (tilts // 2) * ((turn + 1) // 2) * (-1.0) ** turn
    tomograms = -(-count // _PER_TOMOGRAM)
    focus = rng.uniform(20_000, 40_000, (tomograms, 1)) + rng.normal(0, 500, (tomograms, tilts))
    azimuth = rng.uniform(0, 180, (tomograms, 1)) + 0 * focus
    return Series(
        angles=np.sort(taken),
        dose=_DOSE / tilts * np.argsort(taken),
        axes=rng.normal(85, 0.3, tomograms),
        defocus=np.stack([focus + 200, focus - 200, azimuth], -1),
        tomogram=np.arange(count) * tomograms // count,
        places=rng.uniform(-0.5, 0.5, (count, 3)) * (SIZE - width).clip(min=0),
        rotations=rotations,
        origins=rng.normal(0, width / 64, (count, 3)),
        visible=(rng.random((count, tilts)) > _LOST) | (np.sort(taken) == 0),
    )


def tilt_images(
    truth: Truth,
    series: Series,
    row: int,
    tilts: Array,
    noise: Array | float,
    premultiplied: bool,
) -> Array:
    """Images (n, box, box) of some tilts (n,) of one particle, with some `noise` added.

    Those that are `premultiplied` are weighted by dose as RELION has it, and the others as Warp.
    """
    box, seen = truth.box, series.exposures(row, tilts, truth.exposures.contrast[row])
    ky, kx = (axis / truth.scene.width for axis in frequencies(box, 2))
    squared = np.maximum(kx**2 + ky**2, 1e-12)
    damage = 1 / (2 * (0.245 * squared ** (-1.665 / 2) + 2.81)) if premultiplied else squared
    weights = np.exp(-series.dose[tilts, None, None] * damage)
    weights *= np.cos(np.radians(series.angles[tilts]))[:, None, None]
    states = truth.states[np.full(len(tilts), row)]
    clean = microscope.clean_images(truth.scene, states, seen, np.arange(len(tilts)), box)
    images = np.fft.irfft2(np.fft.rfft2(truth.gain * clean) * weights, (box, box)) + noise
    if premultiplied:
        weights *= microscope.transfer(seen.defocus, kx, ky)
        images = np.fft.irfft2(np.fft.rfft2(images) * weights, (box, box))
    return images.astype(np.float32)


def centred(series: Series) -> Series:
    """The same particles in boxes that are centred on them."""
    return replace(series, places=series.places - series.origins, origins=0 * series.origins)
