"""Trees of domains in the page, which is held to `runs.carry`."""

import tomllib
from unittest import mock

import numpy as np
import pytest
from driving import page_map, picture, press, saved_components, turn
from PIL import ImageColor
from trees import every_kind, tree_volume

from hypermol.paper.palette import part_colours
from hypermol.runs.carry import carry
from hypermol.runs.render import render
from hypermol.runs.run import RunProgress
from hypermol.viewer import site

expect = pytest.importorskip("playwright.sync_api", reason="playwright is not installed").expect

CARRIED = """([states, points]) => states.map((state) => hypermol.stage.volume.parts.map(
  (_, index) => hypermol.carry(index, points, state)))"""
AT = """async ([points, what]) => {
  const { stage } = hypermol, placed = stage.placedParts(), { motion } = stage.legend;
  await stage.molecule.loadDraws();
  const at = what === "sd" ? stage.molecule.uncertainty(placed)
    : what === "distance" ? motion.distance(placed, stage.knobs) : motion.spread(placed, what);
  return points.map((point) => at(...point)); }"""
TINT = """([x, y, z]) => {
  const { stage } = hypermol, { slider, canvas } = stage.slices.panes[0];
  slider.value = Math.round(z);
  stage.update();
  const pixel = (place) => canvas.width * (0.5 + place / stage.extent);
  return [...canvas.getContext("2d").getImageData(pixel(x), pixel(-y), 1, 1).data].slice(0, 3); }"""
TURNED = {"all.1": 0.57, "all.2": 0.42, "shoulder": 0.9, "wrist.1": 0.1, "wrist.2": 0.8}
TURNED |= {"subunit": 1, "subunit_2": 0.1, "subunit_3": 0.7}


@pytest.fixture
def show(visit, serve, tmp_path):
    """`show(volume)` opens a page on any stored volume, as a job's latest estimate."""
    with mock.patch.object(site, "read_progress") as progress:

        def open_page(volume, **options):
            progress.return_value = RunProgress({}, False, {}, volume)
            return visit(serve(tmp_path), **options)

        yield open_page


def test_the_page_puts_every_kind_of_part_where_carry_does(show, rng):
    volume = every_kind()
    page, points = show(volume), rng.uniform(-40, 40, (20, 3))  # some lie beyond a flow's grid
    page.wait_for_selector(".stage[aria-busy=false]")
    states = [{k.name: end * k.top for k in volume.knobs} for end in (0, 1)]
    states += [{k.name: rng.uniform(0, k.top) for k in volume.knobs} for _ in range(4)]
    for state, found in zip(states, page.evaluate(CARRIED, [states, points.tolist()]), strict=True):
        for part, places in zip(volume.parts, found, strict=True):
            assert np.abs(places - carry(volume, part, points, state)).max() < 0.01, part.name


def test_a_tree_is_drawn_measured_and_coloured_where_it_is_carried(show):
    volume = tree_volume()
    page, parts = show(volume), {part.name: part for part in volume.parts}
    for state in ({}, TURNED | {"tag": 0}, TURNED | {"tag": 1}):
        turn(page, state)
        truth = render(volume, state)
        assert np.abs(page_map(page) - truth).max() < 0.03 * truth.max()
    page.get_by_role("checkbox", name="shoulder").uncheck()  # it still carries the wrist
    truth = render(volume, state, parts=set(parts) - {"shoulder"})
    assert np.abs(page_map(page) - truth).max() < 0.03 * truth.max()

    def knob(name):
        return page.locator(".knob", has=page.get_by_role("slider", name=name, exact=True))

    expect(knob("shoulder").locator(".size")).to_have_text("63°")
    expect(knob("tag").locator("output")).to_have_text("present")
    expect(page.get_by_role("checkbox", name="belt (mean)")).to_be_checked()

    def place(name, state):
        point = {"tag": [0, -6, 0], "belt": [0, 0, 0]}.get(name, [0, 0, -8])
        return carry(volume, parts[name], [point], state)[0]

    names = ["tag", "subunit", "subunit_2", "belt"]
    places = [place(name, state).tolist() for name in names]
    turn(page, {"Threshold": 0.1})
    for name, point in zip(names, places, strict=True):
        found, wanted = page.evaluate(TINT, point), ImageColor.getrgb(part_colours(volume)[name])
        assert np.divide(found, max(found)) == pytest.approx(
            np.divide(wanted, max(wanted)), abs=0.1
        )

    press(page, "Motion")
    picture(page)
    moved = [np.linalg.norm(place(name, state) - place(name, {})) for name in names]
    assert page.evaluate(AT, [places, "distance"]) == pytest.approx(moved, rel=0.05, abs=0.2)
    for name in ("shoulder", "subunit"):  # before a run ends, a hinge's knob is taken as even
        ways = [[place(n, {name: at}) for at in np.linspace(0.025, 0.975, 20)] for n in names]
        spread = np.sqrt(np.var(ways, axis=1).sum(-1))
        assert page.evaluate(AT, [places, name]) == pytest.approx(spread, rel=0.05, abs=0.2)

    shown = set(parts) - {"shoulder"}
    deviation = np.std([render(volume, state, parts=shown, draw=k) for k in range(6)], 0, ddof=1)
    voxels = np.argwhere(render(volume, state, parts=["wrist", "tag"]) > 0.2)
    found = page.evaluate(AT, [((voxels[:, ::-1] - 16) * 5).tolist(), "sd"])
    truth = deviation[*voxels.T]
    assert np.linalg.norm(found - truth) < 0.25 * np.linalg.norm(truth)


def test_the_report_has_a_table_of_domains(visit, classed):
    rows = visit(classed.path).locator(".domains tr")
    expect(rows).to_have_count(4)
    assert [row.locator("td").all_inner_texts() for row in rows.all()[1:]] == [
        ["base", "", "80.0 %", "", "", "", ""],
        ["door", "base", "15.6 %", "55.0°", "52.1° to 57.8°", "", ""],
        ["<b>latch", "door", "4.4 %", "", "", "", ""],
    ]


def test_the_editor_keeps_and_edits_domains(visit, classed, classed_address):
    def choose(**settings):
        for key, label in settings.items():
            page.locator(f"select[name={key}]").select_option(label=label)

    page = visit(classed_address)
    press(page, "Edit the model")
    before = {entry["name"]: entry for entry in tomllib.loads(classed.model_text)["component"]}
    assert saved_components(page) == before

    press(page, "door turns")
    parents = page.locator("select[name=parent] option").all_inner_texts()
    assert "base" in parents
    assert not {"door", "latch", "belt"} & set(parents)
    page.get_by_label("Name").fill("gate")
    page.get_by_label("Knobs", exact=True).fill("4")
    expect(page.locator(".ball .fault:visible")).to_contain_text("from 1 to 3")
    page.get_by_label("Knobs", exact=True).fill("3")
    choose(symmetry="C4")
    balls = page.evaluate(
        "hypermol.stage.balls.filter((b) => b.name == 'gate').map((b) => b.center)"
    )
    assert sorted(balls) == [[-30, 0, -30], [0, -30, -30], [0, 30, -30], [30, 0, -30]]
    press(page, "Add a ball")
    choose(parent="gate", state="comes and goes", motion="hinge")
    press(page, "flap square")
    page.get_by_label("Nuisance").check()
    found = saved_components(page)
    assert found["gate"] == before["door"] | {"name": "gate", "knobs": 3, "symmetry": "C4"}
    assert found["latch"] == before["latch"] | {"parent": "gate"}
    assert found["lining"] == before["lining"] | {"follows": "gate"}
    assert found["catch"] == before["catch"]
    wanted = {"parent": "gate", "state": "discrete", "classes": 2, "motion": "hinge"}
    assert found["region1"].items() > wanted.items()
    assert set(found["flap"]) == {"name", "center", "radius", "nuisance"}

    press(page, "Remove gate")
    press(page, "Remove region1")
    press(page, "Save model.toml")
    expect(page.locator("#notice")).to_contain_text("latch is a domain of gate, which was removed")
    choose(parent="base")
    found = saved_components(page)
    assert (found["latch"]["parent"], "follows" in found["lining"]) == ("base", False)
