"""Geweke's test of the block of every state, density and placement, each by itself.

Variables from their prior, with images from the model, are a draw from the posterior. A correct
block leaves them one, so no function of both changes on average. A broken one must show.
"""

from dataclasses import replace

import numpy as np
import part_kinds as kinds
import pytest
from chance import drifts, drifts_over
from scipy.spatial.transform import Rotation
from scipy.stats import invwishart

from hypermol.blocks import metropolis, placements
from hypermol.blocks.blackboxes import BlackBox
from hypermol.blocks.particles import Pass
from hypermol.blocks.placements import Placements, PlacementTarget
from hypermol.blocks.protocol import Sweep
from hypermol.posterior.blackboxes import Tabulation
from hypermol.posterior.box_target import GAIN_SD
from hypermol.posterior.placements.protocol import PLACEMENTS
from hypermol.posterior.pose_prior import PosePrior
from hypermol.posterior.states import gaussian
from hypermol.posterior.variables import STILL
from hypermol.sampling.sweep import Sampler, exact_blocks, run

SMOOTH = ["free motion", "flow motion", "flow of a mixture"]


def misfits(problem, variables, images):
    """(N,) each image's squared distance from the model."""
    model = variables.particles.contrast[:, None, None] * kinds.predicted(problem, variables)
    return np.square(images - model).sum((1, 2), dtype=float)


def step(problem, variables, block, times=1):
    for _ in range(times):
        run(Sweep(problem, variables, problem.data.usable), [block])


def scale_the_likelihood(variables, factor):
    """The sampler then takes the noise for less than it is."""
    variables.noise /= factor


def particle_drifts(name, free_poses, seed, likelihood=1.0, flatten=False):
    """Given what is shared, particles are independent: each is a trial."""
    count, rng = 2000, np.random.default_rng([seed, 2])
    problem, variables = kinds.example(name, count, seed, 8, 15.0, False, free_poses=free_poses)
    own, given, states = variables.particles, problem.data.particles, variables.states.copy()
    own.contrast[:] = rng.uniform(0.6, 1.4, count)
    variables.pose_prior = PosePrior(turn=0.2, shift=1.0, lost=1e-9)
    if free_poses:
        turns = Rotation.from_rotvec(rng.normal(0, 0.2, (count, 3))).as_matrix()
        own.rotations[:], own.origins[:] = turns @ given.rotations, rng.normal(given.origins, 1.0)
    images = kinds.photograph(problem, variables, rng)

    def measure():
        values = {"misfit": misfits(problem, variables, images)}
        for key, state in states.items():
            drawn = own.states[key]
            if not state.smooth:
                values[f"prior of {key}"] = np.log(state.prior[drawn])
                drawn = state.space.grid[drawn] - 0.5
            elif key != STILL:
                offsets = (drawn[:, None] - state.centres) @ np.linalg.inv(state.covariance)
                squares = np.vecdot(offsets, drawn[:, None] - state.centres)
                values[f"prior of {key}"] = np.log(np.exp(-squares / 2) @ state.shares)
            for axis, line in enumerate(drawn.T):
                values[f"{key} {axis}"], values[f"{key} {axis} squared"] = line.copy(), line**2
        if free_poses:
            values["rotations"] = (own.rotations * given.rotations).sum((1, 2))
            values["origins"] = np.square(own.origins - given.origins).sum(1)
        return values

    before = measure()
    scale_the_likelihood(variables, likelihood)
    for key, state in states.items() if flatten else ():
        wide = {"covariance": 4 * state.covariance} if state.smooth else {}
        even = np.full(len(state.shares), 1 / len(state.shares))
        variables.states[key] = replace(state, shares=even, **wide)
    blocks = [
        own
        for own in exact_blocks(problem, variables, Sampler())[0].blocks
        if {"name", "names"} & set(vars(own))
    ]
    step(problem, variables, Pass(problem.data.usable, blocks), 3)
    scale_the_likelihood(variables, 1 / likelihood)
    return drifts({key: after - before[key] for key, after in measure().items()})


CASES = [(name, False) for name in kinds.EXAMPLES if name != "still"]
CASES += [(name, True) for name in ["still", "interval", "rigid motion", *SMOOTH]]


@pytest.mark.parametrize(("name", "free_poses"), CASES)
def test_states_and_poses_keep_their_posterior(name, free_poses, seed):
    assert not particle_drifts(name, free_poses, seed)
    assert "misfit" in particle_drifts(name, free_poses, seed, likelihood=3.0)


@pytest.mark.parametrize("name", ["torus", "free", "mixture", "rigid motion", *SMOOTH])
def test_a_wrong_prior_on_states_is_caught(name, seed):
    assert "prior of arm" in particle_drifts(name, False, seed, flatten=True)


@pytest.mark.parametrize("free_poses", [False, True])
@pytest.mark.parametrize("name", SMOOTH[:2])
def test_a_step_without_its_reverse_density_is_caught(name, free_poses, seed, monkeypatch):
    monkeypatch.setattr(metropolis, "_log_density", lambda steps, *_: np.zeros(len(steps)))
    assert "prior of arm" in particle_drifts(name, free_poses, seed)


def prior_trial(state, rng, repeats):
    """Of a prior's own parameters, given the values of a few particles, each `repeats` times."""
    state.shares = rng.dirichlet(np.ones(len(state.shares)))
    if state.smooth:
        state.centres = rng.normal(0, gaussian.CENTRE_SD, state.centres.shape)
        extra = gaussian.EXTRA_FREEDOM
        state.covariance = invwishart.rvs(
            state.size + 1 + extra, extra * np.eye(state.size), 1, rng
        )
    values = state.sample(8, rng)

    def measure():
        found = {"shares": np.log(state.shares).mean()}
        if not state.smooth:
            return found | {"fit": np.log(state.prior[values]).mean()}
        offsets, volume = values[:, None] - state.centres, np.linalg.slogdet(state.covariance)[1]
        squares = np.vecdot(offsets @ np.linalg.inv(state.covariance), offsets)
        fit = np.logaddexp.reduce(np.log(state.shares) - squares / 2, 1).mean() - volume / 2
        return found | {"fit": fit, "centres": np.square(state.centres).mean(), "volume": volume}

    before = measure()
    state.draw_prior(values.repeat(repeats, 0), rng)
    return {key: after - before[key] for key, after in measure().items()}


@pytest.mark.parametrize("name", [name for name in kinds.SHAPES if name not in ("free", "search")])
def test_the_priors_of_states_keep_their_posterior(name, rng):
    state = kinds.example(name, 8)[1].states["arm"]
    assert not drifts_over(lambda: prior_trial(state, rng, 1), 500)
    assert "fit" in drifts_over(lambda: prior_trial(state, rng, 4), 500, until="fit")


def shared_trial(problem, variables, block, groups, rng, likelihood):
    """`groups` has, by name, a function that draws parameters, and one that standardises them."""
    for draw, _ in groups.values():
        draw()
    images = kinds.photograph(problem, variables, rng)

    def measure():
        squares = {key: np.square(standard()).sum() for key, (_, standard) in groups.items()}
        return squares | {"misfit": misfits(problem, variables, images).sum()}

    before = measure()
    scale_the_likelihood(variables, likelihood)
    step(problem, variables, block, 2)
    scale_the_likelihood(variables, 1 / likelihood)
    return {key: after - before[key] for key, after in measure().items()}


def check_shared(world, count):
    """Nothing drifts though most trials move, and a block that is blind to the images is caught."""
    trials = [shared_trial(*world, 1.0) for _ in range(count)]
    assert np.mean([trial["misfit"] != 0 for trial in trials]) > 0.3
    assert not drifts_over(iter(trials).__next__, count)
    assert "misfit" in drifts_over(lambda: shared_trial(*world, 0.01), count, until="misfit")


def gaussian_group(group, rng):
    shape, size = group.parameters.shape, group.parameters.size
    precision = [group.prior_product(unit.reshape(shape)).ravel() for unit in np.eye(size)]
    root = np.linalg.cholesky(precision).T

    def draw():
        group.parameters[:] = np.linalg.solve(root, rng.standard_normal(size)).reshape(shape)

    return draw, lambda: root @ group.parameters.ravel()


@pytest.mark.parametrize("motion", [None, *PLACEMENTS])
def test_placements_and_copies_keep_their_posterior(motion, seed, rng, monkeypatch):
    """The widest priors are narrowed, so that proposals of one shape serve all over them."""
    monkeypatch.setattr(placements, "_COPY_PRIOR", np.repeat([0.15, 1.0], 3))
    if hasattr(kind := PLACEMENTS.get(motion), "deviations"):
        wide = kind.deviations
        monkeypatch.setattr(kind, "deviations", staticmethod(lambda radius: wide(radius) / 10))
    name = f"{motion} motion" if motion else "still"
    problem, variables = kinds.example(name, 12, seed, 8, 10.0, free_poses=True)
    target = PlacementTarget(problem, variables, problem.data.usable, copies=True)
    target(target.position)
    target.keep_moments()
    groups = {type(own).__name__: gaussian_group(own, rng) for own in target.groups}
    assert len(groups) == 1 + bool(motion)
    world = problem, variables, Placements(), groups, rng
    check_shared(world, 100)


@pytest.mark.parametrize("method", ["hmc", "mala", "mh"])
def test_a_black_box_keeps_its_posterior(method, seed, rng, monkeypatch):
    monkeypatch.setattr("hypermol.blocks.blackboxes._STEPS", {"hmc": 1, "mala": 2, "mh": 3})
    problem, variables = kinds.example("black box", 12, seed, 8, 8.0, False)
    table, block = Tabulation(problem, variables, 0), BlackBox(0, method)
    density = table.density

    def draw():
        density.parameters = rng.standard_normal(len(density.parameters))
        density.gain = density.usual_gain * np.exp(rng.normal(0, GAIN_SD))
        density.channels = table.channels(density.parameters)
        variables.particles.contrast[:] = rng.normal(1, variables.contrast_sd, 12)

    kinds.photograph(problem, variables, rng)
    step(problem, variables, block)  # which adapts
    world = problem, variables, block, {"parameters": (draw, lambda: density.parameters)}, rng
    check_shared(world, 100)
