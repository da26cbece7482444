"""Whole runs on images whose recorded defoci are wrong, and on the same with the true ones."""

import re

import numpy as np
import pytest
import starfile
from blob_sets import molecule, photograph

import hypermol
from hypermol.analysis.export.flip import flip_run
from hypermol.analysis.export.select import export

COUNT, ERROR = 400, 800.0  # Å
LABELS = ["rlnDefocusU", "rlnDefocusV"]


def reconstruct(star, output=None, **options):
    usual = {"poses": "fixed", "draws": 4, "threads": 1, "quiet": True}
    return hypermol.reconstruct(star, "rigid", output, **usual | options)


def defoci(path):
    return starfile.read(path)["particles"][LABELS].to_numpy()


@pytest.fixture(scope="module")
def exact():
    """Sharp atoms, far from focus: a small box then holds several rings of the CTF."""
    return photograph(molecule(count=60), COUNT, 24, 4.0, blob=1.0, defocus=(60_000, 120_000))


@pytest.fixture(scope="module")
def wrong(exact, tmp_path_factory):
    values = exact.rows["rlnDefocusU"] + np.random.default_rng(0).normal(0, ERROR, COUNT)
    return exact.having(**dict.fromkeys(LABELS, values)).write(tmp_path_factory.mktemp("wrong"))


@pytest.fixture(scope="module")
def run(wrong, tmp_path_factory):
    return reconstruct(wrong, tmp_path_factory.mktemp("run"), draws=16)


def test_the_error_is_found_and_halved(exact, run):
    left = defoci(run.path / "particles.star") - exact.rows[LABELS].to_numpy()
    np.testing.assert_allclose(left[:, 0], left[:, 1], atol=1e-3)
    assert np.sqrt(np.mean(left**2)) < ERROR / 2
    assert run.summary["defocus_error_angstrom"] == pytest.approx(ERROR, rel=0.25)
    assert run.summary["convergence"]["acceptance"]["defocus"] > 0.7  # the chain sampled them


def test_true_defoci_are_left_alone(exact, tmp_path):
    star = exact.write(tmp_path)
    run = reconstruct(star)
    assert run.defocus_offsets is None
    assert "defocus" not in run.summary["convergence"]["acceptance"]
    np.testing.assert_array_equal(defoci(run.path / "particles.star"), defoci(star))


def test_a_wrong_pixel_size_is_named_and_right_defoci_stay(exact, tmp_path):
    star = exact.write(tmp_path)
    run = reconstruct(star, optics={"pixel_size": 1.025 * 200 / 24})
    named = re.findall(r"pixel size of (\S+) Å", " ".join(run.summary["warnings"]))
    assert [float(size) for size in named] == pytest.approx([200 / 24] * 2, rel=0.01)
    assert "defocus_error_angstrom" not in run.summary
    np.testing.assert_array_equal(defoci(run.path / "particles.star"), defoci(star))


def test_a_band_that_ends_before_the_first_ring_decides_nothing(tmp_path):
    given = photograph(molecule(count=60), COUNT, 24, 4.0, blob=1.0)
    values = given.rows["rlnDefocusU"] + np.random.default_rng(0).normal(0, ERROR, COUNT)
    star = given.having(**dict.fromkeys(LABELS, values)).write(tmp_path)
    assert reconstruct(star).defocus_offsets is None


def test_selections_and_the_other_hand_carry_them(wrong, run, tmp_path):
    rows, refined = np.arange(3, 30), defoci(run.path / "particles.star")
    export(run, rows, tmp_path / "refined.star", refined=True)
    export(run, rows, tmp_path / "given.star")
    np.testing.assert_array_equal(defoci(tmp_path / "refined.star"), refined[rows])
    np.testing.assert_array_equal(defoci(tmp_path / "given.star"), defoci(wrong)[rows])
    flipped = flip_run(run, tmp_path / "flipped")
    np.testing.assert_array_equal(defoci(flipped.path / "particles.star"), refined)


def test_an_extended_run_equals_a_longer_one(wrong, run, results, tmp_path):
    reconstruct(wrong, tmp_path, draws=8)
    extended = reconstruct(wrong, tmp_path, draws=8, extend=True)
    assert results(tmp_path) == results(run.path)
    np.testing.assert_array_equal(extended.defocus_offsets, run.defocus_offsets)
