"""Small places where the residuals vary. A look at the whole molecule would lose them in its noise.

The map is cut into small lumps, and each is asked alone whether the images have more or less of it.
"""

import logging
from dataclasses import replace
from functools import partial

import numpy as np
from scipy.spatial import KDTree

from hypermol.arrays import Array
from hypermol.imaging.planes import subtract
from hypermol.model.seeds import cluster
from hypermol.observed.chunks import Chunk
from hypermol.posterior.batch import Batch, by_exposure
from hypermol.posterior.fit import Fit
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.problem import Problem
from hypermol.warmup.starts.look import FAINTEST, Look, plain_problem

log = logging.getLogger(__name__)

_VOXELS, _MOST = 27, 320  # in a lump, and lumps: one as large as a ligand would hold a part of it
_BLOCK = 8  # lumps that the kernels take at once
_SURE = 5.0  # standard errors, for the most of so many
_PEERS = 0.6  # of the highest excess: lumps with less lie only in front of it, or behind


def _labels(look: Look, allowed: Array) -> Array:
    """(m, m, m) each voxel's lump, from 0, or -1 in the solvent and where none is allowed."""
    inside, labels = allowed & (look.mean > FAINTEST * look.mean.max()), np.full(allowed.shape, -1)
    if inside.any():
        points = look.grid.points(inside)
        centres = cluster(points, np.ones(len(points)), min(len(points) // _VOXELS + 1, _MOST))[0]
        labels[inside] = KDTree(centres).query(points)[1]
    return labels


def restless(problem: Problem, fit: Fit, look: Look, allowed: Array, least: float) -> Array:
    """(m, m, m) the density of the lumps that vary most, if a part there could gain `least`."""
    fitted, labels = Molecule(problem.of(fit.model), fit.variables), _labels(look, allowed)
    plain, slight = plain_problem(problem, look.consensus.model), np.sqrt(least) / 2
    rows = np.random.default_rng(0).permutation(look.rows[look.training])
    rows, count = rows[: int(2 * (_SURE / slight) ** 2)], labels.max() + 1  # enough to tell that
    if not len(rows) or not count:
        return 0 * look.mean
    chunks, opened = problem.chunks(fit.variables, rows), dict[int, tuple[Batch, Array]]()

    def visit(molecule: Molecule, chunk: Chunk) -> Array:
        if chunk.number not in opened:
            batch, images = fitted.open(chunk)
            left = subtract(images, fitted.predict(batch), batch.particles.contrast)
            opened[chunk.number] = replace(batch), by_exposure(left)
        batch, left = opened[chunk.number]
        terms = molecule.projector(0).statistics(molecule.viewpoint(0, batch), left)
        linear, gram = map(batch.summed, terms)
        return linear**2 / (gram.diagonal(0, 1, 2) + 1e-30)

    means = []
    for block in np.arange(-(-count // _BLOCK) * _BLOCK).reshape(-1, _BLOCK, 1, 1, 1):
        lumps = (look.mean * (labels == block)).astype(np.float32)
        each = partial(visit, Molecule(plain, look.consensus.variables, [lumps]))
        means += list(np.concatenate(problem.team.collect(each, chunks)).mean(0))
    excess = means[:count] - np.median(means[:count])
    log.debug("lumps vary beyond the others by %s", np.sort(excess)[:-6:-1].round(2))
    enough = max(_SURE * np.sqrt(2 / len(rows)), _PEERS * excess.max())
    return look.mean * np.isin(labels, np.flatnonzero(excess > enough))
