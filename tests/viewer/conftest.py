"""Synthetic runs, servers for them, and a browser."""

import shutil
import threading
from contextlib import ExitStack
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from synthetic import bending_volume, synthetic_particles, synthetic_result, synthetic_run
from trees import DOMAINS, MORE_COMPONENTS

from hypermol.io.read import read_particles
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


def cryosparc_particles(folder, images, count):
    """Write folder/input.cs for a copy of these images, and read it."""
    values = {"blob/path": b"images.mrcs", "blob/idx": 0, "blob/shape": (32, 32), "uid": 0}
    values |= {"blob/psize_A": 5.0, "ctf/accel_kv": 300.0, "ctf/cs_mm": 2.7, "ctf/df1_A": 1e4}
    values |= {"ctf/df2_A": 1e4, "ctf/df_angle_rad": 0.0, "ctf/amp_contrast": 0.1}
    values |= {"alignments3D/pose": (0.1, 0.2, 0.3), "alignments3D/shift": (0.0, 0.0)}
    kinds = [(name, np.array(value).dtype, np.shape(value)) for name, value in values.items()]
    records = np.array([tuple(values.values())] * count, kinds)
    records["uid"] = records["blob/idx"] = np.arange(count)
    shutil.copy(images, folder)
    with (folder / "input.cs").open("wb") as file:
        np.save(file, records)
    return read_particles(folder / "input.cs")


@pytest.fixture(scope="session")
def classed(tmp_path_factory, reported):
    """A doubtful run on cryoSPARC input, whose basins 1, 2 and 3 are classes 2, 0 and 1 of
    `ligand`. As in a real run, no particle is sure of its class.

    Its model has a copy of a copy, and domains.
    """
    folder, result = tmp_path_factory.mktemp("classed"), synthetic_result(60)
    states, summary = result.states, result.summary
    classes = np.array([2, 0, 1])[states["basin"] - 1]
    states = states.assign(ligand=0.8 * classes + 0.1, ligand_class=classes, ligand_draw=classes)
    for basin, value in zip(summary["basins"], (2, 0, 1), strict=True):
        basin["state"]["ligand"] = value
    summary["statements"] = [f"Finding {number} is a sentence." for number in range(1, 8)]
    summary["convergence"] |= {"converged": False, "verdict": "The chain still drifts."}
    summary["junk_fraction"] = 0.4
    summary["domains"] = DOMAINS
    model = result.model_text + MORE_COMPONENTS
    particles = cryosparc_particles(folder, reported.path.parent / "data" / "images.mrcs", 60)
    with RunFolder.claim(folder / "run", {}) as run:
        run.finish(replace(result, states=states, model_text=model), particles)
    write_report(open_run(folder / "run"))
    return open_run(folder / "run")


@pytest.fixture(scope="session")
def classed_address(serve, classed):
    return serve(classed.path)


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
