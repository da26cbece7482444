"""Rigid bodies that go far, found by the default command and held to where they truly are."""

from functools import partial

import numpy as np
import pytest
from discovery_scenes import rod

from hypermol import reconstruct
from hypermol.imaging.rotations import exp_map, log_map
from hypermol.model.spec import Component, Model, load_model
from hypermol.runs.tables import rows_over
from hypermol.simulate.assembly import Assembly, Piece
from hypermol.simulate.dataset import simulate

QUICK = {"poses": "fixed", "draws": 4, "threads": 1, "quiet": True}


def full_turn(states):
    return exp_map(2 * np.pi * states[:, :1] * np.array([0.0, 0.6, 0.8]))


def tethered(states):
    """Up to 70° from upright in any direction, and spun by as much as a whole turn."""
    around, tilt = 2 * np.pi * states[:, 0], 1.2 * np.sqrt(states[:, 1])
    swing = exp_map(np.c_[np.cos(around), np.sin(around), 0 * tilt] * tilt[:, None])
    return swing @ exp_map(np.outer(around + 4 * tilt, [0, 0, 1]))


def winding(states):
    """A path that bends more often than a cubic can."""
    along = states[:, 0] - 0.5
    return exp_map(np.c_[1.6 * along, 0.2 * np.sin(4 * np.pi * along), 0 * along])


def photographed(folder, turns, state, count, seed):
    """A set of an arm that the knobs turn about its root, and each particle's true turn."""
    rng = np.random.default_rng(1)
    base = np.r_[
        rod(rng, (0, 0, -25), (-40, 10, -55), 90), rod(rng, (0, 0, -25), (35, 20, -45), 60)
    ]
    arm = np.r_[rod(rng, (0, 0, 15), (0, 0, 55), 80, 5), rod(rng, (0, 0, 55), (38, 0, 45), 60)]
    arm = np.r_[arm, rod(rng, (0, 0, 30), (0, 34, 25), 45)]
    moving = Piece("arm", arm, state=state, movement=lambda atoms, own: atoms @ turns(own).mT)
    scene = Assembly(
        (Piece("base", base), moving), lambda rng, n: rng.random((n, len(moving.knobs)))
    )
    truth = simulate(scene, folder, count=count, box=24, snr=0.8, seed=seed)
    return truth.folder, turns(truth.states)


def turn_errors(run, true):
    """Degrees (N,) between each particle's turn and the truth, whichever pose is called rest."""
    volume = run.volume
    states = {knob.name: run.states[knob.name].to_numpy() for knob in volume.knobs}
    gaps = true.mT @ exp_map(rows_over(volume, volume.parts[1], states).station[:, :3])
    errors = [np.linalg.norm(log_map(gaps @ rest.T), axis=1) for rest in gaps[:20]]
    return np.degrees(min(errors, key=np.median))


def test_an_arm_that_turns_full_circle_is_found_as_a_body_on_a_closed_path(tmp_path, seed):
    folder, true = photographed(tmp_path / "set", full_turn, "circle", 800, seed)
    run = reconstruct(folder / "posed.star", output=tmp_path / "run", **QUICK)
    _, arm = load_model(run.path / "model.toml").components
    assert (arm.state, arm.motion) == ("circle", "rigid")
    assert np.quantile(turn_errors(run, true), 0.95) < 15
    ends = run.volume.parts[1].path[[0, -1]]
    assert np.degrees(np.linalg.norm(ends[1, :3] - ends[0, :3])) == pytest.approx(360, abs=8)
    assert np.linalg.norm(ends[1, 3:] - ends[0, 3:]) < 4
    assert any("turns through 3" in sentence for sentence in run.summary["statements"])


def test_an_arm_on_a_loose_tether_is_found_as_a_free_body(tmp_path, seed):
    folder, true = photographed(tmp_path / "set", tethered, "square", 1500, seed)
    run = reconstruct(folder / "posed.star", output=tmp_path / "run", **QUICK)
    _, arm = load_model(run.path / "model.toml").components
    assert (arm.state, arm.motion) == (None, "free")
    assert np.mean(turn_errors(run, true) < 25) > 0.9


def test_a_path_bends_as_often_as_the_images_ask(tmp_path, seed):
    folder, true = photographed(tmp_path / "set", winding, "interval", 800, seed)
    base, arm = load_model(folder / "model.toml").components
    model = Model([base, Component(**arm.settings() | {"state": None, "motion": "rigid"})])
    run = reconstruct(folder / "posed.star", model=model, output=tmp_path / "run", **QUICK)
    path = log_map(true)
    terms = partial(np.vander, N=4)
    cubic = terms(path[:, 0]) @ np.linalg.lstsq(terms(path[:, 0]), path)[0]
    assert np.median(turn_errors(run, true)) < 0.75 * np.degrees(
        np.median(abs(path - cubic).sum(1))
    )


@pytest.mark.parametrize("sway", [0, 9])
def test_channels_beside_a_path_stay_only_if_the_shape_changes(tmp_path, seed, sway):
    """The arm's tip sways by so many Å as the whole arm turns."""
    rng = np.random.default_rng(1)
    arm = np.r_[rod(rng, (0, 0, 0), (0, 0, 55), 90, 5), rod(rng, (0, 0, 30), (0, 36, 30), 60)]

    def move(atoms, states):
        bent = atoms + sway * (2 * states[..., None] - 1) * (atoms[:, 1:2] > 18) * [0, 0, 1]
        return bent @ exp_map((states - 0.5) * [0, 1.4, 0]).mT

    base = Piece("base", rod(rng, (-35, 0, -55), (35, 20, -45), 150))
    pieces = base, Piece("arm", arm, state="interval", movement=move)
    scene = Assembly(pieces, lambda rng, count: rng.random((count, 1)))
    folder = simulate(scene, tmp_path / "set", count=1500, box=24, snr=0.5, seed=seed).folder
    base, arm = load_model(folder / "model.toml").components
    model = Model([base, Component(**arm.settings() | {"motion": "rigid"})])
    run = reconstruct(folder / "posed.star", model=model, output=tmp_path / "run", **QUICK)
    assert (len(run.volume.bodies[1].channels) > 1) == bool(sway)
