"""What is read from the images, and whether the model sees them through the same optics."""

from dataclasses import replace

import numpy as np
import pytest
import sampler_toys as toys
from scipy.spatial.transform import Rotation

from hypermol.blocks.geometry import geometry_target, position_of
from hypermol.blocks.metropolis import climb
from hypermol.errors import InputError
from hypermol.imaging.optics import mtf, odd_phase
from hypermol.model.components import Component
from hypermol.observed.observations import SET_ASIDE, observe
from hypermol.parallel.team import Team
from hypermol.posterior.grids import resize
from hypermol.posterior.likelihood import inner
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.pose_prior import PosePrior, deviation
from hypermol.spill import Shelf

BLOBS = np.array([[8.0, 1, -2], [-5, 6, 3], [-1, -7, 4], [2, 2, -8]])  # Å
MASSES, WIDTH = np.array([1.0, 0.8, 0.6, 1.2]), 2.6
BALL = Component(name="ball", center=(1, 0, -1), radius=24)
TERMS = {
    "magnification": (1.12, 0.1, -0.04, 0.9),
    "beam_tilt": (15.0, -10.0),
    "odd_zernike": (2.0, -1.0, 900.0, 0.0, 0.0, -700.0),
    "even_zernike": (0.0, 120.0, 0.0, -90.0),
    "mtf_curve": ((0.0, 1.0), (0.1, 0.2)),
    "premultiplied": True,
    "phase_flipped": True,
    "ctf_corrected": True,
}
ALL_AT_ONCE = dict(list(TERMS.items())[:5])


def photograph(particles, row):
    """The blobs' noiseless image, summed wave by wave."""
    group = particles.optics[particles.group[row]]
    line = np.arange(group.box) - group.box // 2
    pixels = np.stack(np.meshgrid(line, line), -1).reshape(-1, 2)
    k = pixels / (group.box * group.pixel_size)
    seen = k @ np.reshape(group.magnification, (2, 2)).T
    spectrum = np.exp(-2j * np.pi * seen @ particles.rotations[row, :2] @ BLOBS.T) @ MASSES
    spectrum *= np.exp(-2 * (np.pi * WIDTH) ** 2 * np.square(seen).sum(1)) * mtf(group, k)
    spectrum *= toys.plain_ctf(particles, [row], group, seen)[0]
    spectrum *= np.exp(1j * odd_phase(group, seen) + 2j * np.pi * k @ particles.origins[row])
    waves = np.exp(2j * np.pi * np.outer(line, line) / group.box)
    image = waves @ spectrum.reshape(group.box, -1) @ waves
    return image.real / (group.box * group.pixel_size) ** 2


def blob_particles(groups, count=6, defocus=20000.0, noise=0.0):
    particles = toys.random_particles(groups, count, np.random.default_rng(1), defocus)
    images = [photograph(particles, row) for row in range(count)]
    pairs = zip(images, particles.images.images, strict=True)
    return replace(particles, images=toys.Stack([a + noise * a.std() * b for a, b in pairs]))


def with_blobs(particles, box=None):
    """A chain that knows the molecule, up to its scale and the sign that was found."""
    problem, variables = toys.set_up(particles, [BALL], box, free_poses=True, anchored=False)
    grid = problem.grids(variables.band)[0]
    points = (np.moveaxis(np.indices((2 * grid.n,) * 3)[::-1], 0, -1) - grid.n) * grid.voxel / 2
    squares = np.square(points[..., None, :] + BALL.center - BLOBS).sum(-1)
    density = resize(np.exp(-squares / (2 * WIDTH**2)) @ MASSES, grid.n)  # without aliasing
    variables.bodies[0].density.channels = density[None] * grid.mask * problem.data.sign
    return problem, variables


def fit(problem, variables, group=0):
    """Each image's best contrast, and the share of it (by norm) that the model then misses."""
    batch, images = toys.whole_batch(problem, variables, group)
    prediction = Molecule(problem, variables).predict(batch)
    contrast = inner(images, prediction) / inner(prediction, prediction)
    left = images - contrast[:, None, None] * prediction
    return contrast, np.sqrt(inner(left, left) / inner(images, images))


def all_images(data):
    return data.images(np.arange(len(data.flags)), data.by_pixel(np.ones(data.box // 2)))


@pytest.mark.parametrize("defocus", [3000.0, 20000.0])
def test_a_stack_and_its_negative_are_read_alike(defocus):
    particles = blob_particles([toys.optics(16, 6.0)], 40, defocus, noise=2)
    negative = replace(particles, images=toys.Stack([5 - 3 * a for a in particles.images.images]))
    bright, dark = (observe(p, None, Team()) for p in (particles, negative))
    assert (bright.sign, dark.sign) == (1, -1)
    np.testing.assert_allclose(all_images(dark), all_images(bright), atol=2e-3)


def test_white_noise_has_unit_power():
    particles = toys.random_particles([toys.optics(16, 3.0)], 300, np.random.default_rng(0))
    data = observe(particles, 12, Team())
    errors = (300 * np.diff(data.lattice.starts(6))) ** -0.5
    assert (np.abs(data.power - 1) < 4 * errors).all()


def test_a_large_box_is_surveyed_on_enough_images(monkeypatch):
    monkeypatch.setattr("hypermol.observed.observations._SURVEYED", 10_000)  # four whole images
    monkeypatch.setattr("hypermol.observed.observations._INNER", 4)
    particles = toys.random_particles([toys.optics(80, 1.0)], 200, np.random.default_rng(0))
    power = observe(particles, None, Team()).power[0]
    assert np.abs(power[:4] - 1).max() < 0.15
    assert power[4:].mean() == pytest.approx(1, abs=0.1)


def test_bad_images_are_set_aside_and_the_rest_unharmed():
    particles = blob_particles([toys.optics(16, 6.0)], 40, noise=2)
    images = np.array(particles.images.images)
    images[3, 2, 2], images[5, 0, 9], images[8], images[9] = np.nan, np.inf, 0, 0.1
    images[20, 7, 7] = 1000 * images[20].std()
    clean = observe(particles, None, Team())
    data = observe(replace(particles, images=toys.Stack(images)), None, Team())
    reasons = {row: SET_ASIDE[flag - 1] for row, flag in enumerate(data.flags) if flag}
    assert reasons == {
        3: "not finite",
        5: "not finite",
        8: "constant",
        9: "constant",
        20: "outlier pixels",
    }
    got, wanted = all_images(data), all_images(clean)[data.usable]
    assert not got[list(reasons)].any()
    np.testing.assert_allclose(got[data.usable], wanted, rtol=0.03)  # noise levels are pooled
    np.testing.assert_allclose(data.power, clean.power, rtol=0.15)


def test_a_stack_without_usable_images_is_refused():
    particles = blob_particles([toys.optics(8, 6.0)])
    with pytest.raises(InputError, match=r"toy\.star.*usable"):
        observe(replace(particles, images=toys.Stack(np.ones((6, 8, 8)))), None, Team())
    with pytest.raises(InputError, match="--box 10"):
        observe(particles, 10, Team())


def test_the_cache_on_disk_equals_the_one_in_memory(tmp_path):
    particles = blob_particles([toys.optics(16, 3.0), toys.optics(12, 4.0)], 9, noise=1)
    memory, disk = (observe(particles, None, Team(), 0, Shelf(p)) for p in (None, tmp_path))
    for band in (2, 6):
        rows, gain = np.array([8, 0, 3, 3]), memory.by_pixel(np.arange(1.0, band + 1))
        assert memory.images(rows, gain).any()
        np.testing.assert_array_equal(disk.images(rows, gain), memory.images(rows, gain))


@pytest.mark.parametrize("box", [32, 33])
def test_origin_6_10_is_a_blob_left_of_and_above_the_centre(box):
    group = toys.optics(box, 2.0, ctf_corrected=True)
    particles = toys.random_particles([group], 2, np.random.default_rng(0))
    row, column = np.indices((box, box)) - box // 2
    image = np.exp(-((column + 6) ** 2 + (row + 10) ** 2) / (2 * 1.7**2))
    origins = 2.0 * np.array([[6, 10], [6.5, 10.5]])  # the second is half a pixel off
    particles = replace(particles, images=toys.Stack([image] * 2), origins=origins)
    problem, variables = toys.set_up(
        particles, [Component(name="b", center=(0, 0, 0), radius=16)], 16
    )
    grid = problem.grids(variables.band)[0]
    squares = np.square((np.indices(grid.mask.shape) - grid.n // 2) * grid.voxel).sum(0)
    variables.bodies[0].density.channels[0] = np.exp(-squares / (2 * 3.4**2)) * grid.mask
    right, off = fit(problem, variables)[1]
    assert right < 0.04
    assert off > 0.2


@pytest.mark.parametrize("term", TERMS)
def test_each_term_of_the_optics_is_applied(term):
    particles = blob_particles([toys.optics(16, 3.0, **{term: TERMS[term]})])
    contrast, missed = fit(*with_blobs(particles))
    assert contrast.min() > 0
    assert missed.max() < 0.04
    assert fit(*with_blobs(replace(particles, optics=(toys.optics(16, 3.0),))))[1].mean() > 0.15


@pytest.mark.parametrize("box", [None, 15])
def test_groups_of_different_box_and_pixel_size_show_one_molecule(box):
    groups = [toys.optics(16, 3.6), toys.optics(24, 2.4), toys.optics(25, 3.1)]
    particles = blob_particles(groups, 9, defocus=1000.0)
    problem, variables = with_blobs(particles, box)
    for group in range(3):
        assert fit(problem, variables, group)[1].max() < 0.04
    wrong = replace(particles, optics=(*groups[:2], toys.optics(25, 3.6)))
    assert fit(*with_blobs(wrong, box), 2)[1].mean() > 0.15


@pytest.mark.parametrize("terms", [{}, ALL_AT_ONCE, {"premultiplied": True}])
def test_pose_derivatives_go_through_the_same_optics(terms):
    problem, variables = with_blobs(blob_particles([toys.optics(16, 3.0, **terms)]))
    variables.particles.contrast[:], variables.pose_prior = (
        fit(problem, variables)[0],
        PosePrior(spread=100),
    )
    batch, images = toys.whole_batch(problem, variables)
    truth = position_of(batch, ())
    target = geometry_target(Molecule(problem, variables), batch, images, (), truth.knobs, None)
    turns = Rotation.random(6, np.random.default_rng(2)).as_rotvec() / 20
    start = truth.moved(np.c_[turns, np.tile([0.8, -0.5], (6, 1))])
    here = target(start)
    for axis, size in enumerate([2e-3] * 3 + [2e-2] * 2):
        step = np.tile(size * np.eye(5)[axis], (6, 1))
        slope = (target(start.moved(step)).value - target(start.moved(-step)).value) / size / 2
        np.testing.assert_allclose(here.gradient[:, axis], slope, atol=0.015 * np.abs(slope).max())
    error = deviation(*climb(target, start, 4).position[:2], truth[:2])
    assert np.degrees(np.abs(error[:, :3])).max() < 1
    assert np.abs(error[:, 3:]).max() < 0.1


def test_copies_of_an_image_point_to_its_first_row():
    particles = toys.random_particles([toys.optics(16, 3.0)], 8, np.random.default_rng(0))
    shown = [0, 1, 0, 3, 3, 5, 0, 7]
    copies = replace(particles, images=toys.Stack([particles.images.images[i] for i in shown]))
    assert observe(copies, None, Team()).image.tolist() == shown
    assert observe(particles, None, Team()).image.tolist() == list(range(8))
