"""Geweke's test of the whole exact sweep.

Draw every variable from its prior, and images from the model. The variables are then a draw from
the posterior, and a correct sweep leaves them one: no function of variables and images changes on
average. Each trial starts afresh, so the changes are independent and their mean has a known error.
"""

import numpy as np
import pytest
import sampler_toys as toys
from scipy.spatial.transform import Rotation

from hypermol.inference import coefficients, contrast, motion, occupancy, poses, states
from hypermol.inference import sweep as sweeps
from hypermol.inference.state import CLUTTER, EMPTY, PARTICLE, PosePrior
from hypermol.inference.visit import Plan
from hypermol.model.components import Component

LIMIT = 4.0  # standard errors


class World:
    """The model that the sampler claims to sample, written forwards."""

    def __init__(self, components, count, precision, **settings):
        self.rng, self.count = np.random.default_rng(0), count
        particles = toys.random_particles([toys.optics(8, 4.0)], count, self.rng)
        self.problem, self.state = toys.set_up(particles, components, **settings)
        self.state.shared.poses = PosePrior(turn=0.2, nudge=1.0, lost=0.1, spread=3.0)
        toys.fix_prior(self.problem, self.state, precision)
        self.roots = [np.linalg.cholesky(m) for m in toys.prior_matrices(self.problem, self.state)]
        self.colours = [np.linalg.inv(root).T for root in self.roots]

    def draw_variables(self):
        rng, count, shared, own = self.rng, self.count, self.state.shared, self.state.particles
        flat = np.concatenate([c @ rng.standard_normal(len(c)) for c in self.colours])
        toys.set_coefficients(self.problem, self.state, flat)
        shared.noise[:] = contrast._NOISE_PRIOR / rng.gamma(contrast._NOISE_PRIOR, size=4)
        shared.kinds = rng.dirichlet(contrast._KIND_PRIOR)
        weight, typical = contrast._SD_PRIOR
        shared.contrast_sd = typical * np.sqrt(weight / rng.chisquare(weight))
        own.kind[:] = rng.choice(3, count, p=shared.kinds)
        own.contrast[:] = rng.normal(1, shared.contrast_sd, count)
        for index, dial in enumerate(self.problem.dials):
            bumps = occupancy.bumps(dial.space)
            shared.occupancy[index] = weights = rng.dirichlet(np.ones(len(bumps)))
            own.cells[:, index] = rng.choice(bumps.shape[1], count, p=weights @ bumps)
        if self.problem.free_poses:
            prior, given = shared.poses, self.problem.data.particles
            turns = Rotation.from_rotvec(rng.normal(0, prior.turn, (count, 3))).as_matrix()
            own.rotations[:] = turns @ given.rotations
            own.origins[:] = rng.normal(given.origins, prior.nudge)
            lost = rng.random(count) < prior.lost
            own.rotations[lost] = Rotation.random(count, rng).as_matrix()[lost]
            own.origins[lost] = rng.normal(prior.middle, prior.spread, (count, 2))[lost]

    def expected(self):
        """The images' mean and noise power (N, P). Clutter has power 1."""
        own, noise = self.state.particles, self.state.shared.noise
        scale = own.contrast * (own.kind == PARTICLE)
        power = np.where(
            own.kind[:, None] == CLUTTER, 1, noise[:, self.problem.data.lattice.shell - 1]
        )
        return scale[:, None] * toys.plain_prediction(self.problem, self.state), power

    def measure(self, spectra, mean, power):
        shared, own = self.state.shared, self.state.particles
        good, flat = own.kind == PARTICLE, toys.get_coefficients(self.problem, self.state)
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
        for index, dial in enumerate(self.problem.dials):
            prior = shared.occupancy[index] @ occupancy.bumps(dial.space)
            cells = own.cells[:, index]
            values[f"occupancy {index}"] = np.log(shared.occupancy[index]).mean()
            values[f"states {index}"] = np.mean(good * np.log(prior[cells] * len(prior)))
            values[f"extremes {index}"] = np.mean(good * np.abs(dial.space.grid[cells, 0] - 0.5))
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
        sweeps.sweep(self.problem, self.state, Plan(self.problem.data.usable, exact=True))
        after = self.measure(spectra, *self.expected())
        return {name: after[name] - before[name] for name in before}


def drifts(changes):
    """The measures whose mean change is beyond the limit, with it in standard errors."""
    table = np.array([list(change.values()) for change in changes])
    assert table.any(0).all()  # standing still would pass too
    scores = table.mean(0) / table.std(0, ddof=1) * np.sqrt(len(table))
    pairs = zip(changes[0], scores.round(1).tolist(), strict=True)
    return {name: score for name, score in pairs if not abs(score) < LIMIT}


def whole_model(free_poses):
    world = World([toys.ARM, toys.TWIN, toys.SLIDER], 80, 0.05, free_poses=free_poses)
    world.state.shared.bodies[1].path *= 3  # far enough for the images to tell
    return world


@pytest.mark.parametrize("free_poses", [False, True])
def test_the_sweep_keeps_the_joint_distribution(free_poses):
    world = whole_model(free_poses)
    assert not drifts([world.trial() for _ in range(100)])


def zeroed(function):
    return lambda *args: 0 * function(*args)


def doubled(function):
    return lambda *args: 2 * function(*args)


def unperturbed(noise):
    return lambda *args, data: [0 * x for x in noise(*args, data)]


def doubled_odds(odds):
    return lambda along, energy, sd: odds(2 * along, 2 * energy, sd)


def doubled_counts(draw):
    return lambda space, weights, counts, rng: draw(space, weights, 2 * counts, rng)


def doubled_pixels(draw):
    return lambda misfit, pixels, *rest: draw(misfit, 2 * pixels, *rest)


BREAKAGES = {  # what is replaced, how, and the measure that should tell
    "prior's perturbation": (coefficients.System, "noise", unperturbed, "coefficients"),
    "states' likelihood": (states.Evidence, "log_likelihood", doubled, "residual"),
    "states' prior": (states, "log_prior", zeroed, "states 0"),
    "motion's likelihood": (motion, "inner", zeroed, "residual"),
    "contrast's likelihood": (contrast, "particle_odds", doubled_odds, "contrast's spread"),
    "occupancy's counts": (occupancy, "draw_weights", doubled_counts, "states 0"),
    "noise's pixels": (sweeps, "draw_noise", doubled_pixels, "misfit"),
    "poses' reverse density": (poses, "_log_density", zeroed, "rotations"),
}


@pytest.mark.parametrize("breakage", BREAKAGES)
def test_a_broken_term_is_caught(breakage, monkeypatch):
    owner, name, change, measure = BREAKAGES[breakage]
    monkeypatch.setattr(owner, name, change(getattr(owner, name)))
    world, changes = whole_model(free_poses=owner is poses), []
    while len(changes) < 20 or (len(changes) < 100 and measure not in drifts(changes)):
        changes += [world.trial() for _ in range(10)]
    assert measure in drifts(changes)


def test_noise_and_coefficients_stay_in_step_when_images_are_few(monkeypatch):
    """The map then fits much of the noise, so each of the two depends strongly on the other."""
    world = World([Component(name="ball", center=(0, 0, 0), radius=16)], 2, 0.001)
    problem, state, own = world.problem, world.state, world.state.particles
    design, covariance = toys.design_matrix(problem, state), world.colours[0] @ world.colours[0].T
    inside = problem.grids(state.band)[0].mask > 0

    def solve(system, residual):
        """By Woodbury's identity, so that no error of the conjugate gradients is in the result."""
        gain = np.sqrt(2 / state.shared.noise[0, problem.data.lattice.shell - 1])
        rows = design * np.outer(own.contrast * (own.kind == PARTICLE), gain)[..., None]
        rows = np.concatenate([*rows.real, *rows.imag])
        spread, step = rows @ covariance, np.zeros_like(residual[0])
        flat, gram = residual[0][0, inside], spread @ rows.T + np.eye(len(rows))
        step[0, inside] = covariance @ flat - spread.T @ np.linalg.solve(gram, spread @ flat)
        return [step], 0.0

    monkeypatch.setattr("hypermol.inference.sweep.solve", solve)
    assert not drifts([world.trial() for _ in range(1000)])
