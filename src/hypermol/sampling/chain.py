"""One chain from its start to its last kept draw, a step at a time so that it can be saved."""

from dataclasses import dataclass, field
from typing import Any

from hypermol.arrays import Array
from hypermol.blocks.protocol import Sweep
from hypermol.posterior.fit import Fit
from hypermol.posterior.problem import Problem
from hypermol.posterior.variables import Variables
from hypermol.sampling.record import Record
from hypermol.sampling.sweep import Sampler, exact_blocks, parameter_blocks, run
from hypermol.schema import stored
from hypermol.spill import MEMORY, Shelf


@stored(
    "warm-up",
    "stage sweeps active history leftover margins gains placements fitted capped done unsettled "
    "calm",
)
@dataclass
class WarmUp:
    """Where the warm-up stands, and what it has found."""

    stage: int = 0
    sweeps: int = 0  # in this stage
    active: int = 0  # particles that have settled
    history: list[Array] = field(default_factory=list)  # by sweep: bodies' gains, the score
    leftover: dict[str, float] = field(default_factory=dict)  # by body: variation its knob leaves
    margins: dict[str, list[float]] | None = None  # by knob; known once the last band has converged
    gains: list[float] = field(default_factory=list)  # by body, as shares of the last stage's score
    placements: list[Array] = field(default_factory=list)  # of the copies, in the last sweeps
    fitted: int = 0  # the band before this one, until the new shells have been checked for signal
    capped: bool = False  # the signal ends within the next band
    done: bool = False
    unsettled: list[float] = field(default_factory=list)  # Å: stages that ran out of sweeps
    calm: bool = False  # this stage has settled already, in a search for the model


@stored("chain", "fit warm_up record trace")
@dataclass
class Chain:
    """All there is to know of a chain."""

    fit: Fit
    warm_up: WarmUp = field(default_factory=WarmUp)
    record: Record = field(default_factory=Record)
    trace: dict[str, list[Any]] = field(default_factory=dict)

    @property
    def variables(self) -> Variables:
        return self.fit.variables

    @property
    def stage(self) -> str:
        return "sampling" if self.warm_up.done else f"burn-in {self.warm_up.stage + 1}"

    def log(self, sweep: Sweep) -> None:
        """Add a sweep to the trace, before anything changes the stage or the band."""
        entry = {
            "stage": self.stage,
            "band_angstrom": sweep.problem.data.width / self.variables.band,
            "kept": self.warm_up.done,
            "log_likelihood": float(sweep.notes["score"].mean()),
        }
        for name, value in entry.items():
            self.trace.setdefault(name, []).append(value)


def keep_draw(problem: Problem, chain: Chain, sampler: Sampler, shelf: Shelf = MEMORY) -> None:
    """One more draw. Sums that have a row per particle go on the shelf."""
    variables, record = chain.variables, chain.record
    blocks = exact_blocks(problem, variables, sampler, [record.tally(problem, variables, shelf)])
    blocks += parameter_blocks(variables, sampler, record.draws)
    sweep = run(Sweep(problem, variables, problem.data.usable), blocks)
    with problem.team.timed("record"):
        record.add(sweep)
    chain.log(sweep)
