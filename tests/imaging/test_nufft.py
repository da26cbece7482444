"""The non-uniform FFT against the sums that it stands for."""

import numpy as np
import pytest

from hypermol.imaging.nufft import spectrum_at, spectrum_of_masses

EDGES = [0.0, 0.5, -0.5, 1.0, -1e-20, 1 - 1e-16, 7.25]  # where a window wraps


def scattered(rng, *shape):
    points = rng.uniform(-0.7, 0.7, shape)
    return np.where(rng.random(shape) < 0.2, rng.choice(EDGES, shape), points)


def direct_sum(volume, k):
    x, y, z = np.exp(-2j * np.pi * k.T[..., None] * (np.arange(len(volume)) - len(volume) // 2))
    return np.einsum("cba,ka,kb,kc->k", volume, x, y, z, optimize=True)


def error(found, exact):
    return np.linalg.norm(found - exact) / np.linalg.norm(exact)


@pytest.mark.parametrize(
    ("sets", "dimensions", "box"),
    [((), 3, 20), ((2,), 3, 15), ((), 3, 4), ((2, 3), 2, 33), ((5,), 2, 256)],
)
def test_masses_give_their_direct_sum(sets, dimensions, box):
    rng = np.random.default_rng(box)
    points, masses = scattered(rng, *sets, 40, dimensions), rng.normal(size=(*sets, 40))
    axes = [np.fft.fftfreq(box, 1 / box)] * (dimensions - 1) + [np.arange(box // 2 + 1)]
    k = np.stack(np.meshgrid(*axes, indexing="ij")[::-1]).reshape(dimensions, -1)
    exact = masses[..., None, :] @ np.exp(-2j * np.pi * (points @ k))
    found = spectrum_of_masses(points, masses, box)
    assert found.shape == (*sets, *map(len, axes))
    assert error(found.ravel(), exact.ravel()) < 1e-5


@pytest.mark.parametrize("n", [3, 10, 17, 30, 48])
def test_a_volume_gives_its_direct_sum(n):
    rng = np.random.default_rng(n)
    volume, k = rng.normal(size=(n, n, n)), scattered(rng, 200, 3)
    assert error(spectrum_at(volume, k), direct_sum(volume, k)) < 1e-5


@pytest.mark.parametrize(("rough", "most"), [(False, 1e-5), (True, 1e-2)])
def test_turned_frequencies_are_averaged(rough, most):
    rng = np.random.default_rng(0)
    volume, k = rng.normal(size=(12, 12, 12)), scattered(rng, 200, 3)
    turns = np.linalg.qr(rng.normal(size=(3, 3, 3)))[0]
    exact = np.mean([direct_sum(volume, k @ turn.T) for turn in turns], 0)
    assert error(spectrum_at(volume, k, turns, rough), exact) < most


def test_no_points_give_nothing():
    assert not spectrum_of_masses(np.zeros((0, 3)), np.zeros(0), 8).any()
    assert spectrum_at(np.ones((8, 8, 8)), np.zeros((0, 3))).shape == (0,)


def test_a_point_that_is_nowhere_is_refused():
    with pytest.raises(ValueError, match="not finite"):
        spectrum_of_masses(np.array([[0.1, np.nan]]), np.ones(1), 8)
