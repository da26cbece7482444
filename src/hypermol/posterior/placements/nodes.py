"""The nodes that carry a flow: where they lie, how they blend, and the springs between them."""

import numpy as np
import scipy.sparse
from scipy.ndimage import map_coordinates
from scipy.spatial import KDTree

from hypermol.arrays import Array

SPACING = 18.0  # Å: about a small domain's radius. Nodes 14 Å apart recover no more
_COUNTS = 24, 500  # of nodes: enough to bend a small part, and few enough for dense algebra
_WIDTH = 0.6  # of a node's Gaussian weight, in spacings: the narrowest that leaves no steps
_NEIGHBOURS = 14  # nodes that reach a point
_LINK = 1.6  # spacings: nodes closer than this are joined
_SHEAR = 0.15  # a spring's stiffness across over that along: turning a domain is cheap, not free
_LOOSE = 0.1  # stiffness of a link through solvent: a floor, where density is disconnected
_DRIFT = 0.01  # of a spring: what holds each node to its own place


def lay_nodes(points: Array, voxel: float) -> tuple[Array, float]:
    """Nodes (N, 3) spread evenly among the points (M, 3) of a grid, and their spacing in Å."""
    volume = len(points) * voxel**3
    count = min(int(np.clip(volume / SPACING**3, *_COUNTS)), len(points))
    chosen, gaps = [0], np.full(len(points), np.inf)
    for _ in range(count - 1):
        gaps = np.minimum(gaps, np.square(points - points[chosen[-1]]).sum(1))
        chosen.append(int(gaps.argmax()))
    nodes = points[chosen]
    for _ in range(10):  # of Lloyd's steps
        owners = KDTree(nodes).query(points)[1]
        sums = np.stack([np.bincount(owners, column, count) for column in points.T], 1)
        nodes = (sums + nodes) / (np.bincount(owners, minlength=count)[:, None] + 1)
    return nodes, float(np.cbrt(volume / count))


def blend(nodes: Array, spacing: float, points: Array) -> scipy.sparse.csr_array:
    """(M, N) each point's weights on the nodes. They sum to 1, and are continuous in the point."""
    count = min(_NEIGHBOURS, len(nodes))
    distances, near = KDTree(nodes).query(points, range(1, count + 2))
    weights = np.exp((distances[:, :1] ** 2 - distances**2) / (2 * (_WIDTH * spacing) ** 2))
    weights = weights[:, :-1] - weights[:, -1:] + 1e-9
    weights = (weights / weights.sum(1, keepdims=True)).astype(np.float32)
    rows = np.arange(0, weights.size + 1, count)
    return scipy.sparse.csr_array(
        (weights.ravel(), near[:, :-1].ravel(), rows), (len(points), len(nodes))
    )


def springs(nodes: Array, spacing: float, solid: Array, voxel: float) -> Array:
    """An elastic energy (3N, 3N) of displacements, all x first, in units of one spring.

    `solid` (n, n, n) runs from 0 in solvent to 1 within the molecule.
    """
    i, j = KDTree(nodes).query_pairs(_LINK * spacing, output_type="ndarray").T
    along = nodes[j] - nodes[i]
    stops = nodes[i] + np.linspace(0.25, 0.75, 3)[:, None, None] * along
    held = map_coordinates(solid, (stops[..., ::-1] / voxel + len(solid) // 2).T, order=1).min(1)
    along /= np.maximum(np.linalg.norm(along, axis=1, keepdims=True), 1e-9)
    blocks = along[:, :, None] * along[:, None] + _SHEAR * np.eye(3)
    blocks *= held.clip(_LOOSE, 1)[:, None, None]
    energy = np.zeros((len(nodes), len(nodes), 3, 3))
    energy[i, j] = energy[j, i] = -blocks
    diagonal = np.arange(len(nodes))
    energy[diagonal, diagonal] = _DRIFT * np.eye(3) - energy.sum(1)
    return energy.transpose(2, 0, 3, 1).reshape(3 * len(nodes), -1)


def rigid_fields(points: Array) -> Array:
    """(6, 3, M) how small turns about x, y and z, then shifts along them, move points (M, 3)."""
    turns = np.cross(np.eye(3)[:, None], points).swapaxes(1, 2)
    return np.concatenate([turns, np.broadcast_to(np.eye(3)[..., None], turns.shape)])
