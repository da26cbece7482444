"""Whether joined sets show the same molecule: as strongly, as large, and in the same frame."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy.optimize import minimize_scalar

from hypermol.checks.findings import Finding
from hypermol.checks.poses import significance
from hypermol.checks.sample import Sample
from hypermol.checks.sketch import Likeness, Sketch, agreements, likeness, pulls
from hypermol.checks.stacks import Provenance
from hypermol.io.particles import Particles

_FEWEST = 30  # images of a source in the sample
_SURE = 4.0  # standard errors
_ROUGH = 0.25  # error of a correlation, above which it says nothing
_UNLIKE = 0.5  # correlation. States of one molecule are more alike than this
_STRONGER = 2.0  # times. Dose and ice differ by less, which each particle's contrast takes up
_LARGER = np.linspace(-0.8, 0.8, 21)  # logarithms of the magnifications that are tried
_SLIGHT = 0.02  # logarithm of a magnification that is let pass,
_COSTS = 0.005  # and what that takes from a correlation


@dataclass(frozen=True)
class _Fault:
    kind: Literal["magnification", "frame", "weaker", "stronger"]
    value: float

    def resembles(self, other: "_Fault") -> bool:
        near = self.kind != "magnification" or abs(self.value / other.value - 1) < 2 * _SLIGHT
        return self.kind == other.kind and near


def check_sources(particles: Particles, sample: Sample, where: Provenance) -> list[Finding]:
    """Compare each source's map with that of the largest whose poses fit well."""
    source = where.sources()
    members = {int(number): source[sample.rows] == number for number in np.unique(source)}
    members = {
        number: member_rows
        for number, member_rows in members.items()
        if member_rows.sum() >= _FEWEST
    }
    if len(members) < 2:
        why = "too few to compare" if source.any() else "of one stack and optics group"
        return [Finding("sources", "untested", f"the images are {why}")]
    fits = {
        number: significance(agreements(sample[member_rows]))
        for number, member_rows in members.items()
    }
    good = [number for number, fit in fits.items() if fit > max(_SURE, max(fits.values()) / 2)]
    if not good:
        return [Finding("sources", "untested", "no stack or optics group gives a map by itself")]
    best, pulled = max(good, key=lambda number: np.sum(source == number)), pulls(sample)
    sketches = {
        number: Sketch.of(sample[member_rows], pulled[member_rows])
        for number, member_rows in members.items()
    }
    reference = sketches.pop(best)
    faults, found = _faults(reference, sketches), []
    others = where.name(np.isin(source, [number for number in members if number not in faults]))
    while faults:
        first = next(iter(faults.values()))
        alike = [number for number, fault in faults.items() if first.resembles(fault)]
        fault = _Fault(first.kind, float(np.mean([faults.pop(number).value for number in alike])))
        rows = np.isin(source, alike)
        sizes = {particles.optics[group].pixel_size for group in np.unique(where.group[rows])}
        found.append(Finding("sources", "warning", _words(fault, where.name(rows), others, sizes)))
    agreed = f"no difference in scale, magnification or frame shows among {len(members)} sets"
    return found or [Finding("sources", "good", agreed)]


def _words(fault: _Fault, these: str, others: str, pixel_sizes: set[float]) -> str:
    if fault.kind == "magnification":
        advice = "A pixel size is probably wrong"
        if len(pixel_sizes) == 1:
            size = min(pixel_sizes)
            advice += f": if the former's, it is {size / fault.value:.3g} Å, not {size:.3g}"
        return (
            f"its sets differ in magnification, which would pass for a motion. In {these} the "
            f"molecule is {fault.value:.2f} times as large as in {others}. {advice}. Correct it, "
            "or run the sets apart."
        )
    if fault.kind == "frame":
        return (
            f"the map from {these} correlates only {fault.value:.2f} with that from {others}. If "
            "they were refined apart, their frames or hands differ: refine them together, or use "
            "--poses search."
        )
    harm = "be taken for junk" if fault.kind == "weaker" else "pass for a state"
    return (
        f"its sets differ in scale. In {these} the molecule stands {max(fault.value, 0):.2f} times "
        f"as high above the noise as in {others}, so the former may {harm}. Check their poses, "
        "pixel sizes and CTFs."
    )


def _faults(reference: Sketch, sketches: dict[int, Sketch]) -> dict[int, _Fault]:
    """Once a second magnification is sure, each other source goes with the nearer of the two."""
    faults = {number: _fault(reference, sketched) for number, sketched in sketches.items()}
    known = [fault.value for fault in faults.values() if fault and fault.kind == "magnification"]
    for number in (number for number, fault in faults.items() if known and not fault):
        larger = np.exp(_growth(reference, sketches[number]))
        nearest = min([1.0, *known], key=lambda value: abs(value - larger))
        faults[number] = None if nearest == 1 else _Fault("magnification", nearest)
    return {number: fault for number, fault in faults.items() if fault}


def _fault(reference: Sketch, sketch: Sketch) -> _Fault | None:
    like = likeness(reference.slices(), sketch.slices())
    if like.error < _ROUGH and 1 - like.correlation > max(like.error, _COSTS):
        if larger := _magnification(reference, sketch, like):
            return _Fault("magnification", larger)
        if like.correlation + _SURE / 2 * like.error < _UNLIKE:
            return _Fault("frame", like.correlation)
    if like.share + _SURE * like.share_error < 1 / _STRONGER:
        return _Fault("weaker", like.share)
    if like.share - _SURE * like.share_error > _STRONGER:
        return _Fault("stronger", like.share)
    return None


def _magnification(reference: Sketch, sketch: Sketch, given: Likeness) -> float | None:
    """How much larger the molecule is than the reference, if that is most of their difference."""
    logarithm = _growth(reference, sketch)
    # Of the two ways to undo it, the one that stays within the maps' band.
    found = _stretched(*((sketch, reference) if logarithm < 0 else (reference, sketch)))(
        -abs(logarithm)
    )
    gained = found.correlation - given.correlation
    # The logarithm scatters by about two thirds of the correlation's error.
    sure = abs(logarithm) > (_SURE - 1) * given.error or gained > _SURE * given.error
    most = found.error < _ROUGH and gained > max((1 - given.correlation) / 2, _COSTS)
    return float(np.exp(logarithm)) if abs(logarithm) > _SLIGHT and sure and most else None


def _stretched(still: Sketch, other: Sketch) -> Callable[[float], Likeness]:
    """The likeness of two maps, by the logarithm of how much the second is enlarged."""
    slices = still.slices()
    return lambda logarithm: likeness(slices, other.slices(stretch=np.exp(logarithm) * np.eye(2)))


def _growth(reference: Sketch, sketch: Sketch) -> float:
    """The logarithm of the best magnification. Each way is biased, but in the opposite sense."""
    grown, shrunk = _stretched(sketch, reference), _stretched(reference, sketch)
    start = max(_LARGER, key=lambda logarithm: grown(logarithm).plain)
    return (_peak(grown, start) - _peak(shrunk, -start)) / 2


def _peak(like: Callable[[float], Likeness], start: float) -> float:
    step = _LARGER[1] - _LARGER[0]
    bounds, options = (start - step, start + step), {"xatol": _SLIGHT / 10}
    return float(minimize_scalar(lambda x: -like(x).plain, bounds=bounds, options=options).x)
