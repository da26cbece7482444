"""The report's plots. Each is drawn once, as SVG, for both the page and its file."""

import io
import math
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from hypermol.arrays import Array
from hypermol.model.spelling import file_stem
from hypermol.runs.result import KnobSummary, PairSummary, Summary, Trace
from hypermol.runs.run import Run
from hypermol.runs.volume import Knob
from hypermol.viewer.classes import basins_by_class, is_presence
from hypermol.viewer.payload import PALETTE, additive_knobs, colours

_MOST_KNOBS, _MOST_PAIRS, _MOST_PARTS = 12, 3, 4
_INK, _FAINT, _DOUBTED = "#222b38", "#8792a2", "#b4bcc8"
_BLUES = LinearSegmentedColormap.from_list("fullness", ["#ffffff", "#7fb0de", "#123e73"])
_MOST_TICKS = 16  # numbers of two digits that fit side by side
_STYLE: Any = {
    "svg.fonttype": "none",  # text stays editable
    "svg.hashsalt": "hypermol",
    "text.parse_math": False,
    "font.size": 10,
    "font.sans-serif": ["DejaVu Sans"],
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": _FAINT,
    "axes.labelcolor": _INK,
    "axes.formatter.useoffset": False,
    "xtick.color": _FAINT,
    "ytick.color": _FAINT,
    "xtick.labelcolor": _INK,
    "ytick.labelcolor": _INK,
    "legend.frameon": False,
    "legend.fontsize": 9,
    "legend.handlelength": 1.2,
}


@dataclass(frozen=True)
class Plot:
    """A figure, with what to read from it."""

    file: str
    title: str
    caption: str
    svg: str


def draw_plots(run: Run) -> list[Plot]:
    """Every plot that applies to this run. The caller's matplotlib settings have no part in it."""
    with matplotlib.rc_context(), warnings.catch_warnings():
        # The text stays text, so the browser finds a font for a name in any script.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_STYLE)
        return [
            Plot(file_stem(name) + ".svg", title, caption, _svg(draw))
            for name, title, caption, draw in _plan(run)
        ]


def view_counts(rotations: Array, bins: int) -> Array:
    """Particles (bins, 2 × bins) in cells of equal area: rows by tilt from 0°, columns by rot."""
    x, y, z = rotations[:, 2].T
    limits = ((-1, 1), (-np.pi, np.pi))
    return np.histogram2d(np.clip(-z, -1, 1), np.arctan2(y, x), (bins, 2 * bins), limits)[0]


def occupancy_band(found: KnobSummary) -> Array:
    """Shares, then their band's lower and upper ends: (3, bins), or (3, classes) if discrete."""
    band = np.array([found["occupancy"], found["occupancy_low"], found["occupancy_high"]], float)
    if "class_shares" not in found:
        return band
    classes, bins = len(found["class_shares"]), band.shape[1]
    if classes > bins:  # several classes share a bin, so none has a band of its own
        return np.array([found["class_shares"]] * 3)
    return band[:, np.minimum(np.arange(classes) * bins // (classes - 1), bins - 1)]


def ranked_pairs(summary: Summary) -> list[PairSummary]:
    """The most coupled first, but those with a knob that is not supported after all others."""

    def rank(pair: PairSummary) -> tuple[bool, bool, float]:
        real = all(summary["knobs"][name]["supported"] for name in pair["knobs"])
        return not real, not pair["coupled"], -pair["mutual_information"]

    return sorted(summary["pairs"], key=rank)


def _plan(run: Run) -> Iterator[tuple[str, str, str, Callable[[Axes], None]]]:
    summary, states, colour = run.summary, run.states, colours(run.mean_volume)
    caption = "Agreement of the half maps. Beyond the dotted line, no pose or state was fitted."
    yield "fsc", "Fourier shell correlation", caption, partial(_fsc, summary, colour)
    if run.poses[0] is not None:
        caption = "Cells have equal area. Wide gaps smear the map, unless symmetry fills them."
        yield "views", "Viewing directions", caption, partial(_views, run.poses[0])
    if any(trace["log_likelihood"] for trace in summary["traces"]):
        caption = "A line per chain. It climbs as detail is let in; kept draws should be level."
        yield "trace", "Sampler's trace", caption, partial(_trace, summary["traces"])
    if "contrast" in states:
        caption = "Each image's strength against the map. A second peak near 0 is empty images."
        yield "contrast", "Contrast", caption, partial(_contrast, states["contrast"].to_numpy())
    if "junk_probability" in states:
        caption = "The probability that an image is not of this molecule. Junk gets a low weight."
        yield "junk", "Junk", caption, partial(_junk, states["junk_probability"].to_numpy())
    knobs = {knob.name: knob for knob in run.knobs}
    volume = run.mean_volume
    groups = {part.name: names for part in volume.parts if (names := additive_knobs(volume, part))}
    for part, names in list(groups.items())[:_MOST_PARTS]:
        found = {name: summary["knobs"][name] for name in names}
        sizes = {name: size for name in names if (size := knobs[name].size_angstrom) is not None}
        if sizes:
            caption = "R.m.s. displacement per standard deviation. Grey knobs are not supported."
            draw = partial(_sizes, sizes, found, colour[part])
            yield f"sizes_{part}", f"Sizes of the knobs of {part}", caption, draw
        caption = "Each knob from 0 to 1, with its 90 % band. Grey knobs are not supported."
        draw = partial(_occupancies, found, colour[part])
        yield f"occupancies_{part}", f"Occupancy of the knobs of {part}", caption, draw
    grouped = {name for names in groups.values() for name in names}
    for name in [name for name in knobs if name not in grouped][:_MOST_KNOBS]:
        caption = "The distribution of states, with its 90 % credible band."
        draw = partial(_occupancy, run, knobs[name], colour[name])
        yield f"occupancy_{name}", f"Occupancy of {name}", caption, draw
    for pair in ranked_pairs(summary)[:_MOST_PAIRS]:
        first, second = pair["knobs"]
        caption = (
            f"{'Coupled' if pair['coupled'] else 'No coupling found'}: mutual information "
            f"{pair['mutual_information']:.2g} nats, p = {pair['p_value']:.2g}."
        )
        draw = partial(_joint, run, pair, knobs[first], knobs[second])
        yield f"joint_{first}_{second}", f"Joint occupancy of {first} and {second}", caption, draw


def _svg(draw: Callable[[Axes], None]) -> str:
    # Margins are fixed: a layout engine would draw everything twice.
    figure = Figure((4.4, 3.0))
    draw(figure.add_axes((0.16, 0.17, 0.8, 0.79)))
    stream = io.StringIO()
    figure.savefig(stream, format="svg", metadata={"Date": None, "Creator": None})
    return stream.getvalue().replace("'DejaVu Sans'", "Helvetica, Arial, 'Liberation Sans'")


def _heat(axes: Axes, values: Array, extent: tuple[float, float, float, float], unit: str) -> None:
    axes.set_position((0.16, 0.17, 0.64, 0.79))
    axes.spines[:].set_visible(True)
    image = axes.imshow(
        values, _BLUES, vmin=0, extent=extent, origin="lower", aspect="auto", interpolation="none"
    )
    bar = axes.figure.add_axes((0.825, 0.17, 0.025, 0.79))
    axes.figure.colorbar(image, bar, label=unit, ticks=MaxNLocator(4))


def _span(knob: Knob) -> tuple[float, float]:
    return (-0.5, knob.top + 0.5) if knob.kind == "discrete" else (0, 1)


def _label(run: Run, knob: Knob, axis: Axis) -> None:
    """Name a knob's axis. Classes that are basins go by the basins' numbers."""
    axis.set_label_text(knob.name)
    if is_presence(run.mean_volume, knob):
        axis.set_ticks([0, 1], ["absent", "present"], fontsize=9)
    elif (basins := basins_by_class(run.summary, knob)) is not None:
        axis.set_label_text(f"{knob.name} (basin)")
        shown = range(0, knob.classes, math.ceil(knob.classes / _MOST_TICKS))
        axis.set_ticks(shown, [str(basins[c] or "") for c in shown], fontsize=9)
    elif knob.kind == "discrete":
        axis.set_major_locator(MaxNLocator(integer=True))
    else:
        axis.set_ticks(np.linspace(0, 1, 6))


def _occupancy(run: Run, knob: Knob, colour: str, axes: Axes) -> None:
    found = run.summary["knobs"][knob.name]
    shares, low, high = 100 * occupancy_band(found)
    if "class_shares" in found:
        axes.bar(range(len(shares)), shares, 0.7, color=colour)
        axes.vlines(range(len(shares)), low, high, color=_INK)
    else:
        edges = np.linspace(0, knob.top, len(shares) + 1)
        axes.stairs(high, edges, baseline=low, fill=True, color=colour, alpha=0.25, linewidth=0)
        axes.stairs(shares, edges, baseline=None, color=colour, linewidth=1.8)
        axes.set(xlim=(0, knob.top), ylim=(0, 1.1 * max(high.max(), shares.max())))
    axes.set(ylabel="Particles (%)")
    _label(run, knob, axes.xaxis)


def _sizes(sizes: dict[str, float], found: dict[str, KnobSummary], colour: str, axes: Axes) -> None:
    tints = [colour if found[name]["supported"] else _DOUBTED for name in sizes]
    axes.bar(range(len(sizes)), list(sizes.values()), 0.7, color=tints)
    axes.set_xticks(range(len(sizes)), [name.rpartition(".")[2] for name in sizes], fontsize=9)
    axes.set(xlabel="Knob", ylabel="Size (Å)")


def _occupancies(found: dict[str, KnobSummary], colour: str, axes: Axes) -> None:
    """Small histograms in rows. They share one Axes, since each more costs as much as a plot."""
    across = math.ceil(math.sqrt(len(found)))
    for i, (name, knob) in enumerate(found.items()):
        band = occupancy_band(knob)
        row, column = divmod(i, across)
        shares, low, high = 0.72 * band / band.max() - row
        edges = column + np.linspace(0.05, 0.95, len(shares) + 1)
        tint = colour if knob["supported"] else _DOUBTED
        axes.stairs(high, edges, baseline=low, fill=True, color=tint, alpha=0.3, linewidth=0)
        axes.stairs(shares, edges, baseline=None, color=tint, linewidth=1.2)
        axes.plot(edges[[0, -1]], [-row, -row], color=_FAINT, linewidth=0.6)
        axes.text(
            edges[0], 0.85 - row, name.partition(".")[2] or name, color=_INK, fontsize=9, va="top"
        )
    axes.set_position((0.01, 0.01, 0.98, 0.98))
    axes.set(xlim=(0, across), ylim=(0.9 - math.ceil(len(found) / across), 0.9))
    axes.set_axis_off()


def _joint(run: Run, pair: PairSummary, first: Knob, second: Knob, axes: Axes) -> None:
    _heat(axes, 100 * np.array(pair["joint"]).T, (*_span(first), *_span(second)), "Particles (%)")
    _label(run, first, axes.xaxis)
    _label(run, second, axes.yaxis)


def _fsc(summary: Summary, colour: dict[str, str], axes: Axes) -> None:
    width, nyquist = summary["box"] * summary["pixel_size"], 0.5 / summary["pixel_size"]
    names, lines = list(summary["fsc"])[: len(PALETTE)], []
    for name in names:
        curve = np.array(summary["fsc"][name], float)
        style = {"lw": 2, "zorder": 3} if name == "consensus" else {"lw": 1.4}
        frequencies = np.arange(1, len(curve)) / width
        lines += axes.plot(frequencies, curve[1:], color=colour.get(name, _INK), **style)
    axes.axhline(0.143, color=_FAINT, linewidth=0.8, linestyle="--")
    axes.text(0.01 * nyquist, 0.16, "0.143", color=_FAINT, fontsize=8)
    if limit := summary["sampling_limit_angstrom"]:
        axes.axvline(1 / limit, color=_FAINT, linewidth=1, linestyle=":")
    ticks = np.arange(1, 6) * nyquist / 5
    axes.set_xticks([0, *ticks], ["∞", *(f"{1 / tick:.1f}" for tick in ticks)])
    axes.set(xlim=(0, nyquist), ylim=(-0.1, 1.03), xlabel="Resolution (Å)", ylabel="FSC")
    if len(lines) > 1:
        axes.legend(lines, names, loc=(0.02, 0.3))


def _views(rotations: Array, axes: Axes) -> None:
    bins = int(np.clip(np.sqrt(len(rotations) / 60), 6, 36))
    _heat(axes, view_counts(rotations, bins), (-180, 180, -1, 1), "Particles")
    tilts = [0, 60, 90, 120, 180]
    axes.set_yticks(-np.cos(np.radians(tilts)), map(str, tilts))
    axes.set(xticks=[-180, -90, 0, 90, 180], xlabel="Rot (°)", ylabel="Tilt (°)")


def _trace(traces: list[Trace], axes: Axes) -> None:
    # On the scale of the climb any chain looks level, so the kept draws get a scale of their own.
    inset = axes.inset_axes((0.52, 0.14, 0.46, 0.42))
    for i, trace in enumerate(traces):
        fit, kept = np.array(trace["log_likelihood"], float), np.flatnonzero(trace["kept"])
        colour = PALETTE[i % len(PALETTE)]
        axes.plot(np.arange(1, len(fit) + 1), fit, color=colour)
        inset.plot(kept + 1, fit[kept], "o-", color=colour, linewidth=0.8, markersize=2)
    axes.locator_params("x", nbins=6, integer=True)
    axes.set(xlabel="Sweep", ylabel="Log-likelihood per particle")
    inset.locator_params(nbins=3)
    inset.locator_params("x", integer=True)
    inset.tick_params(labelsize=8)
    inset.set_title("Kept draws", fontsize=9, color=_INK, y=1.0, pad=3)


def _contrast(values: Array, axes: Axes) -> None:
    top = max(2.0, float(np.quantile(values, 0.999)))
    counts, edges = np.histogram(values, 50, (min(0.0, float(np.quantile(values, 0.001))), top))
    axes.stairs(100 * counts / len(values), edges, fill=True, color="#7fb0de")
    axes.locator_params(nbins=5)
    axes.set(xlim=(edges[0], top), xlabel="Contrast", ylabel="Particles (%)")


def _junk(values: Array, axes: Axes) -> None:
    # A logarithmic axis would load matplotlib's typesetter, which costs more than all the plots.
    counts, edges = np.histogram(values, 20, (0, 1))
    heights = np.log10(np.maximum(counts, 0.5))
    axes.stairs(heights, edges, baseline=np.log10(0.5), fill=True, color="#7fb0de")
    decades = range(int(np.ceil(heights.max())) + 1)
    axes.set_yticks(decades, [f"{10**d}" if d < 4 else f"{10 ** (d - 3):,}k" for d in decades])
    axes.set(xlim=(0, 1), xlabel="Probability of junk", ylabel="Particles")
