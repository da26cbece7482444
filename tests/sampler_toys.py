"""Tiny problems, and their forward model written out as plain sums."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from scipy.spatial.transform import Rotation

import hypermol.warmup.steps.placements  # noqa: F401 (which enters the built-in motions)
from hypermol.blocks.particles import Pass
from hypermol.blocks.protocol import Sweep
from hypermol.imaging.backend import NumbaBackend
from hypermol.imaging.lattice import to_planes
from hypermol.imaging.optics import OpticsGroup, ctf
from hypermol.io.particles import Particles
from hypermol.linear.system import System
from hypermol.model.components import Component, Model
from hypermol.model.layout import resolve
from hypermol.observed.chunks import Chunk
from hypermol.observed.observations import observe
from hypermol.parallel.team import Team
from hypermol.posterior.backprojection import keep_weights, moments
from hypermol.posterior.batch import open_batch, read_images
from hypermol.posterior.placements.protocol import PLACEMENTS
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.angles import Angles
from hypermol.posterior.states.gaussian import GaussianState, Nuisance
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.variables import STILL
from hypermol.sampling.sweep import run
from hypermol.warmup.edits import resize_channels, start_variables

# All three overlap. The twin is a turned copy of the arm, with a state of its own.
ARM = Component(name="arm", center=(4, 1, 0), radius=8, state="interval")
TWIN = Component(name="twin", copy_of="arm", center=(-4, 0, 2), rotation=(20, 70, -40))
CORE = Component(name="core", center=(0, -3, -1), radius=8)
SLIDER = Component(name="slider", center=(0, -3, -1), radius=8, motion="rigid")
PATH = np.array([[0.2, -0.1, 0.3, 1.5, 0.5, -1], [0.05, 0.1, 0, -0.3, 0.6, 0.2]])


@dataclass
class Stack:
    images: list

    def read(self, rows):
        return np.array([self.images[row] for row in rows], np.float32)


def optics(box, pixel_size, **settings):
    return OpticsGroup("1", box, pixel_size, 300.0, 2.7, 0.1, **settings)


def random_particles(groups, count, rng, defocus=20000.0):
    """Particles whose images are white noise, until they are replaced."""
    group = np.arange(count) % len(groups)
    focus = defocus * rng.uniform(0.7, 1.3, (count, 1)) * [1, 0.9]
    return Particles(
        Path("toy.star"),
        Stack([rng.standard_normal((groups[g].box,) * 2) for g in group]),
        tuple(groups),
        group,
        np.c_[focus, rng.uniform(0, 180, count)],
        phase_shift=np.zeros(count),
        bfactor=np.zeros(count),
        ctf_scale=np.ones(count),
        rotations=Rotation.random(count, rng).as_matrix(),
        origins=rng.normal(0, 2, (count, 2)),
        half=None,
    )


def plain_ctf(particles, rows, group, k):
    columns = particles.defocus, particles.phase_shift, particles.bfactor, particles.ctf_scale
    return ctf(group, k, *(column[rows] for column in columns))


def _give_states(problem, variables, index, rng):
    """Those that a part's component asks for: three functions of a grid, or two coordinates."""
    part, name = variables.parts[index], problem.layout.parts[index].name
    component, spaces = problem.layout.bodies[part.body].component, {}
    part.shape = name if component.state or component.nuisance else STILL
    if component.motion:
        part.motion = component.motion_name(name)
        spaces[part.motion] = component.path_space, 1
    if part.shape != STILL:
        spaces[name] = component.space, 1 if component.comes_and_goes else 3
    for own, (space, count) in sorted(spaces.items()):
        state = GridState.uniform(space, count) if space else GaussianState.standard(2)
        if own == part.motion and component.ways:
            state = Angles.standard(2)
            state.rest[:] = 0.3, -0.2
        elif component.comes_and_goes and own == name:
            state = GridState.presence(0.6)
        elif component.nuisance:
            state = Nuisance.standard(2)
        variables.set_state(own, state, state.sample(len(variables.particles.kind), rng))
    varies = part.shape != STILL and not component.comes_and_goes
    resize_channels(variables, part.body, 3 if varies else 1)


def set_up(particles, components, box=None, seed=0, **settings):
    """A problem at its full band, and a chain with a zero map. Motions have two amplitudes."""
    team, rng = Team(), np.random.default_rng([seed, 1])
    data = observe(particles, box, team)
    layout = resolve(Model(components), data.width)
    problem = Problem(data, layout, NumbaBackend(), team, **settings)
    variables = start_variables(problem, data.box // 2, [seed])
    variables.states = {STILL: variables.states[STILL]}
    variables.particles.states = {STILL: variables.particles.states[STILL]}
    for index in range(len(variables.parts)):
        _give_states(problem, variables, index, rng)
    for body, grid in zip(variables.bodies, problem.grids(variables.band), strict=True):
        if motion := grid.spec.component.motion:
            solid = replace(body.density, channels=grid.mask[None])
            body.placement = own = PLACEMENTS[motion].start(2, grid, solid, anchored=True)
            own.parameters[:] = np.resize(PATH, own.parameters.shape)
    data.power[:] = variables.noise[:] = 1
    return problem, variables


def whole_batch(problem, variables, group=0):
    """All particles of a group, and their whitened images."""
    rows = np.flatnonzero(problem.data.particles.group == group)
    batch = open_batch(problem, variables, Chunk(0, group, rows))
    return batch, read_images(problem.data, batch)


def as_complex(planes):
    return planes[..., 0, :] + 1j * planes[..., 1, :]


def store_spectra(data, spectra):
    """Make complex (N, P) the observed images."""
    planes = to_planes(spectra)
    data.scale[:] = np.abs(planes).max((1, 2)) / 32000
    data.cache.write(np.arange(len(planes)), np.rint(planes / data.scale[:, None, None]))


def complex_noise(rng, power):
    return np.sqrt(power / 2) * (rng.standard_normal((*power.shape, 2)) @ [1, 1j])


def fix_prior(problem, variables, precision):
    """Give every body a prior that tightens with frequency and channel, and its gridded weight."""
    shares = System(problem, variables, problem.data.usable).backproject()
    keep_weights(shares, moments(shares))
    for body, grid in zip(variables.bodies, problem.grids(variables.band), strict=True):
        falls = np.outer(
            1 + np.arange(len(body.density.channels)), 1 + np.arange(grid.edge + 2) / 2
        )
        body.density.prior = precision * falls


def prior_matrices(problem, variables):
    """The prior's precision (V, V) on the support's voxels, for each body's each channel."""
    matrices = []
    for body, grid in zip(variables.bodies, problem.grids(variables.band), strict=True):
        cycles = np.indices((grid.n,) * 3) - grid.n // 2
        shells = np.minimum(np.rint(np.linalg.norm(cycles, axis=0)).astype(int), grid.edge + 1)
        voxels = np.argwhere(grid.mask)
        lags = tuple(np.moveaxis(voxels[:, None] - voxels, -1, 0))
        matrices += [
            np.fft.ifftn(np.fft.ifftshift(p[shells])).real[lags] for p in body.density.prior
        ]
    return matrices


def get_coefficients(problem, variables):
    pairs = zip(variables.bodies, problem.grids(variables.band), strict=True)
    return np.concatenate([body.density.channels[:, grid.mask > 0].ravel() for body, grid in pairs])


def set_coefficients(problem, variables, flat):
    for body, grid in zip(variables.bodies, problem.grids(variables.band), strict=True):
        own, flat = np.split(flat, [len(body.density.channels) * int(grid.mask.sum())])
        body.density.channels = np.zeros_like(body.density.channels)
        body.density.channels[:, grid.mask > 0] = own.reshape(len(body.density.channels), -1)


def _part_waves(problem, variables, index, interpolated):
    """One part's factor (N, P), waves (N, P, 3, n) along x, y and z, and weights (N, Q)."""
    data, own, part = problem.data, variables.particles, problem.layout.parts[index]
    body, grid = variables.bodies[part.body], problem.grids(variables.band)[part.body]
    k, turn, center = data.lattice.index / data.width, part.rotation, part.center
    shape, motion = variables.parts[index].shape, variables.parts[index].motion
    weights = variables.states[shape].weights(own.states[shape])
    if motion != STILL:
        steps = (
            variables.states[motion].amplitudes(own.states[motion], 2) @ body.placement.parameters
        )
        steps = np.pad(steps, [(0, 0), (6 - steps.shape[1], 0)])  # a shift has no turn
        center = center + steps[:, 3:] @ turn.T
        turn = turn @ Rotation.from_rotvec(steps[:, :3]).as_matrix()
    in_map = k @ own.rotations[:, :2]
    phase = np.exp(2j * np.pi * (own.origins @ k.T - np.matvec(in_map, center)))
    factor = plain_ctf(data.particles, slice(None), data.particles.optics[0], k) * phase
    factor = factor * (grid.voxel / data.pixel_size) ** 3 / data.box
    x = (np.arange(grid.n) - grid.n // 2) * grid.voxel / grid.nodes_per_frequency
    nodes = (in_map @ turn)[..., None] * grid.nodes_per_frequency
    if not interpolated:
        return factor, np.exp(-2j * np.pi * nodes * x), weights
    low = np.floor(nodes)
    blend = 1 + (nodes - low) * (np.exp(-2j * np.pi * x) - 1)
    return factor, np.exp(-2j * np.pi * low * x) * blend / np.sinc(x) ** 2, weights


def design_matrix(problem, variables, interpolated=True):
    """Complex (N, P, coefficients): each voxel's wave in each image, at contrast 1.

    The model's wave is the exact one taken at the table's nodes, and linear between them.
    """
    grids = problem.grids(variables.band)
    blocks = [0] * len(grids)
    for index, part in enumerate(problem.layout.parts):
        factor, waves, weights = _part_waves(problem, variables, index, interpolated)
        z, y, x = np.nonzero(grids[part.body].mask)
        voxels = factor[..., None] * waves[:, :, 0, x] * waves[:, :, 1, y] * waves[:, :, 2, z]
        blocks[part.body] += voxels[:, :, None] * weights[:, None, :, None]
    return np.concatenate([block.reshape(*block.shape[:2], -1) for block in blocks], 2)


def plain_prediction(problem, variables):
    """The design matrix times the coefficients, without forming it."""
    total = 0
    for index, part in enumerate(problem.layout.parts):
        factor, waves, weights = _part_waves(problem, variables, index, True)
        volumes = np.tensordot(weights, variables.bodies[part.body].density.channels, 1)
        n, (x, y, z) = volumes.shape[-1], np.moveaxis(waves, 2, 0)
        planes = (z @ volumes.reshape(-1, n, n * n)).reshape(*z.shape, n)
        total += factor * (y * (planes @ x[..., None])[..., 0]).sum(-1)
    return total


def step(problem, variables, blocks, times):
    """Take all particles through some blocks, so many times."""
    for _ in range(times):
        run(Sweep(problem, variables, problem.data.usable), [Pass(problem.data.usable, blocks)])
