"""Which state suits the evidence on a place's modes. No image is needed."""

import logging
from typing import Any, NamedTuple

import numpy as np

from hypermol.arrays import Array
from hypermol.discovery.judge import simplest
from hypermol.discovery.settings import SEARCH
from hypermol.model.states import state_space
from hypermol.posterior.likelihood import Evidence, normalise
from hypermol.posterior.states.bumps import cell_prior
from hypermol.warmup.knobs.classes import Classes, fewer_classes
from hypermol.warmup.knobs.curves import Curve, fit_curve, function_count, improve
from hypermol.warmup.settings import WARM_UP

log = logging.getLogger(__name__)

_DISTINCT = 0.9  # mean probability of the likeliest class; tiles of a continuum have 0.7
_FILLED = 0.4  # of the gaps between them: in clear images such tiles are certain too
_CLASSES_PER_MODE, _MOST_CLASSES = 4, 48  # that are tried
_OPEN, _GAP = 0.25, 0.02  # of a ring: its least width over its most, and its emptiest eighth
_ORDERS = {"interval": 7, "circle": 4, "square": 3}
_WORDS = {"interval": "along one path", "circle": "around a circle", "square": "in two ways"}


class Option(NamedTuple):
    """One explanation."""

    words: str
    keys: dict[str, Any]  # of its component
    scores: Array  # (n,) of the held-out images
    closes: bool = False  # it is a true ring, which is then the simpler account
    enough: bool = True  # it predicts clearly better than free coordinates do


def _filling(seen: Evidence, found: Classes) -> float:
    """How many particles lie half way between two classes, over how many lie at one."""
    own, other = found.points[np.argsort(-seen.log_likelihood(found.points), 1)[:, :2].T]
    slopes = np.matvec(seen.gram, other - own)
    shares = np.vecdot(seen.linear, other - own) - np.vecdot(slopes, own)
    shares /= np.maximum(np.vecdot(slopes, other - own), 1e-30)
    near, _, between = np.histogram(shares, [0, 0.2, 0.3, 0.5])[0]
    return float(between / max(near, 1))


def _are_apart(seen: Evidence, found: Classes) -> bool:
    """Classes that merely tile a continuum are not."""
    return found.members.max(1).mean() > _DISTINCT and _filling(seen, found) < _FILLED


def _classes(seen: Evidence, held: Evidence, rng: np.random.Generator) -> list[Option]:
    """The fewest that are apart, and predict as well as any such."""
    most = min(_CLASSES_PER_MODE * seen.linear.shape[1], _MOST_CLASSES)
    options = [
        Option(
            f"among {len(found.shares)} classes",
            {"state": "discrete", "classes": len(found.shares)},
            normalise(held.log_likelihood(found.points) + np.log(found.shares))[1],
        )
        for found in fewer_classes(seen, most, rng)
        if _are_apart(seen, found)
    ][::-1]
    scores = [option.scores for option in options]
    return [options[simplest(scores, WARM_UP.slight_gain)]] if options else []


def _goes_round(curve: Curve, metric: Array) -> bool:
    """A circle can also mimic an open path: by going back the way it came, or by a gap."""
    steps = curve.points[:, None] - curve.points
    squares, count = np.vecdot(steps @ metric, steps), len(steps)
    apart = np.abs((np.arange(count)[:, None] - np.arange(count) + count // 2) % count - count // 2)
    prior = cell_prior(curve.space, curve.weights)
    emptiest = ((apart <= count // 16) @ prior).min()
    return bool(squares[apart >= count // 4].min() > _OPEN**2 * squares.max() and emptiest > _GAP)


def _curve(seen: Evidence, held: Evidence, kind: str, rng: np.random.Generator) -> Option:
    space = state_space(kind)
    count = function_count(space, _ORDERS[kind])
    curve = improve(
        seen, fit_curve(seen, space, function_count(space, min(4, _ORDERS[kind])), rng), count, 10
    )
    closes = kind == "circle" and _goes_round(curve, seen.metric)
    return Option(_WORDS[kind], {"state": kind}, improve(held, curve, count, 0).scores, closes)


def best_state(
    seen: Evidence, held: Evidence, floor: float, rng: np.random.Generator, several: bool
) -> Option:
    """The simplest that predicts about as well as any: of one knob, or perhaps of `several`."""
    curves = [_curve(seen, held, kind, rng) for kind in ("interval", "circle")]
    options = [*_classes(seen, held, rng), *curves[::-1][not curves[1].closes :]]
    free = Option("in several ways", {"state": "free"}, held.normal_posterior()[2])
    options += [_curve(seen, held, "square", rng), free] if several else []
    means = [float(option.scores.mean()) for option in options]
    log.debug("states: %s", [(o.words, round(m, 2)) for o, m in zip(options, means, strict=True)])
    slack = max(floor, SEARCH.slack * max(means))
    best = options[simplest([option.scores for option in options], slack)]
    log.debug("free coordinates have %.2f", free.scores.mean())
    return best._replace(enough=simplest([free.scores, best.scores], slack) == 1)
