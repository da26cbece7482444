"""The coefficients by MALA, HMC or a random walk: as in the paper, and under a user's prior."""

from dataclasses import dataclass

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.protocol import Outcome, Sweep
from hypermol.linear.system import System, Vector, combine, dot
from hypermol.mcmc.adaptation import StepSize, advance, start_adaptation
from hypermol.mcmc.samplers import Point
from hypermol.posterior.grids import convolve
from hypermol.posterior.streams import Stream

_ADAPTATION = {"mh": 30, "mala": 30, "hmc": 12}  # steps, before the first kept draw


@dataclass(frozen=True)
class _Circulant:
    """The gridded precision's inverse without its inner solves, which would not be linear."""

    system: System

    def flatten(self, vector: Vector) -> Array:
        return np.concatenate([channels.ravel() for channels in vector])

    def unflatten(self, flat: Array) -> Vector:
        like = self.system.position
        pieces = np.split(
            flat.astype(np.float32), np.cumsum([channels.size for channels in like])[:-1]
        )
        return [piece.reshape(channels.shape) for piece, channels in zip(pieces, like, strict=True)]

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
        size = sum(channels.size for channels in self.system.position)
        return self._filter(rng.standard_normal(size, np.float32), -0.5, False)


@dataclass(frozen=True)
class LangevinCoefficients:
    """One step of "mala" (the paper's equation (19)), "hmc" or "mh". The first adapts its size."""

    method: str

    def step(self, sweep: Sweep) -> Outcome:
        system, method = System(sweep.problem, sweep.variables, sweep.training), self.method
        shape, sizes, start = _Circulant(system), sweep.variables.step_sizes, system.position
        pull = system.pull(sweep.gradient)

        def target(flat: Array) -> tuple[float, Array]:
            step = shape.unflatten(flat)
            slope = combine(pull, -1, system.product(step)) if flat.any() else pull
            value, prior_slope = system.user_prior(combine(start, 1, step))
            value += (dot(step, pull) + dot(step, slope)) / 2
            return value, shape.flatten(combine(slope, 1, prior_slope))

        here, adapting = 0 * shape.flatten(start), "coefficients" not in sizes
        first = start_adaptation(len(here) ** (-1 / 2 if method == "mh" else -1 / 4))
        size = first if adapting else StepSize(*sizes["coefficients"])
        steps, point = _ADAPTATION[method] if adapting else 1, Point(here, *target(here))
        point, size, acceptance = advance(
            sweep.variables.rng(Stream.LANGEVIN),
            method,
            target,
            point,
            size,
            shape,
            steps=steps,
            adapting=adapting,
        )
        sizes["coefficients"] = np.array(size)
        system.move_to(combine(start, 1, shape.unflatten(point.position)))
        return Outcome("coefficients", acceptance)
