"""A flow is told as blocks, against fields that are rigid piece by piece."""

import numpy as np
import pytest
from jointed import draws_of
from synthetic import BOX, PIXEL, blobs, linear_terms

from hypermol.analysis.export.flip import mirror_volume
from hypermol.analysis.findings.domains import list_domains, mirrored_domain
from hypermol.analysis.motions.flow_turns import flows_of
from hypermol.runs.volume import HyperVolume, Knob, Modes, StoredBody, StoredPart

RADIANS = 0.08, 0.05  # for each standard deviation
LEVELS = 12.0, 36.0  # z of the elbow and of the wrist, on an arm along z
BEADS = [[x, y, z] for x in (-5, 5) for y in (-5, 5) for z in range(-52, 57, 6)]
NODES = (np.indices((33,) * 3)[::-1] - 16).transpose(1, 2, 3, 0) * 4.0


def bend(axis, level):
    """All that lies above a level turns about a line there."""
    return np.cross(axis, NODES - [0, 0, level]) * (NODES[..., 2:] > level)


def told(fields, supported=("arm.1", "arm.2"), change=lambda volume: volume):
    modes = Modes(4.0, np.array(fields, np.float32).transpose(0, 4, 1, 2, 3))
    body = StoredBody(4.0, blobs(33, 4.0, BEADS)[None], modes=modes)
    terms = linear_terms("arm", np.diag(RADIANS))
    part = StoredPart("arm", 0, np.array([3.0, 0, 0]), np.eye(3), 64, np.ones(1), mode_terms=terms)
    knobs = tuple(Knob(term.knob, "interval", 0.5) for term in terms)
    volume = change(HyperVolume(BOX, PIXEL, knobs, (body,), (part,)))
    values = np.random.default_rng(0).normal(0.5, 1 / 7, (2, 4000))
    draws = draws_of(volume, {"arm.1": values[0], "arm.2": values[1]})
    flows = flows_of(volume, draws, np.arange(4000), supported, {})
    return list_domains(volume, {}, {}, flows)[0]


def test_an_elbow_is_found_with_its_axis_its_angle_and_its_travel():
    entry = told([bend([0, 1, 0], LEVELS[0]), bend([1, 0, 0], LEVELS[1])], ["arm.1"])
    upper, lower = entry["blocks"]
    assert entry["blocks_describe"] > 0.99 and "turn_degrees" not in entry | upper
    assert (lower["parent"], lower["turn_knob"]) == (upper["name"], "arm.1")
    assert lower["mass_share"] == pytest.approx(45 / 114, abs=0.04)
    assert lower["axis"] == pytest.approx([0, 1, 0], abs=0.02)
    assert lower["pivot"] == pytest.approx([3, 0, LEVELS[0]], abs=1.5)
    assert lower["joint"] == pytest.approx([3, 0, LEVELS[0]], abs=3)
    angle = 2 * 1.645 * RADIANS[0]
    assert lower["turn_degrees"] == pytest.approx(np.degrees(angle), rel=0.05)
    assert lower["travel_angstrom"] == pytest.approx(angle * 23, rel=0.1)
    assert lower["travel_most_angstrom"] == pytest.approx(angle * 45, rel=0.1)
    assert min(point[2] for point in lower["points"]) > LEVELS[0] - 4


def test_a_wrist_hangs_from_the_forearm_and_its_turn_leaves_out_the_elbow():
    blocks = told([bend([0, 1, 0], -4), 2 * bend([1, 0, 0], LEVELS[1])])["blocks"]
    assert [block["parent"] for block in blocks] == [None, "arm block 1", "arm block 2"]
    assert abs(blocks[2]["axis"][0]) > 0.99 and blocks[2]["turn_knob"] == "arm.2"
    assert blocks[2]["pivot"][2] == pytest.approx(LEVELS[1], abs=2)


def test_a_flow_that_is_rigid_is_one_block_and_an_unsupported_one_has_none():
    fields = [bend([0, 1, 0], -64), bend([1, 0, 0], -64)]
    (block,) = told(fields)["blocks"]
    assert block["turn_degrees"] == pytest.approx(np.degrees(2 * 1.645 * RADIANS[0]), rel=0.05)
    assert "blocks" not in told(fields, [])


def test_the_other_hand_has_the_mirrored_blocks():
    fields = [bend([0, 1, 0], LEVELS[0]), bend([1, 0, 0], LEVELS[1])]
    found = told(fields, ["arm.1"], mirror_volume)["blocks"][1]
    wanted = mirrored_domain(told(fields, ["arm.1"]))["blocks"][1]
    for key in ("center", "joint", "pivot", "axis"):
        assert found[key] == pytest.approx(wanted[key], abs=0.05 if key == "axis" else 3)
    assert np.mean(found["points"], 0) == pytest.approx(np.mean(wanted["points"], 0), abs=3)
