"""Flows, free states and free bodies, against Gaussians at places known in closed form."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.spatial.transform import Rotation
from synthetic import BOX, PIXEL, bending_volume, blobs, linear_terms, synthetic_states

from hypermol.runs.carry import carry
from hypermol.runs.render import mean_map, moments, render
from hypermol.runs.representatives import representatives
from hypermol.runs.volume import HyperVolume, Knob, Modes, StoredBody, StoredPart, Term
from hypermol.runs.volume_file import read_samples, read_volume, write_samples, write_volume

CENTRES = np.array([[9.0, -3.0, 2.0], [-8.0, 4.0, 0.0], [0.0, 0.0, -9.0]])
TURN, CENTER = Rotation.from_rotvec([0.4, 1.0, -0.2]), np.array([3.0, -6.0, 5.0])
STRAIN = np.array([[0.03, 0.04, 0.0], [-0.02, 0.0, 0.01], [0.0, 0.03, -0.02]])
SHIFT = np.array([1.0, 0.0, -0.5])
KNOBS = tuple(Knob(name, "interval", 0.5) for name in ("f.1", "f.2", "b.1"))


def strained(size=34, voxel=2.2, box=32, nodes=11):
    """Blobs under a uniform strain (f.1) and a shift (f.2), which also turn freely (b.1)."""
    axis = (np.arange(nodes) - nodes // 2) * 8.0
    grid = np.array(np.meshgrid(axis, axis, axis, indexing="ij")[::-1])
    fields = np.array([np.tensordot(STRAIN, grid, 1), SHIFT[:, None, None, None] + 0 * grid])
    channels = blobs(size, voxel, CENTRES, 5)[None]
    modes = Modes(8.0, fields, np.array([fields, -fields]))
    body = StoredBody(
        voxel, channels, np.array([channels, 3 * channels]), np.array([channels] * 2), modes
    )
    terms = {
        "mode_terms": linear_terms("f", np.eye(2)),
        "path_terms": linear_terms("b", [[0, np.pi / 3.5, 0, 1, 0, 0]]),
    }
    part = StoredPart("f", 0, CENTER, TURN.as_matrix(), 30, np.ones(1), **terms)
    return HyperVolume(box, 3.0, KNOBS, (body,), (part,))


def affine(strain, shift, free):
    """The matrix and offset that take a point of the body to its place, at these amplitudes."""
    turn = (TURN * Rotation.from_rotvec([0, free * np.pi / 3.5, 0])).as_matrix()
    offset = CENTER + shift * turn @ SHIFT + TURN.apply([free, 0, 0])
    return turn @ (np.eye(3) + strain * STRAIN), offset


def carried(box, matrix, offset):
    """The blobs after an affine map that conserves their mass."""
    axis = (np.arange(box) - box // 2) * 3.0
    points = np.stack(np.meshgrid(axis, axis, axis, indexing="ij")[::-1], -1)
    before = (points - offset) @ np.linalg.inv(matrix).T
    squares = ((before[..., None, :] - CENTRES) ** 2).sum(-1)
    return np.exp(-squares / 50).sum(-1) / np.linalg.det(matrix)


@pytest.mark.parametrize(
    ("size", "voxel", "box", "nodes"), [(34, 2.2, 32, 11), (25, 3.0, 33, 12), (21, 3.4, 32, 11)]
)
def test_bent_gaussians_are_where_the_strain_puts_them(size, voxel, box, nodes):
    volume = strained(size, voxel, box, nodes)
    state, moved = {"f.1": 0.9, "f.2": 0.1, "b.1": 1.0}, affine(2.8, -2.8, 3.5)
    assert np.abs(render(volume, state) - carried(box, *moved)).max() < 2e-3
    found = carry(volume, volume.parts[0], CENTRES, state)
    np.testing.assert_allclose(found, CENTRES @ moved[0].T + moved[1], atol=1e-9)


def test_halves_share_the_modes_and_draws_have_their_own():
    volume, state = strained(), {"f.1": 0.8, "f.2": 0.7}
    assert (
        np.abs(render(volume, state, half=1) / 3 - carried(32, *affine(2.1, 1.4, 0))).max() < 2e-3
    )
    assert np.abs(render(volume, state, draw=1) - carried(32, *affine(-2.1, -1.4, 0))).max() < 2e-3


def test_beyond_the_grid_a_field_is_as_at_its_edge():
    volume, points = strained(), np.array([[40.0, -40.0, 8.0], [90.0, -70.0, 8.0]])
    moves = carry(volume, volume.parts[0], points, {"f.1": 1.0}) - TURN.apply(points)
    np.testing.assert_allclose(moves, [CENTER + TURN.apply(3.5 * STRAIN @ points[0])] * 2)


def test_one_knob_may_drive_several_modes_along_a_curve():
    volume, t = strained(), np.linspace(0, 1, 41)
    part = replace(volume.parts[0], mode_terms=(Term("f.1", np.c_[2 * t, 8 * t**2]),))
    found = render(replace(volume, parts=(part,)), {"f.1": 0.75})
    assert np.abs(found - carried(32, *affine(1.5, 4.5, 0))).max() < 2e-3


def test_a_free_state_adds_density_and_a_free_body_turns():
    volume = bending_volume()
    patch = render(volume, {"patch.1": 1, "patch.2": 0}, parts=["patch"])
    assert np.abs(patch - blobs(BOX, PIXEL, [[0, 40, -8], [9, 40, -8]])).max() < 1e-2
    cap = render(volume, {"cap.1": 1, "cap.3": 0}, parts=["cap"])
    wanted = np.array([[0, 0, -4], [0, 0, 6], [-12, 0, 6]]) + np.r_[0, 0, 46 - 3.5 * 1.5]
    assert np.abs(cap - blobs(BOX, PIXEL, wanted)).max() < 1e-2


def test_a_gaussian_shift_blurs_the_mean_by_its_variance():
    volume = strained()
    fields = np.eye(3)[:, :, None, None, None] * np.ones((2, 2, 2))
    body = replace(volume.bodies[0], modes=Modes(8.0, fields))
    part = replace(volume.parts[0], mode_terms=linear_terms("f", 2 * np.eye(3)), path_terms=())
    knobs = tuple(Knob(f"f.{i}", "interval", 0.5) for i in (1, 2, 3))
    volume = HyperVolume(32, 3.0, knobs, (body,), (part,))
    draws = np.random.default_rng(0).normal(0.5, 1 / 7, (45_000, 3))
    states = pd.DataFrame(draws, columns=[f"{knob.name}_draw" for knob in knobs])
    wanted = blobs(32, 3.0, CENTER + TURN.apply(CENTRES), 29**0.5) * (25 / 29) ** 1.5
    mean = mean_map(volume, states)
    assert np.abs(mean - wanted).max() < 0.02
    np.testing.assert_allclose(mean_map(volume, states, half=1), 3 * mean, atol=1e-4)


@pytest.mark.parametrize(
    ("name", "knobs", "classes"),
    [("all", 4, True), ("all", 16, False), ("patch", 1, False), ("cap", 1, False)],
)
def test_moments_equal_those_of_the_particles_own_maps(name, knobs, classes):
    volume = bending_volume(knobs, classes)
    volume = replace(volume, parts=tuple(part for part in volume.parts if part.name == name))
    states = synthetic_states(volume, 160)
    draws = pd.DataFrame({knob.name: states[f"{knob.name}_draw"] for knob in volume.knobs})
    maps = np.array([render(volume, row) for row in draws.to_dict("records")])
    mean, sd = moments(volume, states)
    assert np.linalg.norm(mean - maps.mean(0)) < 0.04 * np.linalg.norm(mean)
    assert np.linalg.norm(sd - maps.std(0)) < 0.15 * np.linalg.norm(sd)
    assert np.abs(mean_map(volume, states) - mean).max() < 1e-3


def test_representatives_keep_moments_and_clusters():
    rng = np.random.default_rng(0)
    points = np.c_[rng.standard_normal((5000, 6)) @ rng.standard_normal((6, 8)), np.ones(5000)]
    points[:1250, 0] += 40
    few = representatives(points, 6)
    np.testing.assert_allclose(few.mean(0), points.mean(0), atol=1e-9)
    np.testing.assert_allclose(np.cov(few.T, bias=True), np.cov(points.T, bias=True), atol=1e-6)
    assert len(few) == 64 and (few[:, 0] > 30).sum() == 16 and (few[:, 0] < 10).sum() == 48
    np.testing.assert_array_equal(representatives(np.ones((100, 3)), 2), np.ones((4, 3)))


def test_all_of_it_is_stored(tmp_path):
    volume = bending_volume(3, classes=True)
    write_volume(tmp_path / "volume.npz", volume)
    write_samples(tmp_path / "samples.npz", volume)
    back = read_samples(tmp_path / "samples.npz", read_volume(tmp_path / "volume.npz"))
    assert back.knobs == volume.knobs
    state = dict.fromkeys((knob.name for knob in volume.knobs), 0.85) | {"all": 1}
    for which in {}, {"half": 1}, {"draw": 4}:
        assert np.abs(render(back, state, **which) - render(volume, state, **which)).max() < 2e-3
