"""The style of every plot, and how one becomes SVG."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from hypermol.arrays import Array

INK, FAINT, DOUBTED, PALE = "#222b38", "#8792a2", "#b4bcc8", "#7fb0de"
_BLUES = LinearSegmentedColormap.from_list("fullness", ["#ffffff", PALE, "#123e73"])
_STYLE: Any = {
    "svg.fonttype": "none",  # text stays editable
    "svg.hashsalt": "hypermol",
    "text.parse_math": False,
    "font.size": 10,
    "font.sans-serif": ["DejaVu Sans"],
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": FAINT,
    "axes.labelcolor": INK,
    "axes.formatter.useoffset": False,
    "xtick.color": FAINT,
    "ytick.color": FAINT,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
    "legend.frameon": False,
    "legend.fontsize": 9,
    "legend.handlelength": 1.2,
}


@contextmanager
def styled() -> Iterator[None]:
    """Around all drawing. The caller's matplotlib settings have no part in it."""
    with matplotlib.rc_context(), warnings.catch_warnings():
        # The text stays text, so the browser finds a font for a name in any script.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_STYLE)
        yield


def new_axes() -> Axes:
    """Of a plot in the report. Margins are fixed: a layout engine would draw everything twice."""
    return Figure((4.4, 3.0)).add_axes((0.16, 0.17, 0.8, 0.79))


def svg_of(figure: Any) -> str:
    stream = io.StringIO()
    figure.savefig(stream, format="svg", metadata={"Date": None, "Creator": None})
    return stream.getvalue().replace("'DejaVu Sans'", "Helvetica, Arial, 'Liberation Sans'")


def heat(axes: Axes, values: Array, extent: tuple[float, float, float, float], unit: str) -> None:
    """Values (rows from below, columns) as shaded cells, with a key."""
    axes.set_position((0.16, 0.17, 0.64, 0.79))
    axes.spines[:].set_visible(True)
    image = axes.imshow(
        values, _BLUES, vmin=0, extent=extent, origin="lower", aspect="auto", interpolation="none"
    )
    bar = axes.figure.add_axes((0.825, 0.17, 0.025, 0.79))
    axes.figure.colorbar(image, bar, label=unit, ticks=MaxNLocator(4))


def bars(axes: Axes, labels: list[str], values: Array, colours: list[str], unit: str) -> None:
    """A labelled bar for each row of `values` (n, 3): a figure, and the ends of its interval."""
    rows, (middle, low, high) = range(len(labels)), values.T
    labels = [label if len(label) <= 22 else label[:21] + "…" for label in labels]
    left, size = 0.06 + 0.0185 * max(map(len, labels)), 9 if len(labels) <= 12 else 7
    axes.set_position((left, 0.17, 0.96 - left, 0.79))
    axes.barh(rows, middle, 0.65, color=colours)
    axes.hlines(rows, low, high, color=INK)
    for row in rows:
        end, text = (max(high[row], middle[row]), row), f"{middle[row]:.1f}"
        axes.annotate(text, end, (4, 0), textcoords="offset points", va="center", fontsize=size)
    axes.set_yticks(rows, labels, fontsize=size)
    spare = max(0, 4 - len(labels)) / 2  # or one bar would fill the plot
    limits = (len(labels) - 0.5 + spare, -0.5 - spare)
    axes.set(xlim=(0, 1.18 * values.max() + 1e-9), ylim=limits, xlabel=unit)
