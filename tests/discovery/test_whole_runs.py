"""What the default command makes of molecules with copies, many parts, classes and bends."""

from dataclasses import replace

import numpy as np
import pytest
from discovery_scenes import crown, studded

from hypermol import reconstruct
from hypermol.model.layout import resolve
from hypermol.model.spec import load_model
from hypermol.simulate.assembly import Assembly
from hypermol.simulate.dataset import simulate

QUICK = {"poses": "fixed", "draws": 2, "threads": 1, "quiet": True}


def found(scene, folder, count, snr, box=20, **options):
    """The run, its model laid out, and the true states."""
    truth = simulate(scene, folder / "set", count=count, box=box, snr=snr)
    run = reconstruct(truth.folder / "posed.star", output=folder / "auto", **QUICK, **options)
    width = run.volume.box * run.volume.pixel_size
    return run, resolve(load_model(run.path / "model.toml"), width), truth.states


def followed(run, states):
    """For each true knob, its correlation with the knob that follows it best."""
    knobs = run.states[[knob.name for knob in run.volume.knobs]].to_numpy()
    return abs(np.corrcoef(states.T, knobs.T)[: states.shape[1], states.shape[1] :]).max(1)


def test_a_given_symmetry_makes_copies_and_the_model_file_finds_them_again(tmp_path):
    run, layout, states = found(crown(2), tmp_path, 600, 0.8, symmetry="C2")
    assert [len(body.symmetry) for body in layout.bodies] == [2, 1]
    _, arm, copy = layout.parts
    np.testing.assert_allclose(copy.rotation, np.diag([-1, -1, 1]), atol=1e-9)
    np.testing.assert_allclose(copy.center, copy.rotation @ arm.center, atol=1e-9)
    assert "one of 2 alike, by C2" in run.model_text.replace("\n# ", " ")
    star, model = tmp_path / "set/posed.star", run.path / "model.toml"
    again = reconstruct(star, model=model, output=tmp_path / "again", **QUICK)
    assert followed(run, states).min() > 0.9
    assert followed(again, states) == pytest.approx(followed(run, states), abs=0.03)


def test_arms_that_move_differently_are_neither_copies_nor_classes(tmp_path):
    base, arm, other = (scene := crown(2)).pieces
    scene = replace(scene, pieces=(base, arm, replace(other, rotation=(0, 0, 90))))
    run, layout, states = found(scene, tmp_path, 600, 0.8)
    assert len(layout.bodies) == len(layout.parts) == 3
    assert not any(body.component.classes for body in layout.bodies)
    assert followed(run, states).min() > 0.9


def test_a_ring_of_arms_is_one_arm_and_its_copies(tmp_path):
    run, layout, states = found(crown(5), tmp_path, 1000, 0.8)
    assert (len(layout.bodies), len(layout.parts)) == (2, 6)
    assert followed(run, states).min() > 0.8


def test_a_dozen_parts_that_come_and_go_are_a_domain_each(tmp_path):
    _, layout, _ = found(scene := studded(12), tmp_path, 1200, 1.5)
    lumps = np.array([piece.origin for piece in scene.pieces[1:]])
    gaps = np.linalg.norm(lumps[:, None] - [part.center for part in layout.parts[1:]], axis=-1)
    assert [body.component.comes_and_goes for body in layout.bodies] == [False] + [True] * 12
    assert gaps.min(1).max() < 10


def test_parts_that_come_and_go_together_become_classes(tmp_path):
    patterns = np.tri(5, 4, -1)[:, [0, 2, 1, 3]]
    scene = Assembly(studded(4).pieces, lambda rng, count: rng.choice(patterns, count))
    _, layout, _ = found(scene, tmp_path, 1000, 2.0)
    assert [body.component.classes for body in layout.bodies] == [5]  # it covers the core too


def test_too_few_faint_images_find_nothing_and_say_so(tmp_path):
    run, layout, _ = found(crown(2), tmp_path, 100, 0.02)
    assert not layout.varying
    assert any("too few or too faint" in warning for warning in run.summary["warnings"])
