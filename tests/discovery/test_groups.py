"""Point groups, from maps of lumps that were put in known places."""

import numpy as np
import pytest

from hypermol.discovery.groups import Consensus, about, moved, usual_turns
from hypermol.imaging.rotations import exp_map
from hypermol.imaging.symmetry import point_group

VOXEL = 6.0
POINTS = (np.moveaxis(np.indices((36,) * 3)[::-1], 0, -1) - 18) * VOXEL
SUBUNIT = np.array([[55.0, 5, 20], [35, 25, 35], [20, -10, 50], [45, -15, 10]])


def consensus(lumps):
    density = sum(np.exp(-np.square(POINTS - lump).sum(-1) / (2 * 7**2)) for lump in lumps)
    return Consensus(density + np.random.default_rng(0).normal(0, 0.03, density.shape), VOXEL)


@pytest.mark.parametrize("name", ["C2", "C6", "D3", "T"])
def test_a_group_is_found_about_any_axes(name):
    tilt = exp_map(np.array([0.5, -0.7, 0.2]))
    subunits = SUBUNIT @ (tilt @ point_group(name)).mT + [5, -8, 3]
    found, turns = consensus(np.concatenate(subunits)).group()
    errors = np.abs(moved(turns, subunits[0])[:, None] - subunits).max((2, 3))
    assert found == name and errors.min(0).max() < 0.7


def test_a_group_on_the_axes_of_the_box_is_exact():
    rotations = point_group("C3@90,0,0")
    turns = consensus(np.concatenate(SUBUNIT @ rotations.mT)).group()[1]
    assert np.abs(turns[:, None, :3, :3] - rotations).max((2, 3)).min(0).max() < 1e-9
    assert not turns[:, :3, 3].any()


@pytest.mark.parametrize(("degrees", "near"), [(5, True), (30, False)])
def test_a_group_that_is_a_little_askew_is_near_the_usual_one(degrees, near):
    tilt = exp_map(np.radians([degrees, 0, 0]))
    usual = usual_turns("C3", about(tilt @ point_group("C3") @ tilt.T, np.ones(3)), 0.3)
    assert (usual is not None) == near
    assert not near or np.allclose(usual[:, 2], [0, 0, 1, 0])


def test_unlike_halves_have_no_group():
    other = SUBUNIT * [-1, -1, 1] + [[0, 0, 0], [0, 0, -30], [0, 0, 0], [0, 25, 0]]
    assert consensus(np.r_[SUBUNIT, other]).group() is None


def test_a_plain_rod_has_no_group():
    assert consensus(np.linspace([-40, -20, 0], [40, 20, 10], 20)).group() is None
