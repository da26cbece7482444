"""What a user does to the page, and what can be read from it."""

import io
import json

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
    with page.expect_download() as started:
        press(page, name)
    return started.value.path()


def state_options(knobs):
    return [f"--state={name}={value}" for name, value in knobs.items()]
