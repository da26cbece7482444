"""Each image's contrast and whether it shows a particle at all, with the priors on both."""

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.geometry import imaging_prior
from hypermol.blocks.protocol import Outcome, Sweep, Visit
from hypermol.imaging.planes import energy_by_image
from hypermol.posterior.likelihood import choose, normalise, overlaps, particle_odds

KIND_PRIOR = np.array([18.0, 1.0, 1.0])  # Dirichlet: a tenth of a picked set is junk
SD_PRIOR = 2.0, 0.15  # inverse gamma on the contrasts' variance: its weight, and a typical sd


def _clutter_odds(visit: Visit) -> Array:
    """Log-odds (n,) of clutter against an empty image."""
    now, data, group = visit.molecule.now, visit.molecule.problem.data, visit.batch.chunk.group
    ratio = now.noise[group, : now.band] / data.power[group, : now.band]
    excess = energy_by_image(visit.images, data.by_pixel(1 - ratio))
    odds = excess / 2 + data.by_pixel(np.log(ratio)).sum()
    return np.maximum(odds, now.lumps[visit.batch.chunk.rows]) if len(now.lumps) else odds


class Contrast:
    """An exact draw of the kind, with the contrast integrated out, and then of the contrast.

    It notes each image's probability of being "junk", and its log-likelihood, the "score".
    """

    def measured(self, visit: Visit) -> Array:
        """(n,) bool: the images whose contrast is not simply the prior's."""
        return visit.informed

    def credited(self, visit: Visit, odds: Array, clutter: Array) -> Array:
        """The log-odds (n,) of being a particle that count, given its own and clutter's."""
        return odds

    def step(self, visit: Visit) -> Outcome:
        now, own, rng = visit.molecule.now, visit.batch.particles, visit.rng
        problem, count = visit.molecule.problem, len(visit.images)
        before, sd = (own.kind.copy(), own.contrast.copy()), now.contrast_sd
        held = imaging_prior(problem, own)
        odds, mean, precision = particle_odds(*overlaps(visit.images, visit.prediction()), sd)
        clutter = _clutter_odds(visit)
        odds = self.credited(visit, odds, clutter)
        with np.errstate(divide="ignore"):
            choices = np.stack([odds, np.zeros(count), clutter], 1) + np.log(now.kinds)
        probabilities, visit.notes["score"] = normalise(choices)
        visit.notes["junk"], own.kind[:] = probabilities[:, 1:].sum(1), choose(probabilities, rng)
        noise = rng.standard_normal(count)
        own.contrast[:] = np.where(
            self.measured(visit), mean + noise / precision**0.5, 1 + sd * noise
        )
        if problem.custom.imaging is None:
            return Outcome("contrast")
        undone = np.log(rng.random(count)) > imaging_prior(problem, own) - held  # a mere proposal
        own.kind[undone], own.contrast[undone] = (values[undone] for values in before)
        return Outcome("contrast", 1 - float(undone.mean()))


class KindShares:
    """The prior's shares of particles, empty images and clutter."""

    def step(self, sweep: Sweep) -> Outcome:
        counts = np.bincount(sweep.now.particles.kind[sweep.training], minlength=3)
        sweep.now.kinds = sweep.now.rng(3, 0).dirichlet(KIND_PRIOR + counts)
        return Outcome("contrast")


class ContrastSpread:
    """The spread of the particles' contrasts about 1, unless a user's prior has a say in it."""

    def step(self, sweep: Sweep) -> Outcome:
        now, (weight, typical) = sweep.now, SD_PRIOR
        if sweep.problem.custom.imaging is None:
            contrast = now.particles.contrast[now.members(sweep.training)]
            squares = weight * typical**2 + np.sum((contrast - 1) ** 2)
            now.contrast_sd = float(
                np.sqrt(squares / now.rng(3, 1).chisquare(weight + len(contrast)))
            )
        return Outcome("contrast")
