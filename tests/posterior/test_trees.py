"""Trees of domains: the projector and the stored run against plain sums, and their derivatives."""

from functools import cache

import numpy as np
import part_kinds as kinds
import pytest
import sampler_toys as toys
import tree_toys as trees
from scipy.linalg import expm

from hypermol.analysis.export.flip import mirror_volume
from hypermol.blocks.geometry import cluster_centres, geometry_target, motion_blocks, position_of
from hypermol.blocks.placements import PlacementTarget
from hypermol.linear.system import System, dot
from hypermol.maps.finish import Maps
from hypermol.model.components import Component, Model
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.placements.hinge import Hinge
from hypermol.runs.carry import carry
from hypermol.warmup.edits import start_variables
from hypermol.warmup.knobs.coordinates import start_motion
from hypermol.warmup.knobs.hinges import standardise_hinge
from hypermol.workflow.tabulation import hyper_volume

COUNT = 24
both = pytest.mark.parametrize("bends", [False, True])


@cache
def scene(bends):
    problem, variables = trees.tree(COUNT, bends, free_poses=True)
    return problem, variables, kinds.photograph(problem, variables, np.random.default_rng(1))


def error(got, wanted):
    return np.linalg.norm(got - wanted) / np.linalg.norm(wanted)


def test_a_copy_hangs_from_its_parents_copy():
    problem, variables, _ = scene(True)
    names = [part.name for part in problem.layout.parts]
    assert variables.motions(names.index("hand_2")) == ("hand_2", "arm_2", "core", "arm")
    assert motion_blocks(variables) == [("core", "arm", "arm_2", "hand", "hand_2")]
    assert ["arm", "arm_2"] in variables.tied()


@both
def test_images_are_those_of_the_carried_points(bends):
    problem, variables, _ = scene(bends)
    molecule, batch = Molecule(problem, variables), toys.whole_batch(problem, variables)[0]
    particles = variables.particles
    for index, part in enumerate(variables.parts):
        grid, channels = molecule.grids[part.body], variables.bodies[part.body].density.channels
        points, wanted = grid.points(grid.mask > 0), []
        masses = (
            molecule.weights(index, batch) @ channels[:, grid.mask > 0] * grid.unit * grid.voxel**3
        )
        for row in range(6):
            places = trees.plainly_carried(problem, variables, index, row, points)
            seen = places @ particles.rotations[row, :2].T - particles.origins[row]
            wanted.append(masses[row] @ np.exp(-2j * np.pi * seen @ batch.k) * batch.transfer[row])
        got = toys.as_complex(molecule.predict(batch, [index]))[:6]
        assert error(got, np.array(wanted)) < 0.05  # what interpolation costs


@pytest.mark.parametrize("left_out", [(), (1, 5)])
def test_a_bent_tree_on_one_canvas_is_the_sum_of_its_parts(left_out):
    problem, variables, _ = scene(True)
    molecule, batch = Molecule(problem, variables), toys.whole_batch(problem, variables)[0]
    parts = [part for part in molecule.parts if part not in left_out]
    apart = sum(molecule.predict(batch, [part]) for part in parts)
    assert error(molecule.predict(batch, parts), apart) < 1e-3


@both
def test_a_stored_run_and_its_mirror_image_carry_points_alike(bends, rng):
    problem, variables, _ = scene(bends)
    variables = variables.fork()
    for name in ("arm", "arm_2"):
        variables.states[name].middle = np.array([0.4, -0.3])
    channels = [body.density.channels for body in variables.bodies]
    volume, mirror = hyper_volume(problem, variables, Maps(variables.band, channels)), [1, 1, -1]
    other_hand, points = mirror_volume(volume), rng.normal(0, 2, (20, 3))
    for row in range(4):
        knobs = {}
        for name, state in variables.states.items():
            values = variables.particles.states[name][row]
            values = (
                ((values - getattr(state, "middle", 0)) / state.reach + 1) / 2
                if state.smooth
                else [values]
            )
            knobs |= dict(zip((knob.name for knob in state.knobs(name)), values, strict=True))
        for index, (part, flipped) in enumerate(zip(volume.parts, other_hand.parts, strict=True)):
            wanted = trees.plainly_carried(problem, variables, index, row, points)
            np.testing.assert_allclose(carry(volume, part, points, knobs), wanted, atol=0.2)
            got = carry(other_hand, flipped, points * mirror, knobs)
            np.testing.assert_allclose(got * mirror, carry(volume, part, points, knobs), atol=1e-4)


@both
def test_backprojection_is_the_adjoint(bends):
    problem, variables, _ = scene(bends)
    system = System(problem, variables, problem.data.usable)
    energy = np.square(kinds.predicted(problem, variables)).sum()
    assert dot(system.position, system.data_product(system.position)) == pytest.approx(energy, 1e-3)


@both
@pytest.mark.parametrize("posed", [False, True])
def test_one_block_has_the_gradient_by_the_pose_and_every_knob(bends, posed):
    problem, variables, images = scene(bends)
    batch, (names,) = toys.whole_batch(problem, variables)[0], motion_blocks(variables)
    molecule, start = Molecule(problem, variables), position_of(batch, names)
    others = set(molecule.parts) - set(variables.dependents(*names))
    rest = None if posed else molecule.predict(batch, others)
    centres = cluster_centres(variables, batch.particles, names)
    target = geometry_target(molecule, batch, images, names, centres, rest)
    point, exact = target(start), []
    for axis, step in enumerate(np.eye(point.gradient.shape[1])):
        length = 0.002 if posed and axis < 3 else 0.02
        up, down = (target(start.moved(np.tile(s * step, (COUNT, 1)))) for s in (length, -length))
        wanted = (up.value - down.value) / (2 * length)
        assert (
            error(point.gradient[:, axis], wanted) < 0.1
        )  # steps cross kinks of the interpolation
        exact.append(np.square((up.prediction - down.prediction) / (2 * length)).sum() / COUNT)
    prior = np.r_[
        [0] * 5 * posed, *(np.diag(np.linalg.inv(variables.states[n].covariance)) for n in names)
    ]
    assert np.abs(np.log(np.diag(point.curvature.mean(0)) / (exact + prior))).max() < np.log(2)


@both
def test_a_domain_pushes_all_that_carry_it(bends, rng):
    problem, variables, _ = scene(bends)
    target = PlacementTarget(problem, variables.fork(), problem.data.usable, copies=False)
    start = target.position
    gradient = target(start)[1]
    for chosen in target.split(np.arange(len(start))):
        step = np.zeros(len(start))
        step[chosen] = gradient[chosen] / np.linalg.norm(gradient[chosen])
        step *= 0.05 if len(chosen) > 12 else 0.003
        slope = (target(start + step)[0] - target(start - step)[0]) / 2
        assert gradient @ step == pytest.approx(slope, rel=0.05)


def test_standard_coordinates_show_the_same_images():
    problem, variables, _ = scene(False)
    other = variables.fork()
    standardise_hinge(other, 1, problem.data.usable)
    values = other.pooled(["arm", "arm_2"], problem.data.usable)
    np.testing.assert_allclose(np.cov(values.T), np.eye(2), atol=0.05)
    assert error(kinds.predicted(problem, other), kinds.predicted(problem, variables)) < 1e-4


def test_a_hinge_is_the_exponential_of_its_twist(rng):
    steps = rng.standard_normal((6, 6)) * [1, 1, 1, 20, 20, 20] * np.c_[[0, 1e-6, 0.1, 1, 1, 2]]
    for step, turn, shift in zip(steps, *Hinge(steps[:1], 50.0).transform(steps), strict=True):
        rate = np.r_[np.c_[np.cross(np.eye(3), step[:3]), step[3:]], np.zeros((1, 4))]
        np.testing.assert_allclose(np.c_[turn, shift], expm(rate)[:3], atol=1e-6)


def test_a_flow_has_nodes_in_a_domain_that_lies_outside_its_support():
    core = Component(name="core", center=(0, 0, -25), radius=20, motion="flow")
    arm = Component(name="arm", center=(0, 0, 20), radius=20, motion="hinge", parent="core")
    problem = scene(True)[0].of(Model([core, arm]))
    variables = start_variables(problem, scene(True)[1].band, [0, 0])
    for body, grid in zip(variables.bodies, problem.grids(variables.band), strict=True):
        body.density.channels[0], body.density.weight = grid.mask, np.ones_like(grid.radii)
    start_motion(problem, variables, 0, 1)
    nodes = variables.bodies[0].placement.nodes  # about the core's centre
    assert np.mean(nodes[:, 2] > 45 / 2) > 0.3  # the two are alike in size
