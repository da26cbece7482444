"""The projector of a domain in a tree whose root bends.

Its point r goes to T(r) + Σ z_k U_k(r): the bend is read where the point lies at rest, and added
after all turns. The turns' matrix is nine more fields, linear in r, for the same kernels.
"""

from dataclasses import replace
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.backend import Backend
from hypermol.parallel.team import Team
from hypermol.posterior.grids import Grid
from hypermol.posterior.placements.affine import Slices, step_terms
from hypermol.posterior.placements.cloud import Points
from hypermol.posterior.placements.flow import Flow
from hypermol.posterior.placements.nodes import rigid_fields
from hypermol.posterior.placements.protocol import Viewpoint, rigid_jacobian


class Carried:
    """One part's. Its gradients are exact, and its curvatures about those of the domain unbent."""

    def __init__(
        self,
        rigid: Slices,
        channels: Array,
        flow: Flow,
        home: tuple[Array, Array],
        backend: Backend,
        team: Team,
    ) -> None:
        """`rigid` projects its mean density. `home` is as `Flow.blend_on` takes it."""
        grid: Grid = rigid.grid
        self.rigid, self.turn, points = rigid, home[0], grid.points(grid.mask > 0)
        blend = flow.blend_on(grid, home)
        fields = (self.turn.T @ flow.fields(blend)).astype(np.float32)
        linear = np.einsum("ac,mb->abcm", np.eye(3), points).reshape(9, 3, -1)
        modes = np.concatenate([fields, linear], dtype=np.float32)
        self.points = Points(grid, channels, modes, blend, flow.spacing, backend, team.threads)
        squares = np.square(np.gradient(channels[0])).sum(0)[grid.mask > 0] + np.float32(1e-30)
        root = np.sqrt(squares / squares.sum())  # a shift shows where the map has slopes
        basis, moves = (
            (rows * root).reshape(len(rows), -1) for rows in (rigid_fields(points), fields)
        )
        self.count = len(fields)
        self.twists = np.linalg.lstsq(basis @ basis.T, basis @ moves.T)[0]  # (6, K) fit the bends
        strains = moves - self.twists.T @ basis
        self.strain = strains @ strains.T  # (K, K) Å²: the mean square of what they leave

    def _bent(self, viewpoint: Viewpoint) -> Viewpoint:
        """That of the points, whose amplitudes are the bend's and then the turns' matrix."""
        if "bent" not in viewpoint.memo:
            assert viewpoint.bend is not None
            axes, amplitudes = viewpoint.bend
            turns = axes.mT @ self.rigid.orientation(viewpoint) - np.eye(3)
            viewpoint.memo["bent"] = replace(
                viewpoint,
                axes=axes,
                center=viewpoint.memo["center"],
                amplitudes=np.c_[amplitudes, turns.reshape(-1, 9)].astype(np.float32),
                bend=None,
            )
        return viewpoint.memo["bent"]

    def orientation(self, viewpoint: Viewpoint) -> Array:
        return self.rigid.orientation(viewpoint)

    def project(self, viewpoint: Viewpoint, weights: Array, out: Array) -> None:
        self.points.project(self._bent(viewpoint), weights, out)

    def zeros(self) -> Array:
        return self.points.zeros()

    def backproject(
        self, total: Array, viewpoint: Viewpoint, weights: Array, images: Array
    ) -> None:
        self.points.backproject(total, self._bent(viewpoint), weights, images)

    def volumes(self, totals: list[Array]) -> Array:
        return self.points.volumes(totals)

    def statistics(self, viewpoint: Viewpoint, images: Array) -> tuple[Array, Array]:
        return self.points.statistics(self._bent(viewpoint), images)

    def add_slopes(self, viewpoint: Viewpoint, weights: Array, out: Array) -> None:
        self.points.add_slopes(self._bent(viewpoint), weights, out)

    def pose_jacobian(self, viewpoint: Viewpoint) -> Array | None:
        return self.rigid.pose_jacobian(viewpoint)

    def _terms(
        self, viewpoint: Viewpoint, weights: Array, residual: Array, **sums: Any
    ) -> tuple[Array, Array, Array]:
        """Gradients by the pose and the bend (n, 5 + K), by the carriage (n, 5); a Gram matrix."""
        bent, split = self._bent(viewpoint), 5 + self.count
        gradient = self.points.gradient(bent, weights, residual, **sums)
        turns = bent.amplitudes[:, -9:].reshape(-1, 3, 3) + np.eye(3)
        torque = np.cross(turns, gradient[:, split:].reshape(-1, 3, 3), axis=1).sum(2)
        force = np.c_[-gradient[:, 3:5], np.zeros(len(gradient))]
        carriage = np.c_[
            np.matvec(bent.axes, torque) + np.cross(bent.center, force), gradient[:, 3:5]
        ]
        if "gram" not in viewpoint.memo:  # at unit weight
            slopes = np.zeros((len(residual), 3, *residual.shape[1:]), np.float32)
            self.rigid.add_slopes(viewpoint, np.ones((len(residual), 1)), slopes)
            products = self.rigid.backend.pose_gram(viewpoint.k, slopes, residual)
            viewpoint.memo["gram"] = products[:, :5, :5]
        return gradient[:, :split], carriage, viewpoint.memo["gram"] * weights[:, :1, None] ** 2

    def by_particle(
        self, viewpoint: Viewpoint, weights: Array, residual: Array, posed: bool
    ) -> tuple[Array, Array]:
        exact, carriage, gram = self._terms(viewpoint, weights, residual)
        bent, same = self._bent(viewpoint), np.broadcast_to(np.eye(5), gram.shape)
        jacobian, steps = self.pose_jacobian(viewpoint), same[..., :0]
        if jacobian is not None:
            steps = jacobian @ self.rigid.placement.parameters.T
        bends = rigid_jacobian(bent.axes, bent.axes, bent.center) @ self.twists
        chain = np.concatenate([same[..., : 5 * posed], steps, bends, same], 2)
        gradient = np.c_[exact[:, : 5 * posed], np.vecmat(carriage, steps), exact[:, 5:], carriage]
        curvature, knobs = chain.mT @ gram @ chain, slice(-5 - self.count, -5)
        curvature[:, knobs, knobs] += np.multiply.outer(
            (gram[:, 3, 3] + gram[:, 4, 4]) / 3, self.strain
        )
        return gradient, curvature

    def by_parameters(
        self, viewpoint: Viewpoint, weights: Array, residual: Array, total: Any = None
    ) -> tuple[Array, Array]:
        _, carriage, gram = self._terms(viewpoint, weights, residual, by_mass=total)
        jacobian = self.pose_jacobian(viewpoint)
        assert jacobian is not None
        by_step = np.vecmat(carriage, jacobian), jacobian.mT @ gram @ jacobian
        return step_terms(viewpoint.amplitudes, *by_step)

    def parameter_gradient(self, forces: Array) -> Array:
        return forces

    def by_bend(self, viewpoint: Viewpoint, weights: Array, residual: Array) -> Array:
        """The forces (K, 3, M) on the flow's fields, summed over the images."""
        return self.points.by_parameters(self._bent(viewpoint), weights, residual)[0][: self.count]

    def bend_gradient(self, forces: Array) -> Array:
        """(K, D) by the flow's parameters, from a sum of such forces."""
        return self.points.parameter_gradient((self.turn @ forces).astype(np.float32))
