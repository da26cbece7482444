"""State spaces, and the orthonormal functions on them that weight a component's channels."""

from dataclasses import dataclass
from functools import cache
from itertools import product
from math import prod
from typing import Literal

import numpy as np

from hypermol.arrays import Array
from hypermol.errors import InputError
from hypermol.model.state_bases import Family, family
from hypermol.schema import stored

Axis = Literal["interval", "circle", "discrete"]

AXES: dict[str, tuple[Axis, ...]] = {
    "interval": ("interval",),
    "circle": ("circle",),
    "square": ("interval", "interval"),
    "torus": ("circle", "circle"),
    "discrete": ("discrete",),
}
_CELLS = {1: 64, 2: 24}  # per knob, by the number of knobs


@stored("state space", "kind axes cells basis")
@dataclass(frozen=True)
class StateSpace:
    """Where a component's knobs live. A continuous knob runs over 0 to 1, a class from 0."""

    kind: str
    axes: tuple[Axis, ...]  # per knob
    shape: tuple[int, ...]  # cells per knob
    basis: str

    @property
    def grid(self) -> Array:
        """Cell centres (G, knobs) in C order; class indices if discrete."""
        lines = [
            np.arange(cells, dtype=float)
            if axis == "discrete"
            else (np.arange(cells) + 0.5) / cells
            for axis, cells in zip(self.axes, self.shape, strict=True)
        ]
        return np.stack(np.meshgrid(*lines, indexing="ij"), axis=-1).reshape(-1, len(lines))

    def functions(self, points: Array, count: int) -> Array:
        """The first `count` functions (n, count) at points (n, knobs).

        They come in increasing order, start with the constant 1, and are orthonormal under the
        uniform distribution. A larger count only appends functions.
        """
        points = np.asarray(points, float).reshape(-1, len(self.axes))
        values = np.ones((len(points), count))
        for knob, index in zip(points.T, self._indices(count).T, strict=True):
            values *= self._family.values(knob, int(index.max()) + 1)[:, index]
        return values

    def orders(self, count: int) -> Array:
        """Integers (count,) from 0, without gaps: degree, harmonic or level, summed over knobs."""
        return self._family.orders(self.shape[0])[self._indices(count)].sum(axis=1)

    def count(self, per_knob: int) -> int:
        """How many functions there are to use, if one knob may have `per_knob` of them."""
        per_knob = min(per_knob, self.shape[0])
        if len(self.axes) == 1:
            return per_knob
        whole = max(int(self._family.orders(per_knob + 1)[-1]) - 1, 1)  # the last complete order
        return int(np.sum(self.orders(prod(self.shape)) <= whole))

    @property
    def _family(self) -> Family:
        return family(self.axes[0], self.basis, self.shape[0])

    def _indices(self, count: int) -> Array:
        """Per function, which one-knob function (count, knobs) each of its factors is."""
        if not 1 <= count <= prod(self.shape):
            raise ValueError(f"this space has 1 to {prod(self.shape)} functions, not {count}")
        return _by_total_order(self)[:count]


def roughness(functions: Array, space: StateSpace) -> Array:
    """The matrix R (Q, Q) of the penalty between adjacent states, for functions (G, Q).

    For f = Σ c·function, cᵀRc sums the squared differences of f between adjacent cells. On
    continuous knobs it is scaled to approximate ∫|∇f|², whatever the number of cells.
    """
    shape, axes = space.shape, space.axes
    values, total = functions.reshape(*shape, -1), np.zeros((functions.shape[1],) * 2)
    for index, (axis, cells) in enumerate(zip(axes, shape, strict=True)):
        ring = np.concatenate([values, values.take([0], index)], index)
        steps = np.diff(ring if axis == "circle" else values, axis=index).reshape(-1, len(total))
        total += steps.T @ steps * (1 if axis == "discrete" else cells**2 / len(steps))
    return total


@cache
def _by_total_order(space: StateSpace) -> Array:
    orders = space._family.orders(space.shape[0])
    indices = product(*map(range, space.shape))
    return np.array(sorted(indices, key=lambda i: (sum(orders[list(i)]), max(i), i[::-1])))


def state_space(kind: str, classes: int = 0, basis: str | None = None) -> StateSpace:
    """The space of a component's `state`, `classes` and `state_basis`."""
    if kind not in AXES:
        raise InputError(f"unknown state {kind!r}: use one of {', '.join(AXES)}")
    axes = AXES[kind]
    if kind == "discrete" and classes < 2:
        raise InputError('state = "discrete" needs classes = 2 or more')
    bases = {
        "interval": ("legendre", "chebyshev", "cosine", "hat"),
        "circle": ("cosine", "hat"),
        "discrete": ("haar",),
    }[axes[0]]
    if basis is not None and basis not in bases:
        advice = "leave it out" if kind == "discrete" else f"use {' or '.join(bases)}"
        raise InputError(f'state_basis = "{basis}" does not fit state = "{kind}": {advice}')
    cells = classes if kind == "discrete" else _CELLS[len(axes)]
    return StateSpace(kind, axes, (cells,) * len(axes), basis or bases[0])
