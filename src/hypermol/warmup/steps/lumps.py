"""How well each image is explained by a featureless lump, such as a crystal of ice.

A free pose puts some domain of the molecule on such a lump, which then passes for a particle. Lumps
are alike, so they go on to take over a knob. As a kind of clutter they have a better explanation.
"""

from dataclasses import replace

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.protocol import Sweep
from hypermol.observed.chunks import Chunk
from hypermol.posterior.batch import open_batch, read_images
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import Variables
from hypermol.warmup.schedule.stages import mean_score

_BAND = 12  # shells: beyond them the smallest lump has next to no power
_SIZES = 0.03 * 1.4 ** np.arange(4)  # of the box: the Gaussians' deviations
_STEP = 0.8  # of such a deviation, between the places that are tried
_REACH = 0.2  # of the box: a picked lump is no further from the middle
_CHANCE = 8.0  # nats that the choice of size, place and amplitude costs a faint lump
_CREDIT = 1.4  # how fast a clearer one gets that back: a particle is judged at its best pose too
_GLOBULAR = 0.5  # of an ordinary image's log-likelihood: the molecule itself is then such a lump


def _places(size: float) -> Array:
    """(T, 2) in boxes."""
    line = _STEP * size * np.arange(-int(_REACH / _STEP / size), int(_REACH / _STEP / size) + 1)
    places = np.stack(np.meshgrid(line, line), -1).reshape(-1, 2)
    return places[np.linalg.norm(places, axis=1) <= _REACH]


def lump_odds(problem: Problem, variables: Variables) -> Array:
    """(N,) log-odds against an empty image, at the best size, place and positive amplitude."""
    data, low = problem.data, replace(variables, band=min(variables.band, _BAND))
    index = data.lattice.index[: data.lattice.count(low.band)]
    shapes = np.exp(-2 * np.pi**2 * np.outer(_SIZES**2, np.square(index).sum(1))).astype(np.float32)
    phases = (2 * np.pi * index @ _places(size).T for size in _SIZES)
    waves = [np.r_[np.cos(phase), np.sin(phase)].astype(np.float32) for phase in phases]

    def visit(chunk: Chunk) -> tuple[Array, Array]:
        batch, each = open_batch(problem, low, chunk), []
        images = read_images(data, batch)[..., : len(index)]
        for shape, wave in zip(shapes, waves, strict=True):
            seen = batch.transfer[:, : len(index)] * shape
            seen /= np.linalg.norm(seen, axis=1, keepdims=True) + 1e-30
            along = (images * seen[:, None]).reshape(len(images), -1) @ wave
            each.append(np.square(along.max(1).clip(0)) / 2)
        best = np.max(each, 0)
        return chunk.rows, np.minimum(best, _CREDIT * (best - _CHANCE))

    odds = np.zeros(len(data.flags), np.float32)
    for rows, found in problem.team.collect(visit, problem.chunks(low, data.usable)):
        odds[rows] = found
    return odds


def find_lumps(sweep: Sweep) -> None:
    """Let clutter be a lump from now on, if ordinary particles are clearly more than that."""
    odds = lump_odds(sweep.problem, sweep.variables)
    ordinary = np.median(odds[sweep.training]) < _GLOBULAR * mean_score(sweep)
    sweep.variables.lumps = odds if ordinary else odds[:0]
