"""Sampling a user's torch module, at the speed of a built-in body.

The module is evaluated on the body's grid at a few states, and that is fitted with the knob's
functions. So it has channels like any body, and states and poses are drawn as usual. The channels
are differentiable in its parameters, and the gridded precision gives their likelihood without a
pass over the images. The burn-in runs on that stand-in. It is too rough to propose kept draws,
which take a pass over the images for every gradient.
"""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

import numpy as np
import scipy.optimize

from hypermol.arrays import Array
from hypermol.inference.backprojection import gradients
from hypermol.inference.coefficients import System
from hypermol.inference.curves import function_count
from hypermol.inference.gridded import convolve
from hypermol.inference.knobs import add_functions, spanning_cells
from hypermol.inference.problem import Problem
from hypermol.inference.state import ChainState
from hypermol.mcmc.adaptation import StepSize, advance, start_adaptation
from hypermol.mcmc.preconditioners import Diagonal
from hypermol.mcmc.samplers import Target, evaluate

if TYPE_CHECKING:
    from torch import Tensor

_ORDER = {"interval": 11, "circle": 7, "square": 5, "torus": 3, "discrete": 0}
_PROBES = 8  # of the curvature
_STEPS = {"hmc": 1, "mala": 8, "mh": 8}  # per update
_ADAPTATION = 10  # updates


class Tabulation:
    """One black box's channels, on the chain's present grid."""

    def __init__(self, problem: Problem, state: ChainState, index: int) -> None:
        import torch

        assert problem.custom is not None
        self.box, self.body = problem.custom.boxes[index], state.shared.bodies[index]
        self._prior = problem.custom.coefficients.get(index)
        self.grid, space = problem.grids(state.band)[index], self.box.site.space
        states, fit = np.zeros((1, 0)), np.ones((1, 1))
        if space is not None and self.body.functions is not None:
            cells = spanning_cells(self.body.functions, 2)
            states, fit = space.grid[cells], np.linalg.pinv(self.body.functions[cells])
        self._states, self._fit = (torch.tensor(a, dtype=torch.float32) for a in (states, fit))

    def _tensor(self) -> "Tensor":
        volumes = self.box.volumes(self._states, self.grid.n, self.grid.voxel)
        channels = (self._fit @ volumes.flatten(1)).unflatten(1, volumes.shape[1:])
        return channels * channels.new_tensor(self.grid.mask)

    def channels(self, parameters: Array) -> Array:
        self.box.move_to(parameters)
        return np.float32(self.body.gain) * self._tensor().detach().numpy()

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
            if self._prior is not None:
                yield self._prior(self.box.parameters)
            tensor = self._tensor()
            values = tensor.detach().numpy()
            if gain_for is not None:
                self.body.gain = gain_for(values)
            step = np.float32(self.body.gain) * values - centre
            slope = slope_at(step)
            linear = (tensor * tensor.new_tensor(self.body.gain * slope)).sum().double()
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
                np.sqrt(weight), rng.standard_normal(self.body.channels.shape, np.float32)
            )

            def terms(noise: Array = noise) -> Iterator["Tensor"]:
                tensor = self._tensor()
                yield (tensor * tensor.new_tensor(self.body.gain * noise)).sum()

            total += (self.box.target(terms)(parameters)[1] - at) ** 2
        return _PROBES / (total + 1e-3 * np.median(total) + 1e-12)


def black_boxes(problem: Problem, state: ChainState) -> list[int]:
    """The bodies whose channels a black box makes."""
    return [i for i, body in enumerate(state.shared.bodies) if body.parameters is not None]


def knows_its_states(problem: Problem, index: int) -> bool:
    """Whether a black box can start at once. If its states all look alike, voxels find the knob."""
    import torch

    assert problem.custom is not None
    box = problem.custom.boxes[index]
    if box.site.space is None:
        return True
    box.move_to(problem.custom.starts[index])
    grid = box.site.space.grid
    states = torch.tensor(grid[:: max(len(grid) // 5, 1)], dtype=torch.float32)
    volumes = box.volumes(states, 16, box.site.radius / 7).detach()
    return bool((volumes - volumes.mean(0)).norm() > 0.1 * volumes.norm())


def adopt_black_box(problem: Problem, state: ChainState, index: int, rows: Array) -> None:
    """Let a black box take over from a body's voxels, fitted at the particles' present states."""
    assert problem.custom is not None
    body, space = state.shared.bodies[index], problem.layout.bodies[index].component.space
    if space is not None:
        if body.functions is None:
            body.channels, body.functions = body.channels[:1], np.ones((len(space.grid), 1))
        add_functions(body, space, function_count(space, _ORDER[space.kind]))
    body.parameters = problem.custom.starts[index]
    fit_black_boxes(problem, state, rows, 60)


def fit_black_boxes(problem: Problem, state: ChainState, rows: Array, steps: int = 12) -> None:
    """The burn-in's update: climb the stand-in."""
    for index in black_boxes(problem, state):
        system, body = System(problem, state, rows), state.shared.bodies[index]
        table, weight = Tabulation(problem, state, index), system.weight(index)
        target = table.stand_in(weight, body.channels, gradients(system.backproject())[index], True)
        start = np.array(body.parameters, float)
        target(start)
        if len(start):
            scales = table.variances(start, weight, state.rng(11, index)) ** 0.5
            start = _climb(target, start, scales, steps)
            target(start)
        body.parameters, body.channels = start, table.channels(start)


def _climb(target: Target, start: Array, scales: Array, steps: int) -> Array:
    def loss(point: Array) -> tuple[float, Array]:
        value, gradient = target(start + scales * point)
        return (-value, -scales * gradient) if np.isfinite(value) else (1e30, 0 * point)

    options = {"maxiter": steps, "maxfun": 2 * steps}
    found = scipy.optimize.minimize(loss, 0 * start, jac=True, method="L-BFGS-B", options=options)
    return start + scales * found.x


def draw_black_boxes(problem: Problem, state: ChainState, rows: Array) -> None:
    """A kept sweep's update, on the exact posterior. The first adapts the step, on the stand-in."""
    for index in black_boxes(problem, state):
        _draw(System(problem, state, rows), index)


def _draw(system: System, index: int) -> None:
    problem, state = system.problem, system.state
    body, method = state.shared.bodies[index], problem.method("black_box")
    if body.parameters is None or not len(body.parameters):
        return
    table, rng = Tabulation(problem, state, index), state.rng(11, index)
    sizes, name, centre = state.shared.step_sizes, f"black_box {index}", body.channels
    gradient = gradients(system.backproject())[index]

    def walk(target: Target, steps: int, adapting: bool) -> None:
        assert body.parameters is not None and body.scales is not None
        start, size = evaluate(target, body.parameters), StepSize(*sizes[name])
        point, size, _ = advance(
            rng, method, target, start, size, Diagonal(body.scales), steps=steps, adapting=adapting
        )
        body.parameters, sizes[name] = point.position, np.array(size)

    def exact_slope(step: Array) -> Array:
        if not step.any():
            return gradient
        body.channels = centre + step
        return gradients(system.backproject())[index]

    if body.scales is None:
        weight = system.weight(index)
        body.scales = table.variances(body.parameters, weight, rng)
        sizes[name] = np.array(start_adaptation(0.1))
        walk(table.stand_in(weight, centre, gradient), _ADAPTATION * _STEPS[method], True)
    walk(table.posterior(centre, gradient, exact_slope), _STEPS[method], False)
    body.channels = table.channels(body.parameters)
