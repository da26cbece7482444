"""What is noticed in a STAR file is noticed in the other formats, and in combination."""

import numpy as np
import pytest
from blob_formats import read_cistem, read_cs
from blob_sets import BlobSet, molecule, photograph
from scipy.spatial.transform import Rotation

from hypermol.checks.examine import check_rows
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
