"""One chain from its start to its last kept draw, a step at a time so that it can be saved."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from hypermol.inference.knobs import start_chain
from hypermol.inference.march import March, burn_in_step, first_band
from hypermol.inference.problem import Problem
from hypermol.inference.record import Record
from hypermol.inference.state import ChainState
from hypermol.inference.sweep import draw_parametric, sweep
from hypermol.inference.visit import Findings, Plan


@dataclass
class Chain:
    """All there is to know of a chain."""

    state: ChainState
    march: March = field(default_factory=March)
    record: Record = field(default_factory=Record)
    trace: dict[str, list[Any]] = field(default_factory=dict)

    @property
    def stage(self) -> str:
        return "sampling" if self.march.done else f"burn-in {self.march.stage + 1}"


def new_chain(problem: Problem, seed: int, number: int) -> Chain:
    return Chain(start_chain(problem, first_band(problem), [seed, number]))


def advance(problem: Problem, chain: Chain, minibatch: int | None = None) -> None:
    """One sweep of the burn-in, or one kept draw: exact, or from minibatches of that size."""
    state, stage, kept = chain.state, chain.stage, chain.march.done
    band = problem.data.width / state.band
    if not kept:
        found = burn_in_step(problem, state, chain.march)
    else:
        plan, error = Plan(problem.data.usable, True, tally=chain.record.tally(problem)), 0.0
        if minibatch is None or minibatch >= len(plan.rows):
            found, error = sweep(problem, state, plan)
        else:
            found = _epoch(problem, state, plan, minibatch)
        if chain.record.draws % 2 == 0:
            draw_parametric(problem, state)
        with problem.timed("record"):
            chain.record.add(problem, state, found, error)
    entry = {"stage": stage, "band_angstrom": band, "kept": kept}
    for name, value in (entry | {"log_likelihood": float(found.score.mean())}).items():
        chain.trace.setdefault(name, []).append(value)


def _epoch(problem: Problem, state: ChainState, plan: Plan, size: int) -> Findings:
    """Every particle once, with a stochastic gradient Langevin step after each minibatch."""
    rows = state.rng(6).permutation(plan.rows)
    batches = np.array_split(rows, -(-len(rows) // size))
    plans = (replace(plan, rows=batch) for batch in batches)
    count = len(batches)
    return Findings.joined([sweep(problem, state, own, 1 / count, count)[0] for own in plans])
