"""The whole molecule, from a file that gives it in pieces: as MODELs, or as operators."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count, pairwise, product
from string import ascii_letters, digits

import numpy as np
from scipy.spatial import KDTree

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.atom_table import Operator, Subunit
from hypermol.io.files import warn
from hypermol.io.structures import Structure, structure_of

# Residues of two subunits keep further apart than this, but any point within a protein is nearer
# to a residue's centre. So few of one model's are this near to another's, or most are.
_TOUCHING = 3.5  # Å
_FEW = 0.2
_MOST_ATOMS = 5_000_000
_LETTERS = ascii_letters.swapcase() + digits

Copy = tuple[Array, Array]  # rows (n,) of a structure, and where they go (n, 3)


def one_molecule(structure: Structure) -> Array:
    """Which atoms (N,) make one molecule: all if the models are its subunits, else the first's."""
    return (structure.models == 0) | _models_are_subunits(structure)


def as_series(structure: Structure) -> tuple[Structure, Array]:
    """The molecule as one model in one conformer, and its atoms' rows (n,) in the structure.

    In a series each MODEL is a frame, and ChimeraX does not move an atom that has alternates.
    """
    whole, main = one_molecule(structure), _main_conformer(structure)
    if not whole.all():
        warn(structure.path, "has several models; the series shows only the first")
    if not main[whole].all():
        warn(structure.path, "has alternate locations; the series shows each residue's commonest")
    models = np.unique(structure.models[whole])
    groups = [np.flatnonzero(main & (structure.models == model)) for model in models]
    if len(groups) > 1 or (structure.alternates[whole] != "").any():
        file = structure.file.rebuilt(_named(structure, groups), one_conformer=True)
        structure = structure_of(structure.path, file)
    return structure, np.concatenate(groups)


def missing_copies(structure: Structure, operators: Sequence[Operator]) -> list[Copy]:
    """The copies that an assembly's operators add to the first model.

    One that falls on atoms which are there already is left out: the file may have been expanded
    and have kept its header.
    """
    first = structure.models == 0
    if first.sum() * len(operators) > _MOST_ATOMS:
        raise InputError(
            f"{structure.path}: its assembly has over {_MOST_ATOMS:,} atoms. Save the part that "
            "the maps show as a file of its own"
        )
    present = KDTree(_centres(structure.residues, structure.positions))
    copies: list[Copy] = []
    for operator in operators:
        named = operator.strands is None or np.isin(structure.strands, list(operator.strands))
        rows = np.flatnonzero(first & named)
        places = structure.positions[rows] @ operator.matrix[:, :3].T + operator.matrix[:, 3]
        if len(rows) and _touching(_centres(structure.residues[rows], places), present) < _FEW:
            copies.append((rows, places))
    return copies


def with_copies(structure: Structure, copies: Sequence[Copy]) -> Structure:
    """The molecule followed by the copies, whose chains get unused names."""
    whole = one_molecule(structure)
    groups = [np.flatnonzero(structure.models == m) for m in np.unique(structure.models[whole])]
    pieces = [*((rows, structure.positions[rows]) for rows in groups), *copies]
    file = structure.file.rebuilt(_named(structure, [rows for rows, _ in pieces]))
    positions = np.concatenate([places for _, places in pieces])
    return replace(structure_of(structure.path, file), positions=positions)


def _centres(residues: Array, positions: Array) -> Array:
    _, numbers, sizes = np.unique(residues, return_inverse=True, return_counts=True)
    return np.column_stack([np.bincount(numbers, x) / sizes for x in positions.T])


def _touching(centres: Array, others: KDTree) -> float:
    return float(np.isfinite(others.query(centres, distance_upper_bound=_TOUCHING)[0]).mean())


def _models_are_subunits(structure: Structure) -> bool:
    """Whether each model lies beside the one before, as in a .pdb1 file, and not over it."""
    members = (structure.models == model for model in range(structure.models.max() + 1))
    models = (_centres(structure.residues[rows], structure.positions[rows]) for rows in members)
    return all(_touching(later, KDTree(earlier)) < _FEW for earlier, later in pairwise(models))


def _main_conformer(structure: Structure) -> Array:
    """Which atoms (N,) have no alternates, or are of their residue's most occupied conformer."""
    rows = np.flatnonzero(structure.alternates != "")
    occupancies: dict[int, dict[str, list[float]]] = {}
    for row in rows:
        conformers = occupancies.setdefault(structure.residues[row], {})
        conformers.setdefault(structure.alternates[row], []).append(structure.occupancy[row])
    best = {
        residue: list(conformers)[np.argmax([np.median(x) for x in conformers.values()])]
        for residue, conformers in occupancies.items()
    }
    kept = np.ones(len(structure.positions), bool)
    kept[rows] = [structure.alternates[row] == best[structure.residues[row]] for row in rows]
    return kept


def _named(structure: Structure, groups: Sequence[Array]) -> list[Subunit]:
    """Groups of rows as subunits. A name that an earlier one has is replaced by an unused one."""

    def renaming(names: Array) -> Iterator[dict[str, str]]:
        taken, seen = set(names.tolist()), set[str]()
        words = ("".join(word) for size in count(1) for word in product(_LETTERS, repeat=size))
        unused = (word for word in words if word not in taken)
        for rows in groups:
            here = dict.fromkeys(names[rows].tolist())
            yield {name: next(unused) for name in here if name in seen}
            seen |= set(here)

    chains, strands = list(renaming(structure.chains)), renaming(structure.strands)
    if structure.suffix == ".pdb" and any(len(new) > 2 for c in chains for new in c.values()):
        raise InputError(
            f"{structure.path}: its assembly has more chains than the PDB format can name; "
            "give the model as mmCIF"
        )
    return [Subunit(*fields) for fields in zip(groups, chains, strands, strict=True)]
