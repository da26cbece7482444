"""Whole runs on images whose recorded defoci are wrong, and on the same with the true ones."""

import numpy as np
import pytest
import starfile

from hypermol.analysis.flip import flip_run
from hypermol.analysis.select import export
from hypermol.io.read import read_particles
from hypermol.io.write import write_tables

ERROR = 700.0  # Å
LABELS = ["rlnDefocusU", "rlnDefocusV"]


@pytest.fixture(scope="module")
def exact(scene):
    return scene("hinge", count=400, box=28, snr=6.0)


@pytest.fixture(scope="module")
def wrong(exact, tmp_path_factory):
    case, tables = exact.altered(tmp_path_factory.mktemp("wrong"), np.copy), exact.tables()
    tables["particles"][LABELS] += np.random.default_rng(0).normal(0, ERROR, (400, 1))
    (case.folder / "posed.star").unlink()
    write_tables(case.folder / "posed.star", tables)
    return case


@pytest.fixture(scope="module")
def run(wrong, tmp_path_factory):
    return wrong.run(output=tmp_path_factory.mktemp("run"))


def defoci(path):
    return starfile.read(path)["particles"][LABELS].to_numpy()


def test_the_error_is_found_and_halved(exact, run):
    left = defoci(run.path / "particles.star") - defoci(exact.folder / "posed.star")
    np.testing.assert_allclose(left[:, 0], left[:, 1], atol=1e-3)  # the astigmatism stays
    assert np.sqrt(np.mean(left**2)) < ERROR / 2
    assert run.summary["defocus_error_angstrom"] == pytest.approx(ERROR, rel=0.25)
    assert run.summary["convergence"]["acceptance"]["defocus"] > 0.7  # the chain sampled them


@pytest.mark.parametrize("model", ["rigid", None], ids=["a wrong model", "the true one"])
def test_true_defoci_are_left_alone(exact, model):
    run = exact.run(model)
    assert run.defocus_offsets is None
    assert "defocus" not in run.summary["convergence"]["acceptance"]
    np.testing.assert_array_equal(
        defoci(run.path / "particles.star"), defoci(exact.folder / "posed.star")
    )


def test_selections_and_the_other_hand_carry_them(wrong, run, tmp_path):
    rows, refined = np.arange(3, 30), defoci(run.path / "particles.star")
    export(run, rows, tmp_path / "refined.star", refined=True)
    export(run, rows, tmp_path / "given.star")
    given = read_particles(wrong.folder / "posed.star").defocus[rows, :2]
    np.testing.assert_array_equal(defoci(tmp_path / "refined.star"), refined[rows])
    np.testing.assert_allclose(defoci(tmp_path / "given.star"), given)
    flipped = flip_run(run, tmp_path / "flipped")
    np.testing.assert_array_equal(defoci(flipped.path / "particles.star"), refined)


def test_an_extended_run_equals_a_longer_one(wrong, run, results, tmp_path):
    wrong.run(output=tmp_path, draws=2)
    extended = wrong.run(output=tmp_path, draws=2, extend=True)
    assert results(tmp_path) == results(run.path)
    np.testing.assert_array_equal(extended.defocus_offsets, run.defocus_offsets)
