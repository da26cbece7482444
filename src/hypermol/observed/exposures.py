"""A particle's exposures: the images that show it, all in one pose and one state."""

from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Self

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.transfer import fading, transfer_factors
from hypermol.io.particles import Particles

# Tilts of about one strength share a noise spectrum, since the beam changes what lies around a
# particle too. Their strength is what dose and scale leave of a signal at this resolution in Å.
_STRENGTHS, _AT = 6, 15.0


def _strengths(factors: Array) -> Array:
    return factors[:, 6] * np.exp(factors[:, 5::2] @ fading(np.array(_AT**-2)))


@dataclass(frozen=True)
class Exposures:
    """M of them, of N particles. Those of one particle are neighbours in the table."""

    owner: Array  # (M,) the particle's row, ascending
    image: Array  # (M,) where its pixels are in the cache
    stage: Array | None  # (M, 3, 3) from the particle's pose to the image's; None if they are one
    factors: Array  # (M, 8) of the CTF, the dose included
    noise_group: Array  # (M,) which row of the noise's power it has
    weight: Array | None = None  # (M,) the deviation of that noise over its own; None if 1

    @classmethod
    def of_particles(cls, particles: Particles, ranks: int = 1) -> Self:
        """All that the input lists. An image is cached by the rank that visits its particle."""
        if (tilts := particles.tilts) is None:
            rows = np.arange(len(particles), dtype=np.int32)
            factors = transfer_factors(
                particles.defocus, particles.phase_shift, particles.bfactor, particles.ctf_scale
            )
            return cls(rows, rows, None, factors, particles.group)
        factors = transfer_factors(
            tilts.defocus, tilts.phase_shift, tilts.bfactor, tilts.ctf_scale, tilts.dose
        )
        image = np.zeros(len(tilts), np.int64)
        for rank in range(ranks):
            own = np.flatnonzero(tilts.owner % ranks == rank)
            image[own] = rank + ranks * np.arange(len(own))
        strength = _strengths(factors)
        grade = np.digitize(strength, np.quantile(strength, np.arange(1, _STRENGTHS) / _STRENGTHS))
        groups = np.unique(particles.group[tilts.owner] * _STRENGTHS + grade, return_inverse=True)
        return cls(tilts.owner, image, tilts.stage, factors, groups[1])

    @cached_property
    def counts(self) -> Array:
        """(N,) how many each particle has."""
        return np.bincount(self.owner).astype(np.int32)

    @cached_property
    def firsts(self) -> Array:
        """(N,) each particle's first."""
        return self.counts.cumsum() - self.counts

    def of(self, rows: Array) -> Array:
        """(n, E) those of some particles, which must have equally many."""
        return self.firsts[rows, None] + np.arange(self.counts[rows[0]] if len(rows) else 1)

    def only(self, kept: Array) -> Self:
        """Those that are `kept` (M,), among which is one of every particle."""
        columns = {field.name: getattr(self, field.name) for field in fields(self)}
        return replace(self, **{k: v[kept] for k, v in columns.items() if v is not None})

    def strongest(self, share: float) -> Self:
        """The fewest of each particle's that hold a share of what all of them tell."""
        if self.stage is None:
            return self
        power = np.square(_strengths(self.factors), dtype=float) + 1e-9
        order = np.lexsort((-power, self.owner))
        before = power[order].cumsum() - power[order]
        before -= before[self.firsts][self.owner]
        kept = np.zeros(len(order), bool)
        kept[order] = before < share * np.bincount(self.owner, power)[self.owner]
        return self.only(kept)

    def weighted(self, chosen: Array, values: Array) -> Array:
        """Values (n, ...) of some of them (n,), times their weights."""
        if self.weight is None:
            return values
        return values * self.weight[chosen].reshape(-1, *[1] * (values.ndim - 1))

    def rotations(self, chosen: Array, of_particles: Array) -> Array:
        """(n, 3, 3) of some of them (n,), given all particles' (N, 3, 3)."""
        rotations = of_particles[self.owner[chosen]]
        return rotations if self.stage is None else self.stage[chosen] @ rotations

    def origins(self, chosen: Array, of_particles: Array) -> Array:
        """(n, 2) of some of them (n,), given all particles' (N, 2), or (N, 3) with a stage."""
        origins = of_particles[self.owner[chosen]]
        return origins if self.stage is None else np.matvec(self.stage[chosen, :2], origins)
