"""The coefficients by MALA, HMC or a random walk: as in the paper, and under a user's prior."""

from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.inference.coefficients import System, Vector, combine, dot
from hypermol.inference.gridded import convolve
from hypermol.mcmc.adaptation import StepSize, advance, start_adaptation
from hypermol.mcmc.samplers import Point

_ADAPTATION = {"mh": 30, "mala": 30, "hmc": 12}  # steps, before the first kept draw


@dataclass(frozen=True)
class _Circulant:
    """The gridded precision's inverse without its inner solves, which would not be linear."""

    system: System

    def flatten(self, vector: Vector) -> Array:
        return np.concatenate([own.ravel() for own in vector])

    def unflatten(self, flat: Array) -> Vector:
        like = self.system.position
        pieces = np.split(flat.astype(np.float32), np.cumsum([own.size for own in like])[:-1])
        return [piece.reshape(own.shape) for piece, own in zip(pieces, like, strict=True)]

    def _filter(self, flat: Array, power: float, restrict: bool) -> Array:
        system, vector = self.system, self.unflatten(flat)

        def one(body: int, q: slice) -> Array:
            gridded, volume = system.gridded[body], vector[body][q]
            volume = gridded.grid.space.project(volume) if restrict else volume
            volume = convolve((gridded.weight + gridded.prior_symbol(q)) ** power, volume)
            return gridded.grid.space.project(volume) * system.is_free(body)

        return self.flatten(system.by_channel(one))

    def apply(self, vector: Array) -> Array:
        return self._filter(vector, -1, True)

    def draw(self, rng: np.random.Generator) -> Array:
        size = sum(own.size for own in self.system.position)
        return self._filter(rng.standard_normal(size, np.float32), -0.5, False)


def langevin_step(system: System, pull: Vector, method: str) -> Vector:
    """The move that one step makes, from the Gaussian part's gradient at the present position."""
    shape, sizes, start = _Circulant(system), system.state.shared.step_sizes, system.position

    def target(flat: Array) -> tuple[float, Array]:
        step, slope = shape.unflatten(flat), pull
        if flat.any():
            slope = combine(pull, -1, system.product(step))
        value, own = system.user_prior(combine(start, 1, step))
        return value + (dot(step, pull) + dot(step, slope)) / 2, shape.flatten(
            combine(slope, 1, own)
        )

    here, adapting = 0 * shape.flatten(start), "coefficients" not in sizes
    first = start_adaptation(len(here) ** (-1 / 2 if method == "mh" else -1 / 4))
    size = first if adapting else StepSize(*sizes["coefficients"])
    steps = _ADAPTATION[method] if adapting else 1
    point, size, _ = advance(
        system.state.rng(2),
        method,
        target,
        Point(here, *target(here)),
        size,
        shape,
        steps=steps,
        adapting=adapting,
    )
    sizes["coefficients"] = np.array(size)
    return shape.unflatten(point.position)
