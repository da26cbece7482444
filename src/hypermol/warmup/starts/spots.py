"""Small places where the residuals vary. A look at the whole molecule would lose them in its noise.

The map is cut into small lumps, and each is asked alone whether the images have more or less of it.
"""

import logging

import numpy as np
from scipy.ndimage import binary_dilation

from hypermol.arrays import Array
from hypermol.imaging.planes import subtract
from hypermol.model.seeds import cluster
from hypermol.observed.chunks import Chunk
from hypermol.posterior.batch import by_exposure
from hypermol.posterior.fit import Fit
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.problem import Problem
from hypermol.warmup.starts.look import FAINTEST, Look

log = logging.getLogger(__name__)

_LUMPS, _BLOCK = 96, 8  # each of about 1 % of the mass; the kernels take eight at once
_SURE = 5.0  # standard errors, for the most of so many
_PEERS = 0.6  # of the highest excess: lumps with less lie only in front of it, or behind


def _lumps(look: Look, allowed: Array) -> Array:
    """(J, m, m, m) pieces of the mean map, where that is allowed."""
    inside = allowed & (look.mean > FAINTEST * look.mean.max())
    lumps = np.zeros((_LUMPS, *inside.shape), np.float32)
    if inside.any():
        points = look.grid.points(inside)
        centres = cluster(points, np.ones(len(points)), _LUMPS)[0]
        nearest = np.square(points - centres[:, None]).sum(-1).argmin(0)
        lumps[nearest, *np.nonzero(inside)] = look.mean[inside]
    return lumps


def restless(problem: Problem, fit: Fit, look: Look, allowed: Array, least: float) -> Array:
    """(m, m, m) bool: about the lumps that vary most, if a part there could gain `least`."""
    fitted, lumps = Molecule(problem.of(fit.model), fit.variables), _lumps(look, allowed)
    plain = problem.of(look.consensus.model).without_code()
    blocks = np.split(lumps, _LUMPS // _BLOCK)
    molecules = [Molecule(plain, look.consensus.variables, [block]) for block in blocks]

    def visit(chunk: Chunk) -> Array:
        batch, images = fitted.open(chunk)
        left = by_exposure(subtract(images, fitted.predict(batch), batch.particles.contrast))
        viewpoint = molecules[0].viewpoint(0, batch.take(np.arange(len(images))))
        terms = [molecule.projector(0).statistics(viewpoint, left) for molecule in molecules]
        linear = batch.summed(np.hstack([linear for linear, _ in terms]))
        energy = batch.summed(np.hstack([gram.diagonal(0, 1, 2) for _, gram in terms]))
        return linear**2 / (energy + 1e-30)

    rows, held = look.rows[look.training], lumps.any((1, 2, 3))
    if not len(rows) or not held.any():
        return np.zeros_like(allowed)
    squares = np.concatenate(problem.team.collect(visit, problem.chunks(fit.variables, rows)))
    excess = squares.mean(0) - np.median(squares.mean(0)[held])
    log.debug("lumps vary beyond the others by %s", np.sort(excess)[:-6:-1].round(2))
    enough = max(_SURE * np.sqrt(2 / len(rows)), np.sqrt(least) / 2, _PEERS * excess.max())
    return binary_dilation(lumps[excess > enough].any(0), iterations=2) & allowed
