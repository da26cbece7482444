"""Each kernel beside its torch twin and the machine's limit, and one kept sweep by block.

    python benchmarks/kernels.py

Kernels are timed on one thread. The bound is the longest of three times: for the kernel's
arithmetic at the rate of a large float32 matrix product, for its reads and writes of the table at
the rate of a += b in the fastest cache, and for its images at the rate of a += b in main memory.
"""

import argparse
from collections.abc import Callable
from time import perf_counter

import numba
import numpy as np
import torch
from burnt_in import burnt_in
from measure import hardware

from hypermol.imaging.backend import Backend, NumbaBackend, View
from hypermol.imaging.twin import TorchBackend
from hypermol.inference.chain import Chain, advance
from hypermol.inference.molecule import Molecule, open_batch
from hypermol.inference.problem import Problem

SWEEPS = 4


def fastest(work: Callable[[], object], repeats: int = 25) -> float:
    """Seconds, after a first call that may compile."""
    times = []
    for _ in range(repeats + 1):
        start = perf_counter()
        work()
        times.append(perf_counter() - start)
    return min(times[1:])


@numba.njit
def add_repeatedly(a: np.ndarray, b: np.ndarray, times: int) -> None:
    for _ in range(times):
        for i in range(len(a)):
            a[i] += b[i]


def machine_rates() -> tuple[float, float, float]:
    """Flop/s, and bytes/s read and written in the cache and in main memory, on one thread."""
    matrix = np.ones((1000, 1000), np.float32)

    def streaming(size: int, times: int) -> float:
        memory = np.ones(2 * size + 16, np.float32)
        a, b = memory[-memory.ctypes.data % 64 // 4 :][: 2 * size].reshape(2, size)
        return 3 * a.nbytes * times / fastest(lambda: add_repeatedly(a, b, times))

    return (
        2 * 1000**3 / fastest(lambda: matrix @ matrix),
        streaming(1 << 11, 50_000),
        streaming(1 << 26, 1),
    )


def work_per_pixel(kernel: str, channels: int) -> tuple[float, float, float]:
    """Flops, bytes of the table, and bytes of images. Cell, weights and phase take 90 flops."""
    corners, floats = 8 * 8 * channels, 2 * channels
    return {
        "project": (90 + 18 * floats, corners, 20),
        "backproject": (90 + 17 * floats, 2 * corners, 12),
        "statistics": (90 + (19 + 2 * channels) * floats, corners, 12),
        "derivatives": (200 + 54 * floats, corners, 52),
    }[kernel]


def kernel_calls(
    backend: Backend, table: np.ndarray, views: list[View]
) -> dict[str, Callable[[], object]]:
    """Each kernel, over all the views."""
    own, count = backend.upload(table), table.shape[-1]
    rows, pixels = max(len(view.transfer) for view in views), views[0].k.shape[1]
    images, slopes = (
        np.ones((rows, 2, pixels), np.float32),
        np.ones((rows, 3, 2, pixels), np.float32),
    )
    weights, levers = np.ones((rows, count)), np.ones((rows, 3))

    def over(call: Callable[[View, int], object]) -> Callable[[], object]:
        return lambda: [call(view, len(view.transfer)) for view in views]

    calls = {
        "project": over(lambda v, n: backend.project(own, v, weights[:n], images[:n])),
        "statistics": over(lambda v, n: backend.statistics(own, v, images[:n], count)),
        "derivatives": over(
            lambda v, n: backend.derivatives(own, v, weights[:n], levers[:n], slopes[:n])
        ),
        "backproject": over(lambda v, n: backend.backproject(own, v, weights[:n], images[:n])),
    }
    return {name: call for name, call in calls.items() if count > 1 or name != "statistics"}


def print_kernels(problem: Problem, chain: Chain) -> None:
    state, rates = chain.state, machine_rates()
    print(
        f"One thread: {rates[0] / 1e9:.0f} Gflop/s; streams at {rates[1] / 1e9:.0f} GB/s in the"
        f" cache, {rates[2] / 1e9:.0f} GB/s in memory.\n"
    )
    print("| Kernel | Channels | ns per pixel | Torch twin | Bound |\n" + "|---" * 5 + "|")
    molecule = Molecule(problem, state)
    chunks = problem.chunks(problem.data.usable, state.band, state.particles.rotations)
    batches = [open_batch(problem, state, chunk) for chunk in chunks[len(chunks) // 2 :][:8]]
    for part in (0, 1):
        channels = state.shared.bodies[part].channels
        table = molecule.grids[part].to_table(channels, problem.team)
        views = [molecule.view(part, batch) for batch in batches]
        twins = kernel_calls(TorchBackend("cpu"), table, views[:1])
        for name, call in kernel_calls(NumbaBackend(), table, views).items():
            fast = fastest(call) / sum(view.transfer.size for view in views)
            twin = fastest(twins[name], 1) / views[0].transfer.size
            bound = max(np.divide(work_per_pixel(name, len(channels)), rates))
            print(
                f"| {name} | {len(channels)} | {fast * 1e9:.1f} |"
                f" {twin * 1e9:.0f} | {bound * 1e9:.1f} |"
            )


def print_cores(problem: Problem, chain: Chain) -> None:
    """What all cores gain on work that shares nothing."""
    state, team = chain.state, problem.team
    molecule = Molecule(problem, state)
    chunk = problem.chunks(problem.data.usable, state.band, state.particles.rotations)[0]

    def work(_: object) -> None:
        batch = open_batch(problem, state, chunk)
        for _ in range(20):
            molecule.predict(batch)

    ratios = [
        fastest(lambda: work(0), 1) / fastest(lambda: team.map(work, range(team.threads)), 1)
        for _ in range(21)
    ]
    gain = team.threads * np.median(ratios)
    print(f"\n{team.threads} threads project {gain:.2f} times as fast as one.\n")


def report(count: int = 10_000, box: int = 64) -> None:
    """Print all that this benchmark measures, on a pretzel of that size."""
    torch.set_num_threads(1)
    with burnt_in(count, box, snr=0.05) as (problem, chain):
        problem.timings.clear()
        for _ in range(SWEEPS):
            advance(problem, chain)
        blocks = ", ".join(
            f"{name} {seconds / SWEEPS:.2f} s" for name, seconds in problem.timings.items()
        )
        print(f"One kept sweep, to {problem.data.width / chain.state.band:.1f} Å: {blocks}.\n")
        print_kernels(problem, chain)
        print_cores(problem, chain)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--count", type=int, default=10_000)
    parser.add_argument("--box", type=int, default=64)
    options = parser.parse_args()
    print(f"{hardware()}\n")
    report(options.count, options.box)


if __name__ == "__main__":
    main()
