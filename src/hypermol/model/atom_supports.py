"""The residues of a fitted atomic model as a region of space."""

import hashlib
from functools import lru_cache
from pathlib import Path

import numpy as np
from scipy.ndimage import distance_transform_edt

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.assemblies import one_molecule
from hypermol.io.files import require_file
from hypermol.io.frames import Frame
from hypermol.io.structures import Structure, read_structure
from hypermol.model.masks import FINEST, Region, warn_of_place
from hypermol.model.residue_lists import named_atoms

_MARGIN = 8.0  # Å about each atom: side chains that a model lacks, a rough fit, and a map's blur
_SPACING = 2.0  # Å


def middle_of(path: Path) -> Array:
    """The centre (3,) of a file's molecule, in its own coordinates."""
    structure, whole = _molecule(path)
    return structure.positions[whole].mean(0)


def atoms_digest(path: Path) -> str:
    """Tells one file's atoms from another's, whatever the files are called."""
    structure = _molecule(path)[0]
    columns = structure.positions, structure.chains, structure.numbers, structure.insertions
    return hashlib.sha256(b"".join(column.tobytes() for column in columns)).hexdigest()[:16]


def placed_structure(
    path: Path, width: float, box_center: Array | None = None
) -> tuple[Structure, Array]:
    """A file's atoms, and where (3,) the centre of a box `width` Å wide lies among them."""
    center = Frame(width).center_near(middle_of(path)) if box_center is None else box_center
    return _molecule(path)[0], center


def atoms_region(
    path: Path, residues: str | None, width: float, box_center: Array | None = None
) -> Region:
    """Where some residues lie, or all, in Å from the centre of a box `width` Å wide."""
    structure, whole = _molecule(path)
    chosen = whole & ~structure.water if residues is None else named_atoms(structure, residues)
    if not chosen.any():
        raise InputError(f"{path}: has nothing but waters")
    if box_center is None:
        box_center = Frame(width).center_near(middle_of(path))
        warn_of_place(path, Frame(width).doubt_near(middle_of(path)))
    points = structure.positions[chosen] - box_center
    inside = np.abs(points).max(1) <= width / 2
    if inside.mean() < 0.5:
        raise InputError(
            f"{path}: the residues lie mostly outside the box, {width:g} Å wide. Fit the model "
            "into a map of these particles, and save it relative to that map"
        )
    spacing = max(_SPACING, width / FINEST)
    cells, border = np.rint(points[inside] / spacing).astype(int), int(_MARGIN / spacing) + 1
    corner = cells.min(0) - border
    empty = np.ones((cells.max(0) + border + 1 - corner)[::-1], bool)
    empty[tuple((cells - corner).T[::-1])] = False
    return Region(distance_transform_edt(empty, spacing) <= _MARGIN, spacing, corner * spacing)


def _molecule(path: Path) -> tuple[Structure, Array]:
    """The structure, and which atoms make one molecule. All of a model's domains may name it."""
    require_file(path)
    status = path.stat()
    return _read(path, status.st_ino, status.st_size, status.st_ctime_ns)


@lru_cache(maxsize=1)
def _read(path: Path, *_stamp: int) -> tuple[Structure, Array]:
    structure = read_structure(path)
    return structure, one_molecule(structure)
