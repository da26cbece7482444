"""A knob on a grid that moves its part, and so needs an image for every value that is tried."""

from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.protocol import ChunkUpdate, Outcome
from hypermol.blocks.shapes import cell_log_prior, grid_of
from hypermol.imaging.planes import subtract
from hypermol.posterior.likelihood import choose, log_likelihood, normalise, overlaps
from hypermol.posterior.placements.protocol import Placement
from hypermol.posterior.states.grid import GridState

_TRIES, _WIDE = 8, 32  # cells, each of which costs a slice


def usual_spacing(state: GridState, placement: Placement) -> int:
    """The cells that one image leaves a knob open by, so that a row spans its whole posterior."""
    count, size = placement.parameters.shape
    if len(state.space.axes) > 1 or placement.moments.shape != (count * size,) * 2:
        return 2
    amplitudes = state.amplitudes(np.arange(len(state.functions)), count)
    gram = np.einsum("jajb->ab", placement.moments.reshape(count, size, count, size))
    steps = np.diff(amplitudes @ placement.parameters, axis=0)
    information = np.median(np.vecdot(steps @ gram, steps)) / (state.prior @ amplitudes**2).sum()
    return int(np.clip(np.rint((information + 1e-9) ** -0.5), 1, len(amplitudes)))


def candidates(
    shape: tuple[int, ...],
    cells: Array,
    rng: np.random.Generator,
    wide: bool = False,
    usual: int = 2,
) -> Array:
    """Cells (n, tries) in a row through each particle's own, the ends of the range joined.

    Every cell of such a row is as likely to have given it, so a Gibbs draw within it is valid. Most
    have the `usual` spacing. The widest spans the whole range, as does a `wide` row, of more cells.
    """
    axis = int(rng.integers(len(shape)))
    length, index = shape[axis], [line[:, None] for line in np.unravel_index(cells, shape)]
    tries = min(_WIDE if wide else _TRIES, length)
    spacings = np.clip([1, usual, length // _WIDE, length], 1, length // tries)
    spacing = (
        spacings[-1] if wide else rng.choice(spacings, (len(cells), 1), p=[0.15, 0.55, 0.15, 0.15])
    )
    steps = np.arange(tries) - rng.integers(tries, size=(len(cells), 1))
    index[axis] = (index[axis] + spacing * steps) % length
    return np.ravel_multi_index(np.broadcast_arrays(*index), shape)


@dataclass(frozen=True)
class AlongPath:
    """A Gibbs draw among the `candidates`."""

    name: str
    wide: bool = False

    def step(self, update: ChunkUpdate) -> Outcome:
        molecule, batch, name = update.molecule, update.batch, self.name
        part, state, contrast = (
            molecule.variables.owner(name),
            grid_of(update, name),
            batch.particles.contrast,
        )
        moved = molecule.variables.dependents(name)
        rest = subtract(update.images, update.without(*moved), contrast)
        usual = usual_spacing(
            state, molecule.variables.bodies[molecule.variables.parts[part].body].placement
        )
        cells = batch.particles.states[name]
        tried = candidates(state.space.shape, cells, update.rng, self.wide, usual)
        trials = (molecule.predict(batch.at(name, column), moved) for column in tried.T)
        scores = np.stack([log_likelihood(*overlaps(rest, trial), contrast) for trial in trials], 1)
        prior = np.take_along_axis(cell_log_prior(update, name), tried, 1)
        shares = normalise(scores * update.informed[:, None] + prior)[0]
        chosen = tried[np.arange(len(tried)), choose(shares, update.rng)]
        batch.particles.states[name] = chosen.astype(np.int16)
        posterior = update.posteriors[name] = np.zeros(
            (len(tried), len(state.functions)), np.float32
        )
        np.put_along_axis(posterior, tried, shares, 1)
        update.gains[name] = np.vecdot(shares, scores)  # against the part being absent
        return Outcome("states")
