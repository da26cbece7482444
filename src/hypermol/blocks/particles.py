"""The pass over the images, and the particle blocks that add up what shared blocks need."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.protocol import ChunkUpdate, Outcome, ParticleBlock, Sweep, Totals
from hypermol.imaging.planes import add_noise, energy_by_pixel
from hypermol.observed.chunks import Chunk
from hypermol.posterior.batch import by_exposure
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.problem import Problem
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import CLUTTER, Variables

_MOSTLY = 0.9  # of a chunk. If fewer of its images count, it pays to copy those out


@dataclass(frozen=True)
class Pass:
    """Take some rows through the blocks. Given what is shared, particles are independent."""

    rows: Array
    blocks: Sequence[ParticleBlock]

    def notes(self, problem: Problem, variables: Variables) -> dict[Any, Array]:
        """Make the pass by itself, and give what its blocks have noted."""
        self.step(sweep := Sweep(problem, variables, self.rows))
        return sweep.notes

    def step(self, sweep: Sweep) -> Outcome:
        problem, variables, found = sweep.problem, sweep.variables, []
        molecule, training = Molecule(problem, variables), np.zeros(len(problem.data.flags), bool)
        training[sweep.training] = True

        def visit(chunk: Chunk, totals: Totals) -> None:
            update = ChunkUpdate(
                totals,
                *molecule.open(chunk),
                training[chunk.rows],
                variables.rng(Stream.PARTICLES, chunk.number),
            )
            outcomes = [outcome for block in self.blocks if (outcome := block.step(update))]
            particles = update.batch.particles
            notes = update.notes | {("gain", name): gain for name, gain in update.gains.items()}
            moved = particles if problem.free_poses else particles.without_poses()
            found.append((chunk.number, {"rows": chunk.rows} | notes, moved, outcomes))

        chunks, peers = problem.chunks(variables, self.rows), problem.team.peers
        sweep.totals = problem.team.accumulate(visit, chunks, lambda: Totals(molecule))
        vars(sweep).pop("gradient", None)
        pieces: list[dict[Any, Array]] = [sweep.notes] if sweep.notes else []
        for _, notes, particles, outcomes in sorted(
            (piece for from_rank in peers.gather(found) for piece in from_rank),
            key=lambda piece: piece[0],
        ):
            variables.particles.put(notes["rows"], particles)
            pieces.append(notes)
            for outcome in outcomes:
                sweep.outcomes[outcome.changed].append(outcome)
        sweep.notes = {
            key: np.concatenate([chunk_notes[key] for chunk_notes in pieces]) for key in pieces[0]
        }
        sums = peers.total(np.sum([np.c_[share.images, share.misfit] for share in sweep.totals], 0))
        sweep.images, sweep.misfit = sweep.images + sums[:, 0], sweep.misfit + sums[:, 1:]
        return Outcome("particles")


class SumMisfit:
    """Add up the misfit's power by shell, over the images that are not clutter."""

    def step(self, update: ChunkUpdate) -> None:
        batch, data = update.batch, update.molecule.problem.data
        noise, band = update.molecule.variables.noise, update.molecule.variables.band
        counted = batch.spread(update.training & (batch.particles.kind != CLUTTER))
        groups = data.exposures.noise_group[batch.exposures.ravel()]
        for group in np.unique(groups):
            chosen = counted & (groups == group)
            power = data.by_shell(energy_by_pixel(by_exposure(update.residual), chosen), band)
            update.totals.misfit[group] += power * noise[group, :band] / 2
            update.totals.images[group] += chosen.sum()


@dataclass(frozen=True)
class Perturb:
    """Add fresh noise to the misfit, which turns solving for the channels into drawing them."""

    size: float = 1.0  # over the images' own

    def step(self, update: ChunkUpdate) -> None:
        add_noise(by_exposure(update.residual), update.rng, self.size)


@dataclass(frozen=True)
class Backproject:
    """Add up the log-likelihood's gradient by the channels, and by the `pushed` bodies' motions."""

    pushed: Collection[int] = ()

    def step(self, update: ChunkUpdate) -> None:
        contrast = update.batch.particles.contrast * update.informed * update.training
        batch, residual, rows = update.batch, update.residual, np.flatnonzero(contrast)
        if 0 < len(rows) < _MOSTLY * len(contrast):
            batch, residual, contrast = batch.take(rows), residual[rows], contrast[rows]
        update.totals.backprojection.add(batch, residual, contrast, self.pushed)
