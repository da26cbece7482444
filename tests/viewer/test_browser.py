"""The page in headless Chromium. Every test also fails on a console error or an outside request."""

import shutil
import tomllib
from dataclasses import replace

import mrcfile
import numpy as np
import pytest
from driving import changed, download, drag, page_map, picture, press, state_options, turn
from PIL import Image
from synthetic import synthetic_particles, synthetic_result

from hypermol.runs.folder import RunFolder
from hypermol.runs.run import open_run
from hypermol.viewer import report

playwright = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
expect = playwright.expect

KNOBS = {
    "left": 0.13,
    "right": 0.92,
    "rotor": 0.97,
    "flap.1": 0.2,
    "flap.2": 0.85,
    "ligand": 2,
    "head": 0.04,
}


def test_the_controls_change_the_surface(visit, reported):
    page = visit(reported.path, webgl=True)
    first = picture(page)
    turn(page, {"head": 1})
    assert changed(first, picture(page)) > 500
    turn(page, {"head": 0.5})
    assert changed(first, picture(page)) == 0

    def orange(pixels):
        return int(((pixels[..., 0] > 1.4 * pixels[..., 1]) & (pixels[..., 2] < 70)).sum())

    page.get_by_role("checkbox", name="right").uncheck()
    last = picture(page)
    assert orange(first) > 500 > 20 * orange(last)
    for act in (
        lambda: turn(page, {"Threshold": 0.15}),
        lambda: drag(page, page.locator(".surface"), (0.5, 0.5), (0.7, 0.5)),
        lambda: page.mouse.wheel(0, 400),
        lambda: (press(page, "Uncertainty"), expect(page.locator(".legend")).to_be_visible()),
    ):
        act()
        before, last = last, picture(page)
        assert changed(before, last) > 2000

    saved = Image.open(download(page, "Save picture"))
    assert (saved.format, saved.width > 2000) == ("PNG", True)
    assert 0.03 < (np.array(saved)[..., 3] > 0).mean() < 0.7
    film = Image.open(download(page, "Save a film of ligand"))
    assert (film.format, film.n_frames) == ("GIF", 3)
    opening = np.array(film.convert("RGB"), int)
    film.seek(2)
    assert changed(opening, np.array(film.convert("RGB"), int)) > 500


def test_the_page_computes_what_hypermol_map_writes(visit, reported, command, tmp_path):
    page = visit(reported.path)
    at_first = page_map(page)
    turn(page, KNOBS)
    command("map", reported.path, *state_options(KNOBS), "-o", tmp_path / "map.mrc")
    truth = mrcfile.read(tmp_path / "map.mrc")
    assert np.abs(page_map(page) - truth).max() < 0.02 * truth.max()
    assert np.abs(at_first - truth).max() > 0.3 * truth.max()

    deviations = page.evaluate("""async () => {
      const { stage } = hypermol;
      await stage.molecule.loadDraws();
      const at = stage.molecule.uncertainty(stage.placedParts());
      return Array.from({ length: 32 }, (_, z) => at(0, 0, 5 * (z - 16))); }""")
    truth = reported.sd_map(KNOBS)[:, 16, 16]
    assert np.linalg.norm(deviations - truth) < 0.15 * np.linalg.norm(truth)


def test_without_webgl_there_are_sections_and_plots(visit, reported):
    page = visit(reported.path)
    first = picture(page)
    expect(page.get_by_text("no WebGL")).to_be_visible()
    drawn = "[...document.images].filter((image) => image.naturalWidth).length"
    assert page.evaluate(drawn) == len(list((reported.path / "plots").glob("*.svg")))
    drag(page, page.locator(".joint"), (0.5, 0.5), (0.1, 0.2))
    values = page.evaluate("Object.fromEntries(hypermol.stage.knobs)")
    assert (values["left"], values["right"]) == pytest.approx((0.1, 0.8), abs=0.015)
    assert changed(first, picture(page)) > 50

    slider = page.get_by_role("slider", name="rotor")
    press(page, "Play rotor")
    expect(slider).not_to_have_value("0.1")
    turn(page, {"rotor": 0.3})  # taking hold of a knob stops it
    picture(page)
    assert slider.input_value() == "0.3"


def test_downloads_are_those_of_the_commands(visit, address, reported, command, tmp_path):
    page = visit(address)
    turn(page, KNOBS)
    command("map", reported.path, *state_options(KNOBS), "-o", tmp_path / "map.mrc")
    assert download(page, "Download map").read_bytes() == (tmp_path / "map.mrc").read_bytes()

    drag(page, page.locator(".occupancy").nth(0), (0.6, 0.5), (0.2, 0.5))
    drag(page, page.locator(".occupancy").nth(2), (0.1, 0.5), (0.3, 0.5))
    page.get_by_label("rotor from").fill("0.9")  # across the circle's seam
    page.get_by_label("rotor from").blur()
    ranges = {"left": "0.2:0.6", "rotor": "0.9:0.3"}
    command("select", reported.path, *state_options(ranges), "-o", tmp_path / "some.star")
    assert download(page, "Download .star").read_bytes() == (tmp_path / "some.star").read_bytes()
    count = len(reported.states.query("0.2 <= left <= 0.6 and (rotor >= 0.9 or rotor <= 0.3)"))
    expect(page.locator(".count")).to_have_text(f"{count} particles")
    expect(page.locator(".selection pre")).to_contain_text("left=0.2:0.6 --state rotor=0.9:0.3")


def test_a_model_drawn_in_the_page_runs(visit, address, reported, command, tmp_path):
    page = visit(address, webgl=True)
    press(page, "Edit the model")
    for name in ("right", "left", "rotor", "flap", "ligand", "head"):
        press(page, f"Remove {name}")
    press(page, "Add a ball")
    for label, text in {"Name": "lid", "x (Å)": "0", "y (Å)": "0", "z (Å)": "0"}.items():
        page.get_by_label(label).fill(text)
    turn(page, {"Size": 25})
    press(page, "y")
    picture(page)
    drag(page, page.locator(".surface"), (0.5, 0.5), (0.6, 0.5))
    saved = shutil.copy(download(page, "Save model.toml"), tmp_path / "model.toml")
    page.close()
    base, lid = tomllib.loads(saved.read_text())["component"]
    assert (base["name"], lid["name"], lid["radius"], lid["state"]) == (
        "base",
        "lid",
        25,
        "interval",
    )
    assert lid["center"][0] > 5
    assert lid["center"][1:] == [0, 0]

    particles = reported.path.parent / "data" / "input.star"
    options = ("--model", saved, "--poses", "fixed", "--box", 16, "--threads", 1)
    finished = command("reconstruct", particles, *options, "-o", tmp_path / "next")
    assert finished.status == 0, finished.err
    page = visit(tmp_path / "next")
    expect(page.get_by_role("slider", name="lid")).to_be_visible()


def test_a_run_is_followed_to_its_end(visit, serve, tmp_path):
    result = synthetic_result(20)
    with RunFolder.claim(tmp_path / "run", {}) as folder:
        page = visit(serve(folder.path))
        expect(page.get_by_text("The first estimate will appear here")).to_be_visible()
        folder.save_progress({"sweep": 3}, result.volume)
        expect(page.locator(".progress")).to_contain_text("sweep 3")
        turn(page, {"left": 0.9})
        early = page_map(page)
        expect(page.locator(".progress")).to_contain_text("Not finished")
        offered = page.get_by_role("button").all_inner_texts()
        assert "Save picture" in offered
        assert not [text for text in offered if text.startswith(("Download", "Edit", "Select"))]
        bodies = tuple(replace(body, channels=2 * body.channels) for body in result.volume.bodies)
        folder.save_progress({"sweep": 4}, replace(result.volume, bodies=bodies))
        expect(page.locator(".progress")).to_contain_text("sweep 4")
        assert np.allclose(page_map(page), 2 * early, atol=1e-3)
        folder.finish(result, synthetic_particles(tmp_path / "data", 20))
    expect(page.get_by_text("Can it be believed?")).to_be_visible()


def test_text_stays_text_and_a_reduction_is_told(visit, reported, tmp_path, monkeypatch):
    text = "</script><!-- <b id=leak>$\\alpha & é"
    copy = shutil.copytree(reported.path, tmp_path / "<i id=leak>$title")
    run = open_run(copy)
    run.summary["warnings"] = [text]
    run.summary["fsc"][text + "$"] = run.summary["fsc"].pop("head")
    run.record["command"] = run.model_text = text
    monkeypatch.setattr(report, "LIMITS", replace(report.LIMITS, grid=20))
    report.write_report(run)
    page = visit(copy)
    assert page_map(page).shape == (20, 20, 20)
    expect(page.get_by_text("reduced from 5 to 8.00 Å")).to_be_visible()
    assert page.locator("#leak").count() == 0
    assert page.get_by_text(text, exact=True).count() == 3
    assert page.title().startswith(copy.name)
