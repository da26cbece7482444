"""What the moves go by: a fit, a look at its residuals, and what the look's coordinates show."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np
from scipy.ndimage import binary_dilation, center_of_mass

from hypermol.arrays import Array
from hypermol.discovery.groups import Consensus
from hypermol.discovery.places import solid
from hypermol.discovery.settings import SEARCH
from hypermol.discovery.spaces import Option, best_state
from hypermol.discovery.trials import Trials
from hypermol.model.components import Component
from hypermol.posterior.fit import Fit
from hypermol.posterior.likelihood import Evidence
from hypermol.posterior.problem import Problem
from hypermol.posterior.streams import Stream
from hypermol.volumes.register import changed_places
from hypermol.warmup.starts.directions import Coordinate, family, known_share, overlap
from hypermol.warmup.starts.ends import Start, as_loss, as_turn
from hypermol.warmup.starts.look import Look
from hypermol.warmup.steps.sweep import place_particles

RIGID = 0.8  # share of a difference: if a loss or a turn explains so much, nothing else is tried
_KNOWN = 0.25  # share of a coordinate that a knob explains, above which it follows that
_NEAR = 0.5  # `overlap` of two coordinates that change one place
_FAR = 0.25  # of the solid density. A Gaussian coordinate that changes less is no wide turn
_PLACE = 3  # voxels within which two places are one


class Given(NamedTuple):
    """What the user has said."""

    focus: Component | None = None  # only this place is to be explained
    group: str = "C1"


def _judged(look: Look) -> tuple[Evidence, Evidence]:
    """Evidence to fit a state to, and to judge it by: a third of all, if too few were held out.

    Rival states share the look's modes, so it matters little which images those were fitted to.
    """
    taught, held = len(look.taught.linear), len(look.held.linear)
    lent = max(min(SEARCH.held, (taught + held) // 3) - held, 0)
    judges = np.isin(np.arange(taught), np.linspace(0, taught - 1, lent).astype(int))
    return look.taught.take(~judges), Evidence.joined([look.held, look.taught.take(judges)])


@dataclass(frozen=True)
class Clues:
    """A fit, and what it leaves unexplained."""

    trials: Trials
    given: Given
    fit: Fit
    look: Look
    coordinates: list[Coordinate]  # still to be answered; a move about one takes the first
    doubted: Collection[str] = ()  # components whose proposals were `doubtful`
    latest: str = ""  # the component of the last finding, if that was made on these images
    stale: bool = False  # the fit has explained some of the look since
    _turns: dict[Coordinate, Start] = field(default_factory=dict)
    _states: dict[tuple[Coordinate, bool], Option] = field(default_factory=dict)
    _groups: list[tuple[str, Array] | None] = field(default_factory=list)

    @property
    def problem(self) -> Problem:
        return self.trials.of(self.fit)

    @property
    def rng(self) -> np.random.Generator:
        return self.fit.variables.rng(Stream.MOVES, len(self.coordinates))

    @property
    def group(self) -> tuple[str, Array] | None:
        """The name and the turns of the consensus's point group, if it has one."""
        if not self._groups:
            self._groups.append(Consensus(self.look.mean, self.look.grid.voxel).group())
        return self._groups[0]

    @cached_property
    def gains(self) -> dict[str, float]:
        """By state: about how many nats a held-out image says of it, given no other."""
        sweep = place_particles(
            self.problem, self.fit.variables.fork(), self.trials.held, newcomers=False
        )
        names = (name for name, state in self.fit.variables.states.items() if state.knobs(name))
        return {name: float(sweep.notes["gain", name].mean()) for name in names}

    def stake(self, axes: Array) -> float:
        """The held-out gain along orthonormal axes (Q, q) of the look."""
        return float(self.look.gain(axes).mean)

    def where(self, coordinate: Coordinate) -> str:
        """A name for the place that a coordinate changes, at this band and beside these knobs."""
        middle, variables = np.array(center_of_mass(coordinate.change**4)), self.fit.variables
        place = (middle / _PLACE).round().astype(int).tolist()
        return f"{place} at band {variables.band} beside {len(variables.knobs())}"

    def loss(self, coordinate: Coordinate) -> Start:
        return as_loss(coordinate, np.ones(coordinate.change.shape, bool))

    def turn(self, coordinate: Coordinate) -> Start:
        """From its fuller end. It explains nothing if it is too slight to be worth a try."""
        if coordinate not in self._turns:
            far = np.abs(coordinate.change).max() > _FAR * solid(self.look.mean)
            start = Start(0 * self.look.mean)
            if (coordinate.shaped or far) and self.loss(coordinate).explained < RIGID:
                near = binary_dilation(changed_places(coordinate.change), iterations=1)
                fuller = coordinate.reversed() if coordinate.values.mean() > 0.5 else coordinate
                start = as_turn(fuller, near, self.look.grid.voxel, self.rng)
            self._turns[coordinate] = start
        return self._turns[coordinate]

    def is_rigid(self, coordinate: Coordinate) -> bool:
        return max(self.loss(coordinate).explained, self.turn(coordinate).explained) > RIGID

    def state(self, coordinate: Coordinate, several: bool = False) -> Option:
        """The one that suits all that depends on a coordinate."""
        if (coordinate, several) not in self._states:
            look = self.look.along(family(self.look, coordinate))
            found = best_state(*_judged(look), self.trials.floor, self.rng, several)
            self._states[coordinate, several] = found
        return self._states[coordinate, several]

    def knobs(self, names: list[str]) -> Array:
        """(n, K) the look's rows' values in some states; of a grid, the weights that it gives."""
        variables, columns = self.fit.variables, [np.zeros((len(self.look.rows), 0))]
        for name in names:
            state, values = variables.states[name], variables.particles.states[name][self.look.rows]
            if not state.smooth:
                values = np.c_[values, state.weights(values)[:, 1:]]
            columns.append(values)
        return np.concatenate(columns, 1).astype(float)

    def is_known(self, coordinate: Coordinate) -> bool:
        """Whether it varies with the knobs of some part that the fit has."""
        names = (name for name, state in self.fit.variables.states.items() if state.knobs(name))
        return any(known_share(coordinate.values, self.knobs([n])[:, :3]) > _KNOWN for n in names)

    def next(self, fit: Fit) -> Self:
        """Without the first coordinate. If a new fit answers it, those near it are out of date."""
        after, (first, *others) = replace(self, fit=fit), self.coordinates
        if fit is not self.fit:
            axes = family(self.look, first)
            others = [c for c in others if np.square(c.axis @ axes).sum() < _KNOWN]
            others = [c for c in others if overlap(first, c) < _NEAR and not after.is_known(c)]
        return replace(after, coordinates=others, stale=self.stale or fit is not self.fit)
