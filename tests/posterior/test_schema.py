"""The names in a checkpoint. Stored runs hold them: add to them, and never change one."""

import re
from dataclasses import dataclass

import numpy as np

import hypermol.workflow.reconstruct  # noqa: F401 (which loads all that is stored)
from hypermol import schema

NAMES = """
angles: shares centres covariance reach rest middle
black box: channels weight prior envelope parameters gain scales usual_gain
black box draws: parameters gains knobs
body: density placement
called black box: channels weight prior envelope parameters gain scales usual_gain
chain: fit warm_up record trace
fit: model variables
fixed: parameters radius moments
flow: parameters nodes spacing stiffness vectors curvatures moments sharpness
gaussian: shares centres covariance reach
grid: space functions bumps winds
hinge: parameters radius moments
job: draws rotations origins model_text chains notes seconds identity most_draws passes search
    checksums
model search: fit score level reached rounds polished crowded tried steps doubted
nuisance: shares centres covariance reach
part: body shape motion adjustment moments parent leader
particles: rotations origins contrast kind states defocus
pose mean: rotations origins count lead
pose prior: turn shift lost spread middle
real knobs: shares centres covariance reach names ranges
record: draws junk contrast poses marginals scales occupancy gaps watched series snapshots
    placements adjustments parameters solve_error acceptance joint boxes
rigid: parameters radius moments
search: shares centres covariance reach
shift: parameters radius moments
state space: kind axes cells basis
variables: bodies parts states particles noise band seed sweep kinds contrast_sd pose_prior
    step_sizes defocus_sd lumps leaping
voxels: channels weight prior envelope
warm-up: stage sweeps active history leftover margins gains placements fitted capped done unsettled
    calm
"""


def test_the_stored_names():
    entries = (entry.split(":") for entry in re.split(r"\n(?=\S)", NAMES.strip()))
    pinned = {kind: keys.split() for kind, keys in entries}
    assert {kind: list(keys) for kind, (_, keys) in schema.KINDS.items()} == pinned


def test_a_class_may_be_renamed_and_gain_a_field(monkeypatch):
    monkeypatch.setattr(schema, "KINDS", {})

    @schema.stored("thing", "values")
    @dataclass
    class Before:
        numbers: dict

    tree = schema.to_tree([Before({3: np.arange(2), "is": None})])

    @schema.stored("thing", "values count")
    @dataclass
    class After:
        figures: dict
        count: int = 7

    (loaded,) = schema.from_tree(tree)
    assert type(loaded) is After
    np.testing.assert_equal(vars(loaded), {"figures": {3: [0, 1], "is": None}, "count": 7})
