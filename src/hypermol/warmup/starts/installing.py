"""Giving a domain the knob and the density that a look has shown, and finding its boundary."""

import numpy as np
from scipy.ndimage import binary_dilation

from hypermol.arrays import Array
from hypermol.linear.solver import solve
from hypermol.linear.system import System, combine
from hypermol.model.layout import Layout
from hypermol.posterior.backprojection import gradients
from hypermol.posterior.grids import Grid
from hypermol.posterior.placements.hinge import Hinge
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.angles import Angles
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.streams import Stream
from hypermol.posterior.trees import regridded
from hypermol.posterior.variables import Variables
from hypermol.volumes.twists import exp_twist, twist_in
from hypermol.warmup.schedule.envelopes import tighten
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.starts.ends import Start
from hypermol.warmup.starts.look import FAINTEST, Look

PRESENT = 0.8  # share that a domain starts in, if the look shows no loss of it
_PARTING, _PASSES = 4000, 12  # images that tell the domains apart, and passes over them at most
_STATIONS = 7  # states that stand for all, in a domain's mean density


def inverse(turn: Array, center: Array) -> tuple[Array, Array]:
    return turn.T, -center @ turn


def home_of(layout: Layout, body: int) -> tuple[Array, Array]:
    return next((part.rotation, part.center) for part in layout.parts if part.body == body)


def give_hinge(
    problem: Problem, variables: Variables, body: int, start: Start, rows: Array
) -> None:
    """Only the first part's values at the rows are known. Others are drawn from those."""
    layout, grid = problem.layout, problem.grids(variables.band)[body]
    ways, count = grid.spec.component.ways, len(variables.particles.kind)
    rng, hinge = variables.rng(Stream.HINGE, body), Hinge(np.zeros((ways, 6)), grid.spec.radius)
    hinge.parameters = hinge.scatter(WARM_UP.seed_motion, rng)
    variables.bodies[body].placement = hinge
    for number, part in enumerate(variables.parts_of(body)):
        state = Angles.standard(ways)
        values = state.sample(count, rng)
        if start.twist is not None and start.values is not None:
            hinge.parameters[0] = twist_in(start.twist, *home_of(layout, body))
            values[:, 0] = rng.choice(start.values, count)
            values[rows, 0] = values[rows, 0] if number else start.values
            state.centres[:, 0], state.covariance[0, 0] = [0, 1], 0.05
            for _ in range(3):
                state.fit_prior(values)
        variables.parts[part].motion = grid.spec.component.motion_name(layout.parts[part].name)
        variables.set_state(variables.parts[part].motion, state, values)


def give_presence(
    problem: Problem, variables: Variables, body: int, start: Start, rows: Array
) -> None:
    known = None if start.values is None else start.values > 0.5
    share = PRESENT if known is None else float(np.clip(known.mean(), 0.02, 0.98))
    for number, part in enumerate(variables.parts_of(body)):
        state, name = GridState.presence(share), problem.layout.parts[part].name
        values = state.sample(len(variables.particles.kind), variables.rng(Stream.NEW_SHAPE, part))
        if known is not None and not number:
            values[rows] = known
        variables.parts[part].shape = name
        variables.set_state(name, state, values)


def mean_density(
    problem: Problem, variables: Variables, part: int, values: Array, onto: Grid
) -> Array:
    """A part with its own map `values`, averaged over its own states, on a centred grid."""
    entry, spec = variables.parts[part], problem.layout.parts[part]
    placement, voxel = (
        variables.bodies[entry.body].placement,
        problem.grids(variables.band)[entry.body].voxel,
    )
    twists, shape = np.zeros((1, 6)), variables.states[entry.shape]
    if isinstance(state := variables.states[entry.motion], Angles):
        ordered = np.sort(state.amplitudes(variables.particles.states[entry.motion], 1)[:, 0])
        stations = [piece.mean() for piece in np.array_split(ordered, _STATIONS)]
        twists = np.outer(stations, placement.parameters[0])
    total = np.zeros((onto.n,) * 3, np.float32)
    for turn, shift in zip(*exp_twist(twists), strict=True):
        home = inverse(spec.rotation @ turn, spec.center + spec.rotation @ shift)
        total += regridded(values, voxel, home, onto) / len(twists)
    return total if shape.steady else total * variables.particles.states[entry.shape].mean()


def offer_density(
    problem: Problem, variables: Variables, seen: Look, found: dict[int, Array]
) -> None:
    """Let each domain have density wherever the molecule has, within its support."""
    for body, values in found.items():
        grid, density = problem.grids(variables.band)[body], variables.bodies[body].density
        dense = (np.maximum(seen.mean, values) > FAINTEST * seen.mean.max()).astype(float)
        near = regridded(dense, seen.grid.voxel, home_of(problem.layout, body), grid) > 0
        held = density.channels[0] > FAINTEST * density.channels[0].max()
        if (near := near & grid.spec.stated(grid.n, grid.voxel) | held).any():
            density.envelope = binary_dilation(near) & (grid.mask > 0)
            density.channels = density.channels * density.envelope


def part_domains(problem: Problem, variables: Variables, rows: Array) -> None:
    """Solve for which domain holds what, and wrap each about that.

    Rough steps would take long over it, since the bodies' motions alone tell them apart.
    """
    system = System(problem, variables, rows[:_PARTING])
    pull = system.pull(gradients(system.backproject()))
    system.move_to(combine(system.position, 1, solve(system, pull, most=_PASSES)[0]))
    loose = [body for body in range(len(variables.bodies)) if not problem.layout.in_tree(body)]
    tighten(problem, variables, problem.data.width / variables.band, spared=loose)
