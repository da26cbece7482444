import re
from dataclasses import replace
from pathlib import Path

import gemmi
import numpy as np
import pytest
import torch
from chance import limit

from hypermol.errors import InputError
from hypermol.io.maps import write_map
from hypermol.mcmc.adaptation import advance, start_adaptation
from hypermol.mcmc.preconditioners import Diagonal
from hypermol.mcmc.samplers import evaluate
from hypermol.model import mixture
from hypermol.model.blackbox import BlackBox, Site
from hypermol.model.checker import check_component
from hypermol.model.mixture import GaussianMixture
from hypermol.model.seeds import seed_points
from hypermol.model.states import state_space

SITE = Site(30.0, 3.0, state_space("interval"), np.array([15.0, 0.0, -9.0]), box=40)
BLOBS = np.array([[-12.0, 6.0, 0.0], [12.0, -3.0, 9.0]])  # about the component's centre


def blob_map(folder, blobs=BLOBS):
    points = (np.indices((40, 40, 40))[::-1].transpose(1, 2, 3, 0) - 20) * 3.0 - SITE.center
    data = sum(np.exp(-np.sum((points - blob) ** 2, axis=-1) / 32) for blob in blobs)
    write_map(folder / "start.mrc", data, 3.0)
    return replace(SITE, start=folder / "start.mrc")


def blob_structure(path, offset):
    atoms = np.repeat(BLOBS, 2, axis=0) + np.tile([[1], [-1]], (2, 3)) + SITE.center + offset
    structure = gemmi.read_pdb_string(
        "".join(
            f"ATOM  {i:5}  CA  GLY A{i:4}    {x:8.3f}{y:8.3f}{z:8.3f}  1.00  0.00           C\n"
            for i, (x, y, z) in enumerate(atoms, 1)
        )
    )
    is_pdb = path.suffix == ".pdb"
    path.write_text(
        structure.make_pdb_string() if is_pdb else structure.make_mmcif_document().as_string()
    )
    return replace(SITE, start=path)


@pytest.mark.parametrize(
    ("name", "offset"), [("map", 0), ("a.pdb", 60), ("a.cif", 60), ("a.pdb", 0)]
)
def test_seeds_land_on_the_density(tmp_path, name, offset):
    site = blob_map(tmp_path) if name == "map" else blob_structure(tmp_path / name, offset)
    centers, shares, _ = seed_points(site, 2)
    np.testing.assert_allclose(centers[centers[:, 0].argsort()], BLOBS, atol=0.2)
    np.testing.assert_allclose(shares, 0.5, atol=0.02)


def test_bad_starts(tmp_path):
    with pytest.raises(InputError, match=r"far\.pdb: nothing in it"):
        seed_points(blob_structure(tmp_path / "far.pdb", 300), 2)
    for name in ("junk.pdb", "junk.cif", "junk.mrc"):
        (tmp_path / name).write_text("hello\n")
        with pytest.raises(InputError, match=name):
            seed_points(replace(SITE, start=tmp_path / name), 2)


@pytest.mark.parametrize("space", [None, state_space("torus"), state_space("discrete", 2)])
def test_passes_the_checker_with_unit_mass(space):
    site = replace(SITE, space=space)
    module = GaussianMixture(site, count=5)
    check_component(module, site)
    states = torch.zeros(1, len(space.axes) if space else 0)
    assert module.fourier(torch.zeros(1, 1, 3), states).item() == pytest.approx(1, abs=1e-5)


def test_sampling_finds_a_motion(tmp_path, rng):
    """From a map whose blobs are each 5 Å from where they belong."""
    travel = np.array([[0.0, 10.0, 0.0], [0.0, 0.0, 0.0]])
    k, states = rng.normal(0, 0.02, (40, 30, 3)), rng.random((40, 1))
    centers = BLOBS + (states[:, :, None] - 0.5) * travel
    fading = np.exp(-2 * (4 * np.pi) ** 2 * np.sum(k**2, axis=-1))
    clean = np.exp(-2j * np.pi * k @ centers.swapaxes(1, 2)).mean(-1) * fading
    error = 0.1 / np.linalg.norm(np.pi * k[..., 0] * fading)  # of a coordinate of a centre, in Å
    data = torch.tensor(clean + rng.normal(0, 0.1, (40, 30, 2)) @ [1, 1j])
    site = blob_map(tmp_path, BLOBS + np.array([[3, 0, -4], [0, 4, 3]]))
    box = BlackBox(GaussianMixture(site, count=2, terms=2), site)
    k, states = torch.tensor(k).float(), torch.tensor(states).float()
    target = box.target(lambda: [-(box.fourier(k, states) - data).abs().square().sum() / 0.02])
    point, size = evaluate(target, box.position()), start_adaptation(0.01)
    shape = Diagonal(np.ones(len(point.position)))
    point, _, _ = advance(rng, "hmc", target, point, size, shape, steps=60, adapting=True)
    box.move_to(point.position)
    order = box.module.start[:, 0].argsort()
    offsets, slopes = box.module.width * box.module.paths.detach()[:, order]
    bound = limit(12) * 2**0.5 * error  # a draw is as far from the posterior's mean as the truth is
    np.testing.assert_allclose(box.module.start[order] + offsets, BLOBS, atol=bound)
    np.testing.assert_allclose(12**0.5 * slopes, travel, atol=12**0.5 * bound)


def test_the_manual_shows_this_code_and_it_is_short():
    source = Path(mixture.__file__).read_text()
    manual = (Path(__file__).parents[2] / "docs" / "model-file.md").read_text()
    assert source in re.findall(r"```python\n(.*?)```", manual, re.DOTALL)
    assert source.count("\n") < 60
