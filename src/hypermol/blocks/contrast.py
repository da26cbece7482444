"""Each image's contrast and whether it shows a particle at all, with the priors on both."""

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.geometry import imaging_prior
from hypermol.blocks.protocol import ChunkUpdate, Outcome, Sweep
from hypermol.imaging.planes import loop
from hypermol.posterior.batch import by_exposure
from hypermol.posterior.likelihood import choose, normalise, overlaps, particle_odds
from hypermol.posterior.streams import Stream

KIND_PRIOR = np.array([18.0, 1.0, 1.0])  # Dirichlet: a tenth of a picked set is junk
SD_PRIOR = 2.0, 0.15  # inverse gamma on the contrasts' variance: its weight, and a typical sd


@loop
def _energies(images: Array, weights: Array, members: Array) -> Array:
    """(n,) the squared magnitudes, summed with each one's row (n,) of the weights (G, P)."""
    out = np.empty(len(images))
    for i in range(len(images)):
        real, imag, own, total = images[i, 0], images[i, 1], weights[members[i]], np.float32(0)
        for p in range(len(own)):
            total += own[p] * (real[p] * real[p] + imag[p] * imag[p])
        out[i] = total
    return out


def clutter_odds(update: ChunkUpdate) -> Array:
    """Log-odds (n,) of clutter against an empty image."""
    variables, data, batch = update.molecule.variables, update.molecule.problem.data, update.batch
    groups, images = data.exposures.noise_group[batch.exposures.ravel()], by_exposure(update.images)
    used, members = np.unique(groups, return_inverse=True)
    ratios = variables.noise[used, : variables.band] / data.power[used, : variables.band]
    excess = _energies(images, data.by_pixel(1 - ratios), members)
    odds = excess / 2 + data.by_pixel(np.log(ratios)).sum(1)[members]
    odds = batch.summed(odds)
    return np.maximum(odds, variables.lumps[batch.chunk.rows]) if len(variables.lumps) else odds


class Contrast:
    """An exact draw of the kind, with the contrast integrated out, and then of the contrast.

    It notes each image's probability of being "junk", and its log-likelihood, the "score".
    """

    def measured(self, update: ChunkUpdate) -> Array:
        """(n,) bool: the images whose contrast is not simply the prior's."""
        return update.informed

    def credited(self, update: ChunkUpdate, odds: Array, clutter: Array) -> Array:
        """The log-odds (n,) of being a particle that count, given its own and clutter's."""
        return odds

    def step(self, update: ChunkUpdate) -> Outcome:
        variables, particles, rng = update.molecule.variables, update.batch.particles, update.rng
        problem, count = update.molecule.problem, len(update.images)
        before, sd = (particles.kind.copy(), particles.contrast.copy()), variables.contrast_sd
        held = imaging_prior(problem, update.batch.chunk.rows, particles)
        odds, mean, precision = particle_odds(*overlaps(update.images, update.prediction()), sd)
        clutter = clutter_odds(update)
        odds = self.credited(update, odds, clutter)
        with np.errstate(divide="ignore"):
            choices = np.stack([odds, np.zeros(count), clutter], 1) + np.log(variables.kinds)
        probabilities, update.notes["score"] = normalise(choices)
        update.notes["junk"], particles.kind[:] = (
            probabilities[:, 1:].sum(1),
            choose(probabilities, rng),
        )
        noise = rng.standard_normal(count)
        particles.contrast[:] = np.where(
            self.measured(update), mean + noise / precision**0.5, 1 + sd * noise
        )
        if problem.custom.imaging is None:
            return Outcome("contrast")
        proposed = imaging_prior(problem, update.batch.chunk.rows, particles)
        undone = np.log(rng.random(count)) > proposed - held
        particles.kind[undone], particles.contrast[undone] = (values[undone] for values in before)
        return Outcome("contrast", 1 - float(undone.mean()))


class KindShares:
    """The prior's shares of particles, empty images and clutter."""

    def step(self, sweep: Sweep) -> Outcome:
        counts = np.bincount(sweep.variables.particles.kind[sweep.training], minlength=3)
        sweep.variables.kinds = sweep.variables.rng(Stream.KIND_SHARES).dirichlet(
            KIND_PRIOR + counts
        )
        return Outcome("contrast")


class ContrastSpread:
    """The spread of the particles' contrasts about 1, unless a user's prior has a say in it."""

    def step(self, sweep: Sweep) -> Outcome:
        variables, (weight, typical) = sweep.variables, SD_PRIOR
        if sweep.problem.custom.imaging is None:
            contrast = variables.particles.contrast[variables.members(sweep.training)]
            squares = weight * typical**2 + np.sum((contrast - 1) ** 2)
            variables.contrast_sd = float(
                np.sqrt(
                    squares
                    / variables.rng(Stream.CONTRAST_SPREAD).chisquare(weight + len(contrast))
                )
            )
        return Outcome("contrast")
