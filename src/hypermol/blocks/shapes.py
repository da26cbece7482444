"""The state that weights a part's channels, from two small statistics of each image."""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from hypermol.arrays import Array
from hypermol.blocks.protocol import ChunkUpdate, Outcome
from hypermol.posterior.likelihood import Evidence, normalise
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.states.protocol import Conditional

_ACROSS = -0.7  # correlation of two draws; beyond it, their squares would change too slowly
_RAREST = 1e-9  # quantile


def grid_of(update: ChunkUpdate, name: str) -> GridState:
    state = update.molecule.variables.states[name]
    assert isinstance(state, GridState)
    return state


def cell_log_prior(update: ChunkUpdate, name: str) -> Array:
    """The log-prior of a state's cells: the learned one (1, G), or in its place a user's (n, G).

    A user's waits until the warm-up has found every knob that it may ask for.
    """
    variables, grid, prior = (
        update.molecule.variables,
        grid_of(update, name),
        update.molecule.problem.custom.states,
    )
    if prior is None or any(state.provisional for state in variables.states.values()):
        return np.log(grid.prior).astype(np.float32)[None]
    count, size, knobs = len(update.images), len(grid.prior), dict[str, Array]()
    for other, state in variables.states.items():
        if isinstance(state, GridState):
            cells = np.c_[:size] if other == name else update.batch.particles.states[other]
            points = np.moveaxis(state.space.grid[np.broadcast_to(cells, (size, count))], 2, 0)
            knobs |= {k.name: x for k, x in zip(state.knobs(other), points, strict=True)}
    values = prior.at_rows(update.batch.chunk.rows, knobs).T.clip(-1e30)
    return (values - normalise(values)[1][:, None]).astype(np.float32)


@dataclass(frozen=True)
class Shape:
    """An exact draw, from the state's whole conditional."""

    name: str

    def draw(self, update: ChunkUpdate, seen: Evidence) -> tuple[Conditional, float | None]:
        return update.molecule.variables.states[self.name].condition(seen, update.rng), None

    def step(self, update: ChunkUpdate) -> Outcome:
        molecule, batch, name = update.molecule, update.batch, self.name
        part = molecule.variables.owner(name)
        prediction = update.prediction(part)  # not in the state that it is about to leave
        before = molecule.weights(part, batch) * (part not in update.absent)
        seen = molecule.evidence(part, batch, update.images, prediction, before)
        update.evidence[name] = seen = seen.scaled(update.informed)
        (values, update.posteriors[name], update.gains[name]), acceptance = self.draw(update, seen)
        batch.particles.states[name] = values
        update.predict(
            molecule.add(part, batch, prediction, molecule.weights(part, batch) - before)
        )
        return Outcome("states", acceptance)


class ShapeAcross(Shape):
    """The same on a grid, but biased to the far side of the conditional: over-relaxation.

    A pose takes up part of a knob's error, and then holds the knob where it is. This pushes the
    pose the other way. Junk is drawn afresh.
    """

    def draw(self, update: ChunkUpdate, seen: Evidence) -> tuple[Conditional, float | None]:
        fresh, before = super().draw(update, seen)[0], update.batch.particles.states[self.name]
        if "discrete" in grid_of(update, self.name).space.axes:
            return fresh, None
        cells = across(fresh.posterior, before, update.rng)
        cells = np.where(update.informed, cells, fresh.values).astype(before.dtype)
        return fresh._replace(values=cells), None


def across(probabilities: Array, cells: Array, rng: np.random.Generator) -> Array:
    """Cells (n,) after a step that keeps their probabilities (n, G).

    A cell's quantile, as a standard normal number, takes an autoregressive step.
    """
    running, rows = probabilities.cumsum(1, dtype=float), np.arange(len(cells))
    below = running[rows, cells] - rng.random(len(cells)) * probabilities[rows, cells]
    score = ndtri(np.clip(below / running[:, -1], _RAREST, 1 - _RAREST))
    score = _ACROSS * score + np.sqrt(1 - _ACROSS**2) * rng.standard_normal(len(cells))
    return (running < ndtr(score)[:, None] * running[:, -1:]).sum(1)


class ShapeUnderPrior(Shape):
    """The same on a grid, under a user's prior."""

    def draw(self, update: ChunkUpdate, seen: Evidence) -> tuple[Conditional, float | None]:
        log_prior = cell_log_prior(update, self.name)
        return grid_of(update, self.name).condition(seen, update.rng, log_prior), None


class ShapeByWalk(Shape):
    """One step of a random walk on the grid, as in the paper."""

    def draw(self, update: ChunkUpdate, seen: Evidence) -> tuple[Conditional, float | None]:
        state, before = grid_of(update, self.name), update.batch.particles.states[self.name]
        scores = state.scores(seen, cell_log_prior(update, self.name))
        cells, accepted = random_walk(scores, before, state.space.shape, update.rng)
        posterior = np.eye(scores.shape[1], dtype=np.float32)[cells]
        return Conditional(cells, posterior, normalise(scores)[1]), float(accepted.mean())


def random_walk(
    scores: Array, cells: Array, shape: tuple[int, ...], rng: np.random.Generator
) -> tuple[Array, Array]:
    """The cells (n,) after one Metropolis step on log-densities (n, G), and which accepted it."""
    steps = np.rint(rng.normal(0, 0.5 + np.array(shape)[:, None] / 10, (len(shape), len(cells))))
    tried = np.ravel_multi_index(np.unravel_index(cells, shape) + steps.astype(int), shape, "wrap")
    rows = np.arange(len(cells))
    accepted = np.log(rng.random(len(cells))) < scores[rows, tried] - scores[rows, cells]
    return np.where(accepted, tried, cells).astype(cells.dtype), accepted
