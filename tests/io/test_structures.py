"""Atomic models: read in file order, and written back with nothing changed but positions."""

import gzip

import gemmi
import numpy as np
import pytest

from hypermol.errors import InputError
from hypermol.io.structures import read_structure, write_structure

# A ligand of chain A comes after chain B, where a reader that sorts by chain would move it.
PDB = """\
REMARK   1 Ångström
ATOM      1  N   SER A  10      11.000 -12.500   3.250  1.00 20.00           N
ANISOU    1  N   SER A  10     2406   1892   1614    198    519   -328       N
ATOM      2  CA ASER A  10      12.000 -12.000   3.000  0.60 20.00
ATOM      3  CA BSER A  10      12.100 -12.100   3.100  0.40 20.00
ATOM      4 1HB  SER A  10A   -100.000-200.000-300.000
TER       5      SER A  10A
ATOM      6  SG  CYS B  10       1.000   2.000   3.000  1.00 20.00           S
HETATM    9 CA    CA A 301       4.000   5.000   6.000  1.00 20.00
HETATM   10  O   HOH B 401       7.000   8.000   9.000  1.00 20.00           O
CONECT    6    9
END
"""
CIF = """\
# made by a program
data_model
_struct.title 'A title; with marks'
loop_
_atom_site.id
_atom_site.type_symbol
_atom_site.label_atom_id
_atom_site.label_alt_id
_atom_site.label_comp_id
_atom_site.label_asym_id
_atom_site.auth_seq_id
_atom_site.Cartn_x
_atom_site.Cartn_y
_atom_site.Cartn_z
7 O "O5'" . DA LONG 1 1.0 2.0 3.0
3 P P . DA LONG 1 4.0 5.0 6.0
5 ZN ZN . ZN B 1 7.0 8.0 9.0
loop_
_atom_site_anisotrop.id
_atom_site_anisotrop.U[1][1]
7 0.2
data_restraints
_chem_comp.id LIG
"""


def read(tmp_path, content, name="model.pdb"):
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_structure(tmp_path / name)


@pytest.mark.parametrize(
    "saved",
    [
        PDB.replace("ATOM ", "ATOM\N{NO-BREAK SPACE}"),
        PDB.replace("\n", "\r\n").encode("cp1252"),
        PDB.replace("\n", "\r").encode("utf-16"),
        gzip.compress(PDB.split("\n", 1)[1].encode("utf-8-sig")),
    ],
    ids=["pasted", "windows", "utf16", "gzip"],
)
def test_pdb_atoms_come_in_file_order(tmp_path, saved):
    structure = read(tmp_path, saved)
    assert structure.positions[:, 0].tolist() == [11, 12, 12.1, -100, 1, 4, 7]
    assert structure.positions[3].tolist() == [-100, -200, -300]
    assert structure.residues.tolist() == [0, 0, 0, 1, 2, 3, 4]
    assert structure.electrons.tolist() == [7, 6, 6, 1, 16, 20, 8]
    assert structure.occupancy.tolist() == [1, 0.6, 0.4, 1, 1, 1, 1]
    assert structure.water.tolist() == [False] * 6 + [True]


def test_only_a_pdbs_coordinates_change(tmp_path):
    structure = read(tmp_path, PDB)
    kept = "".join(line for line in PDB.splitlines(True) if not line.startswith("ANISOU"))
    assert structure.text([structure.positions]).decode() == kept
    moved = structure.text([structure.positions - [0, 0, 900]]).decode()
    assert "A   -100.000-200.000-1200.00\nTER" in moved


def test_an_mmcif_keeps_its_other_columns_and_blocks(tmp_path):
    structure = read(tmp_path, CIF, "named.txt")
    assert structure.suffix == ".cif" and structure.residues.tolist() == [0, 0, 1]
    assert structure.electrons.tolist() == [8, 15, 30]
    model, more = gemmi.cif.read_string(structure.text([structure.positions + 0.5]))
    assert more.find_value("_chem_comp.id") == "LIG"
    assert model.find_value("_struct.title") == "'A title; with marks'"
    sites = model.get_mmcif_category("_atom_site")
    assert sites["id"] == ["7", "3", "5"] and sites["label_atom_id"] == ["O5'", "P", "ZN"]
    assert sites["Cartn_y"] == ["2.500", "5.500", "8.500"]
    assert not model.get_mmcif_category("_atom_site_anisotrop")


@pytest.mark.parametrize(("text", "name"), [(PDB, "a.pdb"), (CIF, "a.cif")], ids=["pdb", "cif"])
def test_a_series_of_a_series_has_only_its_own_models(tmp_path, text, name):
    structure = read(tmp_path, text, name)
    start, path = structure.positions, tmp_path / f"{name}.gz"
    for count in 3, 2:
        write_structure(path, structure, [start + step for step in range(count)])
        structure = read_structure(path)
        assert np.bincount(structure.models).tolist() == [len(start)] * count
        models = gemmi.read_structure(str(path), merge_chain_parts=False)
        found = [[c.atom.pos.tolist() for c in model.all()] for model in models]
        np.testing.assert_allclose(found, [start + step for step in range(count)], atol=1e-3)


def test_a_real_structure_is_read_as_gemmi_reads_it(sample_data, tmp_path):
    path = sample_data / "structures/1hzh.pdb.gz"
    theirs = gemmi.read_structure(str(path), merge_chain_parts=False)
    atoms = [found.atom for found in theirs[0].all()]
    for ours in read_structure(path), read(tmp_path, theirs.make_mmcif_document().as_string()):
        np.testing.assert_allclose(ours.positions, [atom.pos.tolist() for atom in atoms])
        assert ours.electrons.tolist() == [atom.element.atomic_number for atom in atoms]
        assert ours.residues[-1] + 1 == sum(len(chain) for chain in theirs[0])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no atoms"),
        (PDB.replace("-12.500", "-12,500"), "line 2 should have x, y and z"),
        (PDB[: PDB.index("3.250") + 3], "line 2 should have x, y and z"),
        (PDB.replace("  11.000", "     nan"), "atom 1 has no position"),
        (PDB.replace("HETATM    9", " HETATM   9"), "line 9 is an atom that is not in"),
        (CIF.replace("5.0 6.0", "? 6.0"), "atom 2 has no position"),
        (CIF.replace(" 9.0", ""), "cannot be read as mmCIF"),
        (CIF.replace("Cartn_", "fract_"), "no _atom_site.Cartn_x"),
        (gzip.compress(PDB.encode())[:-9], "truncated"),
    ],
    ids=range(9),
)
def test_a_damaged_file_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=rf"model\.pdb: .*{message}"):
        read(tmp_path, text)
