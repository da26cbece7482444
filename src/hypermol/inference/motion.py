"""Draws of a knob that moves its part, and so needs a slice for every value that is tried."""

from dataclasses import replace

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.planes import subtract
from hypermol.inference.molecule import Batch, Molecule, inner
from hypermol.inference.states import choose, log_prior, normalise

_TRIES = 8


def candidates(shape: tuple[int, ...], cells: Array, rng: np.random.Generator) -> Array:
    """Cells (n, tries) in a row through each particle's own, the ends of the range joined.

    Every cell of such a row is as likely to have given it, so a Gibbs draw within it is valid. The
    widest spacing spans the whole range.
    """
    axis = int(rng.integers(len(shape)))
    length, index = shape[axis], [own[:, None] for own in np.unravel_index(cells, shape)]
    tries = min(_TRIES, length)
    spacings = np.minimum([1, 2, max(length // tries, 1)], max(length // tries, 1))
    spacing = rng.choice(spacings, (len(cells), 1), p=[0.4, 0.4, 0.2])
    steps = np.arange(tries) - rng.integers(tries, size=(len(cells), 1))
    index[axis] = (index[axis] + spacing * steps) % length
    return np.ravel_multi_index(np.broadcast_arrays(*index), shape)


def draw_along_path(
    molecule: Molecule,
    index: int,
    batch: Batch,
    images: Array,
    prediction: Array,
    informed: Array,
    rng: np.random.Generator,
) -> tuple[Array, Array]:
    """Update dial `index` and the prediction. Images that are not `informed` (n,) say nothing.

    Gives the probabilities (n, G) that were drawn from, and how much of the log-likelihood (n,) is
    owed to this part.
    """
    dial, particles = molecule.problem.dials[index], batch.particles
    contrast, count = particles.contrast, len(images)
    molecule.add(dial.part, batch, prediction, -molecule.weights(dial.part, particles))
    rest = subtract(images, prediction, contrast)
    tried = candidates(dial.space.shape, particles.cells[:, index], rng)
    scores = np.empty(tried.shape)
    trial = replace(batch, particles=replace(particles, cells=particles.cells.copy()))
    for column, cells in enumerate(tried.T):
        trial.particles.cells[:, index], own = cells, batch.blank()
        molecule.add(dial.part, trial, own)
        scores[:, column] = contrast * inner(own, rest) - contrast**2 * inner(own, own) / 2
    prior = np.take_along_axis(log_prior(molecule, index, particles), tried, 1)
    shares = normalise(scores * informed[:, None] + prior)[0]
    particles.cells[:, index] = tried[np.arange(count), choose(shares, rng)]
    molecule.add(dial.part, batch, prediction)
    probabilities = np.zeros((count, len(dial.space.grid)))
    np.put_along_axis(probabilities, tried, shares, 1)
    return probabilities, np.vecdot(shares, scores)
