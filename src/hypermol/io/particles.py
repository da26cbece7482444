"""The one type that every particle format is read into."""

from dataclasses import dataclass, fields, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Self

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.optics import OpticsGroup
from hypermol.io.lineage import Lineage, lineage_of
from hypermol.io.source import Source
from hypermol.io.stacks import ImageSource, StackImages, chosen_images
from hypermol.io.tilts import Tilts


@dataclass(frozen=True)
class Particles:
    """N particles in input order, in RELION's conventions (see docs/conventions.md).

    In a tilt series a row has the image, the CTF and the pose of its particle's first exposure.
    """

    path: Path
    images: ImageSource
    optics: tuple[OpticsGroup, ...]  # only groups that have particles
    group: Array  # (N,) index into optics
    defocus: Array  # (N, 3) U and V in Å, angle in degrees
    phase_shift: Array  # (N,) degrees
    bfactor: Array  # (N,) Å²
    ctf_scale: Array  # (N,)
    rotations: Array | None  # (N, 3, 3) map to image; None without poses
    origins: Array  # (N, 2) x, y in Å, zero where the input has none; (N, 3) in a tilt series
    half: Array | None  # (N,) 0 or 1; None without a usable split
    source: Source | None = None  # the input's own tables, for writing them back
    # (N,) +1 or -1 as the input states it, not applied to the images; None if it states none.
    # Rows that differ in it have opposite contrast. Which of them is bright, the images must tell.
    sign: Array | None = None
    # (N,) equal for rows whose images were found to share their noise; None if none were.
    alike: Array | None = None
    tilts: Tilts | None = None  # all their exposures; None if each has one

    def __len__(self) -> int:
        return len(self.group)

    @property
    def image_count(self) -> int:
        return len(self if self.tilts is None else self.tilts)

    def take(self, rows: Array) -> Self:
        """Some of them, without the input's tables."""
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        taken: dict[str, Any] = {k: v[rows] for k, v in values.items() if isinstance(v, np.ndarray)}
        tilts = None if self.tilts is None else self.tilts.take(rows)
        images = chosen_images(self.images, rows)
        return replace(self, images=images, source=None, tilts=tilts, **taken)

    def first_exposures(self) -> Self:
        """Each with one image only, as single particles."""
        if self.tilts is None:
            return self
        origins = self.origins[:, :2] + self.tilts.shifts[self.tilts.firsts]
        return replace(self, origins=origins, tilts=None)

    @property
    def pixel_sizes(self) -> Array:
        """(N,) Å, as stored."""
        return np.array([optics.pixel_size for optics in self.optics])[self.group]

    @cached_property
    def lineage(self) -> Lineage:
        """What the input tells of each row's micrograph, filament, class and earlier image."""
        if self.source is None:
            return Lineage()
        if self.tilts is not None:
            places = self.tilts.places if self.tilts.places.size else None
            lineage = lineage_of(self.path, self.source, self.pixel_sizes)
            return replace(lineage, micrograph=self.tilts.tomogram, picks=places)
        return lineage_of(self.path, self.source, self.pixel_sizes)

    def image_ids(self) -> tuple[Array, Array]:
        """Each row's stack (N,) and its image's place (N,) there, both from 0.

        Rows that agree in both show one image, however their stack's name is spelled or linked.
        """
        if isinstance(self.images, StackImages):
            return self.images.files()[self.images.stack], self.images.index
        return np.zeros(len(self), np.intp), np.arange(len(self))
