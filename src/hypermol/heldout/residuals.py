"""What the model leaves of a sample of the images, at a low band.

Were the model right, one posterior draw would leave white noise. A posterior mean would not: it
leaves too little along the model's own directions.
"""

from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np

from hypermol.arrays import Array
from hypermol.heldout.predict import nuisance_images
from hypermol.imaging.backend import Backend, View
from hypermol.imaging.planes import subtract
from hypermol.observed.chunks import Chunk
from hypermol.posterior.batch import by_exposure, open_batch, read_images
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.problem import Problem
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import Variables

_ROWS = 4000  # which tell a variance to 2 %
_IMAGES = 20_000  # of a tilt series, as they are all kept at once
_BAND = 14  # shells: enough to show a domain move
_NUISANCES = 3  # as many as `nuisance_images` gives besides the pose's


@dataclass(frozen=True)
class Residuals:
    """Of n particles of one optics group, with noise where pose, contrast or defocus matter."""

    images: Array  # (m, 2, P) whitened: the exposures of one particle after another
    view: View  # its frames are plain rotations, and its transfer includes the contrast
    places: Array  # (n,) in the sample, whose order is random
    backend: Backend
    counts: Array  # (n,) of their exposures

    def summed(self, values: Array) -> Array:
        """(n, ...) the sums of values (m, ...) over each particle's exposures."""
        return np.add.reduceat(values, self.counts.cumsum() - self.counts)


def _refilled(misfit: Array, nuisance: Array, noise: Array) -> Array:
    """The misfit (n, 2, P), with noise (n, K) for its part along the nuisances (n, K, 2, P)."""
    rows, flat = nuisance.reshape(*noise.shape, -1), misfit.reshape(len(misfit), -1)
    gram, unit = (rows @ rows.mT).astype(float), np.eye(noise.shape[1])
    gram = gram * (1 + 1e-4 * unit) + 1e-20 * unit
    change = np.matvec(np.linalg.cholesky(gram), noise) - np.matvec(rows, flat)
    weights = np.linalg.solve(gram, change[..., None]).astype(np.float32)
    return misfit + (weights.mT @ rows).reshape(misfit.shape)


def sample_residuals(problem: Problem, variables: Variables) -> list[Residuals]:
    """By optics group, at the chain's present draw and without junk. Every process gets all."""
    data, rng, molecule = (
        problem.data,
        variables.rng(Stream.RESIDUALS),
        Molecule(problem, variables),
    )
    rows = variables.members(data.usable)
    rows = rng.permutation(rows[np.unique(data.image[rows], return_index=True)[1]])[:_ROWS]
    rows = rows[data.exposures.counts[rows].cumsum() <= _IMAGES]
    noise = rng.standard_normal((len(rows), _NUISANCES + variables.particles.pose_size))
    place = np.zeros(len(data.flags), int)
    place[rows], low = np.arange(len(rows)), replace(variables, band=min(variables.band, _BAND))

    def visit(chunk: Chunk) -> tuple[Array, ...]:
        batch = open_batch(problem, low, chunk)
        particles, nuisance = batch.particles, nuisance_images(molecule, batch)
        misfit = subtract(read_images(data, batch), nuisance[:, 0], particles.contrast)
        misfit = _refilled(misfit, nuisance, noise[place[chunk.rows]])
        transfer = batch.transfer * batch.spread(particles.contrast)[:, None].astype(np.float32)
        rotations, origins = batch.poses()
        return batch.spread(chunk.rows), by_exposure(misfit), rotations, -origins, transfer

    pieces, groups = defaultdict(list), []
    for piece in problem.team.collect(visit, problem.chunks(low, rows, bulk=3)):
        pieces[int(data.particles.group[piece[0][0]])].append(piece)
    for group in sorted(pieces):
        members, *arrays = map(np.concatenate, zip(*pieces.pop(group), strict=True))
        order = np.argsort(members, kind="stable")
        images, *seen = (array[order].astype(np.float32, copy=False) for array in arrays)
        view = View(data.transfer(group, low.band).k, *seen)
        members, counts = np.unique(members, return_counts=True)
        groups.append(Residuals(images, view, place[members], problem.backend, counts))
    return groups
