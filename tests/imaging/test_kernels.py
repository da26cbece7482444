"""The fused kernels against their torch twins, their adjoints, and finite differences."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.transform import Rotation
from scipy.special import logsumexp, softmax

from hypermol.imaging.backend import NumbaBackend
from hypermol.imaging.scoring import pick_poses
from hypermol.imaging.trial import COUNT, HALF, random_case, run

CHANNELS = [1, 3, 8, 11]
OPERATIONS = ["project", "backproject", "statistics", "derivatives", "pose_gram", "pose_terms"]


def projected(case):
    return run(NumbaBackend(), "project", replace(case, images=0 * case.images))[0]


@pytest.mark.parametrize(
    ("operation", "channels"),
    [(o, c) for o in OPERATIONS for c in CHANNELS if (o, c) != ("statistics", 1)],
)
def test_kernel_matches_its_twin(operation, channels, twin):
    case = random_case(channels)
    fast, plain = (run(b, operation, case) for b in (NumbaBackend(), twin))
    for got, wanted in zip(fast, plain, strict=True):
        np.testing.assert_allclose(got, wanted, atol=5e-5 * np.abs(wanted).max())


@pytest.mark.parametrize("operation", ["project", "backproject"])
def test_points_on_the_axes_and_beyond_the_table_match_the_twin(operation, twin):
    case = random_case(3)
    turns = Rotation.create_group("O").as_matrix()[::5].round()
    case = replace(case, view=replace(case.view, frames=(48 * turns).astype(np.float32)))
    (got,), (wanted,) = (run(b, operation, case) for b in (NumbaBackend(), twin))
    if operation == "backproject":  # on the plane x = 0, a node and its mirror image are one
        for table in (got, wanted):
            table[:, :, 0] += table[::-1, ::-1, 0].conj()
    np.testing.assert_allclose(got, wanted, atol=5e-5 * np.abs(wanted).max())


@pytest.mark.parametrize("channels", CHANNELS)
def test_backprojection_is_the_adjoint_of_projection(channels):
    case, backend = random_case(channels), NumbaBackend()
    sums = backend.zeros(HALF, channels)
    backend.backproject(sums, case.view, case.weights, case.images)
    back = np.vdot(case.table, backend.download(sums, channels)).real
    assert back == pytest.approx(np.vdot(projected(case), case.images), abs=2e-3)


@pytest.mark.parametrize("channels", CHANNELS[1:])
def test_statistics_give_the_misfit_at_any_weights(channels):
    case = random_case(channels)
    linear, gram = run(NumbaBackend(), "statistics", case)
    w, images = case.weights, projected(case)
    wanted = (images * case.images).sum((1, 2)), np.square(images).sum((1, 2))
    np.testing.assert_allclose(np.vecdot(linear, w), wanted[0], atol=1e-3)
    np.testing.assert_allclose(np.vecdot(w, np.matvec(gram, w)), wanted[1], rtol=1e-4)


@pytest.mark.parametrize("channels", [1, 11])
def test_pose_gram_of_derivatives_matches_finite_differences(channels):
    case, backend = random_case(channels), NumbaBackend()
    z, y, x = np.mgrid[-HALF : HALF + 1, -HALF : HALF + 1, : HALF + 1]
    # Trilinear throughout and Hermitian, so that the interpolant has no kinks to step over.
    terms = np.stack([1 + 0 * x, x * y, y * z, x * z, 1j * x, 1j * y, 1j * z, 0.2j * x * y * z], -1)
    table = terms @ np.random.default_rng(0).standard_normal((8, channels))
    case = replace(case, table=table.astype(np.complex64))

    def moved(step):
        turn = Rotation.from_rotvec(step[:3]).as_matrix()
        swing = (case.levers @ turn.T - case.levers)[:, :2]
        frames, offsets = turn @ case.view.frames, case.view.offsets + swing - step[3:]
        view = replace(case.view, frames=frames.astype("f4"), offsets=offsets.astype("f4"))
        return projected(replace(case, view=view)).astype(float)

    sizes = [2e-3] * 3 + [2e-2] * 2
    rows = [(moved(h * e) - moved(-h * e)) / (2 * h) for h, e in zip(sizes, np.eye(5), strict=True)]
    rows = np.stack([*rows, projected(case), case.images], 1).reshape(COUNT, 7, -1)
    slopes = np.stack(run(backend, "derivatives", replace(case, slopes=0 * case.slopes)), 1)
    lengths = np.linalg.norm(rows, axis=2)
    error = backend.pose_gram(case.view.k, slopes, case.images) - rows @ rows.mT
    assert np.abs(error / lengths[:, None] / lengths[..., None]).max() < 2e-3


@pytest.mark.parametrize("spread", [0.5, 6.0])
def test_pick_poses_draws_from_the_softmax(spread):
    rng, count = np.random.default_rng(1), 2000
    even, odd = spread * rng.standard_normal((2, 3, 7), np.float32)
    energies, prior = (
        300 + rng.standard_normal((2, 7), np.float32),
        rng.standard_normal(3, np.float32),
    )
    scores = np.stack([even + odd, even - odd], -1) - energies.T + prior[:, None, None]
    luck = np.r_[(np.arange(count) + 0.5) / count, -1]
    picks, totals = np.zeros(count + 1, int), np.zeros(count + 1)
    repeated = (np.repeat(a[None], count + 1, 0) for a in (even, odd, energies))
    pick_poses(*repeated, prior, luck, picks, totals)
    shares = np.bincount(picks[:-1], minlength=scores.size) / count
    np.testing.assert_allclose(shares, softmax(scores.ravel()), atol=1.1 / count)
    np.testing.assert_allclose(totals, logsumexp(scores), atol=1e-3)
    assert picks[-1] == scores.argmax()


@pytest.mark.parametrize(("channels", "most", "stretch"), [(1, 4, 1), (11, 3, 1), (3, 40, 1.6)])
def test_slabs_write_apart_and_add_up_to_the_backprojection(channels, most, stretch):
    """Stretched frames put points beyond the table."""
    case, backend = random_case(channels), NumbaBackend()
    view = replace(case.view, frames=case.view.frames * np.float32(stretch))
    whole, sums = backend.zeros(HALF, channels), backend.zeros(HALF, channels)
    backend.backproject(whole, view, case.weights, case.images)
    tasks, writers = backend.by_slab(sums, view, case.weights, case.images, most), 0
    for task in tasks:
        before = sums.copy()
        task()
        writers += (sums != before).any((0, 2, 3, 4))
    assert 1 < len(tasks) <= most and np.max(writers) == 1
    np.testing.assert_allclose(sums, whole, atol=1e-5 * np.abs(whole).max())
