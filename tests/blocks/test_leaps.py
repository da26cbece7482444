"""Long steps of a flow: they keep the posterior, and find a part that has swung far."""

from dataclasses import replace

import numpy as np
import part_kinds as kinds
import pytest
import sampler_toys as toys
import tree_toys as trees
from chance import drifts
from scipy.spatial.transform import Rotation

from hypermol.blocks.geometry import Geometry
from hypermol.blocks.leaps import Leap, Swinging, carried, due_leaps
from hypermol.blocks.metropolis import EXACT_WITH_KNOBS, Position
from hypermol.model.components import Component
from hypermol.posterior.likelihood import inner
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.placements.cloud import Splats
from hypermol.posterior.placements.matching import subset


def tailed(count, seed, energy, swing=14.0, **settings):
    """A still lump, and a small one on a tether. Poses and states are drawn from their priors."""
    rng = np.random.default_rng(seed)
    particles = toys.random_particles([toys.optics(24, 5.0)], count, rng)
    core = Component(name="core", center=(0, 0, 0), radius=45, motion="flow")
    problem, variables = toys.set_up(particles, [core], seed=seed, **settings)
    grid, body = problem.grids(variables.band)[0], variables.bodies[0]
    points = grid.points(np.ones(grid.mask.shape, bool))
    lumps = (np.exp(-np.square(points - [0, 0, z]).sum(1) / s) for z, s in ((-20, 90), (25, 40)))
    body.density.channels[0] = sum(lumps).reshape(grid.mask.shape) * grid.mask
    tail = np.clip(body.placement.nodes[:, 2] / 10 + 0.5, 0, 1)
    body.placement.parameters[:] = np.kron([[swing, 0, 0], [0, swing / 3, 1]], tail)
    body.placement.sharpness = energy / 40
    variables.pose_prior = replace(variables.pose_prior, spread=2.0)
    body.density.rescale(
        np.sqrt(energy * count / np.square(kinds.predicted(problem, variables)).sum())
    )
    return problem, variables, kinds.photograph(problem, variables, rng)


def changes(block, problem, variables, images):
    def measure():
        values, origins = variables.particles.states["core"], variables.particles.origins
        misfit = np.square(images - kinds.predicted(problem, variables)).sum((1, 2))
        found = {"misfit": misfit, "size": np.square(values).sum(1), "first": values[:, 0].copy()}
        return found | ({"shift": np.square(origins).sum(1)} if block.posed else {})

    before = measure()
    toys.step(problem, variables, [block], 2)
    return {key: after - before[key] for key, after in measure().items()}


@pytest.mark.parametrize("posed", [False, True])
def test_leaps_keep_the_posterior(posed, seed):
    world = tailed(2000, seed, 60.0, free_poses=posed, anchored=False)
    assert not drifts(changes(Leap("core", posed), *world))


def test_a_leap_that_trusts_its_matches_is_caught(seed):
    class Trusting(Leap):
        def _move(self, update, rows, trial, taken):
            super()._move(update, rows, trial, np.ones_like(taken))

    assert "misfit" in drifts(changes(Trusting("core", False), *tailed(2000, seed, 60.0)))


def test_leaps_of_a_trees_root_keep_the_posterior(seed):
    problem, variables = trees.tree(1000, True, seed, 8, 25.0)
    variables.bodies[0].placement.parameters *= 8  # so that some place swings far
    images = kinds.photograph(problem, variables, np.random.default_rng([seed, 4]))
    assert not drifts(changes(Leap("core", False), problem, variables, images))


def test_a_part_that_lies_far_from_its_image_comes_back(seed):
    problem, variables, _ = tailed(200, seed, 1000.0)
    truth = variables.particles.states["core"][:, 0].copy()
    variables.particles.states["core"][:, 0] -= 2 * np.sign(truth)
    local = [Geometry(EXACT_WITH_KNOBS, ("core",), posed=False)]

    def lost(blocks):
        toys.step(problem, other := variables.fork(), blocks, 5)
        return np.mean(abs(other.particles.states["core"][:, 0] - truth) > 0.7)

    assert lost([Leap("core", False), *local]) < lost(local) / 2  # some views do not show it


@pytest.mark.parametrize(("share", "times"), [(None, 12), (0.3, 12), (0.04, 4), (0.0, 3)])
def test_kept_sweeps_leap_less_often_if_few_did_in_the_warm_up_but_never_stop(share, times):
    variables = tailed(4, 0, 60.0)[1]
    variables.leaping = {} if share is None else {"core": share}
    due = (due_leaps(replace(variables, sweep=sweep), False) for sweep in range(12))
    assert sum(map(len, due)) == times


def test_a_slight_bend_has_no_leaps(seed):
    molecule = Molecule(*tailed(4, seed, 60.0, swing=2.0)[:2])
    assert not Swinging.of(molecule, "core", False).odds.any()


def test_matches_are_the_products_with_the_points_own_images(seed, rng):
    problem, variables = trees.tree(6, True, seed, 16)
    molecule, batch = Molecule(problem, variables), toys.whole_batch(problem, variables)[0]
    ((tree, viewpoint, weights),) = molecule.sources(batch, molecule.parts)
    cloud, images = tree.seen(viewpoint), molecule.predict(batch)
    chosen, steps = np.argsort(-cloud.masses[0])[:60], rng.normal(0, 2, (6, 3, 2))
    masses, wanted = np.zeros_like(cloud.masses), []
    masses[0, chosen] = cloud.masses[0, chosen]
    for step in steps.swapaxes(0, 1):
        moved = replace(viewpoint, amplitudes=viewpoint.amplitudes + np.c_[step, 0 * step])
        alone, points = batch.blank(), Splats(replace(cloud, masses=masses), problem.backend)
        points.project(moved, np.ones_like(weights), alone)
        wanted.append(inner(images, alone))
    few, fields = subset(cloud, chosen, cloud.modes[:2, :, chosen])
    got = Splats(few, problem.backend).matches(viewpoint, images, fields, steps)
    assert np.linalg.norm(got.T - wanted) < 1e-3 * np.linalg.norm(wanted)


def test_a_row_is_the_same_from_each_of_its_positions():
    rng = np.random.default_rng(0)
    start = Position(Rotation.random(20, rng).as_matrix(), *rng.normal(0, 3, (2, 20, 2)))
    stride = rng.normal(0, [0.4] * 3 + [5] * 3 + [1] * 2, (20, 8))
    stepwise, direct = carried(carried(start, 3 * stride), -stride), carried(start, 2 * stride)
    for got, wanted in zip(stepwise, direct, strict=True):
        np.testing.assert_allclose(got, wanted, atol=1e-5)


def test_a_step_moves_the_molecule_in_its_own_frame():
    rng = np.random.default_rng(1)
    start = Position(Rotation.random(5, rng).as_matrix(), np.ones((5, 2)), np.zeros((5, 0)))
    step, point = 1e-3 * rng.standard_normal(6), np.array([30.0, -10, 20])
    moved, after = (
        point + np.cross(step[:3], point) + step[3:],
        carried(start, np.tile(step, (5, 1))),
    )
    wanted = (start.rotations @ moved)[:, :2] - start.origins
    np.testing.assert_allclose((after.rotations @ point)[:, :2] - after.origins, wanted, atol=3e-4)
