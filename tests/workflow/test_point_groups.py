"""Groups whose axes miss the voxel grid, in the maps that a run gives."""

from unittest.mock import patch

import numpy as np
import pytest

import hypermol
from hypermol.imaging.symmetry import point_group
from hypermol.io.maps import read_map, write_map
from hypermol.linear.system import System
from hypermol.model.spec import Component, Model
from hypermol.runs.render import render
from hypermol.simulate.dataset import simulate

BOX = 20
VOXELS = np.indices((BOX,) * 3)[::-1].reshape(3, -1).T - BOX // 2


def reconstruct(folder, name, model="rigid"):
    """The true map, a run and its solver's passes. The blobs reach past the Nyquist frequency."""
    centres = (np.array([[3.5, 1, 2], [1, -2, -4]]) @ point_group(name)).reshape(-1, 3)
    blobs = np.exp(-np.square(VOXELS[:, None] - centres).sum(-1) / 1.6)
    truth = blobs.sum(1).reshape(BOX, BOX, BOX)
    write_map(folder / "truth.mrc", truth, 8.0)
    simulate(folder / "truth.mrc", folder / "set", count=400, box=BOX, snr=1)
    options = {"poses": "fixed", "draws": 4, "threads": 1, "quiet": True, "symmetry": name}
    with patch.object(System, "product", autospec=True, side_effect=System.product) as passes:
        run = hypermol.reconstruct(folder / "set/posed.star", model, folder / "run", **options)
    return truth, run, passes.call_count


@pytest.fixture(scope="module")
def passes_on_the_grid(tmp_path_factory):
    return reconstruct(tmp_path_factory.mktemp("D2"), "D2")[2]


def asymmetry(density, name):
    """The most that a rotation changes the map's Fourier series, away from the box's faces."""
    spectrum = np.fft.fftn(np.fft.ifftshift(density), norm="forward")
    points = VOXELS[np.linalg.norm(VOXELS, axis=1) < 0.4 * BOX][::5]
    values = []
    for turn in point_group(name)[:5]:
        x, y, z = np.exp(2j * np.pi * (turn @ points.T)[..., None] * np.fft.fftfreq(BOX))
        values.append(np.einsum("cba,ka,kb,kc->k", spectrum, x, y, z, optimize=True).real)
    return np.linalg.norm(values - values[0], axis=1).max() / np.linalg.norm(values[0])


@pytest.mark.parametrize("name", ["C3", "D7", "T", "I"])
def test_the_group_holds_in_every_map_at_little_cost(name, tmp_path, passes_on_the_grid):
    truth, run, passes = reconstruct(tmp_path, name)
    assert 0 < passes <= 2 * passes_on_the_grid
    maps = [read_map(run.path / f"{own}.mrc").data for own in ("consensus", "half1", "half2")]
    for density in (*maps, run.map(), render(run.volume, {}, draw=0)):
        assert asymmetry(density, name) < 0.003
        assert np.corrcoef(density.ravel(), truth.ravel())[0, 1] > 0.97


def test_a_body_repeated_about_the_axis_holds_the_group(tmp_path):
    model = Model([Component(name="subunit", center=(24, 0, 0), radius=56)])
    truth, run, _ = reconstruct(tmp_path, "C3", model)
    assert len(run.volume.parts) == 3
    assert asymmetry(run.map(), "C3") < 0.01
    assert np.corrcoef(run.map().ravel(), truth.ravel())[0, 1] > 0.97
