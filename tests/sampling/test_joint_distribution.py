"""Geweke's test of the whole exact sweep.

Draw every variable from its prior, and images from the model. The variables are then a draw from
the posterior, and a correct sweep leaves them one: no function of variables and images changes on
average. Each trial starts afresh, so the changes are independent and their mean has a known error.
"""

from dataclasses import replace

import numpy as np
import pytest
import sampler_toys as toys
from chance import drifts_over
from scipy.spatial.transform import Rotation

from hypermol.blocks import contrast, metropolis, noise, paths
from hypermol.blocks.protocol import Sweep
from hypermol.linear.system import System
from hypermol.model.components import Component
from hypermol.posterior.likelihood import Evidence
from hypermol.posterior.pose_prior import PosePrior
from hypermol.posterior.states import bumps
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.variables import CLUTTER, EMPTY, PARTICLE, STILL
from hypermol.sampling.sweep import Sampler, exact_blocks, run


class World:
    """The model that the sampler claims to sample, written forwards."""

    def __init__(self, components, count, precision, seed, **settings):
        self.rng, self.count = np.random.default_rng(seed), count
        particles = toys.random_particles([toys.optics(8, 4.0)], count, self.rng)
        self.problem, self.variables = toys.set_up(particles, components, seed=seed, **settings)
        self.variables.pose_prior = PosePrior(turn=0.2, shift=1.0, lost=0.1, spread=3.0)
        toys.fix_prior(self.problem, self.variables, precision)
        self.roots = [
            np.linalg.cholesky(m) for m in toys.prior_matrices(self.problem, self.variables)
        ]
        self.states = {name: own for name, own in self.variables.states.items() if name != STILL}
        self.colours = [np.linalg.inv(root).T for root in self.roots]

    def draw_variables(self):
        rng, count, shared, own = self.rng, self.count, self.variables, self.variables.particles
        flat = np.concatenate([c @ rng.standard_normal(len(c)) for c in self.colours])
        toys.set_coefficients(self.problem, self.variables, flat)
        shared.noise[:] = noise.NOISE_PRIOR / rng.gamma(noise.NOISE_PRIOR, size=4)
        shared.kinds = rng.dirichlet(contrast.KIND_PRIOR)
        weight, typical = contrast.SD_PRIOR
        shared.contrast_sd = typical * np.sqrt(weight / rng.chisquare(weight))
        own.kind[:] = rng.choice(3, count, p=shared.kinds)
        own.contrast[:] = rng.normal(1, shared.contrast_sd, count)
        for name, state in self.states.items():
            shapes = bumps.bumps(state.space)
            state.shares = rng.dirichlet(np.ones(len(shapes)))
            own.states[name][:] = rng.choice(shapes.shape[1], count, p=state.shares @ shapes)
        if self.problem.free_poses:
            prior, given = shared.pose_prior, self.problem.data.particles
            turns = Rotation.from_rotvec(rng.normal(0, prior.turn, (count, 3))).as_matrix()
            own.rotations[:] = turns @ given.rotations
            own.origins[:] = rng.normal(given.origins, prior.shift)
            lost = rng.random(count) < prior.lost
            own.rotations[lost] = Rotation.random(count, rng).as_matrix()[lost]
            own.origins[lost] = rng.normal(prior.middle, prior.spread, (count, 2))[lost]

    def expected(self):
        """The images' mean and noise power (N, P). Clutter has power 1."""
        own, level = self.variables.particles, self.variables.noise
        scale = own.contrast * (own.kind == PARTICLE)
        power = np.where(
            own.kind[:, None] == CLUTTER, 1, level[:, self.problem.data.lattice.shell - 1]
        )
        return scale[:, None] * toys.plain_prediction(self.problem, self.variables), power

    def measure(self, spectra, mean, power):
        shared, own = self.variables, self.variables.particles
        good, flat = own.kind == PARTICLE, toys.get_coefficients(self.problem, self.variables)
        pieces = np.split(flat, np.cumsum([len(root) for root in self.roots])[:-1])
        values = {
            "coefficients": sum(
                np.square(x @ root).sum() for x, root in zip(pieces, self.roots, strict=True)
            ),
            "misfit": np.mean(np.abs(spectra - mean) ** 2 / power),
            "residual": np.sum(np.abs(spectra - mean) ** 2) / np.sum(np.abs(spectra) ** 2),
            "signal": np.log1p(np.sum(np.abs(mean) ** 2)),
            "noise": np.log(shared.noise).mean(),
            "empty": np.mean(own.kind == EMPTY),
            "clutter": np.mean(own.kind == CLUTTER),
            "kinds": np.log(shared.kinds[own.kind]).mean(),
            "share of particles": shared.kinds[PARTICLE],
            "contrast": np.mean(good * (own.contrast - 1) / shared.contrast_sd),
            "contrast squared": np.mean(good * ((own.contrast - 1) / shared.contrast_sd) ** 2),
            "contrast's spread": np.log(shared.contrast_sd),
        }
        for name, state in self.states.items():
            prior, cells = state.shares @ bumps.bumps(state.space), own.states[name]
            values[f"occupancy of {name}"] = np.log(state.shares).mean()
            values[f"states of {name}"] = np.mean(good * np.log(prior[cells] * len(prior)))
            values[f"extremes of {name}"] = np.mean(good * np.abs(state.space.grid[cells, 0] - 0.5))
        if self.problem.free_poses:
            given = self.problem.data.particles
            values["rotations"] = np.mean((own.rotations * given.rotations).sum((1, 2)).clip(2))
            values["origins"] = np.mean(np.square(own.origins - given.origins).clip(0, 9))
        return values

    def trial(self):
        """How much one sweep changes each measure."""
        self.draw_variables()
        mean, power = self.expected()
        spectra = mean + toys.complex_noise(self.rng, power)
        toys.store_spectra(self.problem.data, spectra)
        before = self.measure(spectra, mean, power)
        blocks = exact_blocks(self.problem, self.variables, Sampler())
        run(Sweep(self.problem, self.variables, self.problem.data.usable), blocks)
        after = self.measure(spectra, *self.expected())
        return {name: after[name] - before[name] for name in before}


def whole_model(free_poses, seed):
    world = World([toys.ARM, toys.TWIN, toys.SLIDER], 80, 0.05, seed, free_poses=free_poses)
    world.variables.bodies[1].placement.parameters *= 3  # far enough for the images to tell
    return world


@pytest.mark.parametrize("free_poses", [False, True])
def test_the_sweep_keeps_the_joint_distribution(free_poses, seed):
    world = whole_model(free_poses, seed)
    assert not drifts_over(world.trial, 100)


def zeroed(function):
    return lambda *args: 0 * function(*args)


def doubled(function):
    return lambda *args: 2 * function(*args)


def unperturbed(draw):
    return lambda *args, data: [0 * x for x in draw(*args, data=data)]


def doubled_odds(odds):
    return lambda along, energy, sd: odds(2 * along, 2 * energy, sd)


def doubled_counts(draw):
    return lambda space, weights, counts, rng: draw(space, weights, 2 * counts, rng)


def doubled_pixels(step):
    return lambda block, sweep: step(block, replace(sweep, images=2 * sweep.images))


def flat_prior(scores):
    return lambda state, seen, log_prior=None: scores(state, seen, np.zeros(1, np.float32))


def blind(overlaps):
    return lambda *args: [0 * own for own in overlaps(*args)]


BREAKAGES = {  # what is replaced, how, and the measure that should tell
    "prior's perturbation": (System, "noise", unperturbed, "coefficients"),
    "states' likelihood": (Evidence, "log_likelihood", doubled, "residual"),
    "states' prior": (GridState, "scores", flat_prior, "states of arm"),
    "motion's likelihood": (paths, "overlaps", blind, "residual"),
    "contrast's likelihood": (contrast, "particle_odds", doubled_odds, "contrast's spread"),
    "occupancy's counts": (bumps, "draw_weights", doubled_counts, "states of arm"),
    "noise's pixels": (noise.Noise, "step", doubled_pixels, "misfit"),
    "poses' reverse density": (metropolis, "_log_density", zeroed, "rotations"),
}


@pytest.mark.parametrize("breakage", BREAKAGES)
def test_a_broken_term_is_caught(breakage, seed, monkeypatch):
    owner, name, change, measure = BREAKAGES[breakage]
    monkeypatch.setattr(owner, name, change(getattr(owner, name)))
    world = whole_model(owner is metropolis, seed)
    assert measure in drifts_over(world.trial, 100, until=measure)


def test_noise_and_coefficients_stay_in_step_when_images_are_few(seed, monkeypatch):
    """The map then fits much of the noise, so each of the two depends strongly on the other."""
    world = World([Component(name="ball", center=(0, 0, 0), radius=16)], 2, 0.001, seed)
    problem, variables, own = world.problem, world.variables, world.variables.particles
    design, covariance = (
        toys.design_matrix(problem, variables),
        world.colours[0] @ world.colours[0].T,
    )
    inside = problem.grids(variables.band)[0].mask > 0

    def solve(system, residual):
        """By Woodbury's identity, so that no error of the conjugate gradients is in the result."""
        gain = np.sqrt(2 / variables.noise[0, problem.data.lattice.shell - 1])
        rows = design * np.outer(own.contrast * (own.kind == PARTICLE), gain)[..., None]
        rows = np.concatenate([*rows.real, *rows.imag])
        spread, step = rows @ covariance, np.zeros_like(residual[0])
        flat, gram = residual[0][0, inside], spread @ rows.T + np.eye(len(rows))
        step[0, inside] = covariance @ flat - spread.T @ np.linalg.solve(gram, spread @ flat)
        return [step], 0.0

    monkeypatch.setattr("hypermol.blocks.coefficients.solve", solve)
    assert not drifts_over(world.trial, 1000)
