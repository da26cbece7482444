"""The PDB format: fixed columns, read as gemmi and ChimeraX read them."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import groupby
from pathlib import Path

import gemmi
import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.atom_table import Atom, Operator, Subunit

_ATOM = re.compile(rb"ATOM[ \d]|HETATM")  # a serial number past 99,999 may begin early
_DISPLACED = re.compile(rb"[^A-Z]*(ATOM|HETATM)\b")  # indented, or with tabs
_STALE = (b"ANISOU", b"SIGATM", b"SIGUIJ", b"MASTER")
_FRAMING = (b"MODEL", b"END", b"NUMMDL")
_MATRIX_ROW = re.compile(rb"(?:REMARK 350 +BIOMT|MTRIX)([123]) +(\d+)((?:\s*[-+]?\d*\.\d+){4})(.*)")
_DECIMAL = re.compile(rb"[-+]?\d*\.\d+")
# Records that a copy of a chain needs too, and the columns where they name chains. The column
# before each is free for a name of two letters.
_OF_CHAINS = {
    b"SEQRES": (11,),
    b"HELIX ": (19, 31),
    b"SHEET ": (21, 32, 49, 64),
    b"SSBOND": (15, 29),
    b"LINK  ": (21, 51),
    b"CISPEP": (15, 29),
}


@dataclass(frozen=True)
class PdbFile:
    """An `AtomFile`."""

    path: Path
    lines: list[bytes]

    def atoms(self) -> list[Atom]:
        model, atoms = 0, []
        for number, raw in enumerate(self.lines, 1):
            model += raw.startswith((b"MODEL", b"END"))  # some tools end a model with END alone
            if _ATOM.match(raw):
                atoms.append(self._atom(model, number, raw.decode("ascii", "replace")))
            elif _DISPLACED.match(raw):
                raise InputError(
                    f"{self.path}: line {number} is an atom that is not in PDB's columns"
                )
        return atoms

    def _atom(self, model: int, number: int, line: str) -> Atom:
        try:
            x, y, z = (float(line[at : at + 8]) for at in (30, 38, 46))
            if len(line) < 54:
                raise ValueError
        except ValueError:
            raise InputError(
                f"{self.path}: line {number} should have x, y and z in columns 31 to 54, and has "
                f"'{line[30:54]}'"
            ) from None
        chain = line[20:22].strip()
        return Atom(
            model,
            (line[20:27], line[72:76].strip()),
            chain,
            chain,
            _residue_number(line[22:26]),
            line[26].strip(),
            line[17:20].strip(),
            line[12:16].strip(),
            line[76:78].strip(),
            line[16].strip(),
            gemmi.cif.as_number(line[54:60].strip()),
            *(x, y, z),
        )

    def assemblies(self) -> list[list[Operator]]:
        """REMARK 350's, then the copies that MTRIX records ask for."""
        found: list[list[Operator]] = [[]]
        pending: list[Operator] = []
        chains: frozenset[str] = frozenset()
        rows: list[list[float]] = []
        for line in self.lines:
            if match := _MATRIX_ROW.match(line):
                rows = [] if match[1] == b"1" else rows
                rows.append([float(x) for x in _DECIMAL.findall(match[3])])
                if len(rows) == 3 and line.startswith(b"REMARK"):
                    found[-1].append(Operator(np.array(rows), chains or None))
                elif len(rows) == 3 and match[4].split()[:1] != [b"1"]:  # 1: the copy is there
                    pending.append(Operator(np.array(rows)))
            elif line.startswith(b"REMARK 350"):
                label, _, names = line.decode("ascii", "replace").partition(":")
                if "BIOMOLECULE" in label:
                    found, chains = [*found, []], frozenset()
                elif "CHAINS" in label:
                    listed = frozenset(re.findall(r"[^\s,]+", names)) - {"NULL"}
                    chains = listed if "APPLY" in label else chains | listed
        return [operators for operators in (*found, pending) if operators]

    def without_assemblies(self) -> "PdbFile":
        gone = (b"REMARK 300", b"REMARK 350", b"MTRIX")
        return replace(self, lines=[line for line in self.lines if not line.startswith(gone)])

    def rebuilt(self, subunits: Sequence[Subunit], one_conformer: bool = False) -> "PdbFile":
        lines = [line for line in self.lines if not line.startswith(_STALE)]
        places = [number for number, line in enumerate(lines) if _ATOM.match(line)]
        bonds = list(dict.fromkeys(line for line in lines if line.startswith(b"CONECT")))
        head: list[bytes] = []
        body: list[bytes] = []
        tail: list[bytes] = []
        for subunit in subunits:
            serials = {}
            for place in (places[row] for row in subunit.rows):
                line = _renamed(lines[place], (21,), subunit.chains)
                if one_conformer:
                    line = line[:16] + b" " + line[17:]
                serials[line[6:11].strip()] = serial = _serial(len(body) + 1)
                body.append((b"ATOM  " if line[:4] == b"ATOM" else b"HETATM") + serial + line[11:])
                if b"".join(lines[place + 1 : place + 2]).startswith(b"TER"):
                    body.append(b"TER")
            body += [b"TER"] * (body[-1] != b"TER" and len(subunits) > 1)
            tail += _bonds(bonds, serials)
        for kind, group in _by_record(lines[: places[0]]):
            head += [] if kind.startswith(_FRAMING) else group
            for subunit in subunits if kind in _OF_CHAINS else ():
                copies = (_renamed(line, _OF_CHAINS[kind], subunit.chains) for line in group)
                head += [copy for copy, line in zip(copies, group, strict=True) if copy != line]
        return replace(self, lines=[*head, *body, *tail, b"END"])

    def text(self, frames: Sequence[Array], absent: Sequence[Array]) -> bytes:
        lines = [line for line in self.lines if not line.startswith(_STALE)]
        if len(frames) == 1:
            return b"\n".join([*_moved(lines, frames[0], absent[0]), b""])
        atoms = [number for number, line in enumerate(lines) if _ATOM.match(line)]
        first, end = atoms[0], atoms[len(frames[0]) - 1] + 1
        end += b"".join(lines[end : end + 1]).startswith(b"TER")
        out = [line for line in lines[:first] if not line.startswith(_FRAMING)]
        for number, (frame, gone) in enumerate(zip(frames, absent, strict=True), 1):
            out += [b"MODEL     %4d" % number, *_moved(lines[first:end], frame, gone), b"ENDMDL"]
        bonds = dict.fromkeys(line for line in lines[end:] if line.startswith(b"CONECT"))
        return b"\n".join([*out, *bonds, b"END", b""])


def _moved(records: list[bytes], frame: Array, absent: Array) -> Iterator[bytes]:
    atoms = zip(frame.tolist(), absent.tolist(), strict=True)
    for line in records:
        if _ATOM.match(line):
            place, gone = next(atoms)
            rest = b"  0.00" + line[60:] if gone else line[54:]
            yield line[:30] + b"".join((b"%8.3f" % x)[:8] for x in place) + rest
        else:
            yield line


@cache
def _residue_number(field: str) -> float:
    """Past 9999 the columns count on in base 36, from A000."""
    if re.fullmatch(r"\s*-?[0-9]+\s*", field):
        return int(field)
    if re.fullmatch("[A-Z][0-9A-Z]{3}", field):
        return int(field, 36) - int("A000", 36) + 10_000
    return np.nan


def _serial(number: int) -> bytes:
    if number < 100_000:
        return b"%5d" % number
    return np.base_repr(number - 100_000 + int("A0000", 36), 36).encode()


def _by_record(lines: list[bytes]) -> Iterator[tuple[bytes, list[bytes]]]:
    for kind, group in groupby(lines, lambda line: line[:6]):
        yield kind, list(group)


def _renamed(line: bytes, columns: Sequence[int], names: Mapping[str, str]) -> bytes:
    for column in columns:
        chain = line[column - 1 : column + 1].decode("ascii", "replace").strip()
        if chain in names and (chain or line[column + 1 : column + 6].strip()):
            line = line[: column - 1] + names[chain].rjust(2).encode() + line[column + 1 :]
    return line


def _bonds(records: list[bytes], serials: Mapping[bytes, bytes]) -> Iterator[bytes]:
    """CONECT records with new serial numbers, but for atoms that have none."""
    for line in records:
        first, *others = (serials.get(line[at : at + 5].strip()) for at in range(6, 31, 5))
        if first and any(others):
            yield b"".join([b"CONECT", first, *filter(None, others)])
