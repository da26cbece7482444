"""Plots of how the particles lie along knobs. Each function draws one, and gives its numbers."""

import math

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.ticker import MaxNLocator

from hypermol.arrays import Array
from hypermol.paper.knobs import basins_by_class, hinge_scales, is_presence, occupancy_band
from hypermol.paper.plots.canvas import DOUBTED, FAINT, INK, heat
from hypermol.runs.result import KnobSummary, PairSummary
from hypermol.runs.run import Run
from hypermol.runs.volume import Knob

_MOST_TICKS = 16  # numbers of two digits that fit side by side


def _span(knob: Knob) -> tuple[float, float]:
    return (-0.5, knob.top + 0.5) if knob.kind == "discrete" else (0, 1)


def _label(run: Run, knob: Knob, axis: Axis) -> None:
    """Name a knob's axis. A hinge's is in degrees; classes that are basins go by those numbers."""
    axis.set_label_text(knob.name)
    if is_presence(run.mean_volume, knob):
        axis.set_ticks([0, 1], ["absent", "present"], fontsize=9)
    elif (basins := basins_by_class(run.summary, knob)) is not None:
        axis.set_label_text(f"{knob.name} (basin)")
        shown = range(0, knob.classes, math.ceil(knob.classes / _MOST_TICKS))
        axis.set_ticks(shown, [str(basins[c] or "") for c in shown], fontsize=9)
    elif knob.kind == "discrete":
        axis.set_major_locator(MaxNLocator(integer=True))
    elif (scale := hinge_scales(run.mean_volume, run.summary).get(knob.name)) and scale.degrees:
        low, high = sorted((scale.angle(0), scale.angle(1)))
        angles = [a + 0.0 for a in MaxNLocator(6).tick_values(low, high) if low <= a <= high]
        axis.set_label_text(f"Turn of {knob.name} (°)")
        axis.set_ticks([scale.zero + a / scale.degrees for a in angles], [f"{a:g}" for a in angles])
    else:
        axis.set_ticks(np.linspace(0, 1, 6))


def _table(found: KnobSummary) -> pd.DataFrame:
    shares, low, high = occupancy_band(found)
    edges = np.linspace(0, 1, len(shares) + 1)
    where: dict[str, Array] = {"from": edges[:-1], "to": edges[1:]}
    if "class_shares" in found:
        where = {"class": np.arange(len(shares))}
    return pd.DataFrame(where | {"share": shares, "share_low": low, "share_high": high})


def occupancy(run: Run, knob: Knob, colour: str, axes: Axes) -> pd.DataFrame:
    found = run.summary["knobs"][knob.name]
    (shares, low, high), table = 100 * occupancy_band(found), _table(found)
    colour = colour if found["supported"] else DOUBTED
    if "class_shares" in found:
        axes.bar(range(len(shares)), shares, 0.7, color=colour)
        axes.vlines(range(len(shares)), low, high, color=INK)
    else:
        edges = np.linspace(0, knob.top, len(shares) + 1)
        axes.stairs(high, edges, baseline=low, fill=True, color=colour, alpha=0.25, linewidth=0)
        axes.stairs(shares, edges, baseline=None, color=colour, linewidth=1.8)
        axes.set(xlim=(0, knob.top), ylim=(0, 1.1 * max(high.max(), shares.max())))
    axes.set(ylabel="Particles (%)")
    _label(run, knob, axes.xaxis)
    if scale := hinge_scales(run.mean_volume, run.summary).get(knob.name):
        for end in ("from", "to"):
            table[f"{end}_degrees"] = table[end].map(scale.angle)
    return table


def sizes(
    angstroms: dict[str, float], found: dict[str, KnobSummary], colour: str, axes: Axes
) -> pd.DataFrame:
    names, values = list(angstroms), list(angstroms.values())
    real = [found[name]["supported"] for name in names]
    axes.bar(range(len(names)), values, 0.7, color=[colour if yes else DOUBTED for yes in real])
    axes.set_xticks(range(len(names)), [name.rpartition(".")[2] for name in names], fontsize=9)
    axes.set(xlabel="Knob", ylabel="Size (Å)")
    return pd.DataFrame({"knob": names, "size_angstrom": values, "supported": real})


def occupancies(found: dict[str, KnobSummary], colour: str, axes: Axes) -> pd.DataFrame:
    """Small histograms in rows. They share one Axes, since each more costs as much as a plot."""
    across = math.ceil(math.sqrt(len(found)))
    for i, (name, knob) in enumerate(found.items()):
        band = occupancy_band(knob)
        row, column = divmod(i, across)
        shares, low, high = 0.72 * band / band.max() - row
        edges = column + np.linspace(0.05, 0.95, len(shares) + 1)
        tint = colour if knob["supported"] else DOUBTED
        axes.stairs(high, edges, baseline=low, fill=True, color=tint, alpha=0.3, linewidth=0)
        axes.stairs(shares, edges, baseline=None, color=tint, linewidth=1.2)
        axes.plot(edges[[0, -1]], [-row, -row], color=FAINT, linewidth=0.6)
        axes.text(
            edges[0], 0.85 - row, name.partition(".")[2] or name, color=INK, fontsize=9, va="top"
        )
    axes.set_position((0.01, 0.01, 0.98, 0.98))
    axes.set(xlim=(0, across), ylim=(0.9 - math.ceil(len(found) / across), 0.9))
    axes.set_axis_off()
    tables = {name: _table(knob) for name, knob in found.items()}
    return pd.concat(tables, names=["knob"]).reset_index("knob")


def joint(run: Run, pair: PairSummary, first: Knob, second: Knob, axes: Axes) -> pd.DataFrame:
    shares = np.array(pair["joint"])
    heat(axes, 100 * shares.T, (*_span(first), *_span(second)), "Particles (%)")
    _label(run, first, axes.xaxis)
    _label(run, second, axes.yaxis)
    columns = {}
    for knob, cells, count in zip(
        (first, second), np.indices(shares.shape), shares.shape, strict=True
    ):
        edges = np.linspace(*_span(knob), count + 1)
        columns[f"{knob.name}_from"] = edges[cells.ravel()]
        columns[f"{knob.name}_to"] = edges[cells.ravel() + 1]
    return pd.DataFrame(columns | {"share": shares.ravel()})
