"""Ordering a knob from made-up evidence, whose true states are known."""

import tracemalloc
from itertools import product

import numpy as np
import pytest
from chance import limit
from scipy.special import softmax
from scipy.stats import spearmanr

from hypermol.model.states import state_space
from hypermol.posterior.likelihood import Evidence
from hypermol.posterior.states import bumps
from hypermol.warmup.knobs.curves import Curve, fit_curve, function_count, improve, leftover

COUNT = 600


def evidence_of(weights, rng, strength=30.0):
    """Images of weights (n, d), on scrambled axes. Each image sees some directions better."""
    count, size = weights.shape
    weights = (weights - weights.mean(0)) @ np.linalg.qr(rng.standard_normal((size, size)))[0]
    views = rng.standard_normal((count, size, 3 * size)) * np.sqrt(strength / (3 * size))
    images = np.vecmat(weights, views) + rng.standard_normal((count, 3 * size))
    return Evidence(np.matvec(views, images).astype("f4"), (views @ views.mT).astype("f4"))


def ring(turns):
    return np.c_[np.cos(2 * np.pi * turns), np.sin(2 * np.pi * turns)]


def horseshoe(t):
    """Its widest direction goes out and comes back."""
    return np.c_[ring(0.8 * (t - 0.5)) * [2, 0.8], 0.3 * ring(1.6 * t)]


def likeliest(seen, curve):
    return curve.space.grid[seen.log_likelihood(curve.points).argmax(1)]


def ordered(kind, weights, order, rng, classes=0):
    seen, space = evidence_of(weights, rng), state_space(kind, classes)
    curve = fit_curve(seen, space, function_count(space, order), rng)
    return seen, curve, likeliest(seen, curve)


def locked(turns):
    """1 if the angles are all one, 0 if they are all over the circle."""
    return abs(np.exp(2j * np.pi * turns).mean())


def test_a_folded_interval_is_unfolded(rng):
    t = rng.random(COUNT)
    seen, curve, found = ordered("interval", horseshoe(t), 4, rng)
    assert abs(spearmanr(found[:, 0], t).statistic) > 0.97
    assert leftover(seen, curve) < 0.1
    space, means = curve.space, np.linalg.solve(seen.gram, seen.linear[..., None])[..., 0]
    start = np.linalg.lstsq(space.functions(np.abs(2 * t - 1), 5), means)[0]
    folded = improve(seen, Curve(space, start, bumps.uniform(space), np.zeros(0)), 5, 10)
    assert abs(spearmanr(likeliest(seen, folded)[:, 0], t).statistic) < 0.8  # EM alone stays there
    assert curve.scores.mean() > folded.scores.mean() + 0.5


@pytest.mark.parametrize("second", [0.5, 1.3])
def test_a_circle_goes_round_once_even_if_its_second_harmonic_is_stronger(second, rng):
    t = rng.random(COUNT)
    weights = np.c_[ring(t), second * ring(2 * t), 0.2 * ring(3 * t)]
    found = ordered("circle", weights, 3, rng)[2][:, 0]
    assert max(locked(found - t), locked(found + t)) > 0.9


def test_a_bent_square_is_laid_flat(rng):
    t = rng.random((COUNT, 2))
    u, v = t.T - 0.5
    found = ordered("square", np.c_[1.5 * ring(0.6 * u), 3 * v, 3 * u * v, 2 * v**2], 3, rng)[2]
    agreement = np.abs(spearmanr(found, t).statistic[:2, 2:])
    assert max(np.diag(agreement).min(), np.diag(agreement[::-1]).min()) > 0.9


@pytest.mark.parametrize("second", [0.7, 1.0])
def test_a_torus_separates_its_two_angles(second, rng):
    t = rng.random((COUNT, 2))
    found = ordered("torus", np.c_[ring(t[:, 0]), second * ring(t[:, 1])], 2, rng)[2]
    for angle in t.T:
        assert max(locked(f + sign * angle) for f, sign in product(found.T, (1, -1))) > 0.85


def test_classes_of_unequal_size_are_told_apart(rng):
    classes = rng.choice(4, COUNT, p=softmax([1.5, 1, 0.5, 0]))
    _, curve, found = ordered("discrete", 1.2 * np.eye(4)[classes], 0, rng, classes=4)
    table = np.histogram2d(classes, found[:, 0], (np.arange(5),) * 2)[0]
    assert table.max(0).sum() > 0.98 * COUNT
    assert table.max(1).sum() > 0.98 * COUNT
    np.testing.assert_allclose(curve.weights[table.argmax(1)], table.sum(1) / COUNT, atol=0.04)


@pytest.mark.parametrize("hidden", [0.0, 0.25])
def test_leftover_measures_the_variation_that_a_knob_misses(hidden, rng):
    t, other = rng.random(2000), hidden * rng.standard_normal(2000)
    seen, curve, _ = ordered("interval", np.c_[2 * ring(0.4 * t), other, 0 * t], 3, rng)
    if hidden:  # 30 is what an image says of a direction; the allowance for chance takes a little
        excess, allowance = 30 * hidden**2, 6 * np.sqrt(4 / 2000)
        error = (1 + excess) * np.sqrt(2 / 2000)  # of a variance
        assert leftover(seen, curve) == pytest.approx(excess - allowance, abs=limit() * error)
    else:
        assert leftover(seen, curve) == 0


def test_many_classes_are_fitted_in_little_memory(rng):
    """A step of EM from classes so far apart that each image's own is certain."""
    space, labels = state_space("discrete", 64), np.arange(256) % 64
    points = 30 * rng.standard_normal((64, 63))
    scales = rng.uniform(0.5, 2, (256, 63)).astype("f4")
    linear = (scales * points[labels] + rng.standard_normal((256, 63))).astype("f4")
    seen = Evidence(linear, scales[:, None] * np.eye(63, dtype="f4"))
    functions = space.functions(space.grid, 64)
    start = Curve(space, np.linalg.solve(functions, points), bumps.uniform(space), np.zeros(0))
    tracemalloc.start()
    found = improve(seen, start, 64, 1)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 40e6  # the system of all classes together is 130 MB
    design = functions[labels]
    for axis in (0, 62):  # diagonal Gram matrices leave a ridge regression for each
        matrix = design.T @ (scales[:, axis, None] * design) + np.eye(64)
        wanted = np.linalg.solve(matrix, design.T @ linear[:, axis])
        np.testing.assert_allclose(found.coefficients[:, axis], wanted, atol=1e-3)
