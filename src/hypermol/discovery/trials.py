"""Fitting candidates from warm starts on a sample, and racing them on held-out images."""

import logging
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from itertools import count

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.coefficients import MeanCoefficients
from hypermol.blocks.protocol import ParticleBlock, Sweep
from hypermol.discovery.judge import ahead, simplest
from hypermol.discovery.settings import SEARCH
from hypermol.heldout.compare import Lead
from hypermol.heldout.predict import marginal_likelihoods
from hypermol.posterior.fit import Fit
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import PARTICLE
from hypermol.warmup.knobs.restarts import restart_stuck
from hypermol.warmup.schedule.stages import mean_score
from hypermol.warmup.steps.sweep import place_particles, rough_sweep

log = logging.getLogger(__name__)

_ARRIVING = 2  # sweeps in which new rows try every long step


def _until_calm(step: Callable[[], Sweep], stake: float) -> None:
    scores = [mean_score(step())]
    while len(scores) < SEARCH.most_sweeps:
        scores.append(mean_score(step()))
        at_stake = max(stake, scores[-1] - scores[0])
        if scores[-1] - scores[-2] < SEARCH.calm + SEARCH.slack * at_stake:
            break
    log.debug("scores %s", np.round(scores, 2))


@dataclass
class Trials:
    """What all candidates at one band have in common. The certifying images take no part."""

    problem: Problem
    training: Array
    held: Array
    floor: float  # the least gain that is of practical size
    last: bool  # no later trials will have more images or a wider band
    advance: Callable[[], None]
    _problems: list[Problem] = field(default_factory=list)
    _scored: list[tuple[Fit, Array]] = field(default_factory=list)  # the incumbent, and its rivals

    @property
    def rows(self) -> Array:
        return np.r_[self.held, self.training]

    def of(self, fit: Fit) -> Problem:
        """The problem under a fit's model. The last few are remembered, with their grids."""
        known = [problem for problem in self._problems if problem.layout.model is fit.model]
        self._problems = [*self._problems[-3:], *(known or [self.problem.of(fit.model)])[:1]]
        return self._problems[-1]

    def sweep(self, fit: Fit, *watchers: ParticleBlock, held: bool = True) -> Sweep:
        """One, of the `held`-out rows too."""
        rows, channels = self.rows if held else self.training, MeanCoefficients(self.training)
        self.advance()
        return rough_sweep(self.of(fit), fit.variables, rows, self.training, watchers, channels)

    def settle(self, fit: Fit, stake: float = 0.0) -> None:
        """Sweep until little more is gained, beside what is at `stake`."""
        _until_calm(lambda: self.sweep(fit), stake)

    def place(self, fit: Fit, rows: Array, known: Array) -> None:
        """The same of some rows' own variables alone. Those `known` have theirs already."""
        problem, early = self.of(fit), (sweep < _ARRIVING for sweep in count())
        _until_calm(lambda: place_particles(problem, fit.variables, rows, known, next(early)), 0.0)

    def polish(self, fit: Fit) -> None:
        """Settle a winner, or its rivals would gain by their further sweeps alone."""
        self._scored = []
        restart_stuck(self.of(fit), fit.variables, self.rows)
        self.settle(fit)

    def complexity(self, fit: Fit) -> tuple[int, float, int]:
        """Its knobs; its channels, each shared by its symmetry; its motions' parameters."""
        each = zip(fit.variables.bodies, self.of(fit).layout.bodies, strict=True)
        maps = sum(len(body.density.channels) / len(spec.symmetry) for body, spec in each)
        motions = sum(body.placement.parameters.size for body in fit.variables.bodies)
        return len(fit.variables.knobs()), maps, motions

    def _scores(self, fit: Fit, incumbent: Fit) -> Array:
        variables = replace(fit.variables, noise=incumbent.variables.noise)
        return marginal_likelihoods(self.of(fit), variables, self.held)

    def race(self, incumbent: Fit, rivals: list[Fit], stake: float) -> tuple[Fit, Lead]:
        """The winner, and its lead over the incumbent. Images count if any fit has a particle."""
        known = self._scored if self._scored and self._scored[0][0] is incumbent else []
        self._scored = [
            next((pair for pair in known if pair[0] is fit), None)
            or (fit, self._scores(fit, incumbent))
            for fit in (incumbent, *rivals)
        ]
        fits, scores = zip(*sorted(self._scored, key=lambda p: self.complexity(p[0])), strict=True)
        shown = np.any([fit.variables.particles.kind[self.held] == PARTICLE for fit in fits], 0)
        leads = [ahead(each[shown], self._scored[0][1][shown]) for each in scores]
        log.debug("leads and errors, the simplest first: %s", np.round(leads, 2).tolist())
        stake = max(stake, *(float(lead.mean) for lead in leads))  # a look sees only part of it
        winner = simplest([each[shown] for each in scores], max(self.floor, SEARCH.slack * stake))
        return fits[winner], leads[winner]
