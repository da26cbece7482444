"""`hypermol select`."""

import math
from pathlib import Path
from typing import Annotated

import typer

from hypermol.cli.maps import AtPooled, Overwrite, RunPath, by_knob
from hypermol.errors import InputError
from hypermol.model.spelling import composed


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
    pooled: AtPooled = None,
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
    component: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME",
            parser=composed,
            help="Pose each particle so that this domain stands still. With --subtract, repeat it "
            "to leave further components in the images.",
        ),
    ] = None,
    subtract: Annotated[
        bool,
        typer.Option("--subtract", help="Also write new images, less all but that component."),
    ] = False,
    datadir: Annotated[
        Path | None, typer.Option(help="Folder that the image paths start from, if it has moved.")
    ] = None,
    overwrite: Overwrite = False,
) -> None:
    """Write the input's rows for some states, as in: select RUN --state left=0:0.2 -o open.star"""
    from hypermol.analysis.export.lasso import within_lasso
    from hypermol.analysis.export.select import Focus, export, export_bins, select_rows, split_rows
    from hypermol.runs.run import open_run
    from hypermol.workflow.machine import available_threads

    focus = Focus(component or (), subtract, pooled, available_threads())
    run, (ranges, classes) = open_run(run_path), _conditions(state)
    rows = select_rows(
        run,
        ranges,
        classes=classes,
        basins=basin or (),
        pooled=pooled,
        min_junk=min_junk,
        max_junk=max_junk,
    )
    met = within_lasso(run, rows, lasso)
    rows = focus.rows(run, met)
    selections = {output: rows}
    if bins is not None:
        ((name, count),) = by_knob([bins], "--bins left=5").items()
        if not count.isdecimal():
            raise InputError(f"--bins {bins}: '{count}' is not a whole number")
        groups = split_rows(run, rows, name, int(count), equal_counts=equal_counts)
        selections, stacks = export_bins(
            run, groups, output, refined, overwrite=overwrite, datadir=datadir, focus=focus
        )
    elif equal_counts:
        raise InputError("--equal-counts needs --bins")
    else:
        stacks = export(
            run, rows, output, refined, overwrite=overwrite, datadir=datadir, focus=focus
        )
    for path, group in selections.items():
        typer.echo(f"Wrote {len(group):,} of {len(run.states):,} particles to {path}.")
    if len(rows) < len(met):
        typer.echo(
            f"{len(met) - len(rows):,} more are left out, since they lack '{focus.components[0]}'."
        )
    if component:
        shown = "--basin 1" if pooled is None else f"--pooled {pooled}"
        typer.echo(f"They are posed so that '{component[0]}' lies where `map {shown}` has it.")
    if stacks:
        typer.echo(
            f"Their images are in {', '.join(map(str, stacks))}. The rest of the molecule is "
            f"subtracted as far as the run's maps show it, to {2 * run.pixel_size:.1f} Å at most."
        )
