"""What the readers of tilt series share."""

from dataclasses import replace

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.optics import OpticsGroup
from hypermol.io.particles import Particles
from hypermol.io.stacks import chosen_images
from hypermol.io.tilts import Tilts


def with_tilts(particles: Particles, tilts: Tilts) -> Particles:
    """The particles with these exposures. Each row gets the image and the CTF of its first."""
    first = tilts.firsts
    return replace(
        particles,
        images=chosen_images(tilts.images, first),
        defocus=tilts.defocus[first],
        phase_shift=tilts.phase_shift[first],
        bfactor=tilts.bfactor[first],
        ctf_scale=tilts.ctf_scale[first],
        tilts=tilts,
    )


def merged_optics(particles: Particles) -> Particles:
    """The particles with one optics group for all that differ only in name.

    Warp names one for each tomogram, and particles are worked on group by group.
    """
    alike: dict[OpticsGroup, list[int]] = {}
    for number, optics in enumerate(particles.optics):
        alike.setdefault(replace(optics, name=""), []).append(number)
    merged: Array = np.zeros(len(particles.optics), np.intp)
    groups = []
    for number, (optics, members) in enumerate(alike.items()):
        merged[members], others = number, len(members) - 1
        name = particles.optics[members[0]].name + f" and {others:,} more" * (others > 0)
        groups.append(replace(optics, name=name))
    return replace(particles, optics=tuple(groups), group=merged[particles.group])
