import bz2
import gzip
from itertools import permutations

import gemmi
import mrcfile
import numpy as np
import pytest

from hypermol.errors import InputError
from hypermol.io.maps import Map, overlay_origin, read_map, read_mask, resample, write_map

SPOT = np.array([9.0, -6.0, 3.0])  # Å from the centre of a box of 32 pixels of 2 Å


def blob(shape, pixel_size, first):
    """The spot, on a grid (x, y, z) whose first voxel is `first` Å from the box centre."""
    places = np.moveaxis(np.indices(shape[::-1])[::-1], 0, -1) * pixel_size + first
    return np.exp(-((places - SPOT) ** 2).sum(-1) / 32).astype("f4")


def centroid(data, pixel_size):
    places = (np.indices(data.shape)[::-1] - len(data) // 2) * pixel_size
    return (places * data).sum((1, 2, 3)) / data.sum()


def saved(path, data, pixel_size, **header):
    with mrcfile.new(path, data, overwrite=True) as file:
        file.voxel_size = pixel_size
        for field, value in header.items():
            file.header[field] = value
    return path


@pytest.mark.parametrize(("box", "size"), [(32, 2.0), (33, 2.0), (64, 1.0), (48, 2.0), (21, 3.0)])
def test_any_box_and_pixel_size_is_centred(tmp_path, box, size):
    read = read_map(saved(tmp_path / "m.mrc", blob((box,) * 3, size, -(box // 2) * size), size))
    np.testing.assert_allclose(centroid(resample(read, 32, 2.0), 2.0), SPOT, atol=0.05)
    near = resample(read, 25, 1.5, (8, -4, 1))
    np.testing.assert_allclose(centroid(near, 1.5), SPOT - (8, -4, 1), atol=0.05)


@pytest.mark.parametrize("order", list(permutations(range(3))))
@pytest.mark.parametrize("frame", [32.0, 0.0])
def test_a_cut_out_in_any_axis_order_lies_where_a_viewer_shows_it(tmp_path, order, frame):
    shape, first = (18, 16, 20), np.array([-8.0, -22.0, -16.0])
    data = blob(shape, 2.0, first).T.transpose(order[::-1]).copy()
    start = ((first + frame) / 2).astype(int)[list(order)]
    header = dict(zip(("mapc", "mapr", "maps"), np.add(order, 1), strict=True))
    header |= dict(zip(("mx", "my", "mz"), shape, strict=True))
    header["cella"] = tuple(2.0 * n for n in shape)
    by_index = dict(zip(("nxstart", "nystart", "nzstart"), start, strict=True))
    for place in (by_index, {"origin": tuple(first + frame)}):
        read = read_map(saved(tmp_path / "m.mrc", data, 2.0, **header, **place))
        np.testing.assert_allclose(resample(read, 32, 2.0), blob((32,) * 3, 2.0, -32), atol=3e-3)
        small = resample(read, 15, 2.0, SPOT, half_width=32.0)
        np.testing.assert_allclose(centroid(small, 2.0), 0, atol=0.05)


def test_a_skewed_cell_agrees_with_gemmi(tmp_path):
    cell = gemmi.UnitCell(40, 50, 60, 80, 100, 115)
    data = np.zeros((20, 20, 20), "f4")
    data[8:11, 11:14, 5:8] = 1
    read = read_map(saved(tmp_path / "m.mrc", data, (2, 2.5, 3), cellb=(80, 100, 115), nxstart=-2))
    found = centroid(read.data, read.pixel_size) + len(read.data) // 2 * read.pixel_size
    expected = cell.orthogonalize(gemmi.Fractional(4 / 20, 12 / 20, 9 / 20)).tolist()
    np.testing.assert_allclose(found + read.origin, expected, atol=0.15)


def test_a_coarser_grid_does_not_miss_a_thin_sheet():
    data = np.zeros((32, 32, 32), "f4")
    data[:, :, 18] = 1
    assert resample(Map(data, 1.0), 8, 4.0)[4, 4].sum() == pytest.approx(0.25, abs=0.06)


@pytest.mark.parametrize("pack", [bytes, gzip.compress, bz2.compress])
def test_round_trip_also_compressed(tmp_path, pack):
    data, path = np.random.default_rng(0).random((5, 5, 5), "f4"), tmp_path / "m.mrc"
    write_map(path, data, 1.06, (1, -2, 3))
    assert mrcfile.validate(path) and list(tmp_path.iterdir()) == [path]
    path.write_bytes(pack(path.read_bytes()))
    read = read_map(path)
    assert (read.pixel_size, read.origin) == (pytest.approx(1.06), (1, -2, 3))
    np.testing.assert_array_equal(read.data, data)
    path.write_bytes(path.read_bytes()[:-9])
    with pytest.raises(InputError, match=r"m\.mrc.*truncated"):
        read_map(path)


@pytest.mark.parametrize(("stored", "box"), [(32, 16), (32, 15), (33, 16), (33, 33)])
def test_a_cropped_map_overlays_the_full_one(stored, box):
    size = 2.0 * stored / box
    origin = overlay_origin(box, size, stored, 2.0)
    np.testing.assert_allclose(np.add(origin, box // 2 * size), stored // 2 * 2.0, atol=1e-5)
    assert (origin == (0, 0, 0)) == (stored % 2 == box % 2)


def test_round_off_outside_a_mask_is_no_support(tmp_path):
    mask = np.clip(3 * blob((32,) * 3, 2.0, -32) - 0.5, 0, 1)
    noise = np.random.default_rng(0).uniform(-1e-8, 1e-8, mask.shape).astype("f4")
    read = read_mask(saved(tmp_path / "m.mrc", mask + noise, 2.0))
    np.testing.assert_array_equal(resample(read, 32, 2.0) > 0, mask > 0)
    with pytest.raises(InputError, match="empty"):
        read_mask(saved(tmp_path / "m.mrc", noise, 2.0))


def test_a_map_without_a_pixel_size_is_refused(tmp_path):
    with pytest.raises(InputError, match="no pixel size"):
        read_map(saved(tmp_path / "m.mrc", np.ones((4, 4, 4), "f4"), 0.0))


def test_a_failed_write_leaves_the_old_file(tmp_path, monkeypatch):
    def full(_descriptor):
        raise OSError(28, "No space left on device")

    write_map(tmp_path / "m.mrc", np.ones((4, 4, 4)), 1.0)
    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(OSError, match=r"No space.*m\.mrc"):
        write_map(tmp_path / "m.mrc", np.zeros((4, 4, 4)), 1.0)
    assert read_map(tmp_path / "m.mrc").data.all() and len(list(tmp_path.iterdir())) == 1
