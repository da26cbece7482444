"""A figure's folder: a map of each panel and each frame, their marks, a legend and the script."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from hypermol.analysis.export.maps import contour
from hypermol.analysis.findings.words import angle_range
from hypermol.arrays import Array
from hypermol.io.maps import write_on_grid
from hypermol.paper import markdown
from hypermol.paper.figure import chimerax
from hypermol.paper.figure.marks import Marks
from hypermol.paper.figure.panels import Panel, choose_panels, frames_through
from hypermol.paper.palette import COLOUR_NAMES
from hypermol.progress import Progress
from hypermol.runs.outputs import prepare, superseding
from hypermol.runs.render import render
from hypermol.runs.result import Domain
from hypermol.runs.run import Run, State
from hypermol.runs.storage import write_text

SCRIPT, LEGEND = "figure.cxc", "legend.md"
_LARGEST_FRAME = 128  # voxels a side: a movie has dozens of maps, and shows no finer detail
_SERIES = re.compile(r"(panel_\d+|frame_\d{4})\.(mrc|cmm|bild)")


def _view(domains: list[Domain], pixel_size: float) -> Array:
    """(3, 3) right, up and back: nearly along the widest turn's axis, with what turns on top."""
    turning = [domain for domain in domains if "axis" in domain]
    up, back = np.array([0.0, 0.0, 1.0]), np.array([0.0, -1.0, 0.0])
    if turning:
        back = np.array(max(turning, key=lambda domain: domain["turn_degrees"])["axis"])
        middle = np.average([d["center"] for d in domains], 0, [d["mass_share"] for d in domains])
        up = np.mean([domain["center"] for domain in turning], 0) - middle
        if np.linalg.norm(np.cross(up, back)) < pixel_size:  # a rotor, or a ring of domains
            up = np.cross(back, np.eye(3)[np.abs(back).argmin()])
    right = np.cross(up, back) / np.linalg.norm(np.cross(up, back))
    # From a little aside and above, or that axis would be a dot, and its copies' all one line.
    back = back + 0.25 * np.cross(back, right) + 0.3 * right
    right -= back * (back @ right) / (back @ back)
    up, back = np.cross(back, right), back / np.linalg.norm(back)
    up /= np.linalg.norm(up)
    return np.column_stack([np.cross(up, back), up, back])


def _legend(panels: list[Panel], marks: Marks, level: float) -> str:
    sentences = [f"Maps from hypermol, contoured at {level:.3g}."]
    sentences += [f"Panel {number}: {panel.title}." for number, panel in enumerate(panels, 1)]
    for domain in marks.domains:
        text = f"'{domain['name']}' is {COLOUR_NAMES[marks.colours[domain['name']]]}"
        if "axis" in domain:
            angle = angle_range(domain["turn_degrees"], domain["turn_low"], domain["turn_high"])
            text += f", and turns by {angle} about the arrow of that colour"
        sentences.append(f"{text}.")
    sentences.append(f"Ranges are 90 % intervals. Scale bar, {chimerax.SCALE_BAR} Å.")
    blocks = ["# Figure legend", markdown.escaped(" ".join(sentences))]
    if len(panels) > 1:
        blocks.append(
            "The movie goes through the panels in order, and back. The frames between two panels "
            "are interpolated by the model: they need not be populated, and show no rate or order "
            "of events."
        )
    return "\n\n".join(blocks) + "\n"


def write_figure(
    run: Run, folder: Path, *, knob: str | None = None, steps: int = 10, overwrite: bool = False
) -> list[Panel]:
    """Write the folder, and give its panels. The movie takes `steps` from each to the next."""
    panels, marks, volume = choose_panels(run, knob), Marks(run, knob), run.mean_volume
    of_panel = {f"panel_{number}": panel for number, panel in enumerate(panels, 1)}
    of_frame = {f"frame_{n:04}": s for n, s in enumerate(frames_through(run, panels, steps), 1)}
    with_axes = any(True for _ in marks.axes(panels[0].state))
    suffixes = [".mrc", ".cmm", *[".bild"] * with_axes]
    names = [stem + suffix for stem in (*of_panel, *of_frame) for suffix in suffixes]
    prepare([folder / n for n in (SCRIPT, LEGEND, chimerax.EXTENT, *names)], overwrite=overwrite)
    earlier = [f for f in folder.iterdir() if _SERIES.fullmatch(f.name) and f.name not in names]

    box = min(volume.box, _LARGEST_FRAME)
    smaller = replace(volume, box=box, pixel_size=volume.pixel_size * (volume.box / box))
    center = np.add(run.summary.get("map_origin", [0, 0, 0]), volume.box // 2 * run.pixel_size)

    def write_map(name: str, density: Array) -> None:
        pixel = run.pixel_size * (volume.box / len(density))
        write_on_grid(folder / name, density, pixel, center - len(density) // 2 * pixel)

    def write_state(stem: str, density: Array, state: State) -> None:
        write_map(f"{stem}.mrc", density)
        write_text(folder / f"{stem}.cmm", chimerax.markers(marks.points(state), center))
        if with_axes:
            write_text(folder / f"{stem}.bild", chimerax.arrows(marks.axes(state), center))
        progress.advance()

    with superseding(earlier, overwrite=overwrite), Progress() as progress:
        progress.stage("Writing maps", len(of_panel) + len(of_frame))
        extent = np.zeros((volume.box,) * 3, np.float32)
        for stem, panel in of_panel.items():
            density = run.render({} if panel.pooled else panel.state, pooled=panel.pooled)
            write_state(stem, density, panel.state)
            extent = np.maximum(extent, density)
        for stem, state in of_frame.items():
            write_state(stem, render(smaller, state), state)
        level = contour(extent)
        write_map(chimerax.EXTENT, extent)
        write_text(folder / LEGEND, _legend(panels, marks, level))
        view = _view(marks.domains, run.pixel_size)
        text = chimerax.script(list(of_panel), list(of_frame), level, view, with_axes)
        write_text(folder / SCRIPT, text)
    return panels
