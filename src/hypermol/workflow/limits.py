"""How much memory a job will need, worked out before it starts."""

from dataclasses import dataclass
from typing import Any

from hypermol.errors import InputError
from hypermol.imaging.backend import table_bytes
from hypermol.io.particles import Particles
from hypermol.maps.finish import DRAWS
from hypermol.model.components import MAX_KNOBS, Component, Model
from hypermol.model.layout import BodySpec, Layout, resolve, rigid_model
from hypermol.observed.observations import cache_bytes
from hypermol.posterior.grids import make_grids
from hypermol.posterior.states.gaussian import CELLS
from hypermol.posterior.tables import copies
from hypermol.sampling.record import JOINT_BYTES, JOINT_DRAWS, SNAPSHOTS
from hypermol.warmup.edits import NUISANCES, most_functions
from hypermol.warmup.settings import WARM_UP
from hypermol.workflow.machine import machine_memory
from hypermol.workflow.options import Options

MAX_PARTICLES = 50_000_000
_GB = 1e9
_PROGRAM = 0.45 * _GB  # Python and the libraries
_THREAD = 0.02 * _GB  # the chunk that each further thread has in hand
# Bytes for each pair of a part's channels in each image whose evidence the warm-up keeps: the
# sweep's own, and two copies while a knob is fitted to it.
_EVIDENCE = 14
_TILT = 700  # bytes of metadata for each image of a tilt series, while it is read
_TILT_SAMPLES = 0.2 * _GB  # the checks and the residuals hold thousands of those images at once
_FILLED = 0.85  # of its box, that a molecule spans at most
_FEWEST_DRAWS = 2  # of the maps
_FEWEST_SHELLS = 32  # that the band gives way to: a chain may want as many


@dataclass(frozen=True)
class Needs:
    """Bytes. To fit the budget the images give way, the sums, the maps' draws, then the band."""

    images: float  # the cache
    sums: float  # each particle's distribution over each knob
    particles: float  # their rows of the input, and their variables
    maps: float  # tables and volumes, were there signal up to the band
    tables: float  # of those, what a device holds
    draw: float  # one stored draw of the maps
    budget: float
    band: int  # the highest that there is room for
    coarsest: float | None  # Å at that band, if it is short of the Nyquist frequency

    @property
    def least(self) -> float:
        """With all that can give way having done so."""
        return _PROGRAM + self.particles + self.maps + _FEWEST_DRAWS * self.draw

    @property
    def _without_images(self) -> float:
        return self.least + (DRAWS - _FEWEST_DRAWS) * self.draw + self.sums

    @property
    def images_on_disk(self) -> bool:
        share = 0.6 if self.images > 0.1 * _GB else 1
        return self._without_images + self.images > share * self.budget

    @property
    def sums_on_disk(self) -> bool:
        return self.sums > 0 and self._without_images > self.budget

    @property
    def map_draws(self) -> int:
        return int(min(_FEWEST_DRAWS + max(self.budget - self.least, 0) / self.draw, DRAWS))

    def describe(self) -> str:
        on_disk = self.images * self.images_on_disk + self.sums * self.sums_on_disk
        total = self.least + (self.map_draws - _FEWEST_DRAWS) * self.draw + self.images + self.sums
        text = f"Expecting up to {(total - on_disk) / _GB:.1f} GB of memory"
        text += f", and {max(on_disk / _GB, 0.1):.1f} GB on disk" * (on_disk > 0)
        fewer = f" That leaves room for {self.map_draws} draws of the maps, not {DRAWS}."
        band = f" That leaves room for detail down to {self.coarsest or 0:.1f} Å."
        return f"{text}." + fewer * (self.map_draws < DRAWS) + band * bool(self.coarsest)


def channel_count(spec: BodySpec) -> int:
    """How many a body is likely to end with."""
    component, space = spec.component, spec.component.space
    if component.nuisance:
        return 1 + NUISANCES
    if space is None:
        return 1 + (component.knob_count or MAX_KNOBS - 1) * (component.state == "free")
    most = max(most_functions(spec, space), 1)
    usual = 8 if space.kind == "interval" else 16
    return most if component.order or component.classes else min(most, usual)


def estimate(
    count: int,
    box: int,
    width: float,
    layout: Layout,
    options: Options,
    ranks: int,
    band: int | None = None,
    tilts: int = 0,
) -> Needs:
    """What `count` particles in a box `width` Å wide will take, at its highest band or another.

    In a tilt series they have so many `tilts` in all.
    """
    maps, volumes, cells, coordinates = 0.0, 0, 0, 0
    for grid in make_grids(layout, (band or box / 2) / width, 1.0):
        component, channels = grid.spec.component, channel_count(grid.spec)
        tables = 1.8 + 0.8 * copies(grid.half, channels, options.threads)
        if component.motion == "flow":  # one table of slopes, and no tables to add to
            maps += 2.5 * table_bytes(grid.half, MAX_KNOBS)
        else:
            maps += tables * table_bytes(grid.half, channels)
        volumes += 4 * channels * grid.n**3
    for part in layout.parts:
        component = layout.bodies[part.body].component
        knobs = (component.knob_count or component.ways or MAX_KNOBS) * (
            component.has_free_motion + (component.state == "free")
        )
        cells += CELLS * (knobs + (part.motion_knob not in (None, *part.shape_knobs)))
        cells += sum(component.space.shape) if component.space else 0
        coordinates += max(knobs, 7 * bool(component.state or component.motion))
    free, per_particle = options.poses != "fixed", 118 + 4 * coordinates
    chain = per_particle + (104 + 96 * SNAPSHOTS) * free + 22 * SNAPSHOTS
    series = 200 * cells * options.draws * options.chains  # of the watched particles
    joint = min(JOINT_BYTES, JOINT_DRAWS * count * coordinates) * (options.chains + 1)
    rendering = (30 + 45 * min(options.threads, 2 + len(layout.bodies))) * box**3
    pairs = sum((channel_count(layout.bodies[part.body]) - 1) ** 2 for part in layout.parts)
    evidence = _EVIDENCE * pairs * min(count, WARM_UP.kept_evidence)
    return Needs(
        images=cache_bytes(tilts or count, box) / ranks,
        sums=4 * cells * count * (options.chains + 1),
        particles=count * (616 + 2 * per_particle + options.chains * chain)
        + series
        + joint
        + _TILT * tilts
        + _TILT_SAMPLES * (tilts > 0),
        maps=max(maps + evidence, rendering) + 8 * volumes + _THREAD * (options.threads - 1),
        tables=maps,
        draw=1.5 * volumes,
        budget=options.memory * _GB if options.memory else machine_memory(),
        band=band or box // 2,
        coarsest=band and width / band,
    )


def _fitted(
    particles: Particles, box: int, width: float, layout: Layout, options: Options, ranks: int
) -> Needs:
    """The same at the highest band that fits, or else at the lowest that is of use.

    Most stacks have no signal near their Nyquist frequency, so a narrower band keeps all draws.
    """
    count, tilts = len(particles), len(particles.tilts or ())
    needs = estimate(count, box, width, layout, options, ranks, tilts=tilts)
    if needs.least <= needs.budget:
        return needs
    while needs.map_draws < DRAWS and needs.band > _FEWEST_SHELLS:
        band = max(int(0.95 * needs.band), _FEWEST_SHELLS)
        needs = estimate(count, box, width, layout, options, ranks, band, tilts)
    return needs


def budget(
    particles: Particles,
    box: int,
    width: float,
    options: Options,
    ranks: int,
    layout: Layout | None,
) -> Needs:
    """A job's needs; or, if it cannot fit, a refusal that says what to lower.

    A model that is still to be found (None) is refused only if not even a rigid one would fit, but
    room is made for a large one. The model that is found must then be budgeted for itself.
    """
    path, count = particles.path, len(particles)
    if count > MAX_PARTICLES:
        raise InputError(f"{path}: {count:,} particles, and the limit is {MAX_PARTICLES:,}")
    if layout is None:
        budget(particles, box, width, options, ranks, resolve(rigid_model(width), width))
        ball: dict[str, Any] = {"center": (0, 0, 0), "radius": _FILLED * width / 2}
        large = Model(
            [Component(name="base", **ball), Component(name="all", state="square", **ball)]
        )
        return _fitted(particles, box, width, resolve(large, width), options, ranks)
    needs = _fitted(particles, box, width, layout, options, ranks)
    if options.device is not None:
        from hypermol.imaging.twin import check_room

        check_room(options.device, needs.tables)
    if needs.least <= needs.budget:
        return needs
    advice = "Lower --box, --threads, or the components' radius, order or classes"
    if needs.particles > needs.maps:
        advice = "Use fewer particles or --chains"
    if options.memory and needs.budget < 1.1 * _PROGRAM:
        advice = "Raise --memory: the program itself needs about that much"
    source = "--memory allows" if options.memory else "this machine has"
    raise InputError(
        f"{path}: this job needs about {needs.least / _GB:.2f} GB of memory, and {source} "
        f"{needs.budget / _GB:.2f}. {advice}."
    )
