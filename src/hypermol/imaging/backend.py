"""The hot operations behind one interface: fused Numba kernels, or their plain torch twins.

A *table* holds Q Fourier volumes on a regular grid, complex (2h + 1, 2h + 1, h + 1, Q), indexed
[z, y, x] with the origin at [h, h, 0]; between nodes it is trilinear. *Images* are float32
(n, 2, P): the real and imaginary planes of a band of the lattice, whitened.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from itertools import pairwise
from typing import Any, Protocol

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging import kernels, single, splat

_ROWS, _COLUMNS = np.sort(np.indices((5, 5)), 0)[::-1]
_TRIANGLE = 5 + _ROWS * (_ROWS + 1) // 2 + _COLUMNS  # where `single.pose_terms` has a Gram matrix


@dataclass(frozen=True)
class View:
    """How n particles see one table. All arrays are C-contiguous float32.

    Pixel p of particle i shows channel q as
    transfer[i, p] * exp(-2πi k[:, p]·offsets[i]) * table_q(k[:, p] @ frames[i, :2]).
    """

    k: Array  # (2, P) 1/Å
    frames: Array  # (n, 3, 3) rows: the image's x, y and z axes in the table, in nodes per 1/Å
    offsets: Array  # (n, 2) where the table's centre appears, Å
    transfer: Array  # (n, P)


@dataclass(frozen=True)
class Cloud:
    """M points that each particle bends and weighs in its own way. All C-contiguous float32.

    M is a multiple of 16; padding has no mass. Voxels in raster order are the fastest.
    The points may be in S *runs*, such as domains, which each particle carries and weighs apart.
    """

    points: Array  # (3, M) x, y and z in Å about the part's centre
    masses: Array  # (Q, M)
    modes: Array  # (K, 3, M) Å per unit amplitude; K may be 0
    radius: float  # Å: a point seen farther from the centre along x or y is held at that distance
    starts: tuple[int, ...] = (0,)  # of the runs, each a multiple of 16
    carriages: Array | None = None  # (n, S, 3, 4): point p of a run is put at this times (p, 1)
    # (n, 4) int32, which a backend may use: `splat` notes which part of its canvas each image
    # covers, and a `gather` with the same view and amplitudes then works on that part alone.
    windows: Array | None = None

    @property
    def runs(self) -> list[slice]:
        return [slice(*pair) for pair in pairwise((*self.starts, self.points.shape[1]))]


class Backend(Protocol):
    """Tables are opaque once uploaded; everything else is a NumPy array."""

    def upload(self, table: Array) -> Any:
        """A complex table in this backend's own layout."""

    def zeros(self, half: int, channels: int) -> Any:
        """An empty table to back-project into."""

    def download(self, table: Any, channels: int) -> Array:
        """The inverse of `upload`."""

    def project(self, table: Any, view: View, weights: Array, out: Array) -> None:
        """Add to images `out` the channels' slices, summed with weights (n, Q)."""

    def backproject(self, table: Any, view: View, weights: Array, images: Array) -> None:
        """Add to the table the adjoint of `project`, applied to the images."""

    def by_slab(
        self, table: Any, view: View, weights: Array, images: Array, most: int
    ) -> list[Callable[[], None]]:
        """`backproject` in at most so many tasks, which write separate parts of the table."""

    def statistics(
        self, table: Any, view: View, images: Array, channels: int
    ) -> tuple[Array, Array]:
        """Inner products of the Q > 1 channels' slices with the images (n, Q), and (n, Q, Q)."""

    def derivatives(
        self, table: Any, view: View, weights: Array, levers: Array, out: Array
    ) -> None:
        """Add to `out` (n, 3, 2, P) the projection and two of its derivatives.

        With F(k) the transform in the image's frame, about a pivot from which the table's centre
        lies at levers (n, 3) Å, they are ∂F/∂kz and ky ∂F/∂kx - kx ∂F/∂ky.
        """

    def pose_gram(self, k: Array, slopes: Array, images: Array) -> Array:
        """Inner products (n, 7, 7) among seven images, made from the output of `derivatives`.

        They are the projection's derivatives by a turn about the image's x, y and z axes (radians)
        and by the origin's x and y (Å), the projection, and the given image.
        """

    def pose_terms(
        self, table: Any, view: View, weights: Array, levers: Array, images: Array
    ) -> tuple[Array, Array]:
        """The products of those five derivatives with the images (n, 5), and with each other."""

    def splat(
        self, cloud: Cloud, view: View, index: Array, weights: Array, amplitudes: Array, out: Array
    ) -> None:
        """Add to images `out` the cloud, weighed by weights (n, Q) and bent by amplitudes (n, K).

        The view's frames are plain rotations. Pixel p of particle i gains
        transfer[i, p] Σ_j m_ij exp(-2πi k[:, p]·(offsets[i] + frames[i, :2] @ r_ij)),
        with m_i = weights[i] @ masses and r_i = points + amplitudes[i] @ modes, but for the error
        of bilinear splatting on a `canvas.Canvas`. Only the first P' pixels are drawn: `index`
        (P', 2) has their integer (kx, ky), of which k is a linear map.

        With S runs the weights are (n, S Q), and the `carriages` take the points before they bend.
        """

    def gather(
        self,
        cloud: Cloud,
        view: View,
        index: Array,
        weights: Array,
        amplitudes: Array,
        images: Array,
        by_mass: Array | None = None,
        by_mode: Array | None = None,
        slopes: Array | None = None,
    ) -> None:
        """The exact derivatives of the inner product of the images with those of `splat`.

        Adds those by the masses to `by_mass` (Q, M) and by the modes to `by_mode` (K, 3, M). Writes
        `slopes` (n, 5 + K): by a turn w about the image's x, y and z axes (radians; frames become
        exp(w) @ frames), by the offset's x and y (Å), and by each amplitude. With
        `carriages`, 12 S more columns follow: by each of their entries.
        """


def pose_terms_by_slopes(
    backend: Backend, table: Any, view: View, weights: Array, levers: Array, images: Array
) -> tuple[Array, Array]:
    """`Backend.pose_terms`, by way of the `derivatives`."""
    slopes = np.zeros((len(images), 3, *images.shape[1:]), np.float32)
    backend.derivatives(table, view, weights, levers, slopes)
    products = backend.pose_gram(view.k, slopes, images)
    return products[:, :5, 6], products[:, :5, :5]


def _lanes(channels: int) -> int:
    """Complex numbers per node: one, or a cache line's worth."""
    return 1 if channels == 1 else 8


def table_bytes(half: int, channels: int) -> int:
    """The size of a table on the CPU."""
    lanes = _lanes(channels)
    return 8 * lanes * -(-channels // lanes) * (2 * half + 1) ** 2 * (half + 1)


@cache
def _slabs(side: int, count: int) -> list[tuple[int, int]]:
    """Ranges of planes with like shares of the pixels, whose density falls linearly with |z|."""
    shares = np.linspace(-1, 1, count + 1)
    heights = np.sign(shares) * (1 - np.sqrt(1 - np.abs(shares)))
    return list(pairwise(np.unique(np.rint((heights + 1) * side / 2)).astype(int).tolist()))


def _aligned_zeros(shape: tuple[int, ...]) -> Array:
    """Float32 zeros that start on a cache line, so that no node straddles two."""
    size = int(np.prod(shape))
    memory = np.zeros(size + 16, np.float32)
    start = -memory.ctypes.data % 64 // 4
    return memory[start : start + size].reshape(shape)


def _is_single(table: Array) -> bool:
    return bool(table.shape[-1] == 2)


def _as_tuple(view: View) -> tuple[Array, ...]:
    return view.k, view.frames, view.offsets, view.transfer


def _arguments(table: Array, view: View, weights: Array) -> tuple[Any, ...]:
    blocks, width = len(table), table.shape[-1]
    mix = np.zeros((len(weights), blocks * width // 2, 2), np.float32)
    mix[:, : weights.shape[1]] = weights[..., None]
    return table, (0,) * width, *_as_tuple(view), mix


class NumbaBackend:
    """The CPU default."""

    def upload(self, table: Array) -> Array:
        out = self.zeros(table.shape[2] - 1, table.shape[3])
        for block, nodes in enumerate(out.view(np.complex64)):
            channels = table[..., 8 * block : 8 * block + 8]
            nodes[..., : channels.shape[-1]] = channels
        return out

    def zeros(self, half: int, channels: int) -> Array:
        side, lanes = 2 * half + 1, _lanes(channels)
        return _aligned_zeros((-(-channels // lanes), side, side, half + 1, 2 * lanes))

    def download(self, table: Array, channels: int) -> Array:
        blocks = table.view(np.complex64)
        return (blocks[0] if len(blocks) == 1 else np.concatenate(blocks, -1))[..., :channels]

    def project(self, table: Array, view: View, weights: Array, out: Array) -> None:
        if _is_single(table):
            single.project(table, _as_tuple(view), weights[:, 0].astype(np.float32), out)
        else:
            kernels.project(*_arguments(table, view, weights), out)

    def backproject(self, table: Array, view: View, weights: Array, images: Array) -> None:
        kernels.backproject(*_arguments(table, view, weights), images)

    def by_slab(
        self, table: Array, view: View, weights: Array, images: Array, most: int
    ) -> list[Callable[[], None]]:
        whole = partial(kernels.backproject_slab, *_arguments(table, view, weights), images)
        return [partial(whole, *slab) for slab in _slabs(table.shape[1], most)]

    def statistics(
        self, table: Array, view: View, images: Array, channels: int
    ) -> tuple[Array, Array]:
        count, size = len(images), 8 * len(table)
        linear = np.zeros((count, size, 2), np.float32)
        pairs = np.zeros((count, size, size, 2), np.float32)
        kernels.statistics(
            table, view.k, view.frames, view.offsets, view.transfer, images, linear, pairs
        )
        gram = pairs[:, :channels, :channels, 0] + pairs[:, :channels, :channels, 1]
        if len(table) > 1:
            gram = np.where(np.tri(channels, dtype=bool), gram, gram.swapaxes(1, 2))
        return linear[:, :channels, 0] + linear[:, :channels, 1], gram

    def derivatives(
        self, table: Array, view: View, weights: Array, levers: Array, out: Array
    ) -> None:
        levers = np.ascontiguousarray(levers, np.float32)
        kernels.derivatives(*_arguments(table, view, weights), levers, out)

    def pose_gram(self, k: Array, slopes: Array, images: Array) -> Array:
        out = np.empty((len(images), 7, 7))
        kernels.pose_gram(k, slopes, images, out)
        return out

    def pose_terms(
        self, table: Array, view: View, weights: Array, levers: Array, images: Array
    ) -> tuple[Array, Array]:
        if not _is_single(table):
            return pose_terms_by_slopes(self, table, view, weights, levers, images)
        terms, levers = np.zeros((len(images), 20)), np.ascontiguousarray(levers, np.float32)
        single.pose_terms(table, _as_tuple(view), levers, images, terms)
        return terms[:, :5] * weights, terms[:, _TRIANGLE] * np.square(weights[..., None])

    def splat(
        self, cloud: Cloud, view: View, index: Array, weights: Array, amplitudes: Array, out: Array
    ) -> None:
        splat.splat(cloud, view, index, weights, amplitudes, out)

    def gather(
        self,
        cloud: Cloud,
        view: View,
        index: Array,
        weights: Array,
        amplitudes: Array,
        images: Array,
        by_mass: Array | None = None,
        by_mode: Array | None = None,
        slopes: Array | None = None,
    ) -> None:
        splat.gather(cloud, view, index, weights, amplitudes, images, by_mass, by_mode, slopes)
