"""Choosing among very many scored poses, of which only a few matter."""

import math

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.jit import compiled

_NEGLIGIBLE = 12.0  # log-likelihood below the best


@compiled(fastmath=True)
def pick_poses(
    even: Array, odd: Array, energies: Array, prior: Array, luck: Array, picks: Array, totals: Array
) -> None:
    """Draw from scores even ± odd (n, T, V) - energies (n, 2, V), one per sign, + prior (T,).

    `luck` (n,) is uniform on 0 to 1, or negative to take the best. Writes each pick as a flat index
    into (T, V, 2), and the log of the scores' summed exponentials.
    """
    count, origins, views = even.shape
    plus, minus = np.empty(views, np.float32), np.empty(views, np.float32)
    places, shares = np.zeros(2 * origins * views, np.int64), np.ones(2 * origins * views)
    for i in range(count):
        plus[:], minus[:] = -1e30, -1e30
        for t in range(origins):
            for v in range(views):
                base = even[i, t, v] + prior[t]
                plus[v] = max(plus[v], base + odd[i, t, v])
                minus[v] = max(minus[v], base - odd[i, t, v])
        plus -= energies[i, 0]
        minus -= energies[i, 1]
        top, found = max(plus.max(), minus.max()), 0
        for v in range(views):
            if max(plus[v], minus[v]) < top - _NEGLIGIBLE:
                continue
            for t in range(origins):
                for turned in range(2):
                    score = even[i, t, v] + (1 - 2 * turned) * odd[i, t, v] + prior[t]
                    score -= energies[i, turned, v] + top
                    if score >= -_NEGLIGIBLE:
                        places[found], shares[found] = (t * views + v) * 2 + turned, math.exp(score)
                        found += 1
        found = max(found, 1)
        running = np.cumsum(shares[:found])
        chosen = np.searchsorted(running, luck[i] * running[-1])
        picks[i] = places[np.argmax(shares[:found]) if luck[i] < 0 else chosen]
        totals[i] = top + math.log(running[-1])
