"""The parameters that say where parts are: those of placements, and the adjustment of copies."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import chain
from typing import Protocol

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.protocol import Outcome, Sweep
from hypermol.imaging.planes import subtract
from hypermol.imaging.rotations import exp_map
from hypermol.mcmc.preconditioners import Dense, Preconditioner
from hypermol.mcmc.samplers import evaluate, mala
from hypermol.observed.chunks import Chunk
from hypermol.posterior.batch import Batch, by_exposure
from hypermol.posterior.forces import Forces, parameter_terms
from hypermol.posterior.likelihood import log_likelihood, overlaps
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.placements.protocol import rigid_jacobian
from hypermol.posterior.problem import Problem
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import Variables
from hypermol.volumes.twists import left_jacobian

_COPY_PRIOR = np.repeat([0.3, 10.0], 3)  # radians and Å by which a user may have misplaced a copy
# Of MALA, times the dimension to the power -1/4. The warm-up ends at the mode, where the usual
# -1/6 would have nearly every step in thousands of dimensions rejected.
_STEP = 1.5


class Group(Protocol):
    """Some parameters, with a Gaussian prior: a `Placement`, or a copy's adjustment."""

    parameters: Array
    moments: Array

    def prior_product(self, parameters: Array) -> Array: ...

    def covariance(self, moments: Array) -> Preconditioner: ...


class Adjustment:
    """A copy's turn and shift, as a group."""

    def __init__(self, variables: Variables, part: int) -> None:
        self.index, self.part = part, variables.parts[part]
        self.parameters = self.part.adjustment

    @property
    def moments(self) -> Array:
        return self.part.moments

    @moments.setter
    def moments(self, moments: Array) -> None:
        self.part.moments = moments

    def prior_product(self, parameters: Array) -> Array:
        return parameters / _COPY_PRIOR**2

    def covariance(self, moments: Array) -> Preconditioner:
        return Dense.from_precision(moments + np.diag(_COPY_PRIOR**-2))

    def terms(
        self, molecule: Molecule, batch: Batch, weights: Array, residual: Array
    ) -> list[Array]:
        """The log-likelihood's gradient (6,) and Gauss-Newton matrix."""
        viewpoint = molecule.viewpoint(self.index, batch)
        gradient, gram = molecule.projector(self.index).by_particle(
            viewpoint, weights, residual, True
        )
        axes = viewpoint.axes @ exp_map(-self.parameters[:3])
        jacobian = rigid_jacobian(axes @ left_jacobian(self.parameters[:3]), axes, viewpoint.center)
        curvature = (jacobian.mT @ gram[:, :5, :5] @ jacobian).sum(0)
        return [np.vecmat(gradient[:, :5], jacobian).sum(0), curvature]


@dataclass
class _Sums:
    """A share of what an evaluation adds up."""

    forces: Forces
    small: list[list[Array]] = field(default_factory=list)  # by chunk: its value, the copies' terms


class PlacementTarget:
    """Their log-posterior given all else, as a function of one flat vector. It sets the chain's."""

    def __init__(self, problem: Problem, variables: Variables, rows: Array, copies: bool) -> None:
        self.problem, self.variables, self.rows = problem, variables, variables.members(rows)
        self.bodies = [
            i for i, body in enumerate(variables.bodies) if body.placement.parameters.size
        ]
        parts = enumerate(problem.layout.parts)
        self.copies = [Adjustment(variables, i) for i, part in parts if copies and part.is_copy]
        self.groups: list[Group] = [
            *(variables.bodies[i].placement for i in self.bodies),
            *self.copies,
        ]
        self.moments: list[Array] = []  # of each group, summed over the rows, as last evaluated

    def __bool__(self) -> bool:
        return bool(self.groups and len(self.rows))

    @property
    def position(self) -> Array:
        return np.concatenate([group.parameters.ravel() for group in self.groups])

    def split(self, flat: Array) -> list[Array]:
        """A flat vector by group."""
        return np.split(flat, np.cumsum([group.parameters.size for group in self.groups])[:-1])

    def move_to(self, position: Array) -> None:
        for group, piece in zip(self.groups, self.split(position), strict=True):
            group.parameters[:] = piece.reshape(group.parameters.shape)

    def __call__(self, position: Array) -> tuple[float, Array]:
        self.move_to(position)
        molecule, team = Molecule(self.problem, self.variables), self.problem.team
        shares = team.accumulate(
            partial(self._visit, molecule),
            self.problem.chunks(self.variables, self.rows),
            lambda: _Sums(Forces(molecule)),
        )
        small = (
            by_thread for each in team.peers.gather([s.small for s in shares]) for by_thread in each
        )
        value, *others = (np.sum(column, 0) for column in zip(*chain(*small), strict=True))
        gradient = self.gradient([share.forces for share in shares], others)
        return value - position @ self.prior_pull() / 2, gradient

    def prior_pull(self) -> Array:
        return np.concatenate(
            [group.prior_product(group.parameters).ravel() for group in self.groups]
        )

    def gradient(self, forces: Sequence[Forces], copies: Sequence[Array] = ()) -> Array:
        """From the shares of the forces, and the copies' terms. It sets `moments`."""
        sums = [*(term for body in self.bodies for term in parameter_terms(forces, body)), *copies]
        self.moments = sums[1::2]
        return np.concatenate([slope.ravel() for slope in sums[::2]]) - self.prior_pull()

    def _visit(self, molecule: Molecule, chunk: Chunk, sums: _Sums) -> None:
        batch, images = molecule.open(chunk)
        prediction, contrast = molecule.predict(batch), batch.particles.contrast
        residual = subtract(images, prediction, contrast)
        small = [log_likelihood(*overlaps(images, prediction), contrast).sum()]
        sums.forces.add(batch, contrast, residual, self.bodies)
        for copy in self.copies:
            weights = molecule.weights(copy.index, batch) * contrast[:, None]
            small += copy.terms(molecule, batch, batch.spread(weights), by_exposure(residual))
        sums.small.append(small)

    def keep_moments(self) -> None:
        """Let the last evaluation shape the proposals from now on."""
        for group, moments in zip(self.groups, self.moments, strict=True):
            group.moments = moments / len(self.rows)

    def covariance(self) -> "Stacked":
        """About the posterior's."""
        return Stacked(
            self, [group.covariance(group.moments * len(self.rows)) for group in self.groups]
        )


@dataclass(frozen=True)
class Stacked:
    """A preconditioner of independent groups."""

    target: PlacementTarget
    shapes: list[Preconditioner]

    def apply(self, vector: Array) -> Array:
        pieces = zip(self.shapes, self.target.split(vector), strict=True)
        return np.concatenate([shape.apply(piece) for shape, piece in pieces])

    def draw(self, rng: np.random.Generator) -> Array:
        return np.concatenate([shape.draw(rng) for shape in self.shapes])


class Placements:
    """One step of MALA, the paper's equation (19), shaped by what the warm-up found."""

    def step(self, sweep: Sweep) -> Outcome:
        target = PlacementTarget(
            sweep.problem, sweep.variables, sweep.training, sweep.problem.free_poses
        )
        if not target:
            return Outcome("placements")
        point = evaluate(target, target.position)
        if not all(group.moments.size for group in target.groups):
            target.keep_moments()
        step = _STEP * len(point.position) ** (-1 / 4)
        point, acceptance = mala(
            sweep.variables.rng(Stream.PLACEMENTS), target, point, step, target.covariance()
        )
        target.move_to(point.position)
        return Outcome("placements", acceptance)
