"""`hypermol select`."""

import math
from pathlib import Path
from typing import Annotated

import typer

from hypermol.cli.maps import Overwrite, RunPath, by_knob
from hypermol.errors import InputError


def _conditions(
    settings: list[str] | None,
) -> tuple[dict[str, tuple[float, float]], dict[str, list[float]]]:
    """Ranges, and lists of classes, by knob."""
    ranges, classes = {}, {}
    for name, text in by_knob(settings, "--state left=0:0.2").items():
        try:
            if ":" in text:
                low, high = text.split(":")
                ranges[name] = (float(low or -math.inf), float(high or math.inf))
            else:
                classes[name] = [float(piece) for piece in text.split(",")]
        except ValueError:
            raise InputError(
                f"--state {name}={text}: write a range, as in 0:0.2, or classes, as in 0,2"
            ) from None
    return ranges, classes


def select(
    run_path: RunPath,
    output: Annotated[
        Path,
        typer.Option(
            "--output", "-o", help="A .star file, or for cryoSPARC input a .cs file (and its .csg)."
        ),
    ],
    state: Annotated[
        list[str] | None,
        typer.Option(
            metavar="KNOB=LOW:HIGH",
            help="A range of the posterior mean, ends included; 0.9:0.1 crosses a circle's seam. "
            "For a discrete knob, classes: KNOB=0,2. Repeat it to require several.",
        ),
    ] = None,
    basin: Annotated[
        list[int] | None,
        typer.Option(
            metavar="N", help="This basin's particles, less junk. Repeat it to add others."
        ),
    ] = None,
    lasso: Annotated[
        str | None,
        typer.Option(
            metavar="OUTLINE",
            help="Two knobs and the corners of a polygon over them, as the report's lasso gives: "
            "'left right 0,0 0.5,0 0.5,0.5'.",
        ),
    ] = None,
    max_junk: Annotated[
        float | None,
        typer.Option(min=0, max=1, metavar="P", help="At most this probability of being junk."),
    ] = None,
    min_junk: Annotated[
        float | None,
        typer.Option(min=0, max=1, metavar="P", help="At least this probability of being junk."),
    ] = None,
    bins: Annotated[
        str | None,
        typer.Option(
            metavar="KNOB=N", help="Split into N equal steps of a knob: NAME_1.star, NAME_2.star …"
        ),
    ] = None,
    equal_counts: Annotated[
        bool, typer.Option("--equal-counts", help="Give the bins equally many particles instead.")
    ] = False,
    refined: Annotated[
        bool,
        typer.Option(
            "--refined", help="Write the run's poses, defoci and halves, not the input's."
        ),
    ] = False,
    datadir: Annotated[
        Path | None, typer.Option(help="Folder that the image paths start from, if it has moved.")
    ] = None,
    overwrite: Overwrite = False,
) -> None:
    """Write the input's rows for some states, as in: select RUN --state left=0:0.2 -o open.star"""
    from hypermol.analysis.export.lasso import within_lasso
    from hypermol.analysis.export.select import export, export_bins, select_rows, split_rows
    from hypermol.runs.run import open_run

    run, (ranges, classes) = open_run(run_path), _conditions(state)
    rows = select_rows(
        run, ranges, classes=classes, basins=basin or (), min_junk=min_junk, max_junk=max_junk
    )
    rows = within_lasso(run, rows, lasso)
    selections = {output: rows}
    if bins is not None:
        ((name, count),) = by_knob([bins], "--bins left=5").items()
        if not count.isdecimal():
            raise InputError(f"--bins {bins}: '{count}' is not a whole number")
        groups = split_rows(run, rows, name, int(count), equal_counts=equal_counts)
        selections = export_bins(run, groups, output, refined, overwrite=overwrite, datadir=datadir)
    elif equal_counts:
        raise InputError("--equal-counts needs --bins")
    else:
        export(run, rows, output, refined, overwrite=overwrite, datadir=datadir)
    for path, group in selections.items():
        typer.echo(f"Wrote {len(group):,} of {len(run.states):,} particles to {path}.")
