"""Knowing the particles of one input again in another."""

import numpy as np
import pytest
import starfile

from hypermol.io.matching import earlier_rows
from hypermol.io.read import read_particles
from hypermol.simulate.dataset import simulate

COUNT = 40


@pytest.fixture(scope="module")
def listed(tmp_path_factory):
    """Reads some rows of one set, with columns changed."""
    folder = tmp_path_factory.mktemp("matching")
    simulate("hinge", folder, count=COUNT, box=12, snr=1.0)
    (folder / "again.mrcs").write_bytes((folder / "particles.mrcs").read_bytes())

    def read(rows, **columns):
        tables = starfile.read(folder / "posed.star")
        tables["particles"] = tables["particles"].assign(**columns).iloc[rows]
        starfile.write(tables, folder / "some.star")
        return read_particles(folder / "some.star")

    return read


def test_a_subset_is_found_in_any_order_and_after_a_ctf_refinement(listed):
    first, second = [7, 3, 30, 12], [12, 0, 3, 1, 7]
    later = listed(second, rlnDefocusU=lambda table: table["rlnDefocusU"] + 150)
    assert earlier_rows(listed(first), later).tolist() == [3, -1, 1, -1, 0]


def test_copies_of_an_image_are_paired_in_their_order(listed):
    assert earlier_rows(listed([5, 2, 5]), listed([5, 5, 5, 2])).tolist() == [0, 2, -1, 1]


def test_another_set_with_the_same_names_is_not_taken_for_it(listed):
    rows = np.arange(COUNT)
    other = listed(rows, rlnDefocusU=lambda table: table["rlnDefocusU"] + 3000)
    assert (earlier_rows(listed(rows), other) == -1).all()


def test_particles_that_were_extracted_again_are_known_by_their_places(listed):
    places = {"rlnCoordinateX": 50.0 * np.arange(COUNT), "rlnCoordinateY": 80.0}
    names = [f"{COUNT - row}@again.mrcs" for row in range(COUNT)]
    later = listed([9, 4, 6], **places, rlnImageName=names)
    assert earlier_rows(listed([4, 5, 9], **places), later).tolist() == [2, 0, -1]
