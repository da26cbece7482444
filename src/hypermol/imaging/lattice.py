"""The Fourier pixels of an image that the likelihood uses, and their order."""

from dataclasses import dataclass
from functools import cache

import numpy as np
import scipy.fft

from hypermol.arrays import Array

LANES = 16  # pixels that the kernels take at once; rows of pixels are padded to a multiple


@dataclass(frozen=True)
class Lattice:
    """Half the Fourier plane without the origin, ring by ring, so that every band is a prefix.

    The other half repeats it, and the mean of an image says nothing once it has been normalised.
    """

    box: int
    index: Array  # (P, 2) integer kx, ky in cycles per box
    shell: Array  # (P,) rounded radius, 1 to box // 2, never decreasing

    def count(self, band: int) -> int:
        """How many pixels lie in shells 1 to `band`."""
        return int(np.searchsorted(self.shell, band, side="right"))

    def starts(self, band: int) -> Array:
        """(band + 1,) where each of shells 1 to `band` begins, and where the last ends."""
        return np.searchsorted(self.shell, np.arange(1, band + 2))

    def transform(self, images: Array) -> Array:
        """Complex (n, P) of images (n, D, D), D >= box, centred on D // 2.

        White noise of variance 1 comes out with power 1. A larger image is Fourier-cropped.
        """
        size = images.shape[-1]
        kx, ky = self.index.T
        centring = np.exp(2j * np.pi * np.arange(size) * (size // 2) / size) / size
        columns = scipy.fft.rfft(images)[..., : self.box // 2 + 1]
        spectra = scipy.fft.fft(columns, axis=1, overwrite_x=True).reshape(len(images), -1)
        spectra = spectra.take(ky % size * columns.shape[2] + kx, 1)
        spectra *= centring.astype(np.complex64)[(kx + ky) % size]
        return spectra


@cache
def lattice(box: int) -> Lattice:
    """The lattice of a box. The Nyquist row and column of an even box are left out."""
    reach = (box - 1) // 2
    ky, kx = np.mgrid[-reach : reach + 1, : reach + 1].reshape(2, -1)
    shell = np.rint(np.hypot(kx, ky)).astype(int)
    used = np.flatnonzero(((kx > 0) | (ky > 0)) & (shell <= box // 2))
    used = used[np.lexsort((np.arctan2(ky, kx)[used], shell[used]))]
    return Lattice(box, np.c_[kx, ky][used], shell[used])


def pad_pixels(values: Array) -> Array:
    """Float32 copy of (..., P), with zeros added to fill the kernels' last block."""
    count = values.shape[-1]
    padded = np.zeros((*values.shape[:-1], -(-count // LANES) * LANES), np.float32)
    padded[..., :count] = values
    return padded


def to_planes(values: Array) -> Array:
    """Complex (..., P) as the kernels take it: padded real and imaginary planes (..., 2, P')."""
    return pad_pixels(np.stack([values.real, values.imag], -2))
