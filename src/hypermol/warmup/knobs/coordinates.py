"""States that keep their coordinates: their start, their number, and their axes."""

import logging
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import scipy.linalg
from scipy.ndimage import gaussian_filter

from hypermol.arrays import Array
from hypermol.blocks.geometry import gaussian_of
from hypermol.blocks.protocol import Sweep
from hypermol.heldout.compare import Lead, lead
from hypermol.heldout.predict import knob_margins
from hypermol.model.components import MAX_KNOBS
from hypermol.posterior.densities import mix, unknown
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.gaussian import GaussianState
from hypermol.posterior.streams import Stream
from hypermol.posterior.trees import carried_points
from hypermol.posterior.variables import STILL, Variables
from hypermol.warmup.edits import leading_state, resize_channels
from hypermol.warmup.knobs.axes import local_axes
from hypermol.warmup.knobs.evidence import evidence_on
from hypermol.warmup.knobs.mixtures import fit_mixture, improve_mixture
from hypermol.warmup.schedule.stages import mean_score
from hypermol.warmup.settings import WARM_UP
from hypermol.warmup.starts.roaming import awaits_clusters, gather_clusters, turns_far
from hypermol.warmup.steps.placements import start_placement

log = logging.getLogger(__name__)

_CONSENSUS = 3  # sweeps that make the map which a motion starts from
_PEER = 0.05  # of its margin: a weaker one may be such an error at a coarse band, and is not turned
_JUDGES = 500  # held-out images that say which coordinates to turn; each costs 25 projections


@dataclass(frozen=True)
class Coordinates:
    """Those of all the parts of one body: of their motion, or else of their shape."""

    problem: Problem
    variables: Variables
    body: int
    names: list[str]
    moves: bool

    @property
    def size(self) -> int:
        return int(self.variables.particles.states[self.names[0]].shape[1])

    @property
    def most(self) -> int:
        """How many there may be: a motion has no more than its step has numbers."""
        steps = self.variables.bodies[self.body].placement.parameters.shape[1]
        return min(MAX_KNOBS, steps) if self.moves else MAX_KNOBS

    @property
    def is_learned(self) -> bool:
        return self.problem.layout.bodies[self.body].component.knob_count is None

    def values(self, variables: Variables, rows: Array) -> Array:
        return np.concatenate([variables.particles.states[name][rows] for name in self.names])

    def fields(self) -> Array:
        """(K, C, M) what each coordinate does at some points: displacements, or added density."""
        body, grid = (
            self.variables.bodies[self.body],
            self.problem.regions(self.variables)[self.body],
        )
        if not self.moves:
            return gaussian_filter(body.density.channels[1:], 1.0, axes=(1, 2, 3))[
                :, None, grid.mask > 0
            ]
        points, shares = carried_points(self.problem, self.variables, self.body)
        return body.placement.displacements(points)[: self.size] * np.sqrt(shares)

    def turn(self, axes: Array) -> None:
        """Go over to the coordinates along orthonormal axes (K, K'), with their prior."""
        variables, body = self.variables, self.variables.bodies[self.body]
        for name in self.names:
            values = (variables.particles.states[name] @ axes).astype(np.float32)
            variables.set_state(name, gaussian_of(variables, name).along(axes), values)
        if self.moves:
            free, led = np.split(body.placement.parameters, [len(axes)])
            body.placement.parameters = np.r_[axes.T @ free, led]
            body.placement.moments = unknown()
        else:
            change, density = scipy.linalg.block_diag(1, axes.T), body.density
            density.channels = mix(change, density.channels)
            density.prior = 1 / (change**2 @ (1 / density.prior))

    def extend(self, count: int) -> None:
        """Add so many, at random."""
        variables, body, size = self.variables, self.variables.bodies[self.body], self.size + count
        for number, name in enumerate(self.names):
            state, before = (
                gaussian_of(variables, name).widened(count),
                variables.particles.states[name],
            )
            values = state.sample(
                len(before), variables.rng(Stream.NEW_COORDINATES, self.body, number)
            )
            variables.set_state(name, state, np.c_[before, values[:, before.shape[1] :]])
        if not self.moves:
            resize_channels(variables, self.body, 1 + size)
            return
        placement, before = body.placement, body.placement.parameters
        placement.parameters = np.zeros((count, before.shape[1]))
        seeds = placement.scatter(WARM_UP.seed_motion, variables.rng(Stream.NEW_MOTION, self.body))
        placement.parameters, placement.moments = (
            np.insert(before, size - count, seeds, 0),
            unknown(),
        )


def _all(problem: Problem, variables: Variables) -> Iterator[Coordinates]:
    for index in range(len(variables.bodies)):
        parts = [variables.parts[part] for part in variables.parts_of(index)]
        for moves, names in (True, [p.motion for p in parts]), (False, [p.shape for p in parts]):
            if names[0] != STILL and type(variables.states[names[0]]) is GaussianState:
                yield Coordinates(problem, variables, index, names, moves)


def awaits_motion(problem: Problem, variables: Variables, index: int) -> bool:
    """Whether a body is to have a smooth motion, and has none yet."""
    component = problem.layout.bodies[index].component
    return component.has_free_motion and variables.original(index).motion == STILL


def start_motion(problem: Problem, variables: Variables, index: int, count: int) -> Coordinates:
    """Give a body its smooth motion, with so many random knobs unless its model says how many."""
    component, names = problem.layout.bodies[index].component, []
    leader = leading_state(problem, variables, variables.parts_of(index)[0])
    led = variables.particles.states[leader].shape[1] * (component.motion == "flow")
    start_placement(problem, variables, index, led)
    for part in variables.parts_of(index):
        names.append(component.motion_name(problem.layout.parts[part].name))
        variables.parts[part].motion = names[-1]
        variables.parts[part].leader = leading_state(problem, variables, part) if led else STILL
        variables.set_state(names[-1], GaussianState.standard(0), variables.particles.states[STILL])
    coordinates = Coordinates(problem, variables, index, names, True)
    coordinates.extend(min(component.knob_count or count, coordinates.most))
    return coordinates


def start_motions(problem: Problem, variables: Variables) -> bool:
    """Set going the smooth motions, if they have just got a map to move and are not searching."""
    bodies = [i for i in range(len(variables.bodies)) if awaits_motion(problem, variables, i)]
    carries = any(problem.layout.in_tree(index) for index in bodies)
    ready = variables.sweep >= (WARM_UP.domains_first if carries else _CONSENSUS)
    bodies = [i for i in bodies if variables.original(i).shape == STILL and ready]
    for index in bodies:
        start_motion(problem, variables, index, WARM_UP.offered)
    return bool(bodies)


def _principal(sweep: Sweep, coordinates: Coordinates) -> Array:
    """The axes (K, K) along which the images tell the particles apart best."""
    return np.linalg.eigh(evidence_on(sweep, coordinates.names, sweep.training).metric)[1][:, ::-1]


def _shows(sweep: Sweep, gains: Lead) -> Array:
    return gains.shows(WARM_UP.sure, WARM_UP.least_gain(mean_score(sweep)))


def _useful(sweep: Sweep, coordinates: Coordinates, axes: Array, choosing: Array) -> Array:
    """(K,) bool: the axes along which the `choosing` rows are better predicted, for any reason."""
    if len(choosing) < 2:
        return np.ones(coordinates.size, bool)
    seen = evidence_on(sweep, coordinates.names, choosing).along(axes)
    gains = np.subtract(*GaussianState.standard(coordinates.size).margins(seen, axes))
    log.debug("coordinates of %s gain %s", coordinates.names[0], gains.mean(0).round(3))
    return _shows(sweep, lead(gains))


def known_flows(sweep: Sweep, choosing: Array) -> Array:
    """(bodies,) bool: flows whose knobs are known too well to pay for a finer cloud of points."""
    known = np.zeros(len(sweep.variables.bodies), bool)
    for coordinates in _all(sweep.problem, sweep.variables):
        if (
            coordinates.moves
            and sweep.problem.layout.bodies[coordinates.body].component.motion == "flow"
        ):
            axes = _principal(sweep, coordinates)
            useful = _useful(sweep, coordinates, axes, choosing)
            information = np.diag(
                evidence_on(sweep, coordinates.names, sweep.training).along(axes).metric
            )
            left = 1 / (1 + information[useful])
            log.debug("the knobs of %s are left open by %s", coordinates.names[0], left.round(3))
            room = (
                not useful.all()
                or not coordinates.is_learned
                or coordinates.size == coordinates.most
            )
            known[coordinates.body] = room and useful.any() and left.mean() < WARM_UP.left_open
    return known


def renew(sweep: Sweep, choosing: Array) -> None:
    """Between stages: keep the coordinates that are of use, and offer new ones."""
    for coordinates in _all(sweep.problem, sweep.variables):
        if coordinates.moves and turns_far(sweep.variables, coordinates.body):
            if awaits_clusters(sweep.variables, coordinates.body):
                gather_clusters(sweep.problem, sweep.variables, coordinates.body, sweep.training)
            continue
        axes, count = _principal(sweep, coordinates), coordinates.size
        if coordinates.is_learned and coordinates.moves:  # spare channels cost little
            useful = _useful(sweep, coordinates, axes, choosing)
            count = min(useful.sum() + WARM_UP.spare * (2 if useful.all() else 1), coordinates.most)
            axes = axes[:, useful]
        coordinates.turn(axes)
        coordinates.extend(count - axes.shape[1])


def _sample(sweep: Sweep) -> Array:
    return sweep.variables.members(sweep.training)[: WARM_UP.kept_evidence]


def _final_axes(
    sweep: Sweep, coordinates: Coordinates, margins: dict[str, list[float]], useful: Array
) -> Array:
    """Axes (K, K'), the largest first. Those that do not show stay if `useful`, or asked for.

    They are left unturned, as are the weakest: mixed in, they would make every knob stand in for
    the others, and none would be supported.
    """
    variables, fields, rows = coordinates.variables, coordinates.fields(), _sample(sweep)
    each = np.array(
        [[margins[k.name] for k in variables.states[n].knobs(n)] for n in coordinates.names]
    )
    means, errors = each[..., 0].mean(0), each[..., 1].mean(0) / np.sqrt(len(each))
    shown = _shows(sweep, Lead(means, errors))
    log.debug("coordinates of %s have margins %s", coordinates.names[0], each[0, :, 0].round(3))
    shown[0] |= not shown.any()
    axes, peers = np.eye(coordinates.size), shown & (means >= _PEER * means.max())
    peers[0] |= not peers.any()
    axes[:, peers] = axes[:, peers] @ local_axes(
        fields[peers], coordinates.values(variables, rows)[:, peers]
    )
    axes = axes[:, shown | useful | (not coordinates.is_learned)]
    sizes = np.square(np.tensordot(axes.T, fields, 1)).sum((1, 2))
    return axes[:, np.argsort(-sizes)]


def settle(sweep: Sweep, choosing: Array, first: Variables | None) -> None:
    """At the end: drop the coordinates that are of no use, turn the others, and fit their prior.

    One is always kept, to be reported as unsupported. A later chain's are matched to the `first`'s.
    """
    problem, variables = sweep.problem, sweep.variables
    every, rows = list(_all(problem, variables)), _sample(sweep)
    turns = [_principal(sweep, coordinates) for coordinates in every]
    for coordinates, axes in zip(every, turns, strict=True):
        coordinates.turn(axes)
    judged = first is None and every
    margins = knob_margins(problem, variables, sweep.training, choosing[:_JUDGES]) if judged else {}
    for coordinates, principal in zip(every, turns, strict=True):
        if first is not None:
            wanted = coordinates.values(first, rows)
            if wanted.shape[1] > coordinates.size:
                principal = np.pad(principal, [(0, 0), (0, wanted.shape[1] - coordinates.size)])
                coordinates.extend(wanted.shape[1] - coordinates.size)
            left, _, right = np.linalg.svd(
                coordinates.values(variables, rows).T @ wanted, full_matrices=False
            )
            axes = left @ right
        else:
            useful = _useful(sweep, coordinates, principal, choosing)
            axes = _final_axes(sweep, coordinates, margins, useful)
        coordinates.turn(axes)
        for name in coordinates.names:
            training, held = (
                evidence_on(sweep, [name], r).along(principal @ axes) for r in (rows, choosing)
            )
            state, rng = (
                gaussian_of(variables, name),
                variables.rng(Stream.MIXTURE, coordinates.body),
            )
            if len(state.shares) > 1:
                improve_mixture(state, training, rng, steps=10)
            else:
                state = variables.states[name] = fit_mixture(training, held, rng)
            if first is not None and isinstance(other := first.states[name], GaussianState):
                state.reach = other.reach
