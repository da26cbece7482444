"""How populated each state is: the parameters of the states' priors."""

from dataclasses import dataclass

from hypermol.blocks.protocol import Outcome, Sweep
from hypermol.posterior.streams import Stream


@dataclass(frozen=True)
class Occupancy:
    """A Gibbs step. Junk is summed out of the states that every pass draws `afresh`."""

    afresh: frozenset[str]

    def step(self, sweep: Sweep) -> Outcome:
        variables, rng = sweep.variables, sweep.variables.rng(Stream.OCCUPANCY)
        for name, state in variables.states.items():
            rows = variables.members(sweep.training) if name in self.afresh else sweep.training
            state.draw_prior(variables.particles.states[name][rows], rng)
        return Outcome("occupancy")
