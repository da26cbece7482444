"""The plots of black boxes: their parameters draw by draw, and how well their maps fit."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from hypermol.analysis.chains.parameters import entries, entry
from hypermol.arrays import Array
from hypermol.paper.palette import PALETTE
from hypermol.paper.plots.canvas import FAINT, INK
from hypermol.runs.boxes import StoredBox, boxes_of
from hypermol.runs.layout import PARAMETER_PLOTS
from hypermol.runs.run import Run

_ROWS, _MOST_BOXES = 6, 4  # traces in a plot, and black boxes that have plots

Row = tuple[str, float | None, Array]  # a number's name, its R-hat, and its draws (chain, draw)


def _rows(box: StoredBox) -> list[Row]:
    """Those that fit in the plots: in the module's order, but the least mixed if there are more."""
    rows = [
        (name + (str(list(place)) if place else ""), quantity["r_hat"], entry(draws, place))
        for name, draws in (*box.parameters.items(), ("overall scale", box.scale))
        for place, quantity in entries(draws).items()
    ]
    worst = np.argsort([-(r_hat or 0) for _, r_hat, _ in rows], kind="stable")
    return [rows[index] for index in sorted(worst[: _ROWS * PARAMETER_PLOTS])]


def _traces(rows: Sequence[Row], axes: Axes) -> pd.DataFrame:
    for number, (name, r_hat, draws) in enumerate(rows):
        mean, spread = draws.mean(dtype=float), draws.std(dtype=float)
        for chain, line in enumerate((draws - mean) / (9 * spread or 1) - number):
            colour = PALETTE[chain % len(PALETTE)]
            axes.plot(np.arange(1, len(line) + 1), line, color=colour, linewidth=0.8)
        digits = int(np.clip(1 - np.floor(np.log10(spread or 1)), 0, 8))
        style = {"transform": axes.get_yaxis_transform(), "fontsize": 8, "color": INK}
        label = f"{name[-28:]} = {mean:.{digits}f} ± {spread:.{digits}f}"
        axes.text(0, 0.36 - number, label, **style)  # type: ignore[arg-type]
        if r_hat is not None:
            axes.text(1, 0.36 - number, f"R-hat {r_hat:.2f}", ha="right", **style)  # type: ignore[arg-type]
    axes.set_position((0.04, 0.15, 0.92, 0.84))
    axes.spines["left"].set_visible(False)
    axes.locator_params("x", nbins=6, integer=True)
    axes.set(xlabel="Kept draw", yticks=[], ylim=(0.55 - _ROWS, 0.62))
    axes.margins(x=0)
    chains, draws = np.indices(rows[0][2].shape).reshape(2, -1) + 1
    return pd.DataFrame({"chain": chains, "draw": draws} | {n: x.ravel() for n, _, x in rows})


def _fit(run: Run, name: str, axes: Axes) -> pd.DataFrame:
    summary = run.summary
    width, nyquist = summary["box"] * summary["pixel_size"], 0.5 / summary["pixel_size"]
    curves = {
        "module and half maps": (summary["black_boxes"][name]["fsc"], PALETTE[0]),
        "the two half maps": (summary["fsc"].get(name, summary["fsc"]["consensus"]), INK),
    }
    for label, (curve, colour) in curves.items():
        axes.plot(np.arange(1, len(curve)) / width, curve[1:], color=colour, label=label)
    axes.axhline(0.5, color=FAINT, linewidth=0.8, linestyle="--")
    ticks = np.arange(1, 6) * nyquist / 5
    axes.set_xticks([0, *ticks], ["∞", *(f"{1 / tick:.1f}" for tick in ticks)])
    axes.set(xlim=(0, nyquist), ylim=(-0.3, 1.03), xlabel="Resolution (Å)", ylabel="FSC")
    axes.legend(loc="best")
    table = pd.DataFrame({label: curve for label, (curve, _) in curves.items()})[1:]
    return table.assign(resolution_angstrom=width / table.index)


def box_plots(run: Run) -> Iterator[tuple[str, str, str, Callable[[Axes], pd.DataFrame]]]:
    """Each plot's file, title, caption, and what draws it."""
    for name, box in list(boxes_of(run.path).items())[:_MOST_BOXES]:
        caption = (
            "A module that is right stays above the dashed line for as long as the halves agree."
        )
        yield f"fit_{name}", f"How well {name} fits", caption, partial(_fit, run, name)
        rows, count = _rows(box), sum(draws[0, 0].size for draws in box.parameters.values())
        caption = "A colour per chain. Each should be level noise, with an R-hat of 1.1 or less."
        caption += f" These are the least mixed of {count:,}." * (count >= _ROWS * PARAMETER_PLOTS)
        for number, first in enumerate(range(0, len(rows), _ROWS), 1):
            draw = partial(_traces, rows[first : first + _ROWS])
            yield f"parameters_{name}_{number}", f"Parameters of {name}", caption, draw
