"""Images on several rows, and the half sets that must keep them together."""

import numpy as np
import pytest
from blob_sets import BlobSet, molecule, photograph
from scipy.spatial.transform import Rotation

from hypermol.checks.examine import check_alone, check_rows
from hypermol.checks.rows import expansion
from hypermol.observed.observations import observe
from hypermol.parallel.team import Team

ONCE = photograph(molecule(), 100, 12)
AGAIN = photograph(molecule(), 100, 12, seed=1, stack="b.mrcs").images  # as if cut anew
TWICE = np.tile(np.arange(100), 2)
RNG = np.random.default_rng(0)
PICKED = ONCE.having(
    rlnMicrographName=[f"{row // 25}.mrc" for row in range(100)],
    rlnCoordinateX=np.arange(100) % 25 * 100.0 + RNG.uniform(0, 50, 100),
    rlnCoordinateY=RNG.uniform(0, 4000, 100),
    rlnMicrographPixelSize=1.0,
)
SUBTRACTED = ONCE.having(rlnImageOriginalName=[f"{row + 1}@raw.mrcs" for row in range(100)])


def recut(blobs, **changes):
    return blobs + BlobSet(AGAIN, blobs.rows.assign(stack="b.mrcs", **changes))


def observed(blobs, folder):
    data = observe(blobs.read(folder), None, Team())
    return data, {f.check: f for f in check_rows(data.particles, data.image, data.usable)}


REPEATS = {
    "listed twice": ONCE.taking(TWICE),
    "copied to another stack": ONCE + ONCE.having(stack="b.mrcs"),
    "subtracted twice": recut(SUBTRACTED),
    "extracted twice": recut(PICKED),
    "picked twice": recut(
        PICKED,
        rlnCoordinateX=PICKED.rows["rlnCoordinateX"] + 21,
        rlnOriginXAngst=PICKED.rows["rlnOriginXAngst"] + 20,
    ),
}


@pytest.mark.parametrize("name", REPEATS)
def test_rows_of_one_image_share_a_half(tmp_path, name):
    data, found = observed(REPEATS[name], tmp_path)
    assert data.image.tolist() == TWICE.tolist()
    assert data.half[:100].tolist() == data.half[100:].tolist()
    assert data.half.sum() == 100
    assert "200 rows show 100 images" in found["repeats"].message


@pytest.mark.parametrize(
    "blobs",
    [
        PICKED,
        PICKED.having(rlnCoordinateX=0.0, rlnCoordinateY=0.0),
        PICKED.having(rlnCoordinateX=3.0 * np.arange(100), rlnCoordinateY=0.0),
        PICKED.having(
            rlnCoordinateX=RNG.uniform(0, 40, 100), rlnCoordinateY=RNG.uniform(0, 40, 100)
        ),
        PICKED.having(rlnCoordinateX="unknown"),
        ONCE.having(rlnImageOriginalName="none"),
    ],
)
def test_placeholders_make_no_repeats(tmp_path, blobs):
    centred = blobs.having(rlnOriginXAngst=0.0, rlnOriginYAngst=0.0)
    assert observed(centred, tmp_path)[0].image.tolist() == list(range(100))


@pytest.mark.parametrize("first", [np.arange(100) % 2, np.zeros(100, int)])
def test_given_halves_that_share_images_are_named_and_mended(tmp_path, first):
    blobs = ONCE.taking(TWICE).having(rlnRandomSubset=np.r_[first + 1, 2 - first])
    data, found = observed(blobs, tmp_path)
    assert "100 images are in both" in found["halves"].message
    assert data.half[:100].tolist() == data.half[100:].tolist()
    assert data.half.sum() == 100


@pytest.mark.parametrize(
    ("count", "few", "kept"), [(200, 1, 0), (200, 20, 0), (200, 80, 1), (9, 2, 1)]
)
def test_lopsided_halves_are_split_again(tmp_path, count, few, kept):
    given = (np.arange(count) < few).astype(int)
    blobs = photograph(molecule(), count, 12).having(rlnRandomSubset=given + 1)
    data, found = observed(blobs, tmp_path)
    assert found["halves"].outcome == ("good" if kept else "mended")
    assert f"{count - few} and {few} rows" in found["halves"].message
    assert (data.half == given).all() if kept else data.half.sum() == count // 2


@pytest.mark.parametrize("name", ["C2", "C3", "C4", "C12", "D2", "D3", "D7", "T", "O", "I"])
def test_an_expansion_is_known_by_its_group(tmp_path, name):
    turns = Rotation.create_group(name)
    whole = ONCE.expanded(turns)
    count = len(whole.rows)
    refined = whole.posed(Rotation.from_rotvec(RNG.normal(0, 0.02, (count, 3))) * whole.rotations)
    for blobs in whole, refined.taking(RNG.permutation(count)[: count * 2 // 3]):
        first = np.unique(blobs.rows["image"], return_index=True, return_inverse=True)
        assert expansion(blobs.read(tmp_path), first[1][first[2]]) == name


def test_duplicates_with_unrelated_poses_are_no_expansion(tmp_path):
    found = check_alone(ONCE.taking(TWICE).posed(Rotation.random(200, 0)).read(tmp_path), "C1")
    assert "it has duplicates" in next(f.message for f in found if f.check == "repeats")


@pytest.mark.parametrize("repeated", [8, 100])
def test_duplicates_of_a_symmetric_molecule_are_no_expansion(tmp_path, repeated):
    blobs, turns = ONCE.taking(TWICE[: 100 + repeated]), Rotation.create_group("D2")
    refined = blobs.posed(
        blobs.rotations * turns[np.random.default_rng(0).integers(4, size=100 + repeated)]
    )
    assert expansion(refined.read(tmp_path), TWICE[: 100 + repeated]) is None


def test_an_expansion_written_out_as_new_images_is_found_from_a_sample(tmp_path, monkeypatch):
    monkeypatch.setattr("hypermol.checks.sample._MOST", 60)
    rows = ONCE.expanded(Rotation.create_group("C3")).having(image=np.arange(300)).rows
    found = check_alone(BlobSet(np.repeat(ONCE.images, 3, 0), rows).read(tmp_path), "C3")
    messages = {finding.check: finding.message for finding in found}
    assert "by C3: 300 rows show 100 images" in messages["repeats"]
    assert "not imposed a second time" in messages["symmetry"]
