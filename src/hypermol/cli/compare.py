"""`hypermol compare`."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from hypermol.cli.maps import Overwrite, RunPath
from hypermol.errors import InputError

if TYPE_CHECKING:
    import pandas as pd

    from hypermol.runs.run import Run


def _lines(table: "pd.DataFrame", column: str) -> Iterator[str]:
    """A block for each basin or bin, with a line for each group, and then the verdict."""
    sizes = table.groupby("group", sort=False)["particles"].first()
    first, width = sizes.index[0], max(map(len, sizes.index))
    yield f"Particles by {column}: " + ", ".join(f"{n:,} with {v}" for v, n in sizes.items()) + "."
    yield f"Shares, and their differences from {first}, in % with 90 % intervals."
    for (knob, state), rows in table.groupby(["knob", "state"], sort=False):
        yield f"\n{knob}, {state}" if knob else f"\n{state}"
        for row in rows.to_dict("records"):
            line = f"  {row['group']:{width}}"
            for name, sign in [("share", ""), ("difference", "+")][: 1 + (row["group"] != first)]:
                middle, low, high = (100 * row[name + end] for end in ("", "_low", "_high"))
                line += f"  {middle:{sign}6.1f} ({low:{sign}5.1f} to {high:{sign}5.1f})"
            yield line + "  differs" * row["differs"]
    where = [f"knob {knob}" if knob else "the basins" for knob in table["knob"][table["differs"]]]
    if where:
        yield f"\nThe groups differ beyond chance in: {', '.join(dict.fromkeys(where))}."
    else:
        yield f"\nNo group differs from {first} by more than chance."


def _write_plot(run: "Run", table: "pd.DataFrame", column: str, beside: Path) -> None:
    from hypermol.analysis.findings.populations import pooled_names
    from hypermol.io.files import warn
    from hypermol.paper.plots.groups import draw_groups
    from hypermol.runs.sealed import free_name, sealed
    from hypermol.runs.storage import write_text

    wanted = beside.with_suffix(".svg")
    if (file := free_name(wanted)) != wanted:
        warn(wanted, f"is your own, and is kept. The plot is in {file.name}.")
    write_text(file, sealed(draw_groups(table, column, pooled_names(run.summary))))


def compare(
    run_path: RunPath,
    by: Annotated[
        str, typer.Option(metavar="COLUMN", help="A column of the input, e.g. rlnOpticsGroup.")
    ],
    against: Annotated[
        str | None,
        typer.Option(
            metavar="VALUE", help="The group that others differ from. Default: the first."
        ),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="Also write a .csv table, and an .svg plot."),
    ] = None,
    overwrite: Overwrite = False,
) -> None:
    """Compare the states of groups of particles, as in: hypermol compare RUN --by rlnOpticsGroup"""
    from hypermol.analysis.states.compare import compare_groups
    from hypermol.io.spreadsheet import csv_text
    from hypermol.runs.outputs import prepare
    from hypermol.runs.run import open_run
    from hypermol.runs.storage import write_text

    if output is not None and output.suffix.lower() != ".csv":
        raise InputError(f"{output}: the table's name ends in .csv")
    run = open_run(run_path)
    table = compare_groups(run, by, against)
    if output is not None:
        prepare([output], overwrite=overwrite)
        write_text(output, csv_text(table))
        _write_plot(run, table, by, output)
    typer.echo("\n".join(_lines(table, by)))
