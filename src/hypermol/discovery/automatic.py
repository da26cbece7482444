"""`--model auto`: the consensus, where it varies beyond noise, and each region's state space."""

from dataclasses import replace
from typing import Any

import numpy as np

from hypermol.abinitio.search import rough_consensus
from hypermol.discovery.exploration import choose_space, explore, real_modes
from hypermol.discovery.regions import Ball, molecule_ball, moving_regions, occupied
from hypermol.model.components import Component, Model
from hypermol.model.layout import resolve, rigid_model
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import Variables
from hypermol.progress import Progress
from hypermol.warmup.knobs import set_band, start_variables
from hypermol.warmup.split import split
from hypermol.warmup.stages import band_limit, first_band

_ROWS = 30_000
_CYCLES = (9.0, 14.0)  # across the molecule: the resolutions at which variation is looked for
_OPEN: dict[str, Any] = {"state": "square"}  # has the most free coordinates while it searches


def _component(name: str, ball: Ball, **state: Any) -> Component:
    x, y, z = (round(float(value), 1) + 0.0 for value in ball.center)
    return Component(name=name, center=(x, y, z), radius=round(ball.radius, 1), **state)


def _following(problem: Problem, model: Model, last: Variables) -> tuple[Problem, Variables]:
    """A new model's problem and chain, which takes over the poses found so far."""
    problem = replace(problem, layout=resolve(model, problem.data.width))
    state = start_variables(problem, first_band(problem), [last.seed[0], last.seed[1] + 1])
    state.particles.rotations, state.particles.origins = (
        last.particles.rotations,
        last.particles.origins,
    )
    state.pose_prior = last.pose_prior
    return problem, state


def find_model(problem: Problem, seed: int, progress: Progress) -> Model:
    """A model for the images of a problem whose own model is one rigid ball."""
    width = problem.data.width
    progress.stage("looking for motion")
    state = start_variables(problem, first_band(problem), [seed, 2000])
    sides = split(problem, seed, seeking=True)
    rows = sides.order[~sides.certifying[sides.order]]
    rough_consensus(problem, state, rows, progress.advance)
    density, voxel = state.bodies[0].density.channels[0], problem.grids(state.band)[0].voxel
    body = molecule_ball(density, voxel)
    if body.radius > 0.5 * width:
        body = Ball(np.zeros(3), 0.5 * width)

    problem, state = _following(problem, Model([_component("all", body, **_OPEN)]), state)
    rows = rows[:_ROWS]
    training = sides.training(rows)
    for cycles in _CYCLES:
        set_band(
            problem, state, min(round(cycles * width / (2 * body.radius)), band_limit(problem))
        )
        sweep = explore(problem, state, rows, training, progress.advance)
        modes = real_modes(sweep, rows[sides.choosing[rows]])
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
    sweep = explore(problem, state, rows, training, progress.advance)
    spaces = problem.team.spread(lambda i: choose_space(sweep, len(base) + i), range(len(balls)))
    for name, ball, space in zip(names, balls, spaces, strict=True):
        classes = space.shape[0] if space.kind == "discrete" else 0
        base.append(_component(name, ball, state=space.kind, classes=classes))
    return Model(base)
