"""Rendering, against Gaussians whose placed form is known exactly."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.spatial.transform import Rotation
from synthetic import BOX, PIXEL, blobs, synthetic_states, synthetic_volume

from hypermol.errors import InputError
from hypermol.runs.render import mean_map, moments, place, render
from hypermol.runs.volume import HyperVolume, Knob, StoredBody, StoredPart

CENTRES = np.array([[6.0, -3.0, 2.0], [-5.0, 4.0, 0.0], [0.0, 0.0, -7.0]])


@pytest.mark.parametrize(
    "turn", [(0, 0, 0), (0.3, -0.9, 0.5), np.array([1, -1, 1]) * 2 * np.pi / 27**0.5]
)
@pytest.mark.parametrize(("size", "voxel"), [(28, 2.3), (19, 3.4)])
@pytest.mark.parametrize("box", [32, 33])
def test_placed_gaussians_are_where_geometry_puts_them(turn, size, voxel, box):
    rotation, center = Rotation.from_rotvec(turn).as_matrix(), np.array([7.3, -4.1, 9.9])
    placed = place(blobs(size, voxel, CENTRES, 5), voxel, center, rotation, box, 3.0)
    assert np.abs(placed - blobs(box, 3.0, center + CENTRES @ rotation.T, 5)).max() < 5e-4


@pytest.mark.parametrize("box", [12, 13])
def test_placing_on_the_same_grid_changes_nothing(box):
    noise = np.random.default_rng(0).standard_normal((box,) * 3)
    assert np.allclose(place(noise, 1.3, np.zeros(3), np.eye(3), box, 1.3), noise, atol=1e-5)


@pytest.mark.parametrize(("size", "voxel", "box"), [(12, 2, 12), (8, 3, 12), (9, 1.7, 13)])
def test_both_routes_agree_up_to_nyquist(size, voxel, box):
    noise = np.random.default_rng(0).standard_normal((size,) * 3)
    hair = Rotation.from_rotvec([1e-8, 0, 0]).as_matrix()
    upright, turned = (place(noise, voxel, [1, 0.3, -2], r, box, 2) for r in (np.eye(3), hair))
    assert np.abs(upright - turned).max() < 1e-3


def test_a_path_acts_in_the_body_before_its_placement():
    turn, center = Rotation.from_rotvec([0.4, 1.0, -0.2]), np.array([3.0, -6.0, 5.0])
    end = np.array([0.2, -0.6, 0.9, 8.0, -4.0, 2.0])
    part = StoredPart(
        "p", 0, center, turn.as_matrix(), 20, np.ones(1), (), "p", np.outer([0, 1], end)
    )
    body = StoredBody(2.5, blobs(26, 2.5, CENTRES, 5)[None])
    volume = HyperVolume(32, 3.0, (Knob("p", "interval", 0.5),), (body,), (part,))
    moved = center + turn.apply(Rotation.from_rotvec(0.7 * end[:3]).apply(CENTRES) + 0.7 * end[3:])
    assert np.abs(render(volume, {"p": 0.7}) - blobs(32, 3.0, moved, 5)).max() < 1e-3


def test_tables_follow_their_knobs():
    volume = synthetic_volume()
    flap = render(volume, {"flap.1": 1, "flap.2": 0.3}, parts=["flap"])
    ends = [blobs(BOX, PIXEL, [[0, 30, 0], [7, 39, z]]) for z in (-5, 9)]
    assert np.abs(flap - 0.7 * ends[0] - 0.3 * ends[1]).max() < 5e-3
    ligand = render(volume, {"ligand": 2}, parts=["ligand"])
    assert np.abs(ligand - blobs(BOX, PIXEL, [[0, -28, -8], [-3, -36, -1]])).max() < 1e-2


def test_the_cached_background_does_not_leak_between_calls():
    volume = synthetic_volume()
    first = render(volume, {})
    kept = first.copy()
    first[:] = 0
    assert np.abs(render(volume, {}, half=0) - kept).max() > 0.05
    assert np.array_equal(render(volume, {"left": 0.4}), kept)
    alone = sum(render(volume, {}, parts=[part.name]) for part in volume.parts)
    assert np.allclose(alone, kept, atol=1e-5)


@pytest.mark.parametrize(
    ("state", "message"),
    [({"lfet": 0}, "left, right"), ({"left": 1.5}, "0 to 1"), ({"ligand": np.nan}, "0 to 2")],
)
def test_a_bad_state_is_refused(state, message):
    with pytest.raises(InputError, match=message):
        render(synthetic_volume(), state)


@pytest.mark.parametrize("name", ["right", "flap", "ligand", "head", "bending head"])
def test_moments_equal_those_of_the_particles_own_maps(name):
    volume = synthetic_volume()
    parts = {part.name: part for part in volume.parts}
    parts["bending head"] = replace(parts["left"], motion_knob="head", path=parts["head"].path)
    volume = replace(volume, parts=(parts["base"], parts[name]))
    states = synthetic_states(volume, 60)
    draws = pd.DataFrame({knob.name: states[f"{knob.name}_draw"] for knob in volume.knobs})
    maps = np.array([render(volume, row) for row in draws.to_dict("records")])
    mean, sd = moments(volume, states)
    assert np.abs(mean - maps.mean(0)).max() < 2e-3
    assert np.abs(sd - maps.std(0)).max() < 0.1 * maps.std(0).max()
    assert np.allclose(mean_map(volume, states), mean, atol=1e-5)
