"""Fitting a model roughly, at a low band on a sample, and scoring it on held-out images."""

import logging
from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.geometry import smooth_motions
from hypermol.blocks.protocol import Sweep
from hypermol.discovery.settings import DISCOVERY
from hypermol.heldout import compare
from hypermol.heldout.predict import (
    marginal_likelihoods,
    mean_molecule,
    nuisance_images,
    state_evidence,
)
from hypermol.heldout.split import Split
from hypermol.model.components import Component, Model
from hypermol.model.layout import resolve
from hypermol.observed.chunks import Chunk
from hypermol.posterior.densities import mix
from hypermol.posterior.likelihood import Evidence
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import Variables
from hypermol.warmup.edits import start_variables
from hypermol.warmup.knobs.coordinates import start_motions
from hypermol.warmup.schedule.stages import body_gains, growing, mean_score, settled
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.steps.sweep import KeepEvidence, rough_sweep

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class TrialSetup:
    """What trials have in common. The certifying images take no part in any."""

    problem: Problem
    start: Variables  # whose poses, and whose noise, every trial takes over
    band: int
    rows: Array
    sides: Split
    advance: Callable[[], None]

    @property
    def choosing(self) -> Array:
        return self.rows[self.sides.choosing[self.rows]]

    def posed(self, components: list[Component]) -> Problem:
        return replace(self.problem, layout=resolve(Model(components), self.problem.data.width))

    def begin(self, components: list[Component]) -> "Trial":
        """A trial from a zero map."""
        problem, seed = self.posed(components), self.start.seed
        variables, known = (
            start_variables(problem, self.band, [seed[0], seed[1] + 1]),
            self.start.particles,
        )
        variables.particles.rotations, variables.particles.origins = (
            known.rotations.copy(),
            known.origins.copy(),
        )
        variables.pose_prior = self.start.pose_prior
        return self.explore(components, variables)

    def explore(self, components: list[Component], variables: Variables) -> "Trial":
        """Sweep until no body gains any more."""
        problem, training, history = self.posed(components), self.sides.training(self.rows), []
        watchers = [KeepEvidence.of(problem, self.rows)]
        for number in range(DISCOVERY.most_sweeps):
            posed = number % DISCOVERY.pose_period == 1 or bool(smooth_motions(variables))
            sweep = rough_sweep(problem, variables, self.rows, training, watchers, posed=posed)
            history.append(np.r_[body_gains(sweep, training)[0], mean_score(sweep)])
            self.advance()
            if start_motions(problem, variables):
                history = history[:0]
            elif settled(history, growing(variables), variables).all():
                break
        log.debug("explored band %d in %d sweeps: %s", variables.band, len(history), history[-1:])
        return Trial(self, components, sweep)


@dataclass(frozen=True)
class Trial:
    """A model as far as it has been fitted."""

    setup: TrialSetup
    components: list[Component]
    sweep: Sweep

    def changed(self, components: list[Component], change: Callable[[Sweep], object]) -> "Trial":
        """A trial that goes on from here with like components, after a change to its variables."""
        sweep = replace(
            self.sweep,
            problem=self.setup.posed(components),
            variables=deepcopy(self.sweep.variables),
        )
        change(sweep)
        return self.setup.explore(components, sweep.variables)

    def lead(self, other: "Trial") -> tuple[float, float]:
        """By how much it predicts the choosing images better, and the standard error of that."""
        gaps = self._scores - other._scores
        gaps = gaps[np.isfinite(gaps)]
        lead, error = map(float, compare.lead(gaps, outliers=DISCOVERY.outliers))
        log.debug("a lead of %.3f ± %.3f", lead, error)
        return lead, error

    @cached_property
    def _scores(self) -> Array:
        variables = replace(self.sweep.variables, noise=self.setup.start.noise)
        return marginal_likelihoods(
            self.sweep.problem, variables, self.sweep.training, self.setup.choosing
        )

    def real_modes(self, body: int) -> Array:
        """The ways (M, n, n, n) in which a body varies that the choosing images confirm.

        Variation that contrast, pose or defocus could explain does not count.
        """
        problem, variables = self.sweep.problem, self.sweep.variables
        molecule, name = (
            mean_molecule(problem, variables, self.sweep.training),
            variables.original(body).shape,
        )
        channels, judges = (
            molecule.variables.bodies[body].density.channels[1:],
            variables.members(self.setup.choosing),
        )

        def visit(chunk: Chunk) -> Evidence:
            batch, images = molecule.open(chunk)
            batch.particles.states[name][:] = 0
            return state_evidence(molecule, name, batch, images, nuisance_images(molecule, batch))[
                0
            ]

        if len(judges) < 10:
            return channels[:0]
        seen = Evidence.joined(
            problem.team.collect(visit, problem.chunks(variables, judges, bulk=3))
        )
        axes = np.linalg.eigh(seen.metric)[1][:, ::-1]
        energy = np.einsum("iq,nij,jq->nq", axes, seen.gram, axes)
        gains = ((seen.linear @ axes) ** 2 / (1 + energy) - np.log1p(energy)) / 2
        means, errors = compare.lead(gains, outliers=DISCOVERY.outliers)
        log.debug("modes' held-out gains %s ± %s", means, errors)
        return mix(axes.T[means > np.maximum(WARM_UP.sure * errors, WARM_UP.slight_gain)], channels)
