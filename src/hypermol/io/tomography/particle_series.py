"""The particle series of Warp 1 and M: a row for each image, and a group for each particle."""

import os
import re
from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.files import warn
from hypermol.io.particles import Particles
from hypermol.io.saved import source_of
from hypermol.io.stacks import chosen_images
from hypermol.io.table import Table, distinct, length, numbers, show, take
from hypermol.io.tilts import FAINTEST, Tilts, by_dose
from hypermol.io.tomography.gather import merged_optics, with_tilts
from hypermol.io.tomography.tomograms import NAME

FORMAT = "Warp 1 tilt series"
IMAGES = "images"  # the source's block with the input's own rows
GROUP, _MICROGRAPH = "rlnGroupName", "rlnMicrographName"
_VARYING = ("rlnCtfBfactor", "rlnCtfScalefactor", _MICROGRAPH)


def is_series(table: Table) -> bool:
    """Whether a typical group has a micrograph, a dose and a scale for each of its rows.

    A group of single particles has many rows from one micrograph.
    """
    if not {GROUP, *_VARYING} <= table.keys() or not length(table):
        return False
    group = distinct(table[GROUP])[0]
    sizes = np.bincount(group)[group]
    rows = np.flatnonzero(group == group[np.argsort(sizes, kind="stable")[len(sizes) // 2]])
    doses, scales, uses = (np.unique(table[c][rows], return_counts=True)[1] for c in _VARYING)
    tilts = len(uses) * (not np.ptp(uses))  # each is on several rows after an expansion
    return tilts > 1 and min(len(doses), len(scales)) > max(1, tilts // 4)


def fold(images: Particles) -> Particles:
    """The particles of a series whose images were read as if each were one."""
    path, source, images = images.path, source_of(images)[0], merged_optics(images)
    if images.rotations is None:
        raise InputError(
            f"{path}: this particle series has no angles, which alone say how its tilts lie to "
            "each other. Export it again from Warp or M, from particles that have poses"
        )
    table, shown = source.particles, images.ctf_scale > FAINTEST
    owner, micrograph = distinct(table[GROUP])[0], distinct(table[_MICROGRAPH])[0]
    kept = by_dose(owner, -images.bfactor, shown)
    first = kept[np.unique(owner[kept], return_index=True)[1]]
    for row in np.flatnonzero(images.group != images.group[first][owner]):
        raise InputError(
            f"{path}: the tilts of {show(table[GROUP][row])} differ in their pixel size, box or "
            "microscope, so they cannot show one particle. If files were joined, give each "
            f"particle its own {GROUP}"
        )
    if len(np.unique(owner * (micrograph.max() + 1) + micrograph)) < len(owner):
        raise InputError(
            f"{path}: some {GROUP} has two images from one micrograph, so it is not one particle. "
            f"If files were joined or expanded by symmetry, give each particle its own {GROUP}"
        )
    if images.half is not None and (images.half != images.half[first][owner]).any():
        warn(path, "rlnRandomSubset differs among a particle's tilts; that of its first is taken")
    tomogram, names = _tomograms(table[_MICROGRAPH], owner, micrograph)
    focus = images.defocus[:, :2].mean(1)
    depth = focus - (np.bincount(micrograph, focus) / np.bincount(micrograph))[micrograph]
    rotations = images.rotations[first]
    tilts = Tilts(
        images=chosen_images(images.images, kept),
        owner=owner[kept],
        stage=images.rotations[kept] @ rotations.mT[owner[kept]],
        shifts=images.origins[kept],
        defocus=images.defocus[kept],
        depth=depth[kept],
        phase_shift=images.phase_shift[kept],
        bfactor=0.0 - images.bfactor[kept],  # Warp's is negative where RELION's is positive
        ctf_scale=(images.ctf_scale * shown)[kept],
        dose=np.zeros(len(kept)),
        names=names,
        tomogram=tomogram,
        places=_places(path, take(table, first)) * images.pixel_sizes[first, None],
        frames=np.tile(np.eye(3), (len(first), 1, 1)),
    )
    by_particle = {NAME: np.array([os.fsencode(name) for name in names])[tomogram]}
    blocks = {name: block for name, block in source.blocks.items() if name != source.main}
    blocks |= {"particles": take(table, first) | by_particle, IMAGES: table}
    particles = replace(
        images,
        group=images.group[first],
        rotations=rotations,
        origins=np.zeros((len(first), 3)),
        half=None if images.half is None else images.half[first],
        source=replace(source, format=FORMAT, blocks=blocks, main="particles"),
        sign=None,
    )
    return with_tilts(particles, tilts)


def _tomograms(files: Array, owner: Array, micrograph: Array) -> tuple[Array, tuple[str, ...]]:
    """Each particle's tomogram (N,), which is known by the micrographs that it shares; and names.

    A name is what its micrographs' names begin with, if that tells it from the others.
    """
    count = owner.max() + 1
    size = count + micrograph.max() + 1
    links = coo_array((np.ones(len(owner), bool), (owner, count + micrograph)), (size, size))
    tomogram = distinct(connected_components(links, False)[1][:count])[0]
    members: list[list[str]] = [[] for _ in range(tomogram.max() + 1)]
    for row in np.unique(micrograph, return_index=True)[1]:
        members[tomogram[owner[row]]].append(show(files[row]))
    starts = (os.path.commonprefix(each) for each in members)  # noqa: RUF071
    names = [re.sub(r"[_/.-]+[^_/.-]*$", "", start) for start in starts]
    telling = all(names) and len(set(names)) == len(names)
    return tomogram, tuple(names if telling else map(min, members))


def _places(path: Path, table: Table) -> Array:
    """(N, 2) pixels on the first tilt's micrograph; (N, 0) if the table has none."""
    x, y = (numbers(path, table, f"rlnCoordinate{axis}") for axis in "XY")
    return np.zeros((length(table), 0)) if x is None or y is None else np.c_[x, y]
