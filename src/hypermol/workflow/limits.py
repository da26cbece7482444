"""How much memory a job will need, worked out before it starts."""

import os
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from hypermol.errors import InputError
from hypermol.inference.grids import make_grids
from hypermol.inference.knobs import latent_size, most_functions
from hypermol.inference.observations import cache_bytes
from hypermol.inference.record import SNAPSHOTS
from hypermol.model.layout import Layout
from hypermol.workflow.options import Options

MAX_PARTICLES = 50_000_000
_GB = 1e9
_PROGRAM = 0.45 * _GB  # Python and the libraries


@dataclass(frozen=True)
class Needs:
    """Bytes."""

    images: float  # the cache, which can stay on disk
    particles: float  # their variables, and the sums over draws
    maps: float  # tables and volumes, were there signal up to the Nyquist frequency
    budget: float

    @property
    def images_on_disk(self) -> bool:
        crowded = self.images > 0.1 * _GB and self.total(False) > 0.6 * self.budget
        return crowded or self.total(False) > self.budget

    def total(self, on_disk: bool) -> float:
        return _PROGRAM + self.particles + self.maps + self.images * (not on_disk)

    def describe(self) -> str:
        where = f"; {self.images / _GB:.1f} GB of images stay on disk" * self.images_on_disk
        total = self.total(self.images_on_disk)
        return f"Expecting up to {total / _GB:.1f} GB of memory{where}."


def machine_memory() -> float:
    """Bytes that this process may use: the machine's, or less in a container or a Slurm job."""
    limits = [float("inf")]
    with suppress(AttributeError, ValueError, OSError):
        limits.append(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    with suppress(OSError, IndexError):
        own = Path("/proc/self/cgroup").read_text().split("::")[1].strip().lstrip("/")
        for folder in (Path(own), *Path(own).parents):
            with suppress(OSError, ValueError):
                limits.append(int((Path("/sys/fs/cgroup") / folder / "memory.max").read_text()))
    return min(limits) / int(os.environ.get("LOCAL_WORLD_SIZE", 1))


def estimate(
    count: int, box: int, width: float, layout: Layout, options: Options, ranks: int
) -> Needs:
    """What `count` particles in a box `width` Å wide will take."""
    maps, cells = 0.0, 0
    for grid in make_grids(layout, 0.5 * box / width, 1.0):
        spec, space = grid.spec, grid.spec.component.space
        usual = 16 if space and space.kind != "interval" else 8
        channels = 1 if space is None else max(most_functions(spec, space), 1)
        channels = (
            channels if spec.component.order or spec.component.classes else min(channels, usual)
        )
        lanes = 1 if channels == 1 else -(-channels // 8) * 8
        tables = 8 * lanes * (2 * grid.half + 1) ** 2 * (grid.half + 1)
        maps += tables * (1.8 + 0.55 * options.threads) + 4 * channels * grid.n**3 * 16
    for part in layout.parts:
        space = layout.bodies[part.body].component.space
        cells += (sum(space.shape) if space else 0) + 64 * (part.motion_knob is not None)
    free = options.poses != "fixed"
    own = 110 + 4 * len(layout.parts) * max(map(latent_size, layout.bodies))
    chain = own + 4 * cells + (104 + 96 * SNAPSHOTS) * free + 14 * SNAPSHOTS
    particles = count * (600 + 2 * own + 8 * cells + options.chains * chain)
    budget = options.memory * _GB if options.memory else machine_memory()
    return Needs(cache_bytes(count, box) / ranks, particles, maps + 60 * box**3, budget)


def check(path: Path, count: int, needs: Needs, options: Options) -> None:
    """Refuse a job that cannot fit, and say what to lower."""
    if count > MAX_PARTICLES:
        raise InputError(f"{path}: {count:,} particles, and the limit is {MAX_PARTICLES:,}")
    if needs.total(True) <= needs.budget:
        return
    advice = "Lower --box, --threads, or the components' radius or order"
    if needs.particles > needs.maps:
        advice = "Use fewer particles, knobs or --chains"
    if options.memory and needs.budget < 1.1 * _PROGRAM:
        advice = "Raise --memory: the program itself needs about that much"
    source = "--memory allows" if options.memory else "this machine has"
    raise InputError(
        f"{path}: this job needs about {needs.total(True) / _GB:.2f} GB of memory, and {source} "
        f"{needs.budget / _GB:.2f}. {advice}."
    )
