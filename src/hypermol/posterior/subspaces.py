"""The volumes that a body may be: within its support, in its spatial basis, with its symmetry."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.averaging import Averager, grid_mean, keeps_grid
from hypermol.model.layout import BodySpec

if TYPE_CHECKING:
    from hypermol.model.prolate import ProlateBasis


UNTAPERED = 0.8  # of a grid's Nyquist frequency: what a rotation that is not the grid's own keeps


@dataclass(frozen=True, eq=False)
class Subspace:
    """A linear space of volumes (Q, n, n, n), given by its orthogonal projector."""

    mask: Array
    symmetry: Array  # (S, 3, 3)
    prolates: "ProlateBasis | None"

    @property
    def share(self) -> float:
        """The share of a frequency shell's degrees of freedom that it keeps."""
        return float(self.mask.mean()) / len(self.symmetry)

    @property
    def is_sharp(self) -> bool:
        """False if a little of other volumes gets through, even of a residual that was shed."""
        return self.prolates is None

    def project(self, volumes: Array) -> Array:
        volumes = volumes * self.mask
        if len(self.symmetry) > 1:
            volumes = np.stack([self._symmetrise(volume) for volume in volumes]) * self.mask
        if self.prolates is not None:
            volumes = self.prolates.expand(self.prolates.reduce(volumes)) * self.mask
        return volumes

    def shed(self, residual: Array) -> Array:
        """A solver's residual, less what the projector would go on letting through in part.

        A symmetry off the grid keeps a part of what lies beyond the band or on the support's rim.
        Chasing the rest of that would take many passes over the images, and end outside the space.
        """
        return residual if keeps_grid(self.symmetry) else self.project(residual)

    @cached_property
    def _averager(self) -> Averager:
        n = len(self.mask)
        farthest = np.linalg.norm(np.argwhere(self.mask) - n // 2, axis=1).max(initial=0)
        return Averager(self.symmetry, n, int(farthest), (UNTAPERED / 2, 0.5))

    def _symmetrise(self, volume: Array) -> Array:
        if keeps_grid(self.symmetry):
            return grid_mean(volume, self.symmetry)
        return self._averager.mean(volume, rough=True)


def subspace(spec: BodySpec, mask: Array, voxel: float, reach: float) -> Subspace:
    """The subspace of a body on one grid; `reach` is the band in 1/Å."""
    prolates = None
    if spec.component.basis == "prolate":
        from hypermol.model.prolate import ProlateBasis

        prolates = ProlateBasis(len(mask), voxel, spec.radius, reach)
    return Subspace(mask, spec.symmetry, prolates)
