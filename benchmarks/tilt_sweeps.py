"""The time of a sweep on tilt series, against as many single images; and by their number.

    python benchmarks/tilt_sweeps.py [--count 300] [--tilts 21] [--box 48]

Each set is the pretzel at its whole band, while its knobs are looked for. Times are of the
processor, on one thread, so that other work on the machine counts little. Larger sets repeat the
simulated particles, which costs a sweep the same.
"""

import argparse
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time

import numpy as np
from measure import hardware
from threadpoolctl import threadpool_limits

from hypermol.imaging.backend import NumbaBackend
from hypermol.io.particles import Particles
from hypermol.io.read import read_particles
from hypermol.model.components import Model
from hypermol.model.layout import resolve
from hypermol.model.spec import load_model
from hypermol.observed.observations import observe
from hypermol.parallel.team import Team
from hypermol.posterior.problem import Problem
from hypermol.simulate.dataset import simulate
from hypermol.warmup.edits import start_variables
from hypermol.warmup.steps.sweep import rough_sweep

SIMULATED = 100  # particles
SWEEPS = 2  # that are timed, after two that load the kernels and give a map


def repeated(particles: Particles, count: int) -> Particles:
    return replace(particles.take(np.arange(count) % len(particles)), half=None)


def sweep_time(particles: Particles, model: Model, free_poses: bool) -> float:
    """Seconds for the quickest of some sweeps of the warm-up."""
    team = Team()
    data = observe(particles, None, team)
    problem = Problem(data, resolve(model, data.width), NumbaBackend(), team, free_poses)
    variables, times = start_variables(problem, data.box // 2, [0]), []
    for number in range(2 + SWEEPS):
        start = process_time()
        rough_sweep(problem, variables, data.usable[: SIMULATED if number < 2 else None])
        times.append(process_time() - start)
    return min(times[2:])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--count", type=int, default=300)
    parser.add_argument("--tilts", type=int, default=21)
    parser.add_argument("--box", type=int, default=48)
    given = parser.parse_args()
    print(hardware(), "\n\n| Set | Particles | Images | Poses fixed | Poses refined |")
    print("|---|---|---|---|---|")
    with TemporaryDirectory() as name, threadpool_limits(1):
        sets = {}
        for form in ("single", "relion5", "warp"):
            series = {} if form == "single" else {"tilts": given.tilts, "form": form}
            truth = simulate("pretzel", Path(name, form), count=SIMULATED, box=given.box, **series)
            sets[form] = read_particles(truth.folder / "posed.star")
        model, images = load_model(truth.folder / "model.toml"), repeated(sets["warp"], given.count)
        counts = {"single": [images.image_count], "warp": [given.count]}
        for form, particles in sets.items():
            for count in counts.get(form, [given.count, 10 * given.count]):
                many = repeated(particles, count)
                times = " | ".join(f"{sweep_time(many, model, free):.2f} s" for free in (0, 1))
                print(f"| {form} | {count:,} | {many.image_count:,} | {times} |", flush=True)


if __name__ == "__main__":
    main()
