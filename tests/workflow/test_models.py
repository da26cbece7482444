"""Each part of the modelling language, from images to a result that is held against the truth."""

import numpy as np
import pytest
from scipy.ndimage import binary_dilation

from hypermol.errors import InputError
from hypermol.imaging.rotations import log_map
from hypermol.io.maps import read_map, write_map
from hypermol.model.spec import Component, Model, load_model
from hypermol.simulate.assembly import Assembly, Piece
from hypermol.simulate.scores import embed, state_r2
from hypermol.simulate.toys import TOYS
from hypermol.workflow.demo import score_knobs


def warned(run, words):
    return [warning for warning in run.summary["warnings"] if words in warning]


def test_two_arms_are_recovered(pretzel, pretzel_run):
    for score in score_knobs(pretzel.truth, pretzel_run).values():
        assert score.correlation > 0.97
        assert 0.75 < score.coverage < 0.97
    assert pretzel.likeness(pretzel_run) > 0.95
    assert pretzel.motion_likeness(pretzel_run) > 0.85
    assert all(knob["supported"] for knob in pretzel_run.summary["knobs"].values())
    assert pretzel_run.summary["warnings"] == []


def test_only_coupled_arms_are_called_coupled(scene, pretzel_run):
    (apart,), (together,) = pretzel_run.summary["pairs"], scene("coupled").run().summary["pairs"]
    assert not apart["coupled"]
    assert together["coupled"]
    assert together["mutual_information"] == pytest.approx(-np.log(1 - 0.8**2) / 2, abs=0.2)


def test_a_frozen_molecule_supports_no_knob(scene):
    run = scene("frozen").run()
    assert [knob["supported"] for knob in run.summary["knobs"].values()] == [False, False]
    assert len(warned(run, "not supported")) == 2


def test_wrong_poses_do_not_pass_for_motion(scene):
    run = scene("frozen", count=2000, box=24, snr=0.5).run(star="rough.star")
    assert [knob["supported"] for knob in run.summary["knobs"].values()] == [False, False]


def test_a_misplaced_copy_finds_its_place(pretzel):
    true = pretzel.model("model_shared.toml").components[2]
    wrong = {"center": np.add(true.center, (5, -4, 3)).tolist(), "rotation": (24, 5, 115)}
    model = pretzel.model("model_shared.toml", right=wrong)
    run = pretzel.run(model, poses="refine")
    assert len(run.volume.bodies) == 2
    assert pretzel.correlation(run) > 0.95
    copy = run.volume.parts[2]
    assert np.linalg.norm(copy.center - true.center) < 2  # from 7.1 Å
    assert np.linalg.norm(np.degrees(log_map(copy.rotation)) - true.rotation) < 5  # from 17°


def test_a_mask_confines_its_component(hinge, tmp_path):
    inside = read_map(hinge.folder / "truth" / "moving.mrc").data > 0.3
    write_map(tmp_path / "door.mrc", inside, hinge.truth.pixel_size)
    run = hinge.run(hinge.model(door={"mask": tmp_path / "door.mrc", "radius": None}))
    assert hinge.correlation(run) > 0.95
    energy = run.component_map("door") ** 2
    assert energy[binary_dilation(inside)].sum() > 0.97 * energy.sum()


def _lumps(rng, *centres):
    return np.vstack([rng.normal(centre, 6, (60, 3)) for centre in centres])


def _windmill(rng):
    """A base with a two-fold axis, and two arms that it relates, each bending on its own."""
    half = _lumps(rng, (30, 10, -30), (12, -25, -45), (0, 12, -10))
    arm = _lumps(rng, (0, 0, 10), (0, 5, 26), (0, 14, 40))

    def lean(atoms, states):
        return atoms + (states - 0.5)[..., None] * atoms[:, 2:] * np.array([1.0, 0, 0])

    left = Piece("left", arm, (-42, 0, 5), state="interval", movement=lean)
    right = Piece("right", arm, (42, 0, 5), (0, 0, 180), state="interval", movement=lean)
    base = Piece("base", np.vstack([half, half * (-1, -1, 1)]))
    return Assembly((base, left, right), lambda rng, count: rng.random((count, 2)))


def test_symmetry_of_the_base_and_of_a_moving_component(scene, monkeypatch):
    monkeypatch.setitem(TOYS, "windmill", _windmill)
    windmill = scene("windmill")
    base = Component(name="base", center=(0, 0, -28), radius=62)
    arm = Component(name="arm", center=(-42, 6, 30), radius=44, state="interval", symmetry="C2")
    run = windmill.run(Model([base, arm]), symmetry="C2")
    scores = score_knobs(windmill.truth, run)
    assert {name: s.found for name, s in scores.items()} == {"left": "arm", "right": "arm_2"}
    assert windmill.correlation(run) > 0.95
    assert windmill.likeness(run) > 0.95
    found = run.component_map("base")[:, 1:, 1:]
    assert np.abs(found - found[:, ::-1, ::-1]).max() < 0.01 * found.max()


def _carousel(rng):
    """A lump that goes all the way round z."""

    def circle(atoms, states):
        angle = 2 * np.pi * states
        return atoms + 9 * np.stack([np.cos(angle), np.sin(angle), 0 * angle], -1)

    base = Piece("base", _lumps(rng, (30, 10, -40), (-20, -25, -45), (0, 12, -20)))
    rider = Piece("rider", _lumps(rng, (0, 0, 30)), state="circle", movement=circle)
    return Assembly((base, rider), lambda rng, count: rng.random((count, 1)))


@pytest.fixture
def carousel(scene, monkeypatch):
    monkeypatch.setitem(TOYS, "carousel", _carousel)
    return scene("carousel", box=16, snr=1.5)


def test_a_circle_from_two_chains(carousel):
    run = carousel.run(chains=2)
    assert carousel.correlation(run) > 0.85  # from the side, front and back look alike
    assert carousel.motion_likeness(run) > 0.85
    assert run.summary["convergence"]["chain_agreement"]["rider"] > 0.9
    assert run.summary["warnings"] == []
    assert (run.states["rider_high"] < run.states["rider_low"]).any()  # arcs across the seam


def test_a_circle_modelled_as_an_interval_is_pointed_out(carousel):
    run = carousel.run(carousel.model(rider={"state": "interval"}))
    assert warned(run, 'Try state = "circle"')


def test_a_square(scene):
    joystick = scene("joystick", count=5000, box=16)  # with fewer, the maps depend on the seed
    run = joystick.run()
    assert [knob.name for knob in run.knobs] == ["stalk.1", "stalk.2"]
    assert min(score.state_r2 for score in score_knobs(joystick.truth, run).values()) > 0.78
    assert joystick.motion_likeness(run) > 0.85
    assert not warned(run, "still varies")


def test_variation_that_one_knob_leaves_is_pointed_out(scene):
    joystick = scene("joystick", count=5000, box=16)  # with fewer, the maps depend on the seed
    assert warned(joystick.run(joystick.model(stalk={"state": "interval"})), "stalk still varies")


def _orbit(rng):
    """A lump that circles about z while a smaller one circles about x."""

    def circle(atoms, states):
        (c, d), (s, t) = (f(2 * np.pi * states.T) for f in (np.cos, np.sin))
        steps = 11 * np.stack([np.c_[c, s, 0 * c], np.c_[0 * d, d, t]], 1)
        return atoms + steps.repeat(len(atoms) // 2, 1)

    pair = _lumps(rng, (-20, 0, 30), (20, 0, 30))
    base = Piece("base", _lumps(rng, (30, 10, -40), (-20, -25, -45), (0, 12, -20)))
    return Assembly(
        (base, Piece("pair", pair, state="square", movement=circle)),
        lambda rng, count: rng.random((count, 2)),
    )


def test_a_torus(scene, monkeypatch):
    monkeypatch.setitem(TOYS, "orbit", _orbit)
    orbit = scene("orbit", count=800, box=16)
    run = orbit.run(orbit.model(pair={"state": "torus"}))
    assert [knob.kind for knob in run.knobs] == ["circle", "circle"]
    found = np.hstack([embed(run.states[knob.name].to_numpy(), True) for knob in run.knobs])
    assert min(state_r2(found, embed(true, True)) for true in orbit.truth.states.T) > 0.8
    assert orbit.motion_likeness(run) > 0.85


def test_classes_from_two_chains(scene):
    subunit = scene("subunit", count=300, box=16)
    run = subunit.run(chains=2)
    present, found = subunit.truth.states[:, 0], run.states["subunit_class"].to_numpy()
    full = int(run.map(subunit=1).sum() > run.map(subunit=0).sum())
    assert np.mean((found == full) == present) > 0.98
    shares = run.summary["knobs"]["subunit"]["class_shares"]
    assert shares[full] == pytest.approx(present.mean(), abs=0.05)


def test_a_rigid_motion_finds_the_swing(hinge):
    run = hinge.run(hinge.folder / "model_motion.toml")
    assert hinge.correlation(run) > 0.95
    assert hinge.motion_likeness(run) > 0.78
    assert run.summary["knobs"]["door"]["supported"]
    path = run.volume.parts[1].path
    rows = np.rint(run.states["door"].quantile([0.1, 0.9]) * (len(path) - 1)).astype(int)
    swing = np.degrees(np.diff(path[rows, :3], axis=0))[0]
    assert np.abs(swing) == pytest.approx([0, 0.8 * 70, 0], abs=10)


@pytest.mark.parametrize(
    ("keys", "knobs"),
    [
        ({"state": None, "motion": "shift"}, ["door"]),
        ({"motion": "shift"}, ["door"]),
        ({"motion": "rigid", "separate_motion": True}, ["door", "door.motion"]),
    ],
)
def test_other_motions(hinge, keys, knobs):
    run = hinge.run(hinge.model(door=keys))
    assert sorted(knob.name for knob in run.knobs) == knobs
    assert score_knobs(hinge.truth, run)["door"].found == knobs[-1]
    assert hinge.correlation(run) > 0.9
    assert hinge.motion_likeness(run) > 0.7


@pytest.mark.parametrize(
    "keys",
    [
        {"basis": "prolate"},
        {"state_basis": "hat", "order": 5},
        {"state_basis": "cosine", "decay": 2.0},
        {"state_basis": "chebyshev", "order": 3},
    ],
    ids=str,
)
def test_bases(hinge, hinge_run, keys):
    run = hinge.run(hinge.model(door=keys))
    assert hinge.correlation(run) > 0.95
    assert hinge.motion_likeness(run) > 0.7
    assert len(run.volume.bodies[1].channels) <= keys.get("order", 32)
    assert not np.array_equal(run.map(door=0.3), hinge_run.map(door=0.3))


def test_smoothness_holds_adjacent_states_together(hinge, hinge_run):
    def change(run):
        return np.linalg.norm(np.diff([run.map(door=t) for t in np.linspace(0, 1, 9)], axis=0))

    assert change(hinge.run(hinge.model(door={"smoothness": 1e4}))) < 0.7 * change(hinge_run)


def test_auto_finds_both_arms(scene):
    pretzel = scene("pretzel", count=1500, snr=0.5)
    run = pretzel.run("auto")
    base, *arms = run.volume.parts
    assert len(run.knobs) == 2 and not base.shape_knobs + base.mode_terms
    assert sorted(arm.center[0] for arm in arms) == pytest.approx([-40, 38], abs=15)
    assert pretzel.correlation(run) > 0.9


def test_auto_finds_a_frozen_molecule_rigid(scene):
    frozen = scene("frozen")
    run = frozen.run("auto")
    assert run.knobs == ()
    assert frozen.likeness(run) > 0.95


def test_auto_looks_only_within_a_focus(scene, tmp_path):
    pretzel = scene("pretzel", count=1500, snr=0.5)
    arm = next(c for c in pretzel.model().components if c.state)
    pixel = 224.0 / 32
    points = (np.moveaxis(np.indices((32,) * 3)[::-1], 0, -1) - 16) * pixel
    inside = np.linalg.norm(points - arm.center, axis=-1) < arm.radius
    write_map(tmp_path / "arm.mrc", inside.astype(np.float32), pixel)
    run = pretzel.run("auto", focus=tmp_path / "arm.mrc")
    base, focus = load_model(run.path / "model.toml").components
    assert (base.state, base.motion) == (None, None)
    assert len(run.knobs) == 1 and np.linalg.norm(np.subtract(focus.center, arm.center)) < 25
    scores = {name: own.correlation for name, own in score_knobs(pretzel.truth, run).items()}
    assert scores.pop(arm.name) > 0.9
    assert max(scores.values()) < 0.3
    with pytest.raises(InputError, match="--focus goes with --model auto"):
        pretzel.run(focus=tmp_path / "arm.mrc")
