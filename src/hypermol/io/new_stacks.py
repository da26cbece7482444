"""Writing new images for some particles, and pointing their rows at those."""

import os
import shutil
from collections.abc import Iterable
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

import mrcfile
import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.cryosparc import fields_of, records_of
from hypermol.io.files import absolute, is_file, replacing
from hypermol.io.image_paths import absolute_names
from hypermol.io.mrc import HEADER_BYTES
from hypermol.io.particles import Particles
from hypermol.io.saved import source_of
from hypermol.io.stacks import Stack, StackImages
from hypermol.io.table import as_bytes


@dataclass(frozen=True)
class NewStacks:
    """A stack for each box and pixel size among some rows, with their images in that order."""

    rows: Array  # (n,) ascending
    stacks: list[Stack]
    stack: Array  # (n,) index into stacks
    index: Array  # (n,) place in that stack

    @classmethod
    def beside(cls, path: Path, particles: Particles, rows: Array) -> Self:
        """NAME_images.mrcs, NAME_images2.mrcs …, for the selection at `path`."""
        shapes = np.array([(optics.box, optics.pixel_size) for optics in particles.optics])
        kinds, which = np.unique(shapes[particles.group[rows]], axis=0, return_inverse=True)
        stacks, index = [], np.zeros(len(rows), np.int64)
        for number, (box, pixel_size) in enumerate(kinds):
            file = str(
                absolute(path.parent / f"{path.stem}_images{number + 1 if number else ''}.mrcs")
            )
            count = int(np.sum(which == number))
            stacks.append(Stack(file, file, count, int(box), pixel_size=float(pixel_size)))
            index[which == number] = np.arange(count)
        return cls(rows, stacks, which, index)

    @property
    def files(self) -> list[Path]:
        return [Path(stack.name) for stack in self.stacks]

    def check(self, particles: Particles) -> None:
        """Refuse if the input's images are not all there, would be lost, or leave no room."""
        if particles.tilts is not None:
            raise InputError(
                f"{particles.path}: is of tilt series, for which no new images can be written. "
                "Leave out --subtract, and refine the domain with a mask"
            )
        images = source_of(particles)[1]
        for stack in (images.stacks[index] for index in np.unique(images.stack[self.rows])):
            if stack.path is None:
                raise InputError(
                    f"{stack.name}: this stack was not found; give its folder with --datadir"
                )
        given = [Path(stack.path) for stack in images.stacks if stack.path]
        for file in filter(is_file, self.files):
            if any(file.samefile(other) for other in given):
                raise InputError(f"{file}: holds the input's images; choose another name")
        needed = sum(4 * stack.count * stack.box**2 for stack in self.stacks)
        folder = next(parent for parent in self.files[0].parents if parent.exists())
        if needed > (free := shutil.disk_usage(folder).free):
            raise InputError(
                f"{self.files[0]}: the images need {needed / 1e9:.1f} GB, and the disk has "
                f"{free / 1e9:.1f} GB free. Select fewer particles, or write them elsewhere"
            )

    def write(self, batches: Iterable[tuple[Array, Array]]) -> None:
        """From rows (m,) of one optics group with their images (m, D, D), in any order."""
        with ExitStack() as opened:
            files = []
            for stack, path in zip(self.stacks, self.files, strict=True):
                temporary = opened.enter_context(replacing(path))
                with mrcfile.new_mmap(temporary, (stack.count, stack.box, stack.box), 2) as empty:
                    empty.set_image_stack()
                    empty.voxel_size = stack.pixel_size
                # Plain writes: a full disk under a mapped file would kill the process.
                files.append(opened.enter_context(temporary.open("r+b")))
            for rows, images in batches:
                at = np.searchsorted(self.rows, rows)
                for place, image in zip(at, images.astype(np.float32), strict=True):
                    files[self.stack[place]].seek(
                        HEADER_BYTES + int(self.index[place]) * image.nbytes
                    )
                    files[self.stack[place]].write(image.tobytes())

    def named_in(self, particles: Particles) -> Particles:
        """The particles with these images. `rlnImageOriginalName` keeps what they had."""
        source, images = source_of(particles)
        stack, index = images.stack.astype(np.int64), images.index.astype(np.int64)
        stack[self.rows], index[self.rows] = len(images.stacks) + self.stack, self.index
        originals = source.particles["rlnImageName"]
        if not source.format.startswith("RELION"):
            originals = absolute_names(particles, np.arange(len(particles)))
        kept = {"rlnImageOriginalName": source.particles.get("rlnImageOriginalName", originals)}
        source = source.with_particles(source.particles | kept)
        if source.records is not None:
            fields = fields_of(source.records)
            names = np.array([b">" + os.fsencode(file.name) for file in self.files])  # beside it
            paths = as_bytes(fields["blob/path"]).astype(object)
            paths[self.rows] = names[self.stack]
            fields |= {"blob/path": paths.astype("S"), "blob/idx": index.astype("<u4")}
            source = replace(source, records=records_of(fields))
        return replace(
            particles,
            images=StackImages([*images.stacks, *self.stacks], stack, index),
            source=source,
        )
