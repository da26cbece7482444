"""Models that are given in pieces or in several conformers, against gemmi's reading of them."""

import re

import gemmi
import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from hypermol.errors import InputWarning
from hypermol.io.assemblies import as_series, missing_copies, one_molecule, with_copies
from hypermol.io.structures import read_structure

SUBUNIT = """\
HELIX    1   1 ALA A    1  CYS A    2  1                                   2
ATOM      1  CA  ALA A   1      20.000   0.000   1.000  1.00 20.00           C
ATOM      2  CA  CYS A   2      23.000   2.000   2.000  1.00 20.00           C
ATOM      3  SG  CYS A   2      24.000   3.000   3.000  1.00 20.00           S
TER       4      CYS A   2
HETATM    5 ZN    ZN B 101      26.000   4.000   4.000  1.00 20.00          ZN
CONECT    3    5
"""
TURNS = Rotation.from_euler("z", [[0], [120], [240]], degrees=True).as_matrix()
OPERATORS = [np.c_[turn, np.array([5, -3, 0]) - turn @ [5, -3, 0]] for turn in TURNS]
HEAD = "REMARK 350 BIOMOLECULE: 1\nREMARK 350 APPLY THE FOLLOWING TO CHAINS: A,\n"
HEAD += "REMARK 350                    AND CHAINS: B\n"
BIOMT, MTRIX = (
    "".join(
        form.format(row + 1, number, *matrix[row])
        for number, matrix in enumerate(OPERATORS, 1)
        for row in range(3)
    )
    for form in (
        "REMARK 350   BIOMT{}{:4}{:10.6f}{:10.6f}{:10.6f}{:15.5f}\n",
        "MTRIX{}{:4}{:10.6f}{:10.6f}{:10.6f}{:15.5f}\n",
    )
)


def read(tmp_path, text):
    (tmp_path / "model").write_text(text)
    return read_structure(tmp_path / "model")


def as_cif(pdb):
    structure = gemmi.read_pdb_string(pdb)
    structure.setup_entities()
    return structure.make_mmcif_document().as_string()


def parsed(text):
    return gemmi.read_structure_string(text, False, gemmi.CoorFormat.Detect)


def places(model):
    return np.array([found.atom.pos.tolist() for found in model.all()])


def trimer():
    structure = gemmi.read_pdb_string(HEAD + BIOMT + SUBUNIT)
    structure.transform_to_assembly("1", gemmi.HowToNameCopiedChain.Short)
    return structure


@pytest.mark.parametrize("convert", [str, as_cif], ids=["pdb", "cif"])
@pytest.mark.parametrize("header", [HEAD + BIOMT, MTRIX], ids=["assembly", "ncs"])
def test_an_assembly_is_built_with_its_bonds_and_helices(tmp_path, convert, header):
    structure = read(tmp_path, convert(header + SUBUNIT))
    (operators,) = structure.assemblies
    whole = with_copies(structure, missing_copies(structure, operators))
    written = parsed(whole.text([whole.positions]))
    np.testing.assert_allclose(places(written[0]), places(trimer()[0]), atol=2e-3)
    assert [chain.name for chain in written[0]] == list("ABCDEF")
    assert [helix.start.chain_name for helix in written.helices] == list("ACE")
    assert not written.assemblies and not written.ncs
    serials = [found.atom.serial for found in written[0].all()]
    assert len(set(serials)) == 12
    if convert is str:
        assert written.conect_map == {serials[at]: [serials[at + 1]] for at in (2, 6, 10)}


def test_operators_apply_to_the_chains_that_they_name_or_else_to_all(tmp_path):
    for header, count in (BIOMT, 4), (HEAD.split(",")[0] + "\n" + BIOMT, 3):
        structure = read(tmp_path, header + SUBUNIT)
        copies = missing_copies(structure, *structure.assemblies)
        assert [len(rows) for rows, _ in copies] == [count, count]


def test_a_product_of_operators_applies_the_last_first(tmp_path):
    document = gemmi.cif.read_string(as_cif(HEAD + BIOMT + SUBUNIT))
    block = document[0]
    block.find_values("_pdbx_struct_assembly_gen.oper_expression")[0] = "(1-2)(3)"
    block.find_values("_pdbx_struct_oper_list.vector[3]")[1] = "30"
    block.find_values("_pdbx_struct_oper_list.vector[1]")[2] = "50"
    structure = read(tmp_path, document.as_string())
    second, third = (operator.copy() for operator in OPERATORS[1:])
    second[2, 3], third[0, 3] = 30, 50
    once = np.c_[structure.positions, np.ones(4)] @ third.T
    found = [where for _, where in missing_copies(structure, *structure.assemblies)]
    np.testing.assert_allclose(found, [once, np.c_[once, np.ones(4)] @ second.T], atol=1e-3)


def test_a_file_that_is_whole_already_gets_no_more_copies(tmp_path):
    structure = read(tmp_path, BIOMT + trimer().make_pdb_string())
    assert missing_copies(structure, structure.assemblies[0]) == []
    assert b"BIOMT" not in structure.text([structure.positions])


@pytest.mark.parametrize("convert", [str, as_cif], ids=["pdb", "cif"])
def test_models_side_by_side_are_subunits_and_models_over_each_other_are_not(tmp_path, convert):
    one = read(tmp_path, convert(SUBUNIT))
    apart = places(trimer()[0]).reshape(3, 4, 3)
    subunits = read(tmp_path, one.text(list(apart)).decode())
    shown, rows = as_series(subunits)
    series = parsed(shown.text([subunits.positions[rows] + step for step in range(2)]))
    for step, model in zip(range(2), series, strict=True):
        np.testing.assert_allclose(places(model), apart.reshape(-1, 3) + step, atol=2e-3)
        assert len({chain.name for chain in model}) == 6
    ensemble = read(tmp_path, one.text([one.positions + step for step in range(3)]).decode())
    assert one_molecule(ensemble).tolist() == [True] * 4 + [False] * 8


@pytest.mark.parametrize("convert", [str, as_cif], ids=["pdb", "cif"])
def test_a_series_keeps_the_commonest_conformer(tmp_path, convert):
    line = SUBUNIT.splitlines(True)[3]
    rare = line.replace("SG  CYS", "SG ACYS").replace("1.00 20", "0.30 20")
    common = rare.replace("ACYS", "BCYS").replace("0.30", "0.70").replace("24.0", "24.5")
    structure = read(tmp_path, convert(SUBUNIT.replace(line, rare + common)))
    with pytest.warns(InputWarning, match="alternate locations"):
        shown, rows = as_series(structure)
    for model in parsed(shown.text([structure.positions[rows]] * 2)):
        assert places(model)[:, 0].tolist() == [20, 23, 24.5, 26]
        assert not any(found.atom.has_altloc() for found in model.all())


def test_chain_names_of_two_letters_and_large_residue_numbers(tmp_path):
    text = SUBUNIT.replace("ALA A   1 ", "ALAAB  -1 ").replace("CYS A   2 ", "CYSABA00ZC")
    text = text.replace("ZN    ZN B", " O   HOHAA").replace("          ZN", "           O")
    (model,) = parsed(text)
    ours, theirs = read(tmp_path, text), list(model.all())
    assert ours.water.tolist() == [found.residue.is_water() for found in theirs] == [0, 0, 0, 1]
    assert ours.chains.tolist() == [found.chain.name for found in theirs]
    assert ours.numbers.tolist() == [found.residue.seqid.num for found in theirs]
    assert ours.insertions.tolist() == ["", "C", "C", ""]


@pytest.mark.parametrize("frames", [1, 12])
def test_mmcif_rows_can_be_cut_where_the_first_is(tmp_path, rng, frames):
    """That is how ChimeraX reads a file whose header names the PDBx dictionary."""
    header = "_audit_conform.dict_name mmcif_pdbx.dic\n_audit_conform.dict_version 5.397\n"
    structure = read(tmp_path, as_cif(SUBUNIT) + header)
    moved = rng.normal(size=(frames, 4, 3)) * 10.0 ** rng.integers(4, size=(frames, 4, 3))
    absent = rng.random((frames, 4)) < 0.5
    text = structure.text(list(moved), list(absent)).decode()
    rows = [line for line in text.splitlines() if line.startswith(("ATOM", "HETATM"))]
    starts = [word.start() for word in re.finditer(r"\S+", rows[0])]
    names = re.findall(r"(?m)^_atom_site\.(\w+)", text)
    cut = {
        name: [row[start:end].strip() for row in rows]
        for name, start, end in zip(names, starts, [*starts[1:], None], strict=True)
    }
    assert cut == gemmi.cif.read_string(text)[0].get_mmcif_category("_atom_site", raw=True)
    found = np.array([cut[f"Cartn_{axis}"] for axis in "xyz"], float).T
    np.testing.assert_allclose(found, moved.reshape(-1, 3), atol=1e-3)
    assert np.array(cut["occupancy"], float).tolist() == (1.0 - absent).ravel().tolist()
    assert text.endswith("\n#\n")


def test_absent_atoms_stay_in_a_pdb_file_with_occupancy_0(tmp_path):
    structure = read(tmp_path, SUBUNIT)
    (model,) = parsed(structure.text([structure.positions], [np.array([0, 1, 1, 0], bool)]))
    assert [(f.atom.occ, f.atom.b_iso) for f in model.all()] == [(o, 20) for o in (1, 0, 0, 1)]
