"""How a run's cost grows with its particles and its threads. Each figure has a process of its own.

    python benchmarks/scaling.py particles RUN
    python benchmarks/scaling.py memory posed.star --model model.toml --poses fixed
    python benchmarks/scaling.py serial posed.star --model model.toml --poses fixed

particles  times sweeps of a finished run's chain on its particles, and on each listed ten times
memory     gives the peak memory of `hypermol reconstruct` with these arguments, on 1 and 32 threads
serial     gives the shares of that command's processor time that more threads cannot shorten

The first run after an install also compiles the kernels, so run `hypermol demo` once before.
"""

import argparse
import ctypes
import multiprocessing
import resource
import signal
import sys
import threading
import time
from collections import defaultdict
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from measure import hardware, measure

CORES = (2, 8, 32, 128)
_TICK = 0.002  # seconds of processor time between samples


def _sweeps(path: Path, count: int | None, times: int, sweeps: int, threads: int) -> str:
    """A line of the table, for the run's first `count` particles listed so many times."""
    from threadpoolctl import threadpool_limits

    from hypermol.imaging.backend import NumbaBackend
    from hypermol.io.saved import load_source
    from hypermol.model.layout import resolve
    from hypermol.model.spec import load_model
    from hypermol.observed.observations import observe, working_box
    from hypermol.parallel.team import Team
    from hypermol.posterior.problem import Problem
    from hypermol.runs.run import open_run
    from hypermol.runs.storage import read_tree
    from hypermol.sampling.chain import Chain, keep_draw
    from hypermol.sampling.sweep import Sampler
    from hypermol.workflow import limits, stages  # noqa: F401  (it loads every kind of part)
    from hypermol.workflow.job import read_job
    from hypermol.workflow.options import Options

    given, particles = open_run(path).record["options"], load_source(path)
    options = Options(given["poses"], threads=threads, draws=sweeps)
    box, width = working_box(particles, given["box"])
    layout = resolve(load_model(path / "model.toml"), width, given["symmetry"])
    fit = read_job(read_tree(path / "checkpoint.npz"), lambda _: layout).chains[0].fit
    rows = np.tile(np.arange(len(particles))[:count], times)
    variables = replace(fit.variables, particles=fit.variables.particles.take(rows))
    variables.lumps = variables.lumps[rows] if len(variables.lumps) else variables.lumps
    with closing(Team(threads)) as team, threadpool_limits(1, "blas"):
        data, free = observe(particles.take(rows), box, team), options.poses != "fixed"
        problem = Problem(data, layout, NumbaBackend(), team, free, options.poses != "search")
        few = replace(problem, data=replace(data, flags=(np.arange(len(rows)) >= 64) | data.flags))
        keep_draw(few.of(fit.model), Chain(replace(fit, variables=variables.fork())), Sampler())
        chain, team.passes = Chain(replace(fit, variables=variables)), {}
        start = time.perf_counter(), time.process_time()  # the kernels are loaded by now
        for _ in range(sweeps):
            keep_draw(problem.of(fit.model), chain, Sampler())
        wall, used = np.subtract((time.perf_counter(), time.process_time()), start) / sweeps
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    needs = limits.estimate(len(rows), box, width, layout, options, 1)
    cells = f"{len(rows):,}", f"{wall:.2f}", f"{used:.2f}", f"{team.passes[''] / sweeps:.2f}"
    gigabytes = peak * (1 if sys.platform == "darwin" else 1024) / 1e9
    return f"| {' | '.join(cells)} | {gigabytes:.2f} | {needs.describe()} |"


def particles(options: argparse.Namespace) -> None:
    print("| Particles | Seconds a sweep | Of processor time | Passes | Peak GB | Its budget |")
    print("|---" * 6 + "|")
    for times in 1, 10:
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
            sizes = options.count, times, options.sweeps, options.threads
            print(pool.submit(_sweeps, options.run, *sizes).result(), flush=True)


def memory(options: argparse.Namespace) -> None:
    peaks = []
    for threads in 1, 32:
        with TemporaryDirectory() as folder:
            command = [sys.executable, "-m", "hypermol", "reconstruct", *options.arguments]
            command += ["--threads", threads, "-o", Path(folder, "run")]
            peaks.append(measure(command, Path(), "scaling.log").gigabytes)
    one, many = peaks
    print(f"{one:.2f} GB on one thread, and {many:.2f} GB on 32: {many / one:.2f} times as much")


def sampled_shares(arguments: list[str]) -> dict[str, np.ndarray]:
    """By stage, shares of processor time: the main thread's; two others' with the GIL, and without.

    A timer interrupts whichever thread is running. Its handler is compiled, so it needs no GIL.
    """
    import numba

    from hypermol.cli.app import main
    from hypermol.parallel.team import Team

    libc, counts, first = ctypes.CDLL(None), np.zeros(3, np.int64), threading.get_ident()
    holds_gil = ctypes.CFUNCTYPE(ctypes.c_int)(("PyGILState_Check", ctypes.pythonapi))
    thread = ctypes.CFUNCTYPE(ctypes.c_uint64)(("pthread_self", libc))
    kind = ctypes.CFUNCTYPE(ctypes.POINTER(ctypes.c_int64), *[ctypes.c_size_t] * 3)
    address, same = counts.ctypes.data, kind(("memmove", libc))

    @numba.cfunc("void(intc)")
    def count(_: int) -> None:
        tally = same(address, address, 0)  # which makes a pointer of an integer
        tally[0 if thread() == first else 2 - holds_gil()] += 1

    stages, marks, setter = ["checks and reading"], [counts.copy()], Team.stage.fset

    def note(team: Team, stage: str) -> None:
        setter(team, stage)
        stages.append("results and report" if stage == "results" else stage)
        marks.append(counts.copy())

    Team.stage = Team.stage.setter(note)
    libc.signal(signal.SIGPROF, ctypes.c_void_p(count.address))
    signal.setitimer(signal.ITIMER_PROF, _TICK, _TICK)
    with TemporaryDirectory() as folder, suppress(SystemExit):
        main(["reconstruct", *arguments, "--threads", "2", "--quiet", "-o", f"{folder}/run"])
    signal.setitimer(signal.ITIMER_PROF, 0)
    if not counts[2]:
        sys.exit("error: the run ended before its threads had any work")
    shares = defaultdict(lambda: np.zeros(3))
    for stage, own in zip(stages, np.diff([*marks, counts], axis=0), strict=True):
        shares[stage] += own / counts.sum()
    return shares


def serial(options: argparse.Namespace) -> None:
    shares = sampled_shares(options.arguments)
    shares["all"] = sum(shares.values())
    print(f"{time.process_time():.0f} s of processor time. Speed-ups are the most possible.\n")
    gains = " | ".join(f"On {cores} cores" for cores in CORES)
    print(f"| Stage | Of the time | Serial | Locked | {gains} |\n{'|---' * (4 + len(CORES))}|")
    for stage, share in shares.items():
        if share.sum() >= 0.005:
            alone, locked, _ = share / share.sum()
            cells = [f"{part:.0%}" for part in (share.sum(), alone, locked)]
            cells += [f"{1 / (alone + max(locked, (1 - alone) / n)):.1f}" for n in CORES]
            print(f"| {stage} | {' | '.join(cells)} |")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    commands = parser.add_subparsers(required=True)
    for function in memory, serial:
        command = commands.add_parser(function.__name__)
        command.add_argument("arguments", nargs=argparse.REMAINDER)
        command.set_defaults(function=function)
    command = commands.add_parser("particles")
    command.add_argument("run", type=Path)
    command.add_argument("--count", type=int, help="take only the run's first particles")
    command.add_argument("--sweeps", type=int, default=4, help="4 make one round of the blocks")
    command.add_argument("--threads", type=int, default=1)
    command.set_defaults(function=particles)
    options = parser.parse_args()
    print(f"{hardware()}\n", flush=True)
    options.function(options)


if __name__ == "__main__":
    main()
