"""The one rule: the simplest candidate that predicts the held-out images about as well as any."""

from collections.abc import Sequence

import numpy as np

from hypermol.arrays import Array
from hypermol.heldout.compare import Lead, lead
from hypermol.warmup.settings import WARM_UP


def ahead(scores: Array, others: Array) -> Lead:
    """By how much the same images' log-likelihoods (n,) exceed others."""
    return lead(scores - others, outliers=WARM_UP.outliers)


def simplest(scores: Sequence[Array], slack: float) -> int:
    """The index of the winner among candidates' log-likelihoods (n,), the simplest first.

    It is not behind the best by more than a few paired standard errors, or else by the `slack`.
    """
    best = scores[int(np.argmax([ahead(each, scores[0]).mean for each in scores]))]
    return next(
        i for i, each in enumerate(scores) if not ahead(best, each).shows(WARM_UP.sure, slack)
    )
