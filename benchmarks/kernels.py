"""Each kernel beside its torch twin and the machine's limit, and one kept sweep by block.

    python benchmarks/kernels.py
    python benchmarks/kernels.py --clouds    # only the kernels of flows

Kernels are timed on one thread. The bound is the longest of three times: for the kernel's
arithmetic at the rate of a large float32 matrix product, for its reads and writes of the table or
cloud at the rate of a += b in the fastest cache, and for its images at that rate in main memory.
"""

import argparse
from collections.abc import Callable
from time import perf_counter

import numba
import numpy as np
import torch
from burnt_in import burnt_in
from measure import hardware
from threadpoolctl import threadpool_limits

from hypermol.imaging.backend import Backend, Cloud, NumbaBackend, View
from hypermol.imaging.canvas import Canvas
from hypermol.imaging.lattice import lattice, pad_pixels
from hypermol.imaging.rotations import random_rotations
from hypermol.imaging.twin import TorchBackend
from hypermol.posterior.batch import open_batch
from hypermol.posterior.molecule import Molecule
from hypermol.posterior.problem import Problem
from hypermol.sampling.chain import Chain, keep_draw
from hypermol.sampling.sweep import Sampler

SWEEPS = 4
CLOUDS = [(12, 2000, 400), (20, 8000, 200), (32, 25_008, 96), (64, 200_000, 32)]  # band, M, n
WIDTH, RADIUS, MODES = 256.0, 100.0, 8  # Å, Å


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


def print_rates(rates: tuple[float, float, float]) -> None:
    print(
        f"One thread: {rates[0] / 1e9:.0f} Gflop/s; streams at {rates[1] / 1e9:.0f} GB/s in the"
        f" cache, {rates[2] / 1e9:.0f} GB/s in memory.\n"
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
    variables, rates = chain.variables, machine_rates()
    print_rates(rates)
    print("| Kernel | Channels | ns per pixel | Torch twin | Bound |\n" + "|---" * 5 + "|")
    molecule = Molecule(problem, variables)
    chunks = problem.chunks(variables, problem.data.usable)
    batches = [open_batch(problem, variables, chunk) for chunk in chunks[len(chunks) // 2 :][:8]]
    for part in (0, 1):
        channels = variables.bodies[part].density.channels
        table = molecule.grids[part].to_table(channels, problem.team)
        views = [molecule.projector(part)._view(molecule.viewpoint(part, b)) for b in batches]
        twins = kernel_calls(TorchBackend("cpu"), table, views[:1])
        for name, call in kernel_calls(NumbaBackend(), table, views).items():
            fast = fastest(call) / sum(view.transfer.size for view in views)
            twin = fastest(twins[name], 1) / views[0].transfer.size
            bound = max(np.divide(work_per_pixel(name, len(channels)), rates))
            print(
                f"| {name} | {len(channels)} | {fast * 1e9:.1f} |"
                f" {twin * 1e9:.0f} | {bound * 1e9:.1f} |"
            )


def cloud_arguments(band: int, size: int, count: int) -> tuple:
    """A hollow ball of voxels at the band's Nyquist spacing, bent by smooth modes of 1 Å."""
    rng = np.random.default_rng(0)
    grid = np.mgrid[-band:band, -band:band, -band:band][::-1].reshape(3, -1) * WIDTH / (2 * band)
    nearest = np.argsort(abs(np.linalg.norm(grid, axis=0) - 0.7 * RADIUS))[:size]
    points = pad_pixels(grid[:, np.sort(nearest)])
    modes = pad_pixels(np.sin(rng.standard_normal((MODES, 3, 3)) @ points / RADIUS))
    cloud = Cloud(points, rng.random((1, size), np.float32), modes, RADIUS)
    index = lattice(2 * band).index
    k, frames = pad_pixels(index.T / WIDTH), random_rotations(rng, count).astype(np.float32)
    offsets = 5 * rng.standard_normal((count, 2), np.float32)
    view = View(k, frames, offsets, np.ones((count, k.shape[1]), np.float32))
    return cloud, view, index, np.ones((count, 1)), rng.standard_normal((count, MODES))


def cloud_calls(backend: Backend, arguments: tuple) -> dict[str, Callable[[], object]]:
    cloud, view = arguments[:2]
    images = np.ones((len(view.frames), 2, view.k.shape[1]), np.float32)
    by_mass, by_mode = np.zeros_like(cloud.masses), np.zeros_like(cloud.modes)
    slopes, out = np.zeros((len(images), 5 + MODES), np.float32), images.copy()
    return {
        "splat": lambda: backend.splat(*arguments, out),
        "gather slopes": lambda: backend.gather(*arguments, images, slopes=slopes),
        "gather masses": lambda: backend.gather(*arguments, images, by_mass),
        "gather modes": lambda: backend.gather(*arguments, images, by_mode=by_mode),
        "gather both": lambda: backend.gather(*arguments, images, by_mass, by_mode),
    }


def work_per_point(kernel: str, cloud: Cloud, view: View, index: np.ndarray) -> np.ndarray:
    """As `work_per_pixel`. Four particles share a read of the cloud; placing takes 22 flops."""
    canvas, size = Canvas.of(view.k, index, cloud.radius), cloud.points.shape[1]
    rows, bending = 2 * canvas.band + 2, 6 * MODES
    flops, moved = {
        "splat": (14, 32),
        "gather slopes": (37 + bending, 16 + 3 * MODES),
        "gather masses": (12, 18),
        "gather modes": (23 + bending, 16 + 6 * MODES),
        "gather both": (29 + bending, 18 + 6 * MODES),
    }[kernel]
    transform = rows * canvas.period / 2 * (canvas.side + rows)
    per_image = np.array([transform + 50 * len(index), 16 * canvas.side**2, 12 * len(index)])
    return per_image / size + [22 + bending + flops, 4 + 3 * MODES + moved, 0]


def print_clouds() -> None:
    rates = machine_rates()
    print_rates(rates)
    print("| Kernel | Band | Points | ns per point | Torch twin | Bound |\n" + "|---" * 6 + "|")
    for band, size, count in CLOUDS:
        arguments = cloud_arguments(band, size, count)
        twins = cloud_calls(TorchBackend("cpu"), cloud_arguments(band, size, count // 8))
        for name, call in cloud_calls(NumbaBackend(), arguments).items():
            fast = fastest(call) / (count * size)
            twin = fastest(twins[name], 1) / (count // 8 * size)
            bound = max(work_per_point(name, *arguments[:3]) / rates)
            print(
                f"| {name} | {band} | {size:,} | {fast * 1e9:.1f} |"
                f" {twin * 1e9:.0f} | {bound * 1e9:.1f} |"
            )


def print_cores(problem: Problem, chain: Chain) -> None:
    """What all cores gain on work that shares nothing."""
    variables, team = chain.variables, problem.team
    molecule = Molecule(problem, variables)
    chunk = problem.chunks(variables, problem.data.usable)[0]

    def work(_: object) -> None:
        batch = open_batch(problem, variables, chunk)
        for _ in range(20):
            molecule.predict(batch)

    ratios = [
        fastest(lambda: work(0), 1) / fastest(lambda: team.map(work, range(team.threads)), 1)
        for _ in range(21)
    ]
    gain = team.threads * np.median(ratios)
    print(f"\n{team.threads} threads project {gain:.2f} times as fast as one.\n")


def report(count: int = 10_000, box: int = 64) -> None:
    """Print the sweep and the kernels of tables, on a pretzel of that size."""
    torch.set_num_threads(1)
    with burnt_in(count, box, snr=0.05) as (problem, chain):
        problem.team.timings.clear()
        for _ in range(SWEEPS):
            keep_draw(problem, chain, Sampler())
        blocks = ", ".join(
            f"{name} {seconds / SWEEPS:.2f} s" for name, seconds in problem.team.timings.items()
        )
        print(f"One kept sweep, to {problem.data.width / chain.variables.band:.1f} Å: {blocks}.\n")
        print_kernels(problem, chain)
        print_cores(problem, chain)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--count", type=int, default=10_000)
    parser.add_argument("--box", type=int, default=64)
    parser.add_argument("--clouds", action="store_true", help="only the kernels of flows")
    options = parser.parse_args()
    print(f"{hardware()}\n")
    if not options.clouds:
        report(options.count, options.box)
    torch.set_num_threads(1)
    with threadpool_limits(1):
        print_clouds()


if __name__ == "__main__":
    main()
