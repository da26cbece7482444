"""Linear resampling against SciPy's."""

import numpy as np
from scipy.ndimage import affine_transform
from scipy.spatial.transform import Rotation

from hypermol.volumes.trilinear import trilinear


def test_it_equals_scipys_within_the_volume_at_its_rim_and_beyond(rng):
    values, matrix = rng.standard_normal((9, 9, 9)), 0.8 * Rotation.random(rng=rng).as_matrix()
    offset = 4.3 - matrix @ np.full(3, 8)
    wanted = affine_transform(values, matrix, offset, (16,) * 3, order=1, mode="grid-constant")
    assert 0.2 < np.mean(wanted == 0) < 0.8
    np.testing.assert_allclose(trilinear(values, matrix, offset, 16), wanted, atol=1e-5)
