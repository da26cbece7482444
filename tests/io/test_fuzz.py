"""Every changed file is read, or refused with one message. `mutations.py` runs more of them."""

import pickle

import numpy as np
import pytest
from io_samples import stack
from mutations import is_read

from hypermol.errors import InputError
from hypermol.io.pickles import load_arrays

FOUND = {  # seeds, and whether their files are fit to be read
    "control bytes in a pickle's message": ([8, 1034], False),
    "a .cs field that overflows": ([3421, 2050, 3517], False),
    "a .cs count that is no whole number": ([2923, 871, 2020], False),
    "a location in half precision": ([7474], True),
    "a psi of NaN throughout": ([12846], True),
}


@pytest.fixture
def folder(tmp_path):
    stack(tmp_path / "p.mrcs")
    return tmp_path


@pytest.mark.parametrize("first", range(3), ids=["STAR", "cs", "pickle"])
def test_mutants_are_read_or_refused(folder, first):
    assert {is_read(folder, seed) for seed in range(first, 240, 3)} == {True, False}


@pytest.mark.parametrize("fault", FOUND)
def test_mutants_that_once_failed(folder, fault):
    seeds, fit = FOUND[fault]
    assert {is_read(folder, seed) for seed in seeds} == {fit}


def test_one_array_listed_many_times_is_not_copied(tmp_path):
    (tmp_path / "x.pkl").write_bytes(pickle.dumps([np.zeros(1000, "f4")] * 1000))
    with pytest.raises(InputError, match="1000 arrays"):
        load_arrays(tmp_path / "x.pkl")
