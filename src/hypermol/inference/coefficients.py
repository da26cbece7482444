"""The Gaussian system of all bodies' coefficients, given every particle's variables.

A vector is a list with one array (Q, n, n, n) per body. The exact precision takes a pass over the
images; `gridded` approximates it without.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.kernels import subtract
from hypermol.inference.backprojection import Backprojection, gradients
from hypermol.inference.gridded import Gridded, convolve
from hypermol.inference.molecule import Molecule, inner, open_batch
from hypermol.inference.problem import Chunk, Problem
from hypermol.inference.state import PARTICLE, ChainState

Vector = list[Array]

# A draw is solved until its error is at most this share of the posterior's deviation, in the root
# mean square over the directions that the data determine. One more step, unchecked, then follows.
TOLERANCE = 0.2
_MOST_PASSES = 40
_SAMPLE = 400  # particles that measure the curvature along one direction


def dot(a: Vector, b: Vector) -> float:
    return float(sum(np.vdot(x, y) for x, y in zip(a, b, strict=True)))


def combine(a: Vector, factor: float, b: Vector) -> Vector:
    """a + factor * b."""
    return [x + np.float32(factor) * y for x, y in zip(a, b, strict=True)]


@dataclass
class System:
    """The coefficients' conditional posterior given the images of some rows."""

    problem: Problem
    state: ChainState
    rows: Array
    inflation: float = 1.0  # the rows stand for this many times their number

    @cached_property
    def _members(self) -> Array:
        return self.rows[self.state.particles.kind[self.rows] == PARTICLE]

    @cached_property
    def gridded(self) -> list[Gridded]:
        problem, state = self.problem, self.state
        total = self.inflation * np.sum(state.particles.contrast[self._members] ** 2)
        operators = []
        for index, (grid, body) in enumerate(
            zip(problem.grids(state.band), state.shared.bodies, strict=True)
        ):
            assert body.weight is not None and body.prior is not None
            weight = body.weight * np.float32(total * len(problem.parts_of(index)))
            operators.append(Gridded(grid, weight, body.prior))
        return operators

    @property
    def position(self) -> Vector:
        return [body.channels for body in self.state.shared.bodies]

    def move_to(self, position: Vector) -> None:
        for body, channels in zip(self.state.shared.bodies, position, strict=True):
            body.channels = channels

    def _by_channel(self, function: Callable[[int, int], Array], spread: bool = False) -> Vector:
        """The function of (body, channel), for all of them, on all threads."""
        counts, team = [len(channels) for channels in self.position], self.problem.team
        tasks = [(body, q) for body, count in enumerate(counts) for q in range(count)]
        results = iter((team.spread if spread else team.map)(lambda task: function(*task), tasks))
        return [np.stack([next(results) for _ in range(count)]) for count in counts]

    def prior_product(self, vector: Vector) -> Vector:
        gridded = self.gridded
        return self._by_channel(lambda b, q: convolve(gridded[b].prior_symbol(q), vector[b][q]))

    def precondition(self, vector: Vector) -> Vector:
        gridded = self.gridded
        return self._by_channel(lambda b, q: gridded[b].solve(q, vector[b][q]), spread=True)

    def noise(self, stream: int, data: bool) -> Vector:
        """A draw whose covariance is the prior's precision, plus the data's as gridded if asked."""
        gridded, rng = self.gridded, self.state.rng
        return self._by_channel(lambda b, q: gridded[b].noise(q, rng(stream, b, q), data))

    def _chunks(self, rows: Array) -> list[Chunk]:
        return self.problem.chunks(rows, self.state.band, self.state.particles.rotations)

    def backproject(self, regrid: bool = False) -> list[Backprojection]:
        """The images' misfit at the present position, back-projected, by thread."""
        problem, state = self.problem, self.state
        molecule = Molecule(problem, state)

        def visit(chunk: Chunk, sums: Backprojection) -> None:
            batch = open_batch(problem, state, chunk)
            images, contrast = problem.data.images(chunk.rows, batch.gain), batch.particles.contrast
            residual = subtract(images, molecule.predict(batch), contrast.astype(np.float32))
            sums.add(batch, residual, contrast)

        chunks = self._chunks(self._members)
        return problem.team.accumulate(visit, chunks, lambda: Backprojection(molecule, regrid))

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
        problem, state = self.problem, self.state
        molecule = Molecule(problem, state, vector)

        def visit(chunk: Chunk, sums: Backprojection) -> None:
            batch = open_batch(problem, state, chunk)
            sums.add(batch, molecule.predict(batch), self.inflation * batch.particles.contrast**2)

        chunks = self._chunks(self._members)
        return gradients(problem.team.accumulate(visit, chunks, lambda: Backprojection(molecule)))

    def curvature(self, direction: Vector) -> float:
        """The exact precision along a direction, the data's share estimated from a sample."""
        problem, state = self.problem, self.state
        molecule, rows = Molecule(problem, state, direction), self._members
        sample = state.rng(1).choice(rows, min(_SAMPLE, len(rows)), replace=False)

        def energy(chunk: Chunk) -> float:
            batch = open_batch(problem, state, chunk)
            images = molecule.predict(batch)
            return float(inner(images, images) @ batch.particles.contrast**2)

        total = sum(problem.team.collect(energy, self._chunks(sample)))
        total *= self.inflation * len(rows) / max(len(sample), 1)
        return total + dot(direction, self.prior_product(direction))

    def rough_step(self, residual: Vector) -> Vector:
        """One preconditioned step for a residual, shortened if it would overshoot."""
        direction = self.precondition(residual)
        length = min(dot(direction, residual) / max(self.curvature(direction), 1e-30), 1.0)
        return [np.float32(length) * d for d in direction]

    def solve(self, residual: Vector, tolerance: float = TOLERANCE) -> tuple[Vector, float]:
        """The exact precision's inverse times a residual, by flexible conjugate gradients.

        Also gives the error that was last measured, in posterior deviations.
        """
        freedom = max(sum(g.determined.sum() for g in self.gridded), 1.0)
        solution = [np.zeros_like(r) for r in residual]
        smoothed = direction = self.precondition(residual)
        for passes in range(_MOST_PASSES + 1):
            error = float(np.sqrt(max(dot(residual, smoothed), 0) / freedom))
            if error <= tolerance or passes == _MOST_PASSES:
                break
            image = combine(self.data_product(direction), 1, self.prior_product(direction))
            stiffness = dot(direction, image)
            length = dot(direction, residual) / stiffness
            solution, residual = (
                combine(solution, length, direction),
                combine(residual, -length, image),
            )
            smoothed = self.precondition(residual)
            direction = combine(smoothed, -dot(smoothed, image) / stiffness, direction)
        return combine(solution, 1, smoothed), error
