"""`--model auto`: the consensus, where it varies beyond noise, and each region's state space."""

from dataclasses import replace
from typing import Any

import numpy as np

from hypermol.analysis.regions import Ball, molecule_ball, moving_regions, occupied
from hypermol.inference.exploration import choose_space, explore, real_modes
from hypermol.inference.knobs import set_band, start_chain
from hypermol.inference.march import band_limit, first_band, split
from hypermol.inference.problem import Problem
from hypermol.inference.search import rough_consensus
from hypermol.inference.state import ChainState
from hypermol.model.components import Component, Model
from hypermol.model.layout import resolve, rigid_model
from hypermol.progress import Progress
from hypermol.workflow.options import Options

_ROWS = 30_000
_CYCLES = (9.0, 14.0)  # across the molecule: the resolutions at which variation is looked for
_OPEN: dict[str, Any] = {"state": "square"}  # has the most free coordinates while it searches


def _component(name: str, ball: Ball, **state: Any) -> Component:
    x, y, z = (round(float(value), 1) + 0.0 for value in ball.center)
    return Component(name=name, center=(x, y, z), radius=round(ball.radius, 1), **state)


def _following(
    problem: Problem, model: Model, last: ChainState, symmetry: str = "C1"
) -> tuple[Problem, ChainState]:
    """A new model's problem and chain, which takes over the poses found so far."""
    problem = replace(problem, layout=resolve(model, problem.data.width, symmetry))
    state = start_chain(problem, first_band(problem), [last.seed[0], last.seed[1] + 1])
    state.particles.rotations, state.particles.origins = (
        last.particles.rotations,
        last.particles.origins,
    )
    state.shared.poses = last.shared.poses
    return problem, state


def find_model(problem: Problem, options: Options, progress: Progress) -> Model:
    """A model for the images of a problem whose own model is one rigid ball."""
    width = problem.data.width
    progress.stage("looking for motion")
    state = start_chain(problem, first_band(problem), [options.seed, 2000])
    rough_consensus(problem, state, problem.data.usable, progress.advance)
    density, voxel = state.shared.bodies[0].channels[0], problem.grids(state.band)[0].voxel
    body = molecule_ball(density, voxel)
    if body.radius > 0.5 * width:
        body = Ball(np.zeros(3), 0.5 * width)

    problem, state = _following(problem, Model([_component("all", body, **_OPEN)]), state)
    order, held = split(problem, options.seed)
    rows = order[:_ROWS]
    for cycles in _CYCLES:
        set_band(
            problem, state, min(round(cycles * width / (2 * body.radius)), band_limit(problem))
        )
        explore(problem, state, rows, held, progress.advance)
        modes = real_modes(problem, state, rows, held)
        if len(modes):
            break
    else:
        return rigid_model(width)
    balls = moving_regions(modes, problem.grids(state.band)[0].voxel)
    balls = [Ball(ball.center + body.center, min(ball.radius, body.radius)) for ball in balls]
    if not balls:
        return rigid_model(width)

    points, masses = occupied(density, voxel)
    covered = max(np.average(ball.holds(points), weights=masses) for ball in balls)
    base = [] if covered > 0.9 else [_component("base", body)]
    if not base:  # one region is all but the whole molecule
        balls = [body]
    names = [f"region{number + 1}" for number in range(len(balls))]
    regions = [_component(name, ball, **_OPEN) for name, ball in zip(names, balls, strict=True)]
    problem, state = _following(problem, Model(base + regions), state)
    found = explore(problem, state, rows, held, progress.advance)
    spaces = problem.team.spread(
        lambda i: choose_space(problem, state, found, len(base) + i), range(len(balls))
    )
    for name, ball, space in zip(names, balls, spaces, strict=True):
        classes = space.shape[0] if space.kind == "discrete" else 0
        base.append(_component(name, ball, state=space.kind, classes=classes))
    return Model(base)
