"""Plots of how good a reconstruction is. Each function draws one, and gives its numbers."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from hypermol.arrays import Array
from hypermol.paper.palette import PALETTE
from hypermol.paper.plots.canvas import FAINT, INK, PALE, heat
from hypermol.runs.result import Summary, Trace


def fsc(summary: Summary, colour: dict[str, str], axes: Axes) -> pd.DataFrame:
    width, nyquist = summary["box"] * summary["pixel_size"], 0.5 / summary["pixel_size"]
    # Beyond the shells that the maps fill, a stored 0 is no measurement.
    curves = {name: np.array(curve[1:], float) for name, curve in summary["fsc"].items()}
    for curve in curves.values():
        curve[len(np.trim_zeros(curve, "b")) :] = np.nan
    frequencies = np.arange(1, len(curves["consensus"]) + 1) / width
    names, lines = list(curves)[: len(PALETTE)], []
    for name in names:
        style = {"lw": 2, "zorder": 3} if name == "consensus" else {"lw": 1.4}
        lines += axes.plot(frequencies, curves[name], color=colour.get(name, INK), **style)
    axes.axhline(0.143, color=FAINT, linewidth=0.8, linestyle="--")
    axes.text(0.01 * nyquist, 0.16, "0.143", color=FAINT, fontsize=8)
    if limit := summary["sampling_limit_angstrom"]:
        axes.axvline(1 / limit, color=FAINT, linewidth=1, linestyle=":")
    ticks = np.arange(1, 6) * nyquist / 5
    axes.set_xticks([0, *ticks], ["∞", *(f"{1 / tick:.1f}" for tick in ticks)])
    axes.set(xlim=(0, nyquist), ylim=(-0.1, 1.03), xlabel="Resolution (Å)", ylabel="FSC")
    if len(lines) > 1:
        axes.legend(lines, names, loc=(0.02, 0.3))
    shells = {"frequency_per_angstrom": frequencies, "resolution_angstrom": 1 / frequencies}
    return pd.DataFrame(shells | {f"fsc_{name}": curve for name, curve in curves.items()})


def view_counts(rotations: Array, bins: int) -> Array:
    """Particles (bins, 2 × bins) in cells of equal area: rows by tilt from 0°, columns by rot."""
    x, y, z = rotations[:, 2].T
    limits = ((-1, 1), (-np.pi, np.pi))
    return np.histogram2d(np.clip(-z, -1, 1), np.arctan2(y, x), (bins, 2 * bins), limits)[0]


def views(rotations: Array, axes: Axes) -> pd.DataFrame:
    bins = int(np.clip(np.sqrt(len(rotations) / 60), 6, 36))
    counts, tilts = view_counts(rotations, bins), [0, 60, 90, 120, 180]
    heat(axes, counts, (-180, 180, -1, 1), "Particles")
    axes.set_yticks(-np.cos(np.radians(tilts)), map(str, tilts))
    axes.set(xticks=[-180, -90, 0, 90, 180], xlabel="Rot (°)", ylabel="Tilt (°)")
    row, column = np.indices(counts.shape).reshape(2, -1)
    tilt = np.degrees(np.arccos(np.linspace(1, -1, bins + 1)))
    rot = np.linspace(-180, 180, 2 * bins + 1)
    cells = {"tilt_from": tilt[row], "tilt_to": tilt[row + 1]}
    cells |= {"rot_from": rot[column], "rot_to": rot[column + 1]}
    return pd.DataFrame(cells | {"particles": counts.ravel().astype(int)})


def trace(traces: list[Trace], axes: Axes) -> pd.DataFrame:
    # On the scale of the climb any chain looks level, so the kept draws get a scale of their own.
    inset, tables = axes.inset_axes((0.52, 0.14, 0.46, 0.42)), []
    for i, chain in enumerate(traces):
        fit, kept = np.array(chain["log_likelihood"], float), np.flatnonzero(chain["kept"])
        colour, steps = PALETTE[i % len(PALETTE)], np.arange(1, len(fit) + 1)
        axes.plot(steps, fit, color=colour)
        inset.plot(kept + 1, fit[kept], "o-", color=colour, linewidth=0.8, markersize=2)
        columns = {"chain": i + 1, "step": steps, "log_likelihood": fit, "kept": chain["kept"]}
        tables.append(pd.DataFrame(columns))
    axes.locator_params("x", nbins=6, integer=True)
    axes.set(xlabel="Step", ylabel="Log-likelihood per particle")
    inset.locator_params(nbins=3)
    inset.locator_params("x", integer=True)
    inset.tick_params(labelsize=8)
    inset.set_title("Kept draws", fontsize=9, color=INK, y=1.0, pad=3)
    return pd.concat(tables)


def _histogram(counts: Array, edges: Array) -> pd.DataFrame:
    return pd.DataFrame({"from": edges[:-1], "to": edges[1:], "particles": counts})


def contrast(values: Array, axes: Axes) -> pd.DataFrame:
    top = max(2.0, float(np.quantile(values, 0.999)))
    counts, edges = np.histogram(values, 50, (min(0.0, float(np.quantile(values, 0.001))), top))
    axes.stairs(100 * counts / len(values), edges, fill=True, color=PALE)
    axes.locator_params(nbins=5)
    axes.set(xlim=(edges[0], top), xlabel="Contrast", ylabel="Particles (%)")
    return _histogram(counts, edges)


def junk(values: Array, axes: Axes) -> pd.DataFrame:
    # A logarithmic axis would load matplotlib's typesetter, which costs more than all the plots.
    counts, edges = np.histogram(values, 20, (0, 1))
    heights = np.log10(np.maximum(counts, 0.5))
    axes.stairs(heights, edges, baseline=np.log10(0.5), fill=True, color=PALE)
    decades = range(int(np.ceil(heights.max())) + 1)
    axes.set_yticks(decades, [f"{10**d}" if d < 4 else f"{10 ** (d - 3):,}k" for d in decades])
    axes.set(xlim=(0, 1), xlabel="Probability of junk", ylabel="Particles")
    return _histogram(counts, edges)
