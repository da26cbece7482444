"""A tiny molecule that does everything at once, and where its points go, written out plainly."""

from dataclasses import replace

import numpy as np
import part_kinds as kinds
import sampler_toys as toys
from scipy.linalg import expm
from scipy.ndimage import gaussian_filter

from hypermol.model.components import Component
from hypermol.posterior.variables import STILL
from hypermol.warmup.edits import open_followers

TWISTS = np.array([[0.3, -0.2, 0.25, 1.0, 0.5, -1], [0.05, 0.2, 0.1, -0.6, 0.4, 0.5]])


def components(bends):
    """A core; two tied arms, each with a hand; a lid that is lost; density that follows a hand."""
    hinge = {"motion": "hinge", "knobs": 2}
    flow = {"motion": "flow", "follows": "arm"} if bends else {}
    return [
        Component(name="core", center=(0, 1, -3), radius=16, **flow),
        Component(name="arm", center=(12, 2, 4), radius=8, parent="core", symmetry="C2", **hinge),
        Component(name="hand", center=(16, -3, 9), radius=7, parent="arm", symmetry="C2", **hinge),
        Component(name="lid", center=(0, 10, -10), radius=8, parent="core", state="discrete"),
        Component(name="gap", center=(0, -10, -8), radius=8, parent="core", follows="hand"),
    ]


def tree(count, bends=True, seed=0, box=12, energy=60.0, **settings):
    """The problem and its variables. The images are still only noise."""
    rng = np.random.default_rng(seed)
    particles = toys.random_particles([toys.optics(box, 80 / box)], count, rng)
    problem, variables = toys.set_up(particles, components(bends), seed=seed, **settings)
    open_followers(problem, variables)
    for body, grid in zip(variables.bodies, problem.grids(variables.band), strict=True):
        rough = rng.standard_normal(body.density.channels.shape, np.float32) + 0.3
        inner = np.linalg.norm(np.indices(grid.mask.shape) - grid.n // 2, axis=0) * grid.voxel < 9
        body.density.channels = gaussian_filter(rough * inner, 4 / grid.voxel, axes=(1, 2, 3))
        body.density.channels *= grid.mask / np.abs(body.density.channels).max()
        if grid.spec.component.ways:
            body.placement.parameters[:] = TWISTS
    if bends:
        flow, variables.parts[0].leader = variables.bodies[0].placement, "arm"
        slopes = rng.normal(0, 0.04, (4, 3, 3)) @ flow.nodes.T + rng.normal(0, 0.8, (4, 3, 1))
        flow.parameters = slopes.reshape(4, -1)
    scale = np.sqrt(energy * count / np.square(kinds.predicted(problem, variables)).sum())
    for body in variables.bodies:
        body.density.rescale(scale)
    toys.fix_prior(problem, variables, 1 / scale**2)
    return problem, variables


def _home(spec):
    return np.block([[spec.rotation, spec.center[:, None]], [np.eye(4)[3]]])


def plainly_carried(problem, variables, part, row, points):
    """Where a part's points (M, 3) lie in one particle, by matrix exponentials."""
    values, specs = variables.particles.states, problem.layout.parts
    places = at_rest = np.c_[points, np.ones(len(points))] @ _home(specs[part]).T
    while (entry := variables.parts[part]).parent is not None:
        if entry.motion != STILL:
            angles = values[entry.motion][row] - variables.states[entry.motion].rest
            twist = angles @ variables.bodies[entry.body].placement.parameters
            generator = np.zeros((4, 4))
            generator[:3] = np.c_[np.cross(np.eye(3), twist[:3]), twist[3:]]
            places = (
                places
                @ (_home(specs[part]) @ expm(generator) @ np.linalg.inv(_home(specs[part]))).T
            )
        part = entry.parent
    if entry.motion == STILL:
        return places[:, :3]
    fields = variables.bodies[0].placement.displacements(at_rest[:, :3] - specs[0].center)
    return places[:, :3] + np.tensordot(np.r_[values["core"][row], values["arm"][row]], fields, 1).T


def with_parameters(variables, body, parameters):
    other = variables.fork()
    other.bodies[body].placement = replace(other.bodies[body].placement, parameters=parameters)
    return other
