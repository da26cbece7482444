"""`--model auto`: one loop that improves one fit.

It looks at the residuals, lets the moves propose, races what they propose, and goes on from the
winner. When no move gains, it takes a wider band and more images.
"""

import logging
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from scipy.ndimage import binary_dilation

from hypermol.abinitio.steps import Steps
from hypermol.discovery.clues import Clues, Given
from hypermol.discovery.levels import Level, first_fit, levels, reach
from hypermol.discovery.moves import OF_A_COORDINATE, OF_THE_REST
from hypermol.discovery.moves.protocol import Move
from hypermol.discovery.moves.tie import tie
from hypermol.discovery.places import searched
from hypermol.discovery.settings import SEARCH
from hypermol.discovery.trials import Trials
from hypermol.discovery.uniting import united
from hypermol.heldout.split import split
from hypermol.posterior.fit import Fit
from hypermol.posterior.problem import Problem
from hypermol.posterior.streams import Stream
from hypermol.schema import stored
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.starts.directions import coordinates
from hypermol.warmup.starts.look import Look, look
from hypermol.warmup.starts.roaming import roams
from hypermol.warmup.starts.spots import restless

log = logging.getLogger(__name__)


@stored("model search", "fit score level reached rounds polished crowded tried steps")
@dataclass
class Standing:
    """Where the loop stands between two rounds."""

    fit: Fit
    score: float  # of an image under the first, rigid map
    level: int = 0
    reached: int = -1  # the level whose band and rows the fit has
    rounds: int = 0  # at this level
    polished: bool = True  # the fit has settled on all of its level's rows
    crowded: bool = True  # the last look had more modes than a small one holds
    tried: list[str] = field(default_factory=list)  # proposals that are not to be made again
    steps: list[tuple[str, str, float, float]] = field(default_factory=list)  # see `_try`


def _confirmed(seen: Look, floor: float) -> Look:
    """With only the modes that held-out images confirm."""
    if len(seen.clean.linear) < 2:
        return seen.along(np.zeros((len(seen.modes), 0)))
    axes = np.linalg.eigh(seen.clean.metric)[1][:, ::-1]
    gains = [seen.gain(axis[:, None]) for axis in axes.T]
    log.debug("the modes gain %s", np.round([gain.mean for gain in gains], 2))
    return seen.along(axes[:, [bool(gain.shows(WARM_UP.sure, floor)) for gain in gains]])


def _look(trials: Trials, fit: Fit, given: Given, count: int) -> Look:
    """How the residuals vary: over the molecule, or else in the small places that vary most."""
    problem, rows = trials.of(fit), (trials.rows, trials.training, len(trials.training))
    allowed = searched(problem, fit, given.focus)
    seen = _confirmed(look(problem, fit, count, *rows, allowed), trials.floor)
    if len(seen.modes) or not trials.last:
        return seen
    spots = restless(problem, fit, seen, allowed(seen.grid), trials.floor)
    if not spots.any():
        return seen
    near = binary_dilation(spots > 0, iterations=SEARCH.around) & allowed(seen.grid)
    seen = look(problem, fit, SEARCH.modes[0], *rows, lambda _: near, spots)
    return _confirmed(seen, trials.floor)


def _try(search: Standing, clues: Clues, rivals: Sequence[Move]) -> bool:
    """Race what some moves propose. A winner's component, words, lead and error are noted."""
    trials, tried = clues.trials, set(search.tried)
    offered = {new.key: new for move in rivals for new in move(clues)}  # copies ask alike
    proposals = [new for key, new in offered.items() if key not in tried]
    search.tried += [new.key for new in proposals]
    if proposals and not search.polished:
        trials.polish(search.fit)
        search.polished = True
    fits = []
    for new in proposals:
        log.debug("trying %s: %s, for %.2f", new.key, new.words, new.stake)
        trials.settle(fit := new.start(), new.stake)
        fits += [(fit, new)] * new.holds(fit)
    if not fits:
        return False
    stake = max(new.stake for _, new in fits)
    winner, lead = trials.race(search.fit, [fit for fit, _ in fits], stake)
    for fit, new in fits:
        if fit is winner and lead.mean + lead.error > new.owed:
            log.debug("%s wins: %s", new.key, new.words)
            search.fit = fit
            search.steps.append((new.component, new.words, float(lead.mean), float(lead.error)))
            return True
    return False


def _round(search: Standing, trials: Trials, given: Given) -> bool:
    """One look, and what it leads to. Whether any move has gained."""
    seen = _look(trials, search.fit, given, SEARCH.modes[search.crowded])
    search.crowded = len(seen.modes) >= SEARCH.modes[0]
    offered = coordinates(seen, search.fit.variables.rng(Stream.DIRECTIONS))
    first = Clues(trials, given, search.fit, seen, offered)
    new = [c for c in offered if not first.is_known(c)]
    clues = replace(first, coordinates=new[: sum(c.shaped for c in new) + SEARCH.plain])
    while clues.coordinates:
        if _try(search, clues, OF_A_COORDINATE):
            _try(search, replace(clues, fit=search.fit), [tie])
            if search.steps[-1][2] > first.stake(np.eye(len(seen.modes))):  # all that it showed
                break
        clues = clues.next(search.fit)
    if search.fit is first.fit and not any(_try(search, first, [move]) for move in OF_THE_REST):
        return False
    trials.polish(search.fit)
    return True


def find_fit(problem: Problem, seed: int, given: Given, steps: Steps) -> tuple[Standing, Level]:
    """The search as it ends, and its last level. The problem's own model is one rigid ball."""
    sides = split(problem, seed, seeking=True)
    search = steps.keep(
        "search", lambda: Standing(*first_fit(problem, sides, seed, given.group, steps.advance))
    )
    ladder = levels(problem, search.fit, sides, search.score)
    floor = WARM_UP.slight_gain + SEARCH.voxel_error * search.score
    while search.level < len(ladder):
        level = ladder[search.level]
        trials = Trials(
            problem, level.training, level.held, floor, level is ladder[-1], steps.advance
        )
        if search.reached < search.level:
            reach(trials, search.fit, ladder[search.reached] if search.level else None, level)
            search.reached, search.rounds, search.polished = search.level, 0, not search.level
        elif _round(search, trials, given) and search.rounds + 1 < SEARCH.most_rounds:
            search.rounds += 1
        elif roams(search.fit.variables):  # it settles too slowly for a look to show much else
            search.level = len(ladder)
        else:
            search.level += 1
            search.fit = united(trials, search.fit) if trials.last else search.fit
        steps.pause()
    return search, ladder[search.reached]
