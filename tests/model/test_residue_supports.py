"""Supports that are given as residues of a fitted model."""

import gemmi
import numpy as np
import pytest
from scipy.spatial import KDTree

from hypermol.errors import InputError, InputWarning
from hypermol.io.frames import Frame
from hypermol.io.maps import write_map
from hypermol.io.structures import read_structure
from hypermol.model.layout import resolve
from hypermol.model.residue_lists import named_atoms
from hypermol.model.spec import Component, Model, load_model, model_from_toml, model_to_toml
from hypermol.model.support_files import pinned

WIDTH = 200.0
CHAINS = {
    "H": ["-2", "-1", "1", "2", "2A", "2B", "3", "7", "8"],
    "h": ["1B", "1A", "1", "2"],  # as chymotrypsin's numbering has them
    "light": ["1", "2"],
    "7": ["5"],
}
NAMES = [f"{chain}:{number}" for chain, numbers in CHAINS.items() for number in numbers]
PLACES = np.c_[
    np.linspace(-60, 45, len(NAMES)), np.arange(len(NAMES)) * 2, np.full(len(NAMES), -20)
]


def write_model(path, offset):
    """One atom a residue, and a water."""
    rows = [(*name.split(":"), "GLY", place) for name, place in zip(NAMES, PLACES, strict=True)]
    lines = ["data_fit", "loop_"]
    columns = "auth_asym_id label_asym_id auth_seq_id pdbx_PDB_ins_code label_comp_id"
    lines += [f"_atom_site.{name}" for name in f"{columns} Cartn_x Cartn_y Cartn_z".split()]
    for chain, number, kind, place in [*rows, ("H", "9", "HOH", np.array([0, 70, 0]))]:
        seqid, xyz = gemmi.SeqId(number), " ".join(map(str, place + offset))
        lines.append(f"{chain} Z {seqid.num} {seqid.icode.strip() or '?'} {kind} {xyz}")
    path.write_text("\n".join(lines))
    return path


@pytest.fixture
def fit(tmp_path):
    return write_model(tmp_path / "fit.cif", WIDTH / 2)


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("light", "light:1 light:2"),
        ("LIGHT:2; 7", "light:2 7:5"),
        ("H:-2--1,LIGHT", "H:-2 H:-1 light:1 light:2"),
        ("/H : 2 \N{EN DASH} 3, 8", "H:2 H:2A H:2B H:3 H:8"),
        ("H:2", "H:2"),
        ("H:2a", "H:2A"),
        ("H:2B-7 h:2", "H:2B H:3 H:7 h:2"),
        ("H:2A-5", "H:2A H:2B H:3"),
        ("h:1B-1", "h:1B h:1A h:1"),
        ("H:start--1, 7-end, 7:", "H:-2 H:-1 H:7 H:8 7:5"),
    ],
)
def test_a_list_names_these_residues(fit, text, wanted):
    rows = np.flatnonzero(named_atoms(read_structure(fit), text))
    assert [NAMES[row] for row in rows] == wanted.split()


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"residues": "L"}, r"'a': .*fit\.cif: has no chain 'L'; its chains are 'H', 'h', 'light'"),
        ({"residues": "H:1-3, H:4-6"}, "no residue in 'H:4-6'; that chain runs from -2 to 8"),
        ({"residues": "H:2C"}, "no residue in 'H:2C'"),
        ({"residues": "H:9"}, "no residue in 'H:9'"),
        ({"residues": "H:8-1"}, "runs backwards"),
        ({"residues": "H:1..5"}, "residues should list chains and ranges"),
        ({"residues": " "}, "residues should list chains and ranges"),
        ({"residues": "H", "atoms": None, "mask": "m.mrc"}, "residues needs atoms"),
        ({"mask": "m.mrc"}, "either mask or atoms"),
        ({"radius": 20, "center": (0, 0, 0)}, "either radius"),
        ({"box_center": (500, 0, 0)}, "mostly outside the box"),
    ],
)
def test_a_mistake_is_named(fit, keys, message):
    with pytest.raises(InputError, match=message):
        resolve(Model([Component(**{"name": "a", "atoms": fit} | keys)]), WIDTH)


def test_a_range_past_the_end_gets_a_warning(fit):
    with pytest.warns(InputWarning, match="only some of the residues 'H:7-300'"):
        assert named_atoms(read_structure(fit), "H:7-300").sum() == 2


def support_points(model):
    layout = resolve(model, WIDTH)
    voxels = np.argwhere(layout.bodies[0].stated(81, 2.0))[:, ::-1]
    return (voxels - 40) * 2.0 + layout.parts[0].center


@pytest.mark.parametrize("center", [WIDTH / 2, 0.0, 450.0])
def test_the_support_is_where_the_residues_lie(tmp_path, center):
    write_model(tmp_path / "fit.cif", center)
    text = '[[component]]\nname = "a"\natoms = "fit.cif"\nresidues = ["H:-2-1", "light"]\n'
    (tmp_path / "model.toml").write_text(text)
    frame = Frame(WIDTH, WIDTH / 2, np.full(3, center) if center > WIDTH else None)
    model = pinned(load_model(tmp_path / "model.toml"), frame)
    points, atoms = support_points(model_from_toml(model_to_toml(model))), PLACES[[0, 1, 2, 13, 14]]
    assert 8 < KDTree(atoms).query(points)[0].max() < 13
    assert KDTree(points).query(np.vstack([atoms + 3, atoms - 3]))[0].max() < 2


@pytest.mark.parametrize(("n", "first"), [(70, 0), (10, 30)], ids=["whole", "cut out"])
def test_a_mask_over_a_wider_reference_lies_where_it_shows_there(tmp_path, n, first):
    data = np.zeros((70, 70, 70))
    data[35, 33, 38] = 1
    write_map(tmp_path / "m.mrc", data[(slice(first, first + n),) * 3], 4.0, 4.0 * first)
    model = Model([Component(name="a", mask=tmp_path / "m.mrc")])
    points = support_points(pinned(model, Frame(WIDTH, WIDTH / 2, np.full(3, 140.0))))
    np.testing.assert_allclose(points.mean(0), [12, -8, 0], atol=0.1)
