"""The fast transfer function against the plain one, and the lattice against direct sums."""

from dataclasses import replace

import numpy as np
import pytest

from hypermol.imaging.lattice import lattice
from hypermol.imaging.optics import OpticsGroup, ctf, mtf
from hypermol.imaging.transfer import Transfer, transfer_factors

GROUP = OpticsGroup("1", 16, 1.5, 300.0, 2.7, 0.1)
K = lattice(15).index / 24
SETTINGS = (
    np.array([[15000.0, 14000, 30], [31000, 33500, -110], [4000, 4000, 0]]),
    np.array([0.0, 45, 100]),
    np.array([0.0, 50, -10]),
    np.array([1.0, 0.7, 1.2]),
)


def test_known_values():
    k = np.array([[0, 0], [0.02, 0], [0.05, 0.05], [0.05, -0.05], [0.1, 0.2]])
    factors = transfer_factors(SETTINGS[0][[0, 0]], SETTINGS[1][:2], SETTINGS[2][:2], np.ones(2))
    wanted = [
        [0.100000, 0.448453, -0.999997, -0.963754, 0.687297],
        [0.774273, 0.944387, -0.665754, -0.817410, 0.535057],
    ]
    values = Transfer.on(GROUP, k)(factors)
    np.testing.assert_allclose(values[:, :5], wanted, atol=2e-5)
    assert not values[:, 5:].any()


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"voltage": 200.0, "spherical_aberration": 0.01, "amplitude_contrast": 0.4},
        {"magnification": (1.03, 0.02, -0.01, 0.96)},
        {"even_zernike": (0.2, 5.0, -3.0, 4.0, 30.0, 0.0, 20.0)},
        {"mtf_curve": ((0.0, 1.0), (0.4, 0.3)), "magnification": (1.1, 0.0, 0.0, 0.9)},
        {"phase_flipped": True},
        {"premultiplied": True},
        {"ctf_corrected": True},
    ],
    ids=lambda changes: "+".join(changes) or "plain",
)
def test_transfer_is_the_stored_images_ctf_once_restored(changes):
    group, factors = replace(GROUP, **changes), transfer_factors(*SETTINGS)
    transfer, gain = Transfer.on(group, K), np.linspace(1, 2, -(-len(K) // 16) * 16)
    wanted = ctf(group, K @ np.reshape(group.magnification, (2, 2)).T, *SETTINGS) * mtf(group, K)
    restoration = transfer.restoration(factors)
    if restoration is not None:
        wanted = wanted * restoration[:, : len(K)]
    got = (transfer(factors, gain) / gain)[:, : len(K)]
    np.testing.assert_allclose(got, wanted, atol=5e-4)


def test_quadrature_is_the_slope_by_phase():
    defocus, phase, *rest = SETTINGS
    more, less = (ctf(GROUP, K, defocus, phase + step, *rest) for step in (0.01, -0.01))
    got = Transfer.on(GROUP, K).raw(transfer_factors(*SETTINGS), quadrature=True)
    np.testing.assert_allclose(got[:, : len(K)], (more - less) / np.radians(0.02), atol=5e-4)


@pytest.mark.parametrize(("box", "size"), [(8, 8), (9, 9), (8, 13), (9, 12)])
def test_lattice_transform_is_the_direct_sum(box, size):
    images, grid = np.random.default_rng(0).standard_normal((2, size, size)), lattice(box)
    y, x = np.indices((size, size)).reshape(2, -1) - size // 2
    waves = np.exp(-2j * np.pi * np.c_[x, y] @ grid.index.T / size) / size
    np.testing.assert_allclose(grid.transform(images), images.reshape(2, -1) @ waves, atol=1e-5)
    both = np.r_[grid.index, -grid.index] % box
    assert len(np.unique(both, axis=0)) == len(both)  # no pixel is counted twice
