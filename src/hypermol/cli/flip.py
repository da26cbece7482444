"""`hypermol flip`."""

from pathlib import Path
from typing import Annotated

import typer

from hypermol.cli.maps import Overwrite, RunPath


def flip(
    run_path: RunPath,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="NEW", help="The mirrored run's folder.")
    ],
    overwrite: Overwrite = False,
) -> None:
    """Copy a run in the other hand: its maps, poses and model, mirrored in z."""
    from hypermol.analysis.export.flip import flip_run
    from hypermol.runs.run import open_run
    from hypermol.viewer.report import write_report

    flip_run(open_run(run_path), output, overwrite=overwrite, report=write_report)
    typer.echo(f"Wrote the mirrored run to {output}.")
