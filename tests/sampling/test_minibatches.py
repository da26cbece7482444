"""A sweep in minibatches still draws what is shared from all the images."""

import numpy as np
import part_kinds as kinds
from chance import limit

from hypermol.blocks.protocol import Sweep
from hypermol.posterior.states import bumps
from hypermol.posterior.variables import CLUTTER, PARTICLE
from hypermol.sampling.sweep import Sampler, exact_blocks, run


def test_noise_and_occupancy_count_every_image(seed, rng, monkeypatch):
    problem, now = kinds.example("interval", 1000, seed, energy=8.0, copy=False)
    kinds.photograph(problem, now, rng)
    counted, draw = [], bumps.draw_weights
    monkeypatch.setattr(bumps, "draw_weights", lambda *a: counted.append(a[2].sum()) or draw(*a))
    blocks = exact_blocks(problem, now, Sampler(minibatch=50))
    sweep = run(Sweep(problem, now, problem.data.usable), blocks)
    assert counted == [np.sum(now.particles.kind == PARTICLE)]
    assert sweep.images == np.sum(now.particles.kind != CLUTTER) > 900
    pixels = 1000 * np.diff(problem.data.lattice.starts(now.band))
    assert np.abs(np.log(now.noise[0]) * np.sqrt(pixels / 2)).max() < limit(len(pixels))
