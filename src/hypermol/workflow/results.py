"""From finished chains to everything that a run reports."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import groupby
from typing import Any, cast

import numpy as np
import pandas as pd

from hypermol.analysis.chains.pooling import KnobPosterior, pool
from hypermol.analysis.chains.settling import supported_knobs
from hypermol.analysis.chains.verdict import convergence, doubts, misfits, still_varying
from hypermol.analysis.findings.advice import unsupported
from hypermol.analysis.findings.interpret import interpreted, with_unexplained
from hypermol.analysis.findings.residues import with_residues
from hypermol.analysis.findings.views import coverage_left, junk_by_view
from hypermol.analysis.states.intervals import occupancy_summary, state_columns
from hypermol.analysis.states.occupancy import occupancy_draws
from hypermol.analysis.states.shares import effective_count
from hypermol.arrays import Array
from hypermol.heldout.residuals import Residuals
from hypermol.imaging.symmetry import point_group
from hypermol.maps.finish import TOLERANCE, Maps
from hypermol.observed.observations import SET_ASIDE
from hypermol.observed.repeats import one_of_each
from hypermol.posterior.likelihood import choose
from hypermol.posterior.placements.rigid import Rigid
from hypermol.posterior.pose_prior import deviation
from hypermol.posterior.problem import Problem
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import Variables
from hypermol.runs.draws import StateDraws
from hypermol.runs.render import mean_map, moments
from hypermol.runs.result import KnobSummary, Result, Summary, Trace
from hypermol.runs.volume import HyperVolume, StoredPart
from hypermol.sampling.chain import Chain
from hypermol.spill import Shelf
from hypermol.volumes.fsc import fsc, resolution
from hypermol.workflow.boxes import stored_boxes, with_boxes
from hypermol.workflow.job import Job
from hypermol.workflow.options import Options
from hypermol.workflow.tabulation import hyper_volume
from hypermol.workflow.vetting import second_look


def _states(problem: Problem, chains: list[Chain], knobs: list[KnobPosterior]) -> pd.DataFrame:
    data, variables, rng = (
        problem.data,
        chains[0].variables,
        chains[0].variables.rng(Stream.STATE_COLUMNS),
    )
    columns: dict[str, Array] = {"particle": np.arange(1, len(data.flags) + 1)}
    cells = {
        knob.name: column
        for name, state in variables.states.items()
        for knob, column in zip(
            state.knobs(name), state.cells(variables.particles.states[name]).T, strict=True
        )
    }
    aside = data.flags > 0
    for knob in knobs:
        cells[knob.name][aside] = choose(knob.marginals[np.flatnonzero(aside)], rng)
        columns |= state_columns(knob, cells[knob.name], rng)
    draws = sum(chain.record.draws for chain in chains)
    contrast, junk = (
        np.sum([getattr(c.record, n) for c in chains], 0) / draws for n in ("contrast", "junk")
    )
    columns |= {
        "contrast": contrast.astype(float),
        "junk_probability": np.where(aside, 1, junk.clip(0, 1)).astype(float),
        "half": data.half + 1,
        "set_aside": aside,
    }
    return pd.DataFrame(columns).round(6)


def _render(
    problem: Problem, volume: HyperVolume, states: pd.DataFrame, band: int
) -> tuple[Array, Array, Array, dict[str, Array]]:
    """The consensus, its halves and the variability; and half-map FSCs, of each body too."""
    firsts = {part.body: part for part in volume.parts[::-1]}
    bodies = [firsts[body] for body in sorted(firsts)] if len(volume.parts) > 1 else []

    def halves_of(names: list[str] | None) -> tuple[Array, Array]:
        halves = np.stack([mean_map(volume, states, parts=names, half=half) for half in (0, 1)])
        return halves, fsc(halves[0], halves[1], band)

    def curve_of(part: StoredPart) -> Array:
        return halves_of([part.name])[1]

    tasks: list[Callable[[], Any]] = [partial(moments, volume, states), partial(halves_of, None)]
    tasks += [partial(curve_of, part) for part in bodies]
    (consensus, variability), (halves, curve), *by_part = problem.team.map(
        lambda task: task(), tasks
    )
    curves = {part.name: values for part, values in zip(bodies, by_part, strict=True)}
    return consensus, halves, variability, {"consensus": curve} | curves


def _suspects(
    problem: Problem, states: pd.DataFrame, poses: tuple[Array, Array] | None
) -> dict[str, Array]:
    """What a knob might follow instead of a motion."""
    particles = problem.data.particles
    assert particles.rotations is not None
    view = (particles.rotations if poses is None else poses[0])[:, 2]
    contrast, defocus = states["contrast"].to_numpy(), particles.defocus[:, :2].mean(1) / 1e4
    suspects = {
        "contrast": np.c_[contrast, contrast**2],
        "defocus": np.c_[defocus, defocus**2],
        "junk": states["junk_probability"].to_numpy(),
        "the viewing direction": np.c_[view, view**2, view * np.roll(view, 1, 1)],
    }
    if poses is not None:
        moved = deviation(*poses, (particles.rotations, particles.origins))
        suspects["pose error"] = np.c_[
            np.linalg.norm(moved[:, :3], axis=1), np.linalg.norm(moved[:, 3:], axis=1)
        ]
    return suspects


def _lost_views(
    problem: Problem, options: Options, states: pd.DataFrame, poses: tuple[Array, Array] | None
) -> list[str]:
    """Warnings on the views that are left once junk is out."""
    given, rows = problem.data.particles.rotations, problem.data.usable
    assert given is not None
    rotations = (given if poses is None else poses[0])[rows]
    junk = states["junk_probability"].to_numpy()[rows] >= 0.5
    names = [options.symmetry, *(c.symmetry for c in problem.layout.model.components)]
    group = max((point_group(name) for name in names if name), key=len)
    checked = None if options.poses == "search" else given
    return junk_by_view(rotations, junk) + coverage_left(checked, rotations, junk, group)


def _knob_summaries(
    problem: Problem, chain: Chain, knobs: list[KnobPosterior], volume: HyperVolume
) -> dict[str, KnobSummary]:
    variables, sizes = chain.variables, {knob.name: knob.size_angstrom for knob in volume.knobs}
    states = {
        knob.name: name for name, state in variables.states.items() for knob in state.knobs(name)
    }
    summaries, supported = {}, supported_knobs(chain)
    image = problem.data.image
    weight = effective_count(len(image), image) / len(image)
    for knob in knobs:
        margin, error = (chain.warm_up.margins or {})[knob.name]
        entries: dict[str, Any] = {
            "kind": knob.kind,
            "component": problem.layout.parts[variables.owner(states[knob.name])].name,
            "supported": knob.name in supported,
            "margin": margin,
            "margin_error": error,
        }
        if sizes[knob.name] is not None:
            entries["size_angstrom"] = sizes[knob.name]
        on_grid = not variables.states[states[knob.name]].smooth and knob.kind != "discrete"
        if on_grid and problem.custom.states is None:
            scales = chain.record.scales[knob.name]
            knob = replace(knob, histograms=occupancy_draws(knob, scales, weight))
        summaries[knob.name] = cast(KnobSummary, entries | occupancy_summary(knob))
    return summaries


def _scale_errors(variables: Variables, count: int) -> dict[int, float]:
    """By body that turns: the relative deviation of its turns in so many images, all else known."""
    errors = {}
    for body, placement in enumerate(each.placement for each in variables.bodies):
        if isinstance(placement, Rigid) and placement.moments.size:
            turns = (placement.parameters * (np.arange(placement.parameters.shape[1]) < 3)).ravel()
            variance = turns @ placement.covariance(placement.moments * count).apply(turns)
            errors[body] = float(np.sqrt(variance) / (turns @ turns + 1e-30))
    return errors


def assemble(
    problem: Problem,
    job: Job,
    options: Options,
    maps: Maps,
    residuals: list[Residuals],
    model_text: str,
    shelf: Shelf,
) -> Result:
    """The result. Maps and poses are the first chain's; states are pooled over all."""
    data, chains, first = problem.data, job.chains, job.chains[0]
    records = [chain.record for chain in chains]
    groups = (list(peers) for _, peers in groupby(first.variables.knobs(), lambda knob: knob.peers))
    knobs = [knob for peers in groups for knob in pool(peers, records, data.flags == 0, shelf)]
    states = _states(problem, chains, knobs)
    good = np.flatnonzero(states["junk_probability"] < 0.5)
    image = data.image if (data.image != np.arange(len(states))).any() else None
    shown = states.iloc[good] if len(good) else states
    volume = hyper_volume(problem, first.record.mean_placement(first.variables), maps, knobs)
    consensus, halves, variability, curves = _render(problem, volume, shown, maps.band)
    poses = None if first.record.poses is None else first.record.poses.mean()

    summaries = _knob_summaries(problem, first, knobs, volume)
    supported = [knob for knob in knobs if summaries[knob.name]["supported"]]
    of_ctf, refocused = second_look(data, options, poses, maps.defocus)
    warnings = [
        *job.notes,
        *of_ctf,
        *unsupported(summaries, volume),
        *doubts(supported, one_of_each(data.usable, image), _suspects(problem, states, poses)),
        *misfits(first, supported),
        *_lost_views(problem, options, states, poses),
    ]
    if maps.residual > TOLERANCE:
        warnings.append(
            f"The final maps were not solved accurately: they may be off by {maps.residual:.1f} "
            "times their own uncertainty. Try a model with fewer components that overlap."
        )
    if data.box // 2 > maps.band >= data.top and curves["consensus"][maps.band - 1] > 0.143:
        warnings.append(
            f"The maps end at {data.width / maps.band:.1f} Å for lack of memory, and the images "
            "hold more. Repeat the command with --extend, and more --memory or fewer --threads."
        )
    limit, reached = (
        data.width / first.variables.band,
        resolution(curves["consensus"], data.box, data.pixel_size),
    )
    if (
        problem.free_poses
        and reached is not None
        and reached > data.width / (first.variables.band + 1)
    ):
        reached = None
        warnings.append(
            f"No resolution is reported: the half maps agree only on frequencies that the poses "
            f"were fitted to (down to {limit:.1f} Å), as they would on pure noise. Check the "
            "input with hypermol inspect, and use more particles."
        )
    boxes = stored_boxes(problem, chains)
    summary = Summary(
        particles=len(states),
        box=data.box,
        pixel_size=data.pixel_size,
        poses=options.poses,
        sign=data.sign,
        resolution_angstrom=reached,
        sampling_limit_angstrom=limit,
        fsc={name: curve.round(5).tolist() for name, curve in curves.items()},
        junk_fraction=float(states["junk_probability"].mean()),
        set_aside=set_aside(data.flags),
        knobs=summaries,
        pairs=[],
        convergence=convergence(chains, supported, options.minibatch is not None, boxes),
        traces=[cast(Trace, chain.trace) for chain in chains],
        warnings=warnings,
        still_varying=still_varying(first),
        seconds=0.0,
        resumed_at_sweep=0,
    )
    rotations, origins = poses or (None, None)
    result = Result(
        volume, states, rotations, origins, consensus, halves, variability, model_text, summary
    )
    if maps.defocus is not None and refocused:
        result = replace(result, defocus=maps.defocus.round(1))
        result.summary["defocus_error_angstrom"] = round(maps.defocus_sd, 1)
    result = with_boxes(replace(result, boxes=boxes), maps)
    result = with_unexplained(result, residuals, automatic=job.model_text is not None)
    cells = np.array(first.record.joint_draws(first.variables))
    draws = StateDraws(cells, [knob.edges for knob in knobs], image=image)
    errors = _scale_errors(first.variables, len(data.usable))
    return with_residues(interpreted(result, draws, errors, problem.team), problem.layout.model)


def set_aside(flags: Array) -> dict[str, list[int]]:
    """Particle numbers by the reason why they were not used."""
    numbers = {
        why: (np.flatnonzero(flags == i + 1) + 1).tolist() for i, why in enumerate(SET_ASIDE)
    }
    return {why: listed for why, listed in numbers.items() if listed}
