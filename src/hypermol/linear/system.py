"""The Gaussian system of all bodies' coefficients, given every particle's variables.

A vector is a list with one array (Q, n, n, n) per body. The exact precision takes a pass over the
images; `gridded` approximates it without.
"""

from collections.abc import Callable
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
import scipy.fft

from hypermol.arrays import Array
from hypermol.imaging.planes import subtract
from hypermol.linear.gridded import TOLERANCE, Gridded
from hypermol.observed.chunks import Chunk
from hypermol.posterior.backprojection import Backprojection, gradients
from hypermol.posterior.batch import open_batch
from hypermol.posterior.grids import convolve
from hypermol.posterior.likelihood import inner
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.problem import Problem
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import STILL, Variables

if TYPE_CHECKING:
    from hypermol.model.priors import LogPrior

Vector = list[Array]

_SAMPLE = 400  # images that measure the curvature along one direction
# The data's mean weight in a coarse shell, over its median. Even views give 1, and a common
# preferred view under 2; with nearly all images in one view it is over 10.
_LOPSIDED, _COARSE = 5.0, (3, 10)
_RAREST = 0.01  # share of them in which a domain that comes and goes is taken to be, at least


def dot(a: Vector, b: Vector) -> float:
    return float(sum(np.vdot(x, y) for x, y in zip(a, b, strict=True)))


def combine(a: Vector, factor: float, b: Vector) -> Vector:
    """a + factor * b."""
    return [x + np.float32(factor) * y for x, y in zip(a, b, strict=True)]


@dataclass
class System:
    """The coefficients' conditional posterior given the images of some rows."""

    problem: Problem
    variables: Variables
    rows: Array
    inflation: float = 1.0  # the rows stand for this many times their number
    contraction: float = 1.0  # of the error in the channels that vary, by a solve's best step

    @cached_property
    def members(self) -> Array:
        """The rows that are not junk."""
        return self.variables.members(self.rows)

    def weight(self, index: int) -> Array:
        """The data's gridded precision for one body."""
        total = self.inflation * np.sum(self.variables.particles.contrast[self.members] ** 2)
        weight = self.variables.bodies[index].density.weight
        parts = [self.variables.parts[part].shape for part in self.variables.parts_of(index)]
        present = float(len(parts))
        if not self.variables.states[parts[0]].steady and len(self.members):
            present *= max(self.variables.pooled(parts, self.members).mean(), _RAREST)
        return weight * np.float32(total * present)

    @cached_property
    def gridded(self) -> list[Gridded]:
        each = enumerate(
            zip(self.problem.regions(self.variables), self.variables.bodies, strict=True)
        )
        return [Gridded(grid, self.weight(i), body.density.prior) for i, (grid, body) in each]

    @property
    def is_lopsided(self) -> bool:
        """Whether nearly all images have one view. The gridded weight is then a poor guide."""
        gridded = max(self.gridded, key=lambda each: each.grid.n)
        shells = range(_COARSE[0], min(_COARSE[1], gridded.grid.edge))
        weights = [gridded.weight[gridded.grid.shells == shell] for shell in shells]
        return 2 * sum(w.mean() > _LOPSIDED * np.median(w) for w in weights) > len(weights)

    def is_free(self, index: int) -> bool:
        """False for a density whose channels this system leaves as they are."""
        return self.variables.bodies[index].density.gaussian

    @property
    def position(self) -> Vector:
        return [body.density.channels for body in self.variables.bodies]

    def move_to(self, position: Vector) -> None:
        for body, channels in zip(self.variables.bodies, position, strict=True):
            body.density.channels = channels

    def by_channel(self, function: Callable[[int, slice], Array], spread: bool = False) -> Vector:
        """The function of a body and a batch of its channels, for all of them, on all threads."""
        tasks = [(body, batch) for body, g in enumerate(self.gridded) for batch in g.batches()]
        tasks.sort(key=lambda task: -self.position[task[0]][task[1]].size)  # small ones fill gaps
        team, vector = self.problem.team, [np.empty_like(channels) for channels in self.position]

        def work(task: tuple[int, slice]) -> Array:
            with scipy.fft.set_workers(max(team.threads // len(tasks), 1)):
                return function(*task)

        results = (team.spread if spread else team.map)(work, tasks)
        for (body, channels), result in zip(tasks, results, strict=True):
            vector[body][channels] = result
        return vector

    def prior_product(self, vector: Vector) -> Vector:
        gridded = self.gridded
        return self.by_channel(lambda b, q: convolve(gridded[b].prior_symbol(q), vector[b][q]))

    def precondition(self, vector: Vector, tolerance: float = TOLERANCE) -> Vector:
        gridded = self.gridded

        def one(b: int, q: slice) -> Array:
            channels = vector[b][q]
            return gridded[b].solve(q, channels, tolerance) if self.is_free(b) else 0 * channels

        return self.by_channel(one, spread=True)

    def noise(self, stream: Stream, *index: int, data: bool) -> Vector:
        """A draw whose covariance is the prior's precision, plus the data's as gridded if asked."""
        gridded, rng = self.gridded, self.variables.rng
        return self.by_channel(
            lambda b, q: gridded[b].noise(q, rng(stream, *index, b, q.start), data), True
        )

    def backproject(self) -> list[Backprojection]:
        """The images' misfit at the present position, back-projected, in shares."""
        molecule = Molecule(self.problem, self.variables)

        def visit(chunk: Chunk, sums: Backprojection) -> None:
            batch, images = molecule.open(chunk)
            contrast = batch.particles.contrast
            sums.add(batch, subtract(images, molecule.predict(batch), contrast), contrast)

        chunks = self.problem.chunks(self.variables, self.members)
        return self.problem.team.accumulate(visit, chunks, lambda: Backprojection(molecule))

    def pull(self, gradient: Vector) -> Vector:
        """The log-posterior's gradient, from that of the rows' log-likelihood."""
        scaled = [np.float32(self.inflation) * g for g in gradient]
        return combine(scaled, -1, self.prior_product(self.position))

    def approach_mean(self, gradient: Vector | None = None) -> None:
        """Take one step towards the conditional mean."""
        pull = self.pull(gradient or gradients(self.backproject()))
        self.move_to(combine(self.position, 1, self.rough_step(pull)))

    def data_product(self, vector: Vector) -> Vector:
        """The data's exact precision times a vector: project, and back-project."""
        problem, variables = self.problem, self.variables
        molecule = Molecule(problem, variables, vector)

        def visit(chunk: Chunk, sums: Backprojection) -> None:
            batch = open_batch(problem, variables, chunk)
            sums.add(batch, molecule.predict(batch), self.inflation * batch.particles.contrast**2)

        chunks = problem.chunks(variables, self.members)
        return gradients(problem.team.accumulate(visit, chunks, lambda: Backprojection(molecule)))

    def energy(self, direction: Vector, most: int | None = None) -> float:
        """The data's exact precision along a direction; estimated, if from `most` particles."""
        problem, variables = self.problem, self.variables
        molecule, rows = Molecule(problem, variables, direction), self.members
        sample = variables.rng(Stream.CURVATURE_SAMPLE).choice(
            rows, min(most or len(rows), len(rows)), replace=False
        )

        def visit(chunk: Chunk) -> float:
            batch = open_batch(problem, variables, chunk)
            images = molecule.predict(batch)
            return float(inner(images, images) @ batch.particles.contrast**2)

        total = sum(problem.team.collect(visit, problem.chunks(variables, sample)))
        return total * self.inflation * len(rows) / max(len(sample), 1)

    def user_prior(self, position: Vector) -> tuple[float, Vector]:
        """The value and gradient of the user's priors on built-in bodies."""
        total, gradient = 0.0, [np.zeros_like(channels) for channels in position]
        for index, prior in self.user_priors.items():
            variables = {"channels": position[index], "voxel_size": self.gridded[index].grid.voxel}
            value, gradient[index] = prior.with_gradient(variables, "channels")
            total += float(value)
        return total, gradient

    @property
    def user_priors(self) -> "dict[int, LogPrior]":
        custom = self.problem.custom
        return {b: p for b, p in custom.coefficients.items() if b not in custom.boxes}

    def curvature(self, direction: Vector) -> float:
        """About the precision along a direction, from a sample of the images."""
        energy = self.energy(direction, self.problem.data.holding(_SAMPLE))
        return max(energy + dot(direction, self.prior_product(direction)), 1e-30)

    def rough_step(self, residual: Vector) -> Vector:
        """One preconditioned step for a residual, shortened if it would overshoot."""
        start, prior_slope = self.user_prior(self.position) if self.user_priors else (0.0, None)
        whole = residual if prior_slope is None else combine(residual, 1, prior_slope)
        direction = self.precondition(whole)
        curvature = self.curvature(direction)
        length = min(dot(direction, whole) / curvature, 1.0)
        for _ in range(
            20 * (prior_slope is not None)
        ):  # a user's prior may be stiffer than all the rest
            value = self.user_prior(combine(self.position, length, direction))[0] - start
            if value + length * dot(direction, residual) - length**2 * curvature / 2 >= 0:
                break
            length /= 2
        return [np.float32(length) * d for d in direction]

    def product(self, vector: Vector) -> Vector:
        """The exact precision times a vector."""
        return combine(self.data_product(vector), 1, self.prior_product(vector))

    def sample(self, count: int, stream: Stream) -> "System":
        """A system of so many random particles, which stand for all."""
        rows = self.variables.rng(stream, count).choice(self.members, count, replace=False)
        smaller = replace(self, rows=rows, inflation=self.inflation * len(self.members) / count)
        smaller.gridded = self.gridded
        return smaller

    def means(self) -> "System":
        """That of each body's first channel alone, the mean density, with the others held."""
        variables = self.variables
        bodies = [replace(body, density=copy(body.density)) for body in variables.bodies]
        for density in (body.density for body in bodies):
            density.channels, density.prior = density.channels[:1], density.prior[:1]
        parts = [
            replace(part, shape=STILL) if variables.states[part.shape].steady else part
            for part in variables.parts
        ]
        return replace(self, variables=replace(variables, bodies=bodies, parts=parts))
