"""A user's torch module as a density: the paper's equations (28) and (29).

The module is evaluated on the body's grid at a few states, and that is fitted with the knob's
functions. So it has channels like any body, and states and poses are drawn as usual. The channels
are differentiable in its parameters, and the gridded precision gives their likelihood without a
pass over the images. The warm-up runs on that stand-in. It is too rough to propose kept draws,
which take a pass over the images for every gradient: see `box_target`.

A module with real knobs has such channels only as a stand-in, and in the final maps.
"""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

import numpy as np

from hypermol.arrays import Array
from hypermol.mcmc.samplers import Target
from hypermol.posterior.densities import Tabulated
from hypermol.posterior.grids import convolve
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.states.protocol import State
from hypermol.posterior.states.real import Blended, RealKnobs
from hypermol.posterior.variables import Variables

if TYPE_CHECKING:
    from torch import Tensor

_PROBES = 8  # of the curvature
_DIFFERENCE = 0.02  # of a real knob's values, in finite differences
_VOXELS = 1 << 17  # that a module is asked for at once


def _stations(state: State) -> tuple[Array, Array]:
    """States (S, knobs) as a module takes them, and the mix (Q, S) of its maps that is wanted."""
    if isinstance(state, GridState):
        cells = state.spanning(2)
        return state.space.grid[cells], np.linalg.pinv(state.weights(cells))
    if isinstance(state, Blended):
        return state.in_units((2 * state.blend.centres - 1) * state.reach), state.fit
    if isinstance(state, RealKnobs):
        values = _DIFFERENCE * np.eye(1 + state.size)[:, 1:]
        return state.in_units(values), np.linalg.inv(state.weights(values))
    return np.zeros((1, 0)), np.ones((1, 1))


class Tabulation:
    """One black box's channels, on the chain's present grid."""

    def __init__(self, problem: Problem, variables: Variables, index: int) -> None:
        import torch

        density, stations = variables.bodies[index].density, _stations(variables.shape_of(index))
        assert isinstance(density, Tabulated)
        self.box, self.density = problem.custom.boxes[index], density
        self._prior, self.grid = (
            problem.custom.coefficients.get(index),
            problem.grids(variables.band)[index],
        )
        self._states, self._fit = (torch.tensor(a, dtype=torch.float32) for a in stations)

    def tensor(self, parameters: Array | None = None) -> "Tensor":
        """The channels at a gain of 1, differentiably: at these parameters, or the module's."""
        if parameters is not None:
            self.box.move_to(parameters)
        size, channels = max(_VOXELS // self.grid.n**3, 1), self._fit.new_zeros(())
        for states, fit in zip(self._states.split(size), self._fit.split(size, 1), strict=True):
            volumes = self.box.volumes(states, self.grid.n, self.grid.voxel)
            channels = channels + (fit @ volumes.flatten(1)).unflatten(1, volumes.shape[1:])
        return channels * channels.new_tensor(self.grid.mask)

    def channels(self, parameters: Array, gain: float | None = None) -> Array:
        import torch

        with torch.no_grad():
            return np.float32(gain or self.density.gain) * self.tensor(parameters).numpy()

    def user_prior(self) -> Iterator["Tensor"]:
        """The model's prior on the module's present parameters, if it has one."""
        if self._prior is not None:
            yield self._prior(self.box.parameters)

    def posterior(
        self,
        centre: Array,
        gradient: Array,
        slope_at: Callable[[Array], Array],
        gain_for: Callable[[Array], float] | None = None,
    ) -> Target:
        """The log-posterior of the parameters.

        The log-likelihood is quadratic in the channels, so it follows from its `gradient` at the
        channels `centre` and its slope at a step from there.
        """

        def terms() -> Iterator["Tensor"]:
            yield from self.user_prior()
            tensor = self.tensor()
            values = tensor.detach().numpy()
            if gain_for is not None:
                self.density.gain = gain_for(values)
            step = np.float32(self.density.gain) * values - centre
            slope = slope_at(step)
            linear = (tensor * tensor.new_tensor(self.density.gain * slope)).sum().double()
            value = float(np.sum(step * (gradient + slope), dtype=float)) / 2
            yield linear - linear.detach() + value

        return self.box.target(terms)

    def stand_in(
        self, weight: Array, centre: Array, gradient: Array, free_gain: bool = False
    ) -> Target:
        """The same with the gridded precision in place of the images; the gain may follow."""
        seen = gradient + convolve(weight, centre)

        def best_gain(values: Array) -> float:
            energy = max(float(np.vdot(values, convolve(weight, values))), 1e-30)
            return max(abs(float(np.vdot(values, seen))) / energy, 1e-30)

        def slope_at(step: Array) -> Array:
            return gradient - convolve(weight, step)

        return self.posterior(centre, gradient, slope_at, best_gain if free_gain else None)

    def variances(self, parameters: Array, weight: Array, rng: np.random.Generator) -> Array:
        """Roughly each parameter's posterior variance: the inverse of the Fisher diagonal."""
        prior = self.box.target(lambda: ())
        signs, at = 1e-2 * rng.choice([-1, 1], len(parameters)), prior(parameters)[1]
        total = _PROBES * np.abs((prior(parameters + signs)[1] - at) / signs)
        for _ in range(_PROBES):
            noise = convolve(
                np.sqrt(weight), rng.standard_normal(self.density.channels.shape, np.float32)
            )

            def terms(noise: Array = noise) -> Iterator["Tensor"]:
                tensor = self.tensor()
                yield (tensor * tensor.new_tensor(self.density.gain * noise)).sum()

            total += (self.box.target(terms)(parameters)[1] - at) ** 2
        return _PROBES / (total + 1e-3 * np.median(total) + 1e-12)


def black_boxes(variables: Variables) -> list[int]:
    """The bodies whose channels a black box makes."""
    return [i for i, body in enumerate(variables.bodies) if isinstance(body.density, Tabulated)]
