"""The plot of `hypermol compare`: each group's populations, side by side."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from hypermol.paper.palette import PALETTE
from hypermol.paper.plots.canvas import INK, styled, svg_of

_MOST_PANELS, _MOST_STATES = 8, 12  # the table has the rest
_TITLES = {"pooled": "Pooled states", "basin": "States (basins)"}


def _panel(axes: Axes, rows: pd.DataFrame, title: str) -> None:
    states = list(dict.fromkeys(rows["state"]))[:_MOST_STATES]
    groups = rows[rows["state"].isin(states)].groupby("group", sort=False)
    width = 0.8 / groups.ngroups
    for i, (_, own) in enumerate(groups):
        places = np.arange(len(states)) - 0.4 + width * (i + 0.5)
        share, low, high = 100 * own[["share", "share_low", "share_high"]].to_numpy().T
        axes.bar(places, share, width, color=PALETTE[i % len(PALETTE)])
        axes.vlines(places, low, high, color=INK, linewidth=1)
        for place, top in zip(places[own["differs"]], high[own["differs"]], strict=True):
            axes.text(place, top, "*", color=INK, ha="center", va="bottom")
    slant: dict[str, Any] = {"rotation": 30, "ha": "right"} if sum(map(len, states)) > 60 else {}
    axes.set_xticks(range(len(states)), states, fontsize=9, **slant)
    axes.set_title(title, fontsize=10, loc="left", color=INK)
    axes.margins(y=0.12)
    axes.set(ylabel="Particles (%)")


def draw_groups(table: pd.DataFrame, column: str, pooled: Sequence[str] = ()) -> str:
    """SVG, from the table of `compare_groups`: a panel for each kind of basin and each knob.

    The pooled basins are called by the names that `pooled` gives.
    """
    kinds = table["state"].str.partition(" ")[0].where(table["knob"] == "", "")
    names = dict(zip(dict.fromkeys(table["state"][kinds == "pooled"]), pooled, strict=False))
    table = table.assign(state=table["state"].replace(names))
    panels = list(table.groupby([table["knob"], kinds], sort=False))[:_MOST_PANELS]
    sizes = table.groupby("group", sort=False)["particles"].first()
    with styled():
        figure = Figure((6.4, 1.0 + 0.1 * len(sizes) + 2.0 * len(panels)), layout="constrained")
        column_of_axes = figure.subplots(len(panels), squeeze=False)[:, 0]
        for axes, ((knob, kind), rows) in zip(column_of_axes, panels, strict=True):
            _panel(axes, rows, f"Knob {knob}" if knob else _TITLES.get(str(kind), "States"))
        labels = [f" {group} ({count:,} particles)" for group, count in sizes.items()]
        figure.legend(
            column_of_axes[0].containers, labels, title=column, loc="outside upper center", ncols=2
        )
        note = f"Lines: 90 % intervals.  *: differs from {sizes.index[0]} beyond chance."
        figure.supxlabel(note, fontsize=9, color=INK)
        return svg_of(figure)
