"""Steps between a domain's positions: they keep the posterior, and bring stuck particles back."""

from dataclasses import replace

import numpy as np
import part_kinds as kinds
import pytest
import sampler_toys as toys
import tree_toys as trees
from chance import drifts
from scipy.special import softmax

from hypermol.blocks.geometry import Geometry, motion_blocks
from hypermol.blocks.metropolis import EXACT_WITH_KNOBS
from hypermol.blocks.particles import Pass
from hypermol.blocks.shapes import Shape
from hypermol.blocks.swings import Scan, Swing, other_clusters, prior_draws, swings
from hypermol.posterior.states.angles import Angles
from hypermol.posterior.states.gaussian import GaussianState
from hypermol.warmup.knobs.hinges import drop_way
from hypermol.warmup.knobs.restarts import restart_stuck

NOTCHES = np.array([[-1.5, 0], [1.5, 0.5], [0, -1], [0.5, 1.5], [-0.5, 1]])


def world(count, seed, notches, width, energy, bends=True):
    """Particles from the prior, in which the arms have so many notches, and their images."""
    problem, variables = trees.tree(count, bends, seed, 8, energy)
    rng, shares = np.random.default_rng([seed, 3]), 0.5 ** np.arange(notches)
    for name in ("arm", "arm_2"):
        prior = {"centres": NOTCHES[:notches], "covariance": width**2 * np.eye(2)}
        state = replace(variables.states[name], shares=shares / shares.sum(), **prior)
        variables.set_state(name, state, state.sample(count, rng))
    return problem, variables, kinds.photograph(problem, variables, rng)


def changes(problem, variables, images, blocks):
    def measure():
        states, found = variables.particles.states, {}
        found["misfit"] = np.square(images - kinds.predicted(problem, variables)).sum((1, 2))
        found["prior"] = variables.states["arm"].log_density(states["arm"])
        return found | {"first": states["arm"][:, 0].copy(), "square": states["arm"][:, 1] ** 2}

    before = measure()
    toys.step(problem, variables, blocks, 2)
    return {key: after - before[key] for key, after in measure().items()}


def unweighted(state, values, rng):
    others, log_weights = other_clusters(state, values, rng)
    return others, 0 * log_weights


@pytest.mark.parametrize("candidates", [other_clusters, prior_draws])
def test_swings_keep_the_posterior(candidates, seed):
    assert not drifts(changes(*world(1500, seed, 5, 0.3, 25.0), [Swing("arm", (candidates,))]))


def test_a_swing_that_forgets_the_clusters_shares_is_caught(seed):
    assert "prior" in drifts(
        changes(*world(1500, seed, 5, 0.3, 25.0), [Swing("arm", (unweighted,))])
    )


def test_all_steps_of_a_tree_together_keep_the_posterior(seed):
    problem, variables, images = world(1000, seed, 2, 0.4, 25.0)
    together = Geometry(EXACT_WITH_KNOBS, motion_blocks(variables)[0], posed=False)
    before = variables.particles.states["lid"].copy()
    found = changes(problem, variables, images, [*swings(variables, True), together, Shape("lid")])
    assert not drifts(found | {"lid": variables.particles.states["lid"] - before})


def one_way(count, seed, energy):
    """A world whose arms turn in one way, through a continuum."""
    problem, variables = trees.tree(count, False, seed, 8, energy)
    drop_way(variables, variables.parts[variables.owner("arm")].body)
    rng = np.random.default_rng([seed, 6])
    for name in ("arm", "arm_2"):
        variables.set_state(name, state := Angles.standard(1), state.sample(count, rng))
    return problem, variables, kinds.photograph(problem, variables, rng)


def scanned(problem, variables, local=0.0):
    """(N, 2) the means and deviations that a scan reports after a `local` deviation; or NaN."""

    class Between:
        def step(self, update):
            unknown = np.full((len(update.images), 2, 1), np.nan)
            update.posteriors["arm"] = np.tile([[0], [local]], (len(unknown), 1, 1))
            update.notes["scanned"] = update.scanned.get("arm", unknown)[..., 0]

    notes = Pass(problem.data.usable, [Between(), Scan("arm"), Between()]).notes(problem, variables)
    return notes["scanned"][notes["rows"].argsort()]


def test_a_scan_keeps_the_posterior_beyond_its_range_too(seed):
    problem, variables, images = one_way(3000, seed, 25.0)

    def measure():
        values = variables.particles.states["arm"][:, 0].copy()
        misfit = np.square(images - kinds.predicted(problem, variables)).sum((1, 2))
        return {"misfit": misfit, "first": values, "square": values**2}

    before = measure()
    toys.step(problem, variables, [Scan("arm")], 1)
    found = {key: after - before[key] for key, after in measure().items()}
    assert np.mean(found["first"] != 0) > 0.2
    assert not drifts(found)


def test_a_scan_reports_the_mean_and_the_deviation_of_a_fine_sum(seed):
    problem, variables, images = one_way(200, seed, 25.0)
    state, scores, places = variables.states["arm"], [], np.linspace(-2.7, 2.7, 55)
    for place in places:
        values = np.full((200, 1), place, np.float32)
        there = replace(variables, particles=variables.particles.at("arm", values))
        misfit = np.square(images - kinds.predicted(problem, there)).sum((1, 2))
        scores.append(state.log_density(values) - misfit / 2)
    shares = softmax(scores, 0)
    mean = places @ shares
    deviation = np.sqrt(places**2 @ shares - mean**2)

    errors = scanned(problem, variables) - np.c_[mean, deviation]
    assert np.median(abs(errors) / deviation[:, None], 0).max() < 0.08


def test_a_scan_leaves_a_narrow_posterior_to_the_local_step(seed):
    assert np.isnan(scanned(*one_way(100, seed, 1e5)[:2], local=0.05)).all()


def test_particles_in_the_wrong_position_come_back(seed):
    problem, variables, _ = world(200, seed, 2, 0.05, 3000.0, bends=False)
    truth = variables.particles.states["arm"].copy()
    variables.particles.states["arm"] = (NOTCHES[:2].sum(0) - truth).astype(np.float32)
    local = [Geometry(EXACT_WITH_KNOBS, motion_blocks(variables)[0], posed=False)]

    def right(blocks):
        other = variables.fork()
        toys.step(problem, other, blocks, 3)
        return np.mean(np.sign(other.particles.states["arm"][:, 0]) == np.sign(truth[:, 0]))

    assert right([*swings(variables), *local]) > 0.97
    assert right(local) < 0.5


def test_a_flow_in_separate_clusters_swings_between_them_and_a_plain_one_does_not(seed):
    problem, variables = trees.tree(200, True, seed, 8, 3000.0)
    assert "core" not in [block.name for block in swings(variables, newcomers=True)]
    state = GaussianState(np.full(5, 0.2), 2 * NOTCHES, 0.01 * np.eye(2), np.full(2, 4.0))
    truth = state.sample(200, rng := np.random.default_rng([seed, 5]))
    variables.set_state("core", state, truth.copy())
    kinds.photograph(problem, variables, rng)
    variables.particles.states["core"] = state.sample(200, rng)
    toys.step(problem, variables, [b for b in swings(variables, True) if b.name == "core"], 1)
    assert np.mean(np.abs(variables.particles.states["core"] - truth).max(1) < 0.6) > 0.9


def test_restarts_free_the_particles_that_are_stuck_and_harm_no_others(seed):
    problem, variables, images = world(200, seed, 2, 0.05, 3000.0)

    def misfits():
        return np.square(images - kinds.predicted(problem, variables)).sum((1, 2))

    true, arm = misfits(), variables.particles.states["arm"]
    arm[:40] = NOTCHES[:2].sum(0) - arm[:40]
    before = misfits()
    restart_stuck(problem, variables, problem.data.usable)
    assert np.median((misfits() - true)[:40]) < 0.25 * np.median((before - true)[:40])
    assert (misfits() - before).max() < 30  # what a likelier prior may be worth
