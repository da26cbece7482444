"""Atoms follow density that a knob moves by weighting channels, against a known turn."""

import numpy as np
import pytest
from scipy.spatial.transform import Rotation
from synthetic import BOX, PIXEL, noisy_body, synthetic_run

from hypermol.analysis.export.atoms import attach
from hypermol.errors import InputError
from hypermol.io.structures import read_structure
from hypermol.runs.volume import HyperVolume, Knob, StoredPart

ARM = np.array(
    [[8.0, 0, 0], [16, 0, 0], [24, 0, 0], [32, 0, 0], [32, 0, 9], [32, 0, 18], [24, 9, 0]]
)
CENTER = np.array([5.0, 0, -5])


def turned(degrees):
    return Rotation.from_euler("z", degrees, degrees=True).apply(ARM)


def carried(folder, knob, degrees, given):
    """The model, from a run whose one part has a channel for each of some angles."""
    body = noisy_body(np.random.default_rng(0), 25, 4.5, [turned(angle) for angle in degrees])
    part = StoredPart("all", 0, CENTER, np.eye(3), 50.0, np.eye(len(degrees)), ("all",))
    run = synthetic_run(
        folder,
        60,
        bending=HyperVolume(BOX, PIXEL, (knob, Knob("idle", "interval", 0.5)), (body,), (part,)),
    )
    (run.path / "model.toml").write_text(
        '[[component]]\nname = "all"\ncenter = [5, 0, -5]\nradius = 50\n'
    )
    run.summary["knobs"]["all"] |= {"nature": "motion", "supported": True}
    line = "ATOM  {0:5}  CA  GLY A{0:4}    {1:8.3f}{2:8.3f}{3:8.3f}  1.00  0.00           C\n"
    places = turned(given) + CENTER + BOX // 2 * PIXEL
    (folder / "in.pdb").write_text("".join(line.format(i, *x) for i, x in enumerate(places, 1)))
    return attach(run, read_structure(folder / "in.pdb"), {})


@pytest.mark.parametrize(("kind", "span"), [("interval", 90), ("circle", 360)])
def test_the_model_is_found_along_the_knob_and_carried_both_ways(tmp_path, kind, span):
    with pytest.warns(match="has 'all' at all=0.[23]"):
        model = carried(tmp_path, Knob("all", kind, 0.5), range(0, span + 1, 15), 0.3 * span)
    for value in (0, 0.6, 0.95):
        found = model.at({"all": value}) - CENTER - BOX // 2 * PIXEL
        assert np.linalg.norm(found - turned(value * span), axis=1).max() < 3  # of up to 60 Å


def test_classes_are_not_followed_and_the_refusal_says_what_to_do(tmp_path):
    with pytest.raises(InputError, match='motion = "flow", "hinge"'):
        carried(tmp_path, Knob("all", "discrete", 0.0, 2), [0, 90], 0)
