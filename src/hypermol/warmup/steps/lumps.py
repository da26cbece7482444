"""How well each image is explained by a featureless lump, such as a crystal of ice.

A free pose puts some domain of the molecule on such a lump, which then passes for a particle. Lumps
are alike, so they go on to take over a knob. As a kind of clutter they have a better explanation.
"""

from dataclasses import replace

import numpy as np
from scipy.spatial import KDTree

from hypermol.arrays import Array
from hypermol.blocks.protocol import Sweep
from hypermol.observed.chunks import Chunk
from hypermol.posterior.batch import Batch, by_exposure, open_batch, read_images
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


def _line(size: float) -> Array:
    return _STEP * size * np.arange(-int(_REACH / _STEP / size), int(_REACH / _STEP / size) + 1)


def _places(size: float, axes: int = 2) -> Array:
    """(T, axes) in boxes."""
    places = np.stack(np.meshgrid(*[_line(size)] * axes), -1).reshape(-1, axes)
    return places[np.linalg.norm(places, axis=1) <= _REACH]


def _through_tilts(batch: Batch, along: Array, size: float) -> Array:
    """Sums (n, S) over a particle's tilts, at places in space, of values (n E, T) at `_places`."""
    assert batch.stage is not None
    square = np.stack(np.meshgrid(*[_line(size)] * 2, indexing="ij"), -1).reshape(-1, 2)
    nearest = KDTree(_places(size)).query(square)[1].reshape(len(_line(size)), -1)
    cells = (batch.stage[:, :2] @ _places(size, 3).T).astype(np.float32) / (_STEP * size)
    x, y = (np.rint(cells).astype(int) + len(nearest) // 2).clip(0, len(nearest) - 1).swapaxes(0, 1)
    return batch.summed(np.take_along_axis(along, nearest[x, y], 1))


def lump_odds(problem: Problem, variables: Variables) -> Array:
    """(N,) log-odds against an empty image, at the best size, place and positive amplitude."""
    data, low = problem.data, replace(variables, band=min(variables.band, _BAND))
    index = data.lattice.index[: data.lattice.count(low.band)]
    shapes = np.exp(-2 * np.pi**2 * np.outer(_SIZES**2, np.square(index).sum(1))).astype(np.float32)
    phases = (2 * np.pi * index @ _places(size).T for size in _SIZES)
    waves = [np.r_[np.cos(phase), np.sin(phase)].astype(np.float32) for phase in phases]

    def visit(chunk: Chunk) -> tuple[Array, Array]:
        batch, each = open_batch(problem, low, chunk), []
        images = by_exposure(read_images(data, batch))[..., : len(index)]
        for size, shape, wave in zip(_SIZES, shapes, waves, strict=True):
            seen = batch.transfer[:, : len(index)] * shape
            lengths = np.sqrt(batch.summed(np.square(seen).sum(1, keepdims=True)))
            seen /= batch.spread(lengths) + 1e-30
            along = (images * seen[:, None]).reshape(len(images), -1) @ wave
            along = along if batch.stage is None else _through_tilts(batch, along, size)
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
