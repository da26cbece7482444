"""What a knob's values stand for, so that the page and the plots can call them by that."""

import math
from typing import NamedTuple

import numpy as np

from hypermol.arrays import Array
from hypermol.runs.result import KnobSummary, PairSummary, Summary
from hypermol.runs.volume import HyperVolume, Knob


class HingeScale(NamedTuple):
    """From a hinge's knob to its angle."""

    zero: float  # the knob's value at 0°
    degrees: float  # from 0 to 1 of the knob

    def angle(self, value: float) -> float:
        return (value - self.zero) * self.degrees


def hinge_scales(volume: HyperVolume, summary: Summary | None = None) -> dict[str, HingeScale]:
    """For each knob of a hinge. A reported turn starts at 0°, and is positive."""
    terms = (term for part in volume.parts if part.hinged for term in part.path_terms)
    spans = {t.knob: math.degrees(math.dist(t.table[0, :3], t.table[-1, :3])) for t in terms}
    scales = {name: HingeScale(0.0, span) for name, span in spans.items()}
    for domain in summary.get("domains", ()) if summary else ():
        if (name := domain.get("turn_knob", "")) in spans:
            first, last = domain["turn_ends"]
            scales[name] = HingeScale(first, math.copysign(spans[name], last - first))
    return scales


def basins_by_class(summary: Summary, knob: Knob) -> list[int | None] | None:
    """Each class's basin, if this knob's classes alone tell the basins apart; otherwise None.

    Classes count from 0 in no order, and basins from 1, fullest first. A class that is too rare
    to be a basin, or too like another class, has None.
    """
    basins = summary.get("basins", [])
    if knob.kind != "discrete" or len(basins) < 2:
        return None
    numbers = {round(basin["state"][knob.name]): i for i, basin in enumerate(basins, 1)}
    return [numbers.get(c) for c in range(knob.classes)] if len(numbers) == len(basins) else None


def is_presence(volume: HyperVolume, knob: Knob) -> bool:
    """Whether the knob says if a domain is absent, in class 0, or present."""
    parts = (part for part in volume.parts if part.shape_knobs == (knob.name,))
    return knob.classes == 2 and any(part.parent and not part.weights[0].any() for part in parts)


def occupancy_band(found: KnobSummary) -> Array:
    """Shares, then their band's lower and upper ends: (3, bins), or (3, classes) if discrete."""
    band = np.array([found["occupancy"], found["occupancy_low"], found["occupancy_high"]], float)
    if "class_shares" not in found:
        return band
    classes, bins = len(found["class_shares"]), band.shape[1]
    if classes > bins:  # several classes share a bin, so none has a band of its own
        return np.array([found["class_shares"]] * 3)
    return band[:, np.minimum(np.arange(classes) * bins // (classes - 1), bins - 1)]


def ranked_pairs(summary: Summary) -> list[PairSummary]:
    """The most coupled first, but those with a knob that is not supported after all others."""

    def rank(pair: PairSummary) -> tuple[bool, bool, float]:
        real = all(summary["knobs"][name]["supported"] for name in pair["knobs"])
        return not real, not pair["coupled"], -pair["mutual_information"]

    return sorted(summary["pairs"], key=rank)
