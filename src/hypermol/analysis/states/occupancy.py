"""The occupancy of a knob on a grid, from every particle's likelihood at once.

A chain's own draws of it will not do. Given the particles' states the bumps' weights are all but
fixed, so ripples that no image can see stay as the warm-up left them, and scatter far too little.
Here the states are summed out. The likelihood is then nearly Gaussian in the roots of the cells'
shares, whose prior is a Gaussian process along the arc length, of unknown height and length.
"""

from itertools import product

import numpy as np

from hypermol.analysis.chains.pooling import BINS, KnobPosterior
from hypermol.arrays import Array
from hypermol.posterior.likelihood import normalise
from hypermol.spill import row_blocks

_EDGES = np.linspace(0, 1, BINS + 1)
_DRAWS = 400  # their mean is then off by a twentieth of the posterior's deviation
_ROUNDS = 3  # of Newton's method: enough from a start that is off by a factor of three
_LENGTHS = 0.025 * 2.0 ** np.arange(6)  # of the process: from half a bin to most of the range
_HEIGHTS = 0.02 * 2.0 ** np.arange(8)  # over the mean root: from nearly flat to lone peaks
# The map at a state is learnt from particles that are blurred over its neighbours, and its prior
# draws a sparse end inwards. All draws of a chain are bent alike by that, so they do not show it.
# On simulated sets the scale is off by 0.15 to 0.4 posterior deviations of one particle. In those:
_BENT = 0.1  # smoothly, over the whole range,
_WAVES = np.arange(1, 4)  # in so many half waves
_END_OFF = 0.25  # at an interval's end, which takes a stretch of
_END_REACH = 1.5


def _likelihood(knob: KnobPosterior, around: Array) -> tuple[Array, Array, float]:
    """Its linear term (G,) and curvature (G, G) near some shares; and a particle's deviation."""
    products = np.zeros((len(around),) * 2)
    for block in row_blocks(knob.marginals):
        shares = knob.marginals[block] * (around / knob.prior)
        shares /= shares.sum(1, keepdims=True)
        products += shares.T @ shares
    count, roots = len(knob.marginals), np.sqrt(around)
    excess = products.sum(1) / around - count
    curvature = 4 * products / np.outer(roots, roots) + 2 * np.diag(np.maximum(-excess, 0))
    # Two draws of one particle are √2 deviations apart.
    squares = np.sum(products * _distances(knob) ** 2) / (2 * count)
    return 2 * excess * roots + curvature @ roots, curvature, float(np.sqrt(squares))


def _distances(knob: KnobPosterior) -> Array:
    """(G, G) between cells; chords, on a circle."""
    apart = np.abs(knob.centres[:, None] - knob.centres)
    return np.sin(np.pi * apart) / np.pi if knob.kind == "circle" else apart


def _cell_draws(
    knob: KnobPosterior, linear: Array, curvature: Array, rng: np.random.Generator
) -> Array:
    """Shares (draws, G), under Matérn 5/2 processes that are each as likely as their evidence."""
    eye, widths, evidence, fits = np.eye(len(linear)), np.diff(knob.edges), [], []
    for length, height in product(_LENGTHS, _HEIGHTS):
        apart = np.sqrt(5) * _distances(knob) / length
        covariance = 1 + height**2 * (1 + apart + apart**2 / 3) * np.exp(-apart) + 1e-9 * eye
        colour = np.sqrt(widths)[:, None] * np.linalg.cholesky(covariance)
        factor = np.linalg.cholesky(eye + colour.T @ curvature @ colour)
        axes = np.linalg.solve(factor, colour.T)
        fits.append((axes @ linear, axes))
        evidence.append(np.square(axes @ linear).sum() / 2 - np.log(factor.diagonal()).sum())
    counts = rng.multinomial(_DRAWS, normalise(np.array([evidence]))[0][0])
    roots = [
        (mean + rng.standard_normal((count, len(mean)))) @ axes
        for count, (mean, axes) in zip(counts, fits, strict=True)
    ]
    shares = np.square(np.concatenate(roots))
    return shares / shares.sum(1, keepdims=True)


def _bends(kind: str, blur: float) -> Array:
    """(K, BINS + 1) independent errors of the bins' edges, at one standard deviation each."""
    sizes = _BENT * np.sqrt(2) / _WAVES / np.linalg.norm(1 / _WAVES)
    waves = sizes[:, None] * np.sin(np.pi * np.outer(_WAVES, _EDGES))
    end = -_END_OFF * np.expm1(-_EDGES / (_END_REACH * blur + 1e-9)) * (1 - _EDGES)
    return blur * (np.r_[waves, [end, end[::-1]]] if kind == "interval" else waves)


def occupancy_draws(knob: KnobPosterior, scales: list[Array], weight: float = 1.0) -> Array:
    """Posterior draws (n, BINS) of a continuous knob's occupancy.

    Its marginals must be posteriors under its `prior`. `scales` are draws (G + 1,) of its edges.
    Each row counts for `weight` of an image.
    """
    rng, draws = np.random.default_rng(0), knob.prior[None]
    for _ in range(_ROUNDS):
        linear, curvature, blur = _likelihood(knob, draws.mean(0))
        draws = _cell_draws(knob, weight * linear, weight * curvature, rng)
    running = np.pad(draws.cumsum(1), [(0, 0), (1, 0)])
    bends = _bends(knob.kind, blur)
    ends = np.sort(_EDGES + rng.standard_normal((_DRAWS, len(bends))) @ bends).clip(0, 1)
    edges = rng.choice(scales, _DRAWS)
    return np.diff([np.interp(*pieces) for pieces in zip(ends, edges, running, strict=True)])
