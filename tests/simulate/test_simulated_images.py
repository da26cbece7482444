"""The simulator's optics, against direct sums and published values."""

import numpy as np
import pytest

from hypermol.imaging.rotations import random_rotations
from hypermol.simulate import microscope
from hypermol.simulate.assembly import ATOM_SIGMA, WIDTH, Assembly, Piece
from hypermol.simulate.frames import AtomFrame, MapFrame
from hypermol.simulate.scene import to_real
from hypermol.simulate.toys import pretzel


@pytest.mark.parametrize("box", [12, 13])
def test_slices_equal_direct_sums(box):
    rng = np.random.default_rng(0)
    scene, states, views = pretzel(rng), rng.random((2, 2)), random_rotations(rng, 2)
    ky, kx = np.meshgrid(np.fft.fftfreq(box), np.arange((box + 1) // 2) / box, indexing="ij")
    plane = np.stack([kx, ky, 0 * kx], axis=-1) * box / WIDTH
    envelope = np.exp(-2 * (np.pi * ATOM_SIGMA) ** 2 * (plane**2).sum(-1))
    slices = scene.slices(states, views, box)[..., : kx.shape[1]]
    for found, atoms, view in zip(slices, scene.atoms(states)[0], views, strict=True):
        direct = envelope * np.exp(-2j * np.pi * (plane @ view) @ atoms.T).sum(-1)
        assert np.linalg.norm(found - direct) < 1e-4 * np.linalg.norm(direct)


def test_the_largest_box_shows_what_a_small_one_does():
    rng = np.random.default_rng(0)
    scene, states, views = pretzel(rng), rng.random((1, 2)), random_rotations(rng, 1)
    small, large = (scene.slices(states, views, box)[0, :6, :6] for box in (12, 512))
    assert np.linalg.norm(large - small) < 1e-3 * np.linalg.norm(small)


@pytest.mark.parametrize("box", [32, 33])
def test_an_atom_appears_at_its_position_less_the_origin(box):
    pixel = WIDTH / box
    scene = Assembly((Piece("dot", pixel * np.array([[3.0, -2.0, 5.0]])),), distribution=None)
    seen = microscope.Exposures(
        np.eye(3)[None], pixel * np.array([[6.0, 1.0]]), np.array([[1e4, 1e4, 0]]), np.ones(1)
    )
    nothing = np.empty((1, 0))
    image = microscope.clean_images(scene, nothing, seen, np.arange(1), box)[0]
    volume = to_real(scene.spectrum(nothing, box), box, 3)
    assert np.subtract(np.unravel_index(image.argmax(), image.shape), box // 2).tolist() == [-3, -3]
    peak = np.unravel_index(volume.argmax(), volume.shape)
    assert np.subtract(peak, box // 2).tolist() == [5, -2, 3]


def test_ctf_has_relions_values():
    kx, ky = np.array([[[0, 0.02, 0.05, 0.05, 0.1]], [[0, 0, 0.05, -0.05, 0.2]]])
    values = microscope.transfer(np.array([[15000.0, 14000.0, 30.0]]), kx, ky).ravel()
    assert values == pytest.approx([0.1, 0.448453, -0.999997, -0.963754, 0.687297], abs=2e-5)


@pytest.mark.parametrize(("own", "box"), [(32, 32), (33, 16), (32, 41)])
def test_a_map_gives_the_images_of_the_atoms_it_was_made_from(own, box):
    rng = np.random.default_rng(1)
    atoms = AtomFrame(rng.uniform(-0.2, 0.2, (20, 3)), rng.random(20), sigma=0.05)
    sampled, views = MapFrame(to_real(atoms.spectrum(own), own, 3)), random_rotations(rng, 3)
    for dimensions, spectra in [
        (2, [frame.slices(views, box) for frame in (atoms, sampled)]),
        (3, [frame.spectrum(box) for frame in (atoms, sampled)]),
    ]:
        exact, found = (to_real(spectrum, box, dimensions) for spectrum in spectra)
        assert np.linalg.norm(found - exact) < 1e-3 * np.linalg.norm(exact)


@pytest.mark.parametrize("coloured", [False, True])
def test_noise_has_unit_variance_and_its_colour(coloured):
    noise = microscope.noise(np.random.default_rng(0), 1000, 24, WIDTH, coloured)
    power = (np.abs(np.fft.rfft2(noise)) ** 2).mean(axis=0)
    assert noise.var() == pytest.approx(1, rel=0.02)
    assert power[0, 1] / power[11, 11] == pytest.approx(3.9 if coloured else 1, rel=0.15)


def test_harsh_exposures_favour_a_view_and_include_empty_images():
    plain, harsh = (
        microscope.draw_exposures(np.random.default_rng(0), 2000, WIDTH, h) for h in (False, True)
    )
    assert np.linalg.norm(plain.rotations[:, 2].mean(axis=0)) < 0.05
    assert np.linalg.norm(harsh.rotations[:, 2].mean(axis=0)) > 0.5
    assert [np.sum(seen.contrast == 0) for seen in (plain, harsh)] == [0, 100]
