"""Solving the coefficients' system, in as few passes over the images as will do."""

import numpy as np

from hypermol.linear.system import System, Vector, combine, dot
from hypermol.posterior.streams import Stream

# A draw is solved until its error is at most this share of the posterior's deviation, in the root
# mean square over the directions that the data determine.
TOLERANCE = 0.1
_MOST_PASSES = 60
_SLOWEST = 0.95
_FEWEST = 1500  # particles in a sample
_OVERSAMPLING = 100  # a sample's numbers for each unknown
_SMALL, _TINY = 1 / 3, 1 / 8  # of all particles: a sample that replaces a third pass, and a second


class _Descent:
    """Flexible conjugate gradients on one system. Each step is a pass over its images."""

    def __init__(self, system: System, residual: Vector, tolerance: float) -> None:
        self.system, self.residual, self.tolerance, self.passes = system, residual, tolerance, 0
        self.freedom = max(sum(gridded.determined.sum() for gridded in system.gridded), 1.0)
        self.solution = [np.zeros_like(r) for r in residual]
        self.smoothed = self.direction = system.precondition(residual)
        self._gained = self._before = 0.0

    @property
    def error(self) -> float:
        """Of the solution, in posterior deviations.

        The residual understates it where progress is slow. What further steps would gain, were each
        to gain less than the last by the same ratio, does not. But unless the subspaces are sharp,
        slow progress is a way out of them, and is not wanted.
        """
        sharp = all(gridded.grid.space.is_sharp for gridded in self.system.gridded)
        ratio = min(self._gained / self._before, _SLOWEST) if self._before and sharp else 0.0
        squares = max(dot(self.residual, self.smoothed), self._gained * ratio / (1 - ratio), 0)
        return float(np.sqrt(squares / self.freedom))

    def step(self) -> None:
        before = self.error
        direction, image = self.direction, self.system.product(self.direction)
        stiffness = max(dot(direction, image), 1e-30)
        length = dot(direction, self.residual) / stiffness
        self._before, self._gained = self._gained, length**2 * stiffness
        self.solution = combine(self.solution, length, direction)
        left = zip(self.system.gridded, combine(self.residual, -length, image), strict=True)
        self.residual = [gridded.grid.space.shed(remainder) for gridded, remainder in left]
        self.smoothed = self.system.precondition(self.residual)
        self.direction = combine(self.smoothed, -dot(self.smoothed, image) / stiffness, direction)
        self.passes += 1
        self.system.contraction = min(self.error / max(before, 1e-30), 1.0)

    def run(self, least: int, most: int) -> tuple[Vector, float]:
        """Step until within tolerance. Gives the solution, one unchecked step on, and the error."""
        while self.passes < least or (self.error > self.tolerance and self.passes < most):
            self.step()
        return combine(self.solution, 1, self.smoothed), self.error


def solve(
    system: System, residual: Vector, tolerance: float = TOLERANCE, most: int | None = None
) -> tuple[Vector, float]:
    """The exact precision's inverse times a residual, and its error in posterior deviations.

    Where parts overlap, images hardly tell which of them holds the density, and the more images
    there are, the more steps those directions take. But a sample of the particles knows them as
    well as all do. So after a pass or two, a sample solves what is left, and a second sample checks
    the result. If it disagrees, that is repeated with larger samples.
    """
    whole, count = _Descent(system, residual, tolerance), len(system.members)
    most = most or _MOST_PASSES
    numbers = 2 * system.problem.data.lattice.count(system.variables.band)
    size = max(_FEWEST, int(_OVERSAMPLING * whole.freedom / numbers))
    whole.run(0, 1 if size <= _TINY * count else 2)
    while whole.error > tolerance and size <= _SMALL * count:
        rest, error = _Descent(
            system.sample(size, Stream.SOLVING_SAMPLE), whole.residual, tolerance
        ).run(3, most)
        left = combine(
            whole.residual, -1, system.sample(size, Stream.CHECKING_SAMPLE).product(rest)
        )
        squares = max(dot(left, system.precondition(left)), 0) / 2  # both samples err
        doubt = float(np.sqrt(squares / whole.freedom))
        if doubt <= tolerance:
            return combine(whole.solution, 1, rest), max(error, doubt)
        whole.direction, size = rest, 2 * size
        whole.step()
    return whole.run(0, most)
