"""The step on a particle's defocus, against its conditional written out from the plain CTF."""

from dataclasses import replace

import numpy as np
import pytest
import sampler_toys as toys
from chance import FALSE_ALARM
from scipy.special import softmax
from scipy.stats import kstest

from hypermol.blocks import defocus
from hypermol.blocks.protocol import ChunkUpdate, Sweep, Totals
from hypermol.posterior.defocus import FocusCurves, without_ctf
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.variables import EMPTY

COUNT, SD = 3000, 600.0
OFFSETS = np.arange(-6 * SD, 6 * SD, 12)


def photographed(rng, count=COUNT, **settings):
    """A chain at the truth. Its box is so small that one rate for a whole shell is a poor guess."""
    particles = toys.random_particles([toys.optics(8, 2.5, **settings)], count, rng)
    problem, variables = toys.set_up(particles, [toys.CORE.model_copy(update={"radius": 6})])
    toys.set_coefficients(
        problem, variables, rng.normal(0, 3, len(toys.get_coefficients(problem, variables)))
    )
    variables.defocus_sd, own = SD, variables.particles
    own.defocus, own.contrast[:] = rng.normal(0, SD, count), rng.uniform(0.5, 1.5, count)
    own.kind[::10] = EMPTY
    bare = toys.plain_prediction(problem, variables) / ctf(problem, 0)
    bare *= (own.contrast * (own.kind != EMPTY))[:, None]
    spectra = bare * ctf(problem, own.defocus) + toys.complex_noise(rng, np.ones(bare.shape))
    toys.store_spectra(problem.data, spectra)
    return problem, variables, lambda at: -np.square(abs(spectra - bare * ctf(problem, at))).sum(1)


def ctf(problem, offsets):
    data = problem.data
    moved = data.particles.defocus + np.outer(offsets, [1, 1, 0])
    k, group = data.lattice.index / data.width, data.particles.optics[0]
    return toys.plain_ctf(replace(data.particles, defocus=moved), slice(None), group, k)


def visit_of(problem, variables, rng):
    batch, images = toys.whole_batch(problem, variables)
    return ChunkUpdate(
        Totals(Molecule(problem, variables)), batch, images, np.ones(len(images), bool), rng
    )


@pytest.fixture(scope="module")
def case():
    """With each particle's conditional distribution function on `OFFSETS`."""
    problem, variables, score = photographed(np.random.default_rng(0))
    shares = softmax(np.array([score(at) - (at / SD) ** 2 / 2 for at in OFFSETS]).T, 1)
    return problem, variables, shares.cumsum(1) - shares / 2


def walk(case, rng):
    """From true draws: the visit after some steps, and the p-value of where they ended."""
    problem, variables, cumulative = case
    visit = visit_of(problem, variables, rng)
    for _ in range(8):
        defocus.Defocus().step(visit)
    pairs = zip(visit.batch.particles.defocus, cumulative, strict=True)
    ranks = np.array([np.interp(at, OFFSETS, own) for at, own in pairs])
    return visit, kstest(abs(2 * ranks - 1), "uniform").pvalue


def test_steps_keep_the_conditional_and_the_prediction(case, rng):
    visit, p_value = walk(case, rng)
    problem, variables, own = *case[:2], visit.batch.particles
    assert p_value > FALSE_ALARM
    assert np.mean(own.defocus != variables.particles.defocus) > 0.9
    afresh = visit_of(problem, replace(variables, particles=own), rng)
    np.testing.assert_allclose(visit.prediction(), afresh.prediction(), atol=1e-3)
    np.testing.assert_allclose(visit.molecule.predict(visit.batch), afresh.prediction(), atol=1e-3)


def test_without_the_proposals_density_they_do_not(case, rng, monkeypatch):
    monkeypatch.setattr(defocus, "_log_proposal", lambda _, at: np.zeros(len(at)))
    assert walk(case, rng)[1] < 1e-6


def test_the_curves_are_near_the_likelihood(rng):
    problem, variables, score = photographed(rng, 200)
    visit, offsets = visit_of(problem, variables, rng), np.array([-150.0, 100.0])
    plain, shown = without_ctf(visit.molecule, visit.batch), visit.informed
    found = FocusCurves.of(visit.molecule, visit.batch, visit.images, plain).at(offsets)[shown]
    wanted = np.array([score(at) - score(0) for at in offsets]).T[shown]
    assert np.linalg.norm(found - wanted) < 0.25 * np.linalg.norm(wanted)


def test_images_that_were_flipped_keep_their_defocus(rng):
    problem, variables, _ = photographed(rng, 20, phase_flipped=True)
    visit = visit_of(problem, variables, rng)
    defocus.Defocus().step(visit)
    np.testing.assert_array_equal(visit.batch.particles.defocus, variables.particles.defocus)


def test_the_spread_is_drawn_from_its_conditional(rng):
    problem, variables, _ = photographed(rng, 12)
    draws, grid = [], np.arange(20.0, 6000)
    for variables.sweep in range(1000):
        defocus.DefocusSpread().step(Sweep(problem, variables, problem.data.usable))
        draws.append(variables.defocus_sd)
    weight, typical = defocus.SD_PRIOR
    prior = -(weight + 1) * np.log(grid) - weight * typical**2 / (2 * grid**2)
    fit = (-np.log(grid) - np.square(variables.particles.defocus[:, None] / grid) / 2).sum(0)
    assert kstest(np.interp(draws, grid, softmax(prior + fit).cumsum()), "uniform")[1] > FALSE_ALARM
