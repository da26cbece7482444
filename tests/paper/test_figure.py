"""`hypermol figure`, against motions known in closed form."""

import re
from xml.etree import ElementTree

import mrcfile
import numpy as np
import pytest
from jointed import JOINTS, beads_at
from scipy.ndimage import map_coordinates
from synthetic import BOX, PIXEL

from hypermol.paper.figure import write
from hypermol.paper.figure.marks import Marks
from hypermol.paper.palette import part_colours

MIDDLE = BOX // 2 * PIXEL


def as_hex(rgb):
    return "#" + "".join(f"{round(255 * float(x)):02x}" for x in rgb)


def density_at(file, places):
    """Where the file's own header puts it."""
    with mrcfile.open(file) as map_:
        voxels = (places - map_.header.origin.tolist()) / float(map_.voxel_size.x)
        return map_coordinates(map_.data, voxels.T[::-1], order=1) / map_.data.max()


def test_panels_show_the_pooled_states_in_their_domains_colours(
    tree, command, tmp_path, monkeypatch
):
    monkeypatch.setattr(write, "_LARGEST_FRAME", 24)
    done = command("figure", tree.path, "-o", tmp_path, "--steps", 2)
    assert re.findall(r"Panel \d: (\w+) turned", done.out) == ["none", "one", "two"]
    state = next(basin["state"] for basin in tree.pooled_basins if basin["turned"] == 1)
    for stem in ("panel_2", "frame_0003"):
        marks = list(ElementTree.parse(tmp_path / f"{stem}.cmm").iter("marker"))
        places = np.array([[float(mark.get(axis)) for axis in "xyz"] for mark in marks])
        for name in ("core", "lid", "lid_2"):
            beads = beads_at(name, state)[1:] + MIDDLE
            nearest = np.linalg.norm(places - beads[:, None], axis=2).argmin(1)
            found = {as_hex(map(marks[i].get, "rgb")) for i in nearest}
            assert found == {part_colours(tree.mean_volume)[name]}
            assert density_at(tmp_path / f"{stem}.mrc", beads).min() > 0.25
    assert "'hand' is orange, and turns by" in (tmp_path / "legend.md").read_text()

    lines = (tmp_path / "figure.cxc").read_text().splitlines()
    opened = {line.split()[1] for line in lines if line.startswith("open ")}
    assert opened == {file.name for file in tmp_path.iterdir()} - {"figure.cxc", "legend.md"}
    assert [sum(line.startswith(word) for line in lines) for word in ("save", "movie rec")] == [
        3,
        5,
    ]
    (matrix,) = (line.split()[-1] for line in lines if line.startswith("view matrix"))
    view = np.array(matrix.split(","), float).reshape(3, 4)[:, :3]
    assert view @ view.T == pytest.approx(np.eye(3), abs=1e-5) and np.linalg.det(view) > 0


def test_an_axis_goes_with_the_domain_that_carries_it(tree):
    state = tree.basin_state(1) | {"arm": 0.95, "core.1": 0.5, "core.2": 0.5}
    colour = part_colours(tree.mean_volume)["hand"]
    ((tail, head),) = (ends for ends, tint in Marks(tree).axes(state) if tint == colour)
    arm, hand = JOINTS["arm"], JOINTS["hand"]
    axis = (head - tail) / np.linalg.norm(head - tail)
    assert axis == pytest.approx(arm.turn(0.95).apply(hand.axis), abs=0.03)
    assert np.linalg.norm(np.cross(tail - arm.moved(hand.pivot, 0.95), axis)) < 1.5


def test_a_knobs_figure_replaces_an_earlier_one_only_when_asked(tree, command, tmp_path):
    arguments = "figure", tree.path, "-o", tmp_path, "--knob"
    assert "no knob" in command(*arguments, "elbow").err and not list(tmp_path.iterdir())
    assert re.findall(r"at (\d+)°", command(*arguments, "lid", "--steps", 2).out)[0] == "0"
    (tmp_path / "panel_1.png").write_text("mine")
    assert command(*arguments, "tag").status == 2
    assert "tag absent" in command(*arguments, "tag", "--steps", 1, "--overwrite").out
    assert len(list(tmp_path.glob("frame_*.mrc"))) == 2 and (tmp_path / "panel_1.png").exists()
