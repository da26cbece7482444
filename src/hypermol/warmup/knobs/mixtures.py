"""The mixture prior of a state's coordinates, fitted to each image's evidence by EM."""

import logging

import numpy as np

from hypermol.arrays import Array
from hypermol.heldout.compare import lead
from hypermol.posterior.likelihood import Evidence, choose, normalise
from hypermol.posterior.states.gaussian import REACH, GaussianState
from hypermol.warmup.knobs.clusters import k_means
from hypermol.warmup.settings import WARM_UP

log = logging.getLogger(__name__)

_COUNTS = (2, 4, 8, 16, 32)  # of clusters
_SAMPLE, _PER_CLUSTER = 5000, 40  # images: at most, and at least for each cluster
_STEPS = 25
_MOST = 256  # clusters for a body that roams: over half of all turns, they are 30° apart
_EMPTY = 4.0  # images in a cluster


def improve_mixture(
    state: GaussianState, seen: Evidence, rng: np.random.Generator, steps: int, reseed: bool = False
) -> None:
    """Steps of EM. To `reseed` is to move empty clusters to images that none explains."""
    (count, size), gram = seen.linear.shape, seen.gram.astype(float)
    for step in range(steps):
        precision = np.linalg.inv(state.covariance)
        covariance = np.linalg.inv(gram + precision)
        # With a particle's own coordinates integrated out, this is its evidence on the centre.
        weights = precision - precision @ covariance @ precision
        pulls = np.matvec(covariance, seen.linear) @ precision
        scores = Evidence(pulls, weights).log_likelihood(state.centres) + np.log(state.shares)
        members = normalise(scores)[0]
        totals = members.sum(0) + 1e-3
        state.shares = totals / totals.sum()
        sums = (members.T @ weights.reshape(count, -1)).reshape(-1, size, size) + precision
        pushed = members.T @ pulls + state.centres @ precision  # damped by one image's worth
        state.centres = np.linalg.solve(sums, pushed[..., None])[..., 0]
        assigned = state.centres[choose(members, rng)]
        offsets = np.matvec(covariance, seen.linear - np.matvec(gram, assigned))
        state.covariance = covariance.mean(0) + offsets.T @ offsets / count
        if reseed and step == 0:
            empty, misfits = (
                np.flatnonzero(totals < _EMPTY),
                np.vecdot(offsets @ precision, offsets),
            )
            worst = rng.permutation(np.argsort(-misfits)[: max(count // 30, len(empty))])[
                : len(empty)
            ]
            state.centres[empty] = assigned[worst] + offsets[worst]
            state.shares[empty] = _EMPTY / count
    ends = np.abs(state.centres[totals > 5]) + 2.5 * np.sqrt(np.diag(state.covariance))
    state.reach = ends.max(0, initial=REACH)


def many_clusters(values: Array, rng: np.random.Generator) -> GaussianState:
    """A mixture of as many clusters as the values (n, d) can place."""
    values, size = values[: WARM_UP.kept_evidence].astype(float), values.shape[1]
    count = int(np.clip(len(values) // _PER_CLUSTER, 2, _MOST))
    centres, labels = k_means(values, count, rng)
    offsets = values - centres[labels]
    spread = (offsets.T @ offsets + np.eye(size)) / len(values)
    return GaussianState(np.full(count, 1 / count), centres, spread, np.full(size, REACH))


def _fitted(seen: Evidence, count: int, rng: np.random.Generator) -> GaussianState:
    size = seen.linear.shape[1]
    centres = k_means(seen.normal_posterior()[0], count, rng)[0]
    spread = np.eye(size) - 0.9 * centres.T @ centres / max(np.linalg.norm(centres, 2) ** 2, count)
    state = GaussianState(np.full(count, 1 / count), centres, spread, np.full(size, REACH))
    improve_mixture(state, seen, rng, _STEPS)
    return state


def fit_mixture(
    seen: Evidence, held: Evidence, rng: np.random.Generator, least: float = WARM_UP.slight_gain
) -> GaussianState:
    """With as many clusters as `held`-out evidence confirms; with one, the standard prior.

    More must gain at `least` so much.
    """
    best, misses, seen = GaussianState.standard(seen.linear.shape[1]), 0, seen.take(slice(_SAMPLE))
    for count in _COUNTS:
        if misses == 2 or len(seen.linear) < _PER_CLUSTER * count or len(held.linear) < 2:
            break
        state = _fitted(seen, count, rng)
        gain = lead(state.posterior(held)[3] - best.posterior(held)[3])
        log.debug("%d clusters lead by %.3f", count, gain.mean)
        if gain.shows(WARM_UP.sure, least):
            best, misses = state, 0
        else:
            misses += 1
    return best
