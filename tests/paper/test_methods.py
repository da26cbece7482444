"""methods.md, and the plots' numbers."""

import copy
import shutil
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest
from jointed import tree_states
from markdown_it import MarkdownIt

from hypermol.errors import InputWarning
from hypermol.paper.methods import methods_text
from hypermol.runs.handover import own_files
from hypermol.runs.run import open_run
from hypermol.viewer.report import write_report

READER = MarkdownIt("commonmark").enable("table")


def read(text):
    """The page as a Markdown reader shows it, and its tables' rows by their first cells."""
    page = ElementTree.fromstring(f"<page>{READER.render(text)}</page>")
    rows = [["".join(cell.itertext()) for cell in row] for row in page.iter("tr")]
    return page, {row[0]: row[1:] for row in rows}


def changed(run, **entries):
    other = open_run(run.path)
    other.summary = copy.deepcopy(run.summary) | entries
    return other


def test_the_tables_have_the_molecules_own_figures(tree):
    page, rows = read((tree.path / "methods.md").read_text())
    assert (rows["Voltage (kV)"], rows["Symmetry imposed"]) == (["300"], ["C2"])
    assert rows["Initial particles (no.)"] == ["400"]
    assert rows["hand"][0] == "arm"
    assert float(rows["hand"][2].partition("°")[0]) == pytest.approx(60, abs=2)
    lids = sum(tree_states(400)[name] > 0.5 for name in ("lid", "lid_2"))
    for count, name in enumerate(("none turned", "one turned", "two turned")):
        assert float(rows[name][0].split()[0]) == pytest.approx(
            100 * np.mean(lids == count), abs=0.5
        )
    said = " ".join(page.itertext())
    assert "2 copies of 'lid' (turning on a hinge, carried by 'core')" in said
    assert "mirrored" not in said and "automatically" not in said


@pytest.mark.parametrize(
    ("curve", "said"),
    [
        (np.linspace(1, 0, 17), "fell to 0.143 at"),
        (np.ones(17), "stayed above 0.143 up to the Nyquist limit"),
        (np.r_[np.ones(12), np.zeros(5)], "stayed above 0.143 up to the limit of the maps"),
    ],
)
def test_the_fsc_is_said_to_fall_only_if_it_does(tree, curve, said):
    text = methods_text(changed(tree, fsc={"consensus": curve.tolist()}))
    assert said in text and ("fell" in text) == ("fell" in said)


def test_doubts_come_first_and_a_users_text_stays_text(tree):
    odd = "a|b *c* _d_ [e](f) <script>g</script> `h` &amp;\n# i"
    state = tree.summary["convergence"] | {"converged": False, "verdict": "It drifts."}
    run = changed(tree, warnings=[odd], convergence=state)
    run.record = run.record | {"command": "hypermol reconstruct '\n```\n<b>x</b>'"}
    run.summary["domains"][1]["name"] = odd
    page, rows = read(methods_text(run))
    assert page.find("h2").text == "Before you publish"
    assert [item.text for item in page.iter("li")] == [odd.replace("\n", " "), "It drifts."]
    assert rows[odd.replace("\n", " ")][0] == "core"
    assert page.find("pre/code").text.strip() == run.record["command"]
    assert "not shown to have converged" in " ".join(page.itertext())


def test_an_edited_draft_is_kept_and_every_other_new_file_is_the_runs_own(tree, tmp_path):
    run = open_run(shutil.copytree(tree.path, tmp_path / "run"))
    files = {str(file.relative_to(run.path)) for file in run.path.rglob("[!.]*.*")}
    assert files - set(own_files(run.path)) == {"run.json"}
    draft = run.path / "methods.md"
    draft.write_text(mine := draft.read_text().replace("(fill in)", "Krios", 1))
    with pytest.warns(InputWarning, match="methods_2.md"):
        write_report(run)
    assert draft.read_text() == mine
    assert [name for name in own_files(run.path) if "methods" in name] == ["methods_2.md"]


def test_each_plot_has_its_numbers_beside_it(tree):
    folder = tree.path / "plots"
    tables = {file.stem: pd.read_csv(file.with_suffix(".csv")) for file in folder.glob("*.svg")}
    assert all(len(table) for table in tables.values())
    turns = tables["domains"].set_index("name")["turn_degrees"]
    assert turns[["hand", "lid"]].tolist() == pytest.approx([60, 55], abs=2)
    assert f"{turns['hand']:.1f}" in set(
        ElementTree.parse(folder / "domains.svg").getroot().itertext()
    )
    assert tables["pooled_basins"]["share"].sum() == pytest.approx(1, abs=1e-4)
    assert tables["views"]["particles"].sum() == tables["junk"]["particles"].sum() == 400
    assert tables["fsc"]["resolution_angstrom"].iloc[-1] == 2 * tree.pixel_size
    lid = tables["occupancy_lid"]  # its knob runs from -15° to 70°, and it is shut at 0°
    assert (lid["from_degrees"].iloc[0], lid["to_degrees"].iloc[-1]) == pytest.approx(
        (-15, 70), abs=1.5
    )


def test_compare_plots_each_groups_populations_and_keeps_a_users_file(tree, command, tmp_path):
    arguments = "compare", tree.path, "--by", "rlnRandomSubset", "-o", tmp_path / "groups.csv"
    assert command(*arguments).status == 0
    words = {
        word.strip() for word in ElementTree.parse(tmp_path / "groups.svg").getroot().itertext()
    }
    assert {"rlnRandomSubset", "1 (200 particles)", "2 (200 particles)", "one turned"} <= words
    (tmp_path / "groups.svg").write_text("mine")
    assert "groups_2.svg" in command(*arguments, "--overwrite").err
    assert (tmp_path / "groups.svg").read_text() == "mine"
