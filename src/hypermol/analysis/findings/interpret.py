"""From a run's maps and draws to its basins, the nature of its knobs, and its statements."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from hypermol.analysis.chains.verdict import without_motion
from hypermol.analysis.findings.advice import left_out
from hypermol.analysis.findings.domains import list_domains
from hypermol.analysis.findings.statements import statements
from hypermol.analysis.findings.unexplained import find_unexplained
from hypermol.analysis.motions.anatomy import owner_of, presence_knob, tied_to
from hypermol.analysis.motions.changes import Change, change_along
from hypermol.analysis.motions.coarse import coarsened
from hypermol.analysis.motions.flow_turns import flows_of
from hypermol.analysis.motions.sites import Spot, domain_site, find_sites
from hypermol.analysis.motions.turns import Turn, find_turn, shows_turns
from hypermol.analysis.states.basins import find_basins
from hypermol.analysis.states.coupling import couplings
from hypermol.analysis.states.knob_positions import knob_positions
from hypermol.analysis.states.patterns import find_pooled
from hypermol.arrays import Array
from hypermol.heldout.residuals import Residuals
from hypermol.parallel.team import Team
from hypermol.runs.basins import POOLED, basin_columns
from hypermol.runs.draws import StateDraws
from hypermol.runs.pooled import Pool
from hypermol.runs.render import render
from hypermol.runs.result import Result
from hypermol.runs.run import State
from hypermol.runs.symmetry import find_symmetry
from hypermol.runs.tables import motion_knobs
from hypermol.runs.volume import HyperVolume
from hypermol.volumes.fsc import fsc, resolution

_RESOLVED = (
    16  # pooled basins that get a resolution; each takes two maps for every turn of the group
)


def _resolution(result: Result, make: Callable[..., Array], team: Team) -> float | None:
    """Of the maps `make(half=...)`, by the consensus's rules, within the shells that it reaches."""
    summary, volume = result.summary, result.volume
    if summary["resolution_angstrom"] is None or not volume.knobs:
        return summary["resolution_angstrom"]
    filled = np.array(summary["fsc"]["consensus"]) != 0
    first, second = team.map(lambda half: make(half=half), (0, 1))
    curve = np.where(filled, fsc(first, second, int(np.flatnonzero(filled).max(initial=0))), 0)
    reached, width = (
        resolution(curve, volume.box, volume.pixel_size),
        volume.box * volume.pixel_size,
    )
    beyond_poses = width / (width / summary["sampling_limit_angstrom"] + 1)
    return None if summary["poses"] != "fixed" and (reached or 0) > beyond_poses else reached


def with_unexplained(result: Result, residuals: list[Residuals], automatic: bool) -> Result:
    """The result with the test of whether its model, `automatic` or given, leaves anything out."""
    summary, knobs = result.summary.copy(), result.summary["knobs"].values()
    explained = sum(knob["margin"] for knob in knobs if knob["supported"])
    found = find_unexplained(residuals, result.consensus, result.volume.pixel_size, explained)
    summary["unexplained"] = found is not None and found.deviation is not None
    if found is not None:
        summary["excess"] = found.excess
    summary["warnings"] = [*summary["warnings"], *left_out(summary, automatic)]
    return replace(result, summary=summary, unexplained=found.deviation if found else None)


def _turns(
    result: Result,
    draws: StateDraws,
    rows: Array,
    supported: list[str],
    scale_errors: Mapping[int, float],
) -> dict[str, Turn]:
    """By part, of those that the images show to turn."""
    volume, limit = result.volume, result.summary["sampling_limit_angstrom"]
    turns: dict[str, Turn] = {}
    for part in volume.parts:
        if (copies := tied_to(volume, part))[0] is part:
            error = scale_errors.get(part.body, 0.0)
            turn = find_turn(volume, copies, draws, rows, supported, error, limit=limit)
            if turn is not None and shows_turns(volume, part, limit):
                turns |= {copy.name: turn for copy in copies}
    return turns


def _changes(
    volume: HyperVolume, values: Array, turns: Mapping[str, Turn], state: State
) -> dict[str, Change]:
    """By knob, given a draw (n, K) of all. Only a part that has a turn is said to make one."""
    changes = {}
    for knob, column in zip(volume.knobs, values.T, strict=True):
        part = owner_of(volume, knob.name)
        turn = turns.get(part.name)
        leads = turn is not None and motion_knobs(part)[turn.way] == knob.name
        change = change_along(volume, knob, column, state, turn if leads and part.hinged else None)
        changes[knob.name] = change if turn or not change.degrees else replace(change, degrees=0.0)
    return changes


def _sites(
    volume: HyperVolume, changes: Mapping[str, Change], draws: StateDraws, rows: Array, state: State
) -> list[Spot]:
    """Where density comes and goes under some knobs."""
    sites = []
    for part in volume.parts:
        names = [n for n, c in changes.items() if (c.part, c.nature) == (part.name, "composition")]
        if (knob := presence_knob(part)) in names:
            sites.append(domain_site(volume, part.name, knob, changes[knob].place, draws, rows))
        elif names:
            sites += find_sites(volume, part, names, draws, rows, state)
    return sites


def _with_pooled(
    result: Result, draws: StateDraws, positions: Mapping[str, Array], rows: Array, team: Team
) -> Result:
    """The result with its pooled basins among some rows, and with these draws."""
    summary, states, volume = result.summary.copy(), result.states, result.volume
    symmetry, aside = find_symmetry(volume), states["set_aside"].to_numpy(bool)
    found = find_pooled(volume, symmetry, draws, positions, rows, aside) if symmetry else None
    summary["pooled_basins"] = found.basins if found else []
    if found is None:
        return replace(result, summary=summary, draws=draws)
    good = states["junk_probability"].to_numpy() < 0.5
    for index, basin in enumerate(found.basins):
        members = np.flatnonzero(good & (found.likeliest == index + 1))
        basin["particles"] = len(members)
        if index < _RESOLVED:
            pool = Pool.of(volume, found.draws, index, members)
            basin["resolution_angstrom"] = _resolution(
                result, partial(pool.render, volume, {}), team
            )
    likeliest, probability = basin_columns(summary["knobs"], POOLED)
    columns = {likeliest: found.likeliest, probability: found.probability.astype(float).round(6)}
    return replace(result, states=states.assign(**columns), summary=summary, draws=found.draws)


def interpreted(
    result: Result,
    draws: StateDraws,
    scale_errors: Mapping[int, float] | None = None,
    team: Team | None = None,
) -> Result:
    """The result with its basins, its domains, its knobs' natures and its statements.

    `scale_errors` are by body: the relative posterior deviation of its turns, given the states.
    """
    summary, states, volume = result.summary.copy(), result.states, coarsened(result.volume)
    good, team = np.flatnonzero(states["junk_probability"] < 0.5), team or Team()
    rows = good if len(good) else np.arange(len(states))
    supported = [name for name, knob in summary["knobs"].items() if knob["supported"]]
    aside, unexplained = states["set_aside"].to_numpy(bool), summary.get("unexplained", False)
    found = find_basins(volume, draws, supported, rows, aside, unexplained)
    for basin in found.basins:
        basin["resolution_angstrom"] = _resolution(
            result, partial(render, result.volume, basin["state"]), team
        )
        basin["particles"] *= bool(len(good))

    fullest, values = found.basins[0]["state"], draws.values(volume.knobs, draws.cells[-1, rows])
    turns = _turns(result, draws, rows, supported, scale_errors or {})
    changes = _changes(volume, values, turns, fullest)
    sites = _sites(volume, {name: changes[name] for name in supported}, draws, rows, fullest)
    flows = flows_of(volume, draws, rows, supported, fullest)
    moved = [changes[name] for name in supported]
    summary["domains"] = list_domains(volume, turns, fullest, flows, moved)
    summary["knobs"] = {name: knob.copy() for name, knob in summary["knobs"].items()}
    for name, knob in summary["knobs"].items():
        knob["nature"] = changes[name].nature
    others = [name for name, change in changes.items() if change.nature != "motion"]
    summary["convergence"] = without_motion(summary["convergence"], others)
    summary["basins"], summary["paths"] = found.basins, found.paths
    likeliest, probability = basin_columns(summary["knobs"])
    columns = {likeliest: found.likeliest, probability: found.probability.astype(float).round(6)}
    positions = knob_positions(volume, draws, rows, supported)
    summary["pairs"] = couplings(volume, draws, positions, good, supported)
    result = replace(result, states=states.assign(**columns), summary=summary)
    result = _with_pooled(result, found.draws, positions, rows, team)
    result.summary["statements"] = statements(result.summary, volume, changes, sites)
    return result
