"""A move proposes changes to a fit, from the clues that a look gives. It needs no images."""

from collections.abc import Callable, Iterator
from typing import NamedTuple, Protocol

import numpy as np

from hypermol.discovery.clues import Clues
from hypermol.posterior.fit import Fit


class Proposal(NamedTuple):
    """A candidate, before it has been fitted."""

    key: str  # the same for the same proposal in a later round
    component: str  # that it adds or changes
    words: str  # for the model file: what it says of that
    stake: float  # the gain in log-likelihood per particle that is to be explained
    start: Callable[[], Fit]  # makes it, and leaves the present fit as it is
    holds: Callable[[Fit], bool] = lambda _: True  # whether it is what it claims, once fitted
    owed: float = -np.inf  # gain: a part that does worse than the look is not what varies
    doubtful: bool = False  # it may be a bend, which only a flow that is tried later can tell


class Move(Protocol):
    def __call__(self, clues: Clues) -> Iterator[Proposal]: ...
