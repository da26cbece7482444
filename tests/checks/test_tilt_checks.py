"""Tilt series that are right, and ones whose tilts or defocus hand are not."""

from dataclasses import replace

import numpy as np
import pytest
from sampler_toys import Stack
from tilt_sets import copied, edit, tilt_set

from hypermol.checks.examine import check_alone
from hypermol.checks.hand import check_hand
from hypermol.checks.sample import read_sample
from hypermol.checks.tilts import check_tilts
from hypermol.imaging.rotations import random_rotations
from hypermol.io.read import read_particles
from hypermol.io.stacks import chosen_images
from hypermol.observed.repeats import listed_repeats
from hypermol.parallel.team import Team


@pytest.fixture(scope="module")
def sets(tmp_path_factory, seed):
    options = {"count": 100, "box": 48, "snr": 0.3, "tilts": 11, "seed": seed}
    return {f: tilt_set(tmp_path_factory.mktemp(f), f, **options) for f in ("relion5", "warp")}


@pytest.fixture(scope="module")
def particles(sets):
    return read_particles(sets["warp"].folder / "posed.star")


def of_tilts(particles, **changes):
    changed = replace(particles, tilts=replace(particles.tilts, **changes))
    sample = read_sample(changed, np.arange(len(particles)), Team(), box=24)
    return check_tilts(changed.tilts, sample, changed.rotations is not None)


def of_hand(particles):
    return check_hand(particles, np.arange(len(particles)), Team())


@pytest.mark.parametrize("form", ["relion5", "warp"])
def test_a_right_set_raises_no_alarm(sets, form):
    findings = check_alone(read_particles(sets[form].folder / "posed.star"), "C1")
    outcomes = {finding.check: finding.outcome for finding in findings}
    assert set(outcomes.values()) <= {"good", "untested"}, findings
    assert {outcomes[check] for check in ("tilts", "hand", "poses", "repeats")} == {"good"}


def test_shuffled_tilts_are_named_with_poses_or_without(particles, rng):
    order = np.argsort(particles.tilts.owner + rng.random(len(particles.tilts)))
    for given in (particles, replace(particles, rotations=None)):
        finding = of_tilts(given, images=chosen_images(particles.tilts.images, order))
        assert finding.outcome == "warning" and "do not agree" in finding.message


def test_negated_tilt_angles_are_named(particles):
    assert "turned the other way" in of_tilts(particles, stage=particles.tilts.stage.mT).message


def test_tilted_images_of_something_else_are_named(particles, rng):
    images = particles.tilts.images.read(np.arange(len(particles.tilts)))
    tilted = particles.tilts.stage[:, 2, 2] < 0.95
    images[tilted] = rng.permutation(images[tilted])
    assert "does not predict the tilted" in of_tilts(particles, images=Stack(images)).message


def test_wrong_poses_are_not_blamed_on_the_tilts(particles, rng):
    lost = replace(particles, rotations=random_rotations(rng, len(particles)))
    outcomes = {finding.check: finding.outcome for finding in check_alone(lost, "C1")}
    assert (outcomes["tilts"], outcomes["poses"]) == ("good", "warning")
    assert outcomes["hand"] != "warning"


def test_a_hand_that_is_not_the_extractions_is_named(sets, tmp_path):
    folder = copied(sets["relion5"], tmp_path)
    edit(folder / "tomograms.star", lambda table: table.assign(rlnTomoHand=1))
    for name in ("posed.star", "unposed.star"):
        finding = of_hand(read_particles(folder / name))
        assert finding.outcome == "warning" and "multiplied by CTFs of the other" in finding.message


def test_the_tomograms_with_a_wrong_hand_are_named(particles):
    tilts, second = particles.tilts, np.arange(len(particles)) >= 65
    defocus = tilts.defocus - np.outer(tilts.depth * second[tilts.owner], [2, 2, 0])
    depth = np.where(second[tilts.owner], -tilts.depth, tilts.depth)
    tilts = replace(tilts, defocus=defocus, depth=depth, tomogram=second * 1, names=("a", "b"))
    assert (
        "wrong in 1 of the 2 tomograms that were tested (b)"
        in of_hand(replace(particles, tilts=tilts)).message
    )


def test_a_particle_picked_twice_is_a_repeat(sets, tmp_path):
    folder = copied(sets["relion5"], tmp_path)

    def twice(table):
        places = [f"rlnCenteredCoordinate{axis}Angst" for axis in "XYZ"]
        places += [f"rlnOrigin{axis}Angst" for axis in "XYZ"]
        table.loc[80:89, places] = table.loc[:9, places].to_numpy() + 1
        table.loc[90:, places[:2]] = table.loc[10:19, places[:2]].to_numpy()  # above each other

    edit(folder / "posed_particles.star", twice)
    image = listed_repeats(read_particles(folder / "posed.star"))
    assert image.tolist() == [*range(80), *range(10), *range(90, 100)]
