"""The noise's power by optics group and shell: σ² of the paper's equation (9)."""

import numpy as np

from hypermol.blocks.protocol import Outcome, Sweep
from hypermol.posterior.streams import Stream

NOISE_PRIOR = 4.0  # pixels' worth of belief that the noise is as strong as the whole image


class Noise:
    """An exact draw, from the misfit that the sweep has summed."""

    def step(self, sweep: Sweep) -> Outcome:
        data, variables = sweep.problem.data, sweep.variables
        pixels = np.outer(sweep.images, np.diff(data.lattice.starts(variables.band)))
        scale = sweep.misfit + NOISE_PRIOR * data.power[:, : variables.band]
        variables.noise[:, : variables.band] = scale / variables.rng(Stream.NOISE).gamma(
            pixels + NOISE_PRIOR
        )
        return Outcome("noise")
