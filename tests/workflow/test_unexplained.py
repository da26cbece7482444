"""Whether a run sees what its model leaves out, on blobs whose variation is known."""

import re
from dataclasses import replace

import mrcfile
import numpy as np
import pytest
from blob_sets import WIDTH, molecule, photograph
from scipy.spatial.transform import Rotation

import hypermol
from hypermol.analysis.export.flip import flip_run
from hypermol.model.spec import Component, Model
from hypermol.volumes.resample import mirror_map

PLACE = np.array([30.0, -45.0, 40.0])  # Å, of the blob that varies
REST = molecule(count=8)


def reconstruct(blobs, folder, model="rigid", **options):
    options = {"poses": "fixed", "draws": 2, "threads": 1, "quiet": True} | options
    return hypermol.reconstruct(blobs.write(folder), model, folder / "run", **options)


def two_states(first, second, seed):
    one, two = (np.vstack([REST, *own]) for own in (first, second))
    return photograph(one, seed=seed) + photograph(two, seed=seed + 1)


@pytest.fixture(scope="module")
def lost(seed):
    return two_states([PLACE], [], seed)


@pytest.fixture(scope="module")
def lost_run(lost, tmp_path_factory):
    return reconstruct(lost, tmp_path_factory.mktemp("lost"))


def test_a_lost_blob_is_found_in_its_place(lost_run):
    summary = lost_run.summary
    assert summary["unexplained"] is True
    assert np.linalg.norm(summary["excess"]["place"] - PLACE) < 12
    assert summary["excess"]["radius_angstrom"] < 20
    assert 0.6 < summary["excess"]["share"] < 1.3  # 0 or 1 has a deviation as large as its mean
    said = re.search(r"near \((.*?)\) Å", " ".join(summary["statements"]))[1].split(",")
    assert np.array(said, float) == pytest.approx(summary["excess"]["place"], abs=0.5)
    assert any("unexplained.mrc" in warning for warning in summary["warnings"])
    deviation = mrcfile.read(lost_run.path / "unexplained.mrc")
    peak = np.array(np.unravel_index(deviation.argmax(), deviation.shape))[::-1]
    assert np.linalg.norm((peak - 10) * WIDTH / 20 - PLACE) < 12


def test_the_place_is_mirrored_with_the_run(lost_run, tmp_path):
    flipped = flip_run(lost_run, tmp_path / "flipped")
    x, y, z = lost_run.summary["excess"]["place"]
    assert flipped.summary["excess"]["place"] == [x, y, -z]
    before, after = (mrcfile.read(run.path / "unexplained.mrc") for run in (lost_run, flipped))
    np.testing.assert_array_equal(after, mirror_map(before))


def test_a_knob_in_that_place_explains_it(lost, tmp_path):
    site = Component(name="site", center=tuple(PLACE), radius=28, state="discrete", classes=2)
    model = Model([Component(name="rest", center=(0, 0, 0), radius=85), site])
    run = reconstruct(lost, tmp_path, model)
    assert run.summary["unexplained"] is False and "place" not in run.summary["excess"]
    assert not (run.path / "unexplained.mrc").exists()


def test_a_shifting_blob_is_found_across_optics_groups(seed, tmp_path):
    step = np.array([5.0, 0, 0])
    blobs = two_states([PLACE - step], [PLACE + step], seed)
    run = reconstruct(blobs.having(rlnOpticsGroup=np.arange(600) % 3 + 1), tmp_path, threads=2)
    assert np.linalg.norm(run.summary["excess"]["place"] - PLACE) < 15


def test_poor_imaging_of_a_rigid_molecule_is_not_taken_for_variation(rng, seed, tmp_path):
    count = 1000
    tilted = Rotation.from_rotvec(rng.normal(0, 0.5, (count, 3)))
    views = Rotation.from_euler("z", rng.uniform(0, 7, (count, 1))) * tilted
    blobs = photograph(REST, count, seed=seed, rotations=views).times(rng.uniform(0.7, 1.3, count))
    neighbours = photograph(REST, count, seed=seed + 1).images / 2
    ice = 3 * rng.standard_normal((count, 4, 4)).repeat(5, 1).repeat(5, 2)
    images = (
        blobs.images + np.roll(neighbours, 10, (1, 2)) + ice * (rng.random((count, 1, 1)) < 0.05)
    )
    focus = blobs.rows["rlnDefocusU"] + rng.normal(0, 1500, count)
    blobs = replace(blobs, images=images).having(rlnDefocusU=focus, rlnDefocusV=focus)
    blobs = blobs.posed(Rotation.from_rotvec(rng.normal(0, 0.05, (count, 3))) * views)
    summary = reconstruct(blobs, tmp_path).summary
    assert summary["unexplained"] is False and summary["excess"]["variance"] < 0.25


def test_too_few_images_claim_nothing(lost, tmp_path):
    summary = reconstruct(lost.taking(np.arange(0, 600, 10)), tmp_path).summary
    assert summary["unexplained"] is False and "excess" not in summary
    assert not any("held-out" in statement.lower() for statement in summary["statements"])
