"""Solving the coefficients' system, in as few passes over the images as will do."""

import numpy as np

from hypermol.linear.system import System, Vector, combine, dot
from hypermol.posterior.streams import Stream

# A draw is solved until its error is at most this share of the posterior's deviation, in the root
# mean square over the directions that the data determine.
TOLERANCE = 0.1
_MOST_PASSES = 60
_SLOWEST = 0.95
# A sample has so many particles for each shell of the band, which fills Fourier space about five
# times over, and so many numbers for each unknown.
_PER_SHELL, _OVERSAMPLING = 14, 60
_SMALL, _TINY = 1 / 3, 1 / 8  # of all particles: a sample at most, and in place of a second pass
# Of the error in the channels that vary, the first step leaves about a twelfth and later ones a
# quarter. An unchecked one is taken to leave three times what the best did, and at least this.
_LEAST_LEFT = 0.3
_QUICKLY = 2  # passes. If those channels take more, they have slow directions of their own
_SHARE = 0.7  # of the tolerance, for the mean densities and for the others: the squares add


class _Descent:
    """Flexible conjugate gradients on one system. Each step is a pass over its images."""

    def __init__(self, system: System, residual: Vector, freedom: float) -> None:
        """Errors are means over so many directions."""
        self.system, self.residual, self.freedom, self.passes = system, residual, freedom, 0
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

    def _varying(self) -> float:
        pairs = zip(self.residual, self.smoothed, strict=True)
        return float(np.sqrt(max(sum(np.vdot(r[1:], s[1:]) for r, s in pairs), 0) / self.freedom))

    @property
    def varying_error(self) -> float:
        """That in all channels but the mean densities, one unchecked step on."""
        return self._varying() * float(np.clip(3 * self.system.contraction, _LEAST_LEFT, 1))

    def step(self) -> None:
        before = self._varying()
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
        ratio = self._varying() / max(before, 1e-30)
        self.system.contraction = min(self.system.contraction, ratio)

    def run(self, tolerance: float, least: int, most: int) -> tuple[Vector, float]:
        """Step until within tolerance. Gives the solution, one unchecked step on, and the error."""
        while self.passes < least or (self.error > tolerance and self.passes < most):
            self.step()
        return combine(self.solution, 1, self.smoothed), self.error


def _sample_size(system: System) -> int:
    band, unknowns = system.variables.band, sum(g.determined.sum() for g in system.gridded)
    numbers = 2 * system.problem.data.lattice.count(band)
    return max(_PER_SHELL * band, int(_OVERSAMPLING * unknowns / numbers))


def _by_samples(whole: _Descent, part: System, size: int, tolerance: float) -> tuple[Vector, float]:
    """The step that is left, and its error in `part`: the system of the leading channels.

    A sample solves for those, and a second checks it. The other channels take one unchecked step.
    """
    pairs = zip(whole.residual, part.position, strict=True)
    residual = [channels[: len(leading)] for channels, leading in pairs]
    descent = _Descent(part.sample(size, Stream.SOLVING_SAMPLE), residual, whole.freedom)
    rest, error = descent.run(tolerance, 2, _MOST_PASSES)
    left = combine(residual, -1, part.sample(size, Stream.CHECKING_SAMPLE).product(rest))
    amends = part.precondition(left)
    doubt = np.sqrt(max(dot(left, amends), 0) / 2 / whole.freedom)  # both samples err
    pairs = zip(combine(rest, 1 / 2, amends), whole.smoothed, strict=True)
    return [np.concatenate([a, b[len(a) :]]) for a, b in pairs], max(error, float(doubt))


def solve(
    system: System, residual: Vector, tolerance: float = TOLERANCE, most: int | None = None
) -> tuple[Vector, float]:
    """The exact precision's inverse times a residual, and its error in posterior deviations.

    A pass or two settle the channels that vary. But where parts overlap, images hardly tell which
    of them holds the mean density, and that takes many steps. A few hundred particles know those
    directions as well as all do, so they solve the mean densities; or more of them solve all
    channels, if the others are still unsettled. If a second sample disagrees, their step is
    taken on all the images, and the samples are doubled.
    """
    freedom = max(sum(gridded.determined.sum() for gridded in system.gridded), 1.0)
    whole, means, growth = _Descent(system, residual, freedom), system.means(), 1
    while whole.error > tolerance and whole.passes < (most or _MOST_PASSES):
        settled = whole.varying_error <= _SHARE * tolerance * (whole.passes <= _QUICKLY)
        part, others = (means, whole.varying_error) if settled else (system, 0.0)
        size = growth * _sample_size(part)
        tried = whole.passes > 0 or (settled and system.contraction < 1)
        share = _SMALL if settled or whole.passes > 1 else _TINY
        if tried and size <= share * len(system.members):
            rest, error = _by_samples(whole, part, size, _SHARE * tolerance)
            if (error := float(np.hypot(error, others))) <= tolerance:
                return combine(whole.solution, 1, rest), error
            whole.direction, growth = rest, 2 * growth
        whole.step()
    return whole.run(tolerance, 0, 0)
