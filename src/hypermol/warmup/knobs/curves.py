"""The order of a knob: a curve (or sheet, or set of classes) through the span of a part's channels.

Given each image's evidence on the channels' weights, a knob is a map from its state space to those
weights, and its likelihood needs no image. So many starts can be fitted by EM and compared: a
folded or scrambled order loses to the right one.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import combinations

import numpy as np
import scipy.linalg

from hypermol.arrays import Array
from hypermol.model.states import StateSpace
from hypermol.posterior.likelihood import Evidence, monomials, normalise
from hypermol.posterior.states import bumps
from hypermol.warmup.knobs.classes import fewer_classes
from hypermol.warmup.knobs.clusters import rank_along

_COARSE = {1: 32, 2: 12}  # cells per knob while starts are compared
_FINALISTS = 3
_AT_ONCE = 1_000_000  # scores
_LENGTH_CHARGE = 0.4


@dataclass(frozen=True)
class Curve:
    """Weights functions(state) @ coefficients, with the states' distribution."""

    space: StateSpace
    coefficients: Array  # (count, d)
    weights: Array  # of the occupancy's bumps
    scores: Array  # (n,) each image's log marginal likelihood

    @property
    def points(self) -> Array:
        """The weights (G, d) at each cell."""
        return _products(self.space, len(self.coefficients))[0] @ self.coefficients


def merit(seen: Evidence, curve: Curve) -> float:
    """The log-likelihood per image, less a charge for the curve's length.

    A curve that doubles back, or leaps a gap and goes over old ground, fits a little better than
    the right one by spending its spare length on outliers.
    """
    points, length = curve.points.reshape(*curve.space.shape, -1), 0.0
    for axis, kind in enumerate(curve.space.axes):
        if kind != "discrete":
            steps = np.diff(points, axis=axis)
            squares = np.vecdot(steps @ seen.metric, steps)
            length += np.log1p(np.sqrt(np.maximum(squares, 0)).sum(axis).mean() / 3)
    score = float(curve.scores.mean())
    return score - _LENGTH_CHARGE * min(max(score, 0), 1) * float(length)


@cache
def _products(space: StateSpace, count: int) -> tuple[Array, Array]:
    """The functions (G, count) at each cell, and their products (G, count²)."""
    functions = space.functions(space.grid, count)
    return functions, (functions[:, :, None] * functions[:, None]).reshape(len(functions), -1)


def _maximise(seen: Evidence, space: StateSpace, shares: Array, count: int) -> Array:
    """Coefficients (S, count, d) that fit images spread over the cells by `shares` (S, G, n)."""
    many, size = len(shares), seen.linear.shape[1]
    sums, (functions, products) = (shares @ seen.features).astype(float), _products(space, count)
    if space.kind == "discrete" and count == len(functions):
        # The functions are orthogonal and complete, so each class has a small system to itself.
        grams = sums[..., size:].reshape(many, count, size, size) + np.eye(size) / count
        return functions.T @ np.linalg.solve(grams, sums[..., :size, None])[..., 0] / count
    matrices = (
        (products.T @ sums[..., size:]).reshape(many, count, count, size, size).swapaxes(2, 3)
    )
    matrices = matrices.reshape(many, count * size, -1) + np.eye(count * size)
    pulls = (functions.T @ sums[..., :size]).reshape(many, -1, 1)
    return np.linalg.solve(matrices, pulls).reshape(many, count, size)


def _expect(seen: Evidence, curves: list[Curve]) -> tuple[Array, Array]:
    """Each image's shares (S, G, n) of the cells of S curves, and its scores (S, n)."""
    terms = monomials(np.concatenate([curve.points for curve in curves])).T.astype(np.float32)
    priors = bumps.cell_prior(curves[0].space, np.array([curve.weights for curve in curves]))
    scores = (terms @ seen.features.T).reshape(*priors.shape, -1)
    scores += np.log(priors).astype(np.float32)[..., None]
    return normalise(scores)


def _improve_all(seen: Evidence, curves: list[Curve], count: int, steps: int) -> list[Curve]:
    """Steps of EM on curves of one space, a few at once: one alone is mostly Python's overhead."""
    space = curves[0].space
    most = max(_AT_ONCE // (len(space.grid) * len(seen.linear)), 1)
    if len(curves) > most:
        batches = (curves[first : first + most] for first in range(0, len(curves), most))
        return [curve for batch in batches for curve in _improve_all(seen, batch, count, steps)]
    for _ in range(steps):
        shares = _expect(seen, curves)[0]
        fits = _maximise(seen, space, shares, count), bumps.fit_weights(space, shares.sum(2))
        curves = [Curve(space, *column, np.zeros(0)) for column in zip(*fits, strict=True)]
    pairs = zip(curves, _expect(seen, curves)[1], strict=True)
    return [replace(curve, scores=scores) for curve, scores in pairs]


def improve(seen: Evidence, curve: Curve, count: int, steps: int) -> Curve:
    """Steps of EM, with `count` functions."""
    return _improve_all(seen, [curve], count, steps)[0]


def _principal(seen: Evidence) -> Array:
    """Each image's estimated weights (n, d), on axes ordered by how well images tell them apart."""
    size = seen.linear.shape[1]
    means = np.linalg.solve(seen.gram + np.eye(size), seen.linear[..., None])[..., 0]
    values, vectors = np.linalg.eigh(seen.metric)
    seen_as = (means - means.mean(0)) @ vectors * np.sqrt(np.maximum(values, 0))
    axes = np.linalg.eigh(seen_as.T @ seen_as)[1][:, ::-1]
    return seen_as @ axes


def _principal_order(points: Array, metric: Array) -> Array:
    """Points (K, d) in their order along the direction in which images tell them apart best."""
    centred = points - points.mean(0)
    return np.argsort(np.linalg.eigh(centred @ metric @ centred.T)[1][:, -1])


def _ranks(values: Array) -> Array:
    return (values.argsort().argsort() + 0.5) / len(values)


def _angle(a: Array, b: Array) -> Array:
    return np.arctan2(a / (a.std() + 1e-12), b / (b.std() + 1e-12)) / (2 * np.pi) % 1


def _opened(angle: Array) -> Array:
    """Angles as ranks along an arc that starts in their emptiest stretch."""
    counts = np.histogram(angle, 16, (0, 1))[0]
    gap = (np.argmin(2 * counts + np.roll(counts, 1) + np.roll(counts, -1)) + 0.5) / 16
    return _ranks((angle - gap) % 1)


def _starts(space: StateSpace, axes: Array, rng: np.random.Generator) -> Iterator[Array]:
    """Guesses (n, knobs) at every image's state."""
    lines = list(axes.T[:4])
    lines += [axes @ rng.standard_normal(axes.shape[1]) for _ in range(2)]
    planes = list(combinations(lines[: min(axes.shape[1], 4)], 2)) or [(lines[0], lines[0])]
    if space.kind == "interval":
        yield from (_ranks(line)[:, None] for line in lines[:2] + lines[-1:])
        yield from (_opened(_angle(*plane))[:, None] for plane in planes[:2])
    elif space.kind == "circle":
        yield from (_angle(*plane)[:, None] for plane in planes)
    elif space.kind == "square":
        for a, b in planes[:2] + planes[3:4]:
            a, b = a / (a.std() + 1e-12), b / (b.std() + 1e-12)
            for turn in np.exp(1j * np.pi * np.arange(3) / 6):
                yield np.c_[_ranks(((a + 1j * b) * turn).real), _ranks(((a + 1j * b) * turn).imag)]
    elif space.kind == "torus":
        mixed = [np.linalg.qr(rng.standard_normal((4, 4)))[0] for _ in range(9)]
        for turn in [
            np.eye(4)[order] for order in ([0, 1, 2, 3], [0, 2, 1, 3], [0, 3, 1, 2])
        ] + mixed:
            a, b, c, d = turn @ np.array((lines * 2)[:4])
            yield np.c_[_angle(a, b), _angle(c, d)]


def function_count(space: StateSpace, order: int) -> int:
    """How many functions have at most this order, a harmonic's sine and cosine both counted."""
    if space.kind == "discrete":
        return space.shape[0]
    return space.count(2 * order + 1 if space.axes[0] == "circle" else order + 1)


def fit_curve(seen: Evidence, space: StateSpace, count: int, rng: np.random.Generator) -> Curve:
    """The likeliest curve of `count` functions, out of many starts."""
    if space.kind == "discrete":
        found = next(fewer_classes(seen, space.shape[0], rng))
        order = _principal_order(found.points, seen.metric)
        coefficients = np.linalg.solve(space.functions(space.grid, count), found.points[order])
        return improve(
            seen, Curve(space, coefficients, found.shares[order], found.scores), count, 10
        )
    coarse = replace(space, shape=(_COARSE[len(space.axes)],) * len(space.axes))
    count = min(count, len(coarse.grid))
    few = min(function_count(space, 1 if space.axes[0] == "circle" else 2), count)
    axes = _principal(seen)

    def begun(guesses: Iterable[Array], size: int) -> list[Curve]:
        curves = []
        for guess in guesses:
            where = tuple((guess % 1 * coarse.shape).astype(int).T)
            shares = np.eye(len(coarse.grid), dtype=np.float32)
            shares = shares[None, :, np.ravel_multi_index(where, coarse.shape)]
            first = _maximise(seen, coarse, shares, size)[0]
            curves.append(Curve(coarse, first, bumps.uniform(coarse), np.zeros(0)))
        return _improve_all(seen, curves, size, 3)

    curves = begun(_starts(space, axes, rng), few)
    if space.kind in ("interval", "circle"):  # these follow a curve that no plane shows unfolded
        routes = (rank_along(axes, n, space.kind == "circle", rng)[:, None] for n in (8, 12, 18))
        curves += begun(routes, count)
    curves = sorted(_improve_all(seen, curves, count, 7), key=lambda curve: -merit(seen, curve))
    best = max(_improve_all(seen, curves[:_FINALISTS], count, 20), key=lambda c: merit(seen, c))
    points = coarse.functions(space.grid, count) @ best.coefficients
    coefficients = np.linalg.lstsq(space.functions(space.grid, count), points)[0]
    return improve(seen, replace(best, space=space, coefficients=coefficients), count, 2)


def leftover(seen: Evidence, curve: Curve) -> float:
    """The variance that a curve leaves unexplained in its worst direction, over the noise's.

    Were the curve right, each image's misfit to it would be as large as its noise predicts.
    """
    shares, points = _expect(seen, [curve])[0][0].T, curve.points.astype(np.float32)
    mean = shares @ points
    spread = np.einsum("ng,gi,gj->nij", shares, points, points, optimize=True)
    spread -= mean[:, :, None] * mean[:, None]
    misfit = seen.linear - np.matvec(seen.gram, mean)
    found = misfit.T @ misfit / len(misfit) + (seen.gram @ spread @ seen.gram).mean(0)
    expected = seen.metric + 1e-6 * np.eye(points.shape[1])
    excess = scipy.linalg.eigh(found, expected, eigvals_only=True)[-1] - 1
    return float(max(excess - 6 * np.sqrt(points.shape[1] / len(misfit)), 0))  # less chance's share
