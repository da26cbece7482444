"""Basins: the modes of the occupancy over all knobs, their shares, and their particles."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from hypermol.analysis.motions.coarse import first_alike
from hypermol.analysis.states.basin_paths import likeliest_paths
from hypermol.analysis.states.chart import Chart
from hypermol.analysis.states.modes import DEPTH, Landscape, landscapes, nearest
from hypermol.analysis.states.shares import Shares, probabilities
from hypermol.arrays import Array
from hypermol.observed.repeats import one_of_each
from hypermol.runs.draws import StateDraws
from hypermol.runs.result import Basin, BasinPath
from hypermol.runs.tables import density_knobs, motion_knobs
from hypermol.runs.volume import HyperVolume

_SAMPLE = 40_000  # particles that modes are sought among; shares come from all
_DRAW_WIDTHS, _MEAN_WIDTHS = 5, 10  # kernels: down to 0.16 and 0.03 of a knob's deviation
# Between clusters D apart, a posterior of deviation σ decides as one of 1.7 σ²/D would under a flat
# prior. They are only told apart from about D = 4 σ, and beyond that it hardly matters.
_NARROWED = 0.4
# The depth of a barrier of 2 kT, for dips that may be the method's own: among posterior means,
# which a prior gathers towards its peaks, and in a chart that is too small for the molecule.
_GAP = DEPTH**2
_HOLLOW = 0.3  # of its peak's density: a basin with less at its mean is curved around that


@dataclass(frozen=True)
class Basins:
    """What is reported. Each basin's resolution is still to be entered."""

    basins: list[Basin]
    paths: list[BasinPath]
    likeliest: Array  # (N,) from 1
    probability: Array  # (N,)
    draws: StateDraws  # with their basins


def _draw(chart: Chart, draws: StateDraws, cells: Array, rng: np.random.Generator) -> Array:
    """The points (n, d) of one draw's cells (n, K), anywhere within them."""
    return chart.place(draws.values(chart.knobs, cells, rng.random(cells.shape, np.float32)))


def _means(chart: Chart, draws: StateDraws, cells: Array, rng: np.random.Generator) -> Array:
    """Posterior means (n, d) from cells (T, n, K).

    A particle that keeps to one cell is put anywhere in it, or the cells would show as modes.
    """
    moved = np.mean([draw != cells[index - 1] for index, draw in enumerate(cells)], 0, np.float32)
    within = 0.5 + (rng.random(moved.shape, np.float32) - 0.5) * np.sqrt((1 - 2 * moved).clip(0))
    total = reduce(np.add, (chart.place(draws.values(chart.knobs, c, within)) for c in cells))
    return chart.settled(total / np.float32(len(cells)))


def _landscape(points: Array, again: Array | None, widths: int, depth: float) -> Landscape:
    """Under the kernel that shows the most modes; of several such, the middle one."""
    views = list(landscapes(points, again, widths, np.random.default_rng(0), depth))
    most = max(view.count for view in views)
    best = [view for view in views if view.count == most]
    return best[len(best) // 2]


def _has_learned_chart(volume: HyperVolume, supported: list[str]) -> bool:
    """Whether any of these knobs is continuous and only weights channels.

    An angle or a bend keeps neighbouring shapes together. Such a knob need not: given more ways to
    vary than it has room for, it folds and tears a continuum, which leaves lumps and gaps.
    """
    weighting = {name for part in volume.parts for name in density_knobs(part)}
    weighting -= {name for part in volume.parts for name in motion_knobs(part)}
    return any(k.name in weighting and k.name in supported and not k.classes for k in volume.knobs)


def _modes(
    chart: Chart, draws: StateDraws, rows: Array, hinged: bool, doubtful: bool
) -> tuple[Landscape, Iterator[Array]]:
    """The occupancy among some rows; and draw by draw, all particles' points (N, d) in it.

    A draw of all particles is a sample of the deconvolved occupancy, as far as the prior can follow
    it. Clusters narrower than the prior's bumps are blurred twice in the draws and once in the
    posterior means, so the means are taken if they show more. Not so if a knob is a hinge's, whose
    prior is as narrow as its clusters; nor if the chart is `doubtful`.
    """
    rng, several = np.random.default_rng(0), len(draws.cells) > 1
    first, last = (_draw(chart, draws, draws.cells[end, rows], rng) for end in (0, -1))
    view = _landscape(last, first if several else None, _DRAW_WIDTHS, _GAP if doubtful else DEPTH)
    points = (_draw(chart, draws, cells, rng) for cells in draws.cells)
    continuous = any(axis.knob.kind != "discrete" for axis in chart.axes)
    if several and continuous and not (hinged or doubtful):
        means = _means(chart, draws, draws.cells, rng)
        sharper = _landscape(means[rows], None, _MEAN_WIDTHS, _GAP)
        if sharper.count > view.count:
            return sharper, (chart.drawn_in(cloud, means, _NARROWED) for cloud in points)
    return view, points


def _centres(chart: Chart, view: Landscape, peaks: Array, members: Array) -> Array:
    """The point (B, d) that stands for each mode: its members' mean, or else its peak."""
    means = chart.settled(np.array([view.points[members == peak].mean(0) for peak in peaks]))
    solid = view.density(means) >= _HOLLOW * view.density(view.landmarks[peaks])
    return np.where(solid[:, None], means, view.landmarks[peaks])


def find_basins(
    volume: HyperVolume,
    draws: StateDraws,
    supported: list[str],
    good: Array,
    aside: Array,
    unexplained: bool = False,
) -> Basins:
    """The basins over the supported knobs, among the rows that are `good`. The volume is coarse.

    Particles that are `aside` (N,) say nothing, and get the fullest basin. A run is `unexplained`
    if its images vary in a way that the model leaves out.
    """
    once = one_of_each(good, draws.image)  # or a dip would seem surer than it is
    rows = np.sort(np.random.default_rng(0).permutation(once)[:_SAMPLE])
    chart = Chart.over(volume, supported, draws.values(volume.knobs, draws.cells[-1, rows]))
    hinges = (term.knob for part in volume.parts if part.hinged for term in part.path_terms)
    doubtful = unexplained and _has_learned_chart(volume, supported)
    view, points = _modes(chart, draws, rows, any(name in supported for name in hinges), doubtful)
    members = view.peaks[nearest(view.points, view.landmarks)]
    peaks, counts = np.unique(members, return_counts=True)
    peaks = peaks[np.argsort(-counts, kind="stable")]
    centres = _centres(chart, view, peaks, members)
    firsts = first_alike(volume, [chart.state(centre) for centre in centres])
    kept, merged = np.unique(firsts, return_inverse=True)
    owners = np.zeros(len(view.landmarks), np.min_scalar_type(len(kept)))
    owners[peaks] = merged
    owners = owners[view.peaks]

    labels: Array = np.zeros(draws.cells.shape[:2], owners.dtype)
    for label, cloud in zip(labels, points, strict=True) if len(kept) > 1 else ():
        label[:] = owners[view.summits(cloud)]
    order = np.argsort(-probabilities(labels, len(kept))[good].sum(0, dtype=float), kind="stable")
    ranks = np.argsort(order).astype(labels.dtype)
    labels, owners, centres = ranks[labels], ranks[owners], centres[kept][order]

    shares = Shares.of(labels[:, good], len(kept), draws.images(good))
    each = probabilities(labels, len(kept))
    each[aside] = shares.mean
    likeliest = each.argmax(1)
    sizes = np.bincount(likeliest[good], minlength=len(kept))
    basins = [
        Basin(
            share=float(share),
            share_low=float(low),
            share_high=float(high),
            state=chart.state(centre),
            particles=int(size),
            resolution_angstrom=None,
        )
        for share, low, high, centre, size in zip(
            shares.mean, *shares.interval(), centres, sizes, strict=True
        )
    ]
    paths = likeliest_paths(volume, chart, view, owners, centres)
    return Basins(basins, paths, likeliest + 1, each.max(1), replace(draws, basins=labels))
