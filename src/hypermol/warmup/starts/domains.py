"""The start of hinges, and of domains that come and go: look, and register each one's two ends.

A hinge for which the look shows no two ends starts from its support, and its turn grows from there.
"""

import logging
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.ndimage import binary_dilation, gaussian_filter

from hypermol.arrays import Array
from hypermol.heldout.split import split
from hypermol.linear.solver import solve
from hypermol.linear.system import System, combine
from hypermol.model.layout import Layout
from hypermol.posterior.backprojection import gradients
from hypermol.posterior.grids import Grid
from hypermol.posterior.placements.hinge import Hinge
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.angles import Angles
from hypermol.posterior.states.grid import GridState
from hypermol.posterior.streams import Stream
from hypermol.posterior.trees import regridded
from hypermol.posterior.variables import Variables
from hypermol.volumes.register import changed_places, register
from hypermol.volumes.twists import exp_twist, twist_in
from hypermol.warmup.edits import open_followers
from hypermol.warmup.knobs.hinges import standardise_hinge
from hypermol.warmup.schedule.envelopes import tighten
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.starts.look import Coordinate, Look, first_map, look

log = logging.getLogger(__name__)

_SPARE = 10  # channels of the look, beyond the domains' knobs: for bends, and for curved motions
_MOST_CHANNELS = 31
_EMPTY = 0.1  # of the map's peak: a support with less holds nothing
_TRIED = 3  # coordinates that are registered for each hinge
_EXPLAINED = 0.5  # share of a difference: less is no motion or loss of this domain
_EXACT = 0.05  # share that even a true motion leaves of a difference between noisy maps
_TAKEN = 0.5  # share of a coordinate that other domains' explain, above which it is theirs
_PARALLEL = np.cos(np.radians(20))
_PRESENT = 0.8  # share that a domain starts in, if the look shows no loss of it
_PARTING, _PASSES = 4000, 12  # images that tell the domains apart, and passes over them at most
_STATIONS = 7  # states that stand for all, in a domain's mean density


class Start(NamedTuple):
    """What the look says of a domain's first part."""

    density: Array  # on the look's grid
    values: Array | None = None  # (n,) at the look's rows: 0 at rest or absent, 1 at the other end
    twist: Array | None = None  # (6,) about the box's centre
    merit: float = 0.0


def domains(layout: Layout) -> list[int]:
    """The bodies that start here, parents first."""
    firsts = {part.body: index for index, part in reversed(list(enumerate(layout.parts)))}
    chosen = (
        i for i, b in enumerate(layout.bodies) if b.component.ways or b.component.comes_and_goes
    )
    return sorted(chosen, key=lambda body: len(layout.lineage(firsts[body])))


def _inverse(turn: Array, center: Array) -> tuple[Array, Array]:
    return turn.T, -center @ turn


def _home(layout: Layout, body: int) -> tuple[Array, Array]:
    return next((part.rotation, part.center) for part in layout.parts if part.body == body)


def _supports(problem: Problem, band: int, body: int, onto: Grid) -> tuple[Array, Array]:
    """A domain's support as stated, and with its room, on a grid about the box's centre."""
    grid, home = problem.grids(band)[body], _inverse(*_home(problem.layout, body))
    masks = grid.spec.stated(grid.n, grid.voxel).astype(np.float32), grid.mask
    stated, roomy = (regridded(mask, grid.voxel, home, onto) > 0.4 for mask in masks)
    return stated, roomy


def _merit(energy: float, explained: float) -> float:
    """A difference's energy, times what a fit explains of it over what it leaves.

    Energy alone would favour a coordinate in which two domains are mixed. The fit alone would
    favour a slight bend of the domain's tip.
    """
    return energy * explained / max(1 - explained, _EXACT) * (explained > _EXPLAINED)


def _loss(coordinate: Coordinate, stated: Array, roomy: Array) -> Start:
    absent, present = coordinate.ends
    if (present - absent)[stated].sum() < 0:
        return _loss(coordinate.reversed(), stated, roomy)
    change = (present - absent) * changed_places(present - absent)
    density = (change * roomy).clip(0)
    energy = float(np.square(density).sum())
    explained = energy / max(float(np.square(change).sum()), 1e-30)
    log.debug("a loss in %.2f explains %.2f", np.mean(coordinate.values < 0.5), explained)
    return Start(density, coordinate.values, None, _merit(energy, explained))


def _turn(coordinate: Coordinate, stated: Array, voxel: float, rng: np.random.Generator) -> Start:
    """The end that has more density in the support is the one at rest."""
    if np.diff(coordinate.ends, axis=0)[0, stated].sum() > 0:
        coordinate = coordinate.reversed()
    first, second = coordinate.ends
    density, twist, explained = register(first, second, stated, voxel, rng)
    energy = float(np.square(second - first)[changed_places(second - first)].sum())
    degrees, share = np.degrees(np.linalg.norm(twist[:3])), np.mean(coordinate.values > 0.5)
    log.debug("a turn by %.0f° in %.2f explains %.2f of %.3g", degrees, share, explained, energy)
    merit = _merit(energy, explained)
    return Start(density, coordinate.values, twist, merit)


def _best(starts: list[Start], fallback: Start) -> Start:
    return max([fallback, *starts], key=lambda start: start.merit)


def _known_share(values: Array, taken: list[Array]) -> float:
    """How much of a coordinate's variance is a smooth function of others: a turn is curved."""
    terms = np.array([np.ones(len(values)), *(other**p for other in taken for p in (1, 2, 3))]).T
    return float((terms @ np.linalg.lstsq(terms, values)[0]).var() / values.var())


def _is_alike(start: Start, other: Start) -> bool:
    """Whether two turns are about one axis: the look may show a wide swing piece by piece."""
    if start.twist is None or other.twist is None or not start.merit:
        return False
    first, second = start.twist[:3], other.twist[:3]
    return bool(abs(first @ second) >= _PARALLEL * np.linalg.norm(first) * np.linalg.norm(second))


def _find(
    problem: Problem, variables: Variables, body: int, seen: Look, taken: list[Array]
) -> tuple[Start | None, Start | None]:
    """A domain's turn and its loss, if it is to have them. It adds to the coordinates `taken`."""
    component, rng = problem.layout.bodies[body].component, variables.rng(Stream.DOMAINS, body)
    stated, roomy = _supports(problem, variables.band, body, seen.grid)
    held = seen.channels[0].clip(0) * gaussian_filter(stated.astype(np.float32), 0.7)
    offered, turn, loss = seen.coordinates(stated) if stated.any() else [], None, None

    def free() -> list[Coordinate]:
        return [c for c in offered if _known_share(c.values, taken) < _TAKEN]

    if component.comes_and_goes:
        loss = _best([_loss(c, stated, roomy) for c in free()], Start(held / _PRESENT))
        taken += [] if loss.values is None else [loss.values]
    if component.ways:
        turns = [_turn(c, stated, seen.grid.voxel, rng) for c in free()[:_TRIED]]
        turn = _best(turns, Start(held))
        taken += [
            other.values for other in turns if _is_alike(other, turn) and other.values is not None
        ]
    return turn, loss


def _give_hinge(
    problem: Problem, variables: Variables, body: int, start: Start, rows: Array
) -> None:
    """Only the first part's values at the rows are known. Others are drawn from those."""
    layout, grid = problem.layout, problem.grids(variables.band)[body]
    ways, count = grid.spec.component.ways, len(variables.particles.kind)
    rng, hinge = variables.rng(Stream.HINGE, body), Hinge(np.zeros((ways, 6)), grid.spec.radius)
    hinge.parameters = hinge.scatter(WARM_UP.seed_motion, rng)
    variables.bodies[body].placement = hinge
    for number, part in enumerate(variables.parts_of(body)):
        state = Angles.standard(ways)
        values = state.sample(count, rng)
        if start.twist is not None and start.values is not None:
            hinge.parameters[0] = twist_in(start.twist, *_home(layout, body))
            values[:, 0] = rng.choice(start.values, count)
            values[rows, 0] = values[rows, 0] if number else start.values
            state.centres[:, 0], state.covariance[0, 0] = [0, 1], 0.05
            for _ in range(3):
                state.fit_prior(values)
        variables.parts[part].motion = grid.spec.component.motion_name(layout.parts[part].name)
        variables.set_state(variables.parts[part].motion, state, values)


def _give_presence(
    problem: Problem, variables: Variables, body: int, start: Start, rows: Array
) -> None:
    known = None if start.values is None else start.values > 0.5
    share = _PRESENT if known is None else float(np.clip(known.mean(), 0.02, 0.98))
    for number, part in enumerate(variables.parts_of(body)):
        state, name = GridState.presence(share), problem.layout.parts[part].name
        values = state.sample(len(variables.particles.kind), variables.rng(Stream.NEW_SHAPE, part))
        if known is not None and not number:
            values[rows] = known
        variables.parts[part].shape = name
        variables.set_state(name, state, values)


def _mean_density(
    problem: Problem, variables: Variables, part: int, values: Array, onto: Grid
) -> Array:
    """A part with its own map `values`, averaged over its own states, on a centred grid."""
    entry, spec = variables.parts[part], problem.layout.parts[part]
    placement, voxel = (
        variables.bodies[entry.body].placement,
        problem.grids(variables.band)[entry.body].voxel,
    )
    twists, shape = np.zeros((1, 6)), variables.states[entry.shape]
    if isinstance(state := variables.states[entry.motion], Angles):
        ordered = np.sort(state.amplitudes(variables.particles.states[entry.motion], 1)[:, 0])
        stations = [piece.mean() for piece in np.array_split(ordered, _STATIONS)]
        twists = np.outer(stations, placement.parameters[0])
    total = np.zeros((onto.n,) * 3, np.float32)
    for turn, shift in zip(*exp_twist(twists), strict=True):
        home = _inverse(spec.rotation @ turn, spec.center + spec.rotation @ shift)
        total += regridded(values, voxel, home, onto) / len(twists)
    return total if shape.steady else total * variables.particles.states[entry.shape].mean()


def _share_out(problem: Problem, variables: Variables, seen: Look, found: dict[int, Array]) -> None:
    """Give each domain its density, less its children's, and the other bodies what is left."""
    layout, grids, left = problem.layout, problem.grids(variables.band), seen.channels[0].copy()

    def on_grid(body: int, values: Array) -> Array:
        grid, home = grids[body], _home(layout, body)
        return grid.space.project(regridded(values, seen.grid.voxel, home, grid, order=3)[None])[0]

    for body, density in found.items():
        variables.bodies[body].density.channels[0] = on_grid(body, density)
    for index, part in enumerate(layout.parts):
        if part.body not in found:
            continue
        values = on_grid(part.body, found[part.body])
        above = (layout.parts[other] for other in layout.lineage(index)[1:])
        holder = next((other.body for other in above if other.body in found), None)
        mean = _mean_density(problem, variables, index, values, seen.grid)
        if holder is None:
            left -= mean
        else:
            channels = variables.bodies[holder].density.channels
            channels[0] = (channels[0] - on_grid(holder, mean)).clip(0)
    plain = [i for i in range(len(grids)) if i not in found]
    for body in sorted(plain, key=lambda i: layout.bodies[i].component.nuisance):
        values = variables.bodies[body].density.channels[0] = on_grid(body, left)
        for index in variables.parts_of(body):
            left -= _mean_density(problem, variables, index, values, seen.grid)


def _empty_supports(problem: Problem, band: int, density: Array, grid: Grid) -> list[str]:
    smooth, layout = gaussian_filter(density, 1.0), problem.layout
    bodies = (i for i, b in enumerate(layout.bodies) if b.component.parent or b.component.ways)
    held = {i: smooth[_supports(problem, band, i, grid)[0]].max(initial=0) for i in bodies}
    return [
        f"{layout.model.source or 'model'}: the support of domain {layout.bodies[body].name!r} "
        "holds no density in a first map. Unless the domain is seldom there, stop the run and "
        "check its place: it is in Å from the centre of the box."
        for body, peak in held.items()
        if peak < _EMPTY * smooth.max()
    ]


def start_domains(problem: Problem, variables: Variables, warn: Callable[[str], None]) -> None:
    """Give new variables their hinges and losses, a first map, and the poses that go with it."""
    layout, sides, band = problem.layout, split(problem, variables.seed[0]), variables.band
    rows, bodies = sides.order[: WARM_UP.first_rows], domains(layout)
    training = sides.training(rows)
    fit = first_map(problem, band, [*variables.seed, 1], training)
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
    seen, fit = look(problem, fit, count, rows, training)
    known = fit.variables
    known.particles.states = variables.particles.states
    variables.particles, variables.noise = known.particles, known.noise
    variables.pose_prior, variables.kinds = known.pose_prior, known.kinds
    taken, found = list[Array](), {}
    for body in bodies:
        turn, loss = _find(problem, variables, body, seen, taken)
        if loss is not None and layout.bodies[body].component.motion in (None, "hinge"):
            _give_presence(problem, variables, body, loss, seen.rows)
            found[body] = loss.density
        if turn is not None:
            _give_hinge(problem, variables, body, turn, seen.rows)
            found[body] = found.get(body, turn.density) if turn.twist is None else turn.density
    _share_out(problem, variables, seen, found)
    for body in (body for body in bodies if layout.bodies[body].component.ways):
        standardise_hinge(variables, body, variables.members(training))
    open_followers(problem, variables)
    _offer_density(problem, variables, seen, found)


def _offer_density(
    problem: Problem, variables: Variables, seen: Look, found: dict[int, Array]
) -> None:
    """Let each domain have density wherever the molecule has, within its support."""
    for body, values in found.items():
        grid, density = problem.grids(variables.band)[body], variables.bodies[body].density
        dense = (np.maximum(seen.channels[0], values) > _EMPTY * seen.channels[0].max()).astype(
            float
        )
        near = regridded(dense, seen.grid.voxel, _home(problem.layout, body), grid) > 0
        held = density.channels[0] > _EMPTY * density.channels[0].max()
        if (near := near & grid.spec.stated(grid.n, grid.voxel) | held).any():
            density.envelope = binary_dilation(near) & (grid.mask > 0)
            density.channels = density.channels * density.envelope


def part_domains(problem: Problem, variables: Variables, rows: Array) -> None:
    """Solve for which domain holds what, and wrap each about that.

    Rough steps would take long over it, since the bodies' motions alone tell them apart.
    """
    system = System(problem, variables, rows[:_PARTING])
    pull = system.pull(gradients(system.backproject()))
    system.move_to(combine(system.position, 1, solve(system, pull, most=_PASSES)[0]))
    loose = [body for body in range(len(variables.bodies)) if not problem.layout.in_tree(body)]
    tighten(problem, variables, problem.data.width / variables.band, spared=loose)
