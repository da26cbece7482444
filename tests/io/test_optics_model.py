"""The optics against closed forms, and against RELION in both directions.

relion_project applies the CTF, its even terms and the CTF's magnification. It ignores the odd
terms, beam tilt and the slice's magnification, so those are checked with relion_reconstruct.
"""

from dataclasses import replace

import mrcfile
import numpy as np
import pytest
from io_samples import OPTICS, everything, needs_relion, relion, rows, simple_star, stack, star

from hypermol.errors import InputWarning
from hypermol.imaging.optics import OpticsGroup, ctf, even_phase, mtf, odd_phase, wavelength
from hypermol.imaging.rotations import matrix_to_euler, random_rotations
from hypermol.io.maps import write_map
from hypermol.io.read import read_particles

GROUP = OpticsGroup("g", 32, 2.0, 300.0, 2.7, 0.1)
K = np.array([[0, 0], [0.02, 0], [0.05, 0.05], [0.05, -0.05], [0.1, 0.2]])
BOX, PIXEL, WIDTH = 24, 2.0, 2.4
CENTERS = np.random.default_rng(0).uniform(-7, 7, (5, 3))
EFFECTS = {
    "even": {"rlnEvenZernike": ["[0.2,30,-20,25,300,5,-10,8,200]"]},
    "odd": {"rlnOddZernike": ["[3,-2,400,4,-3,300]"]},
    "tilt": {"rlnBeamTiltX": [12.0], "rlnBeamTiltY": [-8.0]},
    "magnification": {
        "rlnMagMat00": [1.1],
        "rlnMagMat01": [0.08],
        "rlnMagMat10": [-0.04],
        "rlnMagMat11": [0.97],
    },
    "premultiplied": {"rlnCtfDataAreCtfPremultiplied": [1]},
}


def test_known_values():
    assert wavelength(300) == pytest.approx(0.01968762, abs=1e-8)
    assert wavelength(200) == pytest.approx(0.02507949, abs=1e-8)
    values = ctf(GROUP, K, [[15000, 14000, 30]] * 2, [0, 45], [0, 50], [1, 2])
    np.testing.assert_allclose(values[0], [0.1, 0.448453, -0.999997, -0.963754, 0.687297], 0, 1e-6)
    second = [0.774273, 0.944387, -0.665754, -0.817410, 0.535057]
    np.testing.assert_allclose(values[1] / 2, second, 0, 1e-6)


def test_images_that_were_already_treated():
    arguments = K, [[15000, 14000, 30]], [0], [0], [1]
    plain = ctf(GROUP, *arguments)
    np.testing.assert_allclose(ctf(replace(GROUP, premultiplied=True), *arguments), plain**2)
    np.testing.assert_allclose(ctf(replace(GROUP, phase_flipped=True), *arguments), abs(plain))
    assert (ctf(replace(GROUP, ctf_corrected=True), *arguments) == 1).all()


def test_zernike_terms_are_the_textbook_polynomials():
    x, y = K.T
    r = x * x + y * y
    odd = [y, x, 3 * x * x * y - y**3, (3 * r - 2) * y, (3 * r - 2) * x, x**3 - 3 * x * y * y]
    even = [r**0, 2 * x * y, 2 * r - 1, x * x - y * y, 4 * x * y * (x * x - y * y)]
    even += [(4 * r - 3) * 2 * x * y, 6 * r * r - 6 * r + 1, (4 * r - 3) * (x * x - y * y)]
    group = replace(GROUP, odd_zernike=tuple(range(1, 7)), even_zernike=tuple(range(1, 9)))
    np.testing.assert_allclose(odd_phase(group, K), np.arange(1, 7) @ odd, atol=1e-12)
    np.testing.assert_allclose(even_phase(group, K), np.arange(1, 9) @ even, atol=1e-12)


def test_the_mtf_is_in_detector_pixels_or_is_warned_of(tmp_path):
    named = {"rlnMtfFileName": ["k2.star"], "rlnMicrographOriginalPixelSize": [0.5]}
    path = simple_star(tmp_path, named)
    with pytest.warns(InputWarning, match=r"rlnMtfFileName k2\.star is not applied"):
        assert (mtf(read_particles(path).optics[0], K) == 1).all()
    star(tmp_path / "k2.star", mtf={"rlnResolutionInversePixel": [0, 0.5], "rlnMtfValue": [1, 0.2]})
    np.testing.assert_allclose(mtf(read_particles(path).optics[0], K), 1 - 0.8 * np.hypot(*K.T))


def molecule():
    grid = (np.moveaxis(np.indices((BOX,) * 3)[::-1], 0, -1) - BOX // 2) * PIXEL
    return sum(np.exp(-((grid - c) ** 2).sum(-1) / (2 * WIDTH**2)) for c in CENTERS)


def exact_images(particles, group, magnified_slice=True):
    """Images of the Gaussians, from their transform in closed form."""
    line = np.fft.fftfreq(BOX, PIXEL)
    k = np.stack(np.meshgrid(line, line), -1).reshape(-1, 2)
    mk = k @ np.reshape(group.magnification, (2, 2)).T
    q = mk if magnified_slice else k
    places = particles.rotations[:, :2] @ CENTERS.T
    values = np.exp(-2j * np.pi * q @ places).sum(-1)
    values *= np.exp(-2 * (np.pi * WIDTH) ** 2 * (q**2).sum(1) + 1j * odd_phase(group, mk))
    values *= np.exp(2j * np.pi * particles.origins @ k.T)
    per_particle = particles.phase_shift, particles.bfactor, particles.ctf_scale
    values *= ctf(group, mk, particles.defocus, *per_particle)
    return np.fft.fftshift(np.fft.ifft2(values.reshape(-1, BOX, BOX)).real, (1, 2))


def described(folder, effect, count):
    rng = np.random.default_rng(1)
    rot, tilt, psi = matrix_to_euler(random_rotations(rng, count)).T
    defocus, x, y = rng.uniform(2000, 6000, count), *rng.uniform(-3, 3, (2, count))
    table = rows(count, rlnAngleRot=rot, rlnAngleTilt=tilt, rlnAnglePsi=psi)
    table |= {"rlnDefocusU": defocus, "rlnDefocusV": 0.8 * defocus}
    table |= {"rlnOriginXAngst": x, "rlnOriginYAngst": y, "rlnPhaseShift": [20.0] * count}
    table |= {"rlnCtfBfactor": [40.0] * count, "rlnCtfScalefactor": rng.uniform(0.5, 1, count)}
    stack(folder / "p.mrcs", count, BOX)
    optics = OPTICS | {"rlnImageSize": [BOX]} | EFFECTS[effect]
    return read_particles(star(folder / "in.star", optics=optics, particles=table))


def distance(a, b):
    return np.linalg.norm(a / np.linalg.norm(a) - b / np.linalg.norm(b))


@needs_relion
@pytest.mark.parametrize("effect", ["even", "magnification"])
def test_relion_project_makes_the_same_images(tmp_path, effect):
    particles = described(tmp_path, effect, 6)
    write_map(tmp_path / "v.mrc", molecule(), PIXEL)
    options = "--i", "v.mrc", "--o", "p", "--ang", "in.star", "--angpix", PIXEL, "--ctf"
    relion("relion_project", *options, cwd=tmp_path)
    theirs = everything(particles)
    assert distance(theirs, exact_images(particles, particles.optics[0], False)) < 0.03
    assert distance(theirs, exact_images(particles, GROUP)) > 0.1


@needs_relion
@pytest.mark.parametrize("effect", EFFECTS)
def test_relion_reconstruct_undoes_each_effect(tmp_path, effect):
    particles = described(tmp_path, effect, 200)
    # RELION fades the edge of its map, and does not keep its mean.
    errors, inside = [], np.linalg.norm(np.indices((BOX,) * 3) - BOX // 2, axis=0) < 9
    for group in (particles.optics[0], GROUP):
        stack(tmp_path / "p.mrcs", images=exact_images(particles, group))
        relion("relion_reconstruct", "--i", "in.star", "--o", "v.mrc", "--ctf", cwd=tmp_path)
        maps = mrcfile.read(tmp_path / "v.mrc")[inside], molecule()[inside]
        errors.append(distance(*(values - values.mean() for values in maps)))
    assert errors[0] < 0.04 and errors[1] > 0.1
