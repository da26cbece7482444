"""The noise's power by optics group and shell: σ² of the paper's equation (9)."""

import numpy as np

from hypermol.blocks.protocol import Outcome, Sweep
from hypermol.posterior.streams import Stream

NOISE_PRIOR = 4.0  # pixels' worth of belief that the noise is as strong as the whole image


class Noise:
    """An exact draw, from the misfit that the sweep has summed.

    A group that had no image in the sweep keeps its noise. Under a draw from the prior alone, its
    images would be taken for junk when they join.
    """

    def step(self, sweep: Sweep) -> Outcome:
        data, variables = sweep.problem.data, sweep.variables
        pixels = np.outer(sweep.images, np.diff(data.lattice.starts(variables.band)))
        scale = sweep.misfit + NOISE_PRIOR * data.power[:, : variables.band]
        drawn = scale / variables.rng(Stream.NOISE).gamma(pixels + NOISE_PRIOR)
        np.copyto(variables.noise[:, : variables.band], drawn, where=pixels > 0)
        return Outcome("noise")
