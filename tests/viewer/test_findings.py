"""The sentences, basins, landscape and local resolution, driven in headless Chromium."""

import re
import shlex
import shutil
import zipfile

import mrcfile
import numpy as np
import pytest
import starfile
from driving import changed, download, drag, knobs_of, lasso, page_map, picture, press, turn
from matplotlib.path import Path as Outline
from synthetic import blobs

from hypermol.runs.basins import path_between
from hypermol.runs.run import open_run
from hypermol.viewer.report import write_report
from hypermol.volumes.local_resolution import filter_locally, local_resolution

playwright = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
expect = playwright.expect


def test_the_report_opens_with_its_sentences_and_basins(visit, reported):
    page, basins = visit(reported.path), reported.summary["basins"]
    expect(page.locator(".findings li")).to_have_text(reported.summary["statements"])
    expect(page.locator(".basin")).to_have_count(3)
    assert knobs_of(page) == basins[0]["state"]
    card, basin = page.locator(".basin").nth(2), basins[2]
    share, low, high = (f"{100 * basin[key]:.1f}" for key in ("share", "share_low", "share_high"))
    expect(card).to_have_text(f"3{share} %{low}–{high} %14.0 Å")

    page.wait_for_selector(".gallery[aria-busy=false]")
    read = "(all) => all.map((c) => [...c.getContext('2d').getImageData(0, 0, 144, 144).data])"
    pictures = np.reshape(page.locator(".basin canvas").evaluate_all(read), (3, -1, 4))
    assert ((pictures[..., 3] > 0).mean(1) > 0.05).all()
    assert changed(pictures[1], pictures[2]) > 50

    press(page, "Play rotor")
    card.click()
    truth = reported.map(basin["state"])
    assert np.abs(page_map(page) - truth).max() < 0.02 * truth.max()
    expect(card).to_have_attribute("aria-pressed", "true")


def test_what_the_model_leaves_out_can_be_shown(visit, reported, tmp_path):
    run = open_run(shutil.copytree(reported.path, tmp_path / "run"))
    run.summary["unexplained"] = True
    mrcfile.write(run.path / "unexplained.mrc", blobs(32, 5.0, [30, 0, 20]), voxel_size=5.0)
    write_report(run)
    page = visit(run.path)
    expect(page.locator("header .badge.warn").first).to_contain_text("but more varies")
    before = picture(page)
    press(page, "Unexplained")
    assert changed(before, picture(page)) > 200
    assert page.evaluate("hypermol.stage.threshold.peak") == pytest.approx(1, abs=0.02)
    expect(visit(reported.path).get_by_role("button", name="Unexplained")).to_have_count(0)


def test_no_barrier_is_claimed_between_classes(visit, reported, tmp_path):
    run = open_run(shutil.copytree(reported.path, tmp_path / "run"))
    for path in run.summary["paths"]:
        path["states"]["ligand"] = [path["basins"][i > 4] - 1 for i in range(9)]
    write_report(run)
    caption = visit(run.path).locator(".compare")
    expect(caption).to_contain_text("measures no barrier")
    expect(caption).not_to_contain_text("kT")


def test_many_sentences_are_folded_but_never_the_last(visit, reported, tmp_path):
    run = open_run(shutil.copytree(reported.path, tmp_path / "run"))
    run.summary["statements"] = sentences = [f"<b>Finding</b> {i}." for i in range(10)]
    write_report(run)
    page = visit(run.path)
    expect(page.locator(".findings li")).to_have_text([*sentences[:4], "4 more", *sentences[8:]])
    press(page, "4 more")
    expect(page.locator(".findings li")).to_have_text(sentences)


def test_the_path_between_two_basins_is_the_stored_one(visit, reported):
    page, summary = visit(reported.path), reported.summary
    first, *_, last = np.argsort([basin["state"]["left"] for basin in summary["basins"]]) + 1
    page.get_by_label("From basin").select_option(str(first))
    page.get_by_label("To basin").select_option(str(last))
    truth, found = path_between(summary, first, last), page.evaluate("hypermol.stage.path")
    assert [one["basin"] for one in found if "basin" in one] == truth["basins"]
    assert [one["distance"] for one in found] == pytest.approx(truth["distance"])
    assert [one["state"]["left"] for one in found] == truth["states"]["left"]
    assert not all(truth["populated"])
    expect(page.locator(".compare")).to_contain_text("too few particles lie on the path")
    expect(page.locator(".compare")).not_to_contain_text("kT")
    place = truth["distance"][12] / truth["distance"][-1]
    drag(page, page.locator(".profile"), (0.1, 0.5), (place, 0.5))
    assert knobs_of(page)["left"] == truth["states"]["left"][12]


def test_a_difference_is_painted_where_two_basins_differ(visit, reported):
    page, basins = visit(reported.path, webgl=True), reported.summary["basins"]
    page.locator(".basin").nth(2).click()
    page.get_by_role("checkbox", name="Difference").check()
    expect(page.locator(".legend")).to_contain_text("Against basin 1")

    def coloured():
        return int((np.ptp(picture(page)[:-90], axis=-1) > 70).sum())

    assert coloured() > 200
    difference = reported.map(basins[2]["state"]) - reported.map(basins[0]["state"])
    for place, sign in ((difference.argmax(), 1), (difference.argmin(), -1)):
        point = (np.array(np.unravel_index(place, difference.shape))[::-1] - 16) * 5
        blueness = """(point) => { const { stage } = hypermol, placed = stage.placedParts();
          const paint = stage.legend.painter(placed, null, stage.molecule.density(placed, 32));
          const { r, b } = paint(...point, stage.scene.solid.material.color.clone());
          return b - r; }"""
        assert sign * page.evaluate(blueness, point.tolist()) > 0.3
    page.locator(".basin").nth(0).click()
    assert coloured() == 0


def test_the_landscape_sets_any_two_knobs_and_lassos_particles(
    visit, address, reported, command, tmp_path
):
    page = visit(address)
    page.get_by_label("Knob across").select_option("head")
    page.get_by_label("Knob up").select_option("ligand")
    drag(page, page.locator(".joint"), (0.2, 0.1), (0.2, 0.1))
    assert (knobs_of(page)["head"], knobs_of(page)["ligand"]) == pytest.approx((0.2, 2), abs=0.011)

    page.get_by_role("button", name="Basin 1", exact=True).click()
    before = knobs_of(page)
    assert before == reported.summary["basins"][0]["state"]
    corners = np.array([(0.2, 0.05), (0.8, 0.05), (0.5, 0.4), (0.9, 0.95), (0.1, 0.7)])
    lasso(page, corners)
    assert knobs_of(page) == before
    words = shlex.split(page.locator(".selection pre").text_content())
    drawn = np.array([word.split(",") for word in words[4].split()[2:]], float)
    assert drawn == pytest.approx(corners * [1, 3] - [0, 0.5], abs=0.02)
    inside = Outline(drawn).contains_points(reported.states[["head", "ligand"]])
    expect(page.locator(".count")).to_have_text(f"{inside.sum()} particles")
    assert command(*words[1:-1], tmp_path / "some.star").status == 0
    assert download(page, "Download .star").read_bytes() == (tmp_path / "some.star").read_bytes()
    names = starfile.read(tmp_path / "some.star")["particles"]["rlnImageName"]
    assert [int(name[:6]) - 1 for name in names] == np.flatnonzero(inside).tolist()
    press(page, "Clear the lasso")
    expect(page.locator(".selection")).to_be_hidden()

    page = visit(reported.path)  # which counts for itself
    lasso(page, [(0.5, 0.5), (1.05, 0.5), (1.05, 1.05), (0.5, 1.05)])
    count = int(re.search(r"\d+", page.locator(".count").text_content())[0])
    assert count == pytest.approx(len(reported.states.query("left > 0.5 and right > 0.5")), abs=3)


def test_local_resolution_follows_the_knobs(visit, address, reported, tmp_path):
    page = visit(address)
    plain = picture(page)
    press(page, "Resolution")
    expect(page.locator(".legend")).to_contain_text("Local resolution (FSC 0.5)")
    assert changed(plain, picture(page)) > 200
    page.get_by_role("checkbox", name="Filter to local resolution").check()
    turn(page, {"head": 0.9})
    picture(page)
    state = knobs_of(page)
    resolution = local_resolution(*(reported.half_map(half, state) for half in (1, 2)), 5.0)
    filtered = filter_locally(reported.map(state), resolution, 5.0)
    shown = page.evaluate("""() => ["frequency", "filtered"].map((name) =>
      [...hypermol.stage.local.present[name].values])""")
    assert np.allclose(shown, [1 / resolution.ravel(), filtered.ravel()], atol=1e-4)
    with zipfile.ZipFile(download(page, "Download map")) as archive:
        archive.extractall(tmp_path)
    assert np.allclose(mrcfile.read(tmp_path / "local_resolution.mrc"), resolution)
    assert np.allclose(mrcfile.read(tmp_path / "filtered.mrc"), filtered)

    page = visit(reported.path)
    press(page, "Resolution")
    expect(page.locator("#notice")).to_contain_text("hypermol view")


@pytest.mark.parametrize("nature", ["composition", None])
def test_what_is_not_known_to_move_is_not_called_motion(visit, reported, tmp_path, nature):
    """Without a nature, the run is one of the first release, and has no basins either."""
    run = open_run(shutil.copytree(reported.path, tmp_path / "run"))
    run.summary["convergence"]["quantities"]["left: motion size"] = {"r_hat": 1.84, "ess": 2.3}
    run.model_text = ""
    for knob in run.summary["knobs"].values():
        del knob["nature"]
        knob |= {"nature": nature} if nature else {}
    for key in ("statements",) if nature else ("statements", "basins", "paths"):
        del run.summary[key]
    write_report(run)
    page = visit(run.path)
    expect(page.locator(".landscape")).to_be_visible()
    expect(page.locator(".basin")).to_have_count(3 if nature else 0)
    expect(page.locator(".topic").first).to_have_text("Composition" if nature else "Variation")
    expect(page.locator("header .badge.good")).to_have_count(0)
    text = page.locator("main" if nature else "#evidence").inner_text().lower()
    assert "motion" not in text
