"""`--model auto`: find what varies, try each kind of explanation, and keep what predicts best."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from hypermol.abinitio.search import rough_consensus
from hypermol.arrays import Array
from hypermol.blocks.protocol import Sweep
from hypermol.discovery.copies import symmetric, total_gain, with_copies
from hypermol.discovery.growth import grown
from hypermol.discovery.regions import molecule_ball, moving_regions, occupied
from hypermol.discovery.settings import DISCOVERY
from hypermol.discovery.spaces import Option, rank_states
from hypermol.discovery.supports import Ball
from hypermol.discovery.trials import Bench, Trial
from hypermol.model.components import MAX_CLASSES, Component, Model
from hypermol.model.layout import rigid_model
from hypermol.model.spec import model_to_toml
from hypermol.posterior.problem import Problem
from hypermol.warmup.knobs import open_shape, start_variables
from hypermol.warmup.ordering import gather_evidence, order_knobs
from hypermol.warmup.paths import start_path
from hypermol.warmup.split import split
from hypermol.warmup.stages import band_limit, first_band, flow_band

_OPEN: dict[str, Any] = {"state": "square"}  # has the most coordinates while it searches
_STILL = "Nothing varies beyond noise, on held-out images."

Notes = dict[str, str]  # by component: what was found, and what came second


def _place(ball: Ball) -> dict[str, Any]:
    return ball.place()


def _with(component: Component, **keys: Any) -> Component:
    """A component in the same place, with other keys."""
    place = {key: getattr(component, key) for key in ("name", "center", "radius", "balls", "mask")}
    return Component(**place, **keys)


def _note(ranked: list[Option]) -> str:
    first, second = ranked[:2]
    return f"Found: {first.words}. Second: {second.words}, {_behind(first.score - second.score)}."


def _behind(lead: float) -> str:
    verb = "behind" if lead >= 0 else "ahead, which is a tie"
    return f"{abs(lead):.2f} in log-likelihood per particle {verb}"


def _first_sign(bench: Bench, components: list[Component], radius: float) -> tuple[Trial, Array]:
    """The last component's real modes, at the lowest resolution at which it shows any."""
    for cycles in DISCOVERY.cycles:
        band = round(cycles * bench.problem.data.width / (2 * radius))
        trial = replace(bench, band=min(band, band_limit(bench.problem))).begin(components)
        modes = trial.real_modes(len(components) - 1)
        if len(modes):
            break
        bench = replace(bench, start=trial.sweep.now)
    return trial, modes


def _regions(modes: Array, voxel: float, body: Ball, mass: tuple[Array, Array]) -> list[Component]:
    """A ball about each place that varies by itself, on a rigid base unless one holds all."""
    found = moving_regions(modes, voxel)
    balls = [ball.within(body) for ball in found]
    if not balls or max(np.average(ball.holds(mass[0]), weights=mass[1]) for ball in balls) > 0.9:
        return [Component(name="region1", **_place(body), **_OPEN)]
    regions = (Component(name=f"region{i}", **_place(b), **_OPEN) for i, b in enumerate(balls, 1))
    return [Component(name="base", **_place(body)), *regions]


def _added_density(bench: Bench, components: list[Component]) -> tuple[Trial, Notes]:
    """Each open component with the state that suits it."""
    trial, bodies = bench.begin(components), [i for i, own in enumerate(components) if own.state]

    def rank(index: int) -> list[Option]:
        rng = trial.sweep.now.rng(5, index)
        return rank_states(gather_evidence(trial.sweep, index, rng), rng, MAX_CLASSES)

    components, notes = list(components), {}
    for index, ranked in zip(bodies, bench.problem.team.spread(rank, bodies), strict=True):
        components[index] = _with(components[index], **ranked[0].keys)
        notes[components[index].name] = _note(ranked)
    ordered = [index for index in bodies if components[index].space is not None]
    return trial.changed(components, partial(order_knobs, bodies=ordered)), notes


def _with_paths(trial: Trial, notes: Notes) -> Trial:
    """Intervals become rigid bodies on paths where that predicts better."""
    intervals = [i for i, own in enumerate(trial.components) if own.state == "interval"]
    for index in intervals[: DISCOVERY.paths] if len(trial.components) > 1 else ():
        components, name = list(trial.components), trial.components[index].name
        components[index] = _with(components[index], motion="rigid")
        other = trial.changed(components, partial(start_path, index=index))
        lead, error = other.lead(trial)
        if lead > DISCOVERY.sure * error:
            notes[name] = f"Found: a body on a path. Second: an interval alone, {_behind(lead)}."
            trial = other
        else:
            notes[name] += f" A rigid body on a path was {_behind(-lead)}."
    return trial


def _with_state(bent: Trial) -> tuple[Trial, Component, str]:
    """A flow with a state for what still varies in its density: a trial, its component, a note."""
    (*base, flow), index = bent.components, len(bent.components) - 1
    own = {"motion": "flow", "separate_motion": True}

    def look_again(sweep: Sweep) -> None:
        now, part = sweep.now, sweep.now.parts[index]
        part.motion = f"{flow.name}.motion"
        now.set_state(part.motion, now.states.pop(flow.name), now.particles.states.pop(flow.name))
        open_shape(sweep.problem, now, index)

    trial = bent.changed([*base, _with(flow, state="interval", **own)], look_again)
    if not len(trial.real_modes(index)):
        return bent, flow, "Nothing else varies."
    rng = trial.sweep.now.rng(5, index)
    ranked = rank_states(gather_evidence(trial.sweep, index, rng), rng, DISCOVERY.classes_in_a_flow)
    if ranked[0].keys["state"] in ("square", "free"):  # then it is not the flow that explains
        return bent, flow, "Its density still varies, in several ways."
    keys = ranked[0].keys | ({} if "classes" in ranked[0].keys else {"order": 4})
    return trial, _with(flow, **keys, **own), f"Its density varies too. {_note(ranked)}"


def find_model(
    problem: Problem, seed: int, focus: Path | None, advance: Callable[[], None], group: str = "C1"
) -> str:
    """The text of a model for the images of a problem whose own model is one rigid ball.

    With a mask to `focus` on, the rest of the molecule is taken to be rigid. What is rigid gets
    the point `group`.
    """
    width, sides = problem.data.width, split(problem, seed, seeking=True)
    now = start_variables(problem, first_band(problem), [seed, 2000])
    rows = sides.order[~sides.certifying[sides.order]]
    rough_consensus(problem, now, rows, advance)
    density, voxel = now.bodies[0].density.channels[0], problem.grids(now.band)[0].voxel
    body = molecule_ball(density, voxel)
    body = body if body.radius <= width / 2 else Ball(np.zeros(3), width / 2)
    base, place = [], Component(name="all", **_place(body))
    if focus is not None:
        base, place = [Component(name="base", **_place(body))], Component(name="focus", mask=focus)
        base = symmetric(base, group)

    bench = Bench(problem, now, now.band, rows[: DISCOVERY.rows], sides, advance)
    components = [*base, _with(place, **_OPEN)]
    first, modes = _first_sign(bench, components, body.radius)
    if not len(modes):
        return model_to_toml(
            Model(symmetric(rigid_model(width).components, group)), {"molecule": _STILL}
        )
    if focus is None:
        grid = first.sweep.problem.grids(first.sweep.now.band)[0]
        components = symmetric(_regions(modes, grid.voxel, body, occupied(density, voxel)), group)

    band = max(first.sweep.now.band, flow_band(problem))
    bench = replace(bench, start=first.sweep.now, band=band, rows=rows[: DISCOVERY.trial_rows])
    regions, notes = _added_density(bench, components)
    if focus is None:
        regions, notes = grown((regions, notes), _added_density, modes, grid.voxel, body, group)
        regions, notes = with_copies((regions, notes), _added_density, density, voxel, group)
    gain = total_gain(regions)
    regions, bent = _with_paths(regions, notes), bench.begin([*base, _with(place, motion="flow")])
    lead, error = bent.lead(regions)
    if lead > -DISCOVERY.hopeless * gain:
        bent, flow, rest = _with_state(bent)
        lead, error = bent.lead(regions)
    if lead > max(DISCOVERY.sure * error, DISCOVERY.flow_lead * gain):
        notes = {flow.name: f"Found: a flow. Second: regions of their own, {_behind(lead)}. {rest}"}
        return model_to_toml(Model([*base, flow]), notes | {"base": "All else, taken as rigid."})
    notes[regions.components[-1].name] += f" A flow in place of all regions was {_behind(-lead)}."
    # A body that is rigid at this band may not be at a finer one. Its channels stay idle if it is.
    found = [
        _with(c, motion="rigid", state="interval", order=3) if c.motion else c
        for c in regions.components
    ]
    return model_to_toml(Model(found), notes | {"base": "All that does not vary."})
