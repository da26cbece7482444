"""What a run found, in sentences that say no more than its numbers do.

What moves comes first, then which states there are, what depends on what, and how sure that is.
"""

import re
from collections.abc import Callable, Mapping

from hypermol.analysis.chains.verdict import undecided
from hypermol.analysis.findings.advice import varies_more
from hypermol.analysis.findings.populations import coupling_in_words, states_in_words
from hypermol.analysis.findings.words import (
    angle_range,
    capital,
    length,
    listed,
    named,
    percent,
    place,
    share_range,
)
from hypermol.analysis.motions.anatomy import followers, owner_of, presence_knob, tied_to
from hypermol.analysis.motions.changes import Change
from hypermol.analysis.motions.sites import Spot
from hypermol.runs.result import Domain, Summary
from hypermol.runs.tables import motion_knobs
from hypermol.runs.volume import HyperVolume

_LISTED = 4  # motions that get words of their own
_TURN = 3.0  # degrees: less is not called a turn
_JOINTED = 0.7  # of a bend: if blocks describe less, their turns would mislead
_MIDDLE = "across the middle 90 % of the particles"


def mirrored(statement: str) -> str:
    """A statement about the other hand: its places' z changes sign."""
    return re.sub(r"(near \(-?\d+, -?\d+, )(-?\d+)", lambda m: f"{m[1]}{-int(m[2])}", statement)


def _entry(summary: Summary, part: str) -> Domain:
    return next(domain for domain in summary["domains"] if domain["name"] == part)


def _way(change: Change) -> str:
    return (
        f"by {length(change.angstrom or 0)} on average (r.m.s.), and by up to "
        f"{length(change.most_angstrom or 0)} near {place(change.place)}"
    )


def _motion(name: str, kind: str, change: Change) -> str:
    span = {"interval": _MIDDLE, "circle": "once around", "discrete": "between its classes"}[kind]
    start = f"Along knob {name}, {span},"
    if change.angstrom is None or change.most_angstrom is None:
        way = "" if change.angstrom is None else f" by about {length(change.angstrom)}"
        return f"{start} density of '{change.part}' moves{way}, mostly near {place(change.place)}."
    verb = "bends" if change.degrees is None else "shifts"
    if change.degrees is not None and change.degrees >= _TURN:
        at_most = kind != "interval" and change.degrees <= 180
        verb = f"turns through {'up to ' * at_most}{change.degrees:.0f}°"
    return f"{start} '{change.part}' {verb}. Its mass moves {_way(change)}."


def _bend(summary: Summary, names: list[str], changes: Mapping[str, Change]) -> str:
    """Of all the supported knobs of one flow."""
    widest = max(names, key=lambda name: changes[name].angstrom or 0)
    part, entry = changes[widest].part, _entry(summary, changes[widest].part)
    text = f"'{part}' bends along knob {widest}. {capital(_MIDDLE)}, that moves its mass"
    if len(names) > 1:
        text = f"'{part}' bends in {len(names)} ways. {capital(_MIDDLE)}, the largest ({widest}) "
        text += "moves its mass"
    text += f" {_way(changes[widest])}."
    turning = [block for block in entry.get("blocks", ()) if "turn_degrees" in block]
    if turning and entry["blocks_describe"] >= _JOINTED:
        block = max(turning, key=lambda block: block["turn_degrees"])
        text += (
            f" It bends much like {len(entry['blocks'])} rigid blocks, which turn by up to "
            f"{block['turn_degrees']:.0f}° against each other."
        )
    return text


def _subject(volume: HyperVolume, names: list[str]) -> str:
    """The part of one knob, or the tied copies of several."""
    part = owner_of(volume, names[0])
    if len(names) == 1:
        return f"'{part.name}'"
    return f"Each of the {len(names)} copies of '{tied_to(volume, part)[0].name}'"


def _hinge(
    volume: HyperVolume, summary: Summary, names: list[str], changes: Mapping[str, Change]
) -> str:
    """Of the knobs of a hinge, or of those of its copies. Some lead its turn."""
    others = [changes[name].degrees or 0 for name in names if changes[name].turn is None]
    names = [name for name in names if changes[name].turn is not None]
    change = changes[names[0]]
    turn, entry = change.turn, _entry(summary, change.part)
    assert turn is not None
    angle = angle_range(entry["turn_degrees"], entry["turn_low"], entry["turn_high"])
    text = f"{_subject(volume, names)} turns by {angle}"
    if (parent := entry["parent"]) is not None:
        shared = all(owner_of(volume, name).parent == parent for name in names)
        text += f" relative to '{parent}'" if shared else " relative to what carries it"
    if turn.rarer is None:
        text += f", {_MIDDLE}."
    else:
        between = "two" if turn.positions == 2 else f"the two commonest of its {turn.positions}"
        text += (
            f", between {between} positions. It is in the rarer one in "
            f"{share_range(*turn.rarer)} of the particles."
        )
    text += (
        f" Its centre travels {length(entry['travel_angstrom'])}, and its far edge "
        f"{length(entry['travel_most_angstrom'])}."
    )
    if others:
        text += f" It also turns in another direction, by about {max(others):.0f}°."
    for part in followers(volume, names[0]):
        effect = "bends" if names[0] in motion_knobs(part) else "changes its density"
        text += f" In the model, '{part.name}' {effect} along with this turn."
    return text


def _loss(volume: HyperVolume, summary: Summary, names: list[str], sites: list[Spot]) -> str:
    """Of the knob that takes a domain away, or of those of its copies."""
    parts = [owner_of(volume, name).name for name in names]
    rarest, *others = sorted((s for s in sites if s.part in parts), key=lambda site: site.share)
    lost = share_range(1 - rarest.share, 1 - rarest.high, 1 - rarest.low)
    mass = f"about {100 * _entry(summary, parts[0])['mass_share']:.0f} % of the molecule's mass"
    if not others:
        return (
            f"{_subject(volume, names)} is missing in {lost} of the particles. It is {mass}, and "
            f"lies near {place(rarest.place)}."
        )
    return (
        f"{_subject(volume, names)} comes and goes, and is {mass}. The copy near "
        f"{place(rarest.place)} is missing most often, in {lost} of the particles, and the "
        f"steadiest in {percent(1 - others[-1].share)}."
    )


def _domains(
    summary: Summary, volume: HyperVolume, changes: Mapping[str, Change], sites: list[Spot]
) -> list[tuple[list[str], str]]:
    """A sentence on each hinge, loss and flow among some knobs, with the knobs that it tells of."""
    groups: dict[tuple[str, str], list[str]] = {}
    turning = {change.part for change in changes.values() if change.turn is not None}
    for name, change in changes.items():
        part = owner_of(volume, name)
        if name == presence_knob(part) or (part.name in turning and name in motion_knobs(part)):
            key = "loss" if name == presence_knob(part) else "hinge", tied_to(volume, part)[0].name
            groups.setdefault(key, []).append(name)
        elif change.most_angstrom is not None and name in (t.knob for t in part.mode_terms):
            groups.setdefault(("flow", part.name), []).append(name)
    tellers: dict[str, Callable[[list[str]], str]] = {
        "hinge": lambda names: _hinge(volume, summary, names, changes),
        "loss": lambda names: _loss(volume, summary, names, sites),
        "flow": lambda names: _bend(summary, names, changes),
    }
    return [
        (names, tell(names))
        for wanted, tell in tellers.items()
        for (kind, _), names in groups.items()
        if kind == wanted
    ]


def _composition(part: str, names: list[str], change: Change, sites: list[Spot]) -> str:
    start = f"Along {named('knob', names)}, density of '{part}'"
    if not sites:
        return f"{start} grows and fades, mostly near {place(change.place)}."
    places = [f"near {place(s.place)} in {share_range(s.share, s.low, s.high)}" for s in sites]
    places[0] += " of the particles"
    count = f" at {len(sites)} places" * (len(sites) > 1)
    return f"{start} comes and goes{count}: it is there {'; '.join(places)}."


def _left_out(summary: Summary) -> list[str]:
    """That nothing else varies is said only if neither test finds anything."""
    excess, sentences = summary.get("excess"), []
    if names := summary.get("still_varying"):
        quoted = listed([f"'{name}'" for name in names])
        sentences.append(f"More varies in {quoted} than the model describes.")
    if excess and summary["unexplained"]:
        sentences.append(
            f"The model leaves out some variation, most of all near {place(excess['place'])}, "
            f"where the density still changes by about {100 * excess['share']:.0f} %."
        )
    if sentences and len(summary["basins"]) > 1:
        sentences.append("So simple a model may cut a continuous motion into false states.")
    if excess and not sentences:
        return [
            f"No other large variation was found, in detail down to "
            f"{length(excess['limit_angstrom'])}. A small part or a rare state could be missed."
        ]
    return [" ".join(sentences)] if sentences else []


def _certainty(summary: Summary, supported: list[str]) -> list[str]:
    sentences, knobs = [], summary["knobs"]
    if supported:
        sentences.append("Images that were kept out of the fit confirm that these parts vary.")
    unsure = [name for name, knob in knobs.items() if undecided(knob)]
    if others := [name for name in knobs if name not in supported + unsure]:
        sentences.append(f"The images do not support {named('knob', others)}.")
    if unsure:
        sentences.append(f"It takes more particles to confirm or rule out {named('knob', unsure)}.")
    if supported:
        sentences.append("Ranges are 90 % intervals, and places are from the centre of the box.")
    told = [" ".join(sentences)] * bool(sentences) + _left_out(summary)
    if not summary["convergence"]["converged"]:
        told.append("These figures are provisional: sampling has not been shown to converge.")
    return told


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
        limited = " by this model" * bool(varies_more(summary))
        return [
            f"No motion or change of composition was found{limited}.",
            *_certainty(summary, supported),
        ]
    told = _domains(summary, volume, {name: changes[name] for name in supported}, sites)
    sentences = [sentence for _, sentence in told]
    untold = [name for name in supported if not any(name in names for names, _ in told)]
    motions = [name for name in untold if changes[name].nature == "motion"]
    clearest = sorted(motions, key=lambda name: -knobs[name]["margin"])[:_LISTED]
    sentences += [_motion(n, knobs[n]["kind"], changes[n]) for n in motions if n in clearest]
    if rest := [name for name in motions if name not in clearest]:
        sentences.append(f"Density also moves along {named('knob', rest)}.")
    others = [name for name in untold if name not in motions]
    for part in dict.fromkeys(changes[name].part for name in others):
        names = [name for name in others if changes[name].part == part]
        its_sites = [site for site in sites if site.part == part]
        sentences.append(_composition(part, names, changes[names[0]], its_sites))
    sentences += [states_in_words(summary), *coupling_in_words(summary)]
    return sentences + _certainty(summary, supported)
