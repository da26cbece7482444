"""What `simulate` writes, as other programs read it."""

import io
import shutil
import subprocess

import mrcfile
import numpy as np
import pandas as pd
import pytest
import starfile
from scipy.spatial.transform import Rotation

from hypermol.simulate import dataset
from hypermol.simulate.dataset import simulate
from hypermol.volumes.fsc import fsc


def images(truth):
    return mrcfile.read(truth.folder / "particles.mrcs")


@pytest.mark.skipif(not shutil.which("relion_reconstruct"), reason="RELION is not installed")
@pytest.mark.parametrize("box", [32, 31])
def test_relion_recovers_the_molecule(tmp_path, box):
    truth = simulate("frozen", tmp_path, count=600, box=box, snr=5)
    pad = (box % 2, 0)  # RELION needs an even box; this keeps the centre at index D // 2
    if box % 2:
        padded = np.pad(images(truth), [(0, 0), pad, pad], "wrap")
        mrcfile.write(tmp_path / "particles.mrcs", padded, overwrite=True)
        tables = starfile.read(tmp_path / "posed.star")
        tables["optics"]["rlnImageSize"] += 1
        starfile.write(tables, tmp_path / "posed.star")
    reconstruct = ["relion_reconstruct", "--i", "posed.star", "--o", "relion.mrc", "--ctf"]
    subprocess.run(reconstruct, cwd=tmp_path, check=True, capture_output=True)
    found, true = (mrcfile.read(tmp_path / name) for name in ("relion.mrc", "truth/consensus.mrc"))
    assert fsc(found, np.pad(true, pad))[1:15].min() > 0.95


@pytest.mark.parametrize(("box", "harsh"), [(16, False), (17, True)])
def test_snr_is_signal_variance_over_noise_variance(tmp_path, box, harsh):
    options = {"count": 800, "box": box, "harsh": harsh}
    noisy = images(simulate("cat", tmp_path / "noisy", snr=2, **options))
    truth = simulate("cat", tmp_path / "clean", snr=np.inf, **options)
    signal = np.sqrt(2) * images(truth)
    assert (noisy - signal).var() == pytest.approx(1, rel=0.03)
    assert signal[truth.exposures.contrast > 0].var((1, 2)).mean() == pytest.approx(2, rel=0.05)


def test_true_maps_are_in_the_images_units(tmp_path):
    truth = simulate("subunit", tmp_path, count=12, box=15, snr=np.inf)
    table = pd.read_csv(tmp_path / "truth/states.csv")
    masses = [mrcfile.read(tmp_path / f"truth/particle_{n:06}.mrc").sum() for n in table.particle]
    ctf_at_origin = 0.1
    expected = ctf_at_origin * table.contrast * masses
    np.testing.assert_allclose(images(truth).sum((1, 2)), expected, rtol=1e-3)
    assert np.corrcoef(masses, table.subunit)[0, 1] > 0.999


def test_the_mask_holds_the_arms_and_not_the_base(tmp_path):
    truth = simulate("pretzel", tmp_path, count=20, box=32)
    mask = mrcfile.read(tmp_path / "truth/moving.mrc")
    x, y, z = np.rint(truth.scene.atoms(truth.states)[0] / truth.pixel_size + 16).astype(int).T
    assert mask[z, y, x][z > 21].mean() > 0.8
    assert mask[z, y, x][z < 14].mean() < 0.01


def test_star_files_differ_only_in_their_poses(tmp_path):
    simulate("hinge", tmp_path, count=400, box=8)
    posed, rough, unposed = (
        starfile.read(tmp_path / f"{name}.star")["particles"]
        for name in ("posed", "rough", "unposed")
    )
    angles = ["rlnAngleRot", "rlnAngleTilt", "rlnAnglePsi"]
    origins = ["rlnOriginXAngst", "rlnOriginYAngst"]
    for table in (posed, rough):
        pd.testing.assert_frame_equal(table.drop(columns=angles + origins), unposed)
    true, off = (Rotation.from_euler("ZYZ", t[angles], degrees=True) for t in (posed, rough))
    errors = (
        np.degrees((true * off.inv()).magnitude()),
        np.hypot(*(posed[origins] - rough[origins]).T.values),
    )
    assert np.sqrt(np.square(errors).mean(axis=1)) == pytest.approx([5, 2], rel=0.1)


def test_the_seed_decides_everything(tmp_path):
    first, again, other = (
        simulate("pretzel", tmp_path / name, count=5, box=16, seed=seed)
        for name, seed in [("first", 1), ("again", 1), ("other", 2)]
    )
    for name in ("particles.mrcs", "rough.star"):
        assert (first.folder / name).read_bytes() == (again.folder / name).read_bytes()
    assert not np.allclose(first.scene.pieces[0].atoms, other.scene.pieces[0].atoms)


@pytest.mark.parametrize("count", [1, 3])
def test_the_command_writes_a_valid_set(command, tmp_path, count):
    finished = command("simulate", "pretzel", "-o", tmp_path, "--count", count, "--box", 16)
    assert finished.status == 0
    assert "hypermol reconstruct" in finished.out
    assert {path.name for path in tmp_path.iterdir()} == {
        *("posed.star", "rough.star", "unposed.star", "particles.mrcs"),
        *("model.toml", "model_shared.toml", "reference.mrc", "truth"),
    }
    assert mrcfile.validate(tmp_path / "particles.mrcs", io.StringIO())


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["pretzle"], "pretzle: no such file. The built-in scenes are pretzel"),
        (["cat", "--count", 0], "--count must be"),
        (["cat", "--box", 4], "--box must be"),
        (["cat", "--snr", "nan"], "--snr must be"),
        (["cat", "--seed", -1], "--seed must be"),
        (["cat", "--count", 10**14], "the disk has"),
    ],
)
def test_bad_options_are_refused(command, tmp_path, arguments, message):
    finished = command("simulate", *arguments, "-o", tmp_path / "set")
    assert finished.status == 2
    assert message in finished.err
    assert not (tmp_path / "set").exists()


@pytest.mark.parametrize("words", [["simulate", "cat"], ["demo"]])
def test_nothing_is_overwritten(command, tmp_path, words):
    (tmp_path / "posed.star").write_text("mine")
    finished = command(*words, "-o", tmp_path)
    assert finished.status == 2
    assert "exists already" in finished.err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_an_interrupted_simulation_leaves_nothing(tmp_path, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(dataset, "write_truth", interrupt)
    with pytest.raises(KeyboardInterrupt):
        simulate("cat", tmp_path, count=4, box=8)
    assert not list(tmp_path.iterdir())
