"""Atomic models in PDB or mmCIF: their atoms in file order, and the same file with them moved.

Only coordinates are rewritten, so names, serial numbers, bonds and headers stay as they were.
Left out is what would no longer be true: anisotropic B-factors, which would not turn with their
atoms, and operators that make further subunits as exact copies.
"""

import gzip
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import gemmi
import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.atom_table import Atom, AtomFile, Operator
from hypermol.io.files import reading, replacing, text_chunks
from hypermol.io.mmcif import CifFile
from hypermol.io.pdb import PdbFile

_NAME = re.compile(r"\.(?:(pdb\d*|ent)|cif|mmcif)(\.gz)?$", re.I)
_WATERS = {"HOH", "DOD", "WAT", "H2O", "SOL", "TIP", "TIP3"}


@dataclass(frozen=True)
class Structure:
    """The N atoms of all of a file's models, in its order."""

    path: Path
    suffix: str  # ".pdb" or ".cif", by the content
    positions: Array  # (N, 3) Å
    electrons: Array  # (N,) an unknown element counts as carbon
    occupancy: Array  # (N,)
    water: Array  # (N,) bool
    residues: Array  # (N,) from 0; a ligand is one
    models: Array  # (N,) from 0
    chains: Array  # (N,) text. This and the next four are those of `Atom`
    strands: Array
    numbers: Array
    insertions: Array
    alternates: Array
    assemblies: list[list[Operator]]  # those of the header that make copies
    file: AtomFile

    def text(self, frames: Sequence[Array], absent: Sequence[Array] | None = None) -> bytes:
        """The file with atoms at [(N, 3)], or with its first model at each of [(n, 3), ...].

        `absent` has a bool (n,) for each frame: those atoms get occupancy 0.
        """
        return self.file.text(frames, absent or [np.zeros(len(f), bool) for f in frames])


def suffix_of(path: Path) -> str | None:
    """ ".pdb" or ".cif" if the name is that of such a file, gzipped or not."""
    match = _NAME.search(path.name)
    return None if match is None else ".pdb" if match[1] else ".cif"


def read_structure(path: Path) -> Structure:
    """Read a PDB or mmCIF file, compressed or not."""
    with reading(path) as file:
        content = b"".join(text_chunks(path, file))
    lines = content.replace("\N{NO-BREAK SPACE}".encode(), b" ").splitlines()
    start = next((s for line in lines if (s := line.strip()) and not s.startswith(b"#")), b"")
    if start.lower().startswith(b"data_"):
        return structure_of(path, CifFile.parse(path, b"\n".join(lines)))
    return structure_of(path, PdbFile(path, lines))


def structure_of(path: Path, file: AtomFile) -> Structure:
    """The atoms of a parsed file."""
    if not (rows := file.atoms()):
        raise InputError(f"{path}: cannot be read as PDB or mmCIF: it has no atoms")
    column = dict(zip(Atom._fields, zip(*rows, strict=True), strict=True))
    occupancy, positions = np.array(column["occupancy"]), np.array([column[a] for a in "xyz"]).T
    if (lost := ~np.isfinite(positions).all(1)).any():
        raise InputError(f"{path}: atom {lost.argmax() + 1} has no position")
    kinds = column["residue_name"]
    assemblies = [operators for operators in file.assemblies() if _makes_copies(operators)]
    return Structure(
        path,
        ".cif" if isinstance(file, CifFile) else ".pdb",
        positions,
        np.array(list(map(_electrons, column["element"], column["name"], kinds))),
        np.where(np.isfinite(occupancy), occupancy, 1.0),
        np.array([kind in _WATERS for kind in kinds]),
        _runs(list(zip(column["model"], column["residue"], strict=True))),
        _numbered(column["model"]),
        np.array(column["chain"]),
        np.array(column["strand"]),
        np.array(column["number"], float),
        np.array(column["insertion"]),
        np.array(column["alternate"]),
        assemblies,
        file.without_assemblies() if assemblies else file,
    )


def write_structure(
    path: Path, structure: Structure, frames: Sequence[Array], absent: Sequence[Array] | None = None
) -> None:
    """Write `structure.text(frames, absent)` atomically, gzipped if the name says so."""
    text = structure.text(frames, absent)
    with replacing(path) as temporary:
        zipped = path.suffix.lower() == ".gz"
        temporary.write_bytes(gzip.compress(text, 6, mtime=0) if zipped else text)


def _makes_copies(operators: list[Operator]) -> bool:
    matrices = np.array([operator.matrix for operator in operators])
    return bool(np.isfinite(matrices).all()) and not np.allclose(matrices, np.eye(3, 4), atol=1e-3)


def _numbered(keys: Sequence[object]) -> Array:
    numbers: dict[object, int] = {}
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys])


def _runs(keys: Sequence[object]) -> Array:
    """Equal neighbours get one number. A key may come again, as where residue numbers wrap."""
    return np.r_[0, np.cumsum(np.diff(_numbered(keys)) != 0)]


@cache
def _electrons(element: str, name: str, residue: str) -> int:
    """Without an element the name tells: CA is a carbon, but in a residue CA it is calcium."""
    guess = name if name == residue else name.lstrip("0123456789")[:1]
    return gemmi.Element(element).atomic_number or gemmi.Element(guess).atomic_number or 6
