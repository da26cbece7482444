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
from hypermol.discovery.moves.protocol import Move, Proposal
from hypermol.discovery.moves.tie import tie
from hypermol.discovery.places import searched
from hypermol.discovery.settings import SEARCH
from hypermol.discovery.trials import Trials
from hypermol.discovery.uniting import united
from hypermol.heldout.compare import Lead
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


@stored("model search", "fit score level reached rounds polished crowded tried steps doubted")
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
    doubted: list[str] = field(default_factory=list)  # see `Clues`


def _confirmed(seen: Look, floor: float) -> Look:
    """With only the modes that held-out images confirm."""
    if len(seen.clean.linear) < 2:
        return seen.along(np.zeros((len(seen.modes), 0)))
    axes = np.linalg.eigh(seen.clean.metric)[1][:, ::-1]
    gains = [seen.gain(axis[:, None]) for axis in axes.T]
    log.debug("the modes gain %s", np.round([gain.mean for gain in gains], 2))
    return seen.along(axes[:, [bool(gain.shows(WARM_UP.sure, floor)) for gain in gains]])


def _look(trials: Trials, fit: Fit, given: Given, count: int) -> tuple[Look, Look]:
    """How the residuals vary over the molecule; and that again, or else where they vary most."""
    problem, rows = trials.of(fit), (trials.rows, trials.training, len(trials.training))
    allowed = searched(problem, fit, given.focus)
    seen = _confirmed(look(problem, fit, count, *rows, allowed, least=trials.floor), trials.floor)
    if len(seen.modes) or not trials.last:
        return seen, seen
    spots = restless(problem, fit, seen, allowed(seen.grid), trials.floor)
    if not spots.any():
        return seen, seen
    near = binary_dilation(spots > 0, iterations=SEARCH.around) & allowed(seen.grid)
    closer = look(problem, fit, SEARCH.modes[0], *rows, lambda _: near, spots, trials.floor)
    return seen, _confirmed(closer, trials.floor)


def _best(
    trials: Trials, incumbent: Fit, proposals: list[Proposal]
) -> tuple[Fit, Proposal, Lead] | None:
    """The winner, unless that is the incumbent, with its proposal and its lead.

    Those that claim least come first. If one gains all that a wider claim has at stake, that is not
    fitted: it could only win by taking in what else varies, which is for a later look.
    """
    fits, found = list[tuple[Fit, Proposal]](), None
    for stake in sorted({new.stake for new in proposals}):
        if found and found[2].mean > stake:
            continue
        for new in (new for new in proposals if new.stake == stake):
            log.debug("trying %s: %s, for %.2f", new.key, new.words, stake)
            trials.settle(fit := new.start(), stake)
            fits += [(fit, new)] * new.holds(fit)
        if fits:
            winner, lead = trials.race(incumbent, [fit for fit, _ in fits], fits[-1][1].stake)
            won = (new for fit, new in fits if fit is winner and sum(lead) > new.owed)
            found = next(((winner, new, lead) for new in won), None)
    return found


def _try(search: Standing, clues: Clues, rivals: Sequence[Move]) -> bool:
    """Race what some moves propose. A winner's component, words, lead and error are noted."""
    trials, tried = clues.trials, set(search.tried)
    offered = {new.key: new for move in rivals for new in move(clues)}  # copies ask alike
    proposals = [new for key, new in offered.items() if key not in tried]
    search.tried += [new.key for new in proposals]
    if proposals and not search.polished:
        trials.polish(search.fit)
        search.polished = True
    if (found := _best(trials, search.fit, proposals)) is None:
        return False
    search.fit, new, lead = found
    log.debug("%s wins: %s", new.key, new.words)
    search.steps.append((new.component, new.words, float(lead.mean), float(lead.error)))
    search.doubted += [new.component] * new.doubtful
    return True


def _try_the_rest(search: Standing, clues: Clues) -> bool:
    """Whether any of those moves gains. One that only simplifies the fit needs no new look."""
    while any(_try(search, clues, [move]) for move in OF_THE_REST):
        if search.steps[-1][2] > clues.trials.floor:
            return True
        clues, search.polished = replace(clues, fit=search.fit), False
    return False


def _round(search: Standing, trials: Trials, given: Given) -> bool:
    """One look, and what it leads to. Whether any move has gained."""
    whole, seen = _look(trials, search.fit, given, SEARCH.modes[search.crowded])
    search.crowded = len(seen.modes) >= SEARCH.modes[0]
    offered = coordinates(seen, search.fit.variables.rng(Stream.DIRECTIONS))
    first = Clues(trials, given, search.fit, seen, offered, search.doubted)
    first = replace(first, latest=search.steps[-1][0]) if search.rounds else first
    new = [c for c in offered if not first.is_known(c)]
    clues = replace(first, coordinates=new[: sum(c.shaped for c in new) + SEARCH.plain])
    while clues.coordinates:
        if _try(search, clues, OF_A_COORDINATE):
            _try(search, replace(clues, fit=search.fit), [tie])
            if search.steps[-1][2] > first.stake(np.eye(len(seen.modes))):  # all that it showed
                break
        clues = clues.next(search.fit)
    # A closer look is for small parts. What else it shows is too slight for a flow or for channels.
    rest = first if seen is whole else replace(first, look=whole, coordinates=[])
    if search.fit is first.fit and not _try_the_rest(search, rest):
        return False
    trials.polish(search.fit)
    return True


def find_fit(problem: Problem, seed: int, given: Given, steps: Steps) -> tuple[Standing, Level]:
    """The search as it ends, and its last level. The problem's own model is one rigid ball."""
    exposures = problem.data.exposures.strongest(SEARCH.tilts)
    problem = replace(problem, data=replace(problem.data, exposures=exposures))
    sides = split(problem, seed, seeking=True)
    search = steps.keep(
        "search", lambda: Standing(*first_fit(problem, sides, seed, given.group, steps.advance))
    )
    ladder = levels(problem, search.fit, sides, search.score)
    floor = WARM_UP.least_gain(search.score)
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
