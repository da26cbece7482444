"""Whole runs on a molecule with a door that is shut or open, and a lump that may be missing."""

import sys
from dataclasses import replace

import numpy as np
import pytest
from flow_sets import knocker
from scipy.spatial.transform import Rotation

from hypermol.imaging.rotations import exp_map
from hypermol.model.spec import Component, Model
from hypermol.runs.carry import carry
from hypermol.runs.folder import RunFolder
from hypermol.simulate.assembly import Assembly, Piece
from hypermol.simulate.toys import TOYS
from hypermol.volumes.resample import place

TURN = 49.0  # degrees between the door's two positions, about y
BASE = Component(name="base", center=(0, 3, -20), radius=80)
DOOR = Component(name="door", parent="base", center=(-9, 0, 30), radius=42, motion="hinge")
LUMP = Component(name="lump", parent="base", center=(0, 34, 30), radius=20, state="discrete")


def trapdoor(rng):
    def draw(rng, count):
        door = 0.15 + TURN / 70 * (rng.random(count) < 0.3) + rng.normal(0, 0.02, count)
        return np.c_[door, rng.random(count) < 0.6]

    return Assembly(knocker(rng).pieces, draw)


@pytest.fixture(scope="module")
def case(scene, seed):
    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(TOYS, "trapdoor", trapdoor)
        return scene("trapdoor", count=500, box=20, seed=seed)


@pytest.fixture(scope="module")
def plain(case, tmp_path_factory):
    return case.run(Model([BASE, DOOR, LUMP]), tmp_path_factory.mktemp("run"))


def check_states(case, run, door="door", least=0.97):
    opened, present = case.truth.states.T
    assert abs(np.corrcoef(run.states[door], opened)[0, 1]) > least
    assert np.mean((run.states["lump"] > 0.5) == present) > 0.95  # class 0 is absent
    assert run.summary["knobs"][door]["supported"] and run.summary["knobs"]["lump"]["supported"]


def check_turn(case, run):
    """Of the door's mass, whoever moves it: a bend that follows it may take a share of the turn."""
    opened, part = case.truth.states[:, 0] > 0.5, run.volume.parts[1]
    body = run.volume.bodies[part.body]
    dense = np.argwhere(body.channels[0] > body.channels[0].max() / 3)[:, ::-1]
    points = (dense - body.channels.shape[1] // 2) * body.voxel_size
    ends = ({"door": run.states["door"][side].mean()} for side in (~opened, opened))
    shut, wide = (carry(run.volume, part, points, end) for end in ends)
    turn = Rotation.align_vectors(wide - wide.mean(0), shut - shut.mean(0))[0]
    assert np.degrees((turn * Rotation.from_rotvec([0, -TURN, 0], True)).magnitude()) < 6


def test_the_door_turns_and_the_lump_comes_and_goes(case, plain):
    check_states(case, plain)
    check_turn(case, plain)
    assert case.motion_likeness(plain) > 0.9
    assert not plain.component_map("lump", {"lump": 0}).any()
    assert set(plain.summary["passes"]) == {"reading", "start", "warm-up", "draws", "maps"}
    seconds = plain.summary["stage_seconds"]
    assert set(seconds) == {*plain.summary["passes"], "results"}
    assert sum(seconds.values()) == pytest.approx(plain.summary["seconds"], rel=0.02, abs=0.1)
    assert plain.summary["passes"]["draws"] >= plain.summary["convergence"]["draws"]


def test_a_stopped_run_ends_as_if_it_had_not_been(case, plain, results, tmp_path, monkeypatch):
    save = RunFolder.save_checkpoint
    with monkeypatch.context() as patch, pytest.raises(SystemExit):
        patch.setattr(RunFolder, "save_checkpoint", lambda *given: sys.exit(save(*given)))
        case.run(Model([BASE, DOOR, LUMP]), tmp_path)
    case.run(Model([BASE, DOOR, LUMP]), tmp_path, resume=True)
    assert results(tmp_path) == results(plain.path)


def test_under_a_flow_that_follows_the_door_with_poses_refined(case):
    bending = Component(**BASE.settings(), motion="flow", knobs=1, follows="door")
    run = case.run(Model([bending, DOOR, LUMP]), star="rough.star", poses="refine")
    check_states(case, run)
    check_turn(case, run)
    assert {term.knob for term in run.volume.parts[0].mode_terms} == {"base.1", "door"}
    assert case.pose_error(run) < 3


def test_density_can_follow_a_hinge_beside_a_nuisance_in_two_chains(case):
    belt = Component(name="belt", center=(0, 0, -65), radius=25, nuisance=True)
    follower = Component(**BASE.settings(), follows="door")
    run = case.run(Model([follower, DOOR, LUMP, belt]), chains=2)
    check_states(case, run)
    assert [knob.name for knob in run.knobs] == ["door", "lump"]
    assert [len(body.channels) for body in run.volume.bodies] == [2, 1, 1, 1]


@pytest.mark.parametrize("keys", [{"motion": "rigid"}, {"motion": "free", "knobs": 1}])
def test_a_path_or_a_free_body_can_be_a_domain(case, keys):
    door = Component(name="door", parent="base", center=(0, 0, 29), radius=50, **keys)
    run = case.run(Model([BASE, door, LUMP]))
    check_states(
        case, run, "door" if keys["motion"] == "rigid" else "door.1", 0.9
    )  # which have no swings


def test_a_domain_in_the_solvent_is_named_before_the_warm_up(case, monkeypatch, capsys):
    monkeypatch.setattr("hypermol.warmup.starts.domains.look", lambda *_: sys.exit())
    ghost = Component(name="ghost", parent="base", center=(70, -60, 40), radius=15, motion="hinge")
    with pytest.raises(SystemExit):
        case.run(Model([BASE, DOOR, ghost]))
    said = " ".join(capsys.readouterr().err.split())
    assert "'ghost' holds no density" in said and "'door'" not in said


def test_tied_subunits_hang_from_a_flow_whose_map_has_their_symmetry(scene, seed, monkeypatch):
    def three_doors(rng):
        door, pieces = TOYS["hinge"](rng).pieces[1], []
        hub = rng.normal((22, 0, -30), (12, 7, 7), (200, 3))
        for number, angle in enumerate([0, 120, 240]):
            turn = exp_map(np.radians([0, 0, angle]))
            place = {"origin": tuple(turn @ [42, 0, -15]), "rotation": (0, 0, angle)}
            pieces += [replace(door, name=f"d{number}", **place), Piece(f"h{number}", hub @ turn.T)]
        return Assembly(tuple(pieces), lambda rng, n: 0.5 + 0.5 * (rng.random((n, 3)) < 0.3))

    monkeypatch.setitem(TOYS, "three doors", three_doors)
    case = scene("three doors", count=400, box=20, seed=seed)
    hub = Component(
        name="hub", center=(0, 0, -20), radius=70, motion="flow", knobs=1, symmetry="C3"
    )
    keys = {"parent": "hub", "motion": "hinge", "symmetry": "C3"}
    run = case.run(Model([hub, Component(name="door", center=(44, 0, 16), radius=38, **keys)]))
    for knob, true in zip(["door", "door_2", "door_3"], case.truth.states.T, strict=True):
        assert abs(np.corrcoef(run.states[knob], true)[0, 1]) > 0.9
    assert len(run.volume.bodies) == 2
    assert [d["turn_degrees"] for d in run.summary["domains"][1:]] == pytest.approx([35] * 3, abs=5)
    at_rest = run.component_map("hub", {"hub.1": 0.5})
    turned = place(
        at_rest, run.pixel_size, np.zeros(3), exp_map(np.radians([0, 0, 120])), 20, run.pixel_size
    )
    assert np.corrcoef(at_rest.ravel(), turned.ravel())[0, 1] > 0.99
