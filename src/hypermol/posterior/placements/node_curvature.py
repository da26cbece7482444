"""How much one image says of a flow's nodes. That needs no images, only their gridded weights."""

import numpy as np
import scipy.fft
import scipy.linalg
from scipy.sparse import csr_array

from hypermol.arrays import Array
from hypermol.posterior.grids import Grid

# Spacings. Nodes further apart along an axis share no density, and the images hardly couple them.
_COUPLED = 3.5
_AT_ONCE = 4096  # frequencies


def _slopes(weight: Array, voxel: float) -> tuple[Array, Array]:
    """Where a weight (n, n, n // 2 + 1) counts, and there (3, F) its root times each slope."""
    n, used = len(weight), weight > 1e-4 * weight.max()
    cycles = np.fft.fftfreq(n, voxel)
    k = np.stack(np.meshgrid(cycles, cycles, abs(cycles[: n // 2 + 1]), indexing="ij"))[::-1, used]
    twice = np.where(k[0] > 0, 2, 1) * weight[used] / n**3
    return used, (2 * np.pi * k * np.sqrt(twice)).astype(np.float32)


def sharpness(grid: Grid, density: Array, weight: Array) -> float:
    """The curvatures of a plain shift of a map (n, n, n), summed over the three axes, in 1/Å²."""
    used, slopes = _slopes(weight, grid.voxel)
    return float(np.sum(abs(slopes * scipy.fft.rfftn(density)[used]) ** 2))


def node_curvature(
    grid: Grid, density: Array, weight: Array, blend: csr_array, nodes: Array, spacing: float
) -> Array:
    """(3N, 3N) the Gauss-Newton matrix of nodes (N, 3) that have a `blend` (M, N) on the voxels.

    A node moves only a small part of a large box. Such a box is folded to half its edge, which has
    an eighth of the frequencies, and the nodes that only the fold brings together are uncoupled.
    """
    step = 2 if grid.length > 4 * _COUPLED * spacing else 1
    n, inside, weights = grid.n // step, grid.mask > 0, blend.tocsc()
    used, slopes = _slopes(weight[::step, ::step, ::step], grid.voxel)
    places, masses = np.ravel_multi_index(np.nonzero(inside), (n,) * 3, "wrap"), density[inside]
    spectra = np.empty((len(nodes), used.sum()), np.complex64)
    for node, spectrum in enumerate(spectra):
        own = slice(*weights.indptr[node : node + 2])
        reached = weights.indices[own]
        volume = np.bincount(places[reached], masses[reached] * weights.data[own], n**3)
        spectrum[:] = scipy.fft.rfftn(volume.astype(np.float32).reshape(n, n, n))[used]
    curvature = np.zeros((nodes.size, nodes.size))
    for first in range(0, spectra.shape[1], _AT_ONCE):
        some = slice(first, first + _AT_ONCE)
        rows = (slopes[:, None, some] * spectra[:, some]).reshape(nodes.size, -1).view(np.float32)
        curvature += rows @ rows.T
    near = abs(nodes[:, None] - nodes).max(2) < grid.length / 4
    return curvature * np.tile(near, (3, 3)) if step > 1 else curvature


def principal_fields(curvature: Array, stiffness: Array) -> tuple[Array, Array]:
    """Curvatures (D,) along columns (D, D) that the stiffness makes orthonormal.

    Only the stiffness needs double precision, which takes twice as long.
    """
    root = scipy.linalg.lapack.dtrtri(scipy.linalg.cholesky(stiffness))[0].astype(np.float32)
    reduced = root.T @ curvature.astype(np.float32) @ root
    values, vectors = scipy.linalg.eigh(reduced, driver="evd")
    return np.maximum(values, 0).astype(float), (root @ vectors).astype(float)
