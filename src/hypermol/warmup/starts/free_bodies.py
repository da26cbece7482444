"""The start of a free body, which may roam further than its own size.

Such a body leaves no map to start from, and no gradient to follow. But added density shows where
it is, and it is first taken to point away from a pivot. `roaming` then finds each particle's turn.
"""

import logging
from copy import deepcopy

import numpy as np
from scipy.ndimage import gaussian_filter

from hypermol.arrays import Array
from hypermol.blocks.particles import Pass
from hypermol.blocks.protocol import Sweep
from hypermol.blocks.shapes import Shape
from hypermol.imaging.rotations import exp_map, log_map
from hypermol.posterior.grids import Grid
from hypermol.posterior.problem import Problem
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import STILL, Variables
from hypermol.warmup.edits import forget_weights, resize_channels
from hypermol.warmup.knobs.coordinates import start_motions
from hypermol.warmup.starts.roaming import set_steps
from hypermol.warmup.steps.adaptation import relearn
from hypermol.warmup.steps.placements import start_placement
from hypermol.warmup.steps.sweep import rough_sweep

log = logging.getLogger(__name__)

_SKEWED = 0.3  # a voxel's density over the particles: small motions give none, a rare visit much
_CORE = 0.4  # of a particle's densest place, above which the body is taken to be
_REACH = 1.8  # of the radius of a ball as large as that core: room for a long body
_DOUBT = np.repeat([0.2, 3.0], 3)  # radians and Å, of a first guess
_SAMPLE = 4000  # particles
_STARTS, _SWEEPS, _FEW = 3, 14, 1500  # on so few particles: one start in four ends in a wrong map


def _varying(grid: Grid, channels: Array) -> Array:
    """(Q - 1, M) the channels after the first, blurred, on the support."""
    return gaussian_filter(channels[1:], 0.7, axes=(1, 2, 3))[:, grid.mask > 0]


def _is_scattered(sweep: Sweep, index: int) -> bool:
    """Whether a searching body's density is, at any one place, absent from most particles."""
    variables, grid = sweep.variables, sweep.problem.regions(sweep.variables)[index]
    values = variables.particles.states[variables.original(index).shape][
        variables.members(sweep.training)[:_SAMPLE]
    ]
    return is_skewed(values, _varying(grid, variables.bodies[index].density.channels))


def is_skewed(values: Array, modes: Array) -> bool:
    """The same of the density that some weights (n, Q) give to modes (Q, M)."""
    if len(values := values[:_FEW]) < 2:
        return False
    values = values - values.mean(0)
    pairs = (values[:, :, None] * values[:, None]).reshape(len(values), -1)
    second, third = values.T @ values / len(values), pairs.T @ values / len(values)
    cubes = sum(
        np.vdot(modes * mode, row.reshape(second.shape) @ modes)
        for mode, row in zip(modes, third.T, strict=True)
    )
    skew = cubes / max(np.sum(np.vecdot(modes.T @ second, modes.T).clip(0) ** 1.5), 1e-30)
    log.debug("added density has a skewness of %.2f", skew)
    return bool(skew > _SKEWED)


def _places(grid: Grid, varying: Array, values: Array, sample: Array) -> tuple[Array, float]:
    """Where (n, 3) the coordinates `values` put the body, and the radius of its core, in Å."""
    points, floor = grid.points(grid.mask > 0), np.quantile(sample @ varying, 0.1, axis=0)
    places, sizes = [], []
    for block in np.array_split(values, len(values) // 1000 + 1):
        density = block @ varying - floor
        core = np.maximum(density - _CORE * density.max(1, keepdims=True), 0)
        places.append(core @ points / np.maximum(core.sum(1, keepdims=True), 1e-30))
        sizes.append(np.count_nonzero(core, 1))
    volume = np.median(np.concatenate(sizes))
    return np.concatenate(places), float(np.cbrt(volume * 3 / (4 * np.pi)) * grid.voxel)


def _pivot(places: Array) -> Array:
    """The centre (3,) of the sphere that fits the places best."""
    design = np.c_[2 * places, np.ones(len(places))]
    return np.linalg.lstsq(design, np.square(places).sum(1))[0][:3]


def _swings(ways: Array, rest: Array) -> Array:
    """The shortest rotation vectors (n, 3) from one direction (3,) to others (n, 3)."""
    axes = np.cross(rest, ways)
    lengths = np.maximum(np.linalg.norm(axes, axis=1), 1e-30)
    return axes * (np.arctan2(lengths, ways @ rest) / lengths)[:, None]


def _stop_searching(variables: Variables, index: int) -> None:
    resize_channels(variables, index, 1)
    for part in variables.parts_of(index):
        variables.parts[part].shape = STILL


def _grown(
    problem: Problem,
    variables: Variables,
    index: int,
    steps: Array,
    arm: Array,
    rows: Array,
    number: int,
) -> tuple[float, Variables]:
    """One start from the steps (parts, N, 6), and its score. Later ones are spun about the arm."""
    variables, some = deepcopy(variables), rows[:_FEW]
    spins = variables.rng(Stream.SPINS, index, number).uniform(
        -np.pi, np.pi, (*steps.shape[:2], 1)
    ) * (number > 0)
    turns = log_map(exp_map(steps[..., :3]) @ exp_map(spins * arm))
    count = problem.layout.bodies[index].component.knob_count or 6
    set_steps(variables, index, np.concatenate([turns, steps[..., 3:]], -1), rows, count)
    forget_weights(variables)
    for _ in range(4):
        relearn(problem, variables, rows)
    for _ in range(_SWEEPS):
        sweep = rough_sweep(problem, variables, some, posed=False)
    return float(sweep.notes["score"].mean()), variables


def start_free_body(sweep: Sweep, index: int) -> None:
    """Explain by a free body what a search's coordinates explained."""
    problem, variables, parts = sweep.problem, sweep.variables, sweep.variables.parts_of(index)
    if not _is_scattered(sweep, index):
        _stop_searching(variables, index)
        start_motions(problem, variables)
        return
    names, rows = (
        [variables.parts[part].shape for part in parts],
        variables.members(sweep.training)[:_SAMPLE],
    )
    later = np.setdiff1d(problem.data.usable, sweep.notes["rows"])
    if len(later):
        Pass(later, [Shape(name) for name in names]).step(Sweep(problem, variables, rows))
    body, grid, states = (
        variables.bodies[index],
        problem.regions(variables)[index],
        variables.particles.states,
    )
    varying = _varying(grid, body.density.channels)
    found = [_places(grid, varying, states[name], states[names[0]][rows]) for name in names]
    sample = np.concatenate([places[rows] for places, _ in found])
    middle, pivot = sample.mean(0), _pivot(sample)
    log.debug("a body of radius %.0f Å about %s, on a pivot at %s", found[0][1], middle, pivot)
    steps = np.array([np.c_[_swings(p - pivot, middle - pivot), p] for p, _ in found])
    steps += _DOUBT * variables.rng(Stream.FREE_BODY, index).standard_normal(steps.shape)
    _stop_searching(variables, index)
    start_placement(problem, variables, index, 0)
    for part, name in zip(parts, names, strict=True):
        variables.parts[part].motion = name
    radii = np.linalg.norm(grid.points(np.ones(grid.mask.shape, bool)), axis=1)
    body.density.envelope = radii.reshape(grid.mask.shape) < _REACH * found[0][1]
    body.density.channels = 0 * body.density.channels
    arm = (middle - pivot) / max(float(np.linalg.norm(middle - pivot)), 1e-9)
    starts = [
        _grown(problem, variables, index, steps, arm, rows, number) for number in range(_STARTS)
    ]
    log.debug("the starts score %s", [round(score, 1) for score, _ in starts])
    variables.become(max(starts, key=lambda start: start[0])[1])
