"""Band-limited resampling of a small box into the working box.

The samples of a body stand for a function with no frequency beyond their own Nyquist cube. Its
transform is evaluated on the working box's lattice, so the result is periodic, as images are.
"""

import numpy as np
import scipy.fft

from hypermol.arrays import Array
from hypermol.imaging.nufft import spectrum_at

_EDGE = 1e-6  # cycles per sample: this close to Nyquist counts as on it


def place(
    values: Array, voxel_size: float, center: Array, rotation: Array, box: int, pixel_size: float
) -> Array:
    """The density (box, box, box), float32, of `values` (n, n, n) in their place.

    The point p of `values`, in Å from index n // 2, goes to center + rotation @ p.
    """
    center, rotation = np.asarray(center, float), np.asarray(rotation, float)
    if np.abs(rotation - rotation.round()).max() < 1e-9:
        return _place_upright(values, voxel_size, center, rotation.round(), box, pixel_size)
    return _place_turned(values, voxel_size, center, rotation, box, pixel_size)


def _passband(cycles: Array) -> Array:
    """1 below Nyquist, 0 above, and 1/2 on it, where +k and -k are one sample."""
    excess = np.abs(cycles) - 0.5
    return np.where(excess < -_EDGE, 1.0, np.where(excess <= _EDGE, 0.5, 0.0))


def _place_upright(
    values: Array, voxel_size: float, center: Array, rotation: Array, box: int, pixel_size: float
) -> Array:
    """One real (box, n) matrix per axis, for a rotation that only swaps and reverses axes."""
    values = np.transpose(values, 2 - np.abs(rotation).argmax(1)[::-1])
    k = np.arange(-(box // 2), box // 2 + 1) / (box * pixel_size)
    weight = _passband(k * max(voxel_size, pixel_size)) * voxel_size / (box * pixel_size)
    source = (np.arange(len(values)) - len(values) // 2) * voxel_size
    synthesis = np.exp(2j * np.pi * np.outer((np.arange(box) - box // 2) * pixel_size, k)) * weight
    x, y, z = (
        (synthesis @ np.exp(-2j * np.pi * np.outer(k, sign * source + c))).real.astype(np.float32)
        for c, sign in zip(center, rotation.sum(1), strict=True)
    )
    return np.tensordot(z, y @ (np.ascontiguousarray(values, np.float32) @ x.T), 1)


def _place_turned(
    values: Array, voxel_size: float, center: Array, rotation: Array, box: int, pixel_size: float
) -> Array:
    """A non-uniform FFT at the turned lattice, then an inverse FFT."""
    half = box // 2
    k = np.arange(-half, half + 1) / (box * pixel_size)
    axes = (k[None, None, half:], k[None, :, None], k[:, None, None])  # x, y, z
    cycles = [
        sum((a * r * voxel_size).astype(np.float32) for a, r in zip(axes, column, strict=True))
        for column in rotation.T
    ]
    inside = np.logical_and.reduce([np.abs(c) <= 0.5 + _EDGE for c in cycles])
    x, y, z = (np.asarray(c)[inside] for c in cycles)
    samples = spectrum_at(values, np.column_stack([x, y, z]))
    if voxel_size > pixel_size * (1 + _EDGE):  # otherwise the fold below halves the edge
        for c in (x, y, z):
            samples[np.abs(c) >= 0.5 - _EDGE] *= 0.5
    spectrum = np.zeros(inside.shape, np.complex64)
    spectrum[inside] = samples * (voxel_size / pixel_size) ** 3
    for axis, c in zip(axes, center, strict=True):
        spectrum *= np.exp(-2j * np.pi * axis * (c + half * pixel_size)).astype(np.complex64)
    if box % 2 == 0:
        spectrum[0] = (spectrum[0] + spectrum[-1]) / 2
        spectrum[:, 0] = (spectrum[:, 0] + spectrum[:, -1]) / 2
    return scipy.fft.irfftn(scipy.fft.ifftshift(spectrum[:box, :box], (0, 1)), (box,) * 3)


def blur(values: Array, sigma: float, size: int | None = None, step: float = 1.0) -> Array:
    """Volumes (..., n, n, n) under a Gaussian of `sigma` voxels, on `size` voxels of `step`."""
    count = values.shape[-1]
    size = size or count
    offsets = (np.arange(size) - size // 2)[:, None] * step - (np.arange(count) - count // 2)
    matrix = np.exp(-0.5 * (offsets / sigma) ** 2) / (sigma * np.sqrt(2 * np.pi))
    matrix = np.where(matrix > 1e-6, matrix, 0).astype(np.float32)
    planes = matrix @ (values.astype(np.float32, copy=False) @ matrix.T)
    flat = matrix @ planes.reshape(*values.shape[:-2], size * size)
    return flat.reshape(*values.shape[:-3], size, size, size)


def mirror_map(density: Array) -> Array:
    """A periodic map (..., n, n, n) mirrored in z about index n // 2."""
    return np.roll(density[..., ::-1, :, :], 1 - density.shape[-3] % 2, -3)
