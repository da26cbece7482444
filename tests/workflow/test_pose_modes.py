"""Poses kept, refined and searched for."""

import shutil
import subprocess

import mrcfile
import numpy as np
import pytest

from hypermol.imaging.rotations import log_map
from hypermol.io.maps import read_map, write_map
from hypermol.io.read import read_particles


def degrees_off(case, rotations):
    """The median error in the truth's own frame."""
    errors = log_map(rotations @ case.truth.exposures.rotations.swapaxes(1, 2))
    return np.degrees(np.median(np.linalg.norm(errors, axis=1)))


@pytest.fixture(scope="module")
def refined(pretzel, tmp_path_factory):
    return pretzel.run(None, tmp_path_factory.mktemp("run"), "rough.star", poses=None, draws=8)


def test_fixed_poses_are_written_as_they_came(pretzel, pretzel_run):
    written = read_particles(pretzel_run.path / "particles.star")
    np.testing.assert_allclose(written.rotations, pretzel.truth.exposures.rotations, atol=1e-6)


def test_given_poses_are_refined_by_default(pretzel, refined):
    rough, found = map(
        read_particles, (pretzel.folder / "rough.star", refined.path / "particles.star")
    )
    assert refined.summary["poses"] == "refine"
    assert degrees_off(pretzel, found.rotations) < 0.6 * degrees_off(pretzel, rough.rotations)
    errors = [np.std(own.origins - pretzel.truth.exposures.origins) for own in (found, rough)]
    assert errors[0] < 0.7 * errors[1]
    assert pretzel.correlation(refined) > 0.95
    assert refined.summary["resolution_angstrom"] < 30


def test_a_run_starts_from_another_in_any_folder(pretzel, refined, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run = pretzel.run("rigid", "second", star=refined.path / "particles.star")
    np.testing.assert_allclose(run.poses[0], refined.poses[0], atol=1e-5)
    assert pretzel.likeness(run) > 0.93


@pytest.mark.skipif(not shutil.which("relion_reconstruct"), reason="RELION is not installed")
def test_relion_recovers_the_molecule_from_a_run(pretzel, refined, tmp_path):
    star, out = refined.path / "particles.star", tmp_path / "relion.mrc"
    command = ["relion_reconstruct", "--i", star, "--o", out, "--ctf"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    assert np.corrcoef(read_map(out).data.ravel(), pretzel.truth.consensus().ravel())[0, 1] > 0.85


def test_a_search_takes_the_frame_and_hand_of_a_map(pretzel, tmp_path, command):
    known = read_map(pretzel.folder / "reference.mrc")
    origin = tuple(-known.middle)  # centred on 0
    write_map(tmp_path / "known.mrc", known.data, known.pixel_size, origin)
    run = pretzel.run(star="unposed.star", poses=None, align_to=tmp_path / "known.mrc")
    assert command("map", run.path, "-o", tmp_path / "state.mrc").status == 0
    for path in run.path / "consensus.mrc", run.path / "half1.mrc", tmp_path / "state.mrc":
        with mrcfile.open(path) as file:
            np.testing.assert_allclose(file.header.origin.tolist(), origin, atol=1e-3)
    assert degrees_off(pretzel, run.poses[0]) < 5
    assert pretzel.correlation(run) > 0.85
    assert not any("hand" in warning for warning in run.summary["warnings"])


def test_a_search_alone_says_that_the_hand_is_unknown(scene):
    frozen = scene("frozen", count=300, box=16)
    run = frozen.run("rigid", star="unposed.star", poses=None)
    assert frozen.pose_error(run) < 6
    assert any("hand is undetermined" in warning for warning in run.summary["warnings"])


@pytest.mark.parametrize("poses", ["fixed", "refine"])
def test_pure_noise_has_no_resolution(pretzel, tmp_path, poses):
    rng = np.random.default_rng(0)
    noise = pretzel.altered(tmp_path, lambda images: rng.standard_normal(images.shape))
    summary = noise.run(poses=poses).summary
    assert summary["resolution_angstrom"] is None
    assert not any(knob["supported"] for knob in summary["knobs"].values())
