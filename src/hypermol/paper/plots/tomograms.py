"""Where each state's particles lie in their tomograms. Each function draws, and gives numbers."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from hypermol.arrays import Array
from hypermol.io.saved import load_source
from hypermol.paper.palette import PALETTE
from hypermol.paper.plots.canvas import DOUBTED, INK
from hypermol.runs.basins import basin_columns
from hypermol.runs.run import Run

_MOST_BARS, _LONGEST_NAME = 12, 16
_THIRDS = ("#3d8fd9", "#d9b72b", "#d9534a")  # of a knob, from its low end
_AXES = [f"{axis}_angstrom" for axis in "xyz"]


@dataclass(frozen=True)
class Places:
    """The particles of a run on tilt series, in a few groups by their state."""

    table: pd.DataFrame  # a row for each: its number, tomogram, place and group
    colours: dict[str, str]  # by group; the rarest of many count as "other"

    @classmethod
    def of(cls, run: Run) -> Self | None:
        """None for single particles."""
        if np.shape(run.poses[1])[1:] != (3,) or (tilts := load_source(run.path).tilts) is None:
            return None
        groups, colours = _groups(run)
        junk = run.states["junk_probability"].to_numpy() >= 0.5
        columns = {"particle": run.states["particle"].to_numpy()}
        columns["tomogram"] = np.array(tilts.names)[tilts.tomogram]
        columns |= dict(zip(_AXES, tilts.places.T.round(1), strict=False))
        table = pd.DataFrame(columns | {"state": np.where(junk, "junk", groups)})
        return cls(table, colours | {"junk": INK} if junk.any() else colours)

    @property
    def axes(self) -> int:
        """How many coordinates of a particle's place the input gives: 3, 2 or none."""
        return sum(axis in self.table for axis in _AXES)

    @property
    def shown(self) -> "pd.Series[str]":
        """Each particle's entry in the legend."""
        return self.table["state"].where(self.table["state"].isin(self.colours), "other")

    def fullest(self, count: int) -> list[str]:
        """The names of the tomograms with most particles."""
        sizes = self.table.groupby("tomogram", sort=False).size()
        return list(sizes.sort_values(ascending=False, kind="stable").index[:count])


def _groups(run: Run) -> tuple[Array, dict[str, str]]:
    """Each particle's basin; or where there is only one, its third of the first supported knob."""
    knobs = run.summary["knobs"]
    supported = [knob for knob in run.knobs if knobs[knob.name]["supported"]]
    if (count := len(run.summary.get("basins", ()))) > 1:
        names = [f"basin {number}" for number in range(1, count + 1)]
        member = run.states[basin_columns(knobs)[0]].to_numpy(int) - 1
    elif supported and supported[0].kind == "discrete":
        names = [f"class {number}" for number in range(supported[0].classes)]
        member = run.classes(supported[0]).to_numpy(int)
    elif supported:
        values, name = run.states[supported[0].name].to_numpy(), supported[0].name[:10]
        names = [f"{name} {third}" for third in ("low", "mid", "high")]
        member = np.digitize(values, np.quantile(values, [1 / 3, 2 / 3]))
        return np.array(names)[member], dict(zip(names, _THIRDS, strict=True))
    else:
        names, member = ["particle"], np.zeros(len(run.states), int)
    colours = dict(zip(names, PALETTE, strict=False))
    return np.array(names)[member], colours | ({"other": DOUBTED} if names[len(colours) :] else {})


def _legend(axes: Axes, colours: dict[str, str]) -> None:
    marks = [Line2D([], [], marker="o", ls="", ms=5, color=colour) for colour in colours.values()]
    axes.figure.legend(marks, list(colours), loc="center right", fontsize=8, handletextpad=0.2)


def shares(places: Places, axes: Axes) -> pd.DataFrame:
    """A bar for each of the fullest tomograms. The numbers are every particle's, in all."""
    counts = pd.crosstab(places.table["tomogram"], places.shown)
    counts = counts.reindex(places.fullest(_MOST_BARS), columns=list(places.colours), fill_value=0)
    names = [n if len(n) <= _LONGEST_NAME else "…" + n[1 - _LONGEST_NAME :] for n in counts.index]
    left, rows = 0.05 + 0.016 * max(map(len, names)), range(len(names))
    axes.set_position((left, 0.17, 0.72 - left, 0.79))
    for state, colour in places.colours.items():
        before = counts.cumsum(axis=1)[state] - counts[state]
        axes.barh(rows, counts[state], 0.65, before, color=colour)
    axes.set_yticks(rows, names, fontsize=8)
    spare = max(0, 4 - len(names)) / 2  # or one bar would fill the plot
    axes.set(ylim=(len(names) - 0.5 + spare, -0.5 - spare), xlabel="Particles")
    _legend(axes, places.colours)
    return places.table


def tomogram(places: Places, name: str, axes: Axes) -> pd.DataFrame:
    """From above, and from the side where the input has heights. Lengths are in nm."""
    own = places.table[places.table["tomogram"] == name]
    x, *others = (own[axis] / 10 for axis in _AXES if axis in own)
    panels = [axes]
    axes.set_position((0.16, 0.17, 0.56, 0.79))
    if len(others) > 1:
        axes.set_position((0.16, 0.4, 0.56, 0.57))
        axes.tick_params(labelbottom=False)
        panels.append(axes.figure.add_axes((0.16, 0.17, 0.56, 0.19), sharex=axes))
    size, colours = np.clip(2500 / len(own), 2, 14), places.shown[own.index].map(places.colours)
    for panel, values, axis in zip(panels, others, "yz", strict=False):
        panel.scatter(x, values, size, list(colours), linewidths=0)
        panel.locator_params(nbins=4)
        panel.set_ylabel(f"{axis} (nm)")
    axes.set_aspect("equal", "datalim")
    panels[-1].set_xlabel("x (nm)")
    _legend(axes, places.colours)
    return own
