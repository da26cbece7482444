"""The over-relaxed draw of a cell."""

import numpy as np
from chance import FALSE_ALARM
from scipy.stats import chisquare

from hypermol.blocks.shapes import across


def test_it_keeps_a_distribution_with_two_peaks_and_crosses_to_the_other_side(rng):
    shares = np.array([0.02, 0.3, 0.1, 0.0, 0.03, 0.15, 0.35, 0.05], np.float32)
    wanted, count = shares.astype(float) / shares.sum(dtype=float), 40_000
    before = rng.choice(len(shares), count, p=wanted)
    after = across(np.tile(shares, (count, 1)), before, rng)
    found, possible = np.bincount(after, minlength=len(shares)), shares > 0
    assert not found[~possible].any()
    assert chisquare(found[possible], count * wanted[possible]).pvalue > FALSE_ALARM
    assert np.corrcoef(before, after)[0, 1] < -0.5


def test_a_cell_that_has_become_impossible_is_left(rng):
    shares = np.tile(np.float32([0, 0.5, 0.5, 0]), (200, 1))
    assert set(across(shares, np.arange(200) % 2 * 3, rng)) <= {1, 2}
