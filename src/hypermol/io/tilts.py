"""The images of particles that were each taken at many tilts of the stage."""

from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any, Self

import numpy as np

from hypermol.arrays import Array
from hypermol.io.stacks import ImageSource, chosen_images

FAINTEST = 1e-3  # of a CTF's scale. Warp marks a deselected tilt by a smaller one
_BY_PARTICLE = ("tomogram", "places", "frames")


@dataclass(frozen=True)
class Tilts:
    """M exposures of N particles. Each particle's are neighbours, in the order of their dose.

    A particle's pose is that of its first exposure, and its origin has a depth along that beam.
    """

    images: ImageSource  # by exposure
    owner: Array  # (M,) the particle's row, ascending
    stage: Array  # (M, 3, 3) from the frame of the particle's first exposure to this one's
    shifts: Array  # (M, 2) Å of origin that an image has besides its particle's
    defocus: Array  # (M, 3) U and V in Å, the depth included, and the angle in degrees
    depth: Array  # (M,) Å of both defoci that come from the particle's place in the tomogram
    phase_shift: Array  # (M,) degrees
    bfactor: Array  # (M,) Å², which damps if it is positive
    ctf_scale: Array  # (M,) 0 for the one exposure of a particle that no tilt shows
    dose: Array  # (M,) e/Å² taken before; 0 where the B-factor stands for it
    names: tuple[str, ...]  # of the tomograms
    tomogram: Array  # (N,) index into names
    places: Array  # (N, 3) Å in the tomogram; (N, 2) if the input has no height, or else (N, 0)
    frames: Array  # (N, 3, 3) from the frame of the input's angles to the first exposure's

    def __len__(self) -> int:
        return len(self.owner)

    @cached_property
    def counts(self) -> Array:
        """(N,) how many exposures each particle has."""
        return np.bincount(self.owner)

    @cached_property
    def firsts(self) -> Array:
        """(N,) each particle's first exposure."""
        return self.counts.cumsum() - self.counts

    def of(self, rows: Array) -> Array:
        """The exposures of some particles, one particle after another."""
        counts = self.counts[rows]
        skipped = self.firsts[rows] - (counts.cumsum() - counts)
        return np.arange(counts.sum()) + skipped.repeat(counts)

    def arrays(self) -> dict[str, Array]:
        """Its arrays, by field."""
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        return {name: value for name, value in values.items() if isinstance(value, np.ndarray)}

    def take(self, rows: Array) -> Self:
        """Those of some particles."""
        chosen = self.of(rows)
        taken: dict[str, Any] = {
            name: values[rows if name in _BY_PARTICLE else chosen]
            for name, values in self.arrays().items()
        }
        taken["owner"] = np.arange(len(rows)).repeat(self.counts[rows])
        return replace(self, images=chosen_images(self.images, chosen), **taken)

    def poses(self, rotations: Array, origins: Array) -> tuple[Array, Array]:
        """The images' rotations (M, 3, 3) and origins (M, 2), at their particles' poses."""
        shifts = np.matvec(self.stage[:, :2], origins[self.owner])
        return self.stage @ rotations[self.owner], self.shifts + shifts


def by_dose(owner: Array, dose: Array, shown: Array) -> Array:
    """The indices of the exposures that are `shown`, by particle and then by dose; all are (M,).

    A particle with none keeps one all the same, so that it keeps its row.
    """
    order = np.lexsort((dose, ~shown, owner))
    return order[shown[order] | (np.diff(owner[order], prepend=-1) > 0)]
