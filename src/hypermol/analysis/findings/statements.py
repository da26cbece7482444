"""What a run found, in sentences that say no more than its numbers do."""

import re
from collections.abc import Iterable, Mapping, Sequence

from hypermol.analysis.chains.verdict import undecided
from hypermol.analysis.motions.anatomy import followers, owner_of, presence_knob, tied_to
from hypermol.analysis.motions.changes import Change
from hypermol.analysis.motions.sites import Spot
from hypermol.runs.result import Basin, Summary
from hypermol.runs.tables import motion_knobs
from hypermol.runs.volume import HyperVolume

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
    return f"{span} '{change.part}' {verb}: its mass moves by {_way(change)}."


def _way(change: Change) -> str:
    return (
        f"{_length(change.angstrom or 0)} r.m.s., and by {_length(change.most_angstrom or 0)} "
        f"near {_at(change.place)}"
    )


def _subject(volume: HyperVolume, names: list[str]) -> str:
    """The part of one knob, or the tied copies of several."""
    part = owner_of(volume, names[0])
    if len(names) == 1:
        return f"'{part.name}'"
    return f"each of {len(names)} copies of '{tied_to(volume, part)[0].name}'"


def _along(names: list[str]) -> str:
    return _knobs(names) if len(names) <= _LISTED else f"knobs {names[0]} to {names[-1]}"


def _hinge(volume: HyperVolume, names: list[str], change: Change) -> str:
    """Of the knob that leads a hinge's turn, or of those of its copies."""
    turn, parent = change.turn, owner_of(volume, names[0]).parent
    assert turn is not None
    digits = int(turn.degrees < 9.95 or turn.high - turn.low < 2)
    angle = f"{turn.degrees:.{digits}f}° ({turn.low:.{digits}f} to {turn.high:.{digits}f})"
    if parent is not None:
        shared = all(owner_of(volume, name).parent == parent for name in names)
        angle += f" relative to '{parent}'" if shared else " relative to its parent"
    start, subject = f"Along {_along(names)},", _subject(volume, names)
    if turn.rarer is None:
        text = f"{start} over the middle 90 % of the particles, {subject} turns through {angle}."
    else:
        between = "two" if turn.positions == 2 else f"the two fullest of its {turn.positions}"
        text = (
            f"{start} {subject} turns by {angle}, between {between} positions. It is in the rarer "
            f"of the two in {_range(*turn.rarer)} of the particles."
        )
    text += f" The mass that it carries moves by {_way(change)}."
    for part in followers(volume, names[0]):
        effect = "bends" if names[0] in motion_knobs(part) else "changes its density"
        text += f" The model also has '{part.name}' follow this turn: it {effect}."
    return text


def _loss(volume: HyperVolume, summary: Summary, names: list[str], sites: list[Spot]) -> str:
    """Of the knob that takes a domain away, or of those of its copies."""
    parts = [owner_of(volume, name).name for name in names]
    rarest, *others = sorted((s for s in sites if s.part in parts), key=lambda site: site.share)
    mass = next(entry["mass_share"] for entry in summary["domains"] if entry["name"] == parts[0])
    lost = _range(1 - rarest.share, 1 - rarest.high, 1 - rarest.low)
    text = (
        f"With {_along(names)}, {_subject(volume, names)} comes and goes. It is about "
        f"{100 * mass:.0f} % of the molecule's mass"
    )
    if not others:
        return f"{text}, lies near {_at(rarest.place)}, and is missing in {lost} of the particles."
    return (
        f"{text}. The copy near {_at(rarest.place)} is missing most often, in {lost} of the "
        f"particles, and the steadiest in {_percent(1 - others[-1].share)}."
    )


def _domains(
    summary: Summary, volume: HyperVolume, changes: Mapping[str, Change], sites: list[Spot]
) -> list[tuple[list[str], str]]:
    """A sentence on each hinge and each loss among some knobs, with the knobs that it tells of."""
    groups: dict[tuple[str, bool], list[str]] = {}
    for name, change in changes.items():
        part = owner_of(volume, name)
        if change.turn is not None or name == presence_knob(part):
            groups.setdefault((tied_to(volume, part)[0].name, bool(change.turn)), []).append(name)
    return [
        (names, _hinge(volume, names, changes[names[0]]))
        if turns
        else (names, _loss(volume, summary, names, sites))
        for (_, turns), names in groups.items()
    ]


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
    unsure = [name for name, knob in knobs.items() if undecided(knob)]
    if others := [name for name in knobs if name not in supported + unsure]:
        sentences.append(f"The images do not support {_knobs(others)}.")
    if unsure:
        sentences.append(
            f"It takes more particles to confirm {_knobs(unsure)}, or to rule that out."
        )
    sentences += _left_out(summary)
    if not summary["convergence"]["converged"]:
        sentences.append(
            "Sampling has not been shown to converge, so these figures are provisional."
        )
    return sentences


def statements(
    summary: Summary, volume: HyperVolume, changes: Mapping[str, Change], sites: list[Spot]
) -> list[str]:
    """The sentences, from a summary that has its basins and domains, and each knob's change."""
    knobs = summary["knobs"]
    supported = [name for name, knob in knobs.items() if knob["supported"]]
    if not knobs:
        return ["The model is rigid: it has one state.", *_certainty(summary, supported)]
    if not supported and any(map(undecided, knobs.values())):
        verdict = "There are too few particles to tell whether anything moves, or comes and goes."
        return [verdict, *_certainty(summary, supported)]
    if not supported:
        limited = " by this model" * summary.get("unexplained", False)
        return [
            f"No motion or change of composition was found{limited}.",
            *_certainty(summary, supported),
        ]
    sentences = [_population(summary["basins"], summary["particles"])]
    told = _domains(summary, volume, {name: changes[name] for name in supported}, sites)
    sentences += [sentence for _, sentence in told]
    untold = [name for name in supported if not any(name in names for names, _ in told)]
    motions = [name for name in untold if changes[name].nature == "motion"]
    clearest = sorted(motions, key=lambda name: -knobs[name]["margin"])[:_LISTED]
    sentences += [_motion(n, knobs[n]["kind"], changes[n]) for n in motions if n in clearest]
    if rest := [name for name in motions if name not in clearest]:
        sentences.append(f"Density also moves along {_knobs(rest)}.")
    others = [name for name in untold if name not in motions]
    for part in dict.fromkeys(changes[name].part for name in others):
        names = [name for name in others if changes[name].part == part]
        its_sites = [site for site in sites if site.part == part]
        sentences.append(_composition(part, names, changes[names[0]], its_sites))
    return sentences + _certainty(summary, supported)
