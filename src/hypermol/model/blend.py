"""A smooth function of several knobs, from its values at a few states: kernel ridge regression.

It is how a run keeps what a black box computes, so that it opens without the code.
"""

from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array

_WIDTHS = np.geomspace(0.25, 32, 15)  # of the kernel, in standard deviations of each knob
_RIDGES = np.geomspace(1e-9, 1e-1, 9)
_ROWS = 4096  # states that are worked on at once


@dataclass(frozen=True)
class Blend:
    """F numbers at any state: `offset`, plus each row of `table` times its centre's nearness."""

    centres: Array  # (S, K) states
    widths: Array  # (K,) of the Gaussian kernel
    circular: Array  # (K,) bool: the knobs on which 0 and 1 are one place
    table: Array  # (S, F)
    offset: Array  # (F,)

    def at(self, states: Array) -> Array:
        """(n, F) at states (n, K)."""
        rows = [
            np.exp(-_squares(some, self.centres, self.widths, self.circular) / 2) @ self.table
            for some in np.array_split(states, len(states) // _ROWS + 1)
        ]
        return np.concatenate(rows) + self.offset


def _squares(states: Array, centres: Array, widths: Array, circular: Array) -> Array:
    total = np.zeros((len(states), len(centres)))
    for here, there, width, closed in zip(states.T, centres.T, widths, circular, strict=True):
        gaps = here[:, None] - there
        total += np.square((np.sin(np.pi * gaps) / np.pi if closed else gaps) / width)
    return total


def fit_blend(
    states: Array, values: Array, circular: Array, exact: bool = False
) -> tuple[Blend, float]:
    """The blend of values (S, F) at states (S, K) that best predicts each from the others.

    Also the mean over the states of that prediction's squared error, summed over the F. If the
    states are `exact`ly all that there are, whole numbers, it only looks their values up.
    """
    if exact:
        return Blend(states, np.full(len(circular), 0.1), circular, values, 0 * values[0]), 0.0
    spread, offset = np.maximum(states.std(0), 1e-3), values.mean(0)
    squares, centred = _squares(states, states, spread, circular), values - offset
    best = np.inf, Blend(states, spread, circular, 0 * centred, offset)
    for width in _WIDTHS:
        sizes, axes = np.linalg.eigh(np.exp(-squares / (2 * width**2)))
        turned = axes.T @ centred
        for ridge in _RIDGES:
            scaled = axes / (sizes.clip(0) + ridge)
            table = scaled @ turned
            error = float(np.square(table / np.vecdot(scaled, axes)[:, None]).sum(1).mean())
            if error < best[0]:
                best = error, Blend(states, width * spread, circular, table, offset)
    return best[1], best[0]


def principal_parts(values: Array, most: int, left: float) -> tuple[Array, Array]:
    """Orthonormal columns (S, R) along which the rows of values (S, F) vary, and their variances.

    They are the fewest, up to `most`, that leave under the share `left` of the variance.
    """
    centred = values - values.mean(0)
    variances, axes = np.linalg.eigh(centred @ centred.T / len(values))
    count = int(np.clip(np.sum(np.cumsum(variances.clip(0)) > left * variances.sum()), 1, most))
    return axes[:, ::-1][:, :count], variances[::-1][:count].clip(0)
