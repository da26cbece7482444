"""A run whose supports come from a fitted model."""

import shutil

import numpy as np
import pytest

from hypermol.errors import InputError
from hypermol.io.maps import read_map, write_map
from hypermol.model.layout import resolve
from hypermol.model.spec import load_model

MODEL = '[[component]]\nname = "all"\natoms = "{}"\nresidues = "A"\n'


def write_atoms(path, places):
    line = "ATOM  {0:5}  CA  GLY A{0:4}    {1:8.3f}{2:8.3f}{3:8.3f}  1.00  0.00           C\n"
    path.write_text("".join(line.format(i, *xyz) for i, xyz in enumerate(places, 1)))


def support_of(folder, width):
    """Its voxels, on a grid of 4 Å about the box's centre."""
    layout = resolve(load_model(folder / "model.toml"), width)
    region = layout.bodies[0].region.about(-layout.parts[0].center)
    return region.on_grid(2 * int(width / 8) + 1, 4.0)


def test_a_focus_in_the_wrong_place_is_named_before_the_search_for_motion(
    hinge, command, tmp_path, monkeypatch
):
    def stop(*_):
        raise InputError("far enough")

    monkeypatch.setattr("hypermol.workflow.stages.find_fit", stop)
    known = read_map(hinge.folder / "reference.mrc")
    write_map(tmp_path / "not.mrc", known.data < 0.05 * known.data.max(), known.pixel_size)
    words = hinge.arguments(tmp_path / "run", "--model", "auto", "--focus", tmp_path / "not.mrc")
    assert "not.mrc, looks inverted" in command(*words).err


def test_atoms_count_by_content_and_are_mirrored_with_the_run(hinge, tmp_path, command):
    known = read_map(hinge.folder / "reference.mrc")
    places = np.argwhere(known.data > 0.15 * known.data.max())[:, ::-1] * known.pixel_size
    write_atoms(tmp_path / "fit.pdb", places)
    (tmp_path / "model.toml").write_text(MODEL.format("fit.pdb"))
    run = hinge.run(tmp_path / "model.toml", tmp_path / "run", draws=1)
    assert hinge.likeness(run) > 0.9
    assert not [warning for warning in run.summary["warnings"] if "support" in warning]
    given = support_of(tmp_path, known.extent[0])

    shutil.move(tmp_path / "fit.pdb", tmp_path / "moved.pdb")
    (tmp_path / "model.toml").write_text(MODEL.format("moved.pdb"))
    hinge.run(tmp_path / "model.toml", run.path, draws=1, extend=True)
    assert command("flip", run.path, "-o", tmp_path / "flipped").status == 0
    np.testing.assert_array_equal(support_of(tmp_path / "flipped", known.extent[0]), given[::-1])
    assert (given != given[::-1]).any()

    write_atoms(tmp_path / "moved.pdb", places + np.r_[4, 0, 0])
    with pytest.raises(InputError, match="the model has changed"):
        hinge.run(tmp_path / "model.toml", run.path, draws=1, extend=True)
