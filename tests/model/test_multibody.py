"""RELION's multi-body STAR file as a model."""

import numpy as np
import pytest

from hypermol.errors import InputError
from hypermol.io.maps import write_map
from hypermol.model.layout import resolve
from hypermol.model.spec import load_model, model_from_toml, model_to_toml

USUAL = "MaskName RotateRelativeTo SigmaAngles SigmaOffset"
SIDES = {"a": 4, "b": 6, "c": 3, "d": 5}  # voxels


@pytest.fixture
def bodies(tmp_path):
    """Reads rows such as "a 2 10 2" from a file in a job's folder, two below the project's."""
    for place, (name, side) in enumerate(SIDES.items()):
        data = np.zeros((20, 20, 20))
        data[7 : 7 + side, 7 : 7 + side, 4 * place : 4 * place + side] = 1
        write_map(tmp_path / f"Masks/{name}.mrc", data, 10.0)
    path = tmp_path / "MultiBody/job010/bodies.star"
    path.parent.mkdir(parents=True)

    def read(rows, columns=USUAL):
        labels = [f"_rlnBody{label} #{n}" for n, label in enumerate(columns.split(), 1)]
        lines = [f"Masks/{row[0]}.mrc{row[1:]}" for row in rows.split(", ")]
        path.write_text(
            "\n".join(["# version 30001", "", "data_", "", "loop_", *labels, *lines, ""])
        )
        return load_model(path)

    return read


@pytest.mark.parametrize(
    ("rows", "columns", "tree"),
    [
        ("a 2 10 2, b 1 10 2, c 1 15 3", USUAL, "2~ - 1~"),
        ("a 2 10 2, c 3 10 2, b 1 10 2", USUAL, "2~ 3~ -"),
        ("b 2 10 2, a 3 10 2, c 2 10 2", USUAL, "2~ - 2~"),  # the largest is outside the circle
        ("b 2 10 2, a 1 10 2, c 2 0 0, d 1 0 2", USUAL, "- 1~ 2 1~"),
        ("b 2 10 2, a 1 0 0", USUAL, "2~ -"),
        ("a 2 9 2, c 1 9 2, d 4 9 2, b 3 9 2", USUAL, "4~ 1~ 4~ -"),
        ("a 0 9 2, b 2 9 2", USUAL, "2~ -"),
        ("b 1 1 3, a 0 5 0, c 0 0 0", "MaskName SigmaTilt SigmaPsi SigmaOffsetAngst", "3~ 3~ -"),
    ],
)
def test_bodies_become_a_tree_of_hinges(bodies, rows, columns, tree):
    """`tree` has each body's parent, and ~ if it turns."""
    model = bodies(rows, columns)
    found = [
        (c.parent or "-").removeprefix("body") + "~" * bool(c.motion) for c in model.components
    ]
    assert found == tree.split()
    assert {(c.motion, c.knob_count) for c in model.components} == {("hinge", 3), (None, None)}
    assert [c.mask.stem for c in model.components] == [row[0] for row in rows.split(", ")]
    assert model_from_toml(model_to_toml(model)) == model
    assert [part.parent is None for part in resolve(model, 200).parts].count(True) == 1


@pytest.mark.parametrize(
    ("rows", "columns", "message"),
    [
        ("a 2 10 2, e 1 10 2", USUAL, r"mask of body 2, Masks/e\.mrc, was not found"),
        ("a 2 10 2, b 3 10 2", USUAL, "body 2 has rlnBodyRotateRelativeTo = 3"),
        ("a 2 10 2, b 1 ten 2", USUAL, "body 2 has rlnBodySigmaAngles = 'ten'"),
        ("a 2 10 2, a 1 10 2", USUAL, "bodies 1 and 2 have one mask"),
        ("a 1", "ReferenceName RotateRelativeTo", "lists no rlnBodyMaskName"),
    ],
)
def test_a_mistake_is_named(bodies, rows, columns, message):
    with pytest.raises(InputError, match=rf"bodies\.star: .*{message}"):
        bodies(rows, columns)
