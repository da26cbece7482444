"""The projector of a domain in a tree whose root bends.

Its point r goes to T(r) + Σ z_k U_k(r): the bend is read where the point lies at rest, and added
after all turns. T is the *carriage* of its cloud, whose fields lie along the root's axes.
"""

from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.backend import Backend
from hypermol.parallel.team import Team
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
        self.rigid, self._turn, self._mean = rigid, home[0], channels[0]
        blend = flow.blend_on(rigid.grid, home)
        machine = flow.spacing, backend, team.threads
        self.points = Points(rigid.grid, channels, flow.fields(blend), blend, *machine)

    @cached_property
    def _bends(self) -> tuple[Array, Array]:
        """The twists (6, K) that fit the bends, and the mean square (K, K) that is left, in Å²."""
        points = self.points
        squares = np.square(np.gradient(self._mean)).sum(0)[points.inside] + np.float32(1e-30)
        root = np.sqrt(squares / squares.sum())  # a shift shows where the map has slopes
        fields = rigid_fields(points.points @ self._turn.T), points.cloud.modes[..., : len(root)]
        basis, moves = ((rows * root).reshape(len(rows), -1) for rows in fields)
        twists = np.linalg.lstsq(basis @ basis.T, basis @ moves.T)[0]
        strains = moves - twists.T @ basis
        return twists, strains @ strains.T

    def bent(self, viewpoint: Viewpoint) -> Viewpoint:
        """That of the points: from the root's axes, about the domain's own centre."""
        if "bent" not in viewpoint.memo:
            assert viewpoint.bend is not None
            axes, amplitudes = viewpoint.bend
            carriages = np.zeros((len(axes), 1, 3, 4), np.float32)
            carriages[:, 0, :, :3] = axes.mT @ self.rigid.orientation(viewpoint)
            viewpoint.memo["bent"] = replace(
                viewpoint,
                axes=axes,
                center=viewpoint.memo["center"],
                amplitudes=amplitudes,
                bend=None,
                carriages=carriages,
            )
        return viewpoint.memo["bent"]

    def orientation(self, viewpoint: Viewpoint) -> Array:
        return self.rigid.orientation(viewpoint)

    def project(self, viewpoint: Viewpoint, weights: Array, out: Array) -> None:
        self.points.project(self.bent(viewpoint), weights, out)

    def zeros(self) -> Array:
        return self.points.zeros()

    def backproject(
        self, total: Array, viewpoint: Viewpoint, weights: Array, images: Array
    ) -> None:
        self.points.backproject(total, self.bent(viewpoint), weights, images)

    def volumes(self, totals: list[Array]) -> Array:
        return self.points.volumes(totals)

    def statistics(self, viewpoint: Viewpoint, images: Array) -> tuple[Array, Array]:
        return self.points.statistics(self.bent(viewpoint), images)

    def add_slopes(self, viewpoint: Viewpoint, weights: Array, out: Array) -> None:
        self.points.add_slopes(self.bent(viewpoint), weights, out)

    def pose_jacobian(self, viewpoint: Viewpoint) -> Array | None:
        return self.rigid.pose_jacobian(viewpoint)

    def pose_curvature(self, viewpoint: Viewpoint, weights: Array) -> Array:
        """(n, 5, 5) the Gram matrix by the carriage."""
        return self.rigid.pose_curvature(viewpoint) * weights[:, :1, None] ** 2

    def bend_terms(self, viewpoint: Viewpoint, gram: Array) -> tuple[Array, Array]:
        """The change of pose (n, 5, K) nearest to each bend, and the curvature of what is left."""
        bent, (twists, strain) = self.bent(viewpoint), self._bends
        left = np.multiply.outer((gram[:, 3, 3] + gram[:, 4, 4]) / 3, strain)
        return rigid_jacobian(bent.axes, bent.axes, bent.center) @ twists, left

    def by_particle(
        self, viewpoint: Viewpoint, weights: Array, residual: Array, posed: bool
    ) -> tuple[Array, Array]:
        exact, carriage = self.points.gradient(self.bent(viewpoint), weights, residual)
        gram, jacobian = self.pose_curvature(viewpoint, weights), self.pose_jacobian(viewpoint)
        same = np.broadcast_to(np.eye(5), gram.shape)
        steps = same[..., :0] if jacobian is None else jacobian @ self.rigid.placement.parameters.T
        chain = np.concatenate([same[..., : 5 * posed], steps], 2)
        gradient = np.c_[exact[:, : 5 * posed], np.vecmat(carriage[:, 0], steps)]
        return gradient, chain.mT @ gram @ chain

    def by_parameters(
        self, viewpoint: Viewpoint, weights: Array, residual: Array, total: Any = None
    ) -> tuple[Array, Array]:
        carriage = self.points.gradient(self.bent(viewpoint), weights, residual, by_mass=total)[1]
        jacobian = self.pose_jacobian(viewpoint)
        assert jacobian is not None
        gram = self.pose_curvature(viewpoint, weights)
        return step_terms(viewpoint.amplitudes, jacobian, carriage[:, 0], gram)

    def parameter_gradient(self, forces: Array) -> Array:
        return forces
