"""How often 90 % intervals hold the truth, and how often something is found that is not there.

    python benchmarks/calibration.py
    python benchmarks/calibration.py door --poses refine --sets 10 --count 4000

Each case simulates many small sets, each with a truth of its own, and reconstructs them with the
default options, in this process and without a report.

door     A door swings with a random smooth occupancy. It turns at a constant rate, so the true
         state is its own arc length, which is the scale that a knob is reported on.
subunit  A subunit is there in a random share of the particles.
wells    The door rests in two places, in random shares.
rigid    Nothing moves, but the model offers the door a knob.
auto     Nothing moves, and the model is found automatically.

Wherever something varies, odd and even particles are compared as two groups.
"""

import argparse
import sys
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from hypermol import InputError, Run, open_run
from hypermol.analysis.chains.pooling import BINS
from hypermol.analysis.states.compare import compare_groups
from hypermol.arrays import Array
from hypermol.io.read import read_particles
from hypermol.model.spec import Model
from hypermol.parallel.distributed import join_peers
from hypermol.simulate import scores, toys
from hypermol.simulate.assembly import Assembly
from hypermol.simulate.dataset import invent, simulate
from hypermol.workflow.options import DRAWS, Options
from hypermol.workflow.reconstruct import run_job

POINTS = (np.arange(50 * BINS) + 0.5) / (50 * BINS)  # true states, from 0 to 1
Figures = dict[str, float]


def _hill(centre: float, width: float) -> Array:
    heights = np.exp(-0.5 * ((POINTS - centre) / width) ** 2)
    return heights / heights.sum()


def _door(rng: np.random.Generator, occupancy: Array) -> Assembly:
    return replace(
        toys.hinge(rng), distribution=lambda own, n: own.choice(POINTS, (n, 1), p=occupancy)
    )


def door(rng: np.random.Generator) -> tuple[Assembly, Array]:
    """Flat, under up to two hills that each hold up to 30 % of the particles."""
    occupancy = np.full(len(POINTS), 1 / len(POINTS))
    for share in rng.uniform(0.1, 0.3, rng.integers(3)):
        occupancy += share * (_hill(rng.random(), rng.uniform(0.08, 0.2)) - occupancy)
    return _door(rng, occupancy), occupancy.reshape(BINS, -1).sum(1)


def subunit(rng: np.random.Generator) -> tuple[Assembly, Array]:
    share = rng.uniform(0.15, 0.85)
    scene = replace(
        toys.subunit(rng), distribution=lambda own, n: 1.0 * (own.random((n, 1)) < share)
    )
    return scene, np.array([1 - share, share])


def wells(rng: np.random.Generator) -> tuple[Assembly, Array]:
    shares = np.abs(np.array([1, 0]) - rng.uniform(0.25, 0.75))
    return _door(rng, shares @ [_hill(0.2, 0.07), _hill(0.8, 0.07)]), shares


def rigid(rng: np.random.Generator) -> tuple[Assembly, Array]:
    return _door(rng, np.eye(len(POINTS))[len(POINTS) // 2]), np.ones(1)


def judge_knob(run: Run, states: Array, occupancy: Array) -> Figures:
    ((name, knob),) = run.summary["knobs"].items()
    draws, low, high = (run.states[f"{name}_{end}"].to_numpy() for end in ("draw", "low", "high"))
    held, width = scores.interval_coverage(draws, low, high, states, periodic=False)
    true = occupancy[:: 1 if np.corrcoef(draws, states)[0, 1] > 0 else -1]
    below, above = np.array(knob["occupancy_low"]), np.array(knob["occupancy_high"])
    return {
        "States held": held,
        "Width of their intervals": width,
        "Occupancy's bins held": np.mean((below <= true) & (true <= above)),
        "Width of its band, over the occupancy": np.sum(above - below),
    }


def judge_basins(run: Run, states: Array, shares: Array) -> Figures:
    """Basin 1 stands for the true one that most of its particles are in. A lone basin is a miss."""
    first, true = run.basins[0], shares[round(np.mean(states[run.states["basin"] == 1] > 0.5))]
    return {
        "Two basins found": len(run.basins) == 2,
        "Basin's share held": first["share_low"] <= true <= first["share_high"],
    }


def judge_rigid(run: Run, states: Array, shares: Array) -> Figures:
    return {"False knob": any(knob["supported"] for knob in run.summary["knobs"].values())}


@dataclass(frozen=True)
class Case:
    """A scene with the true shares of its bins or basins, and a size at which it is uncertain."""

    scene: Callable[[np.random.Generator], tuple[Assembly, Array]]
    judge: Callable[[Run, Array, Array], Figures]
    count: int
    box: int
    snr: float


CASES = {
    "door": Case(door, judge_knob, 2000, 20, 0.3),
    "subunit": Case(subunit, judge_basins, 1000, 16, 0.5),
    "wells": Case(wells, judge_basins, 1000, 16, 0.4),
    "rigid": Case(rigid, judge_rigid, 600, 16, 0.4),
    "auto": Case(rigid, judge_rigid, 600, 16, 0.4),
}


def reconstruct_plainly(
    star: Path, model: str | Path | Model, output: Path, poses: str, seed: int
) -> None:
    """With the default options, in this process and without a report."""
    particles = read_particles(star)
    usual = Options(poses, draws=DRAWS[poses], usual_draws=True, seed=seed)
    with join_peers(None) as (peers, _):
        run_job(
            particles, model, output, usual, {}, peers, lambda *_: None, overwrite=True, quiet=True
        )


def measure(name: str, seed: int, folder: Path, options: argparse.Namespace) -> Figures:
    """The figures of one set. Data and runs that the folder holds already are used again."""
    case, output = CASES[name], folder / options.poses
    sizes = {own: getattr(options, own) or getattr(case, own) for own in ("count", "box", "snr")}
    scene, shares = case.scene(np.random.default_rng([seed, 1]))
    if not folder.exists():
        simulate(scene, folder, **sizes, seed=seed)
    states = invent(scene, folder, **sizes, seed=seed, harsh=False)[0].states[:, 0]
    if not (output / "summary.json").exists():
        star = folder / ("posed.star" if options.poses == "fixed" else "rough.star")
        model = "auto" if name == "auto" else folder / "model.toml"
        reconstruct_plainly(star, model, output, options.poses, seed)
    run = open_run(output)
    figures, sampling = case.judge(run, states, shares), run.summary["convergence"]
    if len(shares) > 1 and any(knob["supported"] for knob in run.summary["knobs"].values()):
        figures["False difference"] = compare_groups(run, "rlnRandomSubset")["differs"].any()
    return figures | {"Draws": sampling["draws"], "Converged": sampling["converged"]}


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("cases", nargs="*", metavar="CASE", help="all, if none is named")
    parser.add_argument("--sets", type=int, default=30, help="of each case")
    parser.add_argument("--poses", choices=("fixed", "refine"), default="fixed")
    parser.add_argument("--count", type=int)
    parser.add_argument("--box", type=int)
    parser.add_argument("--snr", type=float)
    parser.add_argument("--seed", type=int, default=0, help="of the first set")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="keep the data and runs here")
    options = parser.parse_args()
    if unknown := set(options.cases) - set(CASES):
        parser.error(f"no case {', '.join(sorted(unknown))}: there are {', '.join(CASES)}")
    print("| Case | Figure | Mean | Standard error | Sets |\n" + "|---" * 5 + "|")
    with TemporaryDirectory(prefix="hypermol-") as scratch:
        for name in options.cases or CASES:
            found = defaultdict(list)
            for seed in range(options.seed, options.seed + options.sets):
                sizes = (
                    own
                    for own in (options.count, options.box, options.snr, seed)
                    if own is not None
                )
                folder = (options.keep or Path(scratch)) / "-".join(map(str, (name, *sizes)))
                for figure, value in measure(name, seed, folder, options).items():
                    found[figure].append(float(value))
            for figure, values in found.items():
                mean, error = np.mean(values), np.std(values) / np.sqrt(len(values))
                print(
                    f"| {name} | {figure} | {mean:.3f} | {error:.3f} | {len(values)} |", flush=True
                )


if __name__ == "__main__":
    try:
        main()
    except InputError as error:
        sys.exit(f"error: {error}")
