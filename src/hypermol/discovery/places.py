"""Where a fit's parts lie on a look's grid, and handing density from one to another."""

from collections.abc import Callable

import numpy as np
from scipy.ndimage import binary_dilation

from hypermol.arrays import Array
from hypermol.model.components import Component, Model
from hypermol.posterior.fit import Fit
from hypermol.posterior.grids import Grid
from hypermol.posterior.problem import Problem
from hypermol.posterior.trees import regridded
from hypermol.warmup.remodel import removed
from hypermol.warmup.starts.installing import home_of, inverse, mean_density
from hypermol.warmup.starts.look import FAINTEST

CORE = "core"  # the root's name


def solid(density: Array) -> float:
    """The level of a map's well-ordered parts."""
    return float(np.quantile(density[density >= 0.1 * density.max()], 0.9))


def body_of(problem: Problem, name: str) -> int:
    return [body.name for body in problem.layout.bodies].index(name)


def new_name(model: Model, stem: str) -> str:
    names = {component.name for component in model.components}
    return next(
        name for number in range(1, len(names) + 2) if (name := f"{stem}{number}") not in names
    )


def on_look(problem: Problem, fit: Fit, part: int, values: Array, onto: Grid) -> Array:
    """A volume on a part's own grid, at rest on a grid about the box's centre."""
    spec = problem.layout.parts[part]
    voxel = problem.grids(fit.variables.band)[spec.body].voxel
    return regridded(values.astype(np.float32), voxel, inverse(spec.rotation, spec.center), onto)


def at_rest(problem: Problem, fit: Fit, part: int, onto: Grid) -> Array:
    """A part's own mean density there."""
    body = fit.variables.bodies[problem.layout.parts[part].body]
    return on_look(problem, fit, part, body.density.channels[0], onto).clip(0)


def all_at_rest(problem: Problem, fit: Fit, onto: Grid) -> Array:
    """The sum of all parts' densities there."""
    return np.sum([at_rest(problem, fit, p, onto) for p in range(len(fit.variables.parts))], 0)


def swept(problem: Problem, fit: Fit, part: int, onto: Grid) -> Array:
    """(m, m, m) bool: where a part has density there, over all of its own states."""
    own = fit.variables.bodies[fit.variables.parts[part].body].density.channels[0]
    mean = mean_density(problem, fit.variables, part, own, onto)
    return mean > FAINTEST * mean.max()


def on_body(problem: Problem, fit: Fit, body: int, volumes: Array, grid: Grid) -> Array:
    """Volumes (Q, m, m, m) on a grid about the box's centre, as a body's channels."""
    onto, home = problem.grids(fit.variables.band)[body], home_of(problem.layout, body)
    return onto.space.project(np.array([regridded(v, grid.voxel, home, onto, 3) for v in volumes]))


def _hand(problem: Problem, fit: Fit, name: str, grid: Grid, sign: int) -> None:
    variables, body = fit.variables, body_of(problem, name)
    holder = body_of(problem, fit.model.named(name).parent or CORE)
    own, density = variables.bodies[body].density.channels[0], variables.bodies[holder].density
    mean = sum(mean_density(problem, variables, p, own, grid) for p in variables.parts_of(body))
    density.channels[0] += sign * on_body(problem, fit, holder, np.array([mean]), grid)[0]
    if density.envelope is not None:
        gained = density.channels[0] > 0.1 * density.channels[0].max()
        density.envelope = density.envelope | binary_dilation(gained)
        density.channels = density.channels * density.envelope


def carve(problem: Problem, fit: Fit, name: str, grid: Grid) -> None:
    """Take a new component's mean density, and its copies', from its parent or from the core."""
    _hand(problem, fit, name, grid, -1)


def dissolved(problem: Problem, fit: Fit, names: list[str], grid: Grid) -> Fit:
    """Without some components and their copies, whose mean density goes back where it came from."""
    fit, problem = fit.fork(), problem.of(fit.model)
    for name in names:
        _hand(problem, fit, name, grid, 1)
    copies = [other.name for other in fit.model.components if other.copy_of in names]
    return removed(problem, fit, *names, *copies)


def support_on(problem: Problem, component: Component, grid: Grid) -> Array:
    """(m, m, m) bool: a component's stated support, on a grid about the box's centre."""
    alone = problem.of(Model([component]))
    spec, home = alone.layout.bodies[0], inverse(*home_of(alone.layout, 0))
    n = 2 * int(spec.radius / grid.voxel) + 4
    return regridded(spec.stated(n, grid.voxel).astype(np.float32), grid.voxel, home, grid) > 0.3


def searched(problem: Problem, fit: Fit, focus: Component | None) -> Callable[[Grid], Array]:
    """Where variation is looked for: within the focus, and not where a nuisance has density."""

    def allowed(grid: Grid) -> Array:
        place = np.ones((grid.n,) * 3, bool) if focus is None else support_on(problem, focus, grid)
        for index, part in enumerate(problem.layout.parts):
            if problem.layout.bodies[part.body].component.nuisance:
                density = at_rest(problem, fit, index, grid)
                place &= ~binary_dilation(density > 0.15 * density.max())
        return place

    return allowed
