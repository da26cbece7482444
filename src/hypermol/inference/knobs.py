"""Changes to a body's shape that the burn-in makes: look for a knob, order it, refine it."""

import numpy as np

from hypermol.arrays import Array
from hypermol.inference import occupancy
from hypermol.inference.adaptation import mix
from hypermol.inference.curves import Curve, function_count
from hypermol.inference.problem import Problem
from hypermol.inference.state import BodyState, ChainState, Globals, Locals, PosePrior
from hypermol.model.layout import BodySpec
from hypermol.model.states import StateSpace

LATENT = 7  # free coordinates of a part at most


def latent_size(spec: BodySpec) -> int:
    """How many free coordinates a body's knob is looked for in: enough to hold it unfolded."""
    space = spec.component.space
    if space is None:
        return 4 if spec.component.motion else 0
    if space.kind == "discrete":
        return min(space.shape[0], LATENT)
    return 4 if space.kind == "interval" else 6 if space.kind == "circle" else LATENT


def start_chain(problem: Problem, band: int, seed: list[int]) -> ChainState:
    """A zero map and random states, with the input's poses if it has any."""
    data, layout, rng = problem.data, problem.layout, np.random.default_rng(seed)
    count, particles = len(data.flags), data.particles
    rotations = np.tile(np.eye(3), (count, 1, 1))
    if particles.rotations is not None:
        rotations = particles.rotations.astype(float)
    cells = np.zeros((count, len(problem.dials)), np.int16)
    for index, dial in enumerate(problem.dials):
        cells[:, index] = rng.integers(len(dial.space.grid), size=count)
    sizes = [latent_size(spec) for spec in layout.bodies]
    latent = rng.standard_normal((count, len(layout.parts), max(sizes)), np.float32)
    origins, kind = particles.origins.astype(float), np.zeros(count, np.int8)
    bodies = [
        BodyState(np.zeros((1 + size, grid.n, grid.n, grid.n), np.float32))
        for size, grid in zip(sizes, problem.grids(band), strict=True)
    ]
    shared = Globals(
        bodies,
        adjustments=np.zeros((len(layout.parts), 6)),
        occupancy=[occupancy.uniform(dial.space) for dial in problem.dials],
        noise=data.power.copy(),
        poses=PosePrior(
            nudge=0.015 * data.width,
            spread=0.04 * data.width,
            lost=0.1 if problem.anchored else 1.0,
        ),
    )
    return ChainState(
        shared, Locals(rotations, origins, np.ones(count), kind, cells, latent), band, seed
    )


def set_band(problem: Problem, state: ChainState, band: int) -> None:
    """Go on with another band of the images, on whole supports. The next sweep must regrid."""
    state.band = band
    for body, grid in zip(state.shared.bodies, problem.grids(band), strict=True):
        body.channels = grid.adopt(body.channels)
        body.weight = body.prior = body.envelope = None


def sought_dial(problem: Problem, state: ChainState, part: int) -> int:
    """The dial that a part's channels are to follow: a motion's comes before a shape's."""
    motion, shape = problem.motion_dial(part), problem.shape_dial(part)
    if motion is not None and state.shared.bodies[problem.layout.parts[part].body].path is None:
        return motion
    assert shape is not None
    return shape


def _nearest(positions: Array, points: Array, metric: Array) -> Array:
    stretched = points @ metric
    own = np.vecdot(stretched, points) / 2
    blocks = np.array_split(positions, len(positions) // 20_000 + 1)
    return np.concatenate([(block @ stretched.T - own).argmax(1) for block in blocks])


def adopt_curve(
    problem: Problem, state: ChainState, index: int, curve: Curve, metric: Array
) -> None:
    """Make a curve through a body's channels its knob. Particles go to the nearest state."""
    body, particles = state.shared.bodies[index], state.particles
    for part in problem.parts_of(index):
        dial = sought_dial(problem, state, part)
        if body.functions is None:
            positions = particles.latent[:, part, : len(body.channels) - 1]
        else:
            positions = body.functions[particles.cells[:, dial], 1:]
        particles.cells[:, dial] = _nearest(positions, curve.points, metric)
        state.shared.occupancy[dial] = curve.weights
    count = len(curve.coefficients)
    body.channels = mix(np.c_[np.eye(count)[0], curve.coefficients], body.channels)
    body.functions, body.prior = curve.space.functions(curve.space.grid, count), None


def most_functions(spec: BodySpec, space: StateSpace) -> int:
    """The limit on a body's channels."""
    if space.kind == "discrete":
        return space.shape[0]
    if spec.component.order is not None:
        return space.count(spec.component.order)
    return min(function_count(space, 15 if space.kind == "interval" else 7), 16 * len(space.axes))


def spanning_cells(functions: Array, each: int) -> Array:
    """Evenly spaced cells, so many for each of the functions (G, Q)."""
    count = min(len(functions), each * functions.shape[1])
    return np.rint(np.linspace(0, len(functions) - 1, count)).astype(int)


def add_functions(body: BodyState, space: StateSpace, count: int) -> None:
    """Give a body `count` channels, the new ones zero."""
    assert body.functions is not None
    have = len(body.channels)
    if count > have:
        new = space.functions(space.grid, count)[:, have:]
        body.functions = np.c_[body.functions, new]
        body.channels = np.pad(body.channels, [(0, count - have), (0, 0), (0, 0), (0, 0)])
        body.prior = None
