"""A domain that turns: the difference between a coordinate's two ends is T(D) - D, T rigid."""

import logging
from collections.abc import Iterator

import numpy as np

from hypermol.arrays import Array
from hypermol.discovery.clues import RIGID, Clues
from hypermol.discovery.hanging import HOLDS, hung, lone_domains, parted, within
from hypermol.discovery.moves.follow import with_follower
from hypermol.discovery.moves.protocol import Proposal
from hypermol.discovery.places import body_of, carve, new_name
from hypermol.posterior.fit import Fit
from hypermol.posterior.states.angles import Angles
from hypermol.warmup.knobs.hinges import standardise_hinge
from hypermol.warmup.starts.directions import Coordinate, family
from hypermol.warmup.starts.ends import turned
from hypermol.warmup.starts.installing import give_hinge

log = logging.getLogger(__name__)

# Share of the difference: less is no turn of one domain. A Gaussian coordinate may well be a bend,
# of which a turn explains some, and so it needs more.
_EXPLAINED = 0.7, 0.6
WIDE = np.radians(7)  # deviation of a turn. Within that it is as good as straight: a flow says it


def turns_wide(clues: Clues, name: str, fit: Fit) -> bool:
    """Whether a hinge does in each of its ways, as it has been fitted."""
    twists = fit.variables.bodies[body_of(clues.trials.of(fit), name)].placement.parameters
    sizes = np.linalg.svd(twists[:, :3], compute_uv=False)
    log.debug("%s turns by %s°", name, np.degrees(sizes).round(1))
    return bool(sizes.min() > WIDE)


def _is_wide(coordinate: Coordinate, density: Array, twist: Array) -> bool:
    """A slight turn fits as well as a wider one of a share of the density, which is allowed for."""
    share = density.max() / coordinate.ends.max(0).flat[density.argmax()]
    return bool(share * np.linalg.norm(twist[:3]) * coordinate.values.std() > WIDE)


def _turns_already(clues: Clues, density: Array) -> bool:
    hinges = (held for n, held in lone_domains(clues).items() if clues.fit.model.named(n).ways)
    return any(min(within(density, held), within(held, density)) > HOLDS for held in hinges)


def hinge(clues: Clues) -> Iterator[Proposal]:
    """Its map lies in the fuller of two positions, or in the middle of a range."""
    coordinate, name = clues.coordinates[0], new_name(clues.fit.model, "domain")
    found, rest = clues.turn(coordinate), 0.0 if coordinate.apart else 0.5
    if found.twist is None or found.explained < _EXPLAINED[coordinate.shaped]:
        return
    density = turned(found.density, rest * found.twist, clues.look.grid.voxel).clip(0)
    wide = coordinate.apart or _is_wide(coordinate, found.density, found.twist)
    if not wide or _turns_already(clues, density):
        return
    stake, whole = map(clues.stake, (coordinate.axis[:, None], family(clues.look, coordinate)))
    if found.explained < RIGID and stake < HOLDS * whole:  # too little of what goes with it
        return

    def start() -> Fit:
        fit, body = hung(clues, name, density, motion="hinge")
        variables = fit.variables
        give_hinge(clues.trials.of(fit), variables, body, found, clues.look.rows)
        angles = variables.states[name]
        assert isinstance(angles, Angles)
        angles.rest[0] = rest
        standardise_hinge(variables, body, variables.members(clues.trials.training))
        carve(clues.trials.of(fit), fit, name, clues.look.grid)
        return parted(clues, fit)

    def led() -> Fit:
        return with_follower(clues, start(), name)

    def holds(fit: Fit) -> bool:
        return coordinate.apart or turns_wide(clues, name, fit)

    key, words = f"hinge {clues.where(coordinate)}", "It turns as one rigid piece."
    doubtful = found.explained < RIGID and not coordinate.apart
    yield Proposal(key, name, words, stake, start, holds, stake, doubtful)
    if coordinate.shaped and found.explained < RIGID:
        words += " The rest of the molecule changes with it."
        yield Proposal(f"{key} led", name, words, whole, led, holds, owed=whole)
