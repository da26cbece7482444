"""What a run's summary says, in sentences."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

from hypermol.analysis.chains.settling import by_strain
from hypermol.analysis.chains.verdict import EXTEND, error_of, poorly_mixed, without_motion
from hypermol.analysis.findings.advice import varies_more
from hypermol.analysis.findings.resolution import (
    is_independent,
    is_limited,
    is_nyquist,
    resolution_in_words,
    shared_by_halves,
)
from hypermol.analysis.findings.spare import spare_knobs
from hypermol.analysis.findings.words import counted, listed
from hypermol.runs.result import KnobSummary, Summary

_CLEAR_MARGIN = 2  # standard errors
_UNMIXED = 1.5  # R-hat that 20 draws seldom reach by chance
_MUCH_JUNK = 0.3
_KNOB = (
    "A knob is one way in which the molecule varies. It is supported if it helps to predict images "
    "that were kept out of the fit. Its gain says by how much: from about 1, a single image shows "
    "its own state."
)
_DRAW = "A draw is one plausible set of maps and states, and a chain is a series of draws."
_TOPICS = {"motion": "Motion", "composition": "Composition"}

Status = Literal["good", "warn", "plain"]


@dataclass(frozen=True)
class Verdict:
    """One question about a run, and its answer."""

    topic: str
    headline: str
    status: Status
    lines: list[str]


def verdicts(summary: Summary, groups: Sequence[Sequence[str]]) -> list[Verdict]:
    """The verdicts that apply to this run. `groups` are each part's additive knobs."""
    judges = (partial(_knobs, groups=groups), _convergence, _resolution, _particles)
    return [verdict for judge in judges if (verdict := judge(summary))]


def with_fitting_names(summary: Summary) -> Summary:
    """The summary as it is shown. An earlier release gave every knob a "motion size"."""
    others = [name for name, knob in summary["knobs"].items() if knob.get("nature") != "motion"]
    renamed = summary.copy()
    renamed["convergence"] = without_motion(summary["convergence"], others)
    return renamed


def _left_out(summary: Summary) -> list[str]:
    if (where := varies_more(summary)) is None:
        return []
    look = " To see where, choose Map: Unexplained." * summary.get("unexplained", False)
    return [f"More varies than this model describes, {where}.{look} The warnings say what to try."]


def _knobs(summary: Summary, groups: Sequence[Sequence[str]]) -> Verdict | None:
    knobs, more = summary["knobs"], _left_out(summary)
    if not knobs:
        return Verdict("Variation", "Not rigid", "warn", more) if more else None
    supported = {name for name, knob in knobs.items() if knob["supported"]}
    spare = spare_knobs(knobs, groups)
    lines = [_support(name, knob) for name, knob in knobs.items() if name not in spare]
    if spare:
        lines.append(f"Offered, but not needed: {listed(spare)}.")
    headline = f"{len(supported)} of {counted(len(knobs), 'knob')} supported"
    status: Status = "good" if {*supported, *spare} == set(knobs) else "warn"
    if unclear := [name for name in knobs if name in supported and not _is_clear(knobs[name])]:
        lines.insert(0, f"Use more particles to be sure of {listed(unclear)}.")
        status = "plain" if status == "good" else status
    if more:
        headline, status = f"{headline}, but more varies", "warn"
    topic = _topic([knobs[name] for name in supported])
    return Verdict(topic, headline, status, [*more, *lines, _KNOB])


def _topic(knobs: list[KnobSummary]) -> str:
    """A run of an earlier release does not say what its knobs are."""
    natures = {knob.get("nature", "") for knob in knobs}
    if natures == _TOPICS.keys():
        return "Motion and composition"
    return _TOPICS.get(natures.pop(), "Variation") if len(natures) == 1 else "Variation"


def _is_clear(knob: KnobSummary) -> bool:
    margin, error = knob["margin"], knob["margin_error"]
    return margin is not None and error is not None and margin > _CLEAR_MARGIN * error


def _support(name: str, knob: KnobSummary) -> str:
    real = {"motion": "is a real motion", "composition": "is a real change of composition"}
    said = real.get(knob.get("nature", ""), "is real") if knob["supported"] else "is not supported"
    if knob["margin"] is None or knob["margin_error"] is None:
        return f"{name} {said}."
    return f"{name} {said} (gain {knob['margin']:.3g} ± {knob['margin_error']:.2g})."


def _convergence(summary: Summary) -> Verdict:
    state = summary["convergence"]
    errors, poor = state.get("errors", {}), poorly_mixed(state["quantities"])
    size = f"{counted(state['chains'], 'chain')} of {counted(state['draws'], 'draw')}"
    lines = [f"{_DRAW} This run has {size}."]
    lines += [
        error_of(name, errors[name]) for name in by_strain(errors)[:1]
    ]  # summary.json has all
    if not state.get("settled", state["converged"]):
        return Verdict("Sampling", "Not settled", "warn", [state["verdict"], *lines])
    if poor or not (errors or any(quantity["r_hat"] for quantity in state["quantities"].values())):
        r_hat, reason = poor or (1.0, "There are too few draws to compare early with late ones.")
        advice = f"The results may hold, but their intervals may be too narrow. {EXTEND}"
        if state["approximate"]:
            lines.append("The draws came from minibatches, and are approximate.")
        if r_hat > _UNMIXED:
            return Verdict("Sampling", "Needs more draws", "warn", [reason, advice, *lines])
        return Verdict("Sampling", "Too few draws to judge", "plain", [reason, advice, *lines])
    headline = "Converged" if state["chains"] > 1 else "Settled" if errors else "No sign of drift"
    status: Status = "plain" if state["approximate"] else "good"
    return Verdict("Sampling", headline, status, [state["verdict"], *lines])


def _resolution(summary: Summary) -> Verdict:
    resolution, lines = summary["resolution_angstrom"], [resolution_in_words(summary)]
    if resolution is None:
        lines.append("The map may be noise. Check the input with hypermol inspect.")
        return Verdict("Resolution", "No resolution", "warn", lines)
    if shared := shared_by_halves(summary):
        lines.append(
            f"Both half maps use the same {shared}, which were fitted to detail down to "
            f"{summary['sampling_limit_angstrom']:.1f} Å."
        )
        beyond = " Their agreement on finer detail is an independent test."
        lines[-1] += beyond if is_independent(summary) else " So this figure may be optimistic."
    limit = ", the pixel limit" if is_nyquist(summary) else ", cut off" * is_limited(summary)
    poor = [name for name, box in summary.get("black_boxes", {}).items() if not box["fits"]]
    lines += [f"The black box of {name} does not fit the half maps that well." for name in poor]
    return Verdict("Resolution", f"{resolution:.1f} Å{limit}", "warn" if poor else "plain", lines)


def _particles(summary: Summary) -> Verdict:
    poses = {"fixed": "kept as given", "refine": "refined", "search": "found from nothing"}
    lines = [
        f"Of {summary['particles']:,} particles, this share is empty or unlike the molecule. Such "
        "junk is left out of the maps and of all shares.",
        f"The poses were {poses[summary['poses']]}.",
    ]
    lines += [
        f"{len(rows):,} set aside: {why}." for why, rows in summary["set_aside"].items() if rows
    ]
    if summary["sign"] < 0:
        lines.append("The images were negated, to make density positive.")
    junk = summary["junk_fraction"]
    if junk > _MUCH_JUNK:
        lines.append(
            "That is a lot. Look at those images (hypermol select --min-junk 0.5): if they are "
            "good particles, their poses or the model may be wrong."
        )
    status: Status = "warn" if junk > _MUCH_JUNK else "plain"
    return Verdict("Particles", f"{100 * junk:.1f} % junk", status, lines)
