"""Files that ChimeraX reads: markers, arrows and a script. No text of the user's is in any."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from hypermol.arrays import Array
from hypermol.paper.figure.marks import Coloured

EXTENT = "extent.mrc"  # all states' density, which frames the view
SCALE_BAR = 50  # Å
_ZONE = 40  # Å: a surface that is farther than this from every marker stays grey
_HELD, _PASSING = 15, 2  # frames of the movie for a panel's state, and for one in between


def _rgb(colour: str) -> list[str]:
    return [f"{int(colour[i : i + 2], 16) / 255:.3f}" for i in (1, 3, 5)]


def markers(groups: Iterable[Coloured], center: Array) -> str:
    """A .cmm file. `center` (3,) is where the maps' files have the centre of the box."""
    attributes = [
        'x="{:.1f}" y="{:.1f}" z="{:.1f}" r="{}" g="{}" b="{}"'.format(*point, *_rgb(colour))
        for points, colour in groups
        for point in points + center
    ]
    lines = (f'<marker id="{i}" {text} radius="1"/>\n' for i, text in enumerate(attributes, 1))
    return f'<marker_set name="domains">\n{"".join(lines)}</marker_set>\n'


def arrows(axes: Iterable[Coloured], center: Array) -> str:
    """A .bild file, from the two ends of each axis."""
    lines = []
    for ends, colour in axes:
        radius = 0.018 * float(np.linalg.norm(ends[1] - ends[0]))
        numbers = (*(ends + center).ravel(), radius, 2.5 * radius, 0.88)
        lines += [
            ".color " + " ".join(_rgb(colour)),
            ".arrow " + " ".join(f"{x:.2f}" for x in numbers),
        ]
    return "".join(f"{line}\n" for line in lines)


def _show(stem: str, level: float, with_axes: bool) -> Iterator[str]:
    """With only #1 open, ChimeraX numbers these models 2, 3 and 4."""
    yield f"open {stem}.mrc"
    yield f"volume #2 style surface step 1 level {level:.4g} color lightgray"
    yield "wait 1"  # for the surface to be computed
    yield f"open {stem}.cmm"
    yield f"color zone #2 near #3 distance {_ZONE}"
    yield "hide #3 models"
    if with_axes:
        yield f"open {stem}.bild"


def script(
    panels: Sequence[str], frames: Sequence[str], level: float, view: Array, with_axes: bool
) -> str:
    """Saves a picture of each of the `panels`, and a movie of the `frames`; both are files' stems.

    The columns of `view` (3, 3) point right, up and towards the eye. ChimeraX runs a script in the
    script's folder, so no path appears in it.
    """
    close, matrix = f"close #2-{3 + with_axes}", np.c_[view, np.zeros(3)].ravel()
    lines = [
        "# Open this file in a new ChimeraX session. It saves the pictures in this folder.",
        "# To change the threshold, replace the number after every 'level'.",
        "windowsize 900 900",
        "set bgColor white",
        "camera ortho",
        "lighting soft",
        "graphics silhouettes true",
        f"open {EXTENT}",
        f"volume #1 style surface step 1 level {level:.4g}",
        "view matrix camera " + ",".join(f"{x:.6f}" for x in matrix),
        "# For another view of all the pictures, add a line here, such as: turn y 90",
        "view #1 clip false pad 0.2",
        "hide #1 models",
    ]
    for stem in panels:
        lines += ["", *_show(stem, level, with_axes), f"scalebar {SCALE_BAR} xpos 0.05 ypos 0.05"]
        lines += ["wait 1", f"save {stem}.png supersample 3 width 2400 transparentBackground true"]
        lines += ["scalebar off", close]
    if frames:
        steps = (len(frames) - 1) // (len(panels) - 1)
        lines += ["", "# The movie."]
        for index, stem in enumerate(frames):
            lines += [*_show(stem, level, with_axes), "movie record supersample 2"]
            lines += [f"wait {_PASSING if index % steps else _HELD}", "movie stop", close]
        lines.append("movie encode movie.mp4 quality high roundTrip true")
    return "\n".join([*lines, "", *_show(panels[0], level, with_axes)]) + "\n"
