"""What a run's summary says, in sentences."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

from hypermol.analysis.chains.settling import by_strain
from hypermol.analysis.chains.verdict import error_of, poorly_mixed, without_motion
from hypermol.runs.result import KnobSummary, Summary
from hypermol.viewer.plots import ranked_pairs

_MOST_COUPLED = 5  # pairs that are named; 16 knobs make 120
_CLEAR_MARGIN = 2  # standard errors
_UNMIXED = 1.5  # R-hat that 20 draws seldom reach by chance
_MOST_ERRORS = 3  # that are named; summary.json has all
_WHERE = "To see where, choose Map: Unexplained."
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


def _knobs(summary: Summary, groups: Sequence[Sequence[str]]) -> Verdict | None:
    knobs = summary["knobs"]
    if not knobs and summary.get("unexplained"):
        lines = ["Held-out images vary in a way that this rigid model leaves out.", _WHERE]
        return Verdict("Variation", "Not rigid", "warn", lines)
    if not knobs:
        return None
    supported = {name for name, knob in knobs.items() if knob["supported"]}
    # A part is offered more such knobs than it may need, so some left over are no fault.
    spare = {name for group in groups if supported.intersection(group) for name in group}
    spare -= supported
    lines = [_support(name, knob) for name, knob in knobs.items() if name not in spare]
    if spare:
        lines.append(f"Not supported: {', '.join(name for name in knobs if name in spare)}.")
    lines.append("A margin is the held-out log-likelihood gained over a rigid part, per particle.")
    coupled = [pair for pair in ranked_pairs(summary) if pair["coupled"]]
    lines += [
        f"{' and '.join(pair['knobs'])} are coupled ({pair['mutual_information']:.2g} nats)."
        for pair in coupled[:_MOST_COUPLED]
    ]
    if len(coupled) > _MOST_COUPLED:
        lines.append(f"summary.json has all {len(coupled):,} coupled pairs.")
    headline = f"{len(supported)} of {_count(len(knobs), 'knob')} supported"
    status: Status = "good" if supported | spare == set(knobs) else "warn"
    if unclear := [name for name in knobs if name in supported and not _is_clear(knobs[name])]:
        lines.insert(0, f"No margin of {_CLEAR_MARGIN} standard errors: {', '.join(unclear)}.")
        status = "plain" if status == "good" else status
    if summary.get("unexplained"):
        lines[:0] = ["Held-out images still vary in a way that this model leaves out.", _WHERE]
        headline, status = f"{headline}, but more varies", "warn"
    return Verdict(_topic([knobs[name] for name in supported]), headline, status, lines)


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
    size = "" if knob.get("size_angstrom") is None else f"{knob['size_angstrom']:.1f} Å, "
    nature = f"{knob['nature']}, " if knob["supported"] and "nature" in knob else ""
    line = f"{name}: {nature}{size}{'supported' if knob['supported'] else 'not supported'}"
    if knob["margin"] is not None and knob["margin_error"] is not None:
        line += f", margin {knob['margin']:.3g} ± {knob['margin_error']:.2g}"
    return line


def _convergence(summary: Summary) -> Verdict:
    state = summary["convergence"]
    errors, poor = state.get("errors", {}), poorly_mixed(state["quantities"])
    lines = [f"{_count(state['chains'], 'chain')} of {_count(state['draws'], 'kept draw')}."]
    worst = by_strain(errors)[:_MOST_ERRORS]
    lines += [f"Monte Carlo error of {error_of(name, errors[name])}." for name in worst]
    if not state.get("settled", state["converged"]):
        return Verdict("Sampling", "Convergence not shown", "warn", [state["verdict"], *lines])
    if poor or not (errors or any(quantity["r_hat"] for quantity in state["quantities"].values())):
        r_hat, reason = poor or (1.0, "No quantity has an R-hat.")
        advice = "Means may hold, but intervals may be too narrow. Add draws with --extend."
        if state["approximate"]:
            lines.append("The draws came from minibatches, and are approximate.")
        if r_hat > _UNMIXED:
            return Verdict("Sampling", "Mixing slowly", "warn", [reason, advice, *lines])
        return Verdict("Sampling", "Too few draws to judge", "plain", [reason, advice, *lines])
    headline = "Converged" if state["chains"] > 1 else "Settled" if errors else "No sign of drift"
    status: Status = "plain" if state["approximate"] else "good"
    return Verdict("Sampling", headline, status, [state["verdict"], *lines])


def _resolution(summary: Summary) -> Verdict:
    resolution, limit = summary["resolution_angstrom"], summary["sampling_limit_angstrom"]
    if resolution is None:
        lines = ["The half maps do not agree: this map may be nothing but noise."]
        return Verdict("Resolution", "No resolution", "warn", lines)
    lines = ["Of the consensus, where the half-map FSC falls to 0.143."]
    if resolution <= 2.02 * summary["pixel_size"]:
        lines.append("That is the finest these pixels allow.")
    if limit and (summary["knobs"] or summary["poses"] != "fixed"):
        lines.append(f"Poses and states were fitted to nothing finer than {limit:.1f} Å.")
    return Verdict("Resolution", f"{resolution:.1f} Å", "plain", lines)


def _particles(summary: Summary) -> Verdict:
    poses = {"fixed": "kept as given", "refine": "refined", "search": "found from nothing"}
    lines = [f"Of {summary['particles']:,} particles, with poses {poses[summary['poses']]}."]
    lines += [
        f"{len(rows):,} set aside: {why}." for why, rows in summary["set_aside"].items() if rows
    ]
    if summary["sign"] < 0:
        lines.append("The images were negated, to make density positive.")
    junk = summary["junk_fraction"]
    return Verdict(
        "Particles", f"{100 * junk:.1f} % junk", "warn" if junk > 0.3 else "plain", lines
    )


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
