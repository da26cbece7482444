"""Where maps and masks lie, against the coordinates at which a viewer draws their voxels."""

import gemmi
import mrcfile
import numpy as np
import pytest
from scipy import ndimage
from scipy.spatial.transform import Rotation

from hypermol.io.frames import Frame
from hypermol.io.maps import Map, overlay_origin, read_from_grid, read_map, read_mask, write_on_grid


def spot(n, pixel_size, first, at):
    places = np.moveaxis(np.indices((n,) * 3)[::-1], 0, -1) * pixel_size + first
    return np.exp(-((places - at) ** 2).sum(-1) / 72).astype("f4")


def centroid(data, pixel_size, origin):
    return np.array(ndimage.center_of_mass(data))[::-1] * pixel_size + origin


def saved(path, data, pixel_size=2.0, **header):
    with mrcfile.new(path, data.astype("f4"), overwrite=True) as file:
        file.voxel_size = pixel_size
        for field, value in header.items():
            file.header[field] = value
    return path


@pytest.mark.parametrize(("stored", "box"), [(32, 15), (32, 21), (33, 16), (33, 21), (32, 16)])
def test_any_box_is_written_on_its_own_grid_and_over_the_full_map(tmp_path, stored, box):
    size, offset = 2.0 * stored / box, np.array([5.0, -3, 1])
    data, origin = spot(box, size, -(box // 2) * size, offset), overlay_origin(box, size, stored, 2)
    write_on_grid(tmp_path / "m.mrc", data, size, origin)
    with mrcfile.open(tmp_path / "m.mrc") as file:
        assert file.header.origin.tolist() == (0, 0, 0)
        np.testing.assert_allclose(
            centroid(file.data, size, 0), stored // 2 * 2 + offset, atol=0.02
        )
    np.testing.assert_allclose(read_from_grid(tmp_path / "m.mrc", origin), data, atol=2e-3)


def test_a_ccp4_file_has_its_place_in_its_start_indices(tmp_path):
    write_on_grid(tmp_path / "m.map", spot(20, 3.0, -31, 0), 3.0, (-31, -31, -31))
    theirs = gemmi.read_ccp4_map(str(tmp_path / "m.map"))
    starts = np.array([theirs.header_i32(word) for word in (5, 6, 7)])
    np.testing.assert_allclose(centroid(np.array(theirs.grid).T, 3.0, 3.0 * starts), 0, atol=0.02)


@pytest.mark.parametrize(
    ("name", "header", "origin"),
    [
        ("m.mrc", {"origin": (4, 6, 8), "nxstart": 1}, (4, 6, 8)),
        ("m.map", {"origin": (4, 6, 8), "nxstart": 1}, (2, 0, 0)),
        ("m.mrc", {"origin": (np.nan, 0, 0), "nystart": -2}, (0, -4, 0)),
        ("m.mrc", {"origin": (3e28, 1, 0)}, (0, 0, 0)),
        ("m.mrc", {"nxstart": 1_000_000, "nzstart": 2}, (0, 0, 0)),
    ],
)
def test_header_fields_count_as_in_chimerax(tmp_path, name, header, origin):
    assert read_map(saved(tmp_path / name, np.ones((4, 4, 4)), **header)).origin == origin


def test_a_map_that_chimerax_saved_turned_is_turned(tmp_path):
    at, labels = np.array([22.0, 26, 30]), [b"Chimera rotation:  0.00000  0.60000  0.80000 70.000"]
    path = saved(tmp_path / "m.mrc", spot(28, 2.0, 0, at), origin=(5, 0, 0), label=labels * 10)
    read, turn = read_map(path), Rotation.from_rotvec([0, 42, 56], degrees=True)
    found = centroid(read.data, read.pixel_size, read.origin)
    np.testing.assert_allclose(found, turn.apply(at) + np.r_[5, 0, 0], atol=0.1)


@pytest.mark.parametrize("clipped", [False, True])
@pytest.mark.parametrize(("size", "edge"), [(24, 3), (32, 6), (72, 1)])
def test_the_ripples_of_a_rescaled_mask_are_no_support(tmp_path, size, edge, clipped):
    distance = np.linalg.norm(np.indices((48,) * 3).T - [30, 20, 24], axis=-1)
    mask = np.cos(np.pi / 2 * np.clip((distance - 6) / edge, 0, 1)) ** 2
    spectrum = np.fft.fftshift(np.fft.fftn(mask))
    cut = slice(24 - size // 2, 24 + size // 2)
    spectrum = spectrum[cut, cut, cut] if size < 48 else np.pad(spectrum, size // 2 - 24)
    rescaled = np.fft.ifftn(np.fft.ifftshift(spectrum)).real * (size / 48) ** 3
    read = read_mask(saved(tmp_path / "m.mrc", rescaled.clip(0, 1) if clipped else rescaled))
    assert (rescaled > 1e-5).mean() > 0.2
    assert read.data[rescaled > 0.15].all()
    assert (read.data > 0).mean() < 1.1 * (distance < 6.5 + edge).mean()


def test_a_soft_edge_stays_whole(tmp_path):
    core = np.zeros((24, 24, 24), bool)
    core[8:11, 6:18, 8:11] = core[14:16, 8:10, 6:18] = True
    mask = np.cos(np.pi / 2 * np.clip(ndimage.distance_transform_edt(~core) / 5, 0, 1)) ** 2
    np.testing.assert_array_equal(read_mask(saved(tmp_path / "m.mrc", mask)).data > 0, mask > 1e-5)


def cube(n, pixel_size, origin=0.0):
    return Map(np.zeros((n,) * 3), pixel_size, (origin,) * 3)


@pytest.mark.parametrize(
    ("reference", "map", "center", "doubt"),
    [
        (None, cube(50, 4.0), 100, None),
        (None, cube(25, 8.0), 100, None),  # an odd box, as a run writes it
        (None, cube(50, 4.0, -100), 0, None),
        (None, cube(10, 4.0, 110), 100, None),
        (None, cube(10, 4.0, 10), 0, None),
        (None, cube(10, 4.0, 28), 0, "could be meant"),
        (None, cube(52, 4.2), 109.2, "centres were matched"),
        (None, cube(50, 4.0, 40), 100, "69 Å aside"),
        (140, cube(50, 4.0, 40), 140, None),
        (140, cube(10, 4.0, 110), 140, None),
        (140, cube(50, 4.0), 100, None),
        (500, cube(10, 4.0, 110), 100, None),
    ],
)
def test_the_box_is_where_a_viewer_has_it(reference, map, center, doubt):
    frame = Frame(200, 100, reference and np.full(3, float(reference)))
    np.testing.assert_allclose(frame.center_in(map), center)
    assert doubt in frame.doubt_in(map) if doubt else frame.doubt_in(map) is None
