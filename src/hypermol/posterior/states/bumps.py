"""How populated each state is: a mixture of smooth bumps, whose weights have a Dirichlet prior."""

from functools import cache, reduce
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.model.states import StateSpace

_BUMPS = {1: 16, 2: 7}  # per knob, by the number of knobs


@cache
def bumps(space: StateSpace) -> Array:
    """Distributions (K, G) over the cells, whose mean is close to uniform."""
    count = _BUMPS[len(space.axes)]
    lines: list[Any] = []
    for axis, cells in zip(space.axes, space.shape, strict=True):
        if axis == "discrete":
            lines.append(np.eye(cells))
            continue
        centres, points = (
            (np.arange(count)[:, None] + 0.5) / count,
            (np.arange(cells) + 0.5) / cells,
        )
        images = [centres - 1, centres + 1] if axis == "circle" else [-centres, 2 - centres]
        line = np.sum(
            [np.exp(-((points - c) ** 2) * count**2 / 0.6) for c in [centres, *images]], 0
        )
        lines.append(line / line.sum(1, keepdims=True))
    return reduce(np.kron, lines)


def uniform(space: StateSpace) -> Array:
    """The weights (K,) to start from."""
    return np.full(len(bumps(space)), 1 / len(bumps(space)))


def cell_prior(space: StateSpace, weights: Array) -> Array:
    """The probability (G,) of each cell."""
    return np.maximum(weights @ bumps(space), 1e-30)


def draw_weights(
    space: StateSpace, weights: Array, counts: Array, rng: np.random.Generator
) -> Array:
    """Gibbs steps on the weights, given how many particles (G,) are in each cell."""
    for _ in range(8):
        shares = bumps(space).T * weights + 1e-300
        allotted = rng.multinomial(counts, shares / shares.sum(1, keepdims=True))
        weights = rng.dirichlet(1 + allotted.sum(0))
    return weights


def fit_weights(space: StateSpace, counts: Array, floor: float = 0.1) -> Array:
    """Weights that follow counts (..., G), with a uniform share so that no state is given up."""
    weights = uniform(space)
    for _ in range(6):
        weights = weights * ((counts / cell_prior(space, weights)) @ bumps(space).T) + 1e-9
        weights /= weights.sum(-1, keepdims=True)
    return (1 - floor) * weights + floor * uniform(space)
