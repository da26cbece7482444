"""Where a chain starts, and the changes of band and of state that the warm-up makes to it."""

import numpy as np

from hypermol.arrays import Array
from hypermol.model.layout import BodySpec
from hypermol.model.states import StateSpace
from hypermol.posterior.densities import Voxels, mix, unknown
from hypermol.posterior.placements.affine import Affine
from hypermol.posterior.pose_prior import PosePrior
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.gaussian import GaussianState, Nuisance, Search, still
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import STILL, Body, Latents, Part, Variables
from hypermol.warmup.knobs.curves import Curve, function_count

_SEARCHED = {"interval": 4, "circle": 6, "square": 7, "torus": 7}  # enough to hold it unfolded
NUISANCES = 7  # coordinates of a nuisance: one block of the kernels
_MANY = 15  # coordinates, where their number is unknown: two blocks of the kernels


def search_size(space: StateSpace) -> int:
    """In how many coordinates a knob is looked for."""
    return _SEARCHED.get(space.kind) or min(space.shape[0], 7 if space.shape[0] <= 8 else _MANY)


def start_variables(problem: Problem, band: int, seed: list[int]) -> Variables:
    """A zero map and random states, with the input's poses if it has any.

    A knob that is to move its part, and a free body, are first looked for in the part's shape.
    """
    data, layout, count = problem.data, problem.layout, len(problem.data.flags)
    rotations = np.tile(np.eye(3), (count, 1, 1))
    if data.particles.rotations is not None:
        rotations = data.particles.rotations.astype(float)
    origins, kind = data.particles.origins.astype(float), np.zeros(count, np.int8)
    variables = Variables(
        [
            Body(Voxels(np.zeros((1, g.n, g.n, g.n), np.float32)), Affine())
            for g in problem.grids(band)
        ],
        [Part(part.body, parent=part.parent) for part in layout.parts],
        {STILL: still()},
        Latents(
            rotations, origins, np.ones(count), kind, {STILL: np.zeros((count, 0), np.float32)}
        ),
        data.power.copy(),
        band,
        seed,
        pose_prior=PosePrior(
            shift=0.015 * data.width,
            spread=0.04 * data.width,
            lost=0.1 if problem.anchored else 1.0,
        ),
    )
    for index, spec in enumerate(layout.bodies):
        loose = spec.component.motion == "free" and len(layout.parts) > 1
        if loose or spec.component.path_space is not None:
            open_motion(problem, variables, index)
        elif spec.component.state and not (spec.component.motion or spec.component.comes_and_goes):
            open_shape(problem, variables, index)
    return variables


def give_coordinates(
    variables: Variables, index: int, names: list[str], kind: type[GaussianState], size: int
) -> None:
    """Let random coordinates weight new channels of a body, which are zero."""
    for part, name in zip(variables.parts_of(index), names, strict=True):
        state, variables.parts[part].shape = kind.standard(size), name
        variables.set_state(
            name,
            state,
            state.sample(len(variables.particles.kind), variables.rng(Stream.NEW_SHAPE, part)),
        )
    resize_channels(variables, index, 1 + size)


def open_motion(problem: Problem, variables: Variables, index: int) -> None:
    """Give a body new channels, and coordinates in which to look for its motion."""
    component, parts = problem.layout.bodies[index].component, variables.parts_of(index)
    names = [component.motion_name(problem.layout.parts[part].name) for part in parts]
    size = _MANY if component.path_space is None else search_size(component.path_space)
    resize_channels(variables, index, 1)
    give_coordinates(variables, index, names, Search, size)


def open_shape(problem: Problem, variables: Variables, index: int) -> None:
    """Give a body of one channel the state of its shape, or coordinates to look for it in."""
    component = problem.layout.bodies[index].component
    names = [problem.layout.parts[part].name for part in variables.parts_of(index)]
    if component.comes_and_goes:
        resize_channels(variables, index, 1)
        for part, name in zip(variables.parts_of(index), names, strict=True):
            variables.parts[part].shape = name
            present = np.ones(len(variables.particles.kind), np.int16)
            variables.set_state(name, GridState.presence(), present)
    elif component.nuisance:
        give_coordinates(variables, index, names, Nuisance, NUISANCES)
    elif component.space is not None:
        give_coordinates(variables, index, names, Search, search_size(component.space))
    else:
        size = component.knob_count or _MANY
        give_coordinates(variables, index, names, GaussianState, size)


def leading_state(problem: Problem, variables: Variables, part: int) -> str:
    """That of the hinge which a part follows, or STILL."""
    leader = problem.layout.parts[part].leader
    return STILL if leader is None else variables.parts[leader].motion


def open_followers(problem: Problem, variables: Variables) -> None:
    """Give each body whose density follows a hinge a channel for each of that hinge's knobs."""
    for index, part in enumerate(variables.parts):
        name = leading_state(problem, variables, index)
        if name != STILL and problem.layout.bodies[part.body].component.motion != "flow":
            part.shape = name
            resize_channels(variables, part.body, 1 + variables.particles.states[name].shape[1])


def resize_channels(variables: Variables, index: int, count: int) -> None:
    """Drop a body's last channels, or add zero ones with the last one's prior."""
    density = variables.bodies[index].density
    more = max(count - len(density.channels), 0)
    density.channels = np.pad(density.channels[:count], [(0, more), (0, 0), (0, 0), (0, 0)])
    if density.prior.size:
        density.prior = np.pad(density.prior[:count], [(0, more), (0, 0)], "edge")


def forget_weights(variables: Variables) -> None:
    """Have the next back-projection grid the data's weights anew."""
    for body in variables.bodies:
        body.density.weight = unknown()


def set_band(problem: Problem, variables: Variables, band: int) -> None:
    """Go on with another band of the images, on whole supports."""
    variables.band = band
    for body, grid in zip(variables.bodies, problem.grids(band), strict=True):
        density, extent = body.density, body.placement.extent(grid)
        density.channels = grid.adopt(density.channels) * (True if extent is None else extent)
        density.weight, density.prior, density.envelope = unknown(), unknown(), extent


def _nearest(positions: Array, points: Array, metric: Array) -> Array:
    stretched = points @ metric
    lengths = np.vecdot(stretched, points) / 2
    blocks = np.array_split(positions, len(positions) // 20_000 + 1)
    return np.concatenate([(block @ stretched.T - lengths).argmax(1) for block in blocks])


def adopt_curve(variables: Variables, index: int, curve: Curve, metric: Array) -> None:
    """Make a curve through a body's channels its state. Particles go to the nearest cell."""
    density, count = variables.bodies[index].density, len(curve.coefficients)
    for name in (variables.parts[part].shape for part in variables.parts_of(index)):
        positions = variables.states[name].weights(variables.particles.states[name])[:, 1:]
        state = GridState(
            curve.space, curve.space.functions(curve.space.grid, count), curve.weights
        )
        variables.set_state(name, state, _nearest(positions, curve.points, metric).astype(np.int16))
    density.channels = mix(np.c_[np.eye(count)[0], curve.coefficients], density.channels)
    density.prior = unknown()


def most_functions(spec: BodySpec, space: StateSpace) -> int:
    """The limit on a body's channels."""
    if space.kind == "discrete":
        return 1 if spec.component.comes_and_goes else space.shape[0]
    if spec.component.order is not None:
        return space.count(spec.component.order)
    return min(function_count(space, 15 if space.kind == "interval" else 7), 16 * len(space.axes))


def set_functions(variables: Variables, index: int, count: int) -> None:
    """Give a body on a grid `count` channels; new ones are zero."""
    for part in variables.parts_of(index):
        state = variables.states[variables.parts[part].shape]
        assert isinstance(state, GridState)
        new = state.space.functions(state.space.grid, count)[:, state.functions.shape[1] :]
        state.functions = np.c_[state.functions[:, :count], new]
    resize_channels(variables, index, count)
