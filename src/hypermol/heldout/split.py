"""Which images teach the molecule, which make the choices, and which certify the result."""

from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.posterior.problem import Problem

_CHOOSING, _CERTIFYING = slice(4, 200_000, 10), slice(9, 100_000, 10)  # tenths, up to a point


@dataclass(frozen=True)
class Split:
    """The certifying images reach nothing shared, and no choice, until the knobs are judged."""

    order: Array  # the usable rows, as they join the warm-up
    choosing: Array  # (N,) bool
    certifying: Array  # (N,) bool

    def training(self, rows: Array) -> Array:
        return rows[~(self.choosing | self.certifying)[rows]]


def split(problem: Problem, seed: int, seeking: bool = False) -> Split:
    """Rows that show one image fall on one side. Only knobs, or `seeking` them, hold any out."""
    data, sides = problem.data, []
    order = np.random.default_rng([seed, 1]).permutation(data.usable)
    images = data.image[order]
    images = images[np.sort(np.unique(images, return_index=True)[1])]
    for side in (_CHOOSING, _CERTIFYING):
        sides.append(np.isin(data.image, images[side]) & bool(seeking or problem.layout.varying))
    return Split(order, *sides)
