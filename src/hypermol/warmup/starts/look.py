"""A look at what a fit leaves of the images, with the linear model that has no false optimum.

It is probabilistic PCA of the residuals, on one ball about the box's centre.
"""

import logging
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np
from scipy.ndimage import binary_dilation, distance_transform_edt, gaussian_filter

from hypermol.arrays import Array
from hypermol.blocks.coefficients import MeanCoefficients
from hypermol.blocks.particles import Backproject, Pass
from hypermol.blocks.protocol import ChunkUpdate, Sweep
from hypermol.blocks.shapes import Shape
from hypermol.heldout.compare import Lead, lead
from hypermol.heldout.predict import nuisance_images, state_evidence
from hypermol.imaging.planes import subtract
from hypermol.linear.system import System, combine, dot
from hypermol.model.components import Component, Model
from hypermol.observed.chunks import Chunk
from hypermol.posterior.fit import Fit
from hypermol.posterior.grids import ROUGHLY, Grid
from hypermol.posterior.likelihood import Evidence
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.gaussian import Search
from hypermol.sampling.sweep import run
from hypermol.warmup.edits import forget_weights, give_coordinates, start_variables
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.steps.adaptation import Adapt, relearn
from hypermol.warmup.steps.sweep import KeepEvidence

log = logging.getLogger(__name__)

_NAME = "all"
_ROOM = 1.25  # of the ball about all supports: domains swing out of it
FAINTEST, _NEAR = 0.1, 0.35  # of the map's peak; of its radius: density may vary so near to that
_CONSENSUS, _FEW = 3, 3000  # steps, and particles in all but the last
# Of the modes' steps. Long ones let faint modes grow, and short ones average out their noise.
_LONG, _SHORT = 1.7, (1.4, 0.8, 0.5)
_GROWTH, _LONG_STEPS = 8.0, (3, 6)  # that the faintest mode of interest gets; so many at most
_LOOSELY = 0.35  # the preconditioner's tolerance: each step is undone in part by the next
_WIDE, _LIVELY = 3, 2.0  # steps after which they leave the solvent, unless so far above its noise
_KEPT_BYTES = 2**27  # of residuals. Beyond, they are predicted anew in each sweep


@dataclass(frozen=True)
class Look:
    """The linear model: particle i has the map `mean` + `values[i]` @ `modes`."""

    consensus: Fit  # of one ball, whose grid this is
    grid: Grid
    mean: Array  # (m, m, m) the consensus, of all that the fit explains too
    modes: Array  # (Q, m, m, m) whose weights are standard normal
    rows: Array  # (n,) the particles that it has placed
    training: Array  # (n,) bool: those that it was fitted to
    values: Array  # (n, Q) the posterior means of their weights
    taught: Evidence  # on the weights, from a sample of the training rows,
    held: Evidence  # from the others,
    clean: Evidence  # and from those again, less what pose, contrast or defocus could explain

    def gain(self, axes: Array) -> Lead:
        """What the modes along orthonormal axes (Q, q) add to a held-out image's log-likelihood."""
        return lead(self.clean.along(axes).normal_posterior()[2], outliers=WARM_UP.outliers)

    def along(self, axes: Array) -> "Look":
        modes = np.tensordot(axes.T, self.modes, 1).astype(np.float32)
        taught, held, clean = (seen.along(axes) for seen in (self.taught, self.held, self.clean))
        values = self.values @ axes
        return replace(self, modes=modes, values=values, taught=taught, held=held, clean=clean)


class _NoteMeans:
    def step(self, update: ChunkUpdate) -> None:
        update.notes["means"] = update.posteriors[_NAME][:, 0]


@dataclass(frozen=True)
class _Unexplained:
    """Take out of the images all by which a fit differs from its consensus."""

    fitted: Molecule
    consensus: Molecule
    kept: dict[bytes, Array] = field(default_factory=dict)  # by a chunk's rows

    def images(self, chunk: Chunk) -> Array:
        if (left := self.kept.get(key := chunk.rows.tobytes())) is None:
            batch, images = self.fitted.open(chunk)
            change = self.fitted.predict(batch) - self.consensus.predict(replace(batch))
            left = subtract(images, change, batch.particles.contrast)
            if left.nbytes * len(self.kept) < _KEPT_BYTES:
                self.kept[key] = left
        return left

    def step(self, update: ChunkUpdate) -> None:
        update.images = self.images(update.batch.chunk)


def _rates(least: float) -> tuple[float, ...]:
    """Of the steps that show a mode which gains so much. A step adds its χ², times the rate."""
    strength = 2 * np.sqrt(least) + least  # about the χ² that gains that
    count = np.clip(np.ceil(np.log(_GROWTH) / np.log1p(_LONG * strength)), *_LONG_STEPS)
    return 1, *[_LONG] * int(count), *_SHORT


@dataclass
class _Growth:
    """Steps of the modes. Their weights are orthonormal, so the first steps' length serves all."""

    lengths: list[float] = field(default_factory=list)

    def step(self, sweep: Sweep, rate: float) -> None:
        system = System(sweep.problem, sweep.variables, sweep.training)
        if system.is_lopsided:
            MeanCoefficients(sweep.training, rate).step(sweep)
            return
        direction = system.precondition(pull := system.pull(sweep.gradient), _LOOSELY)
        if len(self.lengths) < 2:
            self.lengths.append(dot(direction, pull) / system.curvature(direction))
        system.move_to(combine(system.position, rate * min(1, *self.lengths), direction))


def plain_problem(problem: Problem, model: Model) -> Problem:
    """That of a look's ball. The molecule lies well within it, so coarse tables serve."""
    return replace(problem.of(model).without_code(), oversampling=ROUGHLY)


def consensus_of(problem: Problem, fit: Fit, rows: Array) -> Fit:
    """One rigid ball about all of a fit's parts, from some rows at the fit's poses."""
    layout, known = problem.of(fit.model).layout, fit.variables
    reach = max(np.linalg.norm(p.center) + layout.bodies[p.body].radius for p in layout.parts)
    radius = float(min(_ROOM * reach, problem.data.width / 2))
    model = Model([Component(name=_NAME, center=(0, 0, 0), radius=radius, symmetry="C1")])
    problem = plain_problem(problem, model)
    variables = start_variables(problem, known.band, known.seed)
    variables.particles = replace(known.particles, states=variables.particles.states)
    variables = replace(variables, noise=known.noise, sweep=known.sweep).fork()
    for some in [rows[:_FEW]] * (_CONSENSUS - 1) + [rows]:
        relearn(problem, variables, some)
    return Fit(model, variables)


def _lively(modes: Array) -> Array:
    """(m, m, m) bool: where modes (Q, m, m, m) have more than noise, and next to that."""
    energy = gaussian_filter(np.square(modes).sum(0), 1.0)
    return binary_dilation(energy > _LIVELY * np.median(energy[modes.any(0)]))


def _clean(molecule: Molecule, unexplained: _Unexplained, rows: Array) -> Evidence:
    def visit(chunk: Chunk) -> Evidence:
        batch, images = molecule.open(chunk)[0], unexplained.images(chunk)
        batch.particles.states[_NAME][:] = 0
        nuisance = nuisance_images(unexplained.consensus, replace(batch))
        return state_evidence(molecule, _NAME, batch, images, nuisance)[0]

    size = len(molecule.variables.bodies[0].density.channels) - 1
    none = Evidence(np.zeros((0, size)), np.zeros((0, size, size)))
    chunks = molecule.problem.chunks(molecule.variables, rows, bulk=3)
    return Evidence.joined([none, *molecule.problem.team.collect(visit, chunks)])


def look(
    problem: Problem,
    fit: Fit,
    count: int,
    rows: Array,
    training: Array,
    few: int,
    allowed: Callable[[Grid], Array | bool] = lambda _: True,
    guess: Array | float = 0.0,
    least: float = WARM_UP.slight_gain,
) -> Look:
    """With `count` modes, which grow on a `few` of the `training` rows, where they are `allowed`.

    The first starts as a `guess` (m, m, m). None that gains less than `least` is of interest.
    The other `rows` are held out. The fit must have given all of them their states.
    """
    rows, training = map(fit.variables.members, (rows, training))
    plain = consensus_of(problem, fit, training[:few])
    fitted = Molecule(problem.of(fit.model), fit.variables)
    problem, variables = plain_problem(problem, plain.model), plain.variables.fork()
    grid, density = problem.grids(variables.band)[0], variables.bodies[0].density
    mean = gaussian_filter(density.channels[0], 0.5)
    smooth = gaussian_filter(density.channels[0], 1.0)
    gaps = distance_transform_edt(smooth < FAINTEST * smooth.max())
    density.envelope = (gaps * grid.voxel <= _NEAR * grid.spec.radius / _ROOM) & allowed(grid)
    density.channels = density.channels * density.envelope
    unexplained = _Unexplained(fitted, Molecule(problem, variables.fork()))
    give_coordinates(variables, 0, [_NAME], Search, count)
    density.channels[1] = guess
    forget_weights(variables)
    modes = _Growth()
    for number, rate in enumerate(_rates(least)):
        some = training[:few] if rate >= 1 else training
        visit = Pass(some, [unexplained, Shape(_NAME), Backproject()])
        sweep = run(Sweep(problem, variables, some), [visit, Adapt()])
        modes.step(sweep, rate)
        if number == _WIDE:
            density.envelope = density.envelope & ((gaps <= 1) | _lively(density.channels[1:]))
            density.channels = density.channels * density.envelope
    held = np.setdiff1d(rows, training)
    watchers = KeepEvidence.of(problem, np.r_[held, training[: WARM_UP.curve_sample]]), _NoteMeans()
    visit = Pass(np.r_[held, training], [unexplained, Shape(_NAME), *watchers])
    sweep = run(Sweep(problem, variables, training), [visit])
    seen, taught = sweep.evidence(_NAME), np.isin(sweep.notes["evidence"], training)
    return Look(
        plain,
        grid,
        mean,
        gaussian_filter(density.channels[1:], 0.5, axes=(1, 2, 3)),
        sweep.notes["rows"],
        np.isin(sweep.notes["rows"], training),
        sweep.notes["means"].astype(float),
        seen.take(taught),
        seen.take(~taught),
        _clean(Molecule(problem, variables), unexplained, held),
    )
