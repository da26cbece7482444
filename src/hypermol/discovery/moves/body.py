"""A rigid body that roams: at any one place, its density is absent from most particles."""

from collections.abc import Iterator

import numpy as np
from scipy.linalg import null_space

from hypermol.discovery.clues import Clues
from hypermol.discovery.moves.protocol import Proposal
from hypermol.discovery.moves.region import opened
from hypermol.discovery.places import new_name
from hypermol.discovery.settings import SEARCH
from hypermol.posterior.fit import Fit
from hypermol.warmup.starts.directions import family
from hypermol.warmup.starts.free_bodies import is_skewed, start_free_body

_ASKED = 2  # coordinates. A rare switch or loss is skewed too, so those that are such do not count


def body(clues: Clues) -> Iterator[Proposal]:
    """It claims the whole look: a body that roams has more modes than one can show."""
    look, name, first = clues.look, new_name(clues.fit.model, "body"), clues.coordinates[0]
    if clues.stale or len(look.modes) < SEARCH.modes[0]:
        return
    plain = [c.axis for c in clues.coordinates[:_ASKED] if c.apart and clues.is_rigid(c)]
    rest = look.along(null_space(np.reshape(plain, (-1, len(look.modes)))))
    if not is_skewed(rest.values, rest.modes[:, look.modes.any(0)]) or len(plain) == _ASKED:
        return

    def start() -> Fit:
        fit, sweep, index = opened(clues, look, name, motion="free")
        start_free_body(sweep, index)
        clues.trials.place(fit, clues.trials.rows, clues.trials.training)
        return fit

    stake, words = clues.stake(np.eye(len(look.modes))), "It moves freely, as one rigid piece."
    if not (clues.state(first).enough and clues.stake(family(look, first)) > stake / 2):
        key = f"{name} at band {clues.fit.variables.band}"
        yield Proposal(key, name, words, stake, start, owed=stake)
