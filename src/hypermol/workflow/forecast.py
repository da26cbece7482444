"""About how long a job has to go, from the speed of the sweeps that it has made.

How far the signal reaches, and what moves, are not known until late. So a forecast is a range, and
each pair of numbers here is for its quick end and its slow end.
"""

from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, field, replace
from time import perf_counter

import numpy as np

from hypermol.arrays import Array
from hypermol.model.layout import resolve, rigid_model
from hypermol.observed.observations import Observations
from hypermol.parallel.team import Team
from hypermol.posterior.custom import Custom
from hypermol.posterior.problem import Problem
from hypermol.progress import Progress
from hypermol.sampling.chain import Chain
from hypermol.warmup.schedule.march import new_chain
from hypermol.warmup.schedule.stages import band_limit
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.steps.sweep import rough_sweep

_OVERHEAD = 150  # Fourier pixels that cost as much as a particle's own small steps
_SHARED = 100  # particles that cost as much as a sweep's work on volumes, for each shell
_STAGES = 1, 4  # that follow the first, each of so many sweeps:
_SWEEPS = 4, 7
_FINAL = 3, 10  # sweeps at their band, that the final maps are worth
_FINAL_BAND = 1.6, 7  # times the chain's
_GROWTH = 0.5, 1  # the power of its channels that a sweep costs: some work is not by channel
_FINEST = 2.5  # Å: few sets have signal beyond, however small their pixels
_SCATTER = np.array([0.8, 1.25])  # of a measured speed
# In sweeps of a rigid molecule with fixed poses; those of a search, on its first rows.
_ANY_MODEL, _FREE_POSES = np.array([1, 10]), 1.5
_DISCOVERY, _SEARCH = np.array([20, 800]), np.array([200, 2000])
# Where in the range most runs end, on a log scale. Most molecules move; most chains settle soon.
_LIKELY_SEARCH, _LIKELY_CHAIN = 0.8, 0.2
_SERIAL = 0.25  # share of a run that more threads do not shorten
_PROBE = 2000  # particles
_TIMED = 4  # sweeps: some blocks take part in only one of so many


@dataclass(frozen=True)
class Plan:
    """What is known of the work ahead."""

    count: int  # particles
    top: int  # the final maps' highest band
    limit: int  # a chain's
    draws: int  # still to keep, in this chain and the later ones
    warm_ups: int  # that have yet to end

    def effort(self, band: int) -> Array:
        """(2,) of the chains from this band on, and of the final maps, in units of `effort_of`."""
        ends = []
        for end in (0, 1):
            rows, reached, total = min(self.count, WARM_UP.first_rows), band, 0.0
            for stage in range(1 + _STAGES[end] if self.warm_ups else 0):
                total += self.warm_ups * _SWEEPS[end] * effort_of(rows, reached)
                if reached >= self.limit or stage == _STAGES[end]:
                    break
                rows, reached = (
                    min(2 * rows, self.count),
                    min(round(WARM_UP.growth * reached), self.limit),
                )
            widest = min(round(_FINAL_BAND[end] * reached), max(self.top, reached))
            total += self.draws * effort_of(self.count, reached)
            ends.append(total + _FINAL[end] * effort_of(self.count, widest))
        return np.array(ends)


def _top(data: Observations) -> int:
    return min(data.top, round(data.width / _FINEST))


def effort_of(rows: int, band: int) -> float:
    """Of one sweep, in Fourier pixels."""
    return (rows + _SHARED * band) * (np.pi / 2 * band**2 + _OVERHEAD)


def channel_growth(problem: Problem, chain: Chain) -> float:
    """By how much the chain's channels multiply once its knobs are found: 8 for 64 classes."""
    if chain.warm_up.done:
        return 1.0
    held = [len(body.density.channels) for body in chain.variables.bodies]
    classes = [spec.component.classes for spec in problem.layout.bodies]
    return sum(map(max, held, classes)) / sum(held)


def _rounded(seconds: float, rounding: Callable[[float], float]) -> str:
    unit, name = (1, "s") if seconds < 90 else (60, "min") if seconds < 5400 else (3600, "h")
    step = 1 if seconds / unit < 10 else 5
    return f"{max(int(rounding(seconds / unit / step)) * step, 1)} {name}"


def in_words(seconds: Array) -> str:
    """A range (2,), rounded outwards to what is worth saying."""
    return f"{_rounded(seconds[0], np.floor)} to {_rounded(seconds[1], np.ceil)}"


@dataclass
class Forecaster:
    """Speaks before a search, again when a chain's model has been timed, and when its band is."""

    progress: Progress
    chains: int
    _speeds: dict[bool, list[float]] = field(default_factory=dict)  # by whether sweeps are kept

    def before_search(self, problem: Problem, draws: int, poses: bool, model: bool) -> None:
        """From a few sweeps of a sample, if the `poses` or the `model` are still to be found."""
        data = problem.data
        layout = resolve(rigid_model(data.width), data.width)
        rows, times = data.usable[:_PROBE], []
        # One thread: so short a sweep would mostly time the start of the others.
        with closing(Team(1, problem.team.peers)) as alone:
            rigid = replace(problem, layout=layout, free_poses=False, custom=Custom(), team=alone)
            variables = new_chain(rigid, 0, 0).variables
            for _ in range(3):  # the first loads the kernels
                start = perf_counter()
                rough_sweep(rigid, variables, rows)
                times.append(perf_counter() - start)
        speed = min(times) / effort_of(len(rows), variables.band)
        speed *= _SERIAL + (1 - _SERIAL) / problem.team.threads
        plan = Plan(
            len(data.usable), _top(data), band_limit(problem), self.chains * draws, self.chains
        )
        moves = model or problem.layout.varying
        effort = plan.effort(variables.band) * (_ANY_MODEL if moves else 1)
        first = effort_of(min(plan.count, WARM_UP.first_rows), variables.band)
        effort = (effort + model * _DISCOVERY * first) * (_FREE_POSES if problem.free_poses else 1)
        reason = "what moves, and on " * bool(moves) + "how far the signal reaches"
        seconds = speed * (effort + poses * _SEARCH * first)
        self._say(seconds, _LIKELY_SEARCH, f"That depends on {reason}.")

    def time(
        self,
        problem: Problem,
        chain: Chain,
        draws: tuple[int, int],
        later: int,
        seconds: float,
        growth: float = 1.0,
    ) -> None:
        """Note a chain's last sweep. It and as many `later` chains keep `draws`, fewest to most.

        Its channels are still to multiply by `growth`.
        """
        data, kept = problem.data, chain.trace["kept"][-1]
        band, count = round(data.width / chain.trace["band_angstrom"][-1]), len(data.usable)
        rows = count if kept else min(count, WARM_UP.first_rows << chain.warm_up.stage)
        speeds = self._speeds.setdefault(kept, [])
        speeds.append(seconds / effort_of(rows, band))
        if len(speeds) == _TIMED:
            limit, efforts = band if kept else band_limit(problem), []
            for end, each in enumerate(draws):
                left = each * (1 + later) - chain.record.draws
                plan = Plan(count, _top(data), limit, left, later + 1 - kept)
                efforts.append(plan.effort(band)[end] * growth ** _GROWTH[end])
            speed = np.minimum(speeds, 2 * np.median(speeds)).mean()  # one may compile a kernel
            self._say(speed * np.array(efforts), _LIKELY_CHAIN, "The finer the signal, the longer.")

    def _say(self, seconds: Array, place: float, reason: str) -> None:
        low, high = seconds = seconds * _SCATTER
        likely = _rounded(low ** (1 - place) * high**place, round)
        self.progress.say(f"About {in_words(seconds)} to go, most likely {likely}. {reason}")
