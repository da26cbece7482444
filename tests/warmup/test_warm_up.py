"""What the warm-up must keep apart, and what it must make alike."""

from dataclasses import replace

import numpy as np
import pytest

from hypermol.abinitio.steps import Steps
from hypermol.blocks.protocol import Sweep
from hypermol.discovery.clues import Given
from hypermol.discovery.loop import find_fit
from hypermol.heldout.split import split
from hypermol.imaging.backend import NumbaBackend
from hypermol.io.read import read_particles
from hypermol.model.components import Component, Model
from hypermol.model.layout import resolve, rigid_model
from hypermol.model.spec import load_model
from hypermol.observed.observations import observe
from hypermol.parallel.team import Team
from hypermol.posterior.likelihood import Evidence
from hypermol.posterior.problem import Problem
from hypermol.schema import to_tree
from hypermol.simulate.dataset import simulate
from hypermol.warmup.knobs.ordering import regroup_classes
from hypermol.warmup.schedule.march import new_chain, warm_up
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.steps.sweep import KeepEvidence, LimitJunk, rough_sweep


@pytest.fixture(scope="module")
def hinge(tmp_path_factory):
    """Makes the problem of a small set, with the keys of its moving component changed."""
    folder = simulate("hinge", tmp_path_factory.mktemp("hinge"), count=300, box=20, snr=2.0).folder

    def make(free_poses=False, **keys):
        team, (base, door) = Team(), load_model(folder / "model.toml").components
        data = observe(read_particles(folder / "posed.star"), None, team)
        model = Model([base, Component(**door.settings() | keys)])
        return Problem(data, resolve(model, data.width), NumbaBackend(), team, free_poses)

    return make


def spoiled(problem, side):
    """The same with other images on one side of the split."""
    problem.data.scale[getattr(split(problem, 0), side)] *= np.linspace(0.3, 2, 30)
    return problem


def shared(chain, problem):
    """All that a chain knows, but for its margins and the certifying particles' own variables."""
    others = np.flatnonzero(~split(problem, 0).certifying)
    variables = replace(chain.variables, particles=chain.variables.particles.take(others))
    return to_tree([variables, replace(chain.warm_up, margins=None)])


@pytest.mark.parametrize(
    "keys",
    [{}, {"state": None, "motion": "rigid"}, {"state": "free"}, {"state": None, "motion": "flow"}],
    ids=["knob", "path", "free state", "flow"],
)
def test_certifying_images_change_only_the_margins(hinge, keys):
    problems = hinge(**keys), spoiled(hinge(**keys), "certifying")
    chains = [new_chain(problem, 0, 0) for problem in problems]
    while chains[0].warm_up.margins is None:
        for problem, chain in zip(problems, chains, strict=True):
            warm_up(problem, chain)
        np.testing.assert_equal(*map(shared, chains, problems))
    assert chains[0].warm_up.margins != chains[1].warm_up.margins
    for problem, chain in zip(problems, chains, strict=True):  # the last sweep takes them in
        warm_up(problem, chain)
    assert chains[0].warm_up.done
    assert not np.array_equal(*(chain.variables.noise for chain in chains))


def test_certifying_images_have_no_say_in_an_automatic_model(hinge):
    fits = []
    for problem in hinge(), spoiled(hinge(), "certifying"):
        layout = resolve(rigid_model(problem.data.width), problem.data.width)
        steps = Steps({}, lambda: None)
        fits.append(find_fit(replace(problem, layout=layout), 0, Given(), steps)[0].fit)
    assert fits[0].variables.knobs()
    np.testing.assert_equal(*map(to_tree, fits))


def test_no_image_both_chooses_and_certifies(hinge):
    problem = hinge()
    problem.data.image[150:] = problem.data.image[:150]  # as after a symmetry expansion
    sides = split(problem, 0)
    rows = sides.choosing, sides.certifying, sides.training(sides.order)
    images = [set(problem.data.image[own]) for own in rows]
    assert [len(own) for own in images] == [15, 15, 120]
    assert len(set.union(*images)) == 150


def test_later_chains_sample_the_posterior_of_the_first(hinge):
    problem = hinge(free_poses=True)

    def ended(number, first=None):
        chain = new_chain(problem, 0, number)
        while not chain.warm_up.done:
            warm_up(problem, chain, first)
        return chain.variables

    def held(variables):
        densities = [body.density for body in variables.bodies]
        own = [[d.channels.shape, d.prior, d.envelope] for d in densities]
        return to_tree([variables.band, variables.pose_prior, own])

    first = ended(0)
    second = ended(1, first)
    np.testing.assert_equal(held(second), held(first))
    assert not np.array_equal(
        *(variables.bodies[0].density.channels for variables in (first, second))
    )


@pytest.mark.parametrize("junk", [0.2, 0.9])
def test_the_cap_on_junk_leaves_shares_that_sum_to_one(hinge, junk):
    problem = hinge()
    variables = new_chain(problem, 0, 0).variables
    variables.kinds = np.array([1 - junk, junk / 4, 3 * junk / 4])
    LimitJunk().step(Sweep(problem, variables, problem.data.usable))
    kept = min(junk, WARM_UP.most_junk)
    np.testing.assert_allclose(variables.kinds, [1 - kept, kept / 4, 3 * kept / 4])


def test_evidence_follows_a_change_of_basis(rng):
    roots, change = rng.standard_normal((5, 3, 3)), rng.standard_normal((4, 4))
    seen, points = Evidence(rng.standard_normal((5, 3)), roots @ roots.mT), rng.normal(size=(7, 3))
    change[:, 0] = np.eye(4)[0]
    moved = (np.c_[np.ones(7), points] @ change)[:, 1:]
    gaps = seen.recombined(change).log_likelihood(moved) - seen.log_likelihood(points)
    np.testing.assert_allclose(gaps - gaps[:, :1], 0, atol=1e-6)


def test_classes_are_no_worse_for_being_fitted_again(hinge):
    """Their basis turns in every sweep, so a fit to stale evidence would scramble the maps."""
    problem = hinge(state="discrete", classes=5)
    chain, rows = new_chain(problem, 0, 0), problem.data.usable
    while not chain.warm_up.done:
        warm_up(problem, chain)
    scores = []
    for _ in range(6):
        sweep = rough_sweep(
            problem, chain.variables, rows, watchers=[KeepEvidence.of(problem, rows)]
        )
        scores.append(sweep.notes["score"].mean())
        assert regroup_classes(sweep)
    assert min(scores[1:]) > scores[0] - 0.1 * sweep.notes["gain", "door"].mean()
