"""Whether joined sets show the same molecule: as strongly, as large, and in the same frame."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice
from typing import Literal

import numpy as np
from scipy.optimize import minimize, minimize_scalar

from hypermol.arrays import Array
from hypermol.checks.findings import Finding, listed
from hypermol.checks.poses import significance
from hypermol.checks.sample import Sample
from hypermol.checks.sketch import Likeness, Sketch, agreements, likeness, pulls
from hypermol.checks.stacks import Provenance
from hypermol.imaging.rotations import exp_map
from hypermol.io.particles import Particles

_FEWEST = 30  # images of a source in the sample
_SURE = 4.0  # standard errors
_ROUGH = 0.25  # error of a correlation, above which it says nothing
_UNLIKE = 0.5  # correlation. States of one molecule are more alike than this
_ALIKE = 0.85  # correlation, above which a difference of frame does little harm
_MOST_CLASSES = 12  # that are compared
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
    members = _members(source, sample)
    if len(members) < 2:
        why = "too few to compare" if source.any() else "of one stack and optics group"
        return [Finding("sources", "untested", f"the images are {why}")]
    fits = _fits(sample, members)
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


def check_classes(particles: Particles, sample: Sample) -> list[Finding]:
    """Whether the classes that give a map by themselves lie in one frame. Nothing without classes.

    They may differ in all else: that is what they were sorted by.
    """
    classes = particles.lineage.classes
    if classes is None:
        return []
    members = dict(islice(_members(classes, sample).items(), _MOST_CLASSES))
    good = [number for number, fit in _fits(sample, members).items() if fit > _SURE]
    if len(good) < 2:
        return [Finding("classes", "untested", "fewer than two give a map by themselves")]
    pulled = pulls(sample)
    reference, *others = (Sketch.of(sample[members[n]], pulled[members[n]]) for n in good)
    faults = {n: _frame_fault(reference, other) for n, other in zip(good[1:], others, strict=True)}
    apart = {number: fault for number, fault in faults.items() if fault}
    if not apart:
        return [Finding("classes", "good", f"no difference of frame shows among {len(good)}")]
    message = (
        f"its classes lie in different frames or hands, or are different molecules. The map of "
        f"class {listed([str(number) for number in apart])} "
        f"({np.isin(classes, list(apart)).sum():,} particles) correlates only "
        f"{max(fault.value for fault in apart.values()):.2f} with that of class {good[0]}, so its "
        "particles will be taken for junk, or for a state. Refine the classes together against "
        "one map, run them apart, or use --poses search."
    )
    return [Finding("classes", "warning", message)]


def _members(label: Array, sample: Sample) -> dict[int, Array]:
    """A mask (n,) of the sample for each label (N,) that has enough images in it, largest first."""
    numbers, counts = np.unique(label[sample.rows], return_counts=True)
    order = np.argsort(-counts, kind="stable")[: np.sum(counts >= _FEWEST)]
    return {int(number): label[sample.rows] == number for number in numbers[order]}


def _fits(sample: Sample, members: dict[int, Array]) -> dict[int, float]:
    return {number: significance(agreements(sample[mask])) for number, mask in members.items()}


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
        if fault := _frame_fault(reference, sketch):
            return fault
    if like.share + _SURE * like.share_error < 1 / _STRONGER:
        return _Fault("weaker", like.share)
    if like.share - _SURE * like.share_error > _STRONGER:
        return _Fault("stronger", like.share)
    return None


def _frame_fault(reference: Sketch, sketch: Sketch) -> _Fault | None:
    """Maps that are unlike, or that a turn or a shift of the whole makes much more alike."""
    still = reference.slices()
    like = likeness(still, sketch.slices())
    highest = like.correlation + _SURE / 2 * like.error
    if like.error >= _ROUGH or highest > _ALIKE:
        return None
    if highest < _UNLIKE:
        return _Fault("frame", like.correlation)

    def moved(step: Array) -> Likeness:
        """Radians, and shifts that move the molecule's rim about as far."""
        return likeness(still, sketch.slices(exp_map(step[:3]), shift=step[3:] * sketch.width / 4))

    options = {"initial_simplex": 0.25 * np.eye(7, 6), "maxfev": 100}
    best = minimize(lambda x: -moved(x).plain, np.zeros(6), method="Nelder-Mead", options=options)
    found = moved(best.x)
    gained = found.correlation - like.correlation
    most = gained > max(2 * (1 - found.correlation), _SURE * like.error)
    return _Fault("frame", like.correlation) if most else None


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
