"""From a run's maps and draws to its basins, the nature of its knobs, and its statements."""

from dataclasses import replace

import numpy as np

from hypermol.analysis.chains.verdict import without_motion
from hypermol.analysis.findings.statements import statements
from hypermol.analysis.findings.unexplained import find_unexplained
from hypermol.analysis.motions.changes import change_along
from hypermol.analysis.motions.coarse import coarsened
from hypermol.analysis.motions.sites import find_sites
from hypermol.analysis.states.basins import find_basins
from hypermol.heldout.residuals import Residuals
from hypermol.runs.basins import basin_columns
from hypermol.runs.draws import StateDraws
from hypermol.runs.layout import UNEXPLAINED
from hypermol.runs.render import render
from hypermol.runs.result import Result
from hypermol.runs.run import State
from hypermol.volumes.fsc import fsc, resolution


def _resolution(result: Result, state: State) -> float | None:
    """At one state, by the consensus's own rules, and within the shells that that reaches."""
    summary, volume = result.summary, result.volume
    if summary["resolution_angstrom"] is None or not volume.knobs:
        return summary["resolution_angstrom"]
    filled = np.array(summary["fsc"]["consensus"]) != 0
    first, second = (render(volume, state, half=half) for half in (0, 1))
    curve = np.where(filled, fsc(first, second, int(np.flatnonzero(filled).max(initial=0))), 0)
    reached, width = (
        resolution(curve, volume.box, volume.pixel_size),
        volume.box * volume.pixel_size,
    )
    beyond_poses = width / (width / summary["sampling_limit_angstrom"] + 1)
    return None if summary["poses"] != "fixed" and (reached or 0) > beyond_poses else reached


def with_unexplained(result: Result, residuals: list[Residuals]) -> Result:
    """The result with the test of whether its model leaves any variation out."""
    summary, knobs = result.summary.copy(), result.summary["knobs"].values()
    explained = sum(knob["margin"] for knob in knobs if knob["supported"])
    found = find_unexplained(residuals, result.consensus, result.volume.pixel_size, explained)
    summary["unexplained"] = found is not None and found.deviation is not None
    if found is not None:
        summary["excess"] = found.excess
    if summary["unexplained"]:
        advice = 'more knobs, motion = "flow" or a component there' if knobs else "--model auto"
        summary["warnings"] = [
            *summary["warnings"],
            f"The model leaves out some variation; {UNEXPLAINED} shows where. Try {advice}.",
        ]
    return replace(result, summary=summary, unexplained=found.deviation if found else None)


def interpreted(result: Result, draws: StateDraws) -> Result:
    """The result with its basins, its knobs' natures and its statements."""
    summary, states, volume = result.summary.copy(), result.states, coarsened(result.volume)
    good = np.flatnonzero(states["junk_probability"] < 0.5)
    rows = good if len(good) else np.arange(len(states))
    supported = [name for name, knob in summary["knobs"].items() if knob["supported"]]
    found = find_basins(volume, draws, supported, rows, states["set_aside"].to_numpy(bool))
    for basin in found.basins:
        basin["resolution_angstrom"] = _resolution(result, basin["state"])
        basin["particles"] *= bool(len(good))

    fullest, values = found.basins[0]["state"], draws.values(volume.knobs, draws.cells[-1, rows])
    changes = {
        knob.name: change_along(volume, knob, column, fullest)
        for knob, column in zip(volume.knobs, values.T, strict=True)
    }
    sites = []
    for part in volume.parts:
        its_knobs = [name for name in supported if changes[name].part == part.name]
        if names := [name for name in its_knobs if changes[name].nature == "composition"]:
            sites += find_sites(volume, part, names, draws, rows, fullest)
    summary["knobs"] = {name: knob.copy() for name, knob in summary["knobs"].items()}
    for name, knob in summary["knobs"].items():
        knob["nature"] = changes[name].nature
    others = [name for name, change in changes.items() if change.nature != "motion"]
    summary["convergence"] = without_motion(summary["convergence"], others)
    summary["basins"], summary["paths"] = found.basins, found.paths
    summary["statements"] = statements(summary, changes, sites)
    likeliest, probability = basin_columns(summary["knobs"])
    columns = {likeliest: found.likeliest, probability: found.probability.astype(float).round(6)}
    return replace(result, states=states.assign(**columns), summary=summary, draws=found.draws)
