"""Molecules that bend, beyond the built-in scenes, and scores of runs on them."""

from dataclasses import replace

import numpy as np

from hypermol.analysis.export.atoms import attach
from hypermol.io.structures import read_structure
from hypermol.simulate import toys
from hypermol.simulate.assembly import Assembly, Piece
from hypermol.workflow.demo import score_knobs

ON_ITS_OWN = {"motion": "flow", "state": None}  # in place of a component's interval


def ring(rng):
    """Three of the pretzel's arms about z, each bending on its own."""
    arm, pieces = toys.pretzel(rng).pieces[1], []
    for number, angle in enumerate(np.radians([0, 120, 240])):
        origin = 48 * np.cos(angle), 48 * np.sin(angle), -20
        pieces.append(replace(arm, name=f"a{number}", origin=origin, rotation=(0, 0, 120 * number)))
    return Assembly(tuple(pieces), lambda rng, count: rng.random((count, 3)))


def knocker(rng):
    """The hinge, with a lump beside the door that four particles in ten lack."""
    hinge = toys.hinge(rng)
    lump = Piece("lump", rng.normal((0, 34, 30), 5, (130, 3)), state="discrete")

    def draw(rng, count):
        return np.c_[rng.random(count), rng.random(count) < 0.6]

    return Assembly((*hinge.pieces, lump), draw)


def supported(run):
    return [name for name, knob in run.summary["knobs"].items() if knob["supported"]]


def worst_r2(case, run):
    """The share of its variance that the run explains, of the true knob where that is least."""
    return min(score.state_r2 for score in score_knobs(case.truth, run).values())


def atom_error(case, run, count=40):
    """How far the carried atoms are from the truth, r.m.s., over how far those at rest are."""
    truth, rows = case.truth, np.flatnonzero(case.truth.exposures.contrast)[:count]
    model = attach(run, read_structure(truth.folder / "truth" / "atoms.pdb"), {})
    true = truth.atoms(truth.states[rows])
    found = [model.at(run.particle_state(row + 1)) for row in rows]
    return np.linalg.norm(found - true) / np.linalg.norm(model.structure.positions - true)
