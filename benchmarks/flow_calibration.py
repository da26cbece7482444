"""How often a flow's 90 % intervals hold the truth, when the flow is drawn from its own prior.

    python benchmarks/flow_calibration.py
    python benchmarks/flow_calibration.py --count 1500 --box 24 --snr 0.3 --repeats 3

The atoms of the `flex` scene bend along fields drawn from a flow's springs, by Gaussian amounts,
and are imaged one by one. The default command is then run with fixed poses. Two figures come out,
and each should lie between 86 and 94 %:

- Knobs: how often an interval of states.csv holds the true displacement, projected on the run's
  own fields.
- Displacements: how often an interval for x, y or z of an atom's displacement holds the true one.
  It combines the knobs' intervals, taken as independent, with the stored draws of the fields.
"""

import argparse
import sys
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from measure import measure
from scipy import stats

from hypermol import InputError, Run, open_run
from hypermol.arrays import Array
from hypermol.model.components import Component, Model
from hypermol.model.layout import resolve
from hypermol.posterior.densities import Voxels
from hypermol.posterior.grids import Grid
from hypermol.posterior.placements.flow import Flow
from hypermol.runs.carry import carrier
from hypermol.runs.tables import Rows, rows_over
from hypermol.simulate import toys
from hypermol.simulate.assembly import WIDTH, Assembly
from hypermol.simulate.dataset import simulate
from hypermol.simulate.flexible import bending
from hypermol.simulate.truth import Truth

LEVEL = 0.9
PLACES = 200  # atoms at which displacements are compared
_RESOLUTION = 8.0  # Å, of the map that the true flow's nodes are laid in


@dataclass(frozen=True)
class Calibration:
    """Shares of intervals that hold the truth, and root mean squares in Å."""

    knobs: Array  # (K,)
    displacements: float
    motion: float  # the true displacement
    error: float  # of the posterior mean
    claimed: float  # the posterior's standard deviation


def prior_scene(rng: np.random.Generator, knobs: int) -> Assembly:
    """The atoms of `flex`, bent by so many fields from the prior of a flow laid in them."""
    (piece,) = toys.flex(rng).pieces
    center, radius = piece.support()
    whole = Component(name="all", center=center, radius=radius, motion="flow")
    grid = Grid(resolve(Model([whole]), WIDTH).bodies[0], 1 / _RESOLUTION, 1.0)
    points, edges = piece.atoms - center, (np.arange(grid.n + 1) - grid.n // 2 - 0.5) * grid.voxel
    density = np.histogramdd(points[:, ::-1], [edges] * 3)[0]
    flow = Flow.start(knobs, grid, Voxels(density[None]), anchored=True)
    white = rng.standard_normal(flow.parameters.shape)
    flow.parameters = np.linalg.solve(np.linalg.cholesky(flow.stiffness).T, white.T).T
    return bending(piece.atoms, flow.displacements(points).swapaxes(1, 2))


def _fields(run: Run, points: Array) -> Array:
    """(1 + draws, K, 3 P) displacements of points (P, 3) by each knob: the mean, then each draw."""
    (part,), (body,) = run.volume.parts, run.volume.bodies
    assert body.modes is not None and body.modes.draws is not None
    units = [Rows(np.ones(1), np.zeros(6), unit) for unit in np.eye(len(body.modes.fields))]
    carriers = (
        carrier(run.volume, part, points - part.center, draw)
        for draw in (None, *range(len(body.modes.draws)))
    )
    return np.array([[(carry(unit) - points).ravel() for unit in units] for carry in carriers])


def calibration(truth: Truth, run: Run) -> Calibration:
    """Of a run with one flow, on a scene that is at rest when its knobs are at a half."""
    assert isinstance(truth.scene, Assembly)
    (piece,), (part,) = truth.scene.pieces, run.volume.parts
    chosen = slice(None, None, max(len(piece.atoms) // PLACES, 1))
    points = piece.atoms[chosen]
    true = np.array([(piece.shape(own[None])[0, chosen] - points).ravel() for own in truth.states])

    def amplitudes(column: str) -> Array:
        values = {knob.name: run.states[knob.name + column].to_numpy() for knob in run.knobs}
        return rows_over(run.volume, part, values).amplitudes

    (fields, *draws), (mean, low, high) = (
        _fields(run, points),
        map(amplitudes, ("", "_low", "_high")),
    )
    projected = true @ np.linalg.pinv(fields)
    of_knobs = np.square((high - low) / 2 / stats.norm.ppf(0.5 + LEVEL / 2)) @ fields**2
    of_fields = sum(np.square(mean @ (draw - fields)) for draw in draws) / len(draws)
    variance, error = of_knobs + of_fields, mean @ fields - true
    freedom = len(draws) * (variance / of_fields) ** 2  # Satterthwaite's: the draws are few
    held = stats.t.sf(abs(error) / np.sqrt(variance), freedom) >= (1 - LEVEL) / 2
    sizes = (float(np.sqrt(3 * own.mean())) for own in (true**2, error**2, variance))
    return Calibration(((low <= projected) & (projected <= high)).mean(0), held.mean(), *sizes)


def _row(folder: Path, seed: int, options: argparse.Namespace) -> str:
    sizes = {name: getattr(options, name) for name in ("count", "box", "snr")}
    scene = prior_scene(np.random.default_rng([seed, 1]), options.knobs)
    truth = simulate(scene, folder, **sizes, seed=seed)
    words = f"reconstruct posed.star --model model.toml --poses fixed -o run --seed {seed}".split()
    threads = ["--threads", options.threads] if options.threads else []
    measure([sys.executable, "-m", "hypermol", *words, *threads], folder, "hypermol.log")
    found = calibration(truth, open_run(folder / "run"))
    cells = [
        seed,
        f"{len(found.knobs)} of {options.knobs}",
        f"{found.knobs.mean():.1%} ({', '.join(f'{own:.0%}' for own in found.knobs)})",
        f"{found.displacements:.1%}",
        *(f"{size:.2f}" for size in (found.motion, found.error, found.claimed)),
    ]
    return f"| {' | '.join(map(str, cells))} |"


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--count", type=int, default=10_000)
    parser.add_argument("--box", type=int, default=64)
    parser.add_argument("--snr", type=float, default=0.05)
    parser.add_argument("--knobs", type=int, default=3, choices=range(1, 17), metavar="K")
    parser.add_argument("--threads", type=int)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--repeats", type=int, default=1, metavar="N", help="draw so many flows")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="keep the data and runs here")
    options = parser.parse_args()
    print(
        "| Seed | Knobs found | Coverage of knobs | Of displacements | Motion, Å | Error, Å"
        " | Posterior deviation, Å |\n" + "|---" * 7 + "|"
    )
    with TemporaryDirectory(prefix="hypermol-") as scratch:
        for seed in range(options.seed, options.seed + options.repeats):
            folder = (options.keep or Path(scratch)).absolute() / f"prior-{seed}"
            print(_row(folder, seed, options), flush=True)


if __name__ == "__main__":
    try:
        main()
    except InputError as error:
        sys.exit(f"error: {error}")
