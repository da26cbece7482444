"""The manual's page on a model of one's own, run as printed, and all that such a run can give."""

import json
import os
import re
import shlex
from pathlib import Path
from types import SimpleNamespace

import box_sets
import gemmi
import mrcfile
import numpy as np
import pandas as pd
import pytest
import starfile
import torch
from scipy.spatial.transform import Rotation

import hypermol
from hypermol.imaging.rotations import matrix_to_euler
from hypermol.io.structures import read_structure
from hypermol.simulate import microscope

PAGE = (Path(__file__).parents[2] / "docs/own-model.md").read_text()
# Only sizes differ from the page.
SMALLER = {
    "radius=110": "radius=75",
    "beads=24": "beads=6",
    "chains=2)": "chains=2, draws=20, threads=1, quiet=True)",
    '"rigid", poses="fixed"': '"rigid", poses="fixed", draws=2, threads=1, quiet=True',
}
BOX, COUNT, HELD = 16, 260, 40
AXES = np.array([[0.4, 0.2, 0.894], [-0.3, 0.4, 0.866]])
JOINTS = np.array([[-8.0, 6, 0], [8.0, 6, 0]])
# Chain, residues, and two lumps that they are shared between.
PIECES = [
    ("H", range(1, 236, 6), [[-24, 18, 6], [-44, 38, 4]]),
    ("L", range(1, 214, 6), [[-30, 14, -8], [-48, 24, -10]]),
    ("K", range(1, 236, 6), [[24, 18, -6], [42, 40, 0]]),
    ("M", range(1, 214, 6), [[32, 12, 8], [50, 22, 12]]),
    ("H", range(236, 241), [JOINTS[0]] * 2),
    ("K", range(236, 241), [JOINTS[1]] * 2),
    ("H", range(241, 450, 6), [[-10, -18, 4], [-8, -44, -6]]),
    ("K", range(241, 450, 6), [[10, -18, -4], [8, -44, 8]]),
]


def write_antibody(rng):
    """Gives its atoms about the box's centre in the file's order, and each one's arm or -1."""
    rows = [
        (chain, number, rng.normal(lumps[2 * place // len(numbers)], 2.5), index // 2)
        for index, (chain, numbers, lumps) in enumerate(PIECES)
        for place, number in enumerate(numbers)
    ]
    rows.sort(key=lambda row: row[:2])
    lines = (
        f"ATOM  {serial:5d}  CA  ALA {chain}{number:4d}    "
        + "".join(f"{x + box_sets.WIDTH / 2:8.3f}" for x in at)
        + "  1.00 20.00           C\n"
        for serial, (chain, number, at, _) in enumerate(rows, 1)
    )
    Path("fit.pdb").write_text("".join(lines) + "END\n")
    return np.array([row[2] for row in rows]), np.array([row[3] for row in rows])


def bent(atoms, arm, degrees, axes=AXES, pivots=JOINTS):
    moved = atoms.copy()
    for index, (axis, pivot, angle) in enumerate(zip(axes, pivots, degrees, strict=True)):
        turn = Rotation.from_rotvec(axis / np.linalg.norm(axis) * np.radians(angle))
        moved[arm == index] = turn.apply(atoms[arm == index] - pivot) + pivot
    return moved


def write_particles(images, seen):
    mrcfile.write("images.mrcs", images.astype(np.float32), voxel_size=box_sets.WIDTH / BOX)
    labels = "AngleRot AngleTilt AnglePsi OriginXAngst OriginYAngst DefocusU DefocusV DefocusAngle"
    values = np.c_[matrix_to_euler(seen.rotations), seen.origins, seen.defocus]
    table = pd.DataFrame(values, columns=[f"rln{label}" for label in labels.split()])
    table = table.assign(
        rlnImageName=[f"{i + 1}@images.mrcs" for i in table.index], rlnOpticsGroup=1
    )
    labels = "OpticsGroup ImagePixelSize Voltage SphericalAberration AmplitudeContrast"
    values = [1, box_sets.WIDTH / BOX, *box_sets.OPTICS.values()]
    optics = pd.DataFrame([values], columns=[f"rln{label}" for label in labels.split()])
    for name, rows in ("particles", table[:COUNT]), ("held_out", table[COUNT:]):
        starfile.write({"optics": optics, "particles": rows}, f"{name}.star")


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    """The names that the page's code makes, with the truth."""
    folder, before, rng = tmp_path_factory.mktemp("own"), Path.cwd(), np.random.default_rng(0)
    os.chdir(folder)
    try:
        atoms, arm = write_antibody(rng)
        degrees = rng.uniform(-30, 30, (COUNT + HELD, 2))
        seen = microscope.draw_exposures(rng, len(degrees), box_sets.WIDTH, harsh=False)
        points = np.array([bent(atoms, arm, own) for own in degrees])
        clean = box_sets.clean_images(points, 4.0, seen, BOX)
        clean /= clean.std()
        write_particles(clean + rng.standard_normal(clean.shape), seen)
        names = {"__name__": "__main__"}
        for block in re.findall(r"^```python\n(.*?)^```", PAGE, re.M | re.S):
            for large, small in SMALLER.items():
                block = block.replace(large, small)
            exec(block, names)
    finally:
        os.chdir(before)
    truth = {"atoms": atoms, "arm": arm, "true": degrees, "clean": clean, "folder": folder}
    return SimpleNamespace(**names | truth)


def test_the_axes_and_the_angles_are_found(page):
    assert page.draws["axes"].shape == page.draws["pivots"].shape == (2, 20, 2, 3)
    for chain in page.axes:
        cosines = np.vecdot(chain.mean(0), AXES) / np.linalg.norm(chain.mean(0), axis=1)
        assert (np.degrees(np.arccos(cosines.clip(max=1))) < 8).all()  # they start 27° and 30° off
    assert (np.abs(page.angles.to_numpy() - page.true[:COUNT]).mean(0) < 5).all()
    assert page.run.summary["knobs"]["igg.left"]["range"] == [-60, 60]
    assert all(knob["supported"] for knob in page.run.summary["knobs"].values())


def test_the_draws_are_stored_and_go_to_arviz(page):
    from arviz_stats.base import array_stats

    posterior = hypermol.open_run(page.folder / "hinged").posterior()
    assert set(posterior) == {"igg:axes", "igg:pivots", "igg scale", "igg.left", "igg.right"}
    np.testing.assert_array_equal(posterior["igg:axes"], page.draws["axes"])
    assert posterior["igg.left"].shape == (2, 20, COUNT)
    assert np.abs(posterior["igg.left"].mean((0, 1)) - page.angles["igg.left_value"]).mean() < 1
    r_hats = array_stats.rhat(posterior["igg:pivots"].astype(float), chain_axis=0, draw_axis=1)
    stated = page.run.summary["convergence"]["quantities"]["igg: parameter pivots"]
    assert stated["r_hat"] == pytest.approx(r_hats.max())
    with pytest.raises(hypermol.InputError, match="no black box 'fab'; it has igg"):
        page.run.parameters("fab")


def test_both_chains_have_one_scale_and_the_module_fits(page):
    scale, summary = page.posterior["igg scale"], page.run.summary["black_boxes"]["igg"]
    assert abs(np.diff(scale.mean(1))[0]) < 2 * scale.std()
    assert summary["scale_low"] < summary["scale"] < summary["scale_high"] < 1.1 * summary["scale"]
    assert summary["fits"]
    assert not any("black box" in warning for warning in page.run.summary["warnings"])
    assert "R-hat" in (page.run.path / "plots/parameters_igg_1.svg").read_text()


def test_the_fitted_module_makes_the_runs_maps(page):
    np.testing.assert_allclose(page.fitted.axes.detach(), page.draws["axes"][0].mean(0), 1e-5)
    beads = page.fitted.coordinates(torch.tensor([[24.0, -18.0]]))[0].detach().numpy()
    grid = (np.indices((BOX,) * 3)[::-1].reshape(3, -1).T - BOX // 2) * box_sets.WIDTH / BOX
    squares = np.square(grid[:, None] - beads).sum(-1)
    wanted = np.exp(-squares / (2 * 6.0**2)) @ page.fitted.masses.numpy()

    def likeness(left, right):
        found = page.run.map({"igg.left": left, "igg.right": right})
        return np.corrcoef(found.ravel(), wanted)[0, 1]

    assert likeness(0.7, 0.35) > 0.93 > 0.85 > max(likeness(0.5, 0.35), likeness(0.7, 0.55))


def test_the_model_file_says_that_it_cannot_repeat_the_run(page, command):
    assert "cannot repeat the run" in page.run.model_text
    words = ["--model", page.run.path / "model.toml", "--allow-code", "-o", page.folder / "again"]
    refused = command("reconstruct", page.folder / "particles.star", *words)
    assert refused.status == 2
    assert "Hinged was made in a Python session" in " ".join(refused.err.split())
    with pytest.raises(hypermol.InputError, match="made in a Python session"):
        hypermol.open_run(page.run.path, allow_code=True).module("igg")
    again = hypermol.open_run(page.run.path, model=page.Model([page.antibody])).module("igg")
    assert torch.equal(again.pivots, page.fitted.pivots)


def test_atoms_follow_the_modules_coordinates(page, command, monkeypatch):
    monkeypatch.chdir(page.folder)
    (line,) = re.findall(r"^```sh\nhypermol (.*?)\n```", PAGE, re.M | re.S)
    assert command(*shlex.split(line)).status == 0
    assert len(gemmi.read_structure("left.pdb")) > 5
    state = ["--state", "igg.left=0.75", "--state", "igg.right=0.3"]
    assert command("atoms", "hinged", "fit.pdb", *state, "-o", "bent.pdb").status == 0
    found = read_structure(Path("bent.pdb")).positions - box_sets.WIDTH / 2
    axes, pivots = (page.draws[name][0].mean(0) for name in ("axes", "pivots"))
    misses = np.linalg.norm(found - bent(page.atoms, page.arm, [30, -24], axes, pivots), axis=1)
    assert np.quantile(misses[page.arm != 2], 0.99) < 1  # the joints belong to no piece

    assert command("flip", "hinged", "-o", "mirror").status == 0
    mirror = hypermol.open_run("mirror")
    np.testing.assert_array_equal(mirror.parameters("igg")["axes"], page.draws["axes"])
    assert json.loads(Path("mirror/summary.json").read_text())["black_boxes"]["igg"]["fits"]


def test_held_out_images_are_predicted_and_prefer_the_hinges(page):
    assert page.lead.mean() > 5 * page.lead.std() / np.sqrt(HELD)
    clean = page.clean[COUNT:] - page.clean[COUNT:].mean((1, 2), keepdims=True)
    ours, theirs = (
        np.corrcoef(p.images.ravel(), clean.ravel())[0, 1] for p in (page.ours, page.theirs)
    )
    assert ours > 0.95 > theirs
    observed = page.ours.images + page.ours.residuals
    np.testing.assert_allclose(observed, page.theirs.images + page.theirs.residuals, atol=1e-3)
    given = mrcfile.read(page.folder / "images.mrcs")[COUNT:]
    assert np.corrcoef(observed.ravel(), given.ravel())[0, 1] > 0.9
