"""A state on a grid of cells: an interval, a circle, a square, a torus, or classes."""

from dataclasses import dataclass, replace
from functools import cache
from typing import ClassVar, Self

import numpy as np
from scipy.interpolate import make_interp_spline
from scipy.special import logsumexp

from hypermol.arrays import Array
from hypermol.model.states import StateSpace, state_space
from hypermol.posterior.likelihood import Evidence, choose, normalise
from hypermol.posterior.states import bumps
from hypermol.posterior.states.protocol import Conditional, KnobAxis, Row
from hypermol.schema import stored

_ROWS = {1: 129, 2: 33}  # of a stored table, per knob, by the number of knobs


@cache
def _amplitudes(space: StateSpace, count: int, winds: bool) -> Array:
    """(G, count) functions of the first knob alone."""
    line, knob = replace(space, axes=space.axes[:1], shape=space.shape[:1]), space.grid[:, :1]
    if winds:  # the angle itself, and a constant for where the axis lies
        return np.c_[12**0.5 * (knob - 0.5), line.functions(knob, count - 1)]
    return line.functions(knob, count + 1)[:, 1:]


@stored("grid", "space functions bumps winds")
@dataclass
class GridState:
    """Values (n,) are cells, in C order. The prior is a mixture of smooth bumps."""

    smooth: ClassVar[bool] = False
    provisional: ClassVar[bool] = False
    space: StateSpace
    functions: Array  # (G, Q) the paper's P_q, by cell
    shares: Array  # of the bumps
    winds: bool = False  # on a circle: the path that it drives closes only after a full turn

    @classmethod
    def uniform(cls, space: StateSpace, count: int = 1) -> Self:
        """With the space's first `count` functions."""
        return cls(space, space.functions(space.grid, count), bumps.uniform(space))

    @classmethod
    def presence(cls, share: float = 0.5) -> Self:
        """Of a part with one channel, which is absent in class 0, and present in a share."""
        return cls(state_space("discrete", 2), np.c_[[0.0, 1.0]], np.array([1 - share, share]))

    @property
    def prior(self) -> Array:
        """The probability (G,) of each cell."""
        return bumps.cell_prior(self.space, self.shares)

    @property
    def steady(self) -> int:
        return int(self.functions[0, 0] != 0)

    @property
    def typical(self) -> Array:
        return np.array(len(self.functions) // 2)

    def knobs(self, name: str) -> tuple[KnobAxis, ...]:
        names = (name,) if len(self.space.axes) == 1 else (f"{name}.1", f"{name}.2")
        each = zip(names, self.space.axes, self.space.shape, strict=True)
        return tuple(KnobAxis(*keys, peers=names) for keys in each)

    def sample(self, count: int, rng: np.random.Generator) -> Array:
        return rng.choice(len(self.functions), count, p=self.prior).astype(np.int16)

    def weights(self, values: Array) -> Array:
        return self.functions[values]

    def amplitudes(self, values: Array, count: int) -> Array:
        return _amplitudes(self.space, count, self.winds)[values]

    def scores(self, seen: Evidence, log_prior: Array | None = None) -> Array:
        """The log-posterior (n, G) of every cell, under its own prior or another."""
        log_prior = np.log(self.prior).astype(np.float32) if log_prior is None else log_prior
        return seen.log_likelihood(self.functions[:, self.steady :]) + log_prior

    def condition(
        self, seen: Evidence, rng: np.random.Generator, log_prior: Array | None = None
    ) -> Conditional:
        posterior, gain = normalise(self.scores(seen, log_prior))
        if not self.steady:  # the evidence is then against the part being absent
            gain = gain - seen.log_likelihood(self.prior[None] @ self.functions)[:, 0]
        return Conditional(choose(posterior, rng).astype(np.int16), posterior, gain)

    def likeliest(self, seen: Evidence) -> tuple[Array, Array]:
        cells = seen.log_likelihood(self.functions[:, self.steady :]).argmax(1)
        return cells.astype(np.int16), np.zeros(len(cells))

    def _counts(self, values: Array) -> Array:
        return np.bincount(values, minlength=len(self.functions))

    def draw_prior(self, values: Array, rng: np.random.Generator) -> None:
        self.shares = bumps.draw_weights(self.space, self.shares, self._counts(values), rng)

    def fit_prior(self, values: Array) -> None:
        self.shares = bumps.fit_weights(self.space, self._counts(values))

    def recombine(self, change: Array, values: Array) -> Array:
        self.functions = self.functions @ change
        return values

    def lines(self, count: int) -> list[Array]:
        """For each knob, evenly spaced cells: `count` of them, or all its classes."""
        return [
            np.rint(np.linspace(0, cells - 1, cells if axis == "discrete" else min(count, cells)))
            for axis, cells in zip(self.space.axes, self.space.shape, strict=True)
        ]

    def crossings(self, lines: list[Array]) -> Array:
        """The cells where such lines meet."""
        index = np.ix_(*(line.astype(int) for line in lines))
        return np.ravel_multi_index(index, self.space.shape).ravel()

    def spanning(self, each: int) -> Array:
        count = (each * self.functions.shape[1]) ** (1 / len(self.space.axes))
        return self.crossings(self.lines(int(np.ceil(count))))

    def margins(self, seen: Evidence, points: Array) -> Array:
        weights, prior = points, self.prior
        moving, scores = logsumexp(seen.log_likelihood(weights) + np.log(prior), 1), []
        weights, prior = weights.reshape(*self.space.shape, -1), prior.reshape(self.space.shape)
        for axis in range(prior.ndim):
            rest = prior.sum(axis).reshape(-1)
            still = (weights * prior[..., None]).sum(axis).reshape(len(rest), -1) / rest[:, None]
            scores.append([moving, logsumexp(seen.log_likelihood(still) + np.log(rest), 1)])
        return np.moveaxis(np.array(scores), 0, -1)

    def cells(self, values: Array) -> Array:
        return np.stack(np.unravel_index(values, self.space.shape), 1)

    def marginals(self, posterior: Array) -> list[Array]:
        joint = posterior.reshape(-1, *self.space.shape)
        return [joint] if joint.ndim == 2 else [joint.sum(2), joint.sum(1)]

    def occupancy(self, values: Array, rng: np.random.Generator) -> list[Array]:
        return [marginal[0] for marginal in self.marginals(self.prior[None])]

    def tabulate(self, row: Row, edges: list[Array]) -> tuple[Array, list[Array]]:
        table = row(np.arange(len(self.functions))).reshape(*self.space.shape, -1)
        for axis, (kind, scale) in enumerate(zip(self.space.axes, edges, strict=True)):
            if kind != "discrete":
                cells = np.arange(table.shape[axis] + 1)
                wanted = np.interp(np.linspace(0, 1, _ROWS[len(edges)]), scale, cells)
                known = np.r_[-1, cells] if kind == "circle" and not self.winds else cells[:-1]
                rows = table.take(known, axis, mode="wrap")
                table = make_interp_spline(known + 0.5, rows, 1, axis=axis)(wanted)
        return table, []
