"""FSC, sharpening and convergence diagnostics, against closed forms."""

import numpy as np
import pytest
from scipy.signal import lfilter

from hypermol.analysis.chains.diagnostics import diagnose
from hypermol.volumes.fsc import fsc, resolution
from hypermol.volumes.sharpen import estimate_bfactor, sharpen


def frequencies(box):
    return np.linalg.norm(np.meshgrid(*[np.fft.fftfreq(box, 1 / box)] * 3), axis=0)


def filtered(density, gain):
    return np.fft.ifftn(np.fft.fftn(density) * gain).real


@pytest.mark.parametrize("box", [14, 15])
def test_fsc_equals_the_sum_over_the_full_lattice(box):
    a, noise = np.random.default_rng(0).standard_normal((2, box, box, box))
    first, second, shells = np.fft.fftn(a), np.fft.fftn(a + noise), frequencies(box).round()
    pairs = [(first[shells == s], second[shells == s]) for s in range(box // 2 + 1)]
    direct = [np.vdot(f, g).real / np.linalg.norm(f) / np.linalg.norm(g) for f, g in pairs]
    assert np.allclose(fsc(a, a + noise), direct)
    for band in range(9):
        assert np.allclose(fsc(a, a + noise, band), np.where(np.arange(8) <= band, direct, 0))


def test_rounding_error_beyond_a_band_limit_is_not_agreement():
    noise = np.random.default_rng(0).standard_normal((24,) * 3)
    limited = filtered(noise, frequencies(24) < 6.5).astype(np.float32)
    assert np.allclose(fsc(limited, limited), np.arange(13) <= 6)


def test_resolution():
    assert resolution(1 - np.arange(33) / 20, 64, 2.0) == pytest.approx(128 / (20 * 0.857))
    assert resolution(np.ones(33), 64, 2.0) == 4.0
    cut_off = np.r_[np.ones(17), np.zeros(16)]  # the maps end at shell 16, and hold nothing finer
    assert resolution(cut_off, 64, 2.0) == 8.0
    noise = np.random.default_rng(0).standard_normal((20, 2, 16, 16, 16))
    assert all(resolution(fsc(*pair), 16, 2.0) is None for pair in noise)


def test_a_known_blur_is_measured_and_undone():
    atoms = np.random.default_rng(0).standard_normal((48,) * 3)
    shell = frequencies(48)
    blurred, curve = filtered(atoms, np.exp(-120 / 4 * (shell / 72) ** 2)), np.ones(25)
    assert estimate_bfactor(blurred, curve, 1.5) == pytest.approx(-120, abs=4)
    curve[10:], curve[18:] = 1 / 3, 0
    gain = np.abs(np.fft.fftn(sharpen(blurred, curve, 1.5, -120)) / np.fft.fftn(atoms))
    assert np.allclose(gain[shell <= 9], 1, atol=1e-3)
    assert np.allclose(gain[(shell >= 10) & (shell <= 16)], np.sqrt(0.5), atol=1e-3)
    assert gain[shell >= 19].max() < 1e-3


def test_diagnostics_of_an_autoregressive_chain():
    draws = lfilter([1], [1, -0.6], np.random.default_rng(0).standard_normal((4, 2000)))
    mixed = diagnose(draws)
    assert mixed["ess"] == pytest.approx(8000 * 0.4 / 1.6, rel=0.15)
    assert mixed["r_hat"] < 1.01
    assert diagnose(draws + np.array([[0], [0], [0], [3]]))["r_hat"] > 1.2
    assert diagnose(draws[:1])["r_hat"] < 1.01
    assert diagnose(draws[:1] + np.linspace(0, 8, 2000))["r_hat"] > 1.2


@pytest.mark.parametrize("draws", [np.ones((2, 9)), np.eye(3), np.full((2, 9), np.nan)])
def test_diagnostics_decline_when_there_is_nothing_to_go_on(draws):
    assert diagnose(draws) == {"r_hat": None, "ess": None}
