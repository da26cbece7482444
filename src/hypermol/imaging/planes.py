"""Single passes over images (n, 2, P), for what would take NumPy several."""

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.jit import compiled

loop = compiled(fastmath={"contract", "reassoc"})


@loop
def unpack(pairs: Array, rows: Array, scale: Array, gain: Array) -> Array:
    """Planes of some rows of integers (N, >= P, 2), times a scale (n,) and a gain (P,)."""
    out = np.empty((len(rows), 2, len(gain)), np.float32)
    for i, row in enumerate(rows):
        row_pairs, real, imag, factor = pairs[row].reshape(-1), out[i, 0], out[i, 1], scale[i]
        for p in range(len(gain)):
            real[p] = np.float32(row_pairs[2 * p]) * (factor * gain[p])
            imag[p] = np.float32(row_pairs[2 * p + 1]) * (factor * gain[p])
    return out


@loop
def subtract(images: Array, predictions: Array, contrast: Array) -> Array:
    """images - contrast * predictions, for contrasts (n,). They may have any number of planes."""
    out = np.empty_like(images)
    for i in range(len(images)):
        factor = np.float32(contrast[i])
        for plane in range(images.shape[1]):
            left, image, predicted = out[i, plane], images[i, plane], predictions[i, plane]
            for p in range(len(left)):
                left[p] = image[p] - factor * predicted[p]
    return out


@loop
def energy_by_image(images: Array, weights: Array) -> Array:
    """(n,) the squared magnitudes, summed over the pixels with weights (P,)."""
    out = np.empty(len(images))
    for i in range(len(images)):
        real, imag, total = images[i, 0], images[i, 1], np.float32(0)
        for p in range(len(weights)):
            total += weights[p] * (real[p] * real[p] + imag[p] * imag[p])
        out[i] = total
    return out


@loop
def energy_by_pixel(images: Array, chosen: Array) -> Array:
    """(P,) the squared magnitudes, summed over the images that are chosen (n,)."""
    out = np.zeros(images.shape[2], np.float32)
    for i in range(len(images)):
        if chosen[i]:
            real, imag = images[i, 0], images[i, 1]
            for p in range(len(out)):
                out[p] += real[p] * real[p] + imag[p] * imag[p]
    return out


def add_noise(images: Array, rng: np.random.Generator, size: float = 1.0) -> None:
    """Add normal noise of that deviation to both planes, by Box and Muller's vectorised method."""
    radius, angle = rng.random((2, len(images), images.shape[2]), np.float32)
    radius = np.sqrt(-2 * size**2 * np.log(1 - radius))
    angle *= 2 * np.pi
    images[:, 0] += radius * np.cos(angle)
    images[:, 1] += radius * np.sin(angle)
