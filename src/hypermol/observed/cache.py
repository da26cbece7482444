"""The images' Fourier pixels as 16-bit integers, in memory or streamed from a file."""

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.planes import unpack
from hypermol.spill import FileArray, Shelf


class Cache:
    """Every `stride`-th image: those that one process of a job visits.

    An image's pixels are stored as pairs in the lattice's order, so any band is one short read.
    """

    def __init__(self, count: int, pixels: int, stride: int, shelf: Shelf) -> None:
        self.stride, self.pairs = stride, shelf.zeros((-(-count // stride), pixels, 2), np.int16)
        self._later: dict[int, Array] = {}

    def write(self, rows: Array, planes: Array) -> None:
        """Store whole numbers (n, 2, P). That is quickest if they are a view of pairs."""
        self.pairs[rows // self.stride] = np.ascontiguousarray(planes.swapaxes(1, 2), np.int16)

    def expect(self, pieces: list[Array], pixels: int, ahead: int) -> None:
        """Announce a pass. Reading one piece of rows then fetches the one so many places ahead."""
        if isinstance(self.pairs, FileArray):
            self._later = {int(a[0]): b for a, b in zip(pieces, pieces[ahead:], strict=False)}
            for rows in pieces[:ahead]:
                self.pairs.expect(rows // self.stride, pixels)

    def read(self, rows: Array, scale: Array, gain: Array) -> Array:
        """Float32 planes (n, 2, P), times a scale per row (n,) and a gain per pixel (P,)."""
        if not isinstance(self.pairs, FileArray):
            return unpack(self.pairs, rows // self.stride, scale, gain)
        if len(rows) and (later := self._later.get(int(rows[0]))) is not None:
            self.pairs.expect(later // self.stride, len(gain))
        pairs = self.pairs.read(rows // self.stride, len(gain))
        return unpack(pairs, np.arange(len(rows)), scale, gain)

    def release(self) -> None:
        """Give the memory back. No image can be read after this."""
        del self.pairs
