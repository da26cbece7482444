"""A particle with several exposures, against particles with one."""

from copy import copy
from dataclasses import replace

import numpy as np
import part_kinds as kinds
import pytest
import sampler_toys as toys
from scipy.spatial.transform import Rotation

from hypermol.blocks.geometry import cluster_centres, geometry_target, motion_blocks, position_of
from hypermol.blocks.noise import Noise
from hypermol.blocks.particles import Pass, SumMisfit
from hypermol.blocks.placements import PlacementTarget
from hypermol.blocks.protocol import Sweep
from hypermol.heldout.predict import nuisance_images
from hypermol.linear.system import System
from hypermol.observed.exposures import Exposures
from hypermol.posterior.backprojection import gradients
from hypermol.posterior.molecule import Molecule
from hypermol.sampling.sweep import Sampler, exact_blocks, run

COUNT = 40


def exposed(problem, counts, **columns):
    """The problem in which each particle's image is given so many times."""
    table, other = problem.data.exposures, copy(problem)
    owner = np.repeat(table.owner, counts)
    given = Exposures(owner, owner, None, table.factors[owner], 0 * owner)
    power = np.tile(problem.data.power, (3, 1))
    other.data = replace(problem.data, exposures=replace(given, **columns), power=power)
    return other


def scene(name):
    problem, variables = kinds.example(name, COUNT, free_poses=True)
    kinds.photograph(problem, variables, np.random.default_rng(1))
    return problem, variables


def by_particle(problem, variables):
    """The log-posterior of each pose and smooth motion, with its derivatives; any evidence."""
    molecule, (batch, images) = Molecule(problem, variables), toys.whole_batch(problem, variables)
    names = next(iter(motion_blocks(variables)), ())
    centres = cluster_centres(variables, batch.particles, names)
    point = geometry_target(molecule, batch, images, names, centres, None)(
        position_of(batch, names)
    )
    found = [point.value, point.gradient, point.curvature]
    if variables.shapes():
        seen = molecule.evidence(0, batch, images, point.prediction, molecule.weights(0, batch))
        found += [seen.linear, seen.gram]
    return found


def shared(problem, variables):
    """The log-likelihood's gradient by the channels; its value and slopes by the placements."""
    target = PlacementTarget(problem, variables, problem.data.usable, copies=True)
    system = System(problem, variables, problem.data.usable)
    return [*gradients(system.backproject()), *target(target.position), *target.moments]


def assert_alike(got, wanted):
    for first, second in zip(got, wanted, strict=True):
        assert np.linalg.norm(first - second) < 1e-3 * np.linalg.norm(second)


@pytest.mark.parametrize("name", ["interval", "free motion", "flow motion with free state"])
@pytest.mark.parametrize("variances", [(2, 2), (3, 1.5)])
def test_an_image_given_twice_with_more_noise_says_the_same(name, variances):
    problem, variables = scene(name)
    twice, noisier = exposed(problem, 2, noise_group=np.tile([0, 1], COUNT)), variables.fork()
    noisier.noise = np.outer(variances, variables.noise)
    if variances[0] == variances[1]:
        twice = exposed(problem, 2)
    assert_alike(by_particle(twice, noisier), by_particle(problem, variables))
    assert_alike(shared(twice, noisier), shared(problem, variables))


def test_particles_may_have_unlike_numbers_of_exposures():
    problem, variables = scene("free motion")
    counts = 1 + np.arange(COUNT) % 3
    mixed = exposed(problem, counts, noise_group=np.repeat(counts - 1, counts))
    noisier = variables.fork()
    noisier.noise = np.outer([1, 2, 3], variables.noise)
    assert_alike(shared(mixed, noisier), shared(problem, variables))
    rows = problem.data.usable
    sums = run(Sweep(mixed, noisier, rows), [Pass(rows, [SumMisfit()])])
    np.testing.assert_array_equal(sums.images, np.bincount(counts)[1:] * [1, 2, 3])
    before = noisier.particles.states["arm"].copy()
    for _ in range(4):
        run(Sweep(mixed, noisier, rows), exact_blocks(mixed, noisier, Sampler()))
    assert np.mean(noisier.particles.states["arm"] != before) > 0.8


def test_a_stage_turns_the_pose_and_its_gradient():
    problem, variables = scene("free motion")
    stage = Rotation.from_euler("y", np.linspace(-60, 60, 2 * COUNT)[:, None], True).as_matrix()
    tilted, flat = exposed(problem, 2, stage=stage), variables.fork()
    deep = np.c_[variables.particles.origins, np.linspace(-3, 3, COUNT)]
    variables.particles.origins = deep
    tilted.data = replace(tilted.data, particles=replace(problem.data.particles, origins=deep))
    for number in (0, 1):
        single, turns = flat.fork(), stage[number::2]
        single.particles.rotations = turns @ variables.particles.rotations
        single.particles.origins = np.matvec(turns[:, :2], deep)
        got = kinds.predicted(tilted, variables)[:, 2 * number : 2 * number + 2]
        assert_alike([got], [kinds.predicted(problem, single)])
    batch, images = toys.whole_batch(tilted, variables)
    start = position_of(batch, ("arm",))
    target = geometry_target(
        Molecule(tilted, variables), batch, images, ("arm",), 0 * start.knobs, None
    )
    for got, step in zip(target(start).gradient.T, 2e-3 * np.eye(8), strict=True):
        up, down = (target(start.moved(np.tile(s, (COUNT, 1)))).value for s in (step, -step))
        assert np.linalg.norm(got - (up - down) / 4e-3) < 0.05 * np.linalg.norm(got)
    nuisance = nuisance_images(Molecule(tilted, variables), batch)
    for image, step in zip(nuisance.swapaxes(0, 1)[1:7], 1e-2 * np.eye(8), strict=False):
        up, down = (target(start.moved(np.tile(s, (COUNT, 1)))).prediction for s in (step, -step))
        assert np.corrcoef(image.ravel(), (up - down).ravel())[0, 1] ** 2 > 0.97


def test_a_weight_divides_an_exposures_noise():
    problem, variables = scene("interval")
    twice = exposed(problem, 2, weight=np.tile(np.float32([0.6, 0.8]), COUNT))
    assert_alike(by_particle(twice, variables), by_particle(problem, variables))
    assert_alike(shared(twice, variables), shared(problem, variables))


def test_the_strongest_exposures_hold_a_share_of_each_particles_signal():
    table = scene("interval")[0].data.exposures
    owner = np.repeat([0, 1, 2], [4, 1, 3])
    factors = table.factors[0 * owner]
    factors[:, 6] = np.sqrt([5, 60, 2, 33, 1, 1, 1, 1])  # the CTF's scale
    tilts = Exposures(owner, np.arange(8), np.tile(np.eye(3), (8, 1, 1)), factors, 0 * owner)
    assert tilts.strongest(0.9).image.tolist() == [1, 3, 4, 5, 6, 7]
    assert tilts.strongest(0.5).image.tolist() == [1, 4, 5, 6]


def test_a_group_with_no_image_in_a_sweep_keeps_its_noise():
    problem, variables = scene("interval")
    problem = exposed(problem, 1, noise_group=np.arange(COUNT) % 2)
    variables.noise = np.tile(variables.noise, (3, 1))
    before, rows = variables.noise.copy(), np.arange(0, COUNT, 2)
    run(Sweep(problem, variables, rows), [Pass(rows, [SumMisfit()]), Noise()])
    assert (variables.noise[0] != before[0]).any() and (variables.noise[1:] == before[1:]).all()
