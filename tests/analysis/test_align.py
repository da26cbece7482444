"""Alignment, on molecules of Gaussians that are moved atom by atom."""

import numpy as np
import pytest
from scipy import ndimage
from scipy.spatial.transform import Rotation

from hypermol.errors import InputError
from hypermol.imaging.symmetry import point_group
from hypermol.volumes.align import Alignment, align_maps, transform_map, transform_poses
from hypermol.volumes.orientations import starting_points

PIXEL = 3.0


def density(atoms, box=48, sigma=4.5):
    axis = (np.arange(box) - box // 2) * PIXEL
    x, y, z = np.exp(-((axis - atoms.T[..., None]) ** 2) / (2 * sigma**2))
    return np.einsum("az,ay,ax->zyx", z, y, x, optimize=True)


def moved(atoms, alignment):
    hand = [1, 1, -1 if alignment.mirrored else 1]
    return (atoms * hand) @ alignment.rotation.T + alignment.shift


def degrees_apart(a, b):
    return np.degrees(Rotation.from_matrix(a @ b.T).magnitude())


def symmetric(name, rng, count):
    unit = rng.normal([24, 9, 12], 7, (count, 3))
    return np.einsum("sij,aj->sai", point_group(name), unit).reshape(-1, 3)


@pytest.mark.parametrize(
    ("name", "count", "mirrored", "box"),
    [("C1", 30, False, 49), ("C2", 12, True, 48), ("C7", 4, False, 48), ("O", 1, True, 48)],
)
def test_a_nearly_symmetric_noisy_map_finds_its_blurred_twin(name, count, mirrored, box):
    rng = np.random.default_rng(count)
    atoms = np.vstack([symmetric(name, rng, count), [[8, -14, -18], [-15, 0, -9]]])
    truth = Alignment(Rotation.random(rng=rng).as_matrix(), rng.normal(0, 4, 3), mirrored, 1)
    sharp = density(atoms, box)
    halo = sharp - 0.8 * ndimage.gaussian_filter(sharp, 4, mode="wrap")
    moving = 7 * (halo + rng.normal(0, 0.05, halo.shape)) + 3
    found = align_maps(moving, density(moved(atoms, truth), box, 7.0), PIXEL)
    assert found.mirrored == mirrored
    assert degrees_apart(found.rotation, truth.rotation) < 0.7
    assert np.linalg.norm(found.shift - truth.shift) < 0.5
    assert (
        np.abs(transform_map(truth, sharp, PIXEL) - density(moved(atoms, truth), box)).max() < 0.02
    )


@pytest.mark.parametrize(
    ("name", "turn", "shift"),
    [("C3", (180, 0, 37), 6), ("D2", (90, 0, 90), 0), ("D3", (0, 0, 60), 0), ("T", (0, 0, 0), 0)],
)
def test_a_symmetry_keeps_its_axes(name, turn, shift):
    atoms, group = symmetric(name, np.random.default_rng(2), 5), point_group(name)
    rotation = Rotation.from_euler("xyz", turn, degrees=True).as_matrix()
    if name == "T":
        rotation = np.diag([-1.0, -1, 1])
    target = moved(atoms, Alignment(rotation, np.array([0, 0, shift]), True, 1))
    found = align_maps(density(atoms), density(target, sigma=6), PIXEL, group)
    assert np.abs(density(moved(atoms, found)) - density(target)).max() < 0.05
    assert np.allclose(found.shift[:2], 0)


def test_the_grid_covers_all_rotations():
    turns, _ = starting_points(None)
    probes = Rotation.random(500, rng=0).as_matrix()
    nearest = np.einsum("aij,bij->ab", probes, turns[np.linalg.det(turns) > 0]).max(1)
    assert np.degrees(np.arccos((nearest.min() - 1) / 2)) < 19


@pytest.mark.parametrize("mirrored", [False, True])
def test_new_poses_project_the_new_molecule_to_the_same_images(mirrored):
    rng = np.random.default_rng(0)
    atoms, origins = rng.normal(0, 20, (6, 3)), rng.normal(0, 5, (4, 2))
    poses = Rotation.random(4, rng=rng).as_matrix()
    change = Alignment(Rotation.random(rng=rng).as_matrix(), rng.normal(0, 9, 3), mirrored, 1)

    def project(points, rotations, origins):
        return (rotations @ points.T)[:, :2] - origins[..., None]

    new = transform_poses(change, poses, origins)
    assert np.allclose(project(moved(atoms, change), *new), project(atoms, poses, origins))
    assert np.allclose(np.linalg.det(new[0]), 1)


def test_a_blank_map_is_refused():
    with pytest.raises(InputError, match="blank"):
        align_maps(density(np.zeros((1, 3)), 16), np.ones((16,) * 3), PIXEL)
