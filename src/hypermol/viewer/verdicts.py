"""What a run's summary says, in sentences."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

from hypermol.runs.result import KnobSummary, Summary
from hypermol.viewer.plots import ranked_pairs

_MOST_COUPLED = 5  # pairs that are named; 16 knobs make 120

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
    judges = (partial(_motion, groups=groups), _convergence, _resolution, _particles)
    return [verdict for judge in judges if (verdict := judge(summary))]


def _motion(summary: Summary, groups: Sequence[Sequence[str]]) -> Verdict | None:
    knobs = summary["knobs"]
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
    return Verdict("Motion", headline, "good" if supported | spare == set(knobs) else "warn", lines)


def _support(name: str, knob: KnobSummary) -> str:
    size = "" if knob.get("size_angstrom") is None else f"{knob['size_angstrom']:.1f} Å, "
    line = f"{name}: {size}{'supported' if knob['supported'] else 'not supported'}"
    if knob["margin"] is not None and knob["margin_error"] is not None:
        line += f", margin {knob['margin']:.3g} ± {knob['margin_error']:.2g}"
    return line


def _convergence(summary: Summary) -> Verdict:
    state = summary["convergence"]
    lines = [
        state["verdict"],
        f"{_count(state['chains'], 'chain')} of {_count(state['draws'], 'kept draw')}.",
    ]
    if state["approximate"]:
        lines.append("The draws came from minibatches, and are approximate.")
    if state["converged"]:
        headline = "Converged" if state["chains"] > 1 else "No sign of drift"
        return Verdict("Sampling", headline, "good", lines)
    return Verdict("Sampling", "Convergence not shown", "warn", lines)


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
