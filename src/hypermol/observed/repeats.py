"""Rows that show the same image."""

import hashlib

import numpy as np

from hypermol.arrays import Array

_SIGNED_ROWS = 8  # of an image. Noise makes a few as telling as all, and they are quick to hash


def signatures(images: Array) -> Array:
    """(n,) 64-bit numbers that are equal for copies of an image (n, D, D), wherever they lie."""
    middle = images.shape[1] // 2
    strips = np.ascontiguousarray(images[:, max(middle - _SIGNED_ROWS // 2, 0) :][:, :_SIGNED_ROWS])
    digests = (hashlib.sha1(strip, usedforsecurity=False).digest()[:8] for strip in strips)
    return np.frombuffer(b"".join(digests), np.int64)


def first_rows(keys: Array) -> Array:
    """(N,) for each row, the first row that has the same key (N,)."""
    _, first, inverse = np.unique(keys, return_index=True, return_inverse=True)
    return first[inverse]
