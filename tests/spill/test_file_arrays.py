"""Arrays in files against NumPy's own."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hypermol import spill
from hypermol.errors import InputError
from hypermol.runs import storage
from hypermol.spill import FileArray, Shelf, row_blocks

COUNT = 9
ROWS = st.slices(COUNT) | st.lists(st.integers(0, COUNT - 1), unique=True).map(
    lambda rows: np.array(rows, int)
)


@settings(max_examples=60)
@given(st.lists(ROWS, max_size=4), ROWS, st.integers(1, 3))
def test_reads_and_writes_are_those_of_an_array(tmp_path_factory, writes, rows, length):
    plain = np.zeros((COUNT, 3, 2), np.int16)
    filed = Shelf(tmp_path_factory.mktemp("shelf")).zeros(plain.shape, np.int16)
    for number, where in enumerate(writes):
        values = np.random.default_rng(number).integers(99, size=plain[where].shape, dtype=np.int16)
        plain[where] += values
        filed[where] += values
    np.testing.assert_array_equal(filed[:], plain)
    np.testing.assert_array_equal(filed.read(rows, length), plain[rows, :length])


def test_a_file_that_was_cut_short_is_not_read_as_zeros(tmp_path):
    array = Shelf(tmp_path).zeros((4, 2))
    array.path.write_bytes(b"")
    with pytest.raises(OSError, match="cut short"):
        array[:]


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_disk_is_named(tmp_path):
    array = Shelf(tmp_path).zeros((4, 2))
    array.path = Path("/dev/full")
    with pytest.raises(OSError, match=r"No space.*/dev/full"):
        array[:] = np.ones((4, 2))


def test_a_stored_tree_is_the_same_whether_its_arrays_are_in_files(tmp_path, monkeypatch):
    monkeypatch.setattr(spill, "_BLOCK", 8)
    values, shelf = np.arange(21, dtype=np.float32).reshape(7, 3), Shelf(tmp_path)
    filed = shelf.zeros(values.shape)
    filed[:] = values
    assert len(row_blocks(filed)) == 4
    storage.write_tree(path := tmp_path / "tree.npz", {"large": [filed], "small": values})
    np.testing.assert_array_equal(np.load(path)["a0"], values)
    tree = storage.read_tree(path, {"large": shelf})
    assert (type(tree["large"][0]), type(tree["small"])) == (FileArray, np.ndarray)
    np.testing.assert_array_equal(tree["large"][0][:], values)
    path.write_bytes(path.read_bytes().replace(values[3].tobytes(), bytes(12), 1))
    for read in storage.check_tree, lambda path: storage.read_tree(path, {"large": shelf}):
        with pytest.raises(InputError, match=r"tree\.npz: is damaged"):
            read(path)
