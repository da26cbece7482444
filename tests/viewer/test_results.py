"""A domain's turn and a pooled state's share: read, shown and downloaded in the browser."""

import re

import mrcfile
import numpy as np
import pandas as pd
import pytest
from driving import changed, download, knobs_of, page_map, picture, press, saved_as, turn
from jointed import JOINTS, tree_run, tree_states

from hypermol.viewer.report import write_report

expect = pytest.importorskip("playwright.sync_api", reason="playwright is not installed").expect

AXIS = """(name) => { const { stage } = hypermol;
  const { arrow } = stage.marks.axes.find((axis) => axis.domain.name === name);
  const direction = arrow.up.clone().applyQuaternion(arrow.quaternion);
  return [arrow.position.toArray(), direction.toArray()]; }"""


@pytest.fixture(scope="module")
def tree(tmp_path_factory):
    run = tree_run(tmp_path_factory.mktemp("results"), 400)
    write_report(run)
    return run


def test_a_domains_turn_is_read_shown_and_downloaded(visit, tree):
    page = visit(tree.path, webgl=True)
    cells = page.locator(".domains tr", has=page.get_by_label("Show the turn of hand")).locator(
        "td"
    )
    assert cells.all_inner_texts()[:2] == ["hand", "arm"]
    angle = float(cells.nth(3).inner_text().rstrip("°"))
    assert angle == pytest.approx(60, abs=2)
    expect(page.locator(".findings")).to_contain_text("'hand' turns by")
    table = pd.read_csv(download(page, "Save the table of domains")).set_index("name")
    assert table.loc["hand", "turn_degrees"] == pytest.approx(angle, abs=0.051)

    page.wait_for_selector(".stage[aria-busy=false]")
    turn(page, {"arm": 0.95, "core.1": 0.5, "core.2": 0.5})
    press(page, "Show the turn of hand")
    expect(page.locator(".turning")).to_contain_text(f"hand turns by {angle:.1f}°")
    arm, hand = JOINTS["arm"], JOINTS["hand"]
    assert hand.degrees(knobs_of(page)["hand"]) == pytest.approx(60, abs=2)
    shown = picture(page)
    middle, direction = map(np.array, page.evaluate(AXIS, "hand"))
    assert direction == pytest.approx(arm.turn(0.95).apply(hand.axis), abs=0.03)
    assert np.linalg.norm(np.cross(middle - arm.moved(hand.pivot, 0.95), direction)) < 1.5
    page.get_by_role("checkbox", name="Axes").uncheck()
    assert changed(shown, picture(page)) > 50
    assert page.evaluate("hypermol.stage.scene.ghost.geometry.index.count") > 0

    press(page, "Close")
    whole = picture(page)
    press(page, "Blocks")
    assert changed(whole, picture(page)) > 200


def test_a_pooled_states_share_is_read_shown_and_downloaded(visit, serve, tree, command, tmp_path):
    page, lids = visit(serve(tree.path)), sum(tree_states(400)[n] > 0.5 for n in ("lid", "lid_2"))
    card = page.locator(".basin", has_text="two turned")
    share = float(re.match(r"\S+", card.locator("b").inner_text())[0])
    assert share == pytest.approx(100 * np.mean(lids == 2), abs=0.5)
    table = pd.read_csv(download(page, "Save the table of pooled basins")).set_index("name")
    assert 100 * table.loc["two turned", "share"] == pytest.approx(share, abs=0.051)

    card.click()
    state, number = knobs_of(page), table.loc["two turned", "pooled_basin"]
    assert [JOINTS[n].degrees(state[n]) for n in ("lid", "lid_2")] == pytest.approx([55, 55], abs=3)
    truth = tree.map(state)
    assert np.abs(page_map(page) - truth).max() < 0.05 * truth.max()
    name, file = saved_as(page, "Download map")
    assert name == f"run_pooled{number}.mrc"
    assert command("map", tree.path, "--pooled", number, "-o", tmp_path / name).status == 0
    assert np.array_equal(mrcfile.read(file), mrcfile.read(tmp_path / name))
    particles = download(page, "Download them as .star").read_text()
    assert particles.count("@") == np.sum(lids == 2)
    assert command("select", tree.path, "--pooled", number, "-o", tmp_path / "two.star").status == 0
    assert particles == (tmp_path / "two.star").read_text()

    press(page, f"{len(tree.basins)} states (basins)")
    expect(page.locator(".basin")).to_have_count(len(tree.basins))
