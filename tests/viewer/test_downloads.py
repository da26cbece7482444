"""What the page hands over (particles, maps, pictures, films) is what it shows."""

import io
import shlex
import zipfile
from xml.etree import ElementTree

import mrcfile
import numpy as np
import pytest
import starfile
from driving import download, drag, knobs_of, page_map, press, saved_as, turn
from PIL import Image, ImageColor

from hypermol.paper.palette import part_colours

expect = pytest.importorskip("playwright.sync_api", reason="playwright is not installed").expect

WRITTEN = """() => {
  const usual = CanvasRenderingContext2D.prototype.fillText;
  window.written = [];
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    written.push(text);
    usual.call(this, text, ...place); }; }"""


def members(run, basin):
    return np.flatnonzero((run.states["basin"] == basin) & (run.states["junk_probability"] < 0.5))


def rows_in(path):
    names = starfile.read(path)["particles"]["rlnImageName"]
    return [int(name.partition("@")[0]) - 1 for name in names]


def test_a_basin_is_downloaded_in_one_click_with_the_rows_that_the_page_counts(
    visit, classed, classed_address
):
    page, rows = visit(classed_address), members(classed, 3)
    page.locator(".basin").nth(2).click()
    expect(page.locator(".members")).to_have_text(f"Basin 3: {len(rows)} particles")
    name, file = saved_as(page, "Download them as .star")
    assert (name, rows_in(file)) == ("basin3.star", rows.tolist())
    name, file = saved_as(page, "Download them as .cs + .csg")
    with zipfile.ZipFile(file) as archive:
        assert (name, archive.namelist()) == ("basin3.zip", ["basin3.cs", "basin3.csg"])
        records = np.load(io.BytesIO(archive.read("basin3.cs")))
        group = archive.read("basin3.csg").decode()
    assert np.array_equal(records, np.load(classed.path.parent / "input.cs")[rows])
    assert "metafile: '>basin3.cs'" in group
    assert f"num_items: {len(rows)}\n" in group

    # Its class is the middle one, and goes by the basin's number everywhere.
    ligand = page.locator(".knob", has_text="ligand")
    expect(ligand.locator("output")).to_have_text("basin 3")
    expect(ligand.locator(".ticks span")).to_have_text(["2", "3", "1"])
    plot = ElementTree.parse(classed.path / "plots" / "occupancy_ligand.svg").iterfind(".//{*}text")
    assert [text.text for text in plot][:4] == ["2", "3", "1", "ligand (basin)"]
    assert saved_as(page, "Download map")[0] == "run_basin3.mrc"
    drag(page, ligand.locator(".occupancy"), (0.4, 0.5), (0.6, 0.5))
    expect(page.locator(".count")).to_have_text(f"{len(rows)} particles")
    with zipfile.ZipFile(download(page, "Download .cs + .csg")) as archive:
        assert np.array_equal(np.load(io.BytesIO(archive.read("basin3.cs"))), records)
    assert saved_as(page, "Save picture")[0] == "run_basin3.png"


def test_the_report_gives_the_command_for_basins_and_classes(visit, classed, command, tmp_path):
    def selected(name):
        words = shlex.split(page.locator(".selection pre").text_content())
        assert command(*words[1:-1], tmp_path / name).status == 0
        return rows_in(tmp_path / name)

    page = visit(classed.path)
    for card in (0, 2):
        page.locator(".basin").nth(card).click()
        press(page, "Select them")
    rows = sorted([*members(classed, 1), *members(classed, 3)])
    expect(page.locator(".count")).to_have_text(f"{len(rows)} particles")
    assert selected("basins.star") == rows
    drag(page, page.locator(".occupancy").nth(1), (0.2, 0.5), (0.6, 0.5))
    rows = [row for row in rows if 0.2 <= classed.states["right"][row] <= 0.6]
    expect(page.locator(".count")).to_have_text(f"About {len(rows)} particles")
    assert selected("both.star") == rows


def test_brushed_classes_are_the_likeliest_ones_and_not_a_range_of_means(
    visit, classed, classed_address, reported
):
    page = visit(classed_address)
    asked = {"stamp": page.evaluate("JSON.parse(run.textContent).stamp")}
    answer = page.request.post(
        f"{classed_address}count", data=asked | {"ranges": {"ligand": [1, 1]}}
    )
    assert answer.json() == (classed.states["ligand_class"] == 1).sum() > 0
    page = visit(reported.path)  # whose classes are not its basins
    drag(page, page.locator(".occupancy").nth(5), (0.4, 0.5), (0.9, 0.5))
    expect(page.locator(".selection pre")).to_contain_text("--state ligand=1,2 ")


def test_the_downloaded_map_is_the_one_on_show(visit, address, reported):
    page = visit(address)
    page.get_by_role("checkbox", name="right").uncheck()
    name, file = saved_as(page, "Download map")
    truth = reported.map(knobs_of(page)) - reported.component_map("right", knobs_of(page))
    assert name == "run_basin1_without_right.mrc"
    assert np.allclose(mrcfile.read(file), truth, atol=1e-5)
    assert np.abs(page_map(page) - truth).max() < 0.02 * truth.max()
    for source in ("Consensus", "Variability"):
        press(page, source)
        name, file = saved_as(page, "Download map")
        assert name == f"run_{source.lower()}.mrc"
        assert file.read_bytes() == (reported.path / f"{source.lower()}.mrc").read_bytes()


def test_a_picture_has_a_true_scale_bar_and_a_key(visit, reported):
    page = visit(reported.path)
    page.evaluate(WRITTEN)
    page.get_by_role("checkbox", name="flap").uncheck()
    pixels = np.array(Image.open(download(page, "Save picture")).convert("RGB"))
    scale, *names = page.evaluate("written.splice(0)")
    assert names == ["base", "left", "right", "rotor", "ligand", "head"]
    side = pixels.shape[1] // 3  # of each of three sections through a box of 160 Å
    strip = pixels[side:]
    bar = (strip[:, : 3 * side // 4] == (0x22, 0x2B, 0x38)).all(-1).sum(1).max()
    assert bar * 160 / side == pytest.approx(float(scale.removesuffix(" Å")), rel=0.01)
    for name, colour in part_colours(reported.mean_volume).items():
        if "." not in name:
            assert (strip == ImageColor.getrgb(colour)).all(-1).any() == (name != "flap")

    press(page, "Motion")
    film = Image.open(download(page, "Save a film of ligand"))
    key = [scale, "R.m.s. motion, all knobs", *page.locator(".ends span").all_inner_texts()]
    assert page.evaluate("written") == 3 * key
    red, _, blue = np.array(film.convert("RGB"), int)[side:].T
    assert (red - blue).max() > 100 > -50 > (red - blue).min()  # both ends of the ramp


def test_a_film_is_of_its_knob_alone(visit, reported):
    page = visit(reported.path, webgl=True)
    page.evaluate("""() => {
      const { stage } = hypermol;
      const [take, measured] = [stage.picture.bind(stage), stage.local.measured.bind(stage.local)];
      stage.size = 32;
      window.filmed = [];
      // The second frame waits until the test has tried to disturb it.
      const disturbed = new Promise((resolve) => (window.goOn = resolve));
      stage.local.measured = () => (filmed.length ? disturbed : measured());
      stage.picture = (width) => {
        const picture = take(width);
        const { position, zoom } = stage.scene.camera;
        const others = [...stage.knobs].filter(([name]) => name !== "ligand");
        filmed.push(String([...position, zoom, picture.height, others]));
        return picture; }; }""")
    press(page, "Play rotor")
    with page.expect_download() as started:
        press(page, "Save a film of ligand")
        page.wait_for_function("() => filmed.length")
        drag(page, page.locator(".surface"), (0.5, 0.5), (0.8, 0.5))
        page.mouse.wheel(0, 300)
        drag(page, page.get_by_role("button", name="Play head"), (0.5, 0.5), (0.5, 0.5))
        page.set_viewport_size({"width": 860, "height": 600})
        page.evaluate("new Promise(requestAnimationFrame).then(goOn)")
    filmed = page.evaluate("filmed")
    assert (len(filmed), len(set(filmed))) == (3, 1)
    assert Image.open(started.value.path()).n_frames == 3

    before = knobs_of(page)
    page.evaluate("hypermol.stage.local.measured = () => new Promise((go) => (goOn = go)), 0")
    press(page, "Save a film of left")
    expect(page.get_by_role("dialog")).to_contain_text("frame 1 of 25")
    press(page, "Cancel")
    page.evaluate("goOn()")
    page.wait_for_function("() => !hypermol.stage.isHeld")
    assert knobs_of(page) == before
    turn(page, {"left": 0.1})
    assert knobs_of(page)["left"] == 0.1
