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
    """One part's. Curvatures, and slopes by its own step, are those of the domain unbent."""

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
        self.count, root = len(fields), np.sqrt(abs(channels[0][grid.mask > 0]) + 1e-30)
        basis, moves = (
            (rows * root).reshape(len(rows), -1) for rows in (rigid_fields(points), fields)
        )
        self.twists = np.linalg.lstsq(basis @ basis.T, basis @ moves.T)[
            0
        ]  # (6, K), that fit the bends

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

    def _by_pose(
        self, viewpoint: Viewpoint, weights: Array, residual: Array, **sums: Any
    ) -> tuple[Array, Array, Array]:
        """The gradients by the pose (n, 5) and the bend (n, K), and the pose's Gram matrix."""
        gradient = self.points.gradient(self._bent(viewpoint), weights, residual, **sums)
        if "gram" not in viewpoint.memo:  # at unit weight
            slopes = np.zeros((len(residual), 3, *residual.shape[1:]), np.float32)
            self.rigid.add_slopes(viewpoint, np.ones((len(residual), 1)), slopes)
            products = self.rigid.backend.pose_gram(viewpoint.k, slopes, residual)
            viewpoint.memo["gram"] = products[:, :5, :5]
        gram = viewpoint.memo["gram"] * weights[:, :1, None] ** 2
        return gradient[:, :5], gradient[:, 5 : 5 + self.count], gram

    def by_particle(
        self, viewpoint: Viewpoint, weights: Array, residual: Array, posed: bool
    ) -> tuple[Array, Array]:
        by_pose, by_bend, gram = self._by_pose(viewpoint, weights, residual)
        bent, chains = self._bent(viewpoint), [np.broadcast_to(np.eye(5), gram.shape)] * posed
        if (jacobian := self.pose_jacobian(viewpoint)) is not None:
            chains.append(jacobian @ self.rigid.placement.parameters.T)
        chains.append(rigid_jacobian(bent.axes, bent.axes, bent.center) @ self.twists)
        chain = np.concatenate(chains, 2)
        gradient = np.vecmat(by_pose, chain)
        gradient[:, -self.count :] = by_bend
        return gradient, chain.mT @ gram @ chain

    def by_parameters(
        self, viewpoint: Viewpoint, weights: Array, residual: Array, total: Any = None
    ) -> tuple[Array, Array]:
        gradient, _, gram = self._by_pose(viewpoint, weights, residual, by_mass=total)
        jacobian = self.pose_jacobian(viewpoint)
        assert jacobian is not None
        by_step = np.vecmat(gradient, jacobian), jacobian.mT @ gram @ jacobian
        return step_terms(viewpoint.amplitudes, *by_step)

    def parameter_gradient(self, forces: Array) -> Array:
        return forces

    def by_bend(self, viewpoint: Viewpoint, weights: Array, residual: Array) -> Array:
        """The forces (K, 3, M) on the flow's fields, summed over the images."""
        return self.points.by_parameters(self._bent(viewpoint), weights, residual)[0][: self.count]

    def bend_gradient(self, forces: Array) -> Array:
        """(K, D) by the flow's parameters, from a sum of such forces."""
        return self.points.parameter_gradient((self.turn @ forces).astype(np.float32))
