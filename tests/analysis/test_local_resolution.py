"""Local resolution, on half maps whose two sides hold detail down to known sizes."""

import mrcfile
import numpy as np
import pytest
from synthetic import synthetic_run

from hypermol.volumes.local_resolution import filter_locally, local_resolution

PIXEL, FINE, COARSE = 2.0, 6.0, 14.0


def two_sided(box, seed):
    """The true map, its halves, and the middles of its fine and its coarse side."""
    rng = np.random.default_rng(seed)
    k = np.linalg.norm(np.meshgrid(*[np.fft.fftfreq(box, PIXEL)] * 3), axis=0)
    spectrum = np.fft.fftn(rng.standard_normal((box,) * 3))
    fine, coarse = (np.fft.ifftn(spectrum * (k < 1 / size)).real for size in (FINE, COARSE))
    share = np.clip(0.5 + 2 * np.sin(2 * np.pi * np.arange(box) / box), 0, 1)
    truth = share * fine + (1 - share) * coarse
    halves = truth + 0.5 * rng.standard_normal((2, box, box, box))
    return truth, halves, box // 4, 3 * box // 4


@pytest.mark.parametrize("box", [48, 55])
def test_each_side_gets_its_own_resolution(box):
    _, halves, fine, coarse = two_sided(box, box)
    found = local_resolution(*halves, PIXEL)
    assert np.median(found[..., fine]) == pytest.approx(FINE, rel=0.1)
    assert np.median(found[..., coarse]) == pytest.approx(COARSE, rel=0.15)


def test_filtering_takes_noise_from_the_coarse_side_and_leaves_the_fine_its_detail():
    truth, halves, fine, coarse = two_sided(48, 0)
    mean = halves.mean(0)
    filtered = filter_locally(mean, local_resolution(*halves, PIXEL), PIXEL)

    def error(values, side):
        return np.square(values - truth)[..., side].mean()

    uniform = {
        size: filter_locally(mean, np.full(mean.shape, size), PIXEL) for size in (FINE, COARSE)
    }
    assert error(filtered, coarse) < 0.3 * error(uniform[FINE], coarse)
    assert error(filtered, fine) < 0.4 * error(uniform[COARSE], fine)


def test_noise_and_nothing_are_not_resolved():
    noise = np.random.default_rng(0).standard_normal((2, 32, 32, 32))
    for halves in (noise, 0 * noise):
        assert np.median(local_resolution(*halves, PIXEL)) > 32 * PIXEL / 4


def test_the_map_command_writes_the_resolution_and_filters_by_it(command, tmp_path):
    run, state = synthetic_run(tmp_path), {"left": 0.2}
    asked = ("map", run.path, "--state", "left=0.2", "-o", tmp_path / "a.mrc")
    done = command(*asked, "--local-resolution", "--local-filter")
    assert done.status == 0 and "a_resolution.mrc" in done.out
    places = local_resolution(run.half_map(1, state), run.half_map(2, state), run.pixel_size)
    filtered = filter_locally(run.map(state), places, run.pixel_size)
    np.testing.assert_allclose(mrcfile.read(tmp_path / "a_resolution.mrc"), places)
    np.testing.assert_allclose(mrcfile.read(tmp_path / "a.mrc"), filtered)
    assert not np.allclose(filtered, run.map(state))

    (tmp_path / "a.mrc").unlink()
    assert "a_resolution.mrc: exists" in command(*asked, "--local-resolution").err
    assert "not filtered" in command(*asked, "--local-filter", "--sd").err
    assert not (tmp_path / "a.mrc").exists()
