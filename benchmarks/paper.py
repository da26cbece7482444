"""Repeat the pretzel experiment of Lederman, Andén and Singer, and draw what it recovers.

    python benchmarks/paper.py -o paper
    python benchmarks/paper.py -o trial --count 3000 --box 32 --snr 0.3

20,000 images of 151 pixels at an SNR of 1/30, with no poses given; the two arms share their
coefficients. Prints the scores, and writes states.png: true states above, recovered ones below.
"""

import argparse
import sys
from pathlib import Path

import numpy as np
from cases import CASES
from matplotlib.figure import Figure
from measure import hardware
from methods import RUN
from recovery import HEADER, add_sizes, resized, row
from scipy.ndimage import gaussian_filter, map_coordinates, zoom

from hypermol import InputError, Run, open_run
from hypermol.arrays import Array
from hypermol.simulate.truth import Truth, blurred
from hypermol.workflow.demo import score_knobs

STATES = (0.1, 0.3, 0.5, 0.7, 0.9)  # of the left arm; the right one stays at 0.5
VOLUME = 150_000  # Å³ inside each surface
BLUR = 2.5  # Å, on both rows
PIXELS = 256


def surface(volume: Array, level: float, color: tuple[float, float, float]) -> Array:
    """A shaded picture (PIXELS, PIXELS, 3) of a map's isosurface, seen along y with z upward."""
    volume = zoom(volume, max(1, PIXELS / 2 / len(volume)))  # so that no voxel shows as a facet
    box = len(volume)
    line = box // 2 + np.linspace(-0.42, 0.42, PIXELS) * box
    z, x, y = np.meshgrid(line[::-1], line, line[::2], indexing="ij")
    excess = map_coordinates(volume, [z, y, x], order=1) - level
    first = np.maximum((excess > 0).argmax(axis=2), 1)[..., None]
    before, after = (np.take_along_axis(excess, i, 2)[..., 0] for i in (first - 1, first))
    hit = after > 0
    depth = first[..., 0] - after / np.where(hit, after - before, 1)
    points = [z[..., 0], line[0] + depth * (line[2] - line[0]), x[..., 0]]
    normal = -np.array([map_coordinates(slope, points, order=1) for slope in np.gradient(volume)])
    normal /= np.linalg.norm(normal, axis=0) + 1e-30
    lit = np.clip(np.tensordot([0.45, -0.8, -0.4], normal, 1), 0, 1)  # from the upper left
    shade = (0.35 + 0.7 * lit) * (1.2 - 0.5 * depth / excess.shape[2])
    picture = np.where(hit[..., None], np.clip(shade[..., None] * color, 0, 1), 1.0)
    return gaussian_filter(picture, (0.5, 0.5, 0))


def matching_state(truth: Truth, run: Run, state: Array) -> dict[str, float]:
    """The run's knobs at a true state: their medians over the particles nearest to it."""
    settings = {}
    for column, (value, score) in enumerate(
        zip(state, score_knobs(truth, run).values(), strict=True)
    ):
        distance = np.abs(truth.states[:, column] - value)
        settings[score.found] = run.states[score.found][
            distance <= np.quantile(distance, 0.05)
        ].median()
    return settings


def draw(truth: Truth, run: Run, path: Path) -> None:
    """Save true and recovered maps at the same states, one row above the other."""
    states = [np.array([left, 0.5]) for left in STATES]
    rows = [
        ("True", (0.62, 0.68, 0.75), [truth.map(state) for state in states]),
        ("Recovered", (0.95, 0.66, 0.3), [run.map(matching_state(truth, run, s)) for s in states]),
    ]
    figure = Figure((2.2 * len(states), 4.6), layout="constrained")
    grid = figure.subplots(2, len(states))
    for axes, (label, color, maps) in zip(grid, rows, strict=True):
        for ax, volume in zip(axes, maps, strict=True):
            smooth = blurred(volume, truth.scene.width, BLUR)
            level = np.quantile(smooth, 1 - VOLUME / truth.scene.width**3)
            ax.imshow(surface(smooth, level, color))
            ax.set(xticks=[], yticks=[], frame_on=False)
        axes[0].set_ylabel(label, fontsize=13)
    for ax, left in zip(grid[0], STATES, strict=True):
        ax.set_title(f"left arm at {left:g}", fontsize=11)
    figure.savefig(path, dpi=120)


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("-o", "--output", type=Path, required=True, help="a new or empty folder")
    add_sizes(parser)
    options = parser.parse_args()
    case = resized(CASES["paper"], options)
    truth = case.simulate(options.output)
    outcome = case.reconstruct(truth)
    print(f"{hardware()}\n\n{HEADER}\n{row('paper', outcome, None)}\n\n- paper: {case}")
    draw(truth, open_run(truth.folder / RUN), truth.folder / "states.png")
    print(f"\nTrue and recovered states: {truth.folder / 'states.png'}")


if __name__ == "__main__":
    try:
        main()
    except InputError as error:
        sys.exit(f"error: {error}")
