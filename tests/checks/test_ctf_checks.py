"""The images against their stated CTF, their origins' unit, the box's centre, and their classes."""

import re
from dataclasses import replace

import numpy as np
import pytest
from blob_formats import read_cryodrgn, read_cs
from blob_sets import WIDTH, BlobSet, molecule, photograph
from scipy.spatial.transform import Rotation

from hypermol.checks.ctf import check_ctf
from hypermol.checks.examine import check_alone
from hypermol.checks.pixel import check_offsets
from hypermol.checks.stacks import Provenance
from hypermol.io.read import read_particles
from hypermol.observed.observations import observe
from hypermol.parallel.team import Team
from hypermol.simulate.microscope import transfer
from hypermol.workflow.options import Options
from hypermol.workflow.vetting import second_look

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

BOX, COUNT, LUMP = 24, 300, molecule()
ORIGINS = ["rlnOriginXAngst", "rlnOriginYAngst"]


def ringed(seed=0, **settings):
    """Sharp atoms, far from focus: a small box then holds several rings of the CTF."""
    settings = {"seed": seed, "blob": 2.0, "defocus": (30_000, 80_000)} | settings
    return photograph(molecule(count=30), COUNT, BOX, 0.5, **settings)


RINGED = ringed()
FOCUS = RINGED.rows["rlnDefocusU"].to_numpy()
SHUFFLE = np.random.default_rng(0).permutation(COUNT)


def focused(blobs, values):
    return blobs.having(rlnDefocusU=values, rlnDefocusV=values)


def filtered(blobs, function):
    """The images times a function of their CTF."""
    ky, kx = np.meshgrid(*[np.fft.fftfreq(BOX, WIDTH / BOX)] * 2, indexing="ij")
    focus = blobs.rows["rlnDefocusU"].to_numpy()
    factor = function(transfer(np.c_[focus, focus, 0 * focus], kx, ky))
    return replace(blobs, images=np.fft.ifft2(np.fft.fft2(blobs.images) * factor).real)


def alarms(particles):
    found = check_alone(particles, "C1")
    return {f.check: f.message for f in found if f.outcome not in ("good", "untested")}


WRONG = {
    "another order than the images": focused(RINGED, FOCUS[SHUFFLE]),
    "in the order in which the images are stored": focused(RINGED.taking(SHUFFLE), FOCUS),
    "in reverse order": focused(RINGED, FOCUS[::-1]),
    "each one row earlier": focused(RINGED, np.roll(FOCUS, 1)),
    "Give --phase-flipped": filtered(RINGED, np.sign),
    "multiplied by it": filtered(RINGED, lambda ctf: ctf),
    "without the phase shifts": RINGED.having(rlnPhaseShift=70.0),
}


@pytest.mark.parametrize("words", WRONG)
def test_the_reading_of_the_ctf_that_fits_is_named(tmp_path, words):
    found = alarms(WRONG[words].read(tmp_path))
    assert list(found) == ["ctf"]
    assert words in found["ctf"]


@pytest.mark.parametrize("read", [read_cs, read_cryodrgn])
def test_other_formats_ctfs_are_tested_too(tmp_path, read):
    assert "--phase-flipped" in alarms(read(filtered(RINGED, np.sign), tmp_path))["ctf"]


def test_a_declared_phase_flip_is_right_only_if_it_was_made(tmp_path):
    assert (
        alarms(read_particles(filtered(RINGED, np.sign).write(tmp_path), phase_flipped=True)) == {}
    )
    found = alarms(read_particles(RINGED.write(tmp_path), phase_flipped=True))
    assert "Leave out --phase-flipped" in found["ctf"]


def test_after_a_search_the_ctf_is_tested_with_the_poses_that_were_found(tmp_path):
    given = filtered(RINGED, np.sign).read(tmp_path)
    data = observe(replace(given, rotations=None), None, Team())
    (said,), _ = second_look(data, Options(poses="search"), (given.rotations, given.origins), None)
    assert "Give --phase-flipped" in said


def test_one_flipped_stack_among_two_is_named(tmp_path):
    blobs = RINGED + filtered(ringed(1, stack="b.mrcs"), np.sign)
    message = alarms(blobs.read(tmp_path))["ctf"]
    assert "not fit b.mrcs (300 particles)" in message
    assert "Give --phase-flipped" in message


SOUND = {
    "exact": lambda: RINGED,
    "with errors of defocus": lambda: focused(RINGED, FOCUS + 10.0 * (SHUFFLE - COUNT / 2)),
    "of one defocus": lambda: ringed(defocus=(50_000, 50_001)),
    "stronger near focus": lambda: (
        photograph(LUMP, snr=1, defocus=(8000, 10_000))
        + photograph(LUMP, snr=0.4, seed=1, defocus=(20_000, 25_000))
    ),
}


@pytest.mark.parametrize("name", SOUND)
def test_a_right_ctf_raises_no_alarm(tmp_path, name):
    assert alarms(SOUND[name]().read(tmp_path)) == {}


@pytest.mark.parametrize("box", [16, 40])
def test_real_particles_fit_their_ctf_at_any_binning_and_no_other(sample_data, monkeypatch, box):
    for name in ("_LEAST_BOX", "_MOST_BOX"):
        monkeypatch.setattr(f"hypermol.checks.ctf.{name}", box)
    real = read_particles(sample_data / "betagal" / "posed.star")
    rows = np.arange(len(real))
    mixed = replace(real, defocus=np.random.default_rng(0).permutation(real.defocus))
    found = [check_ctf(given, rows, Provenance.of(real), Team()) for given in (real, mixed)]
    assert [finding.outcome == "warning" for finding in found] == [False, True]


def named_size(message):
    return float(re.search(r"pixel size of (\S+) Å", message)[1])


@pytest.mark.parametrize("factor", [0.5, 0.95, 1.05, 1.3])
def test_the_pixel_size_that_fits_is_named(tmp_path, factor):
    stated = {"pixel_size": factor * WIDTH / BOX}
    message = alarms(read_particles(RINGED.write(tmp_path), optics=stated))["ctf"]
    assert named_size(message) == pytest.approx(WIDTH / BOX, rel=0.01)


def test_a_wrong_voltage_is_named_beside_the_pixel_size(tmp_path):
    particles = read_particles(RINGED.write(tmp_path), optics={"voltage": 200})
    assert "or at 300 kV" in alarms(particles)["ctf"]


def test_only_offsets_that_grow_with_the_defocus_name_a_pixel_size(tmp_path):
    particles, rows = RINGED.read(tmp_path), np.arange(COUNT)
    errors = np.random.default_rng(0).normal(0, 300, COUNT)
    assert check_offsets(particles, rows, errors + 500) is None
    found = check_offsets(particles, rows, errors + FOCUS * (1.05**2 - 1))
    assert named_size(found.message) == pytest.approx(WIDTH / BOX / 1.05, rel=0.005)


@pytest.mark.parametrize(("unit", "words"), [(WIDTH, "fractions of the box"), (10, "as pixels")])
def test_origins_in_another_unit_are_named(tmp_path, unit, words):
    blobs = photograph(LUMP)
    blobs = blobs.having(**{label: blobs.rows[label] / unit for label in ORIGINS})
    assert words in alarms(blobs.read(tmp_path))["poses"]


def test_what_is_left_of_origins_after_centring_is_no_fraction(tmp_path):
    blobs = photograph(LUMP)
    line = np.fft.fftfreq(20, WIDTH / 20)
    whole = blobs.rows[ORIGINS].round().to_numpy()
    x, y = np.exp(-2j * np.pi * whole.T[..., None] * line)
    images = np.fft.ifft2(np.fft.fft2(blobs.images) * y[:, :, None] * x[:, None]).real
    rest = dict(zip(ORIGINS, (blobs.rows[ORIGINS].to_numpy() - whole).T, strict=True))
    assert alarms(BlobSet(images, blobs.rows.assign(**rest)).read(tmp_path)) == {}


def test_a_molecule_at_the_wall_is_named_with_the_shift_that_centres_it(tmp_path):
    small = 0.7 * (LUMP - LUMP.mean(0))
    place = np.array([55.0, -40, 25])
    message = alarms(photograph(small + place).read(tmp_path))["centre"]
    shift = re.search(r"by \((.*?)\) Å would centre it", message)[1].split(",")
    assert np.linalg.norm(np.array(shift, float) + place) < 12
    for centres in (small + place / 2, 1.6 * LUMP):  # clear of the wall; too large for its box
        assert alarms(photograph(centres).read(tmp_path)) == {}


def two_classes(centres, **settings):
    second = photograph(centres, 200, seed=1, **settings).having(rlnClassNumber=2)
    return photograph(LUMP).having(rlnClassNumber=1) + second


FRAMES = {
    "turned": Rotation.from_euler("x", 2).apply(LUMP),
    "turned a little": Rotation.from_euler("y", 0.35).apply(LUMP),
    "shifted": LUMP + np.array([0, 0, 13]),
    "mirrored": LUMP * [1, 1, -1],
}


@pytest.mark.parametrize("name", FRAMES)
@pytest.mark.parametrize("read", [BlobSet.read, read_cs])
def test_classes_in_different_frames_are_named(tmp_path, read, name):
    found = alarms(read(two_classes(FRAMES[name]), tmp_path))
    assert list(found) == ["classes"]
    assert "(200 particles) correlates only" in found["classes"]


def test_classes_of_other_states_or_of_junk_are_in_one_frame(tmp_path):
    for blobs in (two_classes(np.r_[-LUMP[:4], LUMP[4:]]), two_classes(LUMP, snr=0)):
        assert alarms(blobs.read(tmp_path)) == {}
