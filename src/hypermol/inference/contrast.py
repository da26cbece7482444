"""Each image's contrast, and whether it shows a particle at all.

An image is a particle, or empty (noise alone), or clutter (noise as strong as a whole image, unlike
the molecule). The contrast is integrated out of that choice.
"""

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.planes import energy_by_image
from hypermol.inference.molecule import Batch, inner
from hypermol.inference.state import PARTICLE, Globals
from hypermol.inference.states import choose, normalise
from hypermol.observed.observations import Observations

_KIND_PRIOR = np.array([18.0, 1.0, 1.0])  # Dirichlet
_SD_PRIOR = 2.0, 0.15  # inverse gamma on the contrasts' variance: its weight, and a typical sd
_NOISE_PRIOR = 4.0  # pixels' worth of belief that the noise is as strong as the whole image


def particle_odds(along: Array, energy: Array, sd: float) -> tuple[Array, Array, Array]:
    """Log-odds against an empty image, and the contrast's mean and precision, all (n,).

    `along` is the prediction's inner product with the image, and `energy` with itself.
    """
    precision = energy + 1 / sd**2
    mean = (along + 1 / sd**2) / precision
    return (mean**2 * precision - 1 / sd**2 - np.log(precision * sd**2)) / 2, mean, precision


def clutter_odds(
    data: Observations, shared: Globals, batch: Batch, images: Array, band: int
) -> Array:
    """Log-odds (n,) of clutter against an empty image."""
    group = batch.chunk.group
    ratio = shared.noise[group, :band] / data.power[group, :band]
    excess = energy_by_image(images, data.by_pixel(1 - ratio))
    return excess / 2 + data.by_pixel(np.log(ratio)).sum()


def draw_kind_and_contrast(
    batch: Batch,
    images: Array,
    prediction: Array,
    clutter: Array,
    shared: Globals,
    rng: np.random.Generator,
    exact: bool,
) -> tuple[Array, Array]:
    """Update the batch. Gives each image's probability of being junk, and its log-likelihood.

    Unless `exact`, junk gets the contrast it would have as a particle, to help it back.
    """
    along, energy = inner(images, prediction), inner(prediction, prediction)
    odds, mean, precision = particle_odds(along, energy, shared.contrast_sd)
    with np.errstate(divide="ignore"):
        choices = np.stack([odds, np.zeros_like(odds), clutter], 1) + np.log(shared.kinds)
    probabilities, score = normalise(choices)
    batch.particles.kind[:] = choose(probabilities, rng)
    if exact:
        junk = batch.particles.kind != PARTICLE
        mean[junk], precision[junk] = 1, shared.contrast_sd**-2
    batch.particles.contrast[:] = mean + rng.standard_normal(len(mean)) / np.sqrt(precision)
    return probabilities[:, 1:].sum(1), score


def draw_kinds_prior(kind: Array, rng: np.random.Generator) -> Array:
    """The three kinds' shares (3,)."""
    return rng.dirichlet(_KIND_PRIOR + np.bincount(kind, minlength=3))


def draw_contrast_sd(contrast: Array, rng: np.random.Generator) -> float:
    """The spread of the particles' contrasts (n,) about 1."""
    weight, typical = _SD_PRIOR
    squares = weight * typical**2 + np.sum((contrast - 1) ** 2)
    return float(np.sqrt(squares / rng.chisquare(weight + len(contrast))))


def draw_noise(misfit: Array, pixels: Array, power: Array, rng: np.random.Generator) -> Array:
    """The noise's power by group and shell, from the summed |residual|² of so many pixels."""
    return (misfit + _NOISE_PRIOR * power) / rng.gamma(pixels + _NOISE_PRIOR)
