"""The noise's power by optics group and shell: σ² of the paper's equation (9)."""

import numpy as np

from hypermol.blocks.protocol import Outcome, Sweep

NOISE_PRIOR = 4.0  # pixels' worth of belief that the noise is as strong as the whole image


class Noise:
    """An exact draw, from the misfit that the sweep has summed."""

    def step(self, sweep: Sweep) -> Outcome:
        data, now = sweep.problem.data, sweep.now
        pixels = np.outer(sweep.images, np.diff(data.lattice.starts(now.band)))
        scale = sweep.misfit + NOISE_PRIOR * data.power[:, : now.band]
        now.noise[:, : now.band] = scale / now.rng(12).gamma(pixels + NOISE_PRIOR)
        return Outcome("noise")
