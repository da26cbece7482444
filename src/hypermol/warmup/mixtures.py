"""The mixture prior of a state's coordinates, fitted to each image's evidence by EM."""

import logging

import numpy as np

from hypermol.posterior.likelihood import Evidence
from hypermol.posterior.states.gaussian import REACH, GaussianState
from hypermol.warmup.clusters import k_means
from hypermol.warmup.settings import WARM_UP

log = logging.getLogger(__name__)

_COUNTS = (2, 4, 8, 16, 32)  # of clusters
_SAMPLE, _PER_CLUSTER = 5000, 40  # images: at most, and at least for each cluster
_STEPS = 25


def _fitted(seen: Evidence, count: int, rng: np.random.Generator) -> GaussianState:
    size = seen.linear.shape[1]
    centres = k_means(seen.normal_posterior()[0], count, rng)[0]
    spread = np.eye(size) - 0.9 * centres.T @ centres / max(np.linalg.norm(centres, 2) ** 2, count)
    state = GaussianState(np.full(count, 1 / count), centres, spread, np.full(size, REACH))
    for _ in range(_STEPS):
        shares, means, covariance, _ = state.posterior(seen)
        totals = shares.sum(0) + 1e-3
        state.shares = totals / totals.sum()
        state.centres = (shares[..., None] * means).sum(0) / totals[:, None]
        offsets = ((means - state.centres) * np.sqrt(shares)[..., None]).reshape(-1, size)
        state.covariance = covariance.mean(0) + offsets.T @ offsets / len(shares)
    ends = np.abs(state.centres[totals > 5]) + 2.5 * np.sqrt(np.diag(state.covariance))
    state.reach = ends.max(0, initial=REACH)
    return state


def fit_mixture(seen: Evidence, held: Evidence, rng: np.random.Generator) -> GaussianState:
    """With as many clusters as `held`-out evidence confirms; with one, the standard prior."""
    best, misses, seen = GaussianState.standard(seen.linear.shape[1]), 0, seen.take(slice(_SAMPLE))
    for count in _COUNTS:
        if misses == 2 or len(seen.linear) < _PER_CLUSTER * count or len(held.linear) < 2:
            break
        state = _fitted(seen, count, rng)
        lead = state.posterior(held)[3] - best.posterior(held)[3]
        log.debug("%d clusters lead by %.3f", count, lead.mean())
        if lead.mean() > max(WARM_UP.sure * lead.std() / np.sqrt(len(lead)), WARM_UP.slight_gain):
            best, misses = state, 0
        else:
            misses += 1
    return best
