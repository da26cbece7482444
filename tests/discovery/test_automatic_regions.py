"""Copies of one arm, and many parts that come and go, from simulated images."""

from dataclasses import replace
from functools import partial

import numpy as np
from discovery_scenes import bench_of, crown, studded

from hypermol import reconstruct
from hypermol.discovery import automatic
from hypermol.discovery.copies import with_copies
from hypermol.discovery.growth import grown
from hypermol.discovery.supports import Ball
from hypermol.model.layout import resolve
from hypermol.model.spec import Component, load_model
from hypermol.simulate.assembly import Assembly
from hypermol.simulate.dataset import simulate
from hypermol.warmup.knobs.ordering import order_knobs

BODY = Ball(np.zeros(3), 100.0)
BASE = Component(name="base", **BODY.place())


def fit(setup, components, **state):
    """As `--model auto` fits regions, but with their state given."""
    closed = [Component(**own.settings() | state) if own.state else own for own in components]
    bodies = [index for index, own in enumerate(closed) if own.state]
    trial = setup.begin(closed).changed(closed, partial(order_knobs, bodies=bodies))
    return trial, dict.fromkeys((own.name for own in closed), "")


def shared(scene, folder, balls, group):
    """The components and notes that come of some regions under a point group."""
    setup = bench_of(simulate(scene, folder, count=1000, box=20, snr=0.8).folder, 9)
    regions = [ball.region(f"region{number}") for number, ball in enumerate(balls, 1)]
    apart = fit(setup, [BASE, *regions])
    trial, notes = with_copies(apart, partial(fit, state="interval"), np.zeros(0), 1.0, group)
    return trial.components, notes


def test_a_given_symmetry_makes_a_symmetric_base_and_copies_that_the_file_reproduces(tmp_path):
    star = simulate(crown(2), tmp_path / "set", count=500, box=20, snr=0.8).folder / "posed.star"
    quick = {"poses": "fixed", "draws": 2, "threads": 1, "quiet": True}
    run = reconstruct(star, output=tmp_path / "auto", symmetry="C2", **quick)
    model = run.path / "model.toml"
    layout = resolve(load_model(model), 224)
    assert [len(body.symmetry) for body in layout.bodies] == [2, 1]
    _, arm, copy = layout.parts
    np.testing.assert_allclose(copy.rotation, np.diag([-1, -1, 1]), atol=1e-9)
    np.testing.assert_allclose(copy.center, copy.rotation @ arm.center, atol=1e-9)
    assert "copies by the given C2" in model.read_text().replace("\n# ", " ")
    again = reconstruct(star, model=model, output=tmp_path / "again", **quick)
    assert again.states.equals(run.states)


def test_arms_that_move_differently_are_not_copies(tmp_path):
    base, arm, other = (scene := crown(2)).pieces
    scene = replace(scene, pieces=(base, arm, replace(other, rotation=(0, 0, 90))))
    balls = [Ball(np.array([x, 0, 35]), 50) for x in (52, -52)]
    components, notes = shared(scene, tmp_path, balls, "C2")
    assert [own.copy_of for own in components] == [None] * 3
    assert "so there are none" in notes["region1"]


def test_a_ring_of_arms_in_one_region_is_cut_into_copies(tmp_path):
    scene = crown(5)
    (_, arm, *copies), _ = shared(scene, tmp_path, [Ball(np.array([0, 0, 30]), 90)], "C5")
    assert [own.copy_of for own in copies] == [arm.name] * 4
    tips = np.array([own.place(own.atoms[-30:]).mean(0) for own in scene.pieces[1:]])
    assert np.linalg.norm(tips - arm.center, axis=1).min() < 20 and arm.radius < 65


def test_a_dozen_parts_that_come_and_go_get_a_region_each(tmp_path):
    scene = studded(12)
    setup = bench_of(simulate(scene, tmp_path, count=1500, box=20, snr=1.5).folder, 9)
    first = setup.begin([BODY.region("all")])
    modes, voxel = (
        first.sweep.variables.bodies[0].density.channels[1:],
        first.sweep.problem.grids(9)[0].voxel,
    )
    binary = partial(fit, state="discrete", classes=2)
    _, *regions = grown((first, {"all": ""}), binary, modes, voxel, BODY, "C1")[0].components
    lumps = np.array([piece.origin for piece in scene.pieces[1:]])
    gaps = np.linalg.norm(lumps[:, None] - [own.center for own in regions], axis=-1)
    assert len(regions) == 12 and gaps.min(1).max() < 10


def test_parts_that_come_and_go_together_become_classes_of_the_whole(tmp_path):
    patterns = np.tri(5, 4, -1)[:, [0, 2, 1, 3]]
    scene = studded(4)
    scene = Assembly(scene.pieces, lambda rng, count: rng.choice(patterns, count))
    setup = bench_of(simulate(scene, tmp_path, count=1000, box=20, snr=2).folder, 9)
    regions = [Ball(own.origin, 25.0).region(own.name) for own in scene.pieces[1:3]]
    apart = fit(setup, [BASE, *regions], state="square")
    whole, notes = automatic._or_as_classes(*apart, BODY)
    assert [own.classes for own in whole.components] == [5]
    assert "2 regions were" in notes["region1"]


def test_arms_that_swing_by_themselves_do_not_become_classes(tmp_path):
    setup = bench_of(simulate(crown(2), tmp_path, count=600, box=20, snr=0.8).folder, 9)
    regions = [Ball(np.array([x, 0, 35]), 50).region(f"arm{x % 2}") for x in (52, -51)]
    apart = fit(setup, [BASE, *regions], state="square")
    assert automatic._or_as_classes(*apart, BODY)[0] is apart[0]
