"""What a user does to the page, and what can be read from it."""

import io
import json
import tomllib

import numpy as np
from PIL import Image


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def turn(page, knobs):
    for name, value in knobs.items():
        page.get_by_role("slider", name=name, exact=True).fill(str(value))


def picture(page):
    """The stage's pixels, once they are up to date."""
    page.wait_for_selector(".stage[aria-busy=false]")
    page.evaluate("new Promise((done) => requestAnimationFrame(done))")
    return np.array(Image.open(io.BytesIO(page.locator(".stage").screenshot())), int)[..., :3]


def changed(first, second):
    return int((np.abs(first - second).max(-1) > 30).sum())


def page_map(page):
    page.wait_for_selector(".stage[aria-busy=false]")
    values = np.array(json.loads(page.evaluate("JSON.stringify([...hypermol.map()])")))
    return values.reshape((round(len(values) ** (1 / 3)),) * 3)


def drag(page, element, start, end):
    """From and to fractions of an element's width and height."""
    element.scroll_into_view_if_needed()
    box = element.bounding_box()
    places = [(box["x"] + x * box["width"], box["y"] + y * box["height"]) for x, y in (start, end)]
    page.mouse.move(*places[0])
    page.mouse.down()
    page.mouse.move(*places[1], steps=2)
    page.mouse.up()


def download(page, name):
    return saved_as(page, name)[1]


def state_options(knobs):
    return [f"--state={name}={value}" for name, value in knobs.items()]


def knobs_of(page):
    return page.evaluate("Object.fromEntries(hypermol.stage.knobs)")


def lasso(page, corners):
    """Through fractions of the landscape's width and height, from its lower left."""
    press(page, "Lasso")
    page.locator(".joint").scroll_into_view_if_needed()
    box = page.locator(".joint").bounding_box()
    for i, (x, y) in enumerate(corners):
        page.mouse.move(box["x"] + x * box["width"], box["y"] + (1 - y) * box["height"])
        if i == 0:
            page.mouse.down()
    page.mouse.up()


def saved_as(page, name):
    """The name that a button gives its download, and the file."""
    with page.expect_download() as started:
        press(page, name)
    return started.value.suggested_filename, started.value.path()


def saved_components(page):
    text = download(page, "Save model.toml").read_text()
    return {component["name"]: component for component in tomllib.loads(text)["component"]}
