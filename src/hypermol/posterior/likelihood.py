"""The likelihood of one image, the paper's equations (9) and (10), in each form that is used.

Images are whitened, so it is -|image - contrast × prediction|² / 2. It is always taken against an
empty image. An image is a particle, or empty (noise alone), or clutter (noise as strong as a whole
image and unlike the molecule, or a featureless lump).
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hypermol.arrays import Array


def inner(a: Array, b: Array) -> Array:
    """Inner products (n,) of n images, or of n volumes."""
    return np.vecdot(a.reshape(len(a), -1), b.reshape(len(b), -1)).astype(float)


def overlaps(images: Array, prediction: Array) -> tuple[Array, Array]:
    """A prediction's inner products (n,) with the images and with itself: all that counts."""
    return inner(images, prediction), inner(prediction, prediction)


def log_likelihood(along: Array, energy: Array, contrast: Array) -> Array:
    """(n,) from a prediction's `overlaps`."""
    return contrast * along - contrast**2 * energy / 2


def particle_odds(along: Array, energy: Array, sd: float) -> tuple[Array, Array, Array]:
    """The same with a contrast normal about 1 integrated out; its mean and precision too."""
    precision = energy + 1 / sd**2
    mean = (along + 1 / sd**2) / precision
    at_mean = log_likelihood(along, energy, mean) - (mean - 1) ** 2 / (2 * sd**2)
    return at_mean - np.log(precision * sd**2) / 2, mean, precision


@dataclass(frozen=True)
class Evidence:
    """The log-likelihood of n images as linear·w - w·gram·w / 2, in d weights w.

    At a given pose an image is linear in the weights of a part's channels after the first, so this
    is exact for them, at every state at once. For a motion it holds near the present state.
    """

    linear: Array  # (n, d)
    gram: Array  # (n, d, d)

    @cached_property
    def metric(self) -> Array:
        """(d, d) the mean of the Gram matrices."""
        return self.gram.mean(0)

    @cached_property
    def features(self) -> Array:
        """(n, d + d²), to be multiplied by `monomials`."""
        return np.concatenate([self.linear, self.gram.reshape(len(self.gram), -1)], 1)

    def log_likelihood(self, points: Array) -> Array:
        """(n, G) at weights (G, d), against weights of zero."""
        return self.features @ monomials(points).astype(self.linear.dtype)

    def normal_posterior(self) -> tuple[Array, Array, Array]:
        """Under a standard normal prior: mean (n, d), covariance and log marginal likelihood."""
        precision = self.gram.astype(float) + np.eye(self.linear.shape[1])
        covariance = np.linalg.inv(precision)
        mean = np.matvec(covariance, self.linear)
        return (
            mean,
            covariance,
            (np.vecdot(mean, self.linear) - np.linalg.slogdet(precision)[1]) / 2,
        )

    def take(self, index: Array | slice) -> "Evidence":
        return Evidence(self.linear[index], self.gram[index])

    def scaled(self, factors: Array) -> "Evidence":
        """The same with each image's log-likelihood times a factor (n,)."""
        factors = factors.astype(self.linear.dtype)
        return Evidence(self.linear * factors[:, None], self.gram * factors[:, None, None])

    def along(self, axes: Array) -> "Evidence":
        """The evidence on u, where the weights are `axes` (d, d') @ u."""
        return Evidence(self.linear @ axes, axes.T @ self.gram @ axes)

    def recombined(self, change: Array) -> "Evidence":
        """The same, but for a constant, once the weights (1, w) are multiplied by `change`."""
        back = np.linalg.inv(change).astype(self.linear.dtype)
        shifted = Evidence(self.linear - self.gram @ back[0, 1:], self.gram)
        return shifted.along(back[1:, 1:].T)

    @staticmethod
    def joined(pieces: "list[Evidence]") -> "Evidence":
        linear, gram = [p.linear for p in pieces], [p.gram for p in pieces]
        return Evidence(np.concatenate(linear), np.concatenate(gram))


def monomials(points: Array) -> Array:
    """(d + d², G) for weights (G, d)."""
    squares = points[:, :, None] * points[:, None, :]
    return np.concatenate([points, -0.5 * squares.reshape(len(points), -1)], 1).T


def normalise(log_weights: Array) -> tuple[Array, Array]:
    """Probabilities (n, G, ...) that sum to 1 over G, and the log of each total (n, ...)."""
    top = log_weights.max(1, keepdims=True)
    weights = log_weights - top
    np.exp(np.maximum(weights, -60, out=weights), out=weights)
    totals = weights.sum(1, keepdims=True)
    weights /= totals
    return weights, (top + np.log(totals))[:, 0]


def choose(probabilities: Array, rng: np.random.Generator) -> Array:
    """One draw (n,) from each row of probabilities (n, G)."""
    running = probabilities.cumsum(1)
    return (running < rng.random((len(running), 1)) * running[:, -1:]).sum(1)
