"""Supports against a molecule of blobs whose places are known."""

import re

import numpy as np
import pytest
from blob_sets import WIDTH, density, photograph

from hypermol.checks.sample import choose_rows, read_sample
from hypermol.checks.supports import check_supports
from hypermol.io.maps import write_map
from hypermol.model.layout import resolve
from hypermol.model.spec import Component, Model
from hypermol.parallel.team import Team

BODY = np.array([[x, y, -15] for x in (-30, -15, 0) for y in (-20, -5, 10)] + [[-30, -20, -32]])
ARM = np.array([[30, 20, 5], [40, 25, 18], [45, 25, 33], [45, 38, 40], [30, 25, 40]])
FAR = np.array([[-40, 45, 45]])
BOX = 40


def sample_of(folder, snr, seed):
    particles = photograph(np.vstack([BODY, ARM]), 400, 24, snr, seed).read(folder)
    return read_sample(particles, choose_rows(particles), Team(1))


@pytest.fixture(scope="module")
def sample(tmp_path_factory, seed):
    return sample_of(tmp_path_factory.mktemp("set"), 0.5, seed)


@pytest.fixture
def masked(tmp_path):
    def make(name, centres, inverted=False, **keys):
        inside = density(centres, BOX) > 0.1
        write_map(tmp_path / f"{name}.mrc", inside != inverted, WIDTH / BOX)
        return Component(name=name, mask=tmp_path / f"{name}.mrc", **keys)

    return make


def check(sample, *components, whole=True):
    return check_supports(sample, resolve(Model(components), WIDTH), whole)


def test_supports_in_their_places_get_no_warning(sample, masked):
    arm = masked("arm", ARM, state="interval")
    assert check(sample, masked("body", BODY), arm) == []
    assert check(sample, masked("rest", ARM, inverted=True), arm) == []
    assert check(sample, Component(name="body", center=(-15, -5, -15), radius=45), arm) == []
    assert check(sample, arm, whole=False) == []


@pytest.mark.parametrize(
    ("centres", "inverted", "fault"),
    [
        (ARM, True, "looks inverted"),
        (np.vstack([BODY, ARM]), True, "looks inverted"),
        (FAR, False, "lies in solvent"),
        (ARM * [1, 1, -1], False, "other hand"),
        (ARM * [-1, 1, 1], False, "other hand"),
    ],
)
def test_a_wrong_mask_is_named(sample, masked, centres, inverted, fault):
    (note,) = check(sample, masked("m", centres, inverted, state="interval"), whole=False)
    assert "m.mrc" in note and fault in note


def test_a_copy_in_solvent_is_named(sample):
    arm = Component(name="arm", center=(40, 25, 25), radius=35, state="interval", symmetry="C2")
    (note,) = check(sample, arm.model_copy(update={"center": (45, 35, 40)}), whole=False)
    assert "'arm_2' lies in solvent" in note


def test_density_outside_every_support_is_placed(sample, masked):
    (note,) = check(sample, masked("body", BODY))
    share, *place = map(int, re.findall(r"-?\d+", note))
    assert 15 < share < 45 and np.linalg.norm(ARM - place, axis=1).min() < 12


def test_images_that_show_nothing_raise_no_alarm(tmp_path, masked, seed):
    assert check(sample_of(tmp_path, 1e-4, seed), masked("m", FAR, state="interval")) == []
