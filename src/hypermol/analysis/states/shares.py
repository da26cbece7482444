"""Shares of particles from posterior draws of their labels, and how uncertain they are.

A particle's posterior is pulled towards the prior that all share. Two draws of one particle agree
by more than chance only as far as its image decides, which measures that pull.
"""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from hypermol.arrays import Array

REACH_90 = 1.645  # standard errors to either end of a 90 % interval
_LEAST_KNOWN = 0.01  # of a contrast between labels; less cannot be told from none


def probabilities(labels: Array, count: int) -> Array:
    """(n, count) how often each particle has each label, in draws (T, n)."""
    found, rows = np.zeros((labels.shape[1], count), np.float32), np.arange(labels.shape[1])
    for draw in labels:
        found[rows, draw] += 1
    return found / len(labels)


def confusion(labels: Array, count: int) -> Array:
    """(count, count) the chance that a draw has each label, by a particle's true one.

    A draw stands to the truth as it does to another draw, so this comes from draws (T, n) alone.
    """
    halves = labels[: max(len(labels) // 2, 1)], labels[len(labels) // 2 :]
    first, second = (probabilities(half, count).astype(float) for half in halves)
    pairs = first.T @ second + second.T @ first + 1e-9 * np.eye(count)
    return pairs / pairs.sum(1, keepdims=True)


def effective_count(rows: int, image: Array | None) -> float:
    """How many independent rows have as steady a mean as these, if those of an `image` agree."""
    if image is None:
        return rows
    return rows**2 / float(np.square(np.unique(image, return_counts=True)[1]).sum())


@dataclass(frozen=True)
class Shares:
    """What draws say of the population that their particles came from."""

    each: Array  # (n, B) each particle's probabilities
    mean: Array  # (B,)
    gain: Array  # (B, B) takes a change in mean probabilities to the change in shares behind it
    error: Array  # (B,) of the mean as the population's shares
    images: float  # how many independent ones the particles are worth

    @classmethod
    def of(cls, labels: Array, count: int, image: Array | None = None) -> Self:
        """From draws (T, n) of labels below `count`. Rows of one `image` (n,) count once."""
        each, size = probabilities(labels, count), labels.shape[1]
        mean = each.mean(0, dtype=float)
        roots = np.sqrt(np.maximum(mean, 1e-12))
        halves = labels[: max(len(labels) // 2, 1)], labels[len(labels) // 2 :]
        first, second = ((probabilities(half, count) - mean) / roots for half in halves)
        known, axes = np.linalg.eigh((first.T @ second + second.T @ first) / (2 * size))
        free = np.eye(count) - np.outer(roots, roots)  # shares sum to 1
        inverse = free @ (axes / known.clip(_LEAST_KNOWN, 1)) @ axes.T @ free
        # The draws' own scatter, with the finite sample, says the same if the chain is long. It
        # also holds what moves all particles together, such as the map.
        scatter = np.var([np.bincount(draw, minlength=count) / size for draw in labels], 0)
        images = effective_count(size, image)
        sampling = mean * (1 - mean) / images
        variance = np.maximum(mean * inverse.diagonal() / images, scatter + sampling)
        return cls(each, mean, roots[:, None] * inverse / roots, np.sqrt(variance), images)

    def unblurred(self, blur: Array) -> Self:
        """The same, corrected by the `confusion` (B, B) of the labels.

        This is for a prior that cannot fit the shares, and so pulls even their mean. A share is
        expected to be off by no more than about itself, which bounds what the images hardly show.
        """
        expected = np.diag(self.mean) - np.outer(self.mean, self.mean)
        noise = np.cov(self.each.T, bias=True) + np.eye(len(blur)) / self.images
        gain = np.linalg.solve(blur.T @ expected @ blur + noise / self.images, blur.T @ expected).T
        shares = (self.mean + gain @ (self.mean - self.mean @ blur)).clip(0)
        variance = (expected - gain @ blur.T @ expected).diagonal()
        error = np.sqrt(np.maximum(variance, self.error**2))
        return replace(self, mean=shares / shares.sum(), gain=gain, error=error)

    def interval(self) -> Array:
        """(2, B) 90 % intervals of the shares."""
        return share_interval(self.mean, self.error)


def share_interval(share: Array, error: Array) -> Array:
    """(2, ...) 90 % intervals that are normal in arcsin √share, so that they stay within 0 to 1."""
    share = share.clip(0, 1)
    # At 0 the scale has no slope. This floor makes the interval there end at `REACH_90` errors.
    spread = np.maximum(share * (1 - share), REACH_90 * error / 4 + 1e-30)
    reach = REACH_90 * error / (2 * np.sqrt(spread))
    angle = np.arcsin(np.sqrt(share))
    return np.sin(np.clip([angle - reach, angle + reach], 0, np.pi / 2)) ** 2
