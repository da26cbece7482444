"""`atoms`, `movie` and `flip` on domains in a tree, against motions known in closed form."""

import gemmi
import mrcfile
import numpy as np
import pandas as pd
import pytest
from jointed import AT_REST, BEADS, JOINTS, MOLECULE, beads_at, molecule_at, tree_result, tree_run
from synthetic import BOX, PIXEL, TIP, TRUNK, bending_volume, blobs, synthetic_run

from hypermol import open_run
from hypermol.analysis.export.strain import Strain
from hypermol.analysis.findings.residues import with_residues
from hypermol.io.structures import read_structure
from hypermol.model.residue_lists import named_atoms
from hypermol.model.spec import Component, Model

MIDDLE = BOX // 2 * PIXEL
OWNERS = np.repeat(MOLECULE, [len(BEADS[name]) for name in MOLECULE])
FAR = {"arm": 0.9, "hand": 0.85, "lid": 0.8, "lid_2": 0.2}
NEAR = 2.5  # Å, about half a voxel: so few beads are drawn to its corners. They move by up to 60 Å


def write_pdb(path, places):
    line = "ATOM  {0:5}  CA  GLY A{0:4}    {1:8.3f}{2:8.3f}{3:8.3f}  1.00  0.00           C\n"
    path.write_text("".join(line.format(i, *xyz) for i, xyz in enumerate(places + MIDDLE, 1)))


def read(path):
    """Places (models, atoms, 3) from the box centre, and occupancies (models, atoms)."""
    models = [[c.atom for c in model.all()] for model in gemmi.read_structure(str(path))]
    rows = np.array([[[*atom.pos.tolist(), atom.occ] for atom in model] for model in models])
    return rows[..., :3] - MIDDLE, rows[..., 3]


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    return tree_run(tmp_path_factory.mktemp("tree"), 400)


@pytest.fixture
def atoms(run, command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def call(places, line, on=run):
        write_pdb(tmp_path / "in.pdb", places)
        done = command("atoms", str(on.path), "in.pdb", *line.split())
        assert done.status == 0, done.err
        return done.err + done.out

    return call


@pytest.mark.parametrize("given", [{}, FAR])
def test_every_domain_is_found_where_the_model_has_it_and_follows_its_parents(atoms, run, given):
    assert "'hand' at hand=0." in atoms(molecule_at(given), "--particles 1-12 -o models")
    for number in range(1, 13):
        state = run.particle_state(number)
        (places,), (occupancy,) = read(f"models/particle_{number:06}.pdb")
        assert np.linalg.norm(places - molecule_at(state), axis=1).max() < NEAR
        np.testing.assert_array_equal(occupancy, np.where(OWNERS == "tag", state["tag"], 1))


def test_a_run_whose_model_names_atoms_lists_each_domains_residues(tmp_path):
    write_pdb(tmp_path / "in.pdb", molecule_at(FAR))
    model, result = Model([Component(name="core", atoms=tmp_path / "in.pdb")]), tree_result(400)
    domains, structure = (
        with_residues(result, model).summary["domains"],
        read_structure(tmp_path / "in.pdb"),
    )
    for domain in domains:
        named = named_atoms(structure, domain["residues"])
        np.testing.assert_array_equal(named, domain["name"] == OWNERS)
    held = [named_atoms(structure, block["residues"]) for block in domains[0]["blocks"]]
    np.testing.assert_array_equal(np.sum(held, 0), OWNERS == "core")
    (tmp_path / "in.pdb").unlink()
    assert "in.pdb" in with_residues(result, model).summary["warnings"][-1]


def test_a_pooled_basin_has_as_many_lids_open_as_its_pattern_says(atoms, run):
    for number, basin in enumerate(run.pooled_basins, 1):
        atoms(molecule_at(FAR), f"--pooled {number} -o {number}.pdb")
        (places,), _ = read(f"{number}.pdb")
        for name, digit in zip(basin["knobs"], basin["pattern"], strict=True):
            wanted = beads_at(name, {name: JOINTS[name].value(55 * int(digit))})
            assert np.linalg.norm(places[name == OWNERS] - wanted, axis=1).max() < NEAR
    assert sorted(basin["turned"] for basin in run.pooled_basins) == [0, 1, 2]


def test_the_residues_at_a_joint_are_named_as_strained(atoms):
    places = np.insert(molecule_at({}), 20, [[0, 4, 38], [0, 4, 48]], 0)  # across the wrist
    rest = " ".join(
        f"--state {name}={value} --fits {name}={value}" for name, value in AT_REST.items()
    )
    assert "No residue is strained" in atoms(places, f"{rest} -o same.pdb")
    rest = rest.replace(f"--state hand={AT_REST['hand']}", "--state hand=0.9")
    said = atoms(places, f"{rest} -o out.pdb --table t.csv")
    assert "Refine these: A:21-22." in said and "'hand' has 4 residues: A:22-25." in said
    table, moved = pd.read_csv("t.csv"), read("out.pdb")[0][0]
    change = abs(np.linalg.norm(moved[20] - moved[21]) - 10)
    np.testing.assert_allclose(table["strain_angstrom"][20:22], change, atol=0.01)
    assert table["domain"].tolist() == np.insert(OWNERS, 20, ["arm", "hand"]).tolist()
    assert table["block"].notna().tolist() == (table["domain"] == "core").tolist()


def test_a_clash_counts_only_if_it_is_new_and_both_residues_are_there(tmp_path):
    places = np.array([[0.0, 0, 0], [20, 0, 0], [40, 0, 0], [60, 0, 0], [63, 0, 0], [90, 0, 0]])
    write_pdb(tmp_path / "in.pdb", places)
    strain = Strain.of(read_structure(tmp_path / "in.pdb"))
    strain.add(places[[0, 0, 2, 3, 4, 2]], np.arange(6) == 5)
    assert np.flatnonzero(strain.clashes).tolist() == [0, 1] and not strain.stretch.any()


def test_a_series_along_a_loss_changes_only_occupancies(atoms):
    atoms(molecule_at({}), "--along tag -o out.pdb")
    places, occupancy = read("out.pdb")
    np.testing.assert_array_equal(places[0], places[1])
    np.testing.assert_array_equal(occupancy, [OWNERS != "tag", np.ones(len(OWNERS))])


def test_a_residue_in_a_nuisance_bends_with_the_molecule(atoms):
    places = np.vstack([molecule_at({}), BEADS["belt"][:1]])
    atoms(places, "--state core.2=1 --fits core.1=0.5 --fits core.2=0.5 -o out.pdb")
    squeezed = BEADS["belt"][0] + [0, 0.07 * 17, 0.035 * 2]
    np.testing.assert_allclose(read("out.pdb")[0][0, -1], squeezed, atol=0.01)


def test_a_model_may_leave_out_a_domain(atoms):
    kept = OWNERS != "lid"
    assert "'lid' at" not in atoms(
        molecule_at({})[kept], "--state lid=0.9 --state arm=0.1 -o o.pdb"
    )
    wanted = molecule_at({"arm": 0.1})[kept]
    assert np.linalg.norm(read("o.pdb")[0][0] - wanted, axis=1).max() < NEAR


def test_a_class_that_has_no_density_at_a_residue_lacks_it(atoms, tmp_path):
    other = synthetic_run(tmp_path, 40, bending=bending_volume(classes=True, free=False))
    atoms(np.array([*TRUNK, TIP]) - [0, 0, 6], "--along all -o out.pdb", on=other)
    np.testing.assert_array_equal(
        read("out.pdb")[1], [[1] * (len(TRUNK) + 1), [1] * len(TRUNK) + [0]]
    )


def test_a_movie_turns_a_domain_with_all_that_hangs_from_it(run, command, tmp_path):
    line = f"movie {run.path} arm --frames 2 --component hand -o {tmp_path}"
    assert command(*line.split()).status == 0
    for number, value in enumerate((0.0, 1.0), 1):
        wanted = blobs(BOX, PIXEL, beads_at("hand", AT_REST | {"arm": value}))
        assert np.abs(mrcfile.read(tmp_path / f"frame_000{number}.mrc") - wanted).max() < 0.05


def test_flip_mirrors_the_domains_and_keeps_their_turns(run, command, tmp_path):
    assert command("flip", str(run.path), "-o", str(tmp_path / "other")).status == 0
    other = open_run(tmp_path / "other")
    before, after = run.summary["domains"][2], other.summary["domains"][2]
    for key, signs in ("center", [1, 1, -1]), ("pivot", [1, 1, -1]), ("axis", [-1, -1, 1]):
        assert after[key] == pytest.approx(np.multiply(before[key], signs))
    assert after["turn_degrees"] == before["turn_degrees"]
    assert [part.parent for part in other.volume.parts] == [p.parent for p in run.volume.parts]
