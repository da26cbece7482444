"""A sweep in minibatches still draws what is shared from all the images."""

import numpy as np
import part_kinds as kinds
from chance import limit

from hypermol.blocks.protocol import Sweep
from hypermol.posterior.states import bumps
from hypermol.posterior.variables import CLUTTER, PARTICLE
from hypermol.sampling.sweep import Sampler, exact_blocks, run


def test_noise_and_occupancy_count_every_image(seed, rng, monkeypatch):
    problem, variables = kinds.example("interval", 1000, seed, energy=8.0, copy=False)
    kinds.photograph(problem, variables, rng)
    counted, draw = [], bumps.draw_weights
    monkeypatch.setattr(bumps, "draw_weights", lambda *a: counted.append(a[2].sum()) or draw(*a))
    blocks = exact_blocks(problem, variables, Sampler(minibatch=50))
    sweep = run(Sweep(problem, variables, problem.data.usable), blocks)
    assert counted == [np.sum(variables.particles.kind == PARTICLE)]
    assert sweep.images == np.sum(variables.particles.kind != CLUTTER) > 900
    pixels = 1000 * np.diff(problem.data.lattice.starts(variables.band))
    assert np.abs(np.log(variables.noise[0]) * np.sqrt(pixels / 2)).max() < limit(len(pixels))
