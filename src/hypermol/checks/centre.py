"""Whether the molecule lies so far from the box's centre that it reaches the wall."""

import numpy as np

from hypermol.checks.findings import Finding
from hypermol.checks.sample import Sample
from hypermol.checks.sketch import half_maps

_FEWEST = 60  # images
_BLUR = 0.035  # of the box: deviation of a Gaussian that leaves the molecule's outline
_CONTOUR = 0.25  # of the highest density, above which is molecule
_SURE = 4.0  # deviations of the noise, that the molecule must stand above
_RIM = 0.45  # of the box, from its centre: where a run's supports begin to fade
_BEYOND = 0.05  # of the molecule, that may lie further out
_OFF = 0.1  # of the box. Centring a molecule that is nearer than this gains little


def check_centre(sample: Sample) -> Finding:
    """Judged on a blurred map of the sample, which goes some way beyond the box."""
    if len(sample) < _FEWEST:
        return Finding("centre", "untested", f"{len(sample)} images are too few for a map")
    halves, points = half_maps(sample, _BLUR * sample.width)
    density, radii = halves.mean(0), np.linalg.norm(points, axis=-1) / sample.width
    noise = np.std((halves[0] - halves[1])[radii < _RIM]) / 2
    if density.max() < 2 * _SURE * noise:
        return Finding("centre", "untested", "the sample's map is too poor to show where it lies")
    mass = np.where(density > max(_CONTOUR * density.max(), _SURE * noise), density, 0)
    mass /= mass.sum()
    centre = np.tensordot(mass, points, 3)
    off, beyond = np.linalg.norm(centre), mass[radii > _RIM].sum()
    left = mass[np.linalg.norm(points - centre, axis=-1) > _RIM * sample.width].sum()
    if off < _OFF * sample.width or beyond < max(_BEYOND, 2 * left):
        return Finding("centre", "good", f"the molecule lies {off:.0f} Å from the box's centre")
    place, shift = ("({}, {}, {}) Å".format(*map(round, way * centre)) for way in (1, -1))
    return Finding(
        "centre",
        "warning",
        f"the molecule lies {off:.0f} Å off centre, at {place}, and {beyond:.0%} of it is at the "
        "wall of its box or beyond. What moves there is cut off, so motions will read too small. A "
        f"shift of the map by {shift} would centre it: extract the particles again, re-centred on "
        "that place (in cryoSPARC, after Volume Alignment Tools), or in a larger box.",
    )
