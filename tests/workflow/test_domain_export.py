"""A door's particles go back to RELION, from a run on dark, rescaled and cropped images."""

import shutil
import subprocess
from dataclasses import replace

import mrcfile
import numpy as np
import pytest

from hypermol.model.spec import Component, Model
from hypermol.simulate.microscope import clean_images

BASE = Component(name="base", center=(0, 3, -20), radius=80)
DOOR = Component(name="door", parent="base", center=(0, 0, 30), radius=42, motion="hinge")
GAINS = -np.geomspace(2, 20, 400)[:, None, None]


@pytest.fixture(scope="module")
def case(scene, seed, tmp_path_factory):
    plain = scene("hinge", count=400, box=24, seed=seed)
    return plain.altered(tmp_path_factory.mktemp("dark"), lambda images: GAINS * images)


@pytest.fixture(scope="module")
def run(case, tmp_path_factory):
    return case.run(Model([BASE, DOOR]), tmp_path_factory.mktemp("run"), box=20)


def alone(truth, index):
    """The scene with only one of its pieces."""
    return replace(truth.scene, pieces=truth.scene.pieces[index : index + 1])


def test_the_turns_interval_reaches_up_to_the_truth_from_so_few_images(case, run):
    door = run.summary["domains"][1]
    true = 70 * np.ptp(np.quantile(case.truth.states, [0.05, 0.95]))
    below, above = door["turn_degrees"] - door["turn_low"], door["turn_high"] - door["turn_degrees"]
    assert 0 < below < above < 0.2 * true
    assert -2 * below < true - door["turn_degrees"] < 2 * above


def test_what_is_subtracted_is_the_base_at_each_images_own_scale(case, run, command, tmp_path):
    line = "select", run.path, "--component", "door", "--subtract", "-o", tmp_path / "door.star"
    assert command(*line).status == 0
    truth, left = case.truth, mrcfile.read(tmp_path / "door_images.mrcs")
    taken = (mrcfile.read(case.folder / "particles.mrcs") - left) / GAINS
    base = truth.gain * clean_images(
        alone(truth, 0), truth.states, truth.exposures, np.arange(400), truth.box
    )
    assert np.corrcoef(taken.ravel(), base.ravel())[0, 1] > 0.93
    assert np.vdot(taken, base) / np.vdot(taken, taken) == pytest.approx(1, abs=0.06)


@pytest.mark.skipif(not shutil.which("relion_reconstruct"), reason="needs RELION")
def test_relion_reconstructs_the_door_alone_in_one_position(case, run, command, tmp_path):
    door = replace(case.truth, scene=alone(case.truth, 1))
    maps = [door.map(np.array([value])).ravel() for value in np.linspace(0, 1, 11)]

    def likeness(*options):
        assert command("select", run.path, *options, "-o", tmp_path / "p.star").status == 0
        line = ["relion_reconstruct", "--i", tmp_path / "p.star", "--o", tmp_path / "p.mrc"]
        subprocess.run([*line, "--ctf"], cwd=case.folder, check=True, capture_output=True)
        return np.corrcoef(-mrcfile.read(tmp_path / "p.mrc").ravel(), maps)[0, 1:].max()

    whole = likeness()
    assert likeness("--component", "door", "--subtract", "--overwrite") > 0.7 > 2 * whole
