"""Each particle's defocus, as an offset from the input's under a normal prior; and that prior.

At high resolution the conditional has side modes, where the CTF's rings are out by one. So a
proposal is drawn from all of it, as `FocusCurves` approximates it, whatever the present offset.
"""

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.protocol import ChunkUpdate, Outcome, Sweep
from hypermol.posterior.batch import transfer_at
from hypermol.posterior.defocus import FocusCurves, adjustable, without_ctf
from hypermol.posterior.likelihood import choose, log_likelihood, normalise, overlaps
from hypermol.posterior.streams import Stream

SD_PRIOR = 2.0, 300.0  # inverse gamma on the offsets' variance: its weight, and a typical sd in Å
_CELLS, _REACH = 128, 4.5  # of a proposal, and how far they go either way, in the prior's sd
_STEP = 2 * _REACH / _CELLS
CENTRES = _STEP * (np.arange(_CELLS) + 0.5) - _REACH
_BLIND = 0.02  # share of proposals that are the prior's, so that every offset can be left again


def cell_shares(curves: FocusCurves, sd: float, informed: Array) -> Array:
    """(n, cells) the conditional of the offset, at `sd` times the `CENTRES`."""
    return normalise(curves.at(sd * CENTRES) * informed[:, None] - CENTRES**2 / 2)[0]


def _log_proposal(shares: Array, standard: Array) -> Array:
    """Its log-density (n,) over the prior's, at offsets (n,) in units of the prior's sd."""
    cells = np.floor((standard + _REACH) / _STEP).astype(int)
    cell_share = shares[np.arange(len(cells)), cells.clip(0, _CELLS - 1)] * (abs(standard) < _REACH)
    over_prior = (
        cell_share / _STEP * np.sqrt(2 * np.pi) * np.exp(np.minimum(standard**2, _REACH**2) / 2)
    )
    return np.log(_BLIND + (1 - _BLIND) * over_prior)


class Defocus:
    """An exact Metropolis-Hastings step. It comes first, and its projection serves the others."""

    def step(self, update: ChunkUpdate) -> Outcome | None:
        molecule, batch, rng = update.molecule, update.batch, update.rng
        data, particles, sd = molecule.problem.data, batch.particles, molecule.variables.defocus_sd
        if not adjustable(data.particles, np.array([batch.chunk.group]))[0]:
            return None
        plain, count = without_ctf(molecule, batch), len(update.images)
        curves = FocusCurves.of(molecule, batch, update.images, plain)
        shares = cell_shares(curves, sd, update.informed)
        guided = CENTRES[choose(shares, rng)] + _STEP * rng.uniform(-0.5, 0.5, count)
        tried = sd * np.where(rng.random(count) < _BLIND, rng.standard_normal(count), guided)
        transfer = transfer_at(data, batch.chunk, molecule.variables.band, batch.gain, tried)

        def weight(offsets: Array, prediction: Array) -> Array:
            fit = log_likelihood(*overlaps(update.images, prediction), particles.contrast)
            return fit * update.informed - _log_proposal(shares, offsets / sd)

        new, old = plain * transfer[:, None], plain * batch.transfer[:, None]
        kept = np.log(rng.random(count)) > weight(tried, new) - weight(particles.defocus, old)
        tried[kept], transfer[kept], new[kept] = (
            particles.defocus[kept],
            batch.transfer[kept],
            old[kept],
        )
        particles.defocus[:], batch.transfer, batch.viewpoints = tried, transfer, {}
        update.predict(new)
        return Outcome("defocus", 1 - float(kept.mean()))


class DefocusSpread:
    """An exact draw of the offsets' standard deviation."""

    def step(self, sweep: Sweep) -> Outcome:
        variables, particles, (weight, typical) = (
            sweep.variables,
            sweep.problem.data.particles,
            SD_PRIOR,
        )
        rows = sweep.training[adjustable(particles, particles.group[sweep.training])]
        squares = weight * typical**2 + np.sum(variables.particles.defocus[rows] ** 2)
        variables.defocus_sd = float(
            np.sqrt(squares / variables.rng(Stream.DEFOCUS_SPREAD).chisquare(weight + len(rows)))
        )
        return Outcome("defocus")
