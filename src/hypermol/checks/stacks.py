"""Where the images came from, as far as their files and optics groups tell."""

from dataclasses import dataclass
from pathlib import PurePath

import numpy as np

from hypermol.arrays import Array
from hypermol.checks.findings import listed
from hypermol.io.particles import Particles
from hypermol.io.stacks import StackImages

_MOST_SOURCES = 16  # among which a sample can be shared out
_RUNS = 8  # into which many stacks of one folder and optics group are cut


@dataclass(frozen=True)
class Provenance:
    """Stacks are numbered in the order of their names, which keeps a session's together."""

    names: list[str]  # of the stacks
    group_names: list[str]
    group: Array  # (N,)
    stack: Array  # (N,)
    index: Array  # (N,) in the stack

    @classmethod
    def of(cls, particles: Particles) -> "Provenance":
        images, groups = particles.images, [group.name for group in particles.optics]
        if not isinstance(images, StackImages):
            return cls([particles.path.name], groups, particles.group, *particles.image_ids())
        names, number = np.unique([stack.name for stack in images.stacks], return_inverse=True)
        return cls(names.tolist(), groups, particles.group, number[images.stack], images.index)

    def order(self, rows: Array) -> Array:
        """What sorts some rows by optics group, by stack, and by their place in it."""
        return np.lexsort((self.index[rows], self.stack[rows], self.group[rows]))

    def sources(self) -> Array:
        """(N,) numbers from 0: the finest division into a few sets that may have been joined."""
        folders = [str(PurePath(name).parent) for name in self.names]
        folder = np.unique(folders, return_inverse=True)[1][self.stack]
        group, count = self.group.astype(np.int64), len(self.names)
        for key in (group * count + self.stack, group * count + folder, group, folder):
            kinds, source = np.unique(key, return_inverse=True)
            if 1 < len(kinds) <= _MOST_SOURCES:
                return source
        kinds, source = np.unique(group * count + self.stack, return_inverse=True)
        return source * _RUNS // max(len(kinds), _RUNS)

    def name(self, chosen: Array) -> str:
        """Words for some rows, given as a mask (N,)."""
        count = f"{chosen.sum():,} particles"
        groups, stacks = np.unique(self.group[chosen]), np.unique(self.stack[chosen])
        where = listed([self.names[stack] for stack in stacks])
        if np.isin(self.group, groups).sum() == chosen.sum():
            which = listed([self.group_names[group] for group in groups])
            return f"optics group {which} ({count}, in {where})"
        if np.isin(self.stack, stacks).sum() == chosen.sum():
            return f"{where} ({count})"
        first, last = self.index[chosen].min() + 1, self.index[chosen].max() + 1
        return f"part of {where} ({count}, among images {first:,} to {last:,})"
