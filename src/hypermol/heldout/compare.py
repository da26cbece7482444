"""Whether one fit predicts images better than another: the one paired mean and error."""

from typing import NamedTuple

import numpy as np

from hypermol.arrays import Array


class Lead(NamedTuple):
    """A mean difference in log-likelihood per particle, and its standard error."""

    mean: Array
    error: Array

    def shows(self, errors: float, least: float = 0.0) -> Array:
        """Whether it is more than so many standard errors, and more than `least`."""
        return self.mean > np.maximum(errors * self.error, least)


def lead(differences: Array, images: int | None = None, outliers: float = 0.0) -> Lead:
    """From each row's difference (n, ...) between two scores of it.

    Rows count as so many independent `images`, if they repeat some. That share of `outliers` at
    either end is drawn in first. Fewer than two rows tell nothing.
    """
    if len(differences) < 2:
        return Lead(np.zeros(differences.shape[1:]), np.full(differences.shape[1:], np.inf))
    if outliers:
        differences = differences.clip(*np.quantile(differences, [outliers, 1 - outliers], 0))
    spread = differences.std(0, ddof=1)
    return Lead(differences.mean(0), spread / np.sqrt(images or len(differences)))
