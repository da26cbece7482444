"""The mmCIF format, parsed by gemmi and written in the fixed columns of the PDB's own files.

ChimeraX takes a header that names the PDBx dictionary as a promise of such columns: it finds them
in the first row of atoms, and cuts all other rows at the same places.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import product
from math import prod
from pathlib import Path

import gemmi
import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.io.atom_table import Atom, Operator, Subunit

_Columns = dict[str, list[str]]  # values as they are written, quotes and all

_SITES = "_atom_site."
_RESIDUE = ("auth_asym_id", "label_asym_id", "auth_seq_id", "label_seq_id", "pdbx_pdb_ins_code")
_ASSEMBLY = ("_pdbx_struct_assembly", "_pdbx_struct_oper_list.", "_struct_ncs_oper.")
# Tables that a copy of a chain needs too.
_OF_CHAINS = ("_struct_conf.", "_struct_sheet_range.", "_struct_conn.", "_struct_mon_prot_cis.")
_MOST_OPERATORS = 10_000  # of one assembly; the largest viruses have a few thousand
_WIDEST = 200  # characters of a value that is still padded


@dataclass(frozen=True)
class CifFile:
    """An `AtomFile`: the atoms of its first block that has any, and the document without them."""

    path: Path
    rest: gemmi.cif.Document
    block: int
    sites: _Columns

    @classmethod
    def parse(cls, path: Path, content: bytes) -> "CifFile":
        try:
            text = content.decode()
        except UnicodeError:
            text = content.decode("latin-1")
        try:
            document = gemmi.cif.read_string(text + "\n")
        except (RuntimeError, ValueError) as error:
            cause = re.sub(r"^(string|data):", "line ", str(error))
            raise InputError(f"{path}: cannot be read as mmCIF: {cause}") from None
        for index, block in enumerate(document):
            if sites := block.get_mmcif_category(_SITES, raw=True):
                for category in _SITES, "_atom_site_anisotrop.":
                    block.find_mmcif_category(category).erase()
                return cls(path, document, index, sites)
        return cls(path, document, 0, {})

    def atoms(self) -> list[Atom]:
        sites = self.sites
        if not sites:
            return []
        if missing := [axis for axis in "xyz" if _key(sites, f"Cartn_{axis}") not in sites]:
            raise InputError(f"{self.path}: its atoms have no _atom_site.Cartn_{missing[0]}")
        numbers = ("occupancy", "cartn_x", "cartn_y", "cartn_z")
        rows = zip(
            _texts(sites, "pdbx_pdb_model_num"),
            zip(*(_texts(sites, name) for name in _RESIDUE), strict=True),
            _texts(sites, "auth_asym_id", "label_asym_id"),
            _texts(sites, "label_asym_id", "auth_asym_id"),
            map(gemmi.cif.as_number, _texts(sites, "auth_seq_id", "label_seq_id")),
            _texts(sites, "pdbx_pdb_ins_code"),
            _texts(sites, "label_comp_id", "auth_comp_id"),
            _texts(sites, "label_atom_id", "auth_atom_id"),
            _texts(sites, "type_symbol"),
            _texts(sites, "label_alt_id"),
            *(map(gemmi.cif.as_number, _texts(sites, name)) for name in numbers),
            strict=True,
        )
        return list(map(Atom._make, rows))

    def assemblies(self) -> list[list[Operator]]:
        """Those that it describes, or else all its operators as one; then the NCS copies."""
        listed, recipes, ncs = (
            self.rest[self.block].get_mmcif_category(name, raw=True)
            for name in ("_pdbx_struct_oper_list", "_pdbx_struct_assembly_gen", "_struct_ncs_oper")
        )
        matrices = dict(zip(_texts(listed, "id"), _matrices(listed), strict=True))
        found: dict[str, list[Operator]] = {}
        fields = ("assembly_id", "oper_expression", "asym_id_list")
        for name, expression, strands in zip(*(_texts(recipes, f) for f in fields), strict=True):
            named = frozenset(re.findall(r"[^\s,]+", strands)) or None
            products = _products(expression, matrices)
            found.setdefault(name, []).extend(Operator(matrix[:3], named) for matrix in products)
        if not recipes:
            found[""] = [Operator(matrix[:3]) for matrix in matrices.values()]
        coded = zip(_texts(ncs, "code"), _matrices(ncs), strict=True)
        pending = [Operator(matrix[:3]) for code, matrix in coded if code == "generate"]
        return [operators for operators in (*found.values(), pending) if operators]

    def without_assemblies(self) -> "CifFile":
        rest = gemmi.cif.read_string(self.rest.as_string())
        for category in rest[self.block].get_mmcif_category_names():
            if category.lower().startswith(_ASSEMBLY):
                rest[self.block].find_mmcif_category(category).erase()
        return replace(self, rest=rest)

    def rebuilt(self, subunits: Sequence[Subunit], one_conformer: bool = False) -> "CifFile":
        pieces = [_renamed(_rows(self.sites, s.rows.tolist()), s) for s in subunits]
        sites, count = _stacked(pieces), sum(len(subunit.rows) for subunit in subunits)
        new = {"id": list(map(str, range(1, count + 1))), "pdbx_PDB_model_num": ["1"] * count}
        new |= {"label_alt_id": ["."] * count} if one_conformer else {}
        sites |= {key: new[name] for name in new if (key := _key(sites, name)) in sites}
        rest = gemmi.cif.read_string(self.rest.as_string())
        for category in ("_struct_asym.", *_OF_CHAINS):
            if table := rest[self.block].get_mmcif_category(category, raw=True):
                table = _with_copies(table, subunits, category == "_struct_asym.")
                rest[self.block].set_mmcif_category(category, table, raw=True)
        return replace(self, rest=rest, sites=sites)

    def text(self, frames: Sequence[Array], absent: Sequence[Array]) -> bytes:
        """The atoms end their block, joined a frame at a time: one table of all takes gigabytes."""
        sites, count = self.sites, len(frames[0])
        # No value of a column that changes is wider than one of these.
        ends = [f"{x:.3f}" for frame in frames for x in (frame.min(), frame.max())]
        widest = dict.fromkeys(("Cartn_x", "Cartn_y", "Cartn_z"), ends)
        if len(frames) > 1:
            models = _texts(sites, "pdbx_pdb_model_num")
            sites = _rows(sites, [row for row, model in enumerate(models) if model == models[0]])
            widest |= {"id": [str(count * len(frames))], "pdbx_PDB_model_num": [str(len(frames))]}
        occupancy = sites.get(_key(sites, "occupancy"), ["1.00"] * count)
        if any(gone.any() for gone in absent):
            widest["occupancy"] = ["0.00", *occupancy]
        columns = sites | {_key(sites, name): values for name, values in widest.items()}
        row = "".join(f"%-{max(map(len, values))}s " for values in columns.values()) + "\n"
        loop = ["loop_\n", *(f"{_SITES}{name}\n" for name in columns)]
        for number, (frame, gone) in enumerate(zip(frames, absent, strict=True)):
            new = {f"Cartn_{a}": [f"{x:.3f}" for x in frame[:, i]] for i, a in enumerate("xyz")}
            new["id"] = list(map(str, range(number * count + 1, (number + 1) * count + 1)))
            new["pdbx_PDB_model_num"] = [str(number + 1)] * count
            new["occupancy"] = np.where(gone, "0.00", occupancy).tolist()
            columns |= {_key(sites, name): new[name] for name in widest}
            loop.append("".join(row % values for values in zip(*columns.values(), strict=True)))
        style = gemmi.cif.WriteOptions(gemmi.cif.Style.Pdbx)
        style.align_loops = _WIDEST
        blocks = [block.as_string(style) for block in self.rest]
        blocks[self.block] += "".join([*loop, "#\n"])
        return "".join(blocks).encode()


def _key(table: _Columns, name: str) -> str:
    """A column's name in the table's own letter case."""
    return next((key for key in table if key.lower() == name.lower()), name)


def _texts(table: _Columns, *names: str) -> list[str]:
    """The first of these columns that the table has, unquoted; else an empty text a row."""
    for key in (_key(table, name) for name in names):
        if key in table:
            return list(map(gemmi.cif.as_string, table[key]))
    return [""] * len(next(iter(table.values()), ()))


def _rows(table: _Columns, rows: list[int]) -> _Columns:
    return {name: [values[row] for row in rows] for name, values in table.items()}


def _stacked(tables: Sequence[_Columns]) -> _Columns:
    return {name: [value for table in tables for value in table[name]] for name in tables[0]}


def _respelled(values: list[str], names: Mapping[str, str]) -> list[str]:
    return [names.get(gemmi.cif.as_string(value), value) for value in values]


def _renamed(table: _Columns, subunit: Subunit) -> _Columns:
    kinds = {"auth_asym_id": subunit.chains, "label_asym_id": subunit.strands}
    return table | {
        name: _respelled(values, names)
        for name, values in table.items()
        for ending, names in kinds.items()
        if name.lower().endswith(ending)
    }


def _with_copies(table: _Columns, subunits: Sequence[Subunit], of_strands: bool) -> _Columns:
    """The table, with its rows again for each subunit that renames their chains."""
    key, pieces = _key(table, "id"), [table]
    for number, subunit in enumerate(subunits, 1):
        copy = _renamed(table, subunit)
        if of_strands and key in table:
            copy[key] = _respelled(table[key], subunit.strands)
        before, after = (zip(*t.values(), strict=True) for t in (table, copy))
        pairs = enumerate(zip(before, after, strict=True))
        copy = _rows(copy, [row for row, (old, new) in pairs if old != new])
        if not of_strands and key in table:
            copy[key] = [gemmi.cif.quote(f"{name}_{number}") for name in _texts(copy, key)]
        pieces.append(copy)
    return _stacked(pieces)


def _matrices(table: _Columns) -> Array:
    """Each row's operator (n, 4, 4)."""
    names = [f"matrix[{i}][{j}]" if j < 4 else f"vector[{i}]" for i in "123" for j in (1, 2, 3, 4)]
    values = np.array([list(map(gemmi.cif.as_number, _texts(table, name))) for name in names])
    return np.c_[values.T, np.tile([0, 0, 0, 1], (values.shape[1], 1))].reshape(-1, 4, 4)


def _products(expression: str, matrices: Mapping[str, Array]) -> list[Array]:
    """The operators that "1,2", "(1-60)" or "(X0)(1-5,8)" stands for; the last acts first."""
    factors = []
    for group in re.findall(r"[^()]+", "".join(expression.split())):
        names: list[str] = []
        for item in group.split(","):
            if ends := re.fullmatch(r"([0-9]{1,5})-([0-9]{1,5})", item):
                names += map(str, range(int(ends[1]), int(ends[2]) + 1))
            else:
                names.append(item)
        factors.append([matrices[name] for name in names if name in matrices])
    if not factors or prod(map(len, factors)) > _MOST_OPERATORS:
        return []
    return [reduce(np.matmul, chosen) for chosen in product(*factors)]
