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
        """False if the projector lets a little of other volumes through, as sampled ones do."""
        return self.prolates is None and keeps_grid(self.symmetry)

    def project(self, volumes: Array) -> Array:
        volumes = volumes * self.mask
        if len(self.symmetry) > 1:
            volumes = np.stack([self._symmetrise(volume) for volume in volumes]) * self.mask
        if self.prolates is not None:
            volumes = self.prolates.expand(self.prolates.reduce(volumes)) * self.mask
        return volumes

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
