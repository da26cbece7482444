"""What every kind of placement answers, and the names by which a model file asks for one.

A placement is linear in its parameters (J, D): a particle whose state has the amplitudes a (J,) is
at the *step* a @ parameters, and the placement says where a step (D,) takes each point.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Protocol, Self, TypeVar

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.backend import Backend
from hypermol.imaging.lattice import pad_pixels
from hypermol.imaging.rotations import cross
from hypermol.mcmc.preconditioners import Preconditioner
from hypermol.model.components import MOTIONS
from hypermol.parallel.team import Team
from hypermol.posterior.densities import Density
from hypermol.posterior.grids import Grid

DIFFERENTIATED = "differentiated"  # in a `memo`: derivatives will be asked for after the images
_CURVATURE_PIXELS = 250  # give it to a tenth, and so a posterior deviation to a twentieth


@dataclass
class Viewpoint:
    """How n images see one part. Only here does a particle's state meet an image's pose and CTF.

    The part's frame is where the parts that carry it have put it, before its own placement.
    """

    k: Array  # (2, P) 1/Å
    index: Array  # (P', 2) the same pixels on the lattice, without padding
    transfer: Array  # (n, P)
    axes: Array  # (n, 3, 3) from the part's frame to the image's
    center: Array  # (n, 3) Å: its centre, in the image's frame
    origins: Array  # (n, 2) Å, that go with k
    amplitudes: Array  # (n, J)
    # In a tree that bends: the root's `axes`, and its amplitudes (n, K).
    bend: tuple[Array, Array] | None = None
    exposures: int = 1  # so many images in a row show one particle
    carriages: Array | None = None  # (n, S, 3, 4) of a cloud whose points are in runs
    memo: dict[str, Any] = field(default_factory=dict, init=False)  # for the projector

    def sparse(self) -> tuple[int, Array, Array]:
        """A step, and k and the transfer at one pixel in so many: enough to tell a curvature."""
        step = max(len(self.index) // _CURVATURE_PIXELS, 1)
        return step, pad_pixels(self.k[:, ::step]), pad_pixels(self.transfer[:, ::step])


class Projector(Protocol):
    """A body's images for one pass: the operator A of the paper's equations (6) and (22).

    A pose has five coordinates: a turn of the whole molecule about the image's axes, then the
    origin. Weights (n, Q) are those of the channels.
    """

    def orientation(self, viewpoint: Viewpoint) -> Array:
        """(n, 3, 3) from the body's frame to the image's, as far as that is one matrix."""

    def project(self, viewpoint: Viewpoint, weights: Array, out: Array) -> None:
        """Add the images to `out` (n, 2, P)."""

    def zeros(self) -> Any:
        """An empty sum to back-project into."""

    def backproject(self, total: Any, viewpoint: Viewpoint, weights: Array, images: Array) -> None:
        """Add the adjoint of `project` to such a sum."""

    def volumes(self, totals: list[Any]) -> Array:
        """Some sums, added up as channels (Q, n, n, n). They and the projector are used up."""

    def statistics(self, viewpoint: Viewpoint, images: Array) -> tuple[Array, Array]:
        """Inner products of the channels' images with these (n, Q), and with each other."""

    def add_slopes(self, viewpoint: Viewpoint, weights: Array, out: Array) -> None:
        """Add `Backend.derivatives` (n, 3, 2, P), about the molecule's centre."""

    def by_particle(
        self, viewpoint: Viewpoint, weights: Array, residual: Array, posed: bool
    ) -> tuple[Array, Array]:
        """The images' derivatives by the amplitudes, after those by the pose if `posed`.

        Gives their inner products with the residual (n, d), and roughly with each other (n, d, d).
        """

    def by_parameters(
        self, viewpoint: Viewpoint, weights: Array, residual: Array, total: Any = None
    ) -> tuple[Array, Array]:
        """The same by the parameters, summed over the images: *forces*, and *moments*.

        Given a `total`, it also back-projects the residual into that.
        """

    def parameter_gradient(self, forces: Array) -> Array:
        """(J, D) from a sum of forces."""


class Placement(Protocol):
    """The parameters of a body's motion, with their Gaussian prior."""

    parameters: Array  # (J, D)
    moments: Array  # per particle, as the warm-up left them

    @classmethod
    def start(cls, count: int, grid: Grid, density: Density, anchored: bool) -> Self:
        """At rest, with `count` amplitudes. Unless `anchored`, poses can take up a rigid motion."""

    def bind(self, grid: Grid, channels: Array, backend: Backend, team: Team) -> Projector:
        """The projector of these channels."""

    def extent(self, grid: Grid) -> Array | None:
        """(n, n, n) bool: where the body may have density, if that is less than its support."""

    def tune(self, grid: Grid, density: Density) -> None:
        """Follow the density as the warm-up changes it."""

    def prior_product(self, parameters: Array) -> Array:
        """The prior's precision times parameters (J, D)."""

    def covariance(self, moments: Array) -> Preconditioner:
        """About the posterior's, of the flat parameters, from images with these summed moments."""

    def scatter(self, size: float, rng: np.random.Generator) -> Array:
        """Random parameters that move the body by about `size` Å, from which motions can grow."""

    def displacements(self, points: Array) -> Array:
        """(J, 3, M) to first order, how each amplitude moves the points (M, 3), in Å."""

    def stored_row(self, amplitudes: Array) -> Array:
        """(n, 6 + F) as a run stores it: a turn and a shift, then the `stored_fields`' weights."""

    def stored_fields(self, points: Array) -> Array:
        """(F, 3, M) displacements of the points (M, 3), in Å."""


P = TypeVar("P", bound=type[Placement])
PLACEMENTS: dict[str, type[Placement]] = {}


def motion(*names: str) -> Callable[[P], P]:
    """Let a model ask for a placement as `motion = name`."""

    def enter(kind: P) -> P:
        for name in names:
            PLACEMENTS[name] = kind
            MOTIONS.setdefault(name, False)
        return kind

    return enter


def rigid_jacobian(turns: Array, shifts: Array, center: Array) -> Array:
    """(n, 5, 6): the change of pose that equals a turn about a centre (n, 3), and a shift.

    Their axes in the image's frame are the columns of `turns` and `shifts` (n, 3, 3).
    """
    jacobian = np.zeros((len(center), 5, 6))
    jacobian[:, :3, :3], jacobian[:, 3:, 3:] = turns, -shifts[:, :2]
    jacobian[:, 3:, :3] = cross(turns.mT, center[:, None]).mT[:, :2]
    return jacobian
