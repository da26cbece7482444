"""The hand of a body that roams, from made-up turns."""

import numpy as np
import pytest

from hypermol.imaging.rotations import exp_map, log_map, random_rotations
from hypermol.volumes.resample import mirror_map
from hypermol.warmup.starts.hands import is_mirrored, mirrored_steps

COUNT, PIVOT, ARM = 1500, np.array([5.0, -3, 8]), np.array([0, 10.0, 40])


@pytest.fixture(params=["a cone", "a few places"])
def roaming(request, rng):
    """Steps of a body on an arm, and the frames that it is seen in."""
    places = rng.choice(random_rotations(rng, 50), COUNT) @ exp_map(rng.normal(0, 0.1, (COUNT, 3)))
    turns = exp_map(rng.normal(0, 0.6, (COUNT, 3))) if request.param == "a cone" else places
    return np.c_[log_map(turns), PIVOT + turns @ ARM], random_rotations(rng, COUNT)


def test_the_other_hand_gives_the_same_images(roaming, rng):
    (steps, frames), points = roaming, rng.normal(0, 10, (3, 20))
    other = mirrored_steps(steps, frames, np.arange(COUNT))
    seen = [
        frames[:, :2] @ (exp_map(each[:, :3]) @ body + each[:, 3:, None])
        for each, body in [(steps, points), (other, points * [[1], [1], [-1]])]
    ]
    np.testing.assert_allclose(*seen, atol=1e-6)
    volume = np.zeros((8, 8, 8))
    volume[4 + 2, 1, 3] = 1
    assert np.argwhere(mirror_map(volume)).tolist() == [[4 - 2, 1, 3]]


def test_the_wrong_hand_is_known_and_mended_with_its_depths(roaming):
    (steps, frames), rows = roaming, np.arange(COUNT)
    wrong = mirrored_steps(steps, frames, rows)
    mended = mirrored_steps(wrong, frames, rows)
    assert is_mirrored(wrong, mended) and not is_mirrored(steps, wrong)
    np.testing.assert_allclose(mended, steps, atol=1e-5)
