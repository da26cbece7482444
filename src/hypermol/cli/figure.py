"""`hypermol figure`."""

import shlex
from pathlib import Path
from typing import Annotated

import typer

from hypermol.cli.maps import Overwrite, RunPath
from hypermol.model.spelling import composed


def figure(
    run_path: RunPath,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="For the maps and the script.")
    ],
    knob: Annotated[
        str | None,
        typer.Option(
            metavar="NAME", parser=composed, help="Show this knob's ends, and not the states."
        ),
    ] = None,
    steps: Annotated[
        int, typer.Option(min=1, max=100, help="Of the movie, from one panel to the next.")
    ] = 10,
    overwrite: Overwrite = False,
) -> None:
    """Write a ChimeraX script that makes a figure and a movie, with domains and their axes."""
    from hypermol.paper.figure.write import LEGEND, SCRIPT, write_figure
    from hypermol.runs.run import open_run

    panels = write_figure(open_run(run_path), output, knob=knob, steps=steps, overwrite=overwrite)
    for number, panel in enumerate(panels, 1):
        typer.echo(f"Panel {number}: {panel.title}")
    what = "the pictures and the movie" if len(panels) > 1 else "the picture"
    typer.echo(f"{output / LEGEND} has a legend. To save {what}, run:")
    typer.echo(f"  chimerax {shlex.quote(str(output / SCRIPT))}")
