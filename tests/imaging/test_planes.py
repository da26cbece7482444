"""The passes over images against plain NumPy."""

import numpy as np
from scipy.stats import kstest

from hypermol.imaging import planes


def normal(*shape):
    return np.random.default_rng(shape).standard_normal(shape, np.float32)


def test_unpack_takes_a_band_of_some_rows():
    pairs, rows = (1000 * normal(5, 48, 2)).astype(np.int16), np.array([4, 0, 4])
    scale, gain = normal(3), normal(32)
    wanted = pairs[rows, :32].swapaxes(1, 2) * scale[:, None, None] * gain
    np.testing.assert_allclose(planes.unpack(pairs, rows, scale, gain), wanted, rtol=1e-5)


def test_subtract_scales_each_prediction():
    (images, other), contrast = normal(2, 4, 2, 48), normal(4).astype(float)
    wanted = images - contrast[:, None, None] * other
    np.testing.assert_allclose(planes.subtract(images, other, contrast), wanted, atol=1e-5)


def test_energies():
    images, weights, chosen = normal(4, 2, 48), normal(48), np.array([True, False, True, True])
    squares = np.square(images).sum(1)
    np.testing.assert_allclose(planes.energy_by_image(images, weights), squares @ weights, 1e-4)
    np.testing.assert_allclose(planes.energy_by_pixel(images, chosen), chosen @ squares, 1e-5)


def test_added_noise_is_standard_normal_and_its_planes_are_independent():
    images = np.full((50, 2, 800), 3, np.float32)
    planes.add_noise(images, np.random.default_rng(0))
    real, imag = images.swapaxes(0, 1).reshape(2, -1) - 3
    for values in real, imag, (real + imag) / 2**0.5:
        assert kstest(values, "norm").pvalue > 0.001
    assert abs(np.corrcoef(real**2, imag**2)[0, 1]) < 4 / len(real) ** 0.5
