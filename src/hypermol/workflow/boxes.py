"""What a run reports of its black boxes: their draws, their coordinates, and how well they fit."""

from dataclasses import replace

import numpy as np
import pandas as pd

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.maps.finish import Maps
from hypermol.model.blend import fit_blend, principal_parts
from hypermol.model.usercode import blame
from hypermol.posterior.blackboxes import black_boxes
from hypermol.posterior.blended import covering_states
from hypermol.posterior.densities import Tabulated
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.states.real import RealKnobs
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import Variables
from hypermol.runs.boxes import StoredBox, Track
from hypermol.runs.render import mean_map
from hypermol.runs.result import BoxSummary, Result
from hypermol.sampling.chain import Chain
from hypermol.volumes.fsc import fsc, resolution

_MODES, _LEFT = 96, 1e-7  # of the coordinates: at most, and the share of their variance left out
_POOR = 1.5  # times the half maps' resolution: a module that is coarser explains a third of them
_ROUGH = 0.2  # of a map's norm: a stored one that is off by more is visibly blurred
_BEYOND = 0.03  # share of the particles outside a knob's range; tails that fit put fewer there


def with_gains(problem: Problem, first: Variables) -> Problem:
    """The problem of a later chain, whose black boxes are to have the first chain's scale."""
    densities = {index: body.density for index, body in enumerate(first.bodies)}
    gains = {i: d.usual_gain or d.gain for i, d in densities.items() if isinstance(d, Tabulated)}
    return replace(problem, custom=replace(problem.custom, gains=gains)) if gains else problem


def _track(problem: Problem, variables: Variables, index: int) -> Track | None:
    """Of the module as it stands. A released module may use that method's name for anything."""
    import torch

    box, state = problem.custom.boxes[index], variables.shape_of(index)
    if isinstance(state, RealKnobs):
        values = variables.particles.states[variables.original(index).shape]
        chosen = covering_states(state, values, variables.rng(Stream.BLACK_BOX, index))
        given, reported, circular = state.in_units(chosen), state.reported(chosen), [False]
    elif isinstance(state, GridState):
        given = reported = state.space.grid[state.spanning(8)]
        circular = [axis == "circle" for axis in state.space.axes]
    else:
        return None
    try:
        with blame("coordinates"), torch.no_grad():
            points = box.coordinates(torch.tensor(given, dtype=torch.float32)).double().numpy()
    except InputError:
        return None
    flat = (points - points.mean(0)).reshape(len(points), -1)
    if not np.isfinite(flat).all():
        return None
    axes = principal_parts(flat, _MODES, _LEFT)[0]
    modes = np.linalg.qr(flat.T @ axes)[0].T
    classes = isinstance(state, GridState) and "discrete" in state.space.axes
    closed = np.resize(circular, given.shape[1])
    blend, square = fit_blend(reported, flat @ modes.T, closed, exact=classes)
    square += np.square(flat - flat @ modes.T @ modes).sum(1).mean()
    modes = modes.reshape(len(modes), -1, 3).astype(np.float32)
    return Track(blend, points.mean(0), modes, float(np.sqrt(square / points.shape[1])))


def _by_chain(lists: list[list[Array]] | list[list[float]]) -> Array:
    """The last draws that all chains have: one begun by an earlier release lacks its first."""
    count = min(map(len, lists))
    return np.array([draws[len(draws) - count :] for draws in lists])


def stored_boxes(problem: Problem, chains: list[Chain]) -> dict[str, StoredBox]:
    """By component."""
    boxes, variables = {}, chains[0].variables
    for index in black_boxes(variables):
        kept, box = (
            [c.record.box_draws(c.variables, index) for c in chains],
            problem.custom.boxes[index],
        )
        positions = _by_chain([draws.parameters for draws in kept])
        box.move_to(positions[0].mean(0))
        boxes[problem.layout.bodies[index].name] = StoredBox(
            box.by_name(positions),
            _by_chain([draws.gains for draws in kept]),
            {knob: _by_chain([draws.knobs[knob] for draws in kept]) for knob in kept[0].knobs},
            _track(problem, variables, index),
        )
    return boxes


def _agreement(result: Result, name: str, band: int) -> tuple[BoxSummary, list[str]]:
    """A module's mean map against those that the half sets give as free voxels."""
    volume, states = result.volume, result.states
    good = states[states["junk_probability"] < 0.5]
    own, *halves = (
        mean_map(volume, good if len(good) else states, parts=[name], half=half)
        for half in (None, 0, 1)
    )
    curve, grid = fsc(own, halves[0] + halves[1], band), (volume.box, volume.pixel_size)
    reached, shown = (
        resolution(curve, *grid, 0.5),
        resolution(fsc(halves[0], halves[1], band), *grid),
    )
    scale = result.boxes[name].scale
    low, high = np.quantile(scale, [0.05, 0.95]).tolist()
    summary = BoxSummary(
        scale=float(scale.mean()),
        scale_low=low,
        scale_high=high,
        fsc=curve.round(5).tolist(),
        resolution_angstrom=reached,
        fits=shown is not None and (reached or np.inf) <= _POOR * shown,
    )
    if summary["fits"] or shown is None:
        return summary, []
    agreement = "at no resolution" if reached is None else f"only to {reached:.0f} Å"
    return summary, [
        f"The black box of {name} fits the images poorly: its map agrees with the half maps "
        f"{agreement}, while they agree with each other to {shown:.1f} Å. The half maps are not "
        "bound to the module, so the run's resolution says nothing for it. Compare half1.mrc with "
        "consensus.mrc, and check the module's place, its detail and its priors."
    ]


def _in_units(result: Result, maps: Maps) -> tuple[pd.DataFrame, list[str]]:
    """The states with each real knob in its module's units. The summary gains their ranges."""
    columns, warnings, states = {}, [], result.states
    drawn = {knob: values for box in result.boxes.values() for knob, values in box.knobs.items()}
    for name, state in maps.states.items():
        for knob, (low, high) in zip(state.knobs(name), state.ranges.tolist(), strict=True):
            result.summary["knobs"][knob.name]["range"] = [low, high]
            columns[f"{knob.name}_value"] = low + (high - low) * states[knob.name]
            beyond = np.mean((drawn[knob.name] < low) | (drawn[knob.name] > high))
            if beyond > _BEYOND and result.summary["knobs"][knob.name]["supported"]:
                warnings.append(
                    f"{beyond:.0%} of the particles lie outside the range of knob {knob.name}, "
                    f"{low:g} to {high:g}, and states.csv has them at its ends. Widen that range."
                )
    return states.assign(**columns), warnings


def with_boxes(result: Result, maps: Maps) -> Result:
    """The result with the summary of its `boxes`, and with what there is to warn of."""
    if not result.boxes:
        return result
    (states, warnings), summaries = _in_units(result, maps), {}
    for name in result.boxes:
        summaries[name], poor = _agreement(result, name, maps.band)
        warnings += poor
        if name in maps.states:
            error = summaries[name]["map_error"] = round(maps.states[name].error, 4)
            warnings += [
                f"The stored maps of {name} differ from its module's by {error:.0%}, as it moves "
                "far in many ways. Its parameters and states come from the module itself. For a "
                "sharp picture at one state, use Run.module or hypermol atoms."
            ] * (error > _ROUGH)
    summary = result.summary.copy()
    summary["black_boxes"], summary["warnings"] = summaries, [*summary["warnings"], *warnings]
    return replace(result, states=states, summary=summary)
