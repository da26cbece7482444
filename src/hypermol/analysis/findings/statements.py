"""What a run found, in sentences that say no more than its numbers do."""

import re
from collections.abc import Iterable, Mapping, Sequence

from hypermol.analysis.motions.changes import Change
from hypermol.analysis.motions.sites import Spot
from hypermol.runs.result import Basin, Summary

_LISTED = 4  # basins, and motions, that get words of their own
_TURN = 3.0  # degrees: less is not called a turn


def _percent(share: float) -> str:
    return f"{100 * share:.1f} %"


def _range(share: float, low: float, high: float) -> str:
    return f"{_percent(share)} ({100 * low:.1f} to {100 * high:.1f})"


def _at(place: Iterable[float]) -> str:
    return "({}, {}, {}) Å".format(*(round(x) for x in place))


def mirrored(statement: str) -> str:
    """A statement about the other hand: its places' z changes sign."""
    return re.sub(r"(near \(-?\d+, -?\d+, )(-?\d+)", lambda m: f"{m[1]}{-int(m[2])}", statement)


def _length(angstrom: float) -> str:
    return f"{angstrom:.{int(angstrom < 9.95)}f} Å"


def _listed(words: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(words[:-1]), words[-1]]))


def _knobs(names: Sequence[str]) -> str:
    return f"knob{'s' * (len(names) > 1)} {_listed(names)}"


def _population(basins: list[Basin], listed: int) -> str:
    kept = sum(basin["particles"] for basin in basins)
    count = f"{kept:,} particles{' that are not junk' * (kept < listed)}"
    if len(basins) == 1:
        return (
            f"The {count} form one basin: no dip in the occupancy that is beyond noise "
            "divides them into distinct states."
        )
    shares = [_range(b["share"], b["share_low"], b["share_high"]) for b in basins]
    held = f"which hold {_listed(shares)}"
    if len(basins) > _LISTED:
        held = f"of which the fullest holds {shares[0]} and the rarest {shares[-1]}"
    return f"The {count} populate {len(basins)} distinct states (basins), {held}."


def _motion(name: str, kind: str, change: Change) -> str:
    span = {
        "interval": f"Along knob {name}, over the middle 90 % of the particles,",
        "circle": f"Once around knob {name},",
        "discrete": f"Between the classes of knob {name},",
    }[kind]
    if change.angstrom is None or change.most_angstrom is None:
        way = "" if change.angstrom is None else f" by about {_length(change.angstrom)}"
        return f"{span} density of '{change.part}' moves{way}, most of it near {_at(change.place)}."
    verb = "bends" if change.degrees is None else "shifts"
    if change.degrees is not None and change.degrees >= _TURN:
        at_most = kind != "interval" and change.degrees <= 180
        verb = f"turns through {'up to ' * at_most}{change.degrees:.0f}°"
    return (
        f"{span} '{change.part}' {verb}: its mass moves by {_length(change.angstrom)} r.m.s., "
        f"and by {_length(change.most_angstrom)} near {_at(change.place)}."
    )


def _composition(part: str, names: list[str], change: Change, sites: list[Spot]) -> str:
    if not sites:
        return (
            f"With {_knobs(names)}, density of '{part}' grows and fades, most of it near "
            f"{_at(change.place)}."
        )
    places = [f"near {_at(s.place)} in {_range(s.share, s.low, s.high)}" for s in sites]
    places[0] += " of the particles"
    count = f" at {len(sites)} places" * (len(sites) > 1)
    return (
        f"With {_knobs(names)}, density of '{part}' comes and goes{count}: it is there "
        f"{'; '.join(places)}."
    )


def _left_out(summary: Summary) -> list[str]:
    if (excess := summary.get("excess")) is None:
        return []
    if not summary["unexplained"]:
        limit = _length(excess["limit_angstrom"])
        return [f"A test on held-out images, to {limit}, finds nothing else that clearly varies."]
    return [
        f"More varies than the model holds, most of all near {_at(excess['place'])}, where the "
        f"density still changes by about {100 * excess['share']:.0f} %; half of that variation "
        f"lies within {_length(excess['radius_angstrom'])} of there. Held-out images show it by "
        f"{int(excess['variance'] / max(excess['variance_error'], 1e-9)):,} standard errors."
        + " Too simple a model can also cut a continuum into basins."
        * (len(summary["basins"]) > 1)
    ]


def _certainty(summary: Summary, supported: list[str]) -> list[str]:
    sentences, knobs = [], summary["knobs"]
    if supported:
        least = min(knobs[n]["margin"] / max(knobs[n]["margin_error"], 1e-9) for n in supported)
        subject, bound = (
            ("This knob", "") if len(supported) == 1 else ("Each of these knobs", "at least ")
        )
        sentences.append(
            f"{subject} improves the prediction of held-out images by {bound}{int(least):,} "
            "standard errors. Ranges are 90 % intervals, and places are from the box's centre."
        )
    if others := [name for name in knobs if name not in supported]:
        sentences.append(f"The images do not support {_knobs(others)}.")
    sentences += _left_out(summary)
    if not summary["convergence"]["converged"]:
        sentences.append(
            "Sampling has not been shown to converge, so these figures are provisional."
        )
    return sentences


def statements(summary: Summary, changes: Mapping[str, Change], sites: list[Spot]) -> list[str]:
    """The sentences, from a summary that has its basins, and each knob's change."""
    knobs = summary["knobs"]
    supported = [name for name, knob in knobs.items() if knob["supported"]]
    if not knobs:
        return ["The model is rigid: it has one state.", *_certainty(summary, supported)]
    if not supported:
        limited = " by this model" * summary.get("unexplained", False)
        return [
            f"No motion or change of composition was found{limited}.",
            *_certainty(summary, supported),
        ]
    sentences = [_population(summary["basins"], summary["particles"])]
    motions = [name for name in supported if changes[name].nature == "motion"]
    clearest = sorted(motions, key=lambda name: -knobs[name]["margin"])[:_LISTED]
    sentences += [_motion(n, knobs[n]["kind"], changes[n]) for n in motions if n in clearest]
    if rest := [name for name in motions if name not in clearest]:
        sentences.append(f"Density also moves along {_knobs(rest)}.")
    others = [name for name in supported if name not in motions]
    for part in dict.fromkeys(changes[name].part for name in others):
        names = [name for name in others if changes[name].part == part]
        its_sites = [site for site in sites if site.part == part]
        sentences.append(_composition(part, names, changes[names[0]], its_sites))
    return sentences + _certainty(summary, supported)
