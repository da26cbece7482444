"""The demonstration, and the scoring of any run against a simulated truth."""

import itertools
import shlex
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from hypermol.arrays import Array
from hypermol.io.maps import read_map
from hypermol.progress import Progress
from hypermol.runs.run import Run
from hypermol.simulate import scores
from hypermol.simulate.dataset import require_unused, simulate
from hypermol.simulate.scene import KnobKind
from hypermol.simulate.truth import EXAMPLES, Truth
from hypermol.volumes.fsc import fsc

COUNT, BOX, SNR = 3000, 32, 0.3


@dataclass(frozen=True)
class KnobScore:
    """How well one true knob was recovered; docs/simulate.md defines the scores."""

    found: str  # the run's knob that follows it best
    state_r2: float
    correlation: float
    coverage: float | None  # None for classes
    interval_width: float | None


def _varying(truth: Truth) -> Iterator[tuple[str, KnobKind, Array]]:
    """Each true knob that varies, with its values in the images that are not empty."""
    filled = truth.states[truth.exposures.contrast > 0]
    for (name, kind), values in zip(truth.scene.knobs.items(), filled.T, strict=True):
        if np.ptp(values) > 0:
            yield name, kind, values


def score_latent(truth: Truth, latent: Array) -> dict[str, float]:
    """State R² by true knob, of any method's coordinates (N, L) for the particles."""
    filled = latent[truth.exposures.contrast > 0]
    return {
        name: scores.state_r2(filled, scores.embed(true, kind == "circle"))
        for name, kind, true in _varying(truth)
    }


def score_knobs(truth: Truth, run: Run) -> dict[str, KnobScore]:
    """Scores by true knob, for those that vary. Empty images do not count."""
    if not run.knobs:
        return {}
    points = [scores.embed(run.states[k.name].to_numpy(), k.kind == "circle") for k in run.knobs]
    r2 = score_latent(truth, np.hstack(points))
    found = {name: c.to_numpy() for name, c in run.states[truth.exposures.contrast > 0].items()}
    result = {}
    for name, kind, true in _varying(truth):
        periodic = kind == "circle"
        correlation, best = max(
            (scores.knob_correlation(found[k.name], true, periodic), k.name) for k in run.knobs
        )
        draws, low, high = (found[f"{best}_{part}"] for part in ("draw", "low", "high"))
        intervals = (
            (None, None)
            if kind == "discrete"
            else scores.interval_coverage(draws, low, high, true, periodic)
        )
        result[name] = KnobScore(best, r2[name], correlation, *intervals)
    return result


def score_maps(truth: Truth, maps: list[Array]) -> float:
    """The FSC area in the moving region, of maps that stand for the first particles in turn."""
    kept = truth.folder / "truth"
    pairs = (
        (found, read_map(kept / f"particle_{row + 1:06}.mrc").data)
        for row, found in enumerate(maps)
        if truth.exposures.contrast[row] > 0
    )
    return scores.fsc_area(pairs, read_map(kept / "moving.mrc").data, fsc)


def particle_maps(run: Run) -> list[Array]:
    """The run's maps of the particles whose true maps a data set keeps."""
    return [run.particle_map(row + 1) for row in range(min(EXAMPLES, len(run.states)))]


def run_demo(
    reconstruct: Callable[..., Run], folder: Path | None, *, seed: int, threads: int | None
) -> tuple[Truth, Run]:
    """Simulate a small pretzel in folder/data, and `reconstruct` it in folder/run."""
    if folder is None:
        names = (Path("demo" if n == 1 else f"demo-{n}") for n in itertools.count(1))
        folder = next(name for name in names if not name.exists())
    require_unused(folder)
    data = folder / "data"
    with Progress() as progress:
        truth = simulate(
            "pretzel", data, count=COUNT, box=BOX, snr=SNR, seed=seed, progress=progress
        )
    run = reconstruct(
        data / "posed.star",
        data / "model.toml",
        output=folder / "run",
        poses="fixed",
        seed=seed,
        threads=threads,
    )
    return truth, run


def describe(truth: Truth, run: Run) -> str:
    """The demonstration's scores, and where to find its results."""
    maps = particle_maps(run)
    consensus = read_map(run.path / "consensus.mrc").data
    path = truth.folder.parent / "run"
    return "\n".join(
        [
            f"\nA pretzel with two moving arms, from {len(truth.states):,} noisy images, in"
            f" {run.summary['seconds']:.0f} s:\n",
            "  arm     state R²   rank correlation   90 % intervals hold the truth",
            *(
                f"  {name:<7} {s.state_r2:8.2f} {s.correlation:18.2f} {s.coverage or 0:31.0%}"
                for name, s in score_knobs(truth, run).items()
            ),
            f"\n  FSC area against the true arms (0.47 at best): {score_maps(truth, maps):.3f},"
            f" where one map for all gives {score_maps(truth, [consensus] * len(maps)):.3f}\n",
            f"Images and truth   {truth.folder}",
            f"States and maps    {path}",
            f"Turn the knobs     open {path / 'report.html'} in a browser,"
            f" or run: hypermol view {shlex.quote(str(path))}",
        ]
    )
