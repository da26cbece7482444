"""A body that bends: the deforming f(r, τ) of the paper's equation (26).

Each amplitude has a smooth field of displacements, blended from nodes. Mass is carried and never
made, which is the prior that the paper's section 3.3 asks for.
"""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import Self
from weakref import WeakKeyDictionary

import numpy as np
from scipy.ndimage import binary_dilation, gaussian_filter
from scipy.sparse import csr_array
from scipy.spatial import KDTree

from hypermol.arrays import Array
from hypermol.imaging.backend import Backend
from hypermol.parallel.team import Team
from hypermol.posterior.densities import Density, unknown
from hypermol.posterior.grids import Grid
from hypermol.posterior.placements.cloud import Points
from hypermol.posterior.placements.node_curvature import node_curvature, principal_fields, sharpness
from hypermol.posterior.placements.nodes import blend, lay_nodes, rigid_fields, springs
from hypermol.posterior.placements.protocol import motion
from hypermol.schema import stored

_STRETCH = 0.6  # Å by which a lone spring gives, per standard deviation of a knob
_DENSE, _SOLID = 0.12, 0.35  # of the densest place: nodes are laid, and springs at full strength
_EXTENT = 1.05  # spacings from the nearest node, within which there may be density
_HELD = 1e4  # springs' worth of stiffness against a rigid motion that poses would take up
# Of each node's own curvature. A swirl that leaves a map at rest unchanged does change a bent one,
# by up to 0.4 of that, and undamped steps along it diverge.
_DAMPING = 0.25
_STALE = 1.6  # factor in sharpness within which the curvature is only scaled, not worked out anew

_HOMES = 64  # of one grid whose blends are remembered: enough for the copies of any point group

_BLENDS: WeakKeyDictionary[Grid, dict[bytes, csr_array]] = WeakKeyDictionary()


@lru_cache(maxsize=2)
def _last_blend(spacing: float, nodes: bytes, points: bytes) -> csr_array:
    """Every draw of a flow is read at the same points."""
    return blend(np.frombuffer(nodes).reshape(-1, 3), spacing, np.frombuffer(points).reshape(-1, 3))


@dataclass(frozen=True)
class Separable:
    """The covariance of fields (J, D) whose precision is moments ⊗ curvature + 1 ⊗ stiffness."""

    axes: Array  # (J, J) the moments' eigenvectors
    vectors: (
        Array  # (D, D) columns that the stiffness makes orthonormal, and the curvature diagonal
    )
    variances: Array  # (J, D)

    def _expanded(self, coordinates: Array) -> Array:
        return (self.axes @ coordinates @ self.vectors.T).ravel()

    def apply(self, vector: Array) -> Array:
        coordinates = self.axes.T @ vector.reshape(self.variances.shape) @ self.vectors
        return self._expanded(coordinates * self.variances)

    def draw(self, rng: np.random.Generator) -> Array:
        return self._expanded(rng.standard_normal(self.variances.shape) * np.sqrt(self.variances))


@motion("flow")
@stored("flow", "parameters nodes spacing stiffness vectors curvatures moments sharpness")
@dataclass
class Flow:
    """A step is the displacement of every node in Å: all x, then all y, then all z."""

    parameters: Array  # (J, 3N)
    nodes: Array  # (N, 3) Å
    spacing: float  # Å
    stiffness: Array  # (3N, 3N) the prior's precision for one amplitude
    vectors: Array = field(default_factory=unknown)  # see `Separable`
    curvatures: Array = field(default_factory=unknown)  # (3N,) one image's, along the vectors
    moments: Array = field(default_factory=unknown)  # (J, J) of the amplitudes times the contrast
    sharpness: float = 0.0  # the curvature of a plain shift, when the others were worked out

    @classmethod
    def start(cls, count: int, grid: Grid, density: Density, anchored: bool) -> Self:
        smooth = gaussian_filter(density.channels[0], 4 / grid.voxel) * grid.mask
        smooth /= max(float(np.quantile(smooth[grid.mask > 0], 0.998)), 1e-30)
        dense = binary_dilation(smooth >= min(_DENSE, smooth.max())) & (grid.mask > 0)
        points = grid.points(dense)
        nodes, spacing = lay_nodes(points, grid.voxel)
        stiffness = springs(nodes, spacing, smooth / _SOLID, grid.voxel)
        if not anchored:
            masses = smooth[dense].clip(1e-6) @ blend(nodes, spacing, points)
            basis = np.linalg.qr((rigid_fields(nodes) * masses).reshape(6, -1).T)[0]
            stiffness += _HELD * basis @ basis.T
        return cls(np.zeros((count, nodes.size)), nodes, spacing, stiffness / _STRETCH**2)

    def blend_on(self, grid: Grid, home: tuple[Array, Array] | None = None) -> csr_array:
        """That of a grid's voxels, which is remembered while the grid is in use.

        A domain's grid has its rotation and centre in this flow's frame as its `home`.
        """
        turn, center = (np.eye(3), np.zeros(3)) if home is None else home
        key, known = np.r_[turn, [center], self.nodes].tobytes(), _BLENDS.setdefault(grid, {})
        if key not in known:
            if len(known) >= _HOMES:
                known.clear()
            points = grid.points(grid.mask > 0) @ turn.T + center
            known[key] = blend(self.nodes, self.spacing, points)
        return known[key]

    def fields(self, weights: csr_array) -> Array:
        """(J, 3, M) at the points that have these weights (M, N) on the nodes."""
        by_node = self.parameters.reshape(-1, len(self.nodes)).astype(np.float32)
        return (weights @ by_node.T).T.reshape(len(self.parameters), 3, weights.shape[0])

    def bind(self, grid: Grid, channels: Array, backend: Backend, team: Team) -> Points:
        weights = self.blend_on(grid)
        fields = self.fields(weights)
        return Points(grid, channels, fields, weights, self.spacing, backend, team.threads)

    def extent(self, grid: Grid) -> Array:
        points = grid.points(np.ones((grid.n,) * 3, bool))
        nodes = (self.nodes @ grid.spec.symmetry.mT).reshape(-1, 3)
        gaps = KDTree(nodes).query(points, distance_upper_bound=_EXTENT * self.spacing)[0]
        return np.isfinite(gaps).reshape((grid.n,) * 3)

    def tune(self, grid: Grid, density: Density) -> None:
        """Work out one image's mean Gauss-Newton matrix anew, if the map has changed much."""
        mean, before = density.channels[0], self.sharpness
        self.sharpness = sharpness(grid, mean, density.weight)
        if 1 / _STALE < (ratio := self.sharpness / (before + 1e-30)) < _STALE:
            self.curvatures = ratio * self.curvatures
            return
        nodes = self.blend_on(grid), self.nodes, self.spacing
        curvature = node_curvature(grid, mean, density.weight, *nodes)
        curvature += _DAMPING * np.diag(np.diag(curvature))
        self.curvatures, self.vectors = principal_fields(curvature, self.stiffness)

    def prior_product(self, parameters: Array) -> Array:
        return parameters @ self.stiffness

    def covariance(self, moments: Array) -> Separable:
        sizes, axes = np.linalg.eigh(moments)
        return Separable(axes, self.vectors, 1 / (np.outer(sizes.clip(0), self.curvatures) + 1))

    def scatter(self, size: float, rng: np.random.Generator) -> Array:
        drawn = rng.standard_normal(self.parameters.shape) @ self.vectors.T
        return drawn * size / np.sqrt(3 * np.mean(drawn**2, 1, keepdims=True))

    def displacements(self, points: Array) -> Array:
        places = (np.asarray(each, float).tobytes() for each in (self.nodes, points))
        return self.fields(_last_blend(self.spacing, *places))

    def stored_row(self, amplitudes: Array) -> Array:
        return np.pad(amplitudes, [(0, 0), (6, 0)])

    def stored_fields(self, points: Array) -> Array:
        return self.displacements(points)
