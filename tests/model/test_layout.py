import numpy as np
import pytest

from hypermol.errors import InputError, InputWarning
from hypermol.imaging.symmetry import point_group
from hypermol.io.maps import write_map
from hypermol.model.layout import resolve, rigid_model
from hypermol.model.masks import bounding_center
from hypermol.model.spec import Component, Model


def ball(name="a", center=(40, 10, 20), radius=30, **more):
    return Component(name=name, center=center, radius=radius, **more)


def place(*components, symmetry="C1"):
    return resolve(Model(components), 200, symmetry)


def masked(folder, data, pixel_size=5.0, origin=None, **more):
    write_map(folder / "mask.mrc", data, pixel_size, origin)
    return Component(name="m", mask=folder / "mask.mrc", **more)


@pytest.mark.parametrize(
    ("settings", "shape", "motion"),
    [
        ({}, (), None),
        ({"state": "torus"}, ("a.1", "a.2"), None),
        ({"motion": "rigid"}, (), "a"),
        ({"motion": "shift", "state": "circle"}, ("a",), "a"),
        ({"motion": "shift", "state": "interval", "separate_motion": True}, ("a",), "a.motion"),
    ],
)
def test_knob_names(settings, shape, motion):
    (part,) = place(ball(**settings)).parts
    assert (part.shape_knobs, part.motion_knob) == (shape, motion)


def test_a_copy_of_a_copy_turns_twice():
    layout = place(
        Component(name="c", copy_of="b", center=(0, 0, -50), rotation=(90, 0, 0)),
        ball(state="interval"),
        Component(name="b", copy_of="a", center=(0, 50, 0), rotation=(0, 0, 90)),
    )
    assert len(layout.bodies) == 1
    assert [(p.shape_knobs, p.is_copy) for p in layout.parts] == [
        (("a",), False),
        (("c",), True),
        (("b",), True),
    ]
    np.testing.assert_allclose(layout.parts[1].rotation @ [1, 0, 0], [0, 0, 1], atol=1e-12)


@pytest.mark.parametrize(
    ("center", "symmetry", "own", "parts"),
    [
        ((0, 0, 0), "I", 60, 1),
        ((0, 0, 30), "C3", 3, 1),
        ((0.5, 0, 30), "C3", 3, 1),
        ((0, 0, 30), "D3", 3, 2),
        ((40, 10, 20), "D3", 1, 6),
        ((30, 30, 30), "O", 3, 8),
    ],
)
def test_rigid_components_make_a_symmetric_whole(center, symmetry, own, parts):
    layout = place(ball(center=center), symmetry=symmetry)
    assert (len(layout.bodies[0].symmetry), len(layout.parts)) == (own, parts)
    orbit = layout.bodies[0].symmetry @ [3.0, 5.0, 11.0]
    atoms = np.concatenate([p.center + orbit @ p.rotation.T for p in layout.parts])
    for turn in point_group(symmetry):
        gaps = np.linalg.norm((atoms @ turn.T)[:, None] - atoms, axis=-1).min(axis=1)
        assert gaps.max() < 1e-9
    assert not any(part.is_copy for part in layout.parts)


def test_moving_components_are_copied_only_by_their_own_line():
    assert len(place(ball(state="interval"), symmetry="C4").parts) == 1
    parts = place(ball(state="interval", symmetry="C4")).parts
    assert [p.shape_knobs for p in parts] == [("a",), ("a_2",), ("a_3",), ("a_4",)]
    assert [p.is_copy for p in parts] == [False, True, True, True]
    np.testing.assert_allclose(parts[1].center, [-10, 40, 20])


def test_a_named_copy_is_not_made_again_by_symmetry():
    twin = Component(name="b", copy_of="a", center=(-40, -10, 20), rotation=(0, 0, 180))
    assert [part.name for part in place(ball(), twin, symmetry="C2").parts] == ["a", "b"]


@pytest.mark.parametrize(
    ("components", "message"),
    [
        ([ball(center=(0, 140, 0))], "'a'.* is outside the box"),
        ([ball(center=(90, 90, 90), radius=60)], "'a'.* mostly outside"),
        ([ball(radius=480)], "'a'.* far larger"),
        ([ball(radius=0.3)], "'a'.* speck"),
        ([ball(), Component(name="b", copy_of="a", center=(0, 0, 999))], "'b'.* outside"),
        ([ball(center=(0, 0, 9), state="circle", symmetry="C2")], "'a'.* coincide"),
        ([ball(state="circle", symmetry="C2"), ball("a_2")], "'a_2'.* symmetry copy"),
        ([ball(f"a{i}", symmetry="I") for i in range(7)], "420 parts"),
        ([Component(name="m", mask="absent.mrc")], "'m'.*absent.mrc"),
        ([ball(balls=[[40, 0, 20, 9], [0, 0, 300, 9]])], "'a': ball 2 at .* outside the box"),
        ([ball(balls=[[40, 0, 20, 9], [0, 0, 0, 9]])], "'a': ball 2 lies outside its radius"),
    ],
)
def test_mistakes_name_the_component(components, message):
    with pytest.raises(InputError, match=message):
        place(*components)


def test_balls_may_poke_out():
    layout = place(ball(center=(85, 0, 0), radius=40), ball("all", (0, 0, 0), 174))
    assert [body.radius for body in layout.bodies] == [40, 174]


DUMBBELL = [[10, 0, 20, 15], [70, 0, 20, 15]]


def test_balls_make_a_support_about_their_middle():
    layout = place(Component(name="a", balls=DUMBBELL))
    (body,), (part,) = layout.bodies, layout.parts
    assert [*part.center, body.radius] == pytest.approx([40, 0, 20, 45])
    support = body.support(101, 1.0)
    assert support.sum() == pytest.approx(2 * 4 / 3 * np.pi * 15**3, rel=0.01)
    assert support[50, 50, 20] and support[50, 50, 80] and not support[50, 50, 50]


def test_a_radius_cuts_balls_and_a_center_does_not_move_them():
    (body,) = place(ball(center=(10, 0, 20), radius=60, balls=DUMBBELL)).bodies
    line = np.flatnonzero(body.support(161, 1.0)[80, 80]) - 80
    assert body.radius == 60 and line.tolist() == [*range(-15, 16), *range(45, 61)]


def test_balls_of_a_symmetric_body_are_made_symmetric():
    own = Component(name="a", center=(0, 0, 20), balls=DUMBBELL)
    support = place(own, symmetry="C4").bodies[0].support(41, 5.0)
    assert support[20, 34, 20] and np.array_equal(support, np.rot90(support, axes=(1, 2)))


def test_a_small_ball_does_not_slip_through_a_coarse_grid():
    own = Component(name="a", center=(0, 0, 0), balls=[[25, 25, 25, 3]])
    assert place(own).bodies[0].support(12, 10.0).any()


def test_rigid_model_fills_the_box():
    support = resolve(rigid_model(200), 200).bodies[0].support(41, 5.0)
    assert support.sum() == pytest.approx(4 / 3 * np.pi * 20**3, rel=0.01)
    assert support[20, 20, 0] and support[40, 20, 20]


@pytest.mark.parametrize("origin", [None, (-100, -100, -100)])
def test_mask_keeps_its_place_and_axes(tmp_path, origin):
    data = np.random.default_rng(0).uniform(-1e-8, 1e-8, (40, 40, 40))
    data[10:13, 20:25, 24:33] = 1
    layout = place(masked(tmp_path, data, origin=origin))
    np.testing.assert_allclose(layout.parts[0].center, [40, 10, -45], atol=1e-3)
    expected = np.zeros((12, 12, 12), bool)
    expected[5:8, 4:9, 2:11] = True
    np.testing.assert_array_equal(layout.bodies[0].support(12, 5.0), expected)


@pytest.mark.parametrize("voxel_size", [2.0, 7.0, 31.0])
def test_any_grid_covers_a_mask(tmp_path, voxel_size):
    data = np.zeros((40, 40, 40))
    indices = np.random.default_rng(1).integers(12, 30, (9, 3))
    data[tuple(indices.T)] = 1
    (body,) = place(masked(tmp_path, data, center=(7, 0, -3))).bodies
    points = (indices - 20) * 5.0 - [-3, 0, 7]
    support = body.support(64, voxel_size)
    assert support[tuple(np.rint(points / voxel_size).astype(int).T + 32)].all()
    assert support.sum() <= 9 * (5 / voxel_size + 2) ** 3
    assert body.radius == pytest.approx(np.linalg.norm(points, axis=1).max() + 2.5)


def test_mask_of_a_symmetric_body_is_made_symmetric(tmp_path):
    data = np.zeros((40, 40, 40))
    data[18:23, 19:22, 10:31] = 1
    support = place(masked(tmp_path, data), symmetry="C4").bodies[0].support(25, 5.0)
    np.testing.assert_array_equal(support, np.rot90(support, axes=(1, 2)))
    assert support.sum() == 5 * (2 * 3 * 21 - 9)


def test_mask_with_a_wrong_pixel_size(tmp_path):
    with pytest.raises(InputError, match=r"'m'.*mostly outside"):
        place(masked(tmp_path, np.ones((40, 40, 40)), 20.0))
    with pytest.warns(InputWarning, match="80 Å wide"):
        place(masked(tmp_path, np.ones((40, 40, 40)), 2.0))


def test_bounding_center_ignores_where_the_bulk_is():
    rng = np.random.default_rng(0)
    corners = 10.0 * np.array([[1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]])
    points = np.vstack([corners, rng.uniform(0, 8, (500, 3))]) + np.array([3, -4, 5])
    np.testing.assert_allclose(bounding_center(points), [3, -4, 5], atol=1e-3)
