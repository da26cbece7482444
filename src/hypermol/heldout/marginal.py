"""What a fitted molecule says of any images: their predictions, and how probable each one is.

All that particles share is held, and so are their poses. States, contrast and being junk are
integrated out: the last two exactly, and the states by importance sampling from the conditionals
that a short chain of each particle's own meets.
"""

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import logsumexp

from hypermol.arrays import Array
from hypermol.blocks.contrast import clutter_odds
from hypermol.blocks.protocol import ChunkUpdate
from hypermol.imaging.planes import energy_by_image
from hypermol.posterior.likelihood import choose, overlaps, particle_odds
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.variables import STILL

_TEMPER = 0.7  # of the evidence in a proposal, which must be wider than the posterior
_PRIOR_SHARE = 0.05  # of a proposal on a grid, so that no cell is out of reach


def _proposed(update: ChunkUpdate, name: str) -> tuple[Array, Array]:
    """Values of one state, and the logarithm (n,) of their prior over their proposal's density."""
    state, rng = update.molecule.variables.states[name], update.rng
    if isinstance(state, GridState):
        shares = (1 - _PRIOR_SHARE) * update.posteriors[name] + _PRIOR_SHARE * state.prior
        cells = choose(shares, rng)
        return cells, np.log(state.prior[cells] / shares[np.arange(len(cells)), cells])
    seen = update.evidence[name].scaled(np.full(len(update.images), _TEMPER))
    values, _, total = state.condition(seen, rng)
    return values, total - np.vecdot(values, seen.linear - np.matvec(seen.gram, values) / 2)


@dataclass(frozen=True)
class Weigh:
    """Note "odds": of each image as a particle against an empty one, from so many proposals."""

    tries: int

    def step(self, update: ChunkUpdate) -> None:
        molecule, variables, odds = update.molecule, update.molecule.variables, []
        names = [name for name in variables.states if name != STILL]
        for _ in range(self.tries if names else 1):
            batch, ratio = update.batch, np.zeros(len(update.images))
            for name in names:
                values, more = _proposed(update, name)
                batch, ratio = batch.at(name, values), ratio + more
            seen = overlaps(update.images, molecule.predict(replace(batch)))
            odds.append(particle_odds(*seen, variables.contrast_sd)[0] + ratio)
        update.notes["odds"] = logsumexp(odds, 0) - np.log(len(odds))


class NoteJunk:
    """Note the log-density of each image if it is "empty", and its odds of being "clutter"."""

    def step(self, update: ChunkUpdate) -> None:
        batch, images = update.batch, update.images
        gain = np.broadcast_to(batch.gain, batch.transfer.shape)[:, : len(batch.index)]
        volume = batch.summed(np.log(gain.astype(float) ** 2 / (2 * np.pi)).sum(1))
        energy = energy_by_image(images.reshape(-1, 2, images.shape[-1]), np.ones_like(batch.k[0]))
        update.notes["empty"] = volume - batch.summed(energy) / 2
        update.notes["clutter"] = clutter_odds(update)


def log_likelihoods(odds: Array, empty: Array, clutter: Array, kinds: Array) -> Array:
    """(n,) from several sweeps' odds (T, n), and the prior's shares of the three kinds of image."""
    choices = np.stack([logsumexp(odds, 0) - np.log(len(odds)), 0 * clutter, clutter], 1)
    return empty + logsumexp(choices, 1, b=kinds)
