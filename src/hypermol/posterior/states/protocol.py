"""What every kind of state answers. Its *values* are an array with a row per particle."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar, NamedTuple, Protocol

import numpy as np

from hypermol.arrays import Array
from hypermol.model.states import Axis
from hypermol.posterior.likelihood import Evidence

Row = Callable[[Array], Array]  # from values to numbers (n, F)


@dataclass(frozen=True)
class KnobAxis:
    """One coordinate of a state, reported on equal cells from 0 to 1, or by class."""

    name: str
    kind: Axis
    cells: int
    peers: tuple[str, ...]  # the knobs, itself among them, that another chain may have swapped


class Conditional(NamedTuple):
    """The posterior of n particles' states given all else, and a draw from it."""

    values: Array
    posterior: Array  # (n, ...) in the form that the state's `marginals` takes
    gain: Array  # (n,) the log marginal likelihood, against the state held at its mean


class State(Protocol):
    """τ of the paper's equations (21) and (26), with its prior."""

    smooth: ClassVar[bool]  # values are real coordinates, in which an image can be differentiated
    provisional: ClassVar[bool]  # the warm-up is still to turn it into another kind

    @property
    def steady(self) -> int:
        """1 if the first of its `weights` is always 1, and 0 if that varies too."""

    @property
    def typical(self) -> Array:
        """One value that stands for all particles."""

    def knobs(self, name: str) -> tuple[KnobAxis, ...]:
        """Its knobs, if it goes by this name."""

    def sample(self, count: int, rng: np.random.Generator) -> Array:
        """Values drawn from the prior."""

    def weights(self, values: Array) -> Array:
        """The weights (n, Q) of a density's channels."""

    def amplitudes(self, values: Array, count: int) -> Array:
        """The numbers (n, count) that drive a placement."""

    def condition(self, seen: Evidence, rng: np.random.Generator) -> Conditional:
        """The exact conditional, from the evidence on those of its `weights` that vary."""

    def likeliest(self, seen: Evidence) -> tuple[Array, Array]:
        """Values that fit the evidence well, and their log-prior (n,) where that restrains them."""

    def draw_prior(self, values: Array, rng: np.random.Generator) -> None:
        """A Gibbs step on the prior's own parameters."""

    def fit_prior(self, values: Array) -> None:
        """The warm-up's step on them."""

    def recombine(self, change: Array, values: Array) -> Array:
        """Make the weights what they were times `change` (Q, Q). Gives the values that do that."""

    def spanning(self, each: int) -> Array:
        """Values that cover its range, about so many for each of its weights."""

    def margins(self, seen: Evidence, points: Array) -> Array:
        """(2, n, knobs) log marginal likelihoods: with each knob, and with it held at its mean.

        The evidence is on its coordinates, or on weights that are `points` (G, Q) at its cells.
        """

    def cells(self, values: Array) -> Array:
        """(n, knobs) the cell of each knob."""

    def marginals(self, posterior: Array) -> list[Array]:
        """By knob (n, cells), from a conditional's posterior."""

    def occupancy(self, values: Array, rng: np.random.Generator) -> list[Array]:
        """By knob (cells,): a draw of how populated each is, given the particles' values."""

    def tabulate(self, row: Row, edges: list[Array]) -> tuple[Array, list[Array]]:
        """A row at equal steps of the reported scales, which have these edges (cells + 1,).

        Either one table with an axis per knob and no terms; or the row (F,) at rest, and for each
        knob a table (G, F) to add to it.
        """
