"""Exact draws of a part's state, from two small statistics of each image.

At a given pose the image is linear in the weights w of a part's channels, so its log-likelihood is
b·w - w·G·w / 2, for every state at once.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.planes import subtract
from hypermol.inference.molecule import Batch, Molecule
from hypermol.inference.occupancy import cell_prior
from hypermol.inference.state import Locals


@dataclass(frozen=True)
class Evidence:
    """What n images say of the weights of a part's channels after the first, whose weight is 1."""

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
        """(n, G) at weights (G, d), against the first channel alone."""
        return self.features @ monomials(points).astype(self.linear.dtype)

    def take(self, index: Array) -> "Evidence":
        return Evidence(self.linear[index], self.gram[index])

    def scaled(self, factors: Array) -> "Evidence":
        """The same with each image's log-likelihood times a factor (n,)."""
        factors = factors.astype(self.linear.dtype)
        return Evidence(self.linear * factors[:, None], self.gram * factors[:, None, None])

    @staticmethod
    def joined(pieces: "list[Evidence]") -> "Evidence":
        linear, gram = [p.linear for p in pieces], [p.gram for p in pieces]
        return Evidence(np.concatenate(linear), np.concatenate(gram))


def monomials(points: Array) -> Array:
    """(d + d², G) for weights (G, d)."""
    squares = points[:, :, None] * points[:, None, :]
    return np.concatenate([points, -0.5 * squares.reshape(len(points), -1)], 1).T


def evidence(
    molecule: Molecule, part: int, batch: Batch, images: Array, prediction: Array, present: Array
) -> Evidence:
    """The evidence on one part, given the others as they are in the prediction.

    The part itself is in the prediction with the weights `present` (n, Q), which may be zero.
    """
    contrast = batch.particles.contrast.astype(np.float32)
    table, count = molecule.tables[molecule.parts[part].body], present.shape[1]
    linear, gram = molecule.problem.backend.statistics(
        table, molecule.view(part, batch), subtract(images, prediction, contrast), count
    )
    gram = gram[:, 1:] * (contrast**2)[:, None, None]
    excess = (present - np.eye(count)[0]).astype(np.float32)
    return Evidence(contrast[:, None] * linear[:, 1:] + np.matvec(gram, excess), gram[..., 1:])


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


def log_prior(molecule: Molecule, index: int, particles: Locals) -> Array:
    """The log-prior of a dial's cells: the learned one (1, G), or in its place a user's (n, G)."""
    problem, dial = molecule.problem, molecule.problem.dials[index]
    if problem.custom is None or problem.custom.states is None:
        prior = cell_prior(dial.space, molecule.shared.occupancy[index])
        return np.log(prior).astype(np.float32)[None]
    count, size = len(particles.kind), len(dial.space.grid)
    knobs: dict[str, Array] = {}
    for number, other in enumerate(problem.dials):
        cells = (
            np.tile(np.arange(size), count)
            if number == index
            else particles.cells[:, number].repeat(size)
        )
        knobs |= dict(zip(other.knobs, other.space.grid[cells].T, strict=True))
    values = problem.custom.states.values(knobs).reshape(count, size).clip(-1e30)
    return (values - normalise(values)[1][:, None]).astype(np.float32)


def random_walk(
    scores: Array, cells: Array, shape: tuple[int, ...], rng: np.random.Generator
) -> Array:
    """One Metropolis step (n,) from the present cells, on log-densities (n, G)."""
    steps = np.rint(rng.normal(0, 0.5 + np.array(shape)[:, None] / 10, (len(shape), len(cells))))
    tried = np.ravel_multi_index(np.unravel_index(cells, shape) + steps.astype(int), shape, "wrap")
    rows = np.arange(len(cells))
    return np.where(
        np.log(rng.random(len(cells))) < scores[rows, tried] - scores[rows, cells], tried, cells
    )


def draw_latent(seen: Evidence, rng: np.random.Generator) -> tuple[Array, Array]:
    """Weights (n, d) with a standard normal prior, and their log marginal likelihood (n,)."""
    precision = seen.gram.astype(float) + np.eye(seen.linear.shape[1])
    factor = np.linalg.cholesky(precision)
    pushed = seen.linear + np.matvec(factor, rng.standard_normal(seen.linear.shape))
    mean, draw = np.linalg.solve(precision, np.stack([seen.linear, pushed], -1)).transpose(2, 0, 1)
    volume = np.log(np.diagonal(factor, axis1=1, axis2=2)).sum(1)
    return draw, np.vecdot(mean, seen.linear) / 2 - volume
