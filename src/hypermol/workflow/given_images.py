"""Images that came from Python have no file of their own, so the run keeps one."""

import shutil
from dataclasses import replace
from pathlib import Path

from hypermol.errors import InputError
from hypermol.io.arrays import NAME, STACK
from hypermol.io.files import absolute
from hypermol.io.particles import Particles
from hypermol.io.stacks import StackImages
from hypermol.runs import layout
from hypermol.runs.folder import RunFolder


def as_kept(particles: Particles, folder: RunFolder) -> Particles:
    """The particles as the finished run is to name them: for `select`, and for other programs."""
    images = particles.images
    if particles.path != Path(NAME) or not isinstance(images, StackImages):
        return particles
    stack, home = images.stacks[0], absolute(folder.path)
    if stack.name != STACK:  # a table, whose stacks stay where they are
        return replace(particles, path=Path.cwd() / NAME)
    try:
        name = shutil.copyfile(stack.path or "", folder.add_file(STACK)).name
    except OSError as error:
        raise InputError(f"{folder.path}: cannot take the images ({error.strerror})") from error
    stacks = [replace(stack, name=name, path=str(home / name))]
    return replace(particles, path=home / layout.PARTICLES, images=replace(images, stacks=stacks))
