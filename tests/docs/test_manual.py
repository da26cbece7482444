"""The manual's commands and code, run as they are printed, on a tiny simulated project."""

import re
import shlex
import shutil
from pathlib import Path

import pandas as pd
import pytest

from hypermol import open_run
from hypermol.simulate.dataset import simulate

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# Only sizes differ from the page, so that each run takes seconds.
SMALLER = {"--box 64": "--box 16", "--count 3000 --box 32": "--count 300 --box 16"}
SMALLER |= {"--count 400 --box 32 --snr 0.1 --tilts 21": "--count 250 --box 16 --snr 2 --tilts 3"}
QUICK = ["--draws", "4", "--threads", "1"]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", (ROOT / page).read_text(), re.M | re.S)


def follow(page, command, leave_out=()):
    """Run a page's `hypermol` commands, then its Python. Gives the names that the code made."""
    lines = [line for block in blocks(page, "sh") for line in block.splitlines()]
    lines = [line for line in lines if line.startswith("hypermol ")]
    assert lines
    for line in lines:
        for large, small in SMALLER.items():
            line = line.replace(large, small)
        words = shlex.split(line, comments=True)[1:]
        if not any(word in line for word in leave_out):
            extra = {"reconstruct": QUICK, "view": ["--report"]}.get(words[0], [])
            finished = command(*words, *extra)
            assert finished.status == 0, f"{line}\n{finished.err}"
    names = {}
    for block in blocks(page, "python"):
        exec(block, names)
    return names


def refinement(folder, scene, count, box):
    """A RELION project with one refinement in it."""
    simulate(scene, folder, count=count, box=box, snr=1.0)
    (folder / "Refine3D/job042").mkdir(parents=True)
    shutil.copy(folder / "rough.star", folder / "Refine3D/job042/run_data.star")
    return folder


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return refinement(tmp_path_factory.mktemp("manual") / "project", "pretzel", 500, 20)


def test_readme(project, command, monkeypatch):
    monkeypatch.chdir(project)
    follow("README.md", command)
    assert (project / "run/report.html").stat().st_size > 100_000
    assert "chosen automatically" in (project / "run/methods.md").read_text()


def test_tutorial(tmp_path, command, monkeypatch):
    monkeypatch.chdir(refinement(tmp_path, "trimer", 500, 24))
    Path("spike.toml").write_text(blocks("docs/tutorial.md", "toml")[0])
    names = follow("docs/tutorial.md", command)
    assert names["density"].shape == (24, 24, 24)
    lid = next(domain for domain in names["run"].summary["domains"] if domain["name"] == "lid")
    assert lid["turn_low"] < 60 < lid["turn_high"] < lid["turn_low"] + 15  # it is sampled at 25 Å
    assert names["turns"]["lid"] == lid["turn_degrees"]
    assert names["run"].pooled_basins[0]["pattern"] == "100"
    one_open = (pd.read_csv("truth/states.csv").filter(like="lid") > 0.5).sum(axis=1) == 1
    assert Path("one_open.star").read_text().count("@") == pytest.approx(one_open.sum(), rel=0.1)
    assert "Panel 2: one turned" in Path("figure/legend.md").read_text()
    assert Path("halves.svg").exists()


def test_run_folder(project, command, monkeypatch):
    arguments = project / "rough.star", "--model", project / "model_shared.toml", *QUICK
    assert command("reconstruct", *arguments, "-o", project / "later/RUN").status == 0
    monkeypatch.chdir(project / "later")
    names = follow("docs/run-folder.md", command)
    assert 0 < names["uncertainty"].max() < names["density"].max()
    assert len(list(Path("particle_maps").iterdir())) == 25


def test_simulated_data(tmp_path, command, monkeypatch):
    monkeypatch.chdir(tmp_path)
    follow("docs/simulate.md", command, leave_out=("closed.mrc", "frames/", "morph.pdb"))
    assert (tmp_path / "run/states.csv").read_text().count("\n") == 301


def test_tilt_series(tmp_path, command, monkeypatch):
    monkeypatch.chdir(tmp_path)
    follow("docs/tilt-series.md", command)
    wanted = open_run(tmp_path / "run").states.query("subunit > 0.5")
    assert (tmp_path / "class_1.star").read_text().count("_stack2d.mrcs") == len(wanted) > 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
        file = page.parent / target if target else page
        assert file.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", file.read_text(), re.M)
            slugs = [re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings]
            assert anchor in slugs, f"{target}#{anchor}"
