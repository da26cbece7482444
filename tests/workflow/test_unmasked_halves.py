"""Half maps that know nothing of the model's supports."""

import shutil

import mrcfile
import numpy as np
import pytest
from blob_sets import density, molecule, photograph

import hypermol
from hypermol.analysis.export import unmasked

BOX = 20
CENTRES = np.r_[molecule() * 0.6, [[0, 70, 0]]]  # the last lies outside the support


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """Of images that are dark on bright."""
    folder = tmp_path_factory.mktemp("ball")
    star = photograph(CENTRES, 800, BOX, blob=10.0).times(-1).write(folder / "data")
    model = folder / "model.toml"
    model.write_text('[[component]]\nname = "core"\ncenter = [0, 0, 0]\nradius = 55\n')
    options = {"poses": "fixed", "draws": 4, "threads": 1, "quiet": True}
    return hypermol.reconstruct(star, model, folder / "run", **options)


def test_they_show_what_lies_outside_with_noise_of_their_own(run, command, tmp_path, monkeypatch):
    monkeypatch.setattr(unmasked, "_PIXELS", 150 * BOX**2)
    maps = []
    for half in "1", "2":
        path = tmp_path / f"{half}.mrc"
        done = command("map", str(run.path), "--half", half, "--unmasked", "-o", str(path))
        assert done.status == 0, done.err
        maps.append(mrcfile.read(path))
    true = density(CENTRES, BOX, 10.0)
    masked, mean, solvent = run.half_map(1), np.mean(maps, 0), true < 1e-3
    assert np.corrcoef(mean.ravel(), true.ravel())[0, 1] > 0.97
    assert mean[10, 17, 10] / mean.max() == pytest.approx(1 / true.max(), rel=0.2)
    assert abs(masked[10, 17, 10]) < 0.1 * mean[10, 17, 10]
    assert abs(np.corrcoef(maps[0][solvent], maps[1][solvent])[0, 1]) < 0.2
    assert mean.max() == pytest.approx(masked.max(), rel=0.2)


@pytest.mark.parametrize("line", ["", "--half 1 --sharpen", "--half 1 --particles 1", "--half 3"])
def test_what_does_not_go_with_them_is_refused(run, command, tmp_path, line):
    done = command("map", str(run.path), "--unmasked", *line.split(), "-o", str(tmp_path / "x.mrc"))
    assert done.status == 2 and "half" in done.err and not list(tmp_path.iterdir())


def test_images_that_have_moved_are_named_and_can_be_found(run, command, tmp_path):
    shutil.move(run.path.parent / "data", tmp_path / "moved")
    line = f"map {run.path} --half 1 --unmasked --basin 1 -o {tmp_path / 'out' / 'x.mrc'}".split()
    try:
        lost, found = command(*line), command(*line, "--datadir", str(tmp_path / "moved"))
    finally:
        shutil.move(tmp_path / "moved", run.path.parent / "data")
    assert lost.status == 2 and "a.mrcs" in lost.err
    assert found.status == 0, found.err
