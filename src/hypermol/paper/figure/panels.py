"""Which states a figure shows, and the frames that lead from each to the next."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from hypermol.analysis.findings.populations import pooled_names
from hypermol.analysis.findings.words import share_range
from hypermol.paper.knobs import hinge_scales, is_presence
from hypermol.runs.result import Basin, PooledBasin
from hypermol.runs.run import Run
from hypermol.runs.tables import find_knob, full_state
from hypermol.runs.volume import Knob

_MOST_PANELS, _MOST_KNOBS = 6, 3
_ROUND = 4  # panels on a circle


@dataclass(frozen=True)
class Panel:
    """One state of a figure."""

    title: str
    state: dict[str, float]  # every knob's value
    pooled: int | None = None  # the pooled basin whose map it shows


def _stops(run: Run, knob: Knob) -> list[tuple[str, float]]:
    """Some values that particles have, each in words."""
    drawn = run.states[f"{knob.name}_draw"][run.states["junk_probability"] < 0.5]
    drawn = drawn if len(drawn) else run.states[f"{knob.name}_draw"]
    if is_presence(run.mean_volume, knob):
        return [("present", 1), ("absent", 0)]
    if knob.kind == "discrete":
        return [(f"in class {c:.0f}", c) for c in drawn.value_counts().index[:_MOST_PANELS]]
    if knob.kind == "circle":
        return [(f"at {step / _ROUND:g}", step / _ROUND) for step in range(_ROUND)]
    scale = hinge_scales(run.mean_volume, run.summary).get(knob.name)
    for domain in run.summary.get("domains", ()):
        if scale and domain.get("turn_knob") == knob.name:
            return [(f"at {abs(scale.angle(end)):.0f}°", end) for end in domain["turn_ends"]]
    return [(f"at its {p}th percentile", np.percentile(drawn, p)) for p in (5, 95)]


def _along(run: Run, knob: Knob) -> list[Panel]:
    """The other knobs stand where the fullest basin has them."""
    rest = full_state(run.mean_volume, run.basin_state(1) if "basins" in run.summary else {})
    return [
        Panel(f"{knob.name} {words}", rest | {knob.name: float(value)})
        for words, value in _stops(run, knob)
    ]


def _titled(name: str, basin: Basin | PooledBasin) -> str:
    share = share_range(basin["share"], basin["share_low"], basin["share_high"])
    return f"{name}, {share} of the particles"


def choose_panels(run: Run, knob: str | None = None) -> list[Panel]:
    """The ends of a knob; by default the fullest states, or else the ends of the clearest knobs."""
    summary = run.summary
    if knob is not None:
        return _along(run, find_knob(run.mean_volume, knob))
    if len(pooled := summary.get("pooled_basins", [])[:_MOST_PANELS]) > 1:
        names, order = pooled_names(summary), np.argsort([basin["turned"] for basin in pooled])
        return [
            Panel(_titled(names[i], pooled[i]), pooled[i]["state"], i + 1) for i in order.tolist()
        ]
    if len(basins := summary.get("basins", [])[:_MOST_PANELS]) > 1:
        return [Panel(_titled(f"basin {n}", b), b["state"]) for n, b in enumerate(basins, 1)]
    supported = [knob for knob in run.knobs if summary["knobs"][knob.name]["supported"]]
    supported.sort(key=lambda knob: -summary["knobs"][knob.name]["margin"])
    panels = [panel for knob in supported[:_MOST_KNOBS] for panel in _along(run, knob)]
    return panels or [Panel("the molecule", full_state(run.mean_volume, {}))]


def _between(knob: Knob, first: float, last: float, share: float) -> float:
    if knob.kind == "discrete":
        return first if share < 0.5 else last
    if knob.kind == "circle":
        return (first + share * ((last - first + 0.5) % 1 - 0.5)) % 1
    return first + share * (last - first)


def frames_through(run: Run, panels: list[Panel], steps: int) -> list[dict[str, float]]:
    """The panels' states, with `steps` steps from each to the next. One panel makes no movie."""
    frames = [
        {k.name: _between(k, a.state[k.name], b.state[k.name], step / steps) for k in run.knobs}
        for a, b in pairwise(panels)
        for step in range(steps)
    ]
    return [*frames, panels[-1].state] if frames else []
