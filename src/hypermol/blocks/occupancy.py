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
        for names in variables.tied():
            rows = variables.members(sweep.training) if names[0] in self.afresh else sweep.training
            variables.states[names[0]].draw_prior(variables.pooled(names, rows), rng)
            variables.share_prior(names)
        return Outcome("occupancy")
