"""Retake the docs' pictures: python frontend/pictures.py RUN. See docs/viewer.md."""

import shutil
import sys
import threading
from pathlib import Path

from playwright.sync_api import sync_playwright

from hypermol.viewer.server import listen
from hypermol.viewer.site import ServedRun

IMAGES = Path(__file__).parents[1] / "docs" / "images"

with listen(ServedRun(Path(sys.argv[1])), 0) as server, sync_playwright() as driver:
    threading.Thread(target=server.serve_forever, daemon=True).start()
    browser = driver.chromium.launch(
        executable_path=shutil.which("chromium"), args=["--enable-unsafe-swiftshader"]
    )
    page = browser.new_page(viewport={"width": 1360, "height": 960})
    page.set_default_timeout(120_000)

    def take(name: str) -> None:
        page.wait_for_selector(".stage[aria-busy=false]")
        page.wait_for_selector(".gallery[aria-busy=true]", state="detached")
        page.evaluate("document.activeElement.blur(), scrollTo(0, 0)")
        page.evaluate("new Promise(requestAnimationFrame)")
        height = page.evaluate("document.querySelector('.screen').offsetHeight") + 14
        page.screenshot(path=IMAGES / name, clip={"x": 0, "y": 0, "width": 1360, "height": height})

    page.goto(server.url)
    page.get_by_role("checkbox", name="Hide dust").check()
    if page.evaluate("hypermol.stage.bends"):
        page.get_by_role("slider", name="all.1").fill("0.7")
        page.get_by_role("button", name="More of all.1").click()
        page.mouse.move(0, 0)
        take("flow.png")
    else:
        take("viewer.png")
        page.get_by_role("button", name="Show the turn of lid", exact=True).click()
        take("turn.png")
        page.get_by_role("button", name="states (basins)").click()
        page.locator(".basin").nth(1).click()
        page.get_by_role("checkbox", name="Difference").check()
        page.get_by_role("checkbox", name="Axes").uncheck()
        take("basins.png")
        page.get_by_role("checkbox", name="Difference").uncheck()
        page.get_by_role("button", name="Edit the model").click()
        page.get_by_role("button", name="lid turns").click()
        take("editor.png")
    server.shutdown()
