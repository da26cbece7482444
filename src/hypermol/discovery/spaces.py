"""Which state suits the evidence on one body's coordinates. No image is needed."""

import logging
from typing import Any, NamedTuple

import numpy as np
from scipy.special import entr

from hypermol.arrays import Array
from hypermol.discovery.settings import DISCOVERY
from hypermol.model.states import state_space
from hypermol.posterior.likelihood import Evidence
from hypermol.warmup.knobs.classes import Classes, fewer_classes
from hypermol.warmup.knobs.curves import Curve, fit_curve, function_count, improve, leftover

log = logging.getLogger(__name__)


class Option(NamedTuple):
    """One explanation."""

    words: str
    keys: dict[str, Any]  # of its component
    score: float  # log marginal likelihood per particle


def _ends_meet(curve: Curve, metric: Array) -> bool:
    steps = curve.points[:, None] - curve.points
    distances = np.sqrt(np.einsum("abi,ij,abj->ab", steps, metric, steps))
    return bool(distances[0, -1] < 0.5 * distances.max())


def _classes(found: Classes) -> Option:
    count, score = len(found.shares), float(found.scores.mean())
    return Option(f"{count} classes", {"state": "discrete", "classes": count}, score)


def _filling(seen: Evidence, found: Classes) -> float:
    """How many particles lie half way between two classes, over how many lie at one."""
    own, other = found.points[np.argsort(-seen.log_likelihood(found.points), 1)[:, :2].T]
    slopes = np.matvec(seen.gram, other - own)
    shares = np.vecdot(seen.linear, other - own) - np.vecdot(slopes, own)
    shares /= np.maximum(np.vecdot(slopes, other - own), 1e-30)
    near, _, between = np.histogram(shares, [0, 0.2, 0.3, 0.5])[0]
    return float(between / max(near, 1))


def _are_apart(seen: Evidence, found: Classes) -> bool:
    certainty, filling = found.members.max(1).mean(), _filling(seen, found)
    log.debug("%d classes: certainty %.3f, filling %.3f", len(found.shares), certainty, filling)
    return bool(certainty > DISCOVERY.distinct and filling < DISCOVERY.filled)


def _plain(seen: Evidence, fits: list[Classes], rival: float) -> Classes | None:
    """The fewest classes that are well apart, if they explain nearly all that the rival does.

    In clear images the spare coordinates have fitted noise, which only a richer state gains from.
    """
    few = (own for own in reversed(fits) if len(own.shares) <= DISCOVERY.plain_classes)
    found = next((own for own in few if own.scores.mean() > DISCOVERY.nearly_all * rival), None)
    return found if found and _are_apart(seen, found) else None


def _distinct(seen: Evidence, fits: list[Classes]) -> Classes | None:
    """The classes that the images pay for, unless they merely tile a continuum.

    They are judged by the integrated completed likelihood, in which a class that is cut in two
    loses more by the doubt about its members than it gains in fit.
    """
    count, size = seen.linear.shape
    charge = max(
        (size + 1) * np.log(count) / 2, DISCOVERY.class_share * count
    )  # Schwarz's, at least
    best = max(
        fits,
        key=lambda own: (own.scores - entr(own.members).sum(1)).sum() - charge * len(own.shares),
    )
    return best if best is not fits[0] and _are_apart(seen, best) else None


def rank_states(seen: Evidence, rng: np.random.Generator, most_classes: int) -> list[Option]:
    """The simplest state that explains the evidence about as well as any, then those tried."""

    def fitted(kind: str, order: int) -> Curve:
        return fit_curve(seen, state_space(kind), function_count(state_space(kind), order), rng)

    def option(words: str, curve: Curve) -> Option:
        return Option(words, {"state": curve.space.kind}, float(curve.scores.mean()))

    curve = improve(seen, fitted("interval", 4), 9, 20)
    best = option("an interval", curve)
    slack, tried = DISCOVERY.tie * max(min(best.score, 3), 0.1), [best]
    for found in reversed(list(fewer_classes(seen, DISCOVERY.few_classes, rng))):
        tried.append(_classes(found))
        count = len(found.shares)
        if tried[-1].score > best.score - slack * (
            DISCOVERY.two if count == 2 else 1 / (count - 1)
        ):
            return [tried[-1], best]
    ring = fitted("circle", 4)
    tried.append(option("a circle", ring))
    if tried[-1].score > best.score - slack * (1 if _ends_meet(curve, seen.metric) else -1):
        best, curve = tried[-1], ring
    if leftover(seen, curve) > DISCOVERY.leftover or best.score > DISCOVERY.clear:
        free = float(seen.normal_posterior()[2].mean())
        richer = [
            option("a square", fitted("square", 3)),
            Option("a free state", {"state": "free"}, free),
        ]
        for own in richer:
            best = own if own.score > best.score + 4 * slack else best
        tried += richer
        fits = list(fewer_classes(seen, most_classes, rng))
        if distinct := _distinct(seen, fits):
            tried.append(_classes(distinct))
        if distinct and tried[-1].score > best.score - slack:
            best = tried[-1]
        elif best.score > DISCOVERY.clear and (plain := _plain(seen, fits, best.score)):
            best = _classes(plain)
    log.debug("states tried: %s", [(own.words, round(own.score, 3)) for own in tried])
    return [best, *sorted((own for own in tried if own is not best), key=lambda own: -own.score)]
