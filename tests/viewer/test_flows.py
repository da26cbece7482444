"""Flows, free states and free bodies in headless Chromium."""

import tomllib
from dataclasses import replace

import numpy as np
import pytest
from driving import changed, download, drag, page_map, picture, press, state_options, turn
from PIL import Image
from scipy.ndimage import map_coordinates
from scipy.spatial.transform import Rotation
from synthetic import bending_volume, synthetic_run

from hypermol.runs.folder import RunFolder
from hypermol.runs.render import render
from hypermol.runs.volume import Modes

expect = pytest.importorskip("playwright.sync_api", reason="playwright is not installed").expect

BENT = {"all.1": 0.7, "all.2": 0.35, "all.3": 0.65, "all.4": 0.35}
WRUNG = {"all.1": 0.85, "all.2": 0.2, "all.3": 0.75, "all.4": 0.3}
FREE = {"patch.1": 0.9, "patch.2": 0.2, "cap.1": 0.7, "cap.2": 0.8, "cap.3": 0.3}
MESH = """(draft) => {
  hypermol.stage.update(draft);
  const { position, normal, color } = hypermol.stage.scene.solid.geometry.attributes;
  return [position, normal, color].map((one) => [...one.array].filter((_, i) => i % 60 < 3)); }"""
MOTION = """([points, name]) => {
  const { stage } = hypermol;
  const { motion } = stage.legend;
  const placed = stage.placedParts();
  const at = name === "now" ? motion.distance(placed, stage.knobs) : motion.spread(placed, name);
  return points.map((point) => at(...point)); }"""


def shifts(volume, points):
    """Each knob's displacement (knobs, N, 3) of the flow's points (N, 3), from 0 to 1."""
    modes, terms = volume.bodies[0].modes, volume.parts[0].mode_terms
    places = np.transpose(points)[::-1] / modes.spacing + modes.fields.shape[-1] // 2
    fields = [[map_coordinates(axis, places, order=1) for axis in mode] for mode in modes.fields]
    return np.einsum("km,man->kna", [term.table[-1] - term.table[0] for term in terms], fields)


def spread_of(run, name):
    """A knob's standard deviation, by its histogram."""
    shares = run.summary["knobs"][name]["occupancy"]
    return np.sqrt(np.cov((np.arange(20) + 0.5) / 20, aweights=shares, bias=True))


def test_the_page_bends_as_hypermol_map_does(visit, bending):
    page = visit(bending.path)
    knobs = {}
    for more in (BENT, {"all": 1}, *({name: value} for name, value in FREE.items())):
        before = bending.map(knobs)
        knobs |= more
        turn(page, more)
        truth = bending.map(knobs)
        assert np.abs(page_map(page) - truth).max() < 0.02 * truth.max()
        assert np.abs(before - truth).max() > 0.08 * truth.max()
    # Shear this strong makes detail finer than the voxels, which each cuts off in its own way.
    turn(page, WRUNG)
    truth = bending.map(knobs | WRUNG)
    assert np.abs(page_map(page) - truth).max() < 0.04 * truth.max()


def test_copies_of_a_flow_bend_on_their_own_in_a_run_that_is_going_on(visit, serve, tmp_path):
    one = bending_volume(2, free=False)
    first = replace(one.parts[0], center=np.array([0.0, -22.0, 0.0]))
    terms = tuple(replace(t, knob=t.knob.replace("all", "twin")) for t in first.mode_terms)
    turned = Rotation.from_rotvec([0.3, 0.9, -0.2]).as_matrix()
    twin = replace(first, name="twin", center=-first.center, rotation=turned, mode_terms=terms)
    copied = tuple(replace(knob, name=knob.name.replace("all", "twin")) for knob in one.knobs)
    volume = replace(one, knobs=one.knobs + copied, parts=(first, twin))
    knobs = {"all.1": 0.3, "twin.1": 0.8, "twin.2": 0.25}
    with RunFolder.claim(tmp_path / "run", {}) as folder:
        for sweep in (1, 2):
            folder.save_progress({"sweep": sweep}, volume)
            if sweep == 1:
                page = visit(serve(folder.path))
                turn(page, knobs)
            expect(page.locator(".progress")).to_contain_text(f"sweep {sweep}")
            expect(page.locator(".size").first).to_have_text(f"{2.5 / sweep**2:.1f} Å")
            truth = render(volume, knobs)
            assert np.abs(page_map(page) - truth).max() < 0.02 * truth.max()
            found = page.evaluate(MOTION, [[[0, -22, 30]], "all.1"])
            assert found == pytest.approx(np.abs(shifts(volume, [[0, 0, 30]])[0, :, 0]) / 7, 0.15)

            modes = volume.bodies[0].modes
            body = replace(volume.bodies[0], modes=Modes(modes.spacing, modes.fields / 4))
            smaller = tuple(replace(k, size_angstrom=k.size_angstrom / 4) for k in volume.knobs)
            volume = replace(volume, bodies=(body,), knobs=smaller)


def test_motion_is_measured_in_angstroms_and_stays_with_the_mass(visit, bending):
    page = visit(bending.path)
    points = np.array([[0, 0, -30], [-30, 0, 10], [20, 0, 10], [0, 20, -20]], float)
    full = shifts(bending.volume, points)
    moved = np.tensordot(np.array(list(WRUNG.values())) - 0.5, full, 1)
    turn(page, WRUNG | {"cap.3": 0.9})
    picture(page)
    landed = (points + moved + bending.volume.parts[0].center).tolist()
    each = np.linalg.norm(full, axis=2) * [[spread_of(bending, name)] for name in BENT]
    truths = {None: np.hypot.reduce(each), "all.2": each[1], "now": np.linalg.norm(moved, axis=1)}
    for name, truth in truths.items():
        assert page.evaluate(MOTION, [landed, name]) == pytest.approx(truth, rel=0.05, abs=0.2)
    # The free body is shifted by 1.5 Å × 7 × 0.4, and a free state moves nothing.
    others = [[12, 0, 56], [0, 46, -8]]
    assert page.evaluate(MOTION, [others, "now"]) == pytest.approx([4.2, 0], abs=0.1)
    truth = [10.5 * spread_of(bending, "cap.3"), 0]
    assert page.evaluate(MOTION, [others, "cap.3"]) == pytest.approx(truth, abs=0.05)


def test_uncertainty_includes_that_of_the_bending(visit, tmp_path, serve):
    volume = bending_volume(2, free=False)
    (body,) = volume.bodies
    sure = replace(body, draws=np.array([body.channels] * 6))
    run = synthetic_run(tmp_path, 20, bending=replace(volume, bodies=(sure,)))
    page = visit(serve(run.path))
    turn(page, {"all.1": 0.8})
    found = page.evaluate("""async () => {
      const { stage } = hypermol;
      await stage.molecule.loadDraws();
      const at = stage.molecule.uncertainty(stage.placedParts());
      return Array.from({ length: 32 }, (_, x) => at(5 * (x - 16), 0, 20)); }""")
    truth = run.sd_map({"all.1": 0.8})[20, 16]
    assert np.linalg.norm(found - truth) < 0.15 * np.linalg.norm(truth)


def test_the_surface_follows_a_turning_knob_and_is_coloured_by_motion(visit, sixteen):
    page = visit(sixteen.path, webgl=True)
    first = picture(page)
    expect(page.locator(".legend")).to_contain_text("Å")
    rest, _, colours = (np.reshape(one, (-1, 3)) for one in page.evaluate(MESH, True))
    full = shifts(sixteen.volume, rest - sixteen.volume.parts[0].center)
    assert np.corrcoef(np.log(colours[:, 0] / colours[:, 2]), (full**2).sum((0, 2)))[0, 1] > 0.8

    turn(page, {"all.1": 0.9})
    assert changed(first, picture(page)) > 2000
    quick, normals, _ = (np.reshape(one, (-1, 3)) for one in page.evaluate(MESH, True))
    assert np.abs(quick - rest - 0.4 * full[0]).max() < 0.01
    # That mode is a shear, which keeps density as it is: so the quick surface is the true one.
    truth, level = sixteen.map({"all.1": 0.9}), page.evaluate("hypermol.stage.threshold.level")

    def density(points):
        return map_coordinates(truth, points.T[::-1] / 5 + 16)

    assert np.abs(density(quick) / level - 1).mean() < 0.05
    slopes = np.transpose([density(quick - step) - density(quick + step) for step in np.eye(3)])
    assert ((slopes * normals).sum(1) / np.linalg.norm(slopes, axis=1)).mean() > 0.99

    menu, last = page.get_by_label("Motion to colour by"), picture(page)
    menu.select_option("all.1")
    turn(page, {"all.3": 0.5})  # the colours follow the knob in hand
    expect(menu).to_have_value("all.3")
    assert changed(last, picture(page)) > 2000
    press(page, "Reset")
    menu.select_option(index=0)
    page.mouse.move(0, 0)
    menu.blur()
    assert changed(first, picture(page)) == 0


def test_sixteen_knobs_fit_and_all_can_be_used(visit, serve, sixteen, command, tmp_path):
    page = visit(serve(sixteen.path))
    page.set_viewport_size({"width": 1280, "height": 800})
    first = picture(page)
    for number in range(1, 11):
        expect(page.get_by_role("slider", name=f"all.{number}", exact=True)).to_be_in_viewport()
    expect(page.locator(".size").nth(1)).to_have_text("1.8 Å")
    expect(page.get_by_label("all.16", exact=True)).to_be_hidden()
    page.get_by_text("6 not supported").click()
    knobs = {"all.16": 1, "all.2": 0.1}
    turn(page, knobs)
    assert changed(first, picture(page)) > 200  # sections, since there is no WebGL
    command("map", sixteen.path, *state_options(knobs), "-o", tmp_path / "map.mrc")
    assert download(page, "Download map").read_bytes() == (tmp_path / "map.mrc").read_bytes()

    press(page, "More of all.2")
    drag(page, page.locator(".open .occupancy"), (0.5, 0.5), (0.8, 0.5))
    chosen = sixteen.states["all.2"].between(0.5, 0.8).sum()
    expect(page.locator(".count")).to_have_text(f"{chosen} particles")
    expect(page.locator(".count")).to_be_in_viewport()

    press(page, "Play all.1")
    expect(page.get_by_role("slider", name="all.1", exact=True)).not_to_have_value("0.5")
    press(page, "Reset")
    picture(page)
    assert set(page.evaluate("[...hypermol.stage.knobs.values()]")) == {0.5}


def test_a_film_of_a_flow_stays_where_the_particles_are(visit, sixteen):
    page = visit(sixteen.path)
    press(page, "More of all.1")
    page.evaluate("""() => {
      const { stage } = hypermol;
      const take = stage.picture.bind(stage);
      stage.size = 32; // sections on the stored grid are quick
      window.filmed = [];
      stage.picture = (width) => (filmed.push(stage.knobs.get("all.1")), take(width)); }""")
    film = Image.open(download(page, "Save a film of all.1"))
    opening = np.array(film.convert("RGB"), int)
    film.seek(24)
    assert changed(opening, np.array(film.convert("RGB"), int)) > 1000
    filmed = page.evaluate("filmed")
    assert 0 < min(filmed) < 0.25 < 0.75 < max(filmed) < 1


def test_the_editor_offers_flows_and_free_states(visit, serve, bending):
    page = visit(serve(bending.path))

    def saved():
        return tomllib.loads(download(page, "Save model.toml").read_text())["component"]

    def choose(**settings):
        for key, value in settings.items():
            page.locator(f"select[name={key}]").select_option(value)

    press(page, "Edit the model")
    assert saved() == tomllib.loads(bending.model_text)["component"]
    press(page, "Add a ball")
    count = page.get_by_label("Knobs", exact=True)
    expect(count).to_be_hidden()
    choose(motion="flow")
    count.fill("5")
    wanted = {"state": "interval", "motion": "flow", "separate_motion": True, "knobs": 5}
    assert saved()[-1].items() > wanted.items()
    page.get_by_label("Moves independently").uncheck()  # the state drives the flow
    expect(count).to_be_hidden()
    assert not {"knobs", "separate_motion"} & set(saved()[-1])
    choose(motion="", state="free")
    assert saved()[-1].items() > {"state": "free", "knobs": 5}.items()
    count.fill("")
    assert set(saved()[-1]) == {"name", "center", "radius", "state"}
