"""A small molecule of domains in a tree, as a run stores it, and its motions in closed form.

A core that bends carries an arm, which carries a hand; two tied lids; and a tag that comes and
goes. A belt is a nuisance. All places are in Å from the box's centre, with every hinge at 0°.
"""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.spatial.transform import Rotation
from synthetic import BOX, PIXEL, linear_terms, noisy_body, synthetic_particles, synthetic_result

from hypermol.analysis.findings.interpret import interpreted
from hypermol.runs.draws import StateDraws
from hypermol.runs.folder import RunFolder
from hypermol.runs.run import open_run
from hypermol.runs.volume import HyperVolume, Knob, Modes, StoredPart, Term

CELLS = 64
HALF_TURN = Rotation.from_euler("z", 180, degrees=True)
SHEAR = np.array([[0, 0, 0.02], [0, 0, 0], [0, 0, 0]])  # core.1, for each standard deviation
SQUEEZE = np.diag([0.0, 0.02, -0.01])  # core.2
CORE_CENTER = np.array([0.0, 2.0, -8.0])


@dataclass(frozen=True)
class Joint:
    """A hinge. Its knob runs from `low` to `high` degrees."""

    pivot: np.ndarray
    axis: np.ndarray
    low: float
    high: float

    def degrees(self, value):
        return self.low + (self.high - self.low) * value

    def value(self, degrees):
        return (degrees - self.low) / (self.high - self.low)

    def turn(self, value):
        return Rotation.from_rotvec(self.degrees(value) * self.axis, degrees=True)

    def moved(self, places, value):
        return self.turn(value).apply(places - self.pivot) + self.pivot


JOINTS = {
    "arm": Joint(np.array([0.0, 0, 12]), np.array([0.0, 1, 0]), -50, 30),
    "hand": Joint(np.array([0.0, 0, 43]), np.array([0.8, 0, 0.6]), -12, 72),
    "lid": Joint(np.array([18.0, 0, -22]), np.array([0.0, -1, 0]), -15, 70),
    "lid_2": Joint(np.array([-18.0, 0, -22]), np.array([0.0, 1, 0]), -15, 70),
}
LID = np.array([[26.0, 0, -26], [34, 0, -32], [42, 0, -38], [42, 9, -40]])
BEADS = {
    "core": np.array([[x, y, z] for x in (-7.0, 7) for y in (-5, 5) for z in (-26, -15, -4, 5)]),
    "arm": np.array([[0.0, 0, 19], [0, 0, 28], [0, 0, 37], [0, 10, 28]]),
    "hand": np.array([[0.0, 0, 50], [-4, 0, 59], [-12, 0, 63]]),
    "lid": LID,
    "lid_2": HALF_TURN.apply(LID),
    "tag": np.array([[0.0, -21, -10], [0, -31, -10]]),
    "belt": np.array([[0.0, 19, -10], [8, 19, -10], [-8, 19, -10]]),
}
PARENTS = {"arm": "core", "hand": "arm", "lid": "core", "lid_2": "core", "tag": "core"}
MOLECULE = [name for name in BEADS if name != "belt"]
AT_REST = {name: joint.value(0) for name, joint in JOINTS.items()}
AT_REST |= {"core.1": 0.5, "core.2": 0.5, "tag": 1.0}


def beads_at(name, state):
    """Where a part's beads are. Knobs that are not named are at rest."""
    state, places, above = AT_REST | state, BEADS[name], name
    if name == "belt":
        return places
    while above is not None:
        if above in JOINTS:
            places = JOINTS[above].moved(places, state[above])
        above = PARENTS.get(above)
    strain = 7 * ((state["core.1"] - 0.5) * SHEAR + (state["core.2"] - 0.5) * SQUEEZE)
    return places + (BEADS[name] - CORE_CENTER) @ strain.T


def molecule_at(state):
    return np.vstack([beads_at(name, state) for name in MOLECULE])


def hinge_term(knob, joint, center):
    """The twists about a centre that turn about the joint's line."""
    twist = np.r_[joint.axis, np.cross(joint.axis, center - joint.pivot)]
    return Term(knob, np.outer(np.radians(np.linspace(joint.low, joint.high, 9)), twist))


def tree_volume(seed=0):
    rng, bodies, parts = np.random.default_rng(seed), [], []
    for name, beads in BEADS.items():
        if name == "lid_2":
            first = parts[-1]
            terms = (replace(first.path_terms[0], knob=name),)
            turned = {"center": HALF_TURN.apply(first.center), "rotation": HALF_TURN.as_matrix()}
            parts.append(replace(first, name=name, path_terms=terms, **turned))
            continue
        center = CORE_CENTER if name == "core" else beads.mean(0).round() + 2
        size = 19 if name == "core" else 15
        part = StoredPart(name, len(bodies), center, np.eye(3), 2.0 * size, np.ones(1))
        bodies.append(noisy_body(rng, size, 4.5, [beads - center]))
        if name in JOINTS:
            part = replace(part, hinged=True, path_terms=(hinge_term(name, JOINTS[name], center),))
        parts.append(replace(part, parent=PARENTS.get(name), nuisance=name == "belt"))
    nodes = (np.indices((9, 9, 9))[::-1] - 4) * 22.0
    fields = np.array([np.tensordot(strain, nodes, 1) for strain in (SHEAR, SQUEEZE)], np.float32)
    bodies[0] = replace(bodies[0], modes=Modes(22.0, fields, np.array([fields] * 6)))
    parts[0] = replace(parts[0], mode_terms=linear_terms("core", np.eye(2)))
    parts[5] = replace(parts[5], weights=np.array([[0.0], [1.0]]), shape_knobs=("tag",))
    knobs = [Knob(name, "interval", 0.5) for name in ("core.1", "core.2", "arm")]
    knobs += [Knob(name, "interval", AT_REST[name]) for name in ("hand", "lid", "lid_2")]
    knobs += [Knob("tag", "discrete", 1.0, 2)]
    return HyperVolume(BOX, PIXEL, tuple(knobs), tuple(bodies), tuple(parts))


def tree_states(count, seed=0):
    """True values by knob. The arm is anywhere from -45° to 25°, the hand at 60° in 4 %, each lid
    at 55° in 30 %, and the tag is there in 65 %."""
    rng = np.random.default_rng(seed)

    def switching(name, degrees, share):
        return JOINTS[name].value(degrees * (rng.random(count) < share) + rng.normal(0, 3, count))

    return {
        "core.1": rng.normal(0.5, 1 / 7, count).clip(0, 1),
        "core.2": rng.normal(0.5, 1 / 7, count).clip(0, 1),
        "arm": JOINTS["arm"].value(rng.uniform(-45, 25, count)),
        "hand": switching("hand", 60, 0.04).clip(0, 1),
        "lid": switching("lid", 55, 0.3).clip(0, 1),
        "lid_2": switching("lid_2", 55, 0.3).clip(0, 1),
        "tag": (rng.random(count) < 0.65) * 1.0,
    }


def draws_of(volume, values):
    """From values (N,) or (T, N) by knob; the others are at their medians."""
    shape = np.broadcast_shapes((4, 1), *(np.shape(column) for column in values.values()))
    cells = [
        np.broadcast_to(values.get(knob.name, knob.median), shape) * (1 if knob.classes else CELLS)
        for knob in volume.knobs
    ]
    edges = [np.linspace(0, 1, (knob.classes or CELLS) + 1) for knob in volume.knobs]
    return StateDraws(np.stack(cells, -1).clip(0, CELLS - 1).astype(np.uint8), edges)


def states_table(values):
    """states.csv of particles whose images leave no doubt."""
    count = len(values["tag"])
    columns = {"particle": np.arange(1, count + 1)}
    for name, column in values.items():
        columns |= {name + suffix: column for suffix in ("", "_low", "_high", "_draw")}
    rest = {"contrast": 1.0, "junk_probability": 0.0, "half": 1 + columns["particle"] % 2}
    return pd.DataFrame(columns | rest | {"set_aside": False})


def tree_model():
    text = ""
    for part in tree_volume().parts:
        keys = {"core": 'motion = "flow"', "belt": "nuisance = true", "tag": 'state = "discrete"'}
        lines = [f'name = "{part.name}"', f"center = {part.center.tolist()}", "radius = 30.0"]
        lines += [keys.get(part.name, 'motion = "hinge"')]
        lines += [f'parent = "{part.parent}"'] * bool(part.parent)
        lines += ['symmetry = "C2"'] * (part.name == "lid")
        text += "\n".join(["[[component]]", *lines, "\n"]) * (part.name != "lid_2")
    return text


def tree_result(count=1500, seed=0):
    """A whole `Result` with its basins, domains and statements. Its mean maps are of 20 others."""
    volume, values = tree_volume(seed), tree_states(count, seed)
    result = synthetic_result(20, seed, volume, tree_model())
    result.summary["particles"] = count
    return interpreted(replace(result, states=states_table(values)), draws_of(volume, values))


def tree_run(folder, count=1500, seed=0):
    """Write folder/data and the finished run folder/run, and open it."""
    particles = synthetic_particles(Path(folder) / "data", count, seed)
    record = {"inputs": {"particles": str(particles.path)}, "options": {"poses": "fixed"}}
    with RunFolder.claim(Path(folder) / "run", record) as run:
        run.finish(tree_result(count, seed), particles)
    return open_run(Path(folder) / "run")
