"""Is a coupling found at its true size, and do the pooled basins' intervals hold?

    python benchmarks/coupling.py
    python benchmarks/coupling.py --sets 30 --count 2000

Each set is the simulated trimer. Its first two lids are coupled at an odds ratio of 2, and the
third is independent. It is reconstructed with its model file and fixed poses.
"""

import argparse
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from scipy.optimize import brentq

import hypermol
from hypermol.arrays import Array
from hypermol.simulate import toys
from hypermol.simulate.dataset import simulate

OPEN = 0.3  # share of each lid
PATTERNS = np.indices((2, 2, 2)).reshape(3, -1).T


def chances(odds: float) -> Array:
    """(8,) of the PATTERNS."""

    def table(both: float) -> Array:
        return np.array([1 - 2 * OPEN + both, OPEN - both, OPEN - both, both])

    both = brentq(lambda p: np.log(table(p)) @ [1, -1, -1, 1] - np.log(odds), 1e-9, OPEN - 1e-9)
    return np.kron(table(both), [1 - OPEN, OPEN])


def measure(seed: int, folder: Path, options: argparse.Namespace) -> dict[str, float]:
    """Print what one set gives, and return how much of that is right."""
    true = chances(options.odds)

    def draw(rng: np.random.Generator, count: int) -> Array:
        return rng.normal(0.1 + 0.8 * rng.choice(PATTERNS, count, p=true), 0.025).clip(0, 1)

    scene = replace(toys.trimer(np.random.default_rng(seed)), distribution=draw)
    simulate(scene, folder, count=options.count, box=options.box, snr=options.snr, seed=seed)
    files = folder / "posed.star", folder / "model.toml", folder / "run"
    run = hypermol.reconstruct(*files, poses="fixed", threads=1, quiet=True)
    first, *others = run.summary["pairs"]
    low, high = first.get("odds_low", np.nan), first.get("odds_high", np.nan)
    shares = np.bincount(PATTERNS.sum(1), true)
    held = [b["share_low"] <= shares[b["turned"]] <= b["share_high"] for b in run.pooled_basins]
    print(f"Set {seed}: {first.get('odds_ratio')} ({low} to {high})", flush=True)
    return {
        "Coupling found": first["coupled"],
        "Odds ratio held": low <= options.odds <= high,
        "False couplings": np.mean([pair["coupled"] for pair in others]),
        "Pooled shares held": np.sum(held) / len(shares),
    }


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--sets", type=int, default=1)
    parser.add_argument("--odds", type=float, default=2.0)
    parser.add_argument("--count", type=int, default=10_000)
    parser.add_argument("--box", type=int, default=24)
    parser.add_argument("--snr", type=float, default=0.15)
    parser.add_argument("--seed", type=int, default=0, help="of the first set")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="keep the data and runs here")
    options = parser.parse_args()
    with TemporaryDirectory(prefix="hypermol-") as scratch:
        seeds, folder = range(options.seed, options.seed + options.sets), options.keep or scratch
        found = [measure(seed, Path(folder) / str(seed), options) for seed in seeds]
    for figure in found[0]:
        print(f"{figure}: {np.mean([figures[figure] for figures in found]):.3f}")


if __name__ == "__main__":
    main()
