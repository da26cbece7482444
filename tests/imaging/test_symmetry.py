import re
import shutil
import subprocess

import numpy as np
import pytest

from hypermol.errors import InputError
from hypermol.imaging.symmetry import contains, point_group

SIZES = {"C1": 1, "c7": 7, "D1": 2, "D2": 4, "D5": 10, "T": 12, "O": 24}
SIZES |= dict.fromkeys(["I", "I1", "I2", "I3", "I4"], 60)


@pytest.mark.parametrize("name", SIZES)
def test_is_a_group_of_rotations(name):
    group = point_group(name)
    assert group.shape == (SIZES[name], 3, 3)
    np.testing.assert_array_equal(group[0], np.eye(3))
    np.testing.assert_allclose(np.linalg.det(group), 1)
    assert all(contains(group, a @ b.T) for a in group for b in group[::5])


@pytest.mark.skipif(not shutil.which("relion_refine"), reason="needs RELION")
@pytest.mark.parametrize("name", [name for name in SIZES if name != "C1"])
def test_matches_relion(name, tmp_path):
    command = ["relion_refine", "--sym", name, "--print_symmetry_ops", "--i", "in", "--o", "out"]
    text = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True).stdout
    theirs = [np.array(block.split()[:9], float) for block in re.split(r"R\(\d+\)=", text)[1:]]
    group = point_group(name)
    assert len(theirs) == len(group)
    assert all(contains(group, matrix.reshape(3, 3), 1e-4) for matrix in theirs)


@pytest.mark.parametrize("name", ["", "C0", "C", "D100", "I5", "Oh", "C2v", "C-2"])
def test_unknown_names(name):
    with pytest.raises(InputError, match="unknown symmetry"):
        point_group(name)
