"""Which blocks make one sweep of the Gibbs sampler, and running them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from time import perf_counter

import numpy as np

from hypermol.blocks.blackboxes import BlackBox
from hypermol.blocks.coefficients import Coefficients, RoughCoefficients, heat
from hypermol.blocks.contrast import Contrast, ContrastSpread, KindShares
from hypermol.blocks.defocus import Defocus, DefocusSpread
from hypermol.blocks.geometry import Geometry, Names, motion_blocks, smooth_motions
from hypermol.blocks.langevin import LangevinCoefficients
from hypermol.blocks.leaps import due_leaps
from hypermol.blocks.metropolis import EXACT, EXACT_WITH_KNOBS, RANDOM_WALK
from hypermol.blocks.noise import Noise
from hypermol.blocks.occupancy import Occupancy
from hypermol.blocks.particles import Backproject, Pass, Perturb, SumMisfit
from hypermol.blocks.paths import AlongPath
from hypermol.blocks.placements import Placements
from hypermol.blocks.protocol import Block, Outcome, ParticleBlock, Sweep
from hypermol.blocks.shapes import Shape, ShapeAcross, ShapeByWalk, ShapeUnderPrior
from hypermol.blocks.swings import swings
from hypermol.linear.system import System
from hypermol.posterior.blackboxes import black_boxes
from hypermol.posterior.problem import Problem
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import Variables

STEPS = {  # how each block may be sampled; the first is the default
    "coefficients": ("exact", "mala", "hmc", "mh"),
    "states": ("exact", "mh"),
    "poses": ("mala", "mh"),
    "black_box": ("hmc", "mala", "mh"),
}
_OVERSHOOT = 1.5  # of the channels' step. At more, their squares would change too slowly


@dataclass(frozen=True)
class Sampler:
    """The user's choices."""

    steps: Mapping[str, str] = field(default_factory=dict)  # by block, where not the default
    minibatch: int | None = None

    def method(self, block: str) -> str:
        return self.steps.get(block, STEPS[block][0])


def run(sweep: Sweep, blocks: Sequence[Block]) -> Sweep:
    """Step each block in turn."""
    for block in blocks:
        start = perf_counter()
        outcome = block.step(sweep)
        sweep.outcomes[outcome.changed].append(outcome)
        sweep.problem.team.timings[outcome.changed] += perf_counter() - start
    sweep.variables.sweep, sweep.totals = sweep.variables.sweep + 1, []
    return sweep


def geometry_steps(
    trees: Sequence[Names], geometry: Callable[[Names, bool], Geometry], posed: bool
) -> list[Geometry]:
    """One for each tree's smooth motions. A free pose goes with the first."""
    return [geometry(names, posed and names == trees[0]) for names in trees]


def state_blocks(
    variables: Variables,
    geometry: Callable[[Names, bool], Geometry],
    posed: bool,
    on_grid: type[Shape] = Shape,
    newcomers: bool = False,
) -> list[ParticleBlock]:
    """The pose with the first tree's smooth motions; other trees'; hinges' swings; other states.

    Swings need the images that the motions' steps leave. But `newcomers` are best swung first.
    """
    trees, shapes = motion_blocks(variables) or [()] * posed, variables.shapes()
    steps = geometry_steps(trees, geometry, posed)
    long = swings(variables, newcomers)
    blocks: list[ParticleBlock] = [*long, *steps] if newcomers else [*steps, *long]
    for part in variables.parts:
        if part.shape in shapes:
            blocks.append((Shape if variables.states[part.shape].smooth else on_grid)(part.shape))
        if not variables.states[part.motion].smooth:
            blocks.append(AlongPath(part.motion))
    return blocks


def shape_block(problem: Problem, method: str = "exact") -> type[Shape]:
    """How a shape on a grid is drawn."""
    if method == "mh":
        return ShapeByWalk
    return Shape if problem.custom.states is None else ShapeUnderPrior


class NextBatch:
    """Gives the next minibatch random numbers of its own."""

    def step(self, sweep: Sweep) -> Outcome:
        sweep.variables.sweep += 1
        return Outcome("particles")


def exact_blocks(
    problem: Problem, variables: Variables, sampler: Sampler, watchers: Sequence[ParticleBlock] = ()
) -> list[Block]:
    """A sweep that leaves the posterior invariant; from minibatches, one that nearly does."""
    rows, method = problem.data.usable, sampler.method("coefficients")
    rule = EXACT_WITH_KNOBS if smooth_motions(variables) else EXACT
    rule = RANDOM_WALK if sampler.method("poses") == "mh" else rule
    on_grid = shape_block(problem, sampler.method("states"))
    on_grid = ShapeAcross if on_grid is Shape and problem.free_poses else on_grid
    per_particle = state_blocks(variables, partial(Geometry, rule), problem.free_poses, on_grid)
    shapes = (block for block in per_particle if isinstance(block, Shape))
    afresh = frozenset(block.name for block in shapes if not isinstance(block, ShapeByWalk))
    per_particle = [
        *per_particle,
        *due_leaps(variables, problem.free_poses),
        Contrast(),
        *watchers,
    ]
    shared: list[Block] = [KindShares(), ContrastSpread(), Occupancy(afresh)]
    if variables.defocus_sd:
        per_particle, shared = [Defocus(), *per_particle], [*shared, DefocusSpread()]
    if sampler.minibatch is not None and sampler.minibatch < len(rows):
        count, blocks = -(-len(rows) // sampler.minibatch), list[Block]()
        for batch in np.array_split(variables.rng(Stream.MINIBATCHES).permutation(rows), count):
            blocks += [Pass(batch, [*per_particle, SumMisfit(), Backproject()])]
            blocks += [RoughCoefficients(batch, 1 / count, count), NextBatch()]
        return [*blocks[:-1], Noise(), *shared]
    if method == "exact" and System(problem, variables, rows).user_priors:
        method = "mala"
    # The pass's misfit serves a draw of the noise or of the channels, but either outdates it.
    # Free poses are tied closely to the map, which then needs most of the turns.
    period = 4 if problem.free_poses or method != "exact" else 2
    if variables.sweep % period == period - 1 or len(black_boxes(variables)) == len(
        variables.bodies
    ):
        return [Pass(rows, [*per_particle, SumMisfit()]), Noise(), *shared]
    if method == "exact":
        perturbed = Pass(rows, [*per_particle, Perturb(heat(_OVERSHOOT)), Backproject()])
        return [perturbed, Coefficients(_OVERSHOOT), *shared]
    return [Pass(rows, [*per_particle, Backproject()]), LangevinCoefficients(method), *shared]


def parameter_blocks(variables: Variables, sampler: Sampler, draw: int) -> list[Block]:
    """Those of black boxes and placements, which take passes of their own; the latter not always.

    The images leave a copy's place and a smooth motion's parameters far less open than any knob.
    """
    boxes = [BlackBox(index, sampler.method("black_box")) for index in black_boxes(variables)]
    paths = any(not variables.states[part.motion].smooth for part in variables.parts)
    period = 2 if paths and not smooth_motions(variables) else 4
    return [*[Placements()] * (draw % period == 0), *boxes]
