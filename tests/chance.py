"""Bounds for statistical tests, from their Monte Carlo error."""

import numpy as np
from scipy.stats import t

FALSE_ALARM = 2e-4  # how often one test of correct code may fail, over all seeds


def limit(comparisons=1, trials=np.inf):
    """In standard errors, for the worst of some means. Their errors come from so many trials."""
    return t.isf(FALSE_ALARM / 2 / comparisons, trials - 1)


def drifts(changes):
    """The measures whose mean change is beyond the `limit`, with it in standard errors.

    Each has a change for every independent trial.
    """
    table = np.array(list(changes.values()), float)
    assert table.any(1).all()  # standing still would pass too
    scores = table.mean(1) / table.std(1, ddof=1) * np.sqrt(table.shape[1])
    pairs = zip(changes, scores.round(1).tolist(), strict=True)
    return {name: score for name, score in pairs if not abs(score) < limit(*table.shape)}


def drifts_over(trial, count, until=None):
    """Those of `count` trials that each give their changes; or of fewer, `until` one shows."""
    changes = []
    while True:
        changes += [trial() for _ in range(20 if until else count)]
        found = drifts({name: [own[name] for own in changes] for name in changes[0]})
        if until in found or len(changes) >= count:
            return found
