"""The start of hinges, and of domains that come and go: look, and register each one's two ends.

A hinge for which the look shows no two ends starts from its support, and its turn grows from there.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from scipy.ndimage import gaussian_filter

from hypermol.arrays import Array
from hypermol.heldout.split import split
from hypermol.model.layout import Layout
from hypermol.posterior.fit import Fit
from hypermol.posterior.grids import Grid
from hypermol.posterior.problem import Problem
from hypermol.posterior.streams import Stream
from hypermol.posterior.trees import regridded
from hypermol.posterior.variables import Variables
from hypermol.warmup.edits import open_followers, start_variables
from hypermol.warmup.knobs.hinges import standardise_hinge
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.starts.directions import TAKEN, Coordinate, coordinates, known_share
from hypermol.warmup.starts.ends import Start, as_loss, as_turn
from hypermol.warmup.starts.installing import (
    PRESENT,
    give_hinge,
    give_presence,
    home_of,
    inverse,
    mean_density,
    offer_density,
)
from hypermol.warmup.starts.look import FAINTEST, Look, consensus_of, look
from hypermol.warmup.steps.sweep import rough_sweep

_SPARE = 10  # channels of the look, beyond the domains' knobs: for bends, and for curved motions
_MOST_CHANNELS = 31
_FEW = 3000  # particles, on which the first map is made and the look grows
_TRIED = 3  # coordinates that are registered for each hinge
_EXPLAINED = 0.5  # share of a difference: less is no motion or loss of this domain
_EXACT = 0.05  # share that even a true motion leaves of a difference between noisy maps


def domains(layout: Layout) -> list[int]:
    """The bodies that start here, parents first."""
    firsts = {part.body: index for index, part in reversed(list(enumerate(layout.parts)))}
    chosen = (
        i for i, b in enumerate(layout.bodies) if b.component.ways or b.component.comes_and_goes
    )
    return sorted(chosen, key=lambda body: len(layout.lineage(firsts[body])))


def _supports(problem: Problem, band: int, body: int, onto: Grid) -> tuple[Array, Array]:
    """A domain's support as stated, and with its room, on a grid about the box's centre."""
    grid, home = problem.grids(band)[body], inverse(*home_of(problem.layout, body))
    masks = grid.spec.stated(grid.n, grid.voxel).astype(np.float32), grid.mask
    stated, roomy = (regridded(mask, grid.voxel, home, onto) > 0.4 for mask in masks)
    return stated, roomy


def _merit(start: Start) -> float:
    """A difference's energy, times what a fit explains of it over what it leaves.

    Energy alone would favour a coordinate in which two domains are mixed. The fit alone would
    favour a slight bend of the domain's tip.
    """
    odds = start.explained / max(1 - start.explained, _EXACT)
    return start.energy * odds * (start.explained > _EXPLAINED)


def _find(
    problem: Problem, variables: Variables, body: int, seen: Look, offered: list[Coordinate]
) -> tuple[Start | None, Start | None]:
    """A domain's turn and its loss, if it is to have them, from coordinates that no other has."""
    component, rng = problem.layout.bodies[body].component, variables.rng(Stream.DOMAINS, body)
    stated, roomy = _supports(problem, variables.band, body, seen.grid)
    held = seen.mean.clip(0) * gaussian_filter(stated.astype(np.float32), 0.7)
    local = sorted(offered * bool(stated.any()), key=lambda c: -np.square(c.change[stated]).sum())
    turn = loss = None
    if component.comes_and_goes:
        loss = max([Start(held / PRESENT), *(as_loss(c, roomy) for c in local)], key=_merit)
        local = _untaken(local, [loss])
    if component.ways:
        at_rest = [c.reversed() if c.change[stated].sum() > 0 else c for c in local[:_TRIED]]
        # In faint images two positions overlap, and the maps between them are mixtures, not turns.
        # The ends alone will then do, unless a parent's own swing blurs them.
        swung = component.parent and problem.layout.model.named(component.parent).ways
        by_ends = [replace(c, between=[]) for c in at_rest if c.between and not swung]
        for tried in (at_rest, by_ends):
            if turn is None or turn.twist is None:
                turns = (as_turn(c, stated, seen.grid.voxel, rng) for c in tried)
                turn = max([Start(held), *turns], key=_merit)
    return turn, loss


def _untaken(offered: list[Coordinate], starts: list[Start | None]) -> list[Coordinate]:
    taken = [start.values for start in starts if start and start.values is not None]
    return [c for c in offered if not taken or known_share(c.values, np.transpose(taken)) < TAKEN]


def _share_out(problem: Problem, variables: Variables, seen: Look, found: dict[int, Array]) -> None:
    """Give each domain its density, less its children's, and the other bodies what is left."""
    layout, grids, left = problem.layout, problem.grids(variables.band), seen.mean.copy()

    def on_grid(body: int, values: Array) -> Array:
        grid, home = grids[body], home_of(layout, body)
        return grid.space.project(regridded(values, seen.grid.voxel, home, grid, order=3)[None])[0]

    for body, density in found.items():
        variables.bodies[body].density.channels[0] = on_grid(body, density)
    for index, part in enumerate(layout.parts):
        if part.body not in found:
            continue
        values = on_grid(part.body, found[part.body])
        above = (layout.parts[other] for other in layout.lineage(index)[1:])
        holder = next((other.body for other in above if other.body in found), None)
        mean = mean_density(problem, variables, index, values, seen.grid)
        if holder is None:
            left -= mean
        else:
            channels = variables.bodies[holder].density.channels
            channels[0] = (channels[0] - on_grid(holder, mean)).clip(0)
    plain = [i for i in range(len(grids)) if i not in found]
    for body in sorted(plain, key=lambda i: layout.bodies[i].component.nuisance):
        values = variables.bodies[body].density.channels[0] = on_grid(body, left)
        for index in variables.parts_of(body):
            left -= mean_density(problem, variables, index, values, seen.grid)


def _empty_supports(problem: Problem, band: int, density: Array, grid: Grid) -> list[str]:
    smooth, layout = gaussian_filter(density, 1.0), problem.layout
    bodies = (i for i, b in enumerate(layout.bodies) if b.component.parent or b.component.ways)
    held = {i: smooth[_supports(problem, band, i, grid)[0]].max(initial=0) for i in bodies}
    return [
        f"{layout.model.source or 'model'}: the support of domain {layout.bodies[body].name!r} "
        "holds no density in a first map. Unless the domain is seldom there, stop the run and "
        "check its place: it is in Å from the centre of the box."
        for body, peak in held.items()
        if peak < FAINTEST * smooth.max()
    ]


def _first_map(problem: Problem, band: int, seed: list[int], rows: Array) -> Fit:
    """One rigid ball about all of a problem's parts."""
    blank = Fit(problem.layout.model, start_variables(problem, band, seed))
    fit = consensus_of(problem, blank, rows)
    for _ in range(2 + 3 * problem.free_poses):
        rough_sweep(problem.of(fit.model).without_code(), fit.variables, rows)
    return fit


def start_domains(problem: Problem, variables: Variables, warn: Callable[[str], None]) -> None:
    """Give new variables their hinges and losses, a first map, and the poses that go with it."""
    layout, sides, band = problem.layout, split(problem, variables.seed[0]), variables.band
    rows, bodies = sides.order[: WARM_UP.first_rows], domains(layout)
    training = sides.training(rows)
    fit = _first_map(problem, band, [*variables.seed, 1], training[:_FEW])
    grid = problem.of(fit.model).grids(band)[0]
    for warning in _empty_supports(
        problem, band, fit.variables.bodies[0].density.channels[0], grid
    ):
        warn(warning)
    if not bodies:
        return
    components = (layout.bodies[part.body].component for part in layout.parts)
    knobs = sum(component.ways + component.comes_and_goes for component in components)
    count = min((knobs + _SPARE) // 8 * 8 + 7, _MOST_CHANNELS)  # the kernels take them in eights
    known, plain = fit.variables, problem.of(fit.model).without_code()
    for _ in range(1 + 2 * problem.free_poses):
        rough_sweep(plain, known, rows, training[:_FEW])
    seen = look(plain, fit, count, rows, training, _FEW)
    known.particles.states = variables.particles.states
    variables.particles, variables.noise = known.particles, known.noise
    variables.pose_prior, variables.kinds = known.pose_prior, known.kinds
    offered, found = coordinates(seen, variables.rng(Stream.DIRECTIONS)), {}
    for body in bodies:
        turn, loss = _find(problem, variables, body, seen, offered)
        offered = _untaken(offered, [turn, loss])
        if loss is not None and layout.bodies[body].component.motion in (None, "hinge"):
            give_presence(problem, variables, body, loss, seen.rows)
            found[body] = loss.density
        if turn is not None:
            give_hinge(problem, variables, body, turn, seen.rows)
            found[body] = found.get(body, turn.density) if turn.twist is None else turn.density
    _share_out(problem, variables, seen, found)
    for body in (body for body in bodies if layout.bodies[body].component.ways):
        standardise_hinge(variables, body, variables.members(training))
    open_followers(problem, variables)
    offer_density(problem, variables, seen, found)
