"""Placements that take the whole body through one matrix and one shift.

Its image is then still a central slice. A new kind needs only its `deviations` and its `transform`.
"""

from dataclasses import dataclass, field, replace
from typing import Any, Self

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.backend import Backend, View
from hypermol.mcmc.preconditioners import Dense, Preconditioner
from hypermol.parallel.team import Team
from hypermol.posterior.densities import Density, unknown
from hypermol.posterior.grids import Grid
from hypermol.posterior.likelihood import inner
from hypermol.posterior.placements.frames import chained
from hypermol.posterior.placements.protocol import Viewpoint
from hypermol.posterior.tables import Tables
from hypermol.schema import stored

KEYS = "parameters radius moments"  # under which every such placement is stored
_DIFFERENCE = 2e-3  # of a step's prior deviation, in finite differences


@stored("fixed", KEYS)
@dataclass
class Affine:
    """By itself it has no parameters, and leaves the body where it is."""

    parameters: Array = field(default_factory=lambda: np.zeros((0, 0)))
    radius: float = 1.0  # Å, of the body
    moments: Array = field(default_factory=unknown)  # (J D, J D) Gauss-Newton

    @staticmethod
    def deviations(radius: float) -> Array:
        """(D,) of the prior on a step: one that would take the body far."""
        return np.zeros(0)

    def transform(self, steps: Array) -> tuple[Array, Array]:
        """Matrices (n, 3, 3) and shifts (n, 3) in Å: a point p goes to matrix @ p + shift."""
        return np.tile(np.eye(3), (len(steps), 1, 1)), np.zeros((len(steps), 3))

    def pose_jacobian(self, steps: Array, axes: Array, center: Array) -> Array | None:
        """(n, 5, D) if a small step equals a change of pose, which spares finite differences."""
        return None

    @classmethod
    def start(cls, count: int, grid: Grid, density: Density, anchored: bool) -> Self:
        return cls(np.zeros((count, len(cls.deviations(grid.spec.radius)))), grid.spec.radius)

    def bind(self, grid: Grid, channels: Array, backend: Backend, team: Team) -> "Slices":
        return Slices(self, grid, channels, backend, team)

    def extent(self, grid: Grid) -> Array | None:
        return None

    def tune(self, grid: Grid, density: Density) -> None:
        pass

    def prior_product(self, parameters: Array) -> Array:
        return parameters / self.deviations(self.radius) ** 2

    def covariance(self, moments: Array) -> Preconditioner:
        prior = self.prior_product(np.ones_like(self.parameters))
        return Dense.from_precision(moments + np.diag(prior.ravel()))

    def scatter(self, size: float, rng: np.random.Generator) -> Array:
        scale = self.deviations(self.radius) * size / self.radius
        return scale * rng.standard_normal(self.parameters.shape)

    def displacements(self, points: Array) -> Array:
        matrices, shifts = self.transform(_DIFFERENCE * self.parameters)
        return ((matrices - np.eye(3)) @ points.T + shifts[..., None]) / _DIFFERENCE

    def stored_row(self, amplitudes: Array) -> Array:
        matrices, shifts = self.transform(amplitudes @ self.parameters)
        both = np.concatenate([matrices - np.eye(3), shifts[..., None]], 2)
        return np.c_[np.zeros((len(both), 6)), both.reshape(-1, 12)]

    def stored_fields(self, points: Array) -> Array:
        return np.eye(12).reshape(12, 3, 4) @ np.c_[points, np.ones(len(points))].T


def summed_terms(amplitudes: Array, gradient: Array, gram: Array) -> tuple[Array, Array]:
    """Forces (J, D) and moments (J D, J D), from gradients and Gram matrices by a step."""
    pairs, size = amplitudes[:, :, None] * amplitudes[:, None], amplitudes.shape[1] * gram.shape[1]
    moments = np.tensordot(pairs, gram, (0, 0)).swapaxes(1, 2)
    return amplitudes.T @ gradient, moments.reshape(size, size)


def step_terms(
    amplitudes: Array, jacobian: Array, gradient: Array, gram: Array
) -> tuple[Array, Array]:
    """The same from those by the pose (n, 5), which a step changes by `jacobian` (n, 5, D)."""
    return summed_terms(amplitudes, np.vecmat(gradient, jacobian), jacobian.mT @ gram @ jacobian)


class Slices:
    """The projector of such a body: the Fourier slice theorem, the paper's equation (6)."""

    def __init__(
        self, placement: Affine, grid: Grid, channels: Array, backend: Backend, team: Team
    ) -> None:
        self.placement, self.grid, self.backend, self.team = placement, grid, backend, team
        self.count, self.table = len(channels), backend.upload(grid.to_table(channels, team))
        self._sums = Tables(backend, team, grid.half, self.count)

    def _look(self, viewpoint: Viewpoint, steps: Array) -> tuple[View, Array]:
        """The kernels' view at some steps, and the body's centre (n, 3) in the image's frame."""
        axes, center = viewpoint.axes, viewpoint.center
        if steps.size:
            axes, center = chained(axes, center, *self.placement.transform(steps))
        frames = (axes * self.grid.nodes_per_frequency).astype(np.float32)
        offsets = (center[:, :2] - viewpoint.origins).astype(np.float32)
        return View(viewpoint.k, frames, offsets, viewpoint.transfer), center

    def _view(self, viewpoint: Viewpoint) -> View:
        if "view" not in viewpoint.memo:
            steps = viewpoint.memo["steps"] = viewpoint.amplitudes @ self.placement.parameters
            viewpoint.memo["view"], viewpoint.memo["center"] = self._look(viewpoint, steps)
        return viewpoint.memo["view"]

    def orientation(self, viewpoint: Viewpoint) -> Array:
        return self._view(viewpoint).frames / self.grid.nodes_per_frequency

    def project(self, viewpoint: Viewpoint, weights: Array, out: Array) -> None:
        self.backend.project(self.table, self._view(viewpoint), weights, out)

    def zeros(self) -> Any:
        return self._sums.zeros()

    def backproject(self, total: Any, viewpoint: Viewpoint, weights: Array, images: Array) -> None:
        self._sums.add(total, self._view(viewpoint), weights, images)

    def volumes(self, totals: list[Any]) -> Array:
        """Tables set a run's peak memory, so each goes as soon as it can."""
        self.table = None
        return self.grid.from_table(self._sums.total(totals), self.team)

    def statistics(self, viewpoint: Viewpoint, images: Array) -> tuple[Array, Array]:
        if self.count > 1:
            return self.backend.statistics(self.table, self._view(viewpoint), images, self.count)
        alone = np.zeros_like(images)
        self.project(viewpoint, np.ones((len(images), 1)), alone)
        return inner(alone, images)[:, None], inner(alone, alone)[:, None, None]

    def add_slopes(self, viewpoint: Viewpoint, weights: Array, out: Array) -> None:
        view = self._view(viewpoint)
        self.backend.derivatives(self.table, view, weights, viewpoint.memo["center"], out)

    def pose_curvature(self, viewpoint: Viewpoint) -> Array:
        """(n, 5, 5) about the mean density's Gram matrix by the pose."""
        if "gram" not in viewpoint.memo:
            step, k, transfer = viewpoint.sparse()
            view, count = replace(self._view(viewpoint), k=k, transfer=transfer), len(transfer)
            blank, levers = np.zeros((count, 2, k.shape[1]), np.float32), viewpoint.memo["center"]
            terms = self.backend.pose_terms(self.table, view, np.ones((count, 1)), levers, blank)
            viewpoint.memo["gram"] = step * terms[1]
        return viewpoint.memo["gram"]

    def pose_jacobian(self, viewpoint: Viewpoint) -> Array | None:
        """The placement's, at the viewpoint's steps."""
        if "jacobian" not in viewpoint.memo:
            self._view(viewpoint)
            steps, center = viewpoint.memo["steps"], viewpoint.memo["center"]
            viewpoint.memo["jacobian"] = self.placement.pose_jacobian(steps, viewpoint.axes, center)
        return viewpoint.memo["jacobian"]

    def by_pose(self, viewpoint: Viewpoint, weights: Array, residual: Array) -> tuple[Array, Array]:
        """As `by_particle`, by the pose alone."""
        view = self._view(viewpoint)
        return self.backend.pose_terms(
            self.table, view, weights, viewpoint.memo["center"], residual
        )

    def _by_steps(
        self, viewpoint: Viewpoint, weights: Array, residual: Array
    ) -> tuple[Array, Array]:
        """As `by_particle`, by the pose and the D coordinates of the step."""
        count, size = len(residual), self.placement.parameters.shape[1]
        (gradient, gram), steps = (
            self.by_pose(viewpoint, weights, residual),
            viewpoint.memo["steps"],
        )
        jacobian = self.pose_jacobian(viewpoint)
        if jacobian is not None:
            both = np.concatenate([np.broadcast_to(np.eye(5), (count, 5, 5)), jacobian], 2)
            return np.vecmat(gradient, both), both.mT @ gram @ both
        images = np.zeros((size, *residual.shape), np.float32)
        lengths = _DIFFERENCE * self.placement.deviations(self.placement.radius)
        for out, length, way in zip(images, lengths, np.eye(size), strict=True):
            for signed in (length, -length):
                view = self._look(viewpoint, steps + signed * way)[0]
                self.backend.project(self.table, view, weights / (2 * signed), out)
        flat = images.reshape(size, count, residual[0].size).swapaxes(0, 1)
        curvature = np.zeros((count, 5 + size, 5 + size))
        curvature[:, :5, :5], curvature[:, 5:, 5:] = gram, flat @ flat.mT
        return np.c_[gradient, np.matvec(flat, residual.reshape(count, -1))], curvature

    def by_particle(
        self, viewpoint: Viewpoint, weights: Array, residual: Array, posed: bool
    ) -> tuple[Array, Array]:
        gradient, gram = self._by_steps(viewpoint, weights, residual)
        parameters = self.placement.parameters
        chain = np.zeros((5 + len(parameters), gram.shape[1]))
        chain[:5, :5], chain[5:, 5:] = np.eye(5), parameters
        chain = chain if posed else chain[5:]
        return gradient @ chain.T, chain @ gram @ chain.T

    def by_parameters(
        self, viewpoint: Viewpoint, weights: Array, residual: Array, total: Any = None
    ) -> tuple[Array, Array]:
        if total is not None:
            self.backproject(total, viewpoint, weights, residual)
        gradient, gram = self._by_steps(viewpoint, weights, residual)
        return summed_terms(viewpoint.amplitudes, gradient[:, 5:], gram[:, 5:, 5:])

    def parameter_gradient(self, forces: Array) -> Array:
        return forces
