"""Warnings on a run's model. Each says what was seen, and what to do about it."""

from collections.abc import Mapping

from hypermol.analysis.chains.verdict import undecided
from hypermol.analysis.findings.spare import additive_groups, spare_knobs
from hypermol.analysis.findings.words import capital, listed, named, place
from hypermol.runs.layout import MODEL, UNEXPLAINED
from hypermol.runs.result import KnobSummary, Summary
from hypermol.runs.volume import HyperVolume


def unsupported(knobs: Mapping[str, KnobSummary], volume: HyperVolume) -> list[str]:
    """A warning for the knobs that too few particles test, and for each component's that fail."""
    spare = spare_knobs(knobs, additive_groups(volume))
    knobs = {name: knob for name, knob in knobs.items() if name not in spare}
    warnings, failed = [], dict[str, list[str]]()
    if unsure := [name for name, knob in knobs.items() if undecided(knob)]:
        warnings.append(
            f"{_are(unsure)} not supported, but there are too few particles to tell what is real "
            "from noise. Use more particles."
        )
    for name, knob in knobs.items():
        if not (knob["supported"] or undecided(knob)):
            failed.setdefault(knob["component"], []).append(name)
    for names in failed.values():
        it = "it" if len(names) == 1 else "them"
        warnings.append(
            f"{_are(names)} not supported: images that were kept out of the fit are predicted as "
            f"well without {it}. What you see along {it} may be noise, so do not report it."
        )
    return warnings


def _are(names: list[str]) -> str:
    return f"{capital(named('knob', names))} {'is' if len(names) == 1 else 'are'}"


def left_out(summary: Summary, automatic: bool) -> list[str]:
    """A warning for each sign that more varies than the model holds.

    A model that is `automatic` came from `--model auto`, so that is no remedy.
    """
    start = f"Copy the run's {MODEL}" if automatic else "Try --model auto. Or edit the model file"
    warnings = [
        f"Component {name} still varies in a way that its state does not describe. {start}, give "
        f'{name} more knobs (state = "square" or "free"), and run again with --model.'
        for name in summary.get("still_varying", ())
    ]
    if summary.get("unexplained"):
        warnings.append(
            f"The model leaves out some variation, most of all near "
            f"{place(summary['excess']['place'])}; {UNEXPLAINED} shows where. {start}, add a "
            "component that covers that place, and run again with --model."
        )
    return warnings


def varies_more(summary: Summary) -> str | None:
    """Where more varies than the model holds, by either test; None if nowhere."""
    where = [f"in '{name}'" for name in summary.get("still_varying", ())]
    if summary.get("unexplained"):
        found = summary.get("excess", {})
        where.append(f"near {place(found['place'])}" if "place" in found else "in the molecule")
    return listed(where) if where else None
