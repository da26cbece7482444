"""What is noticed in a STAR file is noticed in the other formats, and in combination."""

import numpy as np
import pytest
from blob_formats import read_cistem, read_cryodrgn, read_cs
from blob_sets import WIDTH, BlobSet, molecule, photograph
from scipy.spatial.transform import Rotation

import hypermol
from hypermol.checks.examine import check_alone, check_rows, examine
from hypermol.errors import InputWarning
from hypermol.io.read import read_particles
from hypermol.io.write import write_star
from hypermol.observed.observations import observe
from hypermol.parallel.team import Team

COUNT, C3 = 100, Rotation.create_group("C3")
ROW = np.arange(COUNT)
PICKED = photograph(molecule(), COUNT, 12).having(
    rlnMicrographName=[f"{row // 25}.mrc" for row in ROW],
    rlnCoordinateX=ROW % 25 * 200.0 + 100,
    rlnCoordinateY=np.random.default_rng(0).uniform(0, 4000, COUNT),
    rlnMicrographPixelSize=1.0,
)


def read_converted(blobs, folder):
    write_star(folder / "converted.star", read_cs(blobs, folder))
    return read_particles(folder / "converted.star")


FORMATS = {"STAR": BlobSet.read, "cs": read_cs, "cs as STAR": read_converted, "cisTEM": read_cistem}


def cut_anew(blobs):
    """Each row with pixels of its own, so that only the metadata can tell."""
    count = len(blobs.rows)
    images = np.random.default_rng(1).standard_normal((count, 12, 12))
    return BlobSet(images, blobs.rows.assign(image=np.arange(count)))


def picked_twice(blobs):
    return blobs + blobs.having(rlnCoordinateX=blobs.rows["rlnCoordinateX"] + 3)


def observed(particles):
    data = observe(particles, None, Team())
    return data, {f.check: f.message for f in check_rows(particles, data.image, data.usable)}


@pytest.mark.parametrize("read", FORMATS.values(), ids=FORMATS)
def test_a_particle_picked_twice_is_in_one_half(tmp_path, read):
    blobs = cut_anew(picked_twice(PICKED)).having(rlnRandomSubset=np.r_[ROW % 2, ROW // 2 % 2] + 1)
    data, said = observed(read(blobs, tmp_path))
    assert data.image.tolist() == 2 * ROW.tolist()
    assert data.half.tolist() == 2 * (ROW % 2).tolist()
    assert "duplicates: 200 rows show 100 images" in said["repeats"]
    assert "50 images are in both" in said["halves"]


@pytest.mark.parametrize("read", FORMATS.values(), ids=FORMATS)
def test_picked_twice_then_expanded_then_subtracted_and_recentred(tmp_path, read):
    blobs = cut_anew(picked_twice(PICKED).expanded(C3))
    moved = np.random.default_rng(0).uniform(-40, 40, (2, 6 * COUNT))
    data, said = observed(
        read(blobs.having(rlnOriginXAngst=moved[0], rlnOriginYAngst=moved[1]), tmp_path)
    )
    assert data.image.tolist() == 2 * np.repeat(3 * ROW, 3).tolist()
    assert "expanded by C3: 600 rows show 100 images" in said["repeats"]


@pytest.mark.parametrize("name", ["STAR", "cs", "cs as STAR"])
def test_an_expansion_is_known_after_subtraction_without_coordinates(tmp_path, name):
    named = PICKED.having(rlnImageOriginalName=[f"{row + 1}@raw.mrcs" for row in ROW])
    blobs = cut_anew(named.without("rlnMicrographName").expanded(C3))
    assert "by C3: 300 rows show 100" in observed(FORMATS[name](blobs, tmp_path))[1]["repeats"]


def cut_twice(count=COUNT, box=24, apart=2):
    """Each particle from two places on its micrograph, with no word of that in the rows."""
    blobs = photograph(molecule(), count, box)
    around = np.random.default_rng(2).standard_normal((count, box, apart))
    images = np.concatenate([blobs.images[..., apart:], around], 2)
    moved = blobs.having(rlnOriginXAngst=blobs.rows["rlnOriginXAngst"] + apart * WIDTH / box)
    return blobs + BlobSet(images, moved.rows)


def test_shared_noise_tells_where_no_column_does(tmp_path, monkeypatch):
    monkeypatch.setattr("hypermol.checks.noise._BLOCK", 80)  # as if there were many
    found = examine(read_cryodrgn(cut_twice(), tmp_path), [], Team())
    assert np.mean(found.image == np.tile(ROW, 2)) > 0.97


def test_a_bare_stack_of_expanded_and_subtracted_images_is_known(tmp_path):
    blobs = photograph(molecule(0, C3), COUNT, 24).expanded(C3)
    subtracted = 0.003 * photograph(molecule(), 3 * COUNT, 24, snr=1e4).images
    images = blobs.images[blobs.rows["image"]] - subtracted
    bare = read_cryodrgn(BlobSet(images, blobs.rows.assign(image=np.arange(3 * COUNT))), tmp_path)
    said = {finding.check: finding.message for finding in check_alone(bare, "C1")}
    assert "expanded by C3: 300 rows show 100 images" in said["repeats"]


@pytest.mark.parametrize("snr", [2, 1e8])
def test_clear_images_of_one_view_do_not_share_their_noise(tmp_path, snr):
    one_view = Rotation.from_rotvec(np.ones((COUNT, 3)))
    blobs = photograph(molecule(), COUNT, 24, snr, rotations=one_view, defocus=(15_000, 15_001))
    assert examine(read_cryodrgn(blobs, tmp_path), [], Team()).image.tolist() == ROW.tolist()


def test_a_run_keeps_rows_of_one_noise_together_when_it_goes_on(tmp_path):
    options = {"poses": "fixed", "draws": 2, "threads": 1, "quiet": True}
    for more in ({}, {"extend": True}):
        run = hypermol.reconstruct(
            cut_twice().write(tmp_path), "rigid", tmp_path / "run", **options | more
        )
        assert np.mean(np.ptp(run.states["half"].to_numpy().reshape(2, -1), axis=0)) < 0.03
        assert len(np.unique(run.state_draws.image)) < 1.03 * COUNT
        assert sum("it has duplicates" in warning for warning in run.summary["warnings"]) == 1


def test_rows_that_were_never_subtracted_hide_none_that_were(tmp_path):
    names = [f"{row // 2 + 1}@raw.mrcs" for row in ROW] + ["None"] * 300
    blobs = photograph(molecule(), 400, 12).having(rlnImageOriginalName=names)
    assert "400 rows show 350 images" in observed(blobs.read(tmp_path))[1]["repeats"]


@pytest.mark.parametrize("name", ["STAR", "cs", "cs as STAR"])
@pytest.mark.parametrize("given", [{}, {"rlnRandomSubset": ROW % 2 + 1}])
def test_a_filament_is_named_and_stays_in_one_half(tmp_path, name, given):
    with pytest.warns(InputWarning, match="segments are treated as single particles"):
        particles = FORMATS[name](
            PICKED.having(rlnHelicalTubeID=ROW // 5 % 5 + 1, **given), tmp_path
        )
    data, said = observed(particles)
    assert not np.ptp(data.half.reshape(20, 5), axis=1).any()
    assert data.half.sum() == 50
    assert ("20 filaments are in both" in said["halves"]) == bool(given)
