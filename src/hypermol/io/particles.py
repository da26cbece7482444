"""The one type that every particle format is read into."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Protocol

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.optics import OpticsGroup
from hypermol.io.lineage import Lineage, lineage_of
from hypermol.io.source import Source
from hypermol.io.stacks import StackImages


class ImageSource(Protocol):
    """Images that stay on disk until asked for. Safe to call from several threads."""

    def read(self, rows: Array) -> Array:
        """Images (len(rows), box, box), float32, as stored. The rows share one optics group."""
        ...


@dataclass(frozen=True)
class Particles:
    """N particles in input order, in RELION's conventions (see docs/conventions.md)."""

    path: Path
    images: ImageSource
    optics: tuple[OpticsGroup, ...]  # only groups that have particles
    group: Array  # (N,) index into optics
    defocus: Array  # (N, 3) U and V in Å, angle in degrees
    phase_shift: Array  # (N,) degrees
    bfactor: Array  # (N,) Å²
    ctf_scale: Array  # (N,)
    rotations: Array | None  # (N, 3, 3) map to image; None without poses
    origins: Array  # (N, 2) x, y in Å; zero where the input has none
    half: Array | None  # (N,) 0 or 1; None without a usable split
    source: Source | None = None  # the input's own tables, for writing them back
    # (N,) +1 or -1 as the input states it, not applied to the images; None if it states none.
    # Rows that differ in it have opposite contrast. Which of them is bright, the images must tell.
    sign: Array | None = None
    # (N,) equal for rows whose images were found to share their noise; None if none were.
    alike: Array | None = None

    def __len__(self) -> int:
        return len(self.group)

    @property
    def pixel_sizes(self) -> Array:
        """(N,) Å, as stored."""
        return np.array([optics.pixel_size for optics in self.optics])[self.group]

    @cached_property
    def lineage(self) -> Lineage:
        """What the input tells of each row's micrograph, filament, class and earlier image."""
        if self.source is None:
            return Lineage()
        return lineage_of(self.path, self.source, self.pixel_sizes)

    def image_ids(self) -> tuple[Array, Array]:
        """Each row's stack (N,) and its image's place (N,) there, both from 0.

        Rows that agree in both show one image, however their stack's name is spelled or linked.
        """
        if isinstance(self.images, StackImages):
            return self.images.files()[self.images.stack], self.images.index
        return np.zeros(len(self), np.intp), np.arange(len(self))
