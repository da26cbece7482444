"""Looking all over the range of a black box's real knobs, for particles in a false optimum.

In a chain of hinges one wrong angle is made up for by the next, and no step of one knob mends it.
A few channels stand in for the module, and give each image's likelihood at thousands of states at
once. A particle whose best state lies elsewhere climbs from there, under the module itself.
"""

from dataclasses import dataclass, replace

import numpy as np

from hypermol.arrays import Array
from hypermol.blocks.geometry import geometry_target, position_of
from hypermol.blocks.metropolis import climb
from hypermol.blocks.particles import Pass
from hypermol.blocks.protocol import ChunkUpdate, Sweep
from hypermol.posterior.blackboxes import Tabulation
from hypermol.posterior.blended import blended_states, with_blends
from hypermol.posterior.likelihood import overlaps, particle_odds
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.problem import Problem
from hypermol.posterior.states.real import Blended
from hypermol.posterior.streams import Stream
from hypermol.posterior.variables import Variables

_TRIED, _PER_KNOB = 2048, 12  # states: at most, and along each knob
_FAR = 0.4  # in a range of 4 or 7: a state that is nearer is reached by the usual steps
_DOUBT = 2.0  # nats by which the stand-in may misjudge a state
_STEPS = 2  # uphill from there


@dataclass(frozen=True)
class _Search:
    """For the knobs of one part."""

    stand_in: Molecule
    name: str
    state: Blended
    tried: Array  # (G, d) values
    weights: Array  # (G, Q - 1) of the channels there

    def _best(self, update: ChunkUpdate) -> tuple[Array, Array]:
        """The stand-in's best values (n, d), and whether they are worth a try."""
        batch, part, state = (
            replace(update.batch),
            self.stand_in.variables.owner(self.name),
            self.state,
        )
        values, own = batch.particles.states[self.name], self.stand_in.weights(part, batch)
        seen = self.stand_in.evidence(part, batch, update.images, self.stand_in.predict(batch), own)
        scores = seen.log_likelihood(self.weights) + state.log_density(self.tried)
        present = np.vecdot(own[:, 1:], seen.linear - np.matvec(seen.gram, own[:, 1:]) / 2)
        best = self.tried[scores.argmax(1)]
        ahead = scores.max(1) + _DOUBT > present + state.log_density(values)
        return best, ahead & (np.abs(best - values).max(1) > _FAR)

    def step(self, update: ChunkUpdate) -> None:
        molecule, names, (best, worth) = update.molecule, (self.name,), self._best(update)
        if not len(index := np.flatnonzero(worth & update.informed)):
            return
        batch, images, sd = (
            update.batch.take(index),
            update.images[index],
            molecule.variables.contrast_sd,
        )
        rest = molecule.predict(
            batch, set(molecule.parts) - set(molecule.variables.dependents(*names))
        )
        target = geometry_target(
            molecule, batch, images, names, self.state.nearest(best[index]), rest
        )
        found = climb(target, position_of(batch.at(self.name, best[index]), names), _STEPS)

        def score(values: Array, prediction: Array) -> Array:
            return particle_odds(*overlaps(images, prediction), sd)[0] + self.state.log_density(
                values
            )

        present = score(batch.particles.states[self.name], molecule.predict(batch))
        better = score(found.position.knobs, found.prediction) > present + self.state.size / 2
        values = update.batch.particles.states[self.name].copy()
        values[index[better]] = found.position.knobs[better]
        update.batch.particles.states[self.name] = values


def search_real_knobs(problem: Problem, variables: Variables, body: int, rows: Array) -> None:
    """For one body's knobs, at some rows."""
    states = blended_states(problem, variables, [body])
    simple, searches = with_blends(variables, states), []
    table = Tabulation(problem, simple, body)
    table.density.channels = table.channels(table.density.parameters)
    stand_in, rng = Molecule(problem, simple), variables.rng(Stream.BLACK_BOX, body)
    for name, state in states.items():
        tried = state.sample(min(_TRIED, 4 * _PER_KNOB**state.size), rng)
        searches.append(_Search(stand_in, name, state, tried, state.weights(tried)[:, 1:]))
    Pass(rows, searches).step(Sweep(problem, variables, rows))
