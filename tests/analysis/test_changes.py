"""What knobs do, and what is said of it, on molecules made of blobs."""

import numpy as np
import pytest
from synthetic import bending_volume, blobs, synthetic_result

from hypermol.analysis.findings.interpret import interpreted
from hypermol.analysis.motions.changes import change_along
from hypermol.analysis.motions.coarse import coarsened
from hypermol.analysis.motions.sites import find_sites
from hypermol.runs.draws import StateDraws
from hypermol.runs.volume import HyperVolume, Knob, StoredBody, StoredPart

EVEN = np.linspace(0, 1, 201)
CORE = blobs(24, 4.0, [[0, 0, -20], [10, 0, -20], [0, 10, -26]])


def volume_of(frames, classes=False):
    """A part at (10, 0, 0) whose knob `k` runs through the frames."""
    body, count = StoredBody(4.0, np.array(frames) + CORE), len(frames)
    knob = Knob("k", "discrete", 0.0, count) if classes else Knob("k", "interval", 0.5)
    part = StoredPart("p", 0, np.array([10.0, 0, 0]), np.eye(3), 44.0, np.eye(count), ("k",))
    return coarsened(HyperVolume(32, 4.0, (knob,), (body,), (part,)))


def change(volume, values=EVEN):
    return change_along(volume, volume.knobs[0], values, {})


@pytest.mark.parametrize(("size", "way"), [(6.0, 30.0), (12.0, 8.0)])
def test_a_sliding_domain_is_a_motion_of_its_own_length(size, way):
    steps = np.linspace(-way / 2, way / 2, 17)
    found = change(volume_of([blobs(24, 4.0, [x, 0, 16], size) for x in steps]))
    assert found.nature == "motion"
    assert found.angstrom == pytest.approx(0.9 * way, rel=0.2)


def test_a_fading_domain_is_composition_and_a_jumping_one_a_motion():
    here, there = blobs(24, 4.0, [-12, 0, 16]), blobs(24, 4.0, [16, 0, 16])
    found = change(volume_of([0 * here, here]))
    assert found.nature == "composition" and found.place == pytest.approx([-2, 0, 16], abs=5)
    assert change(volume_of([here, there], True), np.arange(2)).nature == "motion"
    assert change(volume_of([here, here + there], True), np.arange(2)).nature == "composition"


def test_a_path_and_a_flow_are_measured_on_their_own_points():
    volume = coarsened(bending_volume())
    knobs = {knob.name: knob for knob in volume.knobs}
    turn = change_along(volume, knobs["cap.1"], 0.5 + (EVEN - 0.5) / 4, {})
    assert turn.degrees == pytest.approx(0.9 * 90, abs=0.1)
    bend = change_along(volume, knobs["all.1"], EVEN, {})  # 2.5 Å for each of 7 deviations
    assert bend.degrees is None and bend.angstrom == pytest.approx(0.9 * 7 * 2.5, rel=0.2)
    assert abs(bend.place[2] + 6) > 25


def test_sites_and_the_shares_that_have_them():
    here, there = blobs(24, 4.0, [-20, 0, 16], 8), blobs(24, 4.0, [20, 0, 16], 8)
    volume = volume_of([here + there, here, 0 * here], True)
    classes = np.tile(np.repeat(range(3), [500, 300, 200]), (2, 1))[..., None]
    draws = StateDraws(classes, [np.linspace(0, 1, 4)])
    sites = find_sites(volume, volume.parts[0], ["k"], draws, np.arange(1000), {"k": 0.0})
    assert [site.share for site in sites] == pytest.approx([0.5, 0.8])
    assert [site.place[0] for site in sites] == pytest.approx([30, -10], abs=5)
    assert sites[0].high - sites[0].low == pytest.approx(2 * 1.645 * 0.5 / 1000**0.5, rel=0.02)


def test_only_supported_knobs_are_findings():
    result = synthetic_result(300)

    def said(*names):
        for name, knob in result.summary["knobs"].items():
            knob["supported"] = name in names
        return interpreted(result, result.draws).summary["statements"]

    *findings, doubt = said("head")
    assert (
        "285 particles that are not junk form one" in findings[1]
        and "'head' turns through" in findings[0]
    )
    assert (
        not any("left" in sentence for sentence in findings) and "not support knobs left" in doubt
    )
    assert said()[0] == "No motion or change of composition was found."
