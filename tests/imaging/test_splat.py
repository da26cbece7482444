"""The kernels for a bent cloud against direct sums, finite differences and their torch twins."""

import itertools
from dataclasses import dataclass, replace

import numpy as np
import pytest
import torch
from scipy.ndimage import gaussian_filter
from scipy.spatial.transform import Rotation

from hypermol.imaging import splat_twin
from hypermol.imaging.backend import Cloud, NumbaBackend, View
from hypermol.imaging.lattice import lattice, pad_pixels
from hypermol.imaging.splat import whole_windows

WIDTH = 120.0  # Å
MAGNIFICATION = np.array([[1.03, 0.06], [-0.02, 0.95]])
FAST = NumbaBackend()


@pytest.fixture(params=["fast", "twin"])
def backend(request, twin):
    return FAST if request.param == "fast" else twin


@dataclass(frozen=True)
class Case:
    cloud: Cloud
    view: View
    index: np.ndarray
    weights: np.ndarray
    amplitudes: np.ndarray
    images: np.ndarray

    @property
    def arguments(self):
        return self.cloud, self.view, self.index, self.weights, self.amplitudes

    def but(self, **changes):
        """With fields of the case, its cloud or its view replaced."""

        def changed(owner):
            own = {name: np.float32(changes[name]) for name in changes if hasattr(owner, name)}
            return replace(owner, **own)

        return replace(changed(self), cloud=changed(self.cloud), view=changed(self.view))


def random_case(channels=2, modes=3, count=19, radius=55.0, band=8):
    """A lumpy ball of voxels. Points and particles fill no whole number of tiles or batches."""
    rng, pixels = np.random.default_rng(modes), lattice(2 * band + 4)

    def normal(*shape):
        return rng.standard_normal(shape, np.float32)

    grid = np.mgrid[-5:6, -5:6, -5:6][::-1] * WIDTH / 16
    inside = np.linalg.norm(grid, axis=0) < 40
    masses = gaussian_filter(normal(channels, *inside.shape), (0, 1, 1, 1)).clip(0)
    bends = 8 * gaussian_filter(normal(modes, 3, *inside.shape), (0, 0, 2, 2, 2))
    cloud = Cloud(*(pad_pixels(a[..., inside]) for a in (grid, masses, bends)), radius)
    k = pad_pixels(MAGNIFICATION @ pixels.index.T / WIDTH)
    frames = Rotation.random(count, rng).as_matrix().astype(np.float32)
    view = View(k, frames, 9 * normal(count, 2), normal(count, k.shape[1]))
    weights, amplitudes = rng.uniform(0.5, 1, (count, channels)), normal(count, modes)
    index = pixels.index[: pixels.count(band)]
    return Case(cloud, view, index, weights, amplitudes, normal(count, 2, k.shape[1]))


def splatted(case, backend=FAST):
    out = np.zeros_like(case.images)
    backend.splat(*case.arguments, out)
    return out


def gathered(case, backend=FAST, start=0.0, wanted=(True, True, True)):
    shapes = case.cloud.masses.shape, case.cloud.modes.shape
    shapes += ((len(case.images), 5 + len(case.cloud.modes)),)
    outputs = [np.full(s, start, "f4") if w else None for s, w in zip(shapes, wanted, strict=True)]
    backend.gather(*case.arguments, case.images, *outputs)
    return outputs


def overlaps(case):
    return (splatted(case).astype(float) * case.images).sum((1, 2))


def distance(got, wanted):
    return np.linalg.norm(got - wanted) / np.linalg.norm(wanted)


@pytest.mark.parametrize("modes", [0, 3])
def test_splat_is_near_the_direct_sum_and_leaves_other_pixels_alone(backend, modes):
    case = random_case(modes=modes)
    cloud, view, used = case.cloud, case.view, len(case.index)
    bent = cloud.points + np.tensordot(case.amplitudes, cloud.modes, 1)
    seen = view.frames[:, :2] @ bent + view.offsets[..., None]
    waves = np.exp(-2j * np.pi * view.k[:, :used].T @ seen)
    wanted = view.transfer[:, :used] * np.matvec(waves, case.weights @ cloud.masses)
    out = case.images.copy()
    backend.splat(*case.arguments, out)
    real, imag = (out - case.images).swapaxes(0, 1)
    assert distance((real + 1j * imag)[:, :used], wanted) < 0.02
    np.testing.assert_array_equal(out[..., used:], case.images[..., used:])


@pytest.mark.parametrize("radius", [25.0, 160.0], ids=["clamped", "mostly empty"])
def test_a_gather_within_the_windows_of_a_splat_equals_one_on_the_whole_canvas(radius):
    case = random_case(radius=radius, band=20)
    windows = whole_windows(len(case.images))
    within = replace(case, cloud=replace(case.cloud, windows=windows))
    np.testing.assert_array_equal(splatted(within), splatted(case))
    cells = np.diff(windows)[:, ::2]  # of about 1 Å, and the ball is 80 Å across
    assert 40 < cells.min() <= cells.max() < 100
    for got, wanted in zip(gathered(within), gathered(case), strict=True):
        assert distance(got, wanted) < 1e-5


def test_the_coarser_canvas_of_a_wide_band_is_as_near_the_direct_sum():
    """Of a lumpy ball on voxels as fine as that band."""
    case, rng = random_case(1, 0, 3, 45.0, 40), np.random.default_rng(0)
    grid = np.mgrid[-20:21, -20:21, -20:21][::-1] * WIDTH / 84
    inside = np.linalg.norm(grid, axis=0) < 28
    masses = gaussian_filter(rng.standard_normal(inside.shape), 1).clip(0)[None, inside]
    points, masses = pad_pixels(grid[:, inside]), pad_pixels(masses)
    case = case.but(points=points, masses=masses, modes=np.zeros((0, *points.shape)))
    view, some = case.view, slice(0, len(case.index), 23)
    seen = view.frames[:, :2] @ points + view.offsets[..., None]
    waves = np.exp(-2j * np.pi * view.k[:, some].T @ seen)
    wanted = view.transfer[:, some] * np.matvec(waves, case.weights @ masses)
    real, imag = splatted(case).swapaxes(0, 1)
    assert distance((real + 1j * imag)[:, some], wanted) < 0.02


@pytest.mark.parametrize(
    ("channels", "modes", "count", "radius", "band"),
    [
        (1, 0, 1, 55, 1),
        (2, 3, 19, 55, 7),
        (16, 16, 6, 130, 8),
        (1, 7, 8, 25, 21),
        (1, 1, 5, 62, 16),
        (1, 2, 5, 50, 41),
    ],
)
def test_kernels_match_their_twins(channels, modes, count, radius, band, monkeypatch, twin):
    monkeypatch.setattr(splat_twin, "_POINTS_AT_ONCE", 8000)
    case = random_case(channels, modes, count, radius, band)
    fast, plain = ([splatted(case, b), *gathered(case, b, start=1)] for b in (FAST, twin))
    for got, wanted in zip(fast[:2], plain[:2], strict=True):
        assert distance(got, wanted) < 1e-4
    # Rounding may put a point on either side of a cell's edge, where its slope jumps.
    for got, wanted in zip(fast[2:], plain[2:], strict=True):
        wrong = np.abs(got - wanted) > 1e-4 * np.abs(wanted).max(initial=0)
        assert wrong.sum() <= 0.01 * wrong.size + (5 + modes) * (count > 1)


def test_gather_is_the_adjoint_in_the_masses():
    case = random_case()
    other = np.random.default_rng(0).standard_normal(case.cloud.masses.shape)
    wanted = overlaps(case.but(masses=other))
    assert np.vdot(gathered(case)[0], other) == pytest.approx(
        wanted.sum(), abs=1e-4 * np.linalg.norm(wanted)
    )


def in_runs(case):
    """Its points in three runs, which each particle turns, shifts and weighs apart."""
    rng, count = np.random.default_rng(2), len(case.images)
    turns = Rotation.from_rotvec(rng.normal(0, 0.5, (3 * count, 3))).as_matrix()
    carriages = np.concatenate([turns, rng.normal(0, 3, (3 * count, 3, 1))], 2).astype("f4")
    cloud = replace(case.cloud, starts=(0, 48, 592), carriages=carriages.reshape(count, 3, 3, 4))
    return replace(case, cloud=cloud, weights=rng.uniform(0, 1, (count, 6)))


def test_runs_on_one_canvas_are_the_direct_sum_of_their_carried_points(backend):
    case = in_runs(random_case())
    cloud, view, used, wanted = case.cloud, case.view, len(case.index), 0
    for number, run in enumerate(cloud.runs):
        carriage = cloud.carriages[:, number]
        places = carriage[..., :3] @ cloud.points[:, run] + carriage[..., 3:]
        places += np.tensordot(case.amplitudes, cloud.modes[..., run], 1)
        seen = view.frames[:, :2] @ places + view.offsets[..., None]
        masses = case.weights[:, 2 * number : 2 * number + 2] @ cloud.masses[:, run]
        wanted += np.matvec(np.exp(-2j * np.pi * view.k[:, :used].T @ seen), masses)
    real, imag = splatted(case, backend)[..., :used].swapaxes(0, 1)
    assert distance(real + 1j * imag, view.transfer[:, :used] * wanted) < 0.02


def test_what_is_gathered_from_runs_is_what_their_twin_gathers(twin):
    case, found = in_runs(random_case(radius=35)), []
    for backend in (FAST, twin):
        sums = [0 * case.cloud.masses, 0 * case.cloud.modes, np.zeros((19, 5 + 3 + 36), "f4")]
        backend.gather(*case.arguments, case.images, *sums)
        found.append([*sums[:2], *np.split(sums[2], [3, 5, 8], 1)])
    assert max(map(distance, *found)) < 0.01


def difference(case, turn=(0, 0, 0), shift=0, bend=0, modes=0):
    """The overlaps' slopes (n,) along a step, in double precision: too short to cross a cell."""

    def at(size):
        frames = Rotation.from_rotvec(size * np.array(turn)).as_matrix() @ case.view.frames
        view = replace(case.view, frames=frames, offsets=case.view.offsets + size * np.array(shift))
        cloud = replace(case.cloud, modes=case.cloud.modes + size * np.array(modes))
        out = np.zeros(case.images.shape)
        splatter = splat_twin.Splatter(lambda a: torch.tensor(a).double(), cloud, view, case.index)
        splatter.splat(case.weights, case.amplitudes + size * np.array(bend), out)
        return (out * case.images).sum((1, 2))

    return (at(1e-8) - at(-1e-8)) / 2e-8


@pytest.mark.parametrize("radius", [55, 25])
def test_slopes_match_finite_differences_even_of_clamped_points(radius):
    case = random_case(radius=radius)
    for way, got in zip(np.eye(8), gathered(case)[2].T, strict=True):
        wanted = difference(case, way[:3], way[3:5], way[5:])
        # A particle or two may have a point that single precision puts in the next cell.
        assert np.sort(np.abs(got - wanted))[-3] < 1e-4 * np.abs(wanted).max()


@pytest.mark.parametrize("radius", [55, 25])
def test_slopes_by_the_modes_match_finite_differences(radius):
    case = random_case(radius=radius)
    by_mode = gathered(case)[1].astype(float)
    step = np.sign(by_mode) * np.random.default_rng(0).random(by_mode.shape)
    assert np.vdot(by_mode, step) == pytest.approx(difference(case, modes=step).sum(), rel=1e-3)


def test_an_output_is_the_same_whichever_others_are_wanted(backend):
    case = random_case()
    together = gathered(case, backend)
    for wanted in itertools.product((False, True), repeat=3):
        for got, whole in zip(gathered(case, backend, wanted=wanted), together, strict=True):
            assert got is None or distance(got, whole) < 1e-6


@pytest.mark.parametrize("field", ["amplitudes", "frames", "offsets", "weights"])
@pytest.mark.parametrize("wild", [np.nan, np.inf, -1e30])
@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_a_wild_particle_spoils_no_other(backend, field, wild):
    case = random_case()
    values = getattr(case if hasattr(case, field) else case.view, field).copy()
    values[1] = wild
    for result in (splatted, lambda *given: gathered(*given)[2]):
        got, wanted = result(case.but(**{field: values}), backend), result(case, backend)
        assert distance(np.delete(got, 1, 0), np.delete(wanted, 1, 0)) < 1e-6


def test_pixels_beyond_the_band_are_not_read(backend):
    case = random_case()
    beyond = np.where(np.arange(case.images.shape[2]) < len(case.index), 0, np.nan)
    spoilt = case.but(images=case.images + beyond, transfer=case.view.transfer + beyond)
    # Not to the last bit: a GPU adds in no fixed order. A NaN that was read would fail both.
    assert distance(splatted(spoilt, backend), splatted(case, backend)) < 1e-5
    assert distance(gathered(spoilt, backend)[2], gathered(case, backend)[2]) < 1e-5


def test_no_particles_add_nothing(backend):
    case = random_case(count=0)
    assert splatted(case, backend).size == 0
    assert not any(out.any() for out in gathered(case, backend))


def test_arrays_that_the_kernels_would_overrun_are_refused():
    case = random_case()
    for wrong in (
        case.but(points=case.cloud.points[:, :-1].copy()),
        case.but(amplitudes=np.ones((19, 4))),
        case.but(weights=case.weights[:3]),
        case.but(images=case.images[..., :16].copy()),
        case.but(radius=np.nan),
    ):
        with pytest.raises(ValueError, match=r"must be|needs"):
            splatted(wrong)
    with pytest.raises(ValueError, match="by_mode"):
        NumbaBackend().gather(*case.arguments, case.images, by_mode=case.cloud.modes[:1].copy())
