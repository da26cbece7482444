"""Synthetic runs, servers for them, and a browser."""

import shutil
import threading
from contextlib import ExitStack
from itertools import combinations

import pytest
from synthetic import bending_volume, synthetic_particles, synthetic_result, synthetic_run

from hypermol.runs.folder import RunFolder
from hypermol.runs.run import open_run
from hypermol.viewer.report import write_report
from hypermol.viewer.server import listen
from hypermol.viewer.site import ServedRun

PATIENCE = 120_000  # ms; software WebGL on a busy machine
NO_WEBGL = """const usual = HTMLCanvasElement.prototype.getContext;
HTMLCanvasElement.prototype.getContext = function (kind, options) {
  return kind.startsWith("webgl") ? null : usual.call(this, kind, options); };"""


@pytest.fixture(scope="session")
def reported(tmp_path_factory):
    """A run with every kind of part, and its report."""
    run = synthetic_run(tmp_path_factory.mktemp("viewer"))
    write_report(run)
    return run


@pytest.fixture(scope="session")
def serve():
    """`serve(path)` starts a server on a free port, and gives its address."""
    with ExitStack() as servers:

        def start(path):
            server = servers.enter_context(listen(ServedRun(path), 0))
            threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
            servers.callback(server.shutdown)
            return server.url

        yield start


@pytest.fixture(scope="session")
def address(serve, reported):
    return serve(reported.path)


@pytest.fixture(scope="session")
def bending(tmp_path_factory):
    """A run with a flow that has classes, a free state and a free body, and its report."""
    run = synthetic_run(tmp_path_factory.mktemp("bending"), 60, bending=bending_volume(4, True))
    write_report(run)
    return run


@pytest.fixture(scope="session")
def sixteen(tmp_path_factory):
    """A flow of 16 knobs, the first 10 supported and every pair coupled, and its report."""
    folder = tmp_path_factory.mktemp("sixteen")
    result = synthetic_result(60, bending=bending_volume(16, free=False))
    knobs, (pair,) = result.summary["knobs"], result.summary["pairs"]
    for number in range(11, 17):
        knobs[f"all.{number}"]["supported"] = False
    result.summary["pairs"] = [
        pair | {"knobs": list(names), "coupled": True, "mutual_information": i / 100}
        for i, names in enumerate(combinations(knobs, 2))
    ]
    with RunFolder.claim(folder / "run", {}) as run:
        run.finish(result, synthetic_particles(folder / "data", 60))
    write_report(open_run(folder / "run"))
    return open_run(folder / "run")


@pytest.fixture(scope="module")
def browser():
    playwright = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
    names = ("chromium", "chromium-browser", "google-chrome")
    program = next(filter(None, map(shutil.which, names)), None)
    if program is None:
        pytest.skip("no Chromium on PATH, so the viewer is not tried in a browser")
    playwright.expect.set_options(timeout=PATIENCE)
    with playwright.sync_playwright() as driver:
        flags = ["--enable-unsafe-swiftshader"]
        yield driver.chromium.launch(executable_path=program, args=flags)


@pytest.fixture
def visit(browser):
    """`visit(place)` opens a report's path or a server's address. WebGL is slow: ask for it."""
    context = browser.new_context(viewport={"width": 900, "height": 700})
    context.set_default_timeout(PATIENCE)
    faults = []

    def open_page(place, webgl=False):
        address = place if isinstance(place, str) else (place / "report.html").as_uri()
        page, own = context.new_page(), (address, "data:", "blob:")
        page.on("pageerror", faults.append)
        page.on("console", lambda line: line.type == "error" and faults.append(line.text))
        page.on("request", lambda asked: asked.url.startswith(own) or faults.append(asked.url))
        if not webgl:
            page.add_init_script(NO_WEBGL)
        page.goto(address)
        return page

    yield open_page
    context.close()
    assert faults == []
