"""The map of --align-to, wherever its header puts it; and the maps of an odd box."""

import warnings

import mrcfile
import numpy as np
import pytest
from scipy import ndimage

from hypermol.errors import InputError
from hypermol.io.maps import read_map, resample, write_map
from hypermol.io.read import read_particles
from hypermol.workflow.orientation import frame_of, read_reference


@pytest.mark.parametrize(
    ("margin", "widths", "moved"), [(0, -0.5, False), (6, 0, False), (0, 4, True), (2, -1.2, True)]
)
def test_the_box_lies_on_the_reference(hinge, tmp_path, margin, widths, moved):
    known, particles = (
        read_map(hinge.folder / "reference.mrc"),
        read_particles(hinge.folder / "posed.star"),
    )
    origin, path = widths * known.extent, tmp_path / "known.mrc"
    write_map(path, np.pad(known.data, margin), known.pixel_size, origin)
    with warnings.catch_warnings(record=True, action="always") as said:
        reference = read_reference(path, particles)
    assert ["known.mrc: its molecule lies outside" in str(w.message) for w in said] == [
        True
    ] * moved
    box = len(known.data)
    np.testing.assert_allclose(resample(reference, box, known.pixel_size), known.data, atol=1e-5)
    center = origin + (box // 2 + margin) * known.pixel_size
    np.testing.assert_allclose(frame_of(particles, reference).center, center, atol=1e-3)


def test_a_reference_that_no_box_holds_is_refused_before_the_search(hinge, tmp_path, monkeypatch):
    monkeypatch.delattr("hypermol.workflow.stages.find_poses")
    known = read_map(hinge.folder / "reference.mrc")
    write_map(tmp_path / "huge.mrc", known.data, 10 * known.pixel_size)
    with pytest.raises(InputError, match=r"huge\.mrc: .*pixel size"):
        hinge.run("rigid", star="unposed.star", poses=None, align_to=tmp_path / "huge.mrc")


def test_the_maps_of_an_odd_box_lie_over_the_truth_with_no_origin(hinge, tmp_path, command):
    def centroid(path):
        with mrcfile.open(path) as file:
            assert file.header.origin.tolist() == (0, 0, 0)
            voxels = ndimage.center_of_mass(np.square(file.data.clip(0)))
            return np.array(voxels) * file.voxel_size.x

    run, known = hinge.run("rigid", box=13, draws=1), hinge.folder / "reference.mrc"
    assert command("map", run.path, "-o", tmp_path / "state.mrc").status == 0
    assert command("flip", run.path, "-o", tmp_path / "flipped").status == 0
    true, near = centroid(known), run.pixel_size / 5
    for path in run.path / "consensus.mrc", tmp_path / "state.mrc":
        np.testing.assert_allclose(centroid(path), true, atol=near)
    true[0] = 13 * run.pixel_size - true[0]
    np.testing.assert_allclose(centroid(tmp_path / "flipped/consensus.mrc"), true, atol=near)
