"""The local prior restores what a shell holds, and invents nothing where it holds nothing."""

import numpy as np
import scipy.fft

from hypermol.linear.gridded import Gridded
from hypermol.maps.locality import localised
from hypermol.model.layout import resolve, rigid_model
from hypermol.posterior.grids import Grid, convolve


def test_it_helps_where_there_is_signal_and_leaves_empty_shells_alone(rng):
    grid = Grid(resolve(rigid_model(100), 100).bodies[0], 1 / 5, 1.0)
    points, radii = grid.points(np.ones(grid.mask.shape, bool)), grid.radii / grid.edge
    inside = (np.linalg.norm(points, axis=1) < 22).reshape(grid.mask.shape)
    truth = convolve(radii < 0.6, inside * (1 + rng.standard_normal(inside.shape)))
    wiener = np.where(radii < 0.6, 0.5, 1e-3) * (radii < 1)
    noise = 0.3 * rng.standard_normal((2, 1, *inside.shape))
    halves = convolve(wiener, truth + noise).astype(np.float32)
    prior = np.where(np.arange(grid.edge + 2) < 0.6 * grid.edge, 0.1, 1e3)[None]
    gridded, mean = Gridded(grid, np.ones_like(radii), prior), halves.mean(0)
    found = localised(gridded, np.ones((1, 1)), mean, halves)
    before, after, true = scipy.fft.rfftn([mean[0], found[0], truth], axes=(1, 2, 3))

    def likeness(own, chosen):
        a, b = own[chosen], true[chosen]
        return np.vdot(a, b).real / np.linalg.norm(a) / np.linalg.norm(b)

    weak, empty = (radii > 0.4) & (radii < 0.6), (radii > 0.8) & (radii < 1)
    assert likeness(after, weak) > likeness(before, weak) + 0.05
    assert np.linalg.norm((after - before)[empty]) < np.linalg.norm(before[empty])
