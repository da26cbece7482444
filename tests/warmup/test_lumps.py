"""Featureless lumps among the particles, which free poses would otherwise take for particles."""

from dataclasses import replace

import numpy as np
import part_kinds as kinds
import pytest
import sampler_toys as toys

from hypermol.blocks.contrast import Contrast
from hypermol.blocks.particles import Pass
from hypermol.blocks.protocol import Sweep
from hypermol.imaging.rotations import exp_map
from hypermol.posterior.variables import CLUTTER, PARTICLE
from hypermol.warmup.steps.lumps import find_lumps, lump_odds

COUNT, ENERGY = 120, 400.0


def with_lumps(seed, rng, lumps):
    """A scene whose first images are noisy Gaussian lumps, each of its own size and place."""
    problem, variables = kinds.example("still", COUNT, seed, 20, ENERGY, free_poses=True)
    density, mask = variables.bodies[0].density, problem.grids(variables.band)[0].mask
    density.channels = rng.standard_normal(density.channels.shape, np.float32) * mask  # no lump
    density.rescale(np.sqrt(ENERGY * COUNT / np.square(kinds.predicted(problem, variables)).sum()))
    batch, images = (
        toys.whole_batch(problem, variables)[0],
        kinds.photograph(problem, variables, rng),
    )
    width, k = problem.data.width, batch.k
    sizes, places = rng.uniform(0.04, 0.08, (lumps, 1)), rng.uniform(-0.1, 0.1, (lumps, 2))
    spectra = np.exp(-2 * (np.pi * width * sizes) ** 2 * (k**2).sum(0))
    spectra = spectra * np.exp(-2j * np.pi * width * places @ k) * batch.transfer[:lumps]
    spectra *= np.sqrt(ENERGY) / np.linalg.norm(spectra, axis=1, keepdims=True)
    whole = toys.as_complex(images)
    whole[:lumps] = spectra + toys.complex_noise(rng, np.full(spectra.shape, 2.0))
    toys.store_spectra(problem.data, whole[:, : len(problem.data.lattice.shell)] / np.sqrt(2))
    variables.kinds = np.array([0.9, 0.05, 0.05])
    return problem, variables


def judged(problem, variables):
    sweep = Sweep(problem, variables, problem.data.usable)
    Pass(problem.data.usable, [Contrast()]).step(sweep)
    return sweep


def test_a_lump_gets_about_half_its_energy(seed, rng):
    odds = lump_odds(*with_lumps(seed, rng, 30))
    assert np.median(odds[:30]) == pytest.approx(ENERGY / 2, rel=0.15)


def test_lumps_become_clutter_and_particles_stay(seed, rng):
    problem, variables = with_lumps(seed, rng, 20)
    find_lumps(judged(problem, variables))
    assert len(variables.lumps)
    judged(problem, variables)
    assert (variables.particles.kind[:20] == CLUTTER).all()
    assert np.mean(variables.particles.kind[20:] == PARTICLE) > 0.95


def test_no_image_is_taken_for_a_lump_if_most_are_like_one(seed, rng):
    problem, variables = with_lumps(seed, rng, 100)
    find_lumps(judged(problem, variables))
    assert not len(variables.lumps)


def test_a_lump_is_followed_through_a_tilt_series(seed):
    problem, variables = kinds.example("still", COUNT, seed, 20, ENERGY, free_poses=True)
    data, table, owner = problem.data, problem.data.exposures, np.arange(COUNT // 3).repeat(3)
    stage = exp_map(np.outer(np.tile([0, -1.0, 1.0], COUNT // 3), [0, 1, 0]))
    batch, found = toys.whole_batch(problem, variables)[0], []
    for depths in ([0.12] * 3, [0.12, 0.12, -0.12]):  # one lump, and one that jumps
        places = np.matvec(stage[:, :2], np.outer(np.tile(depths, COUNT // 3), [0.3, 0, 1]))
        k = data.width * batch.k
        spectra = np.exp(-2 * (np.pi * 0.042) ** 2 * (k**2).sum(0) - 2j * np.pi * places @ k)
        spectra *= batch.transfer * np.sqrt(
            ENERGY / 3 / np.square(abs(spectra) * batch.transfer).sum(1).mean()
        )
        toys.store_spectra(data, spectra[:, : len(data.lattice.shell)] / np.sqrt(2))
        tilts = replace(table, owner=owner, stage=stage)
        tilted = replace(data, exposures=tilts, flags=data.flags[: COUNT // 3])
        found.append(np.median(lump_odds(replace(problem, data=tilted), variables)))
    assert found[0] == pytest.approx(ENERGY / 2, rel=0.15) and found[1] < 0.8 * found[0]
