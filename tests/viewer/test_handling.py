"""The page in a user's hands: small windows, slips of the pointer, and empty fields."""

import numpy as np
import pytest
from driving import drag, lasso, press, saved_components
from scipy.spatial.transform import Rotation

expect = pytest.importorskip("playwright.sync_api", reason="playwright is not installed").expect

AMBER = "rgb(151, 84, 8)"


def test_the_molecule_and_the_selection_are_in_sight_in_a_small_window(visit, classed_address):
    page = visit(classed_address)
    press(page, "Select them")
    for width, height in ((1366, 650), (1024, 600), (1920, 1000)):
        page.set_viewport_size({"width": width, "height": height})
        page.evaluate("scrollTo(0, 0)")
        for part in (".stage", ".selection", ".count", ".findings li >> nth=0"):
            expect(page.locator(part)).to_be_in_viewport(ratio=0.99, timeout=5000)
        assert page.locator(".stage").bounding_box()["height"] > 0.38 * height


def test_doubtful_verdicts_are_amber_and_say_why(visit, classed):
    page = visit(classed.path)
    doubts = ["6 of 7 knobs supported", "Not settled", "40.0 % junk"]
    expect(page.locator("header .badge.warn")).to_have_text([*doubts, "1 warning"])
    expect(page.locator("header .badge.good")).to_have_count(0)
    for doubt, why in zip(
        doubts, ("flap.2 is not supported", "still drifts", "Of 60"), strict=True
    ):
        expect(page.get_by_role("link", name=doubt)).to_have_css("color", AMBER)
        expect(page.get_by_role("heading", name=doubt)).to_have_css("color", AMBER)
        expect(page.locator(".verdict", has_text=doubt)).to_contain_text(why)


def test_a_lasso_may_start_outside_a_plot_that_has_ticks(visit, reported):
    page = visit(reported.path)
    page.get_by_label("Knob up").select_option("ligand")
    plot = page.locator(".joint").bounding_box()
    for way, places in (("across", np.linspace(0, 1, 5)), ("up", (np.arange(3) + 0.5) / 3)):
        ticks = page.locator(f".joint .{way} span")
        boxes = [tick.bounding_box() for tick in ticks.all()]
        across = [(box["x"] + box["width"] / 2 - plot["x"]) / plot["width"] for box in boxes]
        up = [1 - (box["y"] + box["height"] / 2 - plot["y"]) / plot["height"] for box in boxes]
        assert {"across": across, "up": up}[way] == pytest.approx(places, abs=0.01)
        assert [float(text) for text in ticks.all_inner_texts()] == pytest.approx(
            places if way == "across" else range(3)
        )

    press(page, "Resolution")  # which a report cannot measure
    expect(page.locator("#notice")).to_be_visible()
    lasso(page, [(-0.08, -0.05), (0.5, -0.05), (0.5, 1.05), (-0.08, 1.05)])
    count = (reported.states["left"] < 0.5).sum()
    assert int(page.locator(".count").inner_text().split()[1]) == pytest.approx(count, abs=3)
    assert page.evaluate("String(getSelection())") == ""
    expect(page.locator("#notice")).to_be_hidden()

    first = page.locator(".selection pre").inner_text()
    page.keyboard.press("ControlOrMeta+a")
    lasso(page, [(0.6, 0.1), (0.9, 0.1), (0.9, 0.9), (0.6, 0.9)])
    expect(page.locator(".selection pre")).not_to_have_text(first, timeout=5000)


def test_an_empty_range_offers_no_particles(visit, address):
    page = visit(address)
    drag(page, page.locator(".occupancy").first, (0.2, 0.5), (0.6, 0.5))
    for text, fault in (("", "needs a number from 0 to 1"), ("0.9", "lower end first"), ("0", "")):
        page.get_by_label("left from").fill(text)
        page.get_by_label("left from").blur()
        expect(page.locator(".selection .fault")).to_contain_text(fault)
        expect(page.get_by_role("button", name="Download .star")).to_be_visible(visible=not fault)


def test_a_copy_follows_its_original(visit, classed_address):
    page = visit(classed_address)
    press(page, "Edit the model")
    press(page, "left interval")
    for label, text in (("x (Å)", "38"), ("y (Å)", "-4"), ("z (Å)", "21")):
        page.get_by_label(label).clear()
        page.get_by_label(label).press_sequentially(text)
    found = saved_components(page)
    assert (found["left"]["center"], found["right"]["center"]) == ([38, -4, 21], [-38, 4, 21])
    step = Rotation.from_rotvec([30, 0, 50], degrees=True).apply([-6, 4, 3])
    assert found["third"]["center"] == pytest.approx(np.add([0, 32, 18], step), abs=0.01)

    press(page, "third copy")  # a copy can still be set right by itself
    page.get_by_label("z (Å)").fill("10")
    moved = saved_components(page)
    assert (moved["third"]["center"][2], moved["left"]) == (10, found["left"])


def test_edits_are_neither_lost_nor_saved_half_typed(visit, address):
    page, asked = visit(address), []
    page.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.dismiss()))
    press(page, "Edit the model")
    press(page, "ligand discrete")
    fields = (
        ("Name", "drug", "needs a name"),
        ("y (Å)", "-30", "centre of drug needs a number for y"),
        ("Radius (Å)", "18", "radius of drug needs a number above 0"),
        ("Classes", "4", "whole number from 2 to 64"),
    )
    for label, text, fault in fields:
        page.get_by_label(label).press("End")
        for _ in page.get_by_label(label).input_value():
            page.keyboard.press("Backspace")
        expect(page.locator(".ball .fault:visible")).to_contain_text(fault)
        press(page, "Save model.toml")
        expect(page.locator("#notice")).to_contain_text("Nothing was saved")
        expect(page.locator("#notice")).to_contain_text(fault)
        page.get_by_label(label).fill(text)

    with page.expect_event("dialog"):
        page.evaluate("setTimeout(() => location.reload())")
    assert asked == ["beforeunload"]
    drug = saved_components(page)["drug"]
    assert (drug["center"], drug["radius"], drug["classes"]) == ([0, -30, -8], 18, 4)
    expect(page.locator("#notice")).to_be_hidden()
    page.reload()
    assert asked == ["beforeunload"]
