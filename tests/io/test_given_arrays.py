"""Particles given from Python, as arrays and as tables."""

import mrcfile
import numpy as np
import pandas as pd
import pytest
import starfile
import torch

from hypermol.errors import InputError, InputWarning
from hypermol.io.arrays import read_given
from hypermol.io.read import read_particles
from hypermol.simulate.dataset import simulate

OPTICS = {"voltage": 300, "spherical_aberration": 2.7, "amplitude_contrast": 0.1}


@pytest.fixture(scope="module")
def star(tmp_path_factory):
    folder = tmp_path_factory.mktemp("given")
    simulate("hinge", folder, count=10, box=12, snr=1.0)
    return folder / "posed.star"


@pytest.fixture
def parts(star):
    """Images, and the other arguments that stand for the file."""
    own = read_particles(star)
    arrays = {"rotations": own.rotations, "origins": own.origins, "defocus": own.defocus}
    optics = OPTICS | {"pixel_size": own.optics[0].pixel_size}
    return mrcfile.read(star.with_name("particles.mrcs")), arrays, optics


def assert_same(found, star):
    wanted = read_particles(star)
    for name in ("rotations", "origins", "defocus", "pixel_sizes"):
        np.testing.assert_allclose(getattr(found, name), getattr(wanted, name), atol=1e-12)
    np.testing.assert_array_equal(*(p.images.read(np.arange(10)) for p in (found, wanted)))


@pytest.mark.parametrize("form", [np.array, np.asfortranarray, torch.tensor, list, np.float64])
def test_arrays(star, parts, tmp_path, form):
    images, arrays, optics = parts
    assert_same(read_given(form(images), tmp_path, arrays, optics=optics), star)


def test_tables(star, parts, tmp_path, monkeypatch):
    images, _, optics = parts
    tables = starfile.read(star)
    assert_same(read_given(tables, tmp_path, {}, datadir=star.parent), star)
    monkeypatch.chdir(star.parent)
    assert_same(read_given({"general": {"rlnNote": 1}} | tables, tmp_path, {}), star)
    alone = tables["particles"].drop(columns="rlnImageName").set_axis(range(20, 10, -1))
    assert_same(read_given(alone, tmp_path, {}, stack=images, optics=optics), star)


def test_some_rows_of_a_table_keep_their_own_images(star, parts, tmp_path):
    tables = starfile.read(star)
    tables["particles"] = tables["particles"].iloc[[7, 2]]
    found = read_given(tables, tmp_path, {"defocus": [9000, 12000]}, datadir=star.parent)
    np.testing.assert_array_equal(found.images.read(np.arange(2)), parts[0][[7, 2]])
    np.testing.assert_array_equal(found.defocus, [[9000, 9000, 0], [12000, 12000, 0]])


def test_images_without_a_ctf_are_warned_of_by_name(parts, tmp_path):
    with pytest.warns(InputWarning, match=r"^\(particles from Python\): it has no rlnDefocusU"):
        assert read_given(parts[0], tmp_path, {}, optics={"pixel_size": 5}).rotations is None


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"particles": np.zeros((12, 12))}, r"shape \(N, D, D\), not \(12, 12\)"),
        ({"particles": np.zeros((10, 12, 12), complex)}, "real numbers, not complex128"),
        ({"particles": None}, "real numbers, not a NoneType"),
        ({"particles": {"rlnDefocusU": np.zeros(10)}}, "Give columns as one DataFrame"),
        (
            {"particles": pd.DataFrame({"rlnDefocusU": [1]}), "stack": np.ones((2, 8, 8))},
            "1 rows for 2",
        ),
        ({"particles": "a.star"}, "a.star: an array as rotations goes with images or a table"),
        ({"rotations": np.zeros((10, 3))}, r"rotations should have shape \(10, 3, 3\)"),
        ({"rotations": -np.tile(np.eye(3), (10, 1, 1))}, "particle 1 is not a rotation"),
        ({"origins": np.full((10, 2), np.nan)}, "origins of particle 1 is not finite"),
        ({"optics": {"pixel_size": 5}}, 'add optics={"voltage": ..., "spherical'),
    ],
)
def test_what_is_wrong_is_named(parts, tmp_path, change, message):
    given = {"particles": parts[0], **parts[1], "optics": parts[2]} | change
    arrays = {name: given.pop(name) for name in parts[1]}
    with pytest.raises(InputError, match=message) as caught:
        read_given(given.pop("particles"), tmp_path, arrays, **given)
    assert str(tmp_path) not in str(caught.value)
