"""Small finished runs with every kind of part, built from Gaussian blobs without a sampler."""

from dataclasses import replace
from functools import partial
from itertools import pairwise
from pathlib import Path

import mrcfile
import numpy as np
import pandas as pd

from hypermol.imaging.rotations import exp_map
from hypermol.runs.draws import StateDraws
from hypermol.runs.folder import RunFolder
from hypermol.runs.render import mean_map, moments, render
from hypermol.runs.result import Result
from hypermol.runs.run import open_run
from hypermol.runs.volume import HyperVolume, Knob, Modes, StoredBody, StoredPart, Term
from hypermol.volumes.fsc import fsc, resolution

BOX, PIXEL = 32, 5.0
TRUNK = [[0, 0, z] for z in range(-30, 31, 10)] + [[x, 0, 10] for x in (-30, -20, -10, 10, 20)]
TRUNK += [[0, 10, -20], [0, 20, -20], [-30, 10, 10]]
TIP = [30, 0, 14]
MODEL = """\
[[component]]
name = "base"
center = [0.0, 0.0, -15.0]
radius = 42.0

[[component]]
name = "left"
center = [32.0, 0.0, 18.0]
radius = 26.0
state = "interval"

[[component]]
name = "right"
copy_of = "left"
center = [-32.0, 0.0, 18.0]
rotation = [0.0, 0.0, 180.0]

[[component]]
name = "rotor"
center = [0.0, 0.0, -46.0]
radius = 24.0
state = "circle"

[[component]]
name = "flap"
center = [0.0, 34.0, 0.0]
radius = 24.0
state = "square"

[[component]]
name = "ligand"
center = [0.0, -32.0, -8.0]
radius = 20.0
state = "discrete"
classes = 3

[[component]]
name = "head"
center = [0.0, 0.0, 34.0]
radius = 24.0
motion = "rigid"
"""


def blobs(size, voxel, centres, sigma=6.0):
    """Unit-height Gaussians at (x, y, z) centres in Å, sampled on a (size, size, size) grid."""
    axis = (np.arange(size) - size // 2) * voxel
    points = np.stack(np.meshgrid(axis, axis, axis, indexing="ij")[::-1], -1)
    distances = ((points[..., None, :] - np.reshape(centres, (-1, 3))) ** 2).sum(-1)
    return np.exp(-distances / (2 * sigma**2)).sum(-1).astype(np.float32)


def noisy_body(rng, size, voxel, frames):
    """A body with a channel of blobs for each of `frames`, two halves and six draws."""
    channels = np.array([blobs(size, voxel, centres) for centres in frames])
    window = blobs(size, voxel, [0, 0, 0], size * voxel / 5)
    noise = rng.standard_normal((7, *channels.shape), np.float32) * window
    halves = channels + 0.1 * np.array([noise[0], -noise[0]])
    return StoredBody(voxel, channels, halves, channels + 0.1 * noise[1:])


def synthetic_volume(seed=0):
    """A base, a bending arm and its copy, a circle, a square, three classes and a path."""
    body = partial(noisy_body, np.random.default_rng(seed))
    t = np.linspace(0, 1, 33)

    def hats(count):
        return np.array([np.interp(t, np.linspace(0, 1, count), row) for row in np.eye(count)]).T

    core = [[0, 0, 0], [12, 0, 8], [-12, 0, 8], [22, 0, 16], [-22, 0, 16], [0, 12, 4], [0, 0, 14]]
    core += [[0, 22, 10], [0, -12, 0], [0, 0, -13], [10, 10, -8], [0, 0, 27]]
    arm = [[[-6, 0, -8], [0, 6 * s, 0], [4, 13 * s, 8]] for s in np.linspace(-1, 1, 5)]
    spokes = [[[0, 0, 6], [12 * np.cos(a), 12 * np.sin(a), 0]] for a in np.arange(6) * np.pi / 3]
    bodies = (
        body(20, 5.0, [core]),
        body(16, 4.0, arm),
        body(13, 5.0, spokes),
        body(12, 5.5, [[[0, -4, 0], [x, 5, z]] for x in (-7, 7) for z in (-5, 9)]),
        body(11, 5.0, [[[0, 8, 0]], [[0, 4, 0], [6, -4, 0]], [[0, 4, 0], [-3, -4, 7]]]),
        body(14, 4.5, [[[0, 0, -8], [0, 0, 3], [10, 0, 8]]]),
    )
    ring = hats(7)
    ring[:, 0] += ring[:, 6]
    square = np.einsum("ia,jb->ijab", hats(2)[::4], hats(2)[::2]).reshape(9, 17, 4)
    path = np.outer(t - 0.5, [0.5, 0.3, 1.2, 4.0, 10.0, 2.0])

    def part(name, body, center, radius, weights, *knobs, turn=(0, 0, 0), **motion):
        center = np.array(center, float)
        return StoredPart(name, body, center, exp_map(turn), radius, weights, knobs, **motion)

    parts = (
        part("base", 0, [0, 0, -15], 42.0, np.ones(1)),
        part("left", 1, [32, 0, 18], 26.0, hats(5), "left"),
        part("right", 1, [-32, 0, 18], 26.0, hats(5), "right", turn=(0, 0, np.pi)),
        part("rotor", 2, [0, 0, -46], 24.0, ring[:, :6], "rotor"),
        part("flap", 3, [0, 34, 0], 24.0, square, "flap.1", "flap.2"),
        part("ligand", 4, [0, -32, -8], 20.0, np.eye(3), "ligand"),
        part("head", 5, [0, 0, 34], 24.0, np.ones(1), motion_knob="head", path=path),
    )
    knobs = (
        Knob("left", "interval", 0.4),
        Knob("right", "interval", 0.5),
        Knob("rotor", "circle", 0.1),
        Knob("flap.1", "interval", 0.5),
        Knob("flap.2", "interval", 0.5),
        Knob("ligand", "discrete", 1.0, 3),
        Knob("head", "interval", 0.5),
    )
    return HyperVolume(BOX, PIXEL, knobs, bodies, parts)


def linear_terms(name, rows):
    """Knobs name.1, name.2 …, each of which adds -3.5 to 3.5 times its own row."""
    steps = np.linspace(-3.5, 3.5, 33)
    return tuple(Term(f"{name}.{i}", np.outer(steps, row)) for i, row in enumerate(rows, 1))


def bending_volume(knobs=4, classes=False, free=True, seed=0):
    """A trunk with two arms that bends in `knobs` ways, `all.1` the most.

    With `classes`, the knob `all` removes an arm's tip. With `free`, there are also a free state
    (`patch.1` and `patch.2`) and a free body (`cap.1` to `cap.3`; the first turns it by ±180°).
    """
    rng = np.random.default_rng(seed)
    frames = [[*TRUNK, TIP], TRUNK] if classes else [[*TRUNK, TIP]]
    axis = (np.arange(15) - 7) * 8.0
    z, y, x = np.meshgrid(axis, axis, axis, indexing="ij")
    nodes, none = np.array([x, y, z]), np.zeros_like(x)
    fields = [[(z / 30) ** 2, none, none], [-y * z / 600, x * z / 600, none]]
    fields += [[none, none, np.maximum(x, 0) ** 2 / 900]]
    for _ in range(knobs - 3):
        phase = np.tensordot(rng.normal(0, 0.03, 3), nodes, 1) + rng.uniform(0, 7)
        fields.append(rng.standard_normal(3)[:, None, None, None] * np.sin(phase))
    fields, body = np.array(fields[:knobs], np.float32), noisy_body(rng, 28, 4.0, frames)
    mass = blobs(15, 8.0, frames[0])
    fields /= np.sqrt((fields**2 * mass).sum((1, 2, 3, 4), keepdims=True) / mass.sum())
    draws = fields * rng.normal(1, 0.1, (6, knobs, 3, 1, 1, 1)).astype(np.float32)
    sizes = 2.5 / np.sqrt(np.arange(1, knobs + 1))

    def part(name, index, center, radius, weights, **more):
        return StoredPart(name, index, np.array(center, float), np.eye(3), radius, weights, **more)

    bodies = [replace(body, modes=Modes(8.0, fields, draws))]
    shape = {"shape_knobs": ("all",)} if classes else {}
    bends, weights = linear_terms("all", np.diag(sizes)), np.eye(2) if classes else np.ones(1)
    parts = [part("all", 0, [0, 0, -6], 48.0, weights, mode_terms=bends, **shape)]
    found = [Knob("all", "discrete", 0.0, 2)] if classes else []
    found += [Knob(t.knob, "interval", 0.5, 0, float(s)) for t, s in zip(bends, sizes, strict=True)]
    if free:
        bodies.append(noisy_body(rng, 13, 4.5, [[[0, 0, 0]], [[9, 0, 0]], [[0, 0, 9]]]))
        bodies.append(noisy_body(rng, 16, 4.0, [[[0, 0, -4], [0, 0, 6], [12, 0, 6]]]))
        added = linear_terms("patch", np.eye(3)[1:] / 7)
        moves = [[0, 0, np.pi / 3.5, 0, 0, 0], [0.15, 0, 0, 0, 2, 0], [0, 0, 0, 0, 0, 1.5]]
        moves = linear_terms("cap", moves)
        parts.append(part("patch", 1, [0, 40, -8], 22.0, np.r_[1, 0.5, 0.5], weight_terms=added))
        parts.append(part("cap", 2, [0, 0, 46], 24.0, np.ones(1), path_terms=moves))
        found += [Knob(term.knob, "interval", 0.5) for term in added + moves]
    return HyperVolume(BOX, PIXEL, tuple(found), tuple(bodies), tuple(parts))


def bending_model(volume):
    """The model file of a `bending_volume`."""
    text = ""
    for part in volume.parts:
        terms = part.mode_terms + part.weight_terms + part.path_terms
        kind = {"all": 'motion = "flow"', "patch": 'state = "free"', "cap": 'motion = "free"'}
        text += f'[[component]]\nname = "{part.name}"\ncenter = {part.center.tolist()}\n'
        text += f"radius = {part.radius}\n{kind[part.name]}\n"
        text += "" if part.path_terms or not terms else f"knobs = {len(terms)}\n"
        text += 'state = "discrete"\nclasses = 2\nseparate_motion = true\n' * len(part.shape_knobs)
        text += "\n"
    return text


def synthetic_states(volume, count, seed=0):
    """The table of states.csv. Every twentieth particle is junk."""
    rng = np.random.default_rng(seed)
    terms = (t for p in volume.parts for t in p.mode_terms + p.weight_terms + p.path_terms)
    gaussian = {term.knob for term in terms}
    columns = {"particle": np.arange(1, count + 1)}
    for knob in volume.knobs:
        mean = rng.beta(*(6, 6) if knob.name in gaussian else (2, 2), count)
        spread = mean + np.array([[-0.08], [0.08], [0]])
        spread[2] += rng.normal(0, 0.05, count)
        if knob.kind == "discrete":
            mean = rng.integers(knob.classes, size=count).astype(float)
            spread = [mean] * 3
        elif knob.kind == "circle":
            mean, spread = (mean + 0.6) % 1, (spread + 0.6) % 1
        columns[knob.name] = mean
        for suffix, values in zip(("low", "high", "draw"), spread, strict=True):
            columns[f"{knob.name}_{suffix}"] = np.clip(values, 0, knob.top)
    columns["contrast"] = rng.normal(1, 0.1, count)
    columns["junk_probability"] = np.where(np.arange(count) % 20 == 19, 0.95, 0.02)
    columns["half"] = np.arange(count) % 2 + 1
    columns["set_aside"] = np.zeros(count, bool)
    return pd.DataFrame(columns)


def synthetic_basins(volume, states):
    """Three basins in a row along the first continuous knob: the summary's entries, and columns."""
    along = next(knob.name for knob in volume.knobs if knob.kind == "interval")
    middle = {knob.name: knob.median for knob in volume.knobs}
    centres = np.array([0.5, 0.3, 0.75])
    nearest = np.abs(states[along].to_numpy()[:, None] - centres).argmin(1)
    counts = np.bincount(nearest[states["junk_probability"] < 0.5], minlength=3)
    order = np.argsort(-counts, kind="stable")
    centres, counts, nearest = centres[order], counts[order], np.argsort(order)[nearest]
    basins, paths, steps = [], [], np.linspace(0, 1, 9)
    for centre, count in zip(centres.tolist(), counts.tolist(), strict=True):
        share, error = count / counts.sum(), 1.64 * count**0.5 / counts.sum()
        ends = {"share": share, "share_low": max(share - error, 0), "share_high": share + error}
        state = middle | {along: centre}
        basins.append(ends | {"state": state, "particles": count, "resolution_angstrom": 14.0})
    depths = np.log(counts.max() / np.maximum(counts, 1))
    for barrier, pair in zip((1.2, 4.5), pairwise(np.argsort(centres)), strict=True):
        pair = sorted(pair)
        energy = np.interp(steps, [0, 1], depths[pair]) + barrier * np.sin(np.pi * steps) ** 2
        way = {name: [value] * len(steps) for name, value in middle.items()}
        paths.append(
            {
                "basins": [int(index) + 1 for index in pair],
                "states": way | {along: np.interp(steps, [0, 1], centres[pair]).tolist()},
                "distance": (steps * np.ptp(centres[pair])).tolist(),
                "free_energy_kt": np.minimum(energy, 4).tolist(),
                "populated": (energy < 4).tolist(),
            }
        )
    statements = [
        f"The {counts.sum()} particles populate 3 distinct states (basins).",
        f"Along knob {along}, density near (32, 0, 18) Å moves by about 14 Å.",
    ]
    columns = {"basin": nearest + 1, "basin_probability": 0.6 + 0.4 * (states["half"] - 1)}
    return {"basins": basins, "paths": paths, "statements": statements}, columns


def synthetic_draws(volume, states, basins, seed=0):
    """Eight draws about the table's, on 64 cells; each is in its particle's basin (N,)."""
    rng, cells = np.random.default_rng(seed), []
    for knob in volume.knobs:
        values = np.tile(states[f"{knob.name}_draw"], (8, 1))
        cells.append(values if knob.classes else (rng.normal(values, 0.03) * 64).clip(0, 63))
    edges = [np.linspace(0, 1, (knob.classes or 64) + 1) for knob in volume.knobs]
    return StateDraws(np.stack(cells, -1).astype(np.uint8), edges, np.tile(basins - 1, (8, 1)))


def synthetic_result(count=200, seed=0, bending=None, model=None):
    """A whole `Result`, whose poses are those of the input. `bending` is a `bending_volume`."""
    rng = np.random.default_rng(seed)
    volume = bending or synthetic_volume(seed)
    states = synthetic_states(volume, count, seed)
    consensus, variability = moments(volume, states)
    halves = np.array([mean_map(volume, states, half=half) for half in (0, 1)])
    curves = {"consensus": fsc(*halves).tolist()}
    for part in volume.parts:
        maps = (render(volume, {}, parts=[part.name], half=half) for half in (0, 1))
        curves[part.name] = fsc(*maps).tolist()
    knobs = {}
    for knob in volume.knobs:
        counts = np.histogram(states[f"{knob.name}_draw"], 20, (0, knob.top))[0] + 0.5
        shares, error = counts / counts.sum(), 1.64 * np.sqrt(counts) / counts.sum()
        knobs[knob.name] = {
            "kind": knob.kind,
            "component": knob.name.split(".")[0],
            "nature": "composition" if knob.kind == "discrete" else "motion",
            "supported": knob.name != "flap.2",
            "margin": 0.01 if knob.name == "flap.2" else 2.4,
            "margin_error": 0.1,
            "occupancy": shares.tolist(),
            "occupancy_low": np.maximum(shares - error, 0).tolist(),
            "occupancy_high": (shares + error).tolist(),
            "free_energy_kt": np.log(shares.max() / shares).tolist(),
        }
        if knob.kind == "discrete":
            classes = np.bincount(states[knob.name].astype(int))
            knobs[knob.name]["class_shares"] = (classes / count).tolist()
        if knob.size_angstrom is not None:
            knobs[knob.name]["size_angstrom"] = knob.size_angstrom
    pairs = []
    if len(names := [knob.name for knob in volume.knobs if knob.kind == "interval"][:2]) == 2:
        joint = np.histogram2d(*(states[f"{n}_draw"] for n in names), 10, [(0, 1)] * 2)[0] / count
        pair = {"knobs": names, "joint": joint.tolist(), "coupled": False}
        pairs = [{**pair, "mutual_information": 0.004, "p_value": 0.6}]
    trace = {
        "stage": ["march"] * 18 + ["sample"] * 12,
        "band_angstrom": [40.0] * 9 + [20.0] * 9 + [14.0] * 12,
        "kept": [False] * 18 + [True] * 12,
        "log_likelihood": (60 - 40 * 0.7 ** np.arange(30) + rng.normal(0, 0.2, 30)).tolist(),
    }
    summary = {
        "particles": count,
        "box": BOX,
        "pixel_size": PIXEL,
        "poses": "fixed",
        "sign": 1,
        "resolution_angstrom": resolution(curves["consensus"], BOX, PIXEL),
        "sampling_limit_angstrom": 14.0,
        "fsc": curves,
        "junk_fraction": 0.05,
        "set_aside": {},
        "knobs": knobs,
        "pairs": pairs,
        "convergence": {
            "converged": True,
            "verdict": "The chain has converged.",
            "chains": 1,
            "draws": 12,
            "approximate": False,
            "quantities": {"log_likelihood": {"r_hat": 1.02, "ess": 11.0}},
            "chain_agreement": {},
        },
        "traces": [trace],
        "warnings": ["Knob flap.2 predicts held-out data no better than a rigid part."]
        * (not bending),
        "seconds": 42.0,
        "resumed_at_sweep": 0,
    }
    entries, columns = synthetic_basins(volume, states)
    summary, states = summary | entries, states.assign(**columns)
    model = model or (bending_model(bending) if bending else MODEL)
    draws = synthetic_draws(volume, states, columns["basin"], seed)
    return Result(volume, states, None, None, consensus, halves, variability, model, summary, draws)


def synthetic_star(folder, count=200, seed=0):
    """Write a RELION data set of noise images with random poses; return the STAR file's path."""
    rng = np.random.default_rng(seed)
    folder.mkdir(parents=True, exist_ok=True)
    images = rng.standard_normal((count, BOX, BOX), np.float32)
    mrcfile.write(folder / "images.mrcs", images, overwrite=True, voxel_size=PIXEL)

    def block(name, labels, rows):
        head = "".join(f"_rln{label} #{i}\n" for i, label in enumerate(labels.split(), 1))
        return f"# version 30001\ndata_{name}\n\nloop_\n{head}" + "\n".join(rows) + "\n\n"

    rows = [
        f"{i + 1:06}@images.mrcs 1 15000 14500 30 {rng.uniform(-180, 180):.3f} "
        f"{np.degrees(np.arccos(rng.uniform(-1, 1))):.3f} {rng.uniform(-180, 180):.3f} "
        f"{rng.normal(0, 3):.3f} {rng.normal(0, 3):.3f} movie{i // 50}.mrc"
        for i in range(count)
    ]
    optics = "OpticsGroup OpticsGroupName ImagePixelSize ImageSize ImageDimensionality Voltage"
    labels = "ImageName OpticsGroup DefocusU DefocusV DefocusAngle AngleRot AngleTilt AnglePsi"
    optics += " SphericalAberration AmplitudeContrast"
    labels += " OriginXAngst OriginYAngst MicrographName"
    text = block("optics", optics, [f"1 optics1 {PIXEL} {BOX} 2 300 2.7 0.1"])
    (folder / "input.star").write_text(text + block("particles", labels, rows))
    return folder / "input.star"


def synthetic_particles(folder, count=200, seed=0):
    """The same data set, read."""
    from hypermol.io.read import read_particles

    return read_particles(synthetic_star(folder, count, seed))


def synthetic_run(folder, count=200, seed=0, bending=None):
    """Write folder/data and the finished run folder/run, and open it.

    For a run with a flow, give `bending=bending_volume(...)`.
    """
    folder = Path(folder)
    particles = synthetic_particles(folder / "data", count, seed)
    record = {"inputs": {"particles": str(particles.path)}, "options": {"poses": "fixed"}}
    with RunFolder.claim(folder / "run", record) as run:
        run.finish(synthetic_result(count, seed, bending), particles)
    return open_run(folder / "run")
