"""Stored molecules with trees of domains, and a model file and a summary that have some."""

from dataclasses import replace

import numpy as np
from scipy.spatial.transform import Rotation
from synthetic import bending_volume, linear_terms, noisy_body, synthetic_volume

from hypermol.runs.volume import Knob, StoredPart, Term

MORE_COMPONENTS = """
[[component]]
name = "third"
copy_of = "right"
center = [0.0, 32.0, 18.0]
rotation = [30.0, 0.0, 50.0]

[[component]]
name = "door"
parent = "base"
center = [30.0, 0.0, -30.0]
radius = 20.0
motion = "hinge"
knobs = 2
symmetry = "C3"

[[component]]
name = "latch"
parent = "door"
center = [44.0, 0.0, -36.0]
radius = 14.0
state = "discrete"
classes = 2

[[component]]
name = "catch"
copy_of = "latch"
parent = "base"
center = [0.0, -44.0, -36.0]

[[component]]
name = "lining"
follows = "door"
center = [10.0, 0.0, -30.0]
radius = 14.0
basis = "prolate"

[[component]]
name = "belt"
nuisance = true
center = [0.0, 0.0, -20.0]
radius = 50.0
"""
DOMAINS = [
    {"name": "base", "parent": None, "knobs": [], "center": [0, 0, -15], "mass_share": 0.8},
    {"name": "door", "parent": "base", "knobs": ["left"], "center": [30, 0, -30]}
    | {"mass_share": 0.156, "axis": [0, 1, 0], "pivot": [20, 0, -20]}
    | {"turn_degrees": 54.96, "turn_low": 52.1, "turn_high": 57.83},
    {
        "name": "<b>latch",
        "parent": "door",
        "knobs": [],
        "center": [44, 0, -36],
        "mass_share": 0.044,
    },
]


def hinge(name, pivot, *turns):
    """A hinge through `pivot` of its body. Each knob adds 0 to 1 times a rotation vector in °."""
    names = [name] if len(turns) == 1 else [f"{name}.{i + 1}" for i in range(len(turns))]
    twists = [np.r_[w, np.cross(pivot, w)] for w in np.radians(turns)]
    terms = (Term(knob, np.outer([0, 1], twist)) for knob, twist in zip(names, twists, strict=True))
    return {"path_terms": tuple(terms), "hinged": True}


def with_parts(volume, bodies, parts):
    """The volume with more bodies and parts, and with their knobs."""
    knobs = {knob.name: knob for knob in volume.knobs}
    for part in parts:
        for name in part.shape_knobs:
            knobs[name] = Knob(name, "discrete", 1.0, 2)
        terms = part.path_terms + part.mode_terms
        for name in filter(None, (part.motion_knob, *(term.knob for term in terms))):
            knobs.setdefault(name, Knob(name, "interval", 0.5))
    more = {"bodies": volume.bodies + tuple(bodies), "parts": volume.parts + tuple(parts)}
    return replace(volume, knobs=tuple(knobs.values()), **more)


def rod(name, body, center, parent, turn=(0, 0, 0), weights=(1.0,), **more):
    matrix = Rotation.from_rotvec(turn, degrees=True).as_matrix()
    center, weights = np.array(center, float), np.array(weights)
    return StoredPart(name, body, center, matrix, 24.0, weights, parent=parent, **more)


def tree_volume():
    """A core that bends. It carries a shoulder, and that a wrist with a tag that comes and goes;
    and three subunits that share a map and a hinge. A nuisance lies beside them."""
    rng, core = np.random.default_rng(0), bending_volume(2, free=False)
    bodies = [noisy_body(rng, 15, 4.0, [[[0, 0, -6], [0, 0, 6]]]) for _ in range(2)]
    bodies.append(noisy_body(rng, 15, 4.0, [[[0, 0, 0]]]))
    ways = [[50, 0, 0], [0, -60, 0]]
    parts = [
        rod("shoulder", 1, [0, 0, 38], "all", **hinge("shoulder", [0, 0, -12], [0, 70, 0])),
        rod(
            "wrist", 1, [-14, 0, 50], "shoulder", (0, -90, 0), **hinge("wrist", [0, 0, -12], *ways)
        ),
        rod("tag", 3, [-26, -10, 50], "wrist", weights=[[0.0], [1.0]], shape_knobs=("tag",)),
        rod("belt", 3, [30, -34, -4], None, nuisance=True),
    ]
    for name, angle in (("subunit", 0), ("subunit_2", 120), ("subunit_3", 240)):
        center = Rotation.from_euler("z", angle, degrees=True).apply([14, 0, -50])
        turns = hinge(name, [0, 0, 12], [0, -80, 0])
        parts.append(rod(name, 2, center, "all", (0, 0, angle), **turns))
    return with_parts(core, bodies, parts)


def every_kind():
    """The tree, and parts that no one molecule would have together."""
    tree, plain = tree_volume(), synthetic_volume()
    path = {"path": plain.parts[-1].path}
    free = [[0, 0, np.pi / 3.5, 0, 0, 0], [0.15, 0, 0, 0, 2, 0], [0, 0.2, 0, 1, 0, 1.5]]
    three = hinge("ball", [5, -8, 3], [170, 0, 20], [0, 90, 0], [-30, 0, 140])
    bends = tuple(replace(t, knob=t.knob.replace("all", "twin")) for t in tree.parts[0].mode_terms)
    led = Term("leader", np.outer([0, 1], [3.0, -2.0]))
    parts = [
        rod("fixed", 1, [20, 30, 0], None),
        rod("copy", 1, [-20, -30, 0], None, (20, 0, 170)),
        rod("path", 1, [40, 0, 10], None, (0, 40, 0), motion_knob="path", **path),
        rod("free", 1, [0, 40, 10], None, (30, 0, 0), path_terms=linear_terms("free", free)),
        rod("on_fixed", 1, [30, 40, 0], "fixed", **hinge("on_fixed", [0, 9, 0], [0, 0, 200])),
        rod("ball", 2, [50, 10, 20], "path", (10, 20, 30), **three),
        rod("on_free", 2, [0, 55, 15], "free", (0, 0, 45), motion_knob="on_free", **path),
        rod("roams", 2, [5, 60, 25], "on_free", path_terms=linear_terms("roams", free)),
        rod("twin", 0, [10, -20, 5], None, (20, 50, -10), mode_terms=(*bends, led)),
        rod("both", 0, [0, 9, 9], None, (9, 0, 40), mode_terms=bends, motion_knob="both", **path),
        rod(
            "leader", 2, [20, -50, 60], "twin", (0, 70, 0), **hinge("leader", [9, 0, 0], [0, 60, 0])
        ),
    ]
    return with_parts(tree, [], parts)
