"""The images of a tilt series as the likelihood reads them, against the simulator's."""

from dataclasses import replace

import numpy as np
import pytest
from sampler_toys import Stack
from tilt_sets import tilt_set

from hypermol.checks.sample import read_sample
from hypermol.io.read import read_particles
from hypermol.io.write import write_star
from hypermol.observed.exposures import Exposures
from hypermol.observed.observations import SET_ASIDE, observe
from hypermol.parallel.team import Team
from hypermol.spill import Shelf


def with_images(particles, change):
    images = particles.tilts.images.read(np.arange(len(particles.tilts)))
    change(images)
    return replace(particles, tilts=replace(particles.tilts, images=Stack(images)))


@pytest.fixture(scope="module")
def noisy(tmp_path_factory):
    truth = tilt_set(tmp_path_factory.mktemp("set"), count=30, box=32, snr=0.01)
    return read_particles(truth.folder / "posed.star")


@pytest.mark.parametrize("form", ["relion5", "warp"])
def test_each_tilt_is_a_slice_times_its_transfer(tmp_path, form):
    truth = tilt_set(tmp_path / "set", form, count=3, box=32, snr=np.inf)
    sample = read_sample(read_particles(truth.folder / "posed.star"), np.arange(3), Team())
    kx, ky = sample.lattice.index.T
    slices = truth.scene.slices(truth.states[sample.rows], sample.rotations, 32)[:, ky, kx]
    wanted, found = slices * sample.transfer, sample.centred()
    for row in range(3):
        own = sample.rows == row
        scales = np.vecdot(wanted[own], found[own]).real / np.vecdot(wanted[own], wanted[own]).real
        left = found[own] - scales[:, None] * wanted[own]
        assert (np.linalg.norm(left, axis=1) < 0.02 * np.linalg.norm(found[own], axis=1)).all()
        assert np.median(scales) == pytest.approx(np.quantile(scales, 0.9), rel=0.01)


def test_an_images_own_origin_is_taken_out_as_it_is_read(tmp_path, rng):
    given = read_particles(tilt_set(tmp_path / "set", "warp", count=3).folder / "posed.star")
    origins = rng.normal(0, 5, (3, 3))
    write_star(tmp_path / "moved.star", given, None, given.rotations, origins)
    both = replace(given, origins=origins), read_particles(tmp_path / "moved.star")
    first, second = (read_sample(each, np.arange(3), Team()).centred() for each in both)
    np.testing.assert_allclose(first, second, atol=2e-3)


def test_dose_is_not_taken_for_less_noise_but_more_noise_is_weighted_down(noisy):
    assert np.log(observe(noisy, None, Team()).exposures.weight).std() < 0.05

    def louder(images):
        images[3] *= 2

    weight = observe(with_images(noisy, louder), None, Team()).exposures.weight
    assert weight[3] / np.median(weight[:6]) == pytest.approx(0.5, rel=0.15)


def test_a_bad_tilt_is_left_out_and_a_particle_only_if_all_are(noisy):
    def spoil(images):
        images[0, 0, 0], images[2], images[noisy.tilts.owner == 4] = np.nan, 0, 1

    data = observe(with_images(noisy, spoil), None, Team())
    assert data.exposures.counts[0] == noisy.tilts.counts[0] - 2
    assert np.flatnonzero(data.flags).tolist() == [4] and SET_ASIDE[data.flags[4] - 1] == "constant"
    assert np.isfinite(data.power).all() and data.image.tolist() == list(range(30))


def test_tilts_that_are_kept_on_disk_read_the_same(noisy, tmp_path):
    kept = (observe(noisy, None, Team(), shelf=Shelf(folder)) for folder in (None, tmp_path))
    chosen = noisy.tilts.of(np.array([7, 2]))
    np.testing.assert_array_equal(*(d.images(chosen, d.by_pixel(np.ones(9))) for d in kept))


def test_each_rank_caches_its_own_particles_tilts(noisy):
    table = Exposures.of_particles(noisy, ranks=4)
    assert (table.image % 4 == table.owner % 4).all()
    assert len(np.unique(table.image)) == len(noisy.tilts)
