"""Starting a body's motion, and fitting its parameters by Gauss-Newton steps."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
import scipy.linalg

from hypermol.arrays import Array
from hypermol.blocks.geometry import smooth_motions
from hypermol.blocks.placements import Adjustment, PlacementTarget
from hypermol.blocks.protocol import Outcome, Sweep
from hypermol.posterior.batch import open_batch
from hypermol.posterior.likelihood import inner
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.placements import flow, hinge, rigid
from hypermol.posterior.placements.protocol import PLACEMENTS
from hypermol.posterior.problem import Problem
from hypermol.posterior.streams import Stream
from hypermol.posterior.trees import carried_density
from hypermol.posterior.variables import Variables
from hypermol.warmup.knobs.hinges import hinges, standardise_hinge

BUILT_IN = flow, hinge, rigid  # imported for the motions that they enter
_SAMPLE, _PER_PARAMETER = 4000, 20  # particles in a step: at least, and for each parameter
_PROBED = 300  # particles that show whether a step would overshoot
_BOOST = 1.8  # a body's map takes up part of the misplacement of a copy, or of a hinge's axis


def start_placement(problem: Problem, variables: Variables, index: int, count: int) -> None:
    """Give a body the placement that its component asks for, at rest, with so many amplitudes."""
    body, grid = variables.bodies[index], problem.grids(variables.band)[index]
    carried = variables.carried(variables.parts_of(index)[0])
    anchored = not problem.free_poses or len(variables.parts) > len(carried)
    kind, density = PLACEMENTS[grid.spec.component.motion or ""], body.density
    body.placement = kind.start(count, *carried_density(problem, variables, index), anchored)
    if (extent := body.placement.extent(grid)) is not None:
        density.envelope, density.channels = extent, density.channels * extent
    body.placement.tune(*carried_density(problem, variables, index))


def _curvature(target: PlacementTarget, step: Array) -> float:
    """The log-posterior's along a step, from how much it changes the images of a few rows."""
    problem, variables, start, images = target.problem, target.variables, target.position, []
    probed = problem.data.holding(_PROBED)
    chunks = problem.chunks(variables, target.rows[:probed])
    for position in (start + step, start):
        target.move_to(position)
        molecule = Molecule(problem, variables)
        batches = [open_batch(problem, variables, chunk) for chunk in chunks]
        images.append(problem.team.map(molecule.predict, batches))
    changes = [
        inner(a - b, a - b) @ c.particles.contrast**2
        for a, b, c in zip(*images, batches, strict=True)
    ]
    energy = sum(problem.team.peers.gather(sum(changes))) * max(len(target.rows) / probed, 1)
    pieces = zip(target.groups, target.split(step), strict=True)
    return energy + sum(
        np.vdot(d, g.prior_product(d.reshape(g.parameters.shape))) for g, d in pieces
    )


def _tune(problem: Problem, variables: Variables) -> None:
    for index, body in enumerate(variables.bodies):
        if body.placement.parameters.size:
            body.placement.tune(*carried_density(problem, variables, index))


def _step(target: PlacementTarget, gradient: Array) -> None:
    target.keep_moments()
    step = target.covariance().apply(gradient)
    step *= min(gradient @ step / max(_curvature(target, step), 1e-30), 1)
    for group, piece in zip(target.groups, target.split(step), strict=True):
        piece *= _BOOST if isinstance(group, Adjustment | hinge.Hinge) else 1
    target.move_to(target.position + step)


def fit_placements(problem: Problem, variables: Variables, rows: Array, copies: bool) -> None:
    """One step, on a sample of the rows. Copies stay put unless `copies`."""
    _tune(problem, variables)
    size = max(
        _SAMPLE, _PER_PARAMETER * max(body.placement.parameters.size for body in variables.bodies)
    )
    sample = variables.rng(Stream.PLACEMENT_SAMPLE).choice(
        rows, min(size, len(rows)), replace=False
    )
    if target := PlacementTarget(problem, variables, sample, copies):
        _step(target, target(target.position)[1])


def pushed_bodies(problem: Problem, variables: Variables, rows: Array, copies: bool) -> list[int]:
    """Those whose forces a sweep's own pass is to sum: all that move, or none.

    That pays if each, or one in a tree, has too many parameters for a small sample. The
    channels and the
    motion then step from the same misfit. They do not compete for it, as the knobs have mean zero.
    Spare knobs take up the model's own errors sooner that way, so few rows get a pass of their own.
    """
    if len(rows) <= _SAMPLE // 2:
        return []
    target = PlacementTarget(problem, variables, np.zeros(0, int), copies)
    large = [_PER_PARAMETER * group.parameters.size > _SAMPLE for group in target.groups]
    joined = not target.copies and all(map(problem.layout.in_tree, target.bodies))
    return target.bodies if all(large) or (joined and any(large)) else []


def _coordinates(variables: Variables, index: int, rows: Array) -> Array:
    """(n, K) those of a body's smooth motion, of all its parts."""
    names = [variables.parts[part].motion for part in variables.parts_of(index)]
    return np.concatenate([variables.particles.states[name][rows] for name in names]).astype(float)


def _recombine(variables: Variables, index: int, change: Array) -> None:
    for name in (variables.parts[part].motion for part in variables.parts_of(index)):
        variables.particles.states[name] = variables.states[name].recombine(
            change, variables.particles.states[name]
        )


def _centre(variables: Variables, index: int, rows: Array) -> None:
    """Leave to the map what all particles have in common.

    Otherwise a knob that stands at one value in every image bends a misshapen map into place, grows
    with it, and passes for a motion.
    """
    values = _coordinates(variables, index, rows)
    change = np.eye(1 + values.shape[1])
    change[0, 1:] = -values.sum(0) / max(len(values), 1)
    _recombine(variables, index, change)


def _standardise(variables: Variables, index: int, rows: Array) -> None:
    """Move the size of a smooth motion from its coordinates into its parameters.

    The images are unchanged. Without this parameter expansion, a motion would take many times the
    sweeps to grow.
    """
    values = _coordinates(variables, index, rows)
    moments = (values.T @ values + np.eye(values.shape[1])) / (len(values) + 1)
    sizes, axes = np.linalg.eigh(moments)
    placement, change = variables.bodies[index].placement, axes / np.sqrt(sizes) @ axes.T
    free = placement.parameters[: len(change)]
    free[:] = np.linalg.solve(change, free)
    _recombine(variables, index, scipy.linalg.block_diag(1, change))


@dataclass(frozen=True)
class FitPlacements:
    """One step of them all."""

    copies: bool
    pushed: Collection[int] = ()  # see `pushed_bodies`

    def step(self, sweep: Sweep) -> Outcome:
        problem, variables = sweep.problem, sweep.variables
        rows, names = variables.members(sweep.training), smooth_motions(variables)
        bodies = [
            index
            for index in range(len(variables.bodies))
            if variables.original(index).motion in names and index not in hinges(variables)
        ]
        for index in bodies:
            _centre(variables, index, rows)
        if not self.pushed:
            fit_placements(problem, variables, sweep.training, self.copies)
        elif target := PlacementTarget(problem, variables, sweep.training, copies=False):
            _tune(problem, variables)
            forces = [share.backprojection.forces for share in sweep.totals]
            _step(target, target.gradient(forces))
        for index in bodies:
            _standardise(variables, index, rows)
        for index in hinges(variables):
            standardise_hinge(variables, index, rows)
        return Outcome("placements")
