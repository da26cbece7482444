"""Atomic models in PDB or mmCIF: their atoms in file order, and the same file with them moved.

Only coordinates are rewritten, so names, serial numbers, bonds and headers stay as they were.
Anisotropic B-factors are left out, since they would not turn with their atoms.
"""

import gzip
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

import gemmi
import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.files import reading, replacing, text_chunks

_NAME = re.compile(r"\.(?:(pdb\d*|ent)|cif|mmcif)(\.gz)?$", re.I)
_ATOM = re.compile(rb"ATOM[ \d]|HETATM")  # a serial number past 99,999 may begin early
_DISPLACED = re.compile(rb"[^A-Z]*(ATOM|HETATM)\b")  # indented, or with tabs
_STALE = (b"ANISOU", b"SIGATM", b"SIGUIJ", b"MASTER")
_FRAMING = (b"MODEL", b"END", b"NUMMDL")
_WATERS = {"HOH", "DOD", "WAT", "H2O", "SOL", "TIP", "TIP3"}
_CIF_RESIDUE = ("auth_asym_id", "label_asym_id", "auth_seq_id", "label_seq_id", "pdbx_pdb_ins_code")

# model, residue (any key), residue's name, atom's name, element, occupancy, x, y, z
_Atom = tuple[object, object, str, str, str, float, float, float, float]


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
    # The file with atoms at [(N, 3)], or with its first model at each of several [(n, 3), ...].
    text: Callable[[Sequence[Array]], bytes]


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
        document = _document(path, b"\n".join(lines))
        atoms, suffix = list(_cif_atoms(path, document)), ".cif"
    else:
        atoms, suffix = list(_pdb_atoms(path, lines)), ".pdb"
    if not atoms:
        raise InputError(f"{path}: cannot be read as PDB or mmCIF: it has no atoms")
    in_model, in_residue, kinds, names, elements, *numbers = zip(*atoms, strict=True)
    occupancy, positions = np.array(numbers[0]), np.column_stack(numbers[1:])
    if (lost := ~np.isfinite(positions).all(1)).any():
        raise InputError(f"{path}: atom {lost.argmax() + 1} has no position")
    models = _numbered(in_model)
    return Structure(
        path,
        suffix,
        positions,
        np.array(list(map(_electrons, elements, names, kinds))),
        np.where(np.isfinite(occupancy), occupancy, 1.0),
        np.array([kind in _WATERS for kind in kinds]),
        _runs(list(zip(in_model, in_residue, strict=True))),
        models,
        partial(_cif_text, document, models) if suffix == ".cif" else partial(_pdb_text, lines),
    )


def write_structure(path: Path, structure: Structure, frames: Sequence[Array]) -> None:
    """Write `structure.text(frames)` atomically, gzipped if the name says so."""
    text = structure.text(frames)
    with replacing(path) as temporary:
        zipped = path.suffix.lower() == ".gz"
        temporary.write_bytes(gzip.compress(text, 6, mtime=0) if zipped else text)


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


def _pdb_atoms(path: Path, lines: list[bytes]) -> Iterator[_Atom]:
    model = 0
    for number, raw in enumerate(lines, 1):
        model += raw.startswith((b"MODEL", b"END"))  # some tools end each model with END alone
        if not _ATOM.match(raw):
            if _DISPLACED.match(raw):
                raise InputError(f"{path}: line {number} is an atom that is not in PDB's columns")
            continue
        line = raw.decode("ascii", "replace")
        try:
            x, y, z = (float(line[at : at + 8]) for at in (30, 38, 46))
            if len(line) < 54:
                raise ValueError
        except ValueError:
            raise InputError(
                f"{path}: line {number} should have x, y and z in columns 31 to 54, and has "
                f"'{line[30:54]}'"
            ) from None
        kind, name, element = line[17:21].strip(), line[12:16].strip(), line[76:78].strip()
        occupancy = gemmi.cif.as_number(line[54:60].strip())
        yield model, (line[21:27], line[72:76].strip()), kind, name, element, occupancy, x, y, z


def _pdb_text(lines: list[bytes], frames: Sequence[Array]) -> bytes:
    def moved(records: list[bytes], frame: Array) -> Iterator[bytes]:
        places = iter(frame.tolist())
        for line in records:
            if _ATOM.match(line):
                yield line[:30] + b"".join((b"%8.3f" % x)[:8] for x in next(places)) + line[54:]
            else:
                yield line

    lines = [line for line in lines if not line.startswith(_STALE)]
    if len(frames) == 1:
        return b"\n".join([*moved(lines, frames[0]), b""])
    atoms = [number for number, line in enumerate(lines) if _ATOM.match(line)]
    first, end = atoms[0], atoms[len(frames[0]) - 1] + 1
    end += b"".join(lines[end : end + 1]).startswith(b"TER")
    out = [line for line in lines[:first] if not line.startswith(_FRAMING)]
    for number, frame in enumerate(frames, 1):
        out += [b"MODEL     %4d" % number, *moved(lines[first:end], frame), b"ENDMDL"]
    bonds = dict.fromkeys(line for line in lines[end:] if line.startswith(b"CONECT"))
    return b"\n".join([*out, *bonds, b"END", b""])


def _document(path: Path, content: bytes) -> gemmi.cif.Document:
    try:
        text = content.decode()
    except UnicodeError:
        text = content.decode("latin-1")
    try:
        return gemmi.cif.read_string(text + "\n")
    except (RuntimeError, ValueError) as error:
        cause = re.sub(r"^(string|data):", "line ", str(error))
        raise InputError(f"{path}: cannot be read as mmCIF: {cause}") from None


def _sites(document: gemmi.cif.Document) -> tuple[gemmi.cif.Block | None, dict[str, list[str]]]:
    """The first block with atoms, and its columns as they are written."""
    for block in document:
        if columns := block.get_mmcif_category("_atom_site", raw=True):
            return block, columns
    return None, {}


def _cif_atoms(path: Path, document: gemmi.cif.Document) -> Iterator[_Atom]:
    columns = {name.lower(): values for name, values in _sites(document)[1].items()}
    if not columns:
        return iter(())
    if missing := [axis for axis in "xyz" if f"cartn_{axis}" not in columns]:
        raise InputError(f"{path}: its atoms have no _atom_site.Cartn_{missing[0]}")

    def texts(*names: str) -> list[str]:
        found = next((columns[n] for n in names if n in columns), ["?"] * len(columns["cartn_x"]))
        return list(map(gemmi.cif.as_string, found))

    numbers = ("occupancy", "cartn_x", "cartn_y", "cartn_z")
    return zip(
        texts("pdbx_pdb_model_num"),
        zip(*map(texts, _CIF_RESIDUE), strict=True),
        texts("label_comp_id", "auth_comp_id"),
        texts("label_atom_id", "auth_atom_id"),
        texts("type_symbol"),
        *(map(gemmi.cif.as_number, texts(name)) for name in numbers),
        strict=True,
    )


def _cif_text(original: gemmi.cif.Document, models: Array, frames: Sequence[Array]) -> bytes:
    """The atoms end their block, joined a frame at a time: one table of all takes gigabytes."""
    document = gemmi.cif.read_string(original.as_string())
    block, columns = _sites(document)
    assert block is not None
    for category in "_atom_site", "_atom_site_anisotrop":
        block.find_mmcif_category(category).erase()
    if len(frames) > 1:
        first = np.flatnonzero(models == 0).tolist()
        columns = {name: [values[row] for row in first] for name, values in columns.items()}
    spelled, rows = {name.lower(): name for name in columns}, []
    for number, frame in enumerate(frames):
        new = {f"Cartn_{a}": [f"{x:.3f}" for x in v] for a, v in zip("xyz", frame.T, strict=True)}
        if len(frames) > 1:
            new["id"] = [str(number * len(frame) + row + 1) for row in range(len(frame))]
            new["pdbx_PDB_model_num"] = [str(number + 1)] * len(frame)
        columns |= {spelled.get(name.lower(), name): values for name, values in new.items()}
        rows.append("".join(" ".join(row) + "\n" for row in zip(*columns.values(), strict=True)))
    loop = "".join(["loop_\n", *(f"_atom_site.{name}\n" for name in columns), *rows, "#\n"])
    style = gemmi.cif.WriteOptions(gemmi.cif.Style.Pdbx)
    return "".join(b.as_string(style) + loop * (b.name == block.name) for b in document).encode()
