"""Effective samples per second of the exact draws, beside the paper's recipe and minibatches.

    python benchmarks/samplers.py

All go on from one warm-up on a small pretzel. The paper's recipe is MALA on the coefficients and
random-walk Metropolis-Hastings on the states. Sizes are medians over single particles' states, and
over single voxels of an arm's first varying channel.
"""

import argparse
from copy import deepcopy
from time import perf_counter

import numpy as np
from burnt_in import burnt_in
from measure import hardware

from hypermol.analysis.chains.diagnostics import diagnose
from hypermol.posterior.problem import Problem
from hypermol.sampling.chain import Chain, keep_draw
from hypermol.sampling.sweep import Sampler

RECIPES = {
    "exact draws (default)": Sampler(),
    "the paper's: MALA and random walks": Sampler({"coefficients": "mala", "states": "mh"}),
    "minibatches of 500 (approximate)": Sampler(minibatch=500),
}
WATCHED = 40


def row(name: str, problem: Problem, chain: Chain, sweeps: int, sampler: Sampler) -> str:
    keep_draw(problem, chain, sampler)  # which adapts step sizes
    inside = np.flatnonzero(problem.grids(chain.variables.band)[1].mask)
    voxels, states, values = np.random.default_rng(0).choice(inside, WATCHED), [], []
    start = perf_counter()
    for _ in range(sweeps):
        keep_draw(problem, chain, sampler)
        states.append(
            chain.variables.particles.states[chain.variables.parts[1].shape][:WATCHED].astype(float)
        )
        values.append(chain.variables.bodies[1].density.channels[1].ravel()[voxels])
    seconds = perf_counter() - start
    sizes = [
        np.median([diagnose(one[None])["ess"] or 0 for one in np.array(series).T])
        for series in (states, values)
    ]
    return (
        f"| {name} | {sweeps / seconds:.1f} | {sizes[0] / seconds:.2f} | {sizes[1] / seconds:.2f} |"
    )


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--count", type=int, default=3000)
    parser.add_argument("--box", type=int, default=32)
    parser.add_argument("--sweeps", type=int, default=150)
    options = parser.parse_args()
    with burnt_in(options.count, options.box, snr=0.2) as (problem, chain):
        print(
            f"{hardware()}\n\n"
            "| Sampler | Sweeps/s | States, ESS/s | Voxels, ESS/s |\n|---|---|---|---|"
        )
        for name, sampler in RECIPES.items():
            print(row(name, problem, deepcopy(chain), options.sweeps, sampler), flush=True)


if __name__ == "__main__":
    main()
