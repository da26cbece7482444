"""Convergence diagnostics of one scalar quantity."""

import numpy as np

from hypermol.arrays import Array
from hypermol.runs.result import Quantity

_FEWEST_DRAWS = 4  # per chain; each is split in two


def diagnose(draws: Array) -> Quantity:
    """Rank-normalised split R-hat and bulk effective sample size of draws (chains, draws).

    A single chain's R-hat compares its two halves. Both are None if the draws are too few,
    constant or not finite.
    """
    from arviz_stats.base import array_stats

    draws = np.atleast_2d(np.asarray(draws, float))
    count = draws.shape[1]
    if count < _FEWEST_DRAWS or not np.isfinite(draws).all() or np.ptp(draws) == 0:
        return {"r_hat": None, "ess": None}
    chains = draws if len(draws) > 1 else draws[0, count % 2 :].reshape(2, -1)
    with np.errstate(all="ignore"):
        ess = float(array_stats.ess(draws, method="bulk"))
        enough = chains.shape[1] >= _FEWEST_DRAWS
        r_hat = float(array_stats.rhat(chains, method="rank")) if enough else np.nan
    return {
        "r_hat": None if np.isnan(r_hat) else min(r_hat, 1e6),  # infinite if chains stand still
        "ess": ess if np.isfinite(ess) else None,
    }
