"""A block updates some variables given all the others: Gibbs sampling, the paper's section 4.1.

A sweep is a list of blocks. The first is a pass over the images, which is itself a list of
particle blocks; those that follow update what all particles share, from what the pass found.
"""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, Protocol

import numpy as np

from hypermol.arrays import Array
from hypermol.imaging.planes import subtract
from hypermol.posterior.backprojection import Backprojection, gradients
from hypermol.posterior.batch import Batch
from hypermol.posterior.likelihood import Evidence
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import PARTICLE, Variables


class Outcome(NamedTuple):
    """What a step changed, and how it went."""

    changed: str
    acceptance: float | None = None  # of a Metropolis step
    residual: float | None = None  # of a solve, in posterior deviations


class Totals:
    """A share of a pass's sums, which one thread at a time adds to."""

    def __init__(self, molecule: Molecule) -> None:
        self.molecule, groups = molecule, len(molecule.variables.noise)
        self.misfit = np.zeros(
            (groups, molecule.variables.band)
        )  # summed |residual|², not whitened
        self.images = np.zeros(groups)  # in that sum

    @cached_property
    def backprojection(self) -> Backprojection:
        return Backprojection(self.molecule)


class ChunkUpdate:
    """One chunk in a pass, as its particle blocks hand it on."""

    def __init__(
        self, totals: Totals, batch: Batch, images: Array, training: Array, rng: np.random.Generator
    ) -> None:
        self.molecule, self.totals, self.rng = totals.molecule, totals, rng
        self.batch, self.images = batch, images
        self.training = training  # (n,) bool: the others are updated, but inform nothing shared
        self.posteriors: dict[str, Array] = {}  # by state, of the conditionals that were drawn from
        self.scanned: dict[str, Array] = {}  # the same where a scan has told them better
        self.evidence: dict[str, Evidence] = {}  # by state
        self.gains: dict[str, Array] = {}  # by state (n,): log-likelihood against its mean
        self.notes: dict[Any, Array] = {}  # for the `Sweep`, joined with other chunks'
        self.forget()

    @property
    def informed(self) -> Array:
        """(n,) bool: the images that show a particle. Others say nothing of poses and states."""
        return self.batch.particles.kind == PARTICLE

    def prediction(self, *spared: int) -> Array:
        """The images at contrast 1, for blocks to keep current.

        Parts are projected when first needed: those that are `spared` may be `absent` still.
        """
        self.molecule.predict(self.batch, self.absent.difference(spared), self._prediction)
        self.absent.intersection_update(spared)
        return self._prediction

    def without(self, *parts: int) -> Array:
        """The prediction, once some parts have been taken out of it."""
        present, others = set(parts) - self.absent, set(self.molecule.parts) - set(parts)
        if present and len(others - self.absent) <= len(present):  # those are sooner made anew
            self.forget()
        elif present:
            self._prediction -= self.molecule.predict(self.batch, present)
            self.absent |= present
        return self.prediction(*parts)

    def apart(self, *parts: int) -> tuple[Array, Array]:
        """The images of some parts, and the prediction once they have been taken out of it."""
        if not self.absent.isdisjoint(parts):
            return self.molecule.predict(self.batch, parts), self.without(*parts)
        alone, rest = self.molecule.predict(self.batch, parts), self.prediction()
        rest -= alone
        self.absent.update(parts)
        return alone, rest

    def rejoin(self, parts: Collection[int], images: Array) -> None:
        """Put the images of parts that were taken out back into the prediction."""
        self._prediction += images
        self.absent.difference_update(parts)

    def forget(self) -> None:
        """Have all parts projected anew, when they are next needed."""
        self._prediction, self.absent = self.batch.blank(), set(self.molecule.parts)

    def predict(self, prediction: Array) -> None:
        """Take over the images of all parts."""
        self._prediction, self.absent = prediction, set()

    @cached_property
    def residual(self) -> Array:
        """The misfit (n, 2, P), for blocks that come after all updates."""
        contrast = self.batch.particles.contrast * self.informed
        return subtract(self.images, self.prediction(), contrast)


@dataclass
class Sweep:
    """One sweep under way, with what its passes over the images have found."""

    problem: Problem
    variables: Variables
    training: Array  # the rows that inform shared variables
    notes: dict[Any, Array] = field(default_factory=dict)  # "rows" has the order of the others
    misfit: Any = 0  # `Totals.misfit`, and
    images: Any = 0  # `Totals.images`, over all passes
    totals: list[Totals] = field(default_factory=list)  # of the last pass
    outcomes: dict[str, list[Outcome]] = field(default_factory=lambda: defaultdict(list))

    @cached_property
    def gradient(self) -> list[Array]:
        """Per body, the misfit that the last pass back-projected."""
        return gradients([share.backprojection for share in self.totals])

    def evidence(self, name: str) -> Evidence:
        """What was kept of the evidence on a state."""
        return Evidence(self.notes["linear", name], self.notes["gram", name])

    def acceptance(self) -> dict[str, float]:
        """By what was changed, the mean over the Metropolis steps."""
        rates = {
            changed: [outcome.acceptance for outcome in outcomes if outcome.acceptance is not None]
            for changed, outcomes in self.outcomes.items()
        }
        return {
            changed: float(np.mean(accepted)) for changed, accepted in rates.items() if accepted
        }

    def residual(self) -> float:
        """The largest that a solve left."""
        return max(
            (o.residual or 0.0 for outcomes in self.outcomes.values() for o in outcomes),
            default=0.0,
        )


class Block(Protocol):
    """An update of shared variables, in place."""

    def step(self, sweep: Sweep) -> Outcome: ...


class ParticleBlock(Protocol):
    """An update of a chunk's own variables. None is the outcome of one that only adds up."""

    def step(self, update: ChunkUpdate) -> Outcome | None: ...
