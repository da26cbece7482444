"""What every state, density and placement must do. `blocks/test_invariance.py` has their draws."""

from copy import copy, deepcopy
from dataclasses import replace
from functools import cache

import box_sets
import numpy as np
import part_kinds as kinds
import pytest
import sampler_toys as toys
from scipy.spatial.transform import Rotation

from hypermol.blocks.protocol import Sweep
from hypermol.imaging.backend import NumbaBackend
from hypermol.maps.finish import Maps
from hypermol.parallel.team import Team
from hypermol.posterior.blackboxes import Tabulation
from hypermol.posterior.densities import mix
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.placements.protocol import PLACEMENTS
from hypermol.runs.render import render
from hypermol.runs.storage import read_tree, write_tree
from hypermol.sampling.sweep import Sampler, exact_blocks, parameter_blocks, run
from hypermol.schema import from_tree, to_tree
from hypermol.workflow.tabulation import hyper_volume

COUNT, TWIN = 60, 1  # the part that is looked at: it is turned, and off the centre
POSE_STEPS = [2e-4] * 3 + [2e-3] * 2  # radians and Å: few cross a kink of the interpolation

every_kind = pytest.mark.parametrize("name", kinds.EXAMPLES)
every_placement = pytest.mark.parametrize("name", ["still", *kinds.MOTIONS])
every_motion = pytest.mark.parametrize("name", kinds.MOTIONS)


class Scene:
    """An example, with what its projector's methods take."""

    def __init__(self, name):
        self.problem, self.variables = kinds.example(name, COUNT, free_poses=True)
        self.images = kinds.photograph(self.problem, self.variables, np.random.default_rng(1))
        self.batch = toys.whole_batch(self.problem, self.variables)[0]
        self.molecule, self.body = Molecule(self.problem, self.variables), self.variables.bodies[0]
        self.grid, self.projector = self.molecule.grids[0], self.molecule.projector(TWIN)
        self.viewpoint = self.molecule.viewpoint(TWIN, self.batch)
        self.weights = self.molecule.weights(TWIN, self.batch)

    def bind(self, placement=None, channels=None):
        channels = self.body.density.channels if channels is None else channels
        machine = self.problem.backend, self.problem.team
        return (placement or self.body.placement).bind(self.grid, channels, *machine)

    def project(self, projector=None, weights=None, viewpoint=None):
        out, weights = self.batch.blank(), self.weights if weights is None else weights
        (projector or self.projector).project(replace(viewpoint or self.viewpoint), weights, out)
        return out

    def at_pose(self, step):
        own = self.batch.particles
        turned = Rotation.from_rotvec(step[:3]).as_matrix() @ own.rotations
        moved = replace(own, rotations=turned, origins=own.origins + step[3:])
        return self.project(
            viewpoint=self.molecule.viewpoint(TWIN, replace(self.batch, particles=moved))
        )

    def at_amplitudes(self, step):
        return self.project(
            viewpoint=replace(self.viewpoint, amplitudes=self.viewpoint.amplitudes + step)
        )

    def at_parameters(self, step):
        own = self.body.placement
        moved = replace(own, parameters=own.parameters + step.reshape(own.parameters.shape))
        return self.project(self.bind(moved))


scene = cache(Scene)  # for tests that change nothing


def flat(images):
    return images.reshape(len(images), -1)


def differences(function, steps):
    """The derivatives (n, d, 2 P) of a function's images, from a step along each coordinate."""
    slopes = [(function(h) - function(-h)) / (2 * h.sum()) for h in np.diag(steps)]
    return np.stack([flat(own) for own in slopes], 1).astype(float)


def error(got, wanted):
    return np.linalg.norm(got - wanted) / np.linalg.norm(wanted)


def is_rough(name):
    """Whether its slopes are differences, and its curvature that of the mean density at rest."""
    return kinds.EXAMPLES[name].get("motion") == "flow"


def test_every_kind_has_an_example():
    chains = [scene(name).variables for name in kinds.EXAMPLES]
    real = box_sets.model_of(box_sets.Chain, options={"beads": 1}).components
    chains.append(kinds.with_real_knobs(real, 8, 8, box_sets.WIDTH)[1])  # see test_real_knobs
    bodies = [variables.bodies[0] for variables in chains]
    states = {type(state) for variables in chains for state in variables.states.values()}
    placements = {type(body.placement) for body in bodies}
    assert states == kinds.stored_with("condition")
    assert {type(body.density) for body in bodies} == kinds.stored_with("rescale")
    assert placements == kinds.stored_with("bind") >= set(PLACEMENTS.values())


@every_kind
def test_backprojection_is_the_adjoint_of_projection(name):
    own, rng = scene(name), np.random.default_rng(2)
    volumes = rng.standard_normal(own.body.density.channels.shape, np.float32) * own.grid.mask
    projector = own.bind(channels=volumes)
    images, sums = own.project(projector), [projector.zeros(), projector.zeros()]
    others = images * rng.normal(1, 2, images.shape).astype(np.float32)
    for total, share in zip(sums, (0.3, 0.7), strict=True):  # as two threads would
        projector.backproject(total, own.viewpoint, share * own.weights, others)
    wanted = np.vdot(images, others)
    assert np.vdot(volumes, projector.volumes(sums)) == pytest.approx(wanted, rel=1e-3)


@pytest.mark.parametrize("name", [k for k, own in kinds.EXAMPLES.items() if own.get("state")])
def test_statistics_are_inner_products_of_the_channels_images(name):
    own = scene(name)
    units = [np.tile(unit, (COUNT, 1)) for unit in np.eye(own.weights.shape[1])]
    each = np.stack([flat(own.project(weights=unit)) for unit in units], 1)
    linear, gram = own.projector.statistics(own.viewpoint, own.images)
    assert error(linear, np.matvec(each, flat(own.images))) < 1e-4
    assert error(gram, each @ each.mT) < 1e-4


@every_placement
def test_slopes_are_the_derivatives_by_a_turn(name):
    own = scene(name)
    out, (kx, ky) = np.stack([own.batch.blank() + 1] * 3, 1), own.batch.k
    own.projector.add_slopes(own.viewpoint, own.weights, out)
    value, across, around = np.moveaxis(out - 1, 1, 0)
    assert error(value, own.project()) < 1e-4
    wanted = differences(own.at_pose, POSE_STEPS)
    for axis, got in enumerate([-ky * across, kx * across, around]):
        assert error(flat(got), wanted[:, axis]) < (0.1 if is_rough(name) else 0.03)


@every_placement
@pytest.mark.parametrize("posed", [False, True])
def test_derivatives_by_particle(name, posed):
    own = scene(name)
    knobs = [1e-3] * own.viewpoint.amplitudes.shape[1]
    slopes = [differences(own.at_pose, POSE_STEPS)] * posed
    slopes += [differences(own.at_amplitudes, knobs)] if knobs else []
    gradient, gram = own.projector.by_particle(own.viewpoint, own.weights, own.images, posed)
    assert gradient.shape == (COUNT, 5 * posed + len(knobs))
    if not slopes:
        return
    slopes = np.concatenate(slopes, 1)
    wanted, true = np.matvec(slopes, flat(own.images)), slopes @ slopes.mT
    for column in range(wanted.shape[1]):
        assert error(gradient[:, column], wanted[:, column]) < 0.04
    unit = np.diag(true.mean(0)) ** -0.5
    gram, true = (unit * matrix * unit[:, None] for matrix in (gram, true))
    if is_rough(name):
        assert error(gram.mean(0), true.mean(0)) < 0.5
    else:
        assert error(gram, true) < 0.03


@every_motion
def test_derivatives_by_parameters(name):
    own, placement = copy(scene(name)), scene(name).body.placement
    size = placement.parameters.size
    slopes = differences(own.at_parameters, [0.01 if is_rough(name) else 2e-4] * size)
    forces, moments = own.projector.by_parameters(own.viewpoint, own.weights, own.images)
    gradient = own.projector.parameter_gradient(forces)
    assert error(gradient.ravel(), np.matvec(slopes, flat(own.images)).sum(0)) < 0.03
    if is_rough(name) and own.weights.shape[1] > 1:
        own.weights = own.weights * [1, 0, 0]
        slopes = differences(own.at_parameters, [0.01] * size)
    units = np.eye(size).reshape(size, *placement.parameters.shape)
    true = np.tensordot(slopes, slopes, ([0, 2], [0, 2]))
    true += [placement.prior_product(unit).ravel() for unit in units]
    covariance = placement.covariance(moments)
    ratios = np.linalg.eigvals([covariance.apply(row) for row in true]).real
    assert np.abs(np.log(ratios)).max() < np.log(2 if is_rough(name) else 1.05)  # 2 diverges


@every_motion
def test_forces_and_a_back_projection_can_share_one_call(name):
    own, sums = scene(name), []
    given = own.viewpoint, own.weights, own.images
    for shared in (False, True):
        projector = own.body.placement.bind(
            own.grid, own.body.density.channels, NumbaBackend(), Team()
        )
        total = projector.zeros()
        forces = projector.by_parameters(*given, total if shared else None)[0]
        if not shared:
            projector.backproject(total, *given)
        sums.append((forces, projector.volumes([total])))
    for together, apart in zip(sums[1], sums[0], strict=True):
        assert error(together, apart) < 1e-5


@every_motion
def test_displacements_say_where_the_mass_goes(name):
    """Against the direct sum of the waves of moving point masses."""
    own = scene(name)
    viewpoint, inside = (
        replace(own.viewpoint, amplitudes=0 * own.viewpoint.amplitudes),
        own.grid.mask > 0,
    )
    points, k = own.grid.points(inside), viewpoint.k.T @ viewpoint.axes[:, :2]
    masses = own.weights @ own.body.density.channels[:, inside] * own.grid.unit * own.grid.voxel**3
    phases = k @ points.T + ((viewpoint.center[:, :2] - viewpoint.origins) @ viewpoint.k)[..., None]
    waves = np.exp(-2j * np.pi * phases) * masses[:, None] * viewpoint.transfer[..., None]
    fields = own.body.placement.displacements(points)
    slopes = differences(
        lambda step: own.project(
            viewpoint=replace(viewpoint, amplitudes=viewpoint.amplitudes + step)
        ),
        [0.5] * len(fields),
    )
    for field, slope in zip(fields, slopes.swapaxes(0, 1), strict=True):
        wanted = (-2j * np.sin(np.pi * k @ field) * waves).sum(-1)
        assert (
            error(toys.as_complex(slope.reshape(COUNT, 2, -1)), wanted) < 0.2
        )  # slopes between a table's nodes


def test_derivatives_by_a_black_boxs_parameters():
    problem, variables = kinds.example("black box", 10)
    table, rng = Tabulation(problem, variables, 0), np.random.default_rng(2)
    start, centre = table.density.parameters.astype(float), table.density.channels
    pull = rng.standard_normal(centre.shape, np.float32) * 10 / np.linalg.norm(centre)
    stiffness = 100 / np.square(centre).sum()
    target = table.posterior(centre, pull, lambda step: pull - stiffness * step)

    def plain(parameters):
        step = table.channels(parameters) - centre
        return np.sum(step * (pull - stiffness * step / 2)) - parameters @ parameters / 2

    there = start + 0.5 * rng.standard_normal(len(start))
    value, gradient = target(there)
    assert value == pytest.approx(plain(there), rel=1e-4)
    wanted = [(plain(there + h) - plain(there - h)) / 0.02 for h in 0.01 * np.eye(len(start))]
    assert error(gradient, wanted) < 0.01


@pytest.mark.parametrize("name", [*kinds.SHAPES, *kinds.DENSITIES])
def test_another_basis_and_scale_show_the_same_images(name):
    own = scene(name)
    variables, density = deepcopy(own.variables), own.body.density
    count = len(density.channels)
    change = np.eye(count) + np.triu(np.full((count, count), 0.3), 1)
    for part in (part.shape for part in variables.parts):
        variables.particles.states[part] = variables.states[part].recombine(
            change, variables.particles.states[part]
        )
    variables.bodies[0].density.channels = mix(np.linalg.inv(change), density.channels)
    variables.bodies[0].density.rescale(2.0)
    assert (
        error(
            *(kinds.predicted(own.problem, c) / s for c, s in [(variables, 2), (own.variables, 1)])
        )
        < 1e-4
    )


@every_kind
def test_a_chain_that_is_saved_and_loaded_goes_on_alike(name, tmp_path):
    problem, variables = scene(name).problem, deepcopy(scene(name).variables)

    def advanced(variables):
        blocks = exact_blocks(problem, variables, sampler) + parameter_blocks(variables, sampler, 0)
        return run(Sweep(problem, variables, problem.data.usable), blocks).variables

    sampler = Sampler({"black_box": "mh"}, minibatch=COUNT - 1)  # spares the solves
    write_tree(tmp_path / "saved", to_tree(advanced(variables)))
    loaded = from_tree(read_tree(tmp_path / "saved"))
    before = kinds.predicted(problem, loaded)
    got, wanted = (kinds.predicted(problem, advanced(own)) for own in (loaded, variables))
    np.testing.assert_array_equal(got, wanted)
    assert error(got, before) > 0.01


def reported(variables, row):
    """One particle's knobs, on the scales that a run reports."""
    knobs = {}
    for name, state in variables.states.items():
        own = variables.particles.states[name][row]
        values = (own / state.reach + 1) / 2 if state.smooth else state.space.grid[own]
        knobs |= {knob.name: float(v) for knob, v in zip(state.knobs(name), values, strict=True)}
    return knobs


@pytest.mark.parametrize(
    "name", [name for name in kinds.EXAMPLES if name not in ("search", "nuisance")]
)
def test_a_run_stores_the_map_that_the_sampler_projects(name):
    problem, variables = kinds.example(name, 6, box=16)
    variables.parts[TWIN].adjustment[:] = [0.3, -0.2, 0.25, 1, -0.5, 0.7]
    volume = hyper_volume(
        problem, variables, Maps(variables.band, [variables.bodies[0].density.channels])
    )
    batch, data = toys.whole_batch(problem, variables)[0], problem.data
    points = (np.indices((data.box,) * 3)[::-1].reshape(3, -1) - data.box // 2) * data.pixel_size
    wanted = []
    for row, rotation in enumerate(variables.particles.rotations):
        density = render(volume, reported(variables, row)).ravel()
        seen = rotation[:2] @ points - variables.particles.origins[row, :, None]
        wanted.append(np.exp(-2j * np.pi * batch.k.T @ seen) @ density * batch.transfer[row])
    got = toys.as_complex(kinds.predicted(problem, variables))
    assert error(got, np.array(wanted) / data.box) < 0.06  # what trilinear interpolation costs
    if name != "still":  # and that is much less than the states differ by
        variables.particles.states = {
            key: own[::-1] for key, own in variables.particles.states.items()
        }
        assert error(toys.as_complex(kinds.predicted(problem, variables)), got) > 0.12
