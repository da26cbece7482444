"""A small finished run with every kind of part, built from Gaussian blobs without a sampler."""

from pathlib import Path

import mrcfile
import numpy as np
import pandas as pd

from hypermol.analysis.fsc import fsc, resolution
from hypermol.imaging.rotations import exp_map
from hypermol.runs.folder import RunFolder
from hypermol.runs.render import mean_map, moments, render
from hypermol.runs.result import Result
from hypermol.runs.run import open_run
from hypermol.runs.volume import Body, HyperVolume, Knob, Part

BOX, PIXEL = 32, 5.0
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


def synthetic_volume(seed=0):
    """A base, a bending arm and its copy, a circle, a square, three classes and a path."""
    rng = np.random.default_rng(seed)
    t = np.linspace(0, 1, 33)

    def body(size, voxel, frames):
        channels = np.array([blobs(size, voxel, centres) for centres in frames])
        window = blobs(size, voxel, [0, 0, 0], size * voxel / 5)
        noise = rng.standard_normal((7, *channels.shape), np.float32) * window
        halves = channels + 0.1 * np.array([noise[0], -noise[0]])
        return Body(voxel, channels, halves, channels + 0.1 * noise[1:])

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
        return Part(name, body, center, exp_map(turn), radius, weights, knobs, **motion)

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


def synthetic_states(volume, count, seed=0):
    """The table of states.csv. Every twentieth particle is junk."""
    rng = np.random.default_rng(seed)
    columns = {"particle": np.arange(1, count + 1)}
    for knob in volume.knobs:
        mean = rng.beta(2, 2, count)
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


def synthetic_result(count=200, seed=0):
    """A whole `Result`, whose poses are those of the input."""
    rng = np.random.default_rng(seed)
    volume = synthetic_volume(seed)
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
            "supported": knob.name != "flap.2",
            "margin": 0.01 if knob.name == "flap.2" else 2.4,
            "margin_error": 0.1,
            "occupancy": shares.tolist(),
            "occupancy_low": np.maximum(shares - error, 0).tolist(),
            "occupancy_high": (shares + error).tolist(),
            "free_energy_kt": np.log(shares.max() / shares).tolist(),
        }
    knobs["ligand"]["class_shares"] = (np.bincount(states["ligand"].astype(int)) / count).tolist()
    joint = np.histogram2d(states["left_draw"], states["right_draw"], 10, [(0, 1)] * 2)[0] / count
    pair = {"knobs": ["left", "right"], "joint": joint.tolist(), "coupled": False}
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
        "pairs": [{**pair, "mutual_information": 0.004, "p_value": 0.6}],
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
        "warnings": ["Knob flap.2 predicts held-out data no better than a rigid part."],
        "seconds": 42.0,
        "resumed_at_sweep": 0,
    }
    return Result(volume, states, None, None, consensus, halves, variability, MODEL, summary)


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


def synthetic_run(folder, count=200, seed=0):
    """Write folder/data and the finished run folder/run, and open it."""
    folder = Path(folder)
    particles = synthetic_particles(folder / "data", count, seed)
    record = {"inputs": {"particles": str(particles.path)}, "options": {"poses": "fixed"}}
    with RunFolder.claim(folder / "run", record) as run:
        run.finish(synthetic_result(count, seed), particles)
    return open_run(folder / "run")
