"""Which residues a motion has strained, and the words and the table that tell a user so.

Residues are taken at their centres, so a model of Cα atoms alone is judged as a whole one is.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from hypermol.analysis.motions.owners import Members, by_residue
from hypermol.arrays import Array
from hypermol.io.assemblies import one_molecule
from hypermol.io.structures import Structure
from hypermol.model.residue_lists import residue_text

STRAINED = 0.5  # Å, a tenth of the way to the next residue: side chains alone do not take that up
_LINKED = 12.0  # Å: the centres of two nucleotides or long side chains in a row are never farther
_CLASH, _CLOSER = 3.5, 1.0  # Å between centres, and how much less that must be than in the input
_RANGES = 12  # that a line lists


@dataclass
class Strain:
    """The worst that has happened to each of a structure's R residues, in any frame."""

    structure: Structure
    stretch: Array  # (R,) Å by which the way to a neighbour in its chain has changed
    clashes: Array  # (R,) bool

    @classmethod
    def of(cls, structure: Structure) -> "Strain":
        count = structure.residues.max() + 1
        return cls(structure, np.zeros(count), np.zeros(count, bool))

    @cached_property
    def firsts(self) -> Array:
        """(R,) each residue's first atom."""
        return np.unique(self.structure.residues, return_index=True)[1]

    @cached_property
    def counted(self) -> Array:
        """Which residues (R,) are of one molecule, and no waters."""
        return (one_molecule(self.structure) & ~self.structure.water)[self.firsts]

    @cached_property
    def _given(self) -> Array:
        return by_residue(self.structure, self.structure.positions)

    @cached_property
    def _links(self) -> Array:
        """(L, 2) residues that follow each other in a chain."""
        structure, steps = self.structure, np.diff(self.structure.numbers[self.firsts])
        linked = (steps == 0) | (steps == 1)
        for column in (structure.models[self.firsts], structure.chains[self.firsts]):
            linked &= column[1:] == column[:-1]
        linked &= np.linalg.norm(np.diff(self._given, axis=0), axis=1) < _LINKED
        return np.flatnonzero(linked)[:, None] + [0, 1]

    def add(self, positions: Array, absent: Array) -> None:
        """Judge one frame: all atoms' positions (N, 3), and which (N,) it lacks."""
        centres, there = by_residue(self.structure, positions), self.counted & ~absent[self.firsts]

        def gaps(places: Array, pairs: Array) -> Array:
            return np.linalg.norm(places[pairs[:, 0]] - places[pairs[:, 1]], axis=1)

        links = self._links[there[self._links].all(1)]
        changes = np.abs(gaps(centres, links) - gaps(self._given, links))
        np.maximum.at(self.stretch, links, changes[:, None])
        close = np.flatnonzero(there)[
            KDTree(centres[there]).query_pairs(_CLASH, output_type="ndarray")
        ]
        self.clashes[close[gaps(centres, close) < gaps(self._given, close) - _CLOSER]] = True


def _listed(strain: Strain, chosen: Array) -> str:
    """Some residues (R,), or the start of a long list."""
    items = residue_text(strain.structure, chosen[strain.structure.residues]).split(", ")
    more = f", and {len(items) - _RANGES:,} more stretches" * (len(items) > _RANGES)
    return ", ".join(items[:_RANGES]) + more


def _counted(chosen: Array) -> str:
    return f"{chosen.sum():,} residue{'s' * int(chosen.sum() != 1)}"


def residue_lines(strain: Strain, members: Members) -> list[str]:
    """What a user is told of each domain's residues, and of the strain."""
    held = {name: own & strain.counted for name, own in (members.domains | members.blocks).items()}
    lines = [
        f"'{name}' has {_counted(own)}: {_listed(strain, own)}."
        for name, own in held.items()
        if own.any() and len(held) > 1
    ]
    if (strained := strain.stretch > STRAINED).any():
        worst = np.arange(len(strained)) == strain.stretch.argmax()
        lines.append(
            f"The chain is stretched or squeezed by over {STRAINED} Å at {_counted(strained)}, and "
            f"most, by {strain.stretch.max():.1f} Å, at {_listed(strain, worst)}. Refine these: "
            f"{_listed(strain, strained)}."
        )
    if strain.clashes.any():
        clashing = f"{_counted(strain.clashes)} clash: {_listed(strain, strain.clashes)}"
        lines.append(f"After the motion, {clashing}. Refine those.")
    if not (strained.any() or strain.clashes.any()):
        lines.append(f"No residue is strained by over {STRAINED} Å, and none clashes.")
    return lines


def residue_table(strain: Strain, members: Members) -> pd.DataFrame:
    """A row for each residue."""
    structure, firsts = strain.structure, strain.firsts

    def named(held: Mapping[str, Array]) -> Array:
        names = np.full(len(firsts), "", object)
        for name, own in held.items():
            names[own] = name
        return names

    numbers = zip(structure.numbers[firsts], structure.insertions[firsts], strict=True)
    columns = {
        "chain": structure.chains[firsts],
        "residue": [
            f"{number:.0f}{code}" if np.isfinite(number) else "" for number, code in numbers
        ],
        "domain": named(members.domains),
        "block": named(members.blocks),
        "strain_angstrom": strain.stretch.round(2),
        "clashes": strain.clashes,
    }
    return pd.DataFrame(columns)[strain.counted]
