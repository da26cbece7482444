"""`hypermol atoms` with a model that is less, or more, than the particles show."""

from dataclasses import replace

import gemmi
import numpy as np
import pytest
from scipy.spatial.transform import Rotation
from synthetic import BOX, PIXEL, bending_volume, synthetic_run

MIDDLE = BOX // 2 * PIXEL
LOCAL = np.array([[0, 0, -4], [0, 0, 6], [12, 0, 6]])  # the body's blobs
CENTER, HALF_TURN = np.array([30.0, 0, 0]), np.diag([-1.0, -1, 1])
FIRST = LOCAL + CENTER
AT_REST = ("--fits", "cap.1=0.5", "--fits", "cap.2=0.5")


@pytest.fixture(scope="module")
def dimer(tmp_path_factory):
    """Two subunits about z. Each knob turns one by up to half a radian about its own z."""
    volume = bending_volume()
    path = np.outer([-0.5, 0.5], [0, 0, 1.0, 0, 0, 0])
    first = replace(volume.parts[2], center=CENTER, path_terms=(), motion_knob="cap.1", path=path)
    second = replace(first, name="patch", center=-CENTER, rotation=HALF_TURN, motion_knob="cap.2")
    volume = replace(volume, parts=(first, second))
    return synthetic_run(tmp_path_factory.mktemp("dimer"), 20, bending=volume).path


def pdb(places):
    line = "ATOM  {0:5}  CA  GLY A{0:4}    {1:8.3f}{2:8.3f}{3:8.3f}  1.00  0.00           C\n"
    return "".join(line.format(i, *xyz) for i, xyz in enumerate(places + MIDDLE, 1))


def biomt(axis):
    """Of a twofold axis along z through (axis, axis) Å."""
    matrices = np.eye(3, 4), np.c_[HALF_TURN, [2 * axis, 2 * axis, 0]]
    return "".join(
        "REMARK 350   BIOMT{}{:4}{:10.6f}{:10.6f}{:10.6f}{:15.5f}\n".format(row + 1, n, *m[row])
        for n, m in enumerate(matrices, 1)
        for row in range(3)
    )


def with_second_at(value):
    turned = Rotation.from_rotvec([0, 0, value - 0.5]).apply(LOCAL) + CENTER
    return np.vstack([FIRST, turned @ HALF_TURN])


@pytest.fixture
def carry(dimer, command, tmp_path):
    def call(text, *options):
        (tmp_path / "in.pdb").write_text(text)
        done = command("atoms", dimer, tmp_path / "in.pdb", "-o", tmp_path / "o.pdb", *options)
        if done.status:
            return None, done.err
        models = gemmi.read_structure(str(tmp_path / "o.pdb"))
        assert "BIOMT" not in (tmp_path / "o.pdb").read_text()
        return np.array([[c.atom.pos.tolist() for c in m.all()] for m in models]) - MIDDLE, done.err

    return call


def test_the_copy_that_an_operator_makes_follows_its_own_knob(carry):
    found, said = carry(biomt(MIDDLE) + pdb(FIRST), "--state", "cap.2=1", *AT_REST)
    np.testing.assert_allclose(found, [with_second_at(1)], atol=2e-3)
    assert "The new chains are B" in said


def test_operators_from_before_the_fit_make_no_copy(carry):
    found, said = carry(biomt(0) + pdb(FIRST), *AT_REST)
    np.testing.assert_allclose(found, [FIRST], atol=2e-3)
    assert "outside the density" in said


def test_a_series_has_every_subunit_of_a_pdb1_file(carry):
    text = "".join(f"MODEL\n{pdb(places)}ENDMDL\n" for places in (FIRST, FIRST @ HALF_TURN))
    found, _ = carry(text, "--along", "cap.2", "--frames", "3", *AT_REST)
    np.testing.assert_allclose(found, [with_second_at(value) for value in (0, 0.5, 1)], atol=2e-3)


def test_a_whole_model_is_carried_on_subtracted_particles_unless_it_is_misplaced(carry):
    shown = np.vstack([with_second_at(0.5), [[36, 0, 6], [-36, 0, 6], [30, 0, 1], [-30, 0, 1]]])
    whole = np.vstack([shown, [[x, y, -35] for x in range(-20, 21, 10) for y in (-10, 0, 10)]])
    found, said = carry(pdb(whole + np.r_[0, 20, 0]), *AT_REST)
    assert found is None and "does not lie in the run's density" in said
    found, said = carry(pdb(whole), "--state", "cap.2=1", *AT_REST)
    np.testing.assert_allclose(found[0, :6], with_second_at(1), atol=2e-3)
    assert "only 40% of its residues" in said and "subtracted" in said
