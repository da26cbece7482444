"""Molecules with copies of one arm, or with many small parts, for `--model auto` to explain."""

from dataclasses import replace

import numpy as np

from hypermol.imaging.backend import NumbaBackend
from hypermol.imaging.rotations import exp_map, log_map
from hypermol.io.read import read_particles
from hypermol.model.layout import resolve, rigid_model
from hypermol.observed.observations import observe
from hypermol.parallel.team import Team
from hypermol.posterior.problem import Problem
from hypermol.simulate.assembly import Assembly, Piece


def rod(rng, start, end, count, thickness=4.0):
    return np.linspace(start, end, count) + rng.normal(0, thickness, (count, 3))


def bend(atoms, states):
    """35° each way at the tip."""
    angles = 1.2 * (states - 0.5) * np.sqrt(np.clip(atoms[:, 2] / 45, 0, 1))
    return np.matvec(exp_map(angles[..., None] * np.array([0.6, 0.8, 0])), atoms)


def crown(fold, tilt=(0, 0, 0), shift=(0, 0, 0)):
    """A base with an n-fold axis, which is z before the tilt (degrees), and n independent arms."""
    rng = np.random.default_rng(0)
    foot = np.r_[
        rod(rng, (0, 0, 0), (-25, 25, -25), 50), rod(rng, (-25, 25, -25), (-45, 0, -45), 50)
    ]
    arm = np.r_[rod(rng, (0, 0, 0), (0, 0, 45), 50), rod(rng, (0, 0, 45), (-8, 14, 45), 30)]
    turns = exp_map(np.radians(tilt)) @ exp_map(np.outer(np.arange(fold), [0, 0, 2 * np.pi / fold]))
    root, first = np.array([52.0, 0, 0]), Piece("arm", arm, state="interval", movement=bend)
    base = Piece("base", np.concatenate((foot + root) @ turns.mT), shift)
    arms = (
        replace(
            first, name=f"arm{i}", origin=turn @ root + shift, rotation=np.degrees(log_map(turn))
        )
        for i, turn in enumerate(turns)
    )
    return Assembly((base, *arms), lambda rng, count: rng.random((count, fold)))


def studded(count):
    """A base with lumps of unlike sizes about it, each of which is there or not, by itself."""
    rng, number = np.random.default_rng(0), np.arange(count)
    z, around = 1 - (2 * number + 1) / count, np.exp(2.4j * number)
    places = 62 * np.c_[np.sqrt(1 - z**2)[:, None] * np.c_[around.real, around.imag], z]
    base = np.concatenate([rod(rng, (0, 0, 0), 0.7 * place, 35) for place in places])
    lumps = (
        Piece(f"lump{i}", rng.normal(0, 5, (size, 3)), place, state="discrete")
        for i, (place, size) in enumerate(zip(places, rng.integers(25, 45, count), strict=True))
    )
    shares = rng.uniform(0.3, 0.7, count)
    return Assembly(
        (Piece("base", base), *lumps), lambda rng, n: 1.0 * (rng.random((n, count)) < shares)
    )


def unmodelled(folder, symmetry="C1"):
    """A simulated set's problem, as a run hands it to `find_fit`."""
    team = Team()
    data = observe(read_particles(folder / "posed.star"), None, team)
    layout = resolve(rigid_model(data.width), data.width, symmetry)
    return Problem(data, layout, NumbaBackend(), team)
