"""The pass over the images, and the particle blocks that add up what shared blocks need."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.protocol import Outcome, ParticleBlock, Sweep, Totals, Visit
from hypermol.imaging.planes import add_noise, energy_by_pixel
from hypermol.observed.chunks import Chunk
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.variables import CLUTTER


@dataclass(frozen=True)
class Pass:
    """Take some rows through the blocks. Given what is shared, particles are independent."""

    rows: Array
    blocks: Sequence[ParticleBlock]

    def step(self, sweep: Sweep) -> Outcome:
        problem, now, found = sweep.problem, sweep.now, []
        molecule, training = Molecule(problem, now), np.zeros(len(problem.data.flags), bool)
        training[sweep.training] = True

        def visit(chunk: Chunk, totals: Totals) -> None:
            own = Visit(
                totals, *molecule.open(chunk), training[chunk.rows], now.rng(0, chunk.number)
            )
            outcomes = [outcome for block in self.blocks if (outcome := block.step(own))]
            particles = own.batch.particles
            notes = own.notes | {("gain", name): gain for name, gain in own.gains.items()}
            moved = particles if problem.free_poses else particles.without_poses()
            found.append((chunk.number, {"rows": chunk.rows} | notes, moved, outcomes))

        chunks, peers = problem.chunks(now, self.rows), problem.team.peers
        sweep.totals = problem.team.accumulate(visit, chunks, lambda: Totals(molecule))
        vars(sweep).pop("gradient", None)
        pieces: list[dict[Any, Array]] = [sweep.notes] if sweep.notes else []
        for _, notes, particles, outcomes in sorted(
            (piece for own in peers.gather(found) for piece in own), key=lambda piece: piece[0]
        ):
            now.particles.put(notes["rows"], particles)
            pieces.append(notes)
            for outcome in outcomes:
                sweep.outcomes[outcome.changed].append(outcome)
        sweep.notes = {key: np.concatenate([own[key] for own in pieces]) for key in pieces[0]}
        sums = peers.total(np.sum([np.c_[own.images, own.misfit] for own in sweep.totals], 0))
        sweep.images, sweep.misfit = sweep.images + sums[:, 0], sweep.misfit + sums[:, 1:]
        return Outcome("particles")


class SumMisfit:
    """Add up the misfit's power by shell, over the images that are not clutter."""

    def step(self, visit: Visit) -> None:
        now, data, group = visit.molecule.now, visit.molecule.problem.data, visit.batch.chunk.group
        counted = visit.training & (visit.batch.particles.kind != CLUTTER)
        power = data.by_shell(energy_by_pixel(visit.residual, counted), now.band)
        visit.totals.misfit[group] += power * now.noise[group, : now.band] / 2
        visit.totals.images[group] += counted.sum()


@dataclass(frozen=True)
class Perturb:
    """Add fresh noise to the misfit, which turns solving for the channels into drawing them."""

    size: float = 1.0  # over the images' own

    def step(self, visit: Visit) -> None:
        add_noise(visit.residual, visit.rng, self.size)


@dataclass(frozen=True)
class Backproject:
    """Add up the log-likelihood's gradient by the channels, and by the `pushed` bodies' motions."""

    pushed: Collection[int] = ()

    def step(self, visit: Visit) -> None:
        contrast = visit.batch.particles.contrast * visit.informed * visit.training
        visit.totals.backprojection.add(visit.batch, visit.residual, contrast, self.pushed)
